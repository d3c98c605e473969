import { stringToBytes } from "../../bindings/strings.ts";
import type { ByteString } from "../../common/value.ts";
import { type HostCallback, type LuaState, type LuaType } from "../state.ts";
import { decodeString, ShortStrings } from "../strings.ts";
import type { Heap } from "./heap.ts";
import { type Exports, Instance } from "./instance.ts";
import * as layout from "./layout.ts";
import { SHORTCUT_NAMES, SHORTCUTS } from "./generated/shortcuts.ts";

// V8 folds a module's own constants into the code, but loads imported ones on every use.
const { THREAD_TOP, THREAD_CALL, CALL_FUNCTION, CLOSURE_UPVALUE, SLOT_SIZE, SLOT_TAG, REGISTRY } =
  layout;
const { STRING_BYTES, STRING_HASH, STRING_LONG_LENGTH, STRING_SHORT_LENGTH } = layout;
const { USERDATA_CELLS, USERDATA_METATABLE, TAG_USERDATA, TABLE_ARRAY, TABLE_ARRAY_LIMIT } = layout;
const { TAG_NIL, TAG_FALSE, TAG_TRUE, TAG_INTEGER, TAG_FLOAT, TAG_SHORT_STRING } = layout;

const SCRATCH_SIZE = 1024;
const ALL_RESULTS = -1;

/** The exports that take a 64-bit integer. */
type IndexedAccess = (thread: number, table: number, index: bigint) => number;

function integerIn(words: Int32Array, slot: number): number {
  return words[(slot >> 2) + 1] * 0x1_0000_0000 + (words[slot >> 2] >>> 0);
}

export class WasmoonState implements LuaState {
  readonly instance = new Instance();
  /** The running coroutine. */
  thread: number;
  readonly #c: Exports = this.instance.c;
  readonly #heap: Heap = this.instance.heap;
  readonly #newUserdata = this.#c.lua_newuserdatauv;
  readonly #mainThread = this.#c.luaL_newstate();
  readonly #scratch = this.#c.malloc(SCRATCH_SIZE);
  readonly #callbacks: HostCallback[] = [];
  readonly #trampoline = this.instance.addFunction((thread) => this.#enter(thread));
  readonly #strings = new ShortStrings();
  /** Referenced values never move, so a copy of the slot pushes one with no call. */
  readonly #referencedWords: number[] = [];
  readonly #referencedTags: number[] = [];
  #shortcuts = new Map<string, number>();
  #depth = 0;

  constructor() {
    this.thread = this.#mainThread;
    this.#c.luaL_openlibs(this.thread);
  }

  get words(): Int32Array {
    return this.#heap.words;
  }

  get floats(): Float32Array {
    return this.#heap.floats;
  }

  commit(): void {} // The views are of Lua's own memory.

  /** Every host function is this one C function, with its number as an upvalue. */
  #enter(thread: number): number {
    const caller = this.thread;
    this.thread = thread;
    const { words } = this.#heap;
    const results = this.#callbacks[words[words[this.slot(0) >> 2] + CLOSURE_UPVALUE >> 2]]();
    this.thread = caller;
    return results < 0 ? this.#c.lua_error(thread) : results;
  }

  /** The address of a value on the stack. Index 0 is the running function. */
  slot(index: number): number {
    const { words } = this.#heap;
    const from = index < 0
      ? this.thread + THREAD_TOP
      : words[this.thread + THREAD_CALL >> 2] + CALL_FUNCTION;
    return words[from >> 2] + index * SLOT_SIZE;
  }

  #push(tag: number): number {
    const { words, bytes } = this.#heap;
    const slot = words[this.thread + THREAD_TOP >> 2];
    words[this.thread + THREAD_TOP >> 2] = slot + SLOT_SIZE;
    bytes[slot + SLOT_TAG] = tag;
    return slot;
  }

  top(): number {
    return this.slot(-1) - this.slot(0) >> 4;
  }

  setTop(index: number): void {
    this.#c.lua_settop(this.thread, index);
  }

  remove(index: number): void {
    this.#c.lua_rotate(this.thread, index, -1);
    this.setTop(-2);
  }

  reserve(count: number): boolean {
    return this.#c.lua_checkstack(this.thread, count) !== 0;
  }

  scan(first: number, count: number, types: Uint8Array, numbers: Float64Array): void {
    const { bytes, words, doubles } = this.#heap;
    for (let i = 0, slot = this.slot(first); i < count; i++, slot += SLOT_SIZE) {
      const tag = bytes[slot + SLOT_TAG];
      types[i] = tag & 15;
      if (tag === TAG_FLOAT) numbers[i] = doubles[slot >> 3];
      else if (tag === TAG_INTEGER) numbers[i] = integerIn(words, slot);
      else if (tag === TAG_USERDATA) numbers[i] = words[slot >> 2] + USERDATA_CELLS >> 2;
    }
  }

  typeAt(index: number): LuaType {
    return this.#heap.bytes[this.slot(index) + SLOT_TAG] & 15;
  }

  booleanAt(index: number): boolean {
    return this.#heap.bytes[this.slot(index) + SLOT_TAG] === TAG_TRUE;
  }

  numberAt(index: number): number {
    const { bytes, words, doubles } = this.#heap;
    const slot = this.slot(index);
    return bytes[slot + SLOT_TAG] === TAG_INTEGER ? integerIn(words, slot) : doubles[slot >> 3];
  }

  stringAt(index: number): string | ByteString {
    const { bytes, words } = this.#heap;
    const slot = this.slot(index);
    const string = words[slot >> 2];
    const start = string + STRING_BYTES;
    if (bytes[slot + SLOT_TAG] !== TAG_SHORT_STRING) {
      const length = words[string + STRING_LONG_LENGTH >> 2];
      return decodeString(bytes.subarray(start, start + length));
    }
    const length = bytes[string + STRING_SHORT_LENGTH];
    return this.#strings.read(bytes, start, length, words[string + STRING_HASH >> 2]);
  }

  addressAt(index: number): number {
    return this.#heap.words[this.slot(index) >> 2];
  }

  hasMetatable(index: number): boolean {
    if (!this.#c.lua_getmetatable(this.thread, index)) return false;
    this.setTop(-2);
    return true;
  }

  pushNil(): void {
    this.#push(TAG_NIL);
  }

  pushBoolean(value: boolean): void {
    this.#push(value ? TAG_TRUE : TAG_FALSE);
  }

  /** Always a float, as every number is in LuaJIT. */
  pushNumber(value: number): void {
    this.#heap.doubles[this.#push(TAG_FLOAT) >> 3] = value;
  }

  pushString(value: string): void {
    if (value.length > SCRATCH_SIZE) return this.pushBytes(stringToBytes(value));
    const { bytes } = this.#heap;
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code > 127) return this.pushBytes(stringToBytes(value));
      bytes[this.#scratch + i] = code;
    }
    this.#c.lua_pushlstring(this.thread, this.#scratch, value.length);
  }

  pushBytes(value: Uint8Array): void {
    this.#withCopy(value, (address) => this.#c.lua_pushlstring(this.thread, address, value.length));
  }

  #withCopy<T>(bytes: Uint8Array, use: (address: number) => T): T {
    const address = this.#c.malloc(bytes.length + 1);
    if (address === 0) {
      throw new RangeError(`Lua has no room for a string of ${bytes.length} bytes`);
    }
    try {
      this.#heap.bytes.set(bytes, address);
      this.#heap.bytes[address + bytes.length] = 0;
      return use(address);
    } finally {
      this.#c.free(address);
    }
  }

  pushAddress(): boolean {
    return false;
  }

  pushCopy(index: number): void {
    const { words, bytes } = this.#heap;
    const from = this.slot(index);
    const to = this.#push(bytes[from + SLOT_TAG]);
    words[to >> 2] = words[from >> 2];
    words[(to >> 2) + 1] = words[(from >> 2) + 1];
  }

  pushFunction(callback: HostCallback, name = ""): void {
    this.#c.lua_pushlightuserdata(this.thread, this.#callbacks.push(callback) - 1);
    this.#c.lua_pushcclosure(this.thread, this.#shortcuts.get(name) ?? this.#trampoline, 1);
  }

  pushTable(items: number, fields: number): void {
    this.#c.lua_createtable(this.thread, items, fields);
  }

  numberIn(reference: number, index: number): number {
    const { bytes, words, doubles } = this.#heap, table = this.#referencedWords[reference];
    if (index < 1 || index > words[table + TABLE_ARRAY_LIMIT >> 2]) return NaN;
    const slot = words[table + TABLE_ARRAY >> 2] + (index - 1) * SLOT_SIZE;
    const tag = bytes[slot + SLOT_TAG];
    return tag === TAG_FLOAT
      ? doubles[slot >> 3]
      : tag === TAG_INTEGER
      ? integerIn(words, slot)
      : NaN;
  }

  rawLength(table: number): number {
    return Number(this.#c.lua_rawlen(this.thread, table));
  }

  rawGet(table: number): LuaType {
    return this.#c.lua_rawget(this.thread, table);
  }

  rawGetIndex(table: number, index: number): LuaType {
    return (this.#c.lua_rawgeti as unknown as IndexedAccess)(this.thread, table, BigInt(index));
  }

  rawSet(table: number): void {
    this.#c.lua_rawset(this.thread, table);
  }

  rawSetIndex(table: number, index: number): void {
    (this.#c.lua_rawseti as unknown as IndexedAccess)(this.thread, table, BigInt(index));
  }

  next(table: number): boolean {
    return this.#c.lua_next(this.thread, table) !== 0;
  }

  reference(): number {
    const word = this.addressAt(-1);
    const tag = this.#heap.bytes[this.slot(-1) + SLOT_TAG];
    const reference = this.#c.luaL_ref(this.thread, REGISTRY);
    this.#referencedWords[reference] = word;
    this.#referencedTags[reference] = tag;
    return reference;
  }

  pushReference(reference: number): void {
    this.#heap.words[this.#push(this.#referencedTags[reference]) >> 2] =
      this.#referencedWords[reference];
  }

  release(reference: number): void {
    this.#c.luaL_unref(this.thread, REGISTRY, reference);
  }

  pushUserdata(cells: number, metatable: number): number {
    const address = this.#newUserdata(this.thread, cells * 4, 0);
    // The collector needs no notice of a metatable that a reference keeps alive anyway.
    const field = address - USERDATA_CELLS + USERDATA_METATABLE;
    this.#heap.words[field >> 2] = this.#referencedWords[metatable];
    return address >> 2;
  }

  watchForFinalizer(): void {
    this.#c.lua_getmetatable(this.thread, -1);
    this.#c.lua_setmetatable(this.thread, -2);
  }

  useVectorMetatables(references: Record<string, number>): void {
    const { instance } = this;
    const host = {
      ...Object.fromEntries(
        Object.entries(references).map(([name, held]) => [name, this.#referencedWords[held]]),
      ),
      memory: this.#c.memory,
      general: instance.functionAt(this.#trampoline),
      newUserdata: this.#newUserdata,
      rawGet: this.#c.lua_rawget,
      sin: Math.sin,
      cos: Math.cos,
    };
    const { exports } = new WebAssembly.Instance(
      new WebAssembly.Module(Uint8Array.fromBase64(SHORTCUTS)),
      { host },
    );
    this.#shortcuts = new Map(
      SHORTCUT_NAMES.map((name, i) => [name, instance.addExport(exports[i])]),
    );
  }

  cellsAt(index: number): number {
    const { bytes, words } = this.#heap;
    const slot = this.slot(index);
    return bytes[slot + SLOT_TAG] === TAG_USERDATA ? words[slot >> 2] + USERDATA_CELLS >> 2 : 0;
  }

  load(source: Uint8Array, name: string, mode: string): boolean {
    const encoder = new TextEncoder();
    return this.#withCopy(
      encoder.encode(name),
      (nameAt) =>
        this.#withCopy(
          encoder.encode(mode),
          (modeAt) =>
            this.#withCopy(source, (sourceAt) =>
              this.#c.luaL_loadbufferx(this.thread, sourceAt, source.length, nameAt, modeAt) === 0),
        ),
    );
  }

  protectedCall(parameters: number, handler: number): boolean {
    const { thread } = this;
    this.#depth++;
    const status = this.#c.lua_pcallk(this.thread, parameters, ALL_RESULTS, handler, 0, 0);
    this.#depth--;
    this.thread = thread;
    return status === 0;
  }

  close(): void {
    // After `os.exit` or a crash Lua is still in mid-call, and only its files can be saved.
    if (this.#depth === 0) this.#c.lua_close(this.#mainThread);
    this.#c.fflush(0);
  }
}
