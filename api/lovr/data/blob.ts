import {
  bytes,
  type FunctionEntry,
  integer,
  list,
  number,
  type ObjectEntry,
  pointer,
  rest,
  string,
} from "../../schema.ts";

const offset = integer({ default: 0, min: 0, doc: "The first byte to read, counted from 0." });

function reader(summary: string, item = integer()): FunctionEntry {
  return {
    summary,
    arguments: { offset, count: integer({ default: 1, min: 1, doc: "How many numbers to read." }) },
    returns: { values: rest(item, { doc: "The numbers, in the order they are stored." }) },
    related: ["Blob:getString"],
  };
}

function writer(summary: string): FunctionEntry {
  const start = integer({ min: 0, doc: "The first byte to write, counted from 0." });
  const doc = "The numbers. An integer that does not fit wraps around.";
  return {
    summary,
    addition: true,
    variants: [
      { arguments: { offset: start, values: rest(number(), { doc }) } },
      { arguments: { offset: start, values: list(number(), { doc }) } },
    ],
  };
}

export const Blob: ObjectEntry = {
  source: "data/blob.ts",
  summary: "A fixed run of bytes, usually the contents of a file.",
  description:
    "Most functions that load a file also take a Blob. Numbers are read as little-endian, from " +
    "any offset.",
  related: ["lovr.data.newBlob", "lovr.filesystem.newBlob"],
  methods: {
    getName: {
      summary: "Gives the name by which error messages refer to the Blob.",
      returns: { name: string({ doc: "The path it was read from, or the name it was given." }) },
    },
    getSize: {
      summary: "Counts the bytes.",
      returns: { bytes: integer({ doc: "The size in bytes." }) },
    },
    getPointer: {
      summary: "Gives the Blob's own memory, without a copy.",
      notes:
        "In TypeScript, writing to the array changes the Blob. On LuaJIT it is a pointer for `ffi.cast`, " +
        "good for as long as you hold the Blob. The default Lua cannot look inside it.",
      returns: { pointer: pointer({ doc: "A live view of the bytes." }) },
    },
    getString: {
      summary: "Copies some or all of the bytes into a string.",
      arguments: {
        offset,
        size: integer({ optional: true, min: 0, doc: "How many bytes; else all that remain." }),
      },
      returns: { data: bytes({ doc: "The bytes, unchanged." }) },
    },
    getI8: reader("Reads bytes as integers from -128 to 127."),
    getU8: reader("Reads bytes as integers from 0 to 255."),
    getI16: reader("Reads pairs of bytes as integers from -32768 to 32767."),
    getU16: reader("Reads pairs of bytes as integers from 0 to 65535."),
    getI32: reader("Reads signed integers of four bytes each."),
    getU32: reader("Reads unsigned integers of four bytes each."),
    getF32: reader("Reads single-precision floats, of four bytes each.", number()),
    getF64: reader("Reads double-precision floats, of eight bytes each.", number()),
    setI8: writer("Overwrites bytes with signed integers, a byte each."),
    setU8: writer("Overwrites bytes with unsigned integers, a byte each."),
    setI16: writer("Overwrites bytes with signed integers of two bytes each."),
    setU16: writer("Overwrites bytes with unsigned integers of two bytes each."),
    setI32: writer("Overwrites bytes with signed integers of four bytes each."),
    setU32: writer("Overwrites bytes with unsigned integers of four bytes each."),
    setF32: writer("Overwrites bytes with single-precision floats."),
    setF64: writer("Overwrites bytes with double-precision floats."),
  },
};
