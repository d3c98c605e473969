/** How values are arranged in the bytes of a Buffer, a Mesh's vertices or a shader's uniforms. */

import { DATA_TYPES, type DataType } from "./types.ts";

export { DATA_TYPES, type DataType };

export type DataLayout = "packed" | "std140" | "std430";

/** Where a matrix keeps its elements. Strides are in bytes. */
export interface MatrixShape {
  columns: number;
  rows: number;
  columnStride: number;
  rowStride: number;
}

/** The `length` of an array that takes up the rest of its buffer. */
export const UNSIZED = -1;

/**
 * A value, a struct, or an array of either. A whole format is one field too: its `length` counts
 * the items, and its `type` is one data type or the fields of an item.
 */
export interface Field {
  name?: string;
  type: DataType | Field[];
  /** Bytes from the start of the enclosing struct. */
  offset: number;
  /** How many elements, or 0 if it is not an array. */
  length: number;
  /** Bytes from one element to the next, or the size if it is not an array. */
  stride: number;
  /** Set on every matrix. One that is not square has the type of the square that would hold it. */
  matrix?: MatrixShape;
  /** The vertex attribute that it feeds, where that is given by number and not by name. */
  location?: number;
}

export function sizeOf(field: Field): number {
  return field.stride * Math.max(field.length, 1);
}

/** The fields of one item. A format of one data type is its own only field. */
export function fieldsOf(format: Field): Field[] {
  if (typeof format.type !== "string") return format.type;
  return [{ ...format, length: 0, stride: DATA_TYPES[format.type].size }];
}

/** Whether the bytes of one field mean the same in the other, wherever each starts. */
export function haveSameType(a: Field, b: Field): boolean {
  if (a.length !== b.length || a.stride !== b.stride) return false;
  const [first, second] = [a.type, b.type];
  if (typeof first === "string" || typeof second === "string") return first === second;
  return first.length === second.length &&
    first.every((field, i) => field.offset === second[i].offset && haveSameType(field, second[i]));
}

/** An array of arrays is an array of structs whose one field is an array without a name. */
export function isArrayOfArrays(members: Field[]): boolean {
  return members.length === 1 && !members[0].name && members[0].length !== 0;
}

/** Where the last field ends. An unsized array counts as one element. */
export function extentOf(fields: Field[]): number {
  return fields.reduce((end, field) => Math.max(end, field.offset + sizeOf(field)), 0);
}
