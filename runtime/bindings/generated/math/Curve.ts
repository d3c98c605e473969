// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Curve } from "../../../math/curve.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];

export const CurveBinding: TypeBinding<Curve> = {
  name: "Curve",
  class: Curve,
  methods: {
    evaluate: {
      usage: ["t"],
      run(self, call) {
        const t_ = $.within($.asNumber(call.nextJudged("t")), 0, 1);
        return call.tuple(self.evaluate(t_) satisfies readonly [number, number, number]);
      },
    },
    getTangent: {
      usage: ["t"],
      run(self, call) {
        const t_ = $.readNumber(call, "t");
        return call.tuple(self.getTangent(t_) satisfies readonly [number, number, number]);
      },
    },
    render: {
      usage: ["n?, t1?, t2?"],
      run(self, call) {
        const n_ = call.skipNil() ? 32 : $.within($.asInteger(call.nextJudged("n")), 1, Infinity);
        const t1_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("t1")), 0, 1);
        const t2_ = call.skipNil() ? 1 : $.within($.asNumber(call.nextJudged("t2")), 0, 1);
        return self.render(n_, t1_, t2_) satisfies ArrayLike<number>;
      },
    },
    slice: {
      usage: ["t1, t2"],
      run(self, call) {
        const t1_ = $.within($.asNumber(call.nextJudged("t1")), 0, 1);
        const t2_ = $.within($.asNumber(call.nextJudged("t2")), 0, 1);
        return self.slice(t1_, t2_) satisfies Curve;
      },
    },
    getPointCount: {
      usage: [""],
      run(self) {
        return self.getPointCount() satisfies number;
      },
    },
    getPoint: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        return call.tuple(self.getPoint(index_) satisfies readonly [number, number, number]);
      },
    },
    setPoint: {
      usage: ["index, x, y, z", "index, point: Vec3"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        const point_ = $.readVector3(call, NAMES_1, 0);
        self.setPoint(index_, point_);
      },
    },
    addPoint: {
      usage: ["x, y, z, index?", "point: Vec3, index?"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_1, 0);
        const index_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        self.addPoint(point_, index_);
      },
    },
    removePoint: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        self.removePoint(index_);
      },
    },
  },
};
