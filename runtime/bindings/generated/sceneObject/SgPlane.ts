// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgPlane } from "../../../libraries/engine/types/shapes.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

export const SgPlaneBinding: TypeBinding<SgPlane> = {
  name: "SgPlane",
  class: SgPlane,
  parent: SceneObjectBinding,
  properties: {
    width: $.property({
      name: "width",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgPlane) {
        self.checkAlive();
        return self.width satisfies number;
      },
      set(self: SgPlane, value) {
        self.checkAlive();
        self.width = value;
        self.changed("width");
      },
    }),
    height: $.property({
      name: "height",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgPlane) {
        self.checkAlive();
        return self.height satisfies number;
      },
      set(self: SgPlane, value) {
        self.checkAlive();
        self.height = value;
        self.changed("height");
      },
    }),
    widthSegments: $.property({
      name: "widthSegments",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asInteger(value ?? 1), 1, 512),
      get(self: SgPlane) {
        self.checkAlive();
        return self.widthSegments satisfies number;
      },
      set(self: SgPlane, value) {
        self.checkAlive();
        self.widthSegments = value;
        self.changed("widthSegments");
      },
    }),
    heightSegments: $.property({
      name: "heightSegments",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asInteger(value ?? 1), 1, 512),
      get(self: SgPlane) {
        self.checkAlive();
        return self.heightSegments satisfies number;
      },
      set(self: SgPlane, value) {
        self.checkAlive();
        self.heightSegments = value;
        self.changed("heightSegments");
      },
    }),
  },
  methods: {},
};
