// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $graphics_pass_drawing from "../../../graphics/pass/drawing.ts";
import * as $graphics_pass_paths from "../../../graphics/pass/paths.ts";
import * as $graphics_pass_render_states from "../../../graphics/pass/render_states.ts";
import * as $graphics_pass_send from "../../../graphics/pass/send.ts";
import * as $graphics_pass_shapes from "../../../graphics/pass/shapes.ts";
import * as $graphics_pass_text from "../../../graphics/pass/text.ts";
import * as $graphics_pass_views from "../../../graphics/pass/views.ts";
import { Buffer } from "../../../graphics/buffer/buffer.ts";
import { Font } from "../../../graphics/text/font.ts";
import { Material } from "../../../graphics/material.ts";
import { Mesh } from "../../../graphics/mesh/mesh.ts";
import { Model } from "../../../graphics/model/model.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { Sampler } from "../../../graphics/sampler.ts";
import { Shader } from "../../../graphics/shader/shader.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type Data } from "../../../common/value.ts";
import { type Mat4, type Vec3 } from "../../../math/vectors.ts";
import { type PassType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["width", "height"];
const NAMES_2 = ["width", "height", "depth"];
const NAMES_3 = ["size"];
const NAMES_4 = ["radius"];
const NAMES_5 = ["radius", "length"];
const SLOT_6 = new $.Slot($.VEC3);
const SLOT_7 = new $.Slot($.NIL | $.NUMBER);
const SLOT_8 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const SLOT_9 = new $.Slot($.NIL | $.QUAT);
const SLOT_10 = new $.Slot($.NIL | $.VEC3);
const SLOT_11 = new $.Slot($.NIL | $.MAT4);
const VARIANTS_12 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_7, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_9, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_9, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_7, SLOT_7, SLOT_9, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_10, SLOT_9, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_11, SLOT_8, SLOT_7, SLOT_7, SLOT_7]),
]);
const VARIANTS_13 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_9, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_9, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_7, SLOT_7, SLOT_9, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_6, SLOT_10, SLOT_9, SLOT_7]),
  new $.Pattern(1, [SLOT_11, SLOT_7]),
]);
const NAMES_14 = ["radius", "thickness"];
const NAMES_15 = ["scale"];
const SLOT_16 = new $.Slot($.STRING | $.NUMBER | $.TABLE);
const SLOT_17 = new $.Slot(0, [Mesh]);
const SLOT_18 = new $.Slot(0, [Model]);
const SLOT_19 = new $.Slot(0, [Texture]);
const SLOT_20 = new $.Slot(0, [Buffer]);
const SLOT_21 = new $.Slot($.NUMBER);
const SLOT_22 = new $.Slot($.NIL | $.NUMBER, [Buffer]);
const SLOT_23 = new $.Slot($.NIL, [Buffer]);
const VARIANTS_24 = new $.Variants([
  new $.Pattern(0, [SLOT_22, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_9, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_9, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_6, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_6, SLOT_7, SLOT_9, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_6, SLOT_10, SLOT_9, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(0, [SLOT_22, SLOT_11, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_7, SLOT_7, SLOT_7, SLOT_10, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_6, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_6, SLOT_7, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_6, SLOT_10, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_6, SLOT_10, SLOT_9, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_22, SLOT_20, SLOT_11, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(2, [SLOT_23, SLOT_23, SLOT_20, SLOT_7, SLOT_7, SLOT_7]),
]);
const SLOT_25 = new $.Slot(0, [Shader]);
const SLOT_26 = new $.Slot(0, [], [$bindings_generated_enums.DefaultShader.spellings]);
const SLOT_27 = new $.Slot($.NUMBER | $.TRUE | $.FALSE | $.TABLE | $.VEC2 | $.VEC3 | $.VEC4 | $.QUAT | $.MAT4, [Texture, Sampler]);
const SLOT_28 = new $.Slot($.STRING);
const VARIANTS_29 = new $.Variants([
  new $.Pattern(0, [SLOT_28, SLOT_20, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_28, SLOT_21, SLOT_21, SLOT_21], true),
  new $.Pattern(2, [SLOT_28, SLOT_27]),
]);
const VARIANTS_30 = new $.Variants([
  new $.Pattern(0, [SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_20, SLOT_7]),
]);
const NAMES_31 = ["x", "y", "z"];
const NAMES_32 = ["angle", "ax", "ay", "az"];
const NAMES_33 = ["sx", "sy", "sz"];
const SLOT_34 = new $.Slot(0, [Material]);
const SLOT_35 = new $.Slot(0, [Sampler]);
const SLOT_36 = new $.Slot(0, [], [$bindings_generated_enums.FilterMode.spellings]);
const SLOT_37 = new $.Slot(0, [], [$bindings_generated_enums.CullMode.spellings]);
const SLOT_38 = new $.Slot($.TRUE | $.FALSE);
const SLOT_39 = new $.Slot($.NIL, [], [$bindings_generated_enums.BlendMode.spellings]);
const SLOT_40 = new $.Slot($.NIL, [], [$bindings_generated_enums.BlendAlphaMode.spellings]);
const VARIANTS_41 = new $.Variants([
  new $.Pattern(0, [SLOT_39, SLOT_40]),
  new $.Pattern(1, [SLOT_21, SLOT_39, SLOT_40]),
]);
const VARIANTS_42 = new $.Variants([
  new $.Pattern(0, [SLOT_21, SLOT_8]),
  new $.Pattern(1, [SLOT_21, SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
  new $.Pattern(2, [SLOT_8]),
  new $.Pattern(3, [SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
]);
const SLOT_43 = new $.Slot(0, [], [$bindings_generated_enums.StencilAction.spellings]);
const SLOT_44 = new $.Slot($.TABLE);
const SLOT_45 = new $.Slot($.MAT4);
const VARIANTS_46 = new $.Variants([
  new $.Pattern(0, [SLOT_21]),
  new $.Pattern(1, [SLOT_21, SLOT_45, SLOT_8]),
]);
const VARIANTS_47 = new $.Variants([
  new $.Pattern(0, [SLOT_21, SLOT_45, SLOT_8]),
  new $.Pattern(1, [SLOT_21, SLOT_21, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_21, SLOT_21, SLOT_7, SLOT_7, SLOT_9]),
  new $.Pattern(1, [SLOT_21, SLOT_6, SLOT_7, SLOT_7, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_21, SLOT_6, SLOT_9]),
]);
const VARIANTS_48 = new $.Variants([
  new $.Pattern(0, [SLOT_21]),
  new $.Pattern(1, [SLOT_21, SLOT_45]),
]);
const VARIANTS_49 = new $.Variants([
  new $.Pattern(0, [SLOT_21, SLOT_21, SLOT_21, SLOT_21, SLOT_21, SLOT_7, SLOT_7]),
  new $.Pattern(1, [SLOT_21, SLOT_45]),
]);
const VARIANTS_50 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_21, SLOT_21, SLOT_21, SLOT_21, SLOT_7, SLOT_7]),
]);
const VARIANTS_51 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_21, SLOT_21, SLOT_21, SLOT_21]),
]);
const SLOT_52 = new $.Slot(0, [], [$bindings_generated_enums.TextureFormat.spellings]);
const SLOT_53 = new $.Slot($.NIL | $.TABLE);
const VARIANTS_54 = new $.Variants([
  new $.Pattern(0, [SLOT_53]),
  new $.Pattern(1, [SLOT_19], true),
]);
const SLOT_55 = new $.Slot($.TABLE | $.VEC3 | $.VEC4);
const VARIANTS_56 = new $.Variants([
  new $.Pattern(0, [SLOT_44]),
  new $.Pattern(1, [SLOT_21, SLOT_21, SLOT_21, SLOT_7]),
  new $.Pattern(1, [SLOT_21, SLOT_7]),
  new $.Pattern(1, [SLOT_55]),
  new $.Pattern(2, [SLOT_8]),
]);

export const PassBinding: TypeBinding<Pass> = {
  name: "Pass",
  class: Pass,
  methods: {
    points: {
      queued: true,
      usage: ["...points", "points"],
      run(self, call) {
        const points_ = $.readPoints(call, "points");
        $graphics_pass_paths.points(self, points_);
      },
    },
    line: {
      queued: true,
      usage: ["...points", "points"],
      run(self, call) {
        const points_ = $.readPoints(call, "points");
        $graphics_pass_paths.line(self, points_);
      },
    },
    polygon: {
      queued: true,
      usage: ["...points", "points"],
      run(self, call) {
        const points_ = $.readPoints(call, "points");
        $graphics_pass_paths.polygon(self, points_);
      },
    },
    plane: {
      queued: true,
      usage: ["x, y, z, width?, height?, rotation?, style?, columns?, rows?", "position: Vec3, size?, rotation?, style?, columns?, rows?", "transform: Mat4, style?, columns?, rows?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_1, false, 3);
        const style_ = call.skipNil() ? "fill" : $bindings_generated_enums.DrawStyle.read(call.next("style"));
        const columns_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("columns")), 1, 65536);
        const rows_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("rows")), 1, 65536);
        $graphics_pass_shapes.plane(self, placement_, style_, columns_, rows_);
      },
    },
    roundrect: {
      queued: true,
      usage: ["x, y, z, width?, height?, depth?, rotation?, radius?, segments?", "position: Vec3, size?: Vec3, rotation?, radius?, segments?", "transform: Mat4, radius?, segments?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_2, false, 2);
        const radius_ = $.readNumber(call, "radius", 0);
        const segments_ = call.skipNil() ? 8 : $.within($.asInteger(call.nextJudged("segments")), 1, 65536);
        $graphics_pass_shapes.roundrect(self, placement_, radius_, segments_);
      },
    },
    cube: {
      queued: true,
      usage: ["x, y, z, size?, rotation?, style?", "position: Vec3, size?, rotation?, style?", "transform: Mat4, style?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_3, false, 1);
        const style_ = call.skipNil() ? "fill" : $bindings_generated_enums.DrawStyle.read(call.next("style"));
        $graphics_pass_shapes.box(self, placement_, style_);
      },
    },
    box: {
      queued: true,
      usage: ["x, y, z, width?, height?, depth?, rotation?, style?", "position: Vec3, size?: Vec3, rotation?, style?", "transform: Mat4, style?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_2, false, 1);
        const style_ = call.skipNil() ? "fill" : $bindings_generated_enums.DrawStyle.read(call.next("style"));
        $graphics_pass_shapes.box(self, placement_, style_);
      },
    },
    circle: {
      queued: true,
      usage: ["x, y, z, radius?, rotation?, style?, angle1?, angle2?, segments?", "position: Vec3, radius?, rotation?, style?, angle1?, angle2?, segments?", "transform: Mat4, style?, angle1?, angle2?, segments?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_4, false, 4);
        const style_ = call.skipNil() ? "fill" : $bindings_generated_enums.DrawStyle.read(call.next("style"));
        const angle1_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("angle1"));
        const angle2_ = call.skipNil() ? 6.283185307179586 : $.asFinite(call.nextJudged("angle2"));
        const segments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("segments")), 1, 65536);
        $graphics_pass_shapes.circle(self, placement_, style_, angle1_, angle2_, segments_);
      },
    },
    sphere: {
      queued: true,
      usage: ["x, y, z, radius?, rotation?, longitudes?, latitudes?", "position: Vec3, radius?, rotation?, longitudes?, latitudes?", "transform: Mat4, longitudes?, latitudes?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_4, false, 2);
        const longitudes_ = call.skipNil() ? 48 : $.within($.asInteger(call.nextJudged("longitudes")), 2, 65536);
        const latitudes_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("latitudes")), 2, 65536);
        $graphics_pass_shapes.sphere(self, placement_, longitudes_, latitudes_);
      },
    },
    cylinder: {
      queued: true,
      usage: ["p1: Vec3, p2: Vec3, radius?, capped?, angle1?, angle2?, segments?", "x, y, z, radius?, length?, rotation?, capped?, angle1?, angle2?, segments?", "position: Vec3, radius?, length?, rotation?, capped?, angle1?, angle2?, segments?", "transform: Mat4, capped?, angle1?, angle2?, segments?"],
      run(self, call) {
        switch (VARIANTS_12.choose(call)) {
          case 0: {
            const p1_ = $.readAsItIs<Vec3>(call, "p1", "a Vec3", $.VEC3);
            const p2_ = $.readAsItIs<Vec3>(call, "p2", "a Vec3", $.VEC3);
            const radius_ = $.readNumber(call, "radius", 1);
            const capped_ = $.asBoolean(call.next("capped") ?? true);
            const angle1_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("angle1"));
            const angle2_ = call.skipNil() ? 6.283185307179586 : $.asFinite(call.nextJudged("angle2"));
            const segments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("segments")), 1, 65536);
            $graphics_pass_shapes.cylinderBetween(self, p1_, p2_, radius_, capped_, angle1_, angle2_, segments_);
            return;
          }
          default: {
            const placement_ = $.readTransform(call, NAMES_5, true, 4);
            const capped_ = $.asBoolean(call.next("capped") ?? true);
            const angle1_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("angle1"));
            const angle2_ = call.skipNil() ? 6.283185307179586 : $.asFinite(call.nextJudged("angle2"));
            const segments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("segments")), 1, 65536);
            $graphics_pass_shapes.cylinder(self, placement_, capped_, angle1_, angle2_, segments_);
            return;
          }
        }
      },
    },
    cone: {
      queued: true,
      usage: ["p1: Vec3, p2: Vec3, radius?, segments?", "x, y, z, radius?, length?, rotation?, segments?", "position: Vec3, radius?, length?, rotation?, segments?", "transform: Mat4, segments?"],
      run(self, call) {
        switch (VARIANTS_13.choose(call)) {
          case 0: {
            const p1_ = $.readAsItIs<Vec3>(call, "p1", "a Vec3", $.VEC3);
            const p2_ = $.readAsItIs<Vec3>(call, "p2", "a Vec3", $.VEC3);
            const radius_ = $.readNumber(call, "radius", 1);
            const segments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("segments")), 3, 65536);
            $graphics_pass_shapes.coneBetween(self, p1_, p2_, radius_, segments_);
            return;
          }
          default: {
            const placement_ = $.readTransform(call, NAMES_5, true, 1);
            const segments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("segments")), 3, 65536);
            $graphics_pass_shapes.cone(self, placement_, segments_);
            return;
          }
        }
      },
    },
    capsule: {
      queued: true,
      usage: ["p1: Vec3, p2: Vec3, radius?, segments?", "x, y, z, radius?, length?, rotation?, segments?", "position: Vec3, radius?, length?, rotation?, segments?", "transform: Mat4, segments?"],
      run(self, call) {
        switch (VARIANTS_13.choose(call)) {
          case 0: {
            const p1_ = $.readAsItIs<Vec3>(call, "p1", "a Vec3", $.VEC3);
            const p2_ = $.readAsItIs<Vec3>(call, "p2", "a Vec3", $.VEC3);
            const radius_ = $.readNumber(call, "radius", 1);
            const segments_ = call.skipNil() ? 32 : $.within($.asInteger(call.nextJudged("segments")), 2, 65536);
            $graphics_pass_shapes.capsuleBetween(self, p1_, p2_, radius_, segments_);
            return;
          }
          default: {
            const placement_ = $.readTransform(call, NAMES_5, true, 1);
            const segments_ = call.skipNil() ? 32 : $.within($.asInteger(call.nextJudged("segments")), 2, 65536);
            $graphics_pass_shapes.capsule(self, placement_, segments_);
            return;
          }
        }
      },
    },
    torus: {
      queued: true,
      usage: ["x, y, z, radius?, thickness?, rotation?, tsegments?, psegments?", "position: Vec3, radius?, thickness?, rotation?, tsegments?, psegments?", "transform: Mat4, tsegments?, psegments?"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_14, true, 2);
        const tsegments_ = call.skipNil() ? 64 : $.within($.asInteger(call.nextJudged("tsegments")), 3, 65536);
        const psegments_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("psegments")), 3, 65536);
        $graphics_pass_shapes.torus(self, placement_, tsegments_, psegments_);
      },
    },
    monkey: {
      queued: true,
      usage: ["x, y, z, scale?, rotation?", "position: Vec3, scale?, rotation?", "transform: Mat4"],
      run(self, call) {
        const placement_ = $.readTransform(call, NAMES_15, false, 0);
        $graphics_pass_shapes.monkey(self, placement_);
      },
    },
    text: {
      queued: true,
      usage: ["text, x, y, z, scale?, rotation?, wrap?, halign?, valign?", "text, position: Vec3, scale?, rotation?, wrap?, halign?, valign?", "text, transform: Mat4, wrap?, halign?, valign?"],
      run(self, call) {
        const text_ = $.asFitting(call.next("text"), SLOT_16, "a string, a number or a table");
        const placement_ = $.readTransform(call, NAMES_15, false, 3);
        const wrap_ = $.readNumber(call, "wrap", 0);
        const halign_ = call.skipNil() ? "center" : $bindings_generated_enums.HorizontalAlign.read(call.next("halign"));
        const valign_ = call.skipNil() ? "middle" : $bindings_generated_enums.VerticalAlign.read(call.next("valign"));
        $graphics_pass_text.drawText(self, text_, placement_, wrap_, halign_, valign_);
      },
    },
    draw: {
      queued: true,
      usage: ["object, x, y, z, scale?, rotation?, instances?", "object, position: Vec3, scale?, rotation?, instances?", "object, transform: Mat4, instances?"],
      run(self, call) {
        const object_ = $.select(call.next("object"), (value) =>
          SLOT_17.fits(value) ? $.asObject<Mesh>(value, Mesh, "Mesh")
          : SLOT_18.fits(value) ? $.asObject<Model>(value, Model, "Model")
          : SLOT_19.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : $.refuse("a Mesh, a Model or a Texture", value));
        const placement_ = $.readTransform(call, NAMES_15, false, 1);
        const instances_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("instances")), 0, 4294967295);
        $graphics_pass_drawing.draw(self, object_, placement_, instances_);
      },
    },
    mesh: {
      queued: true,
      usage: ["vertices?, x, y, z, scale?, rotation?, start?, count?, instances?", "vertices?, position: Vec3, scale?, rotation?, start?, count?, instances?", "vertices?, transform: Mat4, start?, count?, instances?", "vertices?, indices: Buffer, x, y, z, scale?, rotation?, start?, count?, instances?, base?", "vertices?, indices: Buffer, position: Vec3, scale?, rotation?, start?, count?, instances?, base?", "vertices?, indices: Buffer, transform: Mat4, start?, count?, instances?, base?", "vertices?: Buffer, indices?: Buffer, draws: Buffer, drawcount?, offset?, stride?"],
      run(self, call) {
        switch (VARIANTS_24.choose(call)) {
          case 0: {
            const vertices_ = call.skipNil() ? undefined : $.select(call.nextJudged("vertices"), (value) =>
              SLOT_20.fits(value) ? $.asObject<Buffer>(value, Buffer, "Buffer")
              : SLOT_21.fits(value) ? $.within($.asInteger(value), 0, 4294967295)
              : $.refuse("a Buffer or a number", value));
            const placement_ = $.readTransform(call, NAMES_15, false, 3);
            const start_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("start")), 1, 4294967295);
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, 4294967295);
            const instances_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("instances")), 0, 4294967295);
            $graphics_pass_drawing.mesh(self, vertices_, placement_, start_, count_, instances_);
            return;
          }
          case 1: {
            const vertices_ = call.skipNil() ? undefined : $.select(call.nextJudged("vertices"), (value) =>
              SLOT_20.fits(value) ? $.asObject<Buffer>(value, Buffer, "Buffer")
              : SLOT_21.fits(value) ? $.within($.asInteger(value), 0, 4294967295)
              : $.refuse("a Buffer or a number", value));
            const indices_ = $.asObject<Buffer>(call.next("indices"), Buffer, "Buffer");
            const placement_ = $.readTransform(call, NAMES_15, false, 4);
            const start_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("start")), 1, 4294967295);
            const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, 4294967295);
            const instances_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("instances")), 0, 4294967295);
            const base_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("base")), 0, 2147483647);
            $graphics_pass_drawing.meshIndexed(self, vertices_, indices_, placement_, start_, count_, instances_, base_);
            return;
          }
          default: {
            const vertices_ = call.skipNil() ? undefined : $.asObject<Buffer>(call.next("vertices"), Buffer, "Buffer");
            const indices_ = call.skipNil() ? undefined : $.asObject<Buffer>(call.next("indices"), Buffer, "Buffer");
            const draws_ = $.asObject<Buffer>(call.next("draws"), Buffer, "Buffer");
            const drawcount_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("drawcount")), 0, 1048576);
            const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const stride_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("stride")), 0, Infinity);
            $graphics_pass_drawing.meshIndirect(self, vertices_, indices_, draws_, drawcount_, offset_, stride_);
            return;
          }
        }
      },
    },
    fill: {
      queued: true,
      usage: ["texture?: Texture"],
      run(self, call) {
        const texture_ = call.skipNil() ? undefined : $.asObject<Texture>(call.next("texture"), Texture, "Texture");
        $graphics_pass_drawing.fill(self, texture_);
      },
    },
    skybox: {
      queued: true,
      usage: ["texture?: Texture"],
      run(self, call) {
        const texture_ = call.skipNil() ? undefined : $.asObject<Texture>(call.next("texture"), Texture, "Texture");
        $graphics_pass_drawing.skybox(self, texture_);
      },
    },
    setShader: {
      queued: true,
      usage: ["shader?"],
      run(self, call) {
        const shader_ = call.skipNil() ? undefined : $.select(call.next("shader"), (value) =>
          SLOT_25.fits(value) ? $.asObject<Shader>(value, Shader, "Shader")
          : SLOT_26.fits(value) ? $bindings_generated_enums.DefaultShader.read(value)
          : typeof value === "string" ? $bindings_generated_enums.DefaultShader.read(value)
          : $.refuse("a Shader or a DefaultShader", value));
        $graphics_pass_send.setShader(self, shader_);
      },
    },
    send: {
      queued: true,
      usage: ["name, buffer: Buffer, offset?, extent?", "name, x, y, ...more", "name, value"],
      run(self, call) {
        switch (VARIANTS_29.choose(call)) {
          case 0: {
            const name_ = $.asString(call.next("name"));
            const buffer_ = $.asObject<Buffer>(call.next("buffer"), Buffer, "Buffer");
            const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            const extent_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("extent")), 0, Infinity);
            $graphics_pass_send.send(self, name_, buffer_, offset_, extent_);
            return;
          }
          case 1: {
            const name_ = $.asString(call.next("name"));
            const x_ = $.readNumber(call, "x");
            const y_ = $.readNumber(call, "y");
            const more_ = $.readRest(call, "more", (value) => $.asNumber(value));
            $graphics_pass_send.sendNumbers(self, name_, x_, y_, more_);
            return;
          }
          default: {
            const name_ = $.asString(call.next("name"));
            const value_ = $.asFitting(call.next("value"), SLOT_27, "a number, a boolean, a table, a Vec2, a Vec3, a Vec4, a Quat, a Mat4, a Texture or a Sampler");
            $graphics_pass_send.send(self, name_, value_);
            return;
          }
        }
      },
    },
    compute: {
      queued: true,
      usage: ["x, y, z", "buffer: Buffer, offset?"],
      run(self, call) {
        switch (VARIANTS_30.choose(call)) {
          case 0: {
            const x_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
            const y_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
            const z_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("z")), 0, Infinity);
            $graphics_pass_send.compute(self, x_, y_, z_);
            return;
          }
          default: {
            const buffer_ = $.asObject<Buffer>(call.next("buffer"), Buffer, "Buffer");
            const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
            $graphics_pass_send.computeIndirect(self, buffer_, offset_);
            return;
          }
        }
      },
    },
    barrier: {
      queued: true,
      usage: [""],
      run(self) {
        $graphics_pass_send.barrier(self);
      },
    },
    push: {
      queued: true,
      usage: ["stack?"],
      run(self, call) {
        const stack_ = call.skipNil() ? "transform" : $bindings_generated_enums.StackType.read(call.next("stack"));
        self.push(stack_);
      },
    },
    pop: {
      queued: true,
      usage: ["stack?"],
      run(self, call) {
        const stack_ = call.skipNil() ? "transform" : $bindings_generated_enums.StackType.read(call.next("stack"));
        self.pop(stack_);
      },
    },
    origin: {
      queued: true,
      usage: [""],
      run(self) {
        self.origin();
      },
    },
    translate: {
      queued: true,
      usage: ["x, y, z", "translation: Vec3"],
      run(self, call) {
        const translation_ = $.readVector3(call, NAMES_31, 0);
        self.translate(translation_);
      },
    },
    rotate: {
      queued: true,
      usage: ["angle?, ax?, ay?, az?", "rotation?: Quat"],
      run(self, call) {
        const rotation_ = $.readRotation(call, NAMES_32, 0);
        self.rotate(rotation_);
      },
    },
    scale: {
      queued: true,
      usage: ["sx?, sy?, sz?", "scale?: Vec3"],
      run(self, call) {
        const scale_ = $.readScale(call, NAMES_33, false);
        self.scale(scale_);
      },
    },
    transform: {
      queued: true,
      usage: ["x, y, z, sx?, sy?, sz?, rotation?", "position: Vec3, size?: Vec3, rotation?", "transform: Mat4"],
      run(self, call) {
        const transform_ = $.readTransform(call, NAMES_33, false, 0);
        self.transform(transform_);
      },
    },
    setColor: {
      queued: "color",
      usage: ["r, g, b, a?", "hex, a?", "color?"],
      run(self, call) {
        const color_ = $.readColor(call, "color", 16777215);
        $graphics_pass_render_states.setColor(self, color_);
      },
    },
    setMaterial: {
      queued: true,
      usage: ["material?"],
      run(self, call) {
        const material_ = call.skipNil() ? undefined : $.select(call.next("material"), (value) =>
          SLOT_34.fits(value) ? $.asObject<Material>(value, Material, "Material")
          : SLOT_19.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : $.refuse("a Material or a Texture", value));
        $graphics_pass_render_states.setMaterial(self, material_);
      },
    },
    setFont: {
      queued: true,
      usage: ["font?: Font"],
      run(self, call) {
        const font_ = call.skipNil() ? undefined : $.asObject<Font>(call.next("font"), Font, "Font");
        $graphics_pass_render_states.setFont(self, font_);
      },
    },
    setSampler: {
      queued: true,
      usage: ["sampler?"],
      run(self, call) {
        const sampler_ = call.skipNil() ? undefined : $.select(call.next("sampler"), (value) =>
          SLOT_35.fits(value) ? $.asObject<Sampler>(value, Sampler, "Sampler")
          : SLOT_36.fits(value) ? $bindings_generated_enums.FilterMode.read(value)
          : typeof value === "string" ? $bindings_generated_enums.FilterMode.read(value)
          : $.refuse("a Sampler or a FilterMode", value));
        $graphics_pass_render_states.setSampler(self, sampler_);
      },
    },
    setMeshMode: {
      queued: true,
      usage: ["mode"],
      run(self, call) {
        const mode_ = $bindings_generated_enums.DrawMode.read(call.next("mode"));
        $graphics_pass_render_states.setMeshMode(self, mode_);
      },
    },
    setViewCull: {
      queued: true,
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        $graphics_pass_render_states.setViewCull(self, enable_);
      },
    },
    setWireframe: {
      queued: true,
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        $graphics_pass_render_states.setWireframe(self, enable_);
      },
    },
    setAlphaToCoverage: {
      queued: true,
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        $graphics_pass_render_states.setAlphaToCoverage(self, enable_);
      },
    },
    setFaceCull: {
      queued: true,
      usage: ["mode?"],
      run(self, call) {
        const mode_ = call.skipNil() ? undefined : $.select(call.next("mode"), (value) =>
          SLOT_37.fits(value) ? $bindings_generated_enums.CullMode.read(value)
          : SLOT_38.fits(value) ? $.asBoolean(value)
          : typeof value === "string" ? $bindings_generated_enums.CullMode.read(value)
          : $.refuse("a CullMode or a boolean", value));
        $graphics_pass_render_states.setFaceCull(self, mode_);
      },
    },
    setCullMode: {
      queued: true,
      usage: ["mode?"],
      run(self, call) {
        const mode_ = call.skipNil() ? undefined : $.select(call.next("mode"), (value) =>
          SLOT_37.fits(value) ? $bindings_generated_enums.CullMode.read(value)
          : SLOT_38.fits(value) ? $.asBoolean(value)
          : typeof value === "string" ? $bindings_generated_enums.CullMode.read(value)
          : $.refuse("a CullMode or a boolean", value));
        $graphics_pass_render_states.setFaceCull(self, mode_);
      },
    },
    setWinding: {
      queued: true,
      usage: ["winding"],
      run(self, call) {
        const winding_ = $bindings_generated_enums.Winding.read(call.next("winding"));
        $graphics_pass_render_states.setWinding(self, winding_);
      },
    },
    setBlendMode: {
      queued: true,
      usage: ["mode?, alpha?", "index, mode?, alpha?"],
      run(self, call) {
        switch (VARIANTS_41.choose(call)) {
          case 0: {
            const mode_ = call.skipNil() ? "none" : $bindings_generated_enums.BlendMode.read(call.next("mode"));
            const alpha_ = call.skipNil() ? "alphamultiply" : $bindings_generated_enums.BlendAlphaMode.read(call.next("alpha"));
            $graphics_pass_render_states.setBlendMode(self, mode_, alpha_);
            return;
          }
          default: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, 4);
            const mode_ = call.skipNil() ? "none" : $bindings_generated_enums.BlendMode.read(call.next("mode"));
            const alpha_ = call.skipNil() ? "alphamultiply" : $bindings_generated_enums.BlendAlphaMode.read(call.next("alpha"));
            $graphics_pass_render_states.setTargetBlendMode(self, index_, mode_, alpha_);
            return;
          }
        }
      },
    },
    setColorWrite: {
      queued: true,
      usage: ["index, enable?", "index, r?, g?, b?, a?", "enable?", "r?, g?, b?, a?"],
      run(self, call) {
        switch (VARIANTS_42.choose(call)) {
          case 0: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, 4);
            const enable_ = $.asBoolean(call.next("enable"));
            $graphics_pass_render_states.setTargetColorWrite(self, index_, enable_);
            return;
          }
          case 1: {
            const index_ = $.within($.asInteger(call.nextJudged("index")), 1, 4);
            const r_ = $.asBoolean(call.next("r"));
            const g_ = $.asBoolean(call.next("g"));
            const b_ = $.asBoolean(call.next("b"));
            const a_ = $.asBoolean(call.next("a"));
            $graphics_pass_render_states.setTargetColorWrite(self, index_, r_, g_, b_, a_);
            return;
          }
          case 2: {
            const enable_ = $.asBoolean(call.next("enable"));
            $graphics_pass_render_states.setColorWrite(self, enable_);
            return;
          }
          default: {
            const r_ = $.asBoolean(call.next("r"));
            const g_ = $.asBoolean(call.next("g"));
            const b_ = $.asBoolean(call.next("b"));
            const a_ = $.asBoolean(call.next("a"));
            $graphics_pass_render_states.setColorWrite(self, r_, g_, b_, a_);
            return;
          }
        }
      },
    },
    setDepthTest: {
      queued: true,
      usage: ["test?"],
      run(self, call) {
        const test_ = call.skipNil() ? "none" : $bindings_generated_enums.CompareMode.read(call.next("test"));
        $graphics_pass_render_states.setDepthTest(self, test_);
      },
    },
    setDepthWrite: {
      queued: true,
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        $graphics_pass_render_states.setDepthWrite(self, enable_);
      },
    },
    setDepthOffset: {
      queued: true,
      usage: ["offset?, sloped?"],
      run(self, call) {
        const offset_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("offset")), -2147483648, 2147483647);
        const sloped_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("sloped")), -1e+30, 1e+30);
        $graphics_pass_render_states.setDepthOffset(self, offset_, sloped_);
      },
    },
    setDepthClamp: {
      queued: true,
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        $graphics_pass_render_states.setDepthClamp(self, enable_);
      },
    },
    setStencilTest: {
      queued: true,
      usage: ["test?, value?, mask?"],
      run(self, call) {
        const test_ = call.skipNil() ? "none" : $bindings_generated_enums.CompareMode.read(call.next("test"));
        const value_ = call.skipNil() ? 0 : $.asInteger(call.nextJudged("value"));
        const mask_ = call.skipNil() ? 255 : $.asInteger(call.nextJudged("mask"));
        $graphics_pass_render_states.setStencilTest(self, test_, value_, mask_);
      },
    },
    setStencilWrite: {
      queued: true,
      usage: ["action?, value?, mask?"],
      run(self, call) {
        const action_ = call.skipNil() ? undefined : $.select(call.next("action"), (value) =>
          SLOT_43.fits(value) ? $bindings_generated_enums.StencilAction.read(value)
          : SLOT_44.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.StencilAction.read(value))
          : typeof value === "string" ? $bindings_generated_enums.StencilAction.read(value)
          : $.refuse("a StencilAction or a table", value));
        const value_ = call.skipNil() ? 1 : $.asInteger(call.nextJudged("value"));
        const mask_ = call.skipNil() ? 255 : $.asInteger(call.nextJudged("mask"));
        $graphics_pass_render_states.setStencilWrite(self, action_, value_, mask_);
      },
    },
    getViewPose: {
      usage: ["view", "view, matrix: Mat4, inverted?"],
      run(self, call) {
        switch (VARIANTS_46.choose(call)) {
          case 0: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            return call.tuple($graphics_pass_views.getViewPose(self, view_) satisfies readonly [number, number, number, number, number, number, number]);
          }
          default: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const matrix_ = $.readAsItIs<Mat4>(call, "matrix", "a Mat4", $.MAT4);
            const inverted_ = $.asBoolean(call.next("inverted"));
            return $graphics_pass_views.getViewMatrix(self, view_, matrix_, inverted_) satisfies Mat4;
          }
        }
      },
    },
    setViewPose: {
      queued: true,
      usage: ["view, matrix: Mat4, inverted?", "view, x, y, z, angle?, ax?, ay?, az?", "view, position: Vec3, orientation?: Quat"],
      run(self, call) {
        switch (VARIANTS_47.choose(call)) {
          case 0: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const matrix_ = $.readAsItIs<Mat4>(call, "matrix", "a Mat4", $.MAT4);
            const inverted_ = $.asBoolean(call.next("inverted"));
            $graphics_pass_views.setViewMatrix(self, view_, matrix_, inverted_);
            return;
          }
          default: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const position_ = $.readVector3(call, NAMES_31, 0);
            const orientation_ = $.readRotation(call, NAMES_32, 0);
            $graphics_pass_views.setViewPose(self, view_, position_, orientation_);
            return;
          }
        }
      },
    },
    getProjection: {
      usage: ["view", "view, matrix: Mat4"],
      run(self, call) {
        switch (VARIANTS_48.choose(call)) {
          case 0: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            return call.tuple($graphics_pass_views.getProjection(self, view_) satisfies readonly [number, number, number, number]);
          }
          default: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const matrix_ = $.readAsItIs<Mat4>(call, "matrix", "a Mat4", $.MAT4);
            return $graphics_pass_views.getProjectionMatrix(self, view_, matrix_) satisfies Mat4;
          }
        }
      },
    },
    setProjection: {
      queued: true,
      usage: ["view, left, right, up, down, near?, far?", "view, matrix: Mat4"],
      run(self, call) {
        switch (VARIANTS_49.choose(call)) {
          case 0: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const left_ = $.readNumber(call, "left");
            const right_ = $.readNumber(call, "right");
            const up_ = $.readNumber(call, "up");
            const down_ = $.readNumber(call, "down");
            const near_ = $.readNumber(call, "near", 0.01);
            const far_ = $.readNumber(call, "far", 0);
            $graphics_pass_views.setProjection(self, view_, left_, right_, up_, down_, near_, far_);
            return;
          }
          default: {
            const view_ = $.within($.asInteger(call.nextJudged("view")), 1, Infinity);
            const matrix_ = $.readAsItIs<Mat4>(call, "matrix", "a Mat4", $.MAT4);
            $graphics_pass_views.setProjectionMatrix(self, view_, matrix_);
            return;
          }
        }
      },
    },
    getViewport: {
      usage: [""],
      run(self, call) {
        return call.tuple($graphics_pass_views.getViewport(self) satisfies readonly [number, number, number, number, number, number]);
      },
    },
    setViewport: {
      queued: true,
      usage: ["", "x, y, w, h, dmin?, dmax?"],
      run(self, call) {
        switch (VARIANTS_50.choose(call)) {
          case 0: {
            $graphics_pass_views.resetViewport(self);
            return;
          }
          default: {
            const x_ = $.asFinite(call.nextJudged("x"));
            const y_ = $.asFinite(call.nextJudged("y"));
            const w_ = $.above($.asNumber(call.nextJudged("w")), 0);
            const h_ = $.asFinite(call.nextJudged("h"));
            const dmin_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("dmin")), 0, 1);
            const dmax_ = call.skipNil() ? 1 : $.within($.asNumber(call.nextJudged("dmax")), 0, 1);
            $graphics_pass_views.setViewport(self, x_, y_, w_, h_, dmin_, dmax_);
            return;
          }
        }
      },
    },
    getScissor: {
      usage: [""],
      run(self, call) {
        return call.tuple($graphics_pass_views.getScissor(self) satisfies readonly [number, number, number, number]);
      },
    },
    setScissor: {
      queued: true,
      usage: ["", "x, y, w, h"],
      run(self, call) {
        switch (VARIANTS_51.choose(call)) {
          case 0: {
            $graphics_pass_views.resetScissor(self);
            return;
          }
          default: {
            const x_ = $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
            const y_ = $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
            const w_ = $.within($.asInteger(call.nextJudged("w")), 0, Infinity);
            const h_ = $.within($.asInteger(call.nextJudged("h")), 0, Infinity);
            $graphics_pass_views.setScissor(self, x_, y_, w_, h_);
            return;
          }
        }
      },
    },
    getViewCount: {
      usage: [""],
      run(self) {
        return self.getViewCount() satisfies number;
      },
    },
    getCanvas: {
      usage: [""],
      run(self) {
        return (self.getCanvas() satisfies Data | undefined) ?? null;
      },
    },
    getTarget: {
      usage: [""],
      run(self) {
        return (self.getCanvas() satisfies Data | undefined) ?? null;
      },
    },
    setCanvas: {
      queued: true,
      usage: ["canvas?", "...textures"],
      run(self, call) {
        switch (VARIANTS_54.choose(call)) {
          case 0: {
            const canvas_ = $.asRecord(call.next("canvas") ?? $.emptyTable(), (table) => ({
              items: $.asList(table, (value) => $.asObject<Texture>(value, Texture, "Texture")),
              texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
              resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_19.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
                : SLOT_44.fits(value) ? $.asList(value, (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture")))
                : $.refuse("a Texture or a table", value)))),
              depth: $.field(table, "depth", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_19.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
                : SLOT_52.fits(value) ? $bindings_generated_enums.TextureFormat.read(value)
                : SLOT_44.fits(value) ? $.asRecord(value, (table) => ({
                texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
                resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
                format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              }))
                : SLOT_38.fits(value) ? $.asBoolean(value)
                : typeof value === "string" ? $bindings_generated_enums.TextureFormat.read(value)
                : $.refuse("a Texture, a TextureFormat, a table or a boolean", value)))),
              samples: $.field(table, "samples", (value) => $.asInteger(value ?? 4)),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            self.setCanvas(canvas_);
            return;
          }
          default: {
            const textures_ = $.readRest(call, "textures", (value) => $.asObject<Texture>(value, Texture, "Texture"));
            self.setCanvasTextures(textures_);
            return;
          }
        }
      },
    },
    getClear: {
      usage: [""],
      run(self) {
        return (self.getClear() satisfies Data | undefined) ?? null;
      },
    },
    setClear: {
      queued: true,
      usage: ["clears", "r, g, b, a?", "hex, a?", "color", "clear?"],
      run(self, call) {
        switch (VARIANTS_56.choose(call)) {
          case 0: {
            const clears_ = $.asFitting(call.next("clears"), SLOT_44, "a table");
            self.setClears(clears_);
            return;
          }
          case 1: {
            const color_ = $.readColor(call, "color");
            self.setClear(color_);
            return;
          }
          default: {
            const clear_ = $.asBoolean(call.next("clear"));
            self.setClearEnabled(clear_);
            return;
          }
        }
      },
    },
    getWidth: {
      usage: [""],
      run(self) {
        return self.getWidth() satisfies number;
      },
    },
    getHeight: {
      usage: [""],
      run(self) {
        return self.getHeight() satisfies number;
      },
    },
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDimensions() satisfies readonly [number, number]);
      },
    },
    getSampleCount: {
      usage: [""],
      run(self) {
        return self.getSampleCount() satisfies number;
      },
    },
    beginTally: {
      usage: [""],
      run(self) {
        return self.beginTally() satisfies number;
      },
    },
    finishTally: {
      usage: [""],
      run(self) {
        return self.finishTally() satisfies number;
      },
    },
    getTallyBuffer: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getTallyBuffer() satisfies readonly [(Buffer | undefined)?, (number | undefined)?] | undefined);
      },
    },
    setTallyBuffer: {
      queued: true,
      usage: ["buffer?: Buffer, offset?"],
      run(self, call) {
        const buffer_ = call.skipNil() ? undefined : $.asObject<Buffer>(call.next("buffer"), Buffer, "Buffer");
        const offset_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("offset")), 0, Infinity);
        self.setTallyBuffer(buffer_, offset_);
      },
    },
    reset: {
      queued: true,
      usage: [""],
      run(self) {
        self.reset();
      },
    },
    getStats: {
      usage: [""],
      run(self) {
        return self.getStats() satisfies { draws: number; computes: number; drawsCulled: number; batches: number; cpuMemoryReserved: number; cpuMemoryUsed: number; submitTime: number; gpuTime: number };
      },
    },
    getLabel: {
      usage: [""],
      run(self) {
        return (self.getLabel() satisfies string | undefined) ?? null;
      },
    },
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies PassType;
      },
    },
  },
};
