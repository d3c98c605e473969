import assert from "node:assert/strict";
import { distanceField } from "../../../runtime/data/font/distance_field.ts";
import { OpenType } from "../../../runtime/data/font/open_type.ts";
import { contoursOf, Rows } from "../../../runtime/data/font/outline.ts";
import { defaultFontFile } from "../../../runtime/platform/packages.ts";

const SIDE = 48;

function polygon(...points: number[][]) {
  return points.map((point, i) => [...point, ...points[(i + 1) % points.length]]);
}

/** What the font shader sees: the median of the filtered channels. */
function sample(field: Float32Array, x: number, y: number) {
  const [left, top] = [Math.floor(x - 0.5), Math.floor(y - 0.5)];
  const [s, t] = [x - 0.5 - left, y - 0.5 - top];
  const channels = [0, 1, 2].map((channel) => {
    const at = (dx: number, dy: number) => field[((top + dy) * SIDE + left + dx) * 4 + channel];
    return (at(0, 0) * (1 - s) + at(1, 0) * s) * (1 - t) + (at(0, 1) * (1 - s) + at(1, 1) * s) * t;
  });
  return channels.sort((a, b) => a - b)[1];
}

/** The points of a fine grid that the field gets wrong, but for those within `slack` of an edge. */
function mistakes(curves: number[][], slack: number) {
  const field = distanceField(curves, SIDE, SIDE, 4);
  const rows = new Rows(contoursOf(curves).flat());
  const wrong = [];
  for (let y = 1.03; y < SIDE - 1; y += 0.3) {
    for (let x = 1.03; x < SIDE - 1; x += 0.3) {
      const inside = sample(field, x, y) > 0.5;
      if (rows.isInside(x, y) === inside) continue;
      const around = [-slack, 0, slack].flatMap((dx) => [-slack, 0, slack].map((dy) => [dx, dy]));
      if (around.every(([dx, dy]) => rows.isInside(x + dx, y + dy) !== inside)) wrong.push([x, y]);
    }
  }
  return wrong;
}

Deno.test("corners stay sharp, whichever way a contour winds", () => {
  const points = [[5.3, 5.6], [40.2, 8.1], [20.7, 20.4], [9.4, 41.8]];
  assert.deepEqual(mistakes(polygon(...points), 0.05), []);
  assert.deepEqual(mistakes(polygon(...points.toReversed()), 0.05), []);
});

Deno.test("strokes that overlap or share an edge leave no seam", () => {
  const stem = polygon([10.2, 5.5], [16.4, 5.5], [16.4, 40.3], [10.2, 40.3]);
  const bar = polygon([4.6, 20.1], [30.8, 20.1], [30.8, 26.7], [4.6, 26.7]);
  const arm = polygon([10.2, 5.5], [35.1, 5.5], [35.1, 11.9], [10.2, 11.9]);
  const curves = [...stem, ...bar, ...arm];
  assert.equal(contoursOf(curves).length, 1);
  assert.ok(sample(distanceField(curves, SIDE, SIDE, 4), 13.3, 20.1) > 0.99);
  assert.deepEqual(mistakes(curves, 0.05), []);
});

Deno.test("no ASCII glyph of the default font has a speck or a hole", () => {
  const typeface = new OpenType(defaultFontFile().read(), "default");
  for (let codepoint = 33; codepoint < 127; codepoint++) {
    const curves = typeface.glyph(codepoint).curves
      .map((curve) => curve.map((units, i) => i % 2 ? 34 - units * 0.032 : 6 + units * 0.032));
    assert.deepEqual(mistakes(curves, 0.5), [], String.fromCodePoint(codepoint));
  }
});
