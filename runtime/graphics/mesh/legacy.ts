/** The methods that a Mesh had in LÖVR 0.15. */

import { viewOf } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import { DataTable } from "../../common/value.ts";
import type { Blob } from "../../data/blob.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Field } from "../buffer/format.ts";
import { writeValue } from "../buffer/write.ts";
import { shaderName } from "./format.ts";
import type { Mesh } from "./mesh.ts";

export function draw(mesh: Mesh, transform: Mat4, instances: number): void {
  const pass = mesh.context.framePass;
  check(pass, "no frame is being drawn; call this from lovr.draw, or use Pass:draw");
  mesh.record(pass.recording, transform, instances);
}

export function getVertex({ vertices }: Mesh, index: number): number[] {
  return vertices.numbers(index, 1)[0];
}

export function setVertex({ vertices }: Mesh, index: number, numbers: number[]): void {
  vertices.set(new DataTable([new DataTable(numbers)]), index, 1);
}

export function getVertexAttribute(mesh: Mesh, index: number, attribute: number): number[] {
  return mesh.vertices.numbers(index, 1, fieldAt(mesh, attribute))[0];
}

export function setVertexAttribute(
  mesh: Mesh,
  index: number,
  attribute: number,
  numbers: number[],
): void {
  const field = fieldAt(mesh, attribute), bytes = mesh.vertices.read(index, 1).slice();
  writeValue(field, new DataTable(numbers), viewOf(bytes), field.offset);
  mesh.vertices.write(index, bytes);
}

function fieldAt({ format: { fields } }: Mesh, attribute: number): Field {
  check(
    attribute <= fields.length,
    `there is no attribute ${attribute}; the Mesh has ${fields.length}`,
  );
  return fields[attribute - 1];
}

export function setVertexMapBytes(mesh: Mesh, blob: Blob, size: number): void {
  check(size === 2 || size === 4, `an index must be 2 or 4 bytes, not ${size}`);
  mesh.setIndexBytes(blob, `u${8 * size}`);
}

export function setVertexMap(mesh: Mesh, indices: number[] | undefined): void {
  mesh.setIndices(indices);
}

export function getVertexMap(mesh: Mesh): number[] | undefined {
  return mesh.getIndices();
}

export function attachAttributes(mesh: Mesh, other: Mesh, divisor: number, names: string[]): void {
  check(other !== mesh, "a Mesh cannot be attached to itself");
  check(other.attached.size === 0, "a Mesh that has attachments cannot itself be attached");
  const chosen = namesIn(other, names);
  for (const name of chosen) {
    check(!has(mesh, name), `the Mesh already has an attribute named '${name}'`);
  }
  for (const name of chosen) {
    mesh.attached.set(name, { mesh: other.retain(), instanced: divisor > 0 });
  }
  mesh.rebuild();
}

export function detachAttributes(mesh: Mesh, other: Mesh, names: string[]): void {
  const isAttached = (name: string): boolean => mesh.attached.get(name)?.mesh === other;
  const chosen = namesIn(other, names).filter((name) => names.length > 0 || isAttached(name));
  for (const name of chosen) check(isAttached(name), `'${name}' is not attached from that Mesh`);
  for (const name of chosen) {
    mesh.attached.delete(name);
    mesh.disabled.delete(name);
    other.drop();
  }
  mesh.rebuild();
}

export function isAttributeEnabled(mesh: Mesh, name: string): boolean {
  return !mesh.disabled.has(attributeOf(mesh, name));
}

export function setAttributeEnabled(mesh: Mesh, name: string, enabled: boolean): void {
  mesh.disabled[enabled ? "delete" : "add"](attributeOf(mesh, name));
  mesh.rebuild();
}

function ownNames({ format }: Mesh): string[] {
  return format.fields.map(({ name = "" }) => shaderName(name));
}

function has(mesh: Mesh, name: string): boolean {
  return mesh.attached.has(name) || ownNames(mesh).includes(name);
}

function attributeOf(mesh: Mesh, name: string): string {
  check(has(mesh, shaderName(name)), `the Mesh has no attribute named '${name}'`);
  return shaderName(name);
}

/** No names at all stand for every attribute. */
function namesIn(mesh: Mesh, names: string[]): string[] {
  if (names.length === 0) return ownNames(mesh);
  return [...new Set(names.map((name) => attributeOf(mesh, name)))];
}
