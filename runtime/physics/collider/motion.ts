/** Where a Collider is, how it moves, and what pushes it. */

import { check } from "../../common/error.ts";
import { type AngleAxis, getAngleAxis } from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import type { Quat, Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkRotation, checkVector } from "../checks.ts";
import * as poses from "../pose.ts";
import type { PoseNumbers } from "../pose.ts";
import type { Collider } from "./collider.ts";

const scratch = poses.newPose();

function movable(collider: Collider): Jolt.BodyInterface {
  check(collider.isEnabled(), "the Collider is disabled");
  return collider.checkWritable();
}

function vector({ engine }: Collider, value: Vec3, what: string): Jolt.Vec3 {
  return engine.vector(checkVector(value, what));
}

function point({ engine }: Collider, value: Vec3): Jolt.RVec3 {
  return engine.point(checkVector(value, "the position"));
}

function rotation({ engine }: Collider, value: Quat): Jolt.Quat {
  return engine.rotation(checkRotation(value));
}

function waking({ engine }: Collider): Jolt.EActivation {
  return engine.jolt.EActivation_Activate;
}

export function getPosition(collider: Collider): Triple {
  return vec3.unpack(collider.drawnPose(scratch).position);
}

export function getOrientation(collider: Collider): AngleAxis {
  return getAngleAxis(collider.drawnPose(scratch).orientation);
}

export function getPose(collider: Collider): PoseNumbers {
  return poses.unpackPose(collider.drawnPose(scratch));
}

export function setPosition(collider: Collider, position: Vec3): void {
  movable(collider).SetPosition(collider.id, point(collider, position), waking(collider));
  collider.markJump("position");
}

export function setOrientation(collider: Collider, orientation: Quat): void {
  movable(collider).SetRotation(collider.id, rotation(collider, orientation), waking(collider));
  collider.markJump("orientation");
}

export function setPose(collider: Collider, position: Vec3, orientation: Quat): void {
  const [to, turned] = [point(collider, position), rotation(collider, orientation)];
  movable(collider).SetPositionAndRotation(collider.id, to, turned, waking(collider));
  collider.markPose();
}

export function moveKinematic(
  collider: Collider,
  position: Vec3,
  orientation: Quat,
  dt: number,
): void {
  const bodies = movable(collider);
  check(!collider.hasStaticTag, "a Collider with a static tag cannot move");
  const [to, turned] = [point(collider, position), rotation(collider, orientation)];
  // Meshes and terrain are static, which is cheaper, until they are first moved in this way.
  if (collider.body.IsStatic()) collider.setMotionType(collider.engine.jolt.EMotionType_Kinematic);
  bodies.MoveKinematic(collider.id, to, turned, Math.max(dt, 1e-9));
}

export function getLinearVelocity({ engine, body }: Collider): Triple {
  return engine.triple(body.GetLinearVelocity());
}

export function setLinearVelocity(collider: Collider, velocity: Vec3): void {
  movable(collider).SetLinearVelocity(collider.id, vector(collider, velocity, "the velocity"));
}

export function getAngularVelocity({ engine, body }: Collider): Triple {
  return engine.triple(body.GetAngularVelocity());
}

export function setAngularVelocity(collider: Collider, velocity: Vec3): void {
  movable(collider).SetAngularVelocity(collider.id, vector(collider, velocity, "the velocity"));
}

export function getLinearVelocityFromWorldPoint(collider: Collider, at: Vec3): Triple {
  const { engine, world, id } = collider.alive();
  return engine.triple(world.simulation.bodies.GetPointVelocity(id, engine.point(at)));
}

export function getLinearVelocityFromLocalPoint(collider: Collider, at: Vec3): Triple {
  return getLinearVelocityFromWorldPoint(collider, poses.worldPoint(collider.pose(scratch), at));
}

export function applyForce(collider: Collider, force: Vec3, at: Vec3 | undefined): void {
  const bodies = movable(collider), push = vector(collider, force, "the force");
  if (at) bodies.AddForce(collider.id, push, point(collider, at), waking(collider));
  else bodies.AddForce(collider.id, push, waking(collider));
}

export function applyTorque(collider: Collider, torque: Vec3): void {
  movable(collider)
    .AddTorque(collider.id, vector(collider, torque, "the torque"), waking(collider));
}

export function applyLinearImpulse(collider: Collider, impulse: Vec3, at: Vec3 | undefined): void {
  const bodies = movable(collider), push = vector(collider, impulse, "the impulse");
  if (at) bodies.AddImpulse(collider.id, push, point(collider, at));
  else bodies.AddImpulse(collider.id, push);
}

export function applyAngularImpulse(collider: Collider, impulse: Vec3): void {
  movable(collider).AddAngularImpulse(collider.id, vector(collider, impulse, "the impulse"));
}

export function getLocalPoint(collider: Collider, at: Vec3): Triple {
  return vec3.unpack(poses.localPoint(collider.pose(scratch), at));
}

export function getWorldPoint(collider: Collider, at: Vec3): Triple {
  return vec3.unpack(poses.worldPoint(collider.pose(scratch), at));
}

export function getLocalVector(collider: Collider, direction: Vec3): Triple {
  return vec3.unpack(poses.localVector(collider.pose(scratch), direction));
}

export function getWorldVector(collider: Collider, direction: Vec3): Triple {
  return vec3.unpack(poses.worldVector(collider.pose(scratch), direction));
}
