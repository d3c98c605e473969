/**
 * WGSL passes only scalars and vectors between stages. So each input and output becomes a private
 * variable, and a new entry point copies its parts in and out.
 */

import { FIRST_AUTOMATIC_LOCATION } from "../glsl/declarations.ts";
import { ENTRY_POINT, type NumberKind } from "../interface.ts";
import { BuiltIn, Decoration, Op, Storage } from "./codes.ts";
import { type Block, idsIn, isAccessChain } from "./instruction.ts";
import type { Decorations, Emit, Module } from "./module.ts";

/** A scalar or a vector within an input or an output. */
export interface Varying {
  variable: number;
  /** The name of the variable, or of its block. */
  name: string;
  /** The indices that lead to it. */
  path: number[];
  /** How many others of its variable come before it. */
  part: number;
  type: number;
  kind: NumberKind;
  size: number;
  /** Only where the code gives one. */
  location?: number;
  component: number;
  /** The decorations that say how it is interpolated. */
  interpolation: number[];
  used: boolean;
}

const INTERPOLATIONS = [
  Decoration.Flat,
  Decoration.NoPerspective,
  Decoration.Centroid,
  Decoration.Sample,
];

export function varyingsOf(module: Module, storage: number): Varying[] {
  const used = new Set(module.code().flatMap(idsIn));
  return module.variables(storage).flatMap(({ id }) => {
    const root = module.pointee(id);
    const isBuiltIn = (module.decoration(id, Decoration.BuiltIn) ??
      module.notes(root).members[0]?.decorations.get(Decoration.BuiltIn)) !== undefined;
    if (isBuiltIn) return [];
    const name = module.nameOf(module.notes(root).decorations.has(Decoration.Block) ? root : id);
    const found: Varying[] = [];
    let next = module.decoration(id, Decoration.Location) ?? Infinity;
    const visit = (type: number, path: number[], decorations: Decorations): void => {
      const parts = module.partsOf(type);
      parts?.forEach((part, i) => {
        const own = module.notes(type).members[i]?.decorations ?? new Map();
        next = own.get(Decoration.Location)?.[0] ?? next;
        visit(part, [...path, i], new Map([...decorations, ...own]));
      });
      if (parts) return;
      const [scalar, size] = module.componentsOf(type);
      const location = next++;
      found.push({
        variable: id,
        name,
        path,
        part: found.length,
        type,
        kind: kindOf(module, scalar),
        size,
        location: location < FIRST_AUTOMATIC_LOCATION ? location : undefined,
        component: decorations.get(Decoration.Component)?.[0] ?? 0,
        interpolation: INTERPOLATIONS.filter((decoration) => decorations.has(decoration)),
        used: used.has(id),
      });
    };
    visit(root, [], module.notes(id).decorations);
    return found;
  });
}

export function kindOf(module: Module, scalar: number): NumberKind {
  const { op, args } = module.get(scalar);
  return op === Op.TypeFloat ? "float" : args[1] ? "sint" : "uint";
}

/** Builds the new entry point: call `read` for inputs, then `write` for outputs, then `finish`. */
export class EntryPoint {
  readonly #before: Block = [];
  readonly #after: Block = [];

  constructor(private readonly module: Module, private readonly varyings: Varying[]) {}

  /** Fills a varying from a location that supplies numbers of the given kind. */
  read(varying: Varying, location: number, supplied: NumberKind | "sn10x3" = varying.kind): void {
    const { module } = this;
    const emit = module.emitter(this.#before);
    const packed = supplied === "sn10x3";
    const kind = packed ? "float" : supplied;
    const type = packed ? module.uintType : this.#typeOf(kind, varying.size);
    const input = this.#declare(Storage.Input, type, location, varying.interpolation);
    let value = emit(Op.Load, type, input);
    if (packed) value = this.#resize(emit, this.#unpack(emit, value), varying.size);
    if (kind !== varying.kind) value = emit(conversion(kind, varying.kind), varying.type, value);
    emit(Op.Store, 0, this.#pointerTo(emit, varying), value);
  }

  /** Sends a varying to a location, cut or padded to a size. */
  write(varying: Varying, location: number, size: number, interpolation: number[] = []): void {
    const emit = this.module.emitter(this.#after);
    const type = this.#typeOf(varying.kind, size);
    const output = this.#declare(Storage.Output, type, location, interpolation);
    const value = emit(Op.Load, varying.type, this.#pointerTo(emit, varying));
    emit(Op.Store, 0, output, this.#resize(emit, value, size));
  }

  finish(): void {
    const { module } = this;
    const variables = [...this.varyings.map(({ variable }) => variable), ...this.#sampleMasks()];
    this.#makePrivate(new Set(variables));
    const inner = module.get(module.entry);
    const head = module.make(Op.Function, inner.type, ...inner.args);
    const call = module.make(Op.FunctionCall, inner.type, inner.id);
    const block = [module.make(Op.Label, 0), ...this.#before, call, ...this.#after];
    module.emitter(block)(Op.Return, 0);
    module.functions.push({ head, parameters: [], blocks: [block] });
    module.notes(inner.id).name = "body";
    module.notes(head.id).name = ENTRY_POINT;
    module.entry = head.id;
  }

  /** GLSL's are arrays of one `int`, and WGSL's plain numbers. */
  #sampleMasks(): number[] {
    const { module } = this;
    const masks = module.variables(Storage.Input, Storage.Output)
      .filter(({ id }) => module.decoration(id, Decoration.BuiltIn) === BuiltIn.SampleMask);
    return masks.map(({ id, args: [storage] }) => {
      const plain = module.addVariable(storage, module.uintType, "sampleMask");
      module.notes(plain).decorations.set(Decoration.BuiltIn, [BuiltIn.SampleMask]);
      const isInput = storage === Storage.Input;
      const emit = module.emitter(isInput ? this.#before : this.#after);
      const element = this.#pointerTo(emit, { variable: id, path: [0], type: module.intType });
      const [from, to] = isInput ? [plain, element] : [element, plain];
      const value = emit(Op.Load, module.pointee(from), from);
      emit(Op.Store, 0, to, emit(Op.Bitcast, module.pointee(to), value));
      return id;
    });
  }

  #makePrivate(variables: Set<number>): void {
    const { module } = this;
    const chains = module.code().filter((instruction) =>
      isAccessChain(instruction) && variables.has(module.rootOf(instruction.id))
    );
    for (const id of variables) {
      module.get(id).args[0] = Storage.Private;
      module.notes(id).decorations.clear();
      // An array's type may also be that of a buffer's member, which needs its stride.
      if (module.get(module.pointee(id)).op !== Op.TypeStruct) continue;
      const type = module.notes(module.pointee(id));
      for (const { decorations } of [type, ...type.members.flat()]) decorations.clear();
    }
    for (const pointer of [...[...variables].map((id) => module.get(id)), ...chains]) {
      pointer.type = module.pointerType(Storage.Private, module.pointee(pointer.id));
    }
  }

  #declare(storage: number, type: number, location: number, interpolation: number[]): number {
    const id = this.module.addVariable(storage, type, `location${location}`);
    const { decorations } = this.module.notes(id);
    decorations.set(Decoration.Location, [location]);
    for (const decoration of interpolation) decorations.set(decoration, []);
    return id;
  }

  #pointerTo(emit: Emit, to: Pick<Varying, "variable" | "path" | "type">): number {
    const { module } = this;
    if (to.path.length === 0) return to.variable;
    const pointer = module.pointerType(Storage.Private, to.type);
    return emit(Op.AccessChain, pointer, to.variable, ...to.path.map((i) => module.uint(i)));
  }

  #typeOf(kind: NumberKind, size: number): number {
    const { floatType: float, intType: sint, uintType: uint } = this.module;
    return this.module.vectorType({ float, sint, uint }[kind], size);
  }

  /** Missing components are 0, but for a fourth, which is 1. */
  #resize(emit: Emit, value: number, size: number): number {
    const { module } = this;
    const [scalar, had] = module.componentsOf(module.get(value).type);
    if (had === size) return value;
    const parts = Array.from({ length: size }, (_, i) => {
      if (i >= had) return module.constant(scalar, Number(i === 3));
      return had === 1 ? value : emit(Op.CompositeExtract, scalar, value, i);
    });
    if (size === 1) return parts[0];
    return emit(Op.CompositeConstruct, module.vectorType(scalar, size), ...parts);
  }

  #unpack(emit: Emit, bits: number): number {
    const { module } = this;
    const { intType, floatType } = module;
    const signed = emit(Op.Bitcast, intType, bits);
    const parts = [0, 10, 20].map((at) => {
      const steps = emit(Op.BitFieldSExtract, intType, signed, module.uint(at), module.uint(10));
      const value = emit(Op.ConvertSToF, floatType, steps);
      return emit(Op.FDiv, floatType, value, module.constant(floatType, 511));
    });
    return emit(Op.CompositeConstruct, module.vectorType(floatType, 3), ...parts);
  }
}

function conversion(from: NumberKind, to: NumberKind): number {
  if (from === "float") return to === "sint" ? Op.ConvertFToS : Op.ConvertFToU;
  if (to === "float") return from === "sint" ? Op.ConvertSToF : Op.ConvertUToF;
  return Op.Bitcast;
}
