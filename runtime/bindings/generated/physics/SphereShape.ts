// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { SphereShape } from "../../../physics/shape/primitives.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const SphereShapeBinding: TypeBinding<SphereShape> = {
  name: "SphereShape",
  class: SphereShape,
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
  },
};
