import type * as api from "../../bindings/generated/declarations.ts";
import type { Color } from "../../common/color.ts";
import { check } from "../../common/error.ts";
import { Table, type Value } from "../../common/value.ts";
import type { Material } from "../../graphics/material.ts";
import type { Mesh } from "../../graphics/mesh/mesh.ts";
import type { Model } from "../../graphics/model/model.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import type { ComposedShader } from "./composed_shader.ts";
import { ModularMaterial } from "./material.ts";
import { ModularMesh } from "./mesh.ts";
import { meshesOf } from "./models.ts";
import { ModularObject, type Part } from "./object.ts";
import { Composer, Painter } from "./painter.ts";
import { loadTable, Registry } from "./registry.ts";
import type { Slot } from "./shader_module.ts";
import { type Light, Surroundings } from "./surroundings.ts";

const FIRST_DEFAULTS = { pixel: "textured", vertex: "vertex", world: "PBR" };

export class ModularModule {
  readonly registry: Registry;
  readonly surroundings: Surroundings;
  readonly #composer: Composer;

  constructor(private readonly host: Host) {
    const registry = this.registry = new Registry(host);
    this.surroundings = new Surroundings(host);
    this.#composer = new Composer(host, registry, this.surroundings, {
      pixel: registry.named(FIRST_DEFAULTS.pixel),
      vertex: registry.named(FIRST_DEFAULTS.vertex),
      world: registry.named(FIRST_DEFAULTS.world),
    });
  }

  /** For another library that draws many things in a row. */
  painter(pass: api.Pass, shadow = false): Painter {
    return new Painter(this.#composer, pass, shadow);
  }

  newShader(source: Value): Table {
    return this.registry.create(source).table;
  }

  registerShader(source: Value, name?: string): Table {
    return this.registry.register(source, name).table;
  }

  getShader(name: string): Table {
    return this.registry.named(name).table;
  }

  #setDefault(slot: Slot, shader: Value): void {
    this.#composer.defaults[slot] = this.registry.forSlot(slot, shader ?? FIRST_DEFAULTS[slot])!;
  }

  setDefaultPixelShader(shader: Value): void {
    this.#setDefault("pixel", shader);
  }

  setDefaultVertexShader(shader: Value): void {
    this.#setDefault("vertex", shader);
  }

  setDefaultWorldShader(shader: Value): void {
    this.#setDefault("world", shader);
  }

  getDefaultPixelShader(): Table {
    return this.#composer.defaults.pixel.table;
  }

  getDefaultVertexShader(): Table {
    return this.#composer.defaults.vertex.table;
  }

  getDefaultWorldShader(): Table {
    return this.#composer.defaults.world.table;
  }

  newMaterial(source?: Value): ModularMaterial {
    if (source instanceof ModularMaterial) return source.clone();
    const { host } = this, material = new ModularMaterial(host, this.registry);
    const table = typeof source === "string" ? loadTable(host, source) : source;
    if (table instanceof Table) material.assign(table);
    else material.imitate(host.toPublic<api.Material | undefined>(table as Material));
    return material;
  }

  newMesh(source: Mesh, material?: Value): ModularMesh {
    const { host } = this, mesh = host.toPublic<api.Mesh>(source);
    const chosen = material instanceof ModularMaterial
      ? material
      : this.newMaterial(material ?? host.toCanonical(mesh.getMaterial()));
    return new ModularMesh(host, this.registry, mesh, chosen);
  }

  newObject(source: Model | Part[] = []): ModularObject {
    const { host, registry } = this, object = new ModularObject(host, registry);
    const parts = Array.isArray(source) ? source : meshesOf(host, registry, host.toPublic(source));
    for (const part of parts) object.add(part);
    return object;
  }

  use(pass: Pass, material: ModularMaterial | undefined): ComposedShader {
    return this.painter(this.host.toPublic(pass))
      .use(material, undefined, this.host.lovr.math.mat4());
  }

  draw(target: Pass, part: Part, transform: Mat4, shadow = false): void {
    const { host } = this, pass = host.toPublic<api.Pass>(target);
    pass.push("state");
    try {
      part.draw(
        this.painter(pass, shadow),
        host.lovr.math.mat4(host.toPublic<api.Mat4>(transform)),
      );
    } finally {
      pass.pop("state");
    }
  }

  drawShadow(pass: Pass, part: Part, transform: Mat4): void {
    this.draw(pass, part, transform, true);
  }

  setLights(lights: Light[] | undefined): void {
    this.surroundings.setLights(lights);
  }

  setAmbientLight({ r, g, b }: Color): void {
    this.surroundings.ambient = [r, g, b];
  }

  setDrawRange(range: number): void {
    this.surroundings.drawRange = range;
  }

  setTime(time: number | undefined): void {
    this.surroundings.time = time;
  }

  setBackdrop(color: Texture | undefined, depth: Texture | undefined): void {
    const textures = this.host.toPublic<(api.Texture | undefined)[]>([color, depth]);
    check(
      textures.every((texture) =>
        !texture ||
        (texture.getType() === "2d" && texture.hasUsage("sample") && texture.getSampleCount() === 1)
      ),
      "a backdrop must be a '2d' Texture with the usage 'sample', and not multisampled",
    );
    [this.surroundings.backdrop, this.surroundings.depth] = textures;
  }
}
