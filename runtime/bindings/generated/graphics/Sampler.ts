// Generated from api/ by `deno task generate`. Do not edit.

import { Sampler } from "../../../graphics/sampler.ts";
import { type CompareMode, type FilterMode, type WrapMode } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const SamplerBinding: TypeBinding<Sampler> = {
  name: "Sampler",
  class: Sampler,
  methods: {
    getFilter: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getFilter() satisfies readonly [FilterMode, FilterMode, FilterMode]);
      },
    },
    getWrap: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getWrap() satisfies readonly [WrapMode, WrapMode, WrapMode]);
      },
    },
    getCompareMode: {
      usage: [""],
      run(self) {
        return self.getCompareMode() satisfies CompareMode;
      },
    },
    getAnisotropy: {
      usage: [""],
      run(self) {
        return self.getAnisotropy() satisfies number;
      },
    },
    getMipmapRange: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getMipmapRange() satisfies readonly [number, number]);
      },
    },
  },
};
