/** The methods of Pass that draw built-in shapes. */

import * as mat4 from "../../math/mat4.ts";
import * as quat from "../../math/quat.ts";
import { Mat4, Quat, Vec3 } from "../../math/vectors.ts";
import type { Bounds, Topology } from "../geometry/geometry.ts";
import type { Shape } from "../geometry/library.ts";
import { monkey as buildMonkey } from "../geometry/monkey.ts";
import * as build from "../geometry/shapes.ts";
import type { Texture } from "../texture/texture.ts";
import type { Pass } from "./pass.ts";

type DrawStyle = "fill" | "line";

function shape(build: Shape["build"], bounds: Bounds, topology: Topology = "triangle-list"): Shape {
  return { build, bounds, topology };
}

const SQUARE = [0, 0, 0, .5, .5, 0];
const CUBE = [0, 0, 0, .5, .5, .5];
const DISC = [0, 0, 0, 1, 1, 0];
const DRUM = [0, 0, 0, 1, 1, .5];

const PLANE = {
  fill: shape(build.plane, SQUARE),
  line: shape(build.planeLines, SQUARE, "line-list"),
};
const BOX = { fill: shape(build.box, CUBE), line: shape(build.boxLines, CUBE, "line-list") };
const CIRCLE = {
  fill: shape(build.circle, DISC),
  line: shape(build.circleLine, DISC, "line-list"),
};
const TUBE = shape(build.tube, DRUM);
const CYLINDER = shape(build.cylinder, DRUM);
const CONE = shape(build.cone, [0, 0, -.5, 1, 1, .5]);
const SPHERE = shape(build.sphere, [0, 0, 0, 1, 1, 1]);
const MONKEY = shape(buildMonkey, [0, 0, 0, .69, .5, .43]);
const ROUNDRECT = shape(build.roundrect, CUBE);
const ROUNDBOX = shape(build.roundbox, CUBE);
// These two are built at their real size, so their bounds are set for each draw.
const CAPSULE = shape(build.capsule, CUBE);
const TORUS = shape(build.torus, CUBE);

const FORWARD = new Vec3(0, 0, -1);
const scratch = {
  transform: new Mat4(),
  position: new Vec3(),
  size: new Vec3(),
  rotation: new Quat(),
  bounds: new Float64Array(6),
};

function drawStored(
  { recording, context, state }: Pass,
  shape: Shape,
  transform: Mat4,
  first = 0,
  second = 0,
  material = state.material,
): void {
  const stored = context.shapes.get(shape, first, second);
  recording.hold(stored);
  recording.draw(stored.geometry, transform, 1, material);
}

function drawArc(
  pass: Pass,
  shape: Shape,
  transform: Mat4,
  from: number,
  to: number,
  segments: number,
): void {
  if (Math.fround(Math.abs(to - from)) >= build.TURN) {
    return drawStored(pass, shape, transform, segments);
  }
  pass.recording.draw(pass.recording.streaming.shape(shape, segments, from, to, 0), transform);
}

export function plane(
  pass: Pass,
  transform: Mat4,
  style: DrawStyle,
  columns: number,
  rows = columns,
): void {
  drawStored(pass, PLANE[style], transform, columns, rows);
}

/** A plane with the texture's proportions. */
export function picture(pass: Pass, texture: Texture, transform: Mat4): void {
  const { size, transform: stretched } = scratch;
  size.x = size.z = 1;
  size.y = texture.info.height / texture.info.width;
  mat4.copy(stretched, transform);
  mat4.scale(stretched, size);
  drawStored(pass, PLANE.fill, stretched, 1, 1, texture);
}

export function box(pass: Pass, transform: Mat4, style: DrawStyle): void {
  drawStored(pass, style === "fill" ? BOX.fill : BOX.line, transform);
}

export function roundrect(pass: Pass, transform: Mat4, radius: number, segments: number): void {
  const { recording } = pass;
  const width = axisLength(transform, 0), height = axisLength(transform, 1);
  const corner = Math.max(Math.min(radius, width / 2, height / 2), 0);
  const rx = corner && corner / width, ry = corner && corner / height;
  const shape = axisLength(transform, 2) > 0 ? ROUNDBOX : ROUNDRECT;
  recording.draw(
    recording.streaming.shape(shape, segments, rounded(rx), rounded(ry), 0),
    transform,
  );
}

export function circle(
  pass: Pass,
  transform: Mat4,
  style: DrawStyle,
  from: number,
  to: number,
  segments: number,
): void {
  drawArc(pass, CIRCLE[style], transform, from, to, segments);
}

export function sphere(pass: Pass, transform: Mat4, longitudes: number, latitudes?: number): void {
  drawStored(pass, SPHERE, transform, longitudes, latitudes ?? Math.max(longitudes >> 1, 2));
}

type CylinderOptions = [capped: boolean, from: number, to: number, segments: number];

export function cylinder(pass: Pass, transform: Mat4, ...[capped, ...arc]: CylinderOptions): void {
  drawArc(pass, capped ? CYLINDER : TUBE, transform, ...arc);
}

export function cylinderBetween(
  pass: Pass,
  from: Vec3,
  to: Vec3,
  radius: number,
  ...options: CylinderOptions
): void {
  cylinder(pass, between(from, to, radius, .5), ...options);
}

export function cone(pass: Pass, transform: Mat4, segments: number): void {
  drawStored(pass, CONE, transform, segments);
}

export function coneBetween(
  pass: Pass,
  base: Vec3,
  tip: Vec3,
  radius: number,
  segments: number,
): void {
  cone(pass, between(base, tip, radius, 0), segments);
}

export function capsule({ recording }: Pass, transform: Mat4, segments: number): void {
  const radius = rounded(axisLength(transform, 0)), length = rounded(axisLength(transform, 2));
  const geometry = recording.streaming.shape(CAPSULE, segments, radius, length, 0);
  geometry.bounds = boundsOf(radius, radius + length / 2);
  recording.draw(geometry, withoutScale(transform));
}

export function capsuleBetween(
  pass: Pass,
  from: Vec3,
  to: Vec3,
  radius: number,
  segments: number,
): void {
  capsule(pass, between(from, to, radius, .5), segments);
}

export function torus(
  { recording }: Pass,
  transform: Mat4,
  segments: number,
  sides?: number,
): void {
  const ring = rounded(axisLength(transform, 0) / 2), tube = rounded(axisLength(transform, 2) / 2);
  sides ??= Math.max(segments >> 1, 3);
  const geometry = recording.streaming.shape(TORUS, segments, ring, tube, sides);
  geometry.bounds = boundsOf(ring + tube, tube);
  recording.draw(geometry, withoutScale(transform));
}

export function monkey(pass: Pass, transform: Mat4): void {
  drawStored(pass, MONKEY, transform);
}

function axisLength({ elements: m }: Mat4, axis: number): number {
  return Math.sqrt(m[4 * axis] ** 2 + m[4 * axis + 1] ** 2 + m[4 * axis + 2] ** 2);
}

/** Drops the noise that rotation leaves in a length, so that equal shapes are found equal. */
function rounded(length: number): number {
  const step = 2 ** (Math.ceil(Math.log2(length * 1.1)) - 16);
  return length && Math.round(length / step) * step;
}

function boundsOf(radius: number, depth: number): Bounds {
  const { bounds } = scratch;
  bounds[3] = bounds[4] = radius;
  bounds[5] = depth;
  return bounds;
}

function withoutScale(transform: Mat4): Mat4 {
  const { size, transform: result } = scratch, m = result.elements;
  size.x = 1 / (axisLength(transform, 0) || 1);
  size.y = 1 / (axisLength(transform, 1) || 1);
  size.z = 1 / axisLength(transform, 2);
  mat4.copy(result, transform);
  mat4.scale(result, size);
  if (size.z < Infinity) return result;
  // With no length, z has lost its direction.
  m[8] = m[1] * m[6] - m[2] * m[5];
  m[9] = m[2] * m[4] - m[0] * m[6];
  m[10] = m[0] * m[5] - m[1] * m[4];
  return result;
}

/** Points -z from one end to the other, with the origin that fraction of the way along. */
function between(from: Vec3, to: Vec3, radius: number, origin: number): Mat4 {
  const { transform, position, size, rotation } = scratch;
  const x = to.x - from.x, y = to.y - from.y, z = to.z - from.z, length = Math.hypot(x, y, z);
  size.x = x / length;
  size.y = y / length;
  size.z = z / length;
  quat.setBetween(rotation, FORWARD, length > 0 ? size : FORWARD);
  position.x = from.x + x * origin;
  position.y = from.y + y * origin;
  position.z = from.z + z * origin;
  size.x = size.y = radius;
  size.z = length;
  mat4.compose(transform, position, size, rotation);
  return transform;
}
