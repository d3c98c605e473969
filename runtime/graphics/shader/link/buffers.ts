/** Binds uniform and storage blocks, and merges the loose uniforms of all stages into one. */

import { alignUp } from "../../../common/bytes.ts";
import { check } from "../../../common/error.ts";
import { DATA_TYPES, extentOf, type Field, haveSameType, sizeOf } from "../../buffer/format.ts";
import type { Resource } from "../interface.ts";
import { fieldsOfStruct, isNatural, naturalLayout } from "../spirv/block_layout.ts";
import { Decoration, Op, Storage } from "../spirv/codes.ts";
import type { Module } from "../spirv/module.ts";
import { addStorageWords, addUniformWords, lowerBlocks } from "../spirv/raw_access.ts";
import { bind, type Use, type Variable } from "./variables.ts";

/** What every GPU allows. Many drivers take more under LÖVR, so a larger block becomes storage. */
const LARGEST_UNIFORM = 65536;

/** `declarations` are the same block in each stage that has it. */
export function bindBuffer(
  declarations: Variable[],
  uses: Set<Use>,
  group: number,
  entry: GPUBindGroupLayoutEntry,
  alwaysLower: boolean,
): Pick<Resource, "alias" | "format"> {
  const declaredUniform = declarations[0].kind === "uniformBuffer";
  const oversized = declaredUniform &&
    declarations.some(({ module, type }) =>
      extentOf(fieldsOfStruct(module, type)) > LARGEST_UNIFORM
    );
  const uniform = declaredUniform && !oversized;
  const readOnly = !uniform && !uses.has("write");
  let minBindingSize = 0;
  let format: Field | undefined;
  for (const { module, id, type } of declarations) {
    const fields = fieldsOfStruct(module, type);
    const stride = extentOf(fields);
    if (stride > (format?.stride ?? 0)) format = { type: fields, offset: 0, length: 0, stride };

    // WGSL's atomics are types of their own, which cannot be copied or be in a vector.
    const awkward = uses.has("atomic") && uses.has("composite") &&
      !(uses.has("signedAtomic") && uses.has("unsignedAtomic"));
    let [bound, size] = [id, naturalLayout(module, type).size];
    if (alwaysLower || oversized || awkward || !isNatural(module, type, uniform)) {
      const word = uses.has("signedAtomic") ? module.intType : module.uintType;
      const array = uniform ? addUniformWords(module, stride) : addStorageWords(module, word);
      lowerBlocks(module, new Map([[id, { array }]]));
      [bound, size] = [array.variable, declaredUniform ? alignUp(stride, 16) : 4];
    }
    for (const { decorations } of module.notes(type).members.flat()) {
      decorations.delete(Decoration.NonWritable);
      decorations.delete(Decoration.NonReadable);
    }
    bind(module, bound, group, entry.binding, ...readOnly ? [Decoration.NonWritable] : []);
    minBindingSize = Math.max(minBindingSize, size);
  }
  entry.buffer = {
    type: uniform ? "uniform" : readOnly ? "read-only-storage" : "storage",
    minBindingSize,
  };
  const alias = declarations.map(({ module, id }) => module.nameOf(id)).find(Boolean);
  return { alias, format };
}

export function bindUniforms(
  blocks: Variable[],
  group: number,
): { uniforms: Field[]; uniformSize: number } {
  const merged = new Map<string | undefined, Field>();
  let end = 0;
  const offsets = blocks.map(({ module, type }) =>
    fieldsOfStruct(module, type).map((field) => {
      const known = merged.get(field.name);
      check(
        !known || haveSameType(known, field),
        `the uniform '${field.name}' is declared twice, with different types`,
      );
      if (known) return known.offset;
      const isPlain = typeof field.type === "string" && field.length === 0 && !field.matrix;
      field.offset = alignUp(end, isPlain ? DATA_TYPES[field.type as "f32"].align : 16);
      end = field.offset + sizeOf(field);
      merged.set(field.name, field);
      return field.offset;
    })
  );
  const uniformSize = alignUp(end, 16);
  for (const module of new Set(blocks.map((block) => block.module))) {
    const array = addUniformWords(module, uniformSize);
    bind(module, array.variable, group, 0);
    const own = blocks.flatMap((block, i) =>
      block.module === module ? [[block.id, { array, offsets: offsets[i] }] as const] : []
    );
    lowerBlocks(module, new Map(own));
  }
  return { uniforms: [...merged.values()], uniformSize };
}

/**
 * Types from a lowered block may live on as those of plain values. naga would refuse their
 * layouts, and every layout that remains is the one that it assumes anyway.
 */
export function forgetLoweredLayouts(module: Module): void {
  const native = new Set<number>();
  const used = new Set(module.code().flatMap(({ args }) => args[0]));
  for (const { id } of module.variables(Storage.Uniform, Storage.StorageBuffer)) {
    if (used.has(id)) native.add(module.pointee(id));
  }
  for (const type of native) {
    const { op, args } = module.get(type);
    if (op === Op.TypeStruct) args.forEach((part) => native.add(part));
    if (op === Op.TypeArray || op === Op.TypeRuntimeArray) native.add(args[0]);
  }
  for (const { id, op } of module.globals) {
    if ((op !== Op.TypeStruct && op !== Op.TypeArray) || native.has(id)) continue;
    const notes = module.notes(id);
    notes.decorations.delete(Decoration.ArrayStride);
    for (const { decorations } of notes.members.flat()) {
      if (decorations.has(Decoration.Offset)) decorations.clear();
    }
  }
}
