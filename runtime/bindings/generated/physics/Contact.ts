// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Contact } from "../../../physics/world/contact.ts";
import { type Collider } from "../../../physics/collider/collider.ts";
import { type Shape } from "../../../physics/shape/shape.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["vx", "vy", "vz"];

export const ContactBinding: TypeBinding<Contact> = {
  name: "Contact",
  class: Contact,
  methods: {
    getColliders: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getColliders() satisfies readonly [Collider, Collider]);
      },
    },
    getShapes: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getShapes() satisfies readonly [Shape, Shape]);
      },
    },
    getNormal: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getNormal() satisfies readonly [number, number, number]);
      },
    },
    getOverlap: {
      usage: [""],
      run(self) {
        return self.getOverlap() satisfies number;
      },
    },
    getPoints: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getPoints() satisfies ArrayLike<number>);
      },
    },
    getFriction: {
      usage: [""],
      run(self) {
        return self.getFriction() satisfies number;
      },
    },
    setFriction: {
      usage: ["friction"],
      run(self, call) {
        const friction_ = $.readNumber(call, "friction");
        self.setFriction(friction_);
      },
    },
    getRestitution: {
      usage: [""],
      run(self) {
        return self.getRestitution() satisfies number;
      },
    },
    setRestitution: {
      usage: ["restitution"],
      run(self, call) {
        const restitution_ = $.readNumber(call, "restitution");
        self.setRestitution(restitution_);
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
    getSurfaceVelocity: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getSurfaceVelocity() satisfies readonly [number, number, number]);
      },
    },
    setSurfaceVelocity: {
      usage: ["vx, vy, vz", "velocity: Vec3"],
      run(self, call) {
        const velocity_ = $.readVector3(call, NAMES_1, 0);
        self.setSurfaceVelocity(velocity_);
      },
    },
  },
};
