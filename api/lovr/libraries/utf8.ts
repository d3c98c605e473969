import { bytes, callback, integer, type ModuleEntry, rest } from "../../schema.ts";

const text = bytes({ doc: "The text, in UTF-8." });

export const utf8: ModuleEntry = {
  name: "utf8",
  require: "utf8",
  summary: "Counts and walks the characters of text, where Lua's strings know only bytes.",
  description:
    "Positions count bytes from 1, or from -1 at the end. In Lua this is the standard library " +
    "of that name, which also has the pattern `charpattern`.",
  functions: {
    char: {
      summary: "Builds text from code points.",
      arguments: {
        codes: rest(integer({ min: 0, max: 0x10ffff }), { doc: "One for each character." }),
      },
      returns: { text },
    },
    len: {
      summary: "Counts the characters that start between two positions.",
      arguments: {
        text,
        first: integer({ default: 1, doc: "Where to start." }),
        last: integer({ default: -1, doc: "Where to stop." }),
      },
      returns: {
        count: integer({ optional: true, doc: "How many, or nil if the text is not UTF-8." }),
        position: integer({ optional: true, doc: "In that case, the first bad byte." }),
      },
      example: {
        lua: "print(#'LÖVR', require('utf8').len('LÖVR')) --> 5  4",
        typescript: `console.log(lovr.require("utf8").len("LÖVR")[0]); // 4`,
      },
    },
    codepoint: {
      summary: "Gives the code points of the characters that start between two positions.",
      arguments: {
        text,
        first: integer({ default: 1, doc: "Where to start." }),
        last: integer({ optional: true, doc: "Where to stop; else at the first character." }),
      },
      returns: { codes: rest(integer(), { doc: "One for each character." }) },
    },
    codes: {
      summary: "Walks the text a character at a time, in a `for` loop.",
      arguments: { text },
      returns: {
        iterator: callback({
          returns: {
            position: integer({ optional: true, doc: "Where the character starts." }),
            code: integer({ optional: true, doc: "Its code point." }),
          },
        }, { doc: "Gives the next character each time." }),
      },
    },
    offset: {
      summary: "Finds where a character starts, as for cutting the last one off some typed text.",
      arguments: {
        text,
        n: integer({
          doc: "Which character: from the start if positive, from the end if negative.",
        }),
        from: integer({
          optional: true,
          doc: "A position to count from. With `n` of 0, any byte of a character.",
        }),
      },
      returns: {
        position: integer({ optional: true, doc: "Its first byte, or nil if there are too few." }),
      },
      example: {
        lua: "local typed = 'café'\ntyped = typed:sub(1, require('utf8').offset(typed, -1) - 1)",
        typescript: `console.log(lovr.require("utf8").offset("café", -1)); // 4`,
      },
    },
  },
};
