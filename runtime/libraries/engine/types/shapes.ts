/** The types of object that a Pass can draw by itself, and the one with no shape. */

import type * as api from "../../../bindings/generated/declarations.ts";
import * as mat4 from "../../../math/mat4.ts";
import { clamp } from "../../../math/scalar.ts";
import { Mat4, Quat, Vec3 } from "../../../math/vectors.ts";
import type { Api } from "../../host.ts";
import type { Choices } from "../../modular/holder.ts";
import type { Painter } from "../../modular/painter.ts";
import { SceneObject } from "../scene/object.ts";
import type { Shape } from "./shape.ts";

const { abs, hypot, max } = Math;

/** LÖVR's cylinders and capsules lie along z, and the scene's stand along y. */
const UPRIGHT = new Quat(-Math.SQRT1_2, 0, 0, Math.SQRT1_2);
const PLANE_THICKNESS = 0.1;
const THINNEST = 1e-3, THICKEST = 1e6;

const scratch = new Mat4(), stretch = new Vec3();

/** A solid needs a size that physics can take, whatever its object is scaled to. */
function solidly(size: number): number {
  return clamp(size, THINNEST, THICKEST);
}

function upright(solid: api.Shape): api.Shape {
  solid.setOffset(0, 0, 0, -Math.PI / 2, 1, 0, 0);
  return solid;
}

export class SgGroup extends SceneObject {
  readonly kind = "Group";
}

abstract class Primitive extends SceneObject implements Shape {
  override get shape(): Shape {
    return this;
  }

  abstract reach(x: number, y: number, z: number): number;
  abstract readonly dimensions: number[];
  abstract solid(physics: Api["physics"], scale: Vec3): api.Shape;
  protected abstract record(pass: api.Pass): void;

  draw(painter: Painter, shaders: Choices | undefined): void {
    const { material } = this.surface ?? this.scene.assets.plain;
    painter.use(material, shaders, this.world as unknown as api.Mat4);
    this.record(painter.pass);
  }

  /** Its world transform at this size. It lasts until the next is asked for. */
  protected sized(x: number, y: number, z: number, turn?: Quat): api.Mat4 {
    mat4.copy(scratch, this.world);
    if (turn) mat4.rotate(scratch, turn);
    [stretch.x, stretch.y, stretch.z] = [x, y, z];
    mat4.scale(scratch, stretch);
    return scratch as unknown as api.Mat4;
  }
}

export class SgBox extends Primitive {
  readonly kind = "Box";
  declare width: number;
  declare height: number;
  declare depth: number;

  get dimensions(): number[] {
    return [this.width, this.height, this.depth];
  }

  reach(x: number, y: number, z: number): number {
    return (abs(x) * this.width + abs(y) * this.height + abs(z) * this.depth) / 2;
  }

  solid(physics: Api["physics"], { x, y, z }: Vec3): api.Shape {
    return physics.newBoxShape(
      solidly(this.width * x),
      solidly(this.height * y),
      solidly(this.depth * z),
    );
  }

  protected record(pass: api.Pass): void {
    pass.box(this.sized(this.width, this.height, this.depth));
  }
}

export class SgSphere extends Primitive {
  readonly kind = "Sphere";
  declare radius: number;
  declare widthSegments: number;
  declare heightSegments: number;

  get dimensions(): number[] {
    return [this.radius];
  }

  reach(x: number, y: number, z: number): number {
    return hypot(x, y, z) * this.radius;
  }

  solid(physics: Api["physics"], { x, y, z }: Vec3): api.Shape {
    return physics.newSphereShape(solidly(this.radius * max(x, y, z)));
  }

  protected record(pass: api.Pass): void {
    const { radius } = this;
    pass.sphere(this.sized(radius, radius, radius), this.widthSegments, this.heightSegments);
  }
}

abstract class Round extends Primitive {
  declare radius: number;
  declare height: number;
  declare radialSegments: number;

  get dimensions(): number[] {
    return [this.radius, this.height];
  }

  protected solidSize({ x, y, z }: Vec3): [radius: number, length: number] {
    return [solidly(this.radius * max(x, z)), solidly(this.height * y)];
  }
}

export class SgCylinder extends Round {
  readonly kind = "Cylinder";

  reach(x: number, y: number, z: number): number {
    return hypot(x, z) * this.radius + abs(y) * this.height / 2;
  }

  solid(physics: Api["physics"], scale: Vec3): api.Shape {
    return upright(physics.newCylinderShape(...this.solidSize(scale)));
  }

  protected record(pass: api.Pass): void {
    const { radius, height, radialSegments } = this;
    pass.cylinder(
      this.sized(radius, radius, height, UPRIGHT),
      true,
      0,
      2 * Math.PI,
      radialSegments,
    );
  }
}

export class SgCapsule extends Round {
  readonly kind = "Capsule";

  reach(x: number, y: number, z: number): number {
    return hypot(x, y, z) * this.radius + abs(y) * this.height / 2;
  }

  solid(physics: Api["physics"], scale: Vec3): api.Shape {
    return upright(physics.newCapsuleShape(...this.solidSize(scale)));
  }

  /** A Pass reads the radius and length out of the matrix, so the object's scale must stay apart. */
  protected record(pass: api.Pass): void {
    pass.push();
    pass.transform(this.sized(1, 1, 1, UPRIGHT));
    pass.capsule(0, 0, 0, this.radius, this.height, 0, 0, 1, 0, this.radialSegments);
    pass.pop();
  }
}

export class SgPlane extends Primitive {
  readonly kind = "Plane";
  declare width: number;
  declare height: number;
  declare widthSegments: number;
  declare heightSegments: number;

  get dimensions(): number[] {
    return [this.width, this.height];
  }

  reach(x: number, y: number): number {
    return (abs(x) * this.width + abs(y) * this.height) / 2;
  }

  /** A slab behind its face, so that what lands on it lands where it is seen. */
  solid(physics: Api["physics"], { x, y }: Vec3): api.Shape {
    const slab = physics.newBoxShape(
      solidly(this.width * x),
      solidly(this.height * y),
      PLANE_THICKNESS,
    );
    slab.setOffset(0, 0, -PLANE_THICKNESS / 2);
    return slab;
  }

  protected record(pass: api.Pass): void {
    pass.plane(
      this.sized(this.width, this.height, 1),
      "fill",
      this.widthSegments,
      this.heightSegments,
    );
  }
}
