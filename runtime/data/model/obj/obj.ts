/** Wavefront OBJ: one node, with a mesh for each run of faces that share a material. */

import { check, LovrError } from "../../../common/error.ts";
import { Blob } from "../../blob.ts";
import type { FileReader } from "../../module.ts";
import { type ModelContents, type ModelMesh, singleNode } from "../contents.ts";
import { triangulate } from "../polygons.ts";
import { directionOf, eachStatement, numbersOf, wordsOf } from "../text.ts";
import { MaterialLibrary } from "./mtl.ts";
import { NONE, ObjVertices } from "./vertices.ts";

export function readObj(text: string, name: string, files: FileReader): ModelContents {
  const reader = new ObjReader(name, new MaterialLibrary(files, name));
  eachStatement(text, (keyword, rest) => reader.apply(keyword, rest));
  return reader.finish();
}

class ObjReader {
  readonly #vertices = new ObjVertices();
  readonly #indices: number[] = [];
  readonly #runs: { start: number; material?: string }[] = [{ start: 0 }];
  /** Pairs of positions. */
  readonly #lines: number[] = [];
  #smoothing = 0;

  constructor(private readonly name: string, private readonly library: MaterialLibrary) {}

  apply(keyword: string, rest: string): void {
    const vertices = this.#vertices;
    switch (keyword) {
      case "v":
        return vertices.addPosition(numbersOf(rest, 3));
      case "vn":
        return void vertices.normals.push(...directionOf(rest));
      case "vt": {
        const [u, v = 0] = numbersOf(rest, 1);
        return void vertices.uvs.push(u, v);
      }
      case "f":
        return this.#addFace(wordsOf(rest));
      case "l":
        return this.#addLine(wordsOf(rest));
      case "s":
        return void (this.#smoothing = rest === "on" ? 1 : parseInt(rest) || 0);
      case "usemtl":
        return void this.#runs.push({ start: this.#indices.length, material: rest });
      case "mtllib":
        if (rest !== "") this.library.include(rest);
    }
  }

  #addFace(words: string[]): void {
    check(words.length >= 3, `a face needs 3 corners, and this has ${words.length}`);
    const vertices = this.#vertices, smoothing = this.#smoothing;
    const parts = words.map(partsOf);
    const corners = parts.map((part) =>
      resolve(part[0], vertices.positions.length / 3, "position")
    );
    let derived: number[] | undefined;
    const indices = parts.map(([, vt, vn], i) => {
      // Some exporters refer to UVs and normals that they did not write at all.
      const { uvs, normals } = vertices;
      const uv = vt && uvs.length > 0 ? resolve(vt, uvs.length / 2, "texture coordinate") : NONE;
      const normal = vn && normals.length > 0
        ? resolve(vn, normals.length / 3, "normal")
        : (derived ??= vertices.deriveNormals(corners, smoothing))[i];
      return vertices.indexOf(corners[i], uv, normal, smoothing === 0);
    });
    for (const place of triangulate(vertices.positions, corners)) {
      this.#indices.push(indices[place]);
    }
  }

  #addLine(words: string[]): void {
    const count = this.#vertices.positions.length / 3;
    const points = words.map((word) => resolve(partsOf(word)[0], count, "position"));
    for (let i = 1; i < points.length; i++) this.#lines.push(points[i - 1], points[i]);
  }

  /** Loose edges beside faces are an artist's leftovers. Alone, they or the points are the model. */
  #useLooseElements(): "lines" | "points" {
    const vertices = this.#vertices, hasLines = this.#lines.length > 0;
    const all = { length: vertices.positions.length / 3 };
    for (const position of hasLines ? this.#lines : Array.from(all, (_, i) => i)) {
      this.#indices.push(vertices.indexOf(position, NONE, NONE));
    }
    return hasLines ? "lines" : "points";
  }

  finish(): ModelContents {
    const mode = this.#indices.length > 0 ? "triangles" : this.#useLooseElements();
    const { blob, attributes } = this.#vertices.build(), { materials, images } = this.library;
    const named = new Map(materials.map(({ name }, i) => [name, i]));
    const all = Uint32Array.from(this.#indices);
    const meshes = this.#runs.flatMap(({ start, material }, i): ModelMesh[] => {
      const count = (this.#runs[i + 1]?.start ?? all.length) - start;
      const layout = { stride: 4, type: "u32", components: 1, normalized: false } as const;
      const indices = { blob: 1, offset: 4 * start, count, ...layout };
      return count > 0 ? [{ mode, attributes, indices, material: named.get(material) }] : [];
    });
    const blobs = [blob, new Blob(new Uint8Array(all.buffer), "OBJ indices")];
    return { ...singleNode(this.name, blobs, meshes), materials, images };
  }
}

/** Splits `v/vt/vn`, several times faster than `split` does. */
function partsOf(word: string): string[] {
  const first = word.indexOf("/"), second = word.indexOf("/", first + 1);
  if (first < 0) return [word, "", ""];
  if (second < 0) return [word.slice(0, first), word.slice(first + 1), ""];
  return [word.slice(0, first), word.slice(first + 1, second), word.slice(second + 1)];
}

/** An index counts from 1, or back from the latest if it is negative. */
function resolve(text: string, count: number, noun: string): number {
  const number = Number(text), index = number < 0 ? count + number : number - 1;
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new LovrError(`there is no ${noun} '${text.slice(0, 40)}'; the file has ${count} so far`);
}
