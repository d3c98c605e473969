/** Reads the memory layout of uniform and storage blocks. */

import { alignUp } from "../../../common/bytes.ts";
import { check } from "../../../common/error.ts";
import { type DataType, extentOf, type Field, UNSIZED } from "../../buffer/format.ts";
import { Decoration, Op } from "./codes.ts";
import type { Module, Notes } from "./module.ts";

/** A block or a struct, as the fields of a format. */
export function fieldsOfStruct(module: Module, struct: number): Field[] {
  return module.get(struct).args.map((type, i) => {
    const notes = module.notes(struct, i);
    const offset = module.decoration(struct, Decoration.Offset, i) ?? 0;
    return { name: notes.name, ...fieldOf(module, type, notes), offset };
  });
}

/** The bytes between a matrix's columns, and between its rows. */
export function matrixStrides({ decorations }: Notes): [column: number, row: number] {
  const stride = decorations.get(Decoration.MatrixStride)?.[0] ?? 16;
  return decorations.has(Decoration.RowMajor) ? [4, stride] : [stride, 4];
}

function fieldOf(module: Module, type: number, member: Notes): Field {
  const { op, args } = module.get(type);
  if (op === Op.TypeArray || op === Op.TypeRuntimeArray) {
    const element = fieldOf(module, args[0], member);
    return {
      ...element.length === 0 ? element : { type: [element], offset: 0 },
      length: op === Op.TypeArray ? module.valueOf(args[1])! : UNSIZED,
      stride: module.decoration(type, Decoration.ArrayStride)!,
    };
  }
  if (op === Op.TypeStruct) {
    const fields = fieldsOfStruct(module, type);
    return { type: fields, offset: 0, length: 0, stride: extentOf(fields) };
  }
  if (op === Op.TypeMatrix) {
    const [columns, rows] = [args[1], module.componentsOf(args[0])[1]];
    const [columnStride, rowStride] = matrixStrides(member);
    return {
      type: `mat${Math.max(columns, rows)}` as DataType,
      offset: 0,
      length: 0,
      stride: Math.max(columns * columnStride, rows * rowStride),
      matrix: { columns, rows, columnStride, rowStride },
    };
  }
  const [scalar, size] = module.componentsOf(type);
  const { op: kind, args: [bits, signed] } = module.get(scalar);
  check(bits === 32, "a buffer can hold only 32-bit numbers");
  const name = kind === Op.TypeFloat ? "f32" : signed ? "i32" : "u32";
  const dataType = (size === 1 ? name : `${name}x${size}`) as DataType;
  return { type: dataType, offset: 0, length: 0, stride: 4 * size };
}

/** The size and alignment that WGSL gives a type. An unsized array counts as one element. */
export function naturalLayout(module: Module, type: number): { size: number; align: number } {
  const { op, args } = module.get(type);
  if (op === Op.TypeStruct) {
    let [end, widest] = [0, 4];
    for (const { size, align } of args.map((part) => naturalLayout(module, part))) {
      [end, widest] = [alignUp(end, align) + size, Math.max(widest, align)];
    }
    return { size: alignUp(end, widest), align: widest };
  }
  if (op === Op.TypeArray || op === Op.TypeRuntimeArray || op === Op.TypeMatrix) {
    const { size, align } = naturalLayout(module, args[0]);
    const length = op === Op.TypeArray ? module.valueOf(args[1])! : args[1] ?? 1;
    return { size: alignUp(size, align) * length, align };
  }
  const [, components] = module.componentsOf(type);
  return { size: components * 4, align: components === 3 ? 16 : components * 4 };
}

/** Whether WGSL would put every part of a type where the code's own layout has it. */
export function isNatural(module: Module, type: number, uniform: boolean, member?: Notes): boolean {
  const { op, args } = module.get(type);
  const { align } = naturalLayout(module, type);
  if (op === Op.TypeMatrix) return matrixStrides(member!)[0] === align;
  if (op < Op.TypeArray) return true;
  if (uniform && member && align < 16) return false;
  if (op !== Op.TypeStruct) {
    const stride = alignUp(naturalLayout(module, args[0]).size, align);
    return module.decoration(type, Decoration.ArrayStride) === stride &&
      isNatural(module, args[0], uniform, member);
  }
  let end = 0;
  return args.every((part, i) => {
    const layout = naturalLayout(module, part);
    const offset = alignUp(end, layout.align);
    end = offset + layout.size;
    return module.decoration(type, Decoration.Offset, i) === offset &&
      isNatural(module, part, uniform, module.notes(type, i));
  });
}
