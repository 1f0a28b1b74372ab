// The types of web/bindings/canvas.cpp.
import instantiate from "wasm:canvas";
import { type Result, unwrap } from "../api/errors.js";
import { readWasm } from "../api/wasm.js";
import { loadFonts, Typesetter } from "./fonts.js";

export interface Example {
  title: string;
  group: string;
  description: string;
  table: string;
  word: string;
  wordList: string;
}

export interface App {
  addExample(example: Example): void;
  beginWith(example: Example): void;
  configure(name: string, value: string): Result<true>;
  resize(width: number, height: number, pixelRatio: number): void;
  setReducedMotion(reduced: boolean): void;
  movePointer(x: number, y: number): void;
  pressPointer(down: boolean): void;
  focus(id: string): void;
  /** Says whether the event was acted on. */
  handle(id: string, type: string, value: string, seconds: number): boolean;
  /** Says whether another frame should follow. */
  draw(seconds: number): boolean;
  /** JSON, or "" if nothing has changed. */
  semantics(): string;
  delete(): void;
}

interface CanvasModule {
  App: { create(target: string, typesetter: Typesetter): Result<App> };
  specialHTMLTargets: Record<string, HTMLCanvasElement>;
}

let loading: Promise<CanvasModule> | undefined;

async function loadModule(): Promise<CanvasModule> {
  const url = new URL("canvas.wasm", import.meta.url);
  const [wasmBinary] = await Promise.all([readWasm(url), loadFonts()]);
  return instantiate<CanvasModule>({ wasmBinary, locateFile: (name) => name });
}

export async function createApp(canvas: HTMLCanvasElement): Promise<App> {
  loading ??= loadModule();
  const module = await loading;
  // No selector reaches into a shadow root, so Emscripten is handed the canvas under a key.
  module.specialHTMLTargets["!canvas"] = canvas;
  try {
    return unwrap(module.App.create("!canvas", new Typesetter()));
  } finally {
    delete module.specialHTMLTargets["!canvas"];
  }
}
