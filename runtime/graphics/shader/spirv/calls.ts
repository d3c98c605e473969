import { Op, Storage } from "./codes.ts";
import type { SpirvFunction } from "./instruction.ts";
import type { Module } from "./module.ts";

/**
 * Leaves only the functions that the entry point reaches, and none that takes a texture or a
 * sampler: each is copied for every set of them that it is called with. After this, any use of a
 * texture names its global variable, whose type can then be changed on its own.
 */
export function resolveCalls(module: Module): void {
  const originals = new Map(module.functions.map((func) => [func.head.id, func]));
  const resolved = new Map([[String(module.entry), originals.get(module.entry)!]]);
  const isHandle = (id: number): boolean => {
    const type = module.get(module.get(id).type);
    return type.op === Op.TypePointer && type.args[0] === Storage.UniformConstant;
  };

  const specialize = (func: SpirvFunction, values: number[]): SpirvFunction => {
    const replacements = new Map<number, number>();
    const kept = func.parameters.filter(({ id }, i) => {
      if (isHandle(id)) replacements.set(id, values[i]);
      return !isHandle(id);
    });
    const [[head, ...parameters], ...blocks] = module.copy(
      [[func.head, ...kept], ...func.blocks],
      replacements,
    );
    head.args = [0, module.intern(Op.TypeFunction, 0, head.type, ...kept.map(({ type }) => type))];
    return { head, parameters, blocks };
  };

  for (const { blocks } of resolved.values()) {
    for (const call of blocks.flat()) {
      if (call.op !== Op.FunctionCall) continue;
      const [callee, ...values] = call.args;
      const handles = values.filter(isHandle);
      const key = [callee, ...handles].join();
      const original = originals.get(callee)!;
      if (!resolved.has(key)) {
        resolved.set(key, handles.length > 0 ? specialize(original, values) : original);
      }
      call.args = [resolved.get(key)!.head.id, ...values.filter((id) => !isHandle(id))];
    }
  }
  module.functions = [...resolved.values()];
}
