import { alignUp } from "../../common/bytes.ts";
import { LovrError } from "../../common/error.ts";
import { MAX_INSTANCES } from "../../common/limits.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import type { Geometry } from "../geometry/geometry.ts";
import { Material } from "../material.ts";
import { Wireframes } from "../render/wireframes.ts";
import { BATCH, type BuiltinShader, DRAW } from "../shader/interface.ts";
import type { Shader } from "../shader/shader.ts";
import type { Texture } from "../texture/texture.ts";
import { Batch, Dispatch, NO_TALLY, Recycler } from "./batch.ts";
import { Binder } from "./binder.ts";
import { Cameras } from "./cameras.ts";
import type { Canvas } from "./canvas.ts";
import type { DrawState } from "./draw_state.ts";
import { Framing } from "./framing.ts";
import { MirroredWords } from "./mirrored_words.ts";
import { Streaming } from "./streaming.ts";
import { TransformStack } from "./transform_stack.ts";
import { Usage } from "./usage.ts";
import { Variables } from "./variables.ts";

/** Something that a recording keeps alive. */
export interface Held {
  retain(): void;
  drop(): void;
  /** Brings the GPU's copy up to date. Called before the dispatches, and again before the draws. */
  prepare?(): void;
}

/** Something that must not change while draws that read it wait for their submit. */
export interface Claimable {
  /** How many recordings have such draws. */
  claims: number;
}

/** The `BATCH` that all plain draws share. */
const SHARED_SLOT = 0;

/** Everything that a Pass has been told to do, in the form that `render/` replays. */
export class Recording {
  canvas: Canvas | undefined;
  readonly transforms = new TransformStack();
  readonly cameras: Cameras;
  readonly framing = new Framing();
  readonly binder: Binder;
  readonly streaming: Streaming;
  readonly wireframes: Wireframes;
  /** A `DRAW` for each draw that was not culled. */
  readonly draws: MirroredWords;
  /** `BATCH` records. */
  readonly slots: MirroredWords;
  readonly batches = new Recycler(() => new Batch());
  readonly dispatches = new Recycler(() => new Dispatch());
  readonly held = new Set<Held>();
  readonly usage = new Usage("the draws of one Pass", "declare it readonly, or use two passes");
  /** The open tally, and how many have been finished. */
  tally = NO_TALLY;
  tallyCount = 0;
  drawCount = 0;
  culledCount = 0;

  readonly #dispatchUsage = new Usage("one dispatch", "send a copy of it to the other variable");
  readonly #variables = new WeakMap<Shader, Variables>();
  readonly #used = new Set<Variables>();
  readonly #claimed = new Set<Claimable>();
  readonly #slotWords: number;
  readonly #maxDrawWords: number;
  #current: Variables | undefined;
  #lastBatch: Batch | undefined;
  #lastHeld: Held | undefined;

  constructor(readonly context: Context, readonly state: DrawState) {
    const { gpu, chunks } = context;
    this.cameras = new Cameras(gpu);
    this.binder = new Binder(context);
    this.streaming = new Streaming(chunks, context.shapes.builder);
    this.wireframes = new Wireframes(context);
    this.draws = new MirroredWords(gpu, "Draws", GPUBufferUsage.STORAGE);
    this.slots = new MirroredWords(gpu, "Batches", GPUBufferUsage.UNIFORM);
    this.#slotWords = alignUp(BATCH.words, this.binder.alignment);
    // The array doubles as it grows, and is bound whole.
    this.#maxDrawWords = 2 ** Math.floor(Math.log2(gpu.limits.maxStorageBufferBindingSize / 4));
  }

  reset(canvas: Canvas | undefined): void {
    const held = [...this.held];
    this.held.clear();
    this.#lastHeld = this.#lastBatch = this.#current = undefined;
    this.canvas = canvas;
    for (const texture of canvas?.textures ?? []) this.hold(texture);
    for (const object of held) object.drop();
    this.dropClaims();
    for (const variables of this.#used) variables.clear();
    for (const part of [this.#used, this.binder, this.streaming]) part.clear();
    for (const part of [this.wireframes, this.draws, this.slots]) part.clear();
    this.transforms.reset();
    this.cameras.reset(canvas);
    this.framing.reset(canvas);
    this.usage.clear(canvas);
    this.batches.length = this.dispatches.length = 0;
    this.tally = NO_TALLY;
    this.tallyCount = this.drawCount = this.culledCount = 0;
    this.slots.integers[this.#addSlot(0) + BATCH.drawMask] = 0xffffffff;
  }

  destroy(): void {
    this.reset(undefined);
    for (const part of [this.cameras.records, this.draws, this.slots, this.wireframes]) {
      part.destroy();
    }
  }

  /** Keeps an object alive until the next reset. */
  hold(object: Held): void {
    if (object === this.#lastHeld) return;
    this.#lastHeld = object;
    if (this.held.has(object)) return;
    this.held.add(object);
    object.retain();
  }

  /** Counts this recording among an object's `claims`, until the next submit or reset. */
  claim(object: Claimable): void {
    if (this.#claimed.has(object)) return;
    this.#claimed.add(object);
    object.claims++;
  }

  dropClaims(): void {
    if (this.#claimed.size === 0) return;
    for (const object of this.#claimed) object.claims--;
    this.#claimed.clear();
  }

  /** Notes that draws take their vertices or indices from a Buffer. */
  read(buffer: Buffer): void {
    this.usage.useBuffer(buffer.handle, false);
    this.hold(buffer);
  }

  variablesOf(shader: Shader): Variables {
    if (this.#current?.shader === shader) return this.#current;
    let variables = this.#variables.get(shader);
    if (!variables) this.#variables.set(shader, variables = new Variables(shader));
    this.#used.add(variables);
    return this.#current = variables;
  }

  /**
   * Records a draw, unless it is culled. `material` comes before the Pass's own, and the Pass's own
   * shader before `builtin`.
   */
  draw(
    geometry: Geometry,
    transform: Mat4 | undefined,
    instances = 1,
    material: Material | Texture | undefined = this.state.material,
    builtin: BuiltinShader = "unlit",
  ): void {
    if (instances > MAX_INSTANCES) {
      throw new LovrError(`${instances} instances are too many; the limit is ${MAX_INSTANCES}`);
    }
    const draw = this.#addDraw(geometry, transform);
    if (draw < 0 || instances === 0 || geometry.count === 0) return;
    const shader = this.state.shader ?? this.context.shaders.builtin(builtin);
    const last = this.#lastBatch;
    if (
      last && instances === 1 && last.firstInstance + last.instances === draw &&
      last.geometry.equals(geometry) && this.#sharesState(last, shader, material)
    ) {
      last.instances++;
      return;
    }
    const { program } = shader;
    if (geometry.topology === "point-list" && program.sizedPoints && this.#canSpread(geometry)) {
      return this.#drawPointQuads(geometry, draw, instances, shader, material);
    }
    const batch = this.#addBatch(geometry, shader, material, false);
    batch.instances = instances;
    if (instances === 1 && !program.needsOwnBatch && !geometry.layout.some(isInstanced)) {
      batch.firstInstance = draw;
      batch.shader = shader;
      return;
    }
    batch.slot = this.#addSlot(draw);
    const base = geometry.indices ? geometry.baseVertex : geometry.start;
    this.slots.integers[batch.slot + BATCH.baseVertex] = base;
  }

  /** Records draws whose arguments are in a buffer. */
  drawIndirect(
    geometry: Geometry,
    buffer: GPUBuffer,
    count: number,
    offset: number,
    stride: number,
  ): void {
    const { state, context } = this;
    if (state.wireframe && geometry.topology === "triangle-list") {
      throw new LovrError("an indirect draw cannot be shown as a wireframe");
    }
    const shader = state.shader ?? context.shaders.builtin("unlit");
    if (geometry.topology === "point-list" && shader.program.sizedPoints) this.#warnOfPointSize();
    this.usage.useBuffer(buffer, false);
    const draw = this.#addDraw(geometry, undefined);
    for (let index = 0, slot = 0; index < count; index++) {
      const batch = this.#addBatch(geometry, shader, state.material, false);
      if (index === 0 || shader.program.needsOwnBatch) {
        slot = this.#addSlot(draw);
        this.slots.integers[slot + BATCH.drawIndex] = index;
      }
      batch.slot = slot;
      batch.indirect = buffer;
      batch.indirectOffset = offset + index * stride;
      batch.copiesArguments = shader.program.needsOwnBatch;
    }
  }

  /**
   * Draws streamed geometry by lengthening the latest batch, if it follows on from that with the
   * same transform and color. Returns what its first vertex's index then is. A project's shader
   * might notice that, so only the built-in ones are given longer batches.
   */
  extend(
    geometry: Geometry,
    material: Material | Texture | undefined = this.state.material,
    builtin: BuiltinShader = "unlit",
  ): number | undefined {
    const last = this.#lastBatch, { state, draws } = this;
    if (last?.instances !== 1 || state.shader || state.wireframe) return undefined;
    const { start, count, vertexOffset } = last.geometry;
    const first = (geometry.vertexOffset - vertexOffset) / geometry.layout[0].stride;
    const follows = last.geometry.sharesBuffers(geometry) && Number.isInteger(first) &&
      start + count === (geometry.indices ? geometry.start : first);
    const shader = this.context.shaders.builtin(builtin);
    if (!follows || !this.#sharesState(last, shader, material)) return undefined;

    const at = this.#writeDraw(undefined), earlier = last.firstInstance * DRAW.words;
    draws.length = at;
    for (let i = 0; i < DRAW.words; i++) {
      if (draws.integers[at + i] !== draws.integers[earlier + i]) return undefined;
    }
    last.geometry.count += geometry.count;
    this.drawCount++;
    return first;
  }

  dispatch(x: number, y: number, z: number, indirect?: GPUBuffer, offset = 0): void {
    const { shader } = this.state;
    if (!shader?.program.wgsl.compute) {
      throw new LovrError("a compute shader must be active; call Pass:setShader first");
    }
    const variables = this.variablesOf(shader), usage = this.#dispatchUsage;
    if (indirect || variables.resourcesChanged) usage.clear();
    if (indirect) {
      usage.useBuffer(indirect, false);
      variables.resourcesChanged = true;
    }
    this.binder.commit(variables, undefined, usage);
    const pipeline = this.context.pipelines.compute(shader, variables.program);
    const dispatch = this.dispatches.add();
    dispatch.groups.copy(variables.groups);
    dispatch.pipeline = pipeline;
    dispatch.x = x;
    dispatch.y = y;
    dispatch.z = z;
    dispatch.indirect = indirect;
    dispatch.indirectOffset = offset;
  }

  /** Returns the index of the new `DRAW`, or -1 if it cannot be seen. */
  #addDraw({ bounds }: Geometry, transform: Mat4 | undefined): number {
    if (!this.canvas) throw new LovrError("this Pass has no canvas to draw on");
    const at = this.#writeDraw(transform);
    this.drawCount++;
    if (bounds && this.state.viewCull) {
      this.cameras.commit();
      if (!this.cameras.sees(bounds, this.draws.floats, at + DRAW.transform)) {
        this.draws.length = at;
        this.culledCount++;
        return -1;
      }
    }
    return at / DRAW.words;
  }

  #writeDraw(transform: Mat4 | undefined): number {
    if (this.draws.length === this.#maxDrawWords) {
      const limit = this.#maxDrawWords / DRAW.words;
      throw new LovrError(`a Pass can hold ${limit} draws; is it missing a call to Pass:reset?`);
    }
    const at = this.draws.append(DRAW.words);
    const { floats } = this.draws, { color } = this.state;
    this.transforms.write(transform, floats, at + DRAW.transform);
    for (let i = 0; i < 4; i++) floats[at + DRAW.color + i] = color[i];
    return at;
  }

  #sharesState(batch: Batch, shader: Shader, material: Material | Texture | undefined): boolean {
    const { state } = this;
    return batch.shader === shader && batch.material === material &&
      batch.raster === state.raster && batch.stencilValue === state.stencilValue &&
      batch.wireframe === state.wireframe && batch.tally === this.tally &&
      batch.cameras === this.cameras.commit() && batch.framing === this.framing.commit() &&
      !this.variablesOf(shader).changed;
  }

  /** Whatever may raise comes first, so that a failed draw leaves nothing behind. */
  #addBatch(
    geometry: Geometry,
    shader: Shader,
    material: Material | Texture | undefined,
    pointQuads: boolean,
  ): Batch {
    const { state, context, framing } = this;
    if (shader.program.wgsl.compute) {
      throw new LovrError("a compute shader is active; call Pass:setShader before drawing");
    }
    const variables = this.variablesOf(shader);
    const sameMaterial = this.#lastBatch && this.#lastBatch.material === material;
    const materialGroup = sameMaterial ? this.#lastBatch!.materialGroup : this.#use(material);
    this.#lastBatch = undefined;
    const texture = material instanceof Material ? material.texture : material;
    this.binder.commit(variables, texture, this.usage);
    const asLines = state.wireframe && geometry.topology === "triangle-list";
    const { raster } = state;
    const pipeline = context.pipelines.render(
      shader,
      variables.program,
      geometry.layout,
      pointQuads ? "point-quads" : asLines ? "line-list" : geometry.topology,
      raster,
      this.canvas!,
    );
    const lines = asLines ? this.wireframes.add(geometry, raster.settings) : -1;

    const batch = this.#lastBatch = this.batches.add();
    batch.geometry.copy(geometry);
    batch.groups.copy(variables.groups);
    batch.pipeline = pipeline;
    batch.materialGroup = materialGroup;
    batch.cameras = this.cameras.commit();
    batch.framing = framing.commit();
    batch.slot = SHARED_SLOT;
    batch.stencilValue = state.stencilValue;
    batch.tally = this.tally;
    batch.firstInstance = batch.instances = 0;
    batch.indirect = batch.shader = undefined;
    batch.copiesArguments = false;
    batch.lines = lines;
    batch.pointQuads = pointQuads;
    batch.wireframe = state.wireframe;
    batch.raster = raster;
    batch.material = material;
    return batch;
  }

  #use(material: Material | Texture | undefined): GPUBindGroup {
    if (!material) return this.context.plainMaterial.group;
    this.hold(material);
    if (!(material instanceof Material)) {
      const group = this.context.materialGroupOf(material);
      this.usage.drawWith(material);
      return group;
    }
    for (const texture of material.textures) this.usage.drawWith(texture);
    return material.group;
  }

  #canSpread({ indices, layout }: Geometry): boolean {
    const can = !indices && !layout.some(isInstanced);
    if (!can) this.#warnOfPointSize();
    return can;
  }

  #warnOfPointSize(): void {
    this.context.warn(
      "Points that are indexed, indirect or have instanced attributes are one pixel in size.",
    );
  }

  #drawPointQuads(
    geometry: Geometry,
    draw: number,
    instances: number,
    shader: Shader,
    material: Material | Texture | undefined,
  ): void {
    const [, , width, height] = this.framing.viewport;
    for (let instance = 0; instance < instances; instance++) {
      const batch = this.#addBatch(geometry, shader, material, true);
      const slot = batch.slot = this.#addSlot(draw);
      this.slots.integers[slot + BATCH.baseInstance] = instance;
      this.slots.floats[slot + BATCH.viewport] = width;
      this.slots.floats[slot + BATCH.viewport + 1] = Math.abs(height);
    }
  }

  #addSlot(draw: number): number {
    const at = this.slots.append(this.#slotWords);
    this.slots.integers.fill(0, at, at + BATCH.words)[at + BATCH.drawId] = draw;
    return at;
  }
}

function isInstanced({ instanced }: { instanced?: boolean }): boolean {
  return instanced === true;
}
