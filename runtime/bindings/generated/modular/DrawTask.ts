// Generated from api/ by `deno task generate`. Do not edit.

import { DrawTask } from "../../../libraries/modular/task.ts";
import { type Mat4, type Vec3 } from "../../../math/vectors.ts";
import { type ModularMesh } from "../../../libraries/modular/mesh.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const DrawTaskBinding: TypeBinding<DrawTask> = {
  name: "DrawTask",
  class: DrawTask,
  methods: {
    getMesh: {
      usage: [""],
      run(self) {
        return (self.getMesh() satisfies ModularMesh | undefined) ?? null;
      },
    },
    getTransform: {
      usage: [""],
      run(self) {
        return self.getTransform() satisfies Mat4;
      },
    },
    getPosition: {
      usage: [""],
      run(self) {
        return self.getPosition() satisfies Vec3;
      },
    },
    getSize: {
      usage: [""],
      run(self) {
        return self.getSize() satisfies number;
      },
    },
  },
};
