import { POINT_LAYOUT } from "../graphics/geometry/vertex_layouts.ts";
import type { FrameSettings, GraphicsModule } from "../graphics/module.ts";
import { Pass } from "../graphics/pass/pass.ts";
import { setProjection, setViewPose } from "../graphics/pass/views.ts";
import type { BlitSource } from "../graphics/texture/blitter.ts";
import { createTexture } from "../graphics/texture/create.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import { premultiplied } from "./compositing.ts";
import type { Depth, DepthFormat, Driver } from "./driver.ts";

const BLACK = { r: 0, g: 0, b: 0, a: 1 };

/** The textures that a headset's frames are drawn in, and the Pass that draws them. */
export class FrameTarget {
  /** Set when the Pass is submitted, for the frame to take. */
  depth: Depth | undefined;
  readonly #textures = new Map<string, Texture>();
  #pass: Pass | undefined;

  constructor(
    private readonly graphics: GraphicsModule,
    private readonly driver: Driver,
    private readonly settings: FrameSettings,
  ) {}

  /** The same one for as long as the size stays the same. */
  texture(format: "rgba8" | DepthFormat = "rgba8"): Texture {
    const { resolution: [width, height], views: { length } } = this.driver;
    const old = this.#textures.get(format);
    if (old?.info.width === width && old.info.height === height && old.info.layers === length) {
      return old;
    }
    const texture = createTexture(
      this.graphics.context,
      width,
      height,
      length > 1 ? length : undefined,
      { format, usage: ["render", "sample", "transfer"], label: "Headset" },
    );
    this.#textures.set(format, texture.retain());
    old?.drop();
    return texture;
  }

  begin(near: number, far: number): Pass {
    const { graphics } = this, { views, depthFormat, mask } = this.driver;
    const pass = this.#pass ??= new Pass(graphics.context, "Headset").retain();
    const keepDepth = (source: BlitSource, view: number): void => {
      const texture = this.texture(depthFormat);
      graphics.context.blitter.blit(source, texture.attachment(view));
      this.depth = { texture, near, far };
    };
    graphics.beginFrame(pass, this.texture(), this.settings, depthFormat && keepDepth);
    views.forEach(({ position, orientation, angles }, i) => {
      setViewPose(pass, i + 1, position, orientation);
      setProjection(pass, i + 1, ...angles, near, far);
    });
    if (mask?.length) drawMask(pass, mask);
    return pass;
  }

  /** Without this, a clear color with an alpha of 0 would still add its light to what is behind. */
  premultiplyClear(): void {
    const [r, g, b, a] = this.graphics.getBackgroundColor();
    this.#pass?.setClear(premultiplied({ r, g, b, a }));
  }

  free(): void {
    this.#pass?.drop();
    for (const texture of this.#textures.values()) texture.drop();
    this.#textures.clear();
    this.#pass = this.depth = undefined;
  }
}

/** It lies on the near plane, so the depth test spares all later draws those pixels. */
function drawMask(pass: Pass, corners: Float32Array): void {
  const { recording, recording: { streaming } } = pass;
  const geometry = streaming.allocate(POINT_LAYOUT, "triangle-list", corners.length / 3, 0);
  streaming.vertices.chunk.floats.set(corners, streaming.vertexAt);
  pass.push("state");
  pass.state.setColor(BLACK);
  recording.draw(geometry, undefined, 1, undefined, "mask");
  pass.pop("state");
}
