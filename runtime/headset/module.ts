import { NativeHandle } from "../common/bytes.ts";
import { check } from "../common/error.ts";
import type {
  Device,
  FoveationLevel,
  HeadsetDriver,
  HeadsetOrigin,
  PassthroughMode,
} from "../common/generated/enums.ts";
import { DataTable, type Table, type Value } from "../common/value.ts";
import { Blob } from "../data/blob.ts";
import type { ModelContents } from "../data/model/contents.ts";
import { ModelData } from "../data/model/model_data.ts";
import type { Model } from "../graphics/model/model.ts";
import type { FrameSettings, GraphicsModule } from "../graphics/module.ts";
import type { Pass } from "../graphics/pass/pass.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import {
  type DeviceModel,
  type Driver,
  type Features,
  type Frame,
  NO_FEATURES,
  type View,
} from "./driver.ts";
import { FrameTarget } from "./frame_target.ts";
import type { Layer } from "./layer.ts";
import { Mirror } from "./mirror.ts";
import { type LayerOptions, type Picture, Stage } from "./stage.ts";
import { numbersOf, type PoseNumbers } from "./tracking.ts";

const NEAR = 0.01;

export class HeadsetModule {
  #near = NEAR;
  #far = 0;
  /** The texture that the project has drawn into, or been given to. */
  #scene: Texture | undefined;
  /** By their contents, which clones share. */
  readonly #models = new WeakMap<ModelContents, DeviceModel>();
  readonly #pictures: { target: FrameTarget; stage: Stage; mirror: Mirror } | undefined;

  /** There is no `graphics` when the project has turned it off. */
  constructor(
    readonly driver: Driver,
    private readonly graphics?: GraphicsModule,
    settings: FrameSettings = { antialias: true, stencil: false },
  ) {
    this.#pictures = graphics && {
      target: new FrameTarget(graphics, driver, settings),
      stage: new Stage(graphics),
      mirror: new Mirror(graphics, driver),
    };
  }

  dispose(): void {
    if (this.driver.leave) this.driver.leave();
    else this.stop();
  }

  // The session and its frames.

  start(): boolean {
    this.driver.start();
    return this.driver.active;
  }

  stop(): void {
    this.driver.stop();
    this.#scene = undefined;
    this.#pictures?.target.free();
    this.#pictures?.mirror.free();
  }

  isActive(): boolean {
    return this.driver.active;
  }

  isVisible(): boolean {
    return this.driver.visible;
  }

  isFocused(): boolean {
    return this.driver.focused;
  }

  isMounted(): boolean {
    return this.driver.mounted;
  }

  update(): number {
    if (!this.driver.active) return 0;
    if (this.#pictures) this.#pictures.target.depth = undefined;
    this.driver.update();
    return this.driver.delta;
  }

  getTime(): number {
    return this.driver.time;
  }

  getDeltaTime(): number {
    return this.driver.delta;
  }

  getPass(): Pass | undefined {
    if (!this.getTexture() || !this.#pictures || !this.driver.wantsPicture) return undefined;
    const { target } = this.#pictures;
    const pass = target.begin(this.#near, this.#far);
    if (this.#seeThrough) target.premultiplyClear();
    return pass;
  }

  getTexture(): Texture | undefined {
    const { active, resolution: [width] } = this.driver;
    if (!active || width === 0) return undefined;
    return this.#scene = this.#pictures?.target.texture();
  }

  submit(): void {
    if (this.driver.active) this.driver.submit?.(this.#frame);
  }

  /** The default `lovr.mirror`. */
  mirror(pass: Pass): void {
    if (this.getTexture()) this.#pictures?.mirror.draw(pass, this.#frame);
  }

  /** Undoes whatever of the project's could hide an error. */
  showSceneAlone(): void {
    this.setLayers([]);
    this.setBackground(undefined);
    this.setClipDistance(NEAR, 0);
  }

  get #seeThrough(): boolean {
    return this.driver.passthrough !== "opaque" || this.#pictures?.stage.background !== undefined ||
      this.driver.overlaid === true;
  }

  get #frame(): Frame {
    const { background, layers = [], showsScene } = this.#pictures?.stage ?? {};
    return {
      background,
      scene: showsScene ? this.#scene : undefined,
      depth: this.#pictures?.target.depth,
      seeThrough: this.#seeThrough,
      layers,
    };
  }

  // Layers.

  get #stage(): Stage {
    check(this.#pictures, "layers need lovr.graphics, which t.modules.graphics has turned off");
    return this.#pictures.stage;
  }

  newBlankLayer(width: number, height: number, options: LayerOptions): Layer {
    return this.#stage.newBlankLayer(width, height, options);
  }

  newLayer(picture: Picture, options: LayerOptions): Layer {
    return this.#stage.newLayer(picture, options);
  }

  getLayers(): DataTable {
    const { layers = [], showsScene = true } = this.#pictures?.stage ?? {};
    return DataTable.of([...layers], { main: showsScene });
  }

  setLayers(layers: Layer[]): void {
    if (this.#pictures) this.#stage.setLayers(layers, true);
  }

  setLayerTable({ items, main }: { items: Layer[]; main: boolean }): void {
    this.#stage.setLayers(items, main);
  }

  setBackground(picture: Picture | undefined): void {
    if (!picture) return this.#pictures?.stage.clearBackground();
    this.#stage.setBackground(picture, (type) => {
      const feature = type === "cube" ? "cubeBackground" : "equirectBackground";
      check(this.driver.features[feature], `this headset lacks the ${feature} feature`);
    });
  }

  // The device.

  getDriver(): [HeadsetDriver, string] {
    return [this.driver.kind, this.driver.runtimeName];
  }

  getHandles(): [Uint8Array, Uint8Array] | undefined {
    const { handles } = this.driver;
    if (!handles) return undefined;
    return [NativeHandle.holding(handles[0]), NativeHandle.holding(handles[1])];
  }

  getName(): string {
    return this.driver.deviceName;
  }

  getFeatures(): Features {
    return { ...NO_FEATURES, ...this.driver.features };
  }

  isSeated(): boolean {
    return this.driver.seated;
  }

  getOriginType(): HeadsetOrigin {
    return this.driver.seated ? "head" : "floor";
  }

  getBoundsWidth(): number {
    return this.driver.playArea?.width ?? 0;
  }

  getBoundsDepth(): number {
    return this.driver.playArea?.depth ?? 0;
  }

  getBoundsDimensions(): [number, number] {
    return [this.getBoundsWidth(), this.getBoundsDepth()];
  }

  getBoundsGeometry(): readonly number[] | undefined {
    return this.driver.playArea?.outline.slice();
  }

  fillBoundsGeometry(table: Value): Table | undefined {
    const outline = this.driver.playArea?.outline;
    return outline && (table as Table).fill(outline);
  }

  // The display.

  getDisplayWidth(): number {
    return this.driver.resolution[0];
  }

  getDisplayHeight(): number {
    return this.driver.resolution[1];
  }

  getDisplayDimensions(): [number, number] {
    return [...this.driver.resolution];
  }

  getViewCount(): number {
    return this.driver.views.length;
  }

  getViewPose(index: number): PoseNumbers | undefined {
    const view = this.driver.views[index - 1];
    return view && numbersOf(view);
  }

  getViewAngles(index: number): View["angles"] | undefined {
    return this.driver.views[index - 1]?.angles;
  }

  getClipDistance(): [near: number, far: number] {
    return [this.#near, this.#far];
  }

  setClipDistance(near: number, far: number): void {
    this.#near = near;
    this.#far = far;
  }

  getRefreshRate(): number | undefined {
    return this.driver.refresh?.rate;
  }

  getRefreshRates(): number[] | undefined {
    return this.driver.refresh?.rates.slice();
  }

  setRefreshRate(rate: number): boolean {
    return this.driver.refresh?.request(rate) ?? false;
  }

  getFoveation(): [FoveationLevel, boolean] {
    const { foveation } = this.driver;
    return foveation ? [foveation.level, foveation.dynamic] : ["none", false];
  }

  setFoveation(level: FoveationLevel, dynamic: boolean): boolean {
    const accepted = this.driver.foveate?.({ level, dynamic }) ?? false;
    if (accepted && level !== "none") {
      this.graphics?.context.warn(
        "WebGPU shades every pixel, so foveation saves only what the OpenXR runtime does afterwards.",
      );
    }
    return accepted || level === "none";
  }

  getPassthrough(): PassthroughMode {
    return this.driver.passthrough;
  }

  getPassthroughModes(): Record<PassthroughMode, boolean> {
    const has = (mode: PassthroughMode): boolean => this.driver.passthroughModes.includes(mode);
    return { opaque: has("opaque"), blend: has("blend"), add: has("add") };
  }

  setPassthrough(wanted?: PassthroughMode | boolean): boolean {
    const mode = this.driver.passthroughModes.find((mode) =>
      wanted === undefined || wanted === mode || wanted === (mode !== "opaque")
    );
    if (mode) this.driver.passthrough = mode;
    return mode !== undefined;
  }

  // Models.

  newModel(device: Device, _options?: { animated: boolean }): Model | undefined {
    check(this.graphics, "models need lovr.graphics, which t.modules.graphics has turned off");
    const found = this.driver.modelOf?.(device);
    if (!found) return undefined;
    const { source } = found;
    const model = this.graphics.newModel(source instanceof Blob ? source : new ModelData(source));
    this.#models.set(model.contents, found);
    return model;
  }

  animateDevice(_device: Device, model: Model): boolean {
    return this.animate(model);
  }

  animate(model: Model): boolean {
    const poses = this.#models.get(model.contents)?.poses(model.contents);
    for (const [node, { position, orientation }] of poses ?? []) {
      model.setNodePose(node + 1, position, orientation, 1);
    }
    return poses !== undefined;
  }
}
