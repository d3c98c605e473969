import { type Box, centerOf, sizesOf } from "../../data/model/bounds.ts";
import type { Field } from "../buffer/format.ts";

export const TOPOLOGIES = {
  points: "point-list",
  lines: "line-list",
  triangles: "triangle-list",
} as const;

export type DrawMode = keyof typeof TOPOLOGIES;
export type Topology = typeof TOPOLOGIES[DrawMode];

/** How one buffer holds its attributes. */
export interface VertexStream {
  stride: number;
  fields: readonly Field[];
  /** Advances once an instance, and not once a vertex. */
  instanced?: boolean;
}

/** A stream for each vertex buffer. Pipelines are cached by its identity: see `VertexLayouts`. */
export type VertexLayout = readonly VertexStream[];

/** The center of a box, then its half sizes. */
export type Bounds = ArrayLike<number>;

export function boundsOf(box: Box): Bounds {
  return [...centerOf(box), ...sizesOf(box).map((size) => size / 2)];
}

const NO_VERTICES: VertexLayout = [];
const NO_BUFFERS: readonly GPUBuffer[] = [];

/** The vertices that one draw reads. A Pass copies it, so a caller may reuse one. */
export class Geometry {
  topology: Topology = "triangle-list";
  layout = NO_VERTICES;
  /** One for each stream. Draws merge only if they share this very array. */
  vertices = NO_BUFFERS;
  /** Bytes into the first stream's buffer. */
  vertexOffset = 0;
  indices: GPUBuffer | undefined = undefined;
  indexFormat: GPUIndexFormat = "uint32";
  /** Of the indices, or else of the vertices. */
  start = 0;
  count = 0;
  baseVertex = 0;
  /** For view culling. */
  bounds: Bounds | undefined = undefined;

  copy(other: Geometry): this {
    this.topology = other.topology;
    this.layout = other.layout;
    this.vertices = other.vertices;
    this.vertexOffset = other.vertexOffset;
    this.indices = other.indices;
    this.indexFormat = other.indexFormat;
    this.start = other.start;
    this.count = other.count;
    this.baseVertex = other.baseVertex;
    this.bounds = other.bounds;
    return this;
  }

  /** Whether the two read the same buffers in the same way, whatever their ranges. */
  sharesBuffers(other: Geometry): boolean {
    return this.vertices === other.vertices && this.indices === other.indices &&
      this.layout === other.layout && this.topology === other.topology &&
      this.indexFormat === other.indexFormat;
  }

  equals(other: Geometry): boolean {
    return this.start === other.start && this.count === other.count &&
      this.baseVertex === other.baseVertex && this.vertexOffset === other.vertexOffset &&
      this.sharesBuffers(other);
  }
}
