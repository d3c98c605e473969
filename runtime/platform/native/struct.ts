/** C structs as plain objects, by the layouts generated from the headers. */

import { LAYOUTS, type Structs } from "./generated/headers.ts";
import type { Field, Pointer } from "./types.ts";

export type StructName = keyof Structs;

/** Any of a struct's members. The rest are zero. */
export type Members<T> = {
  [Key in keyof T]?: Pointer extends T[Key] ? Pointer
    : T[Key] extends bigint ? bigint | number
    : T[Key] extends object ? Members<T[Key]>
    : T[Key];
};

const SIZES: Record<string, number> = { u8: 1, i32: 4, u32: 4, f32: 4, i64: 8, u64: 8 };
const encoder = new TextEncoder(), decoder = new TextDecoder();

function sizeOf(type: string): number {
  return SIZES[type] ?? LAYOUTS[type as StructName].size;
}

/** The address stays good for as long as `held` does. */
export function addressOf(pointer: Pointer, held: unknown[]): bigint {
  if (pointer === undefined) return 0n;
  if (typeof pointer === "bigint") return pointer;
  if (typeof pointer === "string") return addressOf(encoder.encode(`${pointer}\0`), held);
  held.push(pointer);
  if (ArrayBuffer.isView(pointer)) {
    if (pointer.byteLength === 0) return 0n;
    return Deno.UnsafePointer.value(Deno.UnsafePointer.of(pointer as Uint8Array<ArrayBuffer>));
  }
  if ("bytes" in pointer) return addressOf(pointer.bytes, held);
  return addressOf(BigUint64Array.from(pointer, (item) => addressOf(item, held)), held);
}

/** A view of memory that C owns. */
export function bytesAt(address: bigint, size: number): Uint8Array {
  const pointer = Deno.UnsafePointer.create(address)!;
  return new Uint8Array(Deno.UnsafePointerView.getArrayBuffer(pointer, size));
}

/** One struct, or several in a row. It keeps alive whatever it points to. */
export class Struct<Name extends StructName> {
  readonly #view: DataView;
  readonly #held: unknown[] = [];

  constructor(readonly name: Name, readonly bytes: Uint8Array) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  read(index = 0): Structs[Name] {
    return this.#get([index * sizeOf(this.name), this.name]) as Structs[Name];
  }

  readAll(): Structs[Name][] {
    return this.#get([0, this.name, this.bytes.length / sizeOf(this.name)]) as Structs[Name][];
  }

  write(members: Members<Structs[Name]>, index = 0): this {
    this.#set([index * sizeOf(this.name), this.name], members);
    return this;
  }

  #get([offset, type, count]: Field): unknown {
    const view = this.#view;
    if (type === "char") {
      return decoder.decode(this.bytes.subarray(offset, this.bytes.indexOf(0, offset)));
    }
    if (count !== undefined) {
      return Array.from({ length: count }, (_, i) => this.#get([offset + i * sizeOf(type), type]));
    }
    if (type === "f32") return view.getFloat32(offset, true);
    if (type === "u32") return view.getUint32(offset, true);
    if (type === "i32") return view.getInt32(offset, true);
    if (type === "u8") return view.getUint8(offset);
    if (type === "i64") return view.getBigInt64(offset, true);
    if (type === "u64" || type === "pointer") return view.getBigUint64(offset, true);
    const members: Record<string, unknown> = {};
    for (const [name, field] of Object.entries(LAYOUTS[type as StructName].fields)) {
      members[name] = this.#get([offset + field[0], field[1], field[2]]);
    }
    return members;
  }

  #set([offset, type, count]: Field, value: unknown): void {
    const view = this.#view;
    if (type === "char") {
      encoder.encodeInto(value as string, this.bytes.subarray(offset, offset + count! - 1));
    } else if (count !== undefined) {
      (value as unknown[]).forEach((item, i) => this.#set([offset + i * sizeOf(type), type], item));
    } else if (type === "f32") view.setFloat32(offset, value as number, true);
    else if (type === "u32" || type === "i32") view.setUint32(offset, value as number, true);
    else if (type === "u8") view.setUint8(offset, value as number);
    else if (type === "u64" || type === "i64") {
      view.setBigUint64(offset, BigInt(value as number), true);
    } else if (type === "pointer") {
      view.setBigUint64(offset, addressOf(value as Pointer, this.#held), true);
    } else {
      const { tag, fields } = LAYOUTS[type as StructName];
      if (tag !== undefined) view.setInt32(offset, tag, true);
      for (const name in fields) {
        const member = (value as Record<string, unknown>)[name], [at, kind, length] = fields[name];
        if (member !== undefined) this.#set([offset + at, kind, length], member);
      }
    }
  }
}

export function struct<Name extends StructName>(
  name: Name,
  members: Members<Structs[Name]> = {},
): Struct<Name> {
  return structs(name, [members]);
}

/** Links the structs that are given, each to the next, and gives the first. */
export function chain(...links: (Struct<StructName> | false | undefined)[]): Pointer {
  return links.reduceRight<Pointer>(
    (next, link) => link ? (link as Struct<"XrBaseInStructure">).write({ next }) : next,
    undefined,
  );
}

/** From the members of each, or from how many blank ones are wanted. */
export function structs<Name extends StructName>(
  name: Name,
  items: readonly Members<Structs[Name]>[] | number,
): Struct<Name> {
  const list = typeof items === "number" ? new Array(items).fill({}) : items;
  const array = new Struct(name, new Uint8Array(list.length * sizeOf(name)));
  list.forEach((members, i) => array.write(members, i));
  return array;
}
