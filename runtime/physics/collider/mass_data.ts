/** A Collider's mass, inertia and degrees of freedom. */

import { check } from "../../common/error.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkRotation, checkVector } from "../checks.ts";
import type { Engine } from "../engine.ts";
import {
  combineMass,
  type MassData,
  noMass,
  placeMass,
  principalInertia,
  scaleInertia,
  type Tensor,
  tensorOf,
  unpackInertia,
} from "../mass.ts";
import { copyOf, newPose, type PoseNumbers } from "../pose.ts";
import type { Collider } from "./collider.ts";

// Jolt's bits: x, y and z to move along, and then to turn about.
const MOVING = 0b000111;
const TURNING = 0b111000;
export const ALL_FREEDOMS = MOVING | TURNING;

/** Jolt gives a body with less inertia than this that of a ball of 1 m, to keep it steady. */
const LEAST_INERTIA = 1e-6;
const GREATEST_INVERSE = 1e12;

class UnitMass {
  readonly properties: Jolt.MassProperties;

  constructor(engine: Engine) {
    this.properties = new engine.jolt.MassProperties();
    this.properties.SetMassAndInertiaOfSolidBox(engine.one, 1);
  }
}

/** With `pivot`, that is the center of mass. */
export function massOfShapes({ shapes }: Collider, pivot?: Vec3): MassData {
  const parts = shapes.map((shape) => placeMass(shape.massData, shape.offset));
  const { mass, center, inertia } = combineMass(parts, pivot);
  const even = (moment: number): MassData["inertia"] => ({
    moments: [moment, moment, moment],
    axes: new Quat(),
  });
  if (!(mass > 0)) return { mass: 1, center, inertia: even(1) };
  const tiny = Math.hypot(...inertia.moments) <= LEAST_INERTIA;
  return { mass, center, inertia: tiny ? even(0.4 * mass) : inertia };
}

export function applyMass(collider: Collider): void {
  const { engine, motion, freedoms, massData, world } = collider;
  const factor = Math.max((world.ballasted.get(collider) ?? 0) / massData.mass, 1);
  const inverse = (value: number, needs: number): number =>
    freedoms & needs ? 1 / Math.max(value * factor, 1 / GREATEST_INVERSE) : 0;
  // Only this call sets the freedoms.
  if (motion.GetAllowedDOFs() !== freedoms) {
    motion.SetMassProperties(freedoms, engine.shared(UnitMass).properties);
  }
  const { moments, axes } = massData.inertia;
  const inverses = new Vec3(...moments.map((moment) => inverse(moment, TURNING)));
  motion.SetInverseMass(inverse(massData.mass, MOVING));
  motion.SetInverseInertia(engine.vector(inverses), engine.rotation(axes));
}

function isFreeTo(collider: Collider, freedoms: number): boolean {
  return !collider.isKinematic() && (collider.freedoms & freedoms) !== 0;
}

function change(collider: Collider, changes: Partial<Omit<MassData, "center">>): void {
  collider.massData = { ...collider.massData, ...changes };
  applyMass(collider);
}

export function getMass(collider: Collider): number {
  return isFreeTo(collider, MOVING) ? collider.massData.mass : 0;
}

export function setMass(collider: Collider, mass: number): void {
  if (!isFreeTo(collider, MOVING)) return;
  const { massData, automaticMass } = collider;
  const inertia = scaleInertia(massData.inertia, automaticMass ? mass / massData.mass : 1);
  change(collider, { mass, inertia });
}

export function getInertia(collider: Collider): PoseNumbers {
  return unpackInertia((isFreeTo(collider, TURNING) ? collider.massData : noMass()).inertia);
}

export function setInertia(collider: Collider, diagonal: Vec3, rotation: Quat): void {
  const moments = vec3.unpack(diagonal);
  const { orientation: axes } = newPose(undefined, checkRotation(rotation));
  checkMoments(moments);
  if (isFreeTo(collider, TURNING)) change(collider, { inertia: { moments, axes } });
}

function checkMoments(moments: Triple): void {
  check(
    moments.every((moment) => moment > 0),
    `the moments of inertia must be positive, got (${moments.join(", ")})`,
  );
}

export function getCenterOfMass(collider: Collider): Triple {
  return vec3.unpack(collider.alive().massData.center);
}

export function setCenterOfMass(collider: Collider, point: Vec3): void {
  const center = copyOf(checkVector(point, "the center"));
  if (collider.isKinematic()) return;
  const { automaticMass, massData } = collider;
  collider.setMassData(automaticMass ? massOfShapes(collider, center) : { ...massData, center });
}

export function getAutomaticMass(collider: Collider): boolean {
  return collider.alive().automaticMass;
}

export function setAutomaticMass(collider: Collider, automatic: boolean): void {
  collider.alive().automaticMass = automatic;
}

export function resetMassData(collider: Collider): void {
  if (!collider.isKinematic()) collider.setMassData(massOfShapes(collider));
}

export function getMassData(collider: Collider): [...Triple, number, Tensor] {
  const { center, mass, inertia } = collider.alive().massData;
  return [...vec3.unpack(center), mass, tensorOf(inertia)];
}

export function setMassData(collider: Collider, point: Vec3, mass: number, tensor: number[]): void {
  check(tensor.length === 6, `the inertia must be six numbers, got ${tensor.length}`);
  const center = copyOf(checkVector(point, "the center"));
  const inertia = principalInertia(tensor as Tensor);
  checkMoments(inertia.moments);
  collider.setMassData({ mass, center, inertia });
}

export function getDegreesOfFreedom(collider: Collider): [string, string] {
  const { freedoms } = collider.alive();
  const spell = (bits: number): string => [..."xyz"].filter((_, i) => bits & 1 << i).join("");
  return [spell(freedoms), spell(freedoms >> 3)];
}

export function setDegreesOfFreedom(collider: Collider, moving: string, turning: string): void {
  const read = (axes: string): number =>
    [..."xyz"].reduce((bits, axis, i) => axes.includes(axis) ? bits | 1 << i : bits, 0);
  collider.alive().freedoms = read(moving) | read(turning) << 3;
  applyMass(collider);
}
