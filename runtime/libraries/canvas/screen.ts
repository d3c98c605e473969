/** The canvas on the GPU: as a Texture, and over the window. */

import type * as api from "../../bindings/generated/declarations.ts";
import type { Api } from "../host.ts";
import type { Surface } from "./surface.ts";

/** A browser blends in sRGB. The GPU's own blending is linear, and would thin dark text and glass. */
const BLEND = /* glsl */ `
uniform texture2D scene;

vec4 lovrmain() {
  vec4 over = getPixel(ColorTexture, UV), under = texelFetch(scene, ivec2(FragCoord.xy), 0);
  if (over.a == 0.) discard;
  vec3 blended = mix(linearToGamma(under.rgb), linearToGamma(over.rgb), over.a);
  return vec4(gammaToLinear(blended), mix(under.a, 1., over.a));
}`;

function fits(texture: api.Texture | undefined, width: number, height: number): boolean {
  return texture?.getWidth() === width && texture.getHeight() === height;
}

export class Screen {
  #texture?: api.Texture;
  #image?: api.Image;
  #uploaded?: number;
  #scene?: api.Texture;
  #blend?: { pass: api.Pass; shader: api.Shader };

  constructor(private readonly lovr: Api, private readonly surface: Surface) {}

  /** Made on first use, and anew when the size changes. */
  get texture(): api.Texture {
    const { width, height } = this.surface;
    if (!fits(this.#texture, width, height)) {
      this.#texture = this.lovr.graphics.newTexture(width, height, {
        usage: ["sample", "transfer"],
        label: "Canvas",
      });
      this.#image?.release();
      this.#image = this.lovr.data.newImage(width, height);
      this.#uploaded = undefined;
    }
    return this.#texture!;
  }

  /** Tells whether there was anything to send. */
  upload(): boolean {
    const { surface } = this;
    if (surface.isBlank && !this.#texture) return false;
    const { texture } = this;
    if (this.#uploaded === surface.version) return false;
    this.#image!.getPointer().set(surface.pixels());
    texture.setPixels(this.#image!);
    this.#uploaded = surface.version;
    return true;
  }

  blendOver(window: api.Texture): void {
    if (this.surface.isBlank) return;
    const { graphics } = this.lovr, width = window.getWidth(), height = window.getHeight();
    if (!fits(this.#scene, width, height)) {
      this.#scene?.release();
      this.#scene = graphics.newTexture(width, height, { usage: ["sample", "transfer"] });
    }
    this.#scene!.setPixels(window);
    const { pass, shader } = this.#blend ??= {
      pass: graphics.newPass(),
      shader: graphics.newShader("fill", BLEND, { label: "Canvas" }),
    };
    pass.setCanvas({ 1: window, depth: false, samples: 1 });
    pass.setClear(false);
    pass.setBlendMode();
    pass.setShader(shader);
    pass.send("scene", this.#scene!);
    pass.fill(this.texture);
    graphics.submit(pass);
  }
}
