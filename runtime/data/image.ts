import { viewOf } from "../common/bytes.ts";
import { check, LovrError } from "../common/error.ts";
import { checkByteSize, MAX_IMAGE_SIDE } from "../common/limits.ts";
import { LovrObject } from "../common/object.ts";
import { fastPng } from "../platform/packages.ts";
import { Blob } from "./blob.ts";
import { isCompressed, layerSize, rowSize, type TextureFormat } from "./formats.ts";
import { type Pixel, pixelCodec } from "./pixels.ts";

export interface ImageContents {
  width: number;
  height: number;
  format: TextureFormat;
  /** Whether the colors are gamma-encoded. It matters only to formats with an sRGB twin. */
  srgb: boolean;
  blob: Blob;
  /** Views of the Blob, by mipmap level and then by layer. Without them, it is one layer. */
  levels?: Uint8Array[][];
  /** Whether the layers are the faces of cubes. */
  cube?: boolean;
}

type Channel = number | undefined;
type PixelMapper = (x: number, y: number, ...pixel: Pixel) => Channel[] | undefined;

/** Refuses an Image that is too large. A decoder calls it as soon as it has read the header. */
export function checkImageSize(width: number, height: number, format: TextureFormat): void {
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_IMAGE_SIDE) {
    throw new LovrError(
      `an Image's sides must be from 1 to ${MAX_IMAGE_SIDE} pixels, not ${width} × ${height}`,
    );
  }
  checkByteSize(layerSize(format, width, height), `an Image of ${width} × ${height} in ${format}`);
}

export function levelsIn(bytes: Uint8Array, spans: Image["spans"]): Uint8Array[][] {
  return spans.map((layers) =>
    layers.map(([offset, length]) => bytes.subarray(offset, offset + length))
  );
}

export class Image extends LovrObject {
  readonly type = "Image";
  readonly width: number;
  readonly height: number;
  readonly format: TextureFormat;
  readonly srgb: boolean;
  readonly cube: boolean;
  readonly blob: Blob;
  /** Where each layer of each level lies in the Blob. */
  readonly spans: [offset: number, length: number][][];
  #views?: { of: Uint8Array; levels: Uint8Array[][]; pixels: DataView };

  constructor(contents: ImageContents) {
    super();
    this.width = contents.width;
    this.height = contents.height;
    this.format = contents.format;
    this.srgb = contents.srgb;
    this.cube = contents.cube ?? false;
    this.blob = contents.blob;
    const { bytes } = contents.blob;
    if (contents.levels?.flat().some(({ buffer }) => buffer !== bytes.buffer)) {
      throw new Error("an Image's levels must be views of its Blob");
    }
    this.spans = (contents.levels ?? [[bytes]]).map((layers) =>
      layers.map(({ byteOffset, length }) => [byteOffset - bytes.byteOffset, length])
    );
  }

  /** `levels[level][layer]`, both counted from 0. Rows run from the top and are not padded. */
  get levels(): Uint8Array[][] {
    return this.#current().levels;
  }

  /** The Blob's bytes move when it is first shared with a thread. */
  #current(): { levels: Uint8Array[][]; pixels: DataView } {
    const { bytes } = this.blob;
    if (this.#views?.of === bytes) return this.#views;
    const levels = levelsIn(bytes, this.spans);
    this.#views = { of: bytes, levels, pixels: viewOf(levels[0][0]) };
    return this.#views;
  }

  /** One layer of zeros. */
  static blank(
    width: number,
    height: number,
    format: TextureFormat,
    srgb = true,
    name = "Image",
  ): Image {
    checkImageSize(width, height, format);
    const blob = new Blob(new Uint8Array(layerSize(format, width, height)), name);
    return new Image({ width, height, format, srgb, blob });
  }

  /** The first layer of the first level. */
  get pixels(): Uint8Array {
    return this.levels[0][0];
  }

  get layerCount(): number {
    return this.levels[0].length;
  }

  override get byteSize(): number {
    return this.blob.byteSize;
  }

  clone(): Image {
    const { bytes, name } = this.blob;
    const copy = new Uint8Array(bytes);
    const levels = levelsIn(copy, this.spans);
    const { width, height, format, srgb, cube } = this;
    return new Image({ width, height, format, srgb, cube, levels, blob: new Blob(copy, name) });
  }

  getBlob(): Blob {
    return this.blob;
  }

  getPointer(level: number, layer: number): Uint8Array {
    check(
      level <= this.levels.length,
      `there is no level ${level}; the Image has ${this.levels.length}`,
    );
    check(layer <= this.layerCount, `there is no layer ${layer}; the Image has ${this.layerCount}`);
    return this.levels[level - 1][layer - 1];
  }

  getWidth(): number {
    return this.width;
  }

  getHeight(): number {
    return this.height;
  }

  getDimensions(): [number, number] {
    return [this.width, this.height];
  }

  getFormat(): TextureFormat {
    return this.format;
  }

  getPixel(x: number, y: number): Pixel {
    this.#checkPixel(x, y);
    const pixel: Pixel = [0, 0, 0, 1];
    pixelCodec(this.format).read(this.#current().pixels, this.#offsetOf(x, y), pixel);
    return pixel;
  }

  setPixel(x: number, y: number, r: number, g: number, b: number, a: number): void {
    this.#checkPixel(x, y);
    pixelCodec(this.format).write(this.#current().pixels, this.#offsetOf(x, y), [r, g, b, a]);
  }

  mapPixel(
    callback: PixelMapper,
    left: number,
    top: number,
    width = Math.max(this.width - left, 0),
    height = Math.max(this.height - top, 0),
  ): void {
    const codec = pixelCodec(this.format);
    this.#checkRegion(left, top, width, height, "Image");
    const stride = rowSize(this.format, 1);
    for (let y = top; y < top + height; y++) {
      for (let x = left, offset = this.#offsetOf(x, y); x < left + width; x++, offset += stride) {
        const pixel: Pixel = [0, 0, 0, 1];
        codec.read(this.#current().pixels, offset, pixel);
        const mapped = callback(x, y, pixel[0], pixel[1], pixel[2], pixel[3]);
        if (!mapped) continue;
        for (let i = 0; i < 4; i++) pixel[i] = mapped[i] ?? pixel[i];
        codec.write(this.#current().pixels, offset, pixel);
      }
    }
  }

  paste(
    source: Image,
    x: number,
    y: number,
    fromX: number,
    fromY: number,
    width = Math.max(source.width - fromX, 0),
    height = Math.max(source.height - fromY, 0),
  ): void {
    if (source.format !== this.format) {
      throw new LovrError(
        `the formats must match, but the source is ${source.format} and the destination is ${this.format}`,
      );
    }
    check(!isCompressed(this.format), "compressed Images cannot be pasted");
    source.#checkRegion(fromX, fromY, width, height, "source");
    this.#checkRegion(x, y, width, height, "destination");
    const size = rowSize(this.format, width);
    for (let i = 0; i < height; i++) {
      // Within one Image, a row must be read before it is overwritten.
      const row = y > fromY ? height - 1 - i : i;
      const start = source.#offsetOf(fromX, fromY + row);
      this.pixels.set(source.pixels.subarray(start, start + size), this.#offsetOf(x, y + row));
    }
  }

  encode(): Blob {
    check(
      this.format === "rgba8",
      `only rgba8 Images can be encoded, and this one is ${this.format}`,
    );
    const { width, height, pixels: data } = this;
    return new Blob(fastPng().encode({ width, height, data }), "Encoded Image");
  }

  #offsetOf(x: number, y: number): number {
    return rowSize(this.format, y * this.width + x);
  }

  #checkPixel(x: number, y: number): void {
    if (x < this.width && y < this.height) return;
    throw new LovrError(
      `the pixel (${x}, ${y}) is outside the Image, whose last is (${this.width - 1}, ${
        this.height - 1
      })`,
    );
  }

  #checkRegion(x: number, y: number, width: number, height: number, role: string): void {
    if (x + width <= this.width && y + height <= this.height) return;
    throw new LovrError(
      `${width} × ${height} pixels at (${x}, ${y}) do not fit in the ${role}, ` +
        `which is ${this.width} × ${this.height}`,
    );
  }
}
