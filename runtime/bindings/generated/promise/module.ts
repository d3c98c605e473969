// Generated from api/ by `deno task generate`. Do not edit.

import { ScenePromiseBinding } from "../../../bindings/generated/promise/ScenePromise.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type PromiseModule, type ScenePromise } from "../../../libraries/engine/promise.ts";

export const promiseBinding: ModuleBinding<PromiseModule> = {
  name: "promise",
  title: "Promise",
  types: [ScenePromiseBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  luaGlobals: {"await":"engine/promise.await"},
  functions: {
    resolve: {
      usage: ["value?"],
      run(self, call) {
        const value_ = call.opaque();
        return self.resolve(value_) satisfies ScenePromise;
      },
    },
    await: {
      usage: ["promise?"],
      run(self, call) {
        const promise_ = call.opaque();
        return (self.await(promise_) satisfies unknown) ?? null;
      },
    },
  },
};
