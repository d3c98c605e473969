/** Chooses, compiles and feeds the Shader for each draw. */

import type * as api from "../../bindings/generated/declarations.ts";
import type { Host } from "../host.ts";
import { ComposedShader } from "./composed_shader.ts";
import { compose } from "./glsl.ts";
import type { Choices } from "./holder.ts";
import { ModularMaterial } from "./material.ts";
import type { ModularMesh } from "./mesh.ts";
import type { Registry } from "./registry.ts";
import { type ShaderModule, type Slot, SLOTS } from "./shader_module.ts";
import type { Surroundings } from "./surroundings.ts";
import { DrawTask } from "./task.ts";

export class Composer {
  readonly #cache = new Map<string, ComposedShader>();
  /** Stands for no material, and has the Material of the Pass or the Model drawn. */
  readonly blank: ModularMaterial;
  readonly #standIn: Map<ShaderModule, ShaderModule>;

  constructor(
    readonly host: Host,
    registry: Registry,
    readonly surroundings: Surroundings,
    readonly defaults: Record<Slot, ShaderModule>,
  ) {
    this.blank = new ModularMaterial(host, registry);
    this.#standIn = new Map([[registry.named("textured"), registry.named("material")]]);
  }

  /** A material's own choice comes first, then that of its mesh or object, and then the default. */
  modulesFor(material: ModularMaterial, owner: Choices | undefined): ShaderModule[] {
    const modules = SLOTS.map((slot) =>
      material.shaders[slot] ?? owner?.[slot] ?? this.defaults[slot]
    );
    if (material === this.blank) modules[0] = this.#standIn.get(modules[0]) ?? modules[0];
    return modules;
  }

  shaderFor(modules: ShaderModule[], material: ModularMaterial, shadow: boolean): ComposedShader {
    const { host, surroundings } = this, defines = surroundings.defines(shadow);
    if (material.alphaCutoff > 0) defines.push("CUTOUT");
    const variants = modules.map((module) => `${module.id} ${module.variant(material, shadow)}`);
    const key = [...variants, ...defines].join("\0");
    let shader = this.#cache.get(key);
    if (!shader) {
      const stages = compose(defines, modules.map((module) => module.build(material, shadow)));
      const label = modules.map(({ name }) => name).join(" + ");
      this.#cache.set(key, shader = new ComposedShader(host, surroundings, stages, label));
    }
    return shader;
  }
}

/** One run of draws on a Pass, during which nothing else sets its shader or changes a material. */
export class Painter {
  #shader?: ComposedShader;
  #material?: ModularMaterial;
  #modules: ShaderModule[] = [];

  constructor(
    private readonly composer: Composer,
    readonly pass: api.Pass,
    private readonly shadow = false,
  ) {}

  /** Sets the Pass up for one draw. It is quickest when the material is that of the draw before. */
  use(
    chosen: ModularMaterial | undefined,
    owner: Choices | undefined,
    transform: api.Mat4,
    mesh?: ModularMesh,
  ): ComposedShader {
    const material = chosen ?? this.composer.blank;
    const modules = this.composer.modulesFor(material, owner);
    if (mesh) modules.forEach((module) => module.initMesh(mesh));
    if (material !== this.#material || modules.some((module, i) => module !== this.#modules[i])) {
      this.#change(material, modules);
    }
    const shader = this.#shader!, task = new DrawTask(this.composer.host, transform, mesh);
    for (const module of modules) module.perTask(shader, task);
    return shader;
  }

  #change(material: ModularMaterial, modules: ShaderModule[]): void {
    const { composer, pass, shadow } = this;
    const shader = composer.shaderFor(modules, material, shadow);
    if (shader !== this.#shader) {
      shader.bind(pass);
      composer.surroundings.send(pass, shadow);
      for (const module of modules) module.perShader(shader);
    }
    if (material !== composer.blank) pass.setFaceCull(material.cullMode);
    pass.send("translucency", material.translucency);
    if (material.alphaCutoff > 0) pass.send("modularCutoff", material.alphaCutoff);
    for (const module of modules) module.perMaterial(shader, material);
    this.#shader = shader;
    this.#material = material;
    this.#modules = modules;
  }
}
