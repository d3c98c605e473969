/** Turns a recording into WebGPU commands. */

import { type Batch, NO_TALLY, type ShaderGroups } from "../pass/batch.ts";
import type { Recording } from "../pass/recording.ts";
import { BATCH, COMPUTE_GROUPS, GRAPHICS_GROUPS, VIEW } from "../shader/interface.ts";
import { type Clears, ViewAttachments } from "./attachments.ts";
import type { TallyCounter } from "./tallies.ts";

export interface ReplaySettings {
  label: string | undefined;
  clears: Clears;
  sampler: GPUSampler;
  tallies: TallyCounter | undefined;
}

/** Sends the GPU what has been recorded since the last submit. */
export function upload(recording: Recording, time: number): void {
  recording.binder.arena.upload();
  if (recording.batches.length === 0) return;
  recording.cameras.upload(time);
  recording.streaming.upload();
  recording.draws.upload();
  recording.slots.upload();
}

export function replay(recording: Recording, settings: ReplaySettings): void {
  if (recording.dispatches.length > 0) {
    for (const object of recording.held) object.prepare?.();
    replayDispatches(recording, settings.label);
  }
  const { canvas, context, usage } = recording;
  if (!canvas) return;
  for (const object of recording.held) object.prepare?.();
  recording.wireframes.generate();
  copyIndirectArguments(recording);

  // WebGPU has no multiview, so each view is a render pass of its own.
  for (let view = 0; view < canvas.views; view++) {
    const { label, clears, tallies } = settings;
    const targets = new ViewAttachments(context, canvas, view, clears, usage.samplesResolveTarget);
    const { colorAttachments, depthStencilAttachment } = targets;
    const encoder = context.gpu.encoder.beginRenderPass({
      label,
      colorAttachments,
      depthStencilAttachment,
      occlusionQuerySet: tallies?.queries,
    });
    replayDraws(recording, encoder, view, settings);
    encoder.end();
    targets.finish();
  }
  for (const { storage, range } of canvas.textures) {
    if (range.levels > 1) storage.generateMipmaps(range);
    storage.touch();
  }
}

function replayDispatches(recording: Recording, label: string | undefined): void {
  const { dispatches: { items, length }, binder: { offsets }, context } = recording;
  const encoder = context.gpu.encoder.beginComputePass({ label });
  for (let i = 0; i < length; i++) {
    const { pipeline, groups, x, y, z, indirect, indirectOffset } = items[i];
    const before = i > 0 && items[i - 1].pipeline === pipeline ? items[i - 1].groups : undefined;
    if (!before) encoder.setPipeline(pipeline!);
    groups.bind(encoder, COMPUTE_GROUPS.resources, offsets.integers, before);
    if (indirect) encoder.dispatchWorkgroupsIndirect(indirect, indirectOffset);
    else encoder.dispatchWorkgroups(x, y, z);
  }
  encoder.end();
}

function copyIndirectArguments({ batches, slots, context }: Recording): void {
  for (let i = 0; i < batches.length; i++) {
    const { copiesArguments, indirect, indirectOffset, geometry, slot } = batches.items[i];
    if (!copiesArguments) continue;
    // The base vertex and the base instance are the last two arguments of either kind of draw.
    const from = indirectOffset + (geometry.indices ? 12 : 8), to = 4 * (slot + BATCH.baseVertex);
    context.gpu.encoder.copyBufferToBuffer(indirect!, from, slots.handle, to, 8);
  }
}

function passGroupOf(recording: Recording, sampler: GPUSampler): GPUBindGroup {
  const { context: { gpu, layouts, bindGroups }, cameras, slots, draws } = recording;
  const views = cameras.records.handle;
  const cached = bindGroups.at(views).at(slots.handle).at(draws.handle).at(sampler);
  return cached.value ??= gpu.device.createBindGroup({
    label: "Pass",
    layout: layouts.pass,
    entries: [
      { binding: 0, resource: { buffer: views, size: 4 * VIEW.words } },
      { binding: 1, resource: { buffer: slots.handle, size: 4 * BATCH.words } },
      { binding: 2, resource: { buffer: draws.handle } },
      { binding: 3, resource: sampler },
    ],
  });
}

/** Each call into WebGPU is costly, so only what differs from the batch before is set. */
function replayDraws(
  recording: Recording,
  encoder: GPURenderPassEncoder,
  view: number,
  { sampler, tallies }: ReplaySettings,
): void {
  const { batches: { items, length }, binder: { offsets }, cameras, framing } = recording;
  const passGroup = length > 0 ? passGroupOf(recording, sampler) : undefined;
  const passOffsets = new Uint32Array(2);
  const counting = tallies?.inView(encoder, view);
  let before: Batch | undefined;
  let groupsBefore: ShaderGroups | undefined;
  let indicesBefore: GPUBuffer | undefined, formatBefore: GPUIndexFormat | undefined;
  encoder.setVertexBuffer(0, recording.context.placeholders.attributes);

  for (let i = 0; i < length; before = items[i++]) {
    const batch = items[i], { geometry } = batch;
    if (batch.tally !== before?.tally) counting?.(batch.tally);
    if (batch.pipeline !== before?.pipeline) encoder.setPipeline(batch.pipeline!);
    if (batch.framing !== before?.framing) framing.apply(encoder, batch.framing);
    if (batch.stencilValue !== (before?.stencilValue ?? 0)) {
      encoder.setStencilReference(batch.stencilValue);
    }
    if (batch.cameras !== before?.cameras || batch.slot !== before.slot) {
      passOffsets[0] = 4 * (batch.cameras + view * cameras.stride);
      passOffsets[1] = 4 * batch.slot;
      encoder.setBindGroup(GRAPHICS_GROUPS.pass, passGroup!, passOffsets, 0, 2);
    }
    if (batch.materialGroup !== before?.materialGroup) {
      encoder.setBindGroup(GRAPHICS_GROUPS.material, batch.materialGroup!);
    }
    batch.groups.bind(encoder, GRAPHICS_GROUPS.resources, offsets.integers, groupsBefore);
    groupsBefore = batch.groups;

    const { vertices, vertexOffset } = geometry;
    if (vertices !== before?.geometry.vertices || vertexOffset !== before.geometry.vertexOffset) {
      for (let stream = 0; stream < vertices.length; stream++) {
        encoder.setVertexBuffer(1 + stream, vertices[stream], stream === 0 ? vertexOffset : 0);
      }
    }
    const indices = batch.lines < 0 ? geometry.indices : recording.wireframes.lines;
    const format = batch.lines < 0 ? geometry.indexFormat : "uint32";
    if (indices && (indices !== indicesBefore || format !== formatBefore)) {
      encoder.setIndexBuffer(indicesBefore = indices, formatBefore = format);
    }
    issue(encoder, batch);
  }
  counting?.(NO_TALLY, true);
}

function issue(encoder: GPURenderPassEncoder, batch: Batch): void {
  const { geometry: { indices, start, count, baseVertex }, instances, firstInstance } = batch;
  if (batch.indirect) {
    if (indices) encoder.drawIndexedIndirect(batch.indirect, batch.indirectOffset);
    else encoder.drawIndirect(batch.indirect, batch.indirectOffset);
  } else if (batch.pointQuads) {
    encoder.draw(6, count, 0, start);
  } else if (batch.lines >= 0) {
    const ends = 6 * Math.floor(count / 3);
    encoder.drawIndexed(ends, instances, batch.lines, indices ? baseVertex : 0, firstInstance);
  } else if (indices) {
    encoder.drawIndexed(count, instances, start, baseVertex, firstInstance);
  } else {
    encoder.draw(count, instances, start, firstInstance);
  }
}
