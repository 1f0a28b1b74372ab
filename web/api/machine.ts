import type { Summary, Writing } from "./bindings.js";
import { unwrap, usageError } from "./errors.js";
import { checked, checkValue, type Options } from "./options.js";
import type { Recipe, Store } from "./store.js";
import type {
  Comparison,
  Diagnostic,
  ExplainOptions,
  Explanation,
  Format,
  Kind,
  LimitOptions,
  Run,
  RunOptions,
  SolutionOptions,
  Step,
  SubsetOptions,
  Topic,
  Word,
  WriteOptions,
} from "./types.js";

const subsetKeys = ["notation", "hideEmpty", "rename", "maxStates"] as const;
const topicKeys: Partial<Record<string, readonly (keyof ExplainOptions)[]>> = {
  run: ["word", "notation", "start", "unfold"],
  closure: ["notation", "start"],
};

function checkedFor(topic: Topic, options: Options, more: (keyof Options)[] = []): Options {
  const allowed = topicKeys[topic] ?? [...subsetKeys, "allSubsets"];
  const settings = checked(options, [...allowed, ...more], `the topic ${topic}`);
  if (topic === "run" && settings.word === undefined) {
    throw usageError('the topic run needs a word. Give "" for the empty one.');
  }
  return settings;
}

function written({ text, warnings }: Writing, { onWarning }: WriteOptions): string {
  for (const warning of warnings) onWarning?.(warning);
  return text;
}

/** A finite automaton. It never changes, and needs no freeing. */
export class Machine {
  /** The guesses made in reading it. */
  readonly warnings: readonly Diagnostic[];
  /** How many states it has. */
  readonly size: number;
  readonly #store: Store;
  readonly #recipe: Recipe;
  #summary: Summary | undefined;

  /** Machines come from `parse`, and from other machines. */
  constructor(store: Store, recipe: Recipe) {
    this.#store = store;
    this.#recipe = recipe;
    [this.size, this.warnings] = store.use(recipe, (raw) => [raw.size(), raw.warnings()] as const);
  }

  get kind(): Kind {
    return this.#described().kind;
  }
  get states(): readonly string[] {
    return this.#described().states;
  }
  get alphabet(): readonly string[] {
    return this.#described().alphabet;
  }
  get start(): readonly string[] {
    return this.#described().start;
  }
  get accept(): readonly string[] {
    return this.#described().accept;
  }

  accepts(word: Word): boolean {
    return this.run(word).accepted;
  }

  run(word: Word, options: RunOptions = {}): Run {
    checkValue("word", word);
    const settings = checked(options, ["start"], "run");
    const { symbols, alphabet, accepted, states } = this.#store.use(this.#recipe, (raw) =>
      unwrap(raw.run(word, settings)),
    );
    return { word: Array.from(symbols, (symbol) => alphabet[symbol] ?? ""), accepted, states };
  }

  explain(topic: Topic, options: ExplainOptions = {}): Explanation {
    return { steps: [...this.steps(topic, options)] };
  }

  /** The same steps, each made when it is asked for. */
  *steps(topic: Topic, options: ExplainOptions = {}): Generator<Step, void> {
    const settings = checkedFor(topic, options);
    const steps = this.#store.use(this.#recipe, (raw) => unwrap(raw.explain(`${topic}`, settings)));
    try {
      for (let index = 0; ; index++) {
        const step = unwrap(steps.at(index));
        if (step === null) return;
        yield step;
      }
    } finally {
      steps.delete();
    }
  }

  /** The subset construction on the reachable subsets. */
  determinize(options: SubsetOptions = {}): Machine {
    return this.#subsets(checked(options, subsetKeys, "determinize"));
  }

  /** The subset construction on all 2ⁿ subsets. */
  powerset(options: Omit<SubsetOptions, "rename"> = {}): Machine {
    const settings = checked(options, ["notation", "hideEmpty", "maxStates"], "powerset");
    return this.#subsets({ ...settings, allSubsets: true });
  }

  /** The smallest complete DFA for the language, with states A, B, C, … */
  minimize(options: LimitOptions = {}): Machine {
    const settings = checked(options, ["maxStates"], "minimize");
    return new Machine(this.#store, () =>
      this.#store.use(this.#recipe, (raw) => unwrap(raw.minimize(settings))),
    );
  }

  /** Whether the two accept the same words. */
  compare(other: Machine, options: LimitOptions = {}): Comparison {
    if (!(other instanceof Machine) || other.#store !== this.#store) {
      throw usageError("compare takes a machine from the same load().");
    }
    const settings = checked(options, ["maxStates"], "compare");
    return this.#store.use(this.#recipe, (raw) =>
      this.#store.use(other.#recipe, (theirs) => unwrap(raw.compare(theirs, settings))),
    );
  }

  format(format: Format = "table", options: WriteOptions = {}): string {
    const settings = checked(options, ["notation", "onWarning"], "format");
    return written(
      this.#store.use(this.#recipe, (raw) => unwrap(raw.format(`${format}`, settings))),
      settings,
    );
  }

  /** The explanation as a document to hand in, with its tables. */
  solution(topic: Topic, options: SolutionOptions = {}): string {
    const settings = checkedFor(topic, options, ["to", "onWarning"]);
    return written(
      this.#store.use(this.#recipe, (raw) => unwrap(raw.solution(`${topic}`, settings))),
      settings,
    );
  }

  #subsets(settings: ExplainOptions): Machine {
    const recipe = () => this.#store.use(this.#recipe, (raw) => unwrap(raw.determinize(settings)));
    return new Machine(this.#store, recipe);
  }

  #described(): Summary {
    this.#summary ??= this.#store.use(this.#recipe, (raw) => unwrap(raw.summary()));
    return this.#summary;
  }
}
