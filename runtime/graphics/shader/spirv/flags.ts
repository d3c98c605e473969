/** Bakes specialization constants into the code, so that what they turn off can be pruned. */

import { check, LovrError } from "../../../common/error.ts";
import { BuiltIn, Decoration, Mode, Op } from "./codes.ts";
import type { Instruction } from "./instruction.ts";
import type { Module } from "./module.ts";

export interface Flag {
  id: number;
  /** Without the prefix `flag_`. */
  name: string;
}

/** Operands arrive unsigned. */
const OPERATIONS: Record<number, (a: number, b: number) => number | boolean> = {
  [Op.SNegate]: (a) => -a,
  [Op.Not]: (a) => ~a,
  [Op.IAdd]: (a, b) => a + b,
  [Op.ISub]: (a, b) => a - b,
  [Op.IMul]: Math.imul,
  [Op.UDiv]: (a, b) => a / b,
  [Op.SDiv]: (a, b) => (a | 0) / (b | 0),
  [Op.UMod]: (a, b) => a % b,
  [Op.SRem]: (a, b) => (a | 0) % (b | 0),
  [Op.SMod]: (a, b) => ((a | 0) % (b | 0) + (b | 0)) % (b | 0),
  [Op.ShiftRightLogical]: (a, b) => a >>> b,
  [Op.ShiftRightArithmetic]: (a, b) => a >> b,
  [Op.ShiftLeftLogical]: (a, b) => a << b,
  [Op.BitwiseOr]: (a, b) => a | b,
  [Op.BitwiseXor]: (a, b) => a ^ b,
  [Op.BitwiseAnd]: (a, b) => a & b,
  [Op.LogicalOr]: (a, b) => a | b,
  [Op.LogicalAnd]: (a, b) => a & b,
  [Op.LogicalNot]: (a) => !a,
  [Op.LogicalEqual]: (a, b) => a === b,
  [Op.LogicalNotEqual]: (a, b) => a !== b,
  [Op.IEqual]: (a, b) => a === b,
  [Op.INotEqual]: (a, b) => a !== b,
  [Op.UGreaterThan]: (a, b) => a > b,
  [Op.SGreaterThan]: (a, b) => (a | 0) > (b | 0),
  [Op.UGreaterThanEqual]: (a, b) => a >= b,
  [Op.SGreaterThanEqual]: (a, b) => (a | 0) >= (b | 0),
  [Op.ULessThan]: (a, b) => a < b,
  [Op.SLessThan]: (a, b) => (a | 0) < (b | 0),
  [Op.ULessThanEqual]: (a, b) => a <= b,
  [Op.SLessThanEqual]: (a, b) => (a | 0) <= (b | 0),
};

/** `valueOf` is asked about every flag, and gives nothing for one that keeps its default. */
export function bakeFlags(module: Module, valueOf: (flag: Flag) => number | undefined): void {
  for (const constant of [...module.globals]) {
    const { op, id } = constant;
    if (op < Op.SpecConstantTrue || op > Op.SpecConstantOp) continue;
    const specId = module.decoration(id, Decoration.SpecId);
    const name = module.nameOf(id).replace(/^flag_/, "");
    const value = specId === undefined ? undefined : valueOf({ id: specId, name });
    if (op === Op.SpecConstantOp) fold(module, constant);
    else if (value !== undefined) setScalar(module, constant, value);
    else constant.op += Op.Constant - Op.SpecConstant;
    module.notes(id).decorations.delete(Decoration.SpecId);
  }
  for (const { id, op, args } of module.globals) {
    if (op === Op.TypeArray) {
      check((module.valueOf(args[1])! | 0) > 0, "a flag makes an array's length less than 1");
    } else if (module.decoration(id, Decoration.BuiltIn) === BuiltIn.WorkgroupSize) {
      module.modes.set(Mode.LocalSize, args.map((part) => module.valueOf(part)!));
      module.notes(id).decorations.clear();
    }
  }
}

function setScalar(module: Module, constant: Instruction, value: number): void {
  if (module.get(constant.type).op === Op.TypeBool) {
    Object.assign(constant, { op: value ? Op.ConstantTrue : Op.ConstantFalse, args: [] });
  } else {
    Object.assign(constant, { op: Op.Constant, args: [module.bitsOf(constant.type, value)] });
  }
}

function fold(module: Module, constant: Instruction): void {
  const [op, ...operands] = constant.args;
  const partsOf = (id: number): number[] => module.get(id).args;
  if (op === Op.CompositeExtract) {
    const part = module.get(operands.slice(1).reduce((id, i) => partsOf(id)[i], operands[0]));
    Object.assign(constant, { op: part.op, args: part.args });
    return;
  }
  const [scalar, size] = module.componentsOf(constant.type);
  if (op === Op.VectorShuffle) {
    const parts = operands.slice(0, 2).flatMap(partsOf);
    const args = operands.slice(2).map((i) => parts[i]);
    Object.assign(constant, { op: Op.ConstantComposite, args });
  } else if (size === 1) {
    foldScalar(module, constant, op, operands);
  } else {
    const args = Array.from({ length: size }, (_, i) => {
      const part = module.make(Op.Constant, scalar);
      foldScalar(module, part, op, operands.map((id) => partsOf(id)[i]));
      return module.addGlobal(part);
    });
    Object.assign(constant, { op: Op.ConstantComposite, args });
  }
}

function foldScalar(module: Module, constant: Instruction, op: number, operands: number[]): void {
  const [a, b] = operands.map((id) => module.valueOf(id) ?? 0);
  if (op === Op.Select) {
    const chosen = module.get(operands[a ? 1 : 2]);
    Object.assign(constant, { op: chosen.op, args: chosen.args });
  } else if (op in OPERATIONS) {
    setScalar(module, constant, Number(OPERATIONS[op](a, b)));
  } else {
    throw new LovrError(`a constant is made from a flag by an unknown operation (${op})`);
  }
}
