import type { Color as Channels } from "../../../common/color.ts";
import { check, LovrError } from "../../../common/error.ts";
import type {
  CameraFraming,
  CameraMode,
  CameraProjection,
} from "../../../common/generated/enums.ts";
import * as mat4 from "../../../math/mat4.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Mat4, type Quat, Vec2, Vec3 } from "../../../math/vectors.ts";
import { Color } from "../math/color.ts";
import { copyOf, finiteCopy, mix, type Point, RADIANS } from "../math/point.ts";
import { set } from "../scene/fields.ts";
import { SceneObject } from "../scene/object.ts";

/** What is in view: a meter ahead, or at any distance if orthographic. */
interface Window {
  left: number;
  right: number;
  bottom: number;
  top: number;
}

const EDGES = new Set(["left", "right", "top", "bottom"]);
const AIMING = new Set(["mode", "lookAt", "upVector"]);

export class SgCamera extends SceneObject {
  readonly kind = "Camera";
  declare projection: CameraProjection;
  declare fieldOfView: number;
  declare left: number;
  declare right: number;
  declare top: number;
  declare bottom: number;
  declare size: number;
  declare nearPlane: number;
  declare farPlane: number;
  declare mode: CameraMode;
  declare focalDistance: number;
  framing: CameraFraming | undefined;
  cullMode: readonly number[] = [];
  override ownLayers: readonly number[] = [1];
  #target = new Vec3();
  #up = new Vec3(0, 1, 0);
  #background = new Color(0.1, 0.1, 0.15);

  get orthographic(): boolean {
    return this.projection === "Orthographic";
  }

  set orthographic(orthographic: boolean) {
    this.projection = orthographic ? "Orthographic" : "Perspective";
    if (orthographic) this.framing ??= "Size";
  }

  get lookAt(): Vec3 {
    return copyOf(this.#target);
  }

  set lookAt(point: Point) {
    this.#target = finiteCopy(point, "point to look at");
  }

  get upVector(): Vec3 {
    return copyOf(this.#up);
  }

  set upVector(given: Point) {
    const up = finiteCopy(given, "up vector");
    check(vec3.length(up) > 0, "the up vector has no length");
    this.#up = up;
  }

  get backgroundColor(): Color {
    return this.#background.clone();
  }

  set backgroundColor(color: Channels) {
    this.#background = Color.of(color);
  }

  override changed(name: string): void {
    if (name === "size") this.framing = "Size";
    else if (EDGES.has(name)) this.framing = "Edges";
    else if (AIMING.has(name)) this.invalidate();
    else super.changed(name);
  }

  override checkSettings(): void {
    const { nearPlane, farPlane } = this;
    const problem = farPlane <= nearPlane
      ? `its farPlane (${farPlane}) must be beyond its nearPlane (${nearPlane})`
      : !this.orthographic
      ? nearPlane <= 0 &&
        `its nearPlane (${nearPlane}) must be more than 0, unless it is orthographic`
      : this.framing !== "Size" && (this.left === this.right || this.top === this.bottom) &&
        "its opposite edges must differ";
    if (problem) throw new LovrError(`${this.text} can see nothing: ${problem}`);
  }

  protected override aim(world: Mat4, rotation: Quat): void {
    if (this.mode !== "LookAt") return;
    const scale = new Vec3(...mat4.getScale(world));
    mat4.target(world, new Vec3(...mat4.getPosition(world)), this.#target, this.#up);
    quat.setFromMat4(rotation, world);
    mat4.scale(world, scale);
  }

  sees({ ownLayers }: SceneObject): boolean {
    const { cullMode } = this;
    return cullMode.length === 0 || ownLayers.length === 0 ||
      ownLayers.some((layer) => !cullMode.includes(layer));
  }

  activate(): void {
    this.checkSettings();
    this.setActive(true);
    this.scene.activatedCamera = this;
  }

  setDefault(): void {
    this.checkSettings();
    this.scene.defaultCamera = this;
  }

  aimAt(point: Vec3): void {
    set(this, "lookAt", point);
  }

  setUpVector(up: Vec3): void {
    set(this, "upVector", up);
  }

  setFov(degrees: number): void {
    set(this, "fieldOfView", degrees);
  }

  setNear(distance: number): void {
    set(this, "nearPlane", distance);
  }

  setFar(distance: number): void {
    set(this, "farPlane", distance);
  }

  setOrthoSize(size: number): void {
    set(this, "size", size);
  }

  setColor(color: Channels): void {
    this.backgroundColor = color;
  }

  setOrthographic(orthographic: boolean): void {
    this.orthographic = orthographic;
  }

  isOrthographic(): boolean {
    return this.orthographic;
  }

  getViewMatrix(): Mat4 {
    const view = new Mat4();
    mat4.copy(view, this.world);
    mat4.invert(view);
    return view;
  }

  getProjectionMatrix(width?: number, height?: number): Mat4 {
    const { left, right, bottom, top } = this.#window(width, height);
    const { nearPlane: near, farPlane: far } = this, depth = far - near;
    const x = (right + left) / (right - left), y = (top + bottom) / (top - bottom);
    const columns = this.orthographic
      ? [0, 0, -2 / depth, 0, -x, -y, -(far + near) / depth, 1]
      : [x, y, -(far + near) / depth, -1, 0, 0, -2 * far * near / depth, 0];
    const matrix = new Mat4();
    mat4.setElements(matrix, [
      2 / (right - left),
      0,
      0,
      0,
      0,
      2 / (top - bottom),
      0,
      0,
      ...columns,
    ]);
    return matrix;
  }

  /** The same as a Pass wants it: y down, and depth from 1 at the near plane to 0 at the far one. */
  passProjection(width: number, height: number): Mat4 {
    const matrix = this.getProjectionMatrix(width, height), e = matrix.elements;
    const { nearPlane: near, farPlane: far } = this;
    for (const i of [5, 9, 13]) e[i] = -e[i];
    // Not from the matrix's own depth, whose digits would cancel.
    [e[10], e[14]] = [1, far].map((term) =>
      (this.orthographic ? term : term * near) / (far - near)
    );
    return matrix;
  }

  projectPointToNDC(point: Vec3, width?: number, height?: number): Vec3 {
    const { x, y, z } = mat4.transformedPoint(this.getViewMatrix(), point);
    const e = this.getProjectionMatrix(width, height).elements;
    const row = (i: number): number => e[i] * x + e[4 + i] * y + e[8 + i] * z + e[12 + i];
    const w = row(3) || Number.EPSILON; // A point in the camera's own plane is far out of view.
    return vec3.create(row(0) / w, row(1) / w, row(2) / w);
  }

  projectPointToScreen(point: Vec3, ...screen: [width?: number, height?: number]): Vec2 {
    const [width, height] = this.#screen(...screen),
      { x, y } = this.projectPointToNDC(point, width, height);
    return new Vec2(Math.fround((1 + x) / 2 * width), Math.fround((1 - y) / 2 * height));
  }

  screenPointToRay(
    pixelX: number,
    pixelY: number,
    ...screen: [width?: number, height?: number]
  ): { origin: Vec3; direction: Vec3 } {
    const [width, height] = this.#screen(...screen),
      { left, right, bottom, top } = this.#window(width, height);
    const x = mix(left, right, pixelX / width), y = mix(top, bottom, pixelY / height);
    const origin = this.orthographic ? new Vec3(x, y, -this.nearPlane) : new Vec3();
    const along = this.orthographic ? [0, 0, -1] : [x, y, -1], e = this.world.elements;
    const direction = new Vec3(
      ...[0, 1, 2].map((i) => e[i] * along[0] + e[4 + i] * along[1] + e[8 + i] * along[2]),
    );
    vec3.transform(origin, this.world);
    vec3.normalize(direction);
    return { origin, direction };
  }

  #screen(width?: number, height?: number): [width: number, height: number] {
    if (width && height) return [width, height];
    const { system } = this.scene.host.lovr;
    const size = system.isWindowOpen() ? system.getWindowDimensions() : this.scene.lastPicture;
    return [width ?? (size[0] || 1), height ?? (size[1] || 1)];
  }

  #window(...screen: [width?: number, height?: number]): Window {
    this.checkSettings();
    if (this.orthographic && this.framing !== "Size") {
      const { left, right, top, bottom } = this;
      return { left, right, bottom: Math.min(top, bottom), top: Math.max(top, bottom) };
    }
    const [width, height] = this.#screen(...screen);
    const top = this.orthographic ? this.size : Math.tan(this.fieldOfView * RADIANS / 2);
    return { left: -top * width / height, right: top * width / height, bottom: -top, top };
  }
}
