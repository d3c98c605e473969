import { check } from "../common/error.ts";
import type { Effect, TimeUnit } from "../common/generated/enums.ts";
import { LovrObject } from "../common/object.ts";
import type { Sound } from "../data/sound/sound.ts";
import { Controls, EFFECTS, Voice } from "./controls.ts";

export interface SourceTraits {
  spatial: boolean;
  pitchable: boolean;
}

export class Source extends LovrObject {
  readonly type = "Source";
  readonly controls = Controls.create(Voice.size);
  #plays = 0;

  /** `admit` hands it to the mixer, if the mixer has room. */
  constructor(
    readonly sound: Sound,
    readonly traits: SourceTraits,
    private readonly admit: (source: Source) => boolean,
  ) {
    super();
    this.controls.numbers[Voice.pitch] = 1;
  }

  clone(): Source {
    const copy = new Source(this.sound, this.traits, this.admit);
    copy.controls.numbers.set(this.controls.numbers.subarray(0, Voice.settings));
    return copy;
  }

  getSound(): Sound {
    return this.sound;
  }

  play(): boolean {
    if (this.isPlaying()) return true;
    Atomics.store(this.controls.playing, 0, ++this.#plays);
    if (this.admit(this)) return true;
    this.pause();
    return false;
  }

  pause(): void {
    Atomics.store(this.controls.playing, 0, 0);
  }

  stop(): void {
    this.pause();
    this.seek(0, "frames");
  }

  isPlaying(): boolean {
    return Atomics.load(this.controls.playing, 0) !== 0;
  }

  seek(position: number, unit: TimeUnit): void {
    const { numbers } = this.controls, { rate, frames, ring } = this.sound.info;
    check(!ring || position === 0, "a stream cannot be sought in");
    numbers[Voice.target] = Math.min(
      Math.round(unit === "seconds" ? position * rate : position),
      frames,
    );
    numbers[Voice.seeks]++;
  }

  tell(unit: TimeUnit): number {
    const { numbers } = this.controls;
    const caughtUp = numbers[Voice.seeksDone] === numbers[Voice.seeks];
    return this.#inUnit(numbers[caughtUp ? Voice.reached : Voice.target], unit);
  }

  getDuration(unit: TimeUnit): number {
    return this.#inUnit(this.sound.getFrameCount(), unit);
  }

  #inUnit(frames: number, unit: TimeUnit): number {
    return unit === "seconds" ? frames / this.sound.info.rate : frames;
  }

  isLooping(): boolean {
    return this.controls.numbers[Voice.looping] === 1;
  }

  setLooping(loop: boolean): void {
    check(!loop || !this.sound.isStream(), "a stream cannot loop");
    this.controls.numbers[Voice.looping] = Number(loop);
  }

  getPitch(): number {
    return this.controls.numbers[Voice.pitch];
  }

  setPitch(pitch: number): void {
    check(this.traits.pitchable, "the Source was made with pitchable set to false");
    this.controls.numbers[Voice.pitch] = pitch;
  }

  getRadius(): number {
    return this.controls.numbers[Voice.radius];
  }

  setRadius(radius: number): void {
    this.controls.numbers[Voice.radius] = radius;
  }

  getDirectivity(): [number, number] {
    const { numbers } = this.controls;
    return [numbers[Voice.weight], numbers[Voice.power]];
  }

  setDirectivity(weight: number, power: number): void {
    this.controls.numbers.set([weight, power], Voice.weight);
  }

  isSpatial(): boolean {
    return this.traits.spatial;
  }

  isEffectEnabled(effect: Effect): boolean {
    return this.controls.has(effect);
  }

  setEffectEnabled(effect: Effect, enable: boolean): void {
    check(
      this.traits.spatial,
      "the Source was made with spatial set to false, and so has no effects",
    );
    const { numbers } = this.controls, bit = 1 << EFFECTS.indexOf(effect);
    numbers[Voice.effects] = enable ? numbers[Voice.effects] | bit : numbers[Voice.effects] & ~bit;
  }
}
