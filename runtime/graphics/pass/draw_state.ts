import { type Color, gammaToLinear } from "../../common/color.ts";
import type { Topology } from "../geometry/geometry.ts";
import type { Material } from "../material.ts";
import type { Shader } from "../shader/shader.ts";
import type { Font } from "../text/font.ts";
import type { Texture } from "../texture/texture.ts";
import type { RasterState } from "./raster_state.ts";

/** What `Pass:push('state')` saves. */
export class DrawState {
  /** Linear red, green and blue, and alpha; then the three as they were given. */
  readonly color = new Float64Array(7).fill(1);
  shader: Shader | undefined = undefined;
  material: Material | Texture | undefined = undefined;
  font: Font | undefined = undefined;
  meshTopology: Topology = "triangle-list";
  stencilValue = 0;
  wireframe = false;
  viewCull = false;

  constructor(public raster: RasterState) {}

  setColor({ r, g, b, a }: Color): void {
    const { color } = this;
    if (r !== color[4]) color[0] = gammaToLinear(color[4] = r);
    if (g !== color[5]) color[1] = gammaToLinear(color[5] = g);
    if (b !== color[6]) color[2] = gammaToLinear(color[6] = b);
    color[3] = a;
  }

  copy(other: DrawState): void {
    this.color.set(other.color);
    this.raster = other.raster;
    this.shader = other.shader;
    this.material = other.material;
    this.font = other.font;
    this.meshTopology = other.meshTopology;
    this.stencilValue = other.stencilValue;
    this.wireframe = other.wireframe;
    this.viewCull = other.viewCull;
  }
}
