import { check, LovrError } from "../../../common/error.ts";
import type { AttributeType } from "../../../common/generated/enums.ts";
import { checkByteSize } from "../../../common/limits.ts";
import type { Decompressor } from "../../../platform/mesh_decompressor.ts";
import { Blob } from "../../blob.ts";
import type { FileReader } from "../../module.ts";
import { ARRAYS, readRaw, sizeOf } from "../accessors.ts";
import type { Accessor } from "../contents.ts";
import { readNeighbour } from "../neighbours.ts";
import {
  type Document,
  entry,
  type InView,
  listOf,
  type Primitive,
  type Span,
  whole,
} from "./document.ts";

/** Where a file came from, and what helps to read it. */
export interface Origin {
  name: string;
  files: FileReader;
  decompressor: Decompressor;
}

interface View {
  blob: number;
  offset: number;
  length: number;
  stride: number;
}

type Layout = Pick<Accessor, "type" | "components" | "count" | "normalized">;

const TYPES = new Map<number, AttributeType>([
  [5120, "i8"],
  [5121, "u8"],
  [5122, "i16"],
  [5123, "u16"],
  [5124, "i32"],
  [5125, "u32"],
  [5126, "f32"],
]);

const COMPONENTS = new Map(Object.entries({ SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 }));

/** A glTF's binary data. What is sparse or compressed is expanded into a Blob of its own. */
export class Buffers {
  readonly blobs: Blob[];
  readonly #views = new Map<unknown, View>();
  readonly #accessors = new Map<unknown, Accessor>();
  #expanded = 0;

  constructor(
    private readonly document: Document,
    private readonly origin: Origin,
    chunk?: Uint8Array,
  ) {
    this.blobs = listOf(document.buffers, "'buffers'").map(({ uri, extensions }, i) => {
      const unused = Object.values(extensions ?? {}).some((extension) => extension?.fallback);
      if (uri === undefined || unused) {
        return new Blob(i === 0 && chunk || new Uint8Array(), origin.name);
      }
      const { bytes, path } = this.fetch(uri);
      return new Blob(bytes, path);
    });
  }

  /** Embedded data has an empty path. */
  fetch(uri: string): { path: string; bytes: Uint8Array } {
    check(typeof uri === "string", "a 'uri' must be a string");
    if (uri.startsWith("data:")) return { path: "", bytes: decodeDataUri(uri) };
    check(!/^https?:/i.test(uri), `it refers to '${uri}', but only the project's files are read`);
    const { files, name } = this.origin, unescaped = unescape(uri);
    try {
      return readNeighbour(files, [name], unescaped);
    } catch (error) {
      // Not every exporter escapes a name that has a percent sign.
      if (unescaped === uri) throw error;
      try {
        return readNeighbour(files, [name], uri);
      } catch {
        throw error;
      }
    }
  }

  bytesOf(view: unknown): Uint8Array {
    return this.#bytesIn(this.#view(view));
  }

  /** `components` lists the sizes that make sense for `use`. */
  accessor(index: unknown, use: string, components: number[]): Accessor {
    let accessor = this.#accessors.get(index);
    if (!accessor) this.#accessors.set(index, accessor = this.#readAccessor(index));
    check(
      components.includes(accessor.components),
      `${use} must have ${components.join(" or ")} components, ` +
        `but accessor ${index} has ${accessor.components}`,
    );
    return accessor;
  }

  /** If Draco has compressed a primitive, fills in its accessors. */
  decompress({ extensions, attributes = {}, indices }: Primitive): void {
    const draco = extensions?.KHR_draco_mesh_compression;
    if (!draco) return;
    const names = Object.keys(draco.attributes).filter((name) => attributes[name] !== undefined);
    const layouts = names.map((name) => this.#layoutOf(attributes[name]));
    for (const { count, components, type } of layouts) {
      this.#reserve(count * components * sizeOf(type));
    }
    const mesh = this.origin.decompressor.draco(
      this.bytesOf(draco.bufferView),
      names.map((name, i) => ({ id: draco.attributes[name], ...layouts[i] })),
    );
    names.forEach((name, i) => {
      const layout = { ...layouts[i], count: mesh.count };
      this.#accessors.set(attributes[name], this.#adopt(mesh.attributes[i], layout));
    });
    if (indices === undefined) return;
    const count = mesh.indices.length / 4;
    const layout = { type: "u32", components: 1, count, normalized: false } as const;
    this.#accessors.set(indices, this.#adopt(mesh.indices, layout));
  }

  #reserve(size: number): void {
    checkByteSize(this.#expanded += size, "its expanded data");
  }

  #adopt(bytes: Uint8Array, layout: Layout): Accessor {
    const blob = this.blobs.push(new Blob(bytes, "Expanded data")) - 1;
    return { blob, offset: 0, stride: layout.components * sizeOf(layout.type), ...layout };
  }

  #bytesIn({ blob, offset, length }: View): Uint8Array {
    return this.blobs[blob].bytes.subarray(offset, offset + length);
  }

  #span({ buffer, byteOffset = 0, byteLength }: Span, subject: string): View {
    entry(this.document.buffers, buffer, "buffer");
    const offset = whole(byteOffset, `the offset of ${subject}`), { bytes } = this.blobs[buffer];
    const length = whole(byteLength, `the length of ${subject}`);
    check(
      offset + length <= bytes.length,
      `${subject} ends at byte ${offset + length}, but buffer ${buffer} has only ${bytes.length}`,
    );
    return { blob: buffer, offset, length, stride: 0 };
  }

  #view(index: unknown): View {
    let view = this.#views.get(index);
    if (view) return view;
    const given = entry(this.document.bufferViews, index, "buffer view");
    const subject = `buffer view ${index}`, { extensions, byteStride = 0 } = given;
    const packed = extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
    if (packed) {
      const { count, byteStride, mode, filter } = packed;
      const length = whole(count, `the count of ${subject}`) *
        whole(byteStride, `the stride of ${subject}`);
      this.#reserve(length);
      const source = this.#bytesIn(this.#span(packed, subject));
      const bytes = this.origin.decompressor.meshopt(source, { count, byteStride, mode, filter });
      const blob = this.blobs.push(new Blob(bytes, "Expanded data")) - 1;
      view = { blob, offset: 0, length, stride: 0 };
    } else view = this.#span(given, subject);
    view.stride = whole(byteStride, `the stride of ${subject}`);
    this.#views.set(index, view);
    return view;
  }

  #layoutOf(index: unknown): Layout {
    const given = entry(this.document.accessors, index, "accessor");
    check(given.type !== undefined, `accessor ${index} has no type`);
    const components = COMPONENTS.get(given.type);
    check(components, `accessor ${index} has the type '${given.type}', which is of no use here`);
    const count = whole(given.count, `the count of accessor ${index}`);
    return { type: typeOf(given.componentType), components, count, normalized: !!given.normalized };
  }

  #locate({ bufferView, byteOffset = 0 }: InView, layout: Layout, subject: string): Accessor {
    const view = this.#view(bufferView), size = sizeOf(layout.type);
    const element = size * layout.components, stride = view.stride || element;
    check(
      stride >= element && stride % size === 0,
      `${subject} has elements of ${element} bytes, which a stride of ${stride} does not suit`,
    );
    const end = whole(byteOffset, `the offset of ${subject}`) + (layout.count - 1) * stride +
      element;
    check(
      end <= view.length,
      `${subject} ends at byte ${end}, but buffer view ${bufferView} has only ${view.length}`,
    );
    return { blob: view.blob, offset: view.offset + byteOffset, stride, ...layout };
  }

  #readAccessor(index: unknown): Accessor {
    const given = entry(this.document.accessors, index, "accessor"), { sparse } = given;
    const layout = this.#layoutOf(index), subject = `accessor ${index}`;
    const base = given.bufferView === undefined ? undefined : this.#locate(given, layout, subject);
    if (base && !sparse) return base;

    const { type, components, count } = layout;
    this.#reserve(count * components * sizeOf(type));
    const numbers = new ARRAYS[type](count * components);
    if (base) numbers.set(readRaw(this, base));
    if (sparse) {
      const part = `the sparse part of ${subject}`;
      const few = { ...layout, count: whole(sparse.count, `the count of ${part}`) };
      const placeLayout = { ...few, type: typeOf(sparse.indices.componentType), components: 1 };
      const places = readRaw(this, this.#locate(sparse.indices, placeLayout, part));
      const values = readRaw(this, this.#locate(sparse.values, few, part));
      places.forEach((place, i) => {
        if (place >= count) throw new LovrError(`${part} sets element ${place} of ${count}`);
        numbers.set(values.subarray(i * components, (i + 1) * components), place * components);
      });
    }
    return this.#adopt(new Uint8Array(numbers.buffer), layout);
  }
}

function typeOf(code: number): AttributeType {
  const type = TYPES.get(code);
  check(code !== undefined, "an accessor has no component type");
  check(type, `${code} is not a component type`);
  return type;
}

function unescape(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    return uri;
  }
}

function decodeDataUri(uri: string): Uint8Array {
  const comma = uri.indexOf(",");
  check(uri.slice(0, comma).endsWith(";base64"), "embedded data must be in base64");
  try {
    return Uint8Array.fromBase64(unescape(uri.slice(comma + 1)));
  } catch {
    throw new LovrError("its embedded data is not valid base64");
  }
}
