// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Channel } from "../../../thread/channel.ts";
import { type Data } from "../../../common/value.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.TRUE | $.FALSE);
const SLOT_2 = new $.Slot($.NUMBER);

export const ChannelBinding: TypeBinding<Channel> = {
  name: "Channel",
  class: Channel,
  methods: {
    push: {
      usage: ["message?, wait?"],
      run(self, call) {
        const message_ = $.asData(call.next("message"));
        const wait_ = $.select(call.next("wait") ?? false, (value) =>
          SLOT_1.fits(value) ? $.asBoolean(value)
          : SLOT_2.fits(value) ? $.asNumber(value)
          : $.refuse("a boolean or a number", value));
        return call.tuple(self.push(message_, wait_) satisfies readonly [number, boolean]);
      },
    },
    pop: {
      usage: ["wait?"],
      run(self, call) {
        const wait_ = $.select(call.next("wait") ?? false, (value) =>
          SLOT_1.fits(value) ? $.asBoolean(value)
          : SLOT_2.fits(value) ? $.asNumber(value)
          : $.refuse("a boolean or a number", value));
        return (self.pop(wait_) satisfies Data) ?? null;
      },
    },
    peek: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.peek() satisfies readonly [Data, boolean]);
      },
    },
    clear: {
      usage: [""],
      run(self) {
        self.clear();
      },
    },
    getCount: {
      usage: [""],
      run(self) {
        return self.getCount() satisfies number;
      },
    },
    hasRead: {
      usage: ["id"],
      run(self, call) {
        const id_ = $.asInteger(call.nextJudged("id"));
        return self.hasRead(id_) satisfies boolean;
      },
    },
  },
};
