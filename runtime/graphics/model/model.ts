import type { OriginType } from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { animate, moveToward, turnToward } from "../../data/model/animation.ts";
import { centerOf, sizesOf } from "../../data/model/bounds.ts";
import type { ModelContents } from "../../data/model/contents.ts";
import { plainMode } from "../../data/model/elements.ts";
import { checkedIndex, find, indexOf, type Key } from "../../data/model/lookup.ts";
import type { ModelData } from "../../data/model/model_data.ts";
import { decompose, type NodeTransform, Pose } from "../../data/model/pose.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4, type Quat, type Vec3 } from "../../math/vectors.ts";
import { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import { Geometry, TOPOLOGIES } from "../geometry/geometry.ts";
import { indexFormatOf } from "../geometry/vertex_layouts.ts";
import type { Material } from "../material.ts";
import { newBufferMesh } from "../mesh/create.ts";
import type { Mesh } from "../mesh/mesh.ts";
import type { Recording } from "../pass/recording.ts";
import type { Texture } from "../texture/texture.ts";
import type { ModelAssets } from "./assets.ts";
import type { Part } from "./plan.ts";

const placed = new Mat4();

export class Model extends LovrObject {
  readonly type = "Model";
  readonly contents: ModelContents;
  readonly #pose: Pose;
  /** What draws read: the shared vertices, or a copy of its own if any of them move. */
  readonly #vertices: Buffer | undefined;
  /** By part. */
  readonly #geometries: Geometry[];
  readonly #meshes = new Map<number, Mesh>();
  #deformedVersion = -1;

  constructor(
    readonly context: Context,
    private readonly data: ModelData,
    private readonly assets: ModelAssets,
    private readonly isClone = false,
  ) {
    super();
    const { vertices, rig, plan } = assets.retain();
    this.contents = data.contents;
    this.#pose = new Pose(data.contents);
    this.#vertices = (vertices && rig ? copyOf(context, vertices) : vertices)?.retain();
    this.#geometries = this.#vertices ? plan.parts.map((part) => this.#geometryOf(part)) : [];
  }

  override get byteSize(): number {
    const own = this.assets.rig ? this.#vertices!.size : 0;
    return own + (this.isClone ? 0 : this.assets.byteSize + this.data.byteSize);
  }

  protected override destroy(): void {
    for (const object of [...this.#meshes.values(), this.#vertices, this.assets]) object?.drop();
  }

  record(recording: Recording, transform: Mat4, instances: number): void {
    const { plan: { draws, parts }, indices, materials, rig } = this.assets;
    const vertices = this.#vertices, pose = this.#pose, { globals } = pose;
    if (!vertices) return;
    if (rig && this.#deformedVersion !== pose.version) {
      rig.deform(pose, vertices);
      this.#deformedVersion = pose.version;
    }
    recording.read(vertices);
    if (indices) recording.read(indices);
    for (const { node, part } of draws) {
      const { mesh: { material }, block: { skin } } = parts[part];
      // A skin's joints have already put its vertices in the model's space.
      if (skin === undefined) mat4.multiply(placed, transform, globals[node]);
      recording.draw(
        this.#geometries[part],
        skin === undefined ? placed : transform,
        instances,
        material === undefined ? undefined : materials[material],
      );
    }
  }

  #geometryOf({ mesh, block, firstIndex, count }: Part): Geometry {
    const { indices, boxes } = this.assets;
    const geometry = new Geometry().copy(this.context.vertexLayouts.geometryOf(this.#vertices!));
    geometry.topology = TOPOLOGIES[plainMode(mesh)];
    geometry.start = firstIndex ?? block.first;
    geometry.count = count;
    if (indices && firstIndex !== undefined) {
      geometry.indices = indices.handle;
      geometry.indexFormat = indexFormatOf(indices);
      geometry.baseVertex = block.first;
    }
    const box = boxes.get(block)!;
    if (!block.deforms) geometry.bounds = [...centerOf(box), ...sizesOf(box).map((x) => x / 2)];
    return geometry;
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
    return this.assets.vertices;
  }

  getIndexBuffer(): Buffer | undefined {
    return this.assets.indices;
  }

  getMesh(index: number): Mesh {
    const { plan, indices, materials, boxes } = this.assets;
    const part =
      plan.partOfMesh[checkedIndex(this.#vertices ? plan.partOfMesh.length : 0, index, "mesh")];
    if (this.#meshes.has(part)) return this.#meshes.get(part)!;
    const { mesh: source, block } = plan.parts[part], geometry = this.#geometries[part];
    const mesh = newBufferMesh(this, this.#vertices!).retain();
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

function copyOf({ buffers }: Context, source: Buffer): Buffer {
  const copy = new Buffer(buffers, source.size, source.format, "Posed vertices");
  copy.setBytes(source, 0, 0);
  return copy;
}
