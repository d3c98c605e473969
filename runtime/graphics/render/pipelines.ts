import type { Topology, VertexLayout } from "../geometry/geometry.ts";
import type { Gpu } from "../gpu.ts";
import type { Layouts } from "../layouts.ts";
import type { Canvas } from "../pass/canvas.ts";
import type { RasterState } from "../pass/raster_state.ts";
import { ENTRY_POINT, type Program, type Stage } from "../shader/interface.ts";
import type { Shader } from "../shader/shader.ts";
import { Trie } from "../../common/trie.ts";
import { colorTargets, depthStencil, vertexInput } from "./pipeline_state.ts";

type StorageFormats = Record<string, GPUTextureFormat>;

/** Makes each pipeline when a draw first needs it, and keeps it for as long as its Shader. */
export class Pipelines {
  readonly #render = new Trie<GPURenderPipeline>();
  readonly #compute = new Trie<GPUComputePipeline>();
  readonly #modules = new Trie<GPUShaderModule>();
  readonly #variants = new Trie<Program>();
  readonly #formats = new WeakMap<Program, StorageFormats>();
  readonly #utilities = new Map<string, GPUComputePipeline>();

  constructor(private readonly gpu: Gpu, private readonly layouts: Layouts) {}

  /** The program that `render` and `compute` take. */
  withStorageFormats(shader: Shader, textures: StorageFormats | undefined): Program {
    if (!textures) return shader.program;
    const cached = this.#variants.at(shader).at(JSON.stringify(textures));
    cached.value ??= shader.specialize({ textures });
    this.#formats.set(cached.value, textures);
    return cached.value;
  }

  render(
    shader: Shader,
    program: Program,
    layout: VertexLayout,
    topology: Topology | "point-quads",
    raster: RasterState,
    canvas: Canvas,
  ): GPURenderPipeline {
    const cached = this.#render.at(program).at(layout).at(topology).at(raster).at(canvas.key);
    if (cached.value) return cached.value;

    const { settings } = raster, { platform, platform: { programs } } = this.gpu;
    const pointQuads = topology === "point-quads";
    const { buffers, kinds: attributes } = vertexInput(program, layout, pointQuads);
    const fitted = attributes || pointQuads
      ? shader.specialize({ textures: this.#formats.get(program), attributes, pointQuads })
      : program;
    const targets = colorTargets(platform, program, settings, canvas);
    const pipeline = programs.renderPipeline({
      label: shader.label,
      layout: this.layouts.of(program).pipeline,
      vertex: { ...this.#stage(shader, fitted, "vertex"), buffers },
      fragment: fitted.wgsl.fragment
        ? { ...this.#stage(shader, fitted, "fragment"), targets }
        : undefined,
      primitive: {
        topology: pointQuads ? "triangle-list" : topology,
        cullMode: pointQuads ? "none" : settings.cull,
        frontFace: settings.clockwise ? "cw" : "ccw",
        unclippedDepth: settings.depthClamp,
      },
      depthStencil: depthStencil(settings, canvas, topology === "triangle-list"),
      multisample: {
        count: canvas.samples,
        alphaToCoverageEnabled: settings.alphaToCoverage && canvas.samples > 1,
      },
    });
    platform.check();
    return cached.value = pipeline;
  }

  compute(shader: Shader, program: Program): GPUComputePipeline {
    const cached = this.#compute.at(program);
    if (cached.value) return cached.value;
    const pipeline = this.gpu.platform.programs.computePipeline({
      label: shader.label,
      layout: this.layouts.of(program).pipeline,
      compute: this.#stage(shader, program, "compute"),
    });
    this.gpu.platform.check();
    return cached.value = pipeline;
  }

  /** A compute pipeline of the runtime's own, from WGSL. */
  utility(label: string, code: string): GPUComputePipeline {
    const { programs } = this.gpu.platform;
    const pipeline = this.#utilities.get(label) ?? programs.computePipeline({
      label,
      layout: "auto",
      compute: { module: programs.shaderModule({ label, code }) },
    });
    this.#utilities.set(label, pipeline);
    return pipeline;
  }

  #stage(shader: Shader, program: Program, stage: Stage): GPUProgrammableStage {
    const code = program.wgsl[stage]!;
    const module = this.#modules.at(shader).at(code).value ??= this.gpu.platform.programs
      .shaderModule({
        label: shader.label,
        code,
      });
    return { module, entryPoint: ENTRY_POINT };
  }
}
