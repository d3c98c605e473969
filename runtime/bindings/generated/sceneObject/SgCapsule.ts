// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgCapsule } from "../../../libraries/engine/types/shapes.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

export const SgCapsuleBinding: TypeBinding<SgCapsule> = {
  name: "SgCapsule",
  class: SgCapsule,
  parent: SceneObjectBinding,
  properties: {
    radius: $.property({
      name: "radius",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgCapsule) {
        self.checkAlive();
        return self.radius satisfies number;
      },
      set(self: SgCapsule, value) {
        self.checkAlive();
        self.radius = value;
        self.changed("radius");
      },
    }),
    height: $.property({
      name: "height",
      aliases: ["length"],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgCapsule) {
        self.checkAlive();
        return self.height satisfies number;
      },
      set(self: SgCapsule, value) {
        self.checkAlive();
        self.height = value;
        self.changed("height");
      },
    }),
    radialSegments: $.property({
      name: "radialSegments",
      aliases: [],
      initial: 32,
      read: (value: Value) => $.within($.asInteger(value ?? 32), 3, 512),
      get(self: SgCapsule) {
        self.checkAlive();
        return self.radialSegments satisfies number;
      },
      set(self: SgCapsule, value) {
        self.checkAlive();
        self.radialSegments = value;
        self.changed("radialSegments");
      },
    }),
  },
  methods: {},
};
