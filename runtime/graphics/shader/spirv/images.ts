/** Rewrites of the instructions that use textures, once their variables have their final types. */

import { check } from "../../../common/error.ts";
import { ImageOperand, Op, Storage } from "./codes.ts";
import { comparesDepth, imageMaskIndex, type Instruction, isImageUse } from "./instruction.ts";
import type { Emit, Module } from "./module.ts";

/** The operands of `Op.TypeImage`. */
export const IMAGE = {
  scalar: 0,
  dim: 1,
  depth: 2,
  arrayed: 3,
  multisampled: 4,
  use: 5,
  format: 6,
};

/** naga cannot ask how many layers a texture has, so a variable named this way stands in. */
const LAYERS = "lovr_layers_of_";

/** The variables that an image, or an image with its sampler, was loaded from. */
export function sourcesOf(module: Module, value: number): [image: number, sampler: number] {
  const { op, args } = module.get(value);
  if (op === Op.Load) return [args[0], args[0]];
  if (op !== Op.SampledImage) return sourcesOf(module, args[0]);
  return [sourcesOf(module, args[0])[0], sourcesOf(module, args[1])[1]];
}

/** `samplers` gives the new sampler variable of each variable that was a combined sampler. */
export function repairImages(module: Module, samplers: Map<number, number>): void {
  const typeOf = (id: number): number => module.get(id).type;
  const withSampler = (emit: Emit, image: number, sampler: number): number =>
    emit(Op.SampledImage, module.intern(Op.TypeSampledImage, 0, typeOf(image)), image, sampler);

  module.rewrite((instruction, emit) => {
    const { op, args: [first, second] } = instruction;
    if (op === Op.Load && module.get(typeOf(first)).args[0] === Storage.UniformConstant) {
      const load = (id: number): number => emit(Op.Load, module.pointee(id), id);
      const sampler = samplers.get(first);
      return sampler ? withSampler(emit, load(first), load(sampler)) : load(first);
    }
    if (op === Op.SampledImage) return withSampler(emit, first, second);
    if (op === Op.Image) return module.get(first).args[0];
    if (!isImageUse(instruction)) return;

    const [variable] = sourcesOf(module, first);
    const image = module.get(module.pointee(variable)).args;
    if (op === Op.ImageQuerySize || op === Op.ImageQuerySizeLod) {
      return image[IMAGE.arrayed] ? sizeWithLayers(module, instruction, variable, emit) : undefined;
    }
    if (op > Op.ImageWrite) return;
    const isExact = op === Op.ImageFetch || op === Op.ImageRead || op === Op.ImageWrite;
    if (isExact && image[IMAGE.arrayed]) spellOutCoordinate(module, instruction, emit);
    const optional = optionalOperands(instruction);
    if (op === Op.ImageFetch) addOffsetToCoordinate(module, instruction, optional, emit);
    check(!optional.has(ImageOperand.Offset), "WebGPU takes only constant texture offsets");
    if (image[IMAGE.depth]) return readDepth(module, instruction, optional, emit);
    setOptionalOperands(instruction, optional);
  });
}

/** Finishes what `repairImages` began, in the WGSL that naga wrote. */
export function countLayers(wgsl: string): string {
  return wgsl.replace(
    new RegExp(`= ${LAYERS}(\\w+?)(_\\d+)?;`, "g"),
    "= i32(textureNumLayers($1));",
  );
}

function sizeWithLayers(module: Module, query: Instruction, variable: number, emit: Emit): number {
  const { intType } = module;
  const size = emit(query.op, module.vectorType(intType, 2), ...query.args);
  const standIn = module.addVariable(Storage.Private, intType, LAYERS + module.nameOf(variable));
  return emit(Op.CompositeConstruct, query.type, size, emit(Op.Load, intType, standIn));
}

/** naga splits the layer off a coordinate, and panics unless something else is an `ivec2`. */
function spellOutCoordinate(module: Module, { args }: Instruction, emit: Emit): void {
  const { intType } = module;
  const [x, y, layer] = [0, 1, 2].map((i) => emit(Op.CompositeExtract, intType, args[1], i));
  const place = emit(Op.CompositeConstruct, module.vectorType(intType, 2), x, y);
  args[1] = emit(Op.CompositeConstruct, module.vectorType(intType, 3), place, layer);
}

/** By the bit that announces each. */
type Operands = Map<number, number[]>;

function optionalOperands(instruction: Instruction): Operands {
  const [mask = 0, ...ids] = instruction.args.slice(imageMaskIndex(instruction));
  const operands: Operands = new Map();
  for (let bit = 1; bit <= mask; bit *= 2) {
    if (mask & bit) operands.set(bit, ids.splice(0, bit === ImageOperand.Grad ? 2 : 1));
  }
  return operands;
}

function setOptionalOperands(instruction: Instruction, operands: Operands): void {
  const bits = [...operands.keys()].sort((a, b) => a - b);
  const mask = bits.length > 0 ? [bits.reduce((all, bit) => all | bit)] : [];
  const required = instruction.args.slice(0, imageMaskIndex(instruction));
  instruction.args = [...required, ...mask, ...bits.flatMap((bit) => operands.get(bit)!)];
}

/** naga drops the offset of a fetch without a word. */
function addOffsetToCoordinate(
  module: Module,
  { args }: Instruction,
  operands: Operands,
  emit: Emit,
): void {
  let [offset] = operands.get(ImageOperand.ConstOffset) ?? operands.get(ImageOperand.Offset) ?? [];
  if (!offset) return;
  const { type } = module.get(args[1]);
  if (module.get(offset).type !== type) {
    offset = emit(Op.CompositeConstruct, type, offset, module.constant(module.intType, 0));
  }
  args[1] = emit(Op.IAdd, type, args[1], offset);
  operands.delete(ImageOperand.ConstOffset);
  operands.delete(ImageOperand.Offset);
}

/** WGSL has no bias or gradients for depth textures, and reads one number where GLSL reads four. */
function readDepth(module: Module, read: Instruction, operands: Operands, emit: Emit): number {
  const { floatType } = module;
  const zero = module.constant(floatType, 0);
  operands.delete(ImageOperand.Bias);
  if (operands.delete(ImageOperand.Grad)) operands.set(ImageOperand.Lod, [zero]);
  if (comparesDepth(read) && operands.has(ImageOperand.Lod)) operands.set(ImageOperand.Lod, [zero]);
  setOptionalOperands(read, operands);
  const result = emit(read.op, read.type, ...read.args);
  if (comparesDepth(read) || read.op === Op.ImageGather) return result;
  const depth = emit(Op.CompositeExtract, floatType, result, 0);
  return emit(Op.CompositeConstruct, read.type, depth, zero, zero, module.constant(floatType, 1));
}
