/** A Model's vertices, laid out as LÖVR's are so that a project's compute shaders can read them. */

import { readFloats } from "../../data/model/accessors.ts";
import type { ModelContents, ModelMesh } from "../../data/model/contents.ts";
import { listIndices, plainMode } from "../../data/model/elements.ts";
import { attribute } from "../geometry/vertex_layouts.ts";

export const VERTEX = { position: 0, normal: 3, uv: 4, color: 6, tangent: 7, words: 8 };

export const VERTEX_FIELDS = [
  attribute("VertexPosition", "f32x3", 4 * VERTEX.position),
  attribute("VertexNormal", "sn10x3", 4 * VERTEX.normal),
  attribute("VertexUV", "f32x2", 4 * VERTEX.uv),
  attribute("VertexColor", "un8x4", 4 * VERTEX.color),
  attribute("VertexTangent", "sn10x3", 4 * VERTEX.tangent),
];

/** `meshes` share their vertices, which go to the start of `floats`. */
export function writeVertices(
  contents: ModelContents,
  meshes: ModelMesh[],
  positions: Float32Array,
  floats: Float32Array,
): void {
  const { position: { count }, normal, uv, color, tangent } = meshes[0].attributes;
  const words = new Int32Array(floats.buffer, floats.byteOffset, count * VERTEX.words);
  for (let i = 0, at = 0; i < count; i++, at += VERTEX.words) {
    for (let c = 0; c < 3; c++) floats[at + c] = positions[3 * i + c];
    words[at + VERTEX.color] = -1;
  }
  const normals = normal
    ? readFloats(contents, normal)
    : deriveNormals(contents, meshes, positions);
  writeDirections(normals, 3, words, VERTEX.normal);
  if (tangent) {
    writeDirections(readFloats(contents, tangent), tangent.components, words, VERTEX.tangent);
  }
  if (uv) {
    const uvs = readFloats(contents, uv), [a, b, c, d] = uvMatrix(contents, meshes[0]);
    for (let i = 0, at = VERTEX.uv; i < uvs.length; i += uv.components, at += VERTEX.words) {
      floats[at] = a * uvs[i] + b * uvs[i + 1];
      floats[at + 1] = c * uvs[i] + d * uvs[i + 1];
    }
  }
  if (color) {
    const colors = readFloats(contents, color), { components } = color;
    const bytes = new Uint8ClampedArray(floats.buffer, floats.byteOffset + 4 * VERTEX.color);
    for (let i = 0, at = 0; i < colors.length; i += components, at += 4 * VERTEX.words) {
      for (let c = 0; c < components; c++) bytes[at + c] = 255 * colors[i + c];
    }
  }
}

/** A Material scales and shifts UVs but cannot turn them, so the turn is put into the vertices. */
export function uvMatrix({ materials }: ModelContents, { material = -1 }: ModelMesh): number[] {
  const angle = materials[material]?.uvRotation;
  if (!angle) return [1, 0, 0, 1];
  const [x, y] = materials[material].surface.uvScale, ratio = x && y ? y / x : 1;
  return [Math.cos(angle), Math.sin(angle) * ratio, -Math.sin(angle) / ratio, Math.cos(angle)];
}

/** Rounds by truncating a positive number, which is much faster than `Math.round`. */
function tenBits(value: number): number {
  return value + 1024.5 & 0x3ff;
}

function writeDirections(from: Float32Array, size: number, words: Int32Array, at: number): void {
  for (let i = 0; i < from.length; i += size, at += VERTEX.words) {
    const x = from[i], y = from[i + 1], z = from[i + 2];
    const scale = 511 / (Math.sqrt(x * x + y * y + z * z) || 1);
    const side = size < 4 ? 0 : from[i + 3] < 0 ? -1 : 1;
    words[at] = tenBits(x * scale) | tenBits(y * scale) << 10 | tenBits(z * scale) << 20 |
      side << 30;
  }
}

/** For each vertex, the sum of its triangles' normals, weighted by their areas. */
function deriveNormals(
  contents: ModelContents,
  meshes: ModelMesh[],
  points: Float32Array,
): Float32Array {
  const normals = new Float32Array(points.length);
  for (const mesh of meshes) {
    if (plainMode(mesh) !== "triangles") continue;
    const list = listIndices(contents, mesh);
    for (let i = 0; i < list.length; i += 3) {
      const a = 3 * list[i], b = 3 * list[i + 1], c = 3 * list[i + 2];
      for (let x = 0; x < 3; x++) {
        const y = (x + 1) % 3, z = (x + 2) % 3;
        const part = (points[b + y] - points[a + y]) * (points[c + z] - points[a + z]) -
          (points[b + z] - points[a + z]) * (points[c + y] - points[a + y]);
        normals[a + x] += part;
        normals[b + x] += part;
        normals[c + x] += part;
      }
    }
  }
  return normals;
}
