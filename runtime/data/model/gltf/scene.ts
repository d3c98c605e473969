/** A glTF's nodes, skins and animations. */

import { check } from "../../../common/error.ts";
import type { AnimationProperty, SmoothMode } from "../../../common/generated/enums.ts";
import { setElements } from "../../../math/mat4.ts";
import { componentsOf, Mat4 } from "../../../math/vectors.ts";
import { largestOf, readFloats, readRaw } from "../accessors.ts";
import {
  type Animation,
  type Channel,
  type ModelMesh,
  type ModelNode,
  plainNode,
  type Skin,
} from "../contents.ts";
import { decompose, descendants, parentless } from "../pose.ts";
import type { Buffers } from "./buffers.ts";
import { type Document, entry, type GltfNode, listOf, nameOf, vector } from "./document.ts";
import type { MeshGroup } from "./meshes.ts";

const SMOOTHING = new Map<string, SmoothMode>([
  ["STEP", "step"],
  ["LINEAR", "linear"],
  ["CUBICSPLINE", "cubic"],
]);

const PROPERTIES: AnimationProperty[] = ["translation", "rotation", "scale", "weights"];

export function readNodes(document: Document, groups: MeshGroup[]): ModelNode[] {
  const nodes = listOf(document.nodes, "'nodes'").map((node, i): ModelNode => {
    if (node.skin !== undefined) entry(document.skins, node.skin, "skin");
    return {
      name: nameOf(node.name),
      children: listOf(node.children, `the children of node ${i}`),
      meshes: node.mesh === undefined ? [] : entry(groups, node.mesh, "mesh").meshes,
      skin: node.skin,
      ...transformOf(node, `node ${i}`),
    };
  });
  nodes.forEach(({ children }, parent) => {
    for (const index of children) {
      const child = entry(nodes, index, "node");
      check(child.parent === undefined, `node ${index} has more than one parent`);
      child.parent = parent;
    }
  });
  const reached = descendants(nodes, parentless(nodes));
  check(reached.length === nodes.length, "a node is among its own descendants");
  return nodes;
}

function transformOf(
  node: GltfNode,
  subject: string,
): Pick<ModelNode, "position" | "rotation" | "scale"> {
  if (!node.matrix) {
    return {
      position: vector(node.translation, [0, 0, 0], `the translation of ${subject}`),
      rotation: vector(node.rotation, [0, 0, 0, 1], `the rotation of ${subject}`),
      scale: vector(node.scale, [1, 1, 1], `the scale of ${subject}`),
    };
  }
  const matrix = new Mat4();
  setElements(matrix, vector(node.matrix, matrix.elements, `the matrix of ${subject}`));
  const parts = decompose(matrix);
  const [position, rotation, scale] = [parts.position, parts.rotation, parts.scale].map(
    componentsOf,
  );
  return { position, rotation, scale };
}

/** Unless the scene has exactly one node at its top, this adds a node to be the root. */
export function chooseRoot({ scenes, scene = 0 }: Document, nodes: ModelNode[]): number {
  const listed = listOf(scenes, "'scenes'").length > 0
    ? listOf(entry(scenes, scene, "scene").nodes, "a scene's nodes")
    : parentless(nodes);
  const tops = [...new Set(listed)].filter((i) => entry(nodes, i, "node").parent === undefined);
  if (tops.length === 1) return tops[0];
  for (const top of tops) nodes[top].parent = nodes.length;
  return nodes.push({ ...plainNode(), children: tops }) - 1;
}

export function readSkins(
  document: Document,
  buffers: Buffers,
  nodes: ModelNode[],
  meshes: ModelMesh[],
): Skin[] {
  const skins = listOf(document.skins, "'skins'").map((skin, i): Skin => {
    const joints = listOf(skin.joints, `the joints of skin ${i}`);
    for (const joint of joints) entry(nodes, joint, "node");
    if (skin.inverseBindMatrices === undefined) return { joints };
    const subject = `the inverse bind matrices of skin ${i}`;
    const inverseBinds = buffers.accessor(skin.inverseBindMatrices, subject, [16]);
    check(inverseBinds.count >= joints.length, `${subject} are fewer than its joints`);
    return { joints, inverseBinds };
  });
  for (const { skin, meshes: indices } of nodes) {
    for (const { attributes: { joints, weights } } of indices.map((index) => meshes[index])) {
      if (skin === undefined || !joints || !weights) continue;
      const { length } = skins[skin].joints, pulls = readFloats(buffers, weights);
      const wrong = readRaw(buffers, joints).find((joint, i) => joint >= length && pulls[i] > 0);
      check(wrong === undefined, `a vertex follows joint ${wrong}, but skin ${skin} has ${length}`);
    }
  }
  return skins;
}

export function readAnimations(
  document: Document,
  buffers: Buffers,
  groups: MeshGroup[],
): Animation[] {
  return listOf(document.animations, "'animations'").map((animation, i) => {
    const subject = `animation ${i}`, channels: Channel[] = [];
    let duration = 0;
    for (const { sampler, target } of listOf(animation.channels, `the channels of ${subject}`)) {
      const property = PROPERTIES.find((name) => name === target?.path), node = target?.node;
      // Anything else is an extension's business.
      if (!property || node === undefined) continue;
      const { mesh } = entry(document.nodes, node, "node");
      const { firstShape, shapeCount } = groups[mesh ?? -1] ?? { firstShape: 0, shapeCount: 0 };
      const width = { translation: 3, rotation: 4, scale: 3, weights: shapeCount }[property];
      const { input, output, interpolation } = entry(animation.samplers, sampler, "sampler");
      const smoothing = SMOOTHING.get(interpolation ?? "LINEAR");
      check(smoothing, `${subject} has the unknown interpolation '${interpolation}'`);
      const times = buffers.accessor(input, `the times of ${subject}`, [1]);
      const sizes = [property === "weights" ? 1 : width];
      const values = buffers.accessor(output, `the ${property} keys of ${subject}`, sizes);
      const needed = times.count * width * (smoothing === "cubic" ? 3 : 1);
      if (needed === 0) continue;
      check(
        values.count * values.components >= needed,
        `${subject} has too few ${property} values for its ${times.count} keyframes`,
      );
      duration = Math.max(duration, largestOf(readFloats(buffers, times)));
      channels.push({ node, property, smoothing, times, values, width, firstShape });
    }
    return { name: nameOf(animation.name), duration, channels };
  });
}
