/** The functions of `lovr.headset` about devices: where they are, and what is done with them. */

import type { Device, DeviceAxis, DeviceButton } from "../common/generated/enums.ts";
import { DataTable, type Table, type Value } from "../common/value.ts";
import * as quat from "../math/quat.ts";
import * as vec3 from "../math/vec3.ts";
import type { Triple, Vec3 } from "../math/vectors.ts";
import type { Driver, Joint, Pose } from "./driver.ts";

export type PoseNumbers = [...Triple, ...quat.AngleAxis];

interface Tracked {
  readonly driver: Driver;
}

const HANDS = ["hand/left", "hand/right"] as const;

function orZero(vector: Vec3 | undefined): Triple {
  return vector ? vec3.unpack(vector) : [0, 0, 0];
}

export function numbersOf({ position, orientation }: Pose): PoseNumbers {
  return [...vec3.unpack(position), ...quat.getAngleAxis(orientation)];
}

function jointTable(joint: Joint): DataTable {
  return DataTable.of(numbersOf(joint).toSpliced(3, 0, joint.radius), { radius: joint.radius });
}

export function isTracked(self: Tracked, device: Device): boolean {
  return self.driver.poseOf(device) !== undefined;
}

export function getHands(self: Tracked): Device[] {
  return HANDS.filter((hand) => isTracked(self, hand));
}

export function fillHands(self: Tracked, table: Value): Table {
  return (table as Table).fill(getHands(self));
}

export function getPose(self: Tracked, device: Device): PoseNumbers {
  return [...getPosition(self, device), ...getOrientation(self, device)];
}

export function getPosition(self: Tracked, device: Device): Triple {
  return orZero(self.driver.poseOf(device)?.position);
}

export function getOrientation(self: Tracked, device: Device): quat.AngleAxis {
  const pose = self.driver.poseOf(device);
  return pose ? quat.getAngleAxis(pose.orientation) : [0, 0, 0, 0];
}

export function getDirection(self: Tracked, device: Device): Triple {
  const pose = self.driver.poseOf(device);
  return orZero(pose && quat.direction(pose.orientation));
}

export function getVelocity(self: Tracked, device: Device): Triple {
  return orZero(self.driver.velocityOf(device)?.linear);
}

export function getAngularVelocity(self: Tracked, device: Device): Triple {
  return orZero(self.driver.velocityOf(device)?.angular);
}

export function getSkeleton(self: Tracked, device: Device): DataTable | undefined {
  const skeleton = self.driver.skeletonOf?.(device);
  if (!skeleton) return undefined;
  const { joints, controller } = skeleton;
  return DataTable.of(joints.map(jointTable), controller === undefined ? {} : { controller });
}

export function fillSkeleton(self: Tracked, device: Device, table: Value): Table | undefined {
  const skeleton = self.driver.skeletonOf?.(device);
  if (!skeleton) return undefined;
  (table as Table).setField("controller", skeleton.controller);
  return (table as Table).fill(skeleton.joints.map(jointTable));
}

export function isDown(self: Tracked, device: Device, button: DeviceButton): boolean | undefined {
  return self.driver.buttonOf(device, button)?.down;
}

export function isTouched(
  self: Tracked,
  device: Device,
  button: DeviceButton,
): boolean | undefined {
  return self.driver.buttonOf(device, button)?.touched;
}

export function wasPressed(self: Tracked, device: Device, button: DeviceButton): boolean {
  const state = self.driver.buttonOf(device, button);
  return state !== undefined && state.changed && state.down;
}

export function wasReleased(self: Tracked, device: Device, button: DeviceButton): boolean {
  const state = self.driver.buttonOf(device, button);
  return state !== undefined && state.changed && !state.down;
}

export function getAxis(self: Tracked, device: Device, axis: DeviceAxis): readonly number[] {
  return self.driver.axisOf?.(device, axis) ??
    (axis === "thumbstick" || axis === "touchpad" ? [0, 0] : [0]);
}

export function vibrate(
  self: Tracked,
  device: Device,
  strength: number,
  duration: number,
  frequency: number,
): boolean {
  return self.driver.haptics?.vibrate(device, strength, duration, frequency) ?? false;
}

export function stopVibration(self: Tracked, device: Device): void {
  self.driver.haptics?.stop(device);
}
