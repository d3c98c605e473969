// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { ComposedShaderBinding } from "../../../bindings/generated/modular/ComposedShader.ts";
import { DrawTaskBinding } from "../../../bindings/generated/modular/DrawTask.ts";
import { Material } from "../../../graphics/material.ts";
import { Mesh } from "../../../graphics/mesh/mesh.ts";
import { Model } from "../../../graphics/model/model.ts";
import { ModularMaterial } from "../../../libraries/modular/material.ts";
import { ModularMaterialBinding } from "../../../bindings/generated/modular/ModularMaterial.ts";
import { ModularMesh } from "../../../libraries/modular/mesh.ts";
import { ModularMeshBinding } from "../../../bindings/generated/modular/ModularMesh.ts";
import { ModularObject } from "../../../libraries/modular/object.ts";
import { ModularObjectBinding } from "../../../bindings/generated/modular/ModularObject.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type ComposedShader } from "../../../libraries/modular/composed_shader.ts";
import { type ModularModule } from "../../../libraries/modular/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.STRING | $.TABLE);
const SLOT_2 = new $.Slot($.STRING | $.TABLE, [Material, ModularMaterial]);
const SLOT_3 = new $.Slot(0, [Model]);
const SLOT_4 = new $.Slot($.TABLE);
const SLOT_5 = new $.Slot(0, [ModularMesh]);
const SLOT_6 = new $.Slot(0, [ModularObject]);
const NAMES_7 = ["scale"];

export const modularBinding: ModuleBinding<ModularModule> = {
  name: "modular",
  title: "modular",
  types: [ModularMaterialBinding, ModularMeshBinding, ModularObjectBinding, ComposedShaderBinding, DrawTaskBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    newShader: {
      usage: ["source"],
      run(self, call) {
        const source_ = $.asFitting(call.next("source"), SLOT_1, "a string or a table");
        return (self.newShader(source_) satisfies unknown) ?? null;
      },
    },
    registerShader: {
      usage: ["source, name?"],
      run(self, call) {
        const source_ = $.asFitting(call.next("source"), SLOT_1, "a string or a table");
        const name_ = call.skipNil() ? undefined : $.asString(call.next("name"));
        return (self.registerShader(source_, name_) satisfies unknown) ?? null;
      },
    },
    getShader: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return (self.getShader(name_) satisfies unknown) ?? null;
      },
    },
    setDefaultPixelShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setDefaultPixelShader(shader_);
      },
    },
    getDefaultPixelShader: {
      usage: [""],
      run(self) {
        return (self.getDefaultPixelShader() satisfies unknown) ?? null;
      },
    },
    setDefaultVertexShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setDefaultVertexShader(shader_);
      },
    },
    getDefaultVertexShader: {
      usage: [""],
      run(self) {
        return (self.getDefaultVertexShader() satisfies unknown) ?? null;
      },
    },
    setDefaultWorldShader: {
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_1, "a string or a table");
        self.setDefaultWorldShader(shader_);
      },
    },
    getDefaultWorldShader: {
      usage: [""],
      run(self) {
        return (self.getDefaultWorldShader() satisfies unknown) ?? null;
      },
    },
    newMaterial: {
      usage: ["source?"],
      run(self, call) {
        const source_ = call.skipNil() ? undefined : $.asFitting(call.next("source"), SLOT_2, "a string, a table, a Material or a ModularMaterial");
        return self.newMaterial(source_) satisfies ModularMaterial;
      },
    },
    newMesh: {
      usage: ["mesh: Mesh, material?"],
      run(self, call) {
        const mesh_ = $.asObject<Mesh>(call.next("mesh"), Mesh, "Mesh");
        const material_ = call.skipNil() ? undefined : $.asFitting(call.next("material"), SLOT_2, "a string, a table, a Material or a ModularMaterial");
        return self.newMesh(mesh_, material_) satisfies ModularMesh;
      },
    },
    newObject: {
      usage: ["source?"],
      run(self, call) {
        const source_ = call.skipNil() ? undefined : $.select(call.next("source"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Model>(value, Model, "Model")
          : SLOT_4.fits(value) ? $.asList(value, (value) => $.select(value, (value) =>
          SLOT_5.fits(value) ? $.asObject<ModularMesh>(value, ModularMesh, "ModularMesh")
          : SLOT_6.fits(value) ? $.asObject<ModularObject>(value, ModularObject, "ModularObject")
          : $.refuse("a ModularMesh or a ModularObject", value)))
          : $.refuse("a Model or a table", value));
        return self.newObject(source_) satisfies ModularObject;
      },
    },
    draw: {
      usage: ["pass: Pass, part, x, y, z, scale?, rotation?", "pass: Pass, part, position: Vec3, scale?, rotation?", "pass: Pass, part, transform: Mat4"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const part_ = $.select(call.next("part"), (value) =>
          SLOT_5.fits(value) ? $.asObject<ModularMesh>(value, ModularMesh, "ModularMesh")
          : SLOT_6.fits(value) ? $.asObject<ModularObject>(value, ModularObject, "ModularObject")
          : $.refuse("a ModularMesh or a ModularObject", value));
        const transform_ = $.readTransform(call, NAMES_7, false, 0);
        self.draw(pass_, part_, transform_);
      },
    },
    drawShadow: {
      usage: ["pass: Pass, part, x, y, z, scale?, rotation?", "pass: Pass, part, position: Vec3, scale?, rotation?", "pass: Pass, part, transform: Mat4"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const part_ = $.select(call.next("part"), (value) =>
          SLOT_5.fits(value) ? $.asObject<ModularMesh>(value, ModularMesh, "ModularMesh")
          : SLOT_6.fits(value) ? $.asObject<ModularObject>(value, ModularObject, "ModularObject")
          : $.refuse("a ModularMesh or a ModularObject", value));
        const transform_ = $.readTransform(call, NAMES_7, false, 0);
        self.drawShadow(pass_, part_, transform_);
      },
    },
    use: {
      usage: ["pass: Pass, material?: ModularMaterial"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const material_ = call.skipNil() ? undefined : $.asObject<ModularMaterial>(call.next("material"), ModularMaterial, "ModularMaterial");
        return self.use(pass_, material_) satisfies ComposedShader;
      },
    },
    setLights: {
      usage: ["lights?"],
      run(self, call) {
        const lights_ = call.skipNil() ? undefined : $.asList(call.next("lights"), (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
          type: $.field(table, "type", (value) => $bindings_generated_enums.ModularLightType.read(value ?? "point")),
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.asVector3(value))),
          direction: $.field(table, "direction", (value) => $.maybe(value, (value) => $.asVector3(value))),
          color: $.field(table, "color", (value) => $.maybe(value, (value) => $.asColor(value))),
          intensity: $.field(table, "intensity", (value) => $.within($.asFinite(value ?? 1), 0, Infinity)),
          range: $.field(table, "range", (value) => $.maybe(value, (value) => $.above($.asNumber(value), 0))),
          angle: $.field(table, "angle", (value) => $.maybe(value, (value) => $.within($.above($.asNumber(value), 0), -Infinity, 3.141592653589793))),
        })));
        self.setLights(lights_);
      },
    },
    setAmbientLight: {
      usage: ["r, g, b, a?", "hex, a?", "color"],
      run(self, call) {
        const color_ = $.readColor(call, "color");
        self.setAmbientLight(color_);
      },
    },
    setDrawRange: {
      usage: ["range"],
      run(self, call) {
        const range_ = $.above($.asFinite(call.nextJudged("range")), 0);
        self.setDrawRange(range_);
      },
    },
    setTime: {
      usage: ["time?"],
      run(self, call) {
        const time_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("time"));
        self.setTime(time_);
      },
    },
    setBackdrop: {
      usage: ["color?: Texture, depth?: Texture"],
      run(self, call) {
        const color_ = call.skipNil() ? undefined : $.asObject<Texture>(call.next("color"), Texture, "Texture");
        const depth_ = call.skipNil() ? undefined : $.asObject<Texture>(call.next("depth"), Texture, "Texture");
        self.setBackdrop(color_, depth_);
      },
    },
  },
};
