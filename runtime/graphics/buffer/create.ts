/** `lovr.graphics.newBuffer` and `getBuffer`. */

import { check, LovrError } from "../../common/error.ts";
import { describe, Table, type Value } from "../../common/value.ts";
import { Blob } from "../../data/blob.ts";
import { isVector } from "../../math/vectors.ts";
import { Buffer, type Buffers, isOneItem } from "./buffer.ts";
import { type Field, sizeOf, UNSIZED } from "./format.ts";
import { dataTypeNamed, parseFormat } from "./format_table.ts";
import { countItems } from "./write.ts";

interface Graphics {
  readonly buffers: Buffers;
}

export function newRawBuffer({ buffers }: Graphics, contents: number | Blob): Buffer {
  if (typeof contents === "number") return new Buffer(buffers, contents);
  const buffer = new Buffer(buffers, contents.bytes.length);
  buffer.write(0, contents.bytes);
  return buffer;
}

/** Older projects give the format second, so the two may come either way round. */
export function newBuffer({ buffers }: Graphics, first: Value, second: Value): Buffer {
  const isSwapped = second !== undefined && !isFormat(first) && isFormat(second);
  const contents = isSwapped ? first : second;
  const format = parseFormat(isSwapped ? second : first);
  const last = typeof format.type === "string" ? undefined : format.type.at(-1);
  if (last?.length === UNSIZED) {
    const elements = contents instanceof Table ? contents.field(last.name ?? "") : contents;
    last.length = Math.max(lengthOf(last, elements, last.offset), 1);
    format.stride = last.offset + sizeOf(last);
  } else {
    format.length = lengthOf(format, contents, 0);
  }

  const blob = contents instanceof Blob ? contents : undefined;
  check(
    !blob || blob.bytes.length >= format.stride,
    `the Blob has ${blob?.bytes.length} bytes, and one item takes ${format.stride}`,
  );
  const buffer = new Buffer(buffers, blob?.bytes.length ?? sizeOf(format), format);
  try {
    if (blob) buffer.write(0, blob.bytes);
    else if (contents instanceof Table) buffer.setItems(contents, 1, 1);
    else if (isVector(contents)) buffer.setValues(contents, []);
  } catch (error) {
    buffer.retain().drop();
    throw error;
  }
  return buffer;
}

export function getRawBuffer(graphics: Graphics, contents: number | Blob): Buffer {
  return Object.assign(newRawBuffer(graphics, contents), { temporary: true });
}

export function getBuffer(graphics: Graphics, first: Value, second: Value): Buffer {
  return Object.assign(newBuffer(graphics, first, second), { temporary: true });
}

/** How many elements some contents call for, or 0 if they are one value and not a list. */
function lengthOf(field: Field, contents: Value, offset: number): number {
  if (contents instanceof Blob) return Math.floor((contents.bytes.length - offset) / field.stride);
  if (contents instanceof Table) {
    return isOneItem({ ...field, length: 1 }, contents) ? 0 : countItems(field, contents);
  }
  if (contents === undefined || isVector(contents)) return 0;
  if (typeof contents === "number" && contents >= 0) return Math.floor(contents);
  throw new LovrError(
    `the contents must be a length, a table, a vector or a Blob, got ${describe(contents)}`,
  );
}

/** Formats name types, and data holds no strings. */
function isFormat(value: Value): boolean {
  if (!(value instanceof Table)) return typeof value === "string";
  const first = value.at(0);
  if (!(first instanceof Table)) return typeof first === "string";
  const type = first.field("type");
  return typeof first.at(0) === "string" || typeof first.field("name") === "string" ||
    (typeof type === "string" && dataTypeNamed(type) !== undefined);
}
