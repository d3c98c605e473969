/** The mathematical functions: the types that each takes, and its name in GLSL and HLSL. */

import type { LanguageModule as Language } from "./module.ts";
import {
  ANY,
  bare,
  BOOLS,
  call,
  expect,
  FLOATS,
  infix,
  INTEGERS,
  NUMBERS,
  refuse,
  typeOf,
  unify,
} from "./operands.ts";
import { matrixProduct } from "./operators.ts";
import { type Base, type Type, vector } from "./types.ts";
import type { Operand, ShaderValue, Spell } from "./value.ts";

type Intrinsic = (language: Language, ...operands: Operand[]) => ShaderValue;

/** `rule` gets the type that the operands have in common. */
function intrinsic(allowed: Base[], rule: (common: Type) => [Type, Spell]): Intrinsic {
  return ({ tracer }, ...operands) => {
    const values = unify(tracer, operands, allowed), [type, spell] = rule(values[0].of);
    return tracer.compute(type, values, spell);
  };
}

function each(allowed: Base[], spell: Spell): Intrinsic {
  return intrinsic(allowed, (type) => [type, spell]);
}

const floats = (glsl: string, hlsl = glsl): Intrinsic => each(FLOATS, call(glsl, hlsl));

/** For whole vectors, to which a scalar must not spread. */
function geometric(name: string, gives: "scalar" | "vector", size?: number): Intrinsic {
  const apply = intrinsic(
    FLOATS,
    (type) => [gives === "scalar" ? vector("float") : type, call(name)],
  );
  return (language, ...operands) => {
    const wanted = size ?? typeOf(operands[0]).size;
    if (operands.some((operand) => typeOf(operand).size !== wanted)) {
      refuse(size ? `two float${size}s` : "vectors of one size", operands);
    }
    return apply(language, ...operands);
  };
}

function derivative(glsl: string, hlsl: string): Intrinsic {
  const apply = floats(glsl, hlsl);
  return (language, operand) => (language.tracer.needStage("pixel"), apply(language, operand));
}

function comparison(symbol: string, glsl: string, allowed = NUMBERS): Intrinsic {
  return intrinsic(allowed, ({ size }) => [
    vector("bool", size),
    (backend, sides) =>
      (backend === "glsl" && size > 1 ? call(glsl) : infix(symbol))(backend, sides),
  ]);
}

/** GLSL has no logical operators for vectors. */
function logical(symbol: "&" | "|"): (language: Language, operands: Operand[]) => ShaderValue {
  const apply = intrinsic(BOOLS, (type) => [type, (backend, sides) => {
    if (backend === "hlsl" || type.size === 1) return infix(symbol + symbol)(backend, sides);
    return `${type.glsl}(${sides.map((side) => `uvec${type.size}(${side})`).join(` ${symbol} `)})`;
  }]);
  return (language, operands) =>
    operands.length > 1 ? apply(language, ...operands) : refuse("two or more bools", operands);
}

function reduction(name: string): Intrinsic {
  return intrinsic(BOOLS, ({ size }) => [vector("bool"), size > 1 ? call(name) : (_, [x]) => x]);
}

function ofMatrix(name: string, gives?: Type): (_: Language, m: ShaderValue) => ShaderValue {
  return ({ tracer }, matrix) => {
    if (matrix.of.form !== "matrix") refuse("a matrix", [matrix]);
    return tracer.compute(gives ?? matrix.of, [matrix], call(name));
  };
}

export const sin = floats("sin");
export const cos = floats("cos");
export const tan = floats("tan");
export const asin = floats("asin");
export const acos = floats("acos");
export const atan = floats("atan");
export const atan2 = floats("atan", "atan2");
export const sinh = floats("sinh");
export const cosh = floats("cosh");
export const tanh = floats("tanh");
export const radians = floats("radians");
export const degrees = floats("degrees");
export const exp = floats("exp");
export const exp2 = floats("exp2");
export const log = floats("log");
export const log2 = floats("log2");
export const pow = floats("pow");
export const sqrt = floats("sqrt");
export const rsqrt = floats("inversesqrt", "rsqrt");
export const rcp = each(FLOATS, (_, [x]) => `(1.0 / ${x})`);
export const floor = floats("floor");
export const ceil = floats("ceil");
export const round = floats("roundEven", "round");
export const trunc = floats("trunc");
export const frac = floats("fract", "frac");
export const fmod = each(FLOATS, (_, [x, y]) => `(${x} - ${y} * trunc(${x} / ${y}))`);
export const abs = each(["int", "float"], call("abs"));
export const min = each(NUMBERS, call("min"));
export const max = each(NUMBERS, call("max"));
export const clamp = each(NUMBERS, call("clamp"));
export const lerp = floats("mix", "lerp");
export const step = floats("step");
export const smoothstep = floats("smoothstep");

export const saturate = each(
  FLOATS,
  (backend, [x]) => backend === "glsl" ? `clamp(${bare(x)}, 0.0, 1.0)` : `saturate(${bare(x)})`,
);

/** HLSL's gives integers. */
export const sign = intrinsic(["int", "float"], (type) => [
  type,
  (backend, [x]) => backend === "glsl" ? `sign(${x})` : `((${type.hlsl})sign(${x}))`,
]);

export const dot = geometric("dot", "scalar");
export const length = geometric("length", "scalar");
export const distance = geometric("distance", "scalar");
export const cross = geometric("cross", "vector", 3);
export const normalize = geometric("normalize", "vector");
export const reflect = geometric("reflect", "vector");

export function refract({ tracer }: Language, ...[ray, normal, ratio]: Operand[]): ShaderValue {
  const [from] = unify(tracer, [ray], FLOATS);
  const others = [
    expect(tracer, normal, from.of, "the normal"),
    expect(tracer, ratio, vector("float"), "the ratio"),
  ];
  return tracer.compute(from.of, [from, ...others], call("refract"));
}

export const transpose = ofMatrix("transpose");
export const determinant = ofMatrix("determinant", vector("float"));
export const mul: Intrinsic = ({ tracer }, a, b) => matrixProduct(tracer, a, b);
export const transform_vec: Intrinsic = ({ tracer }, v, m) =>
  typeOf(m).form === "matrix" && typeOf(v).form === "vector" && typeOf(v).size === typeOf(m).size
    ? matrixProduct(tracer, m, v)
    : refuse("a vector, and a matrix of its size", [v, m]);

export const ddx = derivative("dFdx", "ddx");
export const ddy = derivative("dFdy", "ddy");
export const fwidth = derivative("fwidth", "fwidth");

export const less = comparison("<", "lessThan");
export const less_equal = comparison("<=", "lessThanEqual");
export const greater = comparison(">", "greaterThan");
export const greater_equal = comparison(">=", "greaterThanEqual");
export const equal = comparison("==", "equal", ANY);
export const not_equal = comparison("!=", "notEqual", ANY);
export const _and = logical("&");
export const _or = logical("|");
export const any = reduction("any");
export const all = reduction("all");

export const _not = intrinsic(BOOLS, (type) => [
  type,
  (backend, [x]) => backend === "glsl" && type.size > 1 ? `not(${x})` : `(!${x})`,
]);

export const bit_and = each(INTEGERS, infix("&"));
export const bit_or = each(INTEGERS, infix("|"));
export const bit_xor = each(INTEGERS, infix("^"));
export const shift_left = each(INTEGERS, infix("<<"));
export const shift_right = each(INTEGERS, infix(">>"));
