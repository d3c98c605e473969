import { check } from "../common/error.ts";
import { Image } from "../data/image.ts";
import type { GraphicsModule } from "../graphics/module.ts";
import { createTexture, createTextureFrom } from "../graphics/texture/create.ts";
import type { TextureType } from "../graphics/texture/storage.ts";
import { Texture } from "../graphics/texture/texture.ts";
import { Layer } from "./layer.ts";

export type Picture = Texture | Image | Image[];

export interface LayerOptions {
  stereo?: boolean;
  static?: boolean;
  transparent: boolean;
  filter: boolean;
}

const MAX_LAYERS = 10;

/** What is shown besides the scene: a background behind it, and layers in front. */
export class Stage {
  layers: readonly Layer[] = [];
  background: Texture | undefined;
  showsScene = true;

  constructor(private readonly graphics: GraphicsModule) {}

  newBlankLayer(width: number, height: number, options: LayerOptions): Layer {
    const texture = this.#blank(width, height, options.stereo ? "array" : "2d");
    return new Layer(texture, { ...options, static: options.static ?? false });
  }

  newLayer(picture: Picture, options: LayerOptions): Layer {
    const texture = this.#copy(picture, (count) => {
      const [kind, needed] = options.stereo ?? count === 2 ? ["stereo", 2] : ["mono", 1];
      check(count === needed, `a ${kind} Layer needs ${needed} picture(s), got ${count}`);
      return count === 2 ? "array" : "2d";
    });
    return new Layer(texture, { ...options, static: options.static ?? true });
  }

  setLayers(layers: Layer[], showsScene: boolean): void {
    check(layers.length <= MAX_LAYERS, `at most ${MAX_LAYERS} layers fit, got ${layers.length}`);
    for (const layer of layers) layer.retain();
    for (const layer of this.layers) layer.drop();
    this.layers = [...layers];
    this.showsScene = showsScene;
  }

  /** `accept` hears what kind it is, and throws if that cannot be shown. */
  setBackground(picture: Picture, accept: (type: TextureType) => void): void {
    const texture = this.#copy(picture, (count) => {
      check(count === 1 || count === 6, `a background has 1 picture or 6, got ${count}`);
      const type = count === 6 ? "cube" : "2d";
      accept(type);
      return type;
    });
    this.clearBackground();
    this.background = texture.retain();
  }

  clearBackground(): void {
    this.background?.drop();
    this.background = undefined;
  }

  #blank(width: number, height: number, type: TextureType): Texture {
    return createTexture(this.graphics.context, width, height, type === "array" ? 2 : undefined, {
      type,
      usage: ["render", "sample", "transfer"],
      label: "Layer",
    });
  }

  /** As 8-bit sRGB, which is what goes to the headset. */
  #copy(picture: Picture, typeFor: (count: number) => TextureType): Texture {
    const { context } = this.graphics;
    const images = picture instanceof Image ? [picture] : picture;
    check(images instanceof Texture || images.length > 0, "the table has no images");
    const source = images instanceof Texture
      ? images
      : createTextureFrom(context, images, { mipmaps: false }, "array");
    source.retain();
    try {
      const { width, height, layers, samples, type } = source.info, { layer, level } = source.range;
      check(samples === 1 && type !== "3d", "the Texture cannot be multisampled or '3d'");
      const copy = this.#blank(width, height, typeFor(layers));
      for (let i = 0; i < layers; i++) {
        context.blitter.blit(source.storage.blitSource(layer + i, level), copy.attachment(i));
      }
      return copy;
    } finally {
      source.drop();
    }
  }
}
