import type * as api from "../../bindings/generated/declarations.ts";
import { LovrObject } from "../../common/object.ts";
import type { Mat4, Vec3 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import type { ModularMesh } from "./mesh.ts";

export class DrawTask extends LovrObject {
  readonly type = "DrawTask";

  constructor(
    private readonly host: Host,
    private readonly transform: api.Mat4,
    readonly mesh?: ModularMesh,
  ) {
    super();
  }

  getMesh(): ModularMesh | undefined {
    return this.mesh;
  }

  getTransform(): Mat4 {
    return this.host.toCanonical(this.host.lovr.math.mat4(this.transform));
  }

  getPosition(): Vec3 {
    return this.host.toCanonical(this.host.lovr.math.vec3(...this.transform.getPosition()));
  }

  getSize(): number {
    return Math.max(...this.transform.getScale());
  }
}
