import type { ProjectFiles, Script } from "../bindings/script.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import { LuaScript } from "./script.ts";

export async function openLua(machine: LuaMachine, files: ProjectFiles): Promise<Script> {
  const state = machine === "luajit"
    ? (await import("./luajit/open.ts")).openLuaJit()
    : (await import("./wasmoon/open.ts")).openWasmoon();
  return new LuaScript(state, files);
}
