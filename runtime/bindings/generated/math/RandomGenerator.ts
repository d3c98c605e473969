// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { RandomGenerator } from "../../../math/random_generator.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const VARIANTS_2 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_1]),
  new $.Pattern(2, [SLOT_1, SLOT_1]),
]);

export const RandomGeneratorBinding: TypeBinding<RandomGenerator> = {
  name: "RandomGenerator",
  class: RandomGenerator,
  methods: {
    random: {
      usage: ["", "high", "low, high"],
      run(self, call) {
        switch (VARIANTS_2.choose(call)) {
          case 0: {
            return self.random() satisfies number;
          }
          case 1: {
            const high_ = $.asFinite(call.nextJudged("high"));
            return self.random(high_) satisfies number;
          }
          default: {
            const low_ = $.asFinite(call.nextJudged("low"));
            const high_ = $.asFinite(call.nextJudged("high"));
            return self.random(low_, high_) satisfies number;
          }
        }
      },
    },
    randomNormal: {
      usage: ["sigma?, mu?"],
      run(self, call) {
        const sigma_ = $.readNumber(call, "sigma", 1);
        const mu_ = $.readNumber(call, "mu", 0);
        return self.randomNormal(sigma_, mu_) satisfies number;
      },
    },
    getSeed: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getSeed() satisfies readonly [number, number]);
      },
    },
    setSeed: {
      usage: ["low, high?"],
      run(self, call) {
        const low_ = $.asInteger(call.nextJudged("low"));
        const high_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("high"));
        self.setSeed(low_, high_);
      },
    },
    getState: {
      usage: [""],
      run(self) {
        return self.getState() satisfies string;
      },
    },
    setState: {
      usage: ["state"],
      run(self, call) {
        const state_ = $.asString(call.next("state"));
        self.setState(state_);
      },
    },
  },
};
