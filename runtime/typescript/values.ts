/** A TypeScript project's values, as the bindings read them. */

import type { ScriptFunction } from "../bindings/call.ts";
import { ByteTable } from "../bindings/tables.ts";
import { type Data, DataTable, Foreign, Table, type Value } from "../common/value.ts";
import type { LovrObject } from "../common/object.ts";
import { isVector } from "../math/vectors.ts";
import { Handle } from "./handles.ts";

type Fields = Record<string | number, unknown>;

/** Wraps a function. It is passed in, because calling one needs the rest of the bridge. */
type WrapFunction = (callable: (...parameters: unknown[]) => unknown) => ScriptFunction;

export function toValue(value: unknown, wrap: WrapFunction): Value {
  switch (typeof value) {
    case "number":
    case "string":
    case "boolean":
    case "undefined":
      return value;
    case "function":
      return wrap(value as (...parameters: unknown[]) => unknown);
    case "object":
      if (value === null) return undefined;
      if (isVector(value)) return value;
      if (value instanceof Handle) return Handle.objectOf(value);
      if (value instanceof Uint8Array) return new ByteTable(value);
      if (value instanceof Promise) return new Other("Promise", value);
      if (value instanceof Table || value instanceof Foreign) return value;
      return new ObjectTable(value as Fields, wrap);
    default:
      return new Other(typeof value, value);
  }
}

export class Other extends Foreign {
  constructor(readonly type: string, readonly original: unknown) {
    super();
  }
}

/** An array counts from 0. An object's numbered entries count from 1, as a Lua table's do. */
export class ObjectTable extends Table {
  override readonly shape: "list" | "record";
  readonly #first: number;

  constructor(readonly original: Fields, private readonly wrap: WrapFunction) {
    super();
    this.#first = Array.isArray(original) || ArrayBuffer.isView(original) ? 0 : 1;
    this.shape = this.#first === 0 ? "list" : "record";
  }

  get length(): number {
    if (this.#first === 0) return this.original.length as number ?? 0;
    let length = 0;
    while (this.original[length + 1] !== undefined) length++;
    return length;
  }

  at(index: number): Value {
    return toValue(this.original[index + this.#first], this.wrap);
  }

  set(index: number, value: Data): void {
    const { original } = this;
    if (value === undefined && Array.isArray(original) && index === original.length - 1) {
      return void original.pop();
    }
    original[index + this.#first] = value instanceof DataTable
      ? Object.assign([...value.items], Object.fromEntries(value.fields))
      : value;
  }

  setField(name: string, value: boolean | undefined): void {
    if (value === undefined) delete this.original[name];
    else this.original[name] = value;
  }

  /** What arrays and objects inherit from JavaScript, such as `length` and `filter`, is no field. */
  field(name: string): Value {
    const builtIn = this.#first === 0
      ? !Object.prototype.propertyIsEnumerable.call(this.original, name)
      : name in Object.prototype;
    return builtIn ? undefined : toValue(this.original[name], this.wrap);
  }

  override get identity(): object {
    return this.original;
  }

  override under(key: LovrObject): Value {
    const { original } = this;
    const found = original instanceof Map ? original.get(Handle.existing(key, "project")) : null;
    return toValue(found, this.wrap);
  }

  override callMethod(name: string, ...parameters: Value[]): Value[] {
    const method = this.original[name];
    if (typeof method !== "function") return super.callMethod(name);
    return this.wrap(method.bind(this.original)).invoke(
      parameters,
      (results) => Array.from({ length: results.count }, (_, i) => results.at(i)),
      true,
    );
  }

  entries(): [string | number, Value][] {
    const { length } = this;
    const all = this.original instanceof Map ? [...this.original] : Object.entries(this.original);
    return all.flatMap(([name, value]): [string | number, Value][] => {
      const key = /^(0|[1-9]\d*)$/.test(name) ? Number(name) : name;
      const numbered = typeof key === "number" && key >= this.#first && key < this.#first + length;
      return numbered || value === undefined || value === null
        ? []
        : [[key, toValue(value, this.wrap)]];
    });
  }
}
