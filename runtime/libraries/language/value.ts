import { LovrObject } from "../../common/object.ts";
import type { Resource } from "./resources.ts";
import type { Block, StageName, Tracer } from "./trace.ts";
import type { Backend, Type } from "./types.ts";

/** Writes an expression, given the code of its operands. */
export type Spell = (backend: Backend, operands: string[]) => string;

/** Lua's numbers and booleans take their type from what they meet. */
export type Operand = ShaderValue | number | boolean;

/** One step of a shader's computation. */
export class ShaderValue extends LovrObject {
  readonly type = "ShaderValue";
  /** Where it is computed. Without one it is a constant or a uniform, which any stage may use. */
  block?: Block;
  /** Set on a literal. */
  constant?: number | boolean;
  /** What must be declared for it. */
  resource?: Resource;
  onlyIn?: { stage: StageName; what: string };
  isMutated = false;
  /** Whether `_select` reads it after its branch has ended. */
  outlivesBlock = false;

  constructor(
    readonly tracer: Tracer,
    readonly of: Type,
    readonly operands: ShaderValue[],
    readonly spell: Spell,
  ) {
    super();
  }

  override get text(): string {
    return this.of.name;
  }

  getType(): string {
    return this.of.name;
  }
}
