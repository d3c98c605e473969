/** The methods of Pass that say what is seen, and where on the canvas. */

import { check, LovrError } from "../../common/error.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, type Quat, type Vec3 } from "../../math/vectors.ts";
import type { Scissor, Viewport } from "./framing.ts";
import type { Pass } from "./pass.ts";

const scratch = new Mat4();

function indexOf(pass: Pass, view: number): number {
  const count = pass.getViewCount();
  if (view <= count) return view - 1;
  throw new LovrError(
    count === 0 ? "this Pass has no canvas" : `there is no view ${view}; this Pass has ${count}`,
  );
}

export function getViewPose(pass: Pass, view: number): ReturnType<typeof mat4.getPose> {
  return mat4.getPose(getViewMatrix(pass, view, scratch, false));
}

export function getViewMatrix(pass: Pass, view: number, matrix: Mat4, inverted: boolean): Mat4 {
  mat4.copy(matrix, pass.recording.cameras.at(indexOf(pass, view)).view);
  if (!inverted) mat4.invert(matrix);
  return matrix;
}

export function setViewPose(pass: Pass, view: number, position: Vec3, orientation: Quat): void {
  mat4.setPose(scratch, position, orientation);
  setViewMatrix(pass, view, scratch, false);
}

export function setViewMatrix(pass: Pass, view: number, matrix: Mat4, inverted: boolean): void {
  const camera = pass.recording.cameras.edit(indexOf(pass, view));
  mat4.copy(camera.view, matrix);
  if (!inverted) mat4.invert(camera.view);
}

export function getProjection(pass: Pass, view: number): ReturnType<typeof mat4.getFov> {
  return mat4.getFov(getProjectionMatrix(pass, view, scratch));
}

export function getProjectionMatrix(pass: Pass, view: number, matrix: Mat4): Mat4 {
  mat4.copy(matrix, pass.recording.cameras.at(indexOf(pass, view)).projection);
  return matrix;
}

export function setProjection(
  pass: Pass,
  view: number,
  ...angles: [left: number, right: number, up: number, down: number, near: number, far: number]
): void {
  mat4.fov(scratch, ...angles);
  setProjectionMatrix(pass, view, scratch);
}

export function setProjectionMatrix(pass: Pass, view: number, matrix: Mat4): void {
  const count = pass.getViewCount();
  if (view > count) {
    // LÖVR lets this pass, and projects written for two eyes rely on that in a window.
    return pass.context.warn(`Pass:setProjection: there is no view ${view} in a Pass of ${count}.`);
  }
  mat4.copy(pass.recording.cameras.edit(view - 1).projection, matrix);
}

export function getViewport({ recording }: Pass): Viewport {
  return [...recording.framing.viewport];
}

export function setViewport({ recording, context }: Pass, ...viewport: Viewport): void {
  const [x, y, width, height, near, far] = viewport;
  const limit = context.gpu.limits.maxTextureDimension2D;
  check(height !== 0, "the height cannot be zero");
  if (
    Math.max(width, Math.abs(height), Math.abs(x + width / 2), Math.abs(y + height / 2)) > limit
  ) {
    throw new LovrError(`the viewport goes beyond this GPU's renderSize limit of ${limit}`);
  }
  recording.framing.setViewport(viewport);
  recording.cameras.mirror(height < 0, near > far);
}

export function resetViewport({ recording }: Pass): void {
  recording.framing.setViewport(undefined);
  recording.cameras.mirror(false, false);
}

export function getScissor({ recording }: Pass): Scissor {
  return [...recording.framing.scissor];
}

export function setScissor({ recording }: Pass, ...scissor: Scissor): void {
  recording.framing.setScissor(scissor);
}

export function resetScissor({ recording }: Pass): void {
  recording.framing.setScissor(undefined);
}
