/** How a call is spelled in each language, for pages and for plain text alike. */

import type { Language, Value, Variant } from "../api/reference.ts";
import type { Entry } from "./directory.ts";

/** A stretch of a signature. A `type` may be linked. */
export type Piece = [role: "plain" | "name" | "parameter" | "type", text: string];

const IN_TYPESCRIPT: Record<string, string> = {
  "*": "unknown",
  table: "object",
  userdata: "object",
};

export function typeIn(language: Language, { type, exactly }: Value): string {
  if (exactly) return exactly[language];
  if (language === "lua") return type === "*" ? "any" : type;
  return Object.hasOwn(IN_TYPESCRIPT, type) ? IN_TYPESCRIPT[type] : type;
}

/** From the Lua expression that the tables give. */
export function literalIn(language: Language, lua: string): string {
  if (language === "lua") return lua;
  return lua.replace("math.pi", "Math.PI").replace("math.huge", "Infinity").replace(
    /^'([^'"]*)'$/,
    '"$1"',
  );
}

/** All of an entry's key before its own name, as in `Pass:`. */
export function prefixOf({ item: { key, name } }: Entry, language: Language = "lua"): string {
  const prefix = key.slice(0, key.length - name.length);
  return language === "lua" ? prefix : prefix.replace(":", ".");
}

export function signature(entry: Entry, variant: Variant, language: Language): Piece[] {
  const isCallback = entry.kind === "callback";
  const assigned = isCallback && language === "typescript";
  const tuple = language === "typescript" && variant.returns.length > 1;
  const results: Piece[] = variant.returns.length === 0 ? [] : [
    ["plain", `${assigned ? " " : " → "}${tuple ? "[" : ""}`],
    ...listOf(variant.returns, language),
    ["plain", tuple ? "]" : ""],
  ];
  return [
    ["plain", (isCallback && !assigned ? "function " : "") + prefixOf(entry, language)],
    ["name", entry.item.name],
    ["plain", assigned ? " = (" : "("],
    ...listOf(variant.arguments, language),
    ["plain", assigned ? `) =>${results.length > 0 ? "" : " {}"}` : ")"],
    ...results,
  ];
}

/** Types are given only where they are the API's own, since those tell the variants apart. */
function listOf(values: Value[], language: Language): Piece[] {
  return values.flatMap((value, i) => {
    const type = typeIn(language, value);
    const pieces: Piece[] = [["plain", i > 0 ? ", " : ""]];
    if (/^('.*'|true|false)$/.test(typeIn("lua", value)) && !type.includes("|")) {
      return [...pieces, ["parameter", type]];
    }
    pieces.push(["parameter", value.name], ["plain", value.default === undefined ? "" : "?"]);
    return /^[A-Z]\w*$/.test(value.type) ? [...pieces, ["plain", ": "], ["type", type]] : pieces;
  });
}
