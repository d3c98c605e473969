/** The parts of glTF 2.0's JSON that are read, and the checks that make them safe to use. */

import { check, LovrError } from "../../../common/error.ts";
import type { MeshoptLayout } from "../../../platform/mesh_decompressor.ts";

export interface Span {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
}

export interface BufferView extends Span {
  byteStride?: number;
  extensions?: Partial<Record<`${"EXT" | "KHR"}_meshopt_compression`, Span & MeshoptLayout>>;
}

export interface InView {
  bufferView?: number;
  byteOffset?: number;
}

export interface GltfAccessor extends InView {
  componentType: number;
  normalized?: boolean;
  count: number;
  type: string;
  sparse?: { count: number; indices: InView & { componentType: number }; values: InView };
}

export type AttributeMap = Record<string, number | undefined>;

export interface Primitive {
  attributes?: AttributeMap;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: AttributeMap[];
  extras?: { targetNames?: unknown[] };
  extensions?: {
    KHR_draco_mesh_compression?: { bufferView: number; attributes: Record<string, number> };
  };
}

export interface TextureUse {
  index: number;
  texCoord?: number;
  scale?: number;
  strength?: number;
  extensions?: {
    KHR_texture_transform?: {
      offset?: number[];
      scale?: number[];
      rotation?: number;
      texCoord?: number;
    };
  };
}

export interface GltfMaterial {
  name?: unknown;
  pbrMetallicRoughness?: {
    baseColorFactor?: number[];
    baseColorTexture?: TextureUse;
    metallicFactor?: number;
    roughnessFactor?: number;
    metallicRoughnessTexture?: TextureUse;
  };
  normalTexture?: TextureUse;
  occlusionTexture?: TextureUse;
  emissiveTexture?: TextureUse;
  emissiveFactor?: number[];
  alphaMode?: string;
  alphaCutoff?: number;
  extensions?: {
    KHR_materials_emissive_strength?: { emissiveStrength?: number };
    KHR_materials_clearcoat?: {
      clearcoatFactor?: number;
      clearcoatRoughnessFactor?: number;
      clearcoatTexture?: TextureUse;
    };
    KHR_materials_pbrSpecularGlossiness?: {
      diffuseFactor?: number[];
      diffuseTexture?: TextureUse;
      glossinessFactor?: number;
    };
  };
}

export interface GltfNode {
  name?: unknown;
  children?: number[];
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
  mesh?: number;
  skin?: number;
  weights?: number[];
}

export interface GltfAnimation {
  name?: unknown;
  channels?: { sampler: number; target?: { node?: number; path?: string } }[];
  samplers?: { input: number; output: number; interpolation?: string }[];
}

export interface Document {
  asset?: { version?: unknown };
  extensionsRequired?: string[];
  buffers?: {
    uri?: string;
    byteLength: number;
    extensions?: Record<string, { fallback?: boolean } | undefined>;
  }[];
  bufferViews?: BufferView[];
  accessors?: GltfAccessor[];
  images?: { name?: unknown; uri?: string; bufferView?: number }[];
  textures?: { source?: number; extensions?: Record<string, { source?: number } | undefined> }[];
  materials?: GltfMaterial[];
  meshes?: { primitives?: Primitive[]; weights?: number[]; extras?: { targetNames?: unknown[] } }[];
  nodes?: GltfNode[];
  skins?: { joints?: number[]; inverseBindMatrices?: number }[];
  animations?: GltfAnimation[];
  scenes?: { nodes?: number[] }[];
  scene?: number;
}

/** Follows a reference. Messages count from 0, as the file does. */
export function entry<Item>(items: Item[] | undefined, index: unknown, noun: string): Item {
  const item = typeof index === "number" ? items?.[index] : undefined;
  if (item !== undefined && item !== null) return item;
  check(index !== undefined, `it does not say which ${noun} to use`);
  throw new LovrError(
    `it refers to ${noun} ${JSON.stringify(index)}, but has ${items?.length ?? 0}`,
  );
}

export function whole(value: unknown, subject: string): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0) return value;
  check(value !== undefined, `${subject} is missing`);
  throw new LovrError(`${subject} must be a whole number, not ${JSON.stringify(value)}`);
}

export function scalar(value: unknown, fallback: number, subject: string): number {
  if (value === undefined || value === null) return fallback;
  if (typeof value === "number") return Math.fround(value);
  throw new LovrError(`${subject} must be a number, not ${JSON.stringify(value)}`);
}

/** As many numbers as the fallback has. */
export function vector(value: unknown, fallback: number[], subject: string): number[] {
  if (value === undefined || value === null) return fallback;
  if (Array.isArray(value) && value.length >= fallback.length) {
    return fallback.map((number, i) => scalar(value[i], number, `each of ${subject}`));
  }
  throw new LovrError(`${subject} must be a list of ${fallback.length} numbers`);
}

export function listOf<Item>(value: Item[] | undefined, subject: string): Item[] {
  if (value === undefined || Array.isArray(value) && !value.includes(null as Item)) {
    return value ?? [];
  }
  throw new LovrError(`${subject} must be a list, with no null in it`);
}

export function nameOf(name: unknown): string | undefined {
  return typeof name === "string" ? name : undefined;
}
