/** The room that a model takes, with its nodes where the file puts them. */

import type { Triple } from "../../math/vectors.ts";
import { keyOf, readFloats } from "./accessors.ts";
import type { HasContents, ModelContents } from "./contents.ts";
import { sceneOf, transformPoints } from "./triangles.ts";

export type Box = [
  minX: number,
  maxX: number,
  minY: number,
  maxY: number,
  minZ: number,
  maxZ: number,
];

const measured = new WeakMap<ModelContents, { box: Box; radius: number }>();

export function boxAround(points: ArrayLike<number>): Box {
  const box: Box = [0, 0, 0, 0, 0, 0];
  for (let axis = 0; axis < 3; axis++) {
    let low = Infinity, high = -Infinity;
    for (let i = axis; i < points.length; i += 3) {
      if (points[i] < low) low = points[i];
      if (points[i] > high) high = points[i];
    }
    if (low <= high) box.splice(2 * axis, 2, low, high);
  }
  return box;
}

export function centerOf(box: Box): Triple {
  return [(box[0] + box[1]) / 2, (box[2] + box[3]) / 2, (box[4] + box[5]) / 2];
}

export function sizesOf(box: Box): Triple {
  return [box[1] - box[0], box[3] - box[2], box[5] - box[4]];
}

/** As in LÖVR, it is each mesh's own box that is moved into place, and not each vertex. */
function measure(contents: ModelContents): { box: Box; radius: number } {
  const known = measured.get(contents);
  if (known) return known;
  const { placed } = sceneOf(contents), boxes = new Map<string, Box>();
  const corners = new Float32Array(24 * placed.length);
  placed.forEach(({ mesh: { attributes: { position } }, transform }, i) => {
    const key = keyOf(position);
    if (!boxes.has(key)) boxes.set(key, boxAround(readFloats(contents, position)));
    const box = boxes.get(key)!, own = corners.subarray(24 * i, 24 * i + 24);
    for (let c = 0; c < 8; c++) {
      own.set([box[c & 1], box[2 + (c >> 1 & 1)], box[4 + (c >> 2)]], 3 * c);
    }
    transformPoints(own, transform);
  });
  const box = boxAround(corners), [x, y, z] = centerOf(box);
  let radius = 0;
  for (let i = 0; i < corners.length; i += 3) {
    radius = Math.max(radius, Math.hypot(corners[i] - x, corners[i + 1] - y, corners[i + 2] - z));
  }
  measured.set(contents, { box, radius });
  return { box, radius };
}

export function getBoundingBox({ contents }: HasContents): Box {
  return [...measure(contents).box];
}

export function getBoundingSphere({ contents }: HasContents): [...Triple, radius: number] {
  const { box, radius } = measure(contents);
  return [...centerOf(box), radius];
}

export function getCenter({ contents }: HasContents): Triple {
  return centerOf(measure(contents).box);
}

export function getDimensions({ contents }: HasContents): Triple {
  return sizesOf(measure(contents).box);
}

export function getWidth(model: HasContents): number {
  return getDimensions(model)[0];
}

export function getHeight(model: HasContents): number {
  return getDimensions(model)[1];
}

export function getDepth(model: HasContents): number {
  return getDimensions(model)[2];
}
