/** The forms that the API gives to functions of `mat4.ts`, where they differ from the plain ones. */

import * as mat4 from "./mat4.ts";
import * as quat from "./quat.ts";
import { type Mat4, Quat, type Vec3 } from "./vectors.ts";

export { compose, copy, identity, orthographic, setDiagonal, setPose } from "./mat4.ts";

const rotation = new Quat();

export function setAngleAxisPose(m: Mat4, position: Vec3, ...angleAxis: quat.AngleAxis): void {
  quat.setAngleAxis(rotation, ...angleAxis);
  mat4.setPose(m, position, rotation);
}

export function setElements(m: Mat4, ...elements: number[]): void {
  mat4.setElements(m, elements);
}

export function unpack(m: Mat4, raw: boolean): number[] {
  return raw ? m.elements.slice() : mat4.decompose(m);
}

export function orthographicSize(
  m: Mat4,
  width: number,
  height: number,
  near: number,
  far: number,
): void {
  mat4.orthographic(m, 0, width, 0, height, near, far);
}
