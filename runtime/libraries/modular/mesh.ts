import type * as api from "../../bindings/generated/declarations.ts";
import type { Mesh } from "../../graphics/mesh/mesh.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import { ShaderHolder } from "./holder.ts";
import type { ModularMaterial } from "./material.ts";
import type { Painter } from "./painter.ts";
import type { Registry } from "./registry.ts";

export class ModularMesh extends ShaderHolder {
  readonly type = "ModularMesh";
  multiTextureUV2Scale = 1;
  multiTextureColorChannel = 1;
  /** The joints' transforms. A Model's mesh reads them from its nodes. */
  pose: () => api.Mat4[] = () => [];
  /** Where it lies in its object, if a node of a Model holds it. */
  placement?: () => api.Mat4;
  readonly #attributes: Set<unknown>;

  constructor(
    private readonly host: Host,
    registry: Registry,
    private readonly mesh: api.Mesh,
    public material: ModularMaterial,
  ) {
    super(registry);
    this.#attributes = new Set((mesh.getVertexFormat() as unknown[][]).map(([name]) => name));
  }

  getMesh(): Mesh {
    return this.host.toCanonical(this.mesh);
  }

  hasAttribute(name: string): boolean {
    return this.#attributes.has(name);
  }

  setJointTransforms(transforms: Mat4[]): void {
    const { host } = this;
    const copies = transforms.map((joint) => host.lovr.math.mat4(host.toPublic<api.Mat4>(joint)));
    this.pose = () => copies;
  }

  draw(painter: Painter, parent: api.Mat4): void {
    const { placement, host } = this;
    const transform = placement ? host.lovr.math.mat4(parent).mul(placement()) : parent;
    painter.use(this.material, this.shaders, transform, this);
    painter.pass.draw(this.mesh, transform);
  }
}
