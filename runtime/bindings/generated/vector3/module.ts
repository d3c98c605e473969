// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Vector3Module } from "../../../libraries/engine/math/modules.ts";

const SLOT_1 = new $.Slot($.VEC3);
const SLOT_2 = new $.Slot($.TABLE);

export const vector3Binding: ModuleBinding<Vector3Module> = {
  name: "vector3",
  title: "Vector3",
  types: [],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    new: {
      usage: ["x, y, z"],
      run(self, call) {
        const x_ = $.readNumber(call, "x", 0);
        const y_ = $.readNumber(call, "y", 0);
        const z_ = $.readNumber(call, "z", 0);
        return self.create(x_, y_, z_) satisfies Vec3;
      },
    },
    distance: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.distance(a_, b_) satisfies number;
      },
    },
    dot: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.dot(a_, b_) satisfies number;
      },
    },
    cross: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        return self.cross(a_, b_) satisfies Vec3;
      },
    },
    lerp: {
      usage: ["a, b, t"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const t_ = $.readNumber(call, "t");
        return self.lerp(a_, b_, t_) satisfies Vec3;
      },
    },
  },
};
