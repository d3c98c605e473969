import { viewOf } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import type { Table } from "../../common/value.ts";
import { Blob } from "../../data/blob.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Field } from "../buffer/format.ts";
import { readNumbers } from "../buffer/read.ts";
import { countItems, writeItems } from "../buffer/write.ts";

/** A Mesh's vertex Buffer, and with `cpu` storage the copy that is read and written in its place. */
export class Vertices {
  readonly format: Field;
  /** The format of a single vertex. */
  readonly item: Field;
  readonly copy: Uint8Array | undefined;
  #dirtyFrom = Infinity;
  #dirtyTo = 0;

  constructor(readonly buffer: Buffer, keepsCopy: boolean) {
    this.format = { ...buffer.format!, length: buffer.length };
    this.item = { ...this.format, length: 0 };
    this.copy = keepsCopy ? new Uint8Array(buffer.size) : undefined;
  }

  get count(): number {
    return this.format.length;
  }

  /** `index` counts from 1, here and below. */
  checkRange(index: number, count: number): void {
    if (index > this.count) {
      throw new LovrError(`there is no vertex ${index} in a Mesh of ${this.count}`);
    }
    if (index - 1 + count <= this.count) return;
    throw new LovrError(
      `${count} vertices from vertex ${index} go past the end of a Mesh of ${this.count}`,
    );
  }

  /** Do not change the result, which may be the copy itself. */
  read(index: number, count: number): Uint8Array {
    this.checkRange(index, count);
    const { stride } = this.format, offset = (index - 1) * stride, size = count * stride;
    return this.copy?.subarray(offset, offset + size) ?? this.buffer.read(offset, size);
  }

  write(index: number, bytes: Uint8Array): void {
    const offset = (index - 1) * this.format.stride;
    if (!this.copy) return this.buffer.write(offset, bytes);
    this.copy.set(bytes, offset);
    this.#dirtyFrom = Math.min(this.#dirtyFrom, offset);
    this.#dirtyTo = Math.max(this.#dirtyTo, offset + bytes.length);
  }

  /** Sends the GPU what has changed in the copy. */
  flush(): void {
    if (this.#dirtyTo === 0) return;
    this.buffer.write(this.#dirtyFrom, this.copy!.subarray(this.#dirtyFrom, this.#dirtyTo));
    this.#dirtyFrom = Infinity;
    this.#dirtyTo = 0;
  }

  /** Every number of each vertex, or only those of one field. */
  numbers(index: number, count: number, field = this.item): number[][] {
    const view = viewOf(this.read(index, count)), { stride } = this.format;
    const at = field === this.item ? 0 : field.offset;
    return Array.from({ length: count }, (_, i) => readNumbers(field, view, i * stride + at, []));
  }

  set(source: Table | Blob, index: number, count: number | undefined): void {
    const { format } = this, isBlob = source instanceof Blob;
    const available = isBlob
      ? Math.floor(source.bytes.length / format.stride)
      : countItems(format, source);
    count ??= Math.min(available, Math.max(this.count - index + 1, 0));
    this.checkRange(index, count);
    check(count <= available, `there are only ${available} vertices to copy, not ${count}`);
    if (isBlob) return this.write(index, source.bytes.subarray(0, count * format.stride));
    const bytes = new Uint8Array(count * format.stride);
    writeItems(format, source, 0, count, viewOf(bytes));
    this.write(index, bytes);
  }
}
