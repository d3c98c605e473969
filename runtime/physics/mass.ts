/** How mass is spread. Jolt is only told the outcome, so that shapes can share geometry. */

import * as quat from "../math/quat.ts";
import * as vec3 from "../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../math/vectors.ts";
import { type Pose, type PoseNumbers, worldPoint } from "./pose.ts";

/** A symmetric 3×3 matrix. */
export type Tensor = [xx: number, yy: number, zz: number, xy: number, xz: number, yz: number];

/** A tensor in the frame where it is diagonal. */
export interface Inertia {
  moments: Triple;
  axes: Quat;
}

export interface MassData {
  mass: number;
  center: Vec3;
  /** About the center. */
  inertia: Inertia;
}

const UNITS = [new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)];
const MOST_TURNS = 24;

export function noMass(): MassData {
  return { mass: 0, center: new Vec3(), inertia: { moments: [0, 0, 0], axes: new Quat() } };
}

export function unpackInertia({ moments, axes }: Inertia): PoseNumbers {
  return [...moments, ...quat.getAngleAxis(axes)];
}

export function scaleInertia({ moments: [x, y, z], axes }: Inertia, factor: number): Inertia {
  return { moments: [x * factor, y * factor, z * factor], axes };
}

/** Adds `weight` times the outer product of `v` with itself, and `diagonal` times the identity. */
function accumulate(tensor: Tensor, { x, y, z }: Vec3, weight: number, diagonal = 0): void {
  [x * x, y * y, z * z, x * y, x * z, y * z].forEach((product, i) => {
    tensor[i] += weight * product + (i < 3 ? diagonal : 0);
  });
}

export function tensorOf({ moments, axes }: Inertia, sum: Tensor = [0, 0, 0, 0, 0, 0]): Tensor {
  UNITS.forEach((unit, i) => accumulate(sum, quat.rotated(axes, unit), moments[i]));
  return sum;
}

function between([xx, yy, zz, xy, xz, yz]: Tensor, u: Vec3, { x, y, z }: Vec3): number {
  return u.x * (xx * x + xy * y + xz * z) + u.y * (xy * x + yy * y + yz * z) +
    u.z * (xz * x + yz * y + zz * z);
}

/** Jacobi's method: each turn about one axis cancels the product of inertia of the other two. */
export function principalInertia(tensor: Tensor): Inertia {
  const axes = new Quat(), turn = new Quat();
  const negligible = 1e-6 * (tensor[0] + tensor[1] + tensor[2]);
  for (let turns = 0;; turns++) {
    const frame = UNITS.map((unit) => quat.rotated(axes, unit));
    const moments = frame.map((axis) => between(tensor, axis, axis)) as Triple;
    const products = frame.map((_, i) => between(tensor, frame[(i + 1) % 3], frame[(i + 2) % 3]));
    const sizes = products.map(Math.abs);
    const i = sizes.indexOf(Math.max(...sizes));
    if (!(sizes[i] > negligible) || turns === MOST_TURNS) return { moments, axes };
    const gap = moments[(i + 1) % 3] - moments[(i + 2) % 3];
    quat.setAround(turn, Math.atan(2 * products[i] / gap) / 2, UNITS[i]);
    quat.mul(axes, turn);
    quat.normalize(axes);
  }
}

export function placeMass({ mass, center, inertia }: MassData, pose: Pose): MassData {
  const axes = quat.product(pose.orientation, inertia.axes);
  return { mass, center: worldPoint(pose, center), inertia: { moments: inertia.moments, axes } };
}

/** The parts as one body that turns about `pivot`, or else about their center of mass. */
export function combineMass(parts: MassData[], pivot?: Vec3): MassData {
  if (parts.length === 1 && !pivot) return parts[0];
  const mass = parts.reduce((sum, part) => sum + part.mass, 0);
  const center = pivot ?? parts.reduce(
    (sum, part) => vec3.sum(sum, vec3.product(part.center, part.mass / (mass || 1))),
    new Vec3(),
  );
  const tensor: Tensor = [0, 0, 0, 0, 0, 0];
  for (const part of parts) {
    const arm = vec3.difference(part.center, center);
    accumulate(tensorOf(part.inertia, tensor), arm, -part.mass, part.mass * vec3.dot(arm, arm));
  }
  return { mass, center, inertia: principalInertia(tensor) };
}
