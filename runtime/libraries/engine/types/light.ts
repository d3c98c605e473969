import { gammaToLinear } from "../../../common/color.ts";
import type { LightBrightness, LightType } from "../../../common/generated/enums.ts";
import type { Light } from "../../modular/surroundings.ts";
import { RADIANS } from "../math/point.ts";
import { SceneObject } from "../scene/object.ts";
import { getForward } from "../scene/placing.ts";

const FACTORS: Record<LightBrightness, number> = { Low: 0.5, Medium: 1, High: 2 };
const TYPES = { Point: "point", Directional: "directional", Spot: "spot" } as const;

export class SgLight extends SceneObject {
  readonly kind = "Light";
  declare lightType: LightType;
  declare intensity: number;
  declare brightness: LightBrightness;
  declare range: number;
  declare angle: number;

  get light(): Light {
    const [r, g, b] = this.tint.get().map(gammaToLinear);
    return {
      type: TYPES[this.lightType],
      position: this.worldPosition,
      direction: getForward(this),
      color: { r, g, b },
      intensity: this.intensity * FACTORS[this.brightness],
      range: this.range,
      angle: this.angle * RADIANS,
    };
  }
}
