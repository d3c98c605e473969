/** A Mesh's vertex format, in today's form or that of LÖVR 0.15. */

import { alignUp } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { DataTable, describe, Table, type Value } from "../../common/value.ts";
import { DATA_TYPES, type DataType, type Field } from "../buffer/format.ts";
import { dataTypeNamed } from "../buffer/format_table.ts";

export interface MeshFormat {
  /** How tables are read and written. */
  fields: Field[];
  stride: number;
  /** For a format of LÖVR 0.15: each attribute as the project gave it. */
  legacy?: [name: string, type: string, components: number][];
}

export const DEFAULT_FORMAT = tableOf([
  ["VertexPosition", "vec3"],
  ["VertexNormal", "vec3"],
  ["VertexUV", "vec2"],
]);

export const DEFAULT_LEGACY_FORMAT = tableOf([
  ["lovrPosition", "float", 3],
  ["lovrNormal", "float", 3],
  ["lovrTexCoord", "float", 2],
]);

const LEGACY_NAMES = new Map([
  ["lovrPosition", "VertexPosition"],
  ["lovrNormal", "VertexNormal"],
  ["lovrTexCoord", "VertexUV"],
  ["lovrVertexColor", "VertexColor"],
  ["lovrTangent", "VertexTangent"],
]);

const LEGACY_SCALARS = new Map([
  ["byte", "i8"],
  ["ubyte", "u8"],
  ["short", "i16"],
  ["ushort", "u16"],
  ["int", "i32"],
  ["uint", "u32"],
  ["float", "f32"],
]);

function tableOf(rows: (string | number)[][]): DataTable {
  return new DataTable(rows.map((row) => new DataTable(row)));
}

/** What shaders call an attribute. */
export function shaderName(name: string): string {
  return LEGACY_NAMES.get(name) ?? name;
}

/** The fields as a shader reads them. In LÖVR 0.15, bytes arrive as fractions. */
export function shaderFields({ fields, legacy }: MeshFormat): Field[] {
  if (!legacy) return fields;
  const fractions: Partial<Record<DataType, DataType>> = { u8x4: "un8x4", i8x4: "sn8x4" };
  return fields.map((field) => ({
    ...field,
    name: shaderName(field.name!),
    type: fractions[field.type as DataType] ?? field.type,
  }));
}

export function parseMeshFormat(table: Table): MeshFormat {
  check(table.length > 0, "a Mesh's format needs at least one attribute");
  const fields: Field[] = [], legacy: MeshFormat["legacy"] = [];
  let next = 0, end = 0;
  for (let i = 0; i < table.length; i++) {
    const entry = withoutShorthand(table.at(i)), subject = `attribute ${i + 1}`;
    check(entry instanceof Table, `${subject} must be a table, got ${describe(entry)}`);
    const name = entry.field("name") ?? entry.at(0), given = entry.field("type") ?? entry.at(1);
    check(typeof name === "string", `${subject} needs a name, got ${describe(name)}`);
    check(typeof given === "string", `${subject} needs a type, got ${describe(given)}`);
    // In today's form a third entry is an offset, as `Mesh:getVertexFormat` gives it.
    const third = entry.at(2);
    const counted = typeof third === "number" && LEGACY_SCALARS.has(given);
    if (counted) legacy.push([name, given, third]);
    const type = counted ? legacyType(given, third, subject) : dataTypeNamed(given);
    check(type, `${subject} has the unknown type '${given}'`);
    const { size, packedAlign } = DATA_TYPES[type];
    const stated = byteCount(entry.field("offset") ?? (counted ? 0 : third), "offset");
    const offset = stated || alignUp(next, packedAlign);
    fields.push({ name, type, offset, length: 0, stride: size });
    end = Math.max(end, next = offset + size);
  }
  check(
    legacy.length === 0 || legacy.length === fields.length,
    "either every attribute has a component count, as in LÖVR 0.15, or none has",
  );
  const stride = byteCount(table.field("stride"), "stride") || alignUp(end, 4);
  return { fields, stride, legacy: legacy.length > 0 ? legacy : undefined };
}

/** `'vec2:VertexUV'` stands for `{ 'VertexUV', 'vec2' }`, as in a Buffer's format. */
function withoutShorthand(entry: Value): Value {
  return typeof entry === "string" && entry.includes(":")
    ? new DataTable(entry.split(":").reverse())
    : entry;
}

function byteCount(value: Value = 0, noun: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  throw new LovrError(`the ${noun} must be a whole number of bytes, got ${describe(value)}`);
}

function legacyType(name: string, components: number, subject: string): DataType {
  const scalar = LEGACY_SCALARS.get(name)!;
  const type = components === 1 ? scalar : `${scalar}x${components}`;
  check(type in DATA_TYPES, `${subject} cannot have ${components} of '${name}'; try 4`);
  return type as DataType;
}
