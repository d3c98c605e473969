/** A glTF's meshes. Each of their primitives is a mesh to us. */

import { check } from "../../../common/error.ts";
import { largestOf, readRaw } from "../accessors.ts";
import { ATTRIBUTES, type Attributes, type ModelContents, type ModelMesh } from "../contents.ts";
import type { Buffers } from "./buffers.ts";
import {
  type AttributeMap,
  type Document,
  entry,
  listOf,
  nameOf,
  type Primitive,
  scalar,
} from "./document.ts";
import { uvSetOf } from "./materials.ts";

/** What one of the file's meshes became. */
export interface MeshGroup {
  meshes: number[];
  firstShape: number;
  shapeCount: number;
}

const MODES = ["points", "lines", "lineloop", "linestrip", "triangles", "strip", "fan"] as const;

const SEMANTICS = {
  position: ["POSITION", [3]],
  normal: ["NORMAL", [3]],
  uv: ["TEXCOORD_0", [2, 3]],
  color: ["COLOR_0", [3, 4]],
  tangent: ["TANGENT", [3, 4]],
  joints: ["JOINTS_0", [4]],
  weights: ["WEIGHTS_0", [4]],
} satisfies Record<string, [string, number[]]>;

export function readMeshes(
  document: Document,
  buffers: Buffers,
): Pick<ModelContents, "meshes" | "blendShapes"> & { groups: MeshGroup[] } {
  const meshes: ModelMesh[] = [], blendShapes: ModelContents["blendShapes"] = [];
  const groups = listOf(document.meshes, "'meshes'").map((given, i): MeshGroup => {
    const subject = `mesh ${i}`, firstShape = blendShapes.length;
    const primitives = listOf(given.primitives, `the primitives of ${subject}`)
      .filter(({ attributes }) => attributes?.POSITION !== undefined);
    const shapeCount = primitives.reduce(
      (most, { targets }) => Math.max(most, targets?.length ?? 0),
      0,
    );
    const names = given.extras?.targetNames ?? primitives[0]?.extras?.targetNames;
    for (let shape = 0; shape < shapeCount; shape++) {
      const weight = scalar(given.weights?.[shape], 0, `a weight of ${subject}`);
      blendShapes.push({ name: nameOf(names?.[shape]), weight });
    }
    const indices = primitives.map((primitive) =>
      meshes.push(readPrimitive(document, buffers, primitive, firstShape, subject)) - 1
    );
    return { meshes: indices, firstShape, shapeCount };
  });
  return { meshes, blendShapes, groups };
}

function readPrimitive(
  document: Document,
  buffers: Buffers,
  primitive: Primitive,
  firstShape: number,
  subject: string,
): ModelMesh {
  buffers.decompress(primitive);
  const { attributes: given = {}, material } = primitive, mode = MODES[primitive.mode ?? 4];
  check(typeof mode === "string", `${subject} has the unknown mode ${primitive.mode}`);
  const position = buffers.accessor(given.POSITION, `the POSITION of ${subject}`, [3]);
  const uvSet = material === undefined
    ? 0
    : uvSetOf(entry(document.materials, material, "material"));

  const read = (map: AttributeMap): Attributes => {
    const attributes: Attributes = {};
    for (const name of ATTRIBUTES) {
      const [semantic, sizes] = SEMANTICS[name];
      const index = (name === "uv" ? map[`TEXCOORD_${uvSet}`] : undefined) ?? map[semantic];
      if (index === undefined) continue;
      const accessor = buffers.accessor(index, `the ${semantic} of ${subject}`, sizes);
      check(
        accessor.count >= position.count,
        `${subject} has ${position.count} positions, but only ${accessor.count} of ${semantic}`,
      );
      attributes[name] = { ...accessor, count: position.count };
    }
    return attributes;
  };

  const mesh: ModelMesh = { mode, material, attributes: { ...read(given), position } };
  const targets = listOf(primitive.targets, `the targets of ${subject}`).map(read);
  if (targets.length > 0) mesh.blend = { firstShape, targets };
  if (primitive.indices === undefined) return mesh;
  const indices = buffers.accessor(primitive.indices, `the indices of ${subject}`, [1]);
  check(indices.type[0] === "u", `the indices of ${subject} must be unsigned, not ${indices.type}`);
  const largest = largestOf(readRaw(buffers, indices));
  check(largest < position.count, `${subject} uses vertex ${largest}, but has ${position.count}`);
  return { ...mesh, indices };
}
