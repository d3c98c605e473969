import { type FunctionEntry, type Functions, rest } from "../../../schema.ts";
import { formula, from, operand, value } from "./values.ts";

const X = "A scalar or a vector.";
const Y = "Another of that size, or a scalar.";
const EACH = "One for each component.";
const TRUTHS = "A bool for each component.";

const unary = (summary: string): FunctionEntry => formula(summary, { x: X }, EACH);
const binary = (summary: string, result = EACH): FunctionEntry =>
  formula(summary, { a: X, b: Y }, result);
const pair = { a: "A vector.", b: "Another of that size." };

const several = (summary: string): FunctionEntry => ({
  summary,
  notes: "Unlike Lua's `and` and `or`, it computes every operand.",
  arguments: { conditions: rest(operand(), { doc: "Two or more bools, or vectors of them." }) },
  returns: { result: value(TRUTHS) },
});

const arithmetic: Functions = {
  abs: unary("Drops the sign."),
  sign: unary("Gives -1, 0 or 1, in the same type."),
  floor: unary("Rounds down."),
  ceil: unary("Rounds up."),
  round: unary("Rounds to the nearest whole number, and a half to the even one."),
  trunc: unary("Rounds toward zero."),
  frac: unary("Gives what is above the floor, from 0 up to 1."),
  fmod: binary("Gives the remainder of `a / b` with the sign of `a`, where `%` has that of `b`."),
  min: binary("Picks the smaller of two."),
  max: binary("Picks the larger of two."),
  clamp: formula(
    "Holds a value within a range.",
    { x: X, low: "The least.", high: "The most." },
    EACH,
  ),
  saturate: unary("Holds a value between 0 and 1."),
  lerp: formula("Blends between two values.", {
    a: "The value at 0.",
    b: "The value at 1.",
    t: "How far to go.",
  }, EACH),
  step: formula(
    "Gives 0 below an edge, and 1 from there on.",
    { edge: "Where it changes.", x: X },
    EACH,
  ),
  smoothstep: formula("Eases from 0 to 1 across a range.", {
    low: "Where it leaves 0.",
    high: "Where it reaches 1.",
    x: X,
  }, EACH),
  pow: formula(
    "Raises to a power.",
    { x: "The base, which must not be negative.", power: Y },
    EACH,
  ),
  sqrt: unary("Gives the square root."),
  rsqrt: unary("Gives one over the square root."),
  rcp: unary("Gives one over the value."),
  exp: unary("Raises e to this power."),
  exp2: unary("Raises 2 to this power."),
  log: unary("Gives the natural logarithm."),
  log2: unary("Gives the logarithm to base 2."),
  sin: unary("Gives the sine of an angle in radians."),
  cos: unary("Gives the cosine of an angle in radians."),
  tan: unary("Gives the tangent of an angle in radians."),
  asin: unary("Gives the angle with this sine, within a quarter turn of zero."),
  acos: unary("Gives the angle with this cosine, from 0 to pi."),
  atan: unary("Gives the angle with this tangent, within a quarter turn of zero."),
  atan2: formula("Gives the angle of a direction, from -pi to pi.", { y: X, x: Y }, EACH),
  sinh: unary("Gives the hyperbolic sine."),
  cosh: unary("Gives the hyperbolic cosine."),
  tanh: unary("Gives the hyperbolic tangent, which levels off at -1 and 1."),
  radians: unary("Turns degrees into radians."),
  degrees: unary("Turns radians into degrees."),
  bit_and: binary("Keeps the bits that both integers have."),
  bit_or: binary("Keeps the bits that either integer has."),
  bit_xor: binary("Keeps the bits that only one of two integers has."),
  shift_left: binary("Moves the bits of `a` up by `b` places."),
  shift_right: binary("Moves the bits of `a` down by `b` places, keeping an int's sign."),
  ddx: unary("In a pixel shader, tells how a value changes toward the next pixel on the right."),
  ddy: unary("In a pixel shader, tells how a value changes toward the next pixel down."),
  fwidth: unary(
    "In a pixel shader, tells how much a value changes across a pixel, to smooth an edge.",
  ),
};

const matrix = { matrix: value("A square matrix.") };

const geometry: Functions = {
  dot: formula("Sums the products of two vectors' components.", pair, "A float."),
  cross: formula("Gives the vector at right angles to two others.", {
    a: "A float3.",
    b: "Another.",
  }, "A float3."),
  length: formula("Measures a vector.", { v: "A vector." }, "A float."),
  distance: formula("Measures from one point to another.", pair, "A float."),
  normalize: formula(
    "Scales a vector to a length of 1.",
    { v: "A vector that is not zero." },
    "Its direction.",
  ),
  reflect: formula("Bounces a ray off a surface.", {
    ray: "The way it comes in.",
    normal: "Of length 1.",
  }, "The way it leaves."),
  refract: formula("Bends a ray through a surface.", {
    ray: "The way it comes in, of length 1.",
    normal: "Of length 1.",
    ratio: "The index of refraction before, over that after.",
  }, "The way it goes on, or zero if it cannot."),
  mul: formula("Multiplies by a matrix, as `*` does.", {
    a: "A matrix, or a vector as a row.",
    b: "A matrix, or a vector as a column.",
  }, "The product."),
  transform_vec: formula("Applies a matrix to a vector, as a `Mat4` applies to a `Vec4`.", {
    v: "A vector.",
    matrix: "A matrix of its size.",
  }, "The same as `matrix * v`."),
  transpose: {
    summary: "Swaps rows and columns.",
    arguments: matrix,
    returns: { result: value("A matrix.") },
  },
  determinant: {
    summary: "Tells how a matrix scales volumes, negative if it mirrors them.",
    arguments: matrix,
    returns: { result: value("A float.") },
  },
};

const logic: Functions = {
  less: binary("Tests `a < b` on the GPU.", TRUTHS),
  less_equal: binary("Tests `a <= b` on the GPU.", TRUTHS),
  greater: binary("Tests `a > b` on the GPU.", TRUTHS),
  greater_equal: binary("Tests `a >= b` on the GPU.", TRUTHS),
  equal: binary("Tests `a == b` on the GPU, where Lua's `==` would compare identities.", TRUTHS),
  not_equal: binary("Tests `a ~= b` on the GPU.", TRUTHS),
  _and: several("Is true where every condition is."),
  _or: several("Is true where any condition is."),
  _not: formula("Turns true to false, and false to true.", {
    condition: "A bool, or a vector of them.",
  }, TRUTHS),
  any: formula(
    "Tells whether some component is true.",
    { conditions: "A vector of bools." },
    "One bool.",
  ),
  all: formula(
    "Tells whether every component is true.",
    { conditions: "A vector of bools." },
    "One bool.",
  ),
};

export const intrinsics: Functions = {
  ...from("intrinsics", arithmetic, "Arithmetic"),
  ...from("intrinsics", geometry, "Geometry"),
  ...from("intrinsics", logic, "Comparisons"),
};
