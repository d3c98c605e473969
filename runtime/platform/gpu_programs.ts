import { Recent } from "../common/recent.ts";

const CAPACITY = 512;

/**
 * Makes shader modules, layouts and pipelines, and gives the same one for an equal descriptor.
 * They hold nothing of a run's, so a restart compiles only what has changed.
 */
export class GpuPrograms {
  readonly #made = new Recent<object>(CAPACITY);
  readonly #ids = new WeakMap<object, number>();
  #lastId = 0;

  constructor(private readonly device: GPUDevice) {}

  shaderModule(descriptor: GPUShaderModuleDescriptor): GPUShaderModule {
    return this.#get(descriptor, () => this.device.createShaderModule(descriptor));
  }

  bindGroupLayout(descriptor: GPUBindGroupLayoutDescriptor): GPUBindGroupLayout {
    return this.#get(descriptor, () => this.device.createBindGroupLayout(descriptor));
  }

  /**
   * `code` keeps apart the layouts of different shaders. Deno would hold a pipeline to the buffer
   * sizes of the one before it in a pass, if the two had the same layout.
   */
  pipelineLayout(descriptor: GPUPipelineLayoutDescriptor, code: unknown): GPUPipelineLayout {
    return this.#get({ ...descriptor, code }, () => this.device.createPipelineLayout(descriptor));
  }

  renderPipeline(descriptor: GPURenderPipelineDescriptor): GPURenderPipeline {
    return this.#get(descriptor, () => this.device.createRenderPipeline(descriptor));
  }

  computePipeline(descriptor: GPUComputePipelineDescriptor): GPUComputePipeline {
    return this.#get(descriptor, () => this.device.createComputePipeline(descriptor));
  }

  /** After an error, since any of them may be what was refused. */
  forget(): void {
    this.#made.clear();
  }

  /** Each kind of descriptor has a member that no other has, so they cannot be confused. */
  #get<T extends object>(descriptor: object, make: () => T): T {
    const key = JSON.stringify(
      { ...descriptor, label: undefined },
      (_, value) => this.#ids.get(value) ?? value,
    );
    return this.#made.get(key, () => {
      const made = make();
      this.#ids.set(made, ++this.#lastId);
      return made;
    }) as T;
  }
}
