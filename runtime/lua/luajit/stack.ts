import { stringToBytes } from "../../bindings/strings.ts";
import type { ByteString } from "../../common/value.ts";
import { type Address, addressAsNumber, addressOf, type LuaJit } from "../../platform/luajit.ts";
import { LuaType } from "../state.ts";
import { decodeString, ShortStrings } from "../strings.ts";
import { CellMirror } from "./cell_mirror.ts";

export const REGISTRY = -10000;

const CDATA = 10;
const HANDLE_CELLS = 2;
const SHORT_STRING = 64;
const { Nil: NIL, Number: NUMBER, Userdata: USERDATA } = LuaType;
const LENGTHS = Array.from({ length: SHORT_STRING + 1 }, (_, length) => BigInt(length));

/** The operations of a `LuaState` that run no Lua. A cdata counts as a userdata. */
export class LuaJitStack {
  /** The running coroutine. */
  protected thread: Address;
  protected readonly mirror: CellMirror;
  readonly #strings = new ShortStrings();
  readonly #text = new Uint8Array(new ArrayBuffer(SHORT_STRING));
  readonly #length = new Uint32Array(new ArrayBuffer(8));

  constructor(protected readonly c: LuaJit) {
    this.thread = c.luaL_newstate();
    this.mirror = new CellMirror(c);
  }

  get words(): Int32Array {
    return this.mirror.words;
  }

  get floats(): Float32Array {
    return this.mirror.floats;
  }

  commit(cells: number): void {
    this.mirror.commit(cells);
  }

  top(): number {
    return this.c.lua_gettop(this.thread);
  }

  setTop(index: number): void {
    this.c.lua_settop(this.thread, index);
  }

  remove(index: number): void {
    this.c.lua_remove(this.thread, index);
  }

  reserve(count: number): boolean {
    return this.c.lua_checkstack(this.thread, count) !== 0;
  }

  scan(first: number, count: number, types: Uint8Array, numbers: Float64Array): void {
    const { c, thread } = this;
    for (let i = 0; i < count; i++) {
      const type = c.lua_type(thread, first + i);
      types[i] = type === CDATA ? USERDATA : type;
      if (type === NUMBER) numbers[i] = c.lua_tonumber(thread, first + i);
      else if (type >= USERDATA) numbers[i] = this.#cellsOf(first + i, type);
    }
  }

  cellsAt(index: number): number {
    const type = this.c.lua_type(this.thread, index);
    return this.#cellsOf(index < 0 ? this.top() + 1 + index : index, type);
  }

  #cellsOf(index: number, type: number): number {
    const { c, thread, mirror } = this;
    if (type === CDATA) return mirror.loadVector(index, c.lua_topointer(thread, index));
    const isHandle = type === USERDATA && c.lua_objlen(thread, index) === 4 * HANDLE_CELLS;
    return isHandle ? mirror.load(index, c.lua_topointer(thread, index), HANDLE_CELLS) : 0;
  }

  typeAt(index: number): LuaType {
    const type = this.c.lua_type(this.thread, index);
    return type === CDATA ? USERDATA : Math.max(type, NIL);
  }

  booleanAt(index: number): boolean {
    return this.c.lua_toboolean(this.thread, index) !== 0;
  }

  numberAt(index: number): number {
    return this.c.lua_tonumber(this.thread, index);
  }

  stringAt(index: number): string | ByteString {
    const address = this.c.lua_tolstring(this.thread, index, this.#length);
    const length = this.#length[0];
    if (length > SHORT_STRING) {
      const bytes = new Uint8Array(length);
      this.c.copyOut(bytes, address, BigInt(length));
      return decodeString(bytes);
    }
    const text = this.#text;
    this.c.copyOut(text, address, LENGTHS[length]);
    let hash = 0;
    for (let i = 0; i < length; i++) hash = hash * 31 + text[i] | 0;
    return this.#strings.read(text, 0, length, hash);
  }

  addressAt(index: number): number {
    return addressAsNumber(this.c.lua_topointer(this.thread, index));
  }

  hasMetatable(index: number): boolean {
    if (!this.c.lua_getmetatable(this.thread, index)) return false;
    this.setTop(-2);
    return true;
  }

  pushNil(): void {
    this.c.lua_pushnil(this.thread);
  }

  pushBoolean(value: boolean): void {
    this.c.lua_pushboolean(this.thread, value ? 1 : 0);
  }

  pushNumber(value: number): void {
    this.c.lua_pushnumber(this.thread, value);
  }

  pushString(value: string): void {
    if (value.length > SHORT_STRING) return this.pushBytes(stringToBytes(value));
    for (let i = 0; i < value.length; i++) {
      const code = value.charCodeAt(i);
      if (code > 127) return this.pushBytes(stringToBytes(value));
      this.#text[i] = code;
    }
    this.c.lua_pushlstring(this.thread, this.#text, LENGTHS[value.length]);
  }

  pushBytes(value: Uint8Array): void {
    const bytes = value.length > 0 ? value as Uint8Array<ArrayBuffer> : this.#text;
    this.c.lua_pushlstring(this.thread, bytes, BigInt(value.length));
  }

  pushAddress(view: ArrayBufferView): boolean {
    this.c.lua_pushlightuserdata(this.thread, addressOf(view));
    return true;
  }

  pushCopy(index: number): void {
    this.c.lua_pushvalue(this.thread, index);
  }

  pushTable(items: number, fields: number): void {
    this.c.lua_createtable(this.thread, items, fields);
  }

  numberIn(reference: number, index: number): number {
    const { c, thread } = this;
    c.lua_rawgeti(thread, REGISTRY, reference);
    c.lua_rawgeti(thread, -1, index);
    const number = c.lua_type(thread, -1) === NUMBER ? c.lua_tonumber(thread, -1) : NaN;
    c.lua_settop(thread, -3);
    return number;
  }

  rawLength(table: number): number {
    return this.c.lua_objlen(this.thread, table);
  }

  rawGet(table: number): LuaType {
    this.c.lua_rawget(this.thread, table);
    return this.typeAt(-1);
  }

  rawGetIndex(table: number, index: number): LuaType {
    this.c.lua_rawgeti(this.thread, table, index);
    return this.typeAt(-1);
  }

  rawSet(table: number): void {
    this.c.lua_rawset(this.thread, table);
  }

  rawSetIndex(table: number, index: number): void {
    this.c.lua_rawseti(this.thread, table, index);
  }

  next(table: number): boolean {
    return this.c.lua_next(this.thread, table) !== 0;
  }

  reference(): number {
    return this.c.luaL_ref(this.thread, REGISTRY);
  }

  pushReference(reference: number): void {
    this.c.lua_rawgeti(this.thread, REGISTRY, reference);
  }

  release(reference: number): void {
    this.c.luaL_unref(this.thread, REGISTRY, reference);
  }

  load(source: Uint8Array, name: string, mode: string): boolean {
    const [chunkName, modes] = [name, mode].map((text) => new TextEncoder().encode(`${text}\0`));
    const bytes = source.length > 0 ? source as Uint8Array<ArrayBuffer> : this.#text;
    const size = BigInt(source.length);
    return this.c.luaL_loadbufferx(this.thread, bytes, size, chunkName, modes) === 0;
  }
}
