/** Translates a Pass's state, canvas and vertex formats into the parts of a WebGPU pipeline. */

import { LovrError } from "../../common/error.ts";
import type { GpuDevice } from "../../platform/gpu.ts";
import { DATA_TYPES, type DataType, type Field } from "../buffer/format.ts";
import type { VertexLayout } from "../geometry/geometry.ts";
import type { Canvas } from "../pass/canvas.ts";
import { DEFAULT_ATTRIBUTES } from "../pass/placeholders.ts";
import type {
  BlendMode,
  RasterSettings,
  StencilAction,
  TargetSettings,
} from "../pass/raster_state.ts";
import { COMPARE_FUNCTIONS, type CompareMode } from "../sampler.ts";
import {
  type Attribute,
  ATTRIBUTE_LOCATIONS,
  type NumberKind,
  type Program,
} from "../shader/interface.ts";
import { gpuFormat, isBlendable, writeMaskOf } from "../texture/formats.ts";

/** The operation, then what scales the new color, the new alpha and whatever was there. */
type Blend = [GPUBlendOperation, GPUBlendFactor, GPUBlendFactor, GPUBlendFactor];

const BLENDS: Record<Exclude<BlendMode, "none">, Blend> = {
  alpha: ["add", "src-alpha", "one", "one-minus-src-alpha"],
  add: ["add", "src-alpha", "zero", "one"],
  subtract: ["reverse-subtract", "src-alpha", "zero", "one"],
  multiply: ["add", "dst", "dst", "zero"],
  lighten: ["max", "one", "one", "one"],
  darken: ["min", "one", "one", "one"],
  screen: ["add", "src-alpha", "one", "one-minus-src"],
};

function blendState({ blend, premultiplied }: TargetSettings): GPUBlendState | undefined {
  if (blend === "none") return undefined;
  const [operation, color, alpha, dstFactor] = BLENDS[blend];
  const srcFactor = premultiplied && color === "src-alpha" ? "one" : color;
  return {
    color: { operation, srcFactor, dstFactor },
    alpha: { operation, srcFactor: alpha, dstFactor },
  };
}

export function colorTargets(
  device: GpuDevice,
  program: Program,
  { targets }: RasterSettings,
  canvas: Canvas,
): GPUColorTargetState[] {
  return canvas.colors.map(({ texture: { storage: { format, channels } } }, i) => {
    const output = program.outputs.find(({ location }) => location === i);
    if (!output) return { format, writeMask: 0 };
    if (output.kind !== "float") {
      throw new LovrError(`the Shader's output ${i} holds integers, which no TextureFormat does`);
    }
    const blend = isBlendable(device, format) ? blendState(targets[i]) : undefined;
    return { format, blend, writeMask: targets[i].writeMask & writeMaskOf(channels) };
  });
}

const STENCIL_OPERATIONS: Record<StencilAction, GPUStencilOperation> = {
  keep: "keep",
  zero: "zero",
  replace: "replace",
  increment: "increment-clamp",
  decrement: "decrement-clamp",
  incrementwrap: "increment-wrap",
  decrementwrap: "decrement-wrap",
  invert: "invert",
};

/** A stencil test has the stored value on the left, where WebGPU has the given one. */
const SWAPPED: Partial<Record<CompareMode, CompareMode>> = {
  less: "greater",
  lequal: "gequal",
  greater: "less",
  gequal: "lequal",
};

export function depthStencil(
  settings: RasterSettings,
  { depthFormat }: Canvas,
  triangles: boolean,
): GPUDepthStencilState | undefined {
  if (!depthFormat) return undefined;
  const stencil: GPUStencilFaceState = {
    compare: COMPARE_FUNCTIONS[SWAPPED[settings.stencilTest] ?? settings.stencilTest],
    failOp: STENCIL_OPERATIONS[settings.stencilFail],
    depthFailOp: STENCIL_OPERATIONS[settings.stencilDepthFail],
    passOp: STENCIL_OPERATIONS[settings.stencilPass],
  };
  return {
    format: gpuFormat(depthFormat),
    depthCompare: COMPARE_FUNCTIONS[settings.depthTest],
    depthWriteEnabled: settings.depthWrite,
    depthBias: triangles ? settings.depthOffset : 0,
    depthBiasSlopeScale: triangles ? settings.depthSlope : 0,
    stencilFront: stencil,
    stencilBack: stencil,
    stencilReadMask: settings.stencilTestMask,
    stencilWriteMask: settings.stencilWriteMask,
  };
}

export interface VertexInput {
  /** The default attributes, then each of the layout's streams. */
  buffers: GPUVertexBufferLayout[];
  /** For `Specialization.attributes`. */
  kinds: Record<number, NumberKind | "sn10x3"> | undefined;
}

export function vertexInput(
  program: Program,
  layout: VertexLayout,
  pointQuads: boolean,
): VertexInput {
  const defaults: GPUVertexAttribute[] = [];
  const streams = layout.map((): GPUVertexAttribute[] => []);
  let kinds: VertexInput["kinds"];
  for (const attribute of program.attributes) {
    const { location: shaderLocation, kind } = attribute;
    const feeds = (field: Field) => isSourceOf(field, attribute);
    const index = layout.findLastIndex(({ fields }) => fields.some(feeds));
    if (index < 0) {
      const white = shaderLocation === ATTRIBUTE_LOCATIONS.VertexColor;
      const offset = white ? DEFAULT_ATTRIBUTES.ones : DEFAULT_ATTRIBUTES.zeros;
      // A position without a fourth component gets a w of 1, and so is a point.
      const size = shaderLocation === ATTRIBUTE_LOCATIONS.VertexPosition ? 3 : 4;
      defaults.push({ shaderLocation, offset, format: `${kind}32x${size}` });
      continue;
    }
    const field = layout[index].fields.find(feeds)!, type = field.type as DataType;
    const format = DATA_TYPES[type].vertexFormat!;
    streams[index].push({ shaderLocation, offset: field.offset, format });
    const held = type === "sn10x3" ? type : kindOf(format);
    if (held !== kind) (kinds ??= {})[shaderLocation] = held;
  }
  // Deno drops a buffer that has no attributes, which would move the later ones to other slots.
  const taken = new Set(program.attributes.map(({ location }) => location));
  let spare = 0;
  for (const attributes of [defaults, ...streams].filter(({ length }) => length === 0)) {
    while (taken.has(spare)) spare++;
    attributes.push({ shaderLocation: spare++, offset: 0, format: "uint32" });
  }
  const buffers = layout.map(({ stride, instanced }, i): GPUVertexBufferLayout => ({
    arrayStride: stride,
    stepMode: instanced || pointQuads ? "instance" : "vertex",
    attributes: streams[i],
  }));
  return { buffers: [{ arrayStride: 0, attributes: defaults }, ...buffers], kinds };
}

function isSourceOf(field: Field, { name, location, part }: Attribute): boolean {
  return field.location === undefined ? field.name === name && !part : field.location === location;
}

function kindOf(format: GPUVertexFormat): NumberKind {
  if (format.startsWith("sint")) return "sint";
  return format.startsWith("uint") ? "uint" : "float";
}
