import type { Color } from "../common/color.ts";
import { check, LovrError } from "../common/error.ts";
import type { Log } from "../common/log.ts";
import type { Blob } from "../data/blob.ts";
import { Image } from "../data/image.ts";
import { ModelData } from "../data/model/model_data.ts";
import type { DataModule, FileReader } from "../data/module.ts";
import type { Display } from "../platform/display.ts";
import type { GpuDevice } from "../platform/gpu.ts";
import type { Buffers } from "./buffer/buffer.ts";
import { Context, type ContextSettings } from "./context.ts";
import { Gpu } from "./gpu.ts";
import { Material, type MaterialOptions } from "./material.ts";
import { ModelAssets, type ModelOptions } from "./model/assets.ts";
import { Model } from "./model/model.ts";
import { Canvas, type CanvasOptions } from "./pass/canvas.ts";
import { Pass, type PassType } from "./pass/pass.ts";
import { Sampler, type SamplerOptions } from "./sampler.ts";
import type { ShaderLibrary } from "./shader/library.ts";
import { Submitter } from "./submitter.ts";
import type { Fonts } from "./text/create.ts";
import { createTexture, createTextureFrom, type TextureOptions } from "./texture/create.ts";
import { exists } from "./texture/formats.ts";
import type { Texture, ViewOptions } from "./texture/texture.ts";
import { WindowTarget } from "./window.ts";

export interface FrameSettings {
  antialias: boolean;
  stencil: boolean;
}

export interface GraphicsSettings extends FrameSettings, ContextSettings {
  debug: boolean;
  vsync: boolean;
}

export interface GraphicsDependencies {
  device: GpuDevice;
  files: FileReader;
  data: DataModule;
  display(): Display | undefined;
  /** Whether a headset sets the pace of frames, so that the monitor must not hold them back. */
  paced?(): boolean;
  /** What shaders read as `Time`. */
  time(): number;
  settings: GraphicsSettings;
  log: Log;
}

export interface GraphicsObserver {
  submitted(passes: Pass[]): void;
  /** The window's picture is about to be shown, and may still be drawn over. */
  presenting(picture: Texture): void;
}

type ImageSource = string | Blob | Image;

/** In the order of a cubemap's layers. */
const FACES = [
  ["right", "px"],
  ["left", "nx"],
  ["top", "py"],
  ["bottom", "ny"],
  ["back", "pz"],
  ["front", "nz"],
] as const;

type Layers = { items: ImageSource[] } & Partial<Record<typeof FACES[number][number], ImageSource>>;

export class GraphicsModule {
  readonly gpu: Gpu;
  readonly context: Context;
  observer?: GraphicsObserver;
  readonly #submitter: Submitter;
  readonly #window: WindowTarget;
  #windowPass: Pass | undefined;
  #background: Color = { r: 0, g: 0, b: 0, a: 1 };

  constructor(private readonly dependencies: GraphicsDependencies) {
    const { device, files, data, settings, log } = dependencies;
    this.gpu = new Gpu(device);
    this.context = new Context(this.gpu, files, data, settings, log);
    this.#submitter = new Submitter(this.context);
    this.#submitter.timing = settings.debug;
    this.#window = new WindowTarget(this.context);
  }

  get buffers(): Buffers {
    return this.context.buffers;
  }

  get fonts(): Fonts {
    return this.context.fonts;
  }

  get shaders(): ShaderLibrary {
    return this.context.shaders;
  }

  dispose(): void {
    this.gpu.dispose();
  }

  /** The last frame that was presented, whether to a window or off screen. */
  captureWindow(): Image | undefined {
    return this.#window.capture();
  }

  /** Resets a window's or a headset's Pass for a new frame, which `Mesh:draw` then draws into. */
  beginFrame(
    pass: Pass,
    texture: Texture,
    { antialias, stencil }: FrameSettings,
    onDepth?: Canvas["onDepth"],
  ): Pass {
    const stenciled = exists(this.gpu.platform, "d32fs8") ? "d32fs8" : "d24s8";
    const depth = stencil ? stenciled : "d32f";
    pass.setCanvas({ items: [texture], depth, samples: antialias ? 4 : 1, onDepth });
    pass.setClear(this.#background);
    return this.context.framePass = pass;
  }

  getWindowPass(): Pass | undefined {
    const display = this.dependencies.display();
    const texture = display && this.#window.textureFor(display);
    if (!texture) return undefined;
    this.#windowPass ??= new Pass(this.context, "Window").retain();
    return this.beginFrame(this.#windowPass, texture, this.dependencies.settings);
  }

  submit(list: (Pass | false | undefined)[]): boolean {
    const passes = list.filter((pass) => pass instanceof Pass);
    for (const { recording } of passes) this.#window.noteDrawn(recording.canvas?.textures ?? []);
    this.#submitter.submit(passes, this.dependencies.time());
    this.observer?.submitted(passes);
    return true;
  }

  present(): void {
    const { display, settings, paced } = this.dependencies;
    if (this.#window.drawn) this.observer?.presenting(this.#window.drawn);
    this.#submitter.endFrame(this.#window.present(display(), settings.vsync && !paced?.()));
  }

  wait(): void {
    this.#submitter.wait();
  }

  /** The GPU is started before any of a project runs, so this only reports its troubles. */
  initialize(): void {
    this.gpu.platform.check();
  }

  isInitialized(): boolean {
    return true;
  }

  getBackgroundColor(): [number, number, number, number] {
    const { r, g, b, a } = this.#background;
    return [r, g, b, a];
  }

  setBackgroundColor(color: Color): void {
    const { r, g, b, a } = color;
    check(Number.isFinite(r + g + b + a), "the color must be finite");
    this.#background = { r, g, b, a };
  }

  isTimingEnabled(): boolean {
    return this.#submitter.timing;
  }

  setTimingEnabled(enable: boolean): void {
    this.#submitter.timing = enable;
  }

  newPass(options: CanvasOptions, purpose?: PassType): Pass {
    const canvas = Canvas.from(this.gpu, options);
    const pass = new Pass(this.context, options.label, purpose);
    pass.resetTo(canvas);
    return pass;
  }

  newTexturePass(items: Texture[]): Pass {
    return this.newPass({ items });
  }

  getPass(purpose: PassType, canvas: Texture | CanvasOptions = { items: [] }): Pass {
    return this.newPass("items" in canvas ? canvas : { items: [canvas] }, purpose);
  }

  newTexture(source: ImageSource, options?: TextureOptions): Texture {
    return createTextureFrom(this.context, [this.#imageOf(source)], options);
  }

  newLayeredTexture(layers: Layers, options?: TextureOptions): Texture {
    const sources = layers.items.length > 0 ? layers.items : FACES.map(([name, alias]) => {
      const face = layers[name] ?? layers[alias];
      if (face) return face;
      throw new LovrError(`the table has no layers, and no cubemap face '${name}' or '${alias}'`);
    });
    const images = sources.map((source) => this.#imageOf(source));
    const isCube = images.length === 6 && images[0].width === images[0].height;
    return createTextureFrom(this.context, images, options, isCube ? "cube" : "array");
  }

  newBlankTexture(width: number, height: number, options?: TextureOptions): Texture {
    return createTexture(this.context, width, height, undefined, options);
  }

  newBlankLayers(width: number, height: number, layers: number, options?: TextureOptions): Texture {
    return createTexture(this.context, width, height, layers, options);
  }

  newTextureView(parent: Texture, options: ViewOptions = {}): Texture {
    return parent.createView(options);
  }

  newSampler(options: SamplerOptions): Sampler {
    if ([options.wrap].flat().includes("border")) {
      this.context.warn("WebGPU has no border color, so the 'border' wrap mode acts as 'clamp'.");
    }
    return new Sampler(this.gpu, options);
  }

  newMaterial(options: MaterialOptions): Material {
    return new Material(this.context, options);
  }

  newModel(source: string | Blob | ModelData, options: ModelOptions = {}): Model {
    const data = source instanceof ModelData ? source : this.dependencies.data.newModelData(source);
    return new Model(this.context, data, new ModelAssets(this.context, data.contents, options));
  }

  #imageOf(source: ImageSource): Image {
    return source instanceof Image ? source : this.dependencies.data.newImage(source);
  }
}
