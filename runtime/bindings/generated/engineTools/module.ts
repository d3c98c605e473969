// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type EngineToolsModule } from "../../../libraries/engine/console.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.ANY);

export const engineToolsBinding: ModuleBinding<EngineToolsModule> = {
  name: "engineTools",
  title: "Tools",
  types: [],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    dump: {
      usage: ["value"],
      run(self, call) {
        const value_ = $.asFitting(call.next("value"), SLOT_1, "an opaque");
        return self.dump(value_) satisfies string;
      },
    },
  },
};
