/**
 * The contract between compiled shaders and the renderer.
 *
 * Programs take LÖVR's clip space, where y = -1 is the top, and flip it for WebGPU themselves.
 * They need explicit pipeline layouts:
 *
 * | Group | Graphics         | Compute          |
 * | ----- | ---------------- | ---------------- |
 * | 0     | `PASS_LAYOUT`    | the resources    |
 * | 1     | `MATERIAL_LAYOUT`| `UNIFORM_LAYOUT` |
 * | 2     | the resources    |                  |
 * | 3     | `UNIFORM_LAYOUT` |                  |
 */

import { TEXTURE_SLOTS } from "../../data/model/contents.ts";
import type { Field } from "../buffer/format.ts";

export const GRAPHICS_GROUPS = { pass: 0, material: 1, resources: 2, uniforms: 3 } as const;
export const COMPUTE_GROUPS = { resources: 0, uniforms: 1 } as const;

/** `GPUShaderStage`, which does not exist where WebGPU is off. */
export const STAGE_BITS = { vertex: 1, fragment: 2, compute: 4 } as const;
export type Stage = keyof typeof STAGE_BITS;

const BOTH = STAGE_BITS.vertex | STAGE_BITS.fragment;

export const MAX_VIEWS = 6;

/** Four matrices, each column by column. Positions here and below count 4-byte words. */
export const CAMERA = {
  view: 0,
  projection: 16,
  viewProjection: 32,
  inverseProjection: 48,
  words: 64,
} as const;

/** One for each view of each set of cameras, since a pass is replayed once a view. */
export const VIEW = {
  /** Two floats: the canvas in pixels. */
  resolution: 0,
  /** A float. */
  time: 2,
  /** An unsigned integer. */
  viewIndex: 3,
  /** Two floats, 0 or 1: whether the viewport runs backwards in y, and in depth. */
  mirror: 4,
  /** This view's `CAMERA`, at a fixed place so that the usual shader indexes nothing. */
  camera: 8,
  /** Every view's `CAMERA`. Those past the canvas's last view need not be written. */
  cameras: 8 + CAMERA.words,
  words: 8 + CAMERA.words * (1 + MAX_VIEWS),
} as const;

/** One for each draw that the project records, in one storage buffer. */
export const DRAW = {
  /** The top three rows of the transform, row by row. */
  transform: 0,
  /** Linear red, green, blue and alpha. */
  color: 12,
  words: 16,
} as const;

/**
 * Tells a GPU draw which `DRAW`s are its own. All are unsigned integers but the viewport:
 *
 *     DrawID        = drawId + (instance_index & drawMask)
 *     InstanceIndex = instance_index & ~drawMask
 *
 * Plain draws share one batch of zeros with a `drawMask` of 0xffffffff, and pass their first `DRAW`
 * as `firstInstance`; neighbours merge by raising `instanceCount`. An instanced or indirect draw
 * has a batch to itself, with its `drawId` and a `drawMask` of 0. So does any draw with a program
 * that `needsOwnBatch`, and only such a program reads the other fields: for an indirect draw, copy
 * `baseVertex` and `baseInstance` from the draw's arguments before the render pass begins.
 */
export const BATCH = {
  drawId: 0,
  drawMask: 1,
  baseVertex: 2,
  baseInstance: 3,
  /** Which of one call's indirect draws this is. */
  drawIndex: 4,
  /** Two floats: the viewport in pixels, for `Specialization.pointQuads`. */
  viewport: 6,
  words: 8,
} as const;

/** Bound with two dynamic offsets: the `VIEW`'s, then the `BATCH`'s. */
export const PASS_LAYOUT: GPUBindGroupLayoutEntry[] = [
  {
    binding: 0,
    visibility: BOTH,
    buffer: { type: "uniform", hasDynamicOffset: true, minBindingSize: VIEW.words * 4 },
  },
  {
    binding: 1,
    visibility: BOTH,
    buffer: { type: "uniform", hasDynamicOffset: true, minBindingSize: BATCH.words * 4 },
  },
  { binding: 2, visibility: BOTH, buffer: { type: "read-only-storage" } },
  { binding: 3, visibility: BOTH, sampler: { type: "filtering" } },
];

/** A material's numbers, all floats. */
export const MATERIAL = {
  color: 0,
  glow: 4,
  uvShift: 8,
  uvScale: 10,
  /** A font's spread, over its atlas's width and height. */
  sdfRange: 12,
  metalness: 14,
  roughness: 15,
  clearcoat: 16,
  clearcoatRoughness: 17,
  occlusionStrength: 18,
  normalScale: 19,
  alphaCutoff: 20,
  words: 24,
} as const;

/** In the order of their bindings, which start at 1. */
export const MATERIAL_TEXTURES = TEXTURE_SLOTS;

export const MATERIAL_LAYOUT: GPUBindGroupLayoutEntry[] = [
  { binding: 0, visibility: BOTH, buffer: { type: "uniform", minBindingSize: MATERIAL.words * 4 } },
  ...MATERIAL_TEXTURES.map((_, i): GPUBindGroupLayoutEntry => ({
    binding: i + 1,
    visibility: BOTH,
    texture: { sampleType: "float", viewDimension: "2d" },
  })),
];

/** Loose uniforms and `Constants`. Bind at least `uniformSize` bytes, by dynamic offset. */
export const UNIFORM_LAYOUT: GPUBindGroupLayoutEntry[] = [{
  binding: 0,
  visibility: BOTH | STAGE_BITS.compute,
  buffer: { type: "uniform", hasDynamicOffset: true },
}];

export const ATTRIBUTE_LOCATIONS = {
  VertexPosition: 10,
  VertexNormal: 11,
  VertexUV: 12,
  VertexColor: 13,
  VertexTangent: 14,
} as const;

export type NumberKind = "float" | "sint" | "uint";

/** A vertex input. A matrix or an array has one for each location, all with its name. */
export interface Attribute {
  name: string;
  location: number;
  kind: NumberKind;
  /** For the later locations of a matrix or an array: which column or element this is. */
  part?: number;
}

export interface Output {
  location: number;
  kind: NumberKind;
}

/** Something that `Pass:send` binds by name. */
export interface Resource {
  /** For a buffer, the name of its block. */
  name: string;
  /** A block's instance name, by which it can be sent too. */
  alias?: string;
  kind: "uniformBuffer" | "storageBuffer" | "texture" | "storageTexture" | "sampler";
  entry: GPUBindGroupLayoutEntry;
  /** For a combined sampler, such as `sampler2D`: where the texture's own sampler goes. */
  samplerEntry?: GPUBindGroupLayoutEntry;
  /** For a buffer: its block, as a struct. `entry.buffer.minBindingSize` is the least to bind. */
  format?: Field;
  /** Takes the draw's colour texture, which is how a cubemap or an array reaches a shader. */
  fromMaterial?: true;
}

/** Everything that a pipeline is made from. Each stage's entry point is `ENTRY_POINT`. */
export interface Program {
  wgsl: Partial<Record<Stage, string>>;
  /** Only those that the code reads. The renderer supplies defaults for any that a mesh lacks. */
  attributes: Attribute[];
  /** A colour target without an output needs a `writeMask` of 0. */
  outputs: Output[];
  /** Offsets are into one block of `uniformSize` bytes. Pack values with `writeValue`. */
  uniforms: Field[];
  /** A multiple of 16, and 0 if the uniform group is not used. */
  uniformSize: number;
  resources: Resource[];
  workgroupSize: [number, number, number];
  /** See `BATCH`. */
  needsOwnBatch: boolean;
  /** Sets `PointSize` or reads `PointCoord`, so points need `Specialization.pointQuads`. */
  sizedPoints: boolean;
}

export const ENTRY_POINT = "main";

/**
 * What WebGPU must know when a shader is compiled, and GLSL leaves to each draw. A specialized
 * program has the same uniforms, and the same resources at the same bindings.
 */
export interface Specialization {
  /**
   * By resource name: the format of a storage texture that differs from its entry's. (A depth
   * texture needs nothing here: where the entry says `"float"`, the renderer binds a color copy.)
   */
  textures?: Record<string, GPUTextureFormat>;
  /** By location: what the vertex buffer holds, where that is not the attribute's `kind`. */
  attributes?: Record<number, NumberKind | "sn10x3">;
  /**
   * Draws each point as two triangles, since WebGPU's points are one pixel. Draw 6 vertices, with
   * an instance for each point (`firstInstance` is the first point), step the vertex buffers by
   * instance, and put the project's own instance in the batch's `baseInstance`.
   */
  pointQuads?: boolean;
}

/** The built-in shaders. `ShaderLibrary.builtin(name)` gives each as a Shader, at no cost. */
export type BuiltinShader =
  | "unlit"
  | "normal"
  | "font"
  | "cubemap"
  | "equirect"
  | "fill"
  | "fillarray"
  | "mask";
