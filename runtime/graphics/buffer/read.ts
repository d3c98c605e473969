/** Unpacks bytes into the tables that a project gets back. */

import { LovrError } from "../../common/error.ts";
import { MAX_RESULTS } from "../../common/limits.ts";
import { type Data, DataTable } from "../../common/value.ts";
import { DATA_TYPES, type Field, fieldsOf, isArrayOfArrays } from "./format.ts";
import { CODECS, componentCount, slotOf } from "./scalars.ts";

/** Appends every number of one element, in order. */
export function readNumbers(field: Field, view: DataView, at: number, into: number[]): number[] {
  if (typeof field.type === "string") {
    const info = DATA_TYPES[field.type];
    const count = componentCount(field, info);
    for (let i = 0; i < count; i++) into.push(CODECS[info.scalar].read(view, at, slotOf(field, i)));
    return into;
  }
  for (const member of field.type) {
    for (let i = 0; i < Math.max(member.length, 1); i++) {
      readNumbers(member, view, at + member.offset + i * member.stride, into);
    }
  }
  return into;
}

/** A list with a number or a list of numbers for each item, or a keyed table if it is nested. */
export function readItems(format: Field, view: DataView, count: number): DataTable {
  checkCount(format, count);
  const isFlat = typeof format.type !== "string" &&
    format.type.every(({ type, length }) => typeof type === "string" && length === 0);
  return new DataTable(Array.from({ length: count }, (_, i) => {
    const at = i * format.stride;
    if (!isFlat) return readElement(format, view, at);
    return new DataTable(readNumbers(format, view, at, []));
  }));
}

/** The results that LÖVR 0.18 gives: keyed structs, flat vectors, and a single item bare. */
export function readLike018(format: Field, view: DataView, count: number): Data[] {
  checkCount(format, count);
  if (format.length > 0) return [readArray(format, view, 0, count)];
  if (typeof format.type === "string") return readNumbers(format, view, 0, []);
  return [readElement(format, view, 0)];
}

function readArray(field: Field, view: DataView, at: number, count: number): DataTable {
  const items: Data[] = [];
  for (let i = 0; i < count; i++, at += field.stride) {
    if (typeof field.type === "string") readNumbers(field, view, at, items as number[]);
    else items.push(readElement(field, view, at));
  }
  return new DataTable(items);
}

function readElement(field: Field, view: DataView, at: number): Data {
  if (typeof field.type === "string") {
    const numbers = readNumbers(field, view, at, []);
    return numbers.length === 1 ? numbers[0] : new DataTable(numbers);
  }
  const struct = new DataTable();
  field.type.forEach((member, i) => {
    const start = at + member.offset;
    const value = member.length > 0
      ? readArray(member, view, start, member.length)
      : readElement(member, view, start);
    if (member.name) struct.fields.set(member.name, value);
    else if (i === struct.items.length) struct.items.push(value);
    else struct.fields.set(i + 1, value);
  });
  return isArrayOfArrays(field.type) ? struct.items[0] : struct;
}

function checkCount(format: Field, count: number): void {
  const numbersIn = (field: Field): number =>
    typeof field.type === "string"
      ? DATA_TYPES[field.type].components
      : fieldsOf(field).reduce((sum, part) => sum + numbersIn(part) * Math.max(part.length, 1), 0);
  const numbers = numbersIn(format) * count;
  if (numbers <= MAX_RESULTS) return;
  throw new LovrError(
    `cannot return ${numbers} numbers at once, as the limit is ${MAX_RESULTS}; ` +
      "read a part, or use a Readback's Blob",
  );
}
