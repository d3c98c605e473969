import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { crc32, deflateSync } from "node:zlib";
import { decode } from "fast-png";
import jpeg from "jpeg-js";
import { LovrError } from "../../../runtime/common/error.ts";
import { decodeImage } from "../../../runtime/data/decode_image.ts";

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
const DEPTHS = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
/** The pass that each pixel of an 8 × 8 tile belongs to, as the standard draws it. */
const ADAM7 = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

const range = (length) => Array.from({ length }, (_, i) => i);
const bigEndian = (value, size) => range(size).map((i) => value >>> 8 * (size - 1 - i) & 255);

function chunk(type, bytes) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(bytes)]);
  return [...bigEndian(bytes.length, 4), ...body, ...bigEndian(crc32(body), 4)];
}

function pngOf({ width, height, depth = 8, type = 6, interlace = 0, extra = [] }, rows) {
  const data = deflateSync(Uint8Array.from(rows));
  return Uint8Array.from([
    ...Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    ...chunk("IHDR", [
      ...bigEndian(width, 4),
      ...bigEndian(height, 4),
      depth,
      type,
      0,
      0,
      interlace,
    ]),
    ...extra,
    ...chunk("IDAT", data.subarray(0, 5)),
    ...chunk("IDAT", data.subarray(5)),
    ...chunk("IEND", []),
  ]);
}

function filtered(filter, row, above, step) {
  return row.map((byte, i) => {
    const a = row[i - step] ?? 0, b = above[i] ?? 0, c = above[i - step] ?? 0;
    const paeth = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];
    return byte - [0, a, b, (a + b) >> 1, paeth][filter] & 255;
  });
}

function encodePng(header, samplesAt) {
  const { width, height, depth, type, interlace } = header;
  const bytes = [];
  for (const pass of interlace ? "1234567" : "1") {
    let above = [];
    for (const y of range(height)) {
      const columns = range(width).filter((x) => !interlace || ADAM7[y % 8][x % 8] === pass);
      if (columns.length === 0) continue;
      const bits = columns.flatMap((x) => samplesAt(x, y)).map((n) =>
        n.toString(2).padStart(depth, "0")
      ).join("");
      const row = bits.match(/.{1,8}/g).map((byte) => parseInt(byte.padEnd(8, "0"), 2));
      bytes.push(y % 5, ...filtered(y % 5, row, above, Math.ceil(CHANNELS[type] * depth / 8)));
      above = row;
    }
  }
  return pngOf(header, bytes);
}

function assertDecodes(header, transparent) {
  const { width, height, depth, type } = header;
  const top = 2 ** depth - 1;
  const samplesAt = (x, y) =>
    range(CHANNELS[type]).map((c) => (x * 7919 + y * y * 5003 + c * 30011) % (top + 1));
  const key = samplesAt(0, 0);
  const extra = type === 3 ? chunk("PLTE", range(top + 1).flatMap((i) => [i, 255 - i, 7])) : [];
  if (transparent) {
    extra.push(...chunk("tRNS", type === 3 ? [0] : key.flatMap((n) => bigEndian(n, 2))));
  }
  const image = decodeImage(encodePng({ ...header, extra }, samplesAt), "test.png");
  for (const y of range(height)) {
    for (const x of range(width)) {
      const samples = samplesAt(x, y), [a, b, c, d] = samples.map((n) => n / top);
      const alpha = transparent && String(samples) === String(key) ? 0 : 1;
      const gray = (opacity) =>
        depth < 16 ? [a, a, a, opacity] : [a, type === 4 || transparent ? opacity : 0, 0, 1];
      const indexed = [samples[0] / 255, (255 - samples[0]) / 255, 7 / 255, alpha];
      const expected =
        { 0: gray(alpha), 2: [a, b, c, alpha], 3: indexed, 4: gray(b), 6: [a, b, c, d] }[type];
      assert.deepEqual(
        image.getPixel(x, y),
        expected.map(Math.fround),
        JSON.stringify({ ...header, transparent, x, y }),
      );
    }
  }
}

Deno.test("PNGs decode in every color type, depth, filter and interlace", () => {
  for (const type of [0, 2, 3, 4, 6]) {
    for (const depth of DEPTHS[type]) {
      for (const interlace of [0, 1]) {
        for (const [width, height] of [[1, 1], [3, 2], [13, 11]]) {
          assertDecodes({ width, height, depth, type, interlace }, false);
          if (type < 4) assertDecodes({ width, height, depth, type, interlace }, true);
        }
      }
    }
  }
});

const colorful = encodePng(
  { width: 9, height: 9, depth: 8, type: 6, interlace: 1 },
  (x, y) => [x * 20, y * y, x ^ y, 200],
);

Deno.test("another decoder reads the same pixels", () => {
  assert.deepEqual(decodeImage(colorful, "").pixels, decode(colorful).data);
});

const orange =
  jpeg.encode({ width: 8, height: 8, data: range(64).flatMap(() => [200, 100, 40, 255]) }, 95).data;
/** The same square, coded progressively. */
const progressive = Uint8Array.fromBase64(
  "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAIBAQEBAQIBAQECAgICAgQDAgICAgUEBAMEBgUGBgYFBgYGBwkIBgcJ" +
    "BwYGCAsICQoKCgoKBggLDAsKDAkKCgr/2wBDAQICAgICAgUDAwUKBwYHCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoK" +
    "CgoKCgoKCgoKCgoKCgoKCgoKCgoKCgoKCgr/wgARCAAIAAgDAREAAhEBAxEB/8QAFAABAAAAAAAAAAAAAAAAAAAA" +
    "BP/EABQBAQAAAAAAAAAAAAAAAAAAAAf/2gAMAwEAAhADEAAAASkLd//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAI" +
    "AQEAAQUCf//EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQMBAT8Bf//EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAI" +
    "AQIBAT8Bf//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEABj8Cf//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAI" +
    "AQEAAT8hf//aAAwDAQACAAMAAAAQH//EABQRAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQMBAT8Qf//EABQRAQAAAAAA" +
    "AAAAAAAAAAAAAAD/2gAIAQIBAT8Qf//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAT8Qf//Z",
);

Deno.test("baseline and progressive JPEGs decode", () => {
  for (const bytes of [orange, progressive]) {
    const image = decodeImage(bytes, "orange.jpg");
    assert.deepEqual([image.format, image.width, image.height, image.srgb], ["rgba8", 8, 8, true]);
    [200, 100, 40, 255].forEach((byte, i) =>
      assert(Math.abs(image.getPixel(5, 5)[i] * 255 - byte) < 4)
    );
  }
});

const hdrOf = (size, bytes) =>
  Uint8Array.from([...Buffer.from(`#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n${size}\n`), ...bytes]);
const runs = hdrOf("-Y 1 +X 8", [2, 2, 0, 8, 136, 128, 2, 64, 32, 134, 0, 136, 0, 136, 130]);

Deno.test("Radiance files decode, flat or in runs, from the top or the bottom", () => {
  const flat = decodeImage(hdrOf("+Y 2 +X 1", [128, 64, 32, 131, 9, 9, 9, 0]), "");
  assert.deepEqual([flat.getPixel(0, 0), flat.getPixel(0, 1), flat.srgb], [[0, 0, 0, 1], [
    4,
    2,
    1,
    1,
  ], false]);
  const coded = decodeImage(runs, "");
  assert.deepEqual([0, 1, 7].map((x) => coded.getPixel(x, 0)), [[2, 1, 0, 1], [2, 0.5, 0, 1], [
    2,
    0,
    0,
    1,
  ]]);
});

Deno.test("a file cut short anywhere gives an error that names it", () => {
  for (const [bytes, optionalTail] of [[colorful, 4], [orange, 0], [progressive, 0], [runs, 0]]) {
    for (const length of range(bytes.length - optionalTail)) {
      assert.throws(
        () => decodeImage(bytes.slice(0, length), "cut.img"),
        (error) => error instanceof LovrError && error.message.includes("'cut.img'"),
      );
    }
  }
});

Deno.test("a header's claims are checked before memory is taken", () => {
  const refuses = (bytes, message) => assert.throws(() => decodeImage(bytes, "a"), { message });
  refuses(
    pngOf({ width: 50000, height: 50000 }, [0]),
    "cannot decode 'a' as PNG: an Image of 50000 × 50000 in rgba8 would take 9537 MiB, and the limit is 2048 MiB",
  );
  refuses(
    pngOf({ width: 9000, height: 9000 }, [0]),
    "cannot decode 'a' as PNG: it holds fewer pixels than its header says",
  );
  refuses(
    pngOf({ width: 1, height: 1 }, new Uint8Array(1e6)),
    "cannot decode 'a' as PNG: its pixel data is damaged",
  );
  refuses(
    hdrOf("-Y 9000 +X 9000", []),
    "cannot decode 'a' as Radiance HDR: the file ends too soon",
  );
  refuses(
    Buffer.from("GIF89a"),
    "'a' is not an image in a known format (PNG, JPEG, Radiance HDR, DDS, KTX, KTX2, ASTC)",
  );
});
