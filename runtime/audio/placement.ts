/** The pose and volume functions that the listener and a Source have in common. */

import { check } from "../common/error.ts";
import type { VolumeUnit } from "../common/generated/enums.ts";
import { type AngleAxis, getAngleAxis } from "../math/quat.ts";
import { clamp } from "../math/scalar.ts";
import type { Quat, Triple, Vec3 } from "../math/vectors.ts";
import { type Controls, ORIENTATION, POSITION, VOLUME } from "./controls.ts";

interface Placed {
  readonly controls: Controls;
  /** Called when the project has set the pose. */
  placed?(): void;
}

export function getPosition({ controls }: Placed): Triple {
  const { x, y, z } = controls.readPosition();
  return [x, y, z];
}

export function getOrientation({ controls }: Placed): AngleAxis {
  return getAngleAxis(controls.readOrientation());
}

export function getPose(self: Placed): [...Triple, ...AngleAxis] {
  return [...getPosition(self), ...getOrientation(self)];
}

export function setPosition(self: Placed, { x, y, z }: Vec3): void {
  check(Number.isFinite(x + y + z), "the position must be finite");
  self.controls.numbers.set([x, y, z], POSITION);
  self.placed?.();
}

export function setOrientation(self: Placed, { x, y, z, w }: Quat): void {
  check(Number.isFinite(x + y + z + w), "the orientation must be finite");
  self.controls.numbers.set([x, y, z, w], ORIENTATION);
  self.placed?.();
}

export function setPose(self: Placed, position: Vec3, orientation: Quat): void {
  setPosition(self, position);
  setOrientation(self, orientation);
}

export function getVolume({ controls }: Placed, unit: VolumeUnit): number {
  const linear = controls.numbers[VOLUME];
  return unit === "db" ? 20 * Math.log10(linear) : linear;
}

export function setVolume({ controls }: Placed, volume: number, unit: VolumeUnit): void {
  check(!Number.isNaN(volume), "the volume must not be NaN");
  controls.numbers[VOLUME] = clamp(unit === "db" ? 10 ** (volume / 20) : volume, 0, 1);
}
