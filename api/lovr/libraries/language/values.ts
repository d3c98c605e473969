/** What the tables of the shader language share. */

import {
  boolean,
  type FunctionEntry,
  type Functions,
  implementedIn,
  type Kind,
  number,
  object,
  oneOf,
  underHeading,
} from "../../../schema.ts";

export const value = (doc: string): Kind => object("ShaderValue", { doc });

export function operand(doc?: string): Kind {
  return oneOf([object("ShaderValue"), number(), boolean()], doc ? { doc } : {});
}

/** A function from operands to one value. */
export function formula(
  summary: string,
  operands: Record<string, string>,
  result: string,
): FunctionEntry {
  return {
    summary,
    arguments: Object.fromEntries(
      Object.entries(operands).map(([name, doc]) => [name, operand(doc)]),
    ),
    returns: { result: value(result) },
  };
}

export function from(file: string, functions: Functions, heading?: string): Functions {
  const implemented = implementedIn(`libraries/language/${file}.ts`, functions);
  return heading ? underHeading(heading, implemented) : implemented;
}

const KINDS = {
  float: "float",
  int: "signed integer",
  uint: "unsigned integer",
  bool: "truth value",
};

/** The scalars and vectors of these kinds: each one's name, and what it is in words. */
export function vectorTypes(...bases: (keyof typeof KINDS)[]): [name: string, words: string][] {
  return bases.flatMap((base) =>
    ["one", "two", "three", "four"].map((count, i): [string, string] =>
      i === 0 ? [base, `one ${KINDS[base]}`] : [base + (i + 1), `${count} ${KINDS[base]}s`]
    )
  );
}

export function entries<T>(
  items: [string, string][],
  make: (name: string, words: string) => [string, T],
): Record<string, T> {
  return Object.fromEntries(items.map(([name, words]) => make(name, words)));
}
