// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import { Quaternion } from "../../../libraries/engine/math/quaternion.ts";
import { QuaternionBinding } from "../../../bindings/generated/quaternion/Quaternion.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type TransformModule } from "../../../libraries/engine/math/modules.ts";

const SLOT_1 = new $.Slot($.VEC3);
const SLOT_2 = new $.Slot($.TABLE);
const SLOT_3 = new $.Slot(0, [Quaternion]);
const SLOT_4 = new $.Slot($.QUAT);
const SLOT_5 = new $.Slot($.VEC3 | $.TABLE);
const SLOT_6 = new $.Slot($.NUMBER);

export const transformBinding: ModuleBinding<TransformModule> = {
  name: "transform",
  title: "Transform",
  types: [QuaternionBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    new: {
      usage: ["position?, rotation?, scale?"],
      run(self, call) {
        const position_ = call.skipNil() ? undefined : $.select(call.next("position"), (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const rotation_ = call.skipNil() ? undefined : $.select(call.next("rotation"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
          : SLOT_4.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
          : SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
          w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
        }))
          : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value));
        const scale_ = call.skipNil() ? undefined : $.select(call.nextJudged("scale"), (value) =>
          SLOT_5.fits(value) ? $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_2.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value))
          : SLOT_6.fits(value) ? $.asFinite(value)
          : $.refuse("a Vec3, a table or a number", value));
        return self.create(position_, rotation_, scale_) satisfies { position: Vec3; rotation: Quaternion; scale: Vec3 };
      },
    },
  },
};
