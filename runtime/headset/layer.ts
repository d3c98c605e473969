import type { Color } from "../common/color.ts";
import { check } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import { Pass } from "../graphics/pass/pass.ts";
import { setProjectionMatrix } from "../graphics/pass/views.ts";
import type { Texture } from "../graphics/texture/texture.ts";
import * as mat4 from "../math/mat4.ts";
import * as quat from "../math/quat.ts";
import * as vec3 from "../math/vec3.ts";
import { Mat4, Quat, Vec3 } from "../math/vectors.ts";

type Viewport = [x: number, y: number, width: number, height: number];

export interface LayerTraits {
  readonly transparent: boolean;
  /** Its picture is not expected to change. */
  readonly static: boolean;
  /** The headset may sharpen or supersample it. */
  readonly filter: boolean;
}

/** A curve below this has a radius of over a kilometer. */
const FLATTEST_CURVE = 1e-3;
/** OpenXR wants a cylinder's angle to be less than a whole turn. */
const WIDEST_ANGLE = 2 * Math.PI - 1e-4;

/** A picture on a rectangle in the world, which the headset draws by itself. */
export class Layer extends LovrObject {
  readonly type = "Layer";
  readonly position = new Vec3();
  readonly orientation = new Quat();
  width = 1;
  height = 1;
  color: Color = { r: 1, g: 1, b: 1, a: 1 };
  /** Goes up whenever the project may be about to change the picture. */
  version = 0;
  #curve = 0;
  #viewport: Viewport;
  #pass: Pass | undefined;

  constructor(readonly texture: Texture, readonly traits: LayerTraits) {
    super();
    texture.retain();
    this.#viewport = [0, 0, texture.info.width, texture.info.height];
  }

  override get byteSize(): number {
    return this.texture.byteSize;
  }

  protected override destroy(): void {
    this.#pass?.drop();
    this.texture.drop();
  }

  /** Of the cylinder that it lies on, unless it is flat. */
  get radius(): number | undefined {
    return this.#curve ? Math.max(1 / this.#curve, this.width / WIDEST_ANGLE) : undefined;
  }

  getPosition(): [number, number, number] {
    return vec3.unpack(this.position);
  }

  setPosition(position: Vec3): void {
    vec3.copy(this.position, position);
  }

  getOrientation(): quat.AngleAxis {
    return quat.getAngleAxis(this.orientation);
  }

  setOrientation(orientation: Quat): void {
    check(quat.length(orientation) > 0, "the orientation is not a rotation");
    quat.copy(this.orientation, orientation);
    quat.normalize(this.orientation);
  }

  getPose(): [number, number, number, ...quat.AngleAxis] {
    return [...this.getPosition(), ...this.getOrientation()];
  }

  setPose(position: Vec3, orientation: Quat): void {
    this.setOrientation(orientation);
    this.setPosition(position);
  }

  getDimensions(): [number, number] {
    return [this.width, this.height];
  }

  setDimensions(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  getCurve(): number {
    return this.#curve;
  }

  setCurve(curve: number): void {
    this.#curve = curve < FLATTEST_CURVE ? 0 : curve;
  }

  getColor(): [number, number, number, number] {
    const { r, g, b, a } = this.color;
    return [r, g, b, a];
  }

  setColor({ r, g, b, a }: Color): void {
    this.color = { r, g, b, a };
  }

  getViewport(): Viewport {
    return [...this.#viewport];
  }

  setViewport(x: number, y: number, across: number, down: number): void {
    const { width, height } = this.texture.info;
    check(
      x + (across || 1) <= width && y + (down || 1) <= height,
      `the viewport goes beyond the Layer's ${width} × ${height} pixels`,
    );
    this.#viewport = [x, y, across || width - x, down || height - y];
  }

  getTexture(): Texture {
    this.version++;
    return this.texture;
  }

  getPass(): Pass {
    const texture = this.getTexture(), { width, height, layers } = texture.info;
    const pass = this.#pass ??= new Pass(texture.context, "Layer").retain();
    pass.setCanvas({ items: [texture] });
    pass.setClear({ r: 0, g: 0, b: 0, a: this.traits.transparent ? 0 : 1 });
    const pixels = new Mat4();
    mat4.orthographic(pixels, 0, width, 0, height, -1, 1);
    for (let view = 1; view <= layers; view++) setProjectionMatrix(pass, view, pixels);
    return pass;
  }
}
