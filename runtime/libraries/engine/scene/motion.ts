/** An object's methods that need a body. */

import * as vec3 from "../../../math/vec3.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { finiteCopy, type Point } from "../math/point.ts";
import { toQuat, type Turn } from "../math/quaternion.ts";
import type { Body } from "../physics/body.ts";
import type { SceneObject } from "./object.ts";

function bodyOf(object: SceneObject): Body {
  return object.scene.bodies.of(object);
}

export function getBodyId(object: SceneObject): number | undefined {
  return object.body?.id;
}

export function setPhysicsPosition(object: SceneObject, position: Point): void {
  bodyOf(object);
  object.checkMovable();
  object.placeInWorld(finiteCopy(position, "position"), toQuat(object.worldRotation));
}

export function setPhysicsRotation(object: SceneObject, rotation: Turn): void {
  bodyOf(object);
  object.checkMovable();
  object.placeInWorld(object.worldPosition, toQuat(rotation));
}

export function getLinearVelocity(object: SceneObject): Vec3 {
  return new Vec3(...bodyOf(object).velocities[0]);
}

export function setLinearVelocity(object: SceneObject, { x, y, z }: Point): void {
  object.checkMovable();
  bodyOf(object).change((collider) => collider.setLinearVelocity(x, y, z));
}

export function getAngularVelocity(object: SceneObject): Vec3 {
  return new Vec3(...bodyOf(object).velocities[1]);
}

export function setAngularVelocity(object: SceneObject, { x, y, z }: Point): void {
  object.checkMovable();
  bodyOf(object).change((collider) => collider.setAngularVelocity(x, y, z));
}

/** What a push at an offset from the center does to the spin. */
function twistOf(push: Vec3, offset: Point = new Vec3()): Vec3 {
  const twist = finiteCopy(offset, "offset");
  vec3.cross(twist, push);
  return twist;
}

export function applyImpulse(object: SceneObject, given: Point, offset?: Point): void {
  const body = bodyOf(object), impulse = finiteCopy(given, "impulse");
  const twist = twistOf(impulse, offset);
  body.change((collider) => {
    collider.applyLinearImpulse(...vec3.unpack(impulse));
    collider.applyAngularImpulse(...vec3.unpack(twist));
  });
}

export function applyForce(object: SceneObject, given: Point, offset?: Point): void {
  const force = finiteCopy(given, "force");
  object.scene.bodies.push(bodyOf(object), force, twistOf(force, offset));
}

export function applyTorque(object: SceneObject, torque: Point): void {
  object.scene.bodies.push(bodyOf(object), new Vec3(), finiteCopy(torque, "torque"));
}

export function clearForces(object: SceneObject): void {
  object.scene.bodies.pushes.delete(bodyOf(object));
}
