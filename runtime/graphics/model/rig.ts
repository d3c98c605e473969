import { alignUp } from "../../common/bytes.ts";
import { check } from "../../common/error.ts";
import { readFloats, readRaw } from "../../data/model/accessors.ts";
import type { ModelContents } from "../../data/model/contents.ts";
import type { Pose } from "../../data/model/pose.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4 } from "../../math/vectors.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import { DEFORM, DELTA, INFLUENCE, WORKGROUP_SIZE } from "./deform_shader.ts";
import type { Block, Plan } from "./plan.ts";
import { VERTEX } from "./vertices.ts";

const BLENDED = ["position", "normal", "tangent"] as const;
const scratch = new Mat4();

/** What moves a model's vertices: its skins and blend shapes, on the GPU. Clones share one. */
export class Rig {
  /** Every skin's joints, one skin after another. */
  readonly #joints: { node: number; inverseBind: Mat4 }[] = [];
  readonly #firstJoints: number[];
  readonly #vertexCount: number;
  readonly #influences: GPUBuffer;
  readonly #deltas: GPUBuffer;
  readonly #pose: GPUBuffer;
  readonly #poseWords: Float32Array;
  readonly #groups = new WeakMap<Buffer, GPUBindGroup>();

  constructor(
    private readonly context: Context,
    private readonly contents: ModelContents,
    { blocks, deformedCount }: Plan,
    private readonly rest: Buffer,
  ) {
    this.#vertexCount = deformedCount;
    this.#firstJoints = contents.skins.map(({ joints, inverseBinds }) => {
      const matrices = inverseBinds && readFloats(contents, inverseBinds);
      joints.forEach((node, i) => {
        const inverseBind = new Mat4();
        if (matrices) mat4.setElements(inverseBind, matrices, 16 * i);
        this.#joints.push({ node, inverseBind });
      });
      return this.#joints.length - joints.length;
    });
    const { limits } = context.gpu;
    const most = Math.min(
      Math.floor(limits.maxStorageBufferBindingSize / 4 / INFLUENCE.words),
      limits.maxComputeWorkgroupsPerDimension * WORKGROUP_SIZE,
    );
    check(deformedCount <= most, `this GPU can animate ${most} vertices, not ${deformedCount}`);

    const moving = blocks.filter(({ deforms }) => deforms);
    const influences = new Uint32Array(deformedCount * INFLUENCE.words);
    for (const block of moving) this.#writeJoints(block, influences);
    const deltas = this.#gatherDeltas(moving, influences);
    const poseLength = 16 * this.#joints.length + contents.blendShapes.length;
    this.#poseWords = new Float32Array(alignUp(poseLength + 1, 4));
    this.#influences = this.#upload("Model influences", influences);
    this.#deltas = this.#upload("Model blend shapes", deltas);
    this.#pose = this.#upload("Model pose", this.#poseWords);
  }

  destroy(): void {
    for (const buffer of [this.#influences, this.#deltas, this.#pose]) {
      this.context.gpu.retire(buffer);
    }
  }

  /** Writes the moving vertices into `target`, ahead of any Pass that is submitted later. */
  deform(pose: Pose, target: Buffer): void {
    const { gpu, pipelines } = this.context, { globals } = pose, words = this.#poseWords;
    this.#joints.forEach(({ node, inverseBind }, i) => {
      mat4.multiply(scratch, globals[node], inverseBind);
      words.set(scratch.elements, 16 * i);
    });
    words.set(pose.weights, 16 * this.#joints.length);
    gpu.writeBuffer(this.#pose, 0, words);

    const pipeline = pipelines.utility("Deform", DEFORM);
    if (!this.#groups.has(target)) this.#groups.set(target, this.#bind(pipeline, target));
    const pass = gpu.encoder.beginComputePass({ label: "Deform" });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, this.#groups.get(target)!);
    pass.dispatchWorkgroups(Math.ceil(this.#vertexCount / WORKGROUP_SIZE));
    pass.end();
  }

  #bind(pipeline: GPUComputePipeline, target: Buffer): GPUBindGroup {
    const size = 4 * VERTEX.words * this.#vertexCount;
    const resources = [
      { buffer: this.rest.handle, size },
      ...[this.#influences, this.#deltas, this.#pose].map((buffer) => ({ buffer })),
      { buffer: target.handle, size },
    ];
    return this.context.gpu.device.createBindGroup({
      label: "Deform",
      layout: pipeline.getBindGroupLayout(0),
      entries: resources.map((resource, binding) => ({ binding, resource })),
    });
  }

  #upload(label: string, words: ArrayBufferView): GPUBuffer {
    const { gpu } = this.context, usage = GPUBufferUsage.STORAGE | GPUBufferUsage.COPY_DST;
    const buffer = gpu.createBuffer(label, words.byteLength, usage);
    gpu.writeBuffer(buffer, 0, words);
    return buffer;
  }

  #writeJoints({ meshes: [{ attributes }], skin, first, count }: Block, out: Uint32Array): void {
    if (skin === undefined) return;
    const joints = readRaw(this.contents, attributes.joints!),
      floats = new Float32Array(out.buffer);
    const weights = readFloats(this.contents, attributes.weights!);
    for (let i = 0; i < 4 * count; i++) {
      if (!(weights[i] > 0)) continue;
      const at = (first + (i >> 2)) * INFLUENCE.words + (i & 3);
      out[at + INFLUENCE.joints] = this.#firstJoints[skin] + joints[i];
      floats[at + INFLUENCE.weights] = weights[i];
    }
  }

  /** Most of a face's shapes leave most of it alone, so only what moves is kept. */
  #gatherDeltas(blocks: Block[], influences: Uint32Array): Float32Array {
    const most = Math.floor(this.context.gpu.limits.maxStorageBufferBindingSize / 4 / DELTA.words);
    let floats = new Float32Array(DELTA.words), words = new Uint32Array(floats.buffer), length = 0;
    for (const { meshes: [{ blend }], first, count } of blocks) {
      if (!blend) continue;
      const firstWeight = 16 * this.#joints.length + blend.firstShape;
      const shapes = blend.targets.map((target) =>
        BLENDED.flatMap((name) => {
          const accessor = target[name];
          if (!accessor) return [];
          const values = readFloats(this.contents, accessor);
          return { values, size: accessor.components, offset: DELTA[name] };
        })
      );
      for (let vertex = 0; vertex < count; vertex++) {
        const influence = (first + vertex) * INFLUENCE.words;
        influences[influence + INFLUENCE.firstDelta] = length;
        for (let shape = 0; shape < shapes.length; shape++) {
          const at = length * DELTA.words;
          if (at === floats.length) {
            check(length < most, `this GPU can hold ${most} moved vertices of blend shapes`);
            floats = new Float32Array(floats.buffer.transfer(8 * at));
            words = new Uint32Array(floats.buffer);
          }
          let moves = false;
          for (const { values, size, offset } of shapes[shape]) {
            for (let c = 0; c < 3; c++) {
              if (values[vertex * size + c] === 0) continue;
              floats[at + offset + c] = values[vertex * size + c];
              moves = true;
            }
          }
          if (moves) words[length++ * DELTA.words + DELTA.weight] = firstWeight + shape;
        }
        influences[influence + INFLUENCE.endDelta] = length;
      }
    }
    check(length <= most, `this GPU can hold ${most} moved vertices of blend shapes`);
    return floats.subarray(0, Math.max(length, 1) * DELTA.words);
  }
}
