// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ShaderProgram, type CompiledStage } from "../../../libraries/language/program.ts";
import { type Shader } from "../../../graphics/shader/shader.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ShaderProgramBinding: TypeBinding<ShaderProgram> = {
  name: "ShaderProgram",
  class: ShaderProgram,
  methods: {
    newShader: {
      usage: ["label?"],
      run(self, call) {
        const label_ = call.skipNil() ? undefined : $.asString(call.next("label"));
        return self.newShader(label_) satisfies Shader;
      },
    },
    getGLSL: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getGLSL() satisfies readonly [string, string]);
      },
    },
    getHLSL: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getHLSL() satisfies readonly [string, string]);
      },
    },
    getStages: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getStages() satisfies readonly [CompiledStage, CompiledStage]);
      },
    },
  },
};
