/** Lua's tables, functions and other references, as the runtime holds them. */

import { Call, ScriptFunction } from "../bindings/call.ts";
import { asNumber } from "../bindings/scalars.ts";
import { ValueType } from "../bindings/value_types.ts";
import { LovrError, ScriptError } from "../common/error.ts";
import { type Data, describe, Foreign, Table, type Value } from "../common/value.ts";
import type { LovrObject } from "../common/object.ts";
import type { Bridge } from "./bridge.ts";
import { LuaType } from "./state.ts";

/** LuaJIT's functions take an index in 32 bits, and neither Lua has the memory for such a list. */
const LONGEST_LIST = 2 ** 31 - 1;
const FIRST_VECTOR = ValueType.Vec2;

export class LuaCall extends Call {
  /** The stack index of the first value. */
  base = 1;
  /** What a method was called on, at stack index 1. */
  self: object | undefined = undefined;
  /** How many tables had been borrowed when it began. */
  borrowed = 0;

  constructor(private readonly bridge: Bridge) {
    super();
  }

  /** The stack index that a vector came from, or 0. */
  indexOf(value: object): number {
    if (value === this.self) return 1;
    for (let i = 0; i < this.count; i++) {
      if (this.values[i] === value && this.types[i] >= FIRST_VECTOR) return this.base + i;
    }
    return 0;
  }

  opaque(): unknown {
    const index = this.position++;
    return index < this.count ? this.bridge.keep(this.base + index) : undefined;
  }
}

export class LuaTable extends Table {
  constructor(private readonly bridge: Bridge, readonly reference: number) {
    super();
  }

  get length(): number {
    const { state } = this.bridge;
    state.pushReference(this.reference);
    const length = state.rawLength(-1);
    state.setTop(-2);
    return length;
  }

  at(index: number): Value {
    if (index >= LONGEST_LIST) return undefined;
    const { state } = this.bridge, number = state.numberIn(this.reference, index + 1);
    if (!Number.isNaN(number)) return number;
    state.pushReference(this.reference);
    state.rawGetIndex(-1, index + 1);
    const value = this.bridge.read(-1);
    state.setTop(-3);
    return value;
  }

  set(index: number, value: Data): void {
    const { state } = this.bridge;
    state.pushReference(this.reference);
    this.bridge.push(value);
    state.rawSetIndex(-2, index + 1);
    state.setTop(-2);
  }

  setField(name: string, value: boolean | undefined): void {
    const { state } = this.bridge;
    state.pushReference(this.reference);
    state.pushString(name);
    this.bridge.push(value);
    state.rawSet(-3);
    state.setTop(-2);
  }

  field(name: string): Value {
    const { bridge, bridge: { state } } = this;
    state.pushReference(this.reference);
    state.pushString(name);
    const inherited = state.rawGet(-2) === LuaType.Nil && state.hasMetatable(-2);
    const value = bridge.read(-1);
    state.setTop(-3);
    return inherited ? bridge.askFor("index", this, name) : value;
  }

  entries(): [string | number, Value][] {
    const { bridge, bridge: { state }, length } = this;
    const entries: [string | number, Value][] = [];
    state.pushReference(this.reference);
    state.pushNil();
    while (state.next(-2)) {
      const key = bridge.read(-2);
      const numbered = Number.isInteger(key) && (key as number) >= 1 && (key as number) <= length;
      if (!numbered) entries.push([asKey(key), bridge.read(-1)]);
      state.setTop(-2);
    }
    state.setTop(-2);
    return entries;
  }

  override keep(): Table {
    return this.bridge.askFor("identity", this) as Table;
  }

  override get identity(): number {
    const { state } = this.bridge;
    state.pushReference(this.reference);
    const address = state.addressAt(-1);
    state.setTop(-2);
    return address;
  }

  override under(key: LovrObject): Value {
    return this.bridge.askFor("index", this, key);
  }

  override callMethod(name: string, ...parameters: Value[]): Value[] {
    if (this.field(name) === undefined) return super.callMethod(name);
    return this.bridge.ask(
      "callMethod",
      [this, name, ...parameters],
      (call) =>
        Array.from({ length: call.count }, (_, i) => {
          const index = (call as LuaCall).base + i, { bridge } = this;
          // A table that was only read would expire with the call.
          return bridge.state.typeAt(index) === LuaType.Table
            ? bridge.keep(index)
            : bridge.read(index);
        }),
    );
  }
}

export class LuaFunction extends ScriptFunction {
  constructor(private readonly bridge: Bridge, readonly reference: number) {
    super();
  }

  get parameterCount(): number {
    return asNumber(this.bridge.askFor("parameterCount", this));
  }

  invoke<T>(parameters: readonly unknown[], read: (call: Call) => T): T {
    return this.bridge.invoke(this.reference, parameters, read);
  }
}

/** A coroutine, another library's userdata, or any value that is kept without being read. */
export class LuaOther extends Foreign {
  constructor(readonly type: string, readonly reference: number) {
    super();
  }
}

export class LuaError extends ScriptError {
  /** `value` is what was raised, to raise again if the error passes back through Lua. */
  constructor(message: string, traceback: string, readonly value: unknown) {
    super(message, traceback);
  }
}

function asKey(key: Value): string | number {
  if (typeof key === "number" || typeof key === "string") return key;
  throw new LovrError(`a table's keys must be strings or numbers, got ${describe(key)}`);
}
