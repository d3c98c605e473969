// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $math_vec2 from "../../../math/vec2.ts";
import { Vec2 } from "../../../math/vectors.ts";
import { type VectorBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y"];

export const Vec2Binding: VectorBinding<Vec2> = {
  name: "Vec2",
  class: Vec2,
  typeTable: "vec2",
  components: ["xy", "rg", "st"],
  swizzles: true,
  constants: {
    zero: [0, 0],
    one: [1, 1],
  },
  operators: {
    add: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec2 | number>(call, "a", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        const b_ = $.readAsItIs<Vec2 | number>(call, "b", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        return $math_vec2.sum(a_, b_) satisfies Vec2;
      },
    },
    sub: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec2 | number>(call, "a", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        const b_ = $.readAsItIs<Vec2 | number>(call, "b", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        return $math_vec2.difference(a_, b_) satisfies Vec2;
      },
    },
    mul: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec2 | number>(call, "a", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        const b_ = $.readAsItIs<Vec2 | number>(call, "b", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        return $math_vec2.product(a_, b_) satisfies Vec2;
      },
    },
    div: {
      usage: ["a, b"],
      run(_self, call) {
        const a_ = $.readAsItIs<Vec2 | number>(call, "a", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        const b_ = $.readAsItIs<Vec2 | number>(call, "b", "a Vec2 or a number", $.VEC2 | $.NUMBER);
        return $math_vec2.quotient(a_, b_) satisfies Vec2;
      },
    },
    unm: {
      usage: ["v: Vec2"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec2>(call, "v", "a Vec2", $.VEC2);
        return $math_vec2.negation(v_) satisfies Vec2;
      },
    },
    len: {
      usage: ["v: Vec2"],
      run(_self, call) {
        const v_ = $.readAsItIs<Vec2>(call, "v", "a Vec2", $.VEC2);
        return $math_vec2.length(v_) satisfies number;
      },
    },
  },
  methods: {
    set: {
      usage: ["x?, y?", "u?: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        $math_vec2.copy(self, u_);
        return self;
      },
    },
    unpack: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_vec2.unpack(self) satisfies readonly [number, number]);
      },
    },
    equals: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        return $math_vec2.equals(self, u_) satisfies boolean;
      },
    },
    add: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        $math_vec2.add(self, u_);
        return self;
      },
    },
    sub: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        $math_vec2.sub(self, u_);
        return self;
      },
    },
    mul: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        $math_vec2.mul(self, u_);
        return self;
      },
    },
    div: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        $math_vec2.div(self, u_);
        return self;
      },
    },
    length: {
      usage: [""],
      run(self) {
        return $math_vec2.length(self) satisfies number;
      },
    },
    normalize: {
      usage: [""],
      run(self) {
        $math_vec2.normalize(self);
        return self;
      },
    },
    distance: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        return $math_vec2.distance(self, u_) satisfies number;
      },
    },
    dot: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        return $math_vec2.dot(self, u_) satisfies number;
      },
    },
    angle: {
      usage: ["x, y?", "u: Vec2"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        return $math_vec2.angle(self, u_) satisfies number;
      },
    },
    lerp: {
      usage: ["x, y?, t", "u: Vec2, t"],
      run(self, call) {
        const u_ = $.readVector2(call, NAMES_1, 0);
        const t_ = $.readNumber(call, "t");
        $math_vec2.lerp(self, u_, t_);
        return self;
      },
    },
  },
};
