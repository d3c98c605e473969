// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Thread } from "../../../thread/thread.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ThreadBinding: TypeBinding<Thread> = {
  name: "Thread",
  class: Thread,
  methods: {
    start: {
      usage: ["...arguments"],
      run(self, call) {
        const arguments_ = $.readRest(call, "arguments", (value) => $.asData(value));
        self.start(arguments_);
      },
    },
    wait: {
      usage: [""],
      run(self) {
        self.wait();
      },
    },
    isRunning: {
      usage: [""],
      run(self) {
        return self.isRunning() satisfies boolean;
      },
    },
    getError: {
      usage: [""],
      run(self) {
        return (self.getError() satisfies string | undefined) ?? null;
      },
    },
  },
};
