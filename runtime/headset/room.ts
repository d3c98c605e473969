/** The furnished room that stands in for the real one, behind the simulator's passthrough. */

import type { Pass } from "../graphics/pass/pass.ts";
import { box } from "../graphics/pass/shapes.ts";
import * as mat4 from "../math/mat4.ts";
import { Mat4, Quat, type Triple, Vec3 } from "../math/vectors.ts";

type Block = [center: Triple, size: Triple, color: Triple];

const WOOD: Triple = [0.5, 0.36, 0.24];
const BLOCKS: Block[] = [
  [[0, 1.35, 0], [6, 2.8, 6], [0.62, 0.6, 0.56]], // Walls and ceiling.
  [[0, -0.02, 0], [5.98, 0.02, 5.98], [0.36, 0.3, 0.25]], // Floor.
  [[0, -0.01, -1], [2.6, 0.01, 2.4], [0.3, 0.36, 0.42]], // Rug.
  [[-1.3, 1.6, -2.98], [1.4, 1.1, 0.02], [0.7, 0.82, 0.92]], // Window.
  [[1.7, 1, -2.98], [0.9, 2, 0.02], WOOD], // Door.
  [[0, 0.73, -1.5], [1.4, 0.04, 0.8], WOOD], // Table.
  ...[-0.64, 0.64].flatMap((x) =>
    [-1.84, -1.16].map((z): Block => [[x, 0.355, z], [0.05, 0.71, 0.05], WOOD])
  ),
];
const EDGE_SHADE = 0.6;

export function drawRoom(pass: Pass, floor: number): void {
  const transform = new Mat4();
  for (const [[x, y, z], size, [r, g, b]] of BLOCKS) {
    mat4.compose(transform, new Vec3(x, y + floor, z), new Vec3(...size), new Quat());
    for (const [style, shade] of [["fill", 1], ["line", EDGE_SHADE]] as const) {
      pass.state.setColor({ r: r * shade, g: g * shade, b: b * shade, a: 1 });
      box(pass, transform, style);
    }
  }
}
