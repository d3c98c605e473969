import type { OriginType } from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { animate, moveToward, turnToward } from "../../data/model/animation.ts";
import type { ModelContents } from "../../data/model/contents.ts";
import { plainMode } from "../../data/model/elements.ts";
import { checkedIndex, find, indexOf, type Key } from "../../data/model/lookup.ts";
import type { ModelData } from "../../data/model/model_data.ts";
import { decompose, type NodeTransform, Pose } from "../../data/model/pose.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, type Quat, type Vec3 } from "../../math/vectors.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import type { Material } from "../material.ts";
import { newBufferMesh } from "../mesh/create.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Recording } from "../pass/recording.ts";
import type { Texture } from "../texture/texture.ts";
import type { ModelAssets } from "./assets.ts";
import { PosedVertices } from "./posed_vertices.ts";

const placed = new Mat4();

export class Model extends LovrObject {
  readonly type = "Model";
  readonly contents: ModelContents;
  readonly #pose: Pose;
  /** Missing if no vertex moves, and then draws read the shared ones. */
  readonly #posed: PosedVertices | undefined;
  readonly #meshes = new Map<number, Mesh>();

  constructor(
    readonly context: Context,
    private readonly data: ModelData,
    private readonly assets: ModelAssets,
    private readonly isClone = false,
  ) {
    super();
    const { rest, rig } = assets.retain();
    this.contents = data.contents;
    this.#pose = new Pose(data.contents);
    this.#posed = rest && rig && new PosedVertices(context, rig, rest);
  }

  override get byteSize(): number {
    const own = this.#posed?.byteSize ?? 0;
    return own + (this.isClone ? 0 : this.assets.byteSize + this.data.byteSize);
  }

  protected override destroy(): void {
    this.#posed?.destroy();
    for (const object of [...this.#meshes.values(), this.assets]) object.drop();
  }

  record(recording: Recording, transform: Mat4, instances: number): void {
    const { plan: { draws, parts }, indices, materials, rest } = this.assets;
    if (!rest) return;
    const { buffer, geometries } = this.#posed?.claim(this.#pose, recording) ?? rest;
    const { globals } = this.#pose;
    recording.read(buffer);
    if (indices) recording.read(indices);
    for (const { node, part } of draws) {
      const { mesh: { material }, block: { skin } } = parts[part];
      // A skin's joints have already put its vertices in the model's space.
      if (skin === undefined) mat4.multiply(placed, transform, globals[node]);
      recording.draw(
        geometries[part],
        skin === undefined ? placed : transform,
        instances,
        material === undefined ? undefined : materials[material],
      );
    }
  }

  clone(): Model {
    return new Model(this.context, this.data, this.assets, true);
  }

  getData(): ModelData {
    return this.data;
  }

  getTriangles(): [Float32Array, Uint32Array] {
    return this.data.getTriangles();
  }

  transformOf(node: Key, origin?: OriginType): NodeTransform {
    const index = indexOf(this.contents.nodes, node, "node");
    return origin === "parent" ? this.#pose.locals[index] : decompose(this.#pose.globals[index]);
  }

  setNodePosition(node: Key, position: Vec3, blend: number): void {
    moveToward(this.#edit(node).position, position, blend);
  }

  setNodeScale(node: Key, scale: Vec3, blend: number): void {
    moveToward(this.#edit(node).scale, scale, blend);
  }

  setNodeOrientation(node: Key, rotation: Quat, blend: number): void {
    turnToward(this.#edit(node).rotation, rotation, blend);
  }

  setNodePose(node: Key, position: Vec3, rotation: Quat, blend: number): void {
    this.setNodePosition(node, position, blend);
    this.setNodeOrientation(node, rotation, blend);
  }

  setNodeTransform(node: Key, position: Vec3, scale: Vec3, rotation: Quat, blend: number): void {
    this.setNodePose(node, position, rotation, blend);
    this.setNodeScale(node, scale, blend);
  }

  setNodeMatrix(node: Key, transform: Mat4, blend: number): void {
    const { position, scale, rotation } = decompose(transform);
    this.setNodeTransform(node, position, scale, rotation, blend);
  }

  resetNodeTransforms(): void {
    this.#pose.resetNodes();
  }

  #edit(node: Key): NodeTransform {
    this.#pose.moved();
    return this.#pose.locals[indexOf(this.contents.nodes, node, "node")];
  }

  hasJoints(): boolean {
    return this.contents.skins.length > 0;
  }

  animate(key: Key, time: number, blend: number): void {
    const animation = find(this.contents.animations, key, "animation");
    if (blend > 0) animate(this.contents, this.#pose, animation, time, Math.min(blend, 1));
  }

  getBlendShapeWeight(shape: Key): number {
    return this.#pose.weights[indexOf(this.contents.blendShapes, shape, "blend shape")];
  }

  setBlendShapeWeight(shape: Key, weight: number): void {
    this.#pose.weights[indexOf(this.contents.blendShapes, shape, "blend shape")] = weight;
    this.#pose.moved();
  }

  resetBlendShapes(): void {
    this.#pose.resetWeights();
  }

  getVertexBuffer(): Buffer | undefined {
    return this.assets.rest?.buffer;
  }

  getIndexBuffer(): Buffer | undefined {
    return this.assets.indices;
  }

  getMesh(index: number): Mesh {
    const { plan, rest, indices, materials, boxes } = this.assets;
    const part = plan.partOfMesh[checkedIndex(rest ? plan.partOfMesh.length : 0, index, "mesh")];
    if (this.#meshes.has(part)) return this.#meshes.get(part)!;
    const { buffer, geometries } = this.#posed?.first ?? rest!;
    const { mesh: source, block } = plan.parts[part], geometry = geometries[part];
    const mesh = newBufferMesh(this, buffer).retain();
    mesh.isPartOfModel = true;
    this.#meshes.set(part, mesh);
    if (geometry.indices) mesh.setIndexBuffer(indices);
    mesh.setDrawMode(plainMode(source));
    mesh.setDrawRange(geometry.start + 1, geometry.count, geometry.baseVertex);
    mesh.setMaterial(materials[source.material ?? -1]);
    if (!block.deforms) mesh.setBoundingBox(...boxes.get(block)!);
    return mesh;
  }

  getTextureCount(): number {
    return this.contents.images.length;
  }

  getTexture(index: number): Texture | undefined {
    return this.assets.textures[checkedIndex(this.contents.images.length, index, "texture")];
  }

  getMaterial(material: Key): Material | undefined {
    return this.assets.materials[indexOf(this.contents.materials, material, "material")];
  }
}
