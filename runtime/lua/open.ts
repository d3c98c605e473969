import type { ProjectFiles, Script } from "../bindings/script.ts";
import { LuaScript } from "./script.ts";
import { openWasmoon } from "./wasmoon/open.ts";

export function openLua(files: ProjectFiles): Script {
  return new LuaScript(openWasmoon(), files);
}
