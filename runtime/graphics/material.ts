import type { Color } from "../common/color.ts";
import { check } from "../common/error.ts";
import { LovrObject } from "../common/object.ts";
import { SURFACE_SCALARS } from "../data/model/contents.ts";
import type { Context } from "./context.ts";
import { MATERIAL, MATERIAL_TEXTURES } from "./shader/interface.ts";
import type { Texture } from "./texture/texture.ts";

type Pair = number | { x: number; y: number };

type Scalars = typeof SURFACE_SCALARS;
type Textures = Partial<Record<typeof MATERIAL_TEXTURES[number], Texture>>;

export interface MaterialOptions extends Partial<Scalars>, Textures {
  color?: Color;
  glow?: Color;
  uvShift?: Pair;
  uvScale?: Pair;
  /** For a font: see `MATERIAL`. */
  sdfRange?: Pair;
}

export type MaterialProperties =
  & Scalars
  & Textures
  & Record<"color" | "glow" | "uvShift" | "uvScale", number[]>;

export class Material extends LovrObject {
  readonly type = "Material";
  readonly group: GPUBindGroup;
  /** The color texture. */
  readonly texture: Texture | undefined;
  readonly textures: Texture[];
  readonly buffer: GPUBuffer;
  readonly #values = new Float32Array(MATERIAL.words);
  readonly #named: Textures = {};

  constructor(private readonly context: Context, options: MaterialOptions) {
    super();
    for (const name of MATERIAL_TEXTURES) {
      const texture = options[name];
      if (!texture) continue;
      checkMaterialTexture(texture);
      const { type } = texture.info;
      check(name === "texture" || type === "2d", `${name} must be a '2d' Texture, not '${type}'`);
      this.#named[name] = texture;
    }
    this.texture = options.texture;
    this.textures = Object.values(this.#named).map((texture) => texture.retain());

    const values = this.#values;
    values.set(channelsOf(options.color, 1), MATERIAL.color);
    values.set(channelsOf(options.glow, 0), MATERIAL.glow);
    values.set(pairOf(options.uvShift ?? 0), MATERIAL.uvShift);
    values.set(pairOf(options.uvScale ?? 1), MATERIAL.uvScale);
    values.set(pairOf(options.sdfRange ?? 0), MATERIAL.sdfRange);
    for (const name of scalarNames()) {
      values[MATERIAL[name]] = options[name] ?? SURFACE_SCALARS[name];
    }

    const usage = GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST;
    this.buffer = context.gpu.createBuffer("Material", values.byteLength, usage);
    context.gpu.writeBuffer(this.buffer, 0, values);
    this.group = createMaterialGroup(context, this.buffer, this.#named);
  }

  protected override destroy(): void {
    this.context.gpu.retire(this.buffer);
    for (const texture of this.textures) texture.drop();
  }

  /** Called before each Pass that uses it runs. */
  prepare(): void {
    for (const texture of this.textures) texture.prepare();
  }

  getProperties(): MaterialProperties {
    const values = this.#values;
    const read = (start: number, count: number) => [...values.subarray(start, start + count)];
    const scalars = { ...SURFACE_SCALARS };
    for (const name of scalarNames()) scalars[name] = values[MATERIAL[name]];
    return {
      color: read(MATERIAL.color, 4),
      glow: read(MATERIAL.glow, 4),
      uvShift: read(MATERIAL.uvShift, 2),
      uvScale: read(MATERIAL.uvScale, 2),
      ...scalars,
      ...this.#named,
    };
  }
}

export function checkMaterialTexture(texture: Texture): void {
  texture.checkUsage("sample", "draw with it");
  check(
    texture.info.samples === 1,
    "a multisampled Texture cannot be drawn with; resolve it first",
  );
  check(
    texture.info.type === "3d" || texture.storage.info.type !== "3d",
    "a view of some layers of a 3D Texture can be rendered to, but not drawn with",
  );
}

export function createMaterialGroup(
  { gpu, layouts, white }: Context,
  buffer: GPUBuffer,
  textures: Textures,
): GPUBindGroup {
  const views = MATERIAL_TEXTURES.map((name) => {
    const texture = textures[name];
    return (texture && texture.info.type !== "3d" ? texture : white).colorView("2d");
  });
  return gpu.device.createBindGroup({
    label: "Material",
    layout: layouts.material,
    entries: [{ buffer }, ...views].map((resource, binding) => ({ binding, resource })),
  });
}

function scalarNames(): (keyof Scalars)[] {
  return Object.keys(SURFACE_SCALARS) as (keyof Scalars)[];
}

function channelsOf(color: Color | undefined, fallback: number): number[] {
  return color ? [color.r, color.g, color.b, color.a] : new Array(4).fill(fallback);
}

function pairOf(pair: Pair): number[] {
  return typeof pair === "number" ? [pair, pair] : [pair.x, pair.y];
}
