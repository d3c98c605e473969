/** Makes Lua functions of bindings, and Lua errors of what they throw. */

import type { Binding, TypeBinding } from "../bindings/binding.ts";
import { explain, explainBug, wrongSelf } from "../bindings/errors.ts";
import { asString } from "../bindings/scalars.ts";
import { LovrError } from "../common/error.ts";
import type { Bridge } from "./bridge.ts";
import { type HostCallback, RAISE } from "./state.ts";
import { type LuaCall, LuaError } from "./values.ts";
import { loadVector, type VectorLayout } from "./vector_cells.ts";

/** A function that ignores its first `skipped` arguments, as one behind `__call` must. */
export function plainFunction<Self>(
  bridge: Bridge,
  name: string,
  binding: Binding<Self>,
  self: Self,
  skipped = 0,
): HostCallback {
  return () => {
    const call = bridge.begin(1 + skipped, bridge.state.top() - skipped);
    try {
      return pushResults(bridge, binding.run(self, call), call);
    } catch (error) {
      return raise(bridge, error, name, binding.usage, call);
    } finally {
      bridge.end(call);
    }
  };
}

export function method(
  bridge: Bridge,
  type: TypeBinding,
  key: string,
  binding: Binding,
  layout?: VectorLayout,
  name = `${type.name}:${key}`,
): HostCallback {
  const { state } = bridge;
  const Class = type.class;
  const hint = ` (did you write '.${key}' for ':${key}'?)`;
  return () => {
    const count = state.top();
    const call = bridge.begin(2, count > 0 ? count - 1 : 0);
    try {
      const cells = count > 0 ? state.cellsAt(1) : 0;
      let self: object | undefined;
      if (!layout) self = bridge.handles.objectIn(cells);
      else if (state.words[cells] === layout.mark) {
        self = loadVector(state.floats, cells, layout.type, call);
      }
      if (!self || !(layout || self.constructor === Class || self instanceof Class)) {
        throw wrongSelf(type.name, count > 0 ? bridge.read(1) : undefined, hint);
      }
      return pushResults(bridge, binding.run(call.self = self, call), call);
    } catch (error) {
      return raise(bridge, error, name, binding.usage, call);
    } finally {
      bridge.end(call);
    }
  };
}

function pushResults(bridge: Bridge, result: unknown, call: LuaCall): number {
  if (call.spread) return bridge.pushAll(result as ArrayLike<unknown>, call);
  if (result === undefined) return 0;
  bridge.push(result, call);
  return 1;
}

function raise(
  bridge: Bridge,
  error: unknown,
  name: string,
  usage: readonly string[],
  call: LuaCall,
): number {
  if (error instanceof LuaError) {
    bridge.push((bridge.passing = error).value);
    return RAISE;
  }
  // What is no `Error` is Lua's own unwinding, or an exit.
  if (!(error instanceof Error) || error instanceof WebAssembly.RuntimeError) throw error;
  const message = error instanceof LovrError
    ? explain(error, name, usage, call)
    : explainBug(error, name);
  return raiseMessage(bridge, message);
}

/** The file and line of the project's innermost call, as an error begins. */
export function where(bridge: Bridge): string {
  return asString(bridge.askFor("where"));
}

export function raiseMessage(bridge: Bridge, message: string): number {
  bridge.push(where(bridge) + message);
  return RAISE;
}
