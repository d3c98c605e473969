/** A whole model's triangles, with its nodes where the file puts them. */

import { checkByteSize } from "../../common/limits.ts";
import type { Mat4 } from "../../math/vectors.ts";
import { keyOf, readFloats } from "./accessors.ts";
import type { HasContents, ModelContents, ModelMesh } from "./contents.ts";
import { listIndices, listLength, plainMode } from "./elements.ts";
import { descendants, Pose } from "./pose.ts";

interface Placed {
  mesh: ModelMesh;
  transform: Mat4;
  firstVertex: number;
  /** Whether an earlier mesh of its node has the very same positions. */
  repeats: boolean;
}

export interface Scene {
  placed: Placed[];
  vertexCount: number;
  indexCount: number;
}

const scenes = new WeakMap<ModelContents, Scene>();

/** Each use of a mesh by a node under the root. */
export function sceneOf(contents: ModelContents): Scene {
  let scene = scenes.get(contents);
  if (scene) return scene;
  scenes.set(contents, scene = { placed: [], vertexCount: 0, indexCount: 0 });
  const { globals } = new Pose(contents);
  for (const node of descendants(contents.nodes, [contents.root])) {
    const starts = new Map<string, number>();
    for (const index of contents.nodes[node].meshes) {
      const mesh = contents.meshes[index], { position } = mesh.attributes;
      const key = keyOf(position), repeats = starts.has(key);
      if (!repeats) {
        starts.set(key, scene.vertexCount);
        scene.vertexCount += position.count;
      }
      if (plainMode(mesh) === "triangles") scene.indexCount += listLength(mesh);
      scene.placed.push({ mesh, transform: globals[node], firstVertex: starts.get(key)!, repeats });
    }
  }
  return scene;
}

export function getVertexCount({ contents }: HasContents): number {
  return sceneOf(contents).vertexCount;
}

export function getTriangleCount({ contents }: HasContents): number {
  return sceneOf(contents).indexCount / 3;
}

/** The indices count from 1. */
export function trianglesOf(contents: ModelContents): [Float32Array, Uint32Array] {
  const { placed, vertexCount, indexCount } = sceneOf(contents);
  checkByteSize(12 * vertexCount + 4 * indexCount, "the model's triangles");
  const vertices = new Float32Array(3 * vertexCount), indices = new Uint32Array(indexCount);
  let next = 0;
  for (const { mesh, transform, firstVertex, repeats } of placed) {
    if (!repeats) {
      const points = readFloats(contents, mesh.attributes.position);
      transformPoints(points, transform, vertices.subarray(3 * firstVertex));
    }
    if (plainMode(mesh) !== "triangles") continue;
    const list = listIndices(contents, mesh);
    for (let i = 0; i < list.length; i++) indices[next++] = firstVertex + list[i] + 1;
  }
  return [vertices, indices];
}

export function transformPoints(points: Float32Array, { elements: m }: Mat4, out = points): void {
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i], y = points[i + 1], z = points[i + 2];
    for (let c = 0; c < 3; c++) out[i + c] = m[c] * x + m[4 + c] * y + m[8 + c] * z + m[12 + c];
  }
}
