// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $math_vec3 from "../../../math/vec3.ts";
import { Vec3, type Mat4, type Quat } from "../../../math/vectors.ts";
import { type VectorBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];
const SLOT_2 = new $.Slot($.NIL | $.NUMBER);
const SLOT_3 = new $.Slot($.NIL | $.VEC3);
const SLOT_4 = new $.Slot($.QUAT);
const SLOT_5 = new $.Slot($.MAT4);
const VARIANTS_6 = new $.Variants([
  new $.Pattern(0, [SLOT_2, SLOT_2, SLOT_2]),
  new $.Pattern(0, [SLOT_3]),
  new $.Pattern(1, [SLOT_4]),
  new $.Pattern(2, [SLOT_5]),
]);
const NAMES_7 = ["angle", "ax", "ay", "az"];
const NAMES_8 = ["scale"];

export const Vec3Binding: VectorBinding<Vec3> = {
  name: "Vec3",
  class: Vec3,
  typeTable: "vec3",
  components: ["xyz", "rgb", "stp"],
  swizzles: true,
  constants: {
    zero: [0, 0, 0],
    one: [1, 1, 1],
    left: [-1, 0, 0],
    right: [1, 0, 0],
    up: [0, 1, 0],
    down: [0, -1, 0],
    back: [0, 0, 1],
    forward: [0, 0, -1],
  },
  operators: {
    add: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec3 | number>(call, "a", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        const b_ = $.readAsItIs<Vec3 | number>(call, "b", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        return $math_vec3.sum(a_, b_) satisfies Vec3;
      },
    },
    sub: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec3 | number>(call, "a", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        const b_ = $.readAsItIs<Vec3 | number>(call, "b", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        return $math_vec3.difference(a_, b_) satisfies Vec3;
      },
    },
    mul: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec3 | number>(call, "a", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        const b_ = $.readAsItIs<Vec3 | number>(call, "b", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        return $math_vec3.product(a_, b_) satisfies Vec3;
      },
    },
    div: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec3 | number>(call, "a", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        const b_ = $.readAsItIs<Vec3 | number>(call, "b", "a Vec3 or a number", $.VEC3 | $.NUMBER);
        return $math_vec3.quotient(a_, b_) satisfies Vec3;
      },
    },
    unm: {
      usage: ["v: Vec3"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec3>(call, "v", "a Vec3", $.VEC3);
        return $math_vec3.negation(v_) satisfies Vec3;
      },
    },
    len: {
      usage: ["v: Vec3"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec3>(call, "v", "a Vec3", $.VEC3);
        return $math_vec3.length(v_) satisfies number;
      },
    },
  },
  methods: {
    set: {
      usage: ["x, y, z", "u?: Vec3", "q: Quat", "m: Mat4"],
      run(self, call) {
        switch (VARIANTS_6.choose(call)) {
          case 0: {
            const u_ = $.readVector3(call, NAMES_1, 0);
            $math_vec3.copy(self, u_);
            return self;
          }
          case 1: {
            const q_ = $.readAsItIs<Quat>(call, "q", "a Quat", $.QUAT);
            $math_vec3.setDirection(self, q_);
            return self;
          }
          default: {
            const m_ = $.readAsItIs<Mat4>(call, "m", "a Mat4", $.MAT4);
            $math_vec3.setPosition(self, m_);
            return self;
          }
        }
      },
    },
    unpack: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_vec3.unpack(self) satisfies readonly [number, number, number]);
      },
    },
    equals: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        return $math_vec3.equals(self, u_) satisfies boolean;
      },
    },
    add: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        $math_vec3.add(self, u_);
        return self;
      },
    },
    sub: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        $math_vec3.sub(self, u_);
        return self;
      },
    },
    mul: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        $math_vec3.mul(self, u_);
        return self;
      },
    },
    div: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        $math_vec3.div(self, u_);
        return self;
      },
    },
    length: {
      usage: [""],
      run(self) {
        return $math_vec3.length(self) satisfies number;
      },
    },
    normalize: {
      usage: [""],
      run(self) {
        $math_vec3.normalize(self);
        return self;
      },
    },
    distance: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        return $math_vec3.distance(self, u_) satisfies number;
      },
    },
    dot: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        return $math_vec3.dot(self, u_) satisfies number;
      },
    },
    angle: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        return $math_vec3.angle(self, u_) satisfies number;
      },
    },
    lerp: {
      usage: ["x, y, z, t", "u: Vec3, t"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        const t_ = $.readNumber(call, "t");
        $math_vec3.lerp(self, u_, t_);
        return self;
      },
    },
    cross: {
      usage: ["x, y, z", "u: Vec3"],
      run(self, call) {
        const u_ = $.readVector3(call, NAMES_1, 0);
        $math_vec3.cross(self, u_);
        return self;
      },
    },
    rotate: {
      usage: ["angle?, ax?, ay?, az?", "q?: Quat"],
      run(self, call) {
        const q_ = $.readRotation(call, NAMES_7, 0);
        $math_vec3.rotate(self, q_);
        return self;
      },
    },
    transform: {
      usage: ["x, y, z, scale?, rotation?", "position: Vec3, scale?, rotation?", "transform: Mat4"],
      run(self, call) {
        const m_ = $.readTransform(call, NAMES_8, false, 0);
        $math_vec3.transform(self, m_);
        return self;
      },
    },
  },
};
