/** What every model format is read into. Indices here count from 0. */

import type {
  AnimationProperty,
  AttributeType,
  DefaultAttribute,
  ModelDrawMode,
  SmoothMode,
} from "../../common/generated/enums.ts";
import type { Blob } from "../blob.ts";
import type { Image } from "../image.ts";

/** Where a list of numbers or vectors lies in one of the model's Blobs. */
export interface Accessor {
  blob: number;
  offset: number;
  stride: number;
  type: AttributeType;
  components: number;
  count: number;
  /** Whether whole numbers stand for fractions of their type's range. */
  normalized: boolean;
}

export const ATTRIBUTES: DefaultAttribute[] = [
  "position",
  "normal",
  "uv",
  "color",
  "tangent",
  "joints",
  "weights",
];

export type Attributes = Partial<Record<DefaultAttribute, Accessor>>;

export interface ModelMesh {
  mode: ModelDrawMode;
  attributes: Attributes & { position: Accessor };
  indices?: Accessor;
  material?: number;
  /** How each of its blend shapes moves the attributes, starting with the model's `firstShape`. */
  blend?: { firstShape: number; targets: Attributes[] };
}

export interface ModelNode {
  name?: string;
  parent?: number;
  children: number[];
  position: number[];
  rotation: number[];
  scale: number[];
  meshes: number[];
  skin?: number;
}

export const TEXTURE_SLOTS = [
  "texture",
  "glowTexture",
  "metalnessTexture",
  "roughnessTexture",
  "clearcoatTexture",
  "occlusionTexture",
  "normalTexture",
] as const;

export type TextureSlot = typeof TEXTURE_SLOTS[number];

export const SURFACE_SCALARS = {
  metalness: 1,
  roughness: 1,
  clearcoat: 0,
  clearcoatRoughness: 0,
  occlusionStrength: 1,
  normalScale: 1,
  alphaCutoff: 0,
};

export function defaultSurface() {
  return {
    color: [1, 1, 1, 1],
    glow: [0, 0, 0, 1],
    uvShift: [0, 0],
    uvScale: [1, 1],
    ...SURFACE_SCALARS,
  };
}

export type Surface = ReturnType<typeof defaultSurface>;

export interface ModelMaterial {
  name?: string;
  surface: Surface;
  images: Partial<Record<TextureSlot, number>>;
  /** In radians, between `uvScale` and `uvShift`. */
  uvRotation?: number;
}

export interface Channel {
  node: number;
  property: AnimationProperty;
  smoothing: SmoothMode;
  times: Accessor;
  /** A cubic key has three values: its incoming slope, itself and its outgoing slope. */
  values: Accessor;
  /** The numbers in one value. */
  width: number;
  /** The blend shape that the first weight belongs to. */
  firstShape: number;
}

export interface Animation {
  name?: string;
  duration: number;
  channels: Channel[];
}

export interface Skin {
  joints: number[];
  inverseBinds?: Accessor;
}

/** All but `blobs` and `images` is plain data, which can be sent to a thread as it is. */
export interface ModelContents {
  name: string;
  metadata?: string;
  blobs: Blob[];
  /** One that no material uses is missing if it could not be decoded. */
  images: (Image | undefined)[];
  materials: ModelMaterial[];
  meshes: ModelMesh[];
  nodes: ModelNode[];
  root: number;
  skins: Skin[];
  animations: Animation[];
  blendShapes: { name?: string; weight: number }[];
}

/** A Model or a ModelData. */
export interface HasContents {
  readonly contents: ModelContents;
}

export function plainNode(meshes: number[] = []): ModelNode {
  return { children: [], position: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1], meshes };
}

/** A model of one node, for the formats that have no scene. */
export function singleNode(name: string, blobs: Blob[], meshes: ModelMesh[]): ModelContents {
  const nodes = [plainNode(meshes.map((_, i) => i))];
  const none = { images: [], materials: [], skins: [], animations: [], blendShapes: [] };
  return { name, blobs, meshes, nodes, root: 0, ...none };
}
