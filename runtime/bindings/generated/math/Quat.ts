// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $math_quat from "../../../math/quat.ts";
import { Quat, type Mat4, type Vec3 } from "../../../math/vectors.ts";
import { type VectorBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.QUAT);
const SLOT_2 = new $.Slot($.VEC3);
const VARIANTS_3 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_2]),
  new $.Pattern(1, [SLOT_1, SLOT_1]),
]);
const SLOT_4 = new $.Slot($.NIL | $.NUMBER);
const SLOT_5 = new $.Slot($.NIL | $.TRUE | $.FALSE);
const SLOT_6 = new $.Slot($.MAT4);
const VARIANTS_7 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_4, SLOT_4, SLOT_4, SLOT_4, SLOT_5]),
  new $.Pattern(2, [SLOT_1]),
  new $.Pattern(3, [SLOT_4, SLOT_2]),
  new $.Pattern(4, [SLOT_2]),
  new $.Pattern(5, [SLOT_2, SLOT_2]),
  new $.Pattern(6, [SLOT_6]),
]);
const NAMES_8 = ["x", "y", "z"];
const SLOT_9 = new $.Slot($.NUMBER);
const VARIANTS_10 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_9, SLOT_4, SLOT_4]),
  new $.Pattern(1, [SLOT_2]),
]);

export const QuatBinding: VectorBinding<Quat> = {
  name: "Quat",
  class: Quat,
  typeTable: "quat",
  components: ["xyzw"],
  swizzles: false,
  constants: {
    identity: [0, 0, 0, 1],
  },
  operators: {
    mul: {
      usage: ["q: Quat, v: Vec3", "q: Quat, r: Quat"],
      run(_self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const q_ = $.readAsItIs<Quat>(call, "q", "a Quat", $.QUAT);
            const v_ = $.readAsItIs<Vec3>(call, "v", "a Vec3", $.VEC3);
            return $math_quat.rotated(q_, v_) satisfies Vec3;
          }
          default: {
            const q_ = $.readAsItIs<Quat>(call, "q", "a Quat", $.QUAT);
            const r_ = $.readAsItIs<Quat>(call, "r", "a Quat", $.QUAT);
            return $math_quat.product(q_, r_) satisfies Quat;
          }
        }
      },
    },
    len: {
      usage: ["q: Quat"],
      run(_self, call) {
        const q_ = $.readAsItIs<Quat>(call, "q", "a Quat", $.QUAT);
        return $math_quat.length(q_) satisfies number;
      },
    },
  },
  methods: {
    set: {
      usage: ["", "angle?, ax?, ay?, az?, raw?", "r: Quat", "angle?, axis: Vec3", "direction: Vec3", "from: Vec3, to: Vec3", "m: Mat4"],
      run(self, call) {
        switch (VARIANTS_7.choose(call)) {
          case 0: {
            $math_quat.identity(self);
            return self;
          }
          case 1: {
            const angle_ = call.skipNil() ? undefined : $.readNumber(call, "angle");
            const ax_ = call.skipNil() ? undefined : $.readNumber(call, "ax");
            const ay_ = call.skipNil() ? undefined : $.readNumber(call, "ay");
            const az_ = call.skipNil() ? undefined : $.readNumber(call, "az");
            const raw_ = $.asBoolean(call.next("raw"));
            $math_quat.setNumbers(self, angle_, ax_, ay_, az_, raw_);
            return self;
          }
          case 2: {
            const r_ = $.readAsItIs<Quat>(call, "r", "a Quat", $.QUAT);
            $math_quat.copy(self, r_);
            return self;
          }
          case 3: {
            const angle_ = $.readNumber(call, "angle", 0);
            const axis_ = $.readAsItIs<Vec3>(call, "axis", "a Vec3", $.VEC3);
            $math_quat.setAround(self, angle_, axis_);
            return self;
          }
          case 4: {
            const direction_ = $.readAsItIs<Vec3>(call, "direction", "a Vec3", $.VEC3);
            $math_quat.setDirection(self, direction_);
            return self;
          }
          case 5: {
            const from_ = $.readAsItIs<Vec3>(call, "from", "a Vec3", $.VEC3);
            const to_ = $.readAsItIs<Vec3>(call, "to", "a Vec3", $.VEC3);
            $math_quat.setBetween(self, from_, to_);
            return self;
          }
          default: {
            const m_ = $.readAsItIs<Mat4>(call, "m", "a Mat4", $.MAT4);
            $math_quat.setFromMat4(self, m_);
            return self;
          }
        }
      },
    },
    unpack: {
      usage: ["raw?"],
      run(self, call) {
        const raw_ = $.asBoolean(call.next("raw"));
        return call.tuple($math_quat.unpack(self, raw_) satisfies readonly [number, number, number, number]);
      },
    },
    equals: {
      usage: ["r: Quat"],
      run(self, call) {
        const r_ = $.readAsItIs<Quat>(call, "r", "a Quat", $.QUAT);
        return $math_quat.equals(self, r_) satisfies boolean;
      },
    },
    mul: {
      usage: ["r: Quat", "x, y, z", "v: Vec3"],
      run(self, call) {
        switch (VARIANTS_10.choose(call)) {
          case 0: {
            const r_ = $.readAsItIs<Quat>(call, "r", "a Quat", $.QUAT);
            $math_quat.mul(self, r_);
            return self;
          }
          default: {
            const v_ = $.readVector3(call, NAMES_8, 0);
            return $math_quat.rotated(self, v_) satisfies Vec3;
          }
        }
      },
    },
    length: {
      usage: [""],
      run(self) {
        return $math_quat.length(self) satisfies number;
      },
    },
    normalize: {
      usage: [""],
      run(self) {
        $math_quat.normalize(self);
        return self;
      },
    },
    direction: {
      usage: [""],
      run(self) {
        return $math_quat.direction(self) satisfies Vec3;
      },
    },
    conjugate: {
      usage: [""],
      run(self) {
        $math_quat.conjugate(self);
        return self;
      },
    },
    slerp: {
      usage: ["r: Quat, t"],
      run(self, call) {
        const r_ = $.readAsItIs<Quat>(call, "r", "a Quat", $.QUAT);
        const t_ = $.readNumber(call, "t");
        $math_quat.slerp(self, r_, t_);
        return self;
      },
    },
    getEuler: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_quat.getEuler(self) satisfies readonly [number, number, number]);
      },
    },
    setEuler: {
      usage: ["pitch, yaw, roll"],
      run(self, call) {
        const pitch_ = $.readNumber(call, "pitch");
        const yaw_ = $.readNumber(call, "yaw");
        const roll_ = $.readNumber(call, "roll");
        $math_quat.setEuler(self, pitch_, yaw_, roll_);
        return self;
      },
    },
  },
};
