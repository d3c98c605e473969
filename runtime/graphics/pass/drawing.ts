/** The methods of Pass that draw objects, buffers and backgrounds. */

import { check, LovrError } from "../../common/error.ts";
import { MAX_DRAW_VERTICES } from "../../common/limits.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Buffer } from "../buffer/buffer.ts";
import { Geometry } from "../geometry/geometry.ts";
import { indexFormatOf } from "../geometry/vertex_layouts.ts";
import { checkMaterialTexture } from "../material.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Model } from "../model/model.ts";
import type { BuiltinShader } from "../shader/interface.ts";
import { Texture } from "../texture/texture.ts";
import type { Pass } from "./pass.ts";
import { picture } from "./shapes.ts";

/** The built-in shaders make these vertices themselves. */
const TRIANGLE = Object.assign(new Geometry(), { count: 3 });
const QUAD = Object.assign(new Geometry(), { count: 6 });

const EMPTY = new Geometry();
const scratch = new Geometry();

export function draw(
  pass: Pass,
  object: Mesh | Model | Texture,
  transform: Mat4,
  instances: number,
): void {
  if (!(object instanceof Texture)) return object.record(pass.recording, transform, instances);
  checkFlat(object);
  picture(pass, object, transform);
}

export function fill(pass: Pass, texture: Texture | undefined): void {
  cover(pass, TRIANGLE, texture, texture && texture.info.type !== "2d" ? "fillarray" : "fill");
}

export function skybox(pass: Pass, texture: Texture | undefined): void {
  const isCube = texture && (texture.info.type === "cube" || texture.info.layers === 6);
  cover(pass, QUAD, texture, isCube ? "cubemap" : "equirect");
}

function cover(
  { recording, state }: Pass,
  geometry: Geometry,
  texture: Texture | undefined,
  builtin: BuiltinShader,
): void {
  if (texture) (state.shader ? checkMaterialTexture : checkFlat)(texture);
  recording.draw(geometry, undefined, 1, texture ?? state.material, builtin);
}

function checkFlat(texture: Texture): void {
  checkMaterialTexture(texture);
  check(texture.info.type !== "3d", "a '3d' Texture can be shown only by a Shader that samples it");
}

export function mesh(
  pass: Pass,
  vertices: Buffer | number | undefined,
  transform: Mat4,
  start: number,
  count: number | undefined,
  instances: number,
): void {
  meshIndexed(pass, vertices, undefined, transform, start, count, instances, 0);
}

export function meshIndexed(
  pass: Pass,
  vertices: Buffer | number | undefined,
  indices: Buffer | undefined,
  transform: Mat4,
  start: number,
  count: number | undefined,
  instances: number,
  base: number,
): void {
  const buffer = typeof vertices === "number" ? undefined : vertices;
  const geometry = geometryOf(pass, buffer, indices);
  const length = (indices ?? buffer)?.length;
  count ??= typeof vertices === "number" ? vertices : Math.max((length ?? 0) - start + 1, 0);
  if (length !== undefined && start - 1 + count > length) {
    const noun = indices ? "indices" : "vertices";
    throw new LovrError(`${count} ${noun} from number ${start} go past the Buffer's ${length}`);
  }
  if (count > MAX_DRAW_VERTICES) {
    throw new LovrError(`${count} vertices are too many; the limit is ${MAX_DRAW_VERTICES}`);
  }
  geometry.start = start - 1;
  geometry.count = count;
  geometry.baseVertex = base;
  pass.recording.draw(geometry, transform, instances);
}

export function meshIndirect(
  pass: Pass,
  vertices: Buffer | undefined,
  indices: Buffer | undefined,
  draws: Buffer,
  count: number,
  offset: number,
  stride: number,
): void {
  const size = indices ? 20 : 16;
  stride ||= size;
  check(offset % 4 === 0, `the offset must be a multiple of 4, not ${offset}`);
  check(stride % 4 === 0, `the stride must be a multiple of 4, not ${stride}`);
  check(
    count === 0 || offset + (count - 1) * stride + size <= draws.size,
    `${count} draws of ${size} bytes from offset ${offset} go past the Buffer's ${draws.size} bytes`,
  );
  const { recording } = pass, geometry = geometryOf(pass, vertices, indices);
  recording.hold(draws);
  recording.drawIndirect(geometry, draws.handle, count, offset, stride);
}

function geometryOf(
  { recording, state, context }: Pass,
  vertices: Buffer | undefined,
  indices: Buffer | undefined,
): Geometry {
  scratch.copy(vertices ? context.vertexLayouts.geometryOf(vertices) : EMPTY);
  scratch.topology = state.meshTopology;
  if (vertices) recording.read(vertices);
  if (indices) {
    scratch.indexFormat = indexFormatOf(indices);
    scratch.indices = indices.handle;
    recording.read(indices);
  }
  return scratch;
}
