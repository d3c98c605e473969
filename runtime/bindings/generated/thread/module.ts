// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Blob } from "../../../data/blob.ts";
import { ChannelBinding } from "../../../bindings/generated/thread/Channel.ts";
import { ThreadBinding } from "../../../bindings/generated/thread/Thread.ts";
import { type Channel } from "../../../thread/channel.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Thread } from "../../../thread/thread.ts";
import { type ThreadModule } from "../../../thread/module.ts";

const SLOT_1 = new $.Slot($.STRING | $.BYTES);
const SLOT_2 = new $.Slot(0, [Blob]);

export const threadBinding: ModuleBinding<ThreadModule> = {
  name: "thread",
  title: "lovr.thread",
  types: [ThreadBinding, ChannelBinding],
  vectors: [],
  globals: {},
  functions: {
    newThread: {
      usage: ["source"],
      run(self, call) {
        const source_ = $.select(call.next("source"), (value) =>
          SLOT_1.fits(value) ? $.asBytes(value)
          : SLOT_2.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : $.refuse("a string or a Blob", value));
        return self.newThread(source_) satisfies Thread;
      },
    },
    newChannel: {
      usage: [""],
      run(self) {
        return self.newChannel() satisfies Channel;
      },
    },
    getChannel: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return self.getChannel(name_) satisfies Channel;
      },
    },
  },
};
