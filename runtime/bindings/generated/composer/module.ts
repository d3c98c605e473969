// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { type ComposerModule } from "../../../libraries/engine/types/modules.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const composerBinding: ModuleBinding<ComposerModule> = {
  name: "composer",
  title: "Composer",
  types: [],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    setValue: {
      usage: ["'Camera', key, value"],
      run(self, call) {
        $.asLiteral(call.next("target"), "Camera");
        const key_ = $bindings_generated_enums.ComposerKey.read(call.next("key"));
        const value_ = $.asString(call.next("value"));
        self.setValue(key_, value_);
      },
    },
  },
};
