/** Records what a stage's function does as it runs. */

import { check, LovrError } from "../../common/error.ts";
import type { Resource } from "./resources.ts";
import type { Type } from "./types.ts";
import { ShaderValue, type Spell } from "./value.ts";

export type StageName = "vertex" | "pixel";

export type Statement =
  | { is: "define"; value: ShaderValue }
  | { is: "assign"; target: ShaderValue; mask: string; value: ShaderValue }
  | { is: "if"; condition: ShaderValue; arms: [Block, Block] }
  | { is: "loop"; body: Block }
  | { is: "break" | "discard" };

export class Block {
  readonly statements: Statement[] = [];

  constructor(
    readonly parent?: Block,
    /** What decides whether it runs: a loop, or one outcome of a condition. */
    readonly guard?: "loop" | { condition: ShaderValue; outcome: boolean },
  ) {}

  /** Itself, and then each block around it. */
  get chain(): Block[] {
    return [this, ...this.parent?.chain ?? []];
  }
}

export class Trace {
  readonly body = new Block();
  readonly inputs = new Map<string, Type>();
  /** A variable for each, in the order of their first assignments. */
  readonly outputs = new Map<string, ShaderValue>();
  readonly resources = new Set<Resource>();

  constructor(readonly stage: StageName) {}
}

export class Tracer {
  #trace?: Trace;
  #block?: Block;

  get trace(): Trace {
    check(this.#trace, "this works only in a function that compile_vs or compile_ps is running");
    return this.#trace;
  }

  get block(): Block {
    return this.trace && this.#block!;
  }

  run(stage: StageName, body: () => void): Trace {
    check(!this.#trace, "one stage cannot be compiled inside another");
    const trace = this.#trace = new Trace(stage);
    try {
      this.within(trace.body, body);
      return trace;
    } finally {
      this.#trace = undefined;
    }
  }

  within<T>(block: Block, action: () => T): T {
    const before = this.#block;
    this.#block = block;
    try {
      return action();
    } finally {
      this.#block = before;
    }
  }

  needStage(stage: StageName, what = "this"): void {
    check(this.trace.stage === stage, `${what} works only in a ${stage} shader`);
  }

  /** A value that is the same wherever it is used. */
  fixed(type: Type, spell: Spell): ShaderValue {
    return new ShaderValue(this, type, [], spell);
  }

  /** `admitted` are operands that the caller has found to be within reach. */
  compute(
    type: Type,
    operands: ShaderValue[],
    spell: Spell,
    admitted: ShaderValue[] = [],
  ): ShaderValue {
    for (const operand of operands) if (!admitted.includes(operand)) this.use(operand);
    const value = new ShaderValue(this, type, operands, spell);
    value.block = this.#block;
    this.#block?.statements.push({ is: "define", value });
    return value;
  }

  add(statement: Statement): void {
    this.block.statements.push(statement);
  }

  /** Checks that a value may be read here, and notes what it needs declared. */
  use(value: ShaderValue): void {
    if (value.block) {
      const chain = this.#block?.chain ?? [];
      if (chain.includes(value.block)) return;
      throw new LovrError(
        value.block.chain.at(-1) === chain.at(-1)
          ? `this ${value.of.name} was computed in a branch or a loop that has ended`
          : `this ${value.of.name} belongs to another stage; pass it through out and fetch it`,
      );
    }
    if (!this.#trace) return;
    if (value.onlyIn) this.needStage(value.onlyIn.stage, value.onlyIn.what);
    if (value.resource) this.#trace.resources.add(value.resource);
    for (const operand of value.operands) this.use(operand);
  }
}
