import assert from "node:assert/strict";
import draco3d from "draco3d";
import * as fc from "fast-check";
import { MeshoptEncoder } from "meshoptimizer/encoder";
import { LovrError } from "../../../runtime/common/error.ts";
import { getBoundingBox } from "../../../runtime/data/model/bounds.ts";
import { getNodeChildren, getRootNode } from "../../../runtime/data/model/structure.ts";
import { getNodeScale } from "../../../runtime/data/model/transforms.ts";
import { EEL_FILE, generateEel } from "../../../tools/generate_eel.ts";
import { GltfWriter } from "../../../tools/gltf_writer.ts";
import { cornersOf, load, PNG, refuses } from "./model_support.ts";

const CORNERS = [[1, 1, 0], [3, 1, 0], [1, 2, 0]];
const FLOATS = { componentType: 5126, type: "VEC3", count: 3 };

const scene = (primitive, more = {}) => ({
  meshes: [{ primitives: [{ attributes: { POSITION: 0 }, ...primitive }] }],
  nodes: [{ mesh: 0 }],
  ...more,
});

function triangle(accessor = {}) {
  const writer = new GltfWriter();
  writer.accessor(Float32Array.from(CORNERS.flat()), "VEC3", accessor);
  return writer;
}

const bad = (glb, cause) => refuses({ a: glb }, `cannot load 'a' as GLB: ${cause}`);

Deno.test("data may be in the GLB, in the JSON, or in a file of any name", () => {
  const writer = triangle(), binary = writer.binary(), text = (uri) => writer.text(scene(), uri);
  for (
    const files of [
      { a: writer.glb(scene()) },
      { a: `\ufeff${text(`data:application/octet-stream;base64,${binary.toBase64()}`)}` },
      { "m/a": text("gr%C3%BCn%20%231.bin"), "m/grün #1.bin": binary },
      { "m/a": text("../木/100%.bin"), "木/100%.bin": binary },
      { "m/a": text("a%20b.bin"), "m/a%20b.bin": binary },
      { "m/a": text("é.bin"), "m/e\u0301.bin": binary },
    ]
  ) assert.deepEqual(cornersOf(load(files)), CORNERS);
  refuses({ "m/a": text("b.bin") }, "cannot load 'm/a' as glTF: no file 'm/b.bin'");
});

Deno.test("accessors may be interleaved, quantized or sparse", () => {
  const woven = new GltfWriter();
  const shorts = Int16Array.from(CORNERS.flatMap((corner) => [9, ...corner]));
  const bufferView = woven.view(shorts, { byteStride: 8 });
  woven.accessors.push({ ...FLOATS, componentType: 5122, bufferView, byteOffset: 2 });
  assert.deepEqual(cornersOf(load({ a: woven.glb(scene()) })), CORNERS);

  const fractions = new GltfWriter();
  fractions.accessor(Int8Array.of(127, 0, -128, 0, -127, 0, 0, 0, 0), "VEC3", { normalized: true });
  assert.deepEqual(getBoundingBox(load({ a: fractions.glb(scene()) })), [0, 1, -1, 0, -1, 0]);

  const writer = triangle();
  const indices = { bufferView: writer.view(Uint8Array.of(1)), componentType: 5121 };
  const sparse = {
    count: 1,
    indices,
    values: { bufferView: writer.view(Float32Array.of(7, 8, 9)) },
  };
  writer.accessors.splice(0, 1, { ...FLOATS, bufferView: 0, sparse }, { ...FLOATS, sparse });
  const corners = (POSITION) =>
    cornersOf(load({ a: writer.glb(scene({ attributes: { POSITION } })) }));
  assert.deepEqual(corners(0), CORNERS.with(1, [7, 8, 9]));
  assert.deepEqual(corners(1), [[0, 0, 0], [7, 8, 9], [0, 0, 0]]);
});

Deno.test("every primitive mode is read, and strips and fans become triangles", () => {
  const writer = new GltfWriter();
  writer.floats([0, 1, 2, 3].map((x) => [x, 0, 0]), "VEC3");
  const found = [0, 1, 2, 3, 4, 5, 6].map((mode) => {
    const data = load({ a: writer.glb(scene({ mode })) });
    return `${data.getMeshDrawMode(1)}:${data.getTriangles()[1].join("")}`;
  });
  assert.equal(
    found.join(" "),
    "points: lines: lineloop: linestrip: triangles:123 strip:123324 fan:123134",
  );
});

Deno.test("the default scene is the model, under a root of its own if it needs one", () => {
  const nodes = [{ mesh: 0 }, { mesh: 0, translation: [10, 0, 0] }, {}];
  const scenes = [{ nodes: [0] }, { nodes: [1, 2] }];
  const data = load({ a: triangle().glb(scene({}, { nodes, scenes, scene: 1 })) });
  assert.deepEqual([getRootNode(data), getNodeChildren(data, 4)], [4, [2, 3]]);
  assert.deepEqual(getBoundingBox(data), [11, 13, 1, 2, 0, 0]);
  const empty = load({ a: '{ "asset": { "version": "2.0" } }' });
  assert.deepEqual([getBoundingBox(empty), cornersOf(empty)], [[0, 0, 0, 0, 0, 0], []]);
});

Deno.test("a node's matrix may mirror, and a chain of nodes may be long", () => {
  const matrix = [0, 2, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1];
  const data = load({ a: triangle().glb(scene({}, { nodes: [{ mesh: 0, matrix }] })) });
  assert.deepEqual(getNodeScale(data, 1), [-2, 1, 1]);
  assert.deepEqual(cornersOf(data)[1].map(Math.round), [1, 6, 5]);
  const chain = Array.from(
    { length: 20000 },
    (_, i) => ({ children: [i + 1], translation: [0, 0, 1] }),
  );
  const long = load({ a: triangle().glb(scene({}, { nodes: [...chain, { mesh: 0 }] })) });
  assert.deepEqual(cornersOf(long)[0], [1, 1, 20000]);
});

Deno.test("materials bring their factors, transform and images, and a spare image may fail", () => {
  const writer = triangle();
  const extensions = { KHR_texture_transform: { offset: [0.5, 0], scale: [2, 4] } };
  const document = (source) =>
    scene({ material: 0 }, {
      images: [{ bufferView: writer.view(PNG) }, { uri: "b.webp" }],
      textures: [{ source }],
      materials: [{
        alphaMode: "MASK",
        pbrMetallicRoughness: { baseColorTexture: { index: 0, extensions }, metallicFactor: 0 },
      }],
    });
  const data = load({ a: writer.glb(document(0)) });
  const { uvShift, uvScale, alphaCutoff, metalness, texture } = data.getMaterial(1);
  assert.deepEqual([uvShift, uvScale, alphaCutoff, metalness], [[0.5, 0], [2, 4], 0.5, 0]);
  assert.deepEqual([texture.width, data.getImage(2)], [2, undefined]);
  bad(writer.glb(document(1)), "no file 'b.webp'");
});

const WORKER = { sanitizeOps: false, sanitizeResources: false };

Deno.test("meshopt data is expanded", WORKER, async () => {
  await MeshoptEncoder.ready;
  const glb = (damage) => {
    const writer = new GltfWriter();
    const add = (numbers, byteStride, mode) => {
      const packed = MeshoptEncoder.encodeGltfBuffer(
        new Uint8Array(numbers.buffer),
        3,
        byteStride,
        mode,
      );
      const EXT_meshopt_compression = {
        ...writer.span(damage(packed)),
        count: 3,
        byteStride,
        mode,
      };
      const view = {
        buffer: 1,
        byteLength: 3 * byteStride,
        extensions: { EXT_meshopt_compression },
      };
      return writer.bufferViews.push(view) - 1;
    };
    writer.accessors.push(
      { ...FLOATS, bufferView: add(Float32Array.from(CORNERS.flat()), 12, "ATTRIBUTES") },
      {
        componentType: 5123,
        type: "SCALAR",
        count: 3,
        bufferView: add(Uint16Array.of(2, 1, 0), 2, "INDICES"),
      },
    );
    const buffers = [{ byteLength: writer.binary().length }, { byteLength: 44 }];
    return writer.glb(
      scene({ indices: 1 }, { buffers, extensionsRequired: ["EXT_meshopt_compression"] }),
    );
  };
  assert.deepEqual(cornersOf(load({ a: glb((bytes) => bytes) })), CORNERS.toReversed());
  bad(glb((bytes) => bytes.subarray(0, 9)), "its meshopt data is damaged");
});

Deno.test("Draco data is expanded", WORKER, async () => {
  const draco = await draco3d.createEncoderModule();
  const mesh = new draco.Mesh(),
    builder = new draco.MeshBuilder(),
    out = new draco.DracoInt8Array();
  builder.AddFacesToMesh(mesh, 1, Uint32Array.of(0, 1, 2));
  const id = builder.AddFloatAttribute(
    mesh,
    draco.POSITION,
    3,
    3,
    Float32Array.from(CORNERS.flat()),
  );
  const length = new draco.Encoder().EncodeMeshToDracoBuffer(mesh, out);
  const packed = Int8Array.from({ length }, (_, i) => out.GetValue(i));
  const glb = (bytes) => {
    const writer = new GltfWriter();
    writer.accessors.push(FLOATS, { componentType: 5123, type: "SCALAR", count: 3 });
    const KHR_draco_mesh_compression = {
      bufferView: writer.view(bytes),
      attributes: { POSITION: id },
    };
    return writer.glb(scene({ indices: 1, extensions: { KHR_draco_mesh_compression } }));
  };
  assert.deepEqual(cornersOf(load({ a: glb(packed) })).sort(), CORNERS.toSorted());
  bad(glb(packed.subarray(0, 20)), "its Draco data is damaged");
});

Deno.test("what is wrong with a glTF is named", () => {
  const glb = (primitive, more) => triangle().glb(scene(primitive, more)), whole = glb();
  bad(whole.subarray(0, 99), `the file ends after 99 of its ${whole.length} bytes`);
  bad(
    glb({}, { extensionsRequired: ["EXT_texture_webp"] }),
    "it requires EXT_texture_webp, which is not supported",
  );
  bad(glb({}, { asset: { version: "1.0" } }), "it is version 1.0, and only glTF 2 can be read");
  bad(glb({ material: 2 }), "it refers to material 2, but has 0");
  bad(
    glb({}, { nodes: [{ children: [1] }, { children: [0] }] }),
    "a node is among its own descendants",
  );
  bad(
    triangle({ count: 4 }).glb(scene()),
    "accessor 0 ends at byte 48, but buffer view 0 has only 36",
  );
  bad(
    triangle({ count: 2 ** 30, bufferView: undefined }).glb(scene()),
    "its expanded data would take 12288 MiB, and the limit is 2048 MiB",
  );
  const writer = triangle(), indices = writer.accessor(Uint8Array.of(0, 1, 3), "SCALAR");
  bad(writer.glb(scene({ indices })), "mesh 0 uses vertex 3, but has 3");
});

Deno.test("a glTF with any one value changed loads or is refused in plain words", () => {
  const eel = load({ a: generateEel() }), { metadata, blobs } = eel.contents;
  const values = [...metadata.matchAll(/(?<=[:[,])(-?[\d.]+(e-?\d+)?|"\w+")(?=[,}\]])/g)];
  const junk = fc.constantFrom("-1", "0", "1.5", "7", "1e9", "null", '"x"', "[]", "{}");
  fc.assert(
    fc.property(fc.constantFrom(...values), junk, ({ index, 0: old }, value) => {
      const text = (metadata.slice(0, index) + value + metadata.slice(index + old.length))
        .replace('"buffers":[{', '$&"uri":"b",');
      let data;
      try {
        data = load({ a: text, b: blobs[0].bytes });
      } catch (error) {
        assert.ok(error instanceof LovrError);
        return assert.doesNotMatch(error.message, /Cannot |is not a function|iterable|typed array/);
      }
      assert.ok(getBoundingBox(data).every(Number.isFinite));
    }),
    { seed: 5, numRuns: 300 },
  );
});

Deno.test("the example's model is what its script generates", () => {
  assert.ok(
    Deno.readFileSync(EEL_FILE).toHex() === generateEel().toHex(),
    "run deno task generate",
  );
});
