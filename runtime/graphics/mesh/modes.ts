/** The connected draw modes of LÖVR 0.15, as the separate lines and triangles that are drawn. */

import { type DrawMode, TOPOLOGIES, type Topology } from "../geometry/geometry.ts";

type ConnectedMode = "linestrip" | "lineloop" | "strip" | "fan";
export type MeshDrawMode = DrawMode | ConnectedMode;

interface Connection {
  topology: Topology;
  /** How many fewer primitives there are than vertices. */
  fewer: number;
  corners(primitive: number, count: number): number[];
}

const CONNECTIONS: Record<ConnectedMode, Connection> = {
  linestrip: { topology: "line-list", fewer: 1, corners: (i) => [i, i + 1] },
  lineloop: { topology: "line-list", fewer: 0, corners: (i, count) => [i, (i + 1) % count] },
  strip: { topology: "triangle-list", fewer: 2, corners: (i) => [i + i % 2, i + 1 - i % 2, i + 2] },
  fan: { topology: "triangle-list", fewer: 2, corners: (i) => [0, i + 1, i + 2] },
};

export function isConnected(mode: MeshDrawMode): mode is ConnectedMode {
  return mode in CONNECTIONS;
}

export function topologyOf(mode: MeshDrawMode): Topology {
  return isConnected(mode) ? CONNECTIONS[mode].topology : TOPOLOGIES[mode];
}

export function separate(mode: ConnectedMode, vertices: number[]): number[] {
  const { fewer, corners } = CONNECTIONS[mode];
  const length = Math.max(vertices.length - fewer, 0);
  return Array.from({ length }, (_, i) => corners(i, vertices.length)).flat()
    .map((corner) => vertices[corner]);
}
