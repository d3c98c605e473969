/** The methods of Texture that need its `transfer` usage. */

import { channelsOfHex } from "../../common/color.ts";
import { check, LovrError } from "../../common/error.ts";
import { isDepth, layerSize, LAYOUTS, rowSize, type TextureFormat } from "../../data/formats.ts";
import type { Image } from "../../data/image.ts";
import { componentsOf, type Triple, type Vec3, type Vec4 } from "../../math/vectors.ts";
import { Readback } from "../readback.ts";
import { supports } from "./formats.ts";
import { paddedSize, type TextureStorage } from "./storage.ts";
import { checkSpan, type Texture } from "./texture.ts";
import { download, readImage, type Region, upload } from "./upload.ts";

type Count = number | undefined;

/** A region that may span layers. */
interface Box extends Region {
  layers: number;
}

type ReadArguments = [x: number, y: number, layer: number, mipmap: number, w: Count, h: Count];

export function getPixels(texture: Texture, ...where: ReadArguments): Image {
  return readImage(texture.storage, regionToRead(texture, ...where));
}

export function newReadback(texture: Texture, ...where: ReadArguments): Readback {
  const { buffer, toImage } = download(texture.storage, regionToRead(texture, ...where));
  return new Readback(texture.context.downloads, buffer, (bytes) => ({ image: toImage(bytes) }));
}

function regionToRead(texture: Texture, ...[x, y, layer, mipmap, w, h]: ReadArguments): Region {
  texture.checkUsage("transfer", "read from it");
  check(texture.info.samples === 1, "a multisampled Texture cannot be read; resolve it first");
  const [width, height] = texture.sizeOf(mipmap - 1);
  return boxIn(texture, [x, y, layer - 1], mipmap - 1, [w ?? width - x, h ?? height - y, 1]);
}

export function setPixels(
  texture: Texture,
  image: Image,
  x: number,
  y: number,
  layer: number,
  mipmap: number,
  fromX: number,
  fromY: number,
  fromLayer: number,
  fromMipmap: number,
  width: Count,
  height: Count,
  layers: Count,
): void {
  const { format, samples } = texture.info;
  texture.checkUsage("transfer", "copy to it");
  check(samples === 1, "an Image cannot be copied to a multisampled Texture");
  check(
    image.format === format,
    `the formats must match, but the Image is '${image.format}' and the Texture is '${format}'`,
  );
  const slices = image.levels[fromMipmap - 1];
  check(slices, `there is no mipmap ${fromMipmap}; the Image has ${image.levels.length}`);
  const shrink = (side: number) => Math.max(side >> fromMipmap - 1, 1);
  const size: Triple = [shrink(image.width), shrink(image.height), slices.length];
  const from: Triple = [fromX, fromY, fromLayer - 1], to: Triple = [x, y, layer - 1];
  const extent = extentOf([width, height, layers], from, size, to, texture.sizeOf(mipmap - 1));
  checkInside("the Image", format, from, extent, size);
  const box = boxIn(texture, to, mipmap - 1, extent);
  for (let i = 0; i < box.layers; i++) {
    const pixels = crop(slices[fromLayer - 1 + i], format, size[0], from, extent);
    upload(texture.storage, { ...box, layer: box.layer + i }, pixels);
  }
}

function crop(
  pixels: Uint8Array,
  format: TextureFormat,
  fullWidth: number,
  [x, y]: Triple,
  [width, height]: Triple,
): Uint8Array {
  const start = layerSize(format, fullWidth, y) + rowSize(format, x);
  const size = layerSize(format, width, height);
  if (width === fullWidth) return pixels.subarray(start, start + size);
  const cropped = new Uint8Array(size);
  const row = rowSize(format, width), stride = rowSize(format, fullWidth);
  for (let to = 0, from = start; to < size; to += row, from += stride) {
    cropped.set(pixels.subarray(from, from + row), to);
  }
  return cropped;
}

export function copyPixels(
  texture: Texture,
  source: Texture,
  x: number,
  y: number,
  layer: number,
  mipmap: number,
  fromX: number,
  fromY: number,
  fromLayer: number,
  fromMipmap: number,
  width: Count,
  height: Count,
  layers: Count,
  fromWidth: Count,
  fromHeight: Count,
  fromLayers: Count,
  filter: GPUFilterMode,
): void {
  source.checkUsage("transfer", "copy from it");
  texture.checkUsage("transfer", "copy to it");
  check(texture.info.samples === source.info.samples, "the Textures' sample counts must match");
  const start: Triple = [fromX, fromY, fromLayer - 1], end: Triple = [x, y, layer - 1];
  const sourceSize = source.sizeOf(fromMipmap - 1), size = texture.sizeOf(mipmap - 1);
  // Where only the source's extent is given, it is stretched over the rest of the target.
  const extent = extentOf(
    [
      width ?? (fromWidth && size[0] - x),
      height ?? (fromHeight && size[1] - y),
      layers ?? (fromLayers && size[2] - end[2]),
    ],
    start,
    sourceSize,
    end,
    size,
  );
  const read: Triple = [fromWidth ?? extent[0], fromHeight ?? extent[1], fromLayers ?? extent[2]];
  const from = boxIn(source, start, fromMipmap - 1, read);
  const to = boxIn(texture, end, mipmap - 1, extent);
  transfer(source.storage, from, texture.storage, to, filter);
  texture.storage.touch();
}

function transfer(
  source: TextureStorage,
  from: Box,
  target: TextureStorage,
  to: Box,
  filter: GPUFilterMode,
): void {
  const { type, format, samples } = source.info;
  if (source === target && from.level === to.level) {
    // The GPU cannot read and write one layer at once.
    const { width, height, layers } = from;
    const spare = source.sibling({ width, height, layers, mipmaps: 1 });
    const whole = { x: 0, y: 0, layer: 0, level: 0, width, height, layers };
    transfer(source, from, spare, whole, filter);
    transfer(spare, whole, target, to, filter);
    spare.destroy();
    return;
  }
  // Between two of one format, the bytes are kept whatever their encodings.
  const alike = from.width === to.width && from.height === to.height && from.layers === to.layers &&
    format === target.info.format;
  const raw = alike && source.rawFormat !== target.rawFormat;
  // Depth and multisampled textures can be copied only whole.
  const partial = !coversLayer(source, from) || !coversLayer(target, to);
  if (alike && !raw && !(partial && (isDepth(format) || samples > 1))) {
    const size = paddedSize({ format, width: from.width, height: from.height });
    for (let i = 0; i < from.layers; i++) {
      source.gpu.encoder.copyTextureToTexture(
        source.at(from.x, from.y, from.layer + i, from.level),
        target.at(to.x, to.y, to.layer + i, to.level),
        size,
      );
    }
    return;
  }
  check(samples === 1, "multisampled Textures can be copied only whole, and in the same format");
  checkBlittable(source, "scale or convert");
  checkBlittable(target, "scale or convert");
  check(
    type === "3d" || from.layers === to.layers,
    `only a 3D Texture's layers can be scaled; these counts are ${from.layers} and ${to.layers}`,
  );
  const [width, height, depth] = source.sizeOf(from.level);
  for (let i = 0; i < to.layers; i++) {
    const reading = source.blitSource(from.layer + i, from.level, raw);
    source.blitter.blit(reading, target.attachment(to.layer + i, to.level, raw), {
      from: [from.x / width, from.y / height, from.width / width, from.height / height],
      z: (from.layer + (i + .5) * from.layers / to.layers) / depth,
      to: [to.x, to.y, to.width, to.height],
      filter: alike ? "nearest" : filter,
    });
  }
}

function coversLayer(storage: TextureStorage, { level, width, height }: Box): boolean {
  const [fullWidth, fullHeight] = storage.sizeOf(level);
  return width === fullWidth && height === fullHeight;
}

function checkBlittable({ gpu, info: { format } }: TextureStorage, verb: string): void {
  check(supports(gpu.platform, format, "blit"), `this GPU cannot ${verb} the format '${format}'`);
}

type ClearRange = [layer: number, layers: Count, mipmap: number, mipmaps: Count];

export function clear(
  texture: Texture,
  value: number | number[] | Vec3 | Vec4 | undefined,
  ...[layer, layers, mipmap, mipmaps]: ClearRange
): void {
  const { storage, range, info } = texture;
  texture.checkUsage("transfer", "clear it");
  check(
    supports(storage.gpu.platform, info.format, "render"),
    `a Texture in the format '${info.format}' cannot be cleared`,
  );
  layers ??= info.layers - layer + 1;
  mipmaps ??= info.mipmaps - mipmap + 1;
  checkSpan("layer", layer - 1, layers, info.layers);
  checkSpan("mipmap", mipmap - 1, mipmaps, info.mipmaps);
  const [r, g, b, a = 1] = channelsOf(value ?? [0, 0, 0, 0]);
  check([r, g, b, a].every(Number.isFinite), "the color needs 3 or 4 finite numbers");
  const first = { layer: range.layer + layer - 1, level: range.level + mipmap - 1 };
  storage.clear({ ...first, layers, levels: mipmaps }, [r, g, b, a]);
}

export function clearToNumbers(
  texture: Texture,
  r: number,
  g: number,
  b: number,
  a: number | undefined,
  ...range: ClearRange
): void {
  // Three numbers may also be a hex code, a layer and a layer count.
  const isHex = a === undefined && r > 1 && [r, g, b].every((n) => Number.isInteger(n) && n >= 1);
  if (isHex) clear(texture, r, g, b, 1, undefined);
  else clear(texture, [r, g, b, a ?? 1], ...range);
}

function channelsOf(color: number | number[] | Vec3 | Vec4): number[] {
  if (typeof color === "number") return channelsOfHex(color);
  return Array.isArray(color) ? color : componentsOf(color);
}

export function generateMipmaps(texture: Texture, base: number, count: Count): void {
  const { storage, range, info } = texture;
  texture.checkUsage("transfer", "generate its mipmaps");
  checkBlittable(storage, "generate mipmaps for");
  const levels = count === undefined ? info.mipmaps - base + 1 : count + 1;
  checkSpan("mipmap", base - 1, levels, info.mipmaps);
  storage.generateMipmaps({ ...range, level: range.level + base - 1, levels });
}

/** What is not given reaches to the nearer edge of the source and the target. */
function extentOf(given: Count[], from: Triple, fromSize: Triple, to: Triple, toSize: Triple) {
  return given.map((count, i) =>
    count ?? Math.min(fromSize[i] - from[i], toSize[i] - to[i])
  ) as Triple;
}

/** Checks a box, and moves it from the view's layers and levels to the storage's. */
function boxIn(texture: Texture, origin: Triple, level: number, extent: Triple): Box {
  checkInside(texture.name, texture.info.format, origin, extent, texture.sizeOf(level));
  const [x, y, layer] = origin, [width, height, layers] = extent;
  const { range } = texture;
  return { x, y, layer: range.layer + layer, level: range.level + level, width, height, layers };
}

function checkInside(
  name: string,
  format: TextureFormat,
  [x, y, layer]: Triple,
  [width, height, layers]: Triple,
  [maxX, maxY, maxLayer]: Triple,
): void {
  const bounds = `${name}, which is ${maxX} × ${maxY}`;
  if (x >= maxX || y >= maxY) throw new LovrError(`the pixel (${x}, ${y}) is outside ${bounds}`);
  if (layer + Math.max(layers, 1) > maxLayer) {
    throw new LovrError(
      `there is no layer ${layer + Math.max(layers, 1)}; ${name} has ${maxLayer}`,
    );
  }
  // An extent below one comes from the other side of a copy, whose own check names the cause.
  if (x + width > maxX || y + height > maxY) {
    throw new LovrError(`${width} × ${height} pixels at (${x}, ${y}) do not fit in ${bounds}`);
  }
  const { blockWidth, blockHeight } = LAYOUTS[format];
  const cuts = (start: number, length: number, max: number, block: number) =>
    start % block !== 0 || length > 0 && length % block !== 0 && start + length < max;
  if (cuts(x, width, maxX, blockWidth) || cuts(y, height, maxY, blockHeight)) {
    throw new LovrError(
      `a region in '${format}' must be made of whole ${blockWidth} × ${blockHeight} blocks`,
    );
  }
}
