/** Geometry that is made anew for each recording, in its arenas. */

import type { ShapeBuilder } from "../geometry/builder.ts";
import { Geometry, type Topology, type VertexLayout } from "../geometry/geometry.ts";
import type { Shape } from "../geometry/library.ts";
import { SHAPE_LAYOUT } from "../geometry/vertex_layouts.ts";
import { copyWords } from "../words.ts";
import { Arena, type ChunkPool } from "./arena.ts";
import { Recycler } from "./batch.ts";

/** How far back to look for a shape that has been built already. */
const REMEMBERED_SHAPES = 16;

class BuiltShape {
  shape: Shape | undefined = undefined;
  readonly parameters = new Float64Array(4);
  readonly geometry = new Geometry();
}

export class Streaming {
  readonly vertices: Arena;
  readonly indices: Arena;
  /** Where the latest allocation starts in each arena's chunk. */
  vertexAt = 0;
  indexAt = 0;
  readonly #geometry = new Geometry();
  readonly #built = new Recycler(() => new BuiltShape());
  #oldest = 0;

  constructor(pool: ChunkPool, private readonly builder: ShapeBuilder) {
    this.vertices = new Arena(pool);
    this.indices = new Arena(pool);
  }

  clear(): void {
    this.indices.clear();
    this.vertices.clear();
    this.#built.length = 0;
  }

  upload(): void {
    this.vertices.upload();
    this.indices.upload();
  }

  /** The caller fills the room. The next call overwrites the result. */
  allocate(
    layout: VertexLayout,
    topology: Topology,
    vertexCount: number,
    indexCount: number,
  ): Geometry {
    const geometry = this.#geometry;
    this.vertexAt = this.vertices.allocate(vertexCount * layout[0].stride / 4, 1);
    if (indexCount > 0) this.indexAt = this.indices.allocate(indexCount, 1);
    geometry.layout = layout;
    geometry.topology = topology;
    geometry.vertices = this.vertices.chunk.streams;
    geometry.vertexOffset = 4 * this.vertexAt;
    geometry.indices = indexCount > 0 ? this.indices.chunk.handle : undefined;
    geometry.start = indexCount > 0 ? this.indexAt : 0;
    geometry.count = indexCount || vertexCount;
    return geometry;
  }

  /** For a shape whose parameters can be any numbers, and so are not worth keeping for long. */
  shape(shape: Shape, a: number, b: number, c: number, d: number): Geometry {
    const built = this.#built;
    for (let i = 0; i < built.length; i++) {
      const { shape: known, parameters: p, geometry } = built.items[i];
      if (known === shape && p[0] === a && p[1] === b && p[2] === c && p[3] === d) return geometry;
    }
    const { builder } = this, { vertices, indices } = builder;
    shape.build(builder.clear(), a, b, c, d);
    const geometry = this.allocate(
      SHAPE_LAYOUT,
      shape.topology,
      builder.vertexCount,
      indices.length,
    );
    copyWords(vertices.integers, 0, this.vertices.chunk.integers, this.vertexAt, vertices.length);
    copyWords(indices.integers, 0, this.indices.chunk.integers, this.indexAt, indices.length);

    const entry = built.length < REMEMBERED_SHAPES
      ? built.add()
      : built.items[this.#oldest = (this.#oldest + 1) % REMEMBERED_SHAPES];
    entry.shape = shape;
    entry.parameters.set([a, b, c, d]);
    entry.geometry.copy(geometry).bounds = shape.bounds;
    return entry.geometry;
  }
}
