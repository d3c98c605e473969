import type { Color } from "../../common/color.ts";
import { check, LovrError } from "../../common/error.ts";
import { MAX_STATES, MAX_TALLIES } from "../../common/limits.ts";
import { LovrObject } from "../../common/object.ts";
import { type Data, DataTable, describe, Table, type Value } from "../../common/value.ts";
import type { Mat4, Quat, Vec3 } from "../../math/vectors.ts";
import type { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import type { Clears } from "../render/attachments.ts";
import type { Sampler } from "../sampler.ts";
import type { Texture } from "../texture/texture.ts";
import { NO_TALLY, Recycler } from "./batch.ts";
import { Canvas, type CanvasOptions } from "./canvas.ts";
import { DrawState } from "./draw_state.ts";
import { MAX_TARGETS } from "./raster_state.ts";
import { Recording } from "./recording.ts";
import { switchShader } from "./send.ts";

export type StackType = "transform" | "state";
export type PassType = "render" | "compute" | "transfer";

export interface PassStats {
  draws: number;
  computes: number;
  drawsCulled: number;
  batches: number;
  cpuMemoryReserved: number;
  cpuMemoryUsed: number;
  submitTime: number;
  gpuTime: number;
}

/** The canvas, the stacks and the tallies. The files beside this one hold the other methods. */
export class Pass extends LovrObject {
  readonly type = "Pass";
  readonly state: DrawState;
  readonly recording: Recording;
  readonly clears: Clears = { colors: new Array(MAX_TARGETS).fill([0, 0, 0, 0]), depth: 0 };
  sampler: Sampler;
  tallyBuffer: Buffer | undefined;
  tallyOffset = 0;
  submitTime = 0;
  gpuTime = 0;
  readonly #saved: Recycler<DrawState>;

  constructor(
    readonly context: Context,
    readonly label?: string,
    private readonly purpose: PassType = "render",
  ) {
    super();
    const blank = (): DrawState => new DrawState(context.initialState.raster);
    this.state = blank();
    this.#saved = new Recycler(blank);
    this.sampler = context.samplers.linear;
    this.recording = new Recording(context, this.state);
    this.reset();
  }

  override get byteSize(): number {
    return this.#measure("capacity");
  }

  protected override destroy(): void {
    this.recording.destroy();
    this.setTallyBuffer(undefined, 0);
  }

  reset(): void {
    this.resetTo(this.recording.canvas);
  }

  resetTo(canvas: Canvas | undefined): void {
    this.state.copy(this.context.initialState);
    this.#saved.length = 0;
    this.sampler = this.context.samplers.linear;
    this.recording.reset(canvas);
  }

  listCondition(into: unknown[]): number {
    const { recording } = this, { canvas, transforms, tally } = recording, saved = this.#saved;
    const variables = this.state.shader && recording.variablesOf(this.state.shader);
    // Whether a write conflicts depends on every other draw of the Pass.
    if (recording.usage.writes || variables?.writes) return 0;
    let length = 0;
    for (const { buffer, texture } of variables?.bindings ?? []) into[length++] = texture ?? buffer;
    // A frame's Canvas is new each time, so it is its parts that are listed.
    for (const texture of canvas?.textures ?? []) into[length++] = texture;
    into[length++] = canvas?.key;
    into[length++] = transforms.depth;
    into[length++] = tally === NO_TALLY;
    for (let i = 0; i <= saved.length; i++) {
      const state = i < saved.length ? saved.items[i] : this.state;
      into[length++] = state.shader;
      into[length++] = state.material;
      into[length++] = state.raster;
      into[length++] = state.meshTopology;
      into[length++] = state.wireframe;
    }
    return length;
  }

  getLabel(): string | undefined {
    return this.label;
  }

  getType(): PassType {
    return this.purpose;
  }

  getStats(): PassStats {
    const { drawCount, culledCount, dispatches, batches, canvas } = this.recording;
    return {
      draws: drawCount,
      computes: dispatches.length,
      drawsCulled: culledCount,
      batches: batches.length * (canvas?.views ?? 0),
      cpuMemoryReserved: this.#measure("capacity"),
      cpuMemoryUsed: this.#measure("used"),
      submitTime: this.submitTime,
      gpuTime: this.gpuTime,
    };
  }

  #measure(what: "used" | "capacity"): number {
    const { draws, slots, cameras, streaming: { vertices, indices }, binder } = this.recording;
    const arrays = [draws, slots, cameras.records, binder.offsets];
    const chunks = [vertices, indices, binder.arena].flatMap((arena) => arena.chunks);
    const counts = what === "capacity"
      ? [...arrays, ...chunks].map(({ integers }) => integers.length)
      : [...arrays.map(({ length }) => length), ...chunks.map(({ used }) => used)];
    return 4 * counts.reduce((sum, count) => sum + count);
  }

  setCanvas(options: CanvasOptions): void {
    this.resetTo(Canvas.from(this.context.gpu, options));
  }

  setCanvasTextures(items: Texture[]): void {
    this.setCanvas({ items });
  }

  getCanvas(): DataTable | undefined {
    const { canvas } = this.recording;
    if (!canvas) return undefined;
    const { colors, depth, depthFormat, samples } = canvas;
    const table = DataTable.of(colors.map(({ texture }) => texture), { samples });
    if (depthFormat) table.fields.set("depth", depth?.texture ?? depthFormat);
    if (colors.some(({ resolve }) => resolve)) {
      table.fields.set("resolve", new DataTable(colors.map(({ resolve }) => resolve)));
    }
    return table;
  }

  getWidth(): number {
    return this.recording.canvas?.width ?? 0;
  }

  getHeight(): number {
    return this.recording.canvas?.height ?? 0;
  }

  getDimensions(): [number, number] {
    return [this.getWidth(), this.getHeight()];
  }

  getViewCount(): number {
    return this.recording.canvas?.views ?? 0;
  }

  getSampleCount(): number {
    return this.recording.canvas?.samples ?? 0;
  }

  getClear(): DataTable | undefined {
    const { canvas } = this.recording, { colors, depth } = this.clears;
    if (!canvas) return undefined;
    const items = colors.slice(0, canvas.colors.length)
      .map((clear): Data => typeof clear === "boolean" ? clear : new DataTable([...clear]));
    return DataTable.of(items, canvas.depthFormat ? { depth } : {});
  }

  setClear({ r, g, b, a }: Color): void {
    this.#clearAll(checkClearColor([r, g, b, a]), 0);
  }

  setClearEnabled(clear: boolean): void {
    this.#clearAll(clear, 0);
  }

  setClears(value: Value): void {
    const table = value as Table, depth = table.field("depth") ?? 0;
    if (typeof depth !== "boolean" && !(typeof depth === "number" && depth >= 0 && depth <= 1)) {
      throw new LovrError(`depth must be a boolean or from 0 to 1, got ${describe(depth)}`);
    }
    if (typeof table.at(0) === "number") return this.#clearAll(clearFrom(table), depth);
    this.clears.colors = this.clears.colors.map((_, i) => clearFrom(table.at(i) ?? false));
    this.clears.depth = depth;
  }

  #clearAll(color: number[] | boolean, depth: number | boolean): void {
    this.clears.colors.fill(color);
    this.clears.depth = depth;
  }

  push(stack: StackType): void {
    if (stack === "transform") return this.recording.transforms.push();
    if (this.#saved.length === MAX_STATES) {
      throw new LovrError(
        `the state stack is full at ${MAX_STATES}; is there a push without a pop?`,
      );
    }
    this.#saved.add().copy(this.state);
  }

  pop(stack: StackType): void {
    if (stack === "transform") return this.recording.transforms.pop();
    check(this.#saved.length > 0, "the state stack is empty; is there a pop without a push?");
    const saved = this.#saved.items[--this.#saved.length];
    switchShader(this.recording, saved.shader, "keep");
    this.state.copy(saved);
  }

  origin(): void {
    this.recording.transforms.origin();
  }

  translate(offset: Vec3): void {
    this.recording.transforms.translate(offset);
  }

  rotate(rotation: Quat): void {
    this.recording.transforms.rotate(rotation);
  }

  scale(factors: Vec3): void {
    this.recording.transforms.scale(factors);
  }

  transform(transform: Mat4): void {
    this.recording.transforms.multiply(transform);
  }

  beginTally(): number {
    const { recording } = this;
    check(recording.tally === NO_TALLY, "a tally is already open; call Pass:finishTally first");
    check(recording.tallyCount < MAX_TALLIES, `a Pass can have ${MAX_TALLIES} tallies`);
    return recording.tally = recording.tallyCount;
  }

  finishTally(): number {
    const { recording } = this;
    check(recording.tally !== NO_TALLY, "no tally is open; call Pass:beginTally first");
    recording.tally = NO_TALLY;
    return recording.tallyCount++;
  }

  getTallyBuffer(): [Buffer, number] | undefined {
    return this.tallyBuffer && [this.tallyBuffer, this.tallyOffset];
  }

  setTallyBuffer(buffer: Buffer | undefined, offset: number): void {
    check(offset % 4 === 0, `the offset must be a multiple of 4, not ${offset}`);
    check(
      !buffer || offset + 4 <= buffer.size,
      `offset ${offset} leaves no room for a tally in a Buffer of ${buffer?.size} bytes`,
    );
    buffer?.retain();
    this.tallyBuffer?.drop();
    this.tallyBuffer = buffer;
    this.tallyOffset = offset;
  }
}

function clearFrom(value: Value): number[] | boolean {
  if (typeof value === "boolean") return value;
  if (!(value instanceof Table)) {
    throw new LovrError(`each clear must be a boolean or a color table, got ${describe(value)}`);
  }
  return checkClearColor([value.at(0), value.at(1), value.at(2), value.at(3) ?? 1]);
}

function checkClearColor(channels: Value[]): number[] {
  for (const channel of channels) {
    if (Number.isFinite(channel)) continue;
    throw new LovrError(`a clear color needs 3 or 4 finite numbers, got ${describe(channel)}`);
  }
  return channels as number[];
}
