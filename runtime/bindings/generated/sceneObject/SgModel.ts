// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Model } from "../../../graphics/model/model.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgModel } from "../../../libraries/engine/types/model.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot(0, [Model]);
const SLOT_2 = new $.Slot($.STRING);

export const SgModelBinding: TypeBinding<SgModel> = {
  name: "SgModel",
  class: SgModel,
  parent: SceneObjectBinding,
  properties: {
    model: $.property({
      name: "model",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.select(value, (value) =>
        SLOT_1.fits(value) ? $.asObject<Model>(value, Model, "Model")
        : SLOT_2.fits(value) ? $.asString(value)
        : $.refuse("a Model or a string", value))),
      get(self: SgModel) {
        self.checkAlive();
        return self.model satisfies unknown | undefined;
      },
      set(self: SgModel, value) {
        self.checkAlive();
        self.model = value;
        self.changed("model");
      },
    }),
  },
  methods: {},
};
