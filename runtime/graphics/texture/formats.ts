/** How WebGPU holds each TextureFormat, and what this GPU can do with it. */

import { isCompressed, isDepth, type TextureFormat } from "../../data/formats.ts";
import type { GpuDevice } from "../../platform/gpu.ts";

export type TextureFeature = "sample" | "render" | "storage" | "blit";

const GPU_FORMATS: Partial<Record<TextureFormat, GPUTextureFormat>> = {
  r8: "r8unorm",
  rg8: "rg8unorm",
  rgba8: "rgba8unorm",
  r16f: "r16float",
  rg16f: "rg16float",
  rgba16f: "rgba16float",
  r32f: "r32float",
  rg32f: "rg32float",
  rgba32f: "rgba32float",
  rgb10a2: "rgb10a2unorm",
  rg11b10f: "rg11b10ufloat",
  d16: "depth16unorm",
  d24: "depth24plus",
  d24s8: "depth24plus-stencil8",
  d32f: "depth32float",
  d32fs8: "depth32float-stencil8",
  bc1: "bc1-rgba-unorm",
  bc2: "bc2-rgba-unorm",
  bc3: "bc3-rgba-unorm",
  bc4u: "bc4-r-unorm",
  bc4s: "bc4-r-snorm",
  bc5u: "bc5-rg-unorm",
  bc5s: "bc5-rg-snorm",
  bc6uf: "bc6h-rgb-ufloat",
  bc6sf: "bc6h-rgb-float",
  bc7: "bc7-rgba-unorm",
  // WebGPU lacks the rest, so a wider format stands in. See `conversion.ts`.
  r16: "r32float",
  rg16: "rg32float",
  rgba16: "rgba32float",
  rgb565: "rgba8unorm",
  rgb5a1: "rgba8unorm",
};

/** WebGPU has no sRGB form of these, so `rgba8` stands in for that. */
const NARROW_CHANNELS: Partial<Record<TextureFormat, number>> = { r8: 1, rg8: 2 };

export function gpuFormat(format: TextureFormat, srgb = false): GPUTextureFormat {
  if (srgb && NARROW_CHANNELS[format]) return "rgba8unorm-srgb";
  const linear = GPU_FORMATS[format] ?? `astc-${format.slice("astc".length)}-unorm`;
  return (srgb ? `${linear}-srgb` : linear) as GPUTextureFormat;
}

/**
 * How many channels may be written. It is under 4 where a stand-in has more than its format, and
 * the rest must stay at 0, 0 and an alpha of 1, as a shader reads those that a texture lacks.
 */
export function writableChannels(format: TextureFormat, srgb: boolean): number {
  if (format === "rgb565") return 3;
  return srgb && NARROW_CHANNELS[format] || 4;
}

/** A color as a texture with only so many channels holds it. */
export function withinChannels(color: number[], channels: number): number[] {
  return color.map((value, i) => i < channels ? value : Number(i === 3));
}

export function writeMaskOf(channels: number): GPUColorWriteFlags {
  return (1 << channels) - 1;
}

/** Nothing can keep a shader's `imageStore` from the spare channels of a stand-in. */
export function hasSrgb(format: TextureFormat, uses: readonly string[]): boolean {
  if (NARROW_CHANNELS[format]) return !uses.includes("storage");
  return /^(rgba8|bc[1237]|astc.*)$/.test(format);
}

/** A format that holds all that a depth or a compressed one does, and can be drawn into. */
export function decodedFormat(format: TextureFormat): TextureFormat {
  if (isDepth(format)) return "r32f";
  if (format.startsWith("bc4")) return "r16f";
  if (format.startsWith("bc5")) return "rg16f";
  return format.startsWith("bc6") ? "rgba16f" : "rgba8";
}

export function hasStencil(format: TextureFormat | undefined): boolean {
  return format === "d24s8" || format === "d32fs8";
}

export function isBlendable(device: GpuDevice, format: GPUTextureFormat): boolean {
  return !format.endsWith("32float") || device.has("float32-blendable");
}

/** Whether textures of this format can be made at all. */
export function exists(device: GpuDevice, format: TextureFormat): boolean {
  if (format.startsWith("bc")) return device.has("texture-compression-bc");
  if (format.startsWith("astc")) return device.has("texture-compression-astc");
  return format !== "d32fs8" || device.has("depth32float-stencil8");
}

export function supports(
  device: GpuDevice,
  format: TextureFormat,
  feature: TextureFeature,
): boolean {
  if (!exists(device, format)) return false;
  const held = gpuFormat(format);
  switch (feature) {
    case "sample":
      return !/32float/.test(held) && !isDepth(format) || device.has("float32-filterable");
    case "render":
      return format === "rg11b10f" ? device.has("rg11b10ufloat-renderable") : !isCompressed(format);
    case "blit":
      return supports(device, format, "sample") && supports(device, format, "render");
    case "storage":
      if (isDepth(format) || isCompressed(format)) return false;
      return /^rgba|32float$/.test(held) || device.has("texture-adapter-specific-format-features");
  }
}

export function supportsMultisampling(device: GpuDevice, format: TextureFormat): boolean {
  return isDepth(format) || !gpuFormat(format).endsWith("32float") ||
    device.has("texture-adapter-specific-format-features");
}
