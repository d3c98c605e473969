/** Runs the runtime's own Lua. */

import { asString } from "../bindings/scalars.ts";
import type { HostCallback, LuaState } from "./state.ts";

/** The chunk name of the runtime's own Lua. Error positions and tracebacks pass over it. */
const CHUNK_NAME = "=[lovr]";

/** Runs a file on the values that `pushArguments` pushes and counts, and leaves its results. */
export function runChunk(state: LuaState, source: string, pushArguments: () => number): void {
  const compiled = state.load(new TextEncoder().encode(source), CHUNK_NAME, "t");
  if (!compiled || !state.protectedCall(pushArguments(), 0)) {
    throw new Error(asString(state.stringAt(-1)));
  }
}

/** Likewise, on a table of host functions. */
export function runLibrary(
  state: LuaState,
  source: string,
  host: Record<string, HostCallback>,
): void {
  runChunk(state, source, () => {
    state.pushTable(0, 0);
    for (const [name, callback] of Object.entries(host)) {
      state.pushString(name);
      state.pushFunction(callback);
      state.rawSet(-3);
    }
    return 1;
  });
}

/** Pops a table, and gives a reference to each of its values, by name. */
export function takeReferences(state: LuaState): Map<string, number> {
  const references = new Map<string, number>();
  for (state.pushNil(); state.next(-2);) {
    references.set(asString(state.stringAt(-2)), state.reference());
  }
  state.setTop(-2);
  return references;
}
