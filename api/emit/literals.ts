/** Literals and defaults as a person would type them. */

import type { Language } from "../reference.ts";
import type { Kind, Literal } from "../schema.ts";

const NAMED: Record<number, Record<Language, string>> = {
  [Infinity]: { lua: "math.huge", typescript: "Infinity" },
  [-Infinity]: { lua: "-math.huge", typescript: "-Infinity" },
  [Math.PI / 2]: { lua: "math.pi / 2", typescript: "Math.PI / 2" },
  [Math.PI]: { lua: "math.pi", typescript: "Math.PI" },
  [2 * Math.PI]: { lua: "2 * math.pi", typescript: "2 * Math.PI" },
};

export function spellLiteral(value: Literal, language: Language): string {
  if (typeof value === "number") return NAMED[value]?.[language] ?? String(value);
  const json = JSON.stringify(value);
  if (typeof value === "boolean" || language === "typescript") return json;
  return `'${json.slice(1, -1).replaceAll("'", "\\'")}'`;
}

export function spellDefault(name: string, kind: Kind, language: Language): string | undefined {
  const fallback = kind.default;
  if (fallback === undefined) return undefined;
  const isHex = typeof fallback === "number" && (kind.kind === "color" || /color/i.test(name));
  return isHex ? `0x${fallback.toString(16).padStart(6, "0")}` : spellLiteral(fallback, language);
}

/** What an editor shows for a value. */
export function docWithDefault(name: string, kind: Kind, language: Language): string {
  const fallback = spellDefault(name, kind, language);
  return [kind.doc, fallback && `Default: \`${fallback}\`.`].filter(Boolean).join(" ");
}
