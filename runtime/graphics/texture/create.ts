import { check, LovrError } from "../../common/error.ts";
import { checkByteSize } from "../../common/limits.ts";
import { isCompressed, isDepth, layerSize, type TextureFormat } from "../../data/formats.ts";
import type { Image } from "../../data/image.ts";
import type { Context } from "../context.ts";
import type { Gpu } from "../gpu.ts";
import { exists, hasSrgb, supports, supportsMultisampling } from "./formats.ts";
import {
  paddedSize,
  type TextureInfo,
  TextureStorage,
  type TextureType,
  type TextureUsage,
} from "./storage.ts";
import { Texture } from "./texture.ts";
import { upload } from "./upload.ts";

export interface TextureOptions {
  type?: TextureType;
  format?: TextureFormat;
  linear?: boolean;
  samples?: number;
  mipmaps?: boolean | number;
  usage?: TextureUsage | TextureUsage[];
  label?: string;
}

/** An empty texture. Giving `layers` makes it an array, even of one. */
export function createTexture(
  context: Context,
  width: number,
  height: number,
  layers: number | undefined,
  options: TextureOptions = {},
): Texture {
  const { format = "rgba8", type = layers === undefined ? "2d" : "array" } = options;
  const texture = allocate(context, {
    type,
    format,
    srgb: !options.linear,
    width,
    height,
    layers: layers ?? (type === "cube" ? 6 : 1),
    mipmaps: options.mipmaps === true ? Infinity : options.mipmaps || 1,
    samples: options.samples ?? 1,
    usage: [options.usage ?? ["sample", "render"] as const].flat(),
    label: options.label,
  });
  // A texture starts as zeros, which is wrong for a stand-in's spare alpha.
  if (texture.storage.channels < 4) texture.storage.clear(texture.range, [0, 0, 0, 0]);
  return texture;
}

/** One Image with all its layers, or with `type` as the default, an Image for each layer. */
export function createTextureFrom(
  context: Context,
  images: Image[],
  options: TextureOptions = {},
  type?: TextureType,
): Texture {
  const [first] = images;
  const { width, height, format, levels } = first;
  images.forEach((image, i) => checkAlike(image, i, images));
  check((options.samples ?? 1) === 1, "a Texture made from images cannot be multisampled");
  const layers = images.length * first.layerCount;
  const generates = levels.length === 1 && supports(context.gpu.platform, format, "blit");
  const { mipmaps = true } = options;
  const wanted = mipmaps === true ? Infinity : mipmaps || 1;
  const texture = allocate(context, {
    type: options.type ?? type ?? (first.cube ? "cube" : layers > 1 ? "array" : "2d"),
    format,
    srgb: options.linear === undefined ? first.srgb : !options.linear,
    width,
    height,
    layers,
    mipmaps: generates ? wanted : Math.min(wanted, levels.length),
    samples: 1,
    usage: [options.usage ?? "sample"].flat(),
    label: options.label,
  });
  const { storage, info } = texture;
  for (let level = 0; level < Math.min(levels.length, info.mipmaps); level++) {
    const [width, height, depth] = storage.sizeOf(level);
    images.flatMap((image) => image.levels[level]).slice(0, depth).forEach((pixels, layer) =>
      upload(storage, { x: 0, y: 0, layer, level, width, height }, pixels)
    );
  }
  if (generates) storage.generateMipmaps(texture.range);
  return texture;
}

function checkAlike(image: Image, index: number, images: Image[]): void {
  const [mine, first] = [image, images[0]].map(({ width, height, format, levels }) =>
    `${width} × ${height} in ${format}${levels.length > 1 ? ` with ${levels.length} mipmaps` : ""}`
  );
  check(
    mine === first,
    `the images must match, but image 1 is ${first} and image ${index + 1} is ${mine}`,
  );
  check(
    images.length === 1 || image.layerCount === 1,
    `each image in a list must have one layer, but image ${index + 1} has ${image.layerCount}`,
  );
}

function allocate(context: Context, wanted: TextureInfo): Texture {
  const { type, format, width, height, layers } = wanted;
  const longest = Math.max(width, height, type === "3d" ? layers : 1);
  const info = {
    ...wanted,
    srgb: wanted.srgb && hasSrgb(format, wanted.usage),
    mipmaps: Math.min(wanted.mipmaps, 32 - Math.clz32(longest)),
  };
  checkShape(context.gpu, info);
  checkFormat(context.gpu, info);
  return new Texture(context, new TextureStorage(context.gpu, context.blitter, info));
}

function checkShape({ limits }: Gpu, info: TextureInfo): void {
  const { type, format, width, height, layers, samples } = info;
  const [sideLimit, maxSide] = type === "3d"
    ? ["textureSize3D", limits.maxTextureDimension3D]
    : [type === "cube" ? "textureSizeCube" : "textureSize2D", limits.maxTextureDimension2D];
  check(
    Math.max(...paddedSize(info), type === "3d" ? layers : 1) <= maxSide,
    `${width} × ${height}${type === "3d" ? ` × ${layers}` : ""} is over this GPU's ` +
      `${sideLimit} limit of ${maxSide}`,
  );
  check(
    type === "3d" || layers <= limits.maxTextureArrayLayers,
    `${layers} layers are over this GPU's textureLayers limit of ${limits.maxTextureArrayLayers}`,
  );
  checkByteSize(layerSize(format, width, height) * layers * samples, "the Texture");
  check(type !== "2d" || layers === 1, `a '2d' Texture has one layer, not ${layers}`);
  if (type === "cube") {
    check(layers % 6 === 0, `a cubemap's layer count must be a multiple of 6, not ${layers}`);
    check(width === height, `a cubemap must be square, not ${width} × ${height}`);
  }
  if (samples === 1) return;
  check(samples === 4, `the sample count must be 1 or 4, not ${samples}`);
  check(type === "2d" || type === "array", `a '${type}' Texture cannot be multisampled`);
  check(info.mipmaps === 1, "a multisampled Texture cannot have mipmaps");
  check(!info.usage.includes("storage"), "a multisampled Texture cannot have the 'storage' usage");
}

function checkFormat({ platform }: Gpu, info: TextureInfo): void {
  const { type, format, samples, usage } = info;
  check(exists(platform, format), `this GPU does not support the format '${format}'`);
  for (const use of usage) {
    if (use === "transfer" || supports(platform, format, use)) continue;
    throw new LovrError(`this GPU does not support the '${use}' usage for the format '${format}'`);
  }
  check(
    samples === 1 ||
      supports(platform, format, "render") && supportsMultisampling(platform, format),
    `this GPU cannot multisample the format '${format}'`,
  );
  const sliced = platform.has(`texture-compression-${format.replace(/\d.*/, "")}-sliced-3d`);
  check(
    type !== "3d" || !isDepth(format) && (!isCompressed(format) || sliced),
    `a 3D Texture cannot have the format '${format}'`,
  );
}
