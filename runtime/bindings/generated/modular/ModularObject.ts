// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ModularMesh } from "../../../libraries/modular/mesh.ts";
import { ModularObject } from "../../../libraries/modular/object.ts";
import { type Mat4 } from "../../../math/vectors.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.STRING | $.TABLE);
const SLOT_2 = new $.Slot(0, [ModularMesh]);
const SLOT_3 = new $.Slot(0, [ModularObject]);
const NAMES_4 = ["scale"];

export const ModularObjectBinding: TypeBinding<ModularObject> = {
  name: "ModularObject",
  class: ModularObject,
  properties: {
    pixelShader: $.property({
      name: "pixelShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularObject) {
        return self.pixelShader satisfies unknown | undefined;
      },
      set(self: ModularObject, value) {
        self.pixelShader = value;
      },
    }),
    vertexShader: $.property({
      name: "vertexShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularObject) {
        return self.vertexShader satisfies unknown | undefined;
      },
      set(self: ModularObject, value) {
        self.vertexShader = value;
      },
    }),
    worldShader: $.property({
      name: "worldShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularObject) {
        return self.worldShader satisfies unknown | undefined;
      },
      set(self: ModularObject, value) {
        self.worldShader = value;
      },
    }),
  },
  open: true,
  methods: {
    setPixelShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setPixelShader(shader_);
      },
    },
    getPixelShader: {
      usage: [""],
      run(self) {
        return (self.getPixelShader() satisfies unknown | undefined) ?? null;
      },
    },
    setVertexShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setVertexShader(shader_);
      },
    },
    getVertexShader: {
      usage: [""],
      run(self) {
        return (self.getVertexShader() satisfies unknown | undefined) ?? null;
      },
    },
    setWorldShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setWorldShader(shader_);
      },
    },
    getWorldShader: {
      usage: [""],
      run(self) {
        return (self.getWorldShader() satisfies unknown | undefined) ?? null;
      },
    },
    add: {
      usage: ["part"],
      run(self, call) {
        const part_ = $.select(call.next("part"), (value) =>
          SLOT_2.fits(value) ? $.asObject<ModularMesh>(value, ModularMesh, "ModularMesh")
          : SLOT_3.fits(value) ? $.asObject<ModularObject>(value, ModularObject, "ModularObject")
          : $.refuse("a ModularMesh or a ModularObject", value));
        self.add(part_);
      },
    },
    getMeshes: {
      usage: [""],
      run(self) {
        return self.getMeshes() satisfies ArrayLike<ModularMesh>;
      },
    },
    setTransform: {
      usage: ["x, y, z, scale?, rotation?", "position: Vec3, scale?, rotation?", "transform: Mat4"],
      run(self, call) {
        const transform_ = $.readTransform(call, NAMES_4, false, 0);
        self.setTransform(transform_);
      },
    },
    getTransform: {
      usage: [""],
      run(self) {
        return self.getTransform() satisfies Mat4;
      },
    },
  },
};
