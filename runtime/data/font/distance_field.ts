/**
 * Multi-channel signed distance fields, after Viktor Chlumský's thesis. The edges that meet at a
 * corner go into different channels, so the median of the three keeps the corner sharp at any size.
 */

import { contoursOf, Rows, type Segment } from "./outline.ts";
import type { Curve } from "./typeface.ts";

/** Sets of channels. Any two of the first three share exactly one. */
const COLORS = [0b011, 0b110, 0b101];
const WHITE = 0b111;
const ALPHA = 0b1000;

/** The cosine of the least turn that counts as a corner. */
const CORNER = Math.cos(0.35);

/**
 * Four floats a texel, for curves given in texels with y down. 0.5 is the outline, and 0 and 1 are
 * half of `spread` outside and inside it. Alpha is the plain distance.
 */
export function distanceField(
  curves: Curve[],
  width: number,
  height: number,
  spread: number,
): Float32Array {
  const contours = contoursOf(curves);
  const rows = new Rows(contours.flat());
  const nearest = new NearestEdges(width, height, spread / 2 + 1.5);
  for (const contour of contours) {
    const corners = contour.map((segment, i) => turnsSharply(contour.at(i - 1)!, segment));
    colorEdges(corners).forEach((color, i) =>
      nearest.add(contour[i], color | ALPHA, corners[i], corners[(i + 1) % corners.length])
    );
  }

  const field = nearest.signed;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (y * width + x) * 4;
      const side = rows.isInside(x + 0.5, y + 0.5) ? 1 : -1;
      field[at + 3] = side * Math.sqrt(nearest.squared[at + 3]);
      for (let i = at; i < at + 4; i++) {
        const distance = nearest.squared[i] === Infinity ? side * Infinity : field[i];
        field[i] = Math.min(Math.max(0.5 + distance / spread, 0), 1);
      }
      if ((median(field[at], field[at + 1], field[at + 2]) - 0.5) * side < 0) simplify(field, at);
    }
  }
  removeSpecks(field, width, height, rows, 0.05 / spread);
  return field;
}

function turnsSharply(a: Segment, b: Segment): boolean {
  const ax = a.x2 - a.x1, ay = a.y2 - a.y1, bx = b.x2 - b.x1, by = b.y2 - b.y1;
  return ax * bx + ay * by < CORNER * Math.hypot(ax, ay) * Math.hypot(bx, by);
}

/** A color for each segment of a contour, which changes wherever a segment starts at a corner. */
function colorEdges(corners: boolean[]): number[] {
  const count = corners.filter(Boolean).length;
  const colors: number[] = Array(corners.length).fill(WHITE);
  const first = corners.indexOf(true);
  for (let step = 0, edge = -1; step < corners.length && count > 0; step++) {
    const i = (first + step) % corners.length;
    if (corners[i]) edge++;
    // A teardrop's one edge meets itself, so its two ends need different colors.
    const third = Math.floor(3 * step / corners.length);
    if (count === 1) colors[i] = [COLORS[0], WHITE, COLORS[1]][third];
    else colors[i] = COLORS[edge === 0 ? 0 : 1 + edge % 2];
  }
  return colors;
}

/** For each channel of each texel, the nearest of the segments so far. */
class NearestEdges {
  readonly squared: Float64Array;
  readonly signed: Float32Array;
  /** How far the texel is to the side of the segment, which decides between two that meet. */
  readonly #across: Float32Array;

  constructor(
    private readonly width: number,
    private readonly height: number,
    private readonly reach: number,
  ) {
    this.squared = new Float64Array(width * height * 4).fill(Infinity);
    this.signed = new Float32Array(this.squared.length);
    this.#across = new Float32Array(this.squared.length);
  }

  /** Past a corner, distance is taken to the segment's line as if it went on. */
  add({ x1, y1, x2, y2 }: Segment, color: number, fromCorner: boolean, toCorner: boolean): void {
    const { squared, signed, width, height, reach } = this;
    const length = Math.hypot(x2 - x1, y2 - y1);
    const dx = (x2 - x1) / length, dy = (y2 - y1) / length;
    const left = Math.max(Math.floor(Math.min(x1, x2) - reach), 0);
    const right = Math.min(Math.max(x1, x2) + reach, width);
    const bottom = Math.min(Math.max(y1, y2) + reach, height);
    for (let y = Math.max(Math.floor(Math.min(y1, y2) - reach), 0); y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const along = (x + 0.5 - x1) * dx + (y + 0.5 - y1) * dy;
        const across = (y + 0.5 - y1) * dx - (x + 0.5 - x1) * dy;
        const beyond = along < 0 ? along : Math.max(along - length, 0);
        const square = across * across + beyond * beyond;
        if (square > reach * reach) continue;
        const extended = along < 0 ? fromCorner : toCorner;
        for (let channel = 0, i = (y * width + x) * 4; channel < 4; channel++, i++) {
          if (!(color >> channel & 1) || square > squared[i] + 1e-9) continue;
          if (square > squared[i] - 1e-9 && Math.abs(across) <= this.#across[i]) continue;
          squared[i] = square;
          this.#across[i] = Math.abs(across);
          signed[i] = extended ? across : Math.sign(across) * Math.sqrt(square);
        }
      }
    }
  }
}

function median(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}

/** Gives up a texel's corners for its plain distance. */
function simplify(field: Float32Array, at: number): void {
  field.fill(field[at + 3], at, at + 3);
}

const NEIGHBORS = [{ dx: 1, dy: 0 }, { dx: 0, dy: 1 }, { dx: 1, dy: 1 }, { dx: -1, dy: 1 }];

/**
 * Between two texels on one side of the outline, the median can stray to the other, which shows
 * as a speck or a hole. It strays furthest where two channels cross, so those places are tested.
 */
function removeSpecks(
  field: Float32Array,
  width: number,
  height: number,
  rows: Rows,
  slack: number,
): void {
  const faulty: number[] = [];
  for (let a = 0; a < field.length; a += 4) {
    if (field[a] === field[a + 1] && field[a] === field[a + 2]) continue;
    const x = a / 4 % width, y = Math.floor(a / 4 / width);
    for (const { dx, dy } of NEIGHBORS) {
      if (x + dx < 0 || x + dx >= width || y + dy >= height) continue;
      const b = a + (dy * width + dx) * 4;
      const inside = field[a + 3] > 0.5;
      if (inside !== field[b + 3] > 0.5) continue;
      for (let channel = 0; channel < 3; channel++) {
        const other = (channel + 1) % 3;
        const gap = field[a + channel] - field[a + other];
        const t = gap / (gap - field[b + channel] + field[b + other]);
        if (!(t > 0 && t < 1)) continue;
        const value = field[a + channel] + (field[b + channel] - field[a + channel]) * t;
        if (inside ? value > 0.5 - slack : value < 0.5 + slack) continue;
        if (rows.isInside(x + 0.5 + dx * t, y + 0.5 + dy * t) === inside) faulty.push(a, b);
      }
    }
  }
  for (const at of faulty) simplify(field, at);
}
