/** Moving objects, and asking where they are. */

import { DataTable, type Value } from "../../../common/value.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import { between, finiteCopy, RADIANS } from "../math/point.ts";
import { Quaternion } from "../math/quaternion.ts";
import type { Placement, Transform } from "../math/transform.ts";
import { set } from "./fields.ts";
import { walk } from "./node.ts";
import type { SceneObject } from "./object.ts";

export interface Bounds {
  min: Vec3;
  max: Vec3;
  center: Vec3;
  size: Vec3;
}

const AXES = ["x", "y", "z"] as const;

export function setPosition(object: SceneObject, position: Vec3): void {
  object.position = position;
  object.invalidate();
}

export function translate(object: SceneObject, offset: Vec3): void {
  setPosition(object, vec3.sum(object.localPosition, offset));
}

export function rotate(object: SceneObject, degrees: Vec3): void {
  const { x, y, z } = finiteCopy(degrees, "rotation"), { rotation } = object, step = new Quat();
  for (const [angle, ax, ay, az] of [[x, 1, 0, 0], [y, 0, 1, 0], [z, 0, 0, 1]]) {
    quat.setAngleAxis(step, angle * RADIANS, ax, ay, az);
    quat.mul(rotation, step);
  }
  object.rotation = rotation;
  object.invalidate();
}

export function scale(object: SceneObject, factor: Vec3): void {
  object.scale = vec3.product(object.localScale, factor);
  object.invalidate();
}

export function getTransform(object: SceneObject, _cacheLocal: boolean): Transform {
  return object.transform;
}

export function setTransform(object: SceneObject, transform: Placement): void {
  object.transform = transform;
  object.invalidate();
}

export function withTransform(
  object: SceneObject,
  change: (transform: Value) => void,
  _cacheLocal: boolean,
): void {
  const parts = new Map(Object.entries(object.transform));
  const table = object.scene.host.toProject(new DataTable([], parts, "record"));
  change(table);
  set(object, "transform", table);
}

export function getWorldTransform(object: SceneObject): Transform {
  const { worldPosition: position, worldRotation, worldScale: scale } = object;
  return { position, rotation: Quaternion.of(worldRotation), scale };
}

export function getForward(object: SceneObject): Vec3 {
  return quat.rotated(object.worldRotation, new Vec3(0, 0, -1));
}

export function getRight(object: SceneObject): Vec3 {
  return quat.rotated(object.worldRotation, new Vec3(1, 0, 0));
}

export function getUp(object: SceneObject): Vec3 {
  return quat.rotated(object.worldRotation, new Vec3(0, 1, 0));
}

/** Around these objects' own shapes, if any has one. */
export function boundsOf(objects: SceneObject[]): Bounds | undefined {
  const min = new Vec3(Infinity, Infinity, Infinity),
    max = new Vec3(-Infinity, -Infinity, -Infinity);
  for (const object of objects) {
    const { shape } = object;
    if (!shape) continue;
    const e = object.world.elements;
    for (let i = 0; i < 3; i++) {
      const axis = AXES[i], x = e[i], y = e[4 + i], z = e[8 + i];
      min[axis] = Math.min(min[axis], Math.fround(e[12 + i] - shape.reach(-x, -y, -z)));
      max[axis] = Math.max(max[axis], Math.fround(e[12 + i] + shape.reach(x, y, z)));
    }
  }
  if (min.x > max.x) return undefined;
  return { min, max, center: between(min, max, 0.5), size: vec3.difference(max, min) };
}

export function getBounds(object: SceneObject): Bounds {
  return boundsOf(walk([object])) ??
    {
      min: object.worldPosition,
      max: object.worldPosition,
      center: object.worldPosition,
      size: new Vec3(),
    };
}
