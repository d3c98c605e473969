/** A skinned mesh of the user's hand, from XR_FB_hand_tracking_mesh. */

import type { AttributeType } from "../../common/generated/enums.ts";
import { Blob } from "../../data/blob.ts";
import { type Accessor, type ModelContents, plainNode } from "../../data/model/contents.ts";
import * as mat4 from "../../math/mat4.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Mat4, Quat } from "../../math/vectors.ts";
import type * as C from "../../platform/native/generated/headers.ts";
import { struct, structs } from "../../platform/native/struct.ts";
import type { Pose } from "../driver.ts";
import { poseFrom } from "./poses.ts";

/** Its first nodes are the joints, in the skeleton's order, and each is a child of the root. */
export function readHandModel(xr: C.Functions, tracker: bigint): ModelContents {
  const mesh = struct("XrHandTrackingMeshFB");
  xr.xrGetHandMeshFB(tracker, mesh);
  const { jointCountOutput: joints, vertexCountOutput: vertices, indexCountOutput } = mesh.read();

  const blobs: Blob[] = [];
  const room = (type: AttributeType, components: number, count: number) => {
    const stride = components * (type === "f32" ? 4 : 2), bytes = new Uint8Array(stride * count);
    const blob = blobs.push(new Blob(bytes, "Hand")) - 1;
    const accessor: Accessor = {
      blob,
      offset: 0,
      stride,
      type,
      components,
      count,
      normalized: false,
    };
    return { bytes, accessor };
  };
  const position = room("f32", 3, vertices), normal = room("f32", 3, vertices);
  const uv = room("f32", 2, vertices), indices = room("u16", 1, indexCountOutput);
  const bones = room("u16", 4, vertices), weights = room("f32", 4, vertices);
  const inverseBinds = room("f32", 16, joints), bindPoses = structs("XrPosef", joints);
  xr.xrGetHandMeshFB(
    tracker,
    mesh.write({
      jointCapacityInput: joints,
      jointBindPoses: bindPoses,
      jointRadii: new Float32Array(joints),
      jointParents: new Int32Array(joints),
      vertexCapacityInput: vertices,
      vertexPositions: position,
      vertexNormals: normal,
      vertexUVs: uv,
      vertexBlendIndices: bones,
      vertexBlendWeights: weights,
      indexCapacityInput: indexCountOutput,
      indices,
    }),
  );

  const root = joints + 1, matrix = new Mat4();
  const jointNodes = bindPoses.readAll().map(poseFrom).map(({ position, orientation }, i) => {
    mat4.setPose(matrix, position, orientation);
    mat4.invert(matrix);
    new Float32Array(inverseBinds.bytes.buffer).set(matrix.elements, 16 * i);
    const rotation = quat.unpack(orientation, true);
    return { ...plainNode(), parent: root, position: vec3.unpack(position), rotation };
  });
  const jointIndices = [...jointNodes.keys()];
  const attributes = {
    position: position.accessor,
    normal: normal.accessor,
    uv: uv.accessor,
    joints: bones.accessor,
    weights: weights.accessor,
  };
  return {
    name: "Hand",
    blobs,
    meshes: [{ mode: "triangles", attributes, indices: indices.accessor }],
    nodes: [
      ...jointNodes,
      { ...plainNode([0]), parent: root, skin: 0 },
      { ...plainNode(), children: [...jointIndices, joints] },
    ],
    root,
    skins: [{ joints: jointIndices, inverseBinds: inverseBinds.accessor }],
    images: [],
    materials: [],
    animations: [],
    blendShapes: [],
  };
}

/** A model is drawn at its hand's pose, so its joints are placed from there. */
export function relativeTo(hand: Pose, joint: Pose): Pose {
  const inverse = quat.product(hand.orientation, new Quat());
  quat.conjugate(inverse);
  return {
    position: quat.rotated(inverse, vec3.difference(joint.position, hand.position)),
    orientation: quat.product(inverse, joint.orientation),
  };
}
