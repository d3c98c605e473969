/**
 * Mesa's software driver looks for uniforms that it could compile in as constants, and version 22.3
 * overruns its memory when it finds one past the third uniform buffer. It stops looking at anything
 * that varies between threads, so each load goes through a test that it cannot tell is always true.
 */

import { BuiltIn, Decoration, Op, Storage } from "./codes.ts";
import type { Module } from "./module.ts";

/** `variables` must be arrays of words, whose loads are all scalars and vectors. */
export function guardUniformLoads(module: Module, variables: Set<number>): void {
  if (variables.size === 0) return;
  const { uintType } = module;
  const input = varyingInput(module);
  const [scalar, size] = module.componentsOf(module.pointee(input));
  module.rewrite(({ op, type, args }, emit) => {
    if (op !== Op.Load || !variables.has(module.rootOf(args[0]))) return;
    let bits = emit(Op.Load, module.pointee(input), input);
    if (size > 1) bits = emit(Op.CompositeExtract, scalar, bits, 0);
    if (scalar !== uintType) bits = emit(Op.Bitcast, uintType, bits);
    const always = emit(Op.INotEqual, module.intern(Op.TypeBool, 0), bits, module.uint(-1));
    return emit(Op.Select, type, always, emit(op, type, ...args), module.constant(type, 0));
  });
}

/** A built-in input whose first component never has every bit set. */
function varyingInput(module: Module): number {
  const [builtIn, type] = {
    vertex: [BuiltIn.VertexIndex, module.intType],
    fragment: [BuiltIn.FragCoord, module.vectorType(module.floatType, 4)],
    compute: [BuiltIn.WorkgroupId, module.vectorType(module.uintType, 3)],
  }[module.stage];
  const declared = module.variables(Storage.Input)
    .find(({ id }) => module.decoration(id, Decoration.BuiltIn) === builtIn);
  const id = declared?.id ?? module.addVariable(Storage.Input, type, "guard");
  module.notes(id).decorations.set(Decoration.BuiltIn, [builtIn]);
  return id;
}
