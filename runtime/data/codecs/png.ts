/**
 * Reads PNG files. `fast-png`, which writes ours, misreads interlaced files of under 8 bits a sample
 * and inflates without a limit.
 */

import { concatenate, tagAt, viewOf } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { inflate } from "../../platform/packages.ts";
import type { TextureFormat } from "../formats.ts";
import { checkImageSize, Image } from "../image.ts";

interface Png {
  width: number;
  height: number;
  depth: number;
  /** Samples to a pixel. */
  channels: number;
  interlaced: boolean;
  /** Four bytes an entry, if the samples are indices. */
  palette?: Uint8Array;
  /** The samples of the one color that stands for transparent. */
  key?: number[];
  data: Uint8Array;
}

/** The pixels at x, x + dx, … of the rows y, y + dy, … */
interface Pass {
  x: number;
  y: number;
  dx: number;
  dy: number;
  columns: number;
  rows: number;
  rowSize: number;
}

/** The x, y, dx and dy of each pass of an interlaced file. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const INDEXED = 3;
const COLOR_TYPES: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

function readChunks(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const view = viewOf(bytes);
  const chunks = new Map<string, Uint8Array[]>();
  for (let at = 8; !chunks.has("IEND");) {
    const end = at + 8 <= bytes.length ? at + 8 + view.getUint32(at) : Infinity;
    check(end <= bytes.length, "the file ends too soon");
    const type = tagAt(bytes, at + 4, 4);
    if (!chunks.has(type)) chunks.set(type, []);
    chunks.get(type)?.push(bytes.subarray(at + 8, end));
    at = end + 4;
  }
  return chunks;
}

function readPalette(colors: Uint8Array | undefined, alphas: Uint8Array | undefined): Uint8Array {
  check(colors, "its palette is missing");
  return new Uint8Array(256 * 4).map((_, i) =>
    i % 4 === 3 ? alphas?.[i >> 2] ?? 0xff : colors[i - (i >> 2)] ?? 0
  );
}

function parse(bytes: Uint8Array): Png {
  const chunks = readChunks(bytes);
  const header = chunks.get("IHDR")?.[0];
  check(header?.length === 13, "its header is missing");
  const [depth, colorType, , , interlace] = header.subarray(8);
  const kind = COLOR_TYPES[colorType];
  check(
    kind && kind.depths.includes(depth),
    `color type ${colorType} with ${depth} bits does not exist`,
  );

  const png: Png = {
    width: viewOf(header).getUint32(0),
    height: viewOf(header).getUint32(4),
    depth,
    channels: kind.channels,
    interlaced: interlace === 1,
    data: concatenate(chunks.get("IDAT") ?? []),
  };
  const transparency = chunks.get("tRNS")?.[0];
  if (colorType === INDEXED) {
    png.palette = readPalette(chunks.get("PLTE")?.[0], transparency);
  } else if (png.channels % 2 === 1 && transparency?.length === png.channels * 2) {
    png.key = Array.from({ length: png.channels }, (_, i) => viewOf(transparency).getUint16(i * 2));
  }
  return png;
}

function passesOf({ width, height, depth, channels, interlaced }: Png): Pass[] {
  const grids = interlaced ? ADAM7 : [[0, 0, 1, 1]];
  return grids.filter(([x, y]) => x < width && y < height).map(([x, y, dx, dy]) => {
    const columns = Math.ceil((width - x) / dx), rows = Math.ceil((height - y) / dy);
    return { x, y, dx, dy, columns, rows, rowSize: Math.ceil(columns * channels * depth / 8) };
  });
}

function paeth(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner), fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** Adds to each byte its prediction from the pixel to the left, `step` bytes back, and the row above. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const size = row.length;
  if (filter === 1) {
    for (let i = step; i < size; i++) row[i] += row[i - step];
  } else if (filter === 2) {
    for (let i = 0; i < size; i++) row[i] += above[i];
  } else if (filter === 3) {
    for (let i = 0; i < step; i++) row[i] += above[i] >> 1;
    for (let i = step; i < size; i++) row[i] += (row[i - step] + above[i]) >> 1;
  } else if (filter === 4) {
    for (let i = 0; i < step; i++) row[i] += above[i];
    for (let i = step; i < size; i++) row[i] += paeth(row[i - step], above[i], above[i - step]);
  } else if (filter !== 0) {
    throw new LovrError(`a row has the unknown filter ${filter}`);
  }
}

type Samples = Uint8Array | Uint16Array;

function samplesOf(row: Uint8Array, depth: number, scratch: Uint16Array): Samples {
  if (depth === 8) return row;
  for (let i = 0, bit = 0; i < scratch.length; i++, bit += depth) {
    scratch[i] = depth === 16
      ? row[i * 2] << 8 | row[i * 2 + 1]
      : row[bit >> 3] >> (8 - depth - (bit & 7)) & ((1 << depth) - 1);
  }
  return scratch;
}

/** Writes one row of a pass, from the pixel numbered `first`, as `outputs` channels a pixel. */
function store(
  png: Png,
  pass: Pass,
  samples: Samples,
  out: Samples,
  outputs: number,
  first: number,
): void {
  const { channels, depth, palette, key } = png;
  if (channels === outputs && pass.dx === 1) return out.set(samples, first * outputs);

  const opaque = depth === 16 ? 0xffff : 0xff;
  const gain = opaque / (2 ** depth - 1);
  const colors = channels < 3 ? 1 : 3;
  for (let column = 0; column < pass.columns; column++) {
    const from = column * channels, to = (first + column * pass.dx) * outputs;
    if (palette) {
      for (let c = 0; c < 4; c++) out[to + c] = palette[samples[from] * 4 + c];
      continue;
    }
    out[to] = samples[from] * gain;
    if (outputs === 1) continue;
    if (outputs === 4) {
      out[to + 1] = colors === 3 ? samples[from + 1] : out[to];
      out[to + 2] = colors === 3 ? samples[from + 2] : out[to];
    }
    let keyed = key !== undefined;
    for (let c = 0; key && c < colors; c++) keyed &&= samples[from + c] === key[c];
    out[to + outputs - 1] = channels > colors ? samples[from + colors] : keyed ? 0 : opaque;
  }
}

/** Gray stays narrow at 16 bits, where it is usually a height map. */
function outputOf({ depth, channels, key }: Png): [format: TextureFormat, channels: number] {
  if (depth < 16) return ["rgba8", 4];
  if (channels > 2) return ["rgba16", 4];
  return channels === 2 || key ? ["rg16", 2] : ["r16", 1];
}

function inflateRows(png: Png, passes: Pass[]): Uint8Array {
  const size = passes.reduce((sum, { rows, rowSize }) => sum + rows * (1 + rowSize), 0);
  try {
    // Some encoders leave a little padding after the last row.
    const rows = inflate(png.data, "zlib", size + 65536);
    if (rows.length >= size) return rows;
  } catch (cause) {
    throw new LovrError("its pixel data is damaged", { cause });
  }
  throw new LovrError("it holds fewer pixels than its header says");
}

export function decodePng(bytes: Uint8Array, name: string): Image {
  const png = parse(bytes);
  const { width, height, depth, channels } = png;
  const [format, outputs] = outputOf(png);
  checkImageSize(width, height, format);
  const passes = passesOf(png);
  const data = inflateRows(png, passes);

  const image = Image.blank(width, height, format, true, name);
  const out = depth === 16 ? new Uint16Array(image.pixels.buffer) : image.pixels;
  let at = 0;
  for (const pass of passes) {
    const scratch = new Uint16Array(pass.columns * channels);
    let above: Uint8Array = new Uint8Array(pass.rowSize);
    for (let y = pass.y; y < height; y += pass.dy, at += 1 + pass.rowSize) {
      const row = data.subarray(at + 1, at + 1 + pass.rowSize);
      unfilter(data[at], row, above, Math.ceil(channels * depth / 8));
      store(png, pass, samplesOf(row, depth, scratch), out, outputs, y * width + pass.x);
      above = row;
    }
  }
  return image;
}
