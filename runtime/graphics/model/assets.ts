import { alignUp } from "../../common/bytes.ts";
import { LovrError, messageOf } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import { readFloats } from "../../data/model/accessors.ts";
import { type Box, boxAround } from "../../data/model/bounds.ts";
import {
  type ModelContents,
  type ModelMaterial,
  TEXTURE_SLOTS,
} from "../../data/model/contents.ts";
import { listIndices, plainMode } from "../../data/model/elements.ts";
import { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import { boundsOf, Geometry, TOPOLOGIES } from "../geometry/geometry.ts";
import { indexFormatOf } from "../geometry/vertex_layouts.ts";
import { Material, type MaterialOptions } from "../material.ts";
import { createTextureFrom } from "../texture/create.ts";
import type { Texture } from "../texture/texture.ts";
import { type Block, type Part, type Plan, planModel } from "./plan.ts";
import type { ModelVertices } from "./posed_vertices.ts";
import { Rig } from "./rig.ts";
import { VERTEX, VERTEX_FIELDS, writeVertices } from "./vertices.ts";

export interface ModelOptions {
  mipmaps?: boolean;
  materials?: boolean;
}

/** What a Model shares with its clones on the GPU. Projects never see it. */
export class ModelAssets extends LovrObject {
  readonly type = "ModelAssets";
  readonly plan: Plan;
  /** As the file has them, before any skin or blend shape. */
  readonly rest: ModelVertices | undefined;
  readonly indices: Buffer | undefined;
  readonly rig: Rig | undefined;
  readonly boxes = new Map<Block, Box>();
  /** By image. An image that no material uses has none. */
  readonly textures: (Texture | undefined)[] = [];
  readonly materials: Material[] = [];
  /** By image and color space, since one image may serve as both color and data. */
  readonly #uploaded = new Map<string, Texture>();
  readonly #owned: LovrObject[] = [];

  constructor(
    private readonly context: Context,
    private readonly contents: ModelContents,
    { mipmaps = true, materials = true }: ModelOptions,
  ) {
    super();
    const plan = this.plan = planModel(contents);
    try {
      for (const material of materials ? contents.materials : []) {
        this.materials.push(this.#createMaterial(material, mipmaps));
      }
      if (plan.vertexCount === 0) return;
      const buffer = this.#createVertices();
      if (plan.indexCount > 0) this.indices = this.#createIndices();
      this.rest = { buffer, geometries: plan.parts.map((part) => this.#geometryOf(part, buffer)) };
      if (plan.deformedCount > 0) this.rig = new Rig(context, contents, plan, buffer);
    } catch (error) {
      this.destroy();
      throw error;
    }
  }

  override get byteSize(): number {
    return this.#owned.reduce((size, object) => size + object.byteSize, 0);
  }

  protected override destroy(): void {
    for (const object of this.#owned) object.drop();
    this.rig?.destroy();
  }

  #own<Owned extends LovrObject>(object: Owned): Owned {
    this.#owned.push(object.retain());
    return object;
  }

  #createMaterial({ surface, images }: ModelMaterial, mipmaps: boolean): Material {
    const color = ([r, g, b, a]: number[]) => ({ r, g, b, a });
    const pair = ([x, y]: number[]) => ({ x, y });
    const options: MaterialOptions = {
      ...surface,
      color: color(surface.color),
      glow: color(surface.glow),
      uvShift: pair(surface.uvShift),
      uvScale: pair(surface.uvScale),
    };
    for (const slot of TEXTURE_SLOTS) {
      const image = images[slot], linear = slot !== "texture" && slot !== "glowTexture";
      if (image !== undefined) options[slot] = this.#textureOf(image, linear, mipmaps);
    }
    return this.#own(new Material(this.context, options));
  }

  #textureOf(index: number, linear: boolean, mipmaps: boolean): Texture {
    const key = `${index} ${linear}`, image = this.contents.images[index]!, label = image.blob.name;
    if (!this.#uploaded.has(key)) {
      const options = { linear, label, mipmaps: mipmaps || image.levels.length > 1 };
      try {
        this.#uploaded.set(key, this.#own(createTextureFrom(this.context, [image], options)));
      } catch (error) {
        throw new LovrError(`cannot use the texture '${label}': ${messageOf(error)}`);
      }
      this.textures[index] ??= this.#uploaded.get(key);
    }
    return this.#uploaded.get(key)!;
  }

  #createVertices(): Buffer {
    const { contents, plan: { blocks, vertexCount: length } } = this, stride = 4 * VERTEX.words;
    const format = { type: VERTEX_FIELDS, offset: 0, length, stride };
    const buffer = new Buffer(this.context.buffers, length * stride, format, "Model vertices");
    const floats = new Float32Array(length * VERTEX.words);
    for (const block of blocks) {
      const positions = readFloats(contents, block.meshes[0].attributes.position);
      writeVertices(contents, block.meshes, positions, floats.subarray(block.first * VERTEX.words));
      this.boxes.set(block, boxAround(positions));
    }
    buffer.write(0, new Uint8Array(floats.buffer));
    return this.#own(buffer);
  }

  #geometryOf({ mesh, block, firstIndex, count }: Part, vertices: Buffer): Geometry {
    const { indices } = this;
    const geometry = new Geometry().copy(this.context.vertexLayouts.geometryOf(vertices));
    geometry.topology = TOPOLOGIES[plainMode(mesh)];
    geometry.start = firstIndex ?? block.first;
    geometry.count = count;
    if (indices && firstIndex !== undefined) {
      geometry.indices = indices.handle;
      geometry.indexFormat = indexFormatOf(indices);
      geometry.baseVertex = block.first;
    }
    if (!block.deforms) geometry.bounds = boundsOf(this.boxes.get(block)!);
    return geometry;
  }

  #createIndices(): Buffer {
    const { parts, indexCount: length } = this.plan;
    const wide = parts.some(({ mesh, block }) =>
      mesh.indices?.type === "u32" || block.count > 0xffff
    );
    const stride = wide ? 4 : 2, size = alignUp(length * stride, 4);
    const format = { type: wide ? "index32" : "index16", offset: 0, length, stride } as const;
    const buffer = new Buffer(this.context.buffers, length * stride, format, "Model indices");
    const indices = new (wide ? Uint32Array : Uint16Array)(size / stride);
    for (const { mesh, firstIndex } of parts) {
      if (firstIndex !== undefined) indices.set(listIndices(this.contents, mesh), firstIndex);
    }
    buffer.write(0, new Uint8Array(indices.buffer));
    return this.#own(buffer);
  }
}
