/**
 * Compiles the catalog into C functions that never leave WebAssembly, since crossing to JavaScript
 * costs more than a vector's arithmetic. Each tries its forms in turn, and hands any other call,
 * every wrong one included, to the general binding.
 */

import { VECTOR_SHAPES, type VectorName } from "../../vector_cells.ts";
import * as lua from "../layout.ts";
import { type Form, type Parameter, shortcuts } from "./catalog.ts";
import {
  access,
  type Code,
  constant,
  encodeModule,
  type FunctionBody,
  Op,
  unsigned,
} from "./encoding.ts";
import { call, IMPORTS, type Term } from "./terms.ts";

/** A function's integer locals. `FRAME` is the address of the slot before the first argument. */
const [THREAD, FRAME, TOP, CELLS, FIRST_FLOAT] = [0, 1, 2, 3, 4];

const FIRST_COMPONENT = 4;

const get = (local: number): Code => [Op.get, ...unsigned(local)];
const set = (local: number): Code => [Op.set, ...unsigned(local)];
const offsetOf = (slot: number): number => slot * lua.SLOT_SIZE;
const slotAddress = (slot: number): Code => [...get(FRAME), ...constant(offsetOf(slot)), Op.addI32];
const tagOf = (
  slot: number,
): Code => [...get(FRAME), ...access(Op.loadByte, offsetOf(slot) + lua.SLOT_TAG)];
const pointerIn = (slot: number): Code => [...get(FRAME), ...access(Op.loadI32, offsetOf(slot))];

/** The module imports each metatable's address under its type's name. */
const VECTOR_NAMES = Object.keys(VECTOR_SHAPES);
const metatableOf = (type: VectorName): Code => [Op.getGlobal, VECTOR_NAMES.indexOf(type)];

/** Leaves the form unless the code gives the value. */
function expect(code: Code, value: number | Code): Code {
  return code.concat(
    typeof value === "number" ? constant(value) : value,
    Op.unequalI32,
    Op.breakIf,
    0,
  );
}

function setTag(slot: number, tag: number): Code {
  return [...get(FRAME), ...constant(tag), ...access(Op.storeByte, offsetOf(slot) + lua.SLOT_TAG)];
}

function setTop(lastSlot: number): Code {
  return [...get(THREAD), ...slotAddress(lastSlot + 1), ...access(Op.storeI32, lua.THREAD_TOP)];
}

function guard(parameter: Parameter, slot: number): Code {
  if (parameter === "ignored") return [];
  if (parameter === "number") {
    return expect([...tagOf(slot), ...constant(15), Op.andI32], lua.TAG_INTEGER);
  }
  const field = (op: number, offset: number): Code => [...pointerIn(slot), ...access(op, offset)];
  if (typeof parameter === "string") {
    return expect(tagOf(slot), lua.TAG_USERDATA).concat(
      expect(field(Op.loadI32, lua.USERDATA_CELLS), VECTOR_SHAPES[parameter].mark),
    );
  }
  return expect(tagOf(slot), lua.TAG_SHORT_STRING).concat(
    expect(field(Op.loadByte, lua.STRING_BYTES), parameter.letter.charCodeAt(0)),
    expect(field(Op.loadByte, lua.STRING_SHORT_LENGTH), 1),
  );
}

function operand(parameter: Parameter, slot: number): Term[] {
  if (parameter === "ignored" || typeof parameter === "object") return [];
  if (parameter === "number") {
    const asFloat = [...get(FRAME), ...access(Op.loadF64, offsetOf(slot))];
    const asInteger = [...get(FRAME), ...access(Op.loadI64, offsetOf(slot)), Op.fromI64];
    return [{
      inputs: [],
      code: asFloat.concat(asInteger, tagOf(slot), constant(lua.TAG_FLOAT), Op.equalI32, Op.select),
    }];
  }
  return Array.from({ length: VECTOR_SHAPES[parameter].size }, (_, i) => {
    const offset = lua.USERDATA_CELLS + FIRST_COMPONENT + 4 * i;
    return { inputs: [], code: pointerIn(slot).concat(access(Op.loadF32, offset), Op.fromF32) };
  });
}

/** Appends code that puts the term in a local, unless it is in one already. */
function evaluate(term: Term, locals: Map<Term, number>, code: Code): Code {
  if (!locals.has(term)) {
    const inputs = term.inputs.flatMap((input) => evaluate(input, locals, code));
    locals.set(term, FIRST_FLOAT + locals.size);
    code.push(...inputs, ...term.code, ...set(locals.get(term)!));
  }
  return get(locals.get(term)!);
}

function compileForm(
  { parameters, result, compute }: Form,
  locals: Map<Term, number>,
): Code {
  const code = [Op.block, Op.noResult, ...expect(get(TOP), slotAddress(parameters.length + 1))];
  parameters.forEach((parameter, i) => code.push(...guard(parameter, i + 1)));
  const operands = parameters.map((parameter, i) => operand(parameter, i + 1)).filter((
    { length },
  ) => length > 0);
  // All is computed before anything is stored or allocated, which could move the stack.
  const values = compute(...operands).map((term, i) =>
    result === "self" && term === operands[0][i] ? undefined : evaluate(term, locals, code)
  );

  if (result === "numbers") {
    values.forEach((value, i) =>
      code.push(
        ...get(FRAME),
        ...value!,
        ...access(Op.storeF64, offsetOf(i + 1)),
        ...setTag(i + 1, lua.TAG_FLOAT),
      )
    );
    return code.concat(setTop(values.length), constant(values.length), Op.return, Op.end);
  }

  if (result === "self") code.push(...setTop(1), ...pointerIn(1), ...set(CELLS));
  else {
    const { mark, size } = VECTOR_SHAPES[result];
    code.push(
      ...get(THREAD),
      ...constant(FIRST_COMPONENT + 4 * size),
      ...constant(0),
      ...call("newUserdata"),
    );
    code.push(...constant(-lua.USERDATA_CELLS), Op.addI32, ...set(CELLS));
    code.push(
      ...get(CELLS),
      ...metatableOf(result),
      ...access(Op.storeI32, lua.USERDATA_METATABLE),
    );
    code.push(...get(CELLS), ...constant(mark), ...access(Op.storeI32, lua.USERDATA_CELLS));
  }
  values.forEach((value, i) => {
    const offset = lua.USERDATA_CELLS + FIRST_COMPONENT + 4 * i;
    if (value) code.push(...get(CELLS), ...value, Op.toF32, ...access(Op.storeF32, offset));
  });
  return code.concat(constant(1), Op.return, Op.end);
}

/** The start of `__index`: gives what the metatable holds under a name of several letters. */
function findMethod(type: VectorName): Code {
  const put = (slot: number, pointer: Code, tag: number): Code =>
    get(FRAME).concat(pointer, access(Op.storeI32, offsetOf(slot)), setTag(slot, tag));
  const isLetter = pointerIn(2).concat(
    access(Op.loadByte, lua.STRING_SHORT_LENGTH),
    constant(1),
    Op.equalI32,
  );
  return ([Op.block, Op.noResult] as Code).concat(
    expect(get(TOP), slotAddress(3)),
    expect(tagOf(2), lua.TAG_SHORT_STRING),
    expect(isLetter, 0),
    put(3, metatableOf(type), lua.TAG_TABLE),
    put(4, pointerIn(2), lua.TAG_SHORT_STRING),
    setTop(4),
    [...get(THREAD), ...constant(3), ...call("rawGet")],
    [Op.if, Op.noResult, ...constant(1), Op.return, Op.end],
    setTop(2),
    Op.end,
  );
}

function compileFunction(name: string, forms: Form[]): FunctionBody {
  const [type, key] = name.split(".");
  const locals = forms.map(() => new Map<Term, number>());
  const code = get(THREAD).concat(
    access(Op.loadI32, lua.THREAD_CALL),
    access(Op.loadI32, lua.CALL_FUNCTION),
    set(FRAME),
    [...get(THREAD), ...access(Op.loadI32, lua.THREAD_TOP), ...set(TOP)],
    key === "__index" ? findMethod(type as VectorName) : [],
    ...forms.map((form, i) => compileForm(form, locals[i])),
    [...get(THREAD), ...call("general")],
  );
  return {
    integers: FIRST_FLOAT - 1,
    floats: Math.max(0, ...locals.map(({ size }) => size)),
    code,
  };
}

/** The module's bytes, and the name of each of its exports. */
export function compileShortcuts(): { bytes: Uint8Array; names: string[] } {
  const entries = Object.entries(shortcuts());
  const bodies = entries.map(([name, forms]) => compileFunction(name, forms));
  return {
    bytes: encodeModule(IMPORTS, bodies, VECTOR_NAMES),
    names: entries.map(([name]) => name),
  };
}
