/** Chooses among a function's variants by the outermost types of the arguments. */

import { LovrObject } from "../common/object.ts";
import { ByteString, Table, type Value } from "../common/value.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";
import type { TypeBinding } from "./binding.ts";
import { type Call, ScriptFunction } from "./call.ts";
import { ArgumentError } from "./errors.ts";
import { bytesToString } from "./strings.ts";
import { ByteTable } from "./tables.ts";
import { ValueType } from "./value_types.ts";

export const NIL = 1 << ValueType.Nil;
export const TRUE = 1 << ValueType.True;
export const FALSE = 1 << ValueType.False;
export const NUMBER = 1 << ValueType.Number;
export const STRING = 1 << ValueType.String;
export const BYTES = 1 << ValueType.Bytes;
export const TABLE = 1 << ValueType.Table | BYTES;
export const FUNCTION = 1 << ValueType.Function;
export const VEC2 = 1 << ValueType.Vec2;
export const VEC3 = 1 << ValueType.Vec3;
export const VEC4 = 1 << ValueType.Vec4;
export const QUAT = 1 << ValueType.Quat;
export const MAT4 = 1 << ValueType.Mat4;
export const ANY = -1;

export function typeOf(value: Value): ValueType {
  if (typeof value === "number") return ValueType.Number;
  if (typeof value === "object") {
    if (value instanceof Vec3) return ValueType.Vec3;
    if (value instanceof Quat) return ValueType.Quat;
    if (value instanceof Mat4) return ValueType.Mat4;
    if (value instanceof Table) {
      return value instanceof ByteTable ? ValueType.Bytes : ValueType.Table;
    }
    if (value instanceof Vec2) return ValueType.Vec2;
    if (value instanceof Vec4) return ValueType.Vec4;
    if (value instanceof ByteString) return ValueType.String;
    return value instanceof ScriptFunction ? ValueType.Function : ValueType.Other;
  }
  if (typeof value === "string") return ValueType.String;
  return value === undefined ? ValueType.Nil : value ? ValueType.True : ValueType.False;
}

/** Puts any value into a Call. */
export function store(call: Call, index: number, value: Value): void {
  call.types[index] = typeOf(value);
  if (typeof value === "number") call.numbers[index] = value;
  else call.values[index] = value;
}

/** What one argument may be. */
export class Slot {
  constructor(
    readonly types: number,
    /** Objects that fit besides. */
    readonly classes?: readonly TypeBinding["class"][],
    /** Strings and numbers that fit besides. */
    readonly values?: readonly { has(value: Value): boolean }[],
  ) {}

  fits(value: Value): boolean {
    if (this.types & 1 << typeOf(value)) return true;
    if (this.classes && value instanceof LovrObject) {
      return this.classes.some((type) => value instanceof type);
    }
    return this.values !== undefined && this.values.some((set) => set.has(value));
  }
}

/** One overload of a variant. With `repeats`, its last slot takes all further arguments. */
export class Pattern {
  /** How many slots must be given. */
  readonly required: number;

  constructor(readonly variant: number, readonly slots: readonly Slot[], readonly repeats = false) {
    const fixed = repeats ? slots.slice(0, -1) : slots;
    this.required = fixed.findLastIndex((slot) => !(slot.types & NIL)) + 1;
  }

  /** How many of the leading arguments fit. */
  reach(call: Call, count: number): number {
    const { slots } = this;
    const end = this.repeats ? count : Math.min(count, slots.length);
    let i = 0;
    while (i < end && slots[i < slots.length ? i : slots.length - 1].fits(call.at(i))) i++;
    return i;
  }
}

/** The types of this many arguments pack into one small integer. */
const MOST_PACKED = 7;
const REMEMBERED_BITS = 4;

export class Variants {
  /** Whether the arguments' types alone decide, so that the choice can be remembered. */
  readonly #byTypeAlone: boolean;
  readonly #signatures = new Int32Array(1 << REMEMBERED_BITS).fill(-1);
  readonly #choices = new Int32Array(1 << REMEMBERED_BITS);

  constructor(private readonly patterns: readonly Pattern[]) {
    this.#byTypeAlone = patterns.every(({ slots }) => slots.every((slot) => !slot.classes));
  }

  choose(call: Call): number {
    const { count, types } = call;
    if (!this.#byTypeAlone || count > MOST_PACKED) return this.#search(call);
    let signature = 0;
    for (let i = 0; i < count; i++) signature |= types[i] << 4 * i;
    const entry = Math.imul(signature, 0x9e3779b1) >>> 32 - REMEMBERED_BITS;
    if (this.#signatures[entry] !== signature) {
      this.#signatures[entry] = signature;
      this.#choices[entry] = this.#search(call);
    }
    return this.#choices[entry];
  }

  #search(call: Call): number {
    let count = call.count;
    while (count > 0 && call.types[count - 1] === ValueType.Nil) count--;
    for (const pattern of this.patterns) {
      if (count >= pattern.required && pattern.reach(call, count) === count) return pattern.variant;
    }
    return this.#closest(call, count).variant;
  }

  /**
   * The pattern that fits furthest. Of equals, one that has a slot for the misfit wins, because its
   * reader will object: a shorter one would ignore the argument.
   */
  #closest(call: Call, count: number): Pattern {
    const score = (pattern: Pattern): number => {
      const reach = pattern.reach(call, count);
      return 2 * reach + (reach < pattern.slots.length ? 1 : 0);
    };
    return this.patterns.reduce((best, pattern) => score(pattern) > score(best) ? pattern : best);
  }
}

export function asFitting(value: Value, slot: Slot, expected: string): Value {
  if (!slot.fits(value)) throw new ArgumentError(expected, value);
  return value instanceof ByteString ? bytesToString(value.bytes) : value;
}

/** Gives a value a name, so that `oneOf` can test it several times. */
export function select<T>(value: Value, read: (value: Value) => T): T {
  return read(value);
}
