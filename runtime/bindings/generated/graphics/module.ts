// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $graphics_buffer_create from "../../../graphics/buffer/create.ts";
import * as $graphics_capabilities from "../../../graphics/capabilities.ts";
import * as $graphics_mesh_create from "../../../graphics/mesh/create.ts";
import * as $graphics_shader_create from "../../../graphics/shader/create.ts";
import * as $graphics_text_create from "../../../graphics/text/create.ts";
import { Blob } from "../../../data/blob.ts";
import { Buffer } from "../../../graphics/buffer/buffer.ts";
import { BufferBinding } from "../../../bindings/generated/graphics/Buffer.ts";
import { FontBinding } from "../../../bindings/generated/graphics/Font.ts";
import { Image } from "../../../data/image.ts";
import { MaterialBinding } from "../../../bindings/generated/graphics/Material.ts";
import { MeshBinding } from "../../../bindings/generated/graphics/Mesh.ts";
import { ModelBinding } from "../../../bindings/generated/graphics/Model.ts";
import { ModelData } from "../../../data/model/model_data.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { PassBinding } from "../../../bindings/generated/graphics/Pass.ts";
import { Rasterizer } from "../../../data/rasterizer.ts";
import { ReadbackBinding } from "../../../bindings/generated/graphics/Readback.ts";
import { SamplerBinding } from "../../../bindings/generated/graphics/Sampler.ts";
import { ShaderBinding } from "../../../bindings/generated/graphics/Shader.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { TextureBinding } from "../../../bindings/generated/graphics/Texture.ts";
import { type Font } from "../../../graphics/text/font.ts";
import { type GraphicsModule } from "../../../graphics/module.ts";
import { type Material } from "../../../graphics/material.ts";
import { type Mesh } from "../../../graphics/mesh/mesh.ts";
import { type Model } from "../../../graphics/model/model.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Sampler } from "../../../graphics/sampler.ts";
import { type Shader } from "../../../graphics/shader/shader.ts";

const SLOT_1 = new $.Slot(0, [Texture]);
const SLOT_2 = new $.Slot($.TABLE);
const SLOT_3 = new $.Slot(0, [], [$bindings_generated_enums.TextureFormat.spellings]);
const SLOT_4 = new $.Slot($.TRUE | $.FALSE);
const SLOT_5 = new $.Slot($.NIL | $.TABLE);
const VARIANTS_6 = new $.Variants([
  new $.Pattern(0, [SLOT_5]),
  new $.Pattern(1, [SLOT_1], true),
]);
const SLOT_7 = new $.Slot(0, [Pass]);
const SLOT_8 = new $.Slot($.FALSE);
const SLOT_9 = new $.Slot($.NIL | $.FALSE, [Pass]);
const VARIANTS_10 = new $.Variants([
  new $.Pattern(0, [SLOT_2]),
  new $.Pattern(1, [SLOT_9], true),
]);
const SLOT_11 = new $.Slot($.NUMBER);
const SLOT_12 = new $.Slot(0, [], [$bindings_generated_enums.TextureUsage.spellings]);
const SLOT_13 = new $.Slot($.STRING);
const SLOT_14 = new $.Slot(0, [Blob]);
const SLOT_15 = new $.Slot(0, [Image]);
const SLOT_16 = new $.Slot($.STRING, [Blob, Image]);
const VARIANTS_17 = new $.Variants([
  new $.Pattern(0, [SLOT_11, SLOT_11, SLOT_5]),
  new $.Pattern(1, [SLOT_11, SLOT_11, SLOT_11, SLOT_5]),
  new $.Pattern(2, [SLOT_16, SLOT_5]),
  new $.Pattern(3, [SLOT_5, SLOT_5]),
]);
const SLOT_18 = new $.Slot(0, [], [$bindings_generated_enums.FilterMode.spellings]);
const SLOT_19 = new $.Slot(0, [], [$bindings_generated_enums.WrapMode.spellings]);
const SLOT_20 = new $.Slot($.VEC2 | $.TABLE | $.NUMBER);
const SLOT_21 = new $.Slot($.NUMBER | $.TABLE, [Blob]);
const SLOT_22 = new $.Slot($.NIL, [], [$bindings_generated_enums.MeshStorage.spellings]);
const SLOT_23 = new $.Slot(0, [Buffer]);
const SLOT_24 = new $.Slot(0, [], [$bindings_generated_enums.MeshDrawMode.spellings]);
const SLOT_25 = new $.Slot($.NIL | $.STRING);
const SLOT_26 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const VARIANTS_27 = new $.Variants([
  new $.Pattern(0, [SLOT_21, SLOT_22]),
  new $.Pattern(1, [SLOT_2, SLOT_21, SLOT_22]),
  new $.Pattern(2, [SLOT_23]),
  new $.Pattern(3, [SLOT_21, SLOT_24, SLOT_25, SLOT_26]),
  new $.Pattern(4, [SLOT_2, SLOT_21, SLOT_24, SLOT_25, SLOT_26]),
]);
const SLOT_28 = new $.Slot(0, [ModelData]);
const SLOT_29 = new $.Slot($.STRING, [Blob]);
const VARIANTS_30 = new $.Variants([
  new $.Pattern(0, [SLOT_29, SLOT_29, SLOT_5]),
  new $.Pattern(1, [SLOT_29, SLOT_5]),
]);
const SLOT_31 = new $.Slot(0, [], [$bindings_generated_enums.ShaderStage.spellings]);
const VARIANTS_32 = new $.Variants([
  new $.Pattern(0, [SLOT_31, SLOT_29]),
  new $.Pattern(1, [SLOT_29, SLOT_29]),
  new $.Pattern(2, [SLOT_29]),
]);
const SLOT_33 = new $.Slot($.STRING | $.TABLE);
const SLOT_34 = new $.Slot($.NUMBER | $.TABLE | $.VEC2 | $.VEC3 | $.VEC4 | $.QUAT | $.MAT4, [Blob]);
const SLOT_35 = new $.Slot($.NIL | $.NUMBER | $.TABLE | $.VEC2 | $.VEC3 | $.VEC4 | $.QUAT | $.MAT4, [Blob]);
const SLOT_36 = new $.Slot($.NUMBER, [Blob]);
const VARIANTS_37 = new $.Variants([
  new $.Pattern(0, [SLOT_33, SLOT_35]),
  new $.Pattern(1, [SLOT_21, SLOT_33]),
  new $.Pattern(2, [SLOT_36]),
]);
const SLOT_38 = new $.Slot($.NIL | $.NUMBER);
const SLOT_39 = new $.Slot(0, [Rasterizer]);
const VARIANTS_40 = new $.Variants([
  new $.Pattern(0, [SLOT_38, SLOT_38]),
  new $.Pattern(1, [SLOT_29, SLOT_38, SLOT_38]),
  new $.Pattern(2, [SLOT_39, SLOT_38]),
]);

export const graphicsBinding: ModuleBinding<GraphicsModule> = {
  name: "graphics",
  title: "lovr.graphics",
  types: [PassBinding, TextureBinding, SamplerBinding, MaterialBinding, MeshBinding, ModelBinding, ShaderBinding, BufferBinding, ReadbackBinding, FontBinding],
  vectors: [],
  globals: {},
  functions: {
    newPass: {
      usage: ["canvas?", "...textures"],
      run(self, call) {
        switch (VARIANTS_6.choose(call)) {
          case 0: {
            const canvas_ = $.asRecord(call.next("canvas") ?? $.emptyTable(), (table) => ({
              items: $.asList(table, (value) => $.asObject<Texture>(value, Texture, "Texture")),
              texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
              resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_1.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
                : SLOT_2.fits(value) ? $.asList(value, (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture")))
                : $.refuse("a Texture or a table", value)))),
              depth: $.field(table, "depth", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_1.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
                : SLOT_3.fits(value) ? $bindings_generated_enums.TextureFormat.read(value)
                : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
                texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
                resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
                format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              }))
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : typeof value === "string" ? $bindings_generated_enums.TextureFormat.read(value)
                : $.refuse("a Texture, a TextureFormat, a table or a boolean", value)))),
              samples: $.field(table, "samples", (value) => $.asInteger(value ?? 4)),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            return self.newPass(canvas_) satisfies Pass;
          }
          default: {
            const textures_ = $.readRest(call, "textures", (value) => $.asObject<Texture>(value, Texture, "Texture"));
            return self.newTexturePass(textures_) satisfies Pass;
          }
        }
      },
    },
    getPass: {
      usage: ["type, canvas?"],
      run(self, call) {
        const type_ = $bindings_generated_enums.PassType.read(call.next("type"));
        const canvas_ = call.skipNil() ? undefined : $.select(call.next("canvas"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          items: $.asList(table, (value) => $.asObject<Texture>(value, Texture, "Texture")),
          texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture")))
            : $.refuse("a Texture or a table", value)))),
          depth: $.field(table, "depth", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
            : SLOT_3.fits(value) ? $bindings_generated_enums.TextureFormat.read(value)
            : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
            texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
            resolve: $.field(table, "resolve", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
            format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
          }))
            : SLOT_4.fits(value) ? $.asBoolean(value)
            : typeof value === "string" ? $bindings_generated_enums.TextureFormat.read(value)
            : $.refuse("a Texture, a TextureFormat, a table or a boolean", value)))),
          samples: $.field(table, "samples", (value) => $.asInteger(value ?? 4)),
          label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
        }))
          : $.refuse("a Texture or a table", value));
        return self.getPass(type_, canvas_) satisfies Pass;
      },
    },
    getWindowPass: {
      usage: [""],
      run(self) {
        return (self.getWindowPass() satisfies Pass | undefined) ?? null;
      },
    },
    submit: {
      usage: ["passes", "...passes"],
      run(self, call) {
        switch (VARIANTS_10.choose(call)) {
          case 0: {
            const passes_ = $.asList(call.next("passes"), (value) => $.maybe(value, (value) => $.select(value, (value) =>
              SLOT_7.fits(value) ? $.asObject<Pass>(value, Pass, "Pass")
              : SLOT_8.fits(value) ? $.asLiteral(value, false)
              : $.refuse("a Pass or false", value))));
            return self.submit(passes_) satisfies boolean;
          }
          default: {
            const passes_ = $.readRest(call, "passes", (value) => $.maybe(value, (value) => $.select(value, (value) =>
              SLOT_7.fits(value) ? $.asObject<Pass>(value, Pass, "Pass")
              : SLOT_8.fits(value) ? $.asLiteral(value, false)
              : $.refuse("a Pass or false", value))));
            return self.submit(passes_) satisfies boolean;
          }
        }
      },
    },
    present: {
      usage: [""],
      run(self) {
        self.present();
      },
    },
    wait: {
      usage: [""],
      run(self) {
        self.wait();
      },
    },
    getBackgroundColor: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getBackgroundColor() satisfies readonly [number, number, number, number]);
      },
    },
    setBackgroundColor: {
      usage: ["r, g, b, a?", "hex, a?", "color"],
      run(self, call) {
        const color_ = $.readColor(call, "color");
        self.setBackgroundColor(color_);
      },
    },
    newTexture: {
      usage: ["width, height, options?", "width, height, layers, options?", "image, options?", "images?, options?"],
      run(self, call) {
        switch (VARIANTS_17.choose(call)) {
          case 0: {
            const width_ = $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              type: $.field(table, "type", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureType.read(value))),
              format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              linear: $.field(table, "linear", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              samples: $.field(table, "samples", (value) => $.maybe(value, (value) => $.asInteger(value))),
              mipmaps: $.field(table, "mipmaps", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.within($.asInteger(value), 0, Infinity)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value)))),
              usage: $.field(table, "usage", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_12.fits(value) ? $bindings_generated_enums.TextureUsage.read(value)
                : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.TextureUsage.read(value))
                : typeof value === "string" ? $bindings_generated_enums.TextureUsage.read(value)
                : $.refuse("a TextureUsage or a table", value)))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            return self.newBlankTexture(width_, height_, options_) satisfies Texture;
          }
          case 1: {
            const width_ = $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const layers_ = $.within($.asInteger(call.nextJudged("layers")), 1, Infinity);
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              type: $.field(table, "type", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureType.read(value))),
              format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              linear: $.field(table, "linear", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              samples: $.field(table, "samples", (value) => $.maybe(value, (value) => $.asInteger(value))),
              mipmaps: $.field(table, "mipmaps", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.within($.asInteger(value), 0, Infinity)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value)))),
              usage: $.field(table, "usage", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_12.fits(value) ? $bindings_generated_enums.TextureUsage.read(value)
                : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.TextureUsage.read(value))
                : typeof value === "string" ? $bindings_generated_enums.TextureUsage.read(value)
                : $.refuse("a TextureUsage or a table", value)))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            return self.newBlankLayers(width_, height_, layers_, options_) satisfies Texture;
          }
          case 2: {
            const image_ = $.select(call.next("image"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
              : $.refuse("a string, a Blob or an Image", value));
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              type: $.field(table, "type", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureType.read(value))),
              format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              linear: $.field(table, "linear", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              samples: $.field(table, "samples", (value) => $.maybe(value, (value) => $.asInteger(value))),
              mipmaps: $.field(table, "mipmaps", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.within($.asInteger(value), 0, Infinity)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value)))),
              usage: $.field(table, "usage", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_12.fits(value) ? $bindings_generated_enums.TextureUsage.read(value)
                : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.TextureUsage.read(value))
                : typeof value === "string" ? $bindings_generated_enums.TextureUsage.read(value)
                : $.refuse("a TextureUsage or a table", value)))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            return self.newTexture(image_, options_) satisfies Texture;
          }
          default: {
            const images_ = $.asRecord(call.next("images") ?? $.emptyTable(), (table) => ({
              items: $.asList(table, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value))),
              right: $.field(table, "right", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              px: $.field(table, "px", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              left: $.field(table, "left", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              nx: $.field(table, "nx", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              top: $.field(table, "top", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              py: $.field(table, "py", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              bottom: $.field(table, "bottom", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              ny: $.field(table, "ny", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              back: $.field(table, "back", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              pz: $.field(table, "pz", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              front: $.field(table, "front", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
              nz: $.field(table, "nz", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_13.fits(value) ? $.asString(value)
                : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
                : SLOT_15.fits(value) ? $.asObject<Image>(value, Image, "Image")
                : $.refuse("a string, a Blob or an Image", value)))),
            }));
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              type: $.field(table, "type", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureType.read(value))),
              format: $.field(table, "format", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureFormat.read(value))),
              linear: $.field(table, "linear", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              samples: $.field(table, "samples", (value) => $.maybe(value, (value) => $.asInteger(value))),
              mipmaps: $.field(table, "mipmaps", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.within($.asInteger(value), 0, Infinity)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value)))),
              usage: $.field(table, "usage", (value) => $.maybe(value, (value) => $.select(value, (value) =>
                SLOT_12.fits(value) ? $bindings_generated_enums.TextureUsage.read(value)
                : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.TextureUsage.read(value))
                : typeof value === "string" ? $bindings_generated_enums.TextureUsage.read(value)
                : $.refuse("a TextureUsage or a table", value)))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
            }));
            return self.newLayeredTexture(images_, options_) satisfies Texture;
          }
        }
      },
    },
    newTextureView: {
      usage: ["parent: Texture, options?"],
      run(self, call) {
        const parent_ = $.asObject<Texture>(call.next("parent"), Texture, "Texture");
        const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          type: $.field(table, "type", (value) => $.maybe(value, (value) => $bindings_generated_enums.TextureType.read(value))),
          layer: $.field(table, "layer", (value) => $.maybe(value, (value) => $.within($.asInteger(value), 1, Infinity))),
          layercount: $.field(table, "layercount", (value) => $.maybe(value, (value) => $.within($.asInteger(value), 1, Infinity))),
          mipmap: $.field(table, "mipmap", (value) => $.maybe(value, (value) => $.within($.asInteger(value), 1, Infinity))),
          mipmapcount: $.field(table, "mipmapcount", (value) => $.maybe(value, (value) => $.within($.asInteger(value), 1, Infinity))),
          label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
        }));
        return self.newTextureView(parent_, options_) satisfies Texture;
      },
    },
    newSampler: {
      usage: ["options?"],
      run(self, call) {
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          filter: $.field(table, "filter", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_18.fits(value) ? $bindings_generated_enums.FilterMode.read(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.FilterMode.read(value))
            : typeof value === "string" ? $bindings_generated_enums.FilterMode.read(value)
            : $.refuse("a FilterMode or a table", value)))),
          wrap: $.field(table, "wrap", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_19.fits(value) ? $bindings_generated_enums.WrapMode.read(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $bindings_generated_enums.WrapMode.read(value))
            : typeof value === "string" ? $bindings_generated_enums.WrapMode.read(value)
            : $.refuse("a WrapMode or a table", value)))),
          compare: $.field(table, "compare", (value) => $bindings_generated_enums.CompareMode.read(value ?? "none")),
          anisotropy: $.field(table, "anisotropy", (value) => $.within($.asNumber(value ?? 0), 0, 16)),
          mipmaprange: $.field(table, "mipmaprange", (value) => $.maybe(value, (value) => $.asList(value, (value) => $.asFinite(value)))),
        }));
        return self.newSampler(options_) satisfies Sampler;
      },
    },
    newMaterial: {
      usage: ["properties?"],
      run(self, call) {
        const properties_ = $.asRecord(call.next("properties") ?? $.emptyTable(), (table) => ({
          color: $.field(table, "color", (value) => $.maybe(value, (value) => $.asColor(value))),
          glow: $.field(table, "glow", (value) => $.maybe(value, (value) => $.asColor(value))),
          uvShift: $.field(table, "uvShift", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_11.fits(value) ? $.asNumber(value)
            : SLOT_20.fits(value) ? $.asVector2(value)
            : $.refuse("a number, a Vec2 or a table", value)))),
          uvScale: $.field(table, "uvScale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_11.fits(value) ? $.asNumber(value)
            : SLOT_20.fits(value) ? $.asVector2(value)
            : $.refuse("a number, a Vec2 or a table", value)))),
          metalness: $.field(table, "metalness", (value) => $.maybe(value, (value) => $.asNumber(value))),
          roughness: $.field(table, "roughness", (value) => $.maybe(value, (value) => $.asNumber(value))),
          clearcoat: $.field(table, "clearcoat", (value) => $.maybe(value, (value) => $.asNumber(value))),
          clearcoatRoughness: $.field(table, "clearcoatRoughness", (value) => $.maybe(value, (value) => $.asNumber(value))),
          occlusionStrength: $.field(table, "occlusionStrength", (value) => $.maybe(value, (value) => $.asNumber(value))),
          normalScale: $.field(table, "normalScale", (value) => $.maybe(value, (value) => $.asNumber(value))),
          alphaCutoff: $.field(table, "alphaCutoff", (value) => $.maybe(value, (value) => $.asNumber(value))),
          texture: $.field(table, "texture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          glowTexture: $.field(table, "glowTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          metalnessTexture: $.field(table, "metalnessTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          roughnessTexture: $.field(table, "roughnessTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          clearcoatTexture: $.field(table, "clearcoatTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          occlusionTexture: $.field(table, "occlusionTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
          normalTexture: $.field(table, "normalTexture", (value) => $.maybe(value, (value) => $.asObject<Texture>(value, Texture, "Texture"))),
        }));
        return self.newMaterial(properties_) satisfies Material;
      },
    },
    newMesh: {
      usage: ["vertices, storage?", "format, vertices, storage?", "buffer: Buffer", "vertices, mode, usage?, readable?", "format, vertices, mode, usage?, readable?"],
      run(self, call) {
        switch (VARIANTS_27.choose(call)) {
          case 0: {
            const vertices_ = $.asFitting(call.next("vertices"), SLOT_21, "a number, a table or a Blob");
            const storage_ = call.skipNil() ? "cpu" : $bindings_generated_enums.MeshStorage.read(call.next("storage"));
            return $graphics_mesh_create.newDefaultMesh(self, vertices_, storage_) satisfies Mesh;
          }
          case 1: {
            const format_ = $.asFitting(call.next("format"), SLOT_2, "a table");
            const vertices_ = $.asFitting(call.next("vertices"), SLOT_21, "a number, a table or a Blob");
            const storage_ = call.skipNil() ? "cpu" : $bindings_generated_enums.MeshStorage.read(call.next("storage"));
            return $graphics_mesh_create.newMesh(self, format_, vertices_, storage_) satisfies Mesh;
          }
          case 2: {
            const buffer_ = $.asObject<Buffer>(call.next("buffer"), Buffer, "Buffer");
            return $graphics_mesh_create.newBufferMesh(self, buffer_) satisfies Mesh;
          }
          case 3: {
            const vertices_ = $.asFitting(call.next("vertices"), SLOT_21, "a number, a table or a Blob");
            const mode_ = $bindings_generated_enums.MeshDrawMode.read(call.next("mode"));
            const usage_ = call.skipNil() ? undefined : $.asString(call.next("usage"));
            const readable_ = $.asBoolean(call.next("readable"));
            return $graphics_mesh_create.newDefaultLegacyMesh(self, vertices_, mode_, usage_, readable_) satisfies Mesh;
          }
          default: {
            const format_ = $.asFitting(call.next("format"), SLOT_2, "a table");
            const vertices_ = $.asFitting(call.next("vertices"), SLOT_21, "a number, a table or a Blob");
            const mode_ = $bindings_generated_enums.MeshDrawMode.read(call.next("mode"));
            const usage_ = call.skipNil() ? undefined : $.asString(call.next("usage"));
            const readable_ = $.asBoolean(call.next("readable"));
            return $graphics_mesh_create.newLegacyMesh(self, format_, vertices_, mode_, usage_, readable_) satisfies Mesh;
          }
        }
      },
    },
    newModel: {
      usage: ["source, options?"],
      run(self, call) {
        const source_ = $.select(call.next("source"), (value) =>
          SLOT_13.fits(value) ? $.asString(value)
          : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : SLOT_28.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
          : $.refuse("a string, a Blob or a ModelData", value));
        const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          mipmaps: $.field(table, "mipmaps", (value) => $.asBoolean(value ?? true)),
          materials: $.field(table, "materials", (value) => $.asBoolean(value ?? true)),
        }));
        return self.newModel(source_, options_) satisfies Model;
      },
    },
    newShader: {
      usage: ["vertex, fragment, options?", "compute, options?"],
      run(self, call) {
        switch (VARIANTS_30.choose(call)) {
          case 0: {
            const vertex_ = $.select(call.next("vertex"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const fragment_ = $.select(call.next("fragment"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              flags: $.field(table, "flags", (value) => $.maybe(value, (value) => $.asDictionary(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.asNumber(value)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value))))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
              raw: $.field(table, "raw", (value) => $.asBoolean(value)),
            }));
            return $graphics_shader_create.newGraphicsShader(self, vertex_, fragment_, options_) satisfies Shader;
          }
          default: {
            const compute_ = $.select(call.next("compute"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const options_ = call.skipNil() ? undefined : $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              flags: $.field(table, "flags", (value) => $.maybe(value, (value) => $.asDictionary(value, (value) => $.select(value, (value) =>
                SLOT_11.fits(value) ? $.asNumber(value)
                : SLOT_4.fits(value) ? $.asBoolean(value)
                : $.refuse("a number or a boolean", value))))),
              label: $.field(table, "label", (value) => $.maybe(value, (value) => $.asString(value))),
              raw: $.field(table, "raw", (value) => $.asBoolean(value)),
            }));
            return $graphics_shader_create.newShader(self, compute_, options_) satisfies Shader;
          }
        }
      },
    },
    compileShader: {
      usage: ["stage, source", "vertex, fragment", "compute"],
      run(self, call) {
        switch (VARIANTS_32.choose(call)) {
          case 0: {
            const stage_ = $bindings_generated_enums.ShaderStage.read(call.next("stage"));
            const source_ = $.select(call.next("source"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            return $graphics_shader_create.compileStage(self, stage_, source_) satisfies Blob;
          }
          case 1: {
            const vertex_ = $.select(call.next("vertex"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const fragment_ = $.select(call.next("fragment"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            return call.tuple($graphics_shader_create.compileGraphics(self, vertex_, fragment_) satisfies readonly [Blob, Blob]);
          }
          default: {
            const compute_ = $.select(call.next("compute"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            return $graphics_shader_create.compileCompute(self, compute_) satisfies Blob;
          }
        }
      },
    },
    newBuffer: {
      usage: ["format, contents?", "contents, format", "bytes"],
      run(self, call) {
        switch (VARIANTS_37.choose(call)) {
          case 0: {
            const format_ = $.asFitting(call.next("format"), SLOT_33, "a string or a table");
            const contents_ = call.skipNil() ? undefined : $.asFitting(call.next("contents"), SLOT_34, "a number, a table, a Blob, a Vec2, a Vec3, a Vec4, a Quat or a Mat4");
            return $graphics_buffer_create.newBuffer(self, format_, contents_) satisfies Buffer;
          }
          case 1: {
            const contents_ = $.asFitting(call.next("contents"), SLOT_21, "a number, a table or a Blob");
            const format_ = $.asFitting(call.next("format"), SLOT_33, "a string or a table");
            return $graphics_buffer_create.newBuffer(self, contents_, format_) satisfies Buffer;
          }
          default: {
            const bytes_ = $.select(call.nextJudged("bytes"), (value) =>
              SLOT_11.fits(value) ? $.within($.asInteger(value), 1, Infinity)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a number or a Blob", value));
            return $graphics_buffer_create.newRawBuffer(self, bytes_) satisfies Buffer;
          }
        }
      },
    },
    getBuffer: {
      usage: ["format, contents?", "contents, format", "bytes"],
      run(self, call) {
        switch (VARIANTS_37.choose(call)) {
          case 0: {
            const format_ = $.asFitting(call.next("format"), SLOT_33, "a string or a table");
            const contents_ = call.skipNil() ? undefined : $.asFitting(call.next("contents"), SLOT_34, "a number, a table, a Blob, a Vec2, a Vec3, a Vec4, a Quat or a Mat4");
            return $graphics_buffer_create.getBuffer(self, format_, contents_) satisfies Buffer;
          }
          case 1: {
            const contents_ = $.asFitting(call.next("contents"), SLOT_21, "a number, a table or a Blob");
            const format_ = $.asFitting(call.next("format"), SLOT_33, "a string or a table");
            return $graphics_buffer_create.getBuffer(self, contents_, format_) satisfies Buffer;
          }
          default: {
            const bytes_ = $.select(call.nextJudged("bytes"), (value) =>
              SLOT_11.fits(value) ? $.within($.asInteger(value), 1, Infinity)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a number or a Blob", value));
            return $graphics_buffer_create.getRawBuffer(self, bytes_) satisfies Buffer;
          }
        }
      },
    },
    newFont: {
      usage: ["size?, spread?", "file, size?, spread?", "rasterizer: Rasterizer, spread?"],
      run(self, call) {
        switch (VARIANTS_40.choose(call)) {
          case 0: {
            const size_ = call.skipNil() ? 32 : $.above($.asFinite(call.nextJudged("size")), 0);
            const spread_ = call.skipNil() ? 4 : $.within($.above($.asNumber(call.nextJudged("spread")), 0), -Infinity, 1024);
            return $graphics_text_create.newDefaultFont(self, size_, spread_) satisfies Font;
          }
          case 1: {
            const file_ = $.select(call.next("file"), (value) =>
              SLOT_13.fits(value) ? $.asString(value)
              : SLOT_14.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
              : $.refuse("a string or a Blob", value));
            const size_ = call.skipNil() ? 32 : $.above($.asFinite(call.nextJudged("size")), 0);
            const spread_ = call.skipNil() ? 4 : $.within($.above($.asNumber(call.nextJudged("spread")), 0), -Infinity, 1024);
            return $graphics_text_create.newFont(self, file_, size_, spread_) satisfies Font;
          }
          default: {
            const rasterizer_ = $.asObject<Rasterizer>(call.next("rasterizer"), Rasterizer, "Rasterizer");
            const spread_ = call.skipNil() ? 4 : $.within($.above($.asNumber(call.nextJudged("spread")), 0), -Infinity, 1024);
            return $graphics_text_create.newFontFrom(self, rasterizer_, spread_) satisfies Font;
          }
        }
      },
    },
    getDefaultFont: {
      usage: [""],
      run(self) {
        return $graphics_text_create.getDefaultFont(self) satisfies Font;
      },
    },
    getDevice: {
      usage: [""],
      run(self) {
        return $graphics_capabilities.getDevice(self) satisfies { id: number; vendor: number; name: string; renderer: string; subgroupSize: number; discrete: boolean };
      },
    },
    getFeatures: {
      usage: [""],
      run(self) {
        return $graphics_capabilities.getFeatures(self) satisfies { textureBC: boolean; textureASTC: boolean; wireframe: boolean; depthClamp: boolean; depthResolve: boolean; indirectDrawFirstInstance: boolean; packedBuffers: boolean; float64: boolean; int64: boolean; int16: boolean };
      },
    },
    getLimits: {
      usage: [""],
      run(self) {
        return $graphics_capabilities.getLimits(self) satisfies { textureSize2D: number; textureSize3D: number; textureSizeCube: number; textureLayers: number; textureSamples: number; uniformBuffersPerStage: number; storageBuffersPerStage: number; sampledTexturesPerStage: number; storageTexturesPerStage: number; samplersPerStage: number; resourcesPerShader: number; uniformBufferRange: number; storageBufferRange: number; uniformBufferAlign: number; storageBufferAlign: number; vertexAttributes: number; vertexBufferStride: number; vertexShaderOutputs: number; clipDistances: number; cullDistances: number; clipAndCullDistances: number; totalWorkgroupSize: number; computeSharedMemory: number; indirectDrawCount: number; instances: number; anisotropy: number; pointSize: number; renderSize: ArrayLike<number>; workgroupCount: ArrayLike<number>; workgroupSize: ArrayLike<number> };
      },
    },
    isFormatSupported: {
      usage: ["format, ...features"],
      run(self, call) {
        const format_ = $bindings_generated_enums.TextureFormat.read(call.next("format"));
        const features_ = $.readRest(call, "features", (value) => $bindings_generated_enums.TextureFeature.read(value));
        return call.tuple($graphics_capabilities.isFormatSupported(self, format_, features_) satisfies readonly [boolean, boolean]);
      },
    },
    isTimingEnabled: {
      usage: [""],
      run(self) {
        return self.isTimingEnabled() satisfies boolean;
      },
    },
    setTimingEnabled: {
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        self.setTimingEnabled(enable_);
      },
    },
    initialize: {
      usage: [""],
      run(self) {
        self.initialize();
      },
    },
    isInitialized: {
      usage: [""],
      run(self) {
        return self.isInitialized() satisfies boolean;
      },
    },
  },
};
