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

export function gpuFormat(format: TextureFormat, srgb = false): GPUTextureFormat {
  const linear = GPU_FORMATS[format] ?? `astc-${format.slice("astc".length)}-unorm`;
  return (srgb ? `${linear}-srgb` : linear) as GPUTextureFormat;
}

export function hasSrgb(format: TextureFormat): boolean {
  return /^(rgba8|bc[1237]|astc.*)$/.test(format);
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
