import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { deflateSync, zstdCompressSync } from "node:zlib";
import { LovrError } from "../../../runtime/common/error.ts";
import { decodeImage } from "../../../runtime/data/decode_image.ts";
import { dds, ktx, ktx2 } from "../../support/file_writers.ts";

const filled = (size, value) => Buffer.alloc(size, value);

/** The format, and each layer of each level as its size and its last byte. */
function outline(bytes) {
  const { format, srgb, cube, levels } = decodeImage(new Uint8Array(bytes), "a");
  const layers = levels.map((level) =>
    level.map((layer) => `${layer.length}:${layer.at(-1)}`).join()
  );
  return [format, srgb && "srgb", cube && "cube", ...layers].filter(Boolean).join(" ");
}

function refuses(bytes, message) {
  assert.throws(() => outline(bytes), new LovrError(`cannot decode 'a' as ${message}`));
}

const SIX = [1, 2, 3, 4, 5, 6];

Deno.test("DDS keeps mipmaps, layers and faces", () => {
  const chain = [filled(32, 1), filled(8, 2), filled(8, 3), filled(8, 4)];
  assert.equal(outline(dds({ code: "DXT1", levels: 4 }, ...chain)), "bc1 32:1 8:2 8:3 8:4");
  const layers = [filled(64, 1), filled(16, 2), filled(64, 3), filled(16, 4)];
  assert.equal(
    outline(dds({ dx10: [99, 3, 0, 2, 0], levels: 2 }, ...layers)),
    "bc7 srgb 64:1,64:3 16:2,16:4",
  );
  const faces = dds({ code: "DXT5", side: 4, caps: 0xfe00 }, ...SIX.map((i) => filled(16, i)));
  assert.equal(outline(faces), "bc3 cube 16:1,16:2,16:3,16:4,16:5,16:6");
  const volume = dds(
    { dx10: [61, 4, 0, 1, 0], side: 2, depth: 2, levels: 2 },
    filled(4, 1),
    filled(5, 2),
  );
  assert.equal(outline(volume), "r8 4:1,4:2");
});

Deno.test("DDS pixels described by masks become rgba8", () => {
  const pixel = (
    format,
    ...bytes
  ) => [...decodeImage(dds({ side: 1, pixel: format }, Buffer.from(bytes)), "").pixels];
  assert.deepEqual(pixel([0x41, 0, 32, 0xff0000, 0xff00, 0xff, 0xff000000], 1, 2, 3, 200), [
    3,
    2,
    1,
    200,
  ]);
  assert.deepEqual(pixel([0x40, 0, 24, 0xff0000, 0xff00, 0xff, 0], 1, 2, 3), [3, 2, 1, 255]);
  assert.deepEqual(pixel([0x40, 0, 16, 0xf800, 0x7e0, 0x1f, 0], 0x1f, 0xf8), [255, 0, 255, 255]);
  assert.deepEqual(pixel([0x20000, 0, 8, 0xff, 0, 0, 0], 9), [9, 9, 9, 255]);
});

Deno.test("KTX keeps mipmaps, layers and faces, and drops the padding of rows", () => {
  const levels = [[filled(64, 1), filled(64, 2)], [filled(16, 3), filled(16, 4)]];
  assert.equal(
    outline(ktx({ format: 0x93d0, elements: 2 }, ...levels)),
    "astc4x4 srgb 64:1,64:2 16:3,16:4",
  );
  const faces = ktx({ format: 0x83f0, width: 4, faces: 6 }, SIX.map((i) => filled(8, i)));
  assert.equal(outline(faces), "bc1 cube 8:1,8:2,8:3,8:4,8:5,8:6");
  const rgb = ktx({ format: 0x8051, width: 1, height: 2 }, [Buffer.of(1, 2, 3, 0, 4, 5, 6, 0)]);
  assert.deepEqual([...decodeImage(rgb, "").pixels], [1, 2, 3, 255, 4, 5, 6, 255]);
});

Deno.test("KTX2 keeps mipmaps and layers, with or without supercompression", () => {
  const levels = [[filled(256, 1), filled(256, 2)], [filled(64, 3), filled(64, 4)]];
  for (const [supercompressionScheme, compress] of [[0], [2, zstdCompressSync], [3, deflateSync]]) {
    const file = ktx2({ vkFormat: 43, layerCount: 2, supercompressionScheme }, levels, compress);
    assert.equal(outline(file), "rgba8 srgb 256:1,256:2 64:3,64:4");
  }
  const faces = ktx2({ vkFormat: 171, faceCount: 6 }, [SIX.map((i) => filled(16, i))]);
  assert.equal(outline(faces), "astc8x8 cube 16:1,16:2,16:3,16:4,16:5,16:6");
});

const astc = (across, down) =>
  Buffer.concat([
    Buffer.of(0x13, 0xab, 0xa1, 0x5c, across, down, 1, 7, 0, 0, 5, 0, 0, 1, 0, 0),
    filled(32, 9),
  ]);

Deno.test("ASTC rounds up to whole blocks", () => {
  assert.equal(outline(astc(6, 5)), "astc6x5 srgb 32:9");
});

Deno.test("what cannot be read is named, and a large claim takes no memory", () => {
  refuses(astc(7, 7), "ASTC: blocks of 7 × 7 × 1 are not supported");
  refuses(dds({ code: "UYVY" }), "DDS: the pixel format 'UYVY' is not supported");
  refuses(dds({ code: "DXT1", levels: 5 }), "DDS: it claims 5 mipmaps, and 8 × 8 can have 4");
  refuses(
    dds({ code: "DXT1", levels: 2 }, filled(39, 0)),
    "DDS: the file ends within layer 1 of mipmap 2",
  );
  refuses(
    dds({ dx10: [28, 3, 0, 4, 0], side: 16384 }),
    "DDS: an Image of 4 layers would take 4096 MiB, and the limit is 2048 MiB",
  );
  refuses(ktx({ format: 0x9274 }), "KTX: its format (ETC, OpenGL's 0x9274) is not supported");
  refuses(
    ktx2({ vkFormat: 0 }, [[filled(64, 0)]]),
    "KTX2: Basis Universal is not supported; convert it with 'ktx transcode'",
  );
});

Deno.test("a file cut at any byte says that it ends", () => {
  const block = filled(64, 1);
  for (
    const file of [
      dds({ code: "DXT5" }, block),
      ktx({ format: 0x83f3 }, [block]),
      ktx2({ vkFormat: 137 }, [[block]]),
      astc(6, 5),
    ]
  ) {
    for (let size = 12; size < file.length; size++) {
      assert.throws(
        () => outline(file.subarray(0, size)),
        /^LovrError: cannot decode 'a' as \w+: the file ends/,
      );
    }
  }
});
