/** One Source, as the mixer plays it. */

import { CHANNELS } from "../../data/sound/contents.ts";
import { Controls, Voice, VOLUME } from "../controls.ts";
import type { VoiceSetup } from "../requests.ts";
import type { Feed } from "./feed.ts";
import { type Heard, hearPoint, hearSphere } from "./hearing.ts";
import { Resampler } from "./resampler.ts";
import type { Room } from "./room.ts";

/** Where the three bands meet, in hertz. */
const CROSSOVERS = [800, 8000];
/** Past this many input frames to an output frame, nothing is left but cost. */
const LONGEST_STEP = 256;
/** After the gains of up to four channels in two ears. */
const [BANDS, ECHO, GAINS] = [8, 11, 12];

export interface Bus {
  rate: number;
  listener: Controls;
  room?: Room;
  /** Stereo, and the mono signal that the room echoes. */
  out: Float32Array;
  echo: Float32Array;
  /** Room for one block of any voice. */
  scratch: Float32Array;
}

export class MixerVoice {
  readonly controls: Controls;
  /** The share of it that no wall hides. */
  visible = 1;
  readonly #channels: number;
  readonly #resampler: Resampler;
  /** Gains glide from one block's to the next, since a jump would click. */
  readonly #from = new Float64Array(GAINS);
  readonly #to = new Float64Array(GAINS);
  readonly #heard: Heard = { left: 0, right: 0, bands: [1, 1, 1], echo: 0 };
  #low = 0;
  #belowHigh = 0;
  #cursor: number;
  /** Frames of silence that have been read past the end. */
  #overrun = 0;
  #sounding = false;

  constructor(private readonly setup: VoiceSetup, readonly feed: Feed) {
    this.controls = new Controls(setup.controls);
    this.#channels = CHANNELS[setup.sound.layout];
    this.#resampler = new Resampler(this.#channels);
    this.#cursor = this.controls.numbers[Voice.reached];
  }

  /** Adds a block to the bus. Gives false when there is no more to play. */
  render(bus: Bus): boolean {
    const { numbers, playing } = this.controls;
    const play = Atomics.load(playing, 0), seeks = numbers[Voice.seeks];
    const jumps = seeks !== numbers[Voice.seeksDone];
    if (this.#sounding && (play === 0 || jumps)) {
      // It fades out from where it was, and the Source's position stays as the project left it.
      const reached = numbers[Voice.reached];
      this.#to.fill(0, 0, BANDS);
      this.#to[ECHO] = 0;
      this.#addBlock(bus);
      this.#moveTo(reached);
    }
    if (play === 0) return false;
    if (jumps) this.#moveTo(numbers[Voice.target]);

    this.#aim(bus);
    if (!this.#sounding) {
      // A sound's own attack is kept, but a start in its middle fades in.
      this.#from.set(this.#to);
      if (this.#cursor > 0) this.#from.fill(0, 0, BANDS);
    }
    this.#sounding = true;
    this.#addBlock(bus);

    const { frames, ring } = this.setup.sound, ahead = this.#resampler.lookahead - this.#overrun;
    const ended = !ring && this.#overrun > 0 && ahead <= 0;
    if (ended) this.#moveTo(0);
    numbers[Voice.reached] = ended
      ? 0
      : ring
      ? this.#cursor
      : (this.#cursor - ahead + frames) % frames || 0;
    numbers[Voice.seeksDone] = seeks;
    return !ended || Atomics.compareExchange(playing, 0, play, 0) !== play;
  }

  #moveTo(frame: number): void {
    this.#cursor = frame;
    this.#overrun = 0;
    this.#sounding = false;
    this.#resampler.reset();
  }

  readonly #pull = (count: number, into: Float32Array, at: number): void => {
    const loops = this.controls.numbers[Voice.looping] === 1 && this.setup.sound.frames > 0;
    while (count > 0) {
      const read = this.feed.read(this.#cursor, count, into, at);
      this.#cursor += read;
      at += read * this.#channels;
      if ((count -= read) === 0 || !loops) break;
      this.#cursor = 0;
    }
    into.fill(0, at, at + count * this.#channels);
    this.#overrun += count;
  };

  get #isPoint(): boolean {
    return this.setup.spatial && this.#channels < 4;
  }

  #aim({ listener, room }: Bus): void {
    const to = this.#to, { controls } = this;
    if (this.#isPoint) {
      const heard = this.#heard;
      hearPoint(
        heard,
        controls,
        listener,
        room && controls.has("occlusion") ? this.visible : 1,
        room?.passes,
      );
      to[0] = heard.left;
      to[1] = heard.right;
      to.set(heard.bands, BANDS);
      to[ECHO] = heard.echo * controls.numbers[VOLUME];
    } else if (this.#channels === 4) hearSphere(to, controls, listener);
    else to.set(this.#channels === 1 ? [1, 1] : [1, 0, 0, 1]);
    for (let i = 0; i < BANDS; i++) to[i] *= controls.numbers[VOLUME];
  }

  #addBlock(bus: Bus): void {
    const count = bus.echo.length;
    const step = this.setup.sound.rate / bus.rate * this.controls.numbers[Voice.pitch];
    this.#resampler.run(bus.scratch, count, Math.min(step, LONGEST_STEP), this.#pull);
    if (this.#isPoint) this.#filter(bus, count);
    const { out, scratch } = bus, from = this.#from, to = this.#to;
    const width = this.#isPoint ? 1 : this.#channels;
    for (let gain = 0; gain < 2 * width; gain++) {
      const start = from[gain],
        slope = (to[gain] - start) / count,
        channel = gain >> 1,
        ear = gain & 1;
      if (start === 0 && slope === 0) continue;
      for (let i = 0; i < count; i++) {
        out[2 * i + ear] += scratch[i * width + channel] * (start + slope * i);
      }
    }
    from.set(to);
  }

  /** Makes the block mono, sends it to the echoes, and weighs its three bands. */
  #filter({ scratch, echo, rate }: Bus, count: number): void {
    const from = this.#from, to = this.#to, stereo = this.#channels === 2;
    const [slow, fast] = CROSSOVERS.map((hertz) => 1 - Math.exp(-2 * Math.PI * hertz / rate));
    // An infinite sample, or a long silence, must not linger in the filters.
    let low = Math.abs(this.#low) < Infinity ? this.#low + 1e-20 : 0;
    let belowHigh = Math.abs(this.#belowHigh) < Infinity ? this.#belowHigh + 1e-20 : 0;
    for (let i = 0; i < count; i++) {
      const sample = stereo ? (scratch[2 * i] + scratch[2 * i + 1]) / 2 : scratch[i],
        t = i / count,
        s = 1 - t;
      low += slow * (sample - low);
      belowHigh += fast * (sample - belowHigh);
      echo[i] += sample * (s * from[ECHO] + t * to[ECHO]);
      scratch[i] = low * (s * from[BANDS] + t * to[BANDS]) +
        (belowHigh - low) * (s * from[BANDS + 1] + t * to[BANDS + 1]) +
        (sample - belowHigh) * (s * from[BANDS + 2] + t * to[BANDS + 2]);
    }
    [this.#low, this.#belowHigh] = [low, belowHigh];
  }
}
