// Generated from api/ by `deno task generate`. Do not edit.

import { ShapeBinding } from "../../../bindings/generated/physics/Shape.ts";
import { TerrainShape } from "../../../physics/shape/terrain.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const TerrainShapeBinding: TypeBinding<TerrainShape> = {
  name: "TerrainShape",
  class: TerrainShape,
  parent: ShapeBinding,
  methods: {
    getScale: {
      usage: [""],
      run(self) {
        return self.getScale() satisfies number;
      },
    },
    getHeights: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getHeights() satisfies readonly [ArrayLike<number>, number]);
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
