import { Exit } from "../../common/exit.ts";
import { MAX_CALLBACK_DEPTH, MAX_GSUB_DEPTH } from "../../common/limits.ts";
import { loadLuaJit } from "../../platform/luajit.ts";
import { glfwSources } from "../glfw/sources.ts";
import { runLibrary } from "../library.ts";
import type { LuaState } from "../state.ts";
import ffi from "./library/ffi.lua" with { type: "text" };
import guards from "./library/guards.lua" with { type: "text" };
import system from "./library/system.lua" with { type: "text" };
import utf8 from "./library/utf8.lua" with { type: "text" };
import { LuaJitState } from "./state.ts";

/** The system's LuaJIT, with what LÖVR adds to its library. */
export function openLuaJit(): LuaState {
  const c = loadLuaJit();
  const state = new LuaJitState(c);
  const host = {
    glfwSources: glfwSources(state),
    libraryFile: () => (state.pushString(c.file), 1),
    depths: () => (state.pushNumber(MAX_CALLBACK_DEPTH), state.pushNumber(MAX_GSUB_DEPTH), 2),
    exit(): never {
      throw new Exit(state.numberAt(1));
    },
  };
  for (const source of [system, utf8, ffi, guards]) {
    runLibrary(state, source, host);
    state.setTop(0);
  }
  return state;
}
