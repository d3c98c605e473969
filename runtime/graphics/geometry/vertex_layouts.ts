import { check, LovrError } from "../../common/error.ts";
import type { Buffer } from "../buffer/buffer.ts";
import { DATA_TYPES, type DataType, type Field, fieldsOf } from "../buffer/format.ts";
import type { Gpu } from "../gpu.ts";
import { GLYPH_VERTEX } from "../text/quads.ts";
import { SHAPE_VERTEX_WORDS } from "./builder.ts";
import { Geometry, type VertexLayout, type VertexStream } from "./geometry.ts";

export function attribute(name: string, type: DataType, offset: number): Field {
  return { name, type, offset, length: 0, stride: DATA_TYPES[type].size };
}

export const SHAPE_LAYOUT: VertexLayout = [{
  stride: 4 * SHAPE_VERTEX_WORDS,
  fields: [
    attribute("VertexPosition", "f32x3", 0),
    attribute("VertexNormal", "f32x3", 12),
    attribute("VertexUV", "f32x2", 24),
  ],
}];

export const POINT_LAYOUT: VertexLayout = [{
  stride: 12,
  fields: [attribute("VertexPosition", "f32x3", 0)],
}];

export const GLYPH_LAYOUT: VertexLayout = [{
  stride: GLYPH_VERTEX.stride,
  fields: [
    attribute("VertexPosition", "f32x2", GLYPH_VERTEX.position),
    attribute("VertexUV", "un16x2", GLYPH_VERTEX.uv),
    attribute("VertexColor", "un8x4", GLYPH_VERTEX.color),
  ],
}];

/** Glyphs whose corners have been transformed already. */
export const PLACED_GLYPH_LAYOUT: VertexLayout = [{
  stride: 20,
  fields: [
    attribute("VertexPosition", "f32x3", 0),
    attribute("VertexUV", "un16x2", 12),
    attribute("VertexColor", "un8x4", 16),
  ],
}];

/** Gives equal layouts one identity, so that meshes of the same format share their pipelines. */
export class VertexLayouts {
  readonly #layouts = new Map<string, VertexLayout>();
  readonly #geometries = new WeakMap<Buffer, Geometry>();

  constructor(private readonly gpu: Gpu) {}

  intern(layout: VertexLayout): VertexLayout {
    const key = JSON.stringify(layout);
    if (!this.#layouts.has(key)) {
      layout.forEach((stream) => this.#check(stream));
      this.#layouts.set(key, layout);
    }
    return this.#layouts.get(key)!;
  }

  /** A Buffer's vertices, with no range. Copy it before changing it. */
  geometryOf(buffer: Buffer): Geometry {
    let geometry = this.#geometries.get(buffer);
    if (geometry) return geometry;
    const { format, handle } = buffer;
    check(format, "a Buffer must be created with a format to hold vertices");
    geometry = new Geometry();
    geometry.layout = this.intern([{ stride: format.stride, fields: fieldsOf(format) }]);
    geometry.vertices = [handle];
    this.#geometries.set(buffer, geometry);
    return geometry;
  }

  #check({ stride, fields }: VertexStream): void {
    const limit = this.gpu.limits.maxVertexBufferArrayStride;
    check(
      stride <= limit,
      `a vertex of ${stride} bytes is over this GPU's vertexBufferStride limit of ${limit}`,
    );
    check(stride % 4 === 0, `a vertex must be a multiple of 4 bytes, not ${stride}`);
    for (const { name, type, offset, length } of fields) {
      const subject = name ? `the vertex attribute '${name}'` : "a vertex attribute";
      if (typeof type !== "string" || length !== 0 || !DATA_TYPES[type].vertexFormat) {
        throw new LovrError(`${subject} cannot be a struct, an array, a matrix or an index`);
      }
      const { size } = DATA_TYPES[type], alignment = Math.min(size, 4);
      check(
        offset % alignment === 0,
        `${subject} must start at a multiple of ${alignment} bytes, not at ${offset}`,
      );
      check(offset + size <= stride, `${subject} ends past the vertex's ${stride} bytes`);
    }
  }
}

const INDEX_FORMATS: Partial<Record<DataType, GPUIndexFormat>> = {
  u16: "uint16",
  u32: "uint32",
  index16: "uint16",
  index32: "uint32",
};

export function indexFormatOf({ format }: Buffer): GPUIndexFormat {
  check(format, "a Buffer must be created with a format to hold indices");
  const only = typeof format.type === "string"
    ? format
    : format.type.length === 1 && format.type[0];
  const type = only && typeof only.type === "string" ? only.type : undefined;
  const indexFormat = type && INDEX_FORMATS[type];
  check(
    indexFormat && format.stride === DATA_TYPES[type].size,
    "an index Buffer must hold 'index16', 'index32', 'u16' or 'u32', with nothing between them",
  );
  return indexFormat;
}
