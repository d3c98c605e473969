/** The short forms of a call that follow an argument error. */

import { isOptional, type Overload, readableOverloads } from "../overloads.ts";
import type { Variant } from "../schema.ts";
import { spellLiteral } from "./literals.ts";

export function usageOf(variants: Variant[]): string[] {
  const forms = variants.flatMap((variant) => {
    const placed = Object.values(variant.arguments ?? {}).some(({ kind }) => kind === "transform");
    return readableOverloads(variant.arguments).map(spell).map((form) =>
      placed ? shortenTransform(form) : form
    );
  });
  return [...new Set(forms)];
}

function spell(overload: Overload): string {
  return overload.map(({ name, kind }) => {
    if (kind.kind === "rest") return `...${name}`;
    if (kind.kind === "literal") return spellLiteral(kind.value, "lua");
    const type = kind.kind === "object" ? `: ${kind.type}` : "";
    return name + (isOptional(kind) ? "?" : "") + type;
  }).join(", ").replace(/\b(\w*)(x|X)\??, \1(y|Y)\?, \1(z|Z)\?(?<!az\?|sz\?)/g, "$1$2, $1$3, $1$4");
}

/** Shapes have many arguments, and the rotation's spelling is rarely the question. */
function shortenTransform(form: string): string {
  return form
    .replace(/angle\?, ax\?, ay\?, az\?|rotation\?: Quat/, "rotation?")
    .replace("transform?: Mat4", "transform: Mat4");
}
