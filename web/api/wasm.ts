/** The bytes of a module that lies beside the script, on disk in Node and over the network elsewhere. */
export async function readWasm(url: URL): Promise<ArrayBuffer | Uint8Array> {
  if (url.protocol === "file:" && typeof process !== "undefined") {
    const { readFile } = await import("node:fs/promises");
    return readFile(url);
  }
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded (${response.status}).`);
  return response.arrayBuffer();
}
