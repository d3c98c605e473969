/** A glTF's materials and images. */

import { decodeImage } from "../../decode_image.ts";
import type { Image } from "../../image.ts";
import { type ModelMaterial, TEXTURE_SLOTS, type TextureSlot } from "../contents.ts";
import type { Buffers } from "./buffers.ts";
import {
  type Document,
  entry,
  type GltfMaterial,
  listOf,
  nameOf,
  scalar,
  type TextureUse,
  vector,
} from "./document.ts";

/** The specular workflow's color stands in only where there is no other. */
function specularOf({ pbrMetallicRoughness, extensions }: GltfMaterial) {
  const isEmpty = Object.keys(pbrMetallicRoughness ?? {}).length === 0;
  return isEmpty ? extensions?.KHR_materials_pbrSpecularGlossiness : undefined;
}

function usesOf(material: GltfMaterial): Record<TextureSlot, TextureUse | undefined> {
  const { pbrMetallicRoughness: pbr, extensions } = material;
  return {
    texture: pbr?.baseColorTexture ?? specularOf(material)?.diffuseTexture,
    glowTexture: material.emissiveTexture,
    metalnessTexture: pbr?.metallicRoughnessTexture,
    roughnessTexture: pbr?.metallicRoughnessTexture,
    clearcoatTexture: extensions?.KHR_materials_clearcoat?.clearcoatTexture,
    occlusionTexture: material.occlusionTexture,
    normalTexture: material.normalTexture,
  };
}

/** All of a Material's textures share their coordinates, so the first one's settings count. */
function mainUse(material: GltfMaterial): TextureUse | undefined {
  return Object.values(usesOf(material)).find(Boolean);
}

export function uvSetOf(material: GltfMaterial): number {
  const use = mainUse(material);
  return use?.extensions?.KHR_texture_transform?.texCoord ?? use?.texCoord ?? 0;
}

export function readMaterials(document: Document): ModelMaterial[] {
  return listOf(document.materials, "'materials'").map((material, i) => {
    const { pbrMetallicRoughness: pbr = {}, extensions = {} } = material;
    const { KHR_materials_clearcoat: coat, KHR_materials_emissive_strength: glow } = extensions;
    const transform = mainUse(material)?.extensions?.KHR_texture_transform;
    const specular = specularOf(material), uses = usesOf(material);
    const one = (value: unknown, fallback: number) =>
      scalar(value, fallback, `a factor of material ${i}`);
    const several = (value: unknown, ...fallback: number[]) =>
      vector(value, fallback, `a factor of material ${i}`);

    const images: ModelMaterial["images"] = {};
    for (const slot of TEXTURE_SLOTS) images[slot] = uses[slot] && imageOf(document, uses[slot]);
    const surface = {
      color: several(pbr.baseColorFactor ?? specular?.diffuseFactor, 1, 1, 1, 1),
      glow: [...several(material.emissiveFactor, 0, 0, 0), one(glow?.emissiveStrength, 1)],
      uvShift: several(transform?.offset, 0, 0),
      uvScale: several(transform?.scale, 1, 1),
      metalness: specular ? 0 : one(pbr.metallicFactor, 1),
      roughness: specular ? 1 - one(specular.glossinessFactor, 1) : one(pbr.roughnessFactor, 1),
      clearcoat: one(coat?.clearcoatFactor, 0),
      clearcoatRoughness: one(coat?.clearcoatRoughnessFactor, 0),
      occlusionStrength: one(material.occlusionTexture?.strength, 1),
      normalScale: one(material.normalTexture?.scale, 1),
      alphaCutoff: one(material.alphaCutoff, material.alphaMode === "MASK" ? 0.5 : 0),
    };
    const uvRotation = one(transform?.rotation, 0);
    return { name: nameOf(material.name), surface, images, uvRotation };
  });
}

function imageOf({ textures, images }: Document, { index }: TextureUse): number | undefined {
  const { source, extensions } = entry(textures, index, "texture");
  const image = source ?? (extensions?.KHR_texture_basisu ?? extensions?.MSFT_texture_dds)?.source;
  if (image !== undefined) entry(images, image, "image");
  return image;
}

export function readImages(
  document: Document,
  buffers: Buffers,
  materials: ModelMaterial[],
): (Image | undefined)[] {
  const used = new Set(materials.flatMap(({ images }) => Object.values(images)));
  return listOf(document.images, "'images'").map(({ name, uri, bufferView }, i) => {
    try {
      const { path, bytes } = uri === undefined
        ? { path: "", bytes: buffers.bytesOf(bufferView) }
        : buffers.fetch(uri);
      return decodeImage(bytes, path || nameOf(name) || `image ${i}`);
    } catch (error) {
      // A file may offer a WebP beside each PNG, for those who can read it.
      if (used.has(i)) throw error;
      return undefined;
    }
  });
}
