/** Turns the SPIR-V of a shader's stages into SPIR-V that naga can translate, and reflects it. */

import { alignUp } from "../../../common/bytes.ts";
import { check } from "../../../common/error.ts";
import type { CompiledProgram, CompileOptions, Flags } from "../compiled.ts";
import { NEEDS, POINT_QUADS, POINT_SIZE } from "../prelude/vertex.ts";
import { repairArithmetic } from "../spirv/arithmetic.ts";
import { naturalLayout } from "../spirv/block_layout.ts";
import { resolveCalls } from "../spirv/calls.ts";
import { Mode, Op, Storage } from "../spirv/codes.ts";
import { bakeFlags, type Flag } from "../spirv/flags.ts";
import { completeReturns, emptyDeadBranches, removeFallThrough } from "../spirv/flow.ts";
import { isAccessChain } from "../spirv/instruction.ts";
import type { Module } from "../spirv/module.ts";
import { varyingsOf } from "../spirv/varyings.ts";
import { bindResources } from "./resources.ts";
import { connect, sourceOf } from "./stages.ts";

/** What naga would refuse, although the rewrites leave no use of it. */
const SETTLED_CAPABILITIES = [
  55, // Reading an image that has no format.
  56, // Writing one.
];

/** The first member of the prelude's batch that plain draws do not fill in. */
const FIRST_DRAW_PARAMETER = 2;

/** `modules` are a compute stage, or a vertex and a fragment stage. They are changed in place. */
export function link(
  modules: Module[],
  flags: Flags,
  options: CompileOptions,
): Omit<CompiledProgram, "wgsl"> {
  // Until 0.18, LÖVR let this old flag pass. What it asked for always holds.
  const known = new Set(["highp"]);
  const chosen = ({ id, name }: Flag): number | undefined => {
    const keys = [String(id), name, `flag_${name}`];
    keys.forEach((key) => known.add(key));
    return flags.find(([key]) => keys.includes(key))?.[1];
  };

  const [first, fragment] = modules;
  if (fragment) simplify(fragment, chosen);
  const needed = fragment ? neededVaryings(first, fragment) : new Set<string>();
  simplify(first, (flag) => {
    if (flag.name === POINT_QUADS) return Number(options.pointQuads ?? false);
    if (flag.name.startsWith(NEEDS)) return Number(needed.has(flag.name.slice(NEEDS.length)));
    return chosen(flag);
  });
  for (const [key] of flags) check(known.has(key), `the shader has no flag '${key}'`);

  const [x = 1, y = 1, z = 1] = first.modes.get(Mode.LocalSize) ?? [];
  const isRaw = !first.globals.some(({ id }) => first.nameOf(id).startsWith(NEEDS));
  return {
    workgroupSize: [x, y, z],
    sharedSize: first.variables(Storage.Workgroup)
      .reduce((sum, { id }) => sum + alignUp(naturalLayout(first, first.pointee(id)).size, 16), 0),
    needsOwnBatch: isRaw || readsDrawParameters(first),
    sizedPoints: !isRaw && (needed.has("lovr_pointCoord") || setsPointSize(first, flags)),
    ...fragment
      ? connect(first, fragment, options.attributes)
      : { attributes: [], declaredAttributes: [], outputs: [], varyingCount: 0 },
    ...bindResources(modules, options),
  };
}

function simplify(module: Module, valueOf: (flag: Flag) => number | undefined): void {
  bakeFlags(module, valueOf);
  emptyDeadBranches(module);
  resolveCalls(module);
  removeFallThrough(module);
  completeReturns(module);
  repairArithmetic(module);
  module.capabilities = module.capabilities.filter((one) => !SETTLED_CAPABILITIES.includes(one));
}

/** The outputs that the fragment stage reads, or that the project's vertex code mentions. */
function neededVaryings(vertex: Module, fragment: Module): Set<string> {
  const outputs = varyingsOf(vertex, Storage.Output);
  const inputs = varyingsOf(fragment, Storage.Input).filter(({ used }) => used);
  const loaded = vertex.functions.filter(({ head }) => head.id !== vertex.entry)
    .flatMap(({ head, blocks }) => vertex.nameOf(head.id).startsWith("lovr_") ? [] : blocks.flat())
    .filter(({ op }) => op === Op.Load)
    .map(({ args }) => vertex.nameOf(vertex.rootOf(args[0])));
  return new Set([...loaded, ...inputs.flatMap((input) => sourceOf(input, outputs)?.name ?? [])]);
}

function readsDrawParameters(module: Module): boolean {
  return module.code().filter(isAccessChain).some(({ args: [base, member] }) =>
    module.nameOf(base) === "lovr_batch" && module.valueOf(member)! >= FIRST_DRAW_PARAMETER
  );
}

/** The prelude sets it once itself, from the flag. */
function setsPointSize(module: Module, flags: Flags): boolean {
  const stores = module.code().filter(({ op, args }) =>
    op === Op.Store && module.nameOf(args[0]) === POINT_SIZE
  );
  return stores.length > 1 ||
    flags.some(([key, value]) => /^((flag_)?pointSize|1000)$/.test(key) && value !== 1);
}
