/** Making objects, and copying their state: to new ones, and back to themselves. */

import { check, LovrError } from "../../../common/error.ts";
import type { SceneObjectType } from "../../../common/generated/enums.ts";
import type { Value } from "../../../common/value.ts";
import type { Vec3 } from "../../../math/vectors.ts";
import type { Velocities } from "../physics/body.ts";
import { ScenePromise } from "../promise.ts";
import { endBehaviours, type Scripts, scriptsOf, startBehaviours } from "./behaviours.ts";
import { walk } from "./node.ts";
import { type Fields, PLACING, type SceneObject } from "./object.ts";
import type { Scene } from "./scene.ts";

/** One object at one time. */
export interface State
  extends Pick<SceneObject, "parent" | "links" | "shaders" | "assets" | "autoRecreate"> {
  fields: Fields;
  scripts: Scripts;
  velocities?: Velocities;
}

export interface Snapshot {
  serial: number;
  recursive: boolean;
  /** Parents first. */
  states: Map<SceneObject, State>;
}

/** `recreate` keeps these as they are. */
const BODY_FIELDS = new Set(["physicsEnabled", "mass", "friction", "restitution"]);

function stateOf(object: SceneObject): State {
  const { scene, parent, links, shaders, assets, autoRecreate, body } = object;
  const fields: Fields = scene.fieldsOf(object.kind).stored.map((
    field,
  ) => [field, field.get(object)]);
  return {
    parent,
    links,
    shaders,
    assets,
    autoRecreate,
    fields,
    scripts: scriptsOf(object),
    velocities: body?.velocities,
  };
}

function restore(object: SceneObject, { fields, links, shaders, autoRecreate }: State): void {
  object.scene.animations.stop(object);
  object.assign(fields);
  Object.assign(object, { links, shaders, autoRecreate });
}

/** Puts a new object in the scene, or leaves no trace of it. */
function admit(object: SceneObject, parent: SceneObject | undefined): void {
  const { scene } = object;
  object.checkSettings();
  scene.attach(object, parent);
  try {
    scene.bodies.match(object);
  } catch (error) {
    scene.remove([object]);
    throw error;
  }
}

export function create(
  scene: Scene,
  kind: SceneObjectType,
  options: Value,
  parent?: SceneObject,
): ScenePromise {
  parent?.checkAlive();
  const object = scene.make(kind);
  object.assign(scene.fieldsOf(kind).read(options));
  admit(object, parent);
  object.birth = stateOf(object);
  return new ScenePromise(scene.host, object);
}

/** A copy with no place of its own stays where the original is, whatever its parent. */
function copy(original: SceneObject, changes: Fields, parent?: SceneObject): ScenePromise {
  parent?.checkAlive();
  const { scene } = original, copies = new Map<SceneObject, SceneObject>();
  const placed = changes.some(([{ name }]) => PLACING.has(name));
  try {
    for (const source of walk([original])) {
      const object = scene.make(source.kind), isTop = source === original;
      restore(object, stateOf(source));
      if (isTop) object.assign(changes);
      admit(object, isTop ? (placed && parent) || source.parent : copies.get(source.parent!));
      if (isTop && parent && !placed) object.moveToParent(parent, true);
      object.birth = stateOf(object);
      copies.set(source, object);
    }
  } catch (error) {
    copies.get(original)?.delete();
    throw error;
  }
  for (const [source, object] of copies) startBehaviours(object, scriptsOf(source));
  return new ScenePromise(scene.host, copies.get(original));
}

export function clone(object: SceneObject, position?: Vec3, parent?: SceneObject): ScenePromise {
  const field = object.scene.fieldsOf(object.kind).named("position");
  return copy(object, position ? [[field, position]] : [], parent);
}

export function cloneInPlace(object: SceneObject, parent?: SceneObject): ScenePromise {
  return copy(object, [], parent);
}

export function createFromThis(
  object: SceneObject,
  options: Value,
  parent?: SceneObject,
): ScenePromise {
  return copy(object, object.scene.fieldsOf(object.kind).read(options), parent);
}

export function takeSnapshot(object: SceneObject, recursive: boolean): number {
  const serial = object.scene.nextSerial(), members = recursive ? walk([object]) : [object];
  const states = new Map(members.map((member) => [member, stateOf(member)]));
  (object.snapshots ??= new Map()).set(serial, { serial, recursive, states });
  return serial;
}

export function rollbackSnapshot(object: SceneObject, handle: number): void {
  const snapshot = object.snapshots?.get(handle);
  check(snapshot, `${object.text} has no snapshot ${handle}`);
  const { scene } = object, { states } = snapshot, { parent } = states.get(object)!;
  if (parent?.isWithin(object)) {
    throw new LovrError(
      `its parent then, ${parent.text}, is now its descendant: that would make a cycle`,
    );
  }

  const revived = [...states.keys()].filter(({ deleted }) => deleted);
  for (const [member, state] of states) {
    const home = state.parent?.deleted ? member.parent : state.parent;
    // The descendants are all attached anew, which puts them back in order.
    if (member !== object || home !== object.parent) scene.attach(member, home);
    restore(member, state);
  }
  if (snapshot.recursive) evictNewcomers(scene, snapshot);
  for (const [member, { velocities }] of states) {
    if (!member.deleted) scene.bodies.reset(member, velocities);
  }
  for (const member of revived) startBehaviours(member, states.get(member)!.scripts);
  scene.rearranged();
}

function evictNewcomers(scene: Scene, { states, serial }: Snapshot): void {
  const made: SceneObject[] = [], pending = [...states.keys()];
  for (const holder of pending) {
    for (const child of holder.getChildren().filter((child) => !states.has(child))) {
      if (child.serial < serial) child.moveToParent(undefined, true);
      else {
        made.push(child);
        pending.push(child);
      }
    }
  }
  scene.remove(made);
}

export function recreate(object: SceneObject): void {
  const { birth, autoRecreate, scene } = object, scripts = scriptsOf(object);
  endBehaviours(object);
  if (object.deleted) return;
  const fields = birth.fields.filter(([{ name }]) => !BODY_FIELDS.has(name));
  restore(object, { ...birth, fields, autoRecreate });
  scene.bodies.reset(object);
  scene.rearranged();
  startBehaviours(object, scripts);
}
