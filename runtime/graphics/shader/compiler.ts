/**
 * From LÖVR's GLSL to WGSL: the pre-pass in `glsl/`, glslang, the rewrites in `link/` and `spirv/`,
 * and naga. Nothing here is loaded until a project has a shader of its own.
 */

import { check, detailOf, LovrError, messageOf } from "../../common/error.ts";
import { compileGlsl, spirvToWgsl } from "../../platform/shader_tools.ts";
import type { CompiledProgram, CompileOptions, Flags, StageSource } from "./compiled.ts";
import { explainLog, withDeclarations } from "./glsl/diagnostics.ts";
import { prepare } from "./glsl/prepare.ts";
import type { ReadText } from "./glsl/preprocessor.ts";
import type { SourceFile } from "./glsl/tokens.ts";
import type { Stage } from "./interface.ts";
import { link } from "./link/link.ts";
import { parse, serialize } from "./spirv/binary.ts";
import { countLayers } from "./spirv/images.ts";
import type { Module } from "./spirv/module.ts";

/** GLSL lets a texture be sampled under any branch. */
const DIRECTIVES = "diagnostic(off, derivative_uniformity);\n";

/** The latest of each stage, since one shader after another often has the same vertex stage. */
const translated = new Map<Stage, { spirv: Uint32Array; wgsl: string }>();

export function toSpirv(
  { stage, code, raw = false }: StageSource,
  readText: ReadText,
): Uint32Array {
  if (code instanceof Uint32Array) return code;
  return inStage(stage, () => {
    const { glsl, places } = prepare(stage, code, raw, readText);
    const { spirv, log } = compileGlsl(glsl, stage);
    if (!spirv) throw new LovrError(explainLog(log, glsl, places));
    return spirv;
  });
}

/** `stages` are a compute stage, or a vertex and a fragment stage. Errors quote `files`. */
export function compile(
  stages: Uint32Array[],
  flags: Flags,
  options: CompileOptions,
  files: SourceFile[] = [],
): CompiledProgram {
  const modules = stages.map((spirv, i) => {
    const stage = stages.length === 1 ? "compute" : i === 0 ? "vertex" : "fragment";
    const module = inStage(stage, () => parse(spirv));
    check(
      module.stage === stage,
      `the ${stage} stage was given the code of a ${module.stage} stage`,
    );
    return module;
  });
  try {
    const reflection = link(modules, flags, options);
    const wgsl = Object.fromEntries(modules.map((module) => [module.stage, translate(module)]));
    return { wgsl, ...reflection };
  } catch (error) {
    if (error instanceof LovrError) throw new LovrError(withDeclarations(error.message, files));
    throw new LovrError(`the shader's SPIR-V is damaged or too complex${detailOf(error)}`);
  }
}

function translate(module: Module): string {
  const spirv = serialize(module), { stage } = module, latest = translated.get(stage);
  if (latest?.spirv.length === spirv.length && latest.spirv.every((word, i) => word === spirv[i])) {
    return latest.wgsl;
  }
  try {
    const wgsl = DIRECTIVES + countLayers(spirvToWgsl(spirv));
    translated.set(stage, { spirv, wgsl });
    return wgsl;
  } catch (error) {
    check(
      !(error instanceof WebAssembly.RuntimeError),
      `the ${stage} stage's SPIR-V is damaged or too complex`,
    );
    throw new LovrError(
      `the ${module.stage} stage uses something that WebGPU lacks: ${causeOf(messageOf(error))}`,
    );
  }
}

/** naga's report quotes code that the project has never seen, so only its conclusion is kept. */
export function causeOf(report: string): string {
  const notes = [...report.matchAll(/^\s*= (.*)/gm)].map(([, note]) => note);
  return notes.at(-1) ?? report.trim().split("\n")[0].replace(/^error: /, "");
}

function inStage<T>(stage: Stage, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const problem = error instanceof RangeError ? "it is nested too deeply" : messageOf(error);
    throw new LovrError(`the ${stage} stage does not compile:\n${problem}`);
  }
}
