// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { ScenePromise } from "../../../libraries/engine/promise.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const ScenePromiseBinding: TypeBinding<ScenePromise> = {
  name: "ScenePromise",
  class: ScenePromise,
  awaitable: true,
  methods: {
    next: {
      usage: ["onValue?, onFailure?"],
      run(self, call) {
        const onValue_ = call.skipNil() ? undefined : $.asCallback(call.next("onValue"), (script) => (value_: unknown) =>
          script.invoke([value_], $.results((call) => {
          const result_ = call.opaque();
          return result_;
        })));
        const onFailure_ = call.skipNil() ? undefined : $.asCallback(call.next("onFailure"), (script) => (problem_: string) =>
          script.invoke([problem_], () => {}));
        return self.next(onValue_, onFailure_) satisfies ScenePromise;
      },
    },
    catch: {
      usage: ["onFailure"],
      run(self, call) {
        const onFailure_ = $.asCallback(call.next("onFailure"), (script) => (problem_: string) =>
          script.invoke([problem_], () => {}));
        self.catch(onFailure_);
        return self;
      },
    },
  },
};
