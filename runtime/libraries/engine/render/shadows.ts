import type * as api from "../../../bindings/generated/declarations.ts";
import * as vec3 from "../../../math/vec3.ts";
import type { Api } from "../../host.ts";
import type { ShadowMap } from "../../modular/surroundings.ts";
import type { Point } from "../math/point.ts";
import type { Bounds } from "../scene/placing.ts";

const SIZE = 2048;

/** Leaves the map's edges empty, which is what everything outside it reads. */
const MARGIN = 1.02;

/** The scene as the sun sees it. */
export class Shadows {
  readonly #texture: api.Texture;
  readonly #pass: api.Pass;

  constructor(private readonly lovr: Api) {
    const { graphics } = lovr;
    this.#texture = graphics.newTexture(SIZE, SIZE, {
      format: "d32f",
      mipmaps: false,
      label: "Scene shadows",
    });
    this.#texture.setSampler(graphics.newSampler({ compare: "gequal", wrap: "clamp" }));
    this.#pass = graphics.newPass({ depth: this.#texture, samples: 1, label: "Scene shadows" });
  }

  /** `record` draws the casters, which lie within `bounds`. */
  render(
    { x, y, z }: Point,
    { center, size }: Bounds,
    record: (pass: api.Pass) => void,
  ): ShadowMap {
    const { math, graphics } = this.lovr, pass = this.#pass;
    const radius = Math.max(vec3.length(size) / 2 * MARGIN, 1e-3);
    const middle = math.vec3(center.x, center.y, center.z);
    const view = math.mat4().lookAt(middle, math.vec3(x, y, z).add(middle));
    const projection = math.mat4().orthographic(-radius, radius, radius, -radius, radius, -radius);
    pass.reset();
    pass.setViewPose(1, view, true);
    pass.setProjection(1, projection);
    record(pass);
    graphics.submit(pass);
    return { texture: this.#texture, fromWorld: projection.mul(view), texel: 2 * radius / SIZE };
  }
}
