import { machine, temporaryFile } from "../../platform/posix.ts";
import { glfwSources } from "../glfw/sources.ts";
import { runLibrary } from "../library.ts";
import type { LuaState } from "../state.ts";
import base from "./library/base.lua" with { type: "text" };
import bit from "./library/bit.lua" with { type: "text" };
import ffi from "./library/ffi.lua" with { type: "text" };
import math from "./library/math.lua" with { type: "text" };
import modules from "./library/package.lua" with { type: "text" };
import patterns from "./library/patterns.lua" with { type: "text" };
import string from "./library/string.lua" with { type: "text" };
import system from "./library/system.lua" with { type: "text" };
import table from "./library/table.lua" with { type: "text" };
import { printWholeFloatsAsIntegers, pushTruncating } from "./numbers.ts";
import { randomFunctions } from "./random.ts";
import { WasmoonState } from "./state.ts";

/** A Lua 5.4 that behaves as LuaJIT does, as far as projects rely on it. */
export function openWasmoon(): LuaState {
  const state = new WasmoonState();
  printWholeFloatsAsIntegers(state);
  const host = {
    ...randomFunctions(state),
    glfwSources: glfwSources(state),
    truncating: () => pushTruncating(state),
    machine(): number {
      for (const name of Object.values(machine())) state.pushString(name);
      return 2;
    },
    temporaryFile(): number {
      state.pushString(temporaryFile());
      return 1;
    },
    bareUserdata(): number {
      const address = state.instance.c.lua_newuserdatauv(state.thread, 4, 0);
      state.words[address >> 2] = 0;
      return 1;
    },
  };
  for (const source of [base, string, patterns, table, math, bit, modules, system, ffi]) {
    runLibrary(state, source, host);
    state.setTop(0);
  }
  return state;
}
