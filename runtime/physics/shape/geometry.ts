/** The vertices and triangles that hulls and meshes are made from. */

import { check, LovrError } from "../../common/error.ts";
import * as vec3 from "../../math/vec3.ts";
import { Vec3 } from "../../math/vectors.ts";
import { LARGEST_SIZE } from "../checks.ts";

/** Three coordinates to a vertex, and three indices, counted from 1, to a triangle. */
export type Triangles = readonly [vertices: ArrayLike<number>, indices: ArrayLike<number>];

/** A Mesh, a Model or a ModelData. */
export interface TriangleSource {
  getTriangles(): Triangles;
}

export type VertexTable = (number | number[] | Vec3)[];

export function verticesOf(source: VertexTable | TriangleSource): Float32Array {
  return checkedVertices(Array.isArray(source) ? flatten(source) : source.getTriangles()[0]);
}

export function flatten(table: VertexTable): number[] {
  return table.flatMap((entry, i) => {
    if (typeof entry === "number") return entry;
    if (entry instanceof Vec3) return vec3.unpack(entry);
    if (entry.length >= 3) return entry.slice(0, 3);
    throw new LovrError(`vertex ${i + 1} must have three numbers, got ${entry.length}`);
  });
}

export function checkedVertices(coordinates: ArrayLike<number>): Float32Array {
  const { length } = coordinates;
  check(length > 0, "there are no vertices");
  check(length % 3 === 0, `there must be three numbers to a vertex, got ${length} in all`);
  const vertices = Float32Array.from(coordinates);
  const wrong = vertices.findIndex((coordinate) => !(Math.abs(coordinate) <= LARGEST_SIZE));
  if (wrong < 0) return vertices;
  throw new LovrError(
    `vertex ${Math.floor(wrong / 3) + 1} must be within 1e6 of zero, got ${coordinates[wrong]}`,
  );
}

export function checkedIndices(indices: ArrayLike<number>, vertexCount: number): Uint32Array {
  const { length } = indices;
  check(length > 0, "there are no triangles");
  check(length % 3 === 0, `there must be three indices to a triangle, got ${length} in all`);
  return Uint32Array.from(indices, (index, i) => {
    if (index >= 1 && index <= vertexCount) return index;
    throw new LovrError(`index ${i + 1} must be a vertex from 1 to ${vertexCount}, got ${index}`);
  });
}
