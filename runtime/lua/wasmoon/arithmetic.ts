/**
 * Edits the interpreter in wasmoon's binary, so that `*` and `%` give LuaJIT's results, where every
 * number is a float. Hashes, seeded generators and `i % #list` of an empty list all depend on that.
 */

import { concatenate } from "../../common/bytes.ts";
import { access, type Code, constant, I32, Op, unsigned } from "./encoding.ts";
import { SLOT_TAG, TAG_FLOAT, TAG_INTEGER } from "./layout.ts";

const CODE_SECTION = 10;
/** Where `luaV_execute` is among the function bodies. */
const INTERPRETER = 548;

// The interpreter's locals, and the functions that it calls.
const RIGHT_TAG = 5, RIGHT_SLOT = 8, RESULT = 20, DIVISOR = 21, LEFT_INTEGER = 23, FMOD = 591;

const get = (local: number): Code => [Op.get, local];
const rightInteger = [...get(RIGHT_SLOT), Op.loadI64, 3, 0];
const largestExact = [Op.constF64, ...new Uint8Array(Float64Array.of(2 ** 53).buffer)];

// deno-fmt-ignore
const integerProduct = [
  ...rightInteger, ...get(LEFT_INTEGER), Op.multiplyI64, Op.bitsToF64, Op.set, RESULT,
  ...constant(TAG_INTEGER),
];
// deno-fmt-ignore
const toFloatsUnlessInteger = [
  ...get(RIGHT_SLOT), ...access(Op.loadByte, SLOT_TAG), Op.tee, RIGHT_TAG,
  ...constant(TAG_INTEGER), Op.unequalI32, Op.breakIf, 1,
];
const integerRemainder = [Op.block, 0x7e, ...rightInteger, Op.tee, 24];

// deno-fmt-ignore
const EDITS: { find: Code; put: Code }[] = [
  // A product that a float could not hold exactly is rounded, and does not wrap.
  {
    find: integerProduct,
    put: [
      ...rightInteger, Op.fromI64, ...get(LEFT_INTEGER), Op.fromI64, Op.multiply, Op.tee, RESULT,
      Op.abs, ...largestExact, Op.greater,
      Op.if, I32, ...constant(TAG_FLOAT), Op.else, ...integerProduct, Op.end,
    ],
  },
  // A divisor of zero takes the way of floats, which gives NaN. Floor division looks the same here.
  {
    find: [...toFloatsUnlessInteger, ...integerRemainder],
    put: [...toFloatsUnlessInteger, ...rightInteger, Op.isZeroI64, Op.breakIf, 1, ...integerRemainder],
  },
  // a - floor(a / b) * b, which also takes less time than C's exact remainder.
  {
    find: [Op.tee, DIVISOR, Op.call, ...unsigned(FMOD)],
    put: [
      Op.set, DIVISOR, Op.tee, RESULT, ...get(RESULT), ...get(DIVISOR), Op.divide, Op.floor,
      ...get(DIVISOR), Op.multiply, Op.subtract,
    ],
  },
];

/** Where a size is written, and the bytes that it measures. */
interface Sized {
  at: number;
  start: number;
  end: number;
}

function sizedAt(binary: Uint8Array, at: number): Sized {
  let size = 0, start = at;
  do size |= (binary[start] & 0x7f) << 7 * (start - at); while (binary[start++] & 0x80);
  return { at, start, end: start + size };
}

function replaceAll(code: Uint8Array, { find, put }: { find: Code; put: Code }): Uint8Array {
  const parts: ArrayLike<number>[] = [];
  let from = 0;
  for (let at = code.indexOf(find[0]); at >= 0; at = code.indexOf(find[0], at + 1)) {
    if (code[at + 1] !== find[1] || !find.every((byte, i) => code[at + i] === byte)) continue;
    parts.push(code.subarray(from, at), put);
    from = at + find.length;
  }
  if (from === 0) {
    throw new Error("This build of wasmoon does not calculate as the pinned one does");
  }
  return concatenate([...parts, code.subarray(from)]);
}

export function withFloatArithmetic(binary: Uint8Array): Uint8Array<ArrayBuffer> {
  let section = sizedAt(binary, 9);
  while (binary[section.at - 1] !== CODE_SECTION) section = sizedAt(binary, section.end + 1);
  let body = sizedAt(binary, sizedAt(binary, section.start).start);
  for (let i = 0; i < INTERPRETER; i++) body = sizedAt(binary, body.end);

  const code = EDITS.reduce(replaceAll, binary.subarray(body.start, body.end));
  const bodies = concatenate([
    binary.subarray(section.start, body.at),
    unsigned(code.length),
    code,
    binary.subarray(body.end, section.end),
  ]);
  const [before, after] = [binary.subarray(0, section.at), binary.subarray(section.end)];
  return concatenate([before, unsigned(bodies.length), bodies, after]);
}
