/** What goes into the compiler, and what comes out. */

import type { SourceFile } from "./glsl/tokens.ts";
import type { Attribute, Program, Specialization, Stage } from "./interface.ts";

/** Each flag that is set, by its name or by the digits of its id. */
export type Flags = [key: string, value: number][];

/** One stage, as GLSL or as SPIR-V. */
export interface StageSource {
  stage: Stage;
  code: SourceFile | Uint32Array;
  /** Compiled without the prelude. */
  raw?: boolean;
  builtin?: boolean;
}

export interface CompileOptions extends Specialization {
  /** See `spirv/uniform_guard.ts`. */
  guardUniforms?: boolean;
}

export interface CompiledProgram extends Program {
  /** Those that the code never reads, too. */
  declaredAttributes: Attribute[];
  /** How many locations pass from the vertex stage to the fragment stage. */
  varyingCount: number;
  /** Bytes of `shared` variables. */
  sharedSize: number;
}
