/** Arithmetic on doubles, written down to be compiled. A term used twice is computed once. */

import { type Code, F64, I32, Op, type Signature } from "./encoding.ts";

/** What compiled code can call, in the order that it is numbered. */
export const IMPORTS = {
  general: { parameters: [I32], result: I32 },
  newUserdata: { parameters: [I32, I32, I32], result: I32 },
  rawGet: { parameters: [I32, I32], result: I32 },
  sin: { parameters: [F64], result: F64 },
  cos: { parameters: [F64], result: F64 },
} satisfies Record<string, Signature>;

export function call(name: keyof typeof IMPORTS): Code {
  return [Op.call, Object.keys(IMPORTS).indexOf(name)];
}

/** Code that turns its inputs, on the stack, into one double. */
export interface Term {
  readonly inputs: readonly Term[];
  readonly code: Code;
}

export type Binary = (a: Term, b: Term) => Term;

export function literal(value: number): Term {
  return { inputs: [], code: [Op.constF64, ...new Uint8Array(Float64Array.of(value).buffer)] };
}

export const ZERO = literal(0);
export const ONE = literal(1);
export const TWO = literal(2);

export const add: Binary = (a, b) => ({ inputs: [a, b], code: [Op.add] });
export const sub: Binary = (a, b) => ({ inputs: [a, b], code: [Op.subtract] });
export const mul: Binary = (a, b) => ({ inputs: [a, b], code: [Op.multiply] });
export const div: Binary = (a, b) => ({ inputs: [a, b], code: [Op.divide] });

export const negate = (a: Term): Term => ({ inputs: [a], code: [Op.negate] });
export const sqrt = (a: Term): Term => ({ inputs: [a], code: [Op.sqrt] });
export const sin = (a: Term): Term => ({ inputs: [a], code: call("sin") });
export const cos = (a: Term): Term => ({ inputs: [a], code: call("cos") });

/** A length to divide by: 1 in place of zero or NaN. */
export function orOne(length: Term): Term {
  return { inputs: [length, ONE, length, ZERO], code: [Op.greater, Op.select] };
}

/** Applies an operation to each pair of components. A single number pairs with them all. */
export function each(operation: Binary, a: Term[], b: Term[]): Term[] {
  return (a.length > b.length ? a : b).map((_, i) => operation(a[i] ?? a[0], b[i] ?? b[0]));
}

export function dot(a: Term[], b: Term[]): Term {
  return each(mul, a, b).reduce(add);
}

export function cross(a: Term[], b: Term[]): Term[] {
  return [[1, 2], [2, 0], [0, 1]].map(([i, j]) => sub(mul(a[i], b[j]), mul(a[j], b[i])));
}
