// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Layer } from "../../../headset/layer.ts";
import { type Pass } from "../../../graphics/pass/pass.ts";
import { type Texture } from "../../../graphics/texture/texture.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];
const NAMES_2 = ["angle", "ax", "ay", "az"];

export const LayerBinding: TypeBinding<Layer> = {
  name: "Layer",
  class: Layer,
  methods: {
    getPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getPosition() satisfies readonly [number, number, number]);
      },
    },
    setPosition: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        self.setPosition(position_);
      },
    },
    getOrientation: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getOrientation() satisfies readonly [number, number, number, number]);
      },
    },
    setOrientation: {
      usage: ["angle?, ax?, ay?, az?", "orientation?: Quat"],
      run(self, call) {
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        self.setOrientation(orientation_);
      },
    },
    getPose: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getPose() satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    setPose: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        self.setPose(position_, orientation_);
      },
    },
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDimensions() satisfies readonly [number, number]);
      },
    },
    setDimensions: {
      usage: ["width, height"],
      run(self, call) {
        const width_ = $.above($.asFinite(call.nextJudged("width")), 0);
        const height_ = $.above($.asFinite(call.nextJudged("height")), 0);
        self.setDimensions(width_, height_);
      },
    },
    getCurve: {
      usage: [""],
      run(self) {
        return self.getCurve() satisfies number;
      },
    },
    setCurve: {
      usage: ["curve?"],
      run(self, call) {
        const curve_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("curve"));
        self.setCurve(curve_);
      },
    },
    getColor: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getColor() satisfies readonly [number, number, number, number]);
      },
    },
    setColor: {
      usage: ["r, g, b, a?", "hex, a?", "color"],
      run(self, call) {
        const color_ = $.readColor(call, "color");
        self.setColor(color_);
      },
    },
    getViewport: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getViewport() satisfies readonly [number, number, number, number]);
      },
    },
    setViewport: {
      usage: ["x?, y?, width?, height?"],
      run(self, call) {
        const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
        const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
        const width_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("width")), 0, Infinity);
        const height_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("height")), 0, Infinity);
        self.setViewport(x_, y_, width_, height_);
      },
    },
    getTexture: {
      usage: [""],
      run(self) {
        return self.getTexture() satisfies Texture;
      },
    },
    getPass: {
      usage: [""],
      run(self) {
        return self.getPass() satisfies Pass;
      },
    },
  },
};
