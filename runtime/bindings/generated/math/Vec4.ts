// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $math_vec4 from "../../../math/vec4.ts";
import { Vec4 } from "../../../math/vectors.ts";
import { type VectorBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z", "w"];
const NAMES_2 = ["scale"];

export const Vec4Binding: VectorBinding<Vec4> = {
  name: "Vec4",
  class: Vec4,
  typeTable: "vec4",
  components: ["xyzw", "rgba", "stpq"],
  swizzles: true,
  constants: {
    zero: [0, 0, 0, 0],
    one: [1, 1, 1, 1],
  },
  operators: {
    add: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec4 | number>(call, "a", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        const b_ = $.readAsItIs<Vec4 | number>(call, "b", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        return $math_vec4.sum(a_, b_) satisfies Vec4;
      },
    },
    sub: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec4 | number>(call, "a", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        const b_ = $.readAsItIs<Vec4 | number>(call, "b", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        return $math_vec4.difference(a_, b_) satisfies Vec4;
      },
    },
    mul: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec4 | number>(call, "a", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        const b_ = $.readAsItIs<Vec4 | number>(call, "b", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        return $math_vec4.product(a_, b_) satisfies Vec4;
      },
    },
    div: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec4 | number>(call, "a", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        const b_ = $.readAsItIs<Vec4 | number>(call, "b", "a Vec4 or a number", $.VEC4 | $.NUMBER);
        return $math_vec4.quotient(a_, b_) satisfies Vec4;
      },
    },
    unm: {
      usage: ["v: Vec4"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec4>(call, "v", "a Vec4", $.VEC4);
        return $math_vec4.negation(v_) satisfies Vec4;
      },
    },
    len: {
      usage: ["v: Vec4"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec4>(call, "v", "a Vec4", $.VEC4);
        return $math_vec4.length(v_) satisfies number;
      },
    },
  },
  methods: {
    set: {
      usage: ["x, y, z, w?", "u?: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        $math_vec4.copy(self, u_);
        return self;
      },
    },
    unpack: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_vec4.unpack(self) satisfies readonly [number, number, number, number]);
      },
    },
    equals: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        return $math_vec4.equals(self, u_) satisfies boolean;
      },
    },
    add: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        $math_vec4.add(self, u_);
        return self;
      },
    },
    sub: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        $math_vec4.sub(self, u_);
        return self;
      },
    },
    mul: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        $math_vec4.mul(self, u_);
        return self;
      },
    },
    div: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        $math_vec4.div(self, u_);
        return self;
      },
    },
    length: {
      usage: [""],
      run(self) {
        return $math_vec4.length(self) satisfies number;
      },
    },
    normalize: {
      usage: [""],
      run(self) {
        $math_vec4.normalize(self);
        return self;
      },
    },
    distance: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        return $math_vec4.distance(self, u_) satisfies number;
      },
    },
    dot: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        return $math_vec4.dot(self, u_) satisfies number;
      },
    },
    angle: {
      usage: ["x, y, z, w?", "u: Vec4"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        return $math_vec4.angle(self, u_) satisfies number;
      },
    },
    lerp: {
      usage: ["x, y, z, w?, t", "u: Vec4, t"],
      run(self, call) {
        const u_ = $.readVector4(call, NAMES_1, 0);
        const t_ = $.readNumber(call, "t");
        $math_vec4.lerp(self, u_, t_);
        return self;
      },
    },
    transform: {
      usage: ["x, y, z, scale?, rotation?", "position: Vec3, scale?, rotation?", "transform: Mat4"],
      run(self, call) {
        const m_ = $.readTransform(call, NAMES_2, false, 0);
        $math_vec4.transform(self, m_);
        return self;
      },
    },
  },
};
