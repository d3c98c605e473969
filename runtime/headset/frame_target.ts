import type { FrameSettings, GraphicsModule } from "../graphics/module.ts";
import { Pass } from "../graphics/pass/pass.ts";
import { setProjection, setViewPose } from "../graphics/pass/views.ts";
import { createTexture } from "../graphics/texture/create.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import { premultiplied } from "./compositing.ts";
import type { View } from "./driver.ts";

/** The texture that a headset's frames are drawn in, and the Pass that draws them. */
export class FrameTarget {
  #texture: Texture | undefined;
  #pass: Pass | undefined;

  constructor(
    private readonly graphics: GraphicsModule,
    private readonly settings: FrameSettings,
  ) {}

  /** The same one for as long as the size stays the same. */
  textureFor(width: number, height: number, views: number): Texture {
    const old = this.#texture;
    if (old?.info.width === width && old.info.height === height && old.info.layers === views) {
      return old;
    }
    this.#texture = createTexture(
      this.graphics.context,
      width,
      height,
      views > 1 ? views : undefined,
      {
        usage: ["render", "sample", "transfer"],
        label: "Headset",
      },
    ).retain();
    old?.drop();
    return this.#texture;
  }

  begin(texture: Texture, views: readonly View[], near: number, far: number): Pass {
    const pass = this.#pass ??= new Pass(this.graphics.context, "Headset").retain();
    this.graphics.beginFrame(pass, texture, this.settings);
    views.forEach(({ position, orientation, angles }, i) => {
      setViewPose(pass, i + 1, position, orientation);
      setProjection(pass, i + 1, ...angles, near, far);
    });
    return pass;
  }

  /** Without this, a clear color with an alpha of 0 would still add its light to what is behind. */
  premultiplyClear(): void {
    const [r, g, b, a] = this.graphics.getBackgroundColor();
    this.#pass?.setClear(premultiplied({ r, g, b, a }));
  }

  free(): void {
    this.#pass?.drop();
    this.#texture?.drop();
    this.#pass = this.#texture = undefined;
  }
}
