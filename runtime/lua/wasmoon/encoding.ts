/** As much of WebAssembly's binary format as the shortcuts and `arithmetic.ts` need. */

export type Code = number[];

export const I32 = 0x7f;
export const F64 = 0x7c;

// deno-fmt-ignore
export const Op = {
  block: 0x02, if: 0x04, else: 0x05, end: 0x0b, breakIf: 0x0d, return: 0x0f, call: 0x10, select: 0x1b,
  get: 0x20, set: 0x21, tee: 0x22, getGlobal: 0x23,
  loadI32: 0x28, loadI64: 0x29, loadF32: 0x2a, loadF64: 0x2b, loadByte: 0x2d,
  storeI32: 0x36, storeF32: 0x38, storeF64: 0x39, storeByte: 0x3a,
  constI32: 0x41, constF64: 0x44,
  equalI32: 0x46, unequalI32: 0x47, equal: 0x61, greater: 0x64, addI32: 0x6a, andI32: 0x71,
  isZeroI64: 0x50, multiplyI64: 0x7e, abs: 0x99, floor: 0x9c,
  negate: 0x9a, sqrt: 0x9f, add: 0xa0, subtract: 0xa1, multiply: 0xa2, divide: 0xa3,
  toF32: 0xb6, fromI64: 0xb9, fromF32: 0xbb, bitsToF64: 0xbf,
  noResult: 0x40,
} as const;

export function unsigned(value: number): Code {
  return value < 0x80 ? [value] : [value & 0x7f | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): Code {
  return value >= -0x40 && value < 0x40
    ? [value & 0x7f]
    : [value & 0x7f | 0x80, ...signed(value >> 7)];
}

export function constant(value: number): Code {
  return [Op.constI32, ...signed(value)];
}

/** A load or a store, at an offset from the address on the stack. */
export function access(op: number, offset: number): Code {
  return [op, 0, ...unsigned(offset)];
}

function list(items: Code[]): Code {
  return unsigned(items.length).concat(...items);
}

function sized(code: Code): Code {
  return unsigned(code.length).concat(code);
}

function text(ascii: string): Code {
  return sized([...ascii].map((character) => character.charCodeAt(0)));
}

export interface Signature {
  parameters: Code;
  result: number;
}

export interface FunctionBody {
  /** How many locals of each type follow the one parameter. */
  integers: number;
  floats: number;
  code: Code;
}

/**
 * A module that imports `host.memory`, these functions and these integers, each numbered from 0.
 * It exports each body under its position, as a function from an integer to an integer.
 */
export function encodeModule(
  imports: Record<string, Signature>,
  bodies: FunctionBody[],
  integers: string[] = [],
): Uint8Array<ArrayBuffer> {
  const signatures = [...Object.values(imports), { parameters: [I32], result: I32 }];
  const count = signatures.length - 1;
  const section = (id: number, items: Code[]): Code => [id].concat(sized(list(items)));
  return new Uint8Array([0, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
    section(1, signatures.map(({ parameters, result }) => [0x60, ...sized(parameters), 1, result])),
    section(2, [
      [...text("host"), ...text("memory"), 2, 0, 0],
      ...Object.keys(imports).map((name, i) => [...text("host"), ...text(name), 0, i]),
      ...integers.map((name) => [...text("host"), ...text(name), 3, I32, 0]),
    ]),
    section(3, bodies.map(() => [count])),
    section(7, bodies.map((_, i) => [...text(String(i)), 0, ...unsigned(count + i)])),
    section(
      10,
      bodies.map(({ integers, floats, code }) =>
        sized([2, ...unsigned(integers), I32, ...unsigned(floats), F64].concat(code, Op.end))
      ),
    ),
  ));
}
