// Generated from api/ by `deno task generate`. Do not edit.

import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgGroup } from "../../../libraries/engine/types/shapes.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const SgGroupBinding: TypeBinding<SgGroup> = {
  name: "SgGroup",
  class: SgGroup,
  parent: SceneObjectBinding,
  properties: {},
  methods: {},
};
