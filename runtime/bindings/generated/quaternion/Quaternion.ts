// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $libraries_engine_math_quaternion from "../../../libraries/engine/math/quaternion.ts";
import { Quaternion } from "../../../libraries/engine/math/quaternion.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { type DataTable, type Value } from "../../../common/value.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.VEC3);
const SLOT_2 = new $.Slot($.TABLE);
const SLOT_3 = new $.Slot(0, [Quaternion]);
const SLOT_4 = new $.Slot($.VEC3 | $.TABLE);
const VARIANTS_5 = new $.Variants([
  new $.Pattern(0, [SLOT_3, SLOT_3]),
  new $.Pattern(1, [SLOT_3, SLOT_4]),
]);
const SLOT_6 = new $.Slot($.ANY);

export const QuaternionBinding: TypeBinding<Quaternion> = {
  name: "Quaternion",
  class: Quaternion,
  properties: {
    x: $.property({
      name: "x",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Quaternion) {
        return self.x satisfies number;
      },
      set(self: Quaternion, value) {
        self.x = value;
      },
    }),
    y: $.property({
      name: "y",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Quaternion) {
        return self.y satisfies number;
      },
      set(self: Quaternion, value) {
        self.y = value;
      },
    }),
    z: $.property({
      name: "z",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Quaternion) {
        return self.z satisfies number;
      },
      set(self: Quaternion, value) {
        self.z = value;
      },
    }),
    w: $.property({
      name: "w",
      aliases: [],
      read: (value: Value) => $.asFinite(value),
      get(self: Quaternion) {
        return self.w satisfies number;
      },
      set(self: Quaternion, value) {
        self.w = value;
      },
    }),
  },
  operators: {
    mul: {
      usage: ["a: Quaternion, b: Quaternion", "a: Quaternion, b"],
      run(_self, call) {
        switch (VARIANTS_5.choose(call)) {
          case 0: {
            const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
            const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
            return $libraries_engine_math_quaternion.product(a_, b_) satisfies Quaternion;
          }
          default: {
            const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
            const b_ = $.select(call.next("b"), (value) =>
              SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
              x: $.field(table, "x", (value) => $.asFinite(value)),
              y: $.field(table, "y", (value) => $.asFinite(value)),
              z: $.field(table, "z", (value) => $.asFinite(value)),
            }))
              : $.refuse("a Vec3 or a table", value));
            return $libraries_engine_math_quaternion.rotated(a_, b_) satisfies Vec3;
          }
        }
      },
    },
    unm: {
      usage: ["a: Quaternion"],
      run(_self, call) {
        const a_ = $.asObject<Quaternion>(call.next("a"), Quaternion, "Quaternion");
        return $libraries_engine_math_quaternion.inverse(a_) satisfies Quaternion;
      },
    },
    eq: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.asFitting(call.next("a"), SLOT_6, "an opaque");
        const b_ = $.asFitting(call.next("b"), SLOT_6, "an opaque");
        return $libraries_engine_math_quaternion.areEqual(a_, b_) satisfies boolean;
      },
    },
  },
  methods: {
    set: {
      usage: ["x, y, z, w?"],
      run(self, call) {
        const x_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("x"));
        const y_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("y"));
        const z_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("z"));
        const w_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("w"));
        self.set(x_, y_, z_, w_);
        return self;
      },
    },
    get: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.get() satisfies readonly [number, number, number, number]);
      },
    },
    toData: {
      usage: [""],
      run(self) {
        return self.toData() satisfies { x: number; y: number; z: number; w: number };
      },
    },
    clone: {
      usage: [""],
      run(self) {
        return self.clone() satisfies Quaternion;
      },
    },
    equals: {
      usage: ["b: Quaternion"],
      run(self, call) {
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.equals(b_) satisfies boolean;
      },
    },
    setIdentity: {
      usage: [""],
      run(self) {
        self.setIdentity();
        return self;
      },
    },
    setFromEuler: {
      usage: ["x, y, z"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const z_ = $.asFinite(call.nextJudged("z"));
        self.setFromEuler(x_, y_, z_);
        return self;
      },
    },
    setFromToRotation: {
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
        self.setFromToRotation(from_, to_);
        return self;
      },
    },
    normalize: {
      usage: [""],
      run(self) {
        self.normalize();
        return self;
      },
    },
    normalized: {
      usage: [""],
      run(self) {
        return self.normalized() satisfies Quaternion;
      },
    },
    inverse: {
      usage: [""],
      run(self) {
        return self.inverse() satisfies Quaternion;
      },
    },
    mul: {
      usage: ["b: Quaternion"],
      run(self, call) {
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.mul(b_) satisfies Quaternion;
      },
    },
    mulVec3: {
      usage: ["point"],
      run(self, call) {
        const point_ = $.select(call.next("point"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.mulVec3(point_) satisfies Vec3;
      },
    },
    forward: {
      usage: [""],
      run(self) {
        return self.forward() satisfies Vec3;
      },
    },
    toAngleAxis: {
      usage: [""],
      run(self) {
        return self.toAngleAxis() satisfies DataTable;
      },
    },
    toEulerAngles: {
      usage: [""],
      run(self) {
        return self.toEulerAngles() satisfies Vec3;
      },
    },
    dot: {
      usage: ["b: Quaternion"],
      run(self, call) {
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.dot(b_) satisfies number;
      },
    },
    angle: {
      usage: ["b: Quaternion"],
      run(self, call) {
        const b_ = $.asObject<Quaternion>(call.next("b"), Quaternion, "Quaternion");
        return self.angle(b_) satisfies number;
      },
    },
    lerp: {
      usage: ["to: Quaternion, t"],
      run(self, call) {
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const t_ = $.asFinite(call.nextJudged("t"));
        return self.lerp(to_, t_) satisfies Quaternion;
      },
    },
    slerp: {
      usage: ["to: Quaternion, t"],
      run(self, call) {
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const t_ = $.asFinite(call.nextJudged("t"));
        return self.slerp(to_, t_) satisfies Quaternion;
      },
    },
    rotateTowards: {
      usage: ["to: Quaternion, maxDegreesDelta"],
      run(self, call) {
        const to_ = $.asObject<Quaternion>(call.next("to"), Quaternion, "Quaternion");
        const maxDegreesDelta_ = $.asFinite(call.nextJudged("maxDegreesDelta"));
        return self.rotateTowards(to_, maxDegreesDelta_) satisfies Quaternion;
      },
    },
  },
};
