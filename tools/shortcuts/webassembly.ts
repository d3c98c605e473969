/**
 * Compiles the catalog into C functions that never leave wasmoon's WebAssembly. Each tries its forms
 * in turn, and hands any other call, every wrong one included, to the general binding.
 */

import { VECTOR_SHAPES, type VectorName } from "../../runtime/lua/vector_cells.ts";
import {
  access,
  type Code,
  constant,
  encodeModule,
  F64,
  type FunctionBody,
  I32,
  Op,
  type Signature,
  unsigned,
} from "../../runtime/lua/wasmoon/encoding.ts";
import * as lua from "../../runtime/lua/wasmoon/layout.ts";
import { type Form, type Parameter, shortcuts } from "./catalog.ts";
import { type Operation, type Term, ZERO } from "./terms.ts";

/** What compiled code can call, in the order that it is numbered. */
const IMPORTS = {
  general: { parameters: [I32], result: I32 },
  newUserdata: { parameters: [I32, I32, I32], result: I32 },
  rawGet: { parameters: [I32, I32], result: I32 },
  sin: { parameters: [F64], result: F64 },
  cos: { parameters: [F64], result: F64 },
} satisfies Record<string, Signature>;

function call(name: keyof typeof IMPORTS): Code {
  return [Op.call, Object.keys(IMPORTS).indexOf(name)];
}

const OPERATIONS: Record<Operation, Code> = {
  add: [Op.add],
  sub: [Op.subtract],
  mul: [Op.multiply],
  div: [Op.divide],
  negate: [Op.negate],
  sqrt: [Op.sqrt],
  sin: call("sin"),
  cos: call("cos"),
  round: [Op.toF32, Op.fromF32],
  ifPositive: [Op.greater, Op.select],
  ifZero: [Op.equal, Op.select],
};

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
  if (typeof parameter.key === "number") {
    const key = evaluate({ literal: parameter.key }, new Map(), []);
    return guard("number", slot).concat(expect([...load(slot), ...key, Op.equal], 1));
  }
  return expect(tagOf(slot), lua.TAG_SHORT_STRING).concat(
    expect(field(Op.loadByte, lua.STRING_BYTES), parameter.key.charCodeAt(0)),
    expect(field(Op.loadByte, lua.STRING_SHORT_LENGTH), 1),
  );
}

function load(slot: number, component?: number): Code {
  if (component !== undefined) {
    const offset = lua.USERDATA_CELLS + FIRST_COMPONENT + 4 * component;
    return pointerIn(slot).concat(access(Op.loadF32, offset), Op.fromF32);
  }
  const asFloat = [...get(FRAME), ...access(Op.loadF64, offsetOf(slot))];
  const asInteger = [...get(FRAME), ...access(Op.loadI64, offsetOf(slot)), Op.fromI64];
  return asFloat.concat(asInteger, tagOf(slot), constant(lua.TAG_FLOAT), Op.equalI32, Op.select);
}

/** Appends code that puts the term in a local, unless it is in one already. */
function evaluate(term: Term, locals: Map<Term, number>, code: Code): Code {
  if ("literal" in term) {
    return [Op.constF64, ...new Uint8Array(Float64Array.of(term.literal).buffer)];
  }
  if (!locals.has(term)) {
    if ("argument" in term) code.push(...load(term.argument + 1, term.component));
    else {
      const [test, ...choices] = term.inputs;
      // A choice has its alternatives below the comparison.
      const inputs = choices.length === 2 ? [...choices, test, ZERO] : term.inputs;
      const values = inputs.flatMap((input) => evaluate(input, locals, code));
      code.push(...values, ...OPERATIONS[term.operation]);
    }
    locals.set(term, FIRST_FLOAT + locals.size);
    code.push(...set(locals.get(term)!));
  }
  return get(locals.get(term)!);
}

function compileForm({ parameters, result, values: terms }: Form, locals: Map<Term, number>): Code {
  const code = [Op.block, Op.noResult, ...expect(get(TOP), slotAddress(parameters.length + 1))];
  parameters.forEach((parameter, i) => code.push(...guard(parameter, i + 1)));
  // All is computed before anything is stored or allocated, which could move the stack.
  const values = terms.map((term) => term && evaluate(term, locals, code));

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

export function webAssemblyShortcuts(): string {
  const entries = Object.entries(shortcuts());
  const bodies = entries.map(([name, forms]) => compileFunction(name, forms));
  return `/** The name of each of the module's exports. */
export const SHORTCUT_NAMES: string[] = ${JSON.stringify(entries.map(([name]) => name))};

export const SHORTCUTS: string = "${encodeModule(IMPORTS, bodies, VECTOR_NAMES).toBase64()}";
`;
}
