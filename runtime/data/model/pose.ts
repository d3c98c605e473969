import * as mat4 from "../../math/mat4.ts";
import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Mat4, Quat, Vec3 } from "../../math/vectors.ts";
import type { ModelContents, ModelNode } from "./contents.ts";

export interface NodeTransform {
  position: Vec3;
  rotation: Quat;
  scale: Vec3;
}

/** These nodes and all below them, each before its children, in the order of drawing. */
export function descendants(nodes: ModelNode[], tops: number[]): number[] {
  const order: number[] = [], pending = tops.toReversed();
  for (let node; (node = pending.pop()) !== undefined;) {
    order.push(node);
    for (const child of nodes[node].children.toReversed()) pending.push(child);
  }
  return order;
}

export function parentless(nodes: ModelNode[]): number[] {
  return nodes.flatMap(({ parent }, i) => parent === undefined ? [i] : []);
}

/** Splits a matrix. One that mirrors gets a negative x scale. */
export function decompose(matrix: Mat4): NodeTransform {
  const [a, b, c, , d, e, f, , g, h, i] = matrix.elements;
  const sign = a * (e * i - f * h) - d * (b * i - c * h) + g * (b * f - c * e) < 0 ? -1 : 1;
  const [x, y, z] = mat4.getScale(matrix), unmirrored = new Mat4(), rotation = new Quat();
  mat4.copy(unmirrored, matrix);
  mat4.scale(unmirrored, new Vec3(sign, 1, 1));
  quat.setFromMat4(rotation, unmirrored);
  if (rotation.w < 0) quat.set(rotation, -rotation.x, -rotation.y, -rotation.z, -rotation.w);
  const position = vec3.create(...mat4.getPosition(matrix));
  return { position, rotation, scale: vec3.create(sign * x, y, z) };
}

export function restTransform({ position, rotation, scale }: ModelNode): NodeTransform {
  const vector = ([x, y, z]: number[]) => vec3.create(x, y, z);
  return {
    position: vector(position),
    rotation: new Quat(...rotation.map(Math.fround)),
    scale: vector(scale),
  };
}

/** Where a model's nodes are, and how strong its blend shapes. It starts as the file has them. */
export class Pose {
  /** Relative to each node's parent. Call `moved` after changing one. */
  readonly locals: NodeTransform[];
  /** Call `moved` after changing one. */
  readonly weights: Float32Array;
  /** Changes whenever the pose does. */
  version = 0;
  readonly #order: number[];
  readonly #globals: Mat4[];
  #globalsVersion = -1;

  constructor(private readonly contents: ModelContents) {
    const { nodes, blendShapes } = contents;
    this.locals = nodes.map(restTransform);
    this.weights = Float32Array.from(blendShapes, ({ weight }) => weight);
    this.#order = descendants(nodes, parentless(nodes));
    this.#globals = nodes.map(() => new Mat4());
  }

  moved(): void {
    this.version++;
  }

  resetNodes(): void {
    this.contents.nodes.forEach((node, i) => this.locals[i] = restTransform(node));
    this.moved();
  }

  resetWeights(): void {
    this.contents.blendShapes.forEach(({ weight }, i) => this.weights[i] = weight);
    this.moved();
  }

  /** Relative to the model's origin. */
  get globals(): readonly Mat4[] {
    const globals = this.#globals;
    if (this.#globalsVersion === this.version) return globals;
    this.#globalsVersion = this.version;
    for (const node of this.#order) {
      const { position, scale, rotation } = this.locals[node];
      const { parent } = this.contents.nodes[node];
      mat4.compose(globals[node], position, scale, rotation);
      if (parent !== undefined) mat4.multiply(globals[node], globals[parent], globals[node]);
    }
    return globals;
  }
}
