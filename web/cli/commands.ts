// The commands that read a machine. Each gives the text to write.
import { usageError } from "../api/errors.js";
import type { Diagnostic, ExplainOptions, Machine } from "../api/index.js";
import { allowOnly, type Flags, oneOf, operands, wholeNumber } from "./arguments.js";
import { readMachine } from "./files.js";

export type Command = (args: string[], flags: Flags) => Promise<Iterable<string>>;

const readable = ["table", "json", "markdown", "csv", "latex", "tuple", "jff", "dot"] as const;
const formats = [...readable, "svg", "tikz"] as const;
const notations = ["hopcroft", "sipser", "kozen", "lewis"] as const;
const common: (keyof Flags)[] = ["from", "labels", "output", "json", "max-states"];

function read(path: string, { from, labels }: Flags): Promise<Machine> {
  return readMachine(path, {
    from: from === undefined ? from : oneOf(from, readable, "format to read"),
    labels: oneOf(labels ?? "as-jflap", ["as-jflap", "as-meant"], "way to read labels"),
  });
}

function notationIn(flags: Flags) {
  return oneOf(flags.notation ?? "hopcroft", notations, "notation");
}

function formatIn(flags: Flags) {
  return oneOf(flags.to ?? (flags.json ? "json" : "table"), formats, "format");
}

function subsetOptionsIn(flags: Flags) {
  const most = flags["max-states"];
  return {
    notation: notationIn(flags),
    hideEmpty: flags["hide-empty"],
    rename: flags.rename,
    maxStates: most === undefined ? most : wholeNumber(most, "max-states", 1),
  };
}

function jsonList(items: object[]): string {
  return `[\n${items.map((item) => `  ${JSON.stringify(item)}`).join(",\n")}\n]`;
}

function onWarning({ message }: Diagnostic): void {
  console.error(`deltahat: warning: ${message}`);
}

export const run: Command = async ([path, ...words], flags) => {
  allowOnly(flags, [...common, "start"], "run");
  if (path === undefined || words.length === 0) {
    throw usageError(
      'run needs a file and a word, "" for the empty one. Usage: deltahat run FILE WORD...',
    );
  }
  const machine = await read(path, flags);
  const runs = words.map((word) => machine.run(word, { start: flags.start }));
  if (flags.json) return [`${jsonList(runs)}\n`];
  return runs.map(({ word, accepted, states }, index) => {
    const reached = states.length === 0 ? "∅" : `{${states.join(", ")}}`;
    return `${word.length === 0 ? "ε" : words[index]}\t${accepted ? "accepted" : "rejected"}\t${reached}\n`;
  });
};

export const explain: Command = async ([name, ...rest], flags) => {
  const topic = oneOf(name, ["run", "closure", "subsets", "dfa", "powerset"], "topic");
  const command = `explain ${topic}`;
  const shared: (keyof Flags)[] = [...common, "notation", "to"];
  const to = oneOf(flags.to ?? "text", ["text", "markdown", "latex"], "format for an explanation");
  if (flags.json && flags.to) throw usageError("--json and --to each choose the output. Give one.");
  const notation = notationIn(flags);
  const [path, word] =
    topic === "run" ? operands(rest, ["FILE", "WORD"], command) : operands(rest, ["FILE"], command);
  let options: ExplainOptions;
  if (topic === "run") {
    allowOnly(flags, [...shared, "start", "unfold"], command);
    options = { word, notation, start: flags.start, unfold: flags.unfold };
  } else if (topic === "closure") {
    allowOnly(flags, [...shared, "start"], command);
    options = { notation, start: flags.start };
  } else {
    allowOnly(flags, [...shared, "all-subsets", "hide-empty", "rename"], command);
    options = { ...subsetOptionsIn(flags), allSubsets: flags["all-subsets"] };
  }
  const machine = await read(path, flags);
  if (flags.json) return [`{"steps": ${jsonList(machine.explain(topic, options).steps)}}\n`];
  return [machine.solution(topic, { ...options, to, onWarning })];
};

export const make: Command = async ([name, ...rest], flags) => {
  const operation = oneOf(name, ["dfa", "powerset", "minimal"], "operation");
  const own = { dfa: ["hide-empty", "rename"], powerset: ["hide-empty"], minimal: [] } as const;
  allowOnly(flags, [...common, "to", "notation", ...own[operation]], `make ${operation}`);
  const [path] = operands(rest, ["FILE"], `make ${operation}`);
  const format = formatIn(flags);
  const options = subsetOptionsIn(flags);
  const machine = await read(path, flags);
  const build = {
    dfa: () => machine.determinize(options),
    powerset: () => machine.powerset(options),
    minimal: () => machine.minimize({ maxStates: options.maxStates }),
  };
  return [build[operation]().format(format, { notation: options.notation, onWarning })];
};

export const compare: Command = async (args, flags) => {
  allowOnly(flags, common, "compare");
  const [first, second] = operands(args, ["FILE", "FILE"], "compare");
  const { maxStates } = subsetOptionsIn(flags);
  const result = (await read(first, flags)).compare(await read(second, flags), { maxStates });
  if (!result.equal) process.exitCode = 1;
  if (flags.json) return [`${JSON.stringify(result)}\n`];
  if (result.equal) return ["They accept the same words.\n"];
  const long = result.witness.some((symbol) => [...symbol].length > 1);
  const word =
    result.witness.length === 0 ? "the empty word" : result.witness.join(long ? " " : "");
  const [yes, no] = result.acceptedBy === "first" ? [first, second] : [second, first];
  return [`They differ on ${word}: ${yes} accepts it, and ${no} does not.\n`];
};

export const convert: Command = async (args, flags) => {
  allowOnly(flags, [...common, "to", "notation"], "convert");
  const [path] = operands(args, ["FILE"], "convert");
  const format = formatIn(flags);
  return [(await read(path, flags)).format(format, { notation: notationIn(flags), onWarning })];
};
