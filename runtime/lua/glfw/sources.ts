import type { HostCallback, LuaState } from "../state.ts";
import input from "./input.lua" with { type: "text" };
import open from "./open.lua" with { type: "text" };
import window from "./window.lua" with { type: "text" };

/** A host function that gives the text of `open.lua`, and then of the files that it runs. */
export function glfwSources(state: LuaState): HostCallback {
  const sources = [open, window, input];
  return () => (sources.forEach((source) => state.pushString(source)), sources.length);
}
