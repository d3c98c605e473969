/** What `lovr.graphics` says about the GPU. */

import { MAX_INDIRECT_DRAWS, MAX_INSTANCES } from "../common/limits.ts";
import type { TextureFormat } from "../data/formats.ts";
import type { Gpu } from "./gpu.ts";
import { MAX_ANISOTROPY } from "./sampler.ts";
import { MATERIAL_TEXTURES, MAX_VIEWS } from "./shader/interface.ts";
import { exists, hasSrgb, supports, type TextureFeature } from "./texture/formats.ts";

interface Graphics {
  readonly gpu: Gpu;
}

const NVIDIA = 0x10de;

/** WebGPU does not say whether a GPU is discrete, but these product lines are. */
const DISCRETE = /Radeon.*\b(RX|Pro|R9|VII)\b|Arc.*\b[AB]\d{3}/i;

export function getDevice({ gpu: { platform } }: Graphics) {
  const { vendor, device, description, subgroupMinSize } = platform.info;
  return {
    id: Number(device) || 0,
    vendor: Number(vendor) || 0,
    name: description,
    renderer: "WebGPU",
    subgroupSize: subgroupMinSize,
    discrete: Number(vendor) === NVIDIA || DISCRETE.test(description),
  };
}

export function getFeatures({ gpu: { platform } }: Graphics) {
  return {
    textureBC: exists(platform, "bc1"),
    textureASTC: exists(platform, "astc4x4"),
    wireframe: true,
    depthClamp: platform.has("depth-clip-control"),
    depthResolve: true,
    indirectDrawFirstInstance: platform.has("indirect-first-instance"),
    packedBuffers: true,
    float64: false,
    int64: false,
    int16: false,
  };
}

/** What the runtime binds for every shader is not counted as available. */
export function getLimits({ gpu: { limits, platform } }: Graphics) {
  const side = limits.maxTextureDimension2D;
  const clipDistances = platform.has("clip-distances") ? 8 : 0;
  return {
    textureSize2D: side,
    textureSize3D: limits.maxTextureDimension3D,
    textureSizeCube: side,
    textureLayers: limits.maxTextureArrayLayers,
    textureSamples: 4,
    renderSize: [side, side, MAX_VIEWS],
    uniformBuffersPerStage: limits.maxUniformBuffersPerShaderStage - 4,
    storageBuffersPerStage: limits.maxStorageBuffersPerShaderStage - 1,
    sampledTexturesPerStage: limits.maxSampledTexturesPerShaderStage - MATERIAL_TEXTURES.length,
    storageTexturesPerStage: limits.maxStorageTexturesPerShaderStage,
    samplersPerStage: limits.maxSamplersPerShaderStage - 1,
    resourcesPerShader: limits.maxBindingsPerBindGroup,
    uniformBufferRange: limits.maxUniformBufferBindingSize,
    storageBufferRange: limits.maxStorageBufferBindingSize,
    uniformBufferAlign: limits.minUniformBufferOffsetAlignment,
    storageBufferAlign: limits.minStorageBufferOffsetAlignment,
    vertexAttributes: limits.maxVertexAttributes,
    vertexBufferStride: limits.maxVertexBufferArrayStride,
    vertexShaderOutputs: 4 * limits.maxInterStageShaderVariables,
    clipDistances,
    cullDistances: 0,
    clipAndCullDistances: clipDistances,
    workgroupCount: new Array<number>(3).fill(limits.maxComputeWorkgroupsPerDimension),
    workgroupSize: [
      limits.maxComputeWorkgroupSizeX,
      limits.maxComputeWorkgroupSizeY,
      limits.maxComputeWorkgroupSizeZ,
    ],
    totalWorkgroupSize: limits.maxComputeInvocationsPerWorkgroup,
    computeSharedMemory: limits.maxComputeWorkgroupStorageSize,
    indirectDrawCount: MAX_INDIRECT_DRAWS,
    instances: MAX_INSTANCES,
    anisotropy: MAX_ANISOTROPY,
    pointSize: side,
  };
}

export function isFormatSupported(
  { gpu: { platform } }: Graphics,
  format: TextureFormat,
  features: TextureFeature[],
): [linear: boolean, srgb: boolean] {
  const linear = exists(platform, format) && features.every((f) => supports(platform, format, f));
  return [linear, linear && hasSrgb(format, features)];
}
