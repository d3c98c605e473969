/**
 * The commonest calls on vectors, in their exact forms. Crossing into a binding costs more than a
 * vector's arithmetic, so each language gets these compiled into its own code. A property test holds
 * every form to the same bits as the binding.
 */

import { VECTOR_SHAPES, type VectorName } from "../../runtime/lua/vector_cells.ts";
import * as formulas from "./formulas.ts";
import {
  add,
  type Binary,
  cross,
  div,
  dot,
  each,
  length,
  mul,
  negate,
  ONE,
  orOne,
  round,
  sub,
  type Term,
  ZERO,
} from "./terms.ts";

/** `ignored` may be anything, and a key is exactly that string or number. */
export type Parameter = VectorName | "number" | "ignored" | { key: string | number };

export interface Form {
  parameters: Parameter[];
  /** A new vector, plain numbers, or the first argument with new components. */
  result: VectorName | "numbers" | "self";
  /** A component that `self` keeps is `undefined`. */
  values: (Term | undefined)[];
}

/** A vector, or this many loose numbers, is one operand. */
type Operand = Parameter | number;
type Compute = (...operands: Term[][]) => Term[];
type Maker = [Operand[], Compute];
type Table = Record<string, Form[]>;

const { compose, UNIT } = formulas;
const ARITHMETIC: Record<string, Binary> = { add, sub, mul, div };
const same: Compute = (v) => v;

export function isVector(parameter: unknown): parameter is VectorName {
  return typeof parameter === "string" && parameter in VECTOR_SHAPES;
}

function form(operands: Operand[], result: Form["result"], compute: Compute): Form {
  const parameters: Parameter[] = [];
  const terms = operands.flatMap((operand): Term[][] => {
    if (typeof operand === "number") {
      return [Array.from({ length: operand }, () => ({ argument: parameters.push("number") - 1 }))];
    }
    const argument = parameters.push(operand) - 1;
    if (!isVector(operand)) return [];
    const { size } = VECTOR_SHAPES[operand];
    return [Array.from({ length: size }, (_, component) => ({ argument, component }))];
  });
  const values = compute(...terms)
    .map((term, i) => result === "self" && term === terms[0][i] ? undefined : term);
  return { parameters, result, values };
}

/** The forms of a method that takes another vector, whole or as its numbers. */
function withVector(
  self: VectorName,
  other: VectorName,
  result: Form["result"],
  compute: Compute,
  ...more: Operand[]
): Form[] {
  return [other, VECTOR_SHAPES[other].size]
    .map((operand) => form([self, operand, ...more], result, compute));
}

/** What every type has: its constructors, `set`, and its components by number and by letter. */
function basics(type: VectorName, makers: Maker[]): Table {
  const { size } = VECTOR_SHAPES[type];
  const positions = Array.from({ length: size }, (_, i) => i);
  const keys = [
    ...size > 4 ? [] : positions.map((i) => ({ key: "xyzw"[i], i })),
    ...positions.map((i) => ({ key: i + 1, i })),
  ];
  const making = (...prefix: Operand[]): Form[] =>
    makers.map(([operands, compute]) => form([...prefix, ...operands], type, compute));
  return {
    // `vec3` is a table, which its `__call` receives first.
    [`lovr.math.${type.toLowerCase()}`]: making("ignored"),
    [`lovr.math.new${type}`]: making(),
    [`${type}:set`]: makers.map(([operands, compute]) =>
      form([type, ...operands], "self", (_, ...rest) => compute(...rest))
    ),
    [`${type}.__index`]: keys.map(({ key, i }) => form([type, { key }], "numbers", (v) => [v[i]])),
    [`${type}.__newindex`]: keys.map(({ key, i }) =>
      form([type, { key }, 1], "self", (v, [value]) => v.with(i, value))
    ),
  };
}

function plainVector(type: "Vec2" | "Vec3" | "Vec4", ...makers: Maker[]): Table {
  const { size } = VECTOR_SHAPES[type];
  const filled = (term: Term): Term[] => new Array<Term>(size).fill(term);
  const lerp: Compute = (v, u, t) => each(add, each(mul, v, [sub(ONE, t[0])]), each(mul, u, t));
  const table: Table = {
    ...basics(type, [
      [[size], same],
      [[type], same],
      [[], () => filled(ZERO)],
      [[1], ([x]) => filled(x)],
      ...makers,
    ]),
    [`${type}:unpack`]: [form([type], "numbers", same)],
    [`${type}:length`]: [form([type], "numbers", (v) => [length(v)])],
    [`${type}:dot`]: withVector(type, type, "numbers", (v, u) => [dot(v, u)]),
    [`${type}:distance`]: withVector(type, type, "numbers", (v, u) => [length(each(sub, v, u))]),
    [`${type}:lerp`]: withVector(type, type, "self", lerp, 1),
    [`${type}:normalize`]: [
      form([type], "self", (v) => each(mul, v, [div(ONE, orOne(length(v)))])),
    ],
    [`${type}.__unm`]: [form([type, "ignored"], type, (v) => v.map(negate))],
    [`${type}.__len`]: [form([type, "ignored"], "numbers", (v) => [length(v)])],
  };
  for (const [name, operation] of Object.entries(ARITHMETIC)) {
    const compute: Compute = (a, b) => each(operation, a, b);
    const pairs: Operand[][] = [[type, type], [type, 1], [1, type]];
    table[`${type}.__${name}`] = pairs.map((pair) => form(pair, type, compute));
    table[`${type}:${name}`] = [
      ...withVector(type, type, "self", compute),
      form([type, 1], "self", compute),
    ];
  }
  return table;
}

function rotations(): Table {
  const turned = form(["Quat", "Vec3"], "Vec3", formulas.rotate);
  return {
    ...basics("Quat", [
      [[4], formulas.angleAxis],
      [[1, "Vec3"], (angle, axis) => formulas.angleAxis([...angle, ...axis])],
      [["Quat"], same],
      [[], () => formulas.UNROTATED],
    ]),
    "Quat.__mul": [turned, form(["Quat", "Quat"], "Quat", formulas.quatProduct)],
    "Quat:mul": [turned, form(["Quat", "Quat"], "self", formulas.quatProduct)],
    "Quat:conjugate": [form(["Quat"], "self", (q) => [...q.slice(0, 3).map(negate), q[3]])],
    "Quat:normalize": [form(["Quat"], "self", (q) => each(div, q, [orOne(length(q))]))],
    "Quat:direction": [form(["Quat"], "Vec3", formulas.direction)],
    "Vec3:rotate": [
      form(["Vec3", "Quat"], "self", (v, q) => formulas.rotate(q, v)),
      form(["Vec3", 4], "self", (v, turn) => formulas.rotate(formulas.rotation(turn), v)),
    ],
  };
}

function matrices(): Table {
  const onVectors = [
    form(["Mat4", "Vec3"], "Vec3", formulas.transformPoint),
    form(["Mat4", "Vec4"], "Vec4", formulas.times),
  ];
  const translate: Compute = (m, v) => [...m.slice(0, 12), ...formulas.times(m, v)];
  return {
    ...basics("Mat4", [
      [[], () => formulas.IDENTITY],
      [["Mat4"], same],
      [["Vec3", "Quat"], (position, q) => compose(position, UNIT, q)],
      [["Vec3", "Vec3", "Quat"], compose],
      [[3, 4], (position, turn) => compose(position, UNIT, formulas.angleAxis(turn).map(round))],
    ]),
    "Mat4.__mul": [...onVectors, form(["Mat4", "Mat4"], "Mat4", formulas.matrixProduct)],
    "Mat4:mul": [...onVectors, form(["Mat4", "Mat4"], "self", formulas.matrixProduct)],
    "Mat4:identity": [form(["Mat4"], "self", () => formulas.IDENTITY)],
    "Mat4:getPosition": [form(["Mat4"], "numbers", (m) => m.slice(12, 15))],
    "Mat4:translate": withVector("Mat4", "Vec3", "self", translate),
    "Mat4:rotate": [
      form(["Mat4", "Quat"], "self", formulas.rotateMatrix),
      form(["Mat4", 4], "self", (m, turn) => formulas.rotateMatrix(m, formulas.rotation(turn))),
    ],
    "Mat4:scale": [
      ...withVector("Mat4", "Vec3", "self", formulas.scaleMatrix),
      form(["Mat4", 1], "self", formulas.scaleMatrix),
    ],
    "Vec3:transform": [form(["Vec3", "Mat4"], "self", (v, m) => formulas.transformPoint(m, v))],
  };
}

/** By the name of the function, or of Lua's metamethod after a dot. */
export function shortcuts(): Table {
  return {
    ...plainVector("Vec2"),
    ...plainVector("Vec3", [["Quat"], formulas.direction], [["Mat4"], (m) => m.slice(12, 15)]),
    ...plainVector("Vec4"),
    "Vec3:cross": withVector("Vec3", "Vec3", "self", cross),
    ...rotations(),
    ...matrices(),
  };
}
