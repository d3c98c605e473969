import type * as api from "../../../bindings/generated/declarations.ts";
import type { Model } from "../../../graphics/model/model.ts";
import type { Vec3 } from "../../../math/vectors.ts";
import type { Api } from "../../host.ts";
import type { Choices } from "../../modular/holder.ts";
import type { Painter } from "../../modular/painter.ts";
import type { LoadedModel } from "../render/assets.ts";
import { SceneObject } from "../scene/object.ts";
import type { Shape } from "./shape.ts";

export class SgModel extends SceneObject implements Shape {
  readonly kind = "Model";
  #given: Model | string | undefined;
  #loaded: LoadedModel | undefined;

  get model(): Model | string | undefined {
    return this.#given;
  }

  set model(source: Model | string | undefined) {
    this.#loaded = source === undefined ? undefined : this.scene.assets.model(source);
    this.#given = source;
  }

  override get shape(): Shape {
    return this;
  }

  override get assets(): (api.LovrObject | undefined)[] {
    return [...super.assets, this.#loaded?.handle];
  }

  get dimensions(): unknown[] {
    return [this.#loaded];
  }

  reach(x: number, y: number, z: number): number {
    if (!this.#loaded) return -Infinity;
    const [left, right, bottom, top, front, back] = this.#loaded.box;
    return Math.max(x * left, x * right) + Math.max(y * bottom, y * top) +
      Math.max(z * front, z * back);
  }

  solid(physics: Api["physics"], { x, y, z }: Vec3, fixed: boolean): api.Shape | undefined {
    if (!this.#loaded) return undefined;
    const [vertices, indices] = this.#loaded.handle.getTriangles(), factors = [x, y, z];
    const scaled = vertices.map((coordinate, i) => coordinate * factors[i % 3]);
    return fixed ? physics.newMeshShape(scaled, indices) : physics.newConvexShape(scaled);
  }

  draw(painter: Painter, shaders: Choices | undefined): void {
    const { host } = this.scene, world = host.toPublic<api.Mat4>(this.world);
    for (const mesh of this.#loaded?.meshes ?? []) {
      const transform = mesh.placement ? host.lovr.math.mat4(world).mul(mesh.placement()) : world;
      const material = this.surface?.material ?? mesh.material;
      painter.use(material, { ...shaders, ...mesh.shaders }, transform, mesh);
      painter.pass.draw(host.toPublic<api.Mesh>(mesh.getMesh()), transform);
    }
  }
}
