// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgLight } from "../../../libraries/engine/types/light.ts";
import { type LightBrightness, type LightType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

export const SgLightBinding: TypeBinding<SgLight> = {
  name: "SgLight",
  class: SgLight,
  parent: SceneObjectBinding,
  properties: {
    lightType: $.property({
      name: "lightType",
      aliases: ["type"],
      initial: "Point",
      choices: ["Point", "Directional", "Spot"],
      read: (value: Value) => $bindings_generated_enums.LightType.read(value ?? "Point"),
      get(self: SgLight) {
        self.checkAlive();
        return self.lightType satisfies LightType;
      },
      set(self: SgLight, value) {
        self.checkAlive();
        self.lightType = value;
        self.changed("lightType");
      },
    }),
    intensity: $.property({
      name: "intensity",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asFinite(value ?? 1), 0, Infinity),
      get(self: SgLight) {
        self.checkAlive();
        return self.intensity satisfies number;
      },
      set(self: SgLight, value) {
        self.checkAlive();
        self.intensity = value;
        self.changed("intensity");
      },
    }),
    brightness: $.property({
      name: "brightness",
      aliases: [],
      initial: "Medium",
      choices: ["Low", "Medium", "High"],
      read: (value: Value) => $bindings_generated_enums.LightBrightness.read(value ?? "Medium"),
      get(self: SgLight) {
        self.checkAlive();
        return self.brightness satisfies LightBrightness;
      },
      set(self: SgLight, value) {
        self.checkAlive();
        self.brightness = value;
        self.changed("brightness");
      },
    }),
    range: $.property({
      name: "range",
      aliases: [],
      initial: 0,
      read: (value: Value) => $.within($.asFinite(value ?? 0), 0, Infinity),
      get(self: SgLight) {
        self.checkAlive();
        return self.range satisfies number;
      },
      set(self: SgLight, value) {
        self.checkAlive();
        self.range = value;
        self.changed("range");
      },
    }),
    angle: $.property({
      name: "angle",
      aliases: [],
      initial: 45,
      read: (value: Value) => $.within($.above($.asNumber(value ?? 45), 0), -Infinity, 180),
      get(self: SgLight) {
        self.checkAlive();
        return self.angle satisfies number;
      },
      set(self: SgLight, value) {
        self.checkAlive();
        self.angle = value;
        self.changed("angle");
      },
    }),
  },
  methods: {},
};
