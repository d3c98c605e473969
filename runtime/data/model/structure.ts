/** The questions that a Model and a ModelData answer alike. */

import type { HasContents } from "./contents.ts";
import { find, fromOne, itemAt, type Key } from "./lookup.ts";

export function getMetadata({ contents }: HasContents): string | undefined {
  return contents.metadata;
}

export function getRootNode({ contents }: HasContents): number {
  return contents.root + 1;
}

export function getNodeCount({ contents }: HasContents): number {
  return contents.nodes.length;
}

export function getNodeName({ contents }: HasContents, index: number): string | undefined {
  return itemAt(contents.nodes, index, "node").name;
}

export function getNodeParent({ contents }: HasContents, node: Key): number | undefined {
  return fromOne(find(contents.nodes, node, "node").parent);
}

export function getNodeChildren({ contents }: HasContents, node: Key): number[] {
  return find(contents.nodes, node, "node").children.map((child) => child + 1);
}

export function getMeshCount({ contents }: HasContents): number {
  return contents.meshes.length;
}

export function getMaterialCount({ contents }: HasContents): number {
  return contents.materials.length;
}

export function getMaterialName({ contents }: HasContents, index: number): string | undefined {
  return itemAt(contents.materials, index, "material").name;
}

export function getAnimationCount({ contents }: HasContents): number {
  return contents.animations.length;
}

export function getAnimationName({ contents }: HasContents, index: number): string | undefined {
  return itemAt(contents.animations, index, "animation").name;
}

export function getAnimationDuration({ contents }: HasContents, animation: Key): number {
  return find(contents.animations, animation, "animation").duration;
}

export function getBlendShapeCount({ contents }: HasContents): number {
  return contents.blendShapes.length;
}

export function getBlendShapeName({ contents }: HasContents, index: number): string | undefined {
  return itemAt(contents.blendShapes, index, "blend shape").name;
}
