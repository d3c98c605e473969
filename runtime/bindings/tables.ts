/** Readers of tables. A failure inside one gains the path to the value at fault. */

import { LovrError } from "../common/error.ts";
import { MAX_DATA_DEPTH } from "../common/limits.ts";
import { suggestion } from "../common/nearest.ts";
import { type Data, DataTable, Foreign, Table, type Value } from "../common/value.ts";
import { cloneVector, isVector } from "../math/vectors.ts";
import type { Call } from "./call.ts";
import { ArgumentError } from "./errors.ts";

type Reader<T> = (value: Value) => T;

/** A `Uint8Array` from TypeScript, which may stand for a list of numbers or for a binary string. */
export class ByteTable extends Table {
  constructor(readonly bytes: Uint8Array) {
    super();
  }

  get length(): number {
    return this.bytes.length;
  }

  at(index: number): Value {
    return this.bytes[index];
  }

  set(index: number, value: Data): void {
    this.bytes[index] = Number(value);
  }

  setField(name: string): void {
    throw new LovrError(`a Uint8Array cannot hold the field '${name}'`);
  }

  field(): Value {
    return undefined;
  }

  entries(): [] {
    return [];
  }
}

export function asTable(value: Value): Table {
  if (value instanceof Table) return value;
  throw new ArgumentError("a table", value);
}

export function asRecord<T>(value: Value, read: (table: Table) => T): T {
  return read(asTable(value));
}

/** Refuses a table with a field that is not one of these. */
export function withOnly(value: Value, names: readonly string[]): Table {
  const table = asTable(value);
  const stray = table.entries().find(([key]) => !names.includes(String(key)))?.[0];
  if (stray === undefined && table.length === 0) return table;
  const hint = stray === undefined
    ? " with numbered entries"
    : ` with '${stray}'${suggestion(String(stray), names)}`;
  throw new ArgumentError(`a table of ${names.join(", ")}`, table, hint);
}

export function emptyTable(): Table {
  return new DataTable();
}

export function maybe<T>(value: Value, read: Reader<T>): T | undefined {
  return value === undefined ? undefined : read(value);
}

/** Adds a step to the path of an `ArgumentError` on its way out of a table. */
function inside(error: unknown, key: string | number): unknown {
  if (error instanceof ArgumentError) {
    error.path = (typeof key === "number" ? `[${key}]` : `.${key}`) + error.path;
  }
  return error;
}

export function entry<T>(key: string | number, value: Value, read: Reader<T>): T {
  try {
    return read(value);
  } catch (error) {
    throw inside(error, key);
  }
}

export function field<T>(table: Table, name: string, read: Reader<T>): T {
  return entry(name, table.field(name), read);
}

export function asList<T>(value: Value, read: Reader<T>): T[] {
  const table = asTable(value);
  const list: T[] = [];
  for (let i = 0, length = table.length; i < length; i++) {
    list.push(entry(i + 1, table.at(i), read));
  }
  return list;
}

export function asDictionary<T>(value: Value, read: Reader<T>): Map<string, T> {
  const table = asTable(value);
  const dictionary = new Map<string, T>();
  // LuaJIT's length may count past a gap.
  for (let i = 0, { length } = table; i < length; i++) {
    const item = table.at(i);
    if (item !== undefined) dictionary.set(String(i + 1), entry(i + 1, item, read));
  }
  for (const [key, item] of table.entries()) dictionary.set(String(key), entry(key, item, read));
  return dictionary;
}

export function readRest<T>(call: Call, label: string, read: Reader<T>): T[] {
  const list: T[] = [];
  while (call.position < call.count) list.push(read(call.next(label)));
  return list;
}

export function asData(value: Value): Data {
  return copy(value, 0);
}

function copy(value: Value, depth: number): Data {
  if (value instanceof Foreign) throw new ArgumentError("plain data or an object", value);
  if (isVector(value)) return cloneVector(value);
  if (!(value instanceof Table)) return value;
  if (depth >= MAX_DATA_DEPTH) throw new TooDeep(value);
  const read = (item: Value): Data => copy(item, depth + 1);
  try {
    const fields = value.entries().map(([key, item]) => [key, entry(key, item, read)] as const);
    return new DataTable(asList(value, read), new Map(fields), value.shape);
  } catch (error) {
    if (error instanceof TooDeep) error.path = ""; // The path round a cycle is only noise.
    throw error;
  }
}

class TooDeep extends ArgumentError {
  constructor(table: Table) {
    super(`nested at most ${MAX_DATA_DEPTH} deep`, table, " that is deeper, or contains itself");
  }
}
