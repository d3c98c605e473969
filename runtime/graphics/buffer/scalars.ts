/** Single numbers, to and from the bytes of each data type. */

import type { Field } from "./format.ts";
import type { Scalar, TypeInfo } from "./types.ts";

/** `at` is the start of the whole vector, and `i` is the component. */
interface Codec {
  write(view: DataView, at: number, i: number, value: number): void;
  read(view: DataView, at: number, i: number): number;
}

const snorm = (value: number, steps: number): number =>
  Math.round(Math.min(Math.max(value, -1), 1) * steps);
const unorm = (value: number, steps: number): number => snorm(Math.max(value, 0), steps);
const fraction = (steps: number, of: number): number => Math.fround(Math.max(steps / of, -1));

function writeTenBits(view: DataView, at: number, i: number, bits: number): void {
  const others = i === 0 ? 0 : view.getUint32(at, true);
  view.setUint32(at, others | (bits & 1023) << 10 * i, true);
}

export const CODECS: Record<Scalar, Codec> = {
  i8: { write: (v, at, i, x) => v.setInt8(at + i, x), read: (v, at, i) => v.getInt8(at + i) },
  u8: { write: (v, at, i, x) => v.setUint8(at + i, x), read: (v, at, i) => v.getUint8(at + i) },
  sn8: {
    write: (v, at, i, x) => v.setInt8(at + i, snorm(x, 127)),
    read: (v, at, i) => fraction(v.getInt8(at + i), 127),
  },
  un8: {
    write: (v, at, i, x) => v.setUint8(at + i, unorm(x, 255)),
    read: (v, at, i) => fraction(v.getUint8(at + i), 255),
  },
  sn10: {
    write: (v, at, i, x) => writeTenBits(v, at, i, snorm(x, 511)),
    read: (v, at, i) => fraction(v.getInt32(at, true) << 22 - 10 * i >> 22, 511),
  },
  un10: {
    write: (v, at, i, x) => writeTenBits(v, at, i, unorm(x, 1023)),
    read: (v, at, i) => fraction(v.getUint32(at, true) >>> 10 * i & 1023, 1023),
  },
  i16: {
    write: (v, at, i, x) => v.setInt16(at + 2 * i, x, true),
    read: (v, at, i) => v.getInt16(at + 2 * i, true),
  },
  u16: {
    write: (v, at, i, x) => v.setUint16(at + 2 * i, x, true),
    read: (v, at, i) => v.getUint16(at + 2 * i, true),
  },
  sn16: {
    write: (v, at, i, x) => v.setInt16(at + 2 * i, snorm(x, 32767), true),
    read: (v, at, i) => fraction(v.getInt16(at + 2 * i, true), 32767),
  },
  un16: {
    write: (v, at, i, x) => v.setUint16(at + 2 * i, unorm(x, 65535), true),
    read: (v, at, i) => fraction(v.getUint16(at + 2 * i, true), 65535),
  },
  f16: {
    write: (v, at, i, x) => v.setFloat16(at + 2 * i, x, true),
    read: (v, at, i) => v.getFloat16(at + 2 * i, true),
  },
  i32: {
    write: (v, at, i, x) => v.setInt32(at + 4 * i, x, true),
    read: (v, at, i) => v.getInt32(at + 4 * i, true),
  },
  u32: {
    write: (v, at, i, x) => v.setUint32(at + 4 * i, x, true),
    read: (v, at, i) => v.getUint32(at + 4 * i, true),
  },
  f32: {
    write: (v, at, i, x) => v.setFloat32(at + 4 * i, x, true),
    read: (v, at, i) => v.getFloat32(at + 4 * i, true),
  },
  index16: {
    write: (v, at, _, x) => v.setUint16(at, x - 1, true),
    read: (v, at) => v.getUint16(at, true) + 1,
  },
  index32: {
    write: (v, at, _, x) => v.setUint32(at, x - 1, true),
    read: (v, at) => v.getUint32(at, true) + 1,
  },
};

export function componentCount({ matrix }: Field, info: TypeInfo): number {
  return matrix ? matrix.columns * matrix.rows : info.components;
}

/** The `i` that a codec wants for a component. Those of a matrix run down each column in turn. */
export function slotOf({ matrix }: Field, component: number): number {
  if (!matrix) return component;
  const column = Math.floor(component / matrix.rows);
  return (column * matrix.columnStride + component % matrix.rows * matrix.rowStride) / 4;
}
