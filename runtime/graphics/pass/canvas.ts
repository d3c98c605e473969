import { check } from "../../common/error.ts";
import { isDepth, type TextureFormat } from "../../data/formats.ts";
import type { Gpu } from "../gpu.ts";
import { MAX_VIEWS } from "../shader/interface.ts";
import type { BlitSource } from "../texture/blitter.ts";
import { exists, supportsMultisampling } from "../texture/formats.ts";
import { Texture } from "../texture/texture.ts";
import { MAX_TARGETS } from "./raster_state.ts";

export interface CanvasOptions {
  /** The color textures. */
  items: Texture[];
  texture?: Texture;
  resolve?: Texture | (Texture | undefined)[];
  depth?: boolean | TextureFormat | Texture | DepthOptions;
  samples?: number;
  label?: string;
  onDepth?: Canvas["onDepth"];
}

interface DepthOptions {
  texture?: Texture;
  resolve?: Texture;
  format?: TextureFormat;
}

export interface Target {
  texture: Texture;
  /** Where a multisampled texture's result goes. */
  resolve: Texture | undefined;
}

/** Textures that have been checked to work together as the target of a Pass. */
export class Canvas {
  readonly colors: Target[];
  /** Without one, a depth buffer that lasts for one submit is used if there is a `depthFormat`. */
  readonly depth: Target | undefined;
  readonly depthFormat: TextureFormat | undefined;
  readonly width: number;
  readonly height: number;
  readonly views: number;
  readonly samples: number;
  readonly textures: Texture[];
  /** Equal for canvases that can share pipelines. */
  readonly key: string;
  /** Is given each view's depth once it is drawn, if there is no texture to keep it. */
  readonly onDepth: ((depth: BlitSource, view: number) => void) | undefined;

  /** Gives nothing if the options name no texture. */
  static from(gpu: Gpu, options: CanvasOptions): Canvas | undefined {
    const resolves = [options.resolve].flat();
    const colors = (options.texture ? [options.texture] : options.items)
      .map((texture, i) => ({ texture, resolve: resolves[i] }));
    const depth = depthOptionsOf(options.depth ?? true);
    if (colors.length === 0 && !depth.texture) return undefined;
    return new Canvas(gpu, colors, depth, options);
  }

  private constructor(gpu: Gpu, colors: Target[], depth: DepthOptions, options: CanvasOptions) {
    const { samples = 4 } = options;
    this.onDepth = options.onDepth;
    this.colors = colors;
    this.depth = depth.texture && { texture: depth.texture, resolve: depth.resolve };
    this.depthFormat = depth.texture?.info.format ?? depth.format;
    const targets = this.depth ? [...colors, this.depth] : colors;
    this.textures = targets.flatMap(({ texture, resolve }) => [texture, resolve ?? []].flat());
    ({ width: this.width, height: this.height, layers: this.views } = this.textures[0].info);
    this.samples = this.textures.find(({ info }) => info.samples > 1)?.info.samples ?? samples;

    check(this.samples === 1 || this.samples === 4, `samples must be 1 or 4, not ${samples}`);
    check(
      colors.length <= MAX_TARGETS,
      `a canvas can have ${MAX_TARGETS} color textures, not ${colors.length}`,
    );
    check(
      this.views <= MAX_VIEWS,
      `a canvas can have ${MAX_VIEWS} layers, not ${this.views}; render to a view of some of them`,
    );
    this.textures.forEach((texture, i) => this.#checkTexture(texture, i));
    targets.forEach(checkResolve);
    for (const { texture: { info: { format } } } of colors) {
      check(!isDepth(format), `a '${format}' Texture must be given as the canvas's depth`);
      // Where it cannot be multisampled, edges are rougher but the picture is otherwise right.
      if (!supportsMultisampling(gpu.platform, format)) this.samples = 1;
    }
    const { depthFormat } = this;
    if (depthFormat) {
      check(isDepth(depthFormat), `a canvas's depth needs a depth format, not '${depthFormat}'`);
      check(exists(gpu.platform, depthFormat), `this GPU does not support '${depthFormat}'`);
    }
    const formats = colors.map(({ texture: { info } }) => `${info.format} ${info.srgb}`);
    this.key = `${formats} ${depthFormat} ${this.samples}`;
  }

  #checkTexture(texture: Texture, index: number): void {
    texture.checkUsage("render", "render to it");
    const [size, first] = [texture, this.textures[0]].map((t) => t.getDimensions().join(" × "));
    check(
      size === first,
      `a canvas's textures must match in size and layers, but these are ${first} and ${size}`,
    );
    const top = { ...texture.range, levels: 1 };
    check(
      !this.textures.slice(0, index).some((other) => other.overlaps(texture, 1, top)),
      "a canvas cannot have the same Texture twice",
    );
  }
}

function depthOptionsOf(depth: NonNullable<CanvasOptions["depth"]>): DepthOptions {
  if (depth === false) return {};
  if (depth === true) return { format: "d32f" };
  if (typeof depth === "string") return { format: depth };
  return depth instanceof Texture
    ? { texture: depth }
    : { ...depth, format: depth.format ?? "d32f" };
}

function checkResolve({ texture, resolve }: Target): void {
  if (!resolve) return;
  check(texture.info.samples > 1, "only a multisampled Texture can have a resolve texture");
  check(resolve.info.samples === 1, "a resolve texture cannot be multisampled");
  check(
    resolve.info.format === texture.info.format && resolve.info.srgb === texture.info.srgb,
    "a resolve texture must have the same format and encoding as the Texture that it resolves",
  );
}
