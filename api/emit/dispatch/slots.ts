/** The outermost types that a kind accepts: as a test for the runtime, and in words. */

import { allOverloads, asSingleValue, isOptional } from "../../overloads.ts";
import type { Kind, Variant } from "../../schema.ts";
import { spellLiteral } from "../literals.ts";
import { quote } from "../source_file.ts";
import type { Scope } from "./scope.ts";

const TYPE_BITS: Partial<Record<Kind["kind"], string[]>> = {
  number: ["NUMBER"],
  integer: ["NUMBER"],
  boolean: ["TRUE", "FALSE"],
  string: ["STRING"],
  bytes: ["STRING", "BYTES"],
  list: ["TABLE"],
  dictionary: ["TABLE"],
  record: ["TABLE"],
  callback: ["FUNCTION"],
  data: ["ANY"],
  opaque: ["ANY"],
};

/** The kinds at the leaves of any choices. */
function leaves(kind: Kind): Kind[] {
  const single = asSingleValue(kind);
  if (single.kind === "rest") return leaves(single.item);
  return "choices" in single ? single.choices.flatMap(leaves) : [single];
}

export function slot(scope: Scope, kind: Kind, allowNil: boolean): string {
  const bits = new Set(allowNil ? ["NIL"] : []);
  const classes: string[] = [];
  const values: string[] = [];
  for (const leaf of leaves(kind)) {
    if (leaf.kind === "enum") values.push(`${scope.enumReader(leaf.type)}.spellings`);
    else if (leaf.kind === "literal") {
      if (typeof leaf.value === "boolean") bits.add(String(leaf.value).toUpperCase());
      else values.push(`new Set<unknown>([${quote(leaf.value)}])`);
    } else if (leaf.kind === "object") {
      if (scope.catalog.object(leaf.type).vector) bits.add(leaf.type.toUpperCase());
      else classes.push(scope.runtimeClass(leaf.type));
    } else {
      const known = TYPE_BITS[leaf.kind];
      if (!known) throw new Error(`the kind ${leaf.kind} cannot be an argument here`);
      for (const bit of known) bits.add(bit);
    }
  }
  const parts = [[...bits].map((bit) => scope.reader(bit)).join(" | ") || "0"];
  if (classes.length + values.length > 0) parts.push(`[${classes.join(", ")}]`);
  if (values.length > 0) parts.push(`[${values.join(", ")}]`);
  return scope.constant("SLOT", `new ${scope.reader("Slot")}(${parts.join(", ")})`);
}

export function patterns(scope: Scope, variants: Variant[]): string {
  const lines = variants.flatMap((variant, index) =>
    allOverloads(variant.arguments).map((overload) => {
      const slots = overload.map(({ kind }) =>
        slot(scope, kind, isOptional(kind.kind === "rest" ? kind.item : kind))
      );
      const repeats = overload.at(-1)?.kind.kind === "rest" ? ", true" : "";
      return `  new ${scope.reader("Pattern")}(${index}, [${slots.join(", ")}]${repeats}),\n`;
    })
  );
  return scope.constant("VARIANTS", `new ${scope.reader("Variants")}([\n${lines.join("")}])`);
}

const NOUNS: Partial<Record<Kind["kind"], string>> = {
  integer: "number",
  bytes: "string",
  list: "table",
  dictionary: "table",
  record: "table",
  callback: "function",
};

/** Completes "must be …". */
export function inWords(kind: Kind): string {
  const phrases = new Set(
    leaves(kind).map((leaf) => {
      if (leaf.kind === "literal") return spellLiteral(leaf.value, "lua");
      const named = leaf.kind === "enum" || leaf.kind === "object";
      const noun = named ? leaf.type : NOUNS[leaf.kind] ?? leaf.kind;
      return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
    }),
  );
  return [...phrases].join(", ").replace(/, ([^,]*)$/, " or $1");
}
