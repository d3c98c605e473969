import { check, LovrError } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import { DataTable, type Table, type Value } from "../../common/value.ts";
import type { Blob } from "../../data/blob.ts";
import { type Box, boxAround } from "../../data/model/bounds.ts";
import type { Mat4 } from "../../math/vectors.ts";
import { Buffer } from "../buffer/buffer.ts";
import type { Field } from "../buffer/format.ts";
import type { Context } from "../context.ts";
import { boundsOf, Geometry } from "../geometry/geometry.ts";
import { indexFormatOf } from "../geometry/vertex_layouts.ts";
import { Material } from "../material.ts";
import type { Recording } from "../pass/recording.ts";
import type { Texture } from "../texture/texture.ts";
import { type MeshFormat, shaderFields } from "./format.ts";
import { isConnected, type MeshDrawMode, separate, topologyOf } from "./modes.ts";
import { Vertices } from "./vertices.ts";

export type MeshStorage = "cpu" | "gpu";
type Indices = Uint16Array | Uint32Array;

/** Another Mesh's attribute, which this one draws with. */
export interface Attached {
  mesh: Mesh;
  instanced: boolean;
}

export class Mesh extends LovrObject {
  readonly type = "Mesh";
  readonly vertices: Vertices;
  /** By the names that shaders use. Call `rebuild` after changing either. */
  readonly attached = new Map<string, Attached>();
  readonly disabled = new Set<string>();
  /** Its Buffers then hold other meshes too, so its draw range says what is its own. */
  isPartOfModel = false;
  #indexBuffer: Buffer | undefined;
  #indexCopy: Indices | undefined;
  #mode: MeshDrawMode = "triangles";
  #range: [start: number, count: number, base: number] | undefined;
  #box: Box | undefined;
  #material: Material | undefined;

  /** What a draw needs, made when one first does. */
  #geometry: Geometry | undefined;
  #separated: Buffer | undefined;
  #sources: Attached[] = [];

  constructor(
    readonly context: Context,
    buffer: Buffer,
    readonly format: MeshFormat,
    private readonly storage: MeshStorage,
  ) {
    super();
    this.vertices = new Vertices(buffer.retain(), storage === "cpu");
  }

  override get byteSize(): number {
    return this.vertices.buffer.size * (this.storage === "cpu" ? 2 : 1);
  }

  protected override destroy(): void {
    this.rebuild();
    for (const object of [this.vertices.buffer, this.#indexBuffer, this.#material]) object?.drop();
    for (const { mesh } of this.attached.values()) mesh.drop();
  }

  /** Called before each Pass that draws it runs. */
  prepare(): void {
    this.vertices.flush();
  }

  record(recording: Recording, transform: Mat4, instances: number): void {
    const geometry = this.#geometry ??= this.#build();
    for (const { mesh, instanced } of this.#sources) {
      const needed = instanced ? instances : this.vertices.count;
      if (mesh.vertices.count < needed) {
        throw new LovrError(
          `an attached Mesh has ${mesh.vertices.count} vertices, and this draw needs ${needed}`,
        );
      }
      recording.read(mesh.vertices.buffer);
      recording.hold(mesh);
    }
    const indices = this.#separated ?? this.#indexBuffer;
    if (indices) recording.read(indices);
    recording.draw(geometry, transform, instances, this.#material);
  }

  /** Forgets what was made for draws. */
  rebuild(): void {
    this.#separated?.drop();
    this.#geometry = this.#separated = undefined;
  }

  #build(): Geometry {
    const geometry = new Geometry();
    this.#buildStreams(geometry);
    this.#applyRange(geometry);
    geometry.topology = topologyOf(this.#mode);
    if (isConnected(this.#mode)) {
      const all = this.#readIndices() ?? new Uint32Array(this.#extent()).map((_, i) => i);
      const { start, count } = geometry;
      const list = Uint32Array.from(separate(this.#mode, [...all.subarray(start, start + count)]));
      if (list.length > 0) this.#separated = this.#createIndexBuffer(list).retain();
      geometry.start = 0;
      geometry.count = list.length;
    }
    const indices = this.#separated ?? this.#indexBuffer;
    if (indices) {
      geometry.indices = indices.handle;
      geometry.indexFormat = indexFormatOf(indices);
    }
    geometry.bounds = this.#box && boundsOf(this.#box);
    return geometry;
  }

  #buildStreams(geometry: Geometry): void {
    const sources: Attached[] = this.#sources = [{ mesh: this, instanced: false }];
    const sameAs = (a: Attached) => (b?: Attached) =>
      a.mesh === b?.mesh && a.instanced === b.instanced;
    for (const source of this.attached.values()) {
      if (!sources.some(sameAs(source))) sources.push(source);
    }
    const limit = this.context.gpu.limits.maxVertexBuffers - 2;
    check(sources.length <= limit + 1, `a Mesh can draw with attributes of ${limit} others`);
    geometry.vertices = sources.map(({ mesh }) => mesh.vertices.buffer.handle);
    geometry.layout = this.context.vertexLayouts.intern(sources.map((source, i) => ({
      stride: source.mesh.format.stride,
      instanced: source.instanced,
      fields: shaderFields(source.mesh.format).filter(({ name = "" }) =>
        !this.disabled.has(name) && (i === 0 || sameAs(source)(this.attached.get(name)))
      ),
    })));
  }

  /** The indices may have become fewer since the range was set. */
  #applyRange(geometry: Geometry): void {
    const extent = this.#extent(), [first, count, base] = this.#range ?? [1, 0, 0];
    geometry.start = Math.min(first - 1, extent);
    geometry.count = Math.min(count || extent, extent - geometry.start);
    geometry.baseVertex = this.#indexBuffer ? base : 0;
  }

  #extent(): number {
    return this.#indexBuffer?.length ?? this.vertices.count;
  }

  getVertexCount(): number {
    return this.vertices.count;
  }

  getVertexStride(): number {
    return this.format.stride;
  }

  getVertexFormat(): DataTable {
    const { legacy, fields } = this.format;
    const rows = legacy ?? fields.map(({ name, type, offset }) => [name, type as string, offset]);
    return new DataTable(rows.map((row) => new DataTable([...row])));
  }

  getVertexBuffer(): Buffer | undefined {
    return this.storage === "gpu" ? this.vertices.buffer : undefined;
  }

  getVertices(index: number, count = this.vertices.count - index + 1): number[][] {
    return this.vertices.numbers(index, count);
  }

  setVertices(source: Value, index: number, count: number | undefined): void {
    this.vertices.set(source as Table | Blob, index, count);
  }

  getIndexBuffer(): Buffer | undefined {
    return this.storage === "gpu" ? this.#indexBuffer : undefined;
  }

  setIndexBuffer(buffer: Buffer | undefined): void {
    check(this.storage === "gpu", "only a Mesh with 'gpu' storage can take an index Buffer");
    if (buffer) indexFormatOf(buffer);
    this.#useIndexBuffer(buffer);
  }

  getIndices(): number[] | undefined {
    const indices = this.#readIndices();
    return indices && Array.from(indices, (index) => index + 1);
  }

  setIndices(list: number[] = []): void {
    const { count } = this.vertices;
    const wrong = list.findIndex((index) => index < 1 || index > count);
    if (wrong >= 0) {
      throw new LovrError(
        `index ${wrong + 1} is ${list[wrong]}, but the vertices are numbered from 1 to ${count}`,
      );
    }
    this.#writeIndices(new (count > 0xffff ? Uint32Array : Uint16Array)(list.map((i) => i - 1)));
  }

  setIndexBytes({ bytes }: Blob, type: string): void {
    const size = /^(u|index)(16|32)$/.exec(type)?.[2];
    check(size, `the type must be 'u16' or 'u32', not '${type}'`);
    const Indices = size === "16" ? Uint16Array : Uint32Array;
    check(
      bytes.length % Indices.BYTES_PER_ELEMENT === 0,
      `a Blob of ${bytes.length} bytes does not hold a whole number of '${type}' indices`,
    );
    this.#writeIndices(new Indices(new Uint8Array(bytes).buffer));
  }

  #readIndices(): Indices | undefined {
    const buffer = this.#indexBuffer;
    if (!buffer || this.storage === "cpu") return this.#indexCopy;
    const Indices = indexFormatOf(buffer) === "uint16" ? Uint16Array : Uint32Array;
    return new Indices(buffer.read(0, buffer.size).slice().buffer, 0, buffer.length);
  }

  #writeIndices(indices: Indices): void {
    const current = this.#indexBuffer;
    if (current?.length === indices.length && current.size === indices.byteLength) {
      current.write(0, new Uint8Array(indices.buffer));
      this.rebuild();
    } else this.#useIndexBuffer(indices.length > 0 ? this.#createIndexBuffer(indices) : undefined);
    this.#indexCopy = this.storage === "cpu" && indices.length > 0 ? indices : undefined;
  }

  #createIndexBuffer(indices: Indices): Buffer {
    const { length, byteLength, BYTES_PER_ELEMENT: stride } = indices;
    const type = stride === 2 ? "index16" : "index32";
    const format = { type, offset: 0, length, stride } as const;
    const buffer = new Buffer(this.context.buffers, byteLength, format, "Mesh indices");
    buffer.write(0, new Uint8Array(indices.buffer));
    return buffer;
  }

  #useIndexBuffer(buffer: Buffer | undefined): void {
    buffer?.retain();
    this.#indexBuffer?.drop();
    this.#indexBuffer = buffer;
    this.rebuild();
  }

  getBoundingBox(): Box | undefined {
    return this.#box && [...this.#box];
  }

  setBoundingBox(...box: Box | []): void {
    this.#box = box.length === 0 ? undefined : box;
    this.rebuild();
  }

  computeBoundingBox(): boolean {
    if (this.storage === "gpu" || !this.#positionField()) return false;
    this.setBoundingBox(...boxAround(this.#points(1, this.vertices.count).flat()));
    return true;
  }

  /** Its positions, and its triangles counted from 1, for physics. Points and lines have none. */
  getTriangles(): [vertices: number[], indices: number[]] {
    const [points, given] = this.isPartOfModel
      ? this.#pointsInRange()
      : [this.#points(1, this.vertices.count), this.getIndices()];
    if (topologyOf(this.#mode) !== "triangle-list") return [points.flat(), []];
    const order = given ?? points.map((_, i) => i + 1);
    return [points.flat(), isConnected(this.#mode) ? separate(this.#mode, order) : order];
  }

  /** The positions that the draw range uses, and its indices into them. */
  #pointsInRange(): [points: number[][], indices?: number[]] {
    const range = new Geometry();
    this.#applyRange(range);
    const { start, count, baseVertex } = range;
    const indices = this.#readIndices()?.subarray(start, start + count);
    if (!indices) return [this.#points(start + 1, count)];
    const used = [...new Set(indices)].sort((a, b) => a - b), [lowest = 0] = used;
    const span = this.#points(baseVertex + lowest + 1, (used.at(-1) ?? -1) - lowest + 1);
    const places = new Map(used.map((index, place) => [index, place + 1]));
    return [used.map((index) => span[index - lowest]), Array.from(indices, (i) => places.get(i)!)];
  }

  #positionField(): Field | undefined {
    return shaderFields(this.format).find(({ name }) => name === "VertexPosition");
  }

  #points(index: number, count: number): number[][] {
    const position = this.#positionField();
    check(position, "the Mesh has no VertexPosition");
    return this.vertices.numbers(index, count, position).map(([x, y = 0, z = 0]) => [x, y, z]);
  }

  getDrawMode(): MeshDrawMode {
    return this.#mode;
  }

  setDrawMode(mode: MeshDrawMode): void {
    this.#mode = mode;
    this.rebuild();
  }

  getDrawRange(): [number, number, number] | undefined {
    return this.#range && [...this.#range];
  }

  setDrawRange(start: number | undefined, count: number, base: number): void {
    const extent = this.#extent(), noun = this.#indexBuffer ? "indices" : "vertices";
    if (start !== undefined && start - 1 + Math.max(count, 1) > extent) {
      throw new LovrError(`${count} ${noun} from number ${start} go past the Mesh's ${extent}`);
    }
    if (base >= this.vertices.count) {
      throw new LovrError(`the offset must be under the vertex count of ${this.vertices.count}`);
    }
    this.#range = start === undefined ? undefined : [start, count, base];
    if (this.#geometry && !isConnected(this.#mode)) this.#applyRange(this.#geometry);
    else this.rebuild();
  }

  getMaterial(): Material | undefined {
    return this.#material;
  }

  setMaterial(source: Material | Texture | undefined): void {
    const material = !source || source instanceof Material
      ? source
      : new Material(this.context, { texture: source });
    material?.retain();
    this.#material?.drop();
    this.#material = material;
  }
}
