/** Gives operands their types, and brings several to one. */

import { check, LovrError } from "../../common/error.ts";
import type { Tracer } from "./trace.ts";
import { type Base, listOf, type Type, vector } from "./types.ts";
import { type Operand, ShaderValue, type Spell } from "./value.ts";

export const FLOATS: Base[] = ["float"];
export const INTEGERS: Base[] = ["int", "uint"];
export const NUMBERS: Base[] = ["int", "uint", "float"];
export const BOOLS: Base[] = ["bool"];
export const ANY: Base[] = [...NUMBERS, "bool"];

/** A function call, by its name in GLSL and, where that differs, in HLSL. */
export function call(glsl: string, hlsl = glsl): Spell {
  return (backend, operands) => `${{ glsl, hlsl }[backend]}(${operands.map(bare).join(", ")})`;
}

export function infix(symbol: string): Spell {
  return (_, operands) => `(${operands.join(` ${symbol} `)})`;
}

/** Drops parentheses that enclose the whole of an expression. */
export function bare(code: string): string {
  let depth = 0;
  for (let i = 0; i < code.length - 1; i++) {
    depth += code[i] === "(" ? 1 : code[i] === ")" ? -1 : 0;
    if (depth === 0) return code;
  }
  return depth > 0 ? code.slice(1, -1) : code;
}

function holds(base: Base, number: number): boolean {
  if (base === "float") return Number.isFinite(Math.fround(number));
  return base === "int" ? number === (number | 0) : base === "uint" && number === number >>> 0;
}

export function literal(tracer: Tracer, base: Base, constant: number | boolean): ShaderValue {
  let text = String(constant);
  if (typeof constant === "number") {
    check(holds(base, constant), `the number ${constant} does not fit in ${an(vector(base))}`);
    if (base === "float" && !/[.e]/.test(text)) text += ".0";
    if (base === "uint") text += "u";
    if (constant < 0) text = `(${text})`;
  }
  return Object.assign(tracer.fixed(vector(base), () => text), { constant });
}

export function an({ name }: Type): string {
  return `${name.startsWith("i") ? "an" : "a"} ${name}`;
}

export function typeOf(operand: Operand): Type {
  if (operand instanceof ShaderValue) return operand.of;
  return vector(typeof operand === "number" ? "float" : "bool");
}

/** A number is a float, unless it can be of the `preferred` kind. */
export function valueOf(tracer: Tracer, operand: Operand, preferred: Base = "float"): ShaderValue {
  if (operand instanceof ShaderValue) return operand;
  if (typeof operand === "boolean") return literal(tracer, "bool", operand);
  return literal(tracer, holds(preferred, operand) ? preferred : "float", operand);
}

export function refuse(wanted: string, operands: Operand[]): never {
  throw new LovrError(`needs ${wanted}, got ${listOf(operands.map(typeOf))}`);
}

/** Converts each component, or repeats a scalar. */
export function cast(tracer: Tracer, operand: Operand, to: Type): ShaderValue {
  const value = valueOf(tracer, operand, to.base);
  if (value.of === to) return value;
  return tracer.compute(
    to,
    [value],
    (backend, [code]) => backend === "glsl" ? `${to.glsl}(${bare(code)})` : `((${to.hlsl})${code})`,
  );
}

/** As `cast`, but only where nothing is lost: an integer may become a float. */
export function expect(tracer: Tracer, operand: Operand, type: Type, what: string): ShaderValue {
  const value = valueOf(tracer, operand, type.base), { form, base, size } = value.of;
  const widens = form === "vector" && type.form === "vector" && size === type.size &&
    type.base === "float" && INTEGERS.includes(base!);
  check(value.of === type || widens, `${what} must be ${an(type)}, got ${an(value.of)}`);
  return cast(tracer, value, type);
}

const PLURALS: Record<Base, string> = {
  float: "floats",
  int: "ints",
  uint: "uints",
  bool: "bools",
};

/** The type of a component-wise result. A scalar goes with any size, and an integer with a float. */
export function commonType(operands: Operand[], allowed: Base[]): Type {
  const types = operands.map(typeOf);
  const sizes = new Set(types.map(({ size }) => size).filter((size) => size > 1));
  if (types.some(({ form }) => form !== "vector")) refuse("scalars or vectors", operands);
  if (sizes.size > 1) refuse("vectors of one size", operands);

  const fits = (base: Base, operand: Operand): boolean => {
    if (typeof operand === "number") return base === "float" || holds(base, operand);
    const own = typeOf(operand).base!;
    return own === base || (base === "float" && INTEGERS.includes(own));
  };
  const areNumbers = operands.every((operand) => typeof operand === "number");
  const candidates = areNumbers && allowed.includes("float") ? FLOATS : allowed;
  const base = candidates.find((base) => operands.every((operand) => fits(base, operand)));
  if (!base && allowed === ANY) refuse("all numbers or all bools", operands);
  if (!base) {
    refuse(
      allowed.includes("float") ? "numbers" : allowed.map((base) => PLURALS[base]).join(" or "),
      operands,
    );
  }
  const has = (wanted: Base): boolean =>
    operands.some((operand) => operand instanceof ShaderValue && operand.of.base === wanted);
  if (has("int") && has("uint") && !has("float")) refuse("integers of one signedness", operands);
  return vector(base, Math.max(1, ...sizes));
}

export function unify(tracer: Tracer, operands: Operand[], allowed: Base[]): ShaderValue[] {
  const type = commonType(operands, allowed);
  return operands.map((operand) => cast(tracer, operand, type));
}
