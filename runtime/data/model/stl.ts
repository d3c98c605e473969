/** STL, in its binary and its text form: bare triangles, each with a normal. */

import { viewOf } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import { Blob } from "../blob.ts";
import { floatsAt } from "./accessors.ts";
import { type ModelContents, singleNode } from "./contents.ts";
import { areaNormal, unit } from "./polygons.ts";
import { directionOf, eachStatement, numbersOf } from "./text.ts";

const HEADER = 84, RECORD = 50;

/** Its header may say anything, even "solid", so only its size tells. */
export function isBinaryStl(bytes: Uint8Array): boolean {
  return bytes.length >= HEADER &&
    bytes.length === HEADER + RECORD * viewOf(bytes).getUint32(HEADER - 4, true);
}

export function readBinaryStl(bytes: Uint8Array, name: string): ModelContents {
  check(bytes.length >= HEADER, "the file ends within its header");
  const view = viewOf(bytes), count = view.getUint32(HEADER - 4, true);
  const room = Math.floor((bytes.length - HEADER) / RECORD);
  check(count <= room, `the header promises ${count} triangles, but the file ends after ${room}`);
  const facets = new Float32Array(12 * count);
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < 12; j++) {
      facets[12 * i + j] = view.getFloat32(HEADER + RECORD * i + 4 * j, true);
    }
  }
  return fromFacets(facets, name);
}

export function readTextStl(text: string, name: string): ModelContents {
  const facets: number[] = [];
  let normal = [0, 0, 0], corners: number[][] = [], open = false, ended = false;
  // Some programs write several statements on a line.
  const statements = /\b(?=(?:facet|vertex|endloop|endfacet|outer)\b)/i;
  eachStatement(text, (first, line) => {
    ended = first !== "solid" && (ended || /\bend\s*solid/i.test(`${first} ${line}`));
    if (first === "solid" || first === "endsolid") return;
    for (const statement of `${first} ${line}`.split(statements)) {
      const [, keyword, rest] = /^(\S*)\s*(?:normal\s+)?(.*)/.exec(statement.trim().toLowerCase())!;
      if (keyword === "facet") [normal, corners, open] = [directionOf(rest || "0 0 0"), [], true];
      else if (keyword === "vertex") corners.push(numbersOf(rest, 3).slice(0, 3));
      else if (keyword === "endfacet") {
        check(corners.length >= 3, `a facet needs 3 vertices, and this has ${corners.length}`);
        for (let i = 2; i < corners.length; i++) {
          facets.push(...normal, ...corners[0], ...corners[i - 1], ...corners[i]);
        }
        [corners, open] = [[], false];
      }
    }
  });
  check(!open, "the file ends within a facet");
  check(ended, "the file ends before 'endsolid'");
  return fromFacets(Float32Array.from(facets), name);
}

/** A facet is four triples: a normal, which may be zero, and the corners. */
function fromFacets(facets: Float32Array, name: string): ModelContents {
  const count = facets.length / 4, vertices = new Float32Array(6 * count);
  check(count > 0, "it has no triangles");
  for (let at = 0, out = 0; at < facets.length; at += 12) {
    const stated = [facets[at], facets[at + 1], facets[at + 2]], first = at / 3 + 1;
    const normal = unit(
      stated.some(Boolean) ? stated : areaNormal(facets, [first, first + 1, first + 2]),
    );
    for (let corner = at + 3; corner < at + 12; corner += 3, out += 6) {
      for (let c = 0; c < 3; c++) {
        vertices[out + c] = facets[corner + c];
        vertices[out + 3 + c] = normal[c];
      }
    }
  }
  const attributes = {
    position: floatsAt(0, 0, 24, 3, count),
    normal: floatsAt(0, 12, 24, 3, count),
  };
  const blob = new Blob(new Uint8Array(vertices.buffer), "STL vertices");
  return singleNode(name, [blob], [{ mode: "triangles", attributes }]);
}
