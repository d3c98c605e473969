/** Brings Textures and Images over to Skia. */

import type { Canvas } from "@napi-rs/canvas";
import type * as api from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { Image } from "../../data/image.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import { skiaCanvas } from "../../platform/packages.ts";
import type { Host } from "../host.ts";

export type Picture = Texture | Image;

function canvasOf(image: api.Image): Canvas {
  const [width, height] = image.getDimensions();
  const canvas = skiaCanvas().createCanvas(width, height), context = canvas.getContext("2d");
  const pixels = context.createImageData(width, height);
  pixels.data.set(image.getPointer());
  context.putImageData(pixels, 0, 0);
  return canvas;
}

export class Pictures {
  readonly #unchanging = new WeakMap<Picture, Canvas>();

  constructor(private readonly host: Host) {}

  read(picture: Picture): Canvas {
    const known = this.#unchanging.get(picture);
    if (known) return known;
    if (picture.type === "Image") {
      const image = this.host.toPublic<api.Image>(picture);
      if (image.getFormat() === "rgba8") return canvasOf(image);
      using texture = this.host.lovr.graphics.newTexture(image, { mipmaps: false });
      return this.#download(texture);
    }
    const texture = this.host.toPublic<api.Texture>(picture), canvas = this.#download(texture);
    const writable = (["render", "storage", "transfer"] as const).some((use) =>
      texture.hasUsage(use)
    );
    if (!writable) this.#unchanging.set(picture, canvas);
    return canvas;
  }

  /** Drawing it first serves any format, and a Texture that cannot be read itself. */
  #download(texture: api.Texture): Canvas {
    const { graphics } = this.host.lovr, type = texture.getType();
    check(type === "2d", `the image must be a '2d' Texture, not '${type}'`);
    using copy = graphics.newTexture(texture.getWidth(), texture.getHeight(), {
      usage: ["render", "transfer"],
    });
    using pass = graphics.newPass({ 1: copy, depth: false, samples: 1 });
    pass.setBlendMode();
    pass.fill(texture);
    graphics.submit(pass);
    using image = copy.getPixels();
    return canvasOf(image);
  }
}
