import { check } from "../../common/error.ts";
import type { Rasterizer } from "../../data/rasterizer.ts";
import { DiskCache } from "../../platform/disk_cache.ts";
import type { GlyphPicture } from "../../platform/gpu.ts";
import type { Context } from "../context.ts";
import { Material } from "../material.ts";
import { createTexture, createTextureFrom } from "../texture/create.ts";
import type { Texture } from "../texture/texture.ts";
import type { Glyph } from "./glyphs.ts";

const FIRST_SIDE = 256;
/** The side, in pixels, of the largest glyph that is kept for after a restart. */
const LARGEST_REMEMBERED = 100;
const LABEL = "Font atlas";
/** Change this when glyphs are drawn differently, so that what is on users' disks is not used. */
const PICTURE_VERSION = 1;
const DISK = new DiskCache("glyphs");

/** A row of glyphs. */
interface Shelf {
  top: number;
  height: number;
  filled: number;
}

/**
 * The texture that a Font's glyphs are drawn from. When it is full, one of twice the size takes
 * its place, and draws that are already recorded keep the old one through its Material.
 */
export class Atlas {
  width = 0;
  height = 0;
  #material: Material | undefined;
  readonly #shelves: Shelf[] = [];

  constructor(
    private readonly context: Context,
    private readonly rasterizer: Rasterizer,
    private readonly spread: number,
  ) {
    const { image } = rasterizer.typeface;
    if (image) this.#use(createTextureFrom(context, [image], { mipmaps: false, label: LABEL }));
    else this.#resize(FIRST_SIDE, FIRST_SIDE);
  }

  get material(): Material {
    return this.#material!;
  }

  /** Gives a glyph its place. */
  add(glyph: Glyph): void {
    const { typeface } = this.rasterizer;
    if (typeface.image || glyph.box[0] === glyph.box[2]) {
      [glyph.x, glyph.y] = typeface.glyph(glyph.codepoint).origin ?? [0, 0];
      return;
    }
    const padding = Math.ceil(this.spread / 2);
    const { width, height, bytes } = this.#pictureOf(glyph.codepoint, padding);

    const shelf = this.#shelfFor(width, height);
    const target = this.material.texture!.storage.at(shelf.filled, shelf.top, 0, 0);
    this.context.gpu.writeTexture(target, bytes, { bytesPerRow: width * 4 }, [width, height]);
    glyph.x = shelf.filled + padding;
    glyph.y = shelf.top + padding;
    shelf.filled += width;
  }

  dispose(): void {
    this.material.drop();
  }

  #pictureOf(codepoint: number, padding: number): GlyphPicture {
    const { rasterizer, rasterizer: { typeface }, spread } = this;
    const draw = (): GlyphPicture => {
      const { width, height, pixels } = rasterizer.newImage(codepoint, spread, padding);
      const field = new Float32Array(pixels.buffer, pixels.byteOffset, width * height * 4);
      const bytes = new Uint8ClampedArray(field.length);
      for (let i = 0; i < field.length; i++) bytes[i] = field[i] * 255;
      return { width, height, bytes };
    };
    if (Math.max(...rasterizer.getDimensions(codepoint)) + spread > LARGEST_REMEMBERED) {
      return draw();
    }
    const { curves, box } = typeface.glyph(codepoint);
    const key = JSON.stringify([
      curves,
      box,
      rasterizer.getFontSize() / typeface.metrics.unitsPerEm,
      spread,
    ]);
    return this.context.gpu.platform.glyphs.get(
      key,
      codepoint < 128 ? () => stored(key, draw) : draw,
    );
  }

  #shelfFor(width: number, height: number): Shelf {
    for (;;) {
      // A much taller shelf would waste the space above the glyph.
      const found = this.#shelves.find((shelf) =>
        shelf.filled + width <= this.width && shelf.height >= height &&
        shelf.height < height * 1.5 + 8
      );
      if (found) return found;
      const last = this.#shelves.at(-1);
      const top = last ? last.top + last.height : 0;
      const shelf = { top, height: Math.ceil(height / 8) * 8, filled: 0 };
      if (width <= this.width && top + shelf.height <= this.height) this.#shelves.push(shelf);
      else if (this.width > this.height) this.#resize(this.width, this.height * 2);
      else this.#resize(this.width * 2, this.height);
    }
  }

  #resize(width: number, height: number): void {
    const { gpu } = this.context;
    check(
      width <= gpu.limits.maxTextureDimension2D,
      "the Font's glyphs no longer fit in a texture; make it with a smaller size",
    );
    const texture = createTexture(this.context, width, height, undefined, {
      linear: true,
      usage: ["sample", "transfer"],
      label: LABEL,
    });
    const old = this.#material?.texture?.storage.at(0, 0, 0, 0);
    const size = [this.width, this.height];
    if (old) gpu.encoder.copyTextureToTexture(old, texture.storage.at(0, 0, 0, 0), size);
    this.#use(texture);
  }

  #use(texture: Texture): void {
    const { width, height } = texture.info;
    [this.width, this.height] = [width, height];
    this.#material?.drop();
    const sdfRange = { x: this.spread / width, y: this.spread / height };
    this.#material = new Material(this.context, { texture, sdfRange }).retain();
  }
}

/** The first glyphs that a run draws are slow, since none of the code is compiled yet. */
function stored(key: string, draw: () => GlyphPicture): GlyphPicture {
  const text = DISK.read(`${PICTURE_VERSION} ${key}`);
  if (text) {
    const [width, height, pixels] = text.split(" ");
    const bytes = new Uint8ClampedArray(Uint8Array.fromBase64(pixels));
    return { width: Number(width), height: Number(height), bytes };
  }
  const picture = draw(), pixels = new Uint8Array(picture.bytes.buffer).toBase64();
  DISK.write(`${PICTURE_VERSION} ${key}`, `${picture.width} ${picture.height} ${pixels}`);
  return picture;
}
