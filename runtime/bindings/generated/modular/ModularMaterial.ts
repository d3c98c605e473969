// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { ModularMaterial } from "../../../libraries/modular/material.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type CullMode } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.TABLE);
const SLOT_2 = new $.Slot($.NUMBER | $.TABLE | $.VEC3 | $.VEC4);
const SLOT_3 = new $.Slot($.NUMBER);
const SLOT_4 = new $.Slot(0, [Texture]);
const SLOT_5 = new $.Slot($.STRING);
const SLOT_6 = new $.Slot($.STRING | $.TABLE);

export const ModularMaterialBinding: TypeBinding<ModularMaterial> = {
  name: "ModularMaterial",
  class: ModularMaterial,
  properties: {
    name: $.property({
      name: "name",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asString(value)),
      get(self: ModularMaterial) {
        return self.name satisfies string | undefined;
      },
      set(self: ModularMaterial, value) {
        self.name = value;
      },
    }),
    color: $.property({
      name: "color",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_1.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : SLOT_2.fits(value) ? $.asColor(value)
        : $.refuse("a table, a number, a Vec3 or a Vec4", value)),
      get(self: ModularMaterial) {
        return self.color satisfies ArrayLike<number>;
      },
      set(self: ModularMaterial, value) {
        self.color = value;
      },
    }),
    emission: $.property({
      name: "emission",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_1.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : SLOT_3.fits(value) ? $.asNumber(value)
        : SLOT_2.fits(value) ? $.asColor(value)
        : $.refuse("a table, a number, a Vec3 or a Vec4", value)),
      get(self: ModularMaterial) {
        return self.emission satisfies ArrayLike<number>;
      },
      set(self: ModularMaterial, value) {
        self.emission = value;
      },
    }),
    roughness: $.property({
      name: "roughness",
      aliases: [],
      read: (value: Value) => $.within($.asNumber(value), 0, 1),
      get(self: ModularMaterial) {
        return self.roughness satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.roughness = value;
      },
    }),
    metallic: $.property({
      name: "metallic",
      aliases: [],
      read: (value: Value) => $.within($.asNumber(value), 0, 1),
      get(self: ModularMaterial) {
        return self.metallic satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.metallic = value;
      },
    }),
    translucency: $.property({
      name: "translucency",
      aliases: [],
      read: (value: Value) => $.within($.asNumber(value), 0, 1),
      get(self: ModularMaterial) {
        return self.translucency satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.translucency = value;
      },
    }),
    alphaCutoff: $.property({
      name: "alphaCutoff",
      aliases: [],
      read: (value: Value) => $.within($.asNumber(value), 0, 1),
      get(self: ModularMaterial) {
        return self.alphaCutoff satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.alphaCutoff = value;
      },
    }),
    cullMode: $.property({
      name: "cullMode",
      aliases: [],
      choices: ["none", "back", "front"],
      read: (value: Value) => $bindings_generated_enums.CullMode.read(value),
      get(self: ModularMaterial) {
        return self.cullMode satisfies CullMode;
      },
      set(self: ModularMaterial, value) {
        self.cullMode = value;
      },
    }),
    albedoTexture: $.property({
      name: "albedoTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.albedoTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.albedoTexture = value;
      },
    }),
    emissionTexture: $.property({
      name: "emissionTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.emissionTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.emissionTexture = value;
      },
    }),
    normalTexture: $.property({
      name: "normalTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.normalTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.normalTexture = value;
      },
    }),
    roughnessTexture: $.property({
      name: "roughnessTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.roughnessTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.roughnessTexture = value;
      },
    }),
    metallicTexture: $.property({
      name: "metallicTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.metallicTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.metallicTexture = value;
      },
    }),
    aoTexture: $.property({
      name: "aoTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.aoTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.aoTexture = value;
      },
    }),
    pixelShader: $.property({
      name: "pixelShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_6, "a string or a table")),
      get(self: ModularMaterial) {
        return self.pixelShader satisfies unknown | undefined;
      },
      set(self: ModularMaterial, value) {
        self.pixelShader = value;
      },
    }),
    vertexShader: $.property({
      name: "vertexShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_6, "a string or a table")),
      get(self: ModularMaterial) {
        return self.vertexShader satisfies unknown | undefined;
      },
      set(self: ModularMaterial, value) {
        self.vertexShader = value;
      },
    }),
    worldShader: $.property({
      name: "worldShader",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_6, "a string or a table")),
      get(self: ModularMaterial) {
        return self.worldShader satisfies unknown | undefined;
      },
      set(self: ModularMaterial, value) {
        self.worldShader = value;
      },
    }),
    windShaderStrength: $.property({
      name: "windShaderStrength",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMaterial) {
        return self.windShaderStrength satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.windShaderStrength = value;
      },
    }),
    windShaderGrass: $.property({
      name: "windShaderGrass",
      aliases: [],
      read: (value: Value) => $.asBoolean(value),
      get(self: ModularMaterial) {
        return self.windShaderGrass satisfies boolean;
      },
      set(self: ModularMaterial, value) {
        self.windShaderGrass = value;
      },
    }),
    windShaderHeight: $.property({
      name: "windShaderHeight",
      aliases: [],
      read: (value: Value) => $.above($.asFinite(value), 0),
      get(self: ModularMaterial) {
        return self.windShaderHeight satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.windShaderHeight = value;
      },
    }),
    waterScale: $.property({
      name: "waterScale",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMaterial) {
        return self.waterScale satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.waterScale = value;
      },
    }),
    waterSpeed: $.property({
      name: "waterSpeed",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMaterial) {
        return self.waterSpeed satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.waterSpeed = value;
      },
    }),
    waterHeight: $.property({
      name: "waterHeight",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMaterial) {
        return self.waterHeight satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.waterHeight = value;
      },
    }),
    material2: $.property({
      name: "material2",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asObject<ModularMaterial>(value, ModularMaterial, "ModularMaterial")),
      get(self: ModularMaterial) {
        return self.material2 satisfies ModularMaterial | undefined;
      },
      set(self: ModularMaterial, value) {
        self.material2 = value;
      },
    }),
    blendTexture: $.property({
      name: "blendTexture",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
        : SLOT_5.fits(value) ? $.asString(value)
        : $.refuse("a Texture or a string", value))),
      get(self: ModularMaterial) {
        return self.blendTexture satisfies Texture | undefined;
      },
      set(self: ModularMaterial, value) {
        self.blendTexture = value;
      },
    }),
    multiTextureBlendScale: $.property({
      name: "multiTextureBlendScale",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: ModularMaterial) {
        return self.multiTextureBlendScale satisfies number;
      },
      set(self: ModularMaterial, value) {
        self.multiTextureBlendScale = value;
      },
    }),
  },
  open: true,
  methods: {
    setPixelShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_6, "a string or a table");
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
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_6, "a string or a table");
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
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_6, "a string or a table");
        self.setWorldShader(shader_);
      },
    },
    getWorldShader: {
      usage: [""],
      run(self) {
        return (self.getWorldShader() satisfies unknown | undefined) ?? null;
      },
    },
    setColor: {
      usage: ["r, g, b, a?", "hex, a?", "color"],
      run(self, call) {
        const color_ = $.readColor(call, "color");
        self.setColor(color_);
      },
    },
    clone: {
      usage: [""],
      run(self) {
        return self.clone() satisfies ModularMaterial;
      },
    },
  },
};
