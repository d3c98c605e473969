/** Writes plain data as a Lua chunk that returns it. */

import { identifier } from "./lua_types.ts";

const ESCAPES: Record<string, string> = { "\n": "\\n", '"': '\\"', "\\": "\\\\" };

export function emitLuaTable(data: object): string {
  return `return ${literal(data, "")}\n`;
}

function literal(value: unknown, indent: string): string {
  if (typeof value === "string") return quote(value);
  if (typeof value !== "object" || value === null) return String(value);
  const inner = `${indent}  `;
  const lines = Array.isArray(value)
    ? value.map((item) => literal(item, inner))
    : Object.entries(value).filter(([, field]) => field !== undefined)
      .map(([name, field]) => `${key(name)} = ${literal(field, inner)}`);
  return lines.length === 0 ? "{}" : `{\n${inner}${lines.join(`,\n${inner}`)}\n${indent}}`;
}

function key(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) && identifier(name) === name ? name : `[${quote(name)}]`;
}

function quote(text: string): string {
  const escape = (character: string): string =>
    ESCAPES[character] ?? `\\${String(character.charCodeAt(0)).padStart(3, "0")}`;
  return `"${text.replace(/["\\]|[^ -\uffff]/g, escape)}"`;
}
