import assert from "node:assert/strict";
import { Blob } from "../../../runtime/data/blob.ts";
import { Image } from "../../../runtime/data/image.ts";
import { GraphicsModule } from "../../../runtime/graphics/module.ts";
import { fill } from "../../../runtime/graphics/pass/drawing.ts";
import { copyPixels, getPixels, setPixels } from "../../../runtime/graphics/texture/transfer.ts";
import { GpuDevice } from "../../../runtime/platform/gpu.ts";

/** Blocks whose pixels all take the first of their two RGB565 colors. */
function blocks(...colors) {
  return new Uint8Array(Uint16Array.from(colors.flatMap((color) => [color, 0, 0, 0])).buffer);
}

function bc1(width, height, ...levels) {
  const blob = new Blob(Uint8Array.from(levels.flatMap((level) => [...level])));
  let end = 0;
  const layers = levels.map(({ length }) => [blob.bytes.subarray(end, end += length)]);
  return new Image({ width, height, format: "bc1", srgb: false, blob, levels: layers });
}

const [RED, GREEN, BLUE] = [0xf800, 0x07e0, 0x001f];

Deno.test("compressed mipmaps are uploaded, patched, sampled and read back", async () => {
  const device = await GpuDevice.start();
  const graphics = new GraphicsModule({ device, settings: {}, time: () => 0 });
  const image = bc1(8, 4, blocks(RED, GREEN), blocks(BLUE), blocks(GREEN), blocks(RED));
  const create = () => graphics.newTexture(image, { usage: ["sample", "transfer"] });
  try {
    if (!device.has("texture-compression-bc")) {
      return assert.throws(create, { message: "this GPU does not support the format 'bc1'" });
    }
    const texture = create();
    const patch = (x) => setPixels(texture, bc1(4, 4, blocks(BLUE)), x, 0, 1, 1, 0, 0, 1, 1);
    patch(4);
    assert.throws(() => patch(2), {
      message: "a region in 'bc1' must be made of whole 4 × 4 blocks",
    });
    assert.deepEqual(getPixels(texture, 0, 0, 1, 3).pixels, blocks(GREEN));

    const canvas = graphics.newBlankTexture(8, 4, { usage: ["render", "transfer"] });
    const pass = graphics.newTexturePass([canvas]);
    fill(pass, texture);
    graphics.submit([pass]);
    const drawn = getPixels(canvas, 0, 0, 1, 1);
    assert.deepEqual([drawn.getPixel(1, 1), drawn.getPixel(6, 1)], [[1, 0, 0, 1], [0, 0, 1, 1]]);
  } finally {
    device.destroy();
  }
});

Deno.test("a compressed Texture that ends within a block is sampled at its own size", async () => {
  const device = await GpuDevice.start();
  const graphics = new GraphicsModule({ device, settings: {}, time: () => 0 });
  const usage = ["sample", "transfer"];
  const levels = [blocks(RED, GREEN, BLUE, RED), blocks(BLUE), blocks(GREEN)];
  /** A letter for each pixel, with the Texture's first mipmap drawn one to one. */
  function shown(texture) {
    const { width, height } = texture.info;
    const canvas = graphics.newBlankTexture(width, height, { usage: ["render", "transfer"] });
    const pass = graphics.newTexturePass([canvas]);
    fill(pass, texture);
    graphics.submit([pass]);
    const image = getPixels(canvas, 0, 0, 1, 1);
    const row = (y) =>
      Array.from({ length: width }, (_, x) => "rgb"[image.getPixel(x, y).indexOf(1)] ?? "?");
    return Array.from({ length: height }, (_, y) => row(y).join("")).join(" ");
  }
  try {
    const create = (options) => graphics.newTexture(bc1(6, 5, ...levels), { usage, ...options });
    if (!device.has("texture-compression-bc")) return assert.throws(create, /does not support/);
    const texture = create();
    assert.deepEqual(texture.getDimensions(), [6, 5, 1]);
    assert.equal(shown(texture), "rrrrgg rrrrgg rrrrgg rrrrgg bbbbrr");
    assert.equal(shown(texture.newSliceView(1, 2)), "bbb bbb");
    assert.equal(shown(texture.newSliceView(1, 3)), "g");
    levels.forEach((bytes, i) =>
      assert.deepEqual(getPixels(texture, 0, 0, 1, i + 1).pixels, bytes)
    );

    setPixels(texture, bc1(2, 1, blocks(GREEN)), 4, 4, 1, 1, 0, 0, 1, 1);
    assert.equal(shown(texture), "rrrrgg rrrrgg rrrrgg rrrrgg bbbbgg");
    copyPixels(texture, texture, 0, 4, 1, 1, 0, 4, 1, 1);
    copyPixels(texture, create(), 4, 4, 1, 1, 4, 4, 1, 1);
    assert.equal(shown(texture), "rrrrgg rrrrgg rrrrgg rrrrgg bbbbrr");

    const layers = [RED, BLUE].map((color) => bc1(5, 1, blocks(color, GREEN)));
    const array = graphics.newLayeredTexture({ items: layers });
    assert.equal(shown(array.newSliceView(2, 1)), "bbbbg");
  } finally {
    device.destroy();
  }
});
