// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgBox } from "../../../libraries/engine/types/shapes.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

export const SgBoxBinding: TypeBinding<SgBox> = {
  name: "SgBox",
  class: SgBox,
  parent: SceneObjectBinding,
  properties: {
    width: $.property({
      name: "width",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgBox) {
        self.checkAlive();
        return self.width satisfies number;
      },
      set(self: SgBox, value) {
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
      get(self: SgBox) {
        self.checkAlive();
        return self.height satisfies number;
      },
      set(self: SgBox, value) {
        self.checkAlive();
        self.height = value;
        self.changed("height");
      },
    }),
    depth: $.property({
      name: "depth",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000),
      get(self: SgBox) {
        self.checkAlive();
        return self.depth satisfies number;
      },
      set(self: SgBox, value) {
        self.checkAlive();
        self.depth = value;
        self.changed("depth");
      },
    }),
  },
  methods: {},
};
