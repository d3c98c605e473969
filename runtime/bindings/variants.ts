/** Chooses among a function's variants by the outermost types of the arguments. */

import { LovrObject } from "../common/object.ts";
import { ByteString, Table, type Value } from "../common/value.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../math/vectors.ts";
import type { TypeBinding } from "./binding.ts";
import { type Call, ScriptFunction } from "./call.ts";
import { ArgumentError } from "./errors.ts";
import { ByteTable } from "./tables.ts";

export const NIL = 1 << 0;
export const TRUE = 1 << 1;
export const FALSE = 1 << 2;
export const NUMBER = 1 << 3;
export const STRING = 1 << 4;
export const TABLE = 1 << 5;
export const BYTES = 1 << 6;
export const FUNCTION = 1 << 7;
export const VEC2 = 1 << 8;
export const VEC3 = 1 << 9;
export const VEC4 = 1 << 10;
export const QUAT = 1 << 11;
export const MAT4 = 1 << 12;
export const OTHER = 1 << 13;
export const ANY = (1 << 14) - 1;

function typeBits(value: Value): number {
  if (typeof value === "number") return NUMBER;
  if (typeof value === "object") {
    if (value instanceof Vec3) return VEC3;
    if (value instanceof Quat) return QUAT;
    if (value instanceof Mat4) return MAT4;
    if (value instanceof Table) return value instanceof ByteTable ? TABLE | BYTES : TABLE;
    if (value instanceof Vec2) return VEC2;
    if (value instanceof Vec4) return VEC4;
    if (value instanceof ByteString) return STRING;
    return value instanceof ScriptFunction ? FUNCTION : OTHER;
  }
  if (typeof value === "string") return STRING;
  return value === undefined ? NIL : value ? TRUE : FALSE;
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
    if (this.types & typeBits(value)) return true;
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
  reach(values: readonly Value[], count: number): number {
    const { slots } = this;
    const end = this.repeats ? count : Math.min(count, slots.length);
    let i = 0;
    while (i < end && slots[i < slots.length ? i : slots.length - 1].fits(values[i])) i++;
    return i;
  }
}

export function chooseVariant(call: Call, patterns: readonly Pattern[]): number {
  const { values } = call;
  let count = call.count;
  while (count > 0 && values[count - 1] === undefined) count--;
  for (let i = 0; i < patterns.length; i++) {
    const pattern = patterns[i];
    if (count >= pattern.required && pattern.reach(values, count) === count) return pattern.variant;
  }
  return closest(values, count, patterns).variant;
}

/**
 * The pattern that fits furthest. Of equals, one that has a slot for the misfit wins, because its
 * reader will object: a shorter one would ignore the argument.
 */
function closest(values: readonly Value[], count: number, patterns: readonly Pattern[]): Pattern {
  const score = (pattern: Pattern): number => {
    const reach = pattern.reach(values, count);
    return 2 * reach + (reach < pattern.slots.length ? 1 : 0);
  };
  return patterns.reduce((best, pattern) => score(pattern) > score(best) ? pattern : best);
}

export function asFitting(value: Value, slot: Slot, expected: string): Value {
  if (!slot.fits(value)) throw new ArgumentError(expected, value);
  return value;
}

/** Gives a value a name, so that `oneOf` can test it several times. */
export function select<T>(value: Value, read: (value: Value) => T): T {
  return read(value);
}
