/** Turns a glyph's curves into the straight segments that truly bound its ink. */

import { check } from "../../common/error.ts";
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
/** Each is tested against all the others. */
const MAX_SEGMENTS = 16384;

/** Whether a point is in the ink, by the nonzero rule. */
export function isInside(segments: Segment[], x: number, y: number): boolean {
  let winding = 0;
  for (const { x1, y1, x2, y2 } of segments) {
    if (y1 <= y === y2 <= y || x1 + (y - y1) / (y2 - y1) * (x2 - x1) <= x) continue;
    winding += y2 > y1 ? 1 : -1;
  }
  return winding !== 0;
}

/**
 * Closed runs of segments, with the ink on their left. Fonts wind either way and often overlap
 * their strokes, so segments are cut where they cross, and those with ink on both sides dropped.
 */
export function contoursOf(curves: Curve[]): Segment[][] {
  const all = curves.flatMap(flatten).filter(({ x1, y1, x2, y2 }) => x1 !== x2 || y1 !== y2);
  check(all.length <= MAX_SEGMENTS, "a glyph of the font is too intricate to draw");
  const byStart = new Map<string, Segment[]>();
  const keyOf = (x: number, y: number): string =>
    `${Math.round(x / NUDGE)} ${Math.round(y / NUDGE)}`;
  for (const { x1, y1, x2, y2 } of all.flatMap((segment) => cutAtCrossings(segment, all))) {
    const scale = NUDGE / Math.hypot(x2 - x1, y2 - y1);
    const [x, y, leftX, leftY] = [
      (x1 + x2) / 2,
      (y1 + y2) / 2,
      (y1 - y2) * scale,
      (x2 - x1) * scale,
    ];
    const inkOnLeft = isInside(all, x + leftX, y + leftY);
    if (inkOnLeft === isInside(all, x - leftX, y - leftY)) continue;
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

/** Halves a curve until its control points lie close to the line between its ends. */
function flatten(curve: Curve): Segment[] {
  const [x1, y1, x2, y2] = [curve[0], curve[1], curve.at(-2)!, curve.at(-1)!];
  const length = Math.hypot(x2 - x1, y2 - y1);
  let bulge = 0;
  for (let i = 2; i < curve.length - 2; i += 2) {
    const [dx, dy] = [curve[i] - x1, curve[i + 1] - y1];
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

function cutAtCrossings(segment: Segment, others: Segment[]): Segment[] {
  const { x1, y1, x2, y2 } = segment;
  const [dx, dy] = [x2 - x1, y2 - y1];
  const margin = 1e-7;
  const cuts = [0, 1];
  for (const other of others) {
    const ex = other.x2 - other.x1;
    const ey = other.y2 - other.y1;
    const determinant = dx * ey - dy * ex;
    if (Math.abs(determinant) < 1e-12) continue;
    const along = ((other.x1 - x1) * ey - (other.y1 - y1) * ex) / determinant;
    if (along <= margin || along >= 1 - margin) continue;
    const alongOther = ((other.x1 - x1) * dy - (other.y1 - y1) * dx) / determinant;
    const isNew = cuts.every((cut) => Math.abs(cut - along) > margin);
    if (isNew && alongOther > -margin && alongOther < 1 + margin) cuts.push(along);
  }
  if (cuts.length === 2) return [segment];
  return cuts.sort((a, b) => a - b).slice(1).map((to, i) => ({
    x1: x1 + dx * cuts[i],
    y1: y1 + dy * cuts[i],
    x2: x1 + dx * to,
    y2: y1 + dy * to,
  }));
}
