import { alignUp } from "../../common/bytes.ts";
import * as mat4 from "../../math/mat4.ts";
import { Mat4 } from "../../math/vectors.ts";
import type { Bounds } from "../geometry/geometry.ts";
import type { Gpu } from "../gpu.ts";
import { CAMERA, VIEW } from "../shader/interface.ts";
import type { Canvas } from "./canvas.ts";
import { MirroredWords } from "./mirrored_words.ts";

export interface Camera {
  view: Mat4;
  projection: Mat4;
}

const DEFAULT_FOV = 1.2;
const DEFAULT_NEAR = .01;

/** The sides of clip space, as the weights of x, y, z and w that are positive inside. */
const CLIP_PLANES = [
  [1, 0, 0, 1],
  [-1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, -1, 0, 1],
  [0, 0, 1, 0],
  [0, 0, -1, 1],
];

const FRUSTUM_SIZE = 4 * CLIP_PLANES.length;
const scratch = new Mat4();

/** A camera for each view, and the `VIEW` records of every set that has been drawn with. */
export class Cameras {
  readonly records: MirroredWords;
  /** Words from one record to the next. */
  readonly stride: number;
  #cameras: Camera[] = [];
  #frusta = new Float64Array(0);
  #canvas: Canvas | undefined;
  #upsideDown = false;
  #reversedDepth = false;
  /** The first record of the current set, or -1 if that has not been written. */
  #record = -1;

  constructor(gpu: Gpu) {
    this.records = new MirroredWords(gpu, "Views", GPUBufferUsage.UNIFORM);
    this.stride = alignUp(VIEW.words, gpu.limits.minUniformBufferOffsetAlignment / 4);
  }

  reset(canvas: Canvas | undefined): void {
    this.#canvas = canvas;
    this.records.clear();
    this.#record = -1;
    this.#upsideDown = this.#reversedDepth = false;
    const length = canvas?.views ?? 0;
    if (length !== this.#cameras.length) {
      this.#cameras = Array.from({ length }, () => ({ view: new Mat4(), projection: new Mat4() }));
      this.#frusta = new Float64Array(length * FRUSTUM_SIZE);
    }
    for (const { view, projection } of this.#cameras) {
      mat4.identity(view);
      mat4.perspective(projection, DEFAULT_FOV, canvas!.width / canvas!.height, DEFAULT_NEAR, 0);
    }
  }

  /** To read. The index counts from 0. */
  at(index: number): Readonly<Camera> {
    return this.#cameras[index];
  }

  /** To change, for later draws. */
  edit(index: number): Camera {
    this.#record = -1;
    return this.#cameras[index];
  }

  /** WebGPU's viewports cannot run backwards, so the shader mirrors clip space instead. */
  mirror(upsideDown: boolean, reversedDepth: boolean): void {
    if (upsideDown !== this.#upsideDown || reversedDepth !== this.#reversedDepth) this.#record = -1;
    this.#upsideDown = upsideDown;
    this.#reversedDepth = reversedDepth;
  }

  /** Where the current set's records start, in words. */
  commit(): number {
    return this.#record < 0 ? this.#write() : this.#record;
  }

  upload(time: number): void {
    const { floats, length } = this.records;
    for (let at = 0; at < length; at += this.stride) floats[at + VIEW.time] = time;
    this.records.upload(true);
  }

  /** Whether any committed view may see a box, under the transform whose rows start at `at`. */
  sees(bounds: Bounds, rows: Float32Array, at: number): boolean {
    const planes = this.#frusta;
    views: for (let first = 0; first < planes.length; first += FRUSTUM_SIZE) {
      for (let p = first; p < first + FRUSTUM_SIZE; p += 4) {
        const a = planes[p], b = planes[p + 1], c = planes[p + 2];
        let reach = a * rows[at + 3] + b * rows[at + 7] + c * rows[at + 11] + planes[p + 3];
        for (let axis = 0; axis < 3; axis++) {
          const slope = a * rows[at + axis] + b * rows[at + 4 + axis] + c * rows[at + 8 + axis];
          reach += slope * bounds[axis] + Math.abs(slope) * bounds[3 + axis];
        }
        if (reach < 0) continue views;
      }
      return true;
    }
    return false;
  }

  #write(): number {
    const { records, stride } = this, cameras = this.#cameras;
    const first = records.append(cameras.length * stride);
    const { floats, integers } = records;
    const all = first + VIEW.cameras;
    cameras.forEach(({ view, projection }, index) => {
      const at = all + index * CAMERA.words;
      floats.set(view.elements, at + CAMERA.view);
      floats.set(projection.elements, at + CAMERA.projection);
      mat4.multiply(scratch, projection, view);
      floats.set(scratch.elements, at + CAMERA.viewProjection);
      this.#writeFrustum(index, scratch);
      mat4.copy(scratch, projection);
      mat4.invert(scratch);
      floats.set(scratch.elements, at + CAMERA.inverseProjection);
    });
    for (let index = 0, at = first; index < cameras.length; index++, at += stride) {
      const own = all + index * CAMERA.words;
      floats.copyWithin(at + VIEW.camera, own, own + CAMERA.words);
      floats.copyWithin(at + VIEW.cameras, all, all + cameras.length * CAMERA.words);
      floats[at + VIEW.resolution] = this.#canvas!.width;
      floats[at + VIEW.resolution + 1] = this.#canvas!.height;
      floats[at + VIEW.mirror] = Number(this.#upsideDown);
      floats[at + VIEW.mirror + 1] = Number(this.#reversedDepth);
      integers[at + VIEW.viewIndex] = index;
    }
    return this.#record = first;
  }

  #writeFrustum(index: number, { elements: m }: Mat4): void {
    let at = index * FRUSTUM_SIZE;
    for (const [x, y, z, w] of CLIP_PLANES) {
      for (let i = 0; i < 16; i += 4) {
        this.#frusta[at++] = x * m[i] + y * m[i + 1] + z * m[i + 2] + w * m[i + 3];
      }
    }
  }
}
