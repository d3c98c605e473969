// Generated from api/ by `deno task generate`. Do not edit.

import { CompiledStage } from "../../../libraries/language/program.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const CompiledStageBinding: TypeBinding<CompiledStage> = {
  name: "CompiledStage",
  class: CompiledStage,
  methods: {
    getInputs: {
      usage: [""],
      run(self) {
        return self.getInputs() satisfies ReadonlyMap<string, string>;
      },
    },
    getOutputs: {
      usage: [""],
      run(self) {
        return self.getOutputs() satisfies ReadonlyMap<string, string>;
      },
    },
  },
};
