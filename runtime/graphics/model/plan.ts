/** Decides where each of a model's meshes goes in its one vertex Buffer and its one index Buffer. */

import { keyOf } from "../../data/model/accessors.ts";
import { ATTRIBUTES, type ModelContents, type ModelMesh } from "../../data/model/contents.ts";
import { listLength, plainMode } from "../../data/model/elements.ts";
import { descendants } from "../../data/model/pose.ts";
import { uvMatrix } from "./vertices.ts";

/** A run of vertices, which several meshes may index. */
export interface Block {
  meshes: ModelMesh[];
  skin: number | undefined;
  /** Whether a skin or blend shapes move it. */
  deforms: boolean;
  first: number;
  count: number;
}

/** A mesh, as one skin or none bends it. */
export interface Part {
  mesh: ModelMesh;
  block: Block;
  /** Missing if its vertices are drawn in order. */
  firstIndex: number | undefined;
  count: number;
}

export interface Plan {
  /** Those that deform come first. */
  blocks: Block[];
  parts: Part[];
  /** Each mesh's first part. */
  partOfMesh: number[];
  draws: { node: number; part: number }[];
  vertexCount: number;
  deformedCount: number;
  indexCount: number;
}

export function planModel(contents: ModelContents): Plan {
  const blocks = new Map<string, Block>(), partsByKey = new Map<string, number>();
  const parts: Part[] = [], partOfMesh: number[] = [];
  let indexCount = 0;

  function blockOf(mesh: ModelMesh, skin: number | undefined): Block {
    const { attributes, blend } = mesh;
    const sources = [attributes, ...blend?.targets ?? []]
      .flatMap((set) => ATTRIBUTES.map((name) => keyOf(set[name])));
    const key = [skin, blend?.firstShape, uvMatrix(contents, mesh), ...sources].join(" ");
    const deforms = skin !== undefined || blend !== undefined, { count } = attributes.position;
    if (!blocks.has(key)) blocks.set(key, { meshes: [], skin, deforms, first: 0, count });
    return blocks.get(key)!;
  }

  function partOf(index: number, nodeSkin?: number): number {
    const mesh = contents.meshes[index], { joints, weights } = mesh.attributes;
    const skin = joints && weights ? nodeSkin : undefined, key = `${index} ${skin}`;
    if (partsByKey.has(key)) return partsByKey.get(key)!;
    const block = blockOf(mesh, skin), count = listLength(mesh);
    const indexed = mesh.indices !== undefined || mesh.mode !== plainMode(mesh);
    block.meshes.push(mesh);
    partsByKey.set(key, parts.length);
    partOfMesh[index] ??= parts.length;
    parts.push({ mesh, block, count, firstIndex: indexed ? indexCount : undefined });
    if (indexed) indexCount += count;
    return parts.length - 1;
  }

  // Taken in the file's order, so that the Buffers are in that order too.
  const skinOfMesh = new Map<number, number | undefined>();
  for (const { meshes, skin } of contents.nodes) for (const i of meshes) skinOfMesh.set(i, skin);
  contents.meshes.forEach((_, i) => partOf(i, skinOfMesh.get(i)));
  const draws = descendants(contents.nodes, [contents.root]).flatMap((node) => {
    const { meshes, skin } = contents.nodes[node];
    return meshes.map((mesh) => ({ node, part: partOf(mesh, skin) }));
  });

  const sorted = [...blocks.values()].sort((a, b) => Number(b.deforms) - Number(a.deforms));
  let vertexCount = 0, deformedCount = 0;
  for (const block of sorted) {
    block.first = vertexCount;
    vertexCount += block.count;
    if (block.deforms) deformedCount = vertexCount;
  }
  return { blocks: sorted, parts, partOfMesh, draws, vertexCount, deformedCount, indexCount };
}
