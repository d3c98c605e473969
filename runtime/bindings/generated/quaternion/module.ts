// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Quaternion } from "../../../libraries/engine/math/quaternion.ts";
import { QuaternionBinding } from "../../../bindings/generated/quaternion/Quaternion.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type QuaternionModule } from "../../../libraries/engine/math/modules.ts";

const SLOT_1 = new $.Slot($.VEC3);
const SLOT_2 = new $.Slot($.TABLE);

export const quaternionBinding: ModuleBinding<QuaternionModule> = {
  name: "quaternion",
  title: "Quaternion",
  types: [QuaternionBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  luaGlobals: {"Vector3":"engine/math/vector3"},
  functions: {
    new: {
      usage: ["x, y, z, w?"],
      run(self, call) {
        const x_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("x"));
        const y_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("y"));
        const z_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("z"));
        const w_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("w"));
        return self.create(x_, y_, z_, w_) satisfies Quaternion;
      },
    },
    fromAngleAxis: {
      usage: ["angle, axis"],
      run(self, call) {
        const angle_ = $.asFinite(call.nextJudged("angle"));
        const axis_ = $.select(call.next("axis"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.fromAngleAxis(angle_, axis_) satisfies Quaternion;
      },
    },
    fromEuler: {
      usage: ["x, y, z"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const z_ = $.asFinite(call.nextJudged("z"));
        return self.fromEuler(x_, y_, z_) satisfies Quaternion;
      },
    },
    fromToRotation: {
      usage: ["from, to"],
      run(self, call) {
        const from_ = $.select(call.next("from"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const to_ = $.select(call.next("to"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.fromToRotation(from_, to_) satisfies Quaternion;
      },
    },
    lookRotation: {
      usage: ["forward, up?"],
      run(self, call) {
        const forward_ = $.select(call.next("forward"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const up_ = call.skipNil() ? undefined : $.select(call.next("up"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.lookRotation(forward_, up_) satisfies Quaternion;
      },
    },
    dot: {
      usage: ["a: Quaternion, b: Quaternion"],
      run(self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.dot(a_, b_) satisfies number;
      },
    },
    angle: {
      usage: ["a: Quaternion, b: Quaternion"],
      run(self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.angle(a_, b_) satisfies number;
      },
    },
    lerp: {
      usage: ["a: Quaternion, to: Quaternion, t"],
      run(self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const t_ = $.asFinite(call.nextJudged("t"));
        return self.lerp(a_, to_, t_) satisfies Quaternion;
      },
    },
    slerp: {
      usage: ["a: Quaternion, to: Quaternion, t"],
      run(self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const t_ = $.asFinite(call.nextJudged("t"));
        return self.slerp(a_, to_, t_) satisfies Quaternion;
      },
    },
    rotateTowards: {
      usage: ["a: Quaternion, to: Quaternion, maxDegreesDelta"],
      run(self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const maxDegreesDelta_ = $.asFinite(call.nextJudged("maxDegreesDelta"));
        return self.rotateTowards(a_, to_, maxDegreesDelta_) satisfies Quaternion;
      },
    },
  },
};
