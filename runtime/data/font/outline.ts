/** Turns a glyph's curves into the straight segments that truly bound its ink. */

import { check } from "../../common/error.ts";
import { MAX_GLYPH_SEGMENTS } from "../../common/limits.ts";
import type { Curve } from "./typeface.ts";

export interface Segment {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** How far a segment may stray from its curve, in pixels. */
const TOLERANCE = 0.02;
/** How far a curve may turn from one segment to the next, well short of a corner. */
const TURN = 0.17;
const NUDGE = 1e-4;

/** Segments by the rows of pixels that they touch, so that a test looks at only a few. */
export class Rows {
  readonly #rows = new Map<number, Segment[]>();

  constructor(segments: Segment[]) {
    for (const segment of segments) {
      const last = Math.max(segment.y1, segment.y2) + NUDGE;
      for (let y = Math.floor(Math.min(segment.y1, segment.y2) - NUDGE); y <= last; y++) {
        if (!this.#rows.get(y)?.push(segment)) this.#rows.set(y, [segment]);
      }
    }
  }

  at(y: number): Segment[] {
    return this.#rows.get(Math.floor(y)) ?? [];
  }

  /** Whether a point is in the ink, by the nonzero rule. */
  isInside(x: number, y: number): boolean {
    const row = this.at(y);
    let winding = 0;
    for (let i = 0; i < row.length; i++) {
      const { x1, y1, x2, y2 } = row[i];
      if (y1 <= y === y2 <= y || x1 + (y - y1) / (y2 - y1) * (x2 - x1) <= x) continue;
      winding += y2 > y1 ? 1 : -1;
    }
    return winding !== 0;
  }
}

/**
 * Closed runs of segments, with the ink on their left. Fonts wind either way and often overlap
 * their strokes, so segments are cut where they cross, and those with ink on both sides dropped.
 */
export function contoursOf(curves: Curve[]): Segment[][] {
  const all = curves.flatMap(flatten).filter(({ x1, y1, x2, y2 }) => x1 !== x2 || y1 !== y2);
  check(all.length <= MAX_GLYPH_SEGMENTS, "a glyph of the font is too intricate to draw");
  const rows = new Rows(all);
  const byStart = new Map<number, Segment[]>();
  for (const { x1, y1, x2, y2 } of all.flatMap((segment) => cutAtCrossings(segment, rows))) {
    const scale = NUDGE / Math.hypot(x2 - x1, y2 - y1);
    const x = (x1 + x2) / 2, y = (y1 + y2) / 2;
    const leftX = (y1 - y2) * scale, leftY = (x2 - x1) * scale;
    const inkOnLeft = rows.isInside(x + leftX, y + leftY);
    if (inkOnLeft === rows.isInside(x - leftX, y - leftY)) continue;
    const kept = inkOnLeft ? { x1, y1, x2, y2 } : { x1: x2, y1: y2, x2: x1, y2: y1 };
    const key = keyOf(kept.x1, kept.y1);
    const others = byStart.get(key) ?? [];
    // Strokes that share part of an edge would give it twice.
    if (others.some((other) => keyOf(other.x2, other.y2) === keyOf(kept.x2, kept.y2))) continue;
    byStart.set(key, [...others, kept]);
  }

  const contours: Segment[][] = [];
  for (const starts of byStart.values()) {
    while (starts.length > 0) {
      const contour: Segment[] = [];
      for (let next = starts.pop(); next; next = byStart.get(keyOf(next.x2, next.y2))?.pop()) {
        contour.push(next);
      }
      contours.push(contour);
    }
  }
  return contours;
}

/** The same number for points that are all but the same. */
function keyOf(x: number, y: number): number {
  return Math.round(x / NUDGE) * 2 ** 26 + Math.round(y / NUDGE);
}

/** Halves a curve until its control points lie close to the line between its ends. */
function flatten(curve: Curve): Segment[] {
  const x1 = curve[0], y1 = curve[1], x2 = curve.at(-2)!, y2 = curve.at(-1)!;
  const length = Math.hypot(x2 - x1, y2 - y1);
  let bulge = 0;
  for (let i = 2; i < curve.length - 2; i += 2) {
    const dx = curve[i] - x1, dy = curve[i + 1] - y1;
    const away = length > 0
      ? Math.abs(dx * (y2 - y1) - dy * (x2 - x1)) / length
      : Math.hypot(dx, dy);
    bulge = Math.max(bulge, away);
  }
  const allowed = Math.max(Math.min(2 * TOLERANCE, length * TURN / 4), 10 * NUDGE);
  if (!(bulge > allowed)) return [{ x1, y1, x2, y2 }];

  const [first, second]: Curve[] = [[], []];
  for (let points = curve; points.length > 0;) {
    first.push(points[0], points[1]);
    second.unshift(points.at(-2)!, points.at(-1)!);
    points = points.slice(2).map((coordinate, i) => (coordinate + points[i]) / 2);
  }
  return [...flatten(first), ...flatten(second)];
}

function cutAtCrossings(segment: Segment, rows: Rows): Segment[] {
  const { x1, y1, x2, y2 } = segment;
  const dx = x2 - x1, dy = y2 - y1;
  const margin = 1e-7;
  const cuts = [0, 1];
  for (let y = Math.floor(Math.min(y1, y2)); y <= Math.max(y1, y2); y++) {
    const row = rows.at(y);
    for (let i = 0; i < row.length; i++) {
      const other = row[i];
      const ex = other.x2 - other.x1, ey = other.y2 - other.y1;
      const determinant = dx * ey - dy * ex;
      const along = ((other.x1 - x1) * ey - (other.y1 - y1) * ex) / determinant;
      if (!(along > margin && along < 1 - margin) || Math.abs(determinant) < 1e-12) continue;
      const alongOther = ((other.x1 - x1) * dy - (other.y1 - y1) * dx) / determinant;
      if (alongOther < -margin || alongOther > 1 + margin) continue;
      if (cuts.every((cut) => Math.abs(cut - along) > margin)) cuts.push(along);
    }
  }
  if (cuts.length === 2) return [segment];
  return cuts.sort((a, b) => a - b).slice(1).map((to, i) => ({
    x1: x1 + dx * cuts[i],
    y1: y1 + dy * cuts[i],
    x2: x1 + dx * to,
    y2: y1 + dy * to,
  }));
}
