import type { Image } from "../data/image.ts";
import type { Display } from "../platform/display.ts";
import { sleep } from "../platform/sleep.ts";
import type { Context } from "./context.ts";
import { TextureStorage } from "./texture/storage.ts";
import { Texture } from "./texture/texture.ts";
import { readImage } from "./texture/upload.ts";

/** The pace of a window that takes no frames, such as a minimized one. */
const UNSEEN_FRAME_SECONDS = 1 / 60;

/**
 * The picture in the window. It is drawn in a texture of our own and copied at `present`, so that
 * a Pass never holds one of the surface's, which expire, and the last frame can be read.
 */
export class WindowTarget {
  #texture: Texture | undefined;
  #drawn: Texture | undefined;
  #presented: Texture | undefined;

  constructor(private readonly context: Context) {}

  /** Gives nothing while the window has no area. */
  textureFor(display: Display): Texture | undefined {
    const most = this.context.gpu.limits.maxTextureDimension2D;
    const width = Math.min(display.width, most), height = Math.min(display.height, most);
    if (width < 1 || height < 1) return undefined;
    if (this.#texture?.info.width === width && this.#texture.info.height === height) {
      return this.#texture;
    }
    const { gpu, blitter } = this.context;
    const storage = new TextureStorage(gpu, blitter, {
      type: "2d",
      format: "rgba8",
      srgb: true,
      width,
      height,
      layers: 1,
      mipmaps: 1,
      samples: 1,
      usage: ["sample", "render", "transfer"],
      label: "Window",
    }, true);
    this.#texture?.drop();
    return this.#texture = new Texture(this.context, storage).retain();
  }

  /** The picture, if it has been drawn since it was last presented. */
  get drawn(): Texture | undefined {
    return this.#drawn === this.#texture ? this.#drawn : undefined;
  }

  /** Call with the textures of each canvas that is submitted. */
  noteDrawn(textures: Texture[]): void {
    if (textures.includes(this.#texture!)) this.#drawn = this.#texture;
  }

  /** Returns whether a surface took a frame, and so will hold later ones back. */
  present(display: Display | undefined, vsync: boolean): boolean {
    const texture = this.drawn;
    this.#drawn = undefined;
    if (!texture) return false;
    texture.retain();
    this.#presented?.drop();
    this.#presented = texture;
    if (!display?.surface) return false;

    const { gpu, blitter } = this.context, { platform } = gpu, { surface } = display;
    const { width, height } = texture.info;
    const frame = display.visible && surface.acquire(platform, width, height, vsync);
    if (!frame) {
      if (vsync) sleep(UNSEEN_FRAME_SECONDS);
      return false;
    }
    // The bytes are sRGB already, and the surface shows them as they are.
    const view = texture.storage.view("raw", "2d", texture.range);
    const target = { view: frame.createView(), format: platform.surfaceFormat, samples: 1 };
    blitter.blit({ view, kind: "2d" }, target, { filter: "nearest" });
    gpu.flush();
    surface.present(platform);
    return true;
  }

  /** The last frame that was presented, opaque as a window shows it. */
  capture(): Image | undefined {
    if (!this.#presented) return undefined;
    const { storage, info: { width, height } } = this.#presented;
    const image = readImage(storage, { x: 0, y: 0, layer: 0, level: 0, width, height });
    const { pixels } = image;
    for (let alpha = 3; alpha < pixels.length; alpha += 4) pixels[alpha] = 255;
    return image;
  }
}
