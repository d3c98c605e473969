// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Utf8Module } from "../../../libraries/utf8/module.ts";

export const utf8Binding: ModuleBinding<Utf8Module> = {
  name: "utf8",
  title: "utf8",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    char: {
      usage: ["...codes"],
      run(self, call) {
        const codes_ = $.readRest(call, "codes", (value) => $.within($.asInteger(value), 0, 1114111));
        const result = self.char(codes_) satisfies Uint8Array;
        return new $.ByteString(result);
      },
    },
    len: {
      usage: ["text, first?, last?"],
      run(self, call) {
        const text_ = $.asBytes(call.next("text"));
        const first_ = call.skipNil() ? 1 : $.asInteger(call.nextJudged("first"));
        const last_ = call.skipNil() ? -1 : $.asInteger(call.nextJudged("last"));
        return call.tuple(self.len(text_, first_, last_) satisfies readonly [(number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    codepoint: {
      usage: ["text, first?, last?"],
      run(self, call) {
        const text_ = $.asBytes(call.next("text"));
        const first_ = call.skipNil() ? 1 : $.asInteger(call.nextJudged("first"));
        const last_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("last"));
        return call.tuple(self.codepoint(text_, first_, last_) satisfies ArrayLike<number>);
      },
    },
    codes: {
      usage: ["text"],
      run(self, call) {
        const text_ = $.asBytes(call.next("text"));
        const result = self.codes(text_) satisfies unknown;
        return $.giveIterator(result, (next, call) => {
          return call.tuple(next() satisfies readonly [(number | undefined)?, (number | undefined)?] | undefined);
        });
      },
    },
    offset: {
      usage: ["text, n, from?"],
      run(self, call) {
        const text_ = $.asBytes(call.next("text"));
        const n_ = $.asInteger(call.nextJudged("n"));
        const from_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("from"));
        return (self.offset(text_, n_, from_) satisfies number | undefined) ?? null;
      },
    },
  },
};
