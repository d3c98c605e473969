import { alignUp, viewOf } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { MAX_BUFFER_BYTES } from "../../common/limits.ts";
import { LovrObject } from "../../common/object.ts";
import { type Data, DataTable, Table, type Value } from "../../common/value.ts";
import { Blob } from "../../data/blob.ts";
import type { Gpu } from "../gpu.ts";
import { type Downloads, Readback } from "../readback.ts";
import { type Field, fieldsOf } from "./format.ts";
import { describeFields } from "./format_table.ts";
import { readItems, readLike018 } from "./read.ts";
import { countItems, writeItems, writeValue } from "./write.ts";

const FILL_CHUNK = 2 ** 20;

/** What the Buffers of one run share. */
export class Buffers {
  /** Those with memory from `mapData` that has not been uploaded. */
  readonly mapped = new Set<Buffer>();

  /** With `like018`, results have the shapes of LÖVR 0.18 and not those of its documentation. */
  constructor(readonly gpu: Gpu, readonly downloads: Downloads, readonly like018: boolean) {}

  /** Call this before passes are submitted. */
  uploadMapped(): void {
    for (const buffer of this.mapped) buffer.uploadMapped();
  }
}

export class Buffer extends LovrObject {
  readonly type = "Buffer";
  readonly id: number;
  /** Padded to 16 bytes, as WGSL pads a block. */
  readonly handle: GPUBuffer;
  /** Whether it came from `getBuffer`. */
  temporary = false;
  #mappings: { offset: number; bytes: Uint8Array }[] = [];

  /** A format's `length` is 0 if the Buffer holds one value and not a list. It starts as zeros. */
  constructor(
    private readonly buffers: Buffers,
    readonly size: number,
    readonly format?: Field,
    label = "Buffer",
  ) {
    super();
    const { gpu } = buffers;
    const limit = Math.min(MAX_BUFFER_BYTES, gpu.limits.maxBufferSize);
    check(size > 0, "a Buffer cannot be empty");
    check(size <= limit, `a Buffer may take ${limit} bytes, and this would take ${size}`);
    const { VERTEX, INDEX, UNIFORM, STORAGE, INDIRECT, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const usage = VERTEX | INDEX | UNIFORM | STORAGE | INDIRECT | COPY_SRC | COPY_DST;
    this.id = gpu.nextId();
    this.handle = gpu.createBuffer(label, alignUp(size, 16), usage);
  }

  override get byteSize(): number {
    return this.size;
  }

  /** How many items it holds. */
  get length(): number {
    return this.format ? Math.max(this.format.length, 1) : 0;
  }

  protected override destroy(): void {
    this.buffers.mapped.delete(this);
    this.buffers.gpu.retire(this.handle);
  }

  getSize(): number {
    return this.size;
  }

  getLength(): number | undefined {
    return this.format && (this.buffers.like018 ? this.format.length : this.length);
  }

  getStride(): number | undefined {
    return this.format?.stride;
  }

  getFormat(): DataTable | undefined {
    if (!this.format) return undefined;
    const { type, length } = this.format;
    const isList = typeof type === "string" && length > 0;
    return describeFields(isList ? [this.format] : fieldsOf(this.format));
  }

  isTemporary(): boolean {
    return this.temporary;
  }

  getData(index: number, count = this.length - index + 1): Data[] {
    const { stride } = this.#requireFormat("read values from it");
    this.#checkItems(index, count);
    return this.#decode(this.read((index - 1) * stride, count * stride), count);
  }

  setItems(items: Value, index: number, start: number, count?: number): void {
    const table = items as Table;
    const format = this.#requireFormat("write a table to it");
    if (isOneItem(format, table)) return this.#setFirst(table, index);
    const isFlat = typeof format.type !== "string" && typeof table.at(start - 1) === "number";
    check(
      !(isFlat && this.buffers.like018),
      "each struct needs a table of its own, as in LÖVR 0.18; to give flat numbers, remove t.version",
    );
    const available = countItems(format, table, start - 1);
    count ??= Math.min(available, Math.max(this.length - index + 1, 0));
    this.#checkItems(index, count);
    check(count <= available, `the table has ${available} items from ${start} on, not ${count}`);
    check(
      available > 0 || table.length < start,
      "the table has too few numbers for even one item",
    );
    const bytes = new Uint8Array(count * format.stride);
    writeItems(format, table, start - 1, count, viewOf(bytes));
    this.write((index - 1) * format.stride, bytes);
  }

  setValues(first: Value, others: Value[]): void {
    const format = this.#requireFormat("write values to it");
    check(this.length === 1, `this Buffer has ${this.length} items, so it takes them in a table`);
    const isBare = others.length === 0 && typeof format.type === "string";
    this.#setFirst(isBare ? first : new DataTable([first, ...others] as Data[]), 1);
  }

  setBytes(source: Blob | Buffer, offset: number, sourceOffset: number, size?: number): void {
    const available = source.getSize();
    size ??= Math.max(Math.min(this.size - offset, available - sourceOffset), 0);
    checkRange("Buffer", this.size, offset, size);
    checkRange(`source ${source.type}`, available, sourceOffset, size);
    if (source instanceof Blob) {
      return this.write(offset, source.bytes.subarray(sourceOffset, sourceOffset + size));
    }
    // The GPU copies only whole words.
    if ((offset | sourceOffset | size) & 3) {
      return this.write(offset, source.read(sourceOffset, size));
    }
    const { gpu } = this.buffers;
    this.uploadMapped();
    source.uploadMapped();
    if (source !== this) {
      return gpu.encoder.copyBufferToBuffer(source.handle, sourceOffset, this.handle, offset, size);
    }
    const copy = this.#snapshot(sourceOffset, size);
    gpu.encoder.copyBufferToBuffer(copy, 0, this.handle, offset, size);
    gpu.retire(copy);
  }

  clear(offset: number, extent: number | undefined, value: number): void {
    check(offset % 4 === 0, `the offset must be a multiple of 4, not ${offset}`);
    check((extent ?? 0) % 4 === 0, `the extent must be a multiple of 4, not ${extent}`);
    checkRange("Buffer", this.size, offset, extent ?? 0);
    const size = alignUp(extent ?? this.size - offset, 4);
    const { gpu } = this.buffers;
    this.uploadMapped();
    if (value === 0) return gpu.encoder.clearBuffer(this.handle, offset, size);
    const words = new Uint32Array(Math.min(size, FILL_CHUNK) / 4).fill(value);
    for (let done = 0; done < size; done += FILL_CHUNK) {
      gpu.writeBuffer(this.handle, offset + done, words.subarray(0, (size - done) / 4));
    }
  }

  mapData(offset: number, extent = Math.max(this.size - offset, 0)): Uint8Array {
    checkRange("Buffer", this.size, offset, extent);
    const bytes = new Uint8Array(extent);
    this.#mappings.push({ offset, bytes });
    this.buffers.mapped.add(this);
    return bytes;
  }

  newReadback(offset: number, extent = Math.max(this.size - offset, 0)): Readback {
    checkRange("Buffer", this.size, offset, extent);
    const skip = offset % 4;
    const copy = this.#snapshot(offset - skip, alignUp(skip + extent, 4));
    return new Readback(this.buffers.downloads, copy, (padded) => {
      const bytes = padded.slice(skip, skip + extent);
      const { format } = this;
      const data = format && ((): Data[] => {
        check(
          offset % format.stride === 0 && extent >= format.stride,
          `the range that was read does not hold whole items of ${format.stride} bytes`,
        );
        // Projects for 0.18 read a lone counter bare, whether or not they name their version.
        if (format.length === 0 && typeof format.type === "string") {
          return readLike018(format, viewOf(bytes), 1);
        }
        return this.#decode(bytes, Math.floor(extent / format.stride));
      });
      return { blob: new Blob(bytes, "Readback"), data };
    });
  }

  /** Blocks until the GPU has done its work so far. */
  read(offset: number, size: number): Uint8Array {
    this.uploadMapped();
    return this.buffers.gpu.read(this.handle, offset, size);
  }

  /** Any range will do, but one that splits a word in use has to read that word back first. */
  write(offset: number, bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.uploadMapped();
    const [start, end] = [offset - offset % 4, offset + bytes.length];
    if (start !== offset || end % 4 !== 0) {
      const words = new Uint8Array(alignUp(end, 4) - start);
      if (start !== offset) words.set(this.read(start, 4));
      if (end % 4 !== 0 && end < this.size) {
        words.set(this.read(end - end % 4, 4), words.length - 4);
      }
      words.set(bytes, offset - start);
      bytes = words;
    }
    this.buffers.gpu.writeBuffer(this.handle, start, bytes);
  }

  uploadMapped(): void {
    if (!this.buffers.mapped.delete(this)) return;
    for (const { offset, bytes } of this.#mappings.splice(0)) this.write(offset, bytes);
  }

  #setFirst(value: Value, index: number): void {
    const format = this.format!;
    this.#checkItems(index, 1);
    const bytes = new Uint8Array(format.stride);
    writeValue({ ...format, length: 0 }, value, viewOf(bytes), 0);
    this.write((index - 1) * format.stride, bytes);
  }

  #decode(bytes: Uint8Array, count: number): Data[] {
    const [format, view] = [this.format!, viewOf(bytes)];
    return this.buffers.like018
      ? readLike018(format, view, count)
      : [readItems(format, view, count)];
  }

  #snapshot(offset: number, size: number): GPUBuffer {
    const { gpu } = this.buffers;
    this.uploadMapped();
    const usage = GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
    const copy = gpu.createBuffer("Buffer snapshot", size, usage);
    gpu.encoder.copyBufferToBuffer(this.handle, offset, copy, 0, size);
    return copy;
  }

  #requireFormat(purpose: string): Field {
    check(this.format, `this Buffer has no format, so there is no way to ${purpose}`);
    return this.format;
  }

  #checkItems(index: number, count: number): void {
    const { length } = this;
    if (index > length) throw new LovrError(`there is no item ${index} in a Buffer of ${length}`);
    if (index - 1 + count <= length) return;
    throw new LovrError(
      `${count} items from item ${index} go past the end of a Buffer of ${length}`,
    );
  }
}

function checkRange(what: string, size: number, offset: number, extent: number): void {
  if (offset >= size) {
    throw new LovrError(`offset ${offset} is past the end of the ${what}, which has ${size} bytes`);
  }
  if (offset + extent <= size) return;
  throw new LovrError(
    `${extent} bytes from offset ${offset} go past the end of the ${what}, which has ${size}`,
  );
}

/** Whether a table is itself an item, and not a list of items. */
export function isOneItem(format: Field, table: Table): boolean {
  const { type, length } = format;
  if (typeof type === "string") return false;
  const hasKeys = (item: Table): boolean =>
    type.some(({ name }) => name !== undefined && item.field(name) !== undefined);
  if (table.length === 0) return length === 0 || hasKeys(table);
  if (length > 0) return false;
  const first = table.at(0);
  if (table.length > 1 || !(first instanceof Table) || hasKeys(table)) return true;
  // One table within another is either the only item, or that item's first member.
  const startsPlainly = typeof type[0].type === "string" && type[0].length === 0;
  return !(startsPlainly || hasKeys(first));
}
