// Generated from tools/shortcuts/ by `deno task generate`. Do not edit.

import * as trigonometry from "../../math/trigonometry.ts";
import * as vectors from "../../math/vectors.ts";

// V8 folds a module's own constants into the code, but loads imported ones on every use.
const { Vec2, Vec3, Vec4, Quat, Mat4 } = vectors;
type Vec2 = vectors.Vec2;
type Vec3 = vectors.Vec3;
type Vec4 = vectors.Vec4;
type Quat = vectors.Quat;
type Mat4 = vectors.Mat4;
const { fround: round, sqrt } = Math, { sineAndCosine, turn } = trigonometry;
const sin = (angle: number): number => (sineAndCosine(angle), turn[0]);
const cos = (angle: number): number => (angle === turn[2] || sineAndCosine(angle), turn[1]);
type Callable = (this: unknown, ...parameters: unknown[]) => unknown;

function lovr_math_vec2_0(b: number, c: number) {
  return new Vec2(round(b), round(c));
}
function lovr_math_vec2_1(b: Vec2) {
  return new Vec2(round(b.x), round(b.y));
}
function lovr_math_vec2_2() {
  return new Vec2(round(0), round(0));
}
function lovr_math_vec2_3(b: number) {
  return new Vec2(round(b), round(b));
}
function lovr_math_newVec2_0(a: number, b: number) {
  return new Vec2(round(a), round(b));
}
function lovr_math_newVec2_1(a: Vec2) {
  return new Vec2(round(a.x), round(a.y));
}
function lovr_math_newVec2_2() {
  return new Vec2(round(0), round(0));
}
function lovr_math_newVec2_3(a: number) {
  return new Vec2(round(a), round(a));
}
function Vec2_set_0(a: Vec2, b: number, c: number) {
  a.x = round(b);
  a.y = round(c);
  return a;
}
function Vec2_set_1(a: Vec2, b: Vec2) {
  const t0 = b.x;
  const t1 = b.y;
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_set_2(a: Vec2) {
  a.x = round(0);
  a.y = round(0);
  return a;
}
function Vec2_set_3(a: Vec2, b: number) {
  a.x = round(b);
  a.y = round(b);
  return a;
}
function Vec2_unpack_0(a: Vec2) {
  return [a.x, a.y];
}
function Vec2_length_0(a: Vec2) {
  const t0 = a.x;
  const t1 = a.y;
  return sqrt(((t0 * t0) + (t1 * t1)));
}
function Vec2_dot_0(a: Vec2, b: Vec2) {
  return ((a.x * b.x) + (a.y * b.y));
}
function Vec2_dot_1(a: Vec2, b: number, c: number) {
  return ((a.x * b) + (a.y * c));
}
function Vec2_distance_0(a: Vec2, b: Vec2) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  return sqrt(((t0 * t0) + (t1 * t1)));
}
function Vec2_distance_1(a: Vec2, b: number, c: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  return sqrt(((t0 * t0) + (t1 * t1)));
}
function Vec2_lerp_0(a: Vec2, b: Vec2, c: number) {
  const t0 = (1 - c);
  const t1 = ((a.x * t0) + (b.x * c));
  const t2 = ((a.y * t0) + (b.y * c));
  a.x = round(t1);
  a.y = round(t2);
  return a;
}
function Vec2_lerp_1(a: Vec2, b: number, c: number, d: number) {
  const t0 = (1 - d);
  const t1 = ((a.x * t0) + (b * d));
  const t2 = ((a.y * t0) + (c * d));
  a.x = round(t1);
  a.y = round(t2);
  return a;
}
function Vec2_normalize_0(a: Vec2) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = sqrt(((t0 * t0) + (t1 * t1)));
  const t3 = (1 / (t2 > 0 ? t2 : 1));
  const t4 = (t0 * t3);
  const t5 = (t1 * t3);
  a.x = round(t4);
  a.y = round(t5);
  return a;
}
function Vec2_add_0(a: Vec2, b: Vec2) {
  const t0 = (a.x + b.x);
  const t1 = (a.y + b.y);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_add_1(a: Vec2, b: number, c: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + c);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_add_2(a: Vec2, b: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + b);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_sub_0(a: Vec2, b: Vec2) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_sub_1(a: Vec2, b: number, c: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_sub_2(a: Vec2, b: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - b);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_mul_0(a: Vec2, b: Vec2) {
  const t0 = (a.x * b.x);
  const t1 = (a.y * b.y);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_mul_1(a: Vec2, b: number, c: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * c);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_mul_2(a: Vec2, b: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * b);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_div_0(a: Vec2, b: Vec2) {
  const t0 = (a.x / b.x);
  const t1 = (a.y / b.y);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_div_1(a: Vec2, b: number, c: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / c);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function Vec2_div_2(a: Vec2, b: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / b);
  a.x = round(t0);
  a.y = round(t1);
  return a;
}
function lovr_math_vec3_0(b: number, c: number, d: number) {
  return new Vec3(round(b), round(c), round(d));
}
function lovr_math_vec3_1(b: Vec3) {
  return new Vec3(round(b.x), round(b.y), round(b.z));
}
function lovr_math_vec3_2() {
  return new Vec3(round(0), round(0), round(0));
}
function lovr_math_vec3_3(b: number) {
  return new Vec3(round(b), round(b), round(b));
}
function lovr_math_vec3_4(b: Quat) {
  const t0 = b.x;
  const t1 = b.z;
  const t2 = b.w;
  const t3 = b.y;
  return new Vec3(round(((-2) * ((t0 * t1) + (t2 * t3)))), round((2 * ((t2 * t0) - (t3 * t1)))), round(((2 * ((t0 * t0) + (t3 * t3))) - 1)));
}
function lovr_math_vec3_5(b: Mat4) {
  return new Vec3(round(b.elements[12]), round(b.elements[13]), round(b.elements[14]));
}
function lovr_math_newVec3_0(a: number, b: number, c: number) {
  return new Vec3(round(a), round(b), round(c));
}
function lovr_math_newVec3_1(a: Vec3) {
  return new Vec3(round(a.x), round(a.y), round(a.z));
}
function lovr_math_newVec3_2() {
  return new Vec3(round(0), round(0), round(0));
}
function lovr_math_newVec3_3(a: number) {
  return new Vec3(round(a), round(a), round(a));
}
function lovr_math_newVec3_4(a: Quat) {
  const t0 = a.x;
  const t1 = a.z;
  const t2 = a.w;
  const t3 = a.y;
  return new Vec3(round(((-2) * ((t0 * t1) + (t2 * t3)))), round((2 * ((t2 * t0) - (t3 * t1)))), round(((2 * ((t0 * t0) + (t3 * t3))) - 1)));
}
function lovr_math_newVec3_5(a: Mat4) {
  return new Vec3(round(a.elements[12]), round(a.elements[13]), round(a.elements[14]));
}
function Vec3_set_0(a: Vec3, b: number, c: number, d: number) {
  a.x = round(b);
  a.y = round(c);
  a.z = round(d);
  return a;
}
function Vec3_set_1(a: Vec3, b: Vec3) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_set_2(a: Vec3) {
  a.x = round(0);
  a.y = round(0);
  a.z = round(0);
  return a;
}
function Vec3_set_3(a: Vec3, b: number) {
  a.x = round(b);
  a.y = round(b);
  a.z = round(b);
  return a;
}
function Vec3_set_4(a: Vec3, b: Quat) {
  const t0 = b.x;
  const t1 = b.z;
  const t2 = b.w;
  const t3 = b.y;
  const t4 = ((-2) * ((t0 * t1) + (t2 * t3)));
  const t5 = (2 * ((t2 * t0) - (t3 * t1)));
  const t6 = ((2 * ((t0 * t0) + (t3 * t3))) - 1);
  a.x = round(t4);
  a.y = round(t5);
  a.z = round(t6);
  return a;
}
function Vec3_set_5(a: Vec3, b: Mat4) {
  const t0 = b.elements[12];
  const t1 = b.elements[13];
  const t2 = b.elements[14];
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_unpack_0(a: Vec3) {
  return [a.x, a.y, a.z];
}
function Vec3_length_0(a: Vec3) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)));
}
function Vec3_dot_0(a: Vec3, b: Vec3) {
  return (((a.x * b.x) + (a.y * b.y)) + (a.z * b.z));
}
function Vec3_dot_1(a: Vec3, b: number, c: number, d: number) {
  return (((a.x * b) + (a.y * c)) + (a.z * d));
}
function Vec3_distance_0(a: Vec3, b: Vec3) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  const t2 = (a.z - b.z);
  return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)));
}
function Vec3_distance_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  const t2 = (a.z - d);
  return sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)));
}
function Vec3_lerp_0(a: Vec3, b: Vec3, c: number) {
  const t0 = (1 - c);
  const t1 = ((a.x * t0) + (b.x * c));
  const t2 = ((a.y * t0) + (b.y * c));
  const t3 = ((a.z * t0) + (b.z * c));
  a.x = round(t1);
  a.y = round(t2);
  a.z = round(t3);
  return a;
}
function Vec3_lerp_1(a: Vec3, b: number, c: number, d: number, e: number) {
  const t0 = (1 - e);
  const t1 = ((a.x * t0) + (b * e));
  const t2 = ((a.y * t0) + (c * e));
  const t3 = ((a.z * t0) + (d * e));
  a.x = round(t1);
  a.y = round(t2);
  a.z = round(t3);
  return a;
}
function Vec3_normalize_0(a: Vec3) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  const t3 = sqrt((((t0 * t0) + (t1 * t1)) + (t2 * t2)));
  const t4 = (1 / (t3 > 0 ? t3 : 1));
  const t5 = (t0 * t4);
  const t6 = (t1 * t4);
  const t7 = (t2 * t4);
  a.x = round(t5);
  a.y = round(t6);
  a.z = round(t7);
  return a;
}
function Vec3_add_0(a: Vec3, b: Vec3) {
  const t0 = (a.x + b.x);
  const t1 = (a.y + b.y);
  const t2 = (a.z + b.z);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_add_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + c);
  const t2 = (a.z + d);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_add_2(a: Vec3, b: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + b);
  const t2 = (a.z + b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_sub_0(a: Vec3, b: Vec3) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  const t2 = (a.z - b.z);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_sub_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  const t2 = (a.z - d);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_sub_2(a: Vec3, b: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - b);
  const t2 = (a.z - b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_mul_0(a: Vec3, b: Vec3) {
  const t0 = (a.x * b.x);
  const t1 = (a.y * b.y);
  const t2 = (a.z * b.z);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_mul_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * c);
  const t2 = (a.z * d);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_mul_2(a: Vec3, b: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * b);
  const t2 = (a.z * b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_div_0(a: Vec3, b: Vec3) {
  const t0 = (a.x / b.x);
  const t1 = (a.y / b.y);
  const t2 = (a.z / b.z);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_div_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / c);
  const t2 = (a.z / d);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Vec3_div_2(a: Vec3, b: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / b);
  const t2 = (a.z / b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function lovr_math_vec4_0(b: number, c: number, d: number, e: number) {
  return new Vec4(round(b), round(c), round(d), round(e));
}
function lovr_math_vec4_1(b: Vec4) {
  return new Vec4(round(b.x), round(b.y), round(b.z), round(b.w));
}
function lovr_math_vec4_2() {
  return new Vec4(round(0), round(0), round(0), round(0));
}
function lovr_math_vec4_3(b: number) {
  return new Vec4(round(b), round(b), round(b), round(b));
}
function lovr_math_newVec4_0(a: number, b: number, c: number, d: number) {
  return new Vec4(round(a), round(b), round(c), round(d));
}
function lovr_math_newVec4_1(a: Vec4) {
  return new Vec4(round(a.x), round(a.y), round(a.z), round(a.w));
}
function lovr_math_newVec4_2() {
  return new Vec4(round(0), round(0), round(0), round(0));
}
function lovr_math_newVec4_3(a: number) {
  return new Vec4(round(a), round(a), round(a), round(a));
}
function Vec4_set_0(a: Vec4, b: number, c: number, d: number, e: number) {
  a.x = round(b);
  a.y = round(c);
  a.z = round(d);
  a.w = round(e);
  return a;
}
function Vec4_set_1(a: Vec4, b: Vec4) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  const t3 = b.w;
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_set_2(a: Vec4) {
  a.x = round(0);
  a.y = round(0);
  a.z = round(0);
  a.w = round(0);
  return a;
}
function Vec4_set_3(a: Vec4, b: number) {
  a.x = round(b);
  a.y = round(b);
  a.z = round(b);
  a.w = round(b);
  return a;
}
function Vec4_unpack_0(a: Vec4) {
  return [a.x, a.y, a.z, a.w];
}
function Vec4_length_0(a: Vec4) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  const t3 = a.w;
  return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)));
}
function Vec4_dot_0(a: Vec4, b: Vec4) {
  return ((((a.x * b.x) + (a.y * b.y)) + (a.z * b.z)) + (a.w * b.w));
}
function Vec4_dot_1(a: Vec4, b: number, c: number, d: number, e: number) {
  return ((((a.x * b) + (a.y * c)) + (a.z * d)) + (a.w * e));
}
function Vec4_distance_0(a: Vec4, b: Vec4) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  const t2 = (a.z - b.z);
  const t3 = (a.w - b.w);
  return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)));
}
function Vec4_distance_1(a: Vec4, b: number, c: number, d: number, e: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  const t2 = (a.z - d);
  const t3 = (a.w - e);
  return sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)));
}
function Vec4_lerp_0(a: Vec4, b: Vec4, c: number) {
  const t0 = (1 - c);
  const t1 = ((a.x * t0) + (b.x * c));
  const t2 = ((a.y * t0) + (b.y * c));
  const t3 = ((a.z * t0) + (b.z * c));
  const t4 = ((a.w * t0) + (b.w * c));
  a.x = round(t1);
  a.y = round(t2);
  a.z = round(t3);
  a.w = round(t4);
  return a;
}
function Vec4_lerp_1(a: Vec4, b: number, c: number, d: number, e: number, f: number) {
  const t0 = (1 - f);
  const t1 = ((a.x * t0) + (b * f));
  const t2 = ((a.y * t0) + (c * f));
  const t3 = ((a.z * t0) + (d * f));
  const t4 = ((a.w * t0) + (e * f));
  a.x = round(t1);
  a.y = round(t2);
  a.z = round(t3);
  a.w = round(t4);
  return a;
}
function Vec4_normalize_0(a: Vec4) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  const t3 = a.w;
  const t4 = sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)));
  const t5 = (1 / (t4 > 0 ? t4 : 1));
  const t6 = (t0 * t5);
  const t7 = (t1 * t5);
  const t8 = (t2 * t5);
  const t9 = (t3 * t5);
  a.x = round(t6);
  a.y = round(t7);
  a.z = round(t8);
  a.w = round(t9);
  return a;
}
function Vec4_add_0(a: Vec4, b: Vec4) {
  const t0 = (a.x + b.x);
  const t1 = (a.y + b.y);
  const t2 = (a.z + b.z);
  const t3 = (a.w + b.w);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_add_1(a: Vec4, b: number, c: number, d: number, e: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + c);
  const t2 = (a.z + d);
  const t3 = (a.w + e);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_add_2(a: Vec4, b: number) {
  const t0 = (a.x + b);
  const t1 = (a.y + b);
  const t2 = (a.z + b);
  const t3 = (a.w + b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_sub_0(a: Vec4, b: Vec4) {
  const t0 = (a.x - b.x);
  const t1 = (a.y - b.y);
  const t2 = (a.z - b.z);
  const t3 = (a.w - b.w);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_sub_1(a: Vec4, b: number, c: number, d: number, e: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - c);
  const t2 = (a.z - d);
  const t3 = (a.w - e);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_sub_2(a: Vec4, b: number) {
  const t0 = (a.x - b);
  const t1 = (a.y - b);
  const t2 = (a.z - b);
  const t3 = (a.w - b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_mul_0(a: Vec4, b: Vec4) {
  const t0 = (a.x * b.x);
  const t1 = (a.y * b.y);
  const t2 = (a.z * b.z);
  const t3 = (a.w * b.w);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_mul_1(a: Vec4, b: number, c: number, d: number, e: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * c);
  const t2 = (a.z * d);
  const t3 = (a.w * e);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_mul_2(a: Vec4, b: number) {
  const t0 = (a.x * b);
  const t1 = (a.y * b);
  const t2 = (a.z * b);
  const t3 = (a.w * b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_div_0(a: Vec4, b: Vec4) {
  const t0 = (a.x / b.x);
  const t1 = (a.y / b.y);
  const t2 = (a.z / b.z);
  const t3 = (a.w / b.w);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_div_1(a: Vec4, b: number, c: number, d: number, e: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / c);
  const t2 = (a.z / d);
  const t3 = (a.w / e);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec4_div_2(a: Vec4, b: number) {
  const t0 = (a.x / b);
  const t1 = (a.y / b);
  const t2 = (a.z / b);
  const t3 = (a.w / b);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Vec3_cross_0(a: Vec3, b: Vec3) {
  const t0 = a.y;
  const t1 = b.z;
  const t2 = a.z;
  const t3 = b.y;
  const t4 = ((t0 * t1) - (t2 * t3));
  const t5 = b.x;
  const t6 = a.x;
  const t7 = ((t2 * t5) - (t6 * t1));
  const t8 = ((t6 * t3) - (t0 * t5));
  a.x = round(t4);
  a.y = round(t7);
  a.z = round(t8);
  return a;
}
function Vec3_cross_1(a: Vec3, b: number, c: number, d: number) {
  const t0 = a.y;
  const t1 = a.z;
  const t2 = ((t0 * d) - (t1 * c));
  const t3 = a.x;
  const t4 = ((t1 * b) - (t3 * d));
  const t5 = ((t3 * c) - (t0 * b));
  a.x = round(t2);
  a.y = round(t4);
  a.z = round(t5);
  return a;
}
function lovr_math_quat_0(b: number, c: number, d: number, e: number) {
  const t0 = (b / 2);
  const t1 = sqrt((((c * c) + (d * d)) + (e * e)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  return new Quat(round((c * t2)), round((d * t2)), round((e * t2)), round(cos(t0)));
}
function lovr_math_quat_1(b: number, c: Vec3) {
  const t0 = c.x;
  const t1 = (b / 2);
  const t2 = c.y;
  const t3 = c.z;
  const t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)));
  const t5 = (sin(t1) / (t4 > 0 ? t4 : 1));
  return new Quat(round((t0 * t5)), round((t2 * t5)), round((t3 * t5)), round(cos(t1)));
}
function lovr_math_quat_2(b: Quat) {
  return new Quat(round(b.x), round(b.y), round(b.z), round(b.w));
}
function lovr_math_quat_3() {
  return new Quat(round(0), round(0), round(0), round(1));
}
function lovr_math_newQuat_0(a: number, b: number, c: number, d: number) {
  const t0 = (a / 2);
  const t1 = sqrt((((b * b) + (c * c)) + (d * d)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  return new Quat(round((b * t2)), round((c * t2)), round((d * t2)), round(cos(t0)));
}
function lovr_math_newQuat_1(a: number, b: Vec3) {
  const t0 = b.x;
  const t1 = (a / 2);
  const t2 = b.y;
  const t3 = b.z;
  const t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)));
  const t5 = (sin(t1) / (t4 > 0 ? t4 : 1));
  return new Quat(round((t0 * t5)), round((t2 * t5)), round((t3 * t5)), round(cos(t1)));
}
function lovr_math_newQuat_2(a: Quat) {
  return new Quat(round(a.x), round(a.y), round(a.z), round(a.w));
}
function lovr_math_newQuat_3() {
  return new Quat(round(0), round(0), round(0), round(1));
}
function Quat_set_0(a: Quat, b: number, c: number, d: number, e: number) {
  const t0 = (b / 2);
  const t1 = sqrt((((c * c) + (d * d)) + (e * e)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  const t3 = (c * t2);
  const t4 = (d * t2);
  const t5 = (e * t2);
  const t6 = cos(t0);
  a.x = round(t3);
  a.y = round(t4);
  a.z = round(t5);
  a.w = round(t6);
  return a;
}
function Quat_set_1(a: Quat, b: number, c: Vec3) {
  const t0 = c.x;
  const t1 = (b / 2);
  const t2 = c.y;
  const t3 = c.z;
  const t4 = sqrt((((t0 * t0) + (t2 * t2)) + (t3 * t3)));
  const t5 = (sin(t1) / (t4 > 0 ? t4 : 1));
  const t6 = (t0 * t5);
  const t7 = (t2 * t5);
  const t8 = (t3 * t5);
  const t9 = cos(t1);
  a.x = round(t6);
  a.y = round(t7);
  a.z = round(t8);
  a.w = round(t9);
  return a;
}
function Quat_set_2(a: Quat, b: Quat) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  const t3 = b.w;
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  a.w = round(t3);
  return a;
}
function Quat_set_3(a: Quat) {
  a.x = round(0);
  a.y = round(0);
  a.z = round(0);
  a.w = round(1);
  return a;
}
function Quat_mul_0(a: Quat, b: Vec3) {
  const t0 = a.w;
  const t1 = a.x;
  const t2 = a.y;
  const t3 = a.z;
  const t4 = ((((t0 * t0) - (t1 * t1)) - (t2 * t2)) - (t3 * t3));
  const t5 = b.x;
  const t6 = b.y;
  const t7 = b.z;
  const t8 = (2 * (((t1 * t5) + (t2 * t6)) + (t3 * t7)));
  const t9 = (2 * t0);
  return new Vec3(round((((t4 * t5) + (t8 * t1)) + (t9 * ((t2 * t7) - (t3 * t6))))), round((((t4 * t6) + (t8 * t2)) + (t9 * ((t3 * t5) - (t1 * t7))))), round((((t4 * t7) + (t8 * t3)) + (t9 * ((t1 * t6) - (t2 * t5))))));
}
function Quat_mul_1(a: Quat, b: Quat) {
  const t0 = a.w;
  const t1 = b.x;
  const t2 = b.w;
  const t3 = a.x;
  const t4 = a.y;
  const t5 = b.z;
  const t6 = a.z;
  const t7 = b.y;
  const t8 = (((t0 * t1) + (t2 * t3)) + ((t4 * t5) - (t6 * t7)));
  const t9 = (((t0 * t7) + (t2 * t4)) + ((t6 * t1) - (t3 * t5)));
  const t10 = (((t0 * t5) + (t2 * t6)) + ((t3 * t7) - (t4 * t1)));
  const t11 = ((t0 * t2) - (((t3 * t1) + (t4 * t7)) + (t6 * t5)));
  a.x = round(t8);
  a.y = round(t9);
  a.z = round(t10);
  a.w = round(t11);
  return a;
}
function Quat_conjugate_0(a: Quat) {
  const t0 = (-a.x);
  const t1 = (-a.y);
  const t2 = (-a.z);
  a.x = round(t0);
  a.y = round(t1);
  a.z = round(t2);
  return a;
}
function Quat_normalize_0(a: Quat) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  const t3 = a.w;
  const t4 = sqrt(((((t0 * t0) + (t1 * t1)) + (t2 * t2)) + (t3 * t3)));
  const t5 = (t4 > 0 ? t4 : 1);
  const t6 = (t0 / t5);
  const t7 = (t1 / t5);
  const t8 = (t2 / t5);
  const t9 = (t3 / t5);
  a.x = round(t6);
  a.y = round(t7);
  a.z = round(t8);
  a.w = round(t9);
  return a;
}
function Quat_direction_0(a: Quat) {
  const t0 = a.x;
  const t1 = a.z;
  const t2 = a.w;
  const t3 = a.y;
  return new Vec3(round(((-2) * ((t0 * t1) + (t2 * t3)))), round((2 * ((t2 * t0) - (t3 * t1)))), round(((2 * ((t0 * t0) + (t3 * t3))) - 1)));
}
function Vec3_rotate_0(a: Vec3, b: Quat) {
  const t0 = b.w;
  const t1 = b.x;
  const t2 = b.y;
  const t3 = b.z;
  const t4 = ((((t0 * t0) - (t1 * t1)) - (t2 * t2)) - (t3 * t3));
  const t5 = a.x;
  const t6 = a.y;
  const t7 = a.z;
  const t8 = (2 * (((t1 * t5) + (t2 * t6)) + (t3 * t7)));
  const t9 = (2 * t0);
  const t10 = (((t4 * t5) + (t8 * t1)) + (t9 * ((t2 * t7) - (t3 * t6))));
  const t11 = (((t4 * t6) + (t8 * t2)) + (t9 * ((t3 * t5) - (t1 * t7))));
  const t12 = (((t4 * t7) + (t8 * t3)) + (t9 * ((t1 * t6) - (t2 * t5))));
  a.x = round(t10);
  a.y = round(t11);
  a.z = round(t12);
  return a;
}
function Vec3_rotate_1(a: Vec3, b: number, c: number, d: number, e: number) {
  const t0 = sqrt((((c * c) + (d * d)) + (e * e)));
  const t1 = (b / 2);
  const t2 = (t0 === 0 ? 1 : cos(t1));
  const t3 = (t0 > 0 ? (sin(t1) / t0) : 0);
  const t4 = (c * t3);
  const t5 = (d * t3);
  const t6 = (e * t3);
  const t7 = ((((t2 * t2) - (t4 * t4)) - (t5 * t5)) - (t6 * t6));
  const t8 = a.x;
  const t9 = a.y;
  const t10 = a.z;
  const t11 = (2 * (((t4 * t8) + (t5 * t9)) + (t6 * t10)));
  const t12 = (2 * t2);
  const t13 = (((t7 * t8) + (t11 * t4)) + (t12 * ((t5 * t10) - (t6 * t9))));
  const t14 = (((t7 * t9) + (t11 * t5)) + (t12 * ((t6 * t8) - (t4 * t10))));
  const t15 = (((t7 * t10) + (t11 * t6)) + (t12 * ((t4 * t9) - (t5 * t8))));
  a.x = round(t13);
  a.y = round(t14);
  a.z = round(t15);
  return a;
}
function lovr_math_mat4_0() {
  return new Mat4([round(1), round(0), round(0), round(0), round(0), round(1), round(0), round(0), round(0), round(0), round(1), round(0), round(0), round(0), round(0), round(1)]);
}
function lovr_math_mat4_1(b: Mat4) {
  return new Mat4([round(b.elements[0]), round(b.elements[1]), round(b.elements[2]), round(b.elements[3]), round(b.elements[4]), round(b.elements[5]), round(b.elements[6]), round(b.elements[7]), round(b.elements[8]), round(b.elements[9]), round(b.elements[10]), round(b.elements[11]), round(b.elements[12]), round(b.elements[13]), round(b.elements[14]), round(b.elements[15])]);
}
function lovr_math_mat4_2(b: Vec3, c: Quat) {
  const t0 = c.y;
  const t1 = ((2 * t0) * t0);
  const t2 = c.z;
  const t3 = ((2 * t2) * t2);
  const t4 = c.x;
  const t5 = ((2 * t4) * t0);
  const t6 = c.w;
  const t7 = ((2 * t6) * t2);
  const t8 = ((2 * t4) * t2);
  const t9 = ((2 * t6) * t0);
  const t10 = ((2 * t4) * t4);
  const t11 = ((2 * t0) * t2);
  const t12 = ((2 * t6) * t4);
  return new Mat4([round(((1 - t1) - t3)), round((t5 + t7)), round((t8 - t9)), round(0), round((t5 - t7)), round(((1 - t10) - t3)), round((t11 + t12)), round(0), round((t8 + t9)), round((t11 - t12)), round(((1 - t10) - t1)), round(0), round(b.x), round(b.y), round(b.z), round(1)]);
}
function lovr_math_mat4_3(b: Vec3, c: Vec3, d: Quat) {
  const t0 = d.y;
  const t1 = ((2 * t0) * t0);
  const t2 = d.z;
  const t3 = ((2 * t2) * t2);
  const t4 = c.x;
  const t5 = d.x;
  const t6 = ((2 * t5) * t0);
  const t7 = d.w;
  const t8 = ((2 * t7) * t2);
  const t9 = ((2 * t5) * t2);
  const t10 = ((2 * t7) * t0);
  const t11 = c.y;
  const t12 = ((2 * t5) * t5);
  const t13 = ((2 * t0) * t2);
  const t14 = ((2 * t7) * t5);
  const t15 = c.z;
  return new Mat4([round((((1 - t1) - t3) * t4)), round(((t6 + t8) * t4)), round(((t9 - t10) * t4)), round(0), round(((t6 - t8) * t11)), round((((1 - t12) - t3) * t11)), round(((t13 + t14) * t11)), round(0), round(((t9 + t10) * t15)), round(((t13 - t14) * t15)), round((((1 - t12) - t1) * t15)), round(0), round(b.x), round(b.y), round(b.z), round(1)]);
}
function lovr_math_mat4_4(b: number, c: number, d: number, e: number, f: number, g: number, h: number) {
  const t0 = (e / 2);
  const t1 = sqrt((((f * f) + (g * g)) + (h * h)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  const t3 = round((g * t2));
  const t4 = ((2 * t3) * t3);
  const t5 = round((h * t2));
  const t6 = ((2 * t5) * t5);
  const t7 = round((f * t2));
  const t8 = ((2 * t7) * t3);
  const t9 = round(cos(t0));
  const t10 = ((2 * t9) * t5);
  const t11 = ((2 * t7) * t5);
  const t12 = ((2 * t9) * t3);
  const t13 = ((2 * t7) * t7);
  const t14 = ((2 * t3) * t5);
  const t15 = ((2 * t9) * t7);
  return new Mat4([round(((1 - t4) - t6)), round((t8 + t10)), round((t11 - t12)), round(0), round((t8 - t10)), round(((1 - t13) - t6)), round((t14 + t15)), round(0), round((t11 + t12)), round((t14 - t15)), round(((1 - t13) - t4)), round(0), round(b), round(c), round(d), round(1)]);
}
function lovr_math_newMat4_0() {
  return new Mat4([round(1), round(0), round(0), round(0), round(0), round(1), round(0), round(0), round(0), round(0), round(1), round(0), round(0), round(0), round(0), round(1)]);
}
function lovr_math_newMat4_1(a: Mat4) {
  return new Mat4([round(a.elements[0]), round(a.elements[1]), round(a.elements[2]), round(a.elements[3]), round(a.elements[4]), round(a.elements[5]), round(a.elements[6]), round(a.elements[7]), round(a.elements[8]), round(a.elements[9]), round(a.elements[10]), round(a.elements[11]), round(a.elements[12]), round(a.elements[13]), round(a.elements[14]), round(a.elements[15])]);
}
function lovr_math_newMat4_2(a: Vec3, b: Quat) {
  const t0 = b.y;
  const t1 = ((2 * t0) * t0);
  const t2 = b.z;
  const t3 = ((2 * t2) * t2);
  const t4 = b.x;
  const t5 = ((2 * t4) * t0);
  const t6 = b.w;
  const t7 = ((2 * t6) * t2);
  const t8 = ((2 * t4) * t2);
  const t9 = ((2 * t6) * t0);
  const t10 = ((2 * t4) * t4);
  const t11 = ((2 * t0) * t2);
  const t12 = ((2 * t6) * t4);
  return new Mat4([round(((1 - t1) - t3)), round((t5 + t7)), round((t8 - t9)), round(0), round((t5 - t7)), round(((1 - t10) - t3)), round((t11 + t12)), round(0), round((t8 + t9)), round((t11 - t12)), round(((1 - t10) - t1)), round(0), round(a.x), round(a.y), round(a.z), round(1)]);
}
function lovr_math_newMat4_3(a: Vec3, b: Vec3, c: Quat) {
  const t0 = c.y;
  const t1 = ((2 * t0) * t0);
  const t2 = c.z;
  const t3 = ((2 * t2) * t2);
  const t4 = b.x;
  const t5 = c.x;
  const t6 = ((2 * t5) * t0);
  const t7 = c.w;
  const t8 = ((2 * t7) * t2);
  const t9 = ((2 * t5) * t2);
  const t10 = ((2 * t7) * t0);
  const t11 = b.y;
  const t12 = ((2 * t5) * t5);
  const t13 = ((2 * t0) * t2);
  const t14 = ((2 * t7) * t5);
  const t15 = b.z;
  return new Mat4([round((((1 - t1) - t3) * t4)), round(((t6 + t8) * t4)), round(((t9 - t10) * t4)), round(0), round(((t6 - t8) * t11)), round((((1 - t12) - t3) * t11)), round(((t13 + t14) * t11)), round(0), round(((t9 + t10) * t15)), round(((t13 - t14) * t15)), round((((1 - t12) - t1) * t15)), round(0), round(a.x), round(a.y), round(a.z), round(1)]);
}
function lovr_math_newMat4_4(a: number, b: number, c: number, d: number, e: number, f: number, g: number) {
  const t0 = (d / 2);
  const t1 = sqrt((((e * e) + (f * f)) + (g * g)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  const t3 = round((f * t2));
  const t4 = ((2 * t3) * t3);
  const t5 = round((g * t2));
  const t6 = ((2 * t5) * t5);
  const t7 = round((e * t2));
  const t8 = ((2 * t7) * t3);
  const t9 = round(cos(t0));
  const t10 = ((2 * t9) * t5);
  const t11 = ((2 * t7) * t5);
  const t12 = ((2 * t9) * t3);
  const t13 = ((2 * t7) * t7);
  const t14 = ((2 * t3) * t5);
  const t15 = ((2 * t9) * t7);
  return new Mat4([round(((1 - t4) - t6)), round((t8 + t10)), round((t11 - t12)), round(0), round((t8 - t10)), round(((1 - t13) - t6)), round((t14 + t15)), round(0), round((t11 + t12)), round((t14 - t15)), round(((1 - t13) - t4)), round(0), round(a), round(b), round(c), round(1)]);
}
function Mat4_set_0(a: Mat4) {
  a.elements[0] = round(1);
  a.elements[1] = round(0);
  a.elements[2] = round(0);
  a.elements[3] = round(0);
  a.elements[4] = round(0);
  a.elements[5] = round(1);
  a.elements[6] = round(0);
  a.elements[7] = round(0);
  a.elements[8] = round(0);
  a.elements[9] = round(0);
  a.elements[10] = round(1);
  a.elements[11] = round(0);
  a.elements[12] = round(0);
  a.elements[13] = round(0);
  a.elements[14] = round(0);
  a.elements[15] = round(1);
  return a;
}
function Mat4_set_1(a: Mat4, b: Mat4) {
  const t0 = b.elements[0];
  const t1 = b.elements[1];
  const t2 = b.elements[2];
  const t3 = b.elements[3];
  const t4 = b.elements[4];
  const t5 = b.elements[5];
  const t6 = b.elements[6];
  const t7 = b.elements[7];
  const t8 = b.elements[8];
  const t9 = b.elements[9];
  const t10 = b.elements[10];
  const t11 = b.elements[11];
  const t12 = b.elements[12];
  const t13 = b.elements[13];
  const t14 = b.elements[14];
  const t15 = b.elements[15];
  a.elements[0] = round(t0);
  a.elements[1] = round(t1);
  a.elements[2] = round(t2);
  a.elements[3] = round(t3);
  a.elements[4] = round(t4);
  a.elements[5] = round(t5);
  a.elements[6] = round(t6);
  a.elements[7] = round(t7);
  a.elements[8] = round(t8);
  a.elements[9] = round(t9);
  a.elements[10] = round(t10);
  a.elements[11] = round(t11);
  a.elements[12] = round(t12);
  a.elements[13] = round(t13);
  a.elements[14] = round(t14);
  a.elements[15] = round(t15);
  return a;
}
function Mat4_set_2(a: Mat4, b: Vec3, c: Quat) {
  const t0 = c.y;
  const t1 = ((2 * t0) * t0);
  const t2 = c.z;
  const t3 = ((2 * t2) * t2);
  const t4 = ((1 - t1) - t3);
  const t5 = c.x;
  const t6 = ((2 * t5) * t0);
  const t7 = c.w;
  const t8 = ((2 * t7) * t2);
  const t9 = (t6 + t8);
  const t10 = ((2 * t5) * t2);
  const t11 = ((2 * t7) * t0);
  const t12 = (t10 - t11);
  const t13 = (t6 - t8);
  const t14 = ((2 * t5) * t5);
  const t15 = ((1 - t14) - t3);
  const t16 = ((2 * t0) * t2);
  const t17 = ((2 * t7) * t5);
  const t18 = (t16 + t17);
  const t19 = (t10 + t11);
  const t20 = (t16 - t17);
  const t21 = ((1 - t14) - t1);
  const t22 = b.x;
  const t23 = b.y;
  const t24 = b.z;
  a.elements[0] = round(t4);
  a.elements[1] = round(t9);
  a.elements[2] = round(t12);
  a.elements[3] = round(0);
  a.elements[4] = round(t13);
  a.elements[5] = round(t15);
  a.elements[6] = round(t18);
  a.elements[7] = round(0);
  a.elements[8] = round(t19);
  a.elements[9] = round(t20);
  a.elements[10] = round(t21);
  a.elements[11] = round(0);
  a.elements[12] = round(t22);
  a.elements[13] = round(t23);
  a.elements[14] = round(t24);
  a.elements[15] = round(1);
  return a;
}
function Mat4_set_3(a: Mat4, b: Vec3, c: Vec3, d: Quat) {
  const t0 = d.y;
  const t1 = ((2 * t0) * t0);
  const t2 = d.z;
  const t3 = ((2 * t2) * t2);
  const t4 = c.x;
  const t5 = (((1 - t1) - t3) * t4);
  const t6 = d.x;
  const t7 = ((2 * t6) * t0);
  const t8 = d.w;
  const t9 = ((2 * t8) * t2);
  const t10 = ((t7 + t9) * t4);
  const t11 = ((2 * t6) * t2);
  const t12 = ((2 * t8) * t0);
  const t13 = ((t11 - t12) * t4);
  const t14 = c.y;
  const t15 = ((t7 - t9) * t14);
  const t16 = ((2 * t6) * t6);
  const t17 = (((1 - t16) - t3) * t14);
  const t18 = ((2 * t0) * t2);
  const t19 = ((2 * t8) * t6);
  const t20 = ((t18 + t19) * t14);
  const t21 = c.z;
  const t22 = ((t11 + t12) * t21);
  const t23 = ((t18 - t19) * t21);
  const t24 = (((1 - t16) - t1) * t21);
  const t25 = b.x;
  const t26 = b.y;
  const t27 = b.z;
  a.elements[0] = round(t5);
  a.elements[1] = round(t10);
  a.elements[2] = round(t13);
  a.elements[3] = round(0);
  a.elements[4] = round(t15);
  a.elements[5] = round(t17);
  a.elements[6] = round(t20);
  a.elements[7] = round(0);
  a.elements[8] = round(t22);
  a.elements[9] = round(t23);
  a.elements[10] = round(t24);
  a.elements[11] = round(0);
  a.elements[12] = round(t25);
  a.elements[13] = round(t26);
  a.elements[14] = round(t27);
  a.elements[15] = round(1);
  return a;
}
function Mat4_set_4(a: Mat4, b: number, c: number, d: number, e: number, f: number, g: number, h: number) {
  const t0 = (e / 2);
  const t1 = sqrt((((f * f) + (g * g)) + (h * h)));
  const t2 = (sin(t0) / (t1 > 0 ? t1 : 1));
  const t3 = round((g * t2));
  const t4 = ((2 * t3) * t3);
  const t5 = round((h * t2));
  const t6 = ((2 * t5) * t5);
  const t7 = ((1 - t4) - t6);
  const t8 = round((f * t2));
  const t9 = ((2 * t8) * t3);
  const t10 = round(cos(t0));
  const t11 = ((2 * t10) * t5);
  const t12 = (t9 + t11);
  const t13 = ((2 * t8) * t5);
  const t14 = ((2 * t10) * t3);
  const t15 = (t13 - t14);
  const t16 = (t9 - t11);
  const t17 = ((2 * t8) * t8);
  const t18 = ((1 - t17) - t6);
  const t19 = ((2 * t3) * t5);
  const t20 = ((2 * t10) * t8);
  const t21 = (t19 + t20);
  const t22 = (t13 + t14);
  const t23 = (t19 - t20);
  const t24 = ((1 - t17) - t4);
  a.elements[0] = round(t7);
  a.elements[1] = round(t12);
  a.elements[2] = round(t15);
  a.elements[3] = round(0);
  a.elements[4] = round(t16);
  a.elements[5] = round(t18);
  a.elements[6] = round(t21);
  a.elements[7] = round(0);
  a.elements[8] = round(t22);
  a.elements[9] = round(t23);
  a.elements[10] = round(t24);
  a.elements[11] = round(0);
  a.elements[12] = round(b);
  a.elements[13] = round(c);
  a.elements[14] = round(d);
  a.elements[15] = round(1);
  return a;
}
function Mat4_mul_0(a: Mat4, b: Vec3) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  const t3 = ((((a.elements[3] * t0) + (a.elements[7] * t1)) + (a.elements[11] * t2)) + a.elements[15]);
  return new Vec3(round((((((a.elements[0] * t0) + (a.elements[4] * t1)) + (a.elements[8] * t2)) + a.elements[12]) / t3)), round((((((a.elements[1] * t0) + (a.elements[5] * t1)) + (a.elements[9] * t2)) + a.elements[13]) / t3)), round((((((a.elements[2] * t0) + (a.elements[6] * t1)) + (a.elements[10] * t2)) + a.elements[14]) / t3)));
}
function Mat4_mul_1(a: Mat4, b: Vec4) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  const t3 = b.w;
  return new Vec4(round(((((a.elements[0] * t0) + (a.elements[4] * t1)) + (a.elements[8] * t2)) + (a.elements[12] * t3))), round(((((a.elements[1] * t0) + (a.elements[5] * t1)) + (a.elements[9] * t2)) + (a.elements[13] * t3))), round(((((a.elements[2] * t0) + (a.elements[6] * t1)) + (a.elements[10] * t2)) + (a.elements[14] * t3))), round(((((a.elements[3] * t0) + (a.elements[7] * t1)) + (a.elements[11] * t2)) + (a.elements[15] * t3))));
}
function Mat4_mul_2(a: Mat4, b: Mat4) {
  const t0 = a.elements[0];
  const t1 = b.elements[0];
  const t2 = a.elements[4];
  const t3 = b.elements[1];
  const t4 = a.elements[8];
  const t5 = b.elements[2];
  const t6 = a.elements[12];
  const t7 = b.elements[3];
  const t8 = ((((t0 * t1) + (t2 * t3)) + (t4 * t5)) + (t6 * t7));
  const t9 = a.elements[1];
  const t10 = a.elements[5];
  const t11 = a.elements[9];
  const t12 = a.elements[13];
  const t13 = ((((t9 * t1) + (t10 * t3)) + (t11 * t5)) + (t12 * t7));
  const t14 = a.elements[2];
  const t15 = a.elements[6];
  const t16 = a.elements[10];
  const t17 = a.elements[14];
  const t18 = ((((t14 * t1) + (t15 * t3)) + (t16 * t5)) + (t17 * t7));
  const t19 = a.elements[3];
  const t20 = a.elements[7];
  const t21 = a.elements[11];
  const t22 = a.elements[15];
  const t23 = ((((t19 * t1) + (t20 * t3)) + (t21 * t5)) + (t22 * t7));
  const t24 = b.elements[4];
  const t25 = b.elements[5];
  const t26 = b.elements[6];
  const t27 = b.elements[7];
  const t28 = ((((t0 * t24) + (t2 * t25)) + (t4 * t26)) + (t6 * t27));
  const t29 = ((((t9 * t24) + (t10 * t25)) + (t11 * t26)) + (t12 * t27));
  const t30 = ((((t14 * t24) + (t15 * t25)) + (t16 * t26)) + (t17 * t27));
  const t31 = ((((t19 * t24) + (t20 * t25)) + (t21 * t26)) + (t22 * t27));
  const t32 = b.elements[8];
  const t33 = b.elements[9];
  const t34 = b.elements[10];
  const t35 = b.elements[11];
  const t36 = ((((t0 * t32) + (t2 * t33)) + (t4 * t34)) + (t6 * t35));
  const t37 = ((((t9 * t32) + (t10 * t33)) + (t11 * t34)) + (t12 * t35));
  const t38 = ((((t14 * t32) + (t15 * t33)) + (t16 * t34)) + (t17 * t35));
  const t39 = ((((t19 * t32) + (t20 * t33)) + (t21 * t34)) + (t22 * t35));
  const t40 = b.elements[12];
  const t41 = b.elements[13];
  const t42 = b.elements[14];
  const t43 = b.elements[15];
  const t44 = ((((t0 * t40) + (t2 * t41)) + (t4 * t42)) + (t6 * t43));
  const t45 = ((((t9 * t40) + (t10 * t41)) + (t11 * t42)) + (t12 * t43));
  const t46 = ((((t14 * t40) + (t15 * t41)) + (t16 * t42)) + (t17 * t43));
  const t47 = ((((t19 * t40) + (t20 * t41)) + (t21 * t42)) + (t22 * t43));
  a.elements[0] = round(t8);
  a.elements[1] = round(t13);
  a.elements[2] = round(t18);
  a.elements[3] = round(t23);
  a.elements[4] = round(t28);
  a.elements[5] = round(t29);
  a.elements[6] = round(t30);
  a.elements[7] = round(t31);
  a.elements[8] = round(t36);
  a.elements[9] = round(t37);
  a.elements[10] = round(t38);
  a.elements[11] = round(t39);
  a.elements[12] = round(t44);
  a.elements[13] = round(t45);
  a.elements[14] = round(t46);
  a.elements[15] = round(t47);
  return a;
}
function Mat4_identity_0(a: Mat4) {
  a.elements[0] = round(1);
  a.elements[1] = round(0);
  a.elements[2] = round(0);
  a.elements[3] = round(0);
  a.elements[4] = round(0);
  a.elements[5] = round(1);
  a.elements[6] = round(0);
  a.elements[7] = round(0);
  a.elements[8] = round(0);
  a.elements[9] = round(0);
  a.elements[10] = round(1);
  a.elements[11] = round(0);
  a.elements[12] = round(0);
  a.elements[13] = round(0);
  a.elements[14] = round(0);
  a.elements[15] = round(1);
  return a;
}
function Mat4_getPosition_0(a: Mat4) {
  return [a.elements[12], a.elements[13], a.elements[14]];
}
function Mat4_translate_0(a: Mat4, b: Vec3) {
  const t0 = b.x;
  const t1 = b.y;
  const t2 = b.z;
  const t3 = ((((a.elements[0] * t0) + (a.elements[4] * t1)) + (a.elements[8] * t2)) + a.elements[12]);
  const t4 = ((((a.elements[1] * t0) + (a.elements[5] * t1)) + (a.elements[9] * t2)) + a.elements[13]);
  const t5 = ((((a.elements[2] * t0) + (a.elements[6] * t1)) + (a.elements[10] * t2)) + a.elements[14]);
  const t6 = ((((a.elements[3] * t0) + (a.elements[7] * t1)) + (a.elements[11] * t2)) + a.elements[15]);
  a.elements[12] = round(t3);
  a.elements[13] = round(t4);
  a.elements[14] = round(t5);
  a.elements[15] = round(t6);
  return a;
}
function Mat4_translate_1(a: Mat4, b: number, c: number, d: number) {
  const t0 = ((((a.elements[0] * b) + (a.elements[4] * c)) + (a.elements[8] * d)) + a.elements[12]);
  const t1 = ((((a.elements[1] * b) + (a.elements[5] * c)) + (a.elements[9] * d)) + a.elements[13]);
  const t2 = ((((a.elements[2] * b) + (a.elements[6] * c)) + (a.elements[10] * d)) + a.elements[14]);
  const t3 = ((((a.elements[3] * b) + (a.elements[7] * c)) + (a.elements[11] * d)) + a.elements[15]);
  a.elements[12] = round(t0);
  a.elements[13] = round(t1);
  a.elements[14] = round(t2);
  a.elements[15] = round(t3);
  return a;
}
function Mat4_rotate_0(a: Mat4, b: Quat) {
  const t0 = a.elements[0];
  const t1 = b.y;
  const t2 = ((2 * t1) * t1);
  const t3 = b.z;
  const t4 = ((2 * t3) * t3);
  const t5 = round(((1 - t2) - t4));
  const t6 = a.elements[4];
  const t7 = b.x;
  const t8 = ((2 * t7) * t1);
  const t9 = b.w;
  const t10 = ((2 * t9) * t3);
  const t11 = round((t8 + t10));
  const t12 = a.elements[8];
  const t13 = ((2 * t7) * t3);
  const t14 = ((2 * t9) * t1);
  const t15 = round((t13 - t14));
  const t16 = a.elements[12];
  const t17 = ((((t0 * t5) + (t6 * t11)) + (t12 * t15)) + (t16 * 0));
  const t18 = a.elements[1];
  const t19 = a.elements[5];
  const t20 = a.elements[9];
  const t21 = a.elements[13];
  const t22 = ((((t18 * t5) + (t19 * t11)) + (t20 * t15)) + (t21 * 0));
  const t23 = a.elements[2];
  const t24 = a.elements[6];
  const t25 = a.elements[10];
  const t26 = a.elements[14];
  const t27 = ((((t23 * t5) + (t24 * t11)) + (t25 * t15)) + (t26 * 0));
  const t28 = a.elements[3];
  const t29 = a.elements[7];
  const t30 = a.elements[11];
  const t31 = a.elements[15];
  const t32 = ((((t28 * t5) + (t29 * t11)) + (t30 * t15)) + (t31 * 0));
  const t33 = round((t8 - t10));
  const t34 = ((2 * t7) * t7);
  const t35 = round(((1 - t34) - t4));
  const t36 = ((2 * t1) * t3);
  const t37 = ((2 * t9) * t7);
  const t38 = round((t36 + t37));
  const t39 = ((((t0 * t33) + (t6 * t35)) + (t12 * t38)) + (t16 * 0));
  const t40 = ((((t18 * t33) + (t19 * t35)) + (t20 * t38)) + (t21 * 0));
  const t41 = ((((t23 * t33) + (t24 * t35)) + (t25 * t38)) + (t26 * 0));
  const t42 = ((((t28 * t33) + (t29 * t35)) + (t30 * t38)) + (t31 * 0));
  const t43 = round((t13 + t14));
  const t44 = round((t36 - t37));
  const t45 = round(((1 - t34) - t2));
  const t46 = ((((t0 * t43) + (t6 * t44)) + (t12 * t45)) + (t16 * 0));
  const t47 = ((((t18 * t43) + (t19 * t44)) + (t20 * t45)) + (t21 * 0));
  const t48 = ((((t23 * t43) + (t24 * t44)) + (t25 * t45)) + (t26 * 0));
  const t49 = ((((t28 * t43) + (t29 * t44)) + (t30 * t45)) + (t31 * 0));
  const t50 = ((((t0 * 0) + (t6 * 0)) + (t12 * 0)) + t16);
  const t51 = ((((t18 * 0) + (t19 * 0)) + (t20 * 0)) + t21);
  const t52 = ((((t23 * 0) + (t24 * 0)) + (t25 * 0)) + t26);
  const t53 = ((((t28 * 0) + (t29 * 0)) + (t30 * 0)) + t31);
  a.elements[0] = round(t17);
  a.elements[1] = round(t22);
  a.elements[2] = round(t27);
  a.elements[3] = round(t32);
  a.elements[4] = round(t39);
  a.elements[5] = round(t40);
  a.elements[6] = round(t41);
  a.elements[7] = round(t42);
  a.elements[8] = round(t46);
  a.elements[9] = round(t47);
  a.elements[10] = round(t48);
  a.elements[11] = round(t49);
  a.elements[12] = round(t50);
  a.elements[13] = round(t51);
  a.elements[14] = round(t52);
  a.elements[15] = round(t53);
  return a;
}
function Mat4_rotate_1(a: Mat4, b: number, c: number, d: number, e: number) {
  const t0 = a.elements[0];
  const t1 = sqrt((((c * c) + (d * d)) + (e * e)));
  const t2 = (b / 2);
  const t3 = (t1 > 0 ? (sin(t2) / t1) : 0);
  const t4 = (d * t3);
  const t5 = ((2 * t4) * t4);
  const t6 = (e * t3);
  const t7 = ((2 * t6) * t6);
  const t8 = round(((1 - t5) - t7));
  const t9 = a.elements[4];
  const t10 = (c * t3);
  const t11 = ((2 * t10) * t4);
  const t12 = (t1 === 0 ? 1 : cos(t2));
  const t13 = ((2 * t12) * t6);
  const t14 = round((t11 + t13));
  const t15 = a.elements[8];
  const t16 = ((2 * t10) * t6);
  const t17 = ((2 * t12) * t4);
  const t18 = round((t16 - t17));
  const t19 = a.elements[12];
  const t20 = ((((t0 * t8) + (t9 * t14)) + (t15 * t18)) + (t19 * 0));
  const t21 = a.elements[1];
  const t22 = a.elements[5];
  const t23 = a.elements[9];
  const t24 = a.elements[13];
  const t25 = ((((t21 * t8) + (t22 * t14)) + (t23 * t18)) + (t24 * 0));
  const t26 = a.elements[2];
  const t27 = a.elements[6];
  const t28 = a.elements[10];
  const t29 = a.elements[14];
  const t30 = ((((t26 * t8) + (t27 * t14)) + (t28 * t18)) + (t29 * 0));
  const t31 = a.elements[3];
  const t32 = a.elements[7];
  const t33 = a.elements[11];
  const t34 = a.elements[15];
  const t35 = ((((t31 * t8) + (t32 * t14)) + (t33 * t18)) + (t34 * 0));
  const t36 = round((t11 - t13));
  const t37 = ((2 * t10) * t10);
  const t38 = round(((1 - t37) - t7));
  const t39 = ((2 * t4) * t6);
  const t40 = ((2 * t12) * t10);
  const t41 = round((t39 + t40));
  const t42 = ((((t0 * t36) + (t9 * t38)) + (t15 * t41)) + (t19 * 0));
  const t43 = ((((t21 * t36) + (t22 * t38)) + (t23 * t41)) + (t24 * 0));
  const t44 = ((((t26 * t36) + (t27 * t38)) + (t28 * t41)) + (t29 * 0));
  const t45 = ((((t31 * t36) + (t32 * t38)) + (t33 * t41)) + (t34 * 0));
  const t46 = round((t16 + t17));
  const t47 = round((t39 - t40));
  const t48 = round(((1 - t37) - t5));
  const t49 = ((((t0 * t46) + (t9 * t47)) + (t15 * t48)) + (t19 * 0));
  const t50 = ((((t21 * t46) + (t22 * t47)) + (t23 * t48)) + (t24 * 0));
  const t51 = ((((t26 * t46) + (t27 * t47)) + (t28 * t48)) + (t29 * 0));
  const t52 = ((((t31 * t46) + (t32 * t47)) + (t33 * t48)) + (t34 * 0));
  const t53 = ((((t0 * 0) + (t9 * 0)) + (t15 * 0)) + t19);
  const t54 = ((((t21 * 0) + (t22 * 0)) + (t23 * 0)) + t24);
  const t55 = ((((t26 * 0) + (t27 * 0)) + (t28 * 0)) + t29);
  const t56 = ((((t31 * 0) + (t32 * 0)) + (t33 * 0)) + t34);
  a.elements[0] = round(t20);
  a.elements[1] = round(t25);
  a.elements[2] = round(t30);
  a.elements[3] = round(t35);
  a.elements[4] = round(t42);
  a.elements[5] = round(t43);
  a.elements[6] = round(t44);
  a.elements[7] = round(t45);
  a.elements[8] = round(t49);
  a.elements[9] = round(t50);
  a.elements[10] = round(t51);
  a.elements[11] = round(t52);
  a.elements[12] = round(t53);
  a.elements[13] = round(t54);
  a.elements[14] = round(t55);
  a.elements[15] = round(t56);
  return a;
}
function Mat4_scale_0(a: Mat4, b: Vec3) {
  const t0 = b.x;
  const t1 = (a.elements[0] * t0);
  const t2 = (a.elements[1] * t0);
  const t3 = (a.elements[2] * t0);
  const t4 = (a.elements[3] * t0);
  const t5 = b.y;
  const t6 = (a.elements[4] * t5);
  const t7 = (a.elements[5] * t5);
  const t8 = (a.elements[6] * t5);
  const t9 = (a.elements[7] * t5);
  const t10 = b.z;
  const t11 = (a.elements[8] * t10);
  const t12 = (a.elements[9] * t10);
  const t13 = (a.elements[10] * t10);
  const t14 = (a.elements[11] * t10);
  a.elements[0] = round(t1);
  a.elements[1] = round(t2);
  a.elements[2] = round(t3);
  a.elements[3] = round(t4);
  a.elements[4] = round(t6);
  a.elements[5] = round(t7);
  a.elements[6] = round(t8);
  a.elements[7] = round(t9);
  a.elements[8] = round(t11);
  a.elements[9] = round(t12);
  a.elements[10] = round(t13);
  a.elements[11] = round(t14);
  return a;
}
function Mat4_scale_1(a: Mat4, b: number, c: number, d: number) {
  const t0 = (a.elements[0] * b);
  const t1 = (a.elements[1] * b);
  const t2 = (a.elements[2] * b);
  const t3 = (a.elements[3] * b);
  const t4 = (a.elements[4] * c);
  const t5 = (a.elements[5] * c);
  const t6 = (a.elements[6] * c);
  const t7 = (a.elements[7] * c);
  const t8 = (a.elements[8] * d);
  const t9 = (a.elements[9] * d);
  const t10 = (a.elements[10] * d);
  const t11 = (a.elements[11] * d);
  a.elements[0] = round(t0);
  a.elements[1] = round(t1);
  a.elements[2] = round(t2);
  a.elements[3] = round(t3);
  a.elements[4] = round(t4);
  a.elements[5] = round(t5);
  a.elements[6] = round(t6);
  a.elements[7] = round(t7);
  a.elements[8] = round(t8);
  a.elements[9] = round(t9);
  a.elements[10] = round(t10);
  a.elements[11] = round(t11);
  return a;
}
function Mat4_scale_2(a: Mat4, b: number) {
  const t0 = (a.elements[0] * b);
  const t1 = (a.elements[1] * b);
  const t2 = (a.elements[2] * b);
  const t3 = (a.elements[3] * b);
  const t4 = (a.elements[4] * b);
  const t5 = (a.elements[5] * b);
  const t6 = (a.elements[6] * b);
  const t7 = (a.elements[7] * b);
  const t8 = (a.elements[8] * b);
  const t9 = (a.elements[9] * b);
  const t10 = (a.elements[10] * b);
  const t11 = (a.elements[11] * b);
  a.elements[0] = round(t0);
  a.elements[1] = round(t1);
  a.elements[2] = round(t2);
  a.elements[3] = round(t3);
  a.elements[4] = round(t4);
  a.elements[5] = round(t5);
  a.elements[6] = round(t6);
  a.elements[7] = round(t7);
  a.elements[8] = round(t8);
  a.elements[9] = round(t9);
  a.elements[10] = round(t10);
  a.elements[11] = round(t11);
  return a;
}
function Vec3_transform_0(a: Vec3, b: Mat4) {
  const t0 = a.x;
  const t1 = a.y;
  const t2 = a.z;
  const t3 = ((((b.elements[3] * t0) + (b.elements[7] * t1)) + (b.elements[11] * t2)) + b.elements[15]);
  const t4 = (((((b.elements[0] * t0) + (b.elements[4] * t1)) + (b.elements[8] * t2)) + b.elements[12]) / t3);
  const t5 = (((((b.elements[1] * t0) + (b.elements[5] * t1)) + (b.elements[9] * t2)) + b.elements[13]) / t3);
  const t6 = (((((b.elements[2] * t0) + (b.elements[6] * t1)) + (b.elements[10] * t2)) + b.elements[14]) / t3);
  a.x = round(t4);
  a.y = round(t5);
  a.z = round(t6);
  return a;
}

export const SHORTCUTS: Record<string, (general: Callable) => Callable> = {
  "lovr.math.vec2": (general) => function (a, b) {
    if (arguments.length === 2 && typeof a === "number" && typeof b === "number") return lovr_math_vec2_0(a, b);
    if (arguments.length === 1 && a instanceof Vec2) return lovr_math_vec2_1(a);
    if (arguments.length === 0) return lovr_math_vec2_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_vec2_3(a);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.newVec2": (general) => function (a, b) {
    if (arguments.length === 2 && typeof a === "number" && typeof b === "number") return lovr_math_newVec2_0(a, b);
    if (arguments.length === 1 && a instanceof Vec2) return lovr_math_newVec2_1(a);
    if (arguments.length === 0) return lovr_math_newVec2_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_newVec2_3(a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:set": (general) => function (a, b) {
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_set_0(this, a, b);
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_set_1(this, a);
    if (arguments.length === 0 && this instanceof Vec2) return Vec2_set_2(this);
    if (arguments.length === 1 && this instanceof Vec2 && typeof a === "number") return Vec2_set_3(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:unpack": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec2) return Vec2_unpack_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:length": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec2) return Vec2_length_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:dot": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_dot_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_dot_1(this, a, b);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:distance": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_distance_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_distance_1(this, a, b);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:lerp": (general) => function (a, b, c) {
    if (arguments.length === 2 && this instanceof Vec2 && a instanceof Vec2 && typeof b === "number") return Vec2_lerp_0(this, a, b);
    if (arguments.length === 3 && this instanceof Vec2 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec2_lerp_1(this, a, b, c);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:normalize": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec2) return Vec2_normalize_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:add": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_add_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_add_1(this, a, b);
    if (arguments.length === 1 && this instanceof Vec2 && typeof a === "number") return Vec2_add_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:sub": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_sub_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_sub_1(this, a, b);
    if (arguments.length === 1 && this instanceof Vec2 && typeof a === "number") return Vec2_sub_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:mul": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_mul_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_mul_1(this, a, b);
    if (arguments.length === 1 && this instanceof Vec2 && typeof a === "number") return Vec2_mul_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec2:div": (general) => function (a, b) {
    if (arguments.length === 1 && this instanceof Vec2 && a instanceof Vec2) return Vec2_div_0(this, a);
    if (arguments.length === 2 && this instanceof Vec2 && typeof a === "number" && typeof b === "number") return Vec2_div_1(this, a, b);
    if (arguments.length === 1 && this instanceof Vec2 && typeof a === "number") return Vec2_div_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.vec3": (general) => function (a, b, c) {
    if (arguments.length === 3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return lovr_math_vec3_0(a, b, c);
    if (arguments.length === 1 && a instanceof Vec3) return lovr_math_vec3_1(a);
    if (arguments.length === 0) return lovr_math_vec3_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_vec3_3(a);
    if (arguments.length === 1 && a instanceof Quat) return lovr_math_vec3_4(a);
    if (arguments.length === 1 && a instanceof Mat4) return lovr_math_vec3_5(a);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.newVec3": (general) => function (a, b, c) {
    if (arguments.length === 3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return lovr_math_newVec3_0(a, b, c);
    if (arguments.length === 1 && a instanceof Vec3) return lovr_math_newVec3_1(a);
    if (arguments.length === 0) return lovr_math_newVec3_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_newVec3_3(a);
    if (arguments.length === 1 && a instanceof Quat) return lovr_math_newVec3_4(a);
    if (arguments.length === 1 && a instanceof Mat4) return lovr_math_newVec3_5(a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:set": (general) => function (a, b, c) {
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_set_0(this, a, b, c);
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_set_1(this, a);
    if (arguments.length === 0 && this instanceof Vec3) return Vec3_set_2(this);
    if (arguments.length === 1 && this instanceof Vec3 && typeof a === "number") return Vec3_set_3(this, a);
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Quat) return Vec3_set_4(this, a);
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Mat4) return Vec3_set_5(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:unpack": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec3) return Vec3_unpack_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:length": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec3) return Vec3_length_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:dot": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_dot_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_dot_1(this, a, b, c);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:distance": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_distance_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_distance_1(this, a, b, c);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:lerp": (general) => function (a, b, c, d) {
    if (arguments.length === 2 && this instanceof Vec3 && a instanceof Vec3 && typeof b === "number") return Vec3_lerp_0(this, a, b);
    if (arguments.length === 4 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec3_lerp_1(this, a, b, c, d);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:normalize": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec3) return Vec3_normalize_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:add": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_add_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_add_1(this, a, b, c);
    if (arguments.length === 1 && this instanceof Vec3 && typeof a === "number") return Vec3_add_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:sub": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_sub_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_sub_1(this, a, b, c);
    if (arguments.length === 1 && this instanceof Vec3 && typeof a === "number") return Vec3_sub_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:mul": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_mul_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_mul_1(this, a, b, c);
    if (arguments.length === 1 && this instanceof Vec3 && typeof a === "number") return Vec3_mul_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:div": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_div_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_div_1(this, a, b, c);
    if (arguments.length === 1 && this instanceof Vec3 && typeof a === "number") return Vec3_div_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.vec4": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return lovr_math_vec4_0(a, b, c, d);
    if (arguments.length === 1 && a instanceof Vec4) return lovr_math_vec4_1(a);
    if (arguments.length === 0) return lovr_math_vec4_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_vec4_3(a);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.newVec4": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return lovr_math_newVec4_0(a, b, c, d);
    if (arguments.length === 1 && a instanceof Vec4) return lovr_math_newVec4_1(a);
    if (arguments.length === 0) return lovr_math_newVec4_2();
    if (arguments.length === 1 && typeof a === "number") return lovr_math_newVec4_3(a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:set": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_set_0(this, a, b, c, d);
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_set_1(this, a);
    if (arguments.length === 0 && this instanceof Vec4) return Vec4_set_2(this);
    if (arguments.length === 1 && this instanceof Vec4 && typeof a === "number") return Vec4_set_3(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:unpack": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec4) return Vec4_unpack_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:length": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec4) return Vec4_length_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:dot": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_dot_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_dot_1(this, a, b, c, d);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:distance": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_distance_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_distance_1(this, a, b, c, d);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:lerp": (general) => function (a, b, c, d, e) {
    if (arguments.length === 2 && this instanceof Vec4 && a instanceof Vec4 && typeof b === "number") return Vec4_lerp_0(this, a, b);
    if (arguments.length === 5 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number" && typeof e === "number") return Vec4_lerp_1(this, a, b, c, d, e);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:normalize": (general) => function () {
    if (arguments.length === 0 && this instanceof Vec4) return Vec4_normalize_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:add": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_add_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_add_1(this, a, b, c, d);
    if (arguments.length === 1 && this instanceof Vec4 && typeof a === "number") return Vec4_add_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:sub": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_sub_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_sub_1(this, a, b, c, d);
    if (arguments.length === 1 && this instanceof Vec4 && typeof a === "number") return Vec4_sub_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:mul": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_mul_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_mul_1(this, a, b, c, d);
    if (arguments.length === 1 && this instanceof Vec4 && typeof a === "number") return Vec4_mul_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec4:div": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec4 && a instanceof Vec4) return Vec4_div_0(this, a);
    if (arguments.length === 4 && this instanceof Vec4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec4_div_1(this, a, b, c, d);
    if (arguments.length === 1 && this instanceof Vec4 && typeof a === "number") return Vec4_div_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:cross": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Vec3) return Vec3_cross_0(this, a);
    if (arguments.length === 3 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Vec3_cross_1(this, a, b, c);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.quat": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return lovr_math_quat_0(a, b, c, d);
    if (arguments.length === 2 && typeof a === "number" && b instanceof Vec3) return lovr_math_quat_1(a, b);
    if (arguments.length === 1 && a instanceof Quat) return lovr_math_quat_2(a);
    if (arguments.length === 0) return lovr_math_quat_3();
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.newQuat": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return lovr_math_newQuat_0(a, b, c, d);
    if (arguments.length === 2 && typeof a === "number" && b instanceof Vec3) return lovr_math_newQuat_1(a, b);
    if (arguments.length === 1 && a instanceof Quat) return lovr_math_newQuat_2(a);
    if (arguments.length === 0) return lovr_math_newQuat_3();
    return Reflect.apply(general, this, arguments);
  },
  "Quat:set": (general) => function (a, b, c, d) {
    if (arguments.length === 4 && this instanceof Quat && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Quat_set_0(this, a, b, c, d);
    if (arguments.length === 2 && this instanceof Quat && typeof a === "number" && b instanceof Vec3) return Quat_set_1(this, a, b);
    if (arguments.length === 1 && this instanceof Quat && a instanceof Quat) return Quat_set_2(this, a);
    if (arguments.length === 0 && this instanceof Quat) return Quat_set_3(this);
    return Reflect.apply(general, this, arguments);
  },
  "Quat:mul": (general) => function (a) {
    if (arguments.length === 1 && this instanceof Quat && a instanceof Vec3) return Quat_mul_0(this, a);
    if (arguments.length === 1 && this instanceof Quat && a instanceof Quat) return Quat_mul_1(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Quat:conjugate": (general) => function () {
    if (arguments.length === 0 && this instanceof Quat) return Quat_conjugate_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Quat:normalize": (general) => function () {
    if (arguments.length === 0 && this instanceof Quat) return Quat_normalize_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Quat:direction": (general) => function () {
    if (arguments.length === 0 && this instanceof Quat) return Quat_direction_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:rotate": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Quat) return Vec3_rotate_0(this, a);
    if (arguments.length === 4 && this instanceof Vec3 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Vec3_rotate_1(this, a, b, c, d);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.mat4": (general) => function (a, b, c, d, e, f, g) {
    if (arguments.length === 0) return lovr_math_mat4_0();
    if (arguments.length === 1 && a instanceof Mat4) return lovr_math_mat4_1(a);
    if (arguments.length === 2 && a instanceof Vec3 && b instanceof Quat) return lovr_math_mat4_2(a, b);
    if (arguments.length === 3 && a instanceof Vec3 && b instanceof Vec3 && c instanceof Quat) return lovr_math_mat4_3(a, b, c);
    if (arguments.length === 7 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number" && typeof e === "number" && typeof f === "number" && typeof g === "number") return lovr_math_mat4_4(a, b, c, d, e, f, g);
    return Reflect.apply(general, this, arguments);
  },
  "lovr.math.newMat4": (general) => function (a, b, c, d, e, f, g) {
    if (arguments.length === 0) return lovr_math_newMat4_0();
    if (arguments.length === 1 && a instanceof Mat4) return lovr_math_newMat4_1(a);
    if (arguments.length === 2 && a instanceof Vec3 && b instanceof Quat) return lovr_math_newMat4_2(a, b);
    if (arguments.length === 3 && a instanceof Vec3 && b instanceof Vec3 && c instanceof Quat) return lovr_math_newMat4_3(a, b, c);
    if (arguments.length === 7 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number" && typeof e === "number" && typeof f === "number" && typeof g === "number") return lovr_math_newMat4_4(a, b, c, d, e, f, g);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:set": (general) => function (a, b, c, d, e, f, g) {
    if (arguments.length === 0 && this instanceof Mat4) return Mat4_set_0(this);
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Mat4) return Mat4_set_1(this, a);
    if (arguments.length === 2 && this instanceof Mat4 && a instanceof Vec3 && b instanceof Quat) return Mat4_set_2(this, a, b);
    if (arguments.length === 3 && this instanceof Mat4 && a instanceof Vec3 && b instanceof Vec3 && c instanceof Quat) return Mat4_set_3(this, a, b, c);
    if (arguments.length === 7 && this instanceof Mat4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number" && typeof e === "number" && typeof f === "number" && typeof g === "number") return Mat4_set_4(this, a, b, c, d, e, f, g);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:mul": (general) => function (a) {
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Vec3) return Mat4_mul_0(this, a);
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Vec4) return Mat4_mul_1(this, a);
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Mat4) return Mat4_mul_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:identity": (general) => function () {
    if (arguments.length === 0 && this instanceof Mat4) return Mat4_identity_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:getPosition": (general) => function () {
    if (arguments.length === 0 && this instanceof Mat4) return Mat4_getPosition_0(this);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:translate": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Vec3) return Mat4_translate_0(this, a);
    if (arguments.length === 3 && this instanceof Mat4 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Mat4_translate_1(this, a, b, c);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:rotate": (general) => function (a, b, c, d) {
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Quat) return Mat4_rotate_0(this, a);
    if (arguments.length === 4 && this instanceof Mat4 && typeof a === "number" && typeof b === "number" && typeof c === "number" && typeof d === "number") return Mat4_rotate_1(this, a, b, c, d);
    return Reflect.apply(general, this, arguments);
  },
  "Mat4:scale": (general) => function (a, b, c) {
    if (arguments.length === 1 && this instanceof Mat4 && a instanceof Vec3) return Mat4_scale_0(this, a);
    if (arguments.length === 3 && this instanceof Mat4 && typeof a === "number" && typeof b === "number" && typeof c === "number") return Mat4_scale_1(this, a, b, c);
    if (arguments.length === 1 && this instanceof Mat4 && typeof a === "number") return Mat4_scale_2(this, a);
    return Reflect.apply(general, this, arguments);
  },
  "Vec3:transform": (general) => function (a) {
    if (arguments.length === 1 && this instanceof Vec3 && a instanceof Mat4) return Vec3_transform_0(this, a);
    return Reflect.apply(general, this, arguments);
  },
};
