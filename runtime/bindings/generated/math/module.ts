// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { CurveBinding } from "../../../bindings/generated/math/Curve.ts";
import { Mat4, Quat, Vec2, Vec3, Vec4 } from "../../../math/vectors.ts";
import { Mat4Binding } from "../../../bindings/generated/math/Mat4.ts";
import { QuatBinding } from "../../../bindings/generated/math/Quat.ts";
import { RandomGeneratorBinding } from "../../../bindings/generated/math/RandomGenerator.ts";
import { Vec2Binding } from "../../../bindings/generated/math/Vec2.ts";
import { Vec3Binding } from "../../../bindings/generated/math/Vec3.ts";
import { Vec4Binding } from "../../../bindings/generated/math/Vec4.ts";
import { type Curve } from "../../../math/curve.ts";
import { type MathModule } from "../../../math/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type RandomGenerator } from "../../../math/random_generator.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.NUMBER | $.VEC3);
const SLOT_3 = new $.Slot($.TABLE);
const VARIANTS_4 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_2], true),
  new $.Pattern(1, [SLOT_3]),
]);
const VARIANTS_5 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_1]),
  new $.Pattern(2, [SLOT_1, SLOT_1]),
]);
const SLOT_6 = new $.Slot($.VEC3);
const SLOT_7 = new $.Slot($.VEC4);
const SLOT_8 = new $.Slot($.TABLE | $.VEC3 | $.VEC4);
const VARIANTS_9 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_1, SLOT_1, SLOT_1]),
  new $.Pattern(2, [SLOT_8]),
]);

export const mathBinding: ModuleBinding<MathModule> = {
  name: "math",
  title: "lovr.math",
  types: [CurveBinding, RandomGeneratorBinding],
  vectors: [Vec2Binding, Vec3Binding, Vec4Binding, QuatBinding, Mat4Binding],
  globals: {"vec2":"vec2","Vec2":"newVec2","vec3":"vec3","Vec3":"newVec3","vec4":"vec4","Vec4":"newVec4","quat":"quat","Quat":"newQuat","mat4":"mat4","Mat4":"newMat4"},
  functions: {
    vec2: {
      usage: ["x?, y?", "u?: Vec2"],
      run(_self, call) {
        return Vec2Binding.methods.set.run(new Vec2(), call);
      },
    },
    newVec2: {
      usage: ["x?, y?", "u?: Vec2"],
      run(_self, call) {
        return Vec2Binding.methods.set.run(new Vec2(), call);
      },
    },
    vec3: {
      usage: ["x, y, z", "u?: Vec3", "q: Quat", "m: Mat4"],
      run(_self, call) {
        return Vec3Binding.methods.set.run(new Vec3(), call);
      },
    },
    newVec3: {
      usage: ["x, y, z", "u?: Vec3", "q: Quat", "m: Mat4"],
      run(_self, call) {
        return Vec3Binding.methods.set.run(new Vec3(), call);
      },
    },
    vec4: {
      usage: ["x, y, z, w?", "u?: Vec4"],
      run(_self, call) {
        return Vec4Binding.methods.set.run(new Vec4(), call);
      },
    },
    newVec4: {
      usage: ["x, y, z, w?", "u?: Vec4"],
      run(_self, call) {
        return Vec4Binding.methods.set.run(new Vec4(), call);
      },
    },
    quat: {
      usage: ["", "angle?, ax?, ay?, az?, raw?", "r: Quat", "angle?, axis: Vec3", "direction: Vec3", "from: Vec3, to: Vec3", "m: Mat4"],
      run(_self, call) {
        return QuatBinding.methods.set.run(new Quat(), call);
      },
    },
    newQuat: {
      usage: ["", "angle?, ax?, ay?, az?, raw?", "r: Quat", "angle?, axis: Vec3", "direction: Vec3", "from: Vec3, to: Vec3", "m: Mat4"],
      run(_self, call) {
        return QuatBinding.methods.set.run(new Quat(), call);
      },
    },
    mat4: {
      usage: ["", "n: Mat4", "d", "x, y, z, rotation: Quat", "position: Vec3, rotation: Quat", "x, y, z, angle, ax, ay, az", "position: Vec3, angle, ax, ay, az", "x, y, z, sx?, sy?, sz?, angle?, ax?, ay?, az?", "position: Vec3, scale?: Vec3, rotation?: Quat", "m11, m21, m31, m41, m12, m22, m32, m42, m13, m23, m33, m43, m14, m24, m34, m44"],
      run(_self, call) {
        return Mat4Binding.methods.set.run(new Mat4(), call);
      },
    },
    newMat4: {
      usage: ["", "n: Mat4", "d", "x, y, z, rotation: Quat", "position: Vec3, rotation: Quat", "x, y, z, angle, ax, ay, az", "position: Vec3, angle, ax, ay, az", "x, y, z, sx?, sy?, sz?, angle?, ax?, ay?, az?", "position: Vec3, scale?: Vec3, rotation?: Quat", "m11, m21, m31, m41, m12, m22, m32, m42, m13, m23, m33, m43, m14, m24, m34, m44"],
      run(_self, call) {
        return Mat4Binding.methods.set.run(new Mat4(), call);
      },
    },
    drain: {
      usage: [""],
      run(self) {
        self.drain();
      },
    },
    newCurve: {
      usage: ["n", "...points", "points"],
      run(self, call) {
        switch (VARIANTS_4.choose(call)) {
          case 0: {
            const n_ = $.within($.asInteger(call.nextJudged("n")), 1, Infinity);
            return self.newBlankCurve(n_) satisfies Curve;
          }
          default: {
            const points_ = $.readPoints(call, "points");
            return self.newCurve(points_) satisfies Curve;
          }
        }
      },
    },
    noise: {
      usage: ["x, y, z, w?"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("y"));
        const z_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("z"));
        const w_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("w"));
        return self.noise(x_, y_, z_, w_) satisfies number;
      },
    },
    random: {
      usage: ["", "high", "low, high"],
      run(self, call) {
        switch (VARIANTS_5.choose(call)) {
          case 0: {
            return self.random() satisfies number;
          }
          case 1: {
            const high_ = $.asFinite(call.nextJudged("high"));
            return self.random(high_) satisfies number;
          }
          default: {
            const low_ = $.asFinite(call.nextJudged("low"));
            const high_ = $.asFinite(call.nextJudged("high"));
            return self.random(low_, high_) satisfies number;
          }
        }
      },
    },
    randomNormal: {
      usage: ["sigma?, mu?"],
      run(self, call) {
        const sigma_ = $.readNumber(call, "sigma", 1);
        const mu_ = $.readNumber(call, "mu", 0);
        return self.randomNormal(sigma_, mu_) satisfies number;
      },
    },
    getRandomSeed: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getRandomSeed() satisfies readonly [number, number]);
      },
    },
    setRandomSeed: {
      usage: ["low, high?"],
      run(self, call) {
        const low_ = $.asInteger(call.nextJudged("low"));
        const high_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("high"));
        self.setRandomSeed(low_, high_);
      },
    },
    newRandomGenerator: {
      usage: ["low?, high?"],
      run(self, call) {
        const low_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("low"));
        const high_ = call.skipNil() ? undefined : $.asInteger(call.nextJudged("high"));
        return self.newRandomGenerator(low_, high_) satisfies RandomGenerator;
      },
    },
    gammaToLinear: {
      usage: ["x", "r, g, b", "color"],
      run(self, call) {
        switch (VARIANTS_9.choose(call)) {
          case 0: {
            const x_ = $.readNumber(call, "x");
            return self.gammaToLinear(x_) satisfies number;
          }
          case 1: {
            const r_ = $.readNumber(call, "r");
            const g_ = $.readNumber(call, "g");
            const b_ = $.readNumber(call, "b");
            return call.tuple(self.gammaToLinearRgb(r_, g_, b_) satisfies readonly [number, number, number]);
          }
          default: {
            const color_ = $.select(call.next("color"), (value) =>
              SLOT_3.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : SLOT_6.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_7.fits(value) ? $.asObject<Vec4>(value, Vec4, "Vec4")
              : $.refuse("a table, a Vec3 or a Vec4", value));
            return call.tuple(self.gammaToLinearColor(color_) satisfies readonly [number, number, number]);
          }
        }
      },
    },
    linearToGamma: {
      usage: ["x", "r, g, b", "color"],
      run(self, call) {
        switch (VARIANTS_9.choose(call)) {
          case 0: {
            const x_ = $.readNumber(call, "x");
            return self.linearToGamma(x_) satisfies number;
          }
          case 1: {
            const r_ = $.readNumber(call, "r");
            const g_ = $.readNumber(call, "g");
            const b_ = $.readNumber(call, "b");
            return call.tuple(self.linearToGammaRgb(r_, g_, b_) satisfies readonly [number, number, number]);
          }
          default: {
            const color_ = $.select(call.next("color"), (value) =>
              SLOT_3.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : SLOT_6.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : SLOT_7.fits(value) ? $.asObject<Vec4>(value, Vec4, "Vec4")
              : $.refuse("a table, a Vec3 or a Vec4", value));
            return call.tuple(self.linearToGammaColor(color_) satisfies readonly [number, number, number]);
          }
        }
      },
    },
  },
};
