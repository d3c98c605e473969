/** Values whose shape the tables cannot fix, in a form that is the same for both languages. */

import { componentsOf, isVector, type Vector, vectorTypeOf } from "../math/vectors.ts";
import { LovrError } from "./error.ts";
import { LovrObject } from "./object.ts";

/** A Lua string that is not text, or bytes on their way to becoming a string. */
export class ByteString {
  constructor(readonly bytes: Uint8Array) {}

  toString(): string {
    return new TextDecoder().decode(this.bytes);
  }
}

/** Something of the project's that the runtime cannot look into, such as a function. */
export abstract class Foreign {
  /** Its type, as the project's language calls it. */
  abstract readonly type: string;
}

type Plain = undefined | boolean | number | string | ByteString | Vector | LovrObject;

export type Value = Plain | Table | Foreign;

/** A Lua table, or a TypeScript array, typed array or object. */
export abstract class Table {
  /** An array or an object, where the language tells them apart. */
  declare readonly shape?: "list" | "record";
  /** How many numbered entries it has. */
  abstract get length(): number;
  /** A numbered entry, counted from 0. */
  abstract at(index: number): Value;
  abstract field(name: string): Value;
  /** For the few functions that fill a table of the project's. */
  abstract set(index: number, value: Data): void;
  abstract setField(name: string, value: boolean | undefined): void;
  /** Every entry beyond the numbered ones. */
  abstract entries(): [key: string | number, value: Value][];

  /** Makes these its only numbered entries. */
  fill(items: readonly Data[]): this {
    for (let i = this.length - 1; i >= items.length; i--) this.set(i, undefined);
    items.forEach((item, i) => this.set(i, item));
    return this;
  }

  /** The same table, in a form that outlasts the call that it came in. */
  keep(): Table {
    return this;
  }

  /** Equal for two values that are one table of the project's, for as long as it is kept. */
  get identity(): unknown {
    return this;
  }

  /** The entry whose key is an object. */
  under(_key: LovrObject): Value {
    return undefined;
  }

  /** Calls one of its functions as a method, and gives the results. */
  callMethod(name: string, ..._parameters: Value[]): Value[] {
    throw new LovrError(`the table has no function '${name}'`);
  }
}

/** A value that owns all of its parts but the objects. */
export type Data = Plain | DataTable;

/** A table held by the runtime. Return one where a result has both numbered and named entries. */
export class DataTable extends Table {
  constructor(
    readonly items: Data[] = [],
    readonly fields: Map<string | number, Data> = new Map(),
    override readonly shape?: Table["shape"],
  ) {
    super();
  }

  static of(items: Data[], fields: Record<string, Data> = {}): DataTable {
    return new DataTable(items, new Map(Object.entries(fields)), "list");
  }

  get length(): number {
    return this.items.length;
  }

  at(index: number): Data {
    return this.items[index];
  }

  set(index: number, value: Data): void {
    this.items[index] = value;
  }

  setField(name: string, value: boolean | undefined): void {
    if (value === undefined) this.fields.delete(name);
    else this.fields.set(name, value);
  }

  field(name: string): Data {
    return this.fields.get(name);
  }

  entries(): [string | number, Data][] {
    return [...this.fields];
  }
}

/** The objects anywhere in some data, for a holder that must retain them. */
export function objectsIn(data: Data): LovrObject[] {
  if (data instanceof LovrObject) return [data];
  if (data instanceof DataTable) return [...data.items, ...data.fields.values()].flatMap(objectsIn);
  return [];
}

const QUOTED_LENGTH = 40;

/** Completes "got …" in an error message. */
export function describe(value: Value): string {
  if (value === undefined) return "nil";
  if (typeof value === "boolean") return String(value);
  if (typeof value === "number") return `the number ${value}`;
  if (typeof value === "string") {
    const cut = value.length > QUOTED_LENGTH ? `${value.slice(0, QUOTED_LENGTH)}…` : value;
    return `the string ${JSON.stringify(cut)}`;
  }
  if (value instanceof ByteString) return "a binary string";
  if (value instanceof Table) return "a table";
  if (isVector(value)) {
    const type = vectorTypeOf(value);
    const components = componentsOf(value).map((component) => Number(component.toPrecision(6)));
    return type === "Mat4" ? "a Mat4" : `the ${type} (${components.join(", ")})`;
  }
  return withArticle(value.type);
}

export function withArticle(noun: string): string {
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}
