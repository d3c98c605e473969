/** Small valid files, each with as many of its format's features as fit. */

import { encode } from "fast-png";
import { defaultFontFile } from "../../runtime/platform/packages.ts";
import { GltfWriter } from "../../tools/gltf_writer.ts";
import { wav } from "./file_writers.ts";

export const PNG = encode({ width: 4, height: 4, data: new Uint8Array(64).map((_, i) => i * 4) });

export const FONT = defaultFontFile().read();

export const WAV = wav({}, new Uint8Array(256).map((_, i) => i));

/** A skinned, morphing, animated and textured triangle. Whatever has a name is called "a". */
export function riggedTriangle() {
  const writer = new GltfWriter();
  const corners = () => writer.floats([[0, 0, 0], [1, 0, 0], [0, 1, 0]], "VEC3");
  const times = writer.floats([0, 1], "SCALAR");
  const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const primitive = {
    attributes: {
      POSITION: corners(),
      NORMAL: corners(),
      TEXCOORD_0: writer.floats([[0, 0], [1, 0], [0, 1]], "VEC2"),
      JOINTS_0: writer.accessor(new Uint8Array(12), "VEC4"),
      WEIGHTS_0: writer.floats(Array(3).fill([1, 0, 0, 0]), "VEC4"),
    },
    indices: writer.accessor(Uint16Array.of(0, 1, 2), "SCALAR"),
    targets: [{ POSITION: corners() }],
    material: 0,
  };
  const document = {
    scenes: [{ nodes: [0] }],
    nodes: [{ name: "a", mesh: 0, skin: 0, children: [1] }, { translation: [0, 1, 0] }],
    meshes: [{ primitives: [primitive], weights: [0.5], extras: { targetNames: ["a"] } }],
    skins: [{ joints: [1], inverseBindMatrices: writer.floats([identity], "MAT4") }],
    materials: [{ name: "a", pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ source: 0 }],
    images: [{ bufferView: writer.view(PNG), mimeType: "image/png" }],
    animations: [{
      name: "a",
      samplers: [
        { input: times, output: writer.floats([[0, 0, 0, 1], [0, 1, 0, 0]], "VEC4") },
        { input: times, output: writer.floats([0, 1], "SCALAR"), interpolation: "STEP" },
      ],
      channels: [
        { sampler: 0, target: { node: 1, path: "rotation" } },
        { sampler: 1, target: { node: 0, path: "weights" } },
      ],
    }],
  };
  return { writer, document, glb: writer.glb(document) };
}
