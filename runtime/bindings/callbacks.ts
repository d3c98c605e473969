/** Functions that cross between the project and the runtime. */

import { LovrError } from "../common/error.ts";
import type { Value } from "../common/value.ts";
import { type Call, HostFunction, ScriptFunction } from "./call.ts";
import { ArgumentError } from "./errors.ts";

/** The project's function behind each wrapper, so that a getter can give the same one back. */
const originals = new WeakMap<object, ScriptFunction>();

/** `wrap` makes the typed function that the implementation calls. */
export function asCallback<F extends object>(value: Value, wrap: (script: ScriptFunction) => F): F {
  if (!(value instanceof ScriptFunction)) throw new ArgumentError("a function", value);
  const wrapper = wrap(value);
  originals.set(wrapper, value);
  // As on a JavaScript function, `length` is how many parameters it declares.
  return Object.defineProperty(wrapper, "length", { get: () => value.parameterCount });
}

/** Reads a callback's results, and blames them (not an argument) for what is wrong. */
export function results<T>(read: (call: Call) => T): (call: Call) => T {
  return (call) => {
    try {
      return read(call);
    } catch (error) {
      if (!(error instanceof ArgumentError)) throw error;
      throw new LovrError(`the callback's ${error.placed(call, "result")}`);
    }
  };
}

export function giveBack(callback: object): ScriptFunction | undefined {
  return originals.get(callback);
}

export function giveIterator<F extends object>(
  next: F,
  run: (next: F, call: Call) => unknown,
): ScriptFunction | HostFunction {
  return giveBack(next) ?? new HostFunction("iterator", (call) => run(next, call));
}
