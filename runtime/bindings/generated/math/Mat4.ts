// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $math_mat4 from "../../../math/mat4.ts";
import * as $math_mat4_forms from "../../../math/mat4_forms.ts";
import { Mat4, type Quat, type Vec3, type Vec4 } from "../../../math/vectors.ts";
import { type VectorBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.MAT4);
const SLOT_2 = new $.Slot($.VEC3);
const SLOT_3 = new $.Slot($.VEC4);
const VARIANTS_4 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_1]),
  new $.Pattern(1, [SLOT_1, SLOT_2]),
  new $.Pattern(2, [SLOT_1, SLOT_3]),
]);
const NAMES_5 = ["x", "y", "z"];
const NAMES_6 = ["sx", "sy", "sz"];
const NAMES_7 = ["angle", "ax", "ay", "az"];
const SLOT_8 = new $.Slot($.NUMBER);
const SLOT_9 = new $.Slot($.NIL | $.NUMBER);
const SLOT_10 = new $.Slot($.QUAT);
const SLOT_11 = new $.Slot($.NIL | $.QUAT);
const SLOT_12 = new $.Slot($.NIL | $.VEC3);
const VARIANTS_13 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_1]),
  new $.Pattern(2, [SLOT_8]),
  new $.Pattern(3, [SLOT_8, SLOT_9, SLOT_9, SLOT_10]),
  new $.Pattern(3, [SLOT_2, SLOT_10]),
  new $.Pattern(4, [SLOT_8, SLOT_9, SLOT_9, SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
  new $.Pattern(4, [SLOT_2, SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
  new $.Pattern(5, [SLOT_8, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9]),
  new $.Pattern(5, [SLOT_8, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_11]),
  new $.Pattern(5, [SLOT_8, SLOT_9, SLOT_9, SLOT_12, SLOT_9, SLOT_9, SLOT_9, SLOT_9]),
  new $.Pattern(5, [SLOT_8, SLOT_9, SLOT_9, SLOT_12, SLOT_11]),
  new $.Pattern(5, [SLOT_2, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9, SLOT_9]),
  new $.Pattern(5, [SLOT_2, SLOT_9, SLOT_9, SLOT_9, SLOT_11]),
  new $.Pattern(5, [SLOT_2, SLOT_12, SLOT_9, SLOT_9, SLOT_9, SLOT_9]),
  new $.Pattern(5, [SLOT_2, SLOT_12, SLOT_11]),
  new $.Pattern(6, [SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
]);
const VARIANTS_14 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_8, SLOT_9, SLOT_9]),
  new $.Pattern(1, [SLOT_2]),
  new $.Pattern(2, [SLOT_3]),
]);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_8, SLOT_8, SLOT_9, SLOT_9]),
  new $.Pattern(1, [SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8, SLOT_8]),
]);

export const Mat4Binding: VectorBinding<Mat4> = {
  name: "Mat4",
  class: Mat4,
  typeTable: "mat4",
  components: [],
  swizzles: false,
  constants: {},
  operators: {
    mul: {
      usage: ["m: Mat4, n: Mat4", "m: Mat4, v: Vec3", "m: Mat4, v: Vec4"],
      run(_self, call) {
        switch (VARIANTS_4.choose(call)) {
          case 0: {
            const m_ = $.readAsItIs<Mat4>(call, "m", "a Mat4", $.MAT4);
            const n_ = $.readAsItIs<Mat4>(call, "n", "a Mat4", $.MAT4);
            return $math_mat4.product(m_, n_) satisfies Mat4;
          }
          case 1: {
            const m_ = $.readAsItIs<Mat4>(call, "m", "a Mat4", $.MAT4);
            const v_ = $.readAsItIs<Vec3>(call, "v", "a Vec3", $.VEC3);
            return $math_mat4.transformedPoint(m_, v_) satisfies Vec3;
          }
          default: {
            const m_ = $.readAsItIs<Mat4>(call, "m", "a Mat4", $.MAT4);
            const v_ = $.readAsItIs<Vec4>(call, "v", "a Vec4", $.VEC4);
            return $math_mat4.transformedVec4(m_, v_) satisfies Vec4;
          }
        }
      },
    },
  },
  methods: {
    set: {
      usage: ["", "n: Mat4", "d", "x, y, z, rotation: Quat", "position: Vec3, rotation: Quat", "x, y, z, angle, ax, ay, az", "position: Vec3, angle, ax, ay, az", "x, y, z, sx?, sy?, sz?, angle?, ax?, ay?, az?", "position: Vec3, scale?: Vec3, rotation?: Quat", "m11, m21, m31, m41, m12, m22, m32, m42, m13, m23, m33, m43, m14, m24, m34, m44"],
      run(self, call) {
        switch (VARIANTS_13.choose(call)) {
          case 0: {
            $math_mat4_forms.identity(self);
            return self;
          }
          case 1: {
            const n_ = $.readAsItIs<Mat4>(call, "n", "a Mat4", $.MAT4);
            $math_mat4_forms.copy(self, n_);
            return self;
          }
          case 2: {
            const d_ = $.readNumber(call, "d");
            $math_mat4_forms.setDiagonal(self, d_);
            return self;
          }
          case 3: {
            const position_ = $.readVector3(call, NAMES_5, 0);
            const rotation_ = $.readAsItIs<Quat>(call, "rotation", "a Quat", $.QUAT);
            $math_mat4_forms.setPose(self, position_, rotation_);
            return self;
          }
          case 4: {
            const position_ = $.readVector3(call, NAMES_5, 0);
            const angle_ = $.readNumber(call, "angle");
            const ax_ = $.readNumber(call, "ax");
            const ay_ = $.readNumber(call, "ay");
            const az_ = $.readNumber(call, "az");
            $math_mat4_forms.setAngleAxisPose(self, position_, angle_, ax_, ay_, az_);
            return self;
          }
          case 5: {
            const position_ = $.readVector3(call, NAMES_5, 0);
            const scale_ = $.readScale(call, NAMES_6, false);
            const rotation_ = $.readRotation(call, NAMES_7, 0);
            $math_mat4_forms.compose(self, position_, scale_, rotation_);
            return self;
          }
          default: {
            const m11_ = $.readNumber(call, "m11");
            const m21_ = $.readNumber(call, "m21");
            const m31_ = $.readNumber(call, "m31");
            const m41_ = $.readNumber(call, "m41");
            const m12_ = $.readNumber(call, "m12");
            const m22_ = $.readNumber(call, "m22");
            const m32_ = $.readNumber(call, "m32");
            const m42_ = $.readNumber(call, "m42");
            const m13_ = $.readNumber(call, "m13");
            const m23_ = $.readNumber(call, "m23");
            const m33_ = $.readNumber(call, "m33");
            const m43_ = $.readNumber(call, "m43");
            const m14_ = $.readNumber(call, "m14");
            const m24_ = $.readNumber(call, "m24");
            const m34_ = $.readNumber(call, "m34");
            const m44_ = $.readNumber(call, "m44");
            $math_mat4_forms.setElements(self, m11_, m21_, m31_, m41_, m12_, m22_, m32_, m42_, m13_, m23_, m33_, m43_, m14_, m24_, m34_, m44_);
            return self;
          }
        }
      },
    },
    unpack: {
      usage: ["raw?"],
      run(self, call) {
        const raw_ = $.asBoolean(call.next("raw"));
        return call.tuple($math_mat4_forms.unpack(self, raw_) satisfies ArrayLike<number>);
      },
    },
    equals: {
      usage: ["n: Mat4"],
      run(self, call) {
        const n_ = $.readAsItIs<Mat4>(call, "n", "a Mat4", $.MAT4);
        return $math_mat4.equals(self, n_) satisfies boolean;
      },
    },
    getPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_mat4.getPosition(self) satisfies readonly [number, number, number]);
      },
    },
    getScale: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_mat4.getScale(self) satisfies readonly [number, number, number]);
      },
    },
    getOrientation: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_mat4.getOrientation(self) satisfies readonly [number, number, number, number]);
      },
    },
    getPose: {
      usage: [""],
      run(self, call) {
        return call.tuple($math_mat4.getPose(self) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    identity: {
      usage: [""],
      run(self) {
        $math_mat4.identity(self);
        return self;
      },
    },
    invert: {
      usage: [""],
      run(self) {
        $math_mat4.invert(self);
        return self;
      },
    },
    transpose: {
      usage: [""],
      run(self) {
        $math_mat4.transpose(self);
        return self;
      },
    },
    translate: {
      usage: ["x, y, z", "offset: Vec3"],
      run(self, call) {
        const offset_ = $.readVector3(call, NAMES_5, 0);
        $math_mat4.translate(self, offset_);
        return self;
      },
    },
    rotate: {
      usage: ["angle?, ax?, ay?, az?", "rotation?: Quat"],
      run(self, call) {
        const rotation_ = $.readRotation(call, NAMES_7, 0);
        $math_mat4.rotate(self, rotation_);
        return self;
      },
    },
    scale: {
      usage: ["sx?, sy?, sz?", "scale?: Vec3"],
      run(self, call) {
        const scale_ = $.readScale(call, NAMES_6, false);
        $math_mat4.scale(self, scale_);
        return self;
      },
    },
    mul: {
      usage: ["n: Mat4", "x, y, z", "v: Vec3", "v: Vec4"],
      run(self, call) {
        switch (VARIANTS_14.choose(call)) {
          case 0: {
            const n_ = $.readAsItIs<Mat4>(call, "n", "a Mat4", $.MAT4);
            $math_mat4.mul(self, n_);
            return self;
          }
          case 1: {
            const v_ = $.readVector3(call, NAMES_5, 0);
            return $math_mat4.transformedPoint(self, v_) satisfies Vec3;
          }
          default: {
            const v_ = $.readAsItIs<Vec4>(call, "v", "a Vec4", $.VEC4);
            return $math_mat4.transformedVec4(self, v_) satisfies Vec4;
          }
        }
      },
    },
    perspective: {
      usage: ["fov, aspect, near, far?"],
      run(self, call) {
        const fov_ = $.readNumber(call, "fov");
        const aspect_ = $.readNumber(call, "aspect");
        const near_ = $.readNumber(call, "near");
        const far_ = $.readNumber(call, "far", 0);
        $math_mat4.perspective(self, fov_, aspect_, near_, far_);
        return self;
      },
    },
    fov: {
      usage: ["left, right, up, down, near, far?"],
      run(self, call) {
        const left_ = $.readNumber(call, "left");
        const right_ = $.readNumber(call, "right");
        const up_ = $.readNumber(call, "up");
        const down_ = $.readNumber(call, "down");
        const near_ = $.readNumber(call, "near");
        const far_ = $.readNumber(call, "far", 0);
        $math_mat4.fov(self, left_, right_, up_, down_, near_, far_);
        return self;
      },
    },
    orthographic: {
      usage: ["width, height, near?, far?", "left, right, bottom, top, near, far"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const width_ = $.readNumber(call, "width");
            const height_ = $.readNumber(call, "height");
            const near_ = $.readNumber(call, "near", -1);
            const far_ = $.readNumber(call, "far", 1);
            $math_mat4_forms.orthographicSize(self, width_, height_, near_, far_);
            return self;
          }
          default: {
            const left_ = $.readNumber(call, "left");
            const right_ = $.readNumber(call, "right");
            const bottom_ = $.readNumber(call, "bottom");
            const top_ = $.readNumber(call, "top");
            const near_ = $.readNumber(call, "near");
            const far_ = $.readNumber(call, "far");
            $math_mat4_forms.orthographic(self, left_, right_, bottom_, top_, near_, far_);
            return self;
          }
        }
      },
    },
    lookAt: {
      usage: ["from: Vec3, to: Vec3, up?: Vec3"],
      run(self, call) {
        const from_ = $.readAsItIs<Vec3>(call, "from", "a Vec3", $.VEC3);
        const to_ = $.readAsItIs<Vec3>(call, "to", "a Vec3", $.VEC3);
        const up_ = call.skipNil() ? undefined : $.readAsItIs<Vec3>(call, "up", "a Vec3", $.VEC3);
        $math_mat4.lookAt(self, from_, to_, up_);
        return self;
      },
    },
    target: {
      usage: ["from: Vec3, to: Vec3, up?: Vec3"],
      run(self, call) {
        const from_ = $.readAsItIs<Vec3>(call, "from", "a Vec3", $.VEC3);
        const to_ = $.readAsItIs<Vec3>(call, "to", "a Vec3", $.VEC3);
        const up_ = call.skipNil() ? undefined : $.readAsItIs<Vec3>(call, "up", "a Vec3", $.VEC3);
        $math_mat4.target(self, from_, to_, up_);
        return self;
      },
    },
    reflect: {
      usage: ["position: Vec3, normal: Vec3"],
      run(self, call) {
        const position_ = $.readAsItIs<Vec3>(call, "position", "a Vec3", $.VEC3);
        const normal_ = $.readAsItIs<Vec3>(call, "normal", "a Vec3", $.VEC3);
        $math_mat4.reflect(self, position_, normal_);
        return self;
      },
    },
  },
};
