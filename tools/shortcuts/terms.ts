/** Arithmetic on doubles, written down to be compiled. A term used twice is computed once. */

export type Operation =
  | "add"
  | "sub"
  | "mul"
  | "div"
  | "negate"
  | "sqrt"
  | "sin"
  | "cos"
  | "round"
  | "ifPositive"
  | "ifZero";

export type Term =
  | { readonly operation: Operation; readonly inputs: readonly Term[] }
  | { readonly literal: number }
  /** A number among the arguments, or one component of a vector. Both count from 0. */
  | { readonly argument: number; readonly component?: number };

export type Binary = (a: Term, b: Term) => Term;

export const ZERO: Term = { literal: 0 };
export const ONE: Term = { literal: 1 };
export const TWO: Term = { literal: 2 };

function operator<Inputs extends Term[]>(operation: Operation): (...inputs: Inputs) => Term {
  return (...inputs) => ({ operation, inputs });
}

export const add: Binary = (a, b) => operator("add")(a, b);
export const sub: Binary = (a, b) => operator("sub")(a, b);
export const mul: Binary = (a, b) => b === ONE ? a : operator("mul")(a, b);
export const div: Binary = (a, b) => operator("div")(a, b);

export const negate = (a: Term): Term => operator("negate")(a);
export const sqrt = (a: Term): Term => operator("sqrt")(a);
export const sin = (a: Term): Term => operator("sin")(a);
export const cos = (a: Term): Term => operator("cos")(a);
/** To single precision, as storing a component does. */
export const round = (a: Term): Term => operator("round")(a);

export const ifPositive = operator<[test: Term, then: Term, otherwise: Term]>("ifPositive");
export const ifZero = operator<[test: Term, then: Term, otherwise: Term]>("ifZero");

/** A length to divide by: 1 in place of zero or NaN. */
export function orOne(length: Term): Term {
  return ifPositive(length, length, ONE);
}

/** Applies an operation to each pair of components. A single number pairs with them all. */
export function each(operation: Binary, a: Term[], b: Term[]): Term[] {
  return (a.length > b.length ? a : b).map((_, i) => operation(a[i] ?? a[0], b[i] ?? b[0]));
}

export function dot(a: Term[], b: Term[]): Term {
  return each(mul, a, b).reduce(add);
}

export function length(v: Term[]): Term {
  return sqrt(dot(v, v));
}

export function cross(a: Term[], b: Term[]): Term[] {
  return [[1, 2], [2, 0], [0, 1]].map(([i, j]) => sub(mul(a[i], b[j]), mul(a[j], b[i])));
}
