// Generated from api/ by `deno task generate`. Do not edit.

import { MeshShape } from "../../../physics/shape/mesh.ts";
import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const MeshShapeBinding: TypeBinding<MeshShape> = {
  name: "MeshShape",
  class: MeshShape,
  parent: ShapeBinding,
  methods: {
    getScale: {
      usage: [""],
      run(self) {
        return self.getScale() satisfies number;
      },
    },
    getTriangles: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getTriangles() satisfies readonly [ArrayLike<number>, ArrayLike<number>]);
      },
    },
  },
};
