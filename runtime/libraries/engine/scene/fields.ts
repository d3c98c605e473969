/** An object's fields and links, by name. */

import { check, LovrError } from "../../../common/error.ts";
import type { Color as Channels } from "../../../common/color.ts";
import type { Easing } from "../../../common/generated/enums.ts";
import type { Property } from "../../../common/property.ts";
import type { Data, Value } from "../../../common/value.ts";
import { Color } from "../math/color.ts";
import { plainName } from "./catalog.ts";
import type { SceneObject } from "./object.ts";

const ASSET_LINKS = ["material", "model"];

function fieldOf(object: SceneObject, name: string): Property {
  return object.scene.fieldsOf(object.kind).named(name);
}

export function get(object: SceneObject, name: string): unknown {
  return fieldOf(object, name).get(object);
}

export function set(object: SceneObject, name: string, value: Value): void {
  const field = fieldOf(object, name);
  field.set(object, field.read(value));
}

export function getFieldNumberValue(object: SceneObject, name: string): number {
  const value = get(object, name);
  check(typeof value === "number", `the field '${name}' is not a number`);
  return value;
}

export function setFieldNumberValue(object: SceneObject, name: string, value: number): void {
  getFieldNumberValue(object, name);
  set(object, name, value);
}

export function getFieldBooleanValue(object: SceneObject, name: string): boolean {
  const value = get(object, name);
  check(typeof value === "boolean", `the field '${name}' is not a boolean`);
  return value;
}

export function setFieldBooleanValue(object: SceneObject, name: string, value: boolean): void {
  getFieldBooleanValue(object, name);
  set(object, name, value);
}

export function getFieldColorValue(object: SceneObject, name: string): Color {
  const value = get(object, name);
  check(value instanceof Color, `the field '${name}' is not a color`);
  return value;
}

export function setFieldColorValue(object: SceneObject, name: string, value: Channels): void {
  getFieldColorValue(object, name);
  set(object, name, Color.of(value));
}

export function getFieldEnumOptions(object: SceneObject, name: string): readonly string[] {
  const { choices } = fieldOf(object, name);
  check(choices, `the field '${name}' is not an enum`);
  return choices;
}

export function getFieldEnumValue(object: SceneObject, name: string): string | undefined {
  getFieldEnumOptions(object, name);
  return get(object, name) as string | undefined;
}

export function setFieldEnumValue(object: SceneObject, name: string, value: number | string): void {
  const options = getFieldEnumOptions(object, name);
  if (typeof value === "string") return set(object, name, value);
  if (value >= 1 && value <= options.length) return set(object, name, options[value - 1]);
  throw new LovrError(`the options of '${name}' count from 1 to ${options.length}, got ${value}`);
}

export function animateFieldValue(
  object: SceneObject,
  name: string,
  value: Value,
  milliseconds: number,
  ease: Easing,
): number {
  const field = fieldOf(object, name);
  check(value !== undefined, `the value to animate '${name}' to is nil`);
  return object.scene.animations.start(object, field, field.read(value), milliseconds / 1000, ease);
}

export function cancelAnimation(object: SceneObject, id: number): boolean {
  return object.scene.animations.cancel(id);
}

export function getLinkItem(object: SceneObject, name: string): unknown {
  const key = plainName(name);
  return ASSET_LINKS.includes(key) ? get(object, name) : object.links?.get(key);
}

/** The map is replaced, so that snapshots and clones can share the one before. */
export function setLinkItem(object: SceneObject, name: string, item: unknown): void {
  const key = plainName(name);
  if (ASSET_LINKS.includes(key)) set(object, name, object.scene.host.toProject(item as Data));
  else object.links = new Map(object.links).set(key, item);
}
