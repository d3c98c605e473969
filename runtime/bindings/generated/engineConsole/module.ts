// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type EngineConsoleModule } from "../../../libraries/engine/console.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.ANY);

export const engineConsoleBinding: ModuleBinding<EngineConsoleModule> = {
  name: "engineConsole",
  title: "Console",
  types: [],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    log: {
      usage: ["...values"],
      run(self, call) {
        const values_ = $.readRest(call, "values", (value) => $.asFitting(value, SLOT_1, "an opaque"));
        self.log(values_);
      },
    },
    warn: {
      usage: ["...values"],
      run(self, call) {
        const values_ = $.readRest(call, "values", (value) => $.asFitting(value, SLOT_1, "an opaque"));
        self.warn(values_);
      },
    },
    error: {
      usage: ["...values"],
      run(self, call) {
        const values_ = $.readRest(call, "values", (value) => $.asFitting(value, SLOT_1, "an opaque"));
        self.error(values_);
      },
    },
  },
};
