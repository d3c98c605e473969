import type * as api from "../../../bindings/generated/declarations.ts";
import type { Color as Channels } from "../../../common/color.ts";
import { check, LovrError } from "../../../common/error.ts";
import type { SceneObjectType } from "../../../common/generated/enums.ts";
import type { Property } from "../../../common/property.ts";
import type { Table, Value } from "../../../common/value.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import type { Vec3 } from "../../../math/vectors.ts";
import type { Choices } from "../../modular/holder.ts";
import type { Slot } from "../../modular/shader_module.ts";
import { Color } from "../math/color.ts";
import { copyOf, finiteCopy, type Point } from "../math/point.ts";
import { Quaternion, toQuat, type Turn } from "../math/quaternion.ts";
import { type Placement, toScale, toTransform, type Transform } from "../math/transform.ts";
import type { Body } from "../physics/body.ts";
import type { Surface } from "../render/assets.ts";
import type { Shape } from "../types/shape.ts";
import type { Snapshot, State } from "./copies.ts";
import { Node, walk } from "./node.ts";
import type { Scene } from "./scene.ts";

/** Canonical values, in the order that they are to be assigned. */
export type Fields = [Property, unknown][];

export interface Behaviour {
  script: Table;
  instance: Table;
}

export const PLACING = new Set(["transform", "position", "rotation", "scale"]);

/** Its body need not hear of these. */
const COSMETIC = new Set([
  "name",
  "tags",
  "layers",
  "color",
  "material",
  "castShadow",
  "receiveShadow",
]);

/** An odd factor mixes the serial numbers without giving two the same id. */
function idOf(serial: number): string {
  return BigInt.asUintN(48, BigInt(serial) * 0x9e3779b97f4bn).toString(16).padStart(12, "0");
}

/** The fields that are only declared get their defaults from the tables. */
export abstract class SceneObject extends Node<SceneObject> {
  abstract readonly kind: SceneObjectType;
  readonly id: string;
  declare name: string;
  declare active: boolean;
  declare static: boolean;
  declare castShadow: boolean;
  declare receiveShadow: boolean;
  declare physicsEnabled: boolean;
  declare mass: number;
  declare friction: number;
  declare restitution: number;
  declare watchLinearVelocity: boolean;
  declare watchAngularVelocity: boolean;

  deleted = false;
  autoRecreate = false;
  body: Body | undefined;
  surface: Surface | undefined;
  shaders: Choices | undefined;
  links: Map<string, unknown> | undefined;
  behaviours: Map<string, Behaviour> | undefined;
  snapshots: Map<number, Snapshot> | undefined;
  /** What `recreate` goes back to. */
  declare birth: State;
  /** The values behind `color`, `layers` and `tags`, which are replaced and never changed. */
  tint = new Color();
  ownLayers: readonly number[] = [0];
  #tags: readonly string[] = [];
  #assigning = false;

  constructor(readonly scene: Scene, readonly serial: number) {
    super();
    this.id = idOf(serial);
  }

  get type(): string {
    return `Sg${this.kind}`;
  }

  override get text(): string {
    return this.name ? `${this.kind} '${this.name}'` : this.getDisplayName();
  }

  /** Itself, if it is of a type that has one. */
  get shape(): Shape | undefined {
    return undefined;
  }

  /** The handles that keep its GPU memory alive, for a snapshot to hold too. */
  get assets(): (api.LovrObject | undefined)[] {
    return [this.surface?.handle];
  }

  checkAlive(): void {
    if (this.deleted) throw new LovrError(`${this.text} has been deleted`);
  }

  /** Throws if its fields, each right in itself, do not go together. */
  checkSettings(): void {}

  checkMovable(): void {
    if (this.static && !this.#assigning) {
      throw new LovrError(`${this.text} is static, so it cannot be moved`);
    }
  }

  /** Sets several fields as one change, even on a static object. */
  assign(fields: Fields): void {
    this.#assigning = true;
    try {
      for (const [property, value] of fields) property.set(this, value);
    } finally {
      this.#assigning = false;
    }
  }

  changed(name: string): void {
    const { scene } = this;
    if (PLACING.has(name)) return this.invalidate();
    if (name === "name") scene.byName = undefined;
    if (name === "static" && this.static) scene.animations.stop(this, PLACING);
    if (name === "material" || name === "receiveShadow") scene.rearranged();
    else if (name === "active") {
      scene.rearranged();
      this.invalidate();
    } else if (!COSMETIC.has(name) && !this.#assigning) scene.bodies.match(this);
  }

  protected override moved(): void {
    if (this.body) this.scene.bodies.outdated.add(this.body);
  }

  /** Whether it and all of its ancestors are active. */
  get isLive(): boolean {
    let node = this.parent;
    while (node?.active) node = node.parent;
    return this.active && !node;
  }

  // Fields that are copied on their way in and out.

  get transform(): Transform {
    return { position: this.position, rotation: this.rotation, scale: this.scale };
  }

  set transform(placement: Placement) {
    const { position, rotation, scale } = toTransform(placement);
    [this.position, this.rotation, this.scale] = [position, rotation, scale];
  }

  get position(): Vec3 {
    return copyOf(this.localPosition);
  }

  set position(position: Point) {
    this.checkMovable();
    vec3.copy(this.localPosition, finiteCopy(position, "position"));
  }

  get rotation(): Quaternion {
    return Quaternion.of(this.localRotation);
  }

  set rotation(rotation: Turn) {
    this.checkMovable();
    quat.copy(this.localRotation, toQuat(rotation));
  }

  get scale(): Vec3 {
    return copyOf(this.localScale);
  }

  set scale(scale: Point | number) {
    this.checkMovable();
    vec3.copy(this.localScale, toScale(scale));
  }

  get color(): Color {
    return this.tint.clone();
  }

  set color(color: Channels) {
    this.tint = Color.of(color);
  }

  get layers(): readonly number[] {
    return this.ownLayers;
  }

  set layers(layers: readonly number[]) {
    this.ownLayers = [...new Set(layers)];
  }

  get tags(): readonly string[] {
    return this.#tags;
  }

  set tags(tags: readonly string[]) {
    this.#tags = [...new Set(tags)];
  }

  get material(): Value {
    return this.surface?.given;
  }

  set material(source: Value) {
    this.surface = source === undefined ? undefined : this.scene.assets.surface(source);
  }

  // Methods.

  getId(): string {
    return this.id;
  }

  getName(): string {
    return this.name;
  }

  getDisplayName(): string {
    return this.name || `${this.kind} <${this.id}>`;
  }

  getType(): SceneObjectType {
    return this.kind;
  }

  getActive(): boolean {
    return this.active;
  }

  setActive(active: boolean): void {
    if (active === this.active) return;
    this.active = active;
    this.changed("active");
  }

  enable(): void {
    this.setActive(true);
  }

  disable(): void {
    this.setActive(false);
  }

  getTags(): readonly string[] {
    return this.#tags;
  }

  setTags(tags: string[]): void {
    this.tags = tags;
  }

  addTag(tag: string): void {
    this.tags = [...this.#tags, tag];
  }

  removeTag(tag: string): void {
    this.tags = this.#tags.filter((other) => other !== tag);
  }

  hasTag(tag: string): boolean {
    return this.#tags.includes(tag);
  }

  clearTags(): void {
    this.tags = [];
  }

  getLayers(): readonly number[] {
    return this.layers;
  }

  setLayers(layers: number[]): void {
    this.layers = layers;
  }

  getMaterial(): Value {
    return this.material;
  }

  setMaterial(source: Value): void {
    this.material = source;
    this.changed("material");
  }

  setPixelShader(shader: Value): void {
    this.#choose("pixel", shader);
  }

  setVertexShader(shader: Value): void {
    this.#choose("vertex", shader);
  }

  setWorldShader(shader: Value): void {
    this.#choose("world", shader);
  }

  #choose(slot: Slot, shader: Value): void {
    const { [slot]: _before, ...others } = this.shaders ?? {};
    const module = this.scene.assets.modular.registry.forSlot(slot, shader);
    this.shaders = module ? { ...others, [slot]: module } : others;
    this.scene.rearranged();
  }

  getParent(): SceneObject | undefined {
    return this.parent;
  }

  getChildren(): SceneObject[] {
    return [...this.children];
  }

  moveToParent(parent: SceneObject | undefined, keepPlace: boolean): void {
    parent?.checkAlive();
    check(parent !== this, `${this.text} cannot be its own parent`);
    if (parent?.isWithin(this)) {
      throw new LovrError(
        `${parent.text} is a descendant of ${this.text}, so it cannot be its parent: that would make a cycle`,
      );
    }
    const place = keepPlace &&
      [this.worldPosition, toQuat(this.worldRotation), this.worldScale] as const;
    this.scene.attach(this, parent);
    if (!place) return;
    const [position, rotation, scale] = place, outer = parent?.worldScale;
    if (outer) {
      vec3.set(scale, scale.x / (outer.x || 1), scale.y / (outer.y || 1), scale.z / (outer.z || 1));
    }
    vec3.copy(this.localScale, scale);
    this.placeInWorld(position, rotation);
  }

  delete(): void {
    this.scene.remove(walk<SceneObject>([this]));
  }

  isDeleted(): boolean {
    return this.deleted;
  }

  setAutoRecreate(value: boolean): void {
    this.autoRecreate = value;
  }
}
