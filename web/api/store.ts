// Frees WebAssembly objects so that callers never have to.
//
// A finaliser would not run during a long synchronous loop. So the store keeps only the machines
// used last, and one that was dropped is made again from its recipe if it is wanted after all.
import type { RawMachine } from "./bindings.js";

export type Recipe = () => RawMachine;

const budgetBytes = 128 * 2 ** 20;
const overheadBytes = 4096;
/** These stay whatever their size, so that work on a few large machines does not thrash. */
const alwaysKept = 3;

export class Store {
  readonly #live = new Map<Recipe, { raw: RawMachine; bytes: number }>();
  #bytes = 0;

  /** How many uses are under way. Nothing is dropped until the outermost ends. */
  #depth = 0;

  use<Value>(recipe: Recipe, work: (raw: RawMachine) => Value): Value {
    const entry = this.#live.get(recipe) ?? { raw: recipe(), bytes: 0 };
    this.#live.delete(recipe);
    this.#live.set(recipe, entry);
    this.#depth++;
    try {
      return work(entry.raw);
    } finally {
      const bytes = entry.raw.bytes() + overheadBytes;
      this.#bytes += bytes - entry.bytes;
      entry.bytes = bytes;
      if (--this.#depth === 0) this.#dropOldest();
    }
  }

  #dropOldest(): void {
    for (const [recipe, { raw, bytes }] of this.#live) {
      if (this.#bytes <= budgetBytes || this.#live.size <= alwaysKept) return;
      this.#live.delete(recipe);
      this.#bytes -= bytes;
      raw.delete();
    }
  }
}
