/** Moves pixels between memory and one layer of a texture. */

import { alignUp } from "../../common/bytes.ts";
import { isDepth, LAYOUTS, rowSize } from "../../data/formats.ts";
import { Image } from "../../data/image.ts";
import { conversionOf } from "./conversion.ts";
import { paddedSize, type TextureStorage } from "./storage.ts";

/** The layer and the level count from 0, in the storage. */
export interface Region {
  x: number;
  y: number;
  layer: number;
  level: number;
  width: number;
  height: number;
}

const ROW_ALIGNMENT = 256;

/** `pixels` fill the region exactly, laid out as in an Image. */
export function upload(storage: TextureStorage, region: Region, pixels: Uint8Array): void {
  const { gpu, blitter, info: { format, srgb } } = storage;
  const { x, y, layer, level, width, height } = region;
  const conversion = conversionOf(format, srgb);
  const data = conversion?.widen(pixels) ?? pixels;
  const bytesPerRow = conversion ? conversion.bytes * width : rowSize(format, width);
  const size = paddedSize({ format, width, height });
  storage.touch();
  if (!isDepth(format)) {
    gpu.writeTexture(storage.at(x, y, layer, level), data, { bytesPerRow }, size);
    return;
  }
  const floats = storage.sibling({ format: "r32f", width, height, layers: 1, mipmaps: 1 });
  gpu.writeTexture(floats.at(0, 0, 0, 0), data, { bytesPerRow }, size);
  const to: [number, number, number, number] = [x, y, width, height];
  blitter.blit(floats.blitSource(0, 0), storage.attachment(layer, level), {
    to,
    filter: "nearest",
  });
  floats.destroy();
}

export interface Download {
  /** A copy of the region as it is now. Retire it once it has been read. */
  buffer: GPUBuffer;
  toImage(bytes: Uint8Array): Image;
}

export function download(storage: TextureStorage, region: Region): Download {
  const { gpu, info: { format, srgb } } = storage;
  const { x, y, layer, level, width, height } = region;
  const conversion = conversionOf(format, srgb);
  const rows = Math.ceil(height / LAYOUTS[format].blockHeight);
  const used = conversion ? conversion.bytes * width : rowSize(format, width);
  const bytesPerRow = alignUp(used, ROW_ALIGNMENT);
  const source = isDepth(format) ? storage.colorTwin : storage;
  storage.refreshTwin();
  const usage = GPUBufferUsage.COPY_SRC | GPUBufferUsage.COPY_DST;
  const buffer = gpu.createBuffer("Pixels", bytesPerRow * rows, usage);
  const size = paddedSize({ format, width, height });
  gpu.encoder.copyTextureToBuffer(source.at(x, y, layer, level), { buffer, bytesPerRow }, size);

  function toImage(bytes: Uint8Array): Image {
    const image = Image.blank(width, height, format, srgb);
    const tight = new Uint8Array(conversion ? used * rows : 0);
    for (let row = 0; row < rows; row++) {
      const start = row * bytesPerRow;
      (conversion ? tight : image.pixels).set(bytes.subarray(start, start + used), row * used);
    }
    if (conversion) image.pixels.set(new Uint8Array(conversion.narrow(tight).buffer));
    return image;
  }
  return { buffer, toImage };
}

/** Blocks until the GPU has caught up. */
export function readImage(storage: TextureStorage, region: Region): Image {
  const { buffer, toImage } = download(storage, region);
  try {
    return toImage(storage.gpu.read(buffer, 0, buffer.size));
  } finally {
    storage.gpu.retire(buffer);
  }
}
