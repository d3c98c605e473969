// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type TimerModule } from "../../../timer/module.ts";

export const timerBinding: ModuleBinding<TimerModule> = {
  name: "timer",
  title: "lovr.timer",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    getTime: {
      usage: [""],
      run(self) {
        return self.getTime() satisfies number;
      },
    },
    step: {
      usage: [""],
      run(self) {
        return self.step() satisfies number;
      },
    },
    getDelta: {
      usage: [""],
      run(self) {
        return self.getDelta() satisfies number;
      },
    },
    getAverageDelta: {
      usage: [""],
      run(self) {
        return self.getAverageDelta() satisfies number;
      },
    },
    getFPS: {
      usage: [""],
      run(self) {
        return self.getFPS() satisfies number;
      },
    },
    sleep: {
      usage: ["duration"],
      run(self, call) {
        const duration_ = $.asFinite(call.nextJudged("duration"));
        self.sleep(duration_);
      },
    },
  },
};
