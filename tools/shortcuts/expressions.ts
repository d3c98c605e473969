/** Writes terms as source text, for the languages that have infix arithmetic. */

import type { Form } from "./catalog.ts";
import type { Operation, Term } from "./terms.ts";

export interface Dialect {
  /** The word that declares a variable. */
  declare: string;
  argument(index: number, component?: number): string;
  choose(condition: string, then: string, otherwise: string): string;
  equals: string;
}

const INFIX: Partial<Record<Operation, string>> = { add: "+", sub: "-", mul: "*", div: "/" };

/** A variable for each argument. */
export function argumentName(index: number): string {
  return "abcdefgh"[index];
}

/**
 * Declarations that compute a form's values, and an expression for each value. Whatever reads an
 * argument is in the declarations, so storing one value cannot change the next.
 */
export function express(
  { values, result }: Form,
  dialect: Dialect,
): { lines: string[]; expressions: (string | undefined)[] } {
  const uses = new Map<Term, number>();
  const count = (term: Term): void => {
    uses.set(term, (uses.get(term) ?? 0) + 1);
    if (uses.get(term) === 1 && "inputs" in term) term.inputs.forEach(count);
  };
  for (const value of values) if (value) count(value);

  const lines: string[] = [];
  const names = new Map<Term, string>();
  const write = (term: Term, named = uses.get(term)! > 1): string => {
    if ("literal" in term) return String(term.literal);
    if (names.has(term)) return names.get(term)!;
    const text = "inputs" in term
      ? apply(term.operation, term.inputs.map((input) => write(input)), dialect)
      : dialect.argument(term.argument, term.component);
    if (!named || /^\w+$/.test(text)) return text;
    names.set(term, `t${names.size}`);
    lines.push(`${dialect.declare} ${names.get(term)} = ${text}`);
    return names.get(term)!;
  };
  const expressions = values.map((value) => value && write(value, result === "self" || undefined));
  return { lines, expressions };
}

function apply(operation: Operation, inputs: string[], { choose, equals }: Dialect): string {
  const [first, second, third] = inputs;
  if (operation in INFIX) return `(${first} ${INFIX[operation]} ${second})`;
  if (operation === "negate") return `(-${first})`;
  if (operation === "ifPositive") return `(${choose(`${first} > 0`, second, third)})`;
  if (operation === "ifZero") return `(${choose(`${first} ${equals} 0`, second, third)})`;
  return `${operation}(${first})`;
}
