// What the bundler can import besides TypeScript. See bundle.ts.

declare module "wasm:*" {
  /** Emscripten's loader for one module. */
  export default function instantiate<Module>(options: {
    wasmBinary: ArrayBuffer | Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Module>;
}

declare module "font:*" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*.css" {
  const text: string;
  export default text;
}

declare module "subset-font" {
  export default function subsetFont(
    font: Buffer,
    characters: string,
    options: { targetFormat: "woff2"; noLayoutClosure?: boolean },
  ): Promise<Buffer>;
}
