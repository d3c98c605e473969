/** Carries values and calls between one Lua state and the runtime. */

import { type Call, HostFunction, Pointer } from "../bindings/call.ts";
import { asString } from "../bindings/scalars.ts";
import { store } from "../bindings/variants.ts";
import { LovrError } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import { ByteString, DataTable, type Value } from "../common/value.ts";
import { Handles } from "./handles.ts";
import { runLibrary, takeReferences } from "./library.ts";
import { References } from "./references.ts";
import { type HostCallback, type LuaState, LuaType } from "./state.ts";
import support from "./support.lua" with { type: "text" };
import { projectFrames } from "./traceback.ts";
import { LuaCall, LuaError, LuaFunction, LuaOther, LuaTable } from "./values.ts";
import { copyVector, loadVector, VectorLayouts, vectorTypeIn } from "./vector_cells.ts";

/** Outside memory is reported to the collector in lumps of at least this size. */
const PRESSURE_STEP = 256 * 1024;
/** What any object takes outside Lua, however small its userdata. */
const OBJECT_BYTES = 1024;

/** Lua promises a host function this many free slots, and the bridge needs a few of its own. */
const FREE_SLOTS = 12;

/** A number has the same code as a `LuaType` and as a `ValueType`. */
const { Number: NUMBER, Userdata: USERDATA } = LuaType;

export class Bridge {
  readonly vectors: VectorLayouts;
  readonly handles: Handles;
  /** The error that is passing back through Lua, whose traceback is the one worth keeping. */
  passing?: LuaError;
  readonly #support: Map<string, number>;
  readonly #references: References;
  readonly #calls: LuaCall[] = [];
  #depth = 0;
  #pressure = 0;

  /** `metatableOf` gives a reference to the metatable for a type, or for a bare handle. */
  constructor(
    readonly state: LuaState,
    callHandle: HostCallback,
    private readonly metatableOf: (type?: string) => number,
  ) {
    this.#references = new References(state);
    this.vectors = new VectorLayouts(state);
    runLibrary(state, support, { callHandle });
    this.#support = takeReferences(state);
    const cache = this.ask("weakValues", [], () => (state.pushCopy(-1), state.reference()));
    this.handles = new Handles(state, cache);
  }

  /** Reads `count` values from `base` up into a Call, which must be ended. */
  begin(base: number, count: number): LuaCall {
    if (this.#depth === this.#calls.length) this.#calls.push(new LuaCall(this));
    const call = this.#calls[this.#depth++];
    call.begin(count);
    call.base = base;
    call.self = undefined;
    call.borrowed = this.#references.borrowedCount;
    if (count > 0) this.#fill(call);
    return call;
  }

  #fill(call: LuaCall): void {
    const { state } = this;
    const { types, numbers, base, count } = call;
    state.scan(base, count, types, numbers);
    for (let i = 0; i < count; i++) {
      if (types[i] === NUMBER) continue;
      const cells = numbers[i] | 0;
      const vector = types[i] === USERDATA ? vectorTypeIn(state.words, cells) : 0;
      if (vector === 0) store(call, i, this.read(base + i));
      else call.values[i] = loadVector(state.floats, cells, types[i] = vector, call);
    }
  }

  /** Ends a Call. The tables that were read during it expire. */
  end(call: LuaCall): void {
    this.#depth--;
    this.#references.returnSince(call.borrowed);
  }

  read(index: number): Value {
    const { state } = this;
    switch (state.typeAt(index)) {
      case LuaType.Nil:
        return undefined;
      case LuaType.Boolean:
        return state.booleanAt(index);
      case LuaType.Number:
        return state.numberAt(index);
      case LuaType.String:
        return state.stringAt(index);
      case LuaType.Table:
        return new LuaTable(this, this.#references.borrow(index));
      case LuaType.Function:
        return this.#references.hold(index, LuaFunction, (held) => new LuaFunction(this, held));
      case LuaType.Userdata: {
        const cells = state.cellsAt(index);
        const vector = vectorTypeIn(state.words, cells);
        if (vector !== 0) return copyVector(state.floats, cells, vector);
        const value = this.handles.objectIn(cells);
        return value && !(value instanceof Pointer)
          ? value as Value
          : this.#other(index, "userdata");
      }
      default:
        return this.#other(
          index,
          state.typeAt(index) === LuaType.Thread ? "coroutine" : "userdata",
        );
    }
  }

  /** Any value, by identity, for as long as the result is held. */
  keep(index: number): Value {
    const type = this.state.typeAt(index);
    if (type !== LuaType.Table) {
      return type === LuaType.Userdata ? this.#other(index, "userdata") : this.read(index);
    }
    return this.#references.hold(index, LuaTable, (held) => new LuaTable(this, held));
  }

  #other(index: number, type: string): LuaOther {
    return this.#references.hold(index, LuaOther, (held) => new LuaOther(type, held));
  }

  /** Pushes a canonical value. A vector that came from `call` goes back as the userdata it was. */
  push(value: unknown, call?: LuaCall): void {
    const { state } = this;
    if (typeof value === "number") state.pushNumber(value);
    else if (typeof value === "object" && value !== null) {
      if (value instanceof LovrObject) this.#pushHandle(value);
      else if (!this.vectors.push(value, call ? call.indexOf(value) : 0)) this.#pushOther(value);
    } else if (typeof value === "string") state.pushString(value);
    else if (typeof value === "boolean") state.pushBoolean(value);
    else state.pushNil();
  }

  pushAll(values: ArrayLike<unknown>, call?: LuaCall): number {
    if (values.length > FREE_SLOTS) this.#reserve(values.length);
    for (let i = 0; i < values.length; i++) this.push(values[i], call);
    return values.length;
  }

  #reserve(count: number): void {
    if (!this.state.reserve(count + FREE_SLOTS)) throw new LovrError("stack overflow");
  }

  #pushHandle(object: LovrObject): void {
    if (this.handles.pushExisting(object)) return;
    this.handles.pushNew(object, this.metatableOf(object.type));
    this.#addPressure(object.byteSize + OBJECT_BYTES);
  }

  #pushOther(value: object): void {
    const { state } = this;
    if (
      value instanceof LuaTable || value instanceof LuaFunction || value instanceof LuaOther
    ) {
      state.pushReference(value.reference);
    } else if (value instanceof ByteString) state.pushBytes(value.bytes);
    else if (Array.isArray(value) || ArrayBuffer.isView(value)) {
      this.#pushTable(value as ArrayLike<unknown>, []);
    } else if (value instanceof DataTable) this.#pushTable(value.items, value.fields);
    else if (value instanceof Map) this.#pushTable([], value);
    else if (value instanceof Pointer) {
      if (!state.pushAddress(value.bytes)) this.handles.pushNew(value, this.metatableOf());
    } else if (value instanceof HostFunction) this.#pushHostFunction(value);
    else this.#pushTable([], Object.entries(value));
  }

  #pushTable(items: ArrayLike<unknown>, fields: Iterable<[unknown, unknown]>): void {
    const { state } = this;
    this.#reserve(0);
    state.pushTable(items.length, 0);
    for (let i = 0; i < items.length; i++) {
      this.push(items[i]);
      state.rawSetIndex(-2, i + 1);
    }
    for (const [key, value] of fields) {
      this.push(key);
      this.push(value);
      state.rawSet(-3);
    }
  }

  #pushHostFunction(host: HostFunction): void {
    this.state.pushReference(this.#support.get("closeOver")!);
    this.handles.pushNew(host, this.metatableOf());
    this.state.protectedCall(1, 0);
  }

  #addPressure(bytes: number): void {
    if ((this.#pressure += bytes) < PRESSURE_STEP) return;
    const kilobytes = Math.floor(Math.min(this.#pressure, 2 ** 30) / 1024);
    this.#pressure = 0;
    this.askFor("addPressure", kilobytes);
  }

  /** Calls a referenced function. An error in it is thrown as a `LuaError`. */
  invoke<T>(reference: number, parameters: readonly unknown[], read: (call: Call) => T): T {
    const { state } = this;
    const top = state.top();
    try {
      this.#reserve(parameters.length);
      state.pushReference(this.#support.get("onError")!);
      state.pushReference(reference);
      if (!state.protectedCall(this.pushAll(parameters), top + 1)) throw this.#takeError();
      this.#reserve(0);
      const results = this.begin(top + 2, state.top() - top - 1);
      try {
        return read(results);
      } finally {
        this.end(results);
      }
    } finally {
      state.setTop(top);
    }
  }

  /** Calls a function of `support.lua`. */
  ask<T>(name: string, parameters: readonly unknown[], read: (call: Call) => T): T {
    return this.invoke(this.#support.get(name)!, parameters, read);
  }

  /** Likewise, for one result that is to outlive the call. */
  askFor(name: string, ...parameters: unknown[]): Value {
    return this.ask(name, parameters, (call) => {
      const value = call.peek();
      if (value instanceof LuaTable) return call.opaque() as Value;
      return value === undefined ? value : this.read((call as LuaCall).base);
    });
  }

  #takeError(): LuaError {
    const { state } = this;
    // Running out of memory, or failing in the handler, leaves a bare message.
    if (state.typeAt(-1) !== LuaType.Table) {
      const message = asString(this.read(-1));
      return new LuaError(message, "", message);
    }
    const [value, message, traceback] = [1, 2, 3].map((i) => {
      state.rawGetIndex(-i, i);
      return this.keep(-1);
    });
    if (this.passing && this.passing.value === value) return this.passing;
    return new LuaError(asString(message), projectFrames(asString(traceback)), value);
  }

  close(): void {
    this.#references.close();
    this.state.close();
    this.handles.releaseAll();
  }
}
