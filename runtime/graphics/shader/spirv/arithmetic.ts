/** Rewrites of arithmetic that naga refuses or gets wrong. */

import { Extended, Op, Storage } from "./codes.ts";
import { idsIn, type Instruction, replaceIds } from "./instruction.ts";
import type { Emit, Module } from "./module.ts";

export function repairArithmetic(module: Module): void {
  let zero = 0;

  /** WGSL has no infinite constants, so one is made at run time from bits that it cannot see. */
  function atRunTime(constant: number, emit: Emit): number {
    if (isFinite(module, constant)) return constant;
    const { op, type, args } = module.get(constant);
    if (op === Op.ConstantComposite) {
      return emit(Op.CompositeConstruct, type, ...args.map((part) => atRunTime(part, emit)));
    }
    zero ||= module.addVariable(Storage.Private, module.uintType, "zero");
    const nothing = emit(Op.Load, module.uintType, zero);
    const bits = emit(Op.BitwiseOr, module.uintType, nothing, module.uint(args[0]));
    return emit(Op.Bitcast, type, bits);
  }

  module.rewrite((instruction, emit) => {
    const { op, type, args } = instruction;
    if (op === Op.SMod) return flooredRemainder(module, instruction, emit);

    const isGeometric = op === Op.ExtInst && args[1] >= Extended.Normalize &&
      args[1] <= Extended.Refract;
    if (isGeometric && type === module.floatType) return asVector(module, instruction, emit);

    // These give a signed count in GLSL, and the type of their operand in WGSL.
    const findsBit = op === Op.ExtInst && args[1] >= Extended.FindILsb &&
      args[1] <= Extended.FindUMsb;
    if (op === Op.BitCount || findsBit) {
      const natural = module.get(args.at(-1)!).type;
      if (natural !== type) return emit(Op.Bitcast, type, emit(op, natural, ...args));
    }

    if (op === Op.Phi || op === Op.Variable) return;
    const infinite = idsIn(instruction).filter((id) => !isFinite(module, id));
    if (infinite.length === 0) return;
    replaceIds(instruction, new Map(infinite.map((id) => [id, atRunTime(id, emit)])));
  });
}

function isFinite(module: Module, id: number): boolean {
  const { op, type, args } = module.definitions.get(id) ?? { op: 0, type: 0, args: [] };
  if (op === Op.ConstantComposite) return args.every((part) => isFinite(module, part));
  return op !== Op.Constant || module.get(type).op !== Op.TypeFloat ||
    (args[0] >>> 23 & 255) !== 255;
}

/** naga would go through floats, and lose the low bits of large numbers. */
function flooredRemainder(module: Module, { type, args: [a, b] }: Instruction, emit: Emit): number {
  const remainder = emit(Op.SRem, type, a, b);
  const bool = module.vectorType(module.intern(Op.TypeBool, 0), module.componentsOf(type)[1]);
  const zero = module.constant(type, 0);
  const signsDiffer = emit(Op.SLessThan, bool, emit(Op.BitwiseXor, type, remainder, b), zero);
  const correction = emit(Op.Select, type, signsDiffer, b, zero);
  const corrected = emit(Op.IAdd, type, remainder, correction);
  return emit(Op.Select, type, emit(Op.IEqual, bool, remainder, zero), zero, corrected);
}

/** WGSL normalizes, reflects and refracts only vectors, so a scalar becomes one along x. */
function asVector(module: Module, { type, args }: Instruction, emit: Emit): number {
  const [set, name, ...operands] = args;
  const vector = module.vectorType(type, 2);
  const widened = operands.map((id, i) =>
    name === Extended.Refract && i === 2
      ? id
      : emit(Op.CompositeConstruct, vector, id, module.constant(type, 0))
  );
  return emit(Op.CompositeExtract, type, emit(Op.ExtInst, vector, set, name, ...widened), 0);
}
