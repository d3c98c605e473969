// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Buffer } from "../../../graphics/buffer/buffer.ts";
import { ComposedShader } from "../../../libraries/modular/composed_shader.ts";
import { Sampler } from "../../../graphics/sampler.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type Pass } from "../../../graphics/pass/pass.ts";
import { type Shader } from "../../../graphics/shader/shader.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.NUMBER | $.TRUE | $.FALSE | $.TABLE | $.VEC2 | $.VEC3 | $.VEC4 | $.QUAT | $.MAT4, [Texture, Buffer, Sampler]);

export const ComposedShaderBinding: TypeBinding<ComposedShader> = {
  name: "ComposedShader",
  class: ComposedShader,
  properties: {
    shader: $.property({
      name: "shader",
      aliases: [],
      read: (value: Value) => $.asObject<ComposedShader>(value, ComposedShader, "ComposedShader"),
      get(self: ComposedShader) {
        return self.shader satisfies ComposedShader;
      },
      set(self: ComposedShader, value) {
        self.shader = value;
      },
    }),
  },
  open: true,
  methods: {
    send: {
      usage: ["name, ...values"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const values_ = $.readRest(call, "values", (value) => $.asFitting(value, SLOT_1, "a number, a boolean, a table, a Vec2, a Vec3, a Vec4, a Quat, a Mat4, a Texture, a Buffer or a Sampler"));
        self.send(name_, values_);
      },
    },
    getPass: {
      usage: [""],
      run(self) {
        return self.getPass() satisfies Pass;
      },
    },
    hasUniform: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return self.hasUniform(name_) satisfies boolean;
      },
    },
    getShader: {
      usage: [""],
      run(self) {
        return self.getShader() satisfies Shader;
      },
    },
    getCode: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getCode() satisfies readonly [string, string]);
      },
    },
  },
};
