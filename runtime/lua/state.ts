/** The seam between the bindings and a Lua virtual machine: a narrow form of Lua's C API. */

import type { Binding } from "../bindings/binding.ts";
import type { ByteString } from "../common/value.ts";

export enum LuaType {
  Nil,
  Boolean,
  LightUserdata,
  Number,
  String,
  Table,
  Function,
  Userdata,
  Thread,
}

/** Returns how many results it has pushed, or `RAISE` to raise the value on top as an error. */
export type HostCallback = () => number;
export const RAISE = -1;

/** The name of a host function that the collector calls, and that must not raise. */
export const FINALIZER = "__gc";

export interface QueuedMethod {
  name: string;
  binding: Binding;
  /** Makes the callback that calls a binding at once. */
  bind(binding: Binding): HostCallback;
  /** The file and line of the project's innermost call, as an error begins. */
  where(): string;
}

/** Lets a machine collect calls that return nothing, and hand them to the host many at a time. */
export interface CallQueue {
  pushMethod(method: QueuedMethod): void;
  /** Says that Lua can no longer use the object. */
  forget(object: object): void;
}

/**
 * Indices count from 1 up the running function's stack, or from -1 down it. No operation runs a
 * metamethod or raises, so no Lua error ever unwinds through the runtime's own frames.
 */
export interface LuaState {
  readonly queue?: CallQueue;

  top(): number;
  setTop(index: number): void;
  remove(index: number): void;
  /** Makes room for more values, if it can. */
  reserve(count: number): boolean;

  /**
   * Reads `count` values from `first` up, at one go. Each gets its `LuaType`, and each number its
   * value. For a userdata that value is the position of its first cell.
   */
  scan(first: number, count: number, types: Uint8Array, numbers: Float64Array): void;
  /** The position of the first cell, if the value is a userdata, or else 0. */
  cellsAt(index: number): number;
  typeAt(index: number): LuaType;
  booleanAt(index: number): boolean;
  numberAt(index: number): number;
  stringAt(index: number): string | ByteString;
  /** The identity of a table, function, thread or userdata, for as long as it lives. */
  addressAt(index: number): number;
  hasMetatable(index: number): boolean;

  pushNil(): void;
  pushBoolean(value: boolean): void;
  pushNumber(value: number): void;
  pushString(value: string): void;
  pushBytes(value: Uint8Array): void;
  /** Pushes the address of the memory and returns true, if Lua can make use of one. */
  pushAddress(view: ArrayBufferView): boolean;
  pushCopy(index: number): void;
  /** The callback is kept until the state closes. Given the API's `name` for it, it may be faster. */
  pushFunction(callback: HostCallback, name?: string): void;
  pushTable(items: number, fields: number): void;

  /** An entry of a referenced table, if it is a number that is quick to reach. Otherwise NaN. */
  numberIn(reference: number, index: number): number;
  rawLength(table: number): number;
  /** Replaces the key on top with its value. */
  rawGet(table: number): LuaType;
  rawGetIndex(table: number, index: number): LuaType;
  /** Pops a key and a value. */
  rawSet(table: number): void;
  rawSetIndex(table: number, index: number): void;
  /** Replaces the key on top with the next key and its value, or pops it at the end. */
  next(table: number): boolean;

  /** Pops a table, function, thread, userdata or string, and keeps it alive under a number. */
  reference(): number;
  pushReference(reference: number): void;
  release(reference: number): void;

  /**
   * Pushes a userdata of 32-bit cells, with the referenced table as its metatable. Returns the
   * position of its first cell in `words` and `floats`.
   */
  pushUserdata(cells: number, metatable: number): number;
  /** Has the `__gc` of the userdata on top run when it is collected. */
  watchForFinalizer(): void;
  /** Lets the machine do the commonest arithmetic on vectors without calling the host. */
  useVectorMetatables(references: Record<string, number>): void;
  /**
   * Views of the machine's memory, or of a copy that holds the cells of the values on the stack. Read
   * them anew after anything that allocates.
   */
  readonly words: Int32Array;
  readonly floats: Float32Array;
  /** Makes what was written to a userdata's cells count. */
  commit(cells: number): void;

  /** Pushes the compiled chunk, or an error message and returns false. */
  load(source: Uint8Array, name: string, mode: string): boolean;
  /** As `lua_pcall`, for any number of results. */
  protectedCall(parameters: number, handler: number): boolean;
  close(): void;
}
