/** Frames on each side of a point that its value is drawn from. */
const [BEHIND, AHEAD] = [1, 2];

/** Changes the rate of a run of frames by cubic interpolation. It is seamless from block to block. */
export class Resampler {
  #window: Float32Array = new Float32Array(4096);
  #held = BEHIND;
  /** The place of the next frame to make, in frames of the window. */
  #place = BEHIND;

  constructor(private readonly channels: number) {}

  /** How many frames it has taken in beyond the one that it has reached. */
  get lookahead(): number {
    return this.#held - Math.floor(this.#place);
  }

  reset(): void {
    this.#window.fill(0, 0, BEHIND * this.channels);
    this.#held = this.#place = BEHIND;
  }

  /** Makes `count` frames, `step` input frames apart. `pull` must write all that it is asked for. */
  run(
    out: Float32Array,
    count: number,
    step: number,
    pull: (count: number, into: Float32Array, at: number) => void,
  ): void {
    const { channels } = this, end = this.#place + count * step;
    const needed = Math.max(Math.floor(end - step) + AHEAD + 1, Math.floor(end), this.#held);
    if (needed * channels > this.#window.length) {
      const larger = new Float32Array(2 * needed * channels);
      larger.set(this.#window);
      this.#window = larger;
    }
    const window = this.#window;
    pull(needed - this.#held, window, this.#held * channels);
    for (let i = 0; i < count; i++) {
      const place = this.#place + i * step, whole = Math.floor(place), t = place - whole;
      for (let channel = 0, at = whole * channels; channel < channels; channel++, at++) {
        const a = window[at - channels],
          b = window[at],
          c = window[at + channels],
          d = window[at + 2 * channels];
        out[i * channels + channel] = b +
          0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
      }
    }
    const passed = Math.floor(end) - BEHIND;
    window.copyWithin(0, passed * channels, needed * channels);
    this.#held = needed - passed;
    this.#place = end - passed;
  }
}
