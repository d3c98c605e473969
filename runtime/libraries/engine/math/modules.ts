/** The four libraries under `engine/math`. */

import * as mat4 from "../../../math/mat4.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Mat4, Vec3 } from "../../../math/vectors.ts";
import { Color } from "./color.ts";
import { between, copyOf, type Point, RADIANS } from "./point.ts";
import { Quaternion, type Turn } from "./quaternion.ts";
import { toTransform, type Transform } from "./transform.ts";

export class Vector3Module {
  readonly create = vec3.create;
  readonly distance = vec3.distance;
  readonly dot = vec3.dot;
  readonly lerp = between;

  cross(a: Point, b: Point): Vec3 {
    const result = copyOf(a);
    vec3.cross(result, b);
    return result;
  }
}

export class ColorModule {
  create(r: number, g: number, b: number, a: number): Color {
    return new Color(r, g, b, a);
  }
}

export class TransformModule {
  create(position?: Point, rotation?: Turn, scale?: Point | number): Transform {
    return toTransform({ position, rotation, scale });
  }
}

export class QuaternionModule {
  create(x: number, y: number, z: number, w: number): Quaternion {
    return new Quaternion(x, y, z, w);
  }

  fromAngleAxis(degrees: number, axis: Point): Quaternion {
    const result = new Quaternion();
    if (vec3.length(axis) > 0) quat.setAround(result, degrees * RADIANS, axis);
    return result;
  }

  fromEuler(x: number, y: number, z: number): Quaternion {
    const result = new Quaternion();
    result.setFromEuler(x, y, z);
    return result;
  }

  fromToRotation(from: Point, to: Point): Quaternion {
    const result = new Quaternion();
    result.setFromToRotation(from, to);
    return result;
  }

  lookRotation(forward: Point, up?: Point): Quaternion {
    const pose = new Mat4(), result = new Quaternion();
    mat4.target(pose, forward, new Vec3(), up); // Its -z faces the origin, and so its +z is `forward`.
    quat.setFromMat4(result, pose);
    // `==` tells a quaternion from its negative, so this keeps to the sign that the others give.
    if (result.w < 0) result.set(-result.x, -result.y, -result.z, -result.w);
    return result;
  }

  dot(a: Quaternion, b: Quaternion): number {
    return a.dot(b);
  }

  angle(a: Quaternion, b: Quaternion): number {
    return a.angle(b);
  }

  lerp(a: Quaternion, b: Quaternion, t: number): Quaternion {
    return a.lerp(b, t);
  }

  slerp(a: Quaternion, b: Quaternion, t: number): Quaternion {
    return a.slerp(b, t);
  }

  rotateTowards(a: Quaternion, b: Quaternion, maxDegrees: number): Quaternion {
    return a.rotateTowards(b, maxDegrees);
  }
}
