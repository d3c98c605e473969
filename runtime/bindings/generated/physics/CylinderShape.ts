// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { CylinderShape } from "../../../physics/shape/primitives.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const CylinderShapeBinding: TypeBinding<CylinderShape> = {
  name: "CylinderShape",
  class: CylinderShape,
  parent: ShapeBinding,
  methods: {
    getRadius: {
      usage: [""],
      run(self) {
        return self.getRadius() satisfies number;
      },
    },
    setRadius: {
      usage: ["radius"],
      run(self, call) {
        const radius_ = $.above($.asNumber(call.nextJudged("radius")), 0);
        self.setRadius(radius_);
      },
    },
    getLength: {
      usage: [""],
      run(self) {
        return self.getLength() satisfies number;
      },
    },
    setLength: {
      usage: ["length"],
      run(self, call) {
        const length_ = $.above($.asNumber(call.nextJudged("length")), 0);
        self.setLength(length_);
      },
    },
  },
};
