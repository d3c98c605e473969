import { LovrError } from "../../common/error.ts";
import { isDepth } from "../../data/formats.ts";
import type { Context } from "../context.ts";
import type { ProgramLayout } from "../layouts.ts";
import type { Texture } from "../texture/texture.ts";
import { copyWords, Words } from "../words.ts";
import { Arena } from "./arena.ts";
import type { Usage } from "./usage.ts";
import type { Binding, Variables } from "./variables.ts";

/**
 * Turns a shader's variables into bind groups. Values go into an arena and are reached by dynamic
 * offset, and groups are cached by what they hold, so a steady frame creates nothing.
 */
export class Binder {
  readonly arena: Arena;
  /** Every dynamic offset of the recording, since `setBindGroup` reads them from an array. */
  readonly offsets = new Words();
  /** In words. */
  readonly alignment: number;

  constructor(private readonly context: Context) {
    this.arena = new Arena(context.chunks);
    this.alignment = context.gpu.limits.minUniformBufferOffsetAlignment / 4;
  }

  clear(): void {
    this.arena.clear();
    this.offsets.length = 0;
  }

  /** Brings `variables.groups` up to date. `texture` is the draw's color texture. */
  commit(variables: Variables, texture: Texture | undefined, usage: Usage): void {
    if (variables.readsMaterial && texture !== variables.materialTexture) {
      variables.resourcesChanged = true;
    }
    if (variables.resourcesChanged) this.#commitResources(variables, texture, usage);
    if (variables.uniformsChanged && variables.words.length > 0) this.#commitUniforms(variables);
    variables.resourcesChanged = variables.uniformsChanged = false;
  }

  #commitUniforms({ words, groups }: Variables): void {
    const { gpu, layouts, bindGroups } = this.context;
    const start = this.arena.allocate(words.length, this.alignment);
    const { handle, integers } = this.arena.chunk;
    copyWords(words, 0, integers, start, words.length);
    groups.uniformOffset = this.#addOffset(4 * start);
    groups.uniforms = bindGroups.at(handle).at(words.length).value ??= gpu.device.createBindGroup({
      label: "Uniforms",
      layout: layouts.uniforms,
      entries: [{ binding: 0, resource: { buffer: handle, size: words.byteLength } }],
    });
  }

  #commitResources(variables: Variables, texture: Texture | undefined, usage: Usage): void {
    const { bindings, groups, shader } = variables;
    if (bindings.length === 0 && variables.words.length === 0) return;
    const { gpu, layouts, bindGroups, pipelines } = this.context;
    variables.program = pipelines.withStorageFormats(shader, variables.storageFormats());
    variables.materialTexture = texture;
    const layout = layouts.of(variables.program);
    let cached = bindGroups.at(layout);
    for (const binding of bindings) {
      const { kind, entry, fromMaterial } = binding.resource;
      if (fromMaterial) binding.texture = materialTextureFor(binding, texture);
      if (entry.buffer) {
        const buffer = this.#bufferOf(binding);
        if (binding.buffer) usage.useBuffer(buffer, entry.buffer.type === "storage");
        cached = cached.at(buffer).at(binding.size).at(fixedOffset(binding, layout));
        continue;
      }
      if (kind !== "sampler") cached = cached.at(this.#viewOf(binding));
      if (binding.sampler) cached = cached.at(binding.sampler);
      if (!binding.texture) continue;
      if (entry.storageTexture) usage.store(binding.texture, entry.storageTexture.access!);
      else if (!readsCopy(binding)) usage.sample(binding.texture);
    }
    groups.resources = cached.value ??= gpu.device.createBindGroup({
      label: "Resources",
      layout: layout.resources,
      entries: bindings.flatMap((binding) => this.#entriesOf(binding, layout)),
    });
    groups.resourceOffsets = this.offsets.length;
    groups.resourceOffsetCount = layout.dynamic.length;
    for (const index of layout.dynamic) this.#addOffset(bindings[index].offset);
  }

  #addOffset(offset: number): number {
    const at = this.offsets.append(1);
    this.offsets.integers[at] = offset;
    return at;
  }

  #entriesOf(binding: Binding, layout: ProgramLayout): GPUBindGroupEntry[] {
    const { entry, samplerEntry } = binding.resource;
    const samplerAt = ({ binding: index, sampler }: GPUBindGroupLayoutEntry) => ({
      binding: index,
      resource: binding.sampler ?? this.#defaultSampler(sampler!),
    });
    if (entry.sampler) return [samplerAt(entry)];
    if (entry.buffer) {
      const buffer = this.#bufferOf(binding), offset = fixedOffset(binding, layout);
      const size = binding.size || leastSize(binding);
      return [{ binding: entry.binding, resource: { buffer, offset, size } }];
    }
    const view = { binding: entry.binding, resource: this.#viewOf(binding) };
    return samplerEntry ? [view, samplerAt(samplerEntry)] : [view];
  }

  #defaultSampler({ type }: GPUSamplerBindingLayout): GPUSampler {
    const { placeholders, samplers } = this.context;
    if (type === "comparison") return placeholders.comparison;
    return (type === "non-filtering" ? samplers.nearest : samplers.linear).handle;
  }

  #bufferOf(binding: Binding): GPUBuffer {
    const writable = binding.resource.entry.buffer!.type === "storage";
    return binding.buffer ?? this.context.placeholders.buffer(leastSize(binding), writable);
  }

  #viewOf(binding: Binding): GPUTextureView {
    const { texture, resource } = binding, { entry } = resource;
    if (!texture) return this.context.placeholders.texture(resource);
    const dimension = (entry.storageTexture ?? entry.texture!).viewDimension ?? "2d";
    const range = texture.rangeAs(dimension);
    if (entry.storageTexture) {
      return texture.storage.view("raw", dimension, { ...range, levels: 1 });
    }
    if (entry.texture!.sampleType !== "depth") return texture.colorView(dimension);
    return texture.storage.view("sample", dimension, range);
  }
}

/** The fewest bytes that can be bound to a buffer variable. */
export function leastSize({ resource }: Binding): number {
  return resource.entry.buffer!.minBindingSize || 16;
}

/** Why a texture cannot be bound to a variable, if it cannot. */
export function textureMismatch({ resource }: Binding, texture: Texture): string | undefined {
  const { name, entry: { texture: sampled, storageTexture } } = resource;
  const { type, format, layers, samples, width, height } = texture.info;
  const wanted = (storageTexture ?? sampled!).viewDimension ?? "2d";
  const subject = `the variable '${name}'`;
  if ((wanted === "3d") !== (type === "3d")) {
    return `${subject} needs ${
      wanted === "3d" ? "a '3d' Texture" : "a flat Texture"
    }, not '${type}'`;
  }
  if (type !== "3d" && texture.storage.info.type === "3d") {
    return "a view of some layers of a 3D Texture can be rendered to, but not sent to a Shader";
  }
  if (wanted.startsWith("cube") && (layers % 6 !== 0 || width !== height)) {
    return `${subject} needs a 'cube' Texture, not '${type}'`;
  }
  if (Boolean(sampled?.multisampled) !== samples > 1) {
    return `${subject} needs a Texture that is${samples > 1 ? " not" : ""} multisampled`;
  }
  if (sampled?.sampleType === "depth" && !isDepth(format)) {
    return `${subject} is used for shadow comparisons, so it needs a depth Texture, not '${format}'`;
  }
  if (/int$/.test(sampled?.sampleType ?? storageTexture?.format ?? "")) {
    return `${subject} holds integers, which no TextureFormat does`;
  }
}

function materialTextureFor(binding: Binding, texture: Texture | undefined): Texture | undefined {
  const mismatch = texture && textureMismatch(binding, texture);
  if (!mismatch) return texture;
  const wanted = binding.resource.entry.texture!.viewDimension;
  throw new LovrError(
    `this Shader needs a ${wanted} texture to draw with, and this one is '${texture.info.type}'`,
  );
}

/** Whether the shader sees a depth texture's color twin, and not the texture itself. */
function readsCopy({ texture, resource }: Binding): boolean {
  const { format, samples } = texture!.info;
  return isDepth(format) && samples === 1 && resource.entry.texture!.sampleType !== "depth";
}

function fixedOffset({ resource, offset }: Binding, layout: ProgramLayout): number {
  return layout.dynamicBindings.has(resource.entry.binding) ? 0 : offset;
}
