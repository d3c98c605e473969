import {
  CHANNELS,
  I16_SCALE,
  samplesIn,
  type SoundContents,
  strideOf,
  toI16,
} from "../../data/sound/contents.ts";
import { Ring } from "../../data/sound/ring.ts";
import { Resampler } from "./resampler.ts";

/** Frames that are kept back, so that the resampler never asks for more than there is. */
const MARGIN = 8;

/** Writes a device's stereo into a stream of any format, layout and rate. */
export class Sink {
  readonly #ring: Ring;
  readonly #resampler = new Resampler(2);
  #waiting: number[] = [];

  constructor(private readonly sound: SoundContents, private readonly rate: number) {
    this.#ring = new Ring(sound);
  }

  write(stereo: Float32Array): void {
    const { sound } = this, step = this.rate / sound.rate;
    this.#waiting = this.#waiting.concat(Array.from(stereo));
    const count = Math.floor((this.#waiting.length / 2 - MARGIN) / step);
    if (count <= 0) return;
    const frames = new Float32Array(2 * count);
    this.#resampler.run(
      frames,
      count,
      step,
      (wanted, into, at) => into.set(this.#waiting.splice(0, 2 * wanted), at),
    );

    const bytes = new Uint8Array(count * strideOf(sound)), samples = samplesIn(bytes, sound.format);
    for (let i = 0; i < samples.length; i++) {
      const sample = CHANNELS[sound.layout] === 1
        ? (frames[2 * i] + frames[2 * i + 1]) / 2
        : frames[i];
      samples[i] = sound.format === "i16" ? toI16(sample * I16_SCALE) : sample;
    }
    this.#ring.write(bytes);
  }
}
