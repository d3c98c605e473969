// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ConvexShape } from "../../../physics/shape/convex.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ConvexShapeBinding: TypeBinding<ConvexShape> = {
  name: "ConvexShape",
  class: ConvexShape,
  parent: ShapeBinding,
  methods: {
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
    getFaceCount: {
      usage: [""],
      run(self) {
        return self.getFaceCount() satisfies number;
      },
    },
    getFace: {
      usage: ["index"],
      run(self, call) {
        const index_ = $.within($.asInteger(call.nextJudged("index")), 1, Infinity);
        return self.getFace(index_) satisfies ArrayLike<number>;
      },
    },
    getScale: {
      usage: [""],
      run(self) {
        return self.getScale() satisfies number;
      },
    },
  },
};
