import { LovrError } from "../../common/error.ts";
import { suggestion } from "../../common/nearest.ts";
import { haveSameType, sizeOf } from "../buffer/format.ts";
import type { Program, Resource } from "../shader/interface.ts";
import type { Shader } from "../shader/shader.ts";
import { gpuFormat } from "../texture/formats.ts";
import type { Texture } from "../texture/texture.ts";
import { ShaderGroups } from "./batch.ts";

/** What has been sent to one of a shader's resources. */
export class Binding {
  buffer: GPUBuffer | undefined = undefined;
  offset = 0;
  size = 0;
  texture: Texture | undefined = undefined;
  sampler: GPUSampler | undefined = undefined;

  constructor(readonly resource: Resource) {}

  set(other: Binding | undefined): void {
    this.buffer = other?.buffer;
    this.offset = other?.offset ?? 0;
    this.size = other?.size ?? 0;
    this.texture = other?.texture;
    this.sampler = other?.sampler;
  }
}

/** The values that one Pass has sent to one Shader. */
export class Variables {
  readonly words: Uint32Array<ArrayBuffer>;
  readonly view: DataView;
  readonly bindings: Binding[];
  readonly readsMaterial: boolean;
  /** Whether the shader can write to any of them. */
  readonly writes: boolean;
  uniformsChanged = true;
  resourcesChanged = true;

  // The values as the latest draw or dispatch saw them.
  readonly groups = new ShaderGroups();
  materialTexture: Texture | undefined = undefined;
  /** The shader's program, made to fit the formats of its storage textures. */
  program: Program;

  readonly #named = new Map<string, Binding>();

  constructor(readonly shader: Shader) {
    const program = this.program = shader.program;
    this.words = new Uint32Array(program.uniformSize / 4);
    this.view = new DataView(this.words.buffer);
    this.bindings = program.resources.map((resource) => new Binding(resource));
    this.readsMaterial = program.resources.some((resource) => resource.fromMaterial);
    this.writes = program.resources.some(({ entry }) =>
      entry.storageTexture || entry.buffer?.type === "storage"
    );
    for (const [name, resource] of shader.resources) {
      this.#named.set(name, this.bindings[program.resources.indexOf(resource)]);
    }
  }

  get changed(): boolean {
    return this.uniformsChanged || this.resourcesChanged;
  }

  binding(name: string): Binding {
    const binding = this.#named.get(name);
    if (binding) return binding;
    if (this.shader.uniforms.has(name)) {
      throw new LovrError(`'${name}' is a plain uniform, which takes numbers, vectors or tables`);
    }
    const hint = suggestion(name, [...this.shader.uniforms.keys(), ...this.#named.keys()]);
    throw new LovrError(`the Shader has no variable named '${name}'${hint}`);
  }

  clear(): void {
    this.words.fill(0);
    for (const binding of this.bindings) binding.set(undefined);
    this.uniformsChanged = this.resourcesChanged = true;
  }

  /** Takes the values of the variables that have the same name and type in another shader. */
  inherit(other: Variables, fits: (binding: Binding, source: Binding) => boolean): void {
    for (const [name, field] of this.shader.uniforms) {
      const source = other.shader.uniforms.get(name);
      if (!source || !haveSameType(field, source)) continue;
      for (let i = 0, words = sizeOf(field) / 4; i < words; i++) {
        this.words[field.offset / 4 + i] = other.words[source.offset / 4 + i];
      }
    }
    for (const binding of this.bindings) {
      const source = other.#named.get(binding.resource.name);
      if (source && fits(binding, source)) binding.set(source);
    }
    this.uniformsChanged = this.resourcesChanged = true;
  }

  /** The formats of the storage textures that differ from what the shader declares. */
  storageFormats(): Record<string, GPUTextureFormat> | undefined {
    let formats: Record<string, GPUTextureFormat> | undefined;
    for (const { resource: { name, entry }, texture } of this.bindings) {
      if (!texture || !entry.storageTexture) continue;
      const format = gpuFormat(texture.info.format);
      if (format !== entry.storageTexture.format) (formats ??= {})[name] = format;
    }
    return formats;
  }
}
