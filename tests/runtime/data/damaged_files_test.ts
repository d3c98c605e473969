/**
 * Loads damaged copies of a small file of each format, and uses what loads. `EFFORT`, `SEED` and
 * `ONLY` work as in the test of wrong arguments.
 */

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { deflateSync, zstdCompressSync } from "node:zlib";
import { encode } from "fast-png";
import { zipSync } from "fflate";
import jpeg from "jpeg-js";
import { damage } from "../../support/damage.ts";
import { dds, ktx, ktx2, wav, words } from "../../support/file_writers.ts";
import { folderOf, runProject } from "../../support/project.ts";
import { EFFORT, ONLY, Random, SEED } from "../../support/random.ts";
import { isFault, runGroups } from "../../support/random_calls/run.ts";
import { FONT, PNG, riggedTriangle, WAV } from "../../support/samples.ts";

const counting = (size) => new Uint8Array(size).map((_, i) => i * 7);
const latin = (text) => Buffer.from(text, "latin1");
const on = (type, ...calls) => calls.map((call) => `method(the("${type}"), ${call})`);
const submit = `lovr.graphics.submit(the("Pass"))`;

const image = (path) => [
  `lovr.data.newImage(${path})`,
  ...on("Image", `"getPixel", 0, 0`),
  `lovr.graphics.newTexture(the("Image"))`,
];
const model = (path) => [
  `lovr.data.newModelData(${path})`,
  ...on("ModelData", `"getTriangles"`, `"getBoundingSphere"`),
  `lovr.graphics.newModel(the("ModelData"))`,
  ...on("Model", `"animate", 1, 0.5`),
  ...on("Pass", `"draw", the("Model")`),
  submit,
];
const sound = (path) => [
  `lovr.data.newSound(${path})`,
  ...on("Sound", `"getFrames"`),
  `method(lovr.audio.newSource(the("Sound")), "play")`,
];
const font = (path) => [
  `lovr.graphics.newFont(${path})`,
  ...on("Pass", `"setFont", the("Font")`, `"text", "AA é"`),
  submit,
];
const shader = (path) => [
  `lovr.graphics.newShader("unlit", ${path})`,
  ...on("Pass", `"setShader", the("Shader")`, `"cube"`),
  submit,
];
const json = (path) => [`library("json").decode(first(lovr.filesystem.read(${path})))`];
const archive = (path) => [
  `lovr.filesystem.mount(${path}, "zip")`,
  `lovr.filesystem.getDirectoryItems("zip/b")`,
  ...["zip/a.txt", "zip/b/c.txt"].map((name) => `lovr.filesystem.read("${name}")`),
  `lovr.filesystem.unmount(${path})`,
];

const OBJ = "mtllib a.mtl\nv 0 0 0\nv 1 0 0 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 1\nvn 0 0 1\no one\n" +
  "usemtl a\nf 1/1/1 2/1/1 3/1/1 -1/1/1\ng two\nf 1 2 3\nl 1 2\n";
const MTL = "newmtl a\nKd 1 0.5 0\nd 0.5\nKe 1 1 1\nNs 10\nmap_Kd -s 2 2 1 a.png\n";

const BMFONT = 'info face="a" size=8\ncommon lineHeight=10 base=7\npage id=0 file="a.png"\n' +
  "char id=65 x=1 y=1 width=2 height=2 xoffset=-1 yoffset=4 xadvance=5 page=0\n" +
  "kerning first=65 second=65 amount=-3\n";
const block = (kind, bytes) => String.fromCharCode(kind, bytes.length, 0, 0, 0) + bytes;

const GLSL = `#define TWICE(x) ((x) * 2.)
#include "a.glsl"
#if defined(TWICE) && (1 << 2) > 3
layout(constant_id = 0) const bool flag_on = true;
#else
#error no
#endif
struct Light { vec3 at; float power[2]; };
Constants { vec4 tint; mat3 turn; };
uniform Light lights[2];
uniform sampler2D map;
layout(std430) readonly buffer Values { float values[]; };
vec4 lovrmain() {
  vec4 sum = flag_on ? tint : getPixel(ColorTexture, UV);
  for (int i = 0; i < 2; i++) sum.xyz += turn * lights[i].at * TWICE(lights[i].power[1]);
  switch (int(sum.x)) { case 1: discard; default: sum += texture(map, UV) * included(); }
  return sum;
}
`;

const NEIGHBOURS = {
  "a.png": PNG,
  "a.mtl": MTL,
  "a.glsl": "float included() { return 1.; }",
  "a.bin": riggedTriangle().writer.binary(),
  "a.glb": riggedTriangle().glb,
  "a.wav": WAV,
};

async function spirv() {
  const main = `io.write((lovr.graphics.compileShader('fragment', 'a.frag'):getString()
    :gsub('.', function(c) return ('%02x'):format(c:byte()) end)))`;
  const { stdout } = await runProject({ ...NEIGHBOURS, "a.frag": GLSL, "main.lua": main });
  return Buffer.from(stdout, "hex");
}

function encoded(command, ...args) {
  const cwd = folderOf({ "in.wav": wav({}, counting(6000)) });
  execFileSync(command, args, { cwd });
  return Deno.readFileSync(join(cwd, "out"));
}

const { writer, document, glb } = riggedTriangle();
const chain = (...sizes) => sizes.map((size) => [counting(size), counting(size)]);
const png = (options, size) => encode({ width: 5, height: 3, data: counting(size), ...options });

/** Each format's name, what to do with a file of it, and its samples. */
const FORMATS = [
  [
    "zip",
    archive,
    ...[0, 6].map((level) =>
      zipSync({ "a.txt": counting(40), "b/c.txt": new Uint8Array(200) }, { level })
    ),
  ],
  [
    "png",
    image,
    PNG,
    png({ channels: 1, depth: 2, palette: Array(4).fill([1, 2, 3, 4]) }, 6),
    png({
      channels: 2,
      depth: 16,
      data: new Uint16Array(30),
    }),
  ],
  ["jpg", image, jpeg.encode({ width: 9, height: 9, data: counting(324) }).data],
  [
    "dds",
    image,
    dds({ code: "DXT1", levels: 4 }, counting(56)),
    dds({ dx10: [28, 3, 4, 1, 0], side: 2, levels: 2 }, counting(120)),
    dds({ side: 2, pixel: [0x40, 0, 16, 0xf800, 0x7e0, 0x1f, 0] }, counting(8)),
  ],
  ["ktx", image, ktx({ format: 0x8058, width: 2, elements: 2 }, [counting(32)], [counting(8)])],
  [
    "ktx2",
    image,
    ktx2({ vkFormat: 145, layerCount: 2 }, chain(64, 16)),
    ktx2({ vkFormat: 9, layerCount: 2, supercompressionScheme: 2 }, chain(64), zstdCompressSync),
    ktx2({ vkFormat: 9, layerCount: 2, supercompressionScheme: 3 }, chain(64), deflateSync),
  ],
  [
    "astc",
    image,
    Buffer.concat([words(0x5ca1ab13), Buffer.of(4, 4, 1, 8, 0, 0, 4, 0, 0, 1, 0, 0), counting(32)]),
  ],
  [
    "hdr",
    image,
    latin(
      "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n" +
        ("\x02\x02\0\x08" + "\x88\x40\x08abcdefgh\x88\x10\x88\x80").repeat(2),
    ),
  ],
  ["obj", model, OBJ],
  ["mtl", (path) => model(path.replace(".mtl", ".mtl.obj")), MTL],
  [
    "stl",
    model,
    "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\n" +
    "endloop\nendfacet\nendsolid a\n",
    Buffer.concat([Buffer.alloc(80), words(2), counting(100)]),
  ],
  ["gltf", model, writer.text(document, "a.bin")],
  ["glb", model, glb],
  [
    "wav",
    sound,
    WAV,
    wav({ channels: 2, bits: 24 }, counting(60)),
    wav({
      bits: 32,
      encoding: 3,
      guid: 0x100000,
    }, counting(64)),
  ],
  ["ogg", sound, encoded("oggenc", "-Q", "-o", "out", "in.wav")],
  ["mp3", sound, encoded("lame", "--quiet", "in.wav", "out")],
  ["ttf", font, FONT],
  [
    "fnt",
    font,
    BMFONT,
    `<font>${BMFONT.replace(/=([\d-]+)/g, '="$1"').replace(/.+/g, "<$&/>")}</font>`,
    latin(
      "BMF\x03" + block(1, "\x08\0") + block(2, "\x0a\0\x07\0\x04\0\x04\0\x01\0\0") +
        block(3, "a.png\0") +
        block(4, "A\0\0\0\x01\0\x01\0\x01\0\x02\0\xff\xff\x04\0\x05\0\0\x0f") +
        block(5, "A\0\0\0A\0\0\0\xfd\xff"),
    ),
  ],
  ["frag", shader, GLSL],
  ["spv", shader, await spirv()],
  ["json", json, `{"a": [1, -2.5e3, true, null, {"b": "\\u00e9\\n"}], "c": {}}`],
];

Deno.test("a damaged file of any format loads, or is refused in our own words", async () => {
  const files = { ...NEIGHBOURS }, cases = [];
  for (const [format, use, ...samples] of FORMATS.filter(([format]) => ONLY.test(format))) {
    const random = new Random(SEED + format);
    for (let i = 0; i < samples.length + 40 * EFFORT; i++) {
      const name = `${i}.${format}`, intact = i < samples.length;
      files[name] = intact ? samples[i] : damage(random.pick(samples), random);
      if (format === "mtl") files[`${name}.obj`] = OBJ.replace("a.mtl", name);
      cases.push({ name, intact, lines: ["forget()", ...use(`"${name}"`)] });
    }
  }
  const results = await runGroups("typescript", cases.map(({ lines }) => lines), files);
  const faults = cases.flatMap(({ name, intact, lines }, i) => {
    const at = intact && results[i][1] ? 1 : results[i].findIndex(isFault);
    if (at < 0) return [];
    const kept = join(Deno.makeTempDirSync({ prefix: "lovr-damaged-" }), name);
    Deno.writeFileSync(kept, Buffer.from(files[name]));
    return [`file ${kept}\n  ${lines[at]}\n  => ${results[i][at]}`];
  });
  assert.ok(faults.length === 0, faults.join("\n"));
});
