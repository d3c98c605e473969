/** The small libraries that scripts for the engine lean on. */

import { callback, type ModuleEntry, object, opaque, rest, self, string } from "../../../schema.ts";
import { anything } from "./values.ts";

const library = { colonCalls: true, addition: true } as const;

const onFailure = callback({ arguments: { problem: string({ doc: "What went wrong." }) } }, {
  doc: "Never called: what fails raises an error at once, at your line.",
});

export const promiseLibrary: ModuleEntry = {
  ...library,
  name: "promise",
  require: "engine/promise",
  calledAs: "Promise",
  source: "libraries/engine/promise.ts",
  luaGlobals: { await: "engine/promise.await" },
  summary: "Makes and unwraps the promises that the scene returns, which are all resolved already.",
  functions: {
    resolve: {
      summary: "Wraps a value, so that it can start a chain of `next`.",
      arguments: { value: opaque({ doc: "Anything. A promise is given back as it is." }) },
      returns: { promise: object("ScenePromise", { doc: "What holds it." }) },
    },
    await: {
      summary: "Takes the value out of a promise. Lua has it as the global `await`.",
      arguments: { promise: opaque({ doc: "A promise. Anything else is given back as it is." }) },
      returns: { value: opaque({ doc: "What it holds." }) },
    },
  },
  objects: {
    ScenePromise: {
      summary: "A result that is already there, for `next` to pass on or `await` to unwrap.",
      source: "libraries/engine/promise.ts",
      addition: true,
      awaitable: true,
      methods: {
        next: {
          summary: "Calls a function with the value, before it returns.",
          arguments: {
            onValue: callback({
              arguments: { value: opaque({ held: true, doc: "What the promise holds." }) },
              returns: {
                result: opaque({ doc: "A value or a promise, for the next in the chain." }),
              },
            }, { optional: true, doc: "An error in it is not caught." }),
            onFailure: { ...onFailure, optional: true },
          },
          returns: {
            promise: object("ScenePromise", { doc: "What holds the function's result." }),
          },
        },
        catch: {
          summary: "Accepts a handler of failure, for scripts that were written to expect one.",
          arguments: { onFailure },
          returns: { self: self({ doc: "The same promise." }) },
        },
      },
    },
  },
};

const values = { values: rest(anything(), { doc: "Tables are spelled out." }) };

export const consoleLibrary: ModuleEntry = {
  ...library,
  name: "engineConsole",
  require: "engine/console",
  calledAs: "Console",
  source: "libraries/engine/console.ts",
  summary: "Prints values on one line each, with the insides of tables shown.",
  functions: {
    log: {
      summary: "Prints values to the standard output, with spaces between.",
      arguments: values,
    },
    warn: {
      summary: "Prints values to the standard error, marked as a warning.",
      arguments: values,
    },
    error: {
      summary: "Prints values to the standard error, marked as an error, and carries on.",
      arguments: values,
    },
  },
};

export const tools: ModuleEntry = {
  ...library,
  name: "engineTools",
  require: "engine/tools",
  calledAs: "Tools",
  source: "libraries/engine/console.ts",
  summary: "Turns any value into text, to see what a script is working with.",
  functions: {
    dump: {
      summary: "Spells a value out as Lua would write it, with its keys in order.",
      arguments: { value: anything({ doc: "A table that holds itself is cut short there." }) },
      returns: { text: string({ doc: "One line." }) },
    },
  },
};
