import { asString } from "../bindings/scalars.ts";
import type { HostCallback, LuaState } from "./state.ts";

/** The chunk name of the runtime's own Lua. Error positions and tracebacks pass over it. */
const CHUNK_NAME = "=[lovr]";

/** Runs a file of the runtime's own Lua on a table of host functions, and leaves its results. */
export function runLibrary(
  state: LuaState,
  source: string,
  host: Record<string, HostCallback>,
): void {
  if (state.load(new TextEncoder().encode(source), CHUNK_NAME, "t")) {
    state.pushTable(0, 0);
    for (const [name, callback] of Object.entries(host)) {
      state.pushString(name);
      state.pushFunction(callback);
      state.rawSet(-3);
    }
    if (state.protectedCall(1, 0)) return;
  }
  throw new Error(asString(state.stringAt(-1)));
}
