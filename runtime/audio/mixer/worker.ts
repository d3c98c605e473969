/** The mixer's thread: it keeps the device's queue topped up, whatever the frame loop is doing. */

import type { AudioType } from "../../common/generated/enums.ts";
import { disconnectFromSound, listSoundDevices, SoundDevice } from "../../platform/sdl/sound.ts";
import { serve } from "../../platform/threads/blocking_port.ts";
import { workerStart } from "../../platform/threads/worker.ts";
import type { MixerSetup, Request, Service } from "../requests.ts";
import { BLOCK_FRAMES, Mixer } from "./mixer.ts";
import { Sink } from "./sink.ts";

/** How much is mixed ahead: the delay of a sound, and the stall that this thread can hide. */
const LEAD_SECONDS = 0.04;
/** The same, just before this thread has slow work to do. */
const LONG_LEAD_SECONDS = 0.3;
const TICK_MS = 4;
/** With no device, no more than this is made up for after a stall. */
const LONGEST_CATCH_UP_SECONDS = 1;

interface Port {
  device?: SoundDevice;
  sink?: Sink;
  running: boolean;
}

const { line, data: setup } = workerStart<MixerSetup>();
const mixer = new Mixer(setup);
const ports: Record<AudioType, Port> = {
  playback: { running: false },
  capture: { running: false },
};
/** The time up to which frames have been mixed, which stands in for a missing device. */
let mixedUntil = 0;

function wantsBlock({ device }: Port, lead: number): boolean {
  const now = performance.now() / 1000;
  if (device) return device.queuedFrames < lead * setup.rate;
  mixedUntil = Math.max(mixedUntil, now - LONGEST_CATCH_UP_SECONDS);
  return mixedUntil < now;
}

function tick(lead = LEAD_SECONDS): void {
  const { playback, capture } = ports;
  for (const port of [playback, capture]) {
    if (!port.device?.lost) continue;
    port.device.close();
    port.device = undefined;
    mixedUntil = performance.now() / 1000;
  }
  while (playback.running && wantsBlock(playback, lead)) {
    const block = mixer.mix();
    playback.device?.queue(block);
    playback.sink?.write(block);
    mixedUntil += BLOCK_FRAMES / setup.rate;
  }
  const captured = capture.running && capture.device?.take();
  if (captured) capture.sink?.write(captured);
}

const timer = setInterval(tick, TICK_MS);

const service: Service = {
  ready(): void {},
  async prepare(sound): Promise<void> {
    if (mixer.indexes.has(sound)) return;
    if (mixer.isPlaying) tick(LONG_LEAD_SECONDS);
    (await mixer.indexes.of(sound).start()).free();
  },
  play: (voice) => void mixer.add(voice),
  setGeometry: (geometry) => mixer.setGeometry(geometry),
  list: (type) => listSoundDevices(type === "capture"),
  open(type, id, sink): string | undefined {
    const device = SoundDevice.open(type === "capture", id, setup.rate);
    if (!device && id !== undefined) return undefined;
    ports[type].device?.close();
    ports[type] = { device, sink: sink && new Sink(sink, setup.rate), running: false };
    return device?.name;
  },
  run(type, running): boolean {
    const port = ports[type];
    if (running && type === "capture" && !port.device) return false;
    if (running && !port.running && type === "playback") mixedUntil = performance.now() / 1000;
    port.running = running;
    tick();
    port.device?.setRunning(running);
    return true;
  },
  close(): void {
    clearInterval(timer);
    for (const { device } of Object.values(ports)) device?.close();
    disconnectFromSound();
  },
};

serve(
  line,
  ([name, ...parameters]: Request) =>
    (service[name] as (...given: unknown[]) => unknown)(...parameters),
);
