import { Op } from "./codes.ts";

export interface Instruction {
  op: number;
  /** The id of the result's type, or 0. */
  type: number;
  /** The id of the result, or 0. */
  id: number;
  args: number[];
}

/** The first instruction is the label, and the last leaves the block. */
export type Block = Instruction[];

export interface SpirvFunction {
  head: Instruction;
  parameters: Instruction[];
  blocks: Block[];
}

export function statement(op: number, ...args: number[]): Instruction {
  return { op, type: 0, id: 0, args };
}

export function isAtomic({ op }: Instruction): boolean {
  return op >= Op.AtomicLoad && op <= Op.AtomicXor;
}

export function isAccessChain({ op }: Instruction): boolean {
  return op === Op.AccessChain || op === Op.InBoundsAccessChain;
}

export function isImageUse({ op }: Instruction): boolean {
  return op >= Op.ImageSampleImplicitLod && op <= Op.ImageQuerySamples && op !== Op.Image;
}

export function comparesDepth({ op }: Instruction): boolean {
  return op === Op.ImageSampleDrefImplicitLod || op === Op.ImageSampleDrefExplicitLod ||
    op === Op.ImageSampleProjDrefImplicitLod || op === Op.ImageSampleProjDrefExplicitLod ||
    op === Op.ImageDrefGather;
}

/** Where an image instruction has the mask that says which optional operands follow. */
export function imageMaskIndex(instruction: Instruction): number {
  const { op } = instruction;
  return comparesDepth(instruction) || op === Op.ImageGather || op === Op.ImageWrite ? 3 : 2;
}

/** How many leading operands are ids, where the others are plain numbers. */
const LEADING_IDS: Record<number, number> = {
  [Op.TypeInt]: 0,
  [Op.TypeFloat]: 0,
  [Op.TypeVector]: 1,
  [Op.TypeMatrix]: 1,
  [Op.TypeImage]: 1,
  [Op.Constant]: 0,
  [Op.SpecConstant]: 0,
  [Op.ExtInstImport]: 0,
  [Op.Load]: 1,
  [Op.Store]: 2,
  [Op.CopyMemory]: 2,
  [Op.ArrayLength]: 1,
  [Op.VectorShuffle]: 2,
  [Op.CompositeExtract]: 1,
  [Op.CompositeInsert]: 2,
  [Op.LoopMerge]: 2,
  [Op.SelectionMerge]: 1,
  [Op.BranchConditional]: 3,
};

function isIdOperand(instruction: Instruction, index: number): boolean {
  const { op } = instruction;
  if (op in LEADING_IDS) return index < LEADING_IDS[op];
  if (op === Op.TypePointer || op === Op.Variable || op === Op.Function) return index > 0;
  if (op === Op.Switch) return index === 0 || index % 2 === 1;
  if (op === Op.ExtInst || op === Op.GroupNonUniformBallotBitCount) return index !== 1;
  if (op >= Op.GroupNonUniformIAdd && op <= Op.GroupNonUniformLogicalXor) return index !== 1;
  return !isImageUse(instruction) || index !== imageMaskIndex(instruction);
}

/** The operands that are ids. */
export function idsIn(instruction: Instruction): number[] {
  return instruction.args.filter((_, i) => isIdOperand(instruction, i));
}

export function replaceIds(instruction: Instruction, replacements: Map<number, number>): void {
  instruction.args = instruction.args.map((word, i) =>
    isIdOperand(instruction, i) ? replacements.get(word) ?? word : word
  );
}
