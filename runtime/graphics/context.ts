import type { Log } from "../common/log.ts";
import type { DataModule, FileReader } from "../data/module.ts";
import { Buffers } from "./buffer/buffer.ts";
import { ShapeLibrary } from "./geometry/library.ts";
import { VertexLayouts } from "./geometry/vertex_layouts.ts";
import type { Gpu } from "./gpu.ts";
import { Layouts } from "./layouts.ts";
import { checkMaterialTexture, createMaterialGroup, Material } from "./material.ts";
import { ChunkPool } from "./pass/arena.ts";
import { DrawState } from "./pass/draw_state.ts";
import type { Pass } from "./pass/pass.ts";
import { Placeholders } from "./pass/placeholders.ts";
import { RasterState } from "./pass/raster_state.ts";
import { Downloads } from "./readback.ts";
import { Pipelines } from "./render/pipelines.ts";
import { ScratchTargets } from "./render/scratch_targets.ts";
import { Sampler } from "./sampler.ts";
import { ShaderLibrary } from "./shader/library.ts";
import { Fonts } from "./text/create.ts";
import { Blitter } from "./texture/blitter.ts";
import { createTexture } from "./texture/create.ts";
import type { Texture } from "./texture/texture.ts";
import { Trie } from "../common/trie.ts";

export interface ContextSettings {
  shadercache: boolean;
  /** Whether `Buffer:getData` gives the shapes of LÖVR 0.18, and not those of its documentation. */
  like018: boolean;
}

/** The caches and defaults that the graphics objects of one run share. */
export class Context {
  readonly layouts: Layouts;
  readonly vertexLayouts: VertexLayouts;
  readonly pipelines: Pipelines;
  /** Keyed by what each holds. */
  readonly bindGroups = new Trie<GPUBindGroup>();
  readonly shaders: ShaderLibrary;
  readonly shapes: ShapeLibrary;
  readonly chunks: ChunkPool;
  readonly scratch: ScratchTargets;
  readonly blitter: Blitter;
  readonly downloads: Downloads;
  readonly buffers: Buffers;

  readonly canClampDepth: boolean;
  readonly initialState = new DrawState(RasterState.initial());
  readonly placeholders: Placeholders;
  readonly samplers: Record<GPUFilterMode, Sampler>;
  readonly white: Texture;
  readonly plainMaterial: Material;
  readonly fonts: Fonts;
  /** The window's or the headset's Pass, whichever began its frame last. */
  framePass: Pass | undefined;
  readonly #warned = new Set<string>();

  constructor(
    readonly gpu: Gpu,
    files: FileReader,
    data: DataModule,
    settings: ContextSettings,
    private readonly log: Log,
  ) {
    this.layouts = new Layouts(gpu);
    this.vertexLayouts = new VertexLayouts(gpu);
    this.pipelines = new Pipelines(gpu, this.layouts);
    this.shaders = new ShaderLibrary(gpu, files, settings.shadercache);
    this.shapes = new ShapeLibrary(gpu);
    this.chunks = new ChunkPool(gpu);
    this.scratch = new ScratchTargets(gpu);
    this.blitter = new Blitter(gpu);
    this.downloads = new Downloads(gpu);
    this.buffers = new Buffers(gpu, this.downloads, settings.like018);

    this.canClampDepth = gpu.platform.has("depth-clip-control");
    this.placeholders = new Placeholders(gpu);
    this.samplers = {
      nearest: new Sampler(gpu, { filter: "nearest" }),
      linear: new Sampler(gpu, { filter: "linear" }),
    };
    this.white = createTexture(this, 1, 1, undefined, { label: "White" }).retain();
    gpu.writeTexture(this.white.storage.at(0, 0, 0, 0), Int32Array.of(-1), {}, [1, 1]);
    this.plainMaterial = new Material(this, {}).retain();
    this.fonts = new Fonts(this, data);
  }

  /** The bind group of a plain material with this texture. */
  materialGroupOf(texture: Texture): GPUBindGroup {
    const cached = this.bindGroups.at(texture);
    if (!cached.value) checkMaterialTexture(texture);
    return cached.value ??= createMaterialGroup(this, this.plainMaterial.buffer, { texture });
  }

  /** Says where the picture will differ from LÖVR's. Each message is logged once. */
  warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.log(message, "warn", "GPU");
  }
}
