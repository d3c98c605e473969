/** glTF 2.0, as JSON or in its binary container. */

import { tagAt, viewOf } from "../../../common/bytes.ts";
import { check, LovrError, messageOf } from "../../../common/error.ts";
import type { ModelContents } from "../contents.ts";
import { decodeText } from "../text.ts";
import { Buffers, type Origin } from "./buffers.ts";
import { type Document, listOf, scalar } from "./document.ts";
import { readImages, readMaterials } from "./materials.ts";
import { readMeshes } from "./meshes.ts";
import { chooseRoot, readAnimations, readNodes, readSkins } from "./scene.ts";

const EXTENSIONS = [
  "EXT_meshopt_compression",
  "KHR_draco_mesh_compression",
  "KHR_lights_punctual",
  "KHR_materials_clearcoat",
  "KHR_materials_emissive_strength",
  "KHR_materials_pbrSpecularGlossiness",
  "KHR_materials_unlit",
  "KHR_mesh_quantization",
  "KHR_meshopt_compression",
  "KHR_texture_basisu",
  "KHR_texture_transform",
  "MSFT_texture_dds",
];

export function readGlb(bytes: Uint8Array, origin: Origin): ModelContents {
  check(bytes.length >= 20, "the file ends within its header");
  const view = viewOf(bytes), version = view.getUint32(4, true), size = view.getUint32(8, true);
  check(version === 2, `it is version ${version}, and only glTF 2 can be read`);
  check(size <= bytes.length, `the file ends after ${bytes.length} of its ${size} bytes`);
  const chunks = new Map<string, Uint8Array>();
  for (let at = 12; at + 8 <= size;) {
    const end = at + 8 + view.getUint32(at, true), kind = tagAt(bytes, at + 4, 4);
    check(end <= bytes.length, `a chunk ends at byte ${end}, past the file's ${bytes.length}`);
    if (!chunks.has(kind)) chunks.set(kind, bytes.subarray(at + 8, end));
    at = end;
  }
  const json = chunks.get("JSON");
  check(json, "it has no JSON chunk");
  return readGltf(decodeText(json), origin, chunks.get("BIN\0"));
}

export function readGltf(metadata: string, origin: Origin, chunk?: Uint8Array): ModelContents {
  const document = parse(metadata), buffers = new Buffers(document, origin, chunk);
  const materials = readMaterials(document);
  const { meshes, blendShapes, groups } = readMeshes(document, buffers);
  const nodes = readNodes(document, groups);
  for (const { mesh, weights } of document.nodes ?? []) {
    if (mesh === undefined || !weights) continue;
    const { firstShape, shapeCount } = groups[mesh];
    blendShapes.slice(firstShape, firstShape + shapeCount).forEach((shape, i) =>
      shape.weight = scalar(weights[i], shape.weight, "a node's weight")
    );
  }
  return {
    name: origin.name,
    metadata,
    blobs: buffers.blobs,
    materials,
    meshes,
    blendShapes,
    nodes,
    skins: readSkins(document, buffers, nodes, meshes),
    animations: readAnimations(document, buffers, groups),
    root: chooseRoot(document, nodes),
    images: readImages(document, buffers, materials),
  };
}

function parse(text: string): Document {
  let document: Document;
  try {
    // Some exporters pad the chunk with zeros.
    document = JSON.parse(text.split("\0", 1)[0]);
  } catch (error) {
    throw new LovrError(`its JSON is damaged: ${messageOf(error)}`);
  }
  const version = document?.asset?.version;
  check(version !== undefined, "its JSON has no 'asset' with a 'version'");
  check(parseInt(String(version)) === 2, `it is version ${version}, and only glTF 2 can be read`);
  const lacking = listOf(document.extensionsRequired, "'extensionsRequired'")
    .filter((name) => !EXTENSIONS.includes(name));
  check(
    lacking.length === 0,
    `it requires ${lacking.join(" and ")}, which ${
      lacking.length > 1 ? "are" : "is"
    } not supported`,
  );
  return document;
}
