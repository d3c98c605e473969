import type { Gpu } from "./gpu.ts";
import { MATERIAL_LAYOUT, PASS_LAYOUT, type Program, UNIFORM_LAYOUT } from "./shader/interface.ts";

export interface ProgramLayout {
  resources: GPUBindGroupLayout;
  pipeline: GPUPipelineLayout;
  /** The indices of the resources that are bound by dynamic offset, in the order of binding. */
  dynamic: number[];
  dynamicBindings: Set<number>;
}

/** The view, the batch and the loose uniforms each take a dynamic offset. */
const RESERVED_OFFSETS = 3;

/** The bind group and pipeline layouts that `shader/interface.ts` describes. */
export class Layouts {
  readonly pass: GPUBindGroupLayout;
  readonly material: GPUBindGroupLayout;
  readonly uniforms: GPUBindGroupLayout;
  readonly #programs = new WeakMap<Program, ProgramLayout>();

  constructor(private readonly gpu: Gpu) {
    const { programs } = gpu.platform;
    this.pass = programs.bindGroupLayout({ label: "Pass", entries: PASS_LAYOUT });
    this.material = programs.bindGroupLayout({ label: "Material", entries: MATERIAL_LAYOUT });
    this.uniforms = programs.bindGroupLayout({ label: "Uniforms", entries: UNIFORM_LAYOUT });
  }

  of(program: Program): ProgramLayout {
    let layout = this.#programs.get(program);
    if (!layout) this.#programs.set(program, layout = this.#create(program));
    return layout;
  }

  #create(program: Program): ProgramLayout {
    const { platform: { programs }, limits } = this.gpu;
    const dynamic = program.resources.filter(({ entry }) => entry.buffer?.type === "uniform")
      .sort((a, b) => a.entry.binding - b.entry.binding)
      .slice(0, limits.maxDynamicUniformBuffersPerPipelineLayout - RESERVED_OFFSETS);
    const entries = program.resources.flatMap((resource) => {
      const { entry, samplerEntry } = resource;
      if (samplerEntry) return [entry, samplerEntry];
      if (!dynamic.includes(resource)) return entry;
      return { ...entry, buffer: { ...entry.buffer, hasDynamicOffset: true } };
    });
    const resources = programs.bindGroupLayout({ label: "Resources", entries });
    const bindGroupLayouts = program.wgsl.compute ? [] : [this.pass, this.material];
    if (entries.length > 0 || program.uniformSize > 0) bindGroupLayouts.push(resources);
    if (program.uniformSize > 0) bindGroupLayouts.push(this.uniforms);
    return {
      resources,
      pipeline: programs.pipelineLayout({ bindGroupLayouts }, program.wgsl),
      dynamic: dynamic.map((resource) => program.resources.indexOf(resource)),
      dynamicBindings: new Set(dynamic.map(({ entry }) => entry.binding)),
    };
  }
}
