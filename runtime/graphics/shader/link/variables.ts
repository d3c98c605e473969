/** Finds a stage's resources, and what its code does with them. */

import { check } from "../../../common/error.ts";
import { LOOSE_BLOCK } from "../glsl/declarations.ts";
import type { Resource } from "../interface.ts";
import { FIRST_PRELUDE_SET } from "../prelude/graphics.ts";
import { Decoration, Op, Storage } from "../spirv/codes.ts";
import { IMAGE, sourcesOf } from "../spirv/images.ts";
import { comparesDepth, isAccessChain, isAtomic, isImageUse } from "../spirv/instruction.ts";
import type { Module } from "../spirv/module.ts";

export type Use =
  | "read"
  | "write"
  | "filter"
  | "compare"
  | "atomic"
  | "signedAtomic"
  | "unsignedAtomic"
  /** A struct or an array is copied whole, or an atomic is a vector's component. */
  | "composite";

export interface Variable {
  module: Module;
  id: number;
  /** A buffer's block, a sampler, or the image of a texture. */
  type: number;
  name: string;
  kind: Resource["kind"];
  combined: boolean;
  owner: "prelude" | "uniforms" | "project";
  uses: Set<Use>;
}

export function variablesOf(module: Module): Variable[] {
  const uses = usesIn(module);
  const { UniformConstant, Uniform, StorageBuffer, PushConstant } = Storage;
  return module.variables(UniformConstant, Uniform, StorageBuffer, PushConstant).map((variable) => {
    const { id, args: [storage] } = variable;
    let type = module.get(module.pointee(id));
    check(
      type.op !== Op.TypeArray && type.op !== Op.TypeRuntimeArray,
      `'${module.nameOf(id)}' is an array of textures, samplers or buffers, which WebGPU lacks; ` +
        "declare each on its own, or use a texture2DArray",
    );
    const combined = type.op === Op.TypeSampledImage;
    if (combined) type = module.get(type.args[0]);
    const name = module.nameOf(storage === UniformConstant ? id : type.id);

    let kind: Resource["kind"] = "uniformBuffer";
    if (type.op === Op.TypeSampler) kind = "sampler";
    if (type.op === Op.TypeImage) kind = type.args[IMAGE.use] === 2 ? "storageTexture" : "texture";
    if (
      storage === StorageBuffer || module.notes(type.id).decorations.has(Decoration.BufferBlock)
    ) {
      kind = "storageBuffer";
    }
    check(
      storage !== UniformConstant || type.op !== Op.TypeStruct,
      `'${name}' is a struct with a texture or a sampler in it, which WebGPU lacks`,
    );
    check(
      name !== "CameraBuffer" || !module.variables(PushConstant).length,
      "this SPIR-V was compiled by LÖVR itself, for Vulkan; load the shader from its GLSL",
    );

    const set = module.decoration(id, Decoration.DescriptorSet) ?? 0;
    const isLoose = storage === PushConstant || name.startsWith(LOOSE_BLOCK) ||
      name.endsWith("DefaultUniformBlock");
    const owner = set >= FIRST_PRELUDE_SET ? "prelude" : isLoose ? "uniforms" : "project";
    return { module, id, type: type.id, name, kind, combined, owner, uses: uses.get(id)! };
  });
}

function usesIn(module: Module): Map<number, Set<Use>> {
  const uses = new Map(module.globals.map(({ id }) => [id, new Set<Use>()]));
  const note = (pointer: number, use: Use): unknown => uses.get(module.rootOf(pointer))?.add(use);
  for (const instruction of module.code()) {
    const { op, args: [first] } = instruction;
    if (isImageUse(instruction) && op <= Op.ImageWrite) {
      const [image, sampler] = sourcesOf(module, first);
      note(image, op === Op.ImageWrite ? "write" : "read");
      if (op === Op.ImageFetch || op >= Op.ImageRead) continue;
      for (const id of [image, sampler]) {
        note(id, comparesDepth(instruction) ? "compare" : "filter");
      }
    } else if (isAtomic(instruction)) {
      note(first, "write");
      note(first, "atomic");
      if (op === Op.AtomicSMin || op === Op.AtomicSMax) note(first, "signedAtomic");
      if (op === Op.AtomicUMin || op === Op.AtomicUMax) note(first, "unsignedAtomic");
      if (!isComponent(module, first)) continue;
      note(first, "composite");
      check(
        module.get(module.get(first).type).args[0] !== Storage.Workgroup,
        "WebGPU has no atomic operations on part of a shared vector; use a shared array",
      );
    } else if (op === Op.Load || op === Op.Store) {
      if (op === Op.Store) note(first, "write");
      const { op: typeOp } = module.get(module.pointee(first));
      if (typeOp === Op.TypeStruct || typeOp === Op.TypeArray) note(first, "composite");
    }
  }
  return uses;
}

function isComponent(module: Module, pointer: number): boolean {
  const chain = module.get(pointer);
  if (!isAccessChain(chain)) return false;
  const parent = chain.args.slice(1, -1).reduce((type, index) => {
    const { op, args } = module.get(type);
    return args[op === Op.TypeStruct ? module.valueOf(index)! : 0];
  }, module.pointee(chain.args[0]));
  return module.get(parent).op === Op.TypeVector;
}

/** Gives a variable its place, and says what may be done with it. Earlier decorations are lost. */
export function bind(
  module: Module,
  id: number,
  group: number,
  binding: number,
  ...restrictions: number[]
): void {
  module.notes(id).decorations = new Map([
    [Decoration.DescriptorSet, [group]],
    [Decoration.Binding, [binding]],
    ...restrictions.map((decoration): [number, number[]] => [decoration, []]),
  ]);
}
