import { check, LovrError } from "../common/error.ts";
import type {
  AudioMaterial,
  AudioShareMode,
  AudioType,
  Effect,
} from "../common/generated/enums.ts";
import type { Log } from "../common/log.ts";
import type { Blob } from "../data/blob.ts";
import type { DataModule } from "../data/module.ts";
import { loadSound } from "../data/sound/create.ts";
import { Sound } from "../data/sound/sound.ts";
import { doing } from "../filesystem/outcome.ts";
import type { Quat, Vec3 } from "../math/vectors.ts";
import { BlockingPort } from "../platform/threads/blocking_port.ts";
import { Controls, EFFECTS, Listener } from "./controls.ts";
import { setPose } from "./placement.ts";
import type { DeviceInfo, MixerSetup, Request, Service } from "./requests.ts";
import { Source, type SourceTraits } from "./source.ts";

export interface AudioSettings {
  samplerate: number;
  start: boolean;
}

interface SourceOptions extends SourceTraits {
  decode: boolean;
  effects?: { items: Effect[] } & Partial<Record<Effect, boolean>>;
}

const MOST_PLAYING = 64;
/** Air at room temperature: the share of low, middle and high tones lost in each meter. */
const AIR = [0.0002, 0.0017, 0.0182];

export class AudioModule {
  readonly controls = Controls.create(Listener.size);
  /** They play on when the project lets go of them. */
  readonly #playing = new Set<Source>();
  readonly #ids = new WeakMap<Source, number>();
  readonly #devices: Partial<Record<AudioType, { name?: string; id?: string }>> = {};
  readonly #started: Record<AudioType, boolean>;
  #mixer?: BlockingPort<Request, unknown>;
  #followsHead = true;
  #nextId = 0;

  constructor(
    private readonly data: DataModule,
    private readonly settings: AudioSettings,
    private readonly log: Log,
  ) {
    this.controls.numbers.set(AIR, Listener.absorption);
    this.#started = { playback: settings.start, capture: false };
  }

  dispose(): void {
    if (this.#mixer) this.#ask("close");
    this.#mixer?.close();
  }

  /** For the app to call on each frame. It has no effect once the project has placed the listener. */
  follow(head: { position: Vec3; orientation: Quat }): void {
    if (this.#followsHead) setPose({ controls: this.controls }, head.position, head.orientation);
  }

  placed(): void {
    this.#followsHead = false;
  }

  /** The mixer's thread starts when it is first needed, so a silent project pays nothing for it. */
  #ask<Name extends keyof Service>(
    name: Name,
    ...parameters: Parameters<Service[Name]>
  ): ReturnType<Service[Name]> {
    const setup: MixerSetup = { rate: this.settings.samplerate, listener: this.controls.memory };
    this.#mixer ??= BlockingPort.toNewWorker(new URL("./mixer/worker.ts", import.meta.url), setup);
    return this.#mixer.ask([name, ...parameters] as unknown as Request) as ReturnType<
      Service[Name]
    >;
  }

  #open(type: AudioType, id?: string, sink?: Sound): boolean {
    const name = this.#ask("open", type, id, sink?.contents);
    if (name === undefined && id !== undefined) return false;
    if (name === undefined && type === "playback" && !this.#devices.playback) {
      this.log("There is no sound device, so Sources play in silence.", "warn", "audio");
    }
    this.#devices[type] = { name, id: id ?? name };
    this.#started[type] &&= this.#ask("run", type, true);
    return name !== undefined || (type === "playback" && sink !== undefined);
  }

  #ensureOpen(type: AudioType): void {
    if (!this.#devices[type]) this.#open(type);
  }

  readonly #admit = (source: Source): boolean => {
    for (const other of this.#playing) {
      if (other === source || !other.isPlaying()) this.#playing.delete(other);
    }
    if (this.#playing.size >= MOST_PLAYING) return false;
    this.#playing.add(source);
    this.#ensureOpen("playback");
    if (!this.#ids.has(source)) this.#ids.set(source, this.#nextId++);
    const { controls, sound, traits: { spatial } } = source;
    this.#mixer!.tell(["play", {
      id: this.#ids.get(source)!,
      controls: controls.memory,
      sound: sound.contents,
      spatial,
    }]);
    return true;
  };

  newSource(
    from: string | Blob | Sound,
    { decode, effects, spatial, pitchable }: SourceOptions,
  ): Source {
    const sound = from instanceof Sound ? from : loadSound(this.data, from, decode);
    const source = new Source(sound, { spatial, pitchable }, this.#admit);
    const chosen = EFFECTS.filter((effect) =>
      !effects || effects[effect] || effects.items.includes(effect)
    );
    if (spatial) { for (const effect of chosen) source.setEffectEnabled(effect, true); }
    // Better to wait for the mixer's thread while loading than in the frame that first plays.
    if (sound.isCompressed()) {
      doing(`decode the sound '${sound.blob.name}'`, () => this.#ask("prepare", sound.contents));
    } else if (!this.#mixer) this.#ask("ready");
    return source;
  }

  getDevices(type: AudioType): DeviceInfo[] {
    return this.#ask("list", type);
  }

  getDevice(type: AudioType): [name?: string, id?: string] {
    if (type === "playback") this.#ensureOpen(type);
    const { name, id } = this.#devices[type] ?? {};
    return [name, id];
  }

  setDevice(
    type: AudioType,
    id: string | undefined,
    sink: Sound | undefined,
    mode: AudioShareMode,
  ): boolean {
    check(!sink || sink.isStream(), "the sink must be a stream");
    check(sink?.getChannelLayout() !== "ambisonic", "the sink must be mono or stereo");
    check(mode === "shared", "a device cannot be had exclusively, since SDL2 always shares it");
    return this.#open(type, id, sink);
  }

  start(type: AudioType): boolean {
    this.#ensureOpen(type);
    return this.#started[type] = this.#ask("run", type, true);
  }

  stop(type: AudioType): boolean {
    this.#started[type] = false;
    return !this.#devices[type] || this.#ask("run", type, false);
  }

  isStarted(type: AudioType): boolean {
    return this.#started[type];
  }

  getSampleRate(): number {
    return this.settings.samplerate;
  }

  getSpatializer(): string {
    return "simple";
  }

  getAbsorption(): [number, number, number] {
    const [low, mid, high] = this.controls.numbers.subarray(Listener.absorption);
    return [low, mid, high];
  }

  setAbsorption(low: number, mid: number, high: number): void {
    this.controls.numbers.set([low, mid, high], Listener.absorption);
  }

  setGeometry(
    vertices: ArrayLike<number>,
    indices: ArrayLike<number>,
    material: AudioMaterial,
  ): boolean {
    check(
      indices.length % 3 === 0,
      `there must be three indices to a triangle, and there are ${indices.length}`,
    );
    const triangles = new Float32Array(3 * indices.length), count = Math.floor(vertices.length / 3);
    for (let i = 0; i < indices.length; i++) {
      const index = indices[i];
      if (index > count) {
        throw new LovrError(`index ${i + 1} is ${index}, but there are ${count} vertices`);
      }
      for (let axis = 0; axis < 3; axis++) {
        triangles[3 * i + axis] = vertices[3 * (index - 1) + axis];
      }
    }
    check(triangles.every(Number.isFinite), "the vertices must be finite");
    this.#ask("setGeometry", { triangles: triangles.buffer, material });
    return true;
  }

  setModelGeometry(
    model: { getTriangles(): [Float32Array, Uint32Array] },
    material: AudioMaterial,
  ): boolean {
    return this.setGeometry(...model.getTriangles(), material);
  }

  setNestedGeometry(
    vertices: (number | number[])[],
    indices: number[],
    material: AudioMaterial,
  ): boolean {
    return this.setGeometry(vertices.flat(), indices, material);
  }
}
