import { check } from "../../../common/error.ts";
import { ENTRY_POINT } from "../interface.ts";
import { MAGIC, Op, STAGE_OF_MODEL, Storage } from "./codes.ts";
import { idsIn, type Instruction, type SpirvFunction } from "./instruction.ts";
import { Module } from "./module.ts";

const VERSION_1_3 = 0x00010300;
const DAMAGED = "the SPIR-V is damaged";

const WITHOUT_RESULT = new Set<number>([
  Op.Store,
  Op.CopyMemory,
  Op.ImageWrite,
  Op.ControlBarrier,
  Op.MemoryBarrier,
  Op.AtomicStore,
  Op.LoopMerge,
  Op.SelectionMerge,
  Op.Branch,
  Op.BranchConditional,
  Op.Switch,
  Op.Kill,
  Op.Return,
  Op.ReturnValue,
  Op.Unreachable,
]);

export function parse(words: Uint32Array): Module {
  check(words.length > 5 && words[0] === MAGIC, DAMAGED);
  check(words[1] <= VERSION_1_3, "the SPIR-V is newer than version 1.3");
  const module = new Module(words[3]);
  let current: SpirvFunction | undefined;
  for (let at = 5; at < words.length;) {
    const [op, length] = [words[at] & 0xffff, words[at] >>> 16];
    check(length > 0 && at + length <= words.length, DAMAGED);
    const args: number[] = [];
    for (const end = at++ + length; at < end;) args.push(words[at++]);
    if (op === Op.Line || op === Op.NoLine) continue;
    if (op === Op.FunctionEnd) {
      current = undefined;
    } else if (op === Op.Function) {
      module.functions.push(
        current = { head: define(module, op, args), parameters: [], blocks: [] },
      );
    } else if (current) {
      if (op === Op.Label) current.blocks.push([]);
      (current.blocks.at(-1) ?? current.parameters).push(define(module, op, args));
    } else if (op === Op.Undef || (op >= Op.TypeVoid && op <= Op.Variable)) {
      module.addGlobal(define(module, op, args));
    } else {
      readHeader(module, op, args);
    }
  }
  check(!current && module.functions.some(({ head }) => head.id === module.entry), DAMAGED);
  return module;
}

function define(module: Module, op: number, args: number[]): Instruction {
  if (WITHOUT_RESULT.has(op)) return { op, type: 0, id: 0, args };
  const untyped = op === Op.Label || (op >= Op.TypeVoid && op < Op.ConstantTrue);
  const instruction = { op, type: untyped ? 0 : args.shift()!, id: args.shift()!, args };
  check(instruction.id < module.bound && !module.definitions.has(instruction.id), DAMAGED);
  module.definitions.set(instruction.id, instruction);
  return instruction;
}

function readHeader(module: Module, op: number, [first, second, ...rest]: number[]): void {
  if (op === Op.MemberName || op === Op.MemberDecorate) check(second < 1 << 14, DAMAGED);
  switch (op) {
    case Op.Capability:
      return void module.capabilities.push(first);
    case Op.ExtInstImport:
      if (decodeString([second, ...rest]) === "GLSL.std.450") module.extendedSet = first;
      return;
    case Op.EntryPoint:
      check(first in STAGE_OF_MODEL, "WebGPU has only vertex, fragment and compute stages");
      module.stage = STAGE_OF_MODEL[first];
      module.entry = second;
      return;
    case Op.ExecutionMode:
      return void module.modes.set(second, rest);
    case Op.Name:
      module.notes(first).name = decodeString([second, ...rest]);
      return;
    case Op.MemberName:
      module.notes(first, second).name = decodeString(rest);
      return;
    case Op.Decorate:
      return void module.notes(first).decorations.set(second, rest);
    case Op.MemberDecorate:
      return void module.notes(first, second).decorations.set(rest[0], rest.slice(1));
  }
}

/** Writes the functions, and whichever globals they need. */
export function serialize(module: Module): Uint32Array {
  const words = [MAGIC, VERSION_1_3, 0, module.bound + 1, 0];
  const put = (op: number, ...args: number[]): void => {
    words.push((args.length + 1) << 16 | op, ...args);
  };
  const putInstruction = ({ op, type, id, args }: Instruction): void => {
    words.push((args.length + (type ? 2 : 1) + (id ? 1 : 0)) << 16 | op);
    if (type) words.push(type);
    if (id) words.push(id);
    for (const word of args) words.push(word);
  };

  const code = module.functions.flatMap(({ head, parameters, blocks }) => [
    head,
    ...parameters,
    ...blocks.flat(),
    { op: Op.FunctionEnd, type: 0, id: 0, args: [] },
  ]);
  const globals = globalsUsedBy(module, code);
  const ids = [...globals, ...code].map(({ id }) => id).filter((id) => module.hasNotes(id));
  const varyings = globals.filter(({ op, args }) =>
    op === Op.Variable && (args[0] === Storage.Input || args[0] === Storage.Output)
  );
  const model = Number(Object.entries(STAGE_OF_MODEL).find(([, s]) => s === module.stage)![0]);

  for (const capability of module.capabilities) put(Op.Capability, capability);
  put(Op.ExtInstImport, module.extendedSet || module.bound, ...encodeString("GLSL.std.450"));
  put(Op.MemoryModel, 0, 1);
  const entryName = encodeString(ENTRY_POINT);
  put(Op.EntryPoint, model, module.entry, ...entryName, ...varyings.map(({ id }) => id));
  for (const [mode, args] of module.modes) put(Op.ExecutionMode, module.entry, mode, ...args);
  for (const id of ids) {
    const { name, members } = module.notes(id);
    if (name) put(Op.Name, id, ...encodeString(name));
    members.forEach(({ name }, i) => name && put(Op.MemberName, id, i, ...encodeString(name)));
  }
  for (const id of ids) {
    const { decorations, members } = module.notes(id);
    for (const [decoration, args] of decorations) put(Op.Decorate, id, decoration, ...args);
    members.forEach(({ decorations }, i) => {
      for (const [kind, args] of decorations) put(Op.MemberDecorate, id, i, kind, ...args);
    });
  }
  globals.forEach(putInstruction);
  code.forEach(putInstruction);
  return new Uint32Array(words);
}

/** Each comes after those that it refers to. */
function globalsUsedBy(module: Module, code: Instruction[]): Instruction[] {
  const unvisited = new Map(module.globals.map((global) => [global.id, global]));
  const ordered: Instruction[] = [];
  const visit = (user: Instruction): void => {
    visitId(user.type);
    for (const id of idsIn(user)) visitId(id);
  };
  const visitId = (id: number): void => {
    const global = unvisited.get(id);
    if (!global) return;
    unvisited.delete(id);
    visit(global);
    ordered.push(global);
  };
  code.forEach(visit);
  return ordered;
}

// Names are ASCII, as GLSL's are. Any other byte comes through the two unchanged.

function decodeString(words: number[]): string {
  let text = "";
  for (let i = 0; i < 4 * words.length; i++) {
    const byte = words[i >> 2] >>> 8 * (i & 3) & 0xff;
    if (byte === 0) break;
    text += String.fromCharCode(byte);
  }
  return text;
}

function encodeString(text: string): number[] {
  const words = new Array<number>((text.length >> 2) + 1).fill(0);
  for (let i = 0; i < text.length; i++) words[i >> 2] |= (text.charCodeAt(i) & 0xff) << 8 * (i & 3);
  return words;
}
