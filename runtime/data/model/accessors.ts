/** Reads the numbers that an `Accessor` points at. */

import type { AttributeType } from "../../common/generated/enums.ts";
import type { Blob } from "../blob.ts";
import type { Accessor } from "./contents.ts";

export const ARRAYS = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  f32: Float32Array,
};

const LARGEST = { i8: 127, u8: 255, i16: 32767, u16: 65535, i32: 2 ** 31 - 1, u32: 2 ** 32 - 1 };

export type Numbers = InstanceType<typeof ARRAYS[AttributeType]>;

interface Source {
  readonly blobs: Blob[];
}

export function sizeOf(type: AttributeType): number {
  return ARRAYS[type].BYTES_PER_ELEMENT;
}

export function floatsAt(
  blob: number,
  offset: number,
  stride: number,
  components: number,
  count: number,
): Accessor {
  return { blob, offset, stride, type: "f32", components, count, normalized: false };
}

/** The same for two accessors of the same numbers. */
export function keyOf(accessor: Accessor | undefined): string {
  return accessor ? Object.values(accessor).join() : "";
}

/** The numbers as they are stored, with no gaps. Do not change them: they may be the Blob's own. */
export function readRaw({ blobs }: Source, accessor: Accessor): Numbers {
  const { offset, stride, type, components, count } = accessor;
  const Stored = ARRAYS[type], size = sizeOf(type);
  if (count === 0) return new Stored(0);
  const end = offset + (count - 1) * stride + components * size;
  let bytes = blobs[accessor.blob].bytes.subarray(offset, end);
  if (bytes.byteOffset % size !== 0) bytes = bytes.slice();
  const stored = new Stored(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.length / size);
  const step = stride / size;
  if (step === components) return stored;
  const packed = new Stored(count * components);
  for (let i = 0, at = 0; i < count; i++) {
    for (let c = 0; c < components; c++) packed[at++] = stored[i * step + c];
  }
  return packed;
}

/** The numbers that are meant. Do not change them either. */
export function readFloats(source: Source, accessor: Accessor): Float32Array {
  const raw = readRaw(source, accessor);
  if (accessor.type === "f32") return raw as Float32Array;
  const floats = new Float32Array(raw);
  if (!accessor.normalized) return floats;
  const largest = LARGEST[accessor.type];
  for (let i = 0; i < floats.length; i++) floats[i] = Math.max(floats[i] / largest, -1);
  return floats;
}

/** One element, as it is stored. */
export function readElement(source: Source, accessor: Accessor, index: number): number[] {
  const offset = accessor.offset + index * accessor.stride;
  return [...readRaw(source, { ...accessor, offset, count: 1 })];
}

export function largestOf(numbers: ArrayLike<number>): number {
  let largest = -Infinity;
  for (let i = 0; i < numbers.length; i++) if (numbers[i] > largest) largest = numbers[i];
  return largest;
}
