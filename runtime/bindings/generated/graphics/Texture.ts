// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $graphics_texture_transfer from "../../../graphics/texture/transfer.ts";
import { Image } from "../../../data/image.ts";
import { Sampler } from "../../../graphics/sampler.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { Vec3, Vec4 } from "../../../math/vectors.ts";
import { type Readback } from "../../../graphics/readback.ts";
import { type TextureFormat, type TextureType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot(0, [Sampler]);
const SLOT_2 = new $.Slot(0, [], [$bindings_generated_enums.FilterMode.spellings]);
const SLOT_3 = new $.Slot(0, [Image]);
const SLOT_4 = new $.Slot($.NIL | $.NUMBER);
const SLOT_5 = new $.Slot(0, [Texture]);
const SLOT_6 = new $.Slot($.NIL, [], [$bindings_generated_enums.FilterMode.spellings]);
const VARIANTS_7 = new $.Variants([
  new $.Pattern(0, [SLOT_3, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4]),
  new $.Pattern(1, [SLOT_5, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_6]),
]);
const SLOT_8 = new $.Slot($.NUMBER);
const SLOT_9 = new $.Slot($.TABLE);
const SLOT_10 = new $.Slot($.VEC3);
const SLOT_11 = new $.Slot($.VEC4);
const SLOT_12 = new $.Slot($.NIL | $.NUMBER | $.TABLE | $.VEC3 | $.VEC4);
const VARIANTS_13 = new $.Variants([
  new $.Pattern(0, [SLOT_8, SLOT_8, SLOT_8, SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_4]),
  new $.Pattern(1, [SLOT_12, SLOT_4, SLOT_4, SLOT_4, SLOT_4]),
]);
const SLOT_14 = new $.Slot(0, [], [$bindings_generated_enums.TextureType.spellings]);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_4, SLOT_4]),
  new $.Pattern(1, [SLOT_14, SLOT_4, SLOT_4, SLOT_4, SLOT_4]),
]);

export const TextureBinding: TypeBinding<Texture> = {
  name: "Texture",
  class: Texture,
  methods: {
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies TextureType;
      },
    },
    getFormat: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getFormat() satisfies readonly [TextureFormat, boolean]);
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
    getLayerCount: {
      usage: [""],
      run(self) {
        return self.getLayerCount() satisfies number;
      },
    },
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDimensions() satisfies readonly [number, number, number]);
      },
    },
    getMipmapCount: {
      usage: [""],
      run(self) {
        return self.getMipmapCount() satisfies number;
      },
    },
    getSampleCount: {
      usage: [""],
      run(self) {
        return self.getSampleCount() satisfies number;
      },
    },
    getLabel: {
      usage: [""],
      run(self) {
        return (self.getLabel() satisfies string | undefined) ?? null;
      },
    },
    hasUsage: {
      usage: ["...usages"],
      run(self, call) {
        const usages_ = $.readRest(call, "usages", (value) => $bindings_generated_enums.TextureUsage.read(value));
        return self.hasUsage(usages_) satisfies boolean;
      },
    },
    getSampler: {
      usage: [""],
      run(self) {
        return (self.getSampler() satisfies Sampler | undefined) ?? null;
      },
    },
    setSampler: {
      usage: ["sampler?"],
      run(self, call) {
        const sampler_ = call.skipNil() ? undefined : $.select(call.next("sampler"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Sampler>(value, Sampler, "Sampler")
          : SLOT_2.fits(value) ? $bindings_generated_enums.FilterMode.read(value)
          : typeof value === "string" ? $bindings_generated_enums.FilterMode.read(value)
          : $.refuse("a Sampler or a FilterMode", value));
        self.setSampler(sampler_);
      },
    },
    getPixels: {
      usage: ["x?, y?, layer?, mipmap?, width?, height?"],
      run(self, call) {
        const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
        const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
        const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
        const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
        return $graphics_texture_transfer.getPixels(self, x_, y_, layer_, mipmap_, width_, height_) satisfies Image;
      },
    },
    newReadback: {
      usage: ["x?, y?, layer?, mipmap?, width?, height?"],
      run(self, call) {
        const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
        const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
        const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
        const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
        return $graphics_texture_transfer.newReadback(self, x_, y_, layer_, mipmap_, width_, height_) satisfies Readback;
      },
    },
    setPixels: {
      usage: ["image: Image, dstx?, dsty?, dstlayer?, dstmipmap?, srcx?, srcy?, srclayer?, srcmipmap?, width?, height?, layers?", "texture: Texture, dstx?, dsty?, dstlayer?, dstmipmap?, srcx?, srcy?, srclayer?, srcmipmap?, width?, height?, layers?, srcwidth?, srcheight?, srcdepth?, filter?"],
      run(self, call) {
        switch (VARIANTS_7.choose(call)) {
          case 0: {
            const image_ = $.asObject<Image>(call.next("image"), Image, "Image");
            const dstx_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstx")), 0, Infinity);
            const dsty_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dsty")), 0, Infinity);
            const dstlayer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("dstlayer")), 1, Infinity);
            const dstmipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("dstmipmap")), 1, Infinity);
            const srcx_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcx")), 0, Infinity);
            const srcy_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcy")), 0, Infinity);
            const srclayer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("srclayer")), 1, Infinity);
            const srcmipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("srcmipmap")), 1, Infinity);
            const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const layers_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("layers")), 1, Infinity);
            $graphics_texture_transfer.setPixels(self, image_, dstx_, dsty_, dstlayer_, dstmipmap_, srcx_, srcy_, srclayer_, srcmipmap_, width_, height_, layers_);
            return;
          }
          default: {
            const texture_ = $.asObject<Texture>(call.next("texture"), Texture, "Texture");
            const dstx_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dstx")), 0, Infinity);
            const dsty_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("dsty")), 0, Infinity);
            const dstlayer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("dstlayer")), 1, Infinity);
            const dstmipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("dstmipmap")), 1, Infinity);
            const srcx_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcx")), 0, Infinity);
            const srcy_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("srcy")), 0, Infinity);
            const srclayer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("srclayer")), 1, Infinity);
            const srcmipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("srcmipmap")), 1, Infinity);
            const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const layers_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("layers")), 1, Infinity);
            const srcwidth_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("srcwidth")), 1, Infinity);
            const srcheight_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("srcheight")), 1, Infinity);
            const srcdepth_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("srcdepth")), 1, Infinity);
            const filter_ = call.skipNil() ? "linear" : $bindings_generated_enums.FilterMode.read(call.next("filter"));
            $graphics_texture_transfer.copyPixels(self, texture_, dstx_, dsty_, dstlayer_, dstmipmap_, srcx_, srcy_, srclayer_, srcmipmap_, width_, height_, layers_, srcwidth_, srcheight_, srcdepth_, filter_);
            return;
          }
        }
      },
    },
    clear: {
      usage: ["r, g, b, a?, layer?, layerCount?, mipmap?, mipmapCount?", "color?, layer?, layerCount?, mipmap?, mipmapCount?"],
      run(self, call) {
        switch (VARIANTS_13.choose(call)) {
          case 0: {
            const r_ = $.readNumber(call, "r");
            const g_ = $.readNumber(call, "g");
            const b_ = $.readNumber(call, "b");
            const a_ = call.skipNil() ? undefined : $.readNumber(call, "a");
            const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
            const layerCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("layerCount")), 1, Infinity);
            const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
            const mipmapCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("mipmapCount")), 1, Infinity);
            $graphics_texture_transfer.clearToNumbers(self, r_, g_, b_, a_, layer_, layerCount_, mipmap_, mipmapCount_);
            return;
          }
          default: {
            const color_ = call.skipNil() ? undefined : $.select(call.next("color"), (value) =>
              SLOT_8.fits(value) ? $.asNumber(value)
              : SLOT_9.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : SLOT_10.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_11.fits(value) ? $.asObject<Vec4>(value, Vec4, "Vec4")
              : $.refuse("a number, a table, a Vec3 or a Vec4", value));
            const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
            const layerCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("layerCount")), 1, Infinity);
            const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
            const mipmapCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("mipmapCount")), 1, Infinity);
            $graphics_texture_transfer.clear(self, color_, layer_, layerCount_, mipmap_, mipmapCount_);
            return;
          }
        }
      },
    },
    generateMipmaps: {
      usage: ["base?, count?"],
      run(self, call) {
        const base_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("base")), 1, Infinity);
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 0, Infinity);
        $graphics_texture_transfer.generateMipmaps(self, base_, count_);
      },
    },
    newView: {
      usage: ["layer?, mipmap?", "type, layer?, layerCount?, mipmap?, mipmapCount?"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
            const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
            return self.newSliceView(layer_, mipmap_) satisfies Texture;
          }
          default: {
            const type_ = $bindings_generated_enums.TextureType.read(call.next("type"));
            const layer_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("layer")), 1, Infinity);
            const layerCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("layerCount")), 1, Infinity);
            const mipmap_ = call.skipNil() ? 1 : $.within($.asInteger(call.nextJudged("mipmap")), 1, Infinity);
            const mipmapCount_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("mipmapCount")), 1, Infinity);
            return self.newView(type_, layer_, layerCount_, mipmap_, mipmapCount_) satisfies Texture;
          }
        }
      },
    },
    isView: {
      usage: [""],
      run(self) {
        return self.isView() satisfies boolean;
      },
    },
    getParent: {
      usage: [""],
      run(self) {
        return (self.getParent() satisfies Texture | undefined) ?? null;
      },
    },
  },
};
