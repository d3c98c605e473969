// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { BoxShape } from "../../../physics/shape/primitives.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["width", "height", "depth"];

export const BoxShapeBinding: TypeBinding<BoxShape> = {
  name: "BoxShape",
  class: BoxShape,
  parent: ShapeBinding,
  methods: {
    getDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDimensions() satisfies readonly [number, number, number]);
      },
    },
    setDimensions: {
      usage: ["width, height?, depth?", "size: Vec3"],
      run(self, call) {
        const size_ = $.readVector3(call, NAMES_1, 0);
        self.setDimensions(size_);
      },
    },
  },
};
