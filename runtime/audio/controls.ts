/** What the main thread sets and the mixer reads, in shared memory, so that neither waits for the other. */

import type { Effect } from "../common/generated/enums.ts";
import { Quat, Vec3 } from "../math/vectors.ts";
import { sharedMemory } from "../platform/collector.ts";

export const EFFECTS: Effect[] = [
  "absorption",
  "attenuation",
  "occlusion",
  "reverb",
  "spatialization",
  "transmission",
];

/** Both kinds of controls start with a position, an orientation and a volume. */
export const [POSITION, ORIENTATION, VOLUME] = [0, 3, 7];

export const Listener = { absorption: 8, size: 11 } as const;

export const Voice = {
  pitch: 8,
  looping: 9,
  radius: 10,
  weight: 11,
  power: 12,
  /** A bit for each of `EFFECTS`. */
  effects: 13,
  /** What `clone` copies ends here. */
  settings: 14,
  /** The frame that was last sought, and how many seeks there have been. */
  target: 14,
  seeks: 15,
  /** The mixer's own: the frame that it has reached, after how many seeks. */
  reached: 16,
  seeksDone: 17,
  size: 18,
} as const;

export class Controls {
  readonly numbers: Float64Array;
  /** 0 when stopped, and a new number for each `play`, so that the mixer never ends a later one. */
  readonly playing: Int32Array;

  constructor(readonly memory: SharedArrayBuffer) {
    this.playing = new Int32Array(memory, 0, 1);
    this.numbers = new Float64Array(memory, 8);
  }

  static create(size: number): Controls {
    const controls = new Controls(sharedMemory(8 + 8 * size));
    controls.numbers[ORIENTATION + 3] = controls.numbers[VOLUME] = 1;
    return controls;
  }

  readPosition(out = new Vec3()): Vec3 {
    const { numbers } = this;
    [out.x, out.y, out.z] = [numbers[POSITION], numbers[POSITION + 1], numbers[POSITION + 2]];
    return out;
  }

  readOrientation(out = new Quat()): Quat {
    const { numbers } = this;
    [out.x, out.y, out.z, out.w] = [
      numbers[ORIENTATION],
      numbers[ORIENTATION + 1],
      numbers[ORIENTATION + 2],
      numbers[ORIENTATION + 3],
    ];
    return out;
  }

  has(effect: Effect): boolean {
    return (this.numbers[Voice.effects] >> EFFECTS.indexOf(effect) & 1) === 1;
  }
}
