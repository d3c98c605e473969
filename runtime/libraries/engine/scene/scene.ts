import type { SceneObjectType } from "../../../common/generated/enums.ts";
import type { Host } from "../../host.ts";
import { Bodies } from "../physics/bodies.ts";
import { Assets } from "../render/assets.ts";
import { Animations } from "./animations.ts";
import { endBehaviours, updateBehaviours } from "./behaviours.ts";
import { FieldCatalog } from "./catalog.ts";
import type { SceneObject } from "./object.ts";

export type Classes = Record<SceneObjectType, new (scene: Scene, serial: number) => SceneObject>;

/** The tree of objects, and the parts that act on it. */
export class Scene {
  readonly roots = new Set<SceneObject>();
  readonly byId = new Map<string, SceneObject>();
  /** Built by a search, and dropped by any change to a name or to the tree. */
  byName: Map<string, SceneObject[]> | undefined;
  /** The objects that have behaviours. */
  readonly scripted = new Set<SceneObject>();
  /** Oldest first. */
  readonly cameras = new Set<SceneObject>();
  activatedCamera: SceneObject | undefined;
  defaultCamera: SceneObject | undefined;
  readonly animations = new Animations();
  readonly bodies: Bodies;
  readonly assets: Assets;
  /** Counts the changes to what is drawn, or in what order. */
  arrangement = 0;
  /** The size of the last Pass that it was drawn into, for cameras that have no window. */
  lastPicture = [1280, 720];
  #serial = 0;
  readonly #catalogs = new Map<SceneObjectType, FieldCatalog>();

  constructor(readonly host: Host, private readonly classes: Classes) {
    this.bodies = new Bodies(host);
    this.assets = new Assets(host);
  }

  /** Objects and snapshots share the count, so that each can tell which came first. */
  nextSerial(): number {
    return ++this.#serial;
  }

  fieldsOf(kind: SceneObjectType): FieldCatalog {
    let catalog = this.#catalogs.get(kind);
    if (!catalog) {
      catalog = new FieldCatalog(kind, this.host.propertiesOf(`Sg${kind}`));
      this.#catalogs.set(kind, catalog);
    }
    return catalog;
  }

  /** An object with its defaults, which is not in the scene yet. */
  make(kind: SceneObjectType): SceneObject {
    return Object.assign(
      new this.classes[kind](this, this.nextSerial()),
      this.fieldsOf(kind).defaults,
    );
  }

  rearranged(): void {
    this.arrangement++;
    this.byName = undefined;
  }

  /** Puts an object in the scene, or elsewhere in it. */
  attach(object: SceneObject, parent: SceneObject | undefined): void {
    (object.parent?.children ?? this.roots).delete(object);
    (parent?.children ?? this.roots).add(object);
    object.parent = parent;
    object.deleted = false;
    object.invalidate();
    this.byId.set(object.id, object);
    if (object.kind === "Camera") this.cameras.add(object);
    this.rearranged();
  }

  /** Behaviours hear of it first, while they can still use their objects. */
  remove(objects: SceneObject[]): void {
    for (const object of objects) endBehaviours(object);
    for (const object of objects) {
      if (object.deleted) continue;
      this.bodies.remove(object);
      this.animations.stop(object);
      (object.parent?.children ?? this.roots).delete(object);
      for (const set of [this.cameras, this.scripted]) set.delete(object);
      this.byId.delete(object.id);
      object.parent = object.snapshots = undefined;
      object.deleted = true;
    }
    // A behaviour may have added children while it ended.
    const orphans = objects.flatMap(({ children }) => [...children]);
    if (orphans.length > 0) this.remove(orphans);
    this.rearranged();
  }

  get camera(): SceneObject | undefined {
    const shows = (camera?: SceneObject): boolean =>
      Boolean(camera && !camera.deleted && camera.isLive);
    return [this.activatedCamera, this.defaultCamera].find(shows) ??
      this.cameras.values().find(shows);
  }

  update(dt: number): void {
    updateBehaviours(this, dt);
    this.animations.update(dt);
    this.bodies.update(dt);
  }
}
