/** Puts the test runtime behind the real loader, for this process. */

import { dirname, join } from "node:path";
import { definitionOf } from "../../../runtime/platform/native/functions.ts";
import * as C from "../../../runtime/platform/native/generated/headers.ts";
import { ExtendedRuntime } from "./extensions.ts";
import { put64, textAt } from "./memory.ts";
import { Violation } from "./runtime.ts";

/** Builds the library that the loader loads, and gives the path of its manifest. */
export function buildShim(folder) {
  const library_path = join(folder, "shim.so"), manifest = join(folder, "runtime.json");
  const args = ["-shared", "-fPIC", "-o", library_path, join(import.meta.dirname, "shim.c")];
  if (!new Deno.Command("cc", { args, stderr: "inherit" }).outputSync().success) {
    throw new Error("cc could not build the test runtime's library");
  }
  const runtime = { library_path };
  Deno.writeTextFileSync(manifest, JSON.stringify({ file_format_version: "1.0.0", runtime }));
  return manifest;
}

/** XR_RUNTIME_JSON must name a manifest from `buildShim`. */
export function install(scenario) {
  const runtime = new ExtendedRuntime(scenario), { report } = runtime;
  const callbacks = new Map();
  const callbackFor = (name, run) =>
    callbacks.get(name) ??
      callbacks.set(name, new Deno.UnsafeCallback(definitionOf(name), run)).get(name);

  const answer = (name) => (...values) => {
    report.calls[name] = (report.calls[name] ?? 0) + 1;
    try {
      return runtime.world.fail[name] ?? runtime[name](...values) ?? C.XR_SUCCESS;
    } catch (error) {
      report.violations.push(
        `${name}: ${error instanceof Violation ? error.message : error.stack}`,
      );
      return error.code ?? C.XR_ERROR_RUNTIME_FAILURE;
    }
  };
  const entry = callbackFor("xrGetInstanceProcAddr", (_instance, text, out) => {
    const name = textAt(text), known = callbacks.has(name) || name in runtime;
    put64(out, known ? Deno.UnsafePointer.value(callbackFor(name, answer(name)).pointer) : 0);
    return known ? C.XR_SUCCESS : C.XR_ERROR_FUNCTION_UNSUPPORTED;
  });
  const shim = Deno.dlopen(join(dirname(Deno.env.get("XR_RUNTIME_JSON")), "shim.so"), {
    set_entry: { parameters: ["function"], result: "void" },
  });
  shim.symbols.set_entry(entry.pointer);
  return runtime;
}
