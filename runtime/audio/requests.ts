/** What the main thread asks of the mixer's. */

import type { AudioMaterial, AudioType } from "../common/generated/enums.ts";
import type { SoundContents } from "../data/sound/contents.ts";

export interface MixerSetup {
  rate: number;
  listener: SharedArrayBuffer;
}

export interface VoiceSetup {
  id: number;
  controls: SharedArrayBuffer;
  sound: SoundContents;
  spatial: boolean;
}

export interface Geometry {
  /** Nine floats to a triangle. */
  triangles: ArrayBuffer;
  material: AudioMaterial;
}

export interface DeviceInfo {
  id: string;
  name: string;
  default: boolean;
}

export interface Service {
  /** Returns once the thread has started. */
  ready(): void;
  /** Does the slow part of playing a compressed Sound ahead of time. */
  prepare(sound: SoundContents): Promise<void>;
  play(voice: VoiceSetup): void;
  setGeometry(geometry: Geometry): void;
  list(type: AudioType): DeviceInfo[];
  /** Gives the name of the device, or nothing if it cannot be had. Playback then goes on in silence. */
  open(
    type: AudioType,
    id: string | undefined,
    sink: SoundContents | undefined,
  ): string | undefined;
  /** Whether it is now as asked. */
  run(type: AudioType, running: boolean): boolean;
  close(): void;
}

export type Request = {
  [Name in keyof Service]: [Name, ...Parameters<Service[Name]>];
}[keyof Service];
