import { viewOf } from "../common/bytes.ts";
import { LovrError } from "../common/error.ts";
import { MAX_RESULTS } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";

type Getter = `get${"Int" | "Uint"}${8 | 16 | 32}` | `getFloat${32 | 64}`;

export class Blob extends LovrObject {
  readonly type = "Blob";
  #view: DataView | undefined;

  /** Takes the bytes without copying them. */
  constructor(readonly bytes: Uint8Array, readonly name = "") {
    super();
  }

  override get byteSize(): number {
    return this.bytes.length;
  }

  getName(): string {
    return this.name;
  }

  getSize(): number {
    return this.bytes.length;
  }

  getPointer(): Uint8Array {
    return this.bytes;
  }

  getString(offset: number, size = Math.max(this.bytes.length - offset, 0)): Uint8Array {
    this.#checkRange(offset, size);
    return this.bytes.subarray(offset, offset + size);
  }

  getI8(offset: number, count: number): number[] {
    return this.#read("getInt8", 1, offset, count);
  }

  getU8(offset: number, count: number): number[] {
    return this.#read("getUint8", 1, offset, count);
  }

  getI16(offset: number, count: number): number[] {
    return this.#read("getInt16", 2, offset, count);
  }

  getU16(offset: number, count: number): number[] {
    return this.#read("getUint16", 2, offset, count);
  }

  getI32(offset: number, count: number): number[] {
    return this.#read("getInt32", 4, offset, count);
  }

  getU32(offset: number, count: number): number[] {
    return this.#read("getUint32", 4, offset, count);
  }

  getF32(offset: number, count: number): number[] {
    return this.#read("getFloat32", 4, offset, count);
  }

  getF64(offset: number, count: number): number[] {
    return this.#read("getFloat64", 8, offset, count);
  }

  #read(getter: Getter, stride: number, offset: number, count: number): number[] {
    this.#checkRange(offset, count * stride);
    if (count > MAX_RESULTS) {
      throw new LovrError(`cannot return ${count} numbers at once; the limit is ${MAX_RESULTS}`);
    }
    const view = this.#view ??= viewOf(this.bytes);
    const numbers: number[] = [];
    for (let i = 0; i < count; i++) numbers.push(view[getter](offset + i * stride, true));
    return numbers;
  }

  #checkRange(offset: number, size: number): void {
    if (offset + size <= this.bytes.length) return;
    throw new LovrError(
      `cannot read ${size} bytes at offset ${offset} of a Blob of ${this.bytes.length} bytes`,
    );
  }
}
