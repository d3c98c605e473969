/** The built-in shapes, at unit size unless they take one. */

import type { ShapeBuilder } from "./builder.ts";

const { cos, sin, PI } = Math;
export const TURN = 2 * PI;

export function plane(shape: ShapeBuilder, columns: number, rows: number): void {
  shape.grid(columns, rows, "down");
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      planePoint(shape, column / columns, row / rows);
    }
  }
}

export function planeLines(shape: ShapeBuilder, columns: number, rows: number): void {
  for (let row = 0; row <= rows; row++) {
    shape.path(1);
    planePoint(shape, 0, row / rows);
    planePoint(shape, 1, row / rows);
  }
  for (let column = 0; column <= columns; column++) {
    shape.path(1);
    planePoint(shape, column / columns, 0);
    planePoint(shape, column / columns, 1);
  }
}

function planePoint(shape: ShapeBuilder, u: number, v: number): void {
  shape.vertex(u - .5, .5 - v, 0, 0, 0, 1, u, v);
}

/** Each face's normal, and the directions in which u and v grow on it. */
const BOX_FACES = [
  [[0, 0, -1], [1, 0, 0], [0, 1, 0]],
  [[1, 0, 0], [0, 0, 1], [0, 1, 0]],
  [[0, 0, 1], [-1, 0, 0], [0, 1, 0]],
  [[-1, 0, 0], [0, 0, -1], [0, 1, 0]],
  [[0, -1, 0], [1, 0, 0], [0, 0, 1]],
  [[0, 1, 0], [1, 0, 0], [0, 0, -1]],
];

export function box(shape: ShapeBuilder): void {
  for (const [normal, across, along] of BOX_FACES) {
    shape.grid(1, 1, normal[1] === 0 ? "down" : "up");
    for (const [u, v] of [[0, 0], [1, 0], [0, 1], [1, 1]]) {
      const [x, y, z] = normal.map((n, i) => n / 2 + (u - .5) * across[i] + (v - .5) * along[i]);
      shape.vertex(x, y, z, normal[0], normal[1], normal[2], u, v);
    }
  }
}

export function boxLines(shape: ShapeBuilder): void {
  for (let axis = 0; axis < 3; axis++) {
    for (const offsets of [[-.5, -.5], [.5, -.5], [-.5, .5], [.5, .5]]) {
      shape.path(1);
      for (const end of [-.5, .5]) {
        const [x, y, z] = offsets.toSpliced(axis, 0, end);
        shape.vertex(x, y, z, 0, 0, 0, 0, 0);
      }
    }
  }
}

/** Round shapes take their texture flat from the front, one tile to a radius. */
function rim(
  shape: ShapeBuilder,
  segments: number,
  from: number,
  to: number,
  z: number,
  outward: number,
  forward: number,
): void {
  for (let i = 0; i <= segments; i++) {
    const angle = from + (to - from) * i / segments, x = cos(angle), y = sin(angle);
    shape.vertex(x, y, z, x * outward, y * outward, forward, x + .5, .5 - y);
  }
}

export function circle(shape: ShapeBuilder, segments: number, from = 0, to = TURN): void {
  shape.fan(segments, 1);
  shape.vertex(0, 0, 0, 0, 0, 1, .5, .5);
  rim(shape, segments, from, to, 0, 0, 1);
}

export function circleLine(shape: ShapeBuilder, segments: number, from = 0, to = TURN): void {
  shape.path(segments);
  rim(shape, segments, from, to, 0, 0, 1);
}

export function tube(shape: ShapeBuilder, segments: number, from = 0, to = TURN): void {
  shape.grid(segments, 1, "up");
  rim(shape, segments, from, to, -.5, 1, 0);
  rim(shape, segments, from, to, .5, 1, 0);
}

export function cylinder(shape: ShapeBuilder, segments: number, from = 0, to = TURN): void {
  tube(shape, segments, from, to);
  for (let side: 1 | -1 = -1, cap = 0; cap < 2; cap++, side = 1) {
    shape.fan(segments, side);
    shape.vertex(0, 0, side / 2, 0, 0, side, .5, .5);
    rim(shape, segments, from, to, side / 2, 0, side);
  }
}

export function cone(shape: ShapeBuilder, segments: number): void {
  circle(shape, segments);
  shape.fan(segments, -1);
  // With no normal at the tip, each side takes its shading from the rim, and no seams show.
  shape.vertex(0, 0, -1, 0, 0, 0, .5, .5);
  rim(shape, segments, 0, TURN, 0, Math.SQRT1_2, -Math.SQRT1_2);
}

export function sphere(shape: ShapeBuilder, longitudes: number, latitudes: number): void {
  shape.grid(longitudes, latitudes, "up");
  for (let row = 0; row <= latitudes; row++) {
    const v = row / latitudes, y = cos(v * PI), reach = sin(v * PI);
    for (let column = 0; column <= longitudes; column++) {
      const u = column / longitudes, x = reach * sin(u * TURN), z = -reach * cos(u * TURN);
      shape.vertex(x, y, z, x, y, z, u, v);
    }
  }
}

/** The length leaves out the two ends. */
export function capsule(
  shape: ShapeBuilder,
  segments: number,
  radius: number,
  length: number,
): void {
  const rings = segments >> 1;
  shape.grid(segments, 2 * rings + 1, "up");
  for (let end = 0; end < 2; end++) {
    for (let ring = 0; ring <= rings; ring++) {
      const v = ring / rings, tilt = (v + end) * PI / 2, nz = -cos(tilt), reach = sin(tilt);
      const z = nz * radius + (end - .5) * length;
      for (let i = 0; i <= segments; i++) {
        const u = i / segments, nx = reach * cos(u * TURN), ny = reach * sin(u * TURN);
        shape.vertex(nx * radius, ny * radius, z, nx, ny, nz, u, v);
      }
    }
  }
}

export function torus(
  shape: ShapeBuilder,
  segments: number,
  ringRadius: number,
  tubeRadius: number,
  sides: number,
): void {
  shape.grid(sides, segments, "down");
  for (let segment = 0; segment <= segments; segment++) {
    const u = segment / segments, x = cos(u * TURN), y = sin(u * TURN);
    for (let side = 0; side <= sides; side++) {
      const v = side / sides, outward = cos(v * TURN), nz = sin(v * TURN);
      const reach = ringRadius + outward * tubeRadius;
      shape.vertex(x * reach, y * reach, nz * tubeRadius, x * outward, y * outward, nz, u, v);
    }
  }
}

/** The corners' radii are fractions of the width and the height. */
export function roundrect(shape: ShapeBuilder, segments: number, rx: number, ry: number): void {
  roundrectFace(shape, segments, rx, ry, 1);
}

export function roundbox(shape: ShapeBuilder, segments: number, rx: number, ry: number): void {
  roundrectFace(shape, segments, rx, ry, 1);
  roundrectFace(shape, segments, rx, ry, -1);
  shape.grid(4 * (segments + 1), 1, "up");
  outline(shape, segments, rx, ry, -.5, 0);
  outline(shape, segments, rx, ry, .5, 0);
}

function roundrectFace(
  shape: ShapeBuilder,
  segments: number,
  rx: number,
  ry: number,
  side: 1 | -1,
): void {
  shape.fan(4 * (segments + 1), side);
  shape.vertex(0, 0, side / 2, 0, 0, side, .5, .5);
  outline(shape, segments, rx, ry, side / 2, side);
}

/** A closed loop. Its normals point along z, or outward if `nz` is zero. */
function outline(
  shape: ShapeBuilder,
  segments: number,
  rx: number,
  ry: number,
  z: number,
  nz: number,
): void {
  const outward = nz === 0 ? 1 : 0, perCorner = segments + 1;
  for (let i = 0; i <= 4 * perCorner; i++) {
    const corner = Math.floor(i / perCorner) % 4;
    const angle = (corner + i % perCorner / segments) * PI / 2, nx = cos(angle), ny = sin(angle);
    const x = (corner % 3 === 0 ? .5 - rx : rx - .5) + nx * rx;
    const y = (corner < 2 ? .5 - ry : ry - .5) + ny * ry;
    shape.vertex(x, y, z, nx * outward, ny * outward, nz, .5 + x, .5 - y);
  }
}
