import { Recent } from "../common/recent.ts";
import { addPressure } from "./collector.ts";

/** Enough to last from a Shader's trial to its first draw. */
const RECENT = 32;
/** A run that ends in an error makes few, and must not cost the next one the rest. */
const RUNS_KEPT = 4;
/** A pipeline takes over a megabyte in a software driver, and comes with a module and a layout. */
const PROGRAM_BYTES = 512 << 10;

/**
 * Makes shader modules, layouts and pipelines, and gives the same one for an equal descriptor while
 * anything holds it. They keep nothing of a run's, so a restart compiles only what has changed.
 */
export class GpuPrograms {
  /** With the last run that asked for each. */
  readonly #made = new Map<string, { program: WeakRef<object>; run: number }>();
  readonly #collected = new FinalizationRegistry<string>((key) => {
    if (!this.#made.get(key)?.program.deref()) this.#made.delete(key);
  });
  readonly #recent = new Recent<object>(RECENT);
  readonly #kept = new Set<object | undefined>();
  #run = 0;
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

  /** Holds what the latest runs still had, for the next. */
  endRun(): void {
    this.#kept.clear();
    for (const { program, run } of this.#made.values()) {
      if (this.#run - run < RUNS_KEPT) this.#kept.add(program.deref());
    }
    this.#run++;
  }

  /** After an error, since any of them may be what was refused. */
  forget(): void {
    this.#made.clear();
    this.#recent.clear();
  }

  /** Each kind of descriptor has a member that no other has, so they cannot be confused. */
  #get<T extends object>(descriptor: object, make: () => T): T {
    const key = JSON.stringify(
      { ...descriptor, label: undefined },
      (_, value) => this.#ids.get(value) ?? value,
    );
    const found = this.#recent.get(
      key,
      () => this.#made.get(key)?.program.deref() ?? this.#add(key, make()),
    );
    this.#made.set(key, { program: new WeakRef(found), run: this.#run });
    return found as T;
  }

  #add(key: string, made: object): object {
    this.#ids.set(made, ++this.#lastId);
    this.#collected.register(made, key);
    addPressure(PROGRAM_BYTES);
    return made;
  }
}
