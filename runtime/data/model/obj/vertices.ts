import { Blob } from "../../blob.ts";
import { floatsAt } from "../accessors.ts";
import type { ModelMesh } from "../contents.ts";
import { areaNormal, unit } from "../polygons.ts";

export const NONE = -1;

/** Past this many vertices at one position, a repeat costs less than the search for it. */
const LONGEST_SEARCH = 64;

/** An OBJ indexes positions, UVs and normals apart. This makes a vertex of each combination. */
export class ObjVertices {
  readonly positions: number[] = [];
  readonly uvs: number[] = [];
  readonly normals: number[] = [];
  /** Three for each position, up to the last that has a color. */
  readonly colors: number[] = [];
  /** Normals that we work out. Their indices run down from `NONE - 1`. */
  readonly #derived: number[] = [];
  readonly #smoothed = new Map<number, number>();
  /** Four for each vertex: its position, UV and normal, and the previous vertex at that position. */
  readonly #vertices: number[] = [];
  readonly #latest: number[] = [];

  addPosition([x, y, z, ...color]: number[]): void {
    if (color.length >= 3) {
      while (this.colors.length < this.positions.length) this.colors.push(1);
      this.colors.push(color[0], color[1], color[2]);
    }
    this.positions.push(x, y, z);
    this.#latest.push(NONE);
  }

  /** A normal for each corner of a face: its own, or one shared within its smoothing group. */
  deriveNormals(corners: number[], group: number): number[] {
    const derived = this.#derived, normal = areaNormal(this.positions, corners);
    const add = (values: number[]) => NONE - derived.push(...values) / 3;
    if (group === 0) return new Array(corners.length).fill(add(unit(normal).map(Math.fround)));
    return corners.map((position) => {
      const key = group * 2 ** 32 + position;
      if (!this.#smoothed.has(key)) this.#smoothed.set(key, add([0, 0, 0]));
      const index = this.#smoothed.get(key)!;
      for (let c = 0; c < 3; c++) derived[derivedAt(index) + c] += normal[c];
      return index;
    });
  }

  /** With `flat`, a derived normal is final, and so matches any other of the same value. */
  indexOf(position: number, uv: number, normal: number, flat = false): number {
    const vertices = this.#vertices;
    let index = this.#latest[position];
    for (let tries = 0; index !== NONE && tries < LONGEST_SEARCH; tries++) {
      const other = vertices[4 * index + 2];
      const alike = other === normal || flat && this.#sameDerived(normal, other);
      if (alike && vertices[4 * index + 1] === uv) return index;
      index = vertices[4 * index + 3];
    }
    vertices.push(position, uv, normal, this.#latest[position]);
    return this.#latest[position] = vertices.length / 4 - 1;
  }

  #sameDerived(a: number, b: number): boolean {
    if (a >= NONE || b >= NONE) return false;
    const values = this.#derived, i = derivedAt(a), j = derivedAt(b);
    return values[i] === values[j] && values[i + 1] === values[j + 1] &&
      values[i + 2] === values[j + 2];
  }

  /** The attributes refer to the Blob as the model's first. */
  build(): { blob: Blob; attributes: ModelMesh["attributes"] } {
    const { positions, normals, uvs, colors } = this, vertices = this.#vertices;
    const count = vertices.length / 4, width = colors.length > 0 ? 11 : 8;
    const colorScale = colors.some((channel) => channel > 1) ? 255 : 1;
    const floats = new Float32Array(count * width);
    for (let i = 0, at = 0; i < count; i++, at += width) {
      const position = 3 * vertices[4 * i], uv = vertices[4 * i + 1], normal = vertices[4 * i + 2];
      for (let c = 0; c < 3; c++) {
        floats[at + c] = positions[position + c];
        if (normal > NONE) floats[at + 3 + c] = normals[3 * normal + c];
        if (uv !== NONE && c < 2) floats[at + 6 + c] = uvs[2 * uv + c];
        if (width > 8) floats[at + 8 + c] = (colors[position + c] ?? colorScale) / colorScale;
      }
      if (normal >= NONE) continue;
      floats.set(unit(this.#derived.slice(derivedAt(normal), derivedAt(normal) + 3)), at + 3);
    }
    const field = (start: number, size: number) => floatsAt(0, 4 * start, 4 * width, size, count);
    const attributes = { position: field(0, 3), normal: field(3, 3), uv: field(6, 2) };
    return {
      blob: new Blob(new Uint8Array(floats.buffer), "OBJ vertices"),
      attributes: width > 8 ? { ...attributes, color: field(8, 3) } : attributes,
    };
  }
}

function derivedAt(index: number): number {
  return 3 * (NONE - 1 - index);
}
