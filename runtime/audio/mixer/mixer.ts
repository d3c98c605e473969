import { Controls, Voice, VOLUME } from "../controls.ts";
import type { Geometry, MixerSetup, VoiceSetup } from "../requests.ts";
import { Indexes, openFeed } from "./feed.ts";
import { Reverb } from "./reverb.ts";
import { Room } from "./room.ts";
import { type Bus, MixerVoice } from "./voice.ts";

export const BLOCK_FRAMES = 256;
/** Walls are looked at once in this many blocks. */
const WALL_INTERVAL = 8;

/** Adds the playing voices into blocks of stereo. It knows no device and no clock. */
export class Mixer {
  readonly indexes = new Indexes();
  readonly #voices = new Map<number, MixerVoice | "opening">();
  readonly #bus: Bus;
  readonly #reverb: Reverb;
  #volume?: number;
  #blocks = 0;

  constructor({ rate, listener }: MixerSetup) {
    const floats = (width: number): Float32Array => new Float32Array(width * BLOCK_FRAMES);
    this.#bus = {
      rate,
      listener: new Controls(listener),
      out: floats(2),
      echo: floats(1),
      scratch: floats(4),
    };
    this.#reverb = new Reverb(rate);
  }

  get isPlaying(): boolean {
    return this.#voices.size > 0;
  }

  async add(setup: VoiceSetup): Promise<void> {
    if (this.#voices.has(setup.id)) return;
    this.#voices.set(setup.id, "opening");
    try {
      const voice = new MixerVoice(setup, await openFeed(setup.sound, this.indexes));
      this.#lookFor(voice);
      this.#voices.set(setup.id, voice);
    } catch (error) {
      this.#abandon(setup.id, new Controls(setup.controls), error);
    }
  }

  setGeometry(geometry: Geometry): void {
    this.#bus.room = geometry.triangles.byteLength > 0 ? new Room(geometry) : undefined;
    this.#blocks = 0;
  }

  /** The next block, interleaved. It lasts until the next call. */
  mix(): Float32Array {
    const bus = this.#bus, { out, echo, room, listener } = bus;
    const surveys = this.#blocks++ % WALL_INTERVAL === 0;
    out.fill(0);
    echo.fill(0);
    for (const [id, voice] of this.#voices) {
      if (voice === "opening") continue;
      try {
        if (surveys) this.#lookFor(voice);
        if (voice.render(bus)) continue;
        this.#voices.delete(id);
        voice.feed.free?.();
      } catch (error) {
        this.#abandon(id, voice.controls, error);
      }
    }
    if (room && surveys) this.#reverb.tune(room.echoes(listener.readPosition()));
    if (room) this.#reverb.apply(echo, out);

    const to = listener.numbers[VOLUME], from = this.#volume ?? to;
    for (let i = 0; i < out.length; i++) {
      out[i] = Math.max(-1, Math.min(1, out[i] * (from + (to - from) * i / out.length))) || 0;
    }
    this.#volume = to;
    return out;
  }

  #lookFor(voice: MixerVoice): void {
    const { room, listener } = this.#bus, { controls } = voice;
    if (!room || !controls.has("occlusion")) return;
    voice.visible = room.visibility(
      listener.readPosition(),
      controls.readPosition(),
      controls.numbers[Voice.radius],
    );
  }

  /** One damaged file must not silence the rest. */
  #abandon(id: number, controls: Controls, error: unknown): void {
    console.error(`A Source was stopped, because its Sound cannot be decoded: ${error}`);
    Atomics.store(controls.playing, 0, 0);
    this.#voices.delete(id);
  }
}
