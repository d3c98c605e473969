import type { Mat4, Pass, Vec3 } from "../bindings/generated/declarations.ts";
import type { Api } from "./host.ts";

/** The first view of a Pass as it is now, to cast rays through. */
export class Camera {
  readonly #pose: Mat4;
  readonly #unproject: Mat4;

  constructor(private readonly math: Api["math"], pass: Pass) {
    this.#pose = pass.getViewPose(1, math.mat4());
    this.#unproject = pass.getProjection(1, math.mat4()).invert();
  }

  /** The point that is seen at `u` and `v`, from 0 to 1 from the top left, and `depth` meters ahead. */
  pointAt(u: number, v: number, depth: number): Vec3 {
    // Two depths inside the clip range fix the ray, for any projection and either depth order.
    const [a, b] = [0.25, 0.75].map((z) => {
      const point = this.#unproject.mul(this.math.vec4(2 * u - 1, 2 * v - 1, z, 1));
      return this.math.vec3(point.x, point.y, point.z).div(point.w);
    });
    return this.#pose.mul(a.lerp(b, (-depth - a.z) / (b.z - a.z)));
  }
}
