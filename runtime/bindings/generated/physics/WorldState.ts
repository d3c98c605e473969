// Generated from api/ by `deno task generate`. Do not edit.

import { WorldState } from "../../../physics/world/state.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const WorldStateBinding: TypeBinding<WorldState> = {
  name: "WorldState",
  class: WorldState,
  methods: {},
};
