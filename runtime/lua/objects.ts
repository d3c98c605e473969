/** The metatables of the API's objects. Each is built when its first object reaches Lua. */

import { allMethods, type TypeBinding } from "../bindings/binding.ts";
import { Released, wrongSelf } from "../bindings/errors.ts";
import { LovrObject } from "../common/object.ts";
import type { Bridge } from "./bridge.ts";
import { method, raiseMessage } from "./functions.ts";
import { type HostCallback, type LuaState, LuaType } from "./state.ts";

/** Sets a field of the table on top. */
export function setFunction(
  state: LuaState,
  key: string,
  callback: HostCallback,
  name?: string,
): void {
  state.pushString(key);
  state.pushFunction(callback, name);
  state.rawSet(-3);
}

function withCells(state: LuaState, action: (cells: number) => void): HostCallback {
  return () => {
    if (state.top() > 0) action(state.cellsAt(1));
    return 0;
  };
}

/** With no type, it makes the metatable of handles that Lua can only pass around. */
export function createMetatable(bridge: Bridge, type?: TypeBinding): number {
  const { state, handles } = bridge;
  state.pushTable(0, 16);
  setFunction(state, "__gc", withCells(state, (cells) => handles.finalize(cells)));
  if (!type) return state.reference();

  const onAnyHandle = (key: string, action: () => number): void =>
    setFunction(state, key, () => {
      const self = state.top() > 0 && state.typeAt(1) !== LuaType.Table
        ? bridge.read(1)
        : undefined;
      if (self instanceof LovrObject || self instanceof Released) return action();
      return raiseMessage(bridge, `${type.name}:${key}: ${wrongSelf(type.name, self, "").message}`);
    });
  const give = (text: string): number => (state.pushString(text), 1);

  onAnyHandle("release", withCells(state, (cells) => handles.release(cells)));
  onAnyHandle("type", () => give(type.name));
  onAnyHandle(
    "__tostring",
    () =>
      give(
        (bridge.read(1) as LovrObject).text ??
          `${type.name}: 0x${state.addressAt(1).toString(16).padStart(8, "0")}`,
      ),
  );
  for (const [key, binding, owner] of allMethods(type)) {
    setFunction(state, key, method(bridge, owner, key, binding));
  }
  state.pushString("__name");
  state.pushString(type.name);
  state.rawSet(-3);
  state.pushString("__index");
  state.pushCopy(-2);
  state.rawSet(-3);
  bridge.askFor("explainMisses", bridge.keep(-1), `${type.name}:`);
  return state.reference();
}
