/** Data as bytes. An object stands as its place in a list that travels apart, through the hub. */

import { LovrObject } from "../common/object.ts";
import { ByteString, type Data, DataTable } from "../common/value.ts";
import {
  componentsOf,
  isVector,
  Mat4,
  Quat,
  Vec2,
  Vec3,
  Vec4,
  vectorTypeOf,
} from "../math/vectors.ts";

const [NIL, TRUE, FALSE, NUMBER, ASCII, UTF16, BYTES, TABLE, OBJECT, FIRST_VECTOR] = Array(10)
  .keys();

const VECTORS = [Vec2, Vec3, Vec4, Quat, Mat4];
const VECTOR_NAMES = ["Vec2", "Vec3", "Vec4", "Quat", "Mat4"];
const VECTOR_SIZES = [2, 3, 4, 4, 16];
const SHAPES = [undefined, "list", "record"] as const;

/** A message starts with the hub's ticket for its objects, or 0. */
const TICKET_SIZE = 4;
const KEPT_CAPACITY = 1 << 16;
const CHUNK = 8192;

export class Encoder {
  private readonly objects: LovrObject[] = [];
  #bytes = new Uint8Array(KEPT_CAPACITY);
  #view = new DataView(this.#bytes.buffer);
  #at = 0;

  /** The bytes last until the next call. `deposit` is asked for a ticket if there are objects. */
  encode(data: Data, deposit: (objects: LovrObject[]) => number): Uint8Array {
    if (this.#bytes.length > KEPT_CAPACITY) this.#resize(KEPT_CAPACITY);
    this.#at = TICKET_SIZE;
    this.#write(data);
    this.#view.setUint32(0, this.objects.length > 0 ? deposit(this.objects.splice(0)) : 0, true);
    return this.#bytes.subarray(0, this.#at);
  }

  #resize(capacity: number): void {
    const old = this.#bytes;
    this.#bytes = new Uint8Array(capacity);
    this.#bytes.set(old.subarray(0, capacity));
    this.#view = new DataView(this.#bytes.buffer);
  }

  /** Writes the tag, and gives the place of `size` more bytes. */
  #start(tag: number, size = 0): number {
    const at = this.#at;
    this.#at += 1 + size;
    if (this.#at > this.#bytes.length) this.#resize(2 * this.#at);
    this.#bytes[at] = tag;
    return at + 1;
  }

  #counted(tag: number, count: number, size: number): number {
    const at = this.#start(tag, 4 + size);
    this.#view.setUint32(at, count, true);
    return at + 4;
  }

  #write(data: Data): void {
    if (typeof data === "number") {
      const at = this.#start(NUMBER, 8);
      this.#view.setFloat64(at, data, true);
    } else if (typeof data === "string") this.#writeString(data);
    else if (typeof data !== "object") this.#start(data === undefined ? NIL : data ? TRUE : FALSE);
    else if (data instanceof ByteString) {
      const at = this.#counted(BYTES, data.bytes.length, data.bytes.length);
      this.#bytes.set(data.bytes, at);
    } else if (data instanceof LovrObject) this.#counted(OBJECT, this.objects.push(data) - 1, 0);
    else if (isVector(data)) {
      const components = componentsOf(data);
      const at = this.#start(
        FIRST_VECTOR + VECTOR_NAMES.indexOf(vectorTypeOf(data)),
        4 * components.length,
      );
      components.forEach((component, i) => this.#view.setFloat32(at + 4 * i, component, true));
    } else {
      const at = this.#counted(TABLE, data.items.length, 5);
      this.#view.setUint32(at, data.fields.size, true);
      this.#bytes[at + 4] = SHAPES.indexOf(data.shape);
      for (const item of data.items) this.#write(item);
      for (const pair of data.fields) pair.forEach((part) => this.#write(part));
    }
  }

  #writeString(text: string): void {
    const { length } = text;
    let ascii = true;
    for (let i = 0; ascii && i < length; i++) ascii = text.charCodeAt(i) < 0x80;
    const at = this.#counted(ascii ? ASCII : UTF16, length, ascii ? length : 2 * length);
    for (let i = 0; i < length; i++) {
      if (ascii) this.#bytes[at + i] = text.charCodeAt(i);
      else this.#view.setUint16(at + 2 * i, text.charCodeAt(i), true);
    }
  }
}

export function decode(
  bytes: Uint8Array,
  view: DataView,
  start: number,
  collect: (ticket: number) => LovrObject[],
): Data {
  const ticket = view.getUint32(start, true);
  const objects = ticket === 0 ? [] : collect(ticket);
  let at = start + TICKET_SIZE;
  const skip = (size: number): number => (at += size) - size;
  const count = (): number => view.getUint32(skip(4), true);

  function readString(length: number, wide: boolean): string {
    let text = "";
    for (let left = length; left > 0; left -= CHUNK) {
      const codes: number[] = [];
      for (let i = Math.min(left, CHUNK); i > 0; i--) {
        codes.push(wide ? view.getUint16(skip(2), true) : bytes[at++]);
      }
      text += String.fromCharCode(...codes);
    }
    return text;
  }

  function read(): Data {
    const tag = bytes[at++];
    switch (tag) {
      case NIL:
        return undefined;
      case TRUE:
      case FALSE:
        return tag === TRUE;
      case NUMBER:
        return view.getFloat64(skip(8), true);
      case ASCII:
      case UTF16:
        return readString(count(), tag === UTF16);
      case BYTES:
        return new ByteString(bytes.slice(skip(count()), at));
      case OBJECT:
        return objects[count()];
      case TABLE: {
        const [items, fields] = [count(), count()];
        const table = new DataTable([], new Map(), SHAPES[bytes[at++]]);
        for (let i = 0; i < items; i++) table.items.push(read());
        for (let i = 0; i < fields; i++) table.fields.set(read() as string | number, read());
        return table;
      }
      default: {
        const components = Array.from(
          { length: VECTOR_SIZES[tag - FIRST_VECTOR] },
          () => view.getFloat32(skip(4), true),
        );
        const Vector = VECTORS[tag - FIRST_VECTOR] as typeof Vec4 | typeof Mat4;
        return Vector === Mat4 ? new Mat4(components) : new (Vector as typeof Vec4)(...components);
      }
    }
  }

  return read();
}
