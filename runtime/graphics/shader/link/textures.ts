/** Binds textures, storage textures and samplers, with the types that their use calls for. */

import { check } from "../../../common/error.ts";
import type { Resource } from "../interface.ts";
import { Decoration, Op, Storage } from "../spirv/codes.ts";
import { IMAGE } from "../spirv/images.ts";
import { kindOf } from "../spirv/varyings.ts";
import { bind, type Use, type Variable } from "./variables.ts";

/** In the order of SPIR-V's image formats, with `-` for those that WebGPU cannot store to. */
const STORAGE_FORMATS = (
  "- rgba32float rgba16float r32float rgba8unorm rgba8snorm rg32float rg16float rg11b10ufloat " +
  "r16float rgba16unorm rgb10a2unorm rg16unorm rg8unorm r16unorm r8unorm - - rg8snorm - r8snorm " +
  "rgba32sint rgba16sint rgba8sint r32sint rg32sint rg16sint rg8sint r16sint r8sint rgba32uint " +
  "rgba16uint rgba8uint r32uint rgb10a2uint rg32uint rg16uint rg8uint r16uint r8uint"
).split(" ");

/** For an image that names no format, until a texture is sent to it. */
const DEFAULT_FORMATS = { float: "rgba8unorm", sint: "r32sint", uint: "r32uint" } as const;

const DIMENSIONS: Record<number, GPUTextureViewDimension> = { 1: "2d", 2: "3d", 3: "cube" };

export function samplerLayout(name: string, uses: Set<Use>): GPUSamplerBindingLayout {
  check(
    !uses.has("compare") || !uses.has("filter"),
    `'${name}' is used both to compare depths and to sample, which WebGPU needs two samplers for`,
  );
  return { type: uses.has("compare") ? "comparison" : "filtering" };
}

/**
 * `declarations` are the same texture in each stage that has it. A combined sampler takes the next
 * binding too, and its new sampler variables are added to `samplers`.
 */
export function bindTexture(
  declarations: Variable[],
  uses: Set<Use>,
  group: number,
  entry: GPUBindGroupLayoutEntry,
  sent: GPUTextureFormat | undefined,
  samplers: Map<Variable, number>,
): Pick<Resource, "samplerEntry"> {
  const [{ name, kind, combined, module: first, type }] = declarations;
  const image = first.get(type).args;
  const numbers = kindOf(first, image[IMAGE.scalar]);
  const dimension = DIMENSIONS[image[IMAGE.dim]];
  check(dimension, `'${name}' is of a texture type that WebGPU lacks`);
  const viewDimension = (dimension + (image[IMAGE.arrayed] ? "-array" : "")) as typeof dimension;
  const restrictions: number[] = [];
  let [depth, format] = [0, 0];

  if (kind === "storageTexture") {
    const declared = image[IMAGE.format];
    const wanted = sent ?? (declared ? STORAGE_FORMATS[declared] : DEFAULT_FORMATS[numbers]);
    format = STORAGE_FORMATS.indexOf(wanted);
    check(format > 0, `WebGPU cannot use the format of '${name}' for a storage texture`);
    check(
      wanted.endsWith("int") ? wanted.endsWith(numbers) : numbers === "float",
      `'${name}' holds ${numbers === "float" ? "floats" : "integers"}, and its texture does not`,
    );
    const access = !uses.has("write")
      ? "read-only"
      : uses.has("read")
      ? "read-write"
      : "write-only";
    if (access === "read-only") restrictions.push(Decoration.NonWritable);
    if (access === "write-only") restrictions.push(Decoration.NonReadable);
    entry.storageTexture = { access, format: wanted as GPUTextureFormat, viewDimension };
  } else {
    depth = Number(uses.has("compare"));
    check(
      numbers === "float" || !uses.has("filter"),
      `WebGPU cannot sample '${name}', since it holds integers; read it with texelFetch`,
    );
    const floats = uses.has("filter") ? "float" : "unfilterable-float";
    entry.texture = {
      sampleType: depth ? "depth" : numbers === "float" ? floats : numbers,
      viewDimension,
      multisampled: image[IMAGE.multisampled] === 1,
    };
  }

  for (const variable of declarations) {
    const { module, id } = variable;
    const args = module.get(variable.type).args.with(IMAGE.depth, depth).with(IMAGE.format, format);
    check(
      args[IMAGE.dim] === image[IMAGE.dim] && args[IMAGE.arrayed] === image[IMAGE.arrayed],
      `'${name}' is declared twice, with different types`,
    );
    const retyped = module.intern(Op.TypeImage, 0, ...args);
    module.get(id).type = module.pointerType(Storage.UniformConstant, retyped);
    // A name that naga will keep as it is, for `countLayers`.
    module.notes(id).name = `lovr_binding${entry.binding}_texture`;
    bind(module, id, group, entry.binding, ...restrictions);
    if (!combined) continue;
    const samplerType = module.intern(Op.TypeSampler, 0);
    const sampler = module.addVariable(Storage.UniformConstant, samplerType, `${name}Sampler`);
    bind(module, sampler, group, entry.binding + 1);
    samplers.set(variable, sampler);
  }
  if (!combined) return {};
  const { binding, visibility } = entry;
  return { samplerEntry: { binding: binding + 1, visibility, sampler: samplerLayout(name, uses) } };
}
