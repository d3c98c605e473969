import { LovrError } from "../../common/error.ts";
import { MAX_TRANSFORMS } from "../../common/limits.ts";
import type { Mat4, Quat, Vec3 } from "../../math/vectors.ts";

const SIZE = 12;

/** Affine transforms, each as its top three rows, which is how shaders read them too. */
export class TransformStack {
  readonly #rows = new Float64Array(SIZE * (MAX_TRANSFORMS + 1));
  #top = 0;

  get depth(): number {
    return this.#top / SIZE;
  }

  reset(): void {
    this.#top = 0;
    this.origin();
  }

  push(): void {
    const rows = this.#rows, top = this.#top;
    if (top === SIZE * MAX_TRANSFORMS) {
      throw new LovrError(
        `the transform stack is full at ${MAX_TRANSFORMS}; is there a push without a pop?`,
      );
    }
    for (let i = top; i < top + SIZE; i++) rows[i + SIZE] = rows[i];
    this.#top += SIZE;
  }

  pop(): void {
    if (this.#top === 0) {
      throw new LovrError("the transform stack is empty; is there a pop without a push?");
    }
    this.#top -= SIZE;
  }

  origin(): void {
    for (let i = 0; i < SIZE; i++) this.#rows[this.#top + i] = i % 5 === 0 ? 1 : 0;
  }

  translate({ x, y, z }: Vec3): void {
    const rows = this.#rows;
    for (let i = this.#top; i < this.#top + SIZE; i += 4) {
      rows[i + 3] += rows[i] * x + rows[i + 1] * y + rows[i + 2] * z;
    }
  }

  scale({ x, y, z }: Vec3): void {
    const rows = this.#rows;
    for (let i = this.#top; i < this.#top + SIZE; i += 4) {
      rows[i] *= x;
      rows[i + 1] *= y;
      rows[i + 2] *= z;
    }
  }

  /** Turning the axes one way is turning each row the other way. */
  rotate({ x, y, z, w }: Quat): void {
    const rows = this.#rows;
    for (let i = this.#top; i < this.#top + SIZE; i += 4) {
      const a = rows[i], b = rows[i + 1], c = rows[i + 2];
      const tx = 2 * (b * z - c * y), ty = 2 * (c * x - a * z), tz = 2 * (a * y - b * x);
      rows[i] = a + w * tx + ty * z - tz * y;
      rows[i + 1] = b + w * ty + tz * x - tx * z;
      rows[i + 2] = c + w * tz + tx * y - ty * x;
    }
  }

  multiply(local: Mat4): void {
    multiplyRows(this.#rows, this.#top, local.elements, this.#rows, this.#top);
  }

  /** Writes the current transform, with `local` applied first. */
  write(local: Mat4 | undefined, target: Float32Array, at: number): void {
    if (local) multiplyRows(this.#rows, this.#top, local.elements, target, at);
    else for (let i = 0; i < SIZE; i++) target[at + i] = this.#rows[this.#top + i];
  }
}

function multiplyRows(
  rows: Float64Array,
  from: number,
  m: number[],
  target: Float32Array | Float64Array,
  to: number,
): void {
  for (let i = 0; i < SIZE; i += 4) {
    const a = rows[from + i], b = rows[from + i + 1], c = rows[from + i + 2];
    const d = rows[from + i + 3];
    target[to + i] = a * m[0] + b * m[1] + c * m[2];
    target[to + i + 1] = a * m[4] + b * m[5] + c * m[6];
    target[to + i + 2] = a * m[8] + b * m[9] + c * m[10];
    target[to + i + 3] = a * m[12] + b * m[13] + c * m[14] + d;
  }
}
