/** Writes the binary formats that no tool at hand does. */

import { Buffer } from "node:buffer";
import { createDefaultContainer, write } from "ktx-parse";

export const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer);

export function dds({ side = 8, levels = 1, depth = 0, code, pixel, caps = 0, dx10 }, ...data) {
  const header = Buffer.alloc(128);
  header.write("DDS ");
  words(124, 0, side, side, 0, depth, levels).copy(header, 4);
  words(32, ...pixel ?? [4]).copy(header, 76);
  header.write(dx10 ? "DX10" : code ?? "", 84);
  header.writeUInt32LE(caps, 112);
  return Buffer.concat([header, words(...dx10 ?? []), ...data]);
}

export function ktx({ format, width = 8, height = width, elements = 0, faces = 1 }, ...levels) {
  return Buffer.concat([
    Buffer.from("\xabKTX 11\xbb\r\n\x1a\n", "latin1"),
    words(
      0x04030201,
      0,
      1,
      0,
      format,
      0,
      width,
      height,
      0,
      elements,
      faces,
      levels.length,
      8,
      4,
      0,
    ),
    ...levels.flatMap((layers) => [words(layers[0].length), ...layers]),
  ]);
}

export function ktx2(fields, levels, compress = (bytes) => bytes) {
  return write({
    ...createDefaultContainer(),
    pixelWidth: 8,
    pixelHeight: 8,
    levelCount: levels.length,
    levels: levels.map((layers) => Buffer.concat(layers))
      .map((bytes) => ({ levelData: compress(bytes), uncompressedByteLength: bytes.length })),
    ...fields,
  });
}

export function wav(
  { channels = 1, rate = 44100, bits = 16, encoding = 1, guid = 0 },
  data: Uint8Array,
) {
  const header = new DataView(new ArrayBuffer(guid ? 68 : 44)), size = header.byteLength;
  const text = (at: number, name: string) =>
    [...name].forEach((letter, i) => header.setUint8(at + i, letter.charCodeAt(0)));
  text(0, "RIFF....WAVEfmt ");
  text(size - 8, "data");
  const stride = channels * bits / 8;
  const words = {
    4: size - 8 + data.length,
    16: size - 28,
    24: rate,
    28: rate * stride,
    [size - 4]: data.length,
    ...guid && { 44: encoding, 48: guid },
  };
  for (const [at, value] of Object.entries(words)) header.setUint32(Number(at), value, true);
  for (
    const [at, value] of Object.entries({
      20: guid ? 0xfffe : encoding,
      22: channels,
      32: stride,
      34: bits,
    })
  ) header.setUint16(Number(at), value, true);
  return Uint8Array.from([...new Uint8Array(header.buffer), ...data]);
}
