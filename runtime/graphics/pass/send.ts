/** The methods of Pass that choose a shader, give it values and dispatch it. */

import { alignUp } from "../../common/bytes.ts";
import { check, LovrError } from "../../common/error.ts";
import { DataTable, Table, type Value } from "../../common/value.ts";
import { Buffer } from "../buffer/buffer.ts";
import type { Field } from "../buffer/format.ts";
import { writeValue } from "../buffer/write.ts";
import { Sampler } from "../sampler.ts";
import type { BuiltinShader } from "../shader/interface.ts";
import type { Shader } from "../shader/shader.ts";
import { Texture } from "../texture/texture.ts";
import { leastSize, textureMismatch } from "./binder.ts";
import { PaddedBuffer } from "./padded_buffer.ts";
import type { Pass } from "./pass.ts";
import type { Recording } from "./recording.ts";
import type { Binding } from "./variables.ts";

const NEEDS = {
  uniformBuffer: "a Buffer or a table",
  storageBuffer: "a Buffer",
  texture: "a Texture",
  storageTexture: "a Texture",
  sampler: "a Sampler",
};

export function setShader(pass: Pass, shader: Shader | BuiltinShader | undefined): void {
  const chosen = typeof shader === "string" ? pass.context.shaders.builtin(shader) : shader;
  switchShader(pass.recording, chosen, "clear");
}

/** `others` is what happens to the variables that the shader before this one does not share. */
export function switchShader(
  recording: Recording,
  shader: Shader | undefined,
  others: "keep" | "clear",
): void {
  const before = recording.state.shader;
  if (shader === before) return;
  recording.state.shader = shader;
  if (!shader) return;
  recording.hold(shader);
  if (shader.uniforms.size === 0 && shader.resources.size === 0) return;
  const inherited = before && recording.variablesOf(before);
  const variables = recording.variablesOf(shader);
  if (others === "clear") variables.clear();
  if (inherited) variables.inherit(inherited, canInherit);
}

function canInherit(binding: Binding, source: Binding): boolean {
  const mine = binding.resource, theirs = source.resource;
  if (mine.kind !== theirs.kind || samplerTypeOf(binding) !== samplerTypeOf(source)) return false;
  if (source.buffer) return source.size >= leastSize(binding);
  return source.texture ? !textureMismatch(binding, source.texture) : source.sampler !== undefined;
}

function samplerTypeOf({ resource }: Binding): GPUSamplerBindingType | undefined {
  const sampler = (resource.samplerEntry ?? resource.entry).sampler;
  return sampler && (sampler.type ?? "filtering");
}

export function sendNumbers(pass: Pass, name: string, x: number, y: number, more: number[]): void {
  send(pass, name, new DataTable([x, y, ...more]));
}

export function send(pass: Pass, name: string, value: Value, offset = 0, extent = 0): void {
  const { recording } = pass, { shader } = pass.state;
  if (!shader) throw new LovrError("no Shader is active; call Pass:setShader first");
  const variables = recording.variablesOf(shader);
  const isObject = value instanceof Buffer || value instanceof Texture || value instanceof Sampler;
  const uniform = isObject ? undefined : shader.uniforms.get(name);
  if (uniform) {
    variables.uniformsChanged = true;
    return writeValue(uniform, value, variables.view, uniform.offset);
  }
  const binding = variables.binding(name), { kind } = binding.resource;
  if (value instanceof Buffer && kind.endsWith("Buffer")) {
    sendBuffer(recording, binding, value, offset, extent);
  } else if (value instanceof Texture && (kind === "texture" || kind === "storageTexture")) {
    sendTexture(recording, binding, value);
  } else if (value instanceof Sampler && samplerTypeOf(binding)) {
    sendSampler(binding, value);
  } else if (!isObject && kind === "uniformBuffer") {
    sendBlock(recording, binding, value);
  } else {
    const given = isObject ? `a ${value.type}` : "plain values";
    throw new LovrError(`the variable '${name}' takes ${NEEDS[kind]}, not ${given}`);
  }
  variables.resourcesChanged = true;
}

function sendBuffer(
  recording: Recording,
  binding: Binding,
  buffer: Buffer,
  offset: number,
  extent: number,
): void {
  const { gpu } = recording.context, { limits } = gpu, { name, entry } = binding.resource;
  const kind = entry.buffer!.type === "uniform" ? "uniformBuffer" : "storageBuffer";
  const [alignment, limit] = kind === "uniformBuffer"
    ? [limits.minUniformBufferOffsetAlignment, limits.maxUniformBufferBindingSize]
    : [limits.minStorageBufferOffsetAlignment, limits.maxStorageBufferBindingSize];
  if (offset >= buffer.size || offset + extent > buffer.size) {
    const range = extent ? `${extent} bytes from offset ${offset} go` : `offset ${offset} is`;
    throw new LovrError(`${range} past the end of the Buffer, which has ${buffer.size} bytes`);
  }
  if (offset % alignment !== 0) {
    throw new LovrError(
      `the offset must be a multiple of ${alignment}, this GPU's ${kind}Align limit, not ${offset}`,
    );
  }
  if (extent > limit) {
    throw new LovrError(`${extent} bytes are over this GPU's ${kind}Range limit of ${limit}`);
  }
  const given = alignUp(extent || Math.min(buffer.size - offset, limit), 4);
  const size = Math.max(given, leastSize(binding));
  const fits = offset + size <= buffer.handle.size;
  if (!fits && entry.buffer!.type === "storage") {
    throw new LovrError(`the variable '${name}' needs ${size} bytes, and was sent ${given}`);
  }
  const source = fits ? buffer : new PaddedBuffer(gpu, buffer, offset, given, size);
  recording.hold(source);
  binding.buffer = source.handle;
  binding.offset = fits ? offset : 0;
  binding.size = size;
}

/** LÖVR lets a skybox's panorama through as a cube, and leaves what is read to the driver. */
function isPanoramaForCube({ resource }: Binding, { info }: Texture): boolean {
  return resource.entry.texture?.viewDimension === "cube" && info.type === "2d";
}

function sendTexture(recording: Recording, binding: Binding, texture: Texture): void {
  if (binding.texture !== texture) {
    if (binding.resource.kind === "texture") texture.checkUsage("sample", "be sampled");
    else texture.checkUsage("storage", "be sent to an image variable");
    const mismatch = textureMismatch(binding, texture);
    if (mismatch) {
      if (!isPanoramaForCube(binding, texture)) throw new LovrError(mismatch);
      recording.context.warn(`Pass:send: ${mismatch}, so it reads as if nothing had been sent`);
      binding.texture = binding.sampler = undefined;
      return;
    }
    recording.hold(texture);
    binding.texture = texture;
  }
  if (!binding.resource.samplerEntry) return;
  // A sampler of the wrong kind could not be bound, so the default stands in for it.
  const { sampler } = texture;
  binding.sampler = sampler && isRightKind(binding, sampler) ? sampler.handle : undefined;
}

function sendSampler(binding: Binding, sampler: Sampler): void {
  if (!isRightKind(binding, sampler)) {
    const needs = sampler.compare === "none" ? "with" : "without";
    throw new LovrError(
      `the variable '${binding.resource.name}' needs a Sampler ${needs} a compare mode`,
    );
  }
  binding.sampler = sampler.handle;
}

function isRightKind(binding: Binding, { compare }: Sampler): boolean {
  return (samplerTypeOf(binding) === "comparison") === (compare !== "none");
}

function sendBlock({ binder }: Recording, binding: Binding, value: Value): void {
  const size = leastSize(binding);
  const start = binder.arena.allocate(size / 4, binder.alignment);
  const { handle, integers, view } = binder.arena.chunk;
  integers.fill(0, start, start + size / 4);
  const format = binding.resource.format!, members = format.type as Field[];
  const bare = members.length === 1 && !hasField(value, members[0].name!);
  // A block of one member takes that member's value without a table around it.
  writeValue(bare ? members[0] : format, value, view, 4 * start + (bare ? members[0].offset : 0));
  binding.buffer = handle;
  binding.offset = 4 * start;
  binding.size = size;
}

function hasField(value: Value, name: string): boolean {
  return value instanceof Table && value.field(name) !== undefined;
}

export function compute({ recording, context }: Pass, x: number, y: number, z: number): void {
  const limit = context.gpu.limits.maxComputeWorkgroupsPerDimension;
  if (Math.max(x, y, z) > limit) {
    throw new LovrError(
      `${Math.max(x, y, z)} workgroups are over this GPU's workgroupCount limit of ${limit}`,
    );
  }
  recording.dispatch(x, y, z);
}

export function computeIndirect({ recording }: Pass, buffer: Buffer, offset: number): void {
  check(offset % 4 === 0, `the offset must be a multiple of 4, not ${offset}`);
  check(
    offset + 12 <= buffer.size,
    `three counts from offset ${offset} go past the end of a Buffer of ${buffer.size} bytes`,
  );
  recording.hold(buffer);
  recording.dispatch(0, 0, 0, buffer.handle, offset);
}

/** WebGPU already makes each dispatch see what the ones before it wrote. */
export function barrier(_pass: Pass): void {}
