/** The forms in which a Model and a ModelData give a node's transform. */

import type { OriginType } from "../../common/generated/enums.ts";
import { type AngleAxis, getAngleAxis } from "../../math/quat.ts";
import { unpack } from "../../math/vec3.ts";
import type { Triple } from "../../math/vectors.ts";
import type { Key } from "./lookup.ts";
import type { NodeTransform } from "./pose.ts";

interface HasNodes {
  transformOf(node: Key, origin?: OriginType): NodeTransform;
}

export function getNodePosition(model: HasNodes, node: Key, origin?: OriginType): Triple {
  return unpack(model.transformOf(node, origin).position);
}

export function getNodeScale(model: HasNodes, node: Key, origin?: OriginType): Triple {
  return unpack(model.transformOf(node, origin).scale);
}

export function getNodeOrientation(model: HasNodes, node: Key, origin?: OriginType): AngleAxis {
  return getAngleAxis(model.transformOf(node, origin).rotation);
}

export function getNodePose(
  model: HasNodes,
  node: Key,
  origin?: OriginType,
): [...Triple, ...AngleAxis] {
  const { position, rotation } = model.transformOf(node, origin);
  return [...unpack(position), ...getAngleAxis(rotation)];
}

export function getNodeTransform(
  model: HasNodes,
  node: Key,
  origin?: OriginType,
): [...Triple, ...Triple, ...AngleAxis] {
  const { position, scale, rotation } = model.transformOf(node, origin);
  return [...unpack(position), ...unpack(scale), ...getAngleAxis(rotation)];
}
