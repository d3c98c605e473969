import type { ProjectFiles, Script } from "../bindings/script.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import { importLater } from "../platform/lazy.ts";
import { LuaScript } from "./script.ts";

export async function openLua(machine: LuaMachine, files: ProjectFiles): Promise<Script> {
  const state = machine === "luajit"
    ? (await importLater<typeof import("./luajit/open.ts")>("./luajit/open.ts", import.meta))
      .openLuaJit()
    : (await importLater<typeof import("./wasmoon/open.ts")>("./wasmoon/open.ts", import.meta))
      .openWasmoon();
  return new LuaScript(state, files);
}
