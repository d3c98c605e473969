/** Packs a project's values into bytes, for Buffers, Meshes and uniforms alike. */

import { LovrError } from "../../common/error.ts";
import { describe, Table, type Value } from "../../common/value.ts";
import { isVector, Mat4, Vec2, Vec3, type Vec4, type Vector } from "../../math/vectors.ts";
import { DATA_TYPES, type DataType, type Field, isArrayOfArrays, sizeOf } from "./format.ts";
import { CODECS, componentCount, slotOf } from "./scalars.ts";

/** A value of the wrong kind. Its path grows as the error passes out through arrays and structs. */
class Mismatch extends LovrError {
  #path = "";

  constructor(private readonly wanted: string, private readonly got: string) {
    super();
  }

  within(step: string): this {
    this.#path = step + this.#path;
    this.message = `${this.#path} must be ${this.wanted}, got ${this.got}`;
    return this;
  }
}

function within(error: unknown, step: string): unknown {
  return error instanceof Mismatch ? error.within(step) : error;
}

/**
 * Writes a whole field, which starts at byte `at`: its own `offset` is not added. Members that a
 * struct's table leaves out become zero, and elements past the end of an array's table stay.
 */
export function writeValue(field: Field, value: Value, view: DataView, at: number): void {
  try {
    writeField(field, value, view, at);
  } catch (error) {
    throw within(error, field.name ?? "data");
  }
}

/** Writes `count` items of a format, from the table's entry `start` (counted from 0) onward. */
export function writeItems(
  format: Field,
  table: Table,
  start: number,
  count: number,
  view: DataView,
  at = 0,
): void {
  try {
    writeElements(format, table, start, count, view, at);
  } catch (error) {
    throw within(error, "data");
  }
}

/** How many items a table holds from its entry `start` on, if all are written like the first. */
export function countItems(format: Field, table: Table, start = 0): number {
  const left = table.length - start;
  return left <= 0 ? 0 : Math.floor(left / (skipElement(format, table, start) - start));
}

function skipElement(field: Field, table: Table, index: number): number {
  const entry = table.at(index);
  if (typeof field.type === "string") {
    return index + (typeof entry === "number" ? componentCount(field, DATA_TYPES[field.type]) : 1);
  }
  if (entry instanceof Table) return index + 1;
  for (const member of field.type) {
    const count = table.at(index) instanceof Table ? 0 : member.length;
    if (count === 0) index = skipElement(member, table, index);
    else index += count * (skipElement(member, table, index) - index);
  }
  return index;
}

function writeField(field: Field, value: Value, view: DataView, at: number): void {
  if (field.length === 0) return writeElement(field, value, view, at);
  if (!(value instanceof Table)) throw new Mismatch("a table of elements", describe(value));
  writeElements(field, value, 0, field.length, view, at);
}

/** Returns the index after the last entry that it used, as the next two do. */
function writeElements(
  field: Field,
  table: Table,
  index: number,
  count: number,
  view: DataView,
  at: number,
): number {
  const { length } = table;
  let i = 0;
  try {
    for (; i < count && index < length; i++) {
      index = takeElement(field, table, index, table.at(index), view, at + i * field.stride);
    }
  } catch (error) {
    throw within(error, `[${i + 1}]`);
  }
  return index;
}

/** An element is one entry of a table, or a run of entries that give its parts. */
function takeElement(
  field: Field,
  table: Table,
  index: number,
  entry: Value,
  view: DataView,
  at: number,
): number {
  if (typeof field.type === "string") {
    if (typeof entry === "number") return takeNumbers(field, table, index, entry, view, at);
  } else if (typeof entry === "number" || isVector(entry)) {
    return takeMembers(field.type, table, index, view, at, false);
  }
  writeElement(field, entry, view, at);
  return index + 1;
}

/** Members come in order while the numbered entries last, and then by name. */
function takeMembers(
  members: Field[],
  table: Table,
  index: number,
  view: DataView,
  at: number,
  byName: boolean,
): number {
  const { length } = table;
  let i = 0;
  try {
    for (; i < members.length; i++) {
      const member = members[i];
      const start = at + member.offset;
      if (index >= length) {
        writeNamed(
          member,
          byName && member.name ? table.field(member.name) : undefined,
          view,
          start,
        );
        continue;
      }
      const entry = table.at(index);
      if (member.length === 0) {
        index = takeElement(member, table, index, entry, view, start);
      } else if (entry instanceof Table) {
        writeField(member, entry, view, start);
        index++;
      } else {
        index = writeElements(member, table, index, member.length, view, start);
      }
    }
  } catch (error) {
    throw within(error, members[i].name ? `.${members[i].name}` : `[${i + 1}]`);
  }
  return index;
}

function writeNamed(member: Field, value: Value, view: DataView, at: number): void {
  if (value === undefined) {
    new Uint8Array(view.buffer, view.byteOffset + at, sizeOf(member)).fill(0);
  } else if (typeof value === "number" && typeof member.type === "string" && member.length === 0) {
    // One number fills a whole vector.
    const info = DATA_TYPES[member.type];
    const count = componentCount(member, info);
    for (let i = 0; i < count; i++) CODECS[info.scalar].write(view, at, slotOf(member, i), value);
  } else {
    writeField(member, value, view, at);
  }
}

function writeElement(field: Field, value: Value, view: DataView, at: number): void {
  const { type } = field;
  if (typeof type !== "string") {
    if (!(value instanceof Table)) throw new Mismatch("a table of fields", describe(value));
    if (isArrayOfArrays(type)) writeField(type[0], value, view, at);
    else takeMembers(type, value, 0, view, at, true);
  } else if (typeof value === "number" || typeof value === "boolean") {
    const info = DATA_TYPES[type];
    if (info.components > 1) throw new Mismatch(wantedFor(field), describe(value));
    CODECS[info.scalar].write(view, at, 0, Number(value));
  } else if (isVector(value)) {
    writeVector(field, value, view, at);
  } else if (value instanceof Table) {
    takeNumbers(field, value, 0, value.at(0), view, at);
  } else {
    throw new Mismatch(wantedFor(field), describe(value));
  }
}

function takeNumbers(
  field: Field,
  table: Table,
  index: number,
  first: Value,
  view: DataView,
  at: number,
): number {
  const info = DATA_TYPES[field.type as DataType];
  const { write } = CODECS[info.scalar];
  const count = componentCount(field, info);
  for (let i = 0; i < count; i++) {
    // As in LÖVR, a vector that is cut short ends in zeros.
    const entry = i === 0 ? first : table.at(index + i) ?? 0;
    if (typeof entry !== "number" && typeof entry !== "boolean") {
      throw new Mismatch(wantedFor(field), `${describe(entry)} for number ${i + 1}`);
    }
    write(view, at, slotOf(field, i), Number(entry));
  }
  return index + count;
}

function writeVector(field: Field, vector: Vector, view: DataView, at: number): void {
  const { matrix } = field;
  if (matrix && vector instanceof Mat4) {
    for (let column = 0; column < matrix.columns; column++) {
      for (let row = 0; row < matrix.rows; row++) {
        const place = at + column * matrix.columnStride + row * matrix.rowStride;
        view.setFloat32(place, vector.elements[column * 4 + row], true);
      }
    }
    return;
  }
  const info = DATA_TYPES[field.type as DataType];
  const size = vector instanceof Vec3 ? 3 : vector instanceof Vec2 ? 2 : 4;
  if (matrix || vector instanceof Mat4 || size !== info.components) {
    throw new Mismatch(wantedFor(field), describe(vector));
  }
  const { write } = CODECS[info.scalar];
  write(view, at, 0, vector.x);
  write(view, at, 1, vector.y);
  if (size > 2) write(view, at, 2, (vector as Vec3).z);
  if (size > 3) write(view, at, 3, (vector as Vec4).w);
}

function wantedFor(field: Field): string {
  const count = componentCount(field, DATA_TYPES[field.type as DataType]);
  return count === 1
    ? "a number"
    : `${count} numbers or a ${field.matrix ? "Mat4" : `Vec${count}`}`;
}
