/** Sound devices, through SDL's queues. Every one carries stereo floats, and SDL converts. */

import { LovrError } from "../../common/error.ts";
import { cString, loadSdl, type Sdl, textAt } from "./library.ts";

const INIT_AUDIO = 0x10;
const F32_LITTLE_ENDIAN = 0x8120;
const STOPPED = 0;
const FRAME_BYTES = 8;
const PERIOD_FRAMES = 512;
const SPEC_SIZE = 32;

let connected: Sdl | undefined;
/** ALSA leaks the settings that it has read, if it is unloaded with them. */
let freeAlsaSettings: (() => void) | undefined;

/** Gives nothing where there is no SDL, or no sound system. */
export function connectToSound(): Sdl | undefined {
  try {
    const sdl = connected = loadSdl();
    if (sdl.SDL_WasInit(INIT_AUDIO)) return sdl;
    silenceAlsa();
    sdl.SDL_SetHint(cString("SDL_NO_SIGNAL_HANDLERS"), cString("1"));
    return sdl.SDL_InitSubSystem(INIT_AUDIO) === 0 ? sdl : undefined;
  } catch (error) {
    if (!(error instanceof LovrError)) throw error;
  }
}

/** A worker must call this before it ends: SDL is then unloaded, and its threads must be gone. */
export function disconnectFromSound(): void {
  if (connected?.SDL_WasInit(INIT_AUDIO)) connected.SDL_QuitSubSystem(INIT_AUDIO);
  freeAlsaSettings?.();
}

/** With no card, ALSA prints a dozen lines. Any C function that ignores its arguments stops that. */
function silenceAlsa(): void {
  try {
    const { symbols } = Deno.dlopen("libasound.so.2", {
      snd_lib_error_set_handler: { parameters: ["pointer"], result: "i32" },
      snd_config_update_free_global: { parameters: [], result: "i32" },
      snd_asoundlib_version: { type: "pointer" },
    });
    symbols.snd_lib_error_set_handler(symbols.snd_asoundlib_version);
    freeAlsaSettings = symbols.snd_config_update_free_global;
  } catch {
    // There is no ALSA here to silence.
  }
}

export function listSoundDevices(
  capture: boolean,
): { id: string; name: string; default: boolean }[] {
  const sdl = connectToSound(), kind = Number(capture);
  const count = Math.max(sdl?.SDL_GetNumAudioDevices(kind) ?? 0, 0);
  const names = Array.from(
    { length: count },
    (_, i) => textAt(sdl!.SDL_GetAudioDeviceName(i, kind)),
  );
  const usual = count > 0 ? Math.max(names.indexOf(defaultName(sdl!, kind)), 0) : 0;
  return names.map((name, i) => ({ id: name, name, default: i === usual }));
}

/** Windows and macOS list devices in no such order. ALSA cannot say, but lists its default first. */
function defaultName(sdl: Sdl, kind: number): string {
  const address = new BigUint64Array(1);
  if (sdl.SDL_GetDefaultAudioInfo?.(address, new Uint8Array(SPEC_SIZE), kind) !== 0) return "";
  const pointer = Deno.UnsafePointer.create(address[0]), name = textAt(pointer);
  sdl.SDL_free(pointer);
  return name;
}

export class SoundDevice {
  private constructor(
    private readonly sdl: Sdl,
    private readonly handle: number,
    readonly name: string,
  ) {}

  /** With no name, it opens the default. It starts paused. */
  static open(capture: boolean, name: string | undefined, rate: number): SoundDevice | undefined {
    const devices = listSoundDevices(capture), sdl = connectToSound();
    if (!sdl || (name !== undefined && !devices.some(({ id }) => id === name))) return undefined;
    const spec = new DataView(new ArrayBuffer(SPEC_SIZE));
    spec.setInt32(0, rate, true);
    spec.setUint16(4, F32_LITTLE_ENDIAN, true);
    spec.setUint8(6, 2);
    spec.setUint16(8, PERIOD_FRAMES, true);
    const handle = sdl.SDL_OpenAudioDevice(
      name === undefined ? null : cString(name),
      Number(capture),
      spec.buffer,
      null,
      0,
    );
    return handle === 0 ? undefined : new SoundDevice(
      sdl,
      handle,
      name ?? devices.find((device) => device.default)?.name ?? "Default",
    );
  }

  /** As when it has been unplugged. */
  get lost(): boolean {
    return this.sdl.SDL_GetAudioDeviceStatus(this.handle) === STOPPED;
  }

  get queuedFrames(): number {
    return this.sdl.SDL_GetQueuedAudioSize(this.handle) / FRAME_BYTES;
  }

  setRunning(running: boolean): void {
    this.sdl.SDL_PauseAudioDevice(this.handle, Number(!running));
  }

  queue(frames: Float32Array): void {
    this.sdl.SDL_QueueAudio(this.handle, frames as Float32Array<ArrayBuffer>, frames.byteLength);
  }

  /** What has been captured since the last call. */
  take(): Float32Array {
    const frames = new Float32Array(2 * Math.floor(this.queuedFrames));
    return frames.subarray(
      0,
      this.sdl.SDL_DequeueAudio(this.handle, frames, frames.byteLength) / 4,
    );
  }

  close(): void {
    this.sdl.SDL_CloseAudioDevice(this.handle);
  }
}
