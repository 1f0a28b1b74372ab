import instantiate from "wasm:engine";
import type { EngineModule } from "./bindings.js";
import { unwrap, usageError } from "./errors.js";
import { Machine } from "./machine.js";
import { checked } from "./options.js";
import { Store } from "./store.js";
import type { ParseOptions } from "./types.js";
import { readWasm } from "./wasm.js";

export { DeltahatError } from "./errors.js";
export type * from "./types.js";
export type { Machine };

export interface Deltahat {
  /** Reads text, or a file's bytes in any usual encoding. Throws a `DeltahatError`. */
  parse(source: string | Uint8Array, options?: ParseOptions): Machine;
}

export async function load(): Promise<Deltahat> {
  const engine = await instantiate<EngineModule>({
    wasmBinary: await readWasm(new URL("engine.wasm", import.meta.url)),
    locateFile: (name) => name,
  });
  const store = new Store();
  return {
    parse(source, options = {}) {
      if (typeof source !== "string" && !(source instanceof Uint8Array)) {
        throw usageError("parse takes a string or a Uint8Array.");
      }
      // The recipe may run again, after the caller has reused its buffer.
      const bytes =
        typeof source === "string" ? new TextEncoder().encode(source) : new Uint8Array(source);
      const settings = checked(options, ["from", "labels"], "parse");
      return new Machine(store, () => unwrap(engine.Machine.parse(bytes, settings)));
    },
  };
}
