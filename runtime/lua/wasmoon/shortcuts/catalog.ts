/**
 * The commonest calls on vectors, in their exact forms. Each mirrors a function of `runtime/math/`
 * operation for operation, and a property test holds the two to the same bits.
 */

import type { VectorName } from "../../vector_cells.ts";
import {
  add,
  type Binary,
  cos,
  cross,
  div,
  dot,
  each,
  mul,
  negate,
  ONE,
  orOne,
  sin,
  sqrt,
  sub,
  type Term,
  TWO,
  ZERO,
} from "./terms.ts";

/** `ignored` may be anything, and a letter is a string of that one letter. */
export type Parameter = VectorName | "number" | "ignored" | { letter: string };

export interface Form {
  parameters: Parameter[];
  /** A new vector, plain numbers, or the first argument with new components. */
  result: VectorName | "numbers" | "self";
  /** Receives the components of each vector and number among the parameters. */
  compute(...operands: Term[][]): Term[];
}

type Compute = Form["compute"];

const SIZES = { Vec2: 2, Vec3: 3, Vec4: 4, Quat: 4 };
const ARITHMETIC: Record<string, Binary> = { add, sub, mul, div };
const IDENTITY = Array.from({ length: 16 }, (_, i) => i % 5 === 0 ? ONE : ZERO);

function form(parameters: Parameter[], result: Form["result"], compute: Compute): Form {
  return { parameters, result, compute };
}

function numbers(count: number): Parameter[] {
  return new Array<Parameter>(count).fill("number");
}

/** The forms of a method that takes another vector, whole or as its numbers. */
function withVector(
  self: VectorName,
  other: keyof typeof SIZES,
  result: Form["result"],
  compute: Compute,
): Form[] {
  return [
    form([self, other], result, compute),
    form([self, ...numbers(SIZES[other])], result, (first, ...rest) => compute(first, rest.flat())),
  ];
}

const length = (v: Term[]): Term => sqrt(dot(v, v));

function rotate(q: Term[], v: Term[]): Term[] {
  const [x, y, z, w] = q;
  const axis = [x, y, z];
  const kept = [w, x, y, z].map((part) => mul(part, part)).reduce(sub);
  const along = each(mul, [mul(TWO, dot(axis, v))], axis);
  return each(
    add,
    each(add, each(mul, [kept], v), along),
    each(mul, [mul(TWO, w)], cross(axis, v)),
  );
}

function angleAxis([angle]: Term[], ...parts: Term[][]): Term[] {
  const half = div(angle, TWO);
  const axis = parts.flat();
  return [...each(mul, axis, [div(sin(half), orOne(length(axis)))]), cos(half)];
}

/** `m * (v, 1)`. */
function times(m: Term[], v: Term[]): Term[] {
  return [0, 1, 2, 3].map((row) => add(dot([m[row], m[4 + row], m[8 + row]], v), m[12 + row]));
}

function transformPoint(m: Term[], v: Term[]): Term[] {
  const [x, y, z, w] = times(m, v);
  return each(div, [x, y, z], [w]);
}

function constructors(type: VectorName, forms: [Parameter[], Compute][]): Record<string, Form[]> {
  const after = (prefix: Parameter[]): Form[] =>
    forms.map(([parameters, compute]) => form([...prefix, ...parameters], type, compute));
  // `vec3` is a table, which its `__call` receives first.
  return {
    [`lovr.math.${type.toLowerCase()}`]: after(["ignored"]),
    [`lovr.math.new${type}`]: after([]),
  };
}

function components(type: keyof typeof SIZES): Record<string, Form[]> {
  const letters = [..."xyzw"].slice(0, SIZES[type]);
  return {
    [`${type}.__index`]: letters.map((letter, i) =>
      form([type, { letter }], "numbers", (v) => [v[i]])
    ),
    [`${type}.__newindex`]: letters.map((letter, i) =>
      form([type, { letter }, "number"], "self", (v, [value]) => v.with(i, value))
    ),
  };
}

function plainVector(type: "Vec2" | "Vec3"): Record<string, Form[]> {
  const zero = new Array<Term>(SIZES[type]).fill(ZERO);
  const table: Record<string, Form[]> = {
    ...components(type),
    ...constructors(type, [[numbers(zero.length), (...parts) => parts.flat()], [[type], (v) => v], [
      [],
      () => zero,
    ]]),
    [`${type}:set`]: withVector(type, type, "self", (_, u) => u),
    [`${type}:unpack`]: [form([type], "numbers", (v) => v)],
    [`${type}:length`]: [form([type], "numbers", (v) => [length(v)])],
    [`${type}:dot`]: withVector(type, type, "numbers", (v, u) => [dot(v, u)]),
    [`${type}:distance`]: withVector(type, type, "numbers", (v, u) => [length(each(sub, v, u))]),
    [`${type}:normalize`]: [
      form([type], "self", (v) => each(mul, v, [div(ONE, orOne(length(v)))])),
    ],
    [`${type}.__unm`]: [form([type, "ignored"], type, (v) => v.map(negate))],
  };
  for (const [name, operation] of Object.entries(ARITHMETIC)) {
    const compute: Compute = (a, b) => each(operation, a, b);
    const pairs: Parameter[][] = [[type, type], [type, "number"], ["number", type]];
    table[`${type}.__${name}`] = pairs.map((pair) => form(pair, type, compute));
    table[`${type}:${name}`] = [
      ...withVector(type, type, "self", compute),
      form([type, "number"], "self", compute),
    ];
  }
  return table;
}

/** By the name of the function, or of the metamethod after a dot. */
export function shortcuts(): Record<string, Form[]> {
  return {
    ...plainVector("Vec2"),
    ...plainVector("Vec3"),
    "Vec3:cross": withVector("Vec3", "Vec3", "self", cross),
    ...components("Vec4"),
    ...components("Quat"),
    ...constructors("Quat", [[numbers(4), angleAxis], [["Quat"], (q) => q], [
      [],
      () => [ZERO, ZERO, ZERO, ONE],
    ]]),
    "Quat.__mul": [form(["Quat", "Vec3"], "Vec3", rotate)],
    "Quat:mul": [form(["Quat", "Vec3"], "Vec3", rotate)],
    ...constructors("Mat4", [[[], () => IDENTITY], [["Mat4"], (m) => m]]),
    "Mat4.__index": [],
    "Mat4.__mul": [form(["Mat4", "Vec3"], "Vec3", transformPoint)],
    "Mat4:mul": [form(["Mat4", "Vec3"], "Vec3", transformPoint)],
    "Mat4:translate": withVector(
      "Mat4",
      "Vec3",
      "self",
      (m, v) => [...m.slice(0, 12), ...times(m, v)],
    ),
    "Mat4:scale": withVector(
      "Mat4",
      "Vec3",
      "self",
      (m, v) => m.map((cell, i) => i < 12 ? mul(cell, v[i >> 2]) : cell),
    ),
  };
}
