import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fc from "fast-check";
import { LovrError } from "../../../runtime/common/error.ts";
import { getBoundingBox } from "../../../runtime/data/model/bounds.ts";
import { cornersOf, load, PNG, refuses } from "./model_support.ts";

const OBJ = `mtllib my house.mtl
v 0 0 0
v 1 0 0
v 1 1 0
v 0 1 0
vt 0 0
vt 1 1
vn 0 0 1
usemtl red brick
f 1/1/1 2/1/1 3/2/1
f 1/1/1 3/2/1 4/2/1
`;
const MTL = "newmtl red brick\nKd 1 .5 0\nmap_Kd ../maps/old wall.png\n";

function house(obj, mtl = MTL, name = "a/my house.mtl") {
  const data = load({ "a/h.OBJ": obj, [name]: mtl, "maps/old wall.png": PNG });
  const { color, texture } = data.getMaterial("red brick");
  const vertices = Array.from(
    { length: data.getMeshIndexCount(1) },
    (_, i) => data.getMeshVertex(1, data.getMeshIndex(1, i + 1)),
  );
  const summary = [data.getMeshVertexCount(1), data.getMeshMaterial(1), color, texture.width];
  return JSON.parse(JSON.stringify({ summary, vertices }));
}

const SAVED_AS = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "tabs": (text) => text.replace(/^ *(\w+) /gm, "\t$1\t").replace(/(\d) /g, "$1\t"),
  "no last newline": (text) => text.trimEnd(),
  "trailing spaces": (text) => text.replaceAll("\n", "  \n\n"),
};

Deno.test("an OBJ gives its vertices, material and texture", () => {
  const { summary, vertices } = house(OBJ);
  assert.deepEqual(summary, [4, 1, [1, 0.5, 0, 1], 2]);
  assert.deepEqual(vertices[2], [1, 1, 0, 0, 0, 1, 1, 1]);
});

Deno.test("an OBJ and its MTL read the same however they were saved", () => {
  const clean = house(OBJ), faces = (lines) => OBJ.replace(/^f [^]*/m, lines);
  for (const [form, save] of Object.entries(SAVED_AS)) {
    assert.deepEqual(house(save(OBJ), save(MTL)), clean, form);
  }
  for (
    const obj of [
      faces("f 1/1/1 2/1/1 3/2/1 4/2/1 # a quad"),
      faces("f -4/-2/-1 -3/-2/-1 -2/-1/-1 \\\n -1/-1/-1"),
      faces("f 1/1 2/1 3/2\nf 1/1 3/2 4/2"),
      faces("s 1\nf 1/1 2/1 3/2\nf 1/1 3/2 4/2"),
      OBJ.replace("my house.mtl", "C:\\Users\\me\\my house.mtl"),
    ]
  ) assert.deepEqual(house(obj), clean, obj);
  assert.deepEqual(house(OBJ, MTL.replace("../maps/", "-bm 1 -clamp on ..\\Maps\\")), clean);
  assert.deepEqual(house(OBJ.replace("my house", "b/c/d"), MTL, "a/b/c/d.mtl"), clean);
  assert.deepEqual(house(OBJ, MTL, "a/MY HOUSE.MTL"), clean);
});

Deno.test("a polygon with a notch keeps its notch and its facing", () => {
  const points = "v 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nv 2 0 0\n";
  for (const [face, area] of [["1 2 3 4 5 6", 3], ["1 6 5 4 3 2", -3]]) {
    const corners = cornersOf(load({ "l.obj": `${points}f ${face}` }));
    const areas = [0, 3, 6, 9].map((i) => {
      const [a, b, c] = corners.slice(i);
      return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    });
    assert.ok(areas.every((part) => part * area >= 0));
    assert.equal(areas.reduce((a, b) => a + b), area);
  }
});

Deno.test("an OBJ without faces is its lines or its points, with their colors", () => {
  assert.equal(load({ a: "v 0 0 0\nv 1 0 0\nv 2 0 0\nl 1 2 3" }).getMeshIndexCount(1), 4);
  const cloud = load({ a: "v 0 0 0 255 0 255\nv 1 2 3" });
  assert.equal(cloud.getMeshDrawMode(1), "points");
  assert.deepEqual([1, 2].map((i) => cloud.getMeshVertex(1, i).slice(8)), [[1, 0, 1], [1, 1, 1]]);
});

Deno.test("a bad OBJ names the file, the line and the cause", () => {
  const bad = (files, cause) => refuses(files, `cannot load 'a/h.obj' as OBJ: ${cause}`);
  bad({ "a/h.obj": OBJ }, "line 1: no file 'a/my house.mtl'");
  bad(
    { "a/h.obj": OBJ, "a/my house.mtl": MTL },
    "line 1: in 'a/my house.mtl', line 3: no file 'maps/old wall.png'",
  );
  bad({ "a/h.obj": "v 0,5 0 0" }, "line 1: '0,5' is not a number; write decimals with a point");
  bad({ "a/h.obj": "v 0 0" }, "line 1: expected 3 numbers, got 2");
  bad({ "a/h.obj": "v 0 0 0\nf 1 1 2" }, "line 2: there is no position '2'; the file has 1 so far");
  bad({ "a/h.obj": "v 0 0 0\nf 1 1" }, "line 2: a face needs 3 corners, and this has 2");
  refuses({ a: "" }, "'a' is empty");
  refuses({ "a.obj": "v\0 \0" }, "'a.obj' should be text, but has zero bytes in it");
  refuses({ a: "words" }, "'a' is not a model in a known format (glTF, GLB, OBJ, STL)");
});

const STL = `solid a facet
 facet normal 0 0 0
  outer loop
   vertex 1 1 2
   vertex 3.0E+00 1 2
   vertex 1 4 2
  endloop
 endfacet
endsolid a facet
`;

function binaryStl(count = 1) {
  const bytes = Buffer.alloc(134);
  bytes.write("solid, though binary");
  bytes.writeUInt32LE(count, 80);
  [0, 0, 2, 1, 1, 2, 3, 1, 2, 1, 4, 2].forEach((value, i) => bytes.writeFloatLE(value, 84 + 4 * i));
  return bytes;
}

Deno.test("both forms of STL give the same triangle, however they were saved", () => {
  const saved = Object.values(SAVED_AS).map((save) => save(STL));
  for (const file of [STL, STL.toUpperCase(), STL.replaceAll("\n  ", " "), binaryStl(), ...saved]) {
    const data = load({ a: file });
    assert.deepEqual(data.getMeshVertex(1, 2), [3, 1, 2, 0, 0, 1]);
    assert.deepEqual(getBoundingBox(data), [1, 3, 1, 4, 2, 2]);
  }
});

Deno.test("a truncated STL says so", () => {
  refuses(
    { "a.STL": binaryStl(2 ** 31) },
    "cannot load 'a.STL' as STL: the header promises 2147483648 triangles, but the file ends after 1",
  );
  refuses({ a: STL.slice(0, 63) }, "cannot load 'a' as STL: the file ends within a facet");
  refuses(
    { a: STL.split("endsolid")[0] },
    "cannot load 'a' as STL: the file ends before 'endsolid'",
  );
});

Deno.test("a damaged text model loads whole or is refused by name", () => {
  const change = fc.tuple(fc.constantFrom(OBJ, STL), fc.nat(170), fc.string({ maxLength: 3 }));
  fc.assert(
    fc.property(change, ([text, at, junk]) => {
      const damaged = text.slice(0, at) + junk + text.slice(at + 2);
      let data;
      try {
        data = load({ "a/h": damaged, "a/my house.mtl": "newmtl red brick" });
      } catch (error) {
        return error instanceof LovrError && error.message.includes("'a/h'");
      }
      return cornersOf(data).flat().every(Number.isFinite);
    }),
    { seed: 5, numRuns: 300 },
  );
});
