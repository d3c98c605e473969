import type {
  AnimationProperty,
  AttributeType,
  ModelDrawMode,
  SmoothMode,
} from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { Mat4 } from "../../math/vectors.ts";
import type { Blob } from "../blob.ts";
import type { Image } from "../image.ts";
import { readElement } from "./accessors.ts";
import { keysOf, valueAt } from "./animation.ts";
import {
  ATTRIBUTES,
  type Channel,
  type ModelContents,
  type ModelMesh,
  type Surface,
  TEXTURE_SLOTS,
  type TextureSlot,
} from "./contents.ts";
import { checkedIndex, find, fromOne, itemAt, type Key } from "./lookup.ts";
import { type NodeTransform, restTransform } from "./pose.ts";
import { trianglesOf } from "./triangles.ts";

export class ModelData extends LovrObject {
  readonly type = "ModelData";

  constructor(readonly contents: ModelContents) {
    super();
  }

  override get byteSize(): number {
    const { blobs, images } = this.contents;
    return [...blobs, ...images].reduce((size, part) => size + (part?.byteSize ?? 0), 0);
  }

  transformOf(node: Key): NodeTransform {
    return restTransform(find(this.contents.nodes, node, "node"));
  }

  getTriangles(): [Float32Array, Uint32Array] {
    return trianglesOf(this.contents);
  }

  getBlobCount(): number {
    return this.contents.blobs.length;
  }

  getBlob(index: number): Blob {
    return itemAt(this.contents.blobs, index, "Blob");
  }

  getImageCount(): number {
    return this.contents.images.length;
  }

  getImage(index: number): Image | undefined {
    return itemAt(this.contents.images, index, "image");
  }

  getNodeMeshes(node: Key): number[] {
    return find(this.contents.nodes, node, "node").meshes.map((mesh) => mesh + 1);
  }

  getNodeSkin(node: Key): number | undefined {
    return fromOne(find(this.contents.nodes, node, "node").skin);
  }

  getMeshDrawMode(mesh: number): ModelDrawMode {
    return this.#mesh(mesh).mode;
  }

  getMeshMaterial(mesh: number): number | undefined {
    return fromOne(this.#mesh(mesh).material);
  }

  getMeshVertexCount(mesh: number): number {
    return this.#mesh(mesh).attributes.position.count;
  }

  getMeshIndexCount(mesh: number): number {
    return this.#mesh(mesh).indices?.count ?? 0;
  }

  getMeshVertexFormat(mesh: number): (string | number)[][] {
    const { attributes } = this.#mesh(mesh);
    return ATTRIBUTES.filter((name) => attributes[name]).map((name) => {
      const { type, components, blob, offset, stride } = attributes[name]!;
      return [name, type, components, blob + 1, offset, stride];
    });
  }

  getMeshIndexFormat(mesh: number): [AttributeType, number, number, number] | undefined {
    const { indices } = this.#mesh(mesh);
    return indices && [indices.type, indices.blob + 1, indices.offset, indices.stride];
  }

  getMeshVertex(mesh: number, vertex: number): number[] {
    const { attributes } = this.#mesh(mesh);
    const index = checkedIndex(attributes.position.count, vertex, "vertex", "mesh");
    return ATTRIBUTES.flatMap((name) =>
      attributes[name] ? readElement(this.contents, attributes[name], index) : []
    );
  }

  getMeshIndex(mesh: number, index: number): number {
    const { indices } = this.#mesh(mesh);
    const at = checkedIndex(indices?.count ?? 0, index, "index", "mesh");
    return readElement(this.contents, indices!, at)[0] + 1;
  }

  getMaterial(material: Key): Surface & Partial<Record<TextureSlot, Image>> {
    const { surface, images } = find(this.contents.materials, material, "material");
    const slots = TEXTURE_SLOTS.filter((slot) => images[slot] !== undefined);
    const pictures = slots.map((slot) => [slot, this.contents.images[images[slot]!]]);
    return { ...structuredClone(surface), ...Object.fromEntries(pictures) };
  }

  getAnimationChannelCount(animation: Key): number {
    return find(this.contents.animations, animation, "animation").channels.length;
  }

  getAnimationNode(animation: Key, channel: number): number {
    return this.#channel(animation, channel).node + 1;
  }

  getAnimationProperty(animation: Key, channel: number): AnimationProperty {
    return this.#channel(animation, channel).property;
  }

  getAnimationSmoothMode(animation: Key, channel: number): SmoothMode {
    return this.#channel(animation, channel).smoothing;
  }

  getAnimationKeyframeCount(animation: Key, channel: number): number {
    return this.#channel(animation, channel).times.count;
  }

  getAnimationKeyframe(animation: Key, index: number, keyframe: number): [number, ...number[]] {
    const channel = this.#channel(animation, index);
    const { times, values } = keysOf(this.contents, channel);
    const key = checkedIndex(times.length, keyframe, "keyframe", "channel");
    const start = valueAt(channel, key);
    return [times[key], ...values.subarray(start, start + channel.width)];
  }

  getSkinCount(): number {
    return this.contents.skins.length;
  }

  getSkinJoints(skin: number): number[] {
    return itemAt(this.contents.skins, skin, "skin").joints.map((node) => node + 1);
  }

  getSkinInverseBindMatrix(skin: number, joint: number): number[] {
    const { joints, inverseBinds } = itemAt(this.contents.skins, skin, "skin");
    const index = checkedIndex(joints.length, joint, "joint", "skin");
    return inverseBinds ? readElement(this.contents, inverseBinds, index) : new Mat4().elements;
  }

  #mesh(index: number): ModelMesh {
    return itemAt(this.contents.meshes, index, "mesh");
  }

  #channel(animation: Key, index: number): Channel {
    const { channels } = find(this.contents.animations, animation, "animation");
    return itemAt(channels, index, "channel", "animation");
  }
}
