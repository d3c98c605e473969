import { LovrObject } from "../../common/object.ts";
import type { Gpu } from "../gpu.ts";
import { Trie } from "../../common/trie.ts";
import { ShapeBuilder } from "./builder.ts";
import { type Bounds, Geometry, type Topology } from "./geometry.ts";
import { SHAPE_LAYOUT } from "./vertex_layouts.ts";

export interface Shape {
  build(builder: ShapeBuilder, ...parameters: number[]): void;
  topology: Topology;
  bounds: Bounds;
}

/** A shape in buffers of its own. */
export class StoredShape extends LovrObject {
  readonly type = "Shape";
  readonly geometry = new Geometry();

  constructor(
    private readonly gpu: Gpu,
    readonly shape: Shape,
    readonly first: number,
    readonly second: number,
    { vertices, indices }: ShapeBuilder,
  ) {
    super();
    const { VERTEX, INDEX, STORAGE, COPY_DST } = GPUBufferUsage;
    const [vertexBuffer, indexBuffer] = [vertices, indices].map(({ integers, length }) => {
      const buffer = gpu.createBuffer("Shape", 4 * length, VERTEX | INDEX | STORAGE | COPY_DST);
      gpu.writeBuffer(buffer, 0, integers.subarray(0, length));
      return buffer;
    });
    const { geometry } = this;
    geometry.topology = shape.topology;
    geometry.bounds = shape.bounds;
    geometry.layout = SHAPE_LAYOUT;
    geometry.vertices = [vertexBuffer];
    geometry.indices = indexBuffer;
    geometry.count = indices.length;
  }

  override get byteSize(): number {
    return this.geometry.vertices[0].size + this.geometry.indices!.size;
  }

  protected override destroy(): void {
    this.gpu.retire(this.geometry.vertices[0]);
    this.gpu.retire(this.geometry.indices!);
  }
}

const MAX_BYTES = 32 << 20;
const MAX_SHAPES = 512;

/** The shapes that depend only on segment counts, which every Pass shares. */
export class ShapeLibrary {
  readonly builder = new ShapeBuilder();
  #cache = new Trie<StoredShape>();
  #stored: StoredShape[] = [];
  #latest: StoredShape | undefined;
  #bytes = 0;

  constructor(private readonly gpu: Gpu) {}

  /** Retain it before the next call, which may drop it. */
  get(shape: Shape, first: number, second: number): StoredShape {
    const latest = this.#latest;
    if (latest?.shape === shape && latest.first === first && latest.second === second) {
      return latest;
    }
    return this.#latest = this.#cache.at(shape).at(first).at(second).value ??
      this.#add(shape, first, second);
  }

  #add(shape: Shape, first: number, second: number): StoredShape {
    if (this.#bytes > MAX_BYTES || this.#stored.length === MAX_SHAPES) {
      for (const stored of this.#stored.splice(0)) stored.drop();
      this.#cache = new Trie();
      this.#bytes = 0;
    }
    // A shape with one count takes its defaults for the parameters after it.
    shape.build(this.builder.clear(), ...second ? [first, second] : [first]);
    const stored = new StoredShape(this.gpu, shape, first, second, this.builder).retain();
    this.#stored.push(stored);
    this.#bytes += stored.byteSize;
    return this.#cache.at(shape).at(first).at(second).value = stored;
  }
}
