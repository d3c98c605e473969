/** What the scene's walls do to sound: block it, let some through, and send it back. */

import type { AudioMaterial } from "../../common/generated/enums.ts";
import { Vec3 } from "../../math/vectors.ts";
import type { Geometry } from "../requests.ts";
import { Walls } from "./walls.ts";

export type Bands = [low: number, mid: number, high: number];

/** The share of energy that a surface soaks up, and the share of each band that a wall lets through. */
const MATERIALS: Record<AudioMaterial, { soaks: number; passes: Bands }> = {
  generic: { soaks: 0.2, passes: [0.3, 0.12, 0.04] },
  brick: { soaks: 0.05, passes: [0.1, 0.04, 0.015] },
  carpet: { soaks: 0.55, passes: [0.2, 0.06, 0.01] },
  ceramic: { soaks: 0.03, passes: [0.2, 0.1, 0.04] },
  concrete: { soaks: 0.06, passes: [0.08, 0.025, 0.01] },
  glass: { soaks: 0.04, passes: [0.35, 0.2, 0.08] },
  gravel: { soaks: 0.65, passes: [0.12, 0.04, 0.01] },
  metal: { soaks: 0.05, passes: [0.3, 0.1, 0.05] },
  plaster: { soaks: 0.08, passes: [0.3, 0.12, 0.03] },
  rock: { soaks: 0.15, passes: [0.06, 0.02, 0.005] },
  wood: { soaks: 0.1, passes: [0.35, 0.15, 0.04] },
};

const SPEED_OF_SOUND = 343;
const PROBE_LENGTH = 100;
const PROBE_COUNT = 48;

/** Evenly spread over a sphere, along a golden spiral. */
function spread(count: number): Vec3[] {
  return Array.from({ length: count }, (_, i) => {
    const y = 1 - (2 * i + 1) / count,
      across = Math.sqrt(1 - y * y),
      turn = i * Math.PI * (3 - Math.sqrt(5));
    return new Vec3(across * Math.cos(turn), y, across * Math.sin(turn));
  });
}

const PROBES = spread(PROBE_COUNT).map(({ x, y, z }) =>
  new Vec3(x * PROBE_LENGTH, y * PROBE_LENGTH, z * PROBE_LENGTH)
);
const SURFACE = spread(8);

export class Room {
  readonly passes: Bands;
  readonly #soaks: number;
  readonly #walls: Walls;

  constructor({ triangles, material }: Geometry) {
    this.#walls = new Walls(new Float32Array(triangles));
    ({ soaks: this.#soaks, passes: this.passes } = MATERIALS[material]);
  }

  /** The share of a sphere that is in plain sight. */
  visibility(listener: Vec3, centre: Vec3, radius: number): number {
    const points = radius > 0 ? SURFACE : [new Vec3()];
    const seen = points.filter(({ x, y, z }) => {
      const span = new Vec3(
        centre.x + radius * x - listener.x,
        centre.y + radius * y - listener.y,
        centre.z + radius * z - listener.z,
      );
      return this.#walls.firstHit(listener, span) >= 1;
    });
    return seen.length / points.length;
  }

  /** How loud the echoes are from here, and the seconds that they take to fall by 60 dB (after Eyring). */
  echoes(listener: Vec3): { level: number; seconds: number } {
    const distances = PROBES.map((probe) => this.#walls.firstHit(listener, probe)).filter((share) =>
      share < 1
    );
    if (distances.length === 0) return { level: 0, seconds: 0 };
    const path = PROBE_LENGTH * distances.reduce((sum, share) => sum + share) / distances.length;
    const kept = distances.length / PROBE_COUNT * (1 - this.#soaks);
    return {
      level: 0.3 * kept ** 2,
      seconds: Math.log(1e-6) / Math.log(kept) * path / SPEED_OF_SOUND,
    };
  }
}
