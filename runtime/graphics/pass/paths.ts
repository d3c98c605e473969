/** The methods of Pass that draw through given points. */

import { LovrError } from "../../common/error.ts";
import type { Topology } from "../geometry/geometry.ts";
import { POINT_LAYOUT } from "../geometry/vertex_layouts.ts";
import type { Pass } from "./pass.ts";

export function points(pass: Pass, coordinates: number[]): void {
  if (coordinates.length > 0) drawPath(pass, "point-list", coordinates, 0);
}

export function line(pass: Pass, coordinates: number[]): void {
  drawPath(pass, "line-list", coordinates, 2 * (countPoints(coordinates, 2, "line") - 1));
}

export function polygon(pass: Pass, coordinates: number[]): void {
  drawPath(pass, "triangle-list", coordinates, 3 * (countPoints(coordinates, 3, "polygon") - 2));
}

function countPoints({ length }: number[], least: number, noun: string): number {
  if (length / 3 >= least) return length / 3;
  throw new LovrError(`a ${noun} needs at least ${least} points, not ${length / 3}`);
}

function drawPath(
  { recording }: Pass,
  topology: Topology,
  coordinates: number[],
  indexCount: number,
): void {
  const { streaming } = recording;
  const geometry = streaming.allocate(POINT_LAYOUT, topology, coordinates.length / 3, indexCount);
  const { floats } = streaming.vertices.chunk;
  for (let i = 0; i < coordinates.length; i++) floats[streaming.vertexAt + i] = coordinates[i];

  const first = recording.extend(geometry);
  if (indexCount > 0) {
    const { integers } = streaming.indices.chunk, at = streaming.indexAt, base = first ?? 0;
    for (let i = 0; i < indexCount; i++) {
      const point = topology === "line-list" ? i + 1 >> 1 : i % 3 && i % 3 + Math.floor(i / 3);
      integers[at + i] = base + point;
    }
  }
  if (first === undefined) recording.draw(geometry, undefined);
}
