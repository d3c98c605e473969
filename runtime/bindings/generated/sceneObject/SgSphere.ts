// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgSphere } from "../../../libraries/engine/types/shapes.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

export const SgSphereBinding: TypeBinding<SgSphere> = {
  name: "SgSphere",
  class: SgSphere,
  parent: SceneObjectBinding,
  properties: {
    radius: $.property({
      name: "radius",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgSphere) {
        self.checkAlive();
        return self.radius satisfies number;
      },
      set(self: SgSphere, value) {
        self.checkAlive();
        self.radius = value;
        self.changed("radius");
      },
    }),
    widthSegments: $.property({
      name: "widthSegments",
      aliases: [],
      initial: 8,
      read: (value: Value) => $.within($.asInteger(value ?? 8), 3, 512),
      get(self: SgSphere) {
        self.checkAlive();
        return self.widthSegments satisfies number;
      },
      set(self: SgSphere, value) {
        self.checkAlive();
        self.widthSegments = value;
        self.changed("widthSegments");
      },
    }),
    heightSegments: $.property({
      name: "heightSegments",
      aliases: [],
      initial: 6,
      read: (value: Value) => $.within($.asInteger(value ?? 6), 2, 512),
      get(self: SgSphere) {
        self.checkAlive();
        return self.heightSegments satisfies number;
      },
      set(self: SgSphere, value) {
        self.checkAlive();
        self.heightSegments = value;
        self.changed("heightSegments");
      },
    }),
  },
  methods: {},
};
