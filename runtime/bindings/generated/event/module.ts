// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type Data } from "../../../common/value.ts";
import { type EventModule } from "../../../event/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const eventBinding: ModuleBinding<EventModule> = {
  name: "event",
  title: "lovr.event",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    push: {
      usage: ["name, ...values"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const values_ = $.readRest(call, "values", (value) => $.asData(value));
        self.pushList(name_, values_);
      },
    },
    poll: {
      usage: [""],
      run(self, call) {
        const result = self.poll() satisfies unknown;
        return $.giveIterator(result, (next, call) => {
          return call.tuple(next() satisfies readonly [(string | undefined)?, ...(Data)[]] | undefined);
        });
      },
    },
    clear: {
      usage: [""],
      run(self) {
        self.clear();
      },
    },
    quit: {
      usage: ["code?"],
      run(self, call) {
        const code_ = call.skipNil() ? 0 : $.asInteger(call.nextJudged("code"));
        self.quit(code_);
      },
    },
    restart: {
      usage: [""],
      run(self) {
        self.restart();
      },
    },
  },
};
