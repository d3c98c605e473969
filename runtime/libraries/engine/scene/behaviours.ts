/** The project's scripts on objects. */

import { check } from "../../../common/error.ts";
import type { Table, Value } from "../../../common/value.ts";
import type { SceneObject } from "./object.ts";
import type { Scene } from "./scene.ts";

function tell(instance: Table, method: string, ...values: Value[]): void {
  if (instance.field(method) !== undefined) instance.callMethod(method, ...values);
}

export function addBehaviour(object: SceneObject, name: string, given: Value): Table {
  check(!object.behaviours?.has(name), `${object.text} has a behaviour '${name}' already`);
  const { scene } = object, script = (given as Table).keep();
  const instance = scene.host.inherit({ node: object }, script);
  (object.behaviours ??= new Map()).set(name, { script, instance });
  scene.scripted.add(object);
  tell(instance, "init");
  return instance;
}

export function removeBehaviour(object: SceneObject, name: string): void {
  const behaviour = object.behaviours?.get(name);
  check(behaviour, `${object.text} has no behaviour '${name}'`);
  object.behaviours!.delete(name);
  if (object.behaviours!.size === 0) object.scene.scripted.delete(object);
  tell(behaviour.instance, "destroy");
}

export function getBehaviours(object: SceneObject): Table[] {
  return Array.from(object.behaviours?.values() ?? [], ({ instance }) => instance);
}

export function getBehaviour(object: SceneObject, name: string): Table | undefined {
  return object.behaviours?.get(name)?.instance;
}

export type Scripts = [name: string, script: Table][];

export function scriptsOf(object: SceneObject): Scripts {
  return Array.from(object.behaviours ?? [], ([name, { script }]) => [name, script]);
}

/** Any one of them may delete the object, or add another of them itself. */
export function startBehaviours(object: SceneObject, scripts: Scripts): void {
  for (const [name, script] of scripts) {
    if (!object.deleted && !object.behaviours?.has(name)) addBehaviour(object, name, script);
  }
}

export function endBehaviours(object: SceneObject): void {
  for (const [name] of scriptsOf(object)) {
    if (object.behaviours!.has(name)) removeBehaviour(object, name);
  }
}

/** What is added meanwhile waits for the next frame. */
export function updateBehaviours(scene: Scene, dt: number): void {
  for (const object of [...scene.scripted]) {
    for (const [name, behaviour] of [...object.behaviours!]) {
      const runs = !object.deleted && object.isLive && object.behaviours!.get(name) === behaviour;
      if (runs) tell(behaviour.instance, "update", dt);
    }
  }
}
