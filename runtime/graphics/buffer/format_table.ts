/** Formats as a project writes them, and as it gets them back. */

import { alignUp } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { MAX_BUFFER_FIELDS } from "../../common/limits.ts";
import { type Data, DataTable, describe, Table, type Value } from "../../common/value.ts";
import {
  DATA_TYPES,
  type DataLayout,
  type DataType,
  extentOf,
  type Field,
  sizeOf,
  UNSIZED,
} from "./format.ts";

const LAYOUTS: DataLayout[] = ["packed", "std140", "std430"];

const ALIASES: Record<string, DataType> = {
  int: "i32",
  uint: "u32",
  float: "f32",
  color: "un8x4",
  index: "index32",
};
for (const size of [2, 3, 4] as const) {
  ALIASES[`vec${size}`] = `f32x${size}`;
  ALIASES[`ivec${size}`] = `i32x${size}`;
  ALIASES[`uvec${size}`] = `u32x${size}`;
}

/** A field before it has been given a place. */
interface Draft extends Partial<Pick<Field, "name" | "location" | "offset" | "stride">> {
  type: DataType | Draft[];
  length: number;
}

/** The data type with this name, which may be an alias, a plural, or end in `x1`. */
export function dataTypeNamed(name: string): DataType | undefined {
  const plain = name.replace(/(x1)?s?$/, "");
  if (Object.hasOwn(DATA_TYPES, plain)) return plain as DataType;
  return Object.hasOwn(ALIASES, plain) ? ALIASES[plain] : undefined;
}

/** The format of one item: its `length` is 0. Only its last field may be an unsized array. */
export function parseFormat(value: Value): Field {
  if (typeof value === "string") return parseFormat(new DataTable([value]));
  check(value instanceof Table, `the format must be a string or a table, got ${describe(value)}`);
  const layout = (value.field("layout") ?? "packed") as DataLayout;
  check(
    LAYOUTS.includes(layout),
    `the layout must be 'packed', 'std140' or 'std430', got ${describe(layout)}`,
  );
  const stride = sizeAt(value, "stride", "the format's stride") || undefined;
  const members = new Parser().members(value, true);
  const [{ name, location, offset, length, type }] = members;
  const isBare = members.length === 1 && typeof type === "string" && !name && !offset && !length &&
    location === undefined;
  // Measured as an array, since that is what a Buffer is.
  return {
    ...place({ type: isBare ? type : members, length: 1, stride }, layout).field,
    length: 0,
  };
}

class Parser {
  #count = 0;

  members(table: Table, outermost: boolean): Draft[] {
    check(table.length > 0, "a format needs at least one field");
    // A list of one field may be written without its braces, as in `{ 'x', 'float' }`.
    const first = table.at(0);
    const isOneField = typeof first === "string" && !dataTypeNamed(first.split(":")[0]) &&
      table.length > 1;
    const entries = isOneField
      ? [new DataTable([0, 1, 2].map((i) => table.at(i) as Data))]
      : Array.from({ length: table.length }, (_, i) => table.at(i));
    return entries.map((entry, i) => {
      const field = this.#field(entry);
      check(
        field.length !== UNSIZED || (outermost && i === entries.length - 1),
        "only the last field of a format may be an array without a length",
      );
      return field;
    });
  }

  #field(entry: Value): Draft {
    check(
      ++this.#count <= MAX_BUFFER_FIELDS,
      `a format may have ${MAX_BUFFER_FIELDS} fields; does this one contain itself?`,
    );
    if (typeof entry === "string") return { ...this.#type(entry, "a field"), length: 0 };
    check(entry instanceof Table, `a field must be a string or a table, got ${describe(entry)}`);
    const isUnnamed = entry.length === 1 && entry.field("type") === undefined;
    const name = entry.field("name") ?? (isUnnamed ? undefined : entry.at(0));
    check(
      name === undefined || typeof name === "string",
      `a field's name must be a string, got ${describe(name)}`,
    );
    const what = name ? `the field '${name}'` : "a field";
    const length = entry.field("length") ?? entry.at(2);
    const location = entry.field("location");
    const draft: Draft = {
      name,
      ...this.#type(entry.field("type") ?? entry.at(isUnnamed ? 0 : 1), what),
      length: typeof length === "number" && length < 0
        ? UNSIZED
        : checkSize(length, `the length of ${what}`) ?? 0,
      offset: sizeAt(entry, "offset", `the offset of ${what}`),
      stride: sizeAt(entry, "stride", `the stride of ${what}`) || undefined,
    };
    if (typeof location === "string") draft.name ??= location;
    else draft.location ??= checkSize(location, `the location of ${what}`);
    return draft;
  }

  /** A string may give a name or a location too, as in `vec2:VertexUV`. */
  #type(value: Value, what: string): Pick<Draft, "type" | "name" | "location"> {
    if (value instanceof Table) return { type: this.members(value, false) };
    check(
      typeof value === "string",
      `the type of ${what} must be a string or a table, got ${describe(value)}`,
    );
    const [typeName, label] = value.split(":");
    const type = dataTypeNamed(typeName);
    check(type, `'${typeName}' is not a DataType, such as 'float', 'vec3', 'mat4' or 'u16x2'`);
    if (!label) return { type };
    return /^\d+$/.test(label) ? { type, location: Number(label) } : { type, name: label };
  }
}

function sizeAt(table: Table, key: string, what: string): number | undefined {
  return checkSize(table.field(key), what);
}

function checkSize(value: Value, what: string): number | undefined {
  if (value === undefined) return undefined;
  if (typeof value === "number" && value >= 0 && value < 2 ** 32) return Math.floor(value);
  throw new LovrError(`${what} must be a number from 0 to 4294967295, got ${describe(value)}`);
}

/** Works out a field's stride and the offsets within it. */
function place(draft: Draft, layout: DataLayout): { field: Field; align: number } {
  const { name, location, length } = draft;
  const field: Field = { name, location, type: [], offset: 0, length, stride: 0 };
  let [size, align] = [0, 1];
  if (typeof draft.type === "string") {
    const info = DATA_TYPES[field.type = draft.type];
    [size, align] = [info.size, layout === "packed" ? info.packedAlign : info.align];
    if (draft.type.startsWith("mat")) {
      const side = Math.sqrt(info.components);
      const columnStride = layout === "std140" ? 16 : info.size / side;
      field.matrix = { columns: side, rows: side, columnStride, rowStride: 4 };
      size = columnStride * side;
    }
  } else {
    let next = 0;
    field.type = draft.type.map((part) => {
      const member = place(part, layout);
      member.field.offset = part.offset ?? alignUp(next, member.align);
      next = member.field.offset + sizeOf(member.field);
      align = Math.max(align, member.align);
      return member.field;
    });
    size = extentOf(field.type);
  }
  const isPadded = length !== 0 || typeof field.type !== "string" || field.matrix;
  if (isPadded && layout === "std140") align = 16;
  field.stride = draft.stride ?? (isPadded ? alignUp(size, align) : size);
  check(
    field.stride >= size,
    `a stride of ${field.stride} is less than the ${size} bytes it holds`,
  );
  return { field, align };
}

/** Fields as a project sees them, which `parseFormat` turns back into the same layout. */
export function describeFields(fields: Field[]): DataTable {
  return new DataTable(fields.map((original) => {
    const { name, type, offset, length, stride, location } = withPlainMatrix(original);
    const entry = {
      name,
      type: typeof type === "string" ? type : describeFields(type),
      offset,
      location,
      ...length === 0 ? {} : { length, stride },
    };
    return new DataTable([], new Map(Object.entries(entry).filter(([, v]) => v !== undefined)));
  }));
}

/** A matrix that no DataType describes, such as a std140 `mat2`, is an array of vectors. */
export function withPlainMatrix(field: Field): Field {
  if (!field.matrix) return field;
  const { columns, rows, columnStride, rowStride } = field.matrix;
  const { size } = DATA_TYPES[field.type as DataType];
  if (columns === rows && rowStride === 4 && columnStride * columns === size) return field;
  const vectors: Field = rowStride === 4
    ? { type: `f32x${rows}` as DataType, offset: 0, length: columns, stride: columnStride }
    : { type: `f32x${columns}` as DataType, offset: 0, length: rows, stride: rowStride };
  const { name, offset, length, stride } = field;
  if (length === 0) return { ...vectors, name, offset };
  return { name, offset, length, stride, type: [vectors] };
}
