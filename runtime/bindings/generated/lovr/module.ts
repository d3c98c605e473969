// Generated from api/ by `deno task generate`. Do not edit.

import { type LovrModule } from "../../../lovr/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

export const lovrBinding: ModuleBinding<LovrModule> = {
  name: "lovr",
  title: "lovr",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    getVersion: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getVersion() satisfies readonly [number, number, number, string, string]);
      },
    },
  },
};
