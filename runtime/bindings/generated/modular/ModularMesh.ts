// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Mat4 } from "../../../math/vectors.ts";
import { ModularMaterial } from "../../../libraries/modular/material.ts";
import { ModularMesh } from "../../../libraries/modular/mesh.ts";
import { type Mesh } from "../../../graphics/mesh/mesh.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.STRING | $.TABLE);

export const ModularMeshBinding: TypeBinding<ModularMesh> = {
  name: "ModularMesh",
  class: ModularMesh,
  properties: {
    material: $.property({
      name: "material",
      aliases: [],
      read: (value: Value) => $.asObject<ModularMaterial>(value, ModularMaterial, "ModularMaterial"),
      get(self: ModularMesh) {
        return self.material satisfies ModularMaterial;
      },
      set(self: ModularMesh, value) {
        self.material = value;
      },
    }),
    pixelShader: $.property({
      name: "pixelShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularMesh) {
        return self.pixelShader satisfies unknown | undefined;
      },
      set(self: ModularMesh, value) {
        self.pixelShader = value;
      },
    }),
    vertexShader: $.property({
      name: "vertexShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularMesh) {
        return self.vertexShader satisfies unknown | undefined;
      },
      set(self: ModularMesh, value) {
        self.vertexShader = value;
      },
    }),
    worldShader: $.property({
      name: "worldShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a string or a table")),
      get(self: ModularMesh) {
        return self.worldShader satisfies unknown | undefined;
      },
      set(self: ModularMesh, value) {
        self.worldShader = value;
      },
    }),
    multiTextureUV2Scale: $.property({
      name: "multiTextureUV2Scale",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMesh) {
        return self.multiTextureUV2Scale satisfies number;
      },
      set(self: ModularMesh, value) {
        self.multiTextureUV2Scale = value;
      },
    }),
    multiTextureColorChannel: $.property({
      name: "multiTextureColorChannel",
      aliases: [],
      read: (value: Value) => $.within($.asInteger(value), 1, 4),
      get(self: ModularMesh) {
        return self.multiTextureColorChannel satisfies number;
      },
      set(self: ModularMesh, value) {
        self.multiTextureColorChannel = value;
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
    getMesh: {
      usage: [""],
      run(self) {
        return self.getMesh() satisfies Mesh;
      },
    },
    setJointTransforms: {
      usage: ["transforms"],
      run(self, call) {
        const transforms_ = $.asList(call.next("transforms"), (value) => $.asObject<Mat4>(value, Mat4, "Mat4"));
        self.setJointTransforms(transforms_);
      },
    },
  },
};
