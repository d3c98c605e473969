/** Triangles that sound cannot pass freely, in a tree of boxes. */

import type { Vec3 } from "../../math/vectors.ts";

interface Node {
  low: number[];
  high: number[];
  children: Node[];
  /** Offsets into the triangles, in a leaf. */
  members: number[];
}

const LEAF_SIZE = 8;
const AXES = [0, 1, 2];

export class Walls {
  readonly #root: Node;

  /** Nine floats to a triangle. */
  constructor(private readonly triangles: Float32Array) {
    this.#root = this.#build(Array.from({ length: triangles.length / 9 }, (_, i) => 9 * i));
  }

  #build(members: number[]): Node {
    const { triangles } = this;
    const low = AXES.map(() => Infinity), high = AXES.map(() => -Infinity);
    for (const at of members) {
      for (let i = 0; i < 9; i++) {
        low[i % 3] = Math.min(low[i % 3], triangles[at + i]);
        high[i % 3] = Math.max(high[i % 3], triangles[at + i]);
      }
    }
    if (members.length <= LEAF_SIZE) return { low, high, children: [], members };
    const axis = AXES.reduce((a, b) => high[b] - low[b] > high[a] - low[a] ? b : a);
    members.sort((a, b) => triangles[a + axis] - triangles[b + axis]);
    const half = members.length >> 1;
    return {
      low,
      high,
      members: [],
      children: [this.#build(members.slice(0, half)), this.#build(members.slice(half))],
    };
  }

  /** How far along `span` from `origin` the first wall is, as a share of it, or 1 if there is none. */
  firstHit(origin: Vec3, span: Vec3): number {
    const from = [origin.x, origin.y, origin.z], along = [span.x, span.y, span.z];
    let nearest = 1;
    for (const pending = [this.#root]; pending.length > 0;) {
      const { low, high, children, members } = pending.pop()!;
      let [enter, leave] = [0, nearest];
      for (const axis of AXES) {
        const a = (low[axis] - from[axis]) / along[axis],
          b = (high[axis] - from[axis]) / along[axis];
        // Along a face of the box these are NaN, which narrows nothing.
        if (Math.min(a, b) > enter) enter = Math.min(a, b);
        if (Math.max(a, b) < leave) leave = Math.max(a, b);
      }
      if (enter > leave) continue;
      pending.push(...children);
      for (const at of members) nearest = Math.min(nearest, this.#hit(at, origin, span));
    }
    return nearest;
  }

  /** Möller and Trumbore's test. */
  #hit(at: number, origin: Vec3, { x, y, z }: Vec3): number {
    const t = this.triangles;
    const ax = t[at + 3] - t[at], ay = t[at + 4] - t[at + 1], az = t[at + 5] - t[at + 2];
    const bx = t[at + 6] - t[at], by = t[at + 7] - t[at + 1], bz = t[at + 8] - t[at + 2];
    const sx = origin.x - t[at], sy = origin.y - t[at + 1], sz = origin.z - t[at + 2];
    const px = y * bz - z * by, py = z * bx - x * bz, pz = x * by - y * bx;
    const qx = sy * az - sz * ay, qy = sz * ax - sx * az, qz = sx * ay - sy * ax;
    const volume = ax * px + ay * py + az * pz;
    const u = (sx * px + sy * py + sz * pz) / volume, v = (x * qx + y * qy + z * qz) / volume;
    const share = (bx * qx + by * qy + bz * qz) / volume;
    return u >= 0 && v >= 0 && u + v <= 1 && share > 0 ? share : 1;
  }
}
