/** MP3. The frames are indexed here, so that a file opens without being decoded and can be sought in. */

import { tagAt } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import type { BlockDecoder, BlockIndex } from "./blocks.ts";

const KILOBITS = {
  current: [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
  low: [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
};
const RATES = [44100, 48000, 32000];
/** By the header's version bits: MPEG 2.5, reserved, 2 and 1. */
const RATE_DIVISORS = [4, 0, 2, 1];

/** Samples by which every decoder lags. */
const DECODER_DELAY = 529;
const FRAMES_TO_A_BLOCK = 8;
/** A frame may borrow this many bytes from those before it. */
const RESERVOIR = 511;

interface Header {
  rate: number;
  mono: boolean;
  size: number;
  samples: number;
  /** From the frame's start to the end of its side information. */
  overhead: number;
}

function headerAt(bytes: Uint8Array, at: number): Header | undefined {
  const [sync, kind, speed, mode] = [bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]];
  if (sync !== 0xff || (kind & 0xe6) !== 0xe2 || mode === undefined) return undefined;
  const divisor = RATE_DIVISORS[kind >> 3 & 3], current = divisor === 1;
  const kilobits = KILOBITS[current ? "current" : "low"][speed >> 4];
  const rate = RATES[speed >> 2 & 3] / divisor;
  if (!kilobits || !Number.isFinite(rate)) return undefined;
  const samples = current ? 1152 : 576, mono = mode >> 6 === 3;
  const overhead = 4 + (current ? (mono ? 17 : 32) : (mono ? 9 : 17));
  return {
    rate,
    mono,
    samples,
    overhead,
    size: Math.floor(samples * 125 * kilobits / rate) + (speed >> 1 & 1),
  };
}

function afterTags(bytes: Uint8Array): number {
  let at = 0;
  while (tagAt(bytes, at, 3) === "ID3") {
    at += 10 + bytes.subarray(at + 6, at + 10).reduce((size, part) => size << 7 | part & 0x7f, 0);
  }
  return at;
}

export function isMp3(bytes: Uint8Array): boolean {
  return afterTags(bytes) > 0 || headerAt(bytes, 0) !== undefined;
}

/** Where each frame starts. Between tags and junk, a header counts only if another follows it. */
function framesOf(bytes: Uint8Array): number[] {
  const starts: number[] = [];
  let first: Header | undefined;
  for (let at = afterTags(bytes), expected = -1; at >= 0 && at < bytes.length;) {
    const header = headerAt(bytes, at), end = at + (header?.size ?? 0);
    const fits = header && end <= bytes.length && header.rate === (first ?? header).rate;
    if (fits && (at === expected || end === bytes.length || headerAt(bytes, end))) {
      first ??= header;
      starts.push(at);
      at = expected = end;
    } else at = bytes.indexOf(0xff, at + 1);
  }
  return starts;
}

/** What the encoder added at each end, and how many frames it wrote, if the first frame says. */
function encoderNotes(
  bytes: Uint8Array,
  at: number,
): { delay: number; padding: number; count: number } | undefined {
  if (!["Xing", "Info"].includes(tagAt(bytes, at, 4))) return undefined;
  const flags = bytes[at + 7];
  const count = flags & 1
    ? bytes.subarray(at + 8, at + 12).reduce((sum, part) => sum * 256 + part, 0)
    : 0;
  const encoder = at + 8 +
    [4, 4, 100, 4].reduce((sum, size, bit) => sum + (flags >> bit & 1) * size, 0);
  if (!bytes[encoder]) return { delay: 0, padding: 0, count };
  const [a, b, c] = bytes.subarray(encoder + 21);
  return {
    delay: (a << 4 | b >> 4) + DECODER_DELAY,
    padding: Math.max(((b & 15) << 8 | c) - DECODER_DELAY, 0),
    count,
  };
}

export function indexMp3(bytes: Uint8Array): BlockIndex {
  const starts = framesOf(bytes);
  check(starts.length > 0, "it has no MP3 frames");
  const { rate, mono, samples, overhead, size } = headerAt(bytes, starts[0])!;
  const silence = new Uint8Array(size);
  silence.set(bytes.subarray(starts[0], starts[0] + 4));
  silence[1] |= 1; // It has no checksum.

  const notes = encoderNotes(bytes, starts[0] + overhead);
  if (notes) starts.shift();
  const { delay = 0, padding = 0, count = 0 } = notes ?? {};
  // Some encoders count the frame that holds the notes.
  check(
    starts.length >= count - 1,
    `it is cut short: it has ${starts.length} of its ${count} frames`,
  );
  const frames = Math.max(starts.length * samples - delay - padding, 0);
  const blocks = Math.ceil(starts.length / FRAMES_TO_A_BLOCK);
  const ends = Array.from(
    { length: blocks },
    (_, i) => Math.min((i + 1) * FRAMES_TO_A_BLOCK, starts.length) * samples - delay,
  );

  const frameAt = (at: number): Uint8Array => bytes.subarray(at, at + headerAt(bytes, at)!.size);

  /** The frames that a decoder must have seen: two for their overlap, and those that they borrow from. */
  function leadIn(first: number): Uint8Array[] {
    let from = Math.max(first - 2, 0);
    for (let borrowed = 0; from > 0 && borrowed < RESERVOIR;) {
      borrowed += frameAt(starts[--from]).length - overhead - 2;
    }
    let stored = 0;
    return starts.slice(from, first).map((at, i) => {
      if (from + i >= first - 2) return frameAt(at);
      // Only their stored bytes are wanted. Each is made silent, and carries on all that came before.
      const frame = frameAt(at).slice(), side = frame[1] & 1 ? 4 : 6;
      frame.fill(0, side, side + overhead - 4);
      const carried = samples === 1152
        ? Math.min(stored, RESERVOIR) << 7
        : Math.min(stored, 255) << 8;
      frame.set([carried >> 8, carried & 0xff], side);
      stored += frame.length - (side + overhead - 4);
      return frame;
    });
  }

  async function start(): Promise<BlockDecoder> {
    const { MPEGDecoder } = await import("mpg123-decoder");
    const decoder = new MPEGDecoder({ enableGapless: false });
    await decoder.ready;
    return {
      decode(block, follows): Float32Array[] {
        const first = block * FRAMES_TO_A_BLOCK;
        if (!follows) decoder.decodeFrames([silence, silence, ...leadIn(first)]);
        return decoder.decodeFrames(starts.slice(first, first + FRAMES_TO_A_BLOCK).map(frameAt))
          .channelData;
      },
      free: () => decoder.free(),
    };
  }
  return { layout: mono ? "mono" : "stereo", rate, frames, ends, start };
}
