/** Readers of single values. Each gives the canonical form or throws an `ArgumentError`. */

import { suggestion } from "../common/nearest.ts";
import { ByteString, type Value, withArticle } from "../common/value.ts";
import type { TypeBinding } from "./binding.ts";
import { ArgumentError } from "./errors.ts";
import { stringToBytes } from "./strings.ts";
import { ByteTable } from "./tables.ts";

const NUMERAL = /^\s*([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|0x[\da-f]+)\s*$/i;

export function asNumber(value: Value): number {
  return typeof value === "number" ? value : parseNumeral(value);
}

function parseNumeral(value: Value): number {
  if (typeof value === "string" && NUMERAL.test(value)) return Number(value);
  throw new ArgumentError("a number", value);
}

export function asFinite(value: Value): number {
  const number = asNumber(value);
  if (!Number.isFinite(number)) throw new ArgumentError("a finite number", number);
  return number;
}

export function asInteger(value: Value): number {
  return Math.trunc(asFinite(value)) + 0; // The sum turns -0 into 0.
}

export function within(number: number, min: number, max: number): number {
  if (number >= min && number <= max) return number;
  if (max === Infinity) throw new ArgumentError(`at least ${min}`, number);
  throw new ArgumentError(min === -Infinity ? `at most ${max}` : `from ${min} to ${max}`, number);
}

export function above(number: number, bound: number): number {
  if (!(number > bound)) throw new ArgumentError(`more than ${bound}`, number);
  return number;
}

export function asBoolean(value: Value): boolean {
  return value !== undefined && value !== false;
}

export function asString(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "number") return String(Number(value.toPrecision(14)));
  if (value instanceof ByteString) return value.toString();
  throw new ArgumentError("a string", value);
}

export function asBytes(value: Value): Uint8Array {
  if (value instanceof ByteString) return value.bytes;
  if (value instanceof ByteTable) return value.bytes.slice();
  return stringToBytes(asString(value));
}

export function asLiteral<const T extends Value>(value: Value, literal: T): T {
  if (value === literal || (literal === false && value === undefined)) return literal;
  throw new ArgumentError(typeof literal === "string" ? `'${literal}'` : String(literal), value);
}

export function asObject<T>(value: Value, type: TypeBinding<T>["class"], name: string): T {
  if (value instanceof type) return value as T;
  throw new ArgumentError(withArticle(name), value);
}

const MOST_LISTED = 12;

export class Enum<T extends string> {
  /** Every accepted spelling, and the value that it stands for. */
  readonly spellings: ReadonlyMap<Value, T>;

  constructor(
    private readonly name: string,
    private readonly values: readonly T[],
    aliases: Readonly<Record<string, T>> = {},
  ) {
    const own = values.map((value): [string, T] => [value, value]);
    this.spellings = new Map([...own, ...Object.entries(aliases)]);
  }

  read(value: Value): T {
    const known = this.spellings.get(value);
    if (known !== undefined) return known;
    const quoted = this.values.map((choice) => `'${choice}'`).join(", ");
    const listed = this.values.length > MOST_LISTED ? "" : ` (${quoted})`;
    const hint = typeof value === "string" ? suggestion(value, this.values) : "";
    throw new ArgumentError(withArticle(this.name) + listed, value, hint);
  }
}

export function refuse(expected: string, value: Value): never {
  throw new ArgumentError(expected, value);
}
