// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Joint } from "../../../physics/joint/joint.ts";
import { type Collider } from "../../../physics/collider/collider.ts";
import { type JointType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const JointBinding: TypeBinding<Joint> = {
  name: "Joint",
  class: Joint,
  methods: {
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies JointType;
      },
    },
    getColliders: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getColliders() satisfies readonly [Collider | undefined, Collider]);
      },
    },
    getAnchors: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAnchors() satisfies readonly [number, number, number, number, number, number]);
      },
    },
    getPriority: {
      usage: [""],
      run(self) {
        return self.getPriority() satisfies number;
      },
    },
    setPriority: {
      usage: ["priority"],
      run(self, call) {
        const priority_ = $.within($.asInteger(call.nextJudged("priority")), 0, 4294967295);
        self.setPriority(priority_);
      },
    },
    isEnabled: {
      usage: [""],
      run(self) {
        return self.isEnabled() satisfies boolean;
      },
    },
    setEnabled: {
      usage: ["enabled?"],
      run(self, call) {
        const enabled_ = $.asBoolean(call.next("enabled"));
        self.setEnabled(enabled_);
      },
    },
    getForce: {
      usage: [""],
      run(self) {
        return self.getForce() satisfies number;
      },
    },
    getTorque: {
      usage: [""],
      run(self) {
        return self.getTorque() satisfies number;
      },
    },
    getUserData: {
      usage: [""],
      run(self) {
        return (self.getUserData() satisfies unknown) ?? null;
      },
    },
    setUserData: {
      usage: ["data?"],
      run(self, call) {
        const data_ = call.opaque();
        self.setUserData(data_);
      },
    },
    destroy: {
      usage: [""],
      run(self) {
        self.destruct();
      },
    },
    isDestroyed: {
      usage: [""],
      run(self) {
        return self.isDestroyed() satisfies boolean;
      },
    },
  },
};
