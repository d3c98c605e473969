import { Trie } from "../../common/trie.ts";
import type { Gpu } from "../gpu.ts";
import { withinChannels, writeMaskOf } from "./formats.ts";

/** One layer of one mipmap, to draw into. */
export interface Attachment {
  view: GPUTextureView;
  format: GPUTextureFormat;
  samples: number;
  /** In a 3D texture, whose views cannot choose a layer. */
  depthSlice?: number;
  /** See `writableChannels`. */
  channels?: number;
}

export interface BlitSource {
  view: GPUTextureView;
  kind: keyof typeof SOURCES;
}

export interface BlitOptions {
  /** The part to read, as fractions: x, y, width and height. */
  from?: number[];
  /** In a 3D source, as a fraction of its depth. */
  z?: number;
  /** The part to write, in pixels: x, y, width and height. */
  to?: [number, number, number, number];
  filter?: GPUFilterMode;
}

const TEXEL = "vec2i(uvw.xy * vec2f(textureDimensions(source)))";

const SOURCES = {
  "2d": {
    type: "texture_2d<f32>",
    layout: {},
    read: "textureSampleLevel(source, filtering, uvw.xy, 0)",
  },
  "3d": {
    type: "texture_3d<f32>",
    layout: { viewDimension: "3d" },
    read: "textureSampleLevel(source, filtering, uvw, 0)",
  },
  depth: {
    type: "texture_depth_2d",
    layout: { sampleType: "depth" },
    read: `vec4f(textureLoad(source, ${TEXEL}, 0), 0, 0, 1)`,
  },
  multisampledDepth: {
    type: "texture_depth_multisampled_2d",
    layout: { sampleType: "depth", multisampled: true },
    read: `vec4f(textureLoad(source, ${TEXEL}, 0), 0, 0, 1)`,
  },
} satisfies Record<string, { type: string; layout: GPUTextureBindingLayout; read: string }>;

function blitCode({ type, read }: { type: string; read: string }, toDepth: boolean): string {
  const result = toDepth ? "@builtin(frag_depth) f32" : "@location(0) vec4f";
  return `
    @group(0) @binding(0) var source: ${type};
    @group(0) @binding(1) var filtering: sampler;
    struct Corner { @builtin(position) position: vec4f, @location(0) uvw: vec3f }

    @vertex fn vertex(
      @builtin(vertex_index) index: u32, @location(0) area: vec4f, @location(1) z: f32
    ) -> Corner {
      let uv = vec2f(f32(index & 1) * 2, f32(index & 2));
      return Corner(vec4f(uv.x * 2 - 1, 1 - uv.y * 2, 0, 1), vec3f(area.xy + uv * area.zw, z));
    }

    @fragment fn fragment(@location(0) uvw: vec3f) -> ${result} {
      return ${read}${toDepth ? ".r" : ""};
    }`;
}

const WHOLE = [0, 0, 1, 1];

/** Copies that scale or convert, and clears. WebGPU does both only by rendering. */
export class Blitter {
  readonly #pipelines = new Trie<GPURenderPipeline>();
  readonly #groups = new Trie<GPUBindGroup>();
  readonly #layouts = new Map<string, GPUBindGroupLayout>();
  readonly #samplers: Record<GPUFilterMode, GPUSampler>;
  readonly #whole: GPUBuffer;

  constructor(private readonly gpu: Gpu) {
    this.#samplers = {
      nearest: gpu.device.createSampler({ label: "Blit" }),
      linear: gpu.device.createSampler({ label: "Blit", minFilter: "linear", magFilter: "linear" }),
    };
    this.#whole = this.#area(WHOLE, 0);
  }

  blit(source: BlitSource, target: Attachment, options: BlitOptions = {}): void {
    const { from, z, to, filter = "linear" } = options;
    const area = from || z ? this.#area(from ?? WHOLE, z ?? 0) : this.#whole;
    const pass = this.#begin("Blit", target, to || isDepth(target) ? undefined : [0, 0, 0, 0]);
    pass.setPipeline(this.#pipeline(source.kind, target));
    pass.setBindGroup(0, this.#group(source, filter));
    pass.setVertexBuffer(0, area);
    if (to) pass.setViewport(...to, 0, 1);
    pass.draw(3);
    pass.end();
    if (area !== this.#whole) this.gpu.retire(area);
  }

  /** Depth takes the first number, and a stencil the second. */
  clear(target: Attachment, value: number[]): void {
    this.#begin("Clear", target, value).end();
  }

  #begin(label: string, target: Attachment, clearValue?: number[]): GPURenderPassEncoder {
    const { view, format, depthSlice, channels = 4 } = target;
    const loadOp = clearValue ? "clear" : "load";
    if (!isDepth(target)) {
      clearValue &&= withinChannels(clearValue, channels);
      const color = { view, depthSlice, loadOp, clearValue, storeOp: "store" } as const;
      return this.gpu.encoder.beginRenderPass({ label, colorAttachments: [color] });
    }
    const [depth, stencil] = clearValue ?? [0, 0];
    const depthStencilAttachment: GPURenderPassDepthStencilAttachment = {
      view,
      depthLoadOp: loadOp,
      depthClearValue: Math.min(Math.max(depth, 0), 1) || 0,
      depthStoreOp: "store",
      ...format.includes("stencil") &&
        { stencilLoadOp: loadOp, stencilClearValue: stencil & 0xff, stencilStoreOp: "store" },
    };
    return this.gpu.encoder.beginRenderPass({
      label,
      colorAttachments: [],
      depthStencilAttachment,
    });
  }

  /** Filled while mapped, because an upload would end the encoder. */
  #area(area: number[], z: number): GPUBuffer {
    const buffer = this.gpu.own(this.gpu.device.createBuffer({
      label: "Blit area",
      size: 20,
      usage: GPUBufferUsage.VERTEX,
      mappedAtCreation: true,
    }));
    new Float32Array(buffer.getMappedRange()).set([...area, z]);
    buffer.unmap();
    return buffer;
  }

  #layout(kind: BlitSource["kind"]): GPUBindGroupLayout {
    const visibility = GPUShaderStage.FRAGMENT;
    const layout = this.#layouts.get(kind) ?? this.gpu.platform.programs.bindGroupLayout({
      label: "Blit",
      entries: [
        { binding: 0, visibility, texture: SOURCES[kind].layout },
        { binding: 1, visibility, sampler: {} },
      ],
    });
    this.#layouts.set(kind, layout);
    return layout;
  }

  #group({ view, kind }: BlitSource, filter: GPUFilterMode): GPUBindGroup {
    return this.#groups.at(view).at(filter).value ??= this.gpu.device.createBindGroup({
      label: "Blit",
      layout: this.#layout(kind),
      entries: [{ binding: 0, resource: view }, { binding: 1, resource: this.#samplers[filter] }],
    });
  }

  #pipeline(kind: BlitSource["kind"], target: Attachment): GPURenderPipeline {
    const { format, samples, channels = 4 } = target;
    const cached = this.#pipelines.at(kind).at(format).at(samples).at(channels);
    if (cached.value) return cached.value;
    const { programs } = this.gpu.platform;
    const toDepth = isDepth(target);
    const code = blitCode(SOURCES[kind], toDepth);
    const module = programs.shaderModule({ label: "Blit", code });
    const attributes: GPUVertexAttribute[] = [
      { shaderLocation: 0, offset: 0, format: "float32x4" },
      { shaderLocation: 1, offset: 16, format: "float32" },
    ];
    return cached.value = programs.renderPipeline({
      label: "Blit",
      layout: programs.pipelineLayout({ bindGroupLayouts: [this.#layout(kind)] }, code),
      vertex: { module, buffers: [{ arrayStride: 20, stepMode: "instance", attributes }] },
      fragment: { module, targets: toDepth ? [] : [{ format, writeMask: writeMaskOf(channels) }] },
      depthStencil: toDepth
        ? { format, depthWriteEnabled: true, depthCompare: "always" }
        : undefined,
      multisample: { count: samples },
    });
  }
}

function isDepth({ format }: Attachment): boolean {
  return format.startsWith("depth");
}
