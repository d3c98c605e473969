/** `Sound:getFrames` and `Sound:setFrames`. */

import { check, LovrError } from "../../common/error.ts";
import { MAX_RESULTS } from "../../common/limits.ts";
import { describe, type Table, type Value } from "../../common/value.ts";
import type { Blob } from "../blob.ts";
import { type Samples, samplesIn, toI16 } from "./contents.ts";
import type { Sound } from "./sound.ts";

/** How many frames to read: those asked for, or else all that there are and that have room. */
function readable(sound: Sound, first: number, count: number | undefined, room = Infinity): number {
  const total = sound.getFrameCount();
  if (sound.isStream()) return Math.min(count ?? room, total);
  const wanted = count ?? Math.min(Math.max(total - first, 0), room);
  check(
    first + wanted <= total,
    `cannot read ${wanted} frames from frame ${first} of a Sound of ${total}`,
  );
  return wanted;
}

function roomIn(sound: Sound, first: number): number {
  return sound.isStream() ? Infinity : Math.max(sound.info.frames - first, 0);
}

function store(sound: Sound, first: number, bytes: Uint8Array): number {
  const count = bytes.length / sound.getByteStride();
  const fits = sound.isStream() || first + count <= sound.info.frames;
  check(fits, `cannot write ${count} frames at frame ${first} of a Sound of ${sound.info.frames}`);
  sound.write(first, bytes);
  return count;
}

export function getFrames(
  sound: Sound,
  count: number | undefined,
  first: number,
): [Samples, number] {
  const wanted = readable(sound, first, count), channels = sound.getChannelCount();
  check(
    wanted * channels <= MAX_RESULTS,
    `${wanted} frames are too many for a table; read them into a Blob`,
  );
  const samples = samplesIn(sound.read(first, wanted), sound.info.format);
  return [samples, samples.length / channels];
}

export function fillTable(
  sound: Sound,
  table: Value,
  count: number | undefined,
  first: number,
  offset: number,
): [Value, number] {
  check(offset <= MAX_RESULTS, `an offset of ${offset} is too far into a table; use a Blob`);
  const [samples, read] = getFrames(sound, count, first);
  samples.forEach((sample, i) => (table as Table).set(offset + i, sample));
  return [table, read];
}

export function fillBlob(
  sound: Sound,
  blob: Blob,
  count: number | undefined,
  first: number,
  offset: number,
): number {
  const stride = sound.getByteStride(), room = Math.floor((blob.bytes.length - offset) / stride);
  check(
    (count ?? 0) <= room,
    `the Blob has room for ${Math.max(room, 0)} frames from byte ${offset}`,
  );
  const bytes = sound.read(first, readable(sound, first, count, room));
  blob.bytes.set(bytes, offset);
  return bytes.length / stride;
}

export function fillSound(
  from: Sound,
  to: Sound,
  count: number | undefined,
  first: number,
  offset: number,
): number {
  const [a, b] = [from, to].map(({ info }) => `${info.layout} ${info.format}`);
  check(a === b, `the Sounds must be alike, but one is ${a} and the other ${b}`);
  const room = roomIn(to, offset), wanted = readable(from, first, count, room);
  // Checked before the read, which takes the frames out of a stream.
  check(
    wanted <= room,
    `cannot write ${wanted} frames at frame ${offset} of a Sound of ${to.info.frames}`,
  );
  to.checkWritable();
  return store(to, offset, from.read(first, wanted));
}

export function setFromSound(
  to: Sound,
  from: Sound,
  count: number | undefined,
  offset: number,
  first: number,
): number {
  return fillSound(from, to, count, first, offset);
}

export function setFromBlob(
  sound: Sound,
  blob: Blob,
  count: number | undefined,
  first: number,
  offset: number,
): number {
  const stride = sound.getByteStride(),
    available = Math.max(Math.floor((blob.bytes.length - offset) / stride), 0);
  const wanted = count ?? Math.min(available, roomIn(sound, first));
  check(
    wanted <= available,
    `the Blob holds ${available} frames from byte ${offset}, not ${wanted}`,
  );
  return store(sound, first, blob.bytes.subarray(offset, offset + wanted * stride));
}

export function setFromTable(
  sound: Sound,
  value: Value,
  count: number | undefined,
  first: number,
  index: number,
): number {
  const table = value as Table, start = Math.max(index - 1, 0), { format } = sound.info;
  const available = Math.max(Math.floor((table.length - start) / sound.getChannelCount()), 0);
  const wanted = count ?? Math.min(available, roomIn(sound, first));
  check(
    wanted <= available,
    `the table holds ${available} frames from index ${start + 1}, not ${wanted}`,
  );
  const bytes = new Uint8Array(wanted * sound.getByteStride()), samples = samplesIn(bytes, format);
  for (let i = 0; i < samples.length; i++) {
    const sample = table.at(start + i);
    if (typeof sample !== "number") {
      throw new LovrError(`sample ${start + i + 1} must be a number, got ${describe(sample)}`);
    }
    samples[i] = format === "i16" ? toI16(Math.trunc(sample)) : sample;
  }
  return store(sound, first, bytes);
}
