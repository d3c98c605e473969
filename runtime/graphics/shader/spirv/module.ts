import { check } from "../../../common/error.ts";
import { MAX_SHADER_IDS } from "../../../common/limits.ts";
import type { Stage } from "../interface.ts";
import { Op } from "./codes.ts";
import {
  type Block,
  type Instruction,
  isAccessChain,
  replaceIds,
  type SpirvFunction,
} from "./instruction.ts";

/** The operands of each decoration that something has. */
export type Decorations = Map<number, number[]>;

/** A name and decorations: of an id, or of a struct's member. */
export interface Notes {
  name?: string;
  decorations: Decorations;
  members: Notes[];
}

/** Appends an instruction, and gives its id. */
export type Emit = (op: number, type: number, ...args: number[]) => number;

/** One stage in SPIR-V, in a form that is easy to rewrite. Only what is used gets written out. */
export class Module {
  stage: Stage = "vertex";
  /** The id of the entry point. */
  entry = 0;
  modes: Decorations = new Map();
  capabilities: number[] = [];
  /** The id of the set GLSL.std.450. */
  extendedSet = 0;
  /** Types, constants and variables. */
  globals: Instruction[] = [];
  functions: SpirvFunction[] = [];
  readonly definitions = new Map<number, Instruction>();
  readonly #notes = new Map<number, Notes>();
  readonly #interned = new Map<string, number>();

  constructor(public bound: number) {}

  get(id: number): Instruction {
    const definition = this.definitions.get(id);
    check(definition, "the SPIR-V is damaged");
    return definition;
  }

  notes(id: number, member?: number): Notes {
    let notes = this.#notes.get(id);
    if (!notes) this.#notes.set(id, notes = { decorations: new Map(), members: [] });
    if (member === undefined) return notes;
    return notes.members[member] ??= { decorations: new Map(), members: [] };
  }

  hasNotes(id: number): boolean {
    return this.#notes.has(id);
  }

  /** The first operand of a decoration. */
  decoration(id: number, decoration: number, member?: number): number | undefined {
    return this.notes(id, member).decorations.get(decoration)?.[0];
  }

  nameOf(id: number): string {
    return this.#notes.get(id)?.name ?? "";
  }

  make(op: number, type: number, ...args: number[]): Instruction {
    check(this.bound < MAX_SHADER_IDS, "the code is too large; does it copy a very long array?");
    const instruction = { op, type, id: this.bound++, args };
    this.definitions.set(instruction.id, instruction);
    return instruction;
  }

  addGlobal(instruction: Instruction): number {
    this.globals.push(instruction);
    this.definitions.set(instruction.id, instruction);
    const { op, type, args, id } = instruction;
    // Arrays and structs that look alike may differ in their decorations.
    const distinct = op >= Op.TypeArray && op <= Op.TypeStruct;
    if (!distinct && op <= Op.ConstantNull) this.#interned.set(`${op} ${type} ${args}`, id);
    return id;
  }

  /** The id of a type or a constant, which is made if it is new. */
  intern(op: number, type: number, ...args: number[]): number {
    return this.#interned.get(`${op} ${type} ${args}`) ??
      this.addGlobal(this.make(op, type, ...args));
  }

  get uintType(): number {
    return this.intern(Op.TypeInt, 0, 32, 0);
  }

  get intType(): number {
    return this.intern(Op.TypeInt, 0, 32, 1);
  }

  get floatType(): number {
    return this.intern(Op.TypeFloat, 0, 32);
  }

  vectorType(scalar: number, size: number): number {
    return size === 1 ? scalar : this.intern(Op.TypeVector, 0, scalar, size);
  }

  pointerType(storage: number, type: number): number {
    return this.intern(Op.TypePointer, 0, storage, type);
  }

  /** The scalar type of a scalar or a vector, and how many it holds. */
  componentsOf(type: number): [scalar: number, size: number] {
    const { op, args } = this.get(type);
    return op === Op.TypeVector ? [args[0], args[1]] : [type, 1];
  }

  /** The types of the columns, elements or members of a composite that is not a vector. */
  partsOf(type: number): number[] | undefined {
    const { op, args } = this.get(type);
    if (op === Op.TypeStruct) return args;
    if (op === Op.TypeMatrix) return Array(args[1]).fill(args[0]);
    if (op !== Op.TypeArray) return undefined;
    const length = this.valueOf(args[1])!;
    check(length < MAX_SHADER_IDS, "the code is too large; does it copy a very long array?");
    return Array(length).fill(args[0]);
  }

  uint(value: number): number {
    return this.intern(Op.Constant, this.uintType, value >>> 0);
  }

  /** A scalar or a vector of this type, with the value in each component. */
  constant(type: number, value: number): number {
    const [scalar, size] = this.componentsOf(type);
    const id = this.intern(Op.Constant, scalar, this.bitsOf(scalar, value));
    return size === 1 ? id : this.intern(Op.ConstantComposite, type, ...Array(size).fill(id));
  }

  bitsOf(scalar: number, value: number): number {
    if (this.get(scalar).op !== Op.TypeFloat) return value >>> 0;
    return new Uint32Array(Float32Array.of(value).buffer)[0];
  }

  /** The bits of a scalar constant. */
  valueOf(id: number): number | undefined {
    const { op, args } = this.get(id);
    if (op === Op.ConstantTrue || op === Op.ConstantFalse) return Number(op === Op.ConstantTrue);
    return op === Op.Constant ? args[0] : undefined;
  }

  addVariable(storage: number, type: number, name: string): number {
    const id = this.addGlobal(this.make(Op.Variable, this.pointerType(storage, type), storage));
    this.notes(id).name = name;
    return id;
  }

  variables(...storages: number[]): Instruction[] {
    return this.globals.filter(({ op, args }) => op === Op.Variable && storages.includes(args[0]));
  }

  /** The type that a variable or a pointer points to. */
  pointee(id: number): number {
    return this.get(this.get(id).type).args[1];
  }

  /** The variable that a pointer leads into. */
  rootOf(pointer: number): number {
    const definition = this.get(pointer);
    return isAccessChain(definition) ? this.rootOf(definition.args[0]) : pointer;
  }

  /** Every instruction of every function. */
  code(): Instruction[] {
    return this.functions.reduce<Instruction[]>((all, { blocks }) => all.concat(...blocks), []);
  }

  /**
   * Visits the code. What `visit` emits goes before the instruction, which it may change in place.
   * If it returns an id, that stands for the instruction from then on; 0 simply removes it.
   */
  rewrite(visit: (instruction: Instruction, emit: Emit) => number | void): void {
    const replacements = new Map<number, number>();
    for (const { blocks } of this.functions) {
      blocks.forEach((block, i) => {
        const output: Block = blocks[i] = [];
        const emit = this.emitter(output);
        for (const instruction of block) {
          if (replacements.size > 0) replaceIds(instruction, replacements);
          const result = visit(instruction, emit);
          if (result === undefined) output.push(instruction);
          else if (result !== 0) replacements.set(instruction.id, result);
        }
      });
    }
    // Only these can name a result that comes later.
    for (const phi of this.code()) if (phi.op === Op.Phi) replaceIds(phi, replacements);
  }

  /** Instructions emitted with a type of 0 have no result. */
  emitter(block: Block): Emit {
    return (op, type, ...args) => {
      block.push(type ? this.make(op, type, ...args) : { op, type, id: 0, args });
      return block[block.length - 1].id;
    };
  }

  /** Copies of blocks, with new ids, which are added to `replacements`. */
  copy(blocks: Block[], replacements: Map<number, number>): Block[] {
    const copies = blocks.map((block) =>
      block.map((original) => {
        if (!original.id) return { ...original };
        const copy = this.make(original.op, original.type);
        copy.args = original.args;
        this.notes(copy.id).name = this.notes(original.id).name;
        replacements.set(original.id, copy.id);
        return copy;
      })
    );
    for (const instruction of copies.flat()) replaceIds(instruction, replacements);
    return copies;
  }
}
