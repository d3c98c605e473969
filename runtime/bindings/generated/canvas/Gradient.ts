// Generated from api/ by `deno task generate`. Do not edit.

import { Gradient } from "../../../libraries/canvas/gradient.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const GradientBinding: TypeBinding<Gradient> = {
  name: "Gradient",
  class: Gradient,
  methods: {},
};
