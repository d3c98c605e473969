/** The metatables of the API's objects. Each is built when its first object reaches Lua. */

import {
  allMethods,
  type Binding,
  OPERATOR_SYMBOLS,
  type TypeBinding,
} from "../bindings/binding.ts";
import { Released, wrongSelf } from "../bindings/errors.ts";
import { accessorsOf, EXTRAS } from "../bindings/properties.ts";
import { suggestion } from "../common/nearest.ts";
import { LovrObject } from "../common/object.ts";
import type { Bridge } from "./bridge.ts";
import { method, plainFunction, raiseMessage, where } from "./functions.ts";
import { FINALIZER, type HostCallback, type LuaState, LuaType } from "./state.ts";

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
  setFunction(state, "__gc", withCells(state, (cells) => handles.finalize(cells)), FINALIZER);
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
    state.pushString(key);
    if (state.queue && binding.queued) {
      state.queue.pushMethod({
        name: `${owner.name}:${key}`,
        binding,
        bind: (direct) => method(bridge, owner, key, direct),
        where: () => where(bridge),
      });
    } else state.pushFunction(method(bridge, owner, key, binding));
    state.rawSet(-3);
  }
  for (const [key, binding] of Object.entries(type.operators ?? {})) {
    const name = `${type.name} operator ${OPERATOR_SYMBOLS[key]}`;
    setFunction(state, `__${key}`, plainFunction(bridge, name, binding, undefined));
  }
  state.pushString("__name");
  state.pushString(type.name);
  state.rawSet(-3);
  state.pushString("__index");
  state.pushCopy(-2);
  state.rawSet(-3);
  bridge.askFor("explainMisses", bridge.keep(-1), `${type.name}:`);
  addProperties(bridge, type);
  return state.reference();
}

/** Gives them to the metatable on top. */
function addProperties(bridge: Bridge, type: TypeBinding): void {
  const { state } = bridge, accessors = accessorsOf(type);
  if (accessors.length === 0) return;
  const methods = new Set(allMethods(type).map(([key]) => key));
  const add = (key: string, binding: Binding): void =>
    setFunction(state, key, method(bridge, type, key, binding, undefined, `${type.name}.${key}`));
  state.pushTable(0, accessors.length);
  for (const [key, get] of accessors) if (!methods.has(key)) add(key, get);
  state.pushTable(0, accessors.length);
  for (const [key, , set] of accessors) add(key, set);
  state.pushFunction(() => {
    const key = String(bridge.read(1)), hint = suggestion(key, accessors.map(([name]) => name));
    return raiseMessage(bridge, `${type.name} has no field '${key}'${hint}`);
  });
  const extras = type.open ? EXTRAS : [];
  for (const binding of extras) state.pushFunction(method(bridge, type, "field", binding));
  const count = 4 + extras.length;
  bridge.askFor(
    "addProperties",
    ...Array.from({ length: count }, (_, i) => bridge.keep(i - count)),
  );
  state.setTop(-count);
}
