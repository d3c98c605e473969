/** A mesh's points, lines or triangles, as a plain list whatever its draw mode. */

import { type Numbers, readRaw } from "./accessors.ts";
import type { ModelContents, ModelMesh } from "./contents.ts";

const MODES = {
  points: { plain: "points", corners: 1 },
  lines: { plain: "lines", corners: 2 },
  triangles: { plain: "triangles", corners: 3 },
  linestrip: { plain: "lines", corners: 2, fewer: 1 },
  lineloop: { plain: "lines", corners: 2, fewer: 0 },
  strip: { plain: "triangles", corners: 3, fewer: 2 },
  fan: { plain: "triangles", corners: 3, fewer: 2 },
} as const;

export function plainMode({ mode }: ModelMesh): "points" | "lines" | "triangles" {
  return MODES[mode].plain;
}

/** The length of `listIndices`. */
export function listLength({ mode, indices, attributes }: ModelMesh): number {
  const { count } = indices ?? attributes.position, traits = MODES[mode];
  if ("fewer" in traits) return Math.max(count - traits.fewer, 0) * traits.corners;
  return count - count % traits.corners;
}

/** Do not change the result. */
export function listIndices(contents: ModelContents, mesh: ModelMesh): Numbers {
  const { mode, indices, attributes } = mesh, length = listLength(mesh);
  const order = indices
    ? readRaw(contents, indices)
    : new Uint32Array(attributes.position.count).map((_, i) => i);
  if (mode === plainMode(mesh)) return order.subarray(0, length);
  const { corners } = MODES[mode];
  return new Uint32Array(length).map((_, at) => {
    const element = Math.floor(at / corners), corner = at % corners;
    if (mode === "fan" && corner === 0) return order[0];
    // Every other triangle of a strip is turned over, so that all face the same way.
    if (mode === "strip" && element % 2 === 1 && corner < 2) return order[element + 1 - corner];
    return order[(element + corner) % order.length];
  });
}
