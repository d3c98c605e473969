/** Writes the body of a stage. What nothing reads is left out, and what is read once is inlined. */

import { bare } from "./operands.ts";
import type { Block, Statement, Trace } from "./trace.ts";
import type { Backend, Type } from "./types.ts";
import type { ShaderValue } from "./value.ts";

/** A longer expression gets a variable, to keep lines readable. */
const LONGEST_INLINE = 60;

export function zeroOf(type: Type, backend: Backend): string {
  return backend === "glsl" ? `${type.glsl}(0)` : `((${type.hlsl})0)`;
}

/** The arms of a branch, but for one that a constant rules out. */
function liveArms({ condition, arms }: Statement & { is: "if" }): Block[] {
  return condition.constant === undefined ? arms : [arms[condition.constant ? 0 : 1]];
}

export class Body {
  readonly lines: string[] = [];
  /** The block that each value is read in, once for each reading. */
  readonly #readers = new Map<ShaderValue, Block[]>();
  readonly #codes = new Map<ShaderValue, string>();
  #variables = 0;

  constructor({ body, outputs }: Trace, private readonly backend: Backend) {
    this.#survey(body);
    for (const output of outputs.values()) this.#read(output, body);
    for (const value of this.#readers.keys()) {
      if (!value.outlivesBlock) continue;
      this.lines.push(
        `${value.of[backend]} ${this.#name(value)} = ${bare(zeroOf(value.of, backend))};`,
      );
    }
    this.#write(body, "");
  }

  code(value: ShaderValue): string {
    return this.#codes.get(value) ?? this.#spell(value);
  }

  #spell({ spell, operands }: ShaderValue): string {
    return spell(this.backend, operands.map((operand) => this.code(operand)));
  }

  #name(value: ShaderValue): string {
    const name = `_${++this.#variables}`;
    this.#codes.set(value, name);
    return name;
  }

  /** Without recursion, since an unrolled loop makes a chain of any length. */
  #read(first: ShaderValue, where: Block): void {
    const queue: [ShaderValue, Block][] = [[first, where]];
    for (const [value, block] of queue) {
      if (!value.block) continue;
      const readers = this.#readers.get(value);
      if (readers) readers.push(block);
      else {
        this.#readers.set(value, [block]);
        for (const operand of value.operands) queue.push([operand, value.block]);
      }
    }
  }

  #survey(block: Block): void {
    for (const statement of block.statements) {
      if (statement.is === "assign") {
        this.#read(statement.target, block);
        this.#read(statement.value, block);
      } else if (statement.is === "if") {
        this.#read(statement.condition, block);
        for (const arm of liveArms(statement)) this.#survey(arm);
      } else if (statement.is === "loop") this.#survey(statement.body);
    }
  }

  #define(value: ShaderValue): string | undefined {
    const readers = this.#readers.get(value);
    if (!readers) return undefined;
    const code = this.#spell(value);
    if (value.outlivesBlock) return `${this.code(value)} = ${bare(code)};`;
    const canMove = ![value, ...value.operands].some(({ isMutated }) => isMutated);
    if (
      canMove && readers.length === 1 && readers[0] === value.block && code.length <= LONGEST_INLINE
    ) {
      return void this.#codes.set(value, code);
    }
    return `${value.of[this.backend]} ${this.#name(value)} = ${bare(code)};`;
  }

  #write(block: Block, indent: string): void {
    const line = (text: string | undefined): void => void (text && this.lines.push(indent + text));
    for (const statement of block.statements) {
      switch (statement.is) {
        case "define":
          line(this.#define(statement.value));
          break;
        case "assign":
          line(
            `${this.code(statement.target)}${statement.mask} = ${
              bare(this.code(statement.value))
            };`,
          );
          break;
        case "if": {
          const [first, second] = liveArms(statement);
          if (!second) {
            this.#write(first, indent);
            break;
          }
          line(`if (${bare(this.code(statement.condition))}) {`);
          this.#write(first, `${indent}  `);
          if (second.statements.length > 0) line("} else {");
          this.#write(second, `${indent}  `);
          line("}");
          break;
        }
        case "loop":
          line("for (;;) {");
          this.#write(statement.body, `${indent}  `);
          line("}");
          break;
        default:
          line(`${statement.is};`);
      }
    }
  }
}

export function block(heading: string, lines: string[], ending = "}"): string {
  return [`${heading} {`, ...lines.map((line) => `  ${line}`), ending].join("\n");
}

/** Joins the parts of a file, with a blank line between those that have anything in them. */
export function file(parts: string[][]): string {
  return `${parts.filter((part) => part.length > 0).map((part) => part.join("\n")).join("\n\n")}\n`;
}
