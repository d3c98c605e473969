import { tagAt, viewOf } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import { type Samples, samplesIn, type SoundContents, strideOf, toI16 } from "./contents.ts";

const [PCM, FLOAT, EXTENSIBLE] = [1, 3, 0xfffe];
/** The second word of the GUID that marks Furse-Malham ambisonics. */
const B_FORMAT = 0x11d30721;
/** What a recorder writes as the length when it cannot go back to fill it in. */
const UNKNOWN_SIZES = [0, 0x7fffffff, 0xffffffff];

const LAYOUTS = { 1: "mono", 2: "stereo", 4: "ambisonic" } as const;

const READERS: Record<string, (view: DataView, at: number) => number> = {
  [`${PCM} 8`]: (view, at) => (view.getUint8(at) - 128) * 256,
  [`${PCM} 16`]: (view, at) => view.getInt16(at, true),
  [`${PCM} 24`]: (view, at) => (view.getInt8(at + 2) * 65536 + view.getUint16(at, true)) / 2 ** 23,
  [`${PCM} 32`]: (view, at) => view.getInt32(at, true) / 2 ** 31,
  [`${FLOAT} 32`]: (view, at) => view.getFloat32(at, true),
  [`${FLOAT} 64`]: (view, at) => view.getFloat64(at, true),
};

function chunksOf(bytes: Uint8Array): Map<string, DataView> {
  const view = viewOf(bytes), chunks = new Map<string, DataView>();
  for (let at = 12; at + 8 <= bytes.length && !(chunks.has("data") && chunks.has("fmt "));) {
    const name = tagAt(bytes, at, 4);
    const stated = view.getUint32(at + 4, true), left = bytes.length - at - 8;
    const size = name === "data" && UNKNOWN_SIZES.includes(stated) ? left : stated;
    check(size <= left, `it is cut short: its '${name}' chunk has ${left} of ${size} bytes`);
    chunks.set(name, viewOf(bytes.subarray(at + 8, at + 8 + size)));
    at += 8 + size + size % 2;
  }
  return chunks;
}

export function readWav(file: Uint8Array): SoundContents {
  const chunks = chunksOf(file);
  const header = chunks.get("fmt "), data = chunks.get("data");
  check(header && header.byteLength >= 16, "it has no 'fmt ' chunk");
  check(data, "it has no 'data' chunk");
  const extensible = header.getUint16(0, true) === EXTENSIBLE && header.byteLength >= 40;
  const encoding = header.getUint16(extensible ? 24 : 0, true);
  const [channels, rate, bits] = [
    header.getUint16(2, true),
    header.getUint32(4, true),
    header.getUint16(14, true),
  ];
  const read = READERS[`${encoding} ${bits}`];
  check(
    read,
    `its samples (encoding ${encoding}, ${bits} bits) are neither plain integers nor floats`,
  );
  check(channels in LAYOUTS, `it has ${channels} channels, and a Sound has 1, 2 or 4`);
  check(rate > 0, "its sample rate is 0");

  const shape = {
    format: bits <= 16 ? "i16" : "f32",
    layout: LAYOUTS[channels as 1 | 2 | 4],
  } as const;
  const frames = Math.floor(data.byteLength / (channels * bits / 8));
  const bytes = new Uint8Array(frames * strideOf(shape));
  const samples = samplesIn(bytes, shape.format);
  for (let i = 0; i < samples.length; i++) samples[i] = read(data, i * bits / 8);
  if (channels === 4 && extensible && header.getUint32(28, true) === B_FORMAT) toAmbix(samples);
  return { ...shape, rate, frames, bytes };
}

/** From W, X, Y, Z with W 3 dB down, to W, Y, Z, X all at one level. */
function toAmbix(samples: Samples): void {
  for (let i = 0; i < samples.length; i += 4) {
    const [w, x, y, z] = samples.subarray(i, i + 4);
    samples.set(
      [samples instanceof Int16Array ? toI16(w * Math.SQRT2) : w * Math.SQRT2, y, z, x],
      i,
    );
  }
}
