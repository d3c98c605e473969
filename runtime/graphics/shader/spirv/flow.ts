/** Rewrites of control flow. They rely on a construct's blocks lying between it and its merge. */

import { Op } from "./codes.ts";
import { type Block, idsIn, replaceIds, statement } from "./instruction.ts";
import type { Module } from "./module.ts";

/** The labels that a block branches to, or names as its merge or continue target. */
function successorsOf(block: Block): number[] {
  return block.slice(-2).filter(({ op }) => op >= Op.LoopMerge && op <= Op.Switch).flatMap(idsIn);
}

/** The blocks of `within` that can be reached from a label, in order. */
function reachedFrom(label: number, within: Block[]): Block[] {
  const byLabel = new Map(within.map((block) => [block[0].id, block]));
  const reached = new Set([label]);
  for (const id of reached) {
    for (const next of byLabel.has(id) ? successorsOf(byLabel.get(id)!) : []) reached.add(next);
  }
  return within.filter(([{ id }]) => reached.has(id));
}

/** The merge block of the selection that a block opens, and the blocks before it. */
function selectionAt(blocks: Block[], header: number): { merge: Block; inner: Block[] } {
  const label = blocks[header].at(-2)!.args[0];
  const end = blocks.findIndex(([{ id }]) => id === label);
  return { merge: blocks[end], inner: blocks.slice(header + 1, end) };
}

/** Empties the arm of an `if` that a constant rules out, so that what it used can be dropped. */
export function emptyDeadBranches(module: Module): void {
  for (const func of module.functions) {
    for (let i = 0; i < func.blocks.length; i++) {
      const [opening, branch] = func.blocks[i].slice(-2);
      if (opening.op !== Op.SelectionMerge || branch.op !== Op.BranchConditional) continue;
      const condition = module.valueOf(branch.args[0]);
      if (condition === undefined) continue;
      const { merge, inner } = selectionAt(func.blocks, i);
      const dead = reachedFrom(branch.args[condition ? 2 : 1], inner);
      const rejoins = dead.some((block) => successorsOf(block).includes(merge[0].id));
      if (!rejoins || merge[1].op === Op.Phi) continue;
      dead[0].splice(1, Infinity, statement(Op.Branch, merge[0].id));
      func.blocks = func.blocks.filter((block) => dead.indexOf(block) < 1);
    }
  }
}

/** WGSL's cases cannot fall through, so one that does gets a copy of the case that follows. */
export function removeFallThrough(module: Module): void {
  for (const { blocks } of module.functions) {
    for (let i = blocks.length - 1; i >= 0; i--) {
      const branch = blocks[i].at(-1)!;
      if (branch.op !== Op.Switch) continue;
      const labels = idsIn(branch).slice(1);
      const starts = selectionAt(blocks, i).inner.filter(([{ id }]) => labels.includes(id));
      const bodyOf = ([{ id: label }]: Block): Block[] => {
        const { inner } = selectionAt(blocks, i);
        return reachedFrom(label, inner.filter(([{ id }]) => id === label || !labels.includes(id)));
      };
      // Each copy may fall through in turn, so a case is done only when it reaches no other.
      for (const start of starts) {
        for (let round = 0; round < starts.length; round++) {
          const body = bodyOf(start);
          const exits = body.flatMap(successorsOf);
          const next = starts.find((other) => other !== start && exits.includes(other[0].id));
          if (!next) break;
          const replacements = new Map<number, number>();
          const copies = module.copy(bodyOf(next), replacements);
          for (const block of body) replaceIds(block.at(-1)!, replacements);
          blocks.splice(blocks.indexOf(body.at(-1)!) + 1, 0, ...copies);
        }
      }
    }
  }
}

/** WGSL wants a result even from a path that cannot be taken, or that GLSL lets go without one. */
export function completeReturns(module: Module): void {
  for (const { head, blocks } of module.functions) {
    if (module.get(head.type).op === Op.TypeVoid) continue;
    for (const block of blocks) {
      const { op } = block.at(-1)!;
      if (op !== Op.Unreachable) continue;
      block.splice(-1, 1, statement(Op.ReturnValue, module.intern(Op.ConstantNull, head.type)));
    }
  }
  module.rewrite(({ op, type }) =>
    op === Op.Undef ? module.intern(Op.ConstantNull, type) : undefined
  );
}
