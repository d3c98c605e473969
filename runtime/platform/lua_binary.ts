let compiled: WebAssembly.Module | undefined;

/** wasmoon's build of Lua. Compiled code holds no state, so every run in a process shares it. */
export function luaBinary(): WebAssembly.Module {
  const file = new URL("glue.wasm", import.meta.resolve("wasmoon"));
  return compiled ??= new WebAssembly.Module(Deno.readFileSync(file));
}
