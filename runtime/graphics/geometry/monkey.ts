import type { Triple } from "../../math/vectors.ts";
import type { ShapeBuilder } from "./builder.ts";
import { TURN } from "./shapes.ts";

interface Lump {
  center: Triple;
  radii: Triple;
  /** How far its front is pushed in, as a fraction of its depth. */
  hollow?: number;
}

/** A head that faces +z. A lump off the middle has a twin on the other side. */
const LUMPS: Record<string, Lump> = {
  skull: { center: [0, .11, -.06], radii: [.42, .38, .36] },
  cheeks: { center: [0, -.13, .02], radii: [.35, .26, .28] },
  muzzle: { center: [0, -.2, .19], radii: [.25, .14, .22] },
  jaw: { center: [0, -.35, .15], radii: [.2, .13, .21] },
  nostril: { center: [.04, -.09, .35], radii: [.05, .04, .05], hollow: 1 },
  socket: { center: [.15, .13, .2], radii: [.17, .18, .13], hollow: .7 },
  eye: { center: [.15, .11, .26], radii: [.08, .085, .08] },
  pupil: { center: [.145, .105, .325], radii: [.035, .04, .025], hollow: 1 },
  ear: { center: [.5, .1, -.08], radii: [.18, .2, .07], hollow: 1.5 },
};

const SEGMENTS = 24;
const RINGS = 16;

export function monkey(shape: ShapeBuilder): void {
  for (const { center: [x, y, z], radii, hollow = 0 } of Object.values(LUMPS)) {
    lump(shape, [x, y, z], radii, hollow);
    if (x !== 0) lump(shape, [-x, y, z], radii, hollow);
  }
}

/** A profile, from the back to the front, turned about z. */
function lump(shape: ShapeBuilder, [x, y, z]: Triple, [rx, ry, rz]: Triple, hollow: number): void {
  shape.grid(SEGMENTS, RINGS, "up");
  for (let ring = 0; ring <= RINGS; ring++) {
    const v = ring / RINGS, reach = Math.sin(v * Math.PI), height = -Math.cos(v * Math.PI);
    const front = Math.max(height, 0);
    const depth = height - hollow * front ** 4;
    const outward = reach * (1 - 4 * hollow * front ** 3);
    for (let segment = 0; segment <= SEGMENTS; segment++) {
      const u = segment / SEGMENTS, cos = Math.cos(u * TURN), sin = Math.sin(u * TURN);
      const normal = [outward * cos / rx, outward * sin / ry, height / rz];
      const [nx, ny, nz] = normal.map((component) => component / Math.hypot(...normal));
      shape.vertex(x + rx * reach * cos, y + ry * reach * sin, z + rz * depth, nx, ny, nz, u, v);
    }
  }
}
