/** Lengths with no common rhythm, in seconds. */
const DELAYS = [0.0297, 0.0371, 0.0437, 0.0533];
/** How much of the high tones survives each trip. */
const BRIGHTNESS = 0.6;
const LONGEST_SECONDS = 8;

/** Four delay lines that feed each other. */
export class Reverb {
  readonly #lines: Float32Array[];
  readonly #smoothed = new Float64Array(DELAYS.length);
  readonly #gains = new Float64Array(DELAYS.length);
  #level = 0;
  #time = 0;

  constructor(rate: number) {
    this.#lines = DELAYS.map((seconds) => new Float32Array(Math.ceil(seconds * rate)));
  }

  tune({ level, seconds }: { level: number; seconds: number }): void {
    this.#level = level;
    DELAYS.forEach((delay, i) =>
      this.#gains[i] = 0.001 ** (delay / Math.min(seconds, LONGEST_SECONDS))
    );
  }

  /** Adds the echoes of a mono signal to a stereo one. */
  apply(input: Float32Array, out: Float32Array): void {
    const lines = this.#lines, smoothed = this.#smoothed;
    for (let i = 0; i < input.length; i++, this.#time++) {
      let sum = 0;
      for (let k = 0; k < lines.length; k++) {
        smoothed[k] += BRIGHTNESS *
          (lines[k][this.#time % lines[k].length] * this.#gains[k] - smoothed[k]);
        sum += smoothed[k];
      }
      // This mixing loses no energy and gains none. The speck keeps silence clear of slow denormals.
      for (let k = 0; k < lines.length; k++) {
        lines[k][this.#time % lines[k].length] = this.#level * input[i] + smoothed[k] - sum / 2 +
          1e-20;
      }
      out[2 * i] += smoothed[0] - smoothed[2];
      out[2 * i + 1] += smoothed[1] - smoothed[3];
    }
  }
}
