/**
 * Starts Jolt synchronously, so that only a project which uses physics pays for it.
 *
 * Only the package's threaded build has SIMD. It runs here without its workers, which take seconds
 * to start and cannot call a project's callbacks. Its script is edited as it loads, and an edit
 * that no longer applies throws.
 */

import type Jolt from "jolt-physics/wasm-multithread";

export type { Jolt };

export type JoltApi = typeof Jolt & {
  /** Gives 0 when there is no room. */
  _webidl_malloc(size: number): number;
  _webidl_free(address: number): void;
  /** Without its wrapper: from the address of a body to that of the result. */
  _emscripten_bind_Body_GetPosition_0(body: number): number;
};

/** A page short of 1 GiB, of which only the pages in use cost anything. The package has 128 MiB. */
const PAGES = 16383;

const EDITS: [from: string | RegExp, to: string][] = [
  [/\b(async|await)\b/g, ""],
  [/import\.meta\.url/g, '""'],
  [/return new Promise\(c=>\{d\(b,[^}]*\}\)/, "return a(d(b))"], // what `instantiateWasm` gives
  ["da||zOa();", ""], // the pool of workers
  ["!Atomics.waitAsync", "true"], // listening for them
  ["initial:2048,maximum:2048", `initial:${PAGES},maximum:${PAGES}`],
  ['Wa("OOM")', "return 0"], // a failed allocation, which would abort
];

function read(specifier: string): Uint8Array<ArrayBuffer> {
  return Deno.readFileSync(new URL(import.meta.resolve(`jolt-physics/${specifier}`)));
}

function editedScript(): string {
  const file = new TextDecoder().decode(read("wasm-multithread"));
  let script = file.slice(file.indexOf("async function Jolt"), file.indexOf("export default"));
  for (const [from, to] of EDITS) {
    const edited = script.replace(from, to);
    if (edited === script) throw new Error(`this jolt-physics has no ${from} to replace`);
    script = edited;
  }
  return script;
}

function editedBinary(): Uint8Array<ArrayBuffer> {
  const bytes = read("jolt-physics.multithread.wasm.wasm");
  // The import of a shared memory, then its least and greatest size in LEB128.
  const memory = [2, 3, 0x80, 0x10, 0x80, 0x10];
  const start = bytes.findIndex((_, i) => memory.every((byte, j) => bytes[i + j] === byte));
  if (start < 0) throw new Error("this jolt-physics imports no memory of 2048 pages");
  const pages = [PAGES & 0x7f | 0x80, PAGES >> 7];
  bytes.set([...pages, ...pages], start + 2);
  return bytes;
}

export function startJolt(): JoltApi {
  const binary = new WebAssembly.Module(editedBinary());
  // With an empty `globalThis`, the script finds no Node or browser to attach itself to.
  const start = new Function("globalThis", `"use strict"; return ${editedScript()}`)({});
  return start({
    instantiateWasm: (imports: WebAssembly.Imports) => new WebAssembly.Instance(binary, imports),
  });
}
