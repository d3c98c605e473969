/** Arithmetic, swizzles and indices: the methods of a value, and Lua's operators. */

import { check, LovrError } from "../../common/error.ts";
import {
  an,
  call,
  cast,
  commonType,
  expect,
  FLOATS,
  infix,
  INTEGERS,
  NUMBERS,
  refuse,
  typeOf,
  unify,
  valueOf,
} from "./operands.ts";
import type { Tracer } from "./trace.ts";
import { type Type, vector } from "./types.ts";
import { type Operand, ShaderValue } from "./value.ts";

/** Lua calls an operator only when one of its operands is a value. */
function tracerOf(...operands: Operand[]): Tracer {
  const value = operands.find((operand) => operand instanceof ShaderValue);
  return value?.tracer ?? refuse("a shader value", operands);
}

function arithmetic(symbol: string, operands: Operand[]): ShaderValue {
  const tracer = tracerOf(...operands), types = operands.map(typeOf);
  const matrix = types.find(({ form }) => form === "matrix");
  if (!matrix) {
    const type = commonType(operands, NUMBERS);
    // Both languages spread a scalar here, so it needs only the right kind.
    const sides = operands.map((side, i) => cast(tracer, side, vector(type.base!, types[i].size)));
    return tracer.compute(type, sides, infix(symbol));
  }
  if ("+-".includes(symbol)) {
    if (types[0] !== types[1]) refuse("two matrices of one size", operands);
    return tracer.compute(matrix, operands as ShaderValue[], infix(symbol));
  }
  const factor = symbol === "*" && types[1] === matrix ? 0 : 1;
  const sides = operands.map((side, i) =>
    i === factor ? expect(tracer, side, vector("float"), "the factor of a matrix") : side
  );
  return tracer.compute(matrix, sides as ShaderValue[], infix(symbol));
}

export function matrixProduct(tracer: Tracer, a: Operand, b: Operand): ShaderValue {
  const types = [a, b].map(typeOf), [left, right] = types;
  const agree = left.size === right.size && types.some(({ form }) => form === "matrix") &&
    types.every(({ form, base }) => base === "float" && form !== "array");
  if (!agree) refuse("a matrix, and a matrix or a float vector of its size", [a, b]);
  return tracer.compute(
    left.form === "vector" ? left : right,
    [a, b] as ShaderValue[],
    (backend, sides) => (backend === "glsl" ? infix("*") : call("mul"))(backend, sides),
  );
}

export const add = (a: Operand, b: Operand): ShaderValue => arithmetic("+", [a, b]);
export const sub = (a: Operand, b: Operand): ShaderValue => arithmetic("-", [a, b]);
export const div = (a: Operand, b: Operand): ShaderValue => arithmetic("/", [a, b]);

export function mul(a: Operand, b: Operand): ShaderValue {
  const types = [a, b].map(typeOf);
  const isProduct = types.some(({ form }) => form === "matrix") &&
    types.every(({ size }) => size > 1);
  return isProduct ? matrixProduct(tracerOf(a, b), a, b) : arithmetic("*", [a, b]);
}

/** As in Lua, it has the sign of the divisor. Neither language promises that for integers. */
export function mod(a: Operand, b: Operand): ShaderValue {
  const tracer = tracerOf(a, b), sides = unify(tracer, [a, b], NUMBERS), type = sides[0].of;
  return tracer.compute(type, sides, (_, [x, y]) => {
    if (type.base === "uint") return `(${x} % ${y})`;
    if (type.base === "float") return `(${x} - ${y} * floor(${x} / ${y}))`;
    const shifted = `(${x} - ${x} / ${y} * ${y} + ${y})`;
    return `(${shifted} - ${shifted} / ${y} * ${y})`;
  });
}

export function pow(a: Operand, b: Operand): ShaderValue {
  // A GPU's pow has no answer for a negative base, where Lua's has for a whole exponent.
  if (a instanceof ShaderValue && (b === 2 || b === 3 || b === 4)) {
    const [base] = unify(a.tracer, [a], FLOATS);
    return a.tracer.compute(base.of, new Array(b).fill(base), infix("*"));
  }
  const tracer = tracerOf(a, b), sides = unify(tracer, [a, b], FLOATS);
  return tracer.compute(sides[0].of, sides, call("pow"));
}

export function negate(a: ShaderValue): ShaderValue {
  if (a.of.form !== "matrix") commonType([a], NUMBERS);
  return a.tracer.compute(a.of, [a], (_, [code]) => `(-${code})`);
}

/** The letters in `xyzw`, for a swizzle or for the number of one component. */
function maskOf(type: Type, key: string | number): string {
  const letters = typeof key === "number" ? "xyzw"[key] ?? "?" : key;
  const set = ["xyzw", "rgba"].map((all) => all.slice(0, type.size))
    .find((all) => [...letters].every((letter) => all.includes(letter)));
  if (type.form !== "vector" || !set || letters.length === 0 || letters.length > 4) {
    throw new LovrError(
      `${an(type)} has no ${typeof key === "number" ? `index ${key}` : `'${key}'`}`,
    );
  }
  return [...letters].map((letter) => "xyzw"[set.indexOf(letter)]).join("");
}

export function get(value: ShaderValue, key: string | number | ShaderValue): ShaderValue {
  const { tracer, of: type } = value;
  if (typeof key === "string" || (typeof key === "number" && type.form === "vector")) {
    const mask = maskOf(type, key), part = vector(type.base!, mask.length);
    if (type.size === 1) return cast(tracer, value, part);
    return tracer.compute(part, [value], (_, [code]) => `${code}.${mask}`);
  }
  check(type.base && (type.item || type.size > 1), `${an(type)} cannot be indexed`);
  const index = valueOf(tracer, key, "int"), { constant = 0 } = index;
  check(
    index.of.form === "vector" && index.of.size === 1 && INTEGERS.includes(index.of.base!),
    `an index must be an int, got ${an(index.of)}`,
  );
  check(
    Number(constant) >= 0 && Number(constant) < type.size,
    `${an(type)} has no index ${constant}; they run from 0 to ${type.size - 1}`,
  );
  // As in HLSL, a matrix is a list of rows.
  const isTransposed = type.form === "matrix";
  return tracer.compute(
    type.item ?? vector(type.base),
    [value, index],
    (backend, [code, at]) =>
      `${isTransposed && backend === "glsl" ? `transpose(${code})` : code}[${at}]`,
  );
}

/** Changes a value in place: all of it, or the components that `mask` names. */
export function write(target: ShaderValue, mask: string, operand: Operand): void {
  const { tracer, of } = target, type = mask ? vector(of.base!, mask.length) : of;
  check(target.block, "a uniform or a constant cannot be changed; copy it with variable()");
  const spread = type.form === "vector" && typeOf(operand).size === 1;
  const wanted = spread ? vector(type.base!) : type;
  const value = cast(tracer, expect(tracer, operand, wanted, "the value"), type);
  tracer.use(target);
  tracer.use(value);
  target.isMutated = true;
  tracer.add({ is: "assign", target, mask: mask && of.size > 1 ? `.${mask}` : "", value });
}

export function set(target: ShaderValue, key: string | number, operand: Operand): void {
  const mask = maskOf(target.of, key);
  check(new Set(mask).size === mask.length, `'${key}' names a component twice`);
  write(target, mask, operand);
}

export function slot(value: ShaderValue, register: number): void {
  check(value.resource?.value === value, `only a texture, a sampler or a block has a slot`);
  value.resource.slot = register;
}
