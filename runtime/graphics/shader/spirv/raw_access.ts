/**
 * WGSL has one memory layout, and GLSL several. A block that WGSL would lay out differently
 * becomes a plain array of words, and each access to it works out its own address.
 */

import { check } from "../../../common/error.ts";
import { matrixStrides } from "./block_layout.ts";
import { Decoration, Op, Storage } from "./codes.ts";
import { type Instruction, isAccessChain, isAtomic } from "./instruction.ts";
import type { Emit, Module, Notes } from "./module.ts";

/** The name of every `WordArray`. */
export const WORDS = "lovr_words";

/** A variable that holds `uvec4`s if it is a uniform buffer, and single words if not. */
export interface WordArray {
  variable: number;
  storage: number;
  /** The integer type of a word. */
  word: number;
}

/** A block that is to be read from an array, and where each of its members is if they have moved. */
export interface RawBlock {
  array: WordArray;
  offsets?: number[];
}

interface Address extends RawBlock {
  type: number;
  /** The bytes known now. */
  offset: number;
  /** The id of a number of words to add at run time, or 0. */
  words: number;
  /** Whether `words` is always a multiple of four. */
  aligned: boolean;
  /** The struct member that this is in, which holds the strides of matrices. */
  member?: Notes;
  /** The bytes between a vector's components. */
  spacing: number;
}

export function addUniformWords(module: Module, size: number): WordArray {
  const word = module.uintType;
  const vectors = module.uint(Math.ceil(size / 16));
  const array = module.intern(Op.TypeArray, 0, module.vectorType(word, 4), vectors);
  return addBlock(module, Storage.Uniform, word, array, 16);
}

export function addStorageWords(module: Module, word: number): WordArray {
  const array = module.intern(Op.TypeRuntimeArray, 0, word);
  return addBlock(module, Storage.StorageBuffer, word, array, 4);
}

function addBlock(
  module: Module,
  storage: number,
  word: number,
  array: number,
  stride: number,
): WordArray {
  const struct = module.intern(Op.TypeStruct, 0, array);
  module.notes(array).decorations.set(Decoration.ArrayStride, [stride]);
  module.notes(struct).decorations.set(Decoration.Block, []);
  module.notes(struct, 0).decorations.set(Decoration.Offset, [0]);
  return { variable: module.addVariable(storage, struct, WORDS), storage, word };
}

/** Redirects every access to these variables. */
export function lowerBlocks(module: Module, blocks: Map<number, RawBlock>): void {
  const addresses = new Map<number, Address>();
  for (const [id, block] of blocks) {
    const type = module.pointee(id);
    addresses.set(id, { ...block, type, offset: 0, words: 0, aligned: true, spacing: 4 });
  }
  module.rewrite((instruction, emit) => {
    const [pointer, ...rest] = instruction.args;
    const address = addresses.get(pointer);
    if (!address) return;
    const access = new Access(module, emit);
    if (isAccessChain(instruction)) {
      addresses.set(instruction.id, rest.reduce((at, index) => access.step(at, index), address));
      return 0;
    }
    if (isAtomic(instruction)) return access.atomic(address, instruction);
    if (instruction.op === Op.Load) return access.load(address);
    if (instruction.op === Op.ArrayLength) return access.length(address, rest[0]);
    if (instruction.op !== Op.Store) return;
    access.store(address, rest[0]);
    return 0;
  });
}

class Access {
  constructor(private readonly module: Module, private readonly emit: Emit) {}

  /** Goes one level into a composite. */
  step(from: Address, index: number): Address {
    const { module } = this;
    const { op, args } = module.get(from.type);
    const known = module.valueOf(index);
    const to: Address = { ...from, type: args[0], offsets: undefined };
    if (op === Op.TypeStruct) {
      const offset = from.offsets?.[known!] ??
        module.decoration(from.type, Decoration.Offset, known)!;
      const member = module.notes(from.type, known);
      return { ...to, type: args[known!], offset: from.offset + offset, member };
    }
    let stride = module.decoration(from.type, Decoration.ArrayStride) ?? from.spacing;
    if (op === Op.TypeMatrix) [stride, to.spacing] = matrixStrides(from.member!);
    if (known !== undefined) return { ...to, offset: from.offset + known * stride };
    const words = this.#uint(Op.IMul, this.#cast(module.uintType, index), stride / 4);
    to.words = from.words ? this.emit(Op.IAdd, module.uintType, from.words, words) : words;
    return { ...to, aligned: from.aligned && stride % 16 === 0 };
  }

  load(at: Address): number {
    const { module, emit } = this;
    const parts = this.#partsOf(at);
    if (parts) return emit(Op.CompositeConstruct, at.type, ...parts.map((part) => this.load(part)));
    const type = module.vectorType(at.array.word, module.componentsOf(at.type)[1]);
    return this.#cast(at.type, emit(Op.Load, type, this.#pointer(at, type)));
  }

  store(at: Address, value: number): void {
    const parts = this.#partsOf(at);
    parts?.forEach((part, i) =>
      this.store(part, this.emit(Op.CompositeExtract, part.type, value, i))
    );
    if (!parts) this.emit(Op.Store, 0, this.#pointer(at), this.#cast(at.array.word, value));
  }

  atomic(at: Address, { op, type, args }: Instruction): number {
    const { word } = at.array;
    // The scopes and semantics among the operands are constants, which must stay so.
    const operands = args.slice(1).map((id) => {
      const value = this.module.valueOf(id);
      return value === undefined ? this.#cast(word, id) : this.module.constant(word, value);
    });
    const result = this.emit(op, type && word, this.#pointer(at), ...operands);
    return type && this.#cast(type, result);
  }

  length(block: Address, member: number): number {
    const { module } = this;
    const array = this.step(block, module.uint(member));
    const stride = module.decoration(array.type, Decoration.ArrayStride)!;
    const words = this.emit(Op.ArrayLength, module.uintType, block.array.variable, 0);
    return this.#uint(Op.UDiv, this.#uint(Op.ISub, words, array.offset / 4), stride / 4);
  }

  /** The parts to go through, or nothing for what one instruction can move. */
  #partsOf(at: Address): Address[] | undefined {
    const { module } = this;
    check(module.get(at.type).op !== Op.TypeRuntimeArray, "an unsized array cannot be copied");
    const size = module.partsOf(at.type)?.length ?? module.componentsOf(at.type)[1];
    const { op } = module.get(at.type);
    const isWhole = op === Op.TypeVector && size === 4 && at.array.storage === Storage.Uniform &&
      at.aligned && at.offset % 16 === 0 && at.spacing === 4;
    if (isWhole || op === Op.TypeInt || op === Op.TypeFloat) return undefined;
    return Array.from({ length: size }, (_, i) => this.step(at, module.uint(i)));
  }

  #pointer({ array, offset, words, aligned }: Address, type = array.word): number {
    const { module } = this;
    const index = words ? this.#uint(Op.IAdd, words, offset / 4) : module.uint(offset / 4);
    let path = [index];
    if (array.storage === Storage.Uniform) {
      path = [words ? this.#uint(Op.ShiftRightLogical, index, 2) : module.uint(offset >> 4)];
      if (type === array.word) {
        path.push(aligned ? module.uint(offset / 4 % 4) : this.#uint(Op.BitwiseAnd, index, 3));
      }
    }
    const pointerType = module.pointerType(array.storage, type);
    return this.emit(Op.AccessChain, pointerType, array.variable, module.uint(0), ...path);
  }

  #uint(op: number, id: number, constant: number): number {
    return this.emit(op, this.module.uintType, id, this.module.uint(constant));
  }

  #cast(type: number, id: number): number {
    return this.module.get(id).type === type ? id : this.emit(Op.Bitcast, type, id);
  }
}
