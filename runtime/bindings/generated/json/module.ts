// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type Data } from "../../../common/value.ts";
import { type JsonModule } from "../../../libraries/json/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const jsonBinding: ModuleBinding<JsonModule> = {
  name: "json",
  title: "json",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    encode: {
      usage: ["value?, indent?"],
      run(self, call) {
        const value_ = $.asData(call.next("value"));
        const indent_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("indent")), 0, 10);
        return self.encode(value_, indent_) satisfies string;
      },
    },
    decode: {
      usage: ["text"],
      run(self, call) {
        const text_ = $.asString(call.next("text"));
        return (self.decode(text_) satisfies Data) ?? null;
      },
    },
  },
};
