import type * as api from "../../bindings/generated/declarations.ts";
import type { Color } from "../../common/color.ts";
import { check } from "../../common/error.ts";
import type { CullMode } from "../../common/generated/enums.ts";
import { LovrObject } from "../../common/object.ts";
import { Table, type Value } from "../../common/value.ts";
import type { Texture } from "../../graphics/texture/texture.ts";
import { cloneVector, isVector } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import { ShaderHolder } from "./holder.ts";
import type { Registry } from "./registry.ts";

/** Each texture's property, and its name in a LÖVR Material.  */
const TEXTURES = {
  albedoTexture: { from: "texture", linear: false },
  emissionTexture: { from: "glowTexture", linear: false },
  normalTexture: { from: "normalTexture", linear: true },
  roughnessTexture: { from: "roughnessTexture", linear: true },
  metallicTexture: { from: "metalnessTexture", linear: true },
  aoTexture: { from: "occlusionTexture", linear: true },
  blendTexture: { from: undefined, linear: true },
} as const;

type TextureName = keyof typeof TEXTURES;

function channelsOf(name: string, color: number[] | Color): number[] {
  if (!Array.isArray(color)) return [color.r, color.g, color.b, color.a];
  check([3, 4].includes(color.length), `${name} must have 3 or 4 numbers, not ${color.length}`);
  return [...color, 1].slice(0, 4);
}

export class ModularMaterial extends ShaderHolder {
  readonly type = "ModularMaterial";
  name?: string;
  roughness = 0.5;
  metallic = 0;
  alphaCutoff = 0;
  translucency = 0;
  cullMode: CullMode = "none";
  windShaderStrength = 1;
  windShaderGrass = false;
  windShaderHeight = 1;
  waterScale = 0.5;
  waterSpeed = 1;
  waterHeight = 1;
  material2?: ModularMaterial;
  multiTextureBlendScale = 1;
  #color = [1, 1, 1, 1];
  #emission = [0, 0, 0];
  /** Public handles, which keep the textures alive for as long as this is. */
  readonly #textures: Partial<Record<TextureName, api.Texture>> = {};
  readonly #held: unknown[] = [];

  constructor(private readonly host: Host, registry: Registry) {
    super(registry);
  }

  /** Assigns each field of a table, as the project would. */
  assign(table: Table): void {
    const properties = this.host.propertiesOf(this.type);
    for (const [key, value] of table.entries()) {
      const property = properties.find(({ name }) => name === key);
      if (property) property.set(this, property.read(value));
      else this.extras.set(String(key), this.#keep(value));
    }
  }

  #keep(value: Value): Value {
    if (value instanceof LovrObject) this.#held.push(this.host.toPublic(value));
    return value instanceof Table ? value.keep() : isVector(value) ? cloneVector(value) : value;
  }

  /** Takes on what it can of a LÖVR Material. */
  imitate(source: api.Material | undefined): this {
    if (!source) return this;
    const properties = source.getProperties(), { glow } = properties;
    this.#color = properties.color;
    this.#emission = glow.slice(0, 3).map((channel) => channel * glow[3]);
    this.roughness = properties.roughness;
    this.metallic = properties.metalness;
    this.alphaCutoff = properties.alphaCutoff;
    for (const [name, { from }] of Object.entries(TEXTURES)) {
      this.#textures[name as TextureName] = from && properties[from];
    }
    return this;
  }

  get color(): number[] {
    return this.#color;
  }

  set color(color: number[] | Color) {
    this.#color = channelsOf("color", color);
  }

  get emission(): number[] {
    return this.#emission;
  }

  set emission(glow: number[] | number | Color) {
    const channels = channelsOf("emission", typeof glow === "number" ? [glow, glow, glow] : glow);
    this.#emission = channels.slice(0, 3);
  }

  setColor(color: Color): void {
    this.color = color;
  }

  #texture(name: TextureName): Texture | undefined {
    return this.host.toCanonical<Texture>(this.#textures[name]);
  }

  #setTexture(name: TextureName, source: Texture | string | undefined): void {
    const { host } = this, { filesystem, graphics } = host.lovr;
    if (typeof source === "string") {
      if (!filesystem.isFile(source)) throw host.missingFile(source);
      this.#textures[name] = graphics.newTexture(source, { linear: TEXTURES[name].linear });
    } else {
      const texture = host.toPublic<api.Texture | undefined>(source), type = texture?.getType();
      check(!type || type === "2d", `${name} must be a '2d' Texture, not '${type}'`);
      this.#textures[name] = texture;
    }
  }

  clone(): ModularMaterial {
    const copy = new ModularMaterial(this.host, this.registry);
    const { shaders, extras, ...plain } = this;
    Object.assign(copy, plain);
    Object.assign(copy.shaders, shaders);
    Object.assign(copy.#textures, this.#textures);
    for (const [key, value] of extras) copy.extras.set(key, value);
    copy.#held.push(...this.#held);
    copy.#color = this.#color;
    copy.#emission = this.#emission;
    return copy;
  }

  get albedoTexture(): Texture | undefined {
    return this.#texture("albedoTexture");
  }

  set albedoTexture(source: Texture | string | undefined) {
    this.#setTexture("albedoTexture", source);
  }

  get emissionTexture(): Texture | undefined {
    return this.#texture("emissionTexture");
  }

  set emissionTexture(source: Texture | string | undefined) {
    this.#setTexture("emissionTexture", source);
  }

  get normalTexture(): Texture | undefined {
    return this.#texture("normalTexture");
  }

  set normalTexture(source: Texture | string | undefined) {
    this.#setTexture("normalTexture", source);
  }

  get roughnessTexture(): Texture | undefined {
    return this.#texture("roughnessTexture");
  }

  set roughnessTexture(source: Texture | string | undefined) {
    this.#setTexture("roughnessTexture", source);
  }

  get metallicTexture(): Texture | undefined {
    return this.#texture("metallicTexture");
  }

  set metallicTexture(source: Texture | string | undefined) {
    this.#setTexture("metallicTexture", source);
  }

  get aoTexture(): Texture | undefined {
    return this.#texture("aoTexture");
  }

  set aoTexture(source: Texture | string | undefined) {
    this.#setTexture("aoTexture", source);
  }

  get blendTexture(): Texture | undefined {
    return this.#texture("blendTexture");
  }

  set blendTexture(source: Texture | string | undefined) {
    this.#setTexture("blendTexture", source);
  }
}
