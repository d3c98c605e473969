import { Geometry } from "../geometry/geometry.ts";
import type { Material } from "../material.ts";
import type { Shader } from "../shader/shader.ts";
import type { Texture } from "../texture/texture.ts";
import type { RasterState } from "./raster_state.ts";

/** A shader's own two bind groups. Their dynamic offsets are in the recording's `offsets`. */
export class ShaderGroups {
  resources: GPUBindGroup | undefined = undefined;
  resourceOffsets = 0;
  resourceOffsetCount = 0;
  uniforms: GPUBindGroup | undefined = undefined;
  uniformOffset = 0;

  copy(other: ShaderGroups): void {
    this.resources = other.resources;
    this.resourceOffsets = other.resourceOffsets;
    this.resourceOffsetCount = other.resourceOffsetCount;
    this.uniforms = other.uniforms;
    this.uniformOffset = other.uniformOffset;
  }

  /** Binds what differs from the groups bound before. `index` is that of the resources. */
  bind(
    encoder: GPURenderPassEncoder | GPUComputePassEncoder,
    index: number,
    offsets: Uint32Array,
    before: ShaderGroups | undefined,
  ): void {
    const { resources, resourceOffsets: at, resourceOffsetCount: count, uniforms } = this;
    const rebound = resources !== before?.resources;
    if (resources && (rebound || count > 0 && at !== before?.resourceOffsets)) {
      encoder.setBindGroup(index, resources, offsets, at, count);
    }
    if (uniforms && (rebound || this.uniformOffset !== before?.uniformOffset)) {
      encoder.setBindGroup(index + 1, uniforms, offsets, this.uniformOffset, 1);
    }
  }
}

export const NO_TALLY = -1;

/** One GPU draw, which may stand for many of the project's. Batches are reused from frame to frame. */
export class Batch {
  readonly geometry = new Geometry();
  readonly groups = new ShaderGroups();
  pipeline: GPURenderPipeline | undefined = undefined;
  materialGroup: GPUBindGroup | undefined = undefined;
  /** Records in the recording's `cameras`, `framing` and `slots`. */
  cameras = 0;
  framing = 0;
  slot = 0;
  stencilValue = 0;
  tally = NO_TALLY;
  firstInstance = 0;
  instances = 0;
  /** Holds the draw's arguments, in place of the geometry's range and the instances. */
  indirect: GPUBuffer | undefined = undefined;
  indirectOffset = 0;
  /** The shader reads the base vertex and instance, which must be copied from there to the slot. */
  copiesArguments = false;
  /** For a wireframe: where its lines start in the recording's `wireframes`. Otherwise -1. */
  lines = -1;
  /** Draws each vertex as an instance of two triangles. */
  pointQuads = false;

  // What a later draw must share with this one to join it. Without a shader, none can.
  shader: Shader | undefined = undefined;
  raster: RasterState | undefined = undefined;
  material: Material | Texture | undefined = undefined;
  wireframe = false;
}

export class Dispatch {
  readonly groups = new ShaderGroups();
  pipeline: GPUComputePipeline | undefined = undefined;
  x = 0;
  y = 0;
  z = 0;
  indirect: GPUBuffer | undefined = undefined;
  indirectOffset = 0;
}

/** A list that keeps its objects when it is cleared, and hands them out again. */
export class Recycler<T> {
  readonly items: T[] = [];
  length = 0;

  constructor(private readonly create: () => T) {}

  /** The object still holds its earlier values. */
  add(): T {
    if (this.length === this.items.length) this.items.push(this.create());
    return this.items[this.length++];
  }
}
