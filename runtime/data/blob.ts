import { viewOf } from "../common/bytes.ts";
import { LovrError } from "../common/error.ts";
import { MAX_RESULTS } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";
import { sharedMemory } from "../platform/collector.ts";

type Scalar = `${"Int" | "Uint"}${8 | 16 | 32}` | `Float${32 | 64}`;

export class Blob extends LovrObject {
  readonly type = "Blob";
  #view: DataView | undefined;

  /** Takes the bytes without copying them. */
  constructor(public bytes: Uint8Array, readonly name = "") {
    super();
  }

  override get byteSize(): number {
    return this.bytes.length;
  }

  /** Moves the bytes into memory that other threads can see. Older views keep the old memory. */
  share(): Uint8Array {
    if (!(this.bytes.buffer instanceof SharedArrayBuffer)) {
      const shared = new Uint8Array(sharedMemory(this.bytes.length));
      shared.set(this.bytes);
      this.bytes = shared;
      this.#view = undefined;
    }
    return this.bytes;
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

  setI8(offset: number, values: number[]): void {
    this.#write("setInt8", 1, offset, values);
  }

  setU8(offset: number, values: number[]): void {
    this.#write("setUint8", 1, offset, values);
  }

  setI16(offset: number, values: number[]): void {
    this.#write("setInt16", 2, offset, values);
  }

  setU16(offset: number, values: number[]): void {
    this.#write("setUint16", 2, offset, values);
  }

  setI32(offset: number, values: number[]): void {
    this.#write("setInt32", 4, offset, values);
  }

  setU32(offset: number, values: number[]): void {
    this.#write("setUint32", 4, offset, values);
  }

  setF32(offset: number, values: number[]): void {
    this.#write("setFloat32", 4, offset, values);
  }

  setF64(offset: number, values: number[]): void {
    this.#write("setFloat64", 8, offset, values);
  }

  #write(setter: `set${Scalar}`, stride: number, offset: number, values: number[]): void {
    this.#checkRange(offset, values.length * stride, "write");
    const view = this.#view ??= viewOf(this.bytes);
    values.forEach((value, i) => view[setter](offset + i * stride, value, true));
  }

  #read(getter: `get${Scalar}`, stride: number, offset: number, count: number): number[] {
    this.#checkRange(offset, count * stride);
    if (count > MAX_RESULTS) {
      throw new LovrError(`cannot return ${count} numbers at once; the limit is ${MAX_RESULTS}`);
    }
    const view = this.#view ??= viewOf(this.bytes);
    const numbers: number[] = [];
    for (let i = 0; i < count; i++) numbers.push(view[getter](offset + i * stride, true));
    return numbers;
  }

  #checkRange(offset: number, size: number, verb = "read"): void {
    if (offset + size <= this.bytes.length) return;
    throw new LovrError(
      `cannot ${verb} ${size} bytes at offset ${offset} of a Blob of ${this.bytes.length} bytes`,
    );
  }
}
