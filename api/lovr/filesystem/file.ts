import {
  boolean,
  bytes,
  enumeration,
  integer,
  object,
  type ObjectEntry,
  oneOf,
  string,
} from "../../schema.ts";

export const error = string({ optional: true, doc: "What went wrong, if anything did." });
export const content = oneOf([bytes(), object("Blob")], { doc: "The bytes to write." });
export const succeeded = { success: boolean({ doc: "Whether it worked." }), error };
export const countedBytes = {
  data: bytes({ optional: true, doc: "The bytes read, or nil on failure." }),
  size: oneOf([integer(), string()], { doc: "How many there are, or what went wrong." }),
};

export const File: ObjectEntry = {
  source: "filesystem/file.ts",
  summary: "An open file, to read or write a piece at a time.",
  description: "Writes are not buffered. The file closes when the File is released or collected.",
  related: ["lovr.filesystem.newFile"],
  methods: {
    read: {
      summary: "Reads onwards from the current position.",
      notes: "Near the end it gives fewer bytes than asked for, and at the end an empty string.",
      arguments: {
        bytes: integer({ optional: true, min: 0, doc: "How many; else all that remain." }),
      },
      returns: countedBytes,
      related: ["File:seek", "File:isEOF"],
    },
    write: {
      summary: "Writes at the current position, or at the end if the File was opened to append.",
      arguments: {
        content,
        size: integer({ optional: true, min: 0, doc: "How many of them to write; else all." }),
      },
      returns: succeeded,
    },
    seek: {
      summary: "Moves to where the next read or write starts, which may be past the end.",
      arguments: {
        offset: integer({ min: 0, max: Number.MAX_SAFE_INTEGER, doc: "Bytes from the start." }),
      },
      returns: { success: boolean({ doc: "Always true, since any offset can be reached." }) },
      related: ["File:tell"],
    },
    tell: {
      summary: "Tells where the next read or write starts.",
      returns: { offset: integer({ doc: "Bytes from the start." }) },
    },
    isEOF: {
      summary: "Tells whether there is nothing left to read.",
      returns: { eof: boolean({ doc: "Always false for a File opened to write." }) },
    },
    getSize: {
      summary: "Measures the file as it is now.",
      returns: { size: integer({ optional: true, doc: "Bytes, or nil on failure." }), error },
    },
    getPath: {
      summary: "Gives the path that the File was opened by.",
      returns: { path: string({ doc: "A path in the virtual filesystem." }) },
    },
    getMode: {
      summary: "Tells whether the File was opened to read, write or append.",
      returns: { mode: enumeration("OpenMode", { doc: "How it was opened." }) },
    },
  },
};
