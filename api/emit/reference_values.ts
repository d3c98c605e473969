/** How each kind is described to a reader: a short type, with any fields listed beneath it. */

import { asSingleValue, isOptional, readableOverloads } from "../overloads.ts";
import type { Language, Value } from "../reference.ts";
import type { Kind, Named } from "../schema.ts";
import { spellDefault, spellLiteral } from "./literals.ts";
import { type Direction, typeName, TypeWriter } from "./typescript_types.ts";

const IN_LUA: Partial<Record<Kind["kind"], string>> = {
  bytes: "string",
  pointer: "lightuserdata",
  data: "any",
  opaque: "any",
  points: "number[]",
};

export function describeValues(values: Named = {}, direction: Direction, self?: string): Value[] {
  return Object.entries(values).map(([name, kind]) =>
    describeValue(
      name,
      kind.kind === "self" && self ? { ...kind, kind: "object", type: self } : kind,
      direction,
    )
  );
}

export function describeValue(name: string, kind: Kind, direction: Direction): Value {
  const choices = spell(kind, direction, "lua");
  const [lua, typescript] = [choices, spell(kind, direction, "typescript")].map((types) =>
    types.join(" | ")
  );
  const [type, ...others] = new Set(choices.map(plainType));
  const plain = others.length > 0 ? "*" : type;
  const optional = direction === "in" ? isOptional(kind) : kind.optional;
  const callback = within(kind).find((part) => part.kind === "callback");
  return {
    name: kind.kind === "rest" && !kind.mostlyOne ? `...${name}` : name,
    type: plain,
    exactly: lua === plain && typescript === plain ? undefined : { lua, typescript },
    description: kind.doc && [kind.doc, limits(kind)].filter(Boolean).join(" "),
    default: defaultOf(name, kind, direction) ?? (optional ? "nil" : undefined),
    table: fieldsOf(kind, direction),
    arguments: callback &&
      readableOverloads(callback.arguments)[0].map(({ name, kind }) =>
        describeValue(name, kind, direction === "in" ? "out" : "in")
      ),
    returns: callback && describeValues(callback.returns, direction),
  };
}

/** Each type that the value may have. */
export function spell(given: Kind, direction: Direction, language: Language): string[] {
  const kind = direction === "in" ? asSingleValue(given) : given;
  const lua = language === "lua";
  switch (kind.kind) {
    case "enum":
    case "object":
      return [lua ? kind.type : typeName(kind.type)];
    case "literal":
      return [spellLiteral(kind.value, language)];
    case "rest":
      return spell(kind.item, direction, language);
    case "list": {
      const types = spell(kind.item, direction, language);
      return [types.length > 1 ? `(${types.join(" | ")})[]` : `${types[0]}[]`];
    }
    case "dictionary": {
      const item = spell(kind.item, direction, language).join(" | ");
      return [`${lua ? "table" : "Record"}<string, ${item}>`];
    }
    case "record":
      return [lua ? "table" : "object"];
    case "callback":
      return ["function"];
    case "oneOf":
    case "dynamic":
      return [...new Set(kind.choices.flatMap((choice) => spell(choice, direction, language)))];
    case "color":
      return ["number[]"];
    case "vector2":
    case "vector3":
    case "vector4":
    case "rotation":
    case "scale":
    case "transform":
      return spell(kind, "in", language).slice(0, 1);
    default:
      return lua
        ? [IN_LUA[kind.kind] ?? kind.kind]
        : new TypeWriter().type(kind, direction).split(" | ");
  }
}

/** In the few words that LÖVR's tables have for types. */
function plainType(type: string): string {
  if (/[\]>]$/.test(type)) return "table";
  if (type.startsWith("'")) return "string";
  if (/^(integer$|-?\d)/.test(type)) return "number";
  if (type === "true" || type === "false") return "boolean";
  return type === "any" ? "*" : type;
}

function limits(kind: Kind): string | undefined {
  if (kind.kind !== "number" && kind.kind !== "integer") return;
  const { min, max, doc = "" } = kind;
  // A doc that gives numbers has said it better, and a lone lower bound is rarely a surprise.
  if (min === undefined || max === undefined || max > 1024 || /\d/.test(doc)) return;
  return `From ${min} to ${max}.`;
}

function defaultOf(name: string, kind: Kind, direction: Direction): string | undefined {
  const isSwitch = kind.kind === "boolean" && direction === "in" && !kind.optional;
  return spellDefault(name, kind, "lua") ?? (isSwitch ? "false" : undefined);
}

/** The kind, or those that it is a choice or a collection of. */
function within(kind: Kind): Kind[] {
  if ("choices" in kind) return kind.choices.flatMap(within);
  return "item" in kind ? within(kind.item) : [kind];
}

function fieldsOf(kind: Kind, direction: Direction): Value[] | undefined {
  const records = within(kind).filter((part) => part.kind === "record");
  const fields: Named = Object.assign(
    {},
    ...records.map(({ items, fields }) => ({ ...items && { "[i]": items }, ...fields })),
  );
  return records.length > 0 ? describeValues(fields, direction) : undefined;
}
