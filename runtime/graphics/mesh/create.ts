/** `lovr.graphics.newMesh`. */

import { check } from "../../common/error.ts";
import { Table, type Value } from "../../common/value.ts";
import { Blob } from "../../data/blob.ts";
import { Buffer } from "../buffer/buffer.ts";
import { fieldsOf } from "../buffer/format.ts";
import { countItems } from "../buffer/write.ts";
import type { Context } from "../context.ts";
import { DEFAULT_FORMAT, DEFAULT_LEGACY_FORMAT, parseMeshFormat } from "./format.ts";
import { Mesh, type MeshStorage } from "./mesh.ts";
import type { MeshDrawMode } from "./modes.ts";

interface Graphics {
  readonly context: Context;
}

export function newMesh(
  { context }: Graphics,
  table: Value,
  contents: Value,
  storage: MeshStorage,
): Mesh {
  const format = parseMeshFormat(table as Table), { fields, stride } = format;
  context.vertexLayouts.intern([{ stride, fields }]);
  const item = { type: fields, offset: 0, length: 0, stride };
  if (contents instanceof Blob) {
    const { length } = contents.bytes;
    check(
      length % stride === 0,
      `a Blob of ${length} bytes does not hold a whole number of ${stride}-byte vertices`,
    );
  }
  const length = contents instanceof Blob
    ? contents.bytes.length / stride
    : contents instanceof Table
    ? countItems(item, contents)
    : Math.floor(Number(contents));
  check(length >= 1, "a Mesh needs at least one vertex");

  const buffer = new Buffer(context.buffers, length * stride, { ...item, length }, "Mesh vertices");
  const mesh = new Mesh(context, buffer, format, storage);
  if (format.legacy) mesh.setDrawMode("fan");
  try {
    if (typeof contents === "object") mesh.setVertices(contents, 1, length);
  } catch (error) {
    mesh.retain().drop();
    throw error;
  }
  return mesh;
}

export function newDefaultMesh(graphics: Graphics, contents: Value, storage: MeshStorage): Mesh {
  return newMesh(graphics, DEFAULT_FORMAT, contents, storage);
}

export function newBufferMesh({ context }: Graphics, buffer: Buffer): Mesh {
  context.vertexLayouts.geometryOf(buffer);
  const format = buffer.format!;
  return new Mesh(context, buffer, { fields: fieldsOf(format), stride: format.stride }, "gpu");
}

/** Such a Mesh keeps a copy, so it is always readable and suits any pattern of use. */
export function newLegacyMesh(
  graphics: Graphics,
  table: Value,
  contents: Value,
  mode: MeshDrawMode,
  _usage?: string,
  _readable?: boolean,
): Mesh {
  const mesh = newMesh(graphics, table, contents, "cpu");
  mesh.setDrawMode(mode);
  return mesh;
}

export function newDefaultLegacyMesh(
  graphics: Graphics,
  contents: Value,
  mode: MeshDrawMode,
  _usage?: string,
  _readable?: boolean,
): Mesh {
  return newLegacyMesh(graphics, DEFAULT_LEGACY_FORMAT, contents, mode);
}
