/** What every draw shares: the lights, the time, and what is behind. */

import type * as api from "../../bindings/generated/declarations.ts";
import type { Color } from "../../common/color.ts";
import { check } from "../../common/error.ts";
import type { ModularLightType } from "../../common/generated/enums.ts";
import type { Host } from "../host.ts";
import { MAX_LIGHTS } from "./glsl.ts";

type Triple = { x: number; y: number; z: number };

export interface Light {
  type: ModularLightType;
  position?: Triple;
  direction?: Triple;
  color?: Omit<Color, "a">;
  intensity: number;
  range?: number;
  /** From a spot's axis to its edge, in radians. */
  angle?: number;
}

/** What the first light sees. Its depth falls with distance, and its edges are empty. */
export interface ShadowMap {
  texture: api.Texture;
  fromWorld: api.Mat4;
  /** The width of a texel, in meters. */
  texel: number;
}

const SUN: Light = { type: "directional", direction: { x: -1, y: -2, z: -1.5 }, intensity: 1 };

/** Three `vec4`s, as the loop in `glsl.ts` reads them. */
function pack(light: Light, index: number): number[] {
  const { type, intensity, range = 0, angle = Math.PI / 4 } = light;
  const { position = { x: 0, y: 0, z: 0 }, direction = { x: 0, y: -1, z: 0 } } = light;
  const { r, g, b } = light.color ?? { r: 1, g: 1, b: 1 };
  const length = Math.hypot(direction.x, direction.y, direction.z);
  check(length > 0, `the direction of light ${index + 1} has no length`);
  return [
    [position.x, position.y, position.z, range],
    [r * intensity, g * intensity, b * intensity, Number(type !== "directional")],
    [direction.x / length, direction.y / length, direction.z / length],
    [type === "spot" ? Math.cos(angle) : -2],
  ].flat();
}

export class Surroundings {
  ambient = [0.2, 0.2, 0.2];
  drawRange = 100;
  time?: number;
  backdrop?: api.Texture;
  depth?: api.Texture;
  shadowMap?: ShadowMap;
  #lights = pack(SUN, 0);
  #white?: api.Texture;

  constructor(private readonly host: Host) {}

  get white(): api.Texture {
    if (this.#white) return this.#white;
    const image = this.host.lovr.data.newImage(1, 1);
    image.setPixel(0, 0, 1, 1, 1, 1);
    return this.#white = this.host.lovr.graphics.newTexture(image);
  }

  /** Where the first light goes, if it is directional. */
  get sunDirection(): Triple | undefined {
    const [hasPosition, x, y, z] = this.#lights.slice(7, 11);
    return hasPosition === 0 ? { x, y, z } : undefined;
  }

  setLights(lights: Light[] = [SUN]): void {
    check(
      lights.length <= MAX_LIGHTS,
      `${lights.length} lights are over the limit of ${MAX_LIGHTS}`,
    );
    this.#lights = lights.flatMap(pack);
  }

  /** A shadow pass may be drawing into these very textures. */
  defines(shadow: boolean): string[] {
    if (shadow) return ["IS_SHADOW"];
    return [
      ...this.depth ? ["DEPTH_AVAILABLE"] : [],
      ...this.shadowMap ? ["SHADOW_MAP"] : [],
      ...this.backdrop ? ["BACKDROP_AVAILABLE"] : [],
    ];
  }

  send(pass: api.Pass, shadow: boolean): void {
    pass.send("modularTime", this.time ?? this.host.lovr.timer.getTime());
    pass.send("ambientLight", this.ambient);
    pass.send("modularLightCount", this.#lights.length / 12);
    if (this.#lights.length > 0) pass.send("modularLights", this.#lights);
    if (this.shadowMap && !shadow) {
      pass.send("modularShadowMap", this.shadowMap.texture);
      pass.send("modularShadowFromWorld", this.shadowMap.fromWorld);
      pass.send("modularShadowTexel", this.shadowMap.texel);
    }
    if (this.depth && !shadow) pass.send("depthTexture", this.depth);
    if (this.backdrop && !shadow) pass.send("backdropTexture", this.backdrop);
  }
}
