let compiled: WebAssembly.Module | undefined;

/** wasmoon's build of Lua. Compiled code holds no state, so every run in a process shares it. */
export function luaBinary(
  edit: (binary: Uint8Array) => Uint8Array<ArrayBuffer>,
): WebAssembly.Module {
  const file = new URL("glue.wasm", import.meta.resolve("wasmoon"));
  return compiled ??= new WebAssembly.Module(edit(Deno.readFileSync(file)));
}
