import { check, LovrError } from "../common/error.ts";
import { checkByteSize } from "../common/limits.ts";
import { Decompressor } from "../platform/mesh_decompressor.ts";
import { loadModule } from "../platform/lazy.ts";
import { Blob } from "./blob.ts";
import { decodeImage } from "./decode_image.ts";
import { isCompressed, type TextureFormat } from "./formats.ts";
import { Image } from "./image.ts";
import { ModelData } from "./model/model_data.ts";

/** The part of `FilesystemModule` that loaders need. */
export interface FileReader {
  readOrThrow(path: string): Uint8Array;
  getDirectoryItems?(path: string): string[];
  hintFor?(path: string): string | undefined;
}

export class DataModule {
  readonly #decompressor = new Decompressor();

  constructor(readonly files: FileReader) {}

  dispose(): void {
    this.#decompressor.dispose();
  }

  newBlob(source: number | Uint8Array | Blob, name: string): Blob {
    if (typeof source === "number") {
      checkByteSize(source, "the Blob");
      return new Blob(new Uint8Array(source), name);
    }
    return new Blob(new Uint8Array(source instanceof Blob ? source.bytes : source), name);
  }

  blobOf(file: string | Blob): Blob {
    return file instanceof Blob ? file : new Blob(this.files.readOrThrow(file), file);
  }

  /** Decodes a file or a Blob, or copies an Image. */
  newImage(source: string | Blob | Image): Image {
    if (source instanceof Image) return source.clone();
    const { bytes, name } = this.blobOf(source);
    return decodeImage(bytes, name);
  }

  newModelData(source: string | Blob): ModelData {
    const { decodeModel } = loadModule<typeof import("./model/decode_model.ts")>(
      new URL("./model/decode_model.ts", import.meta.url),
    );
    const { bytes, name } = this.blobOf(source);
    return new ModelData(decodeModel(bytes, name, this.files, this.#decompressor));
  }

  newBlankImage(width: number, height: number, format: TextureFormat, data?: Blob): Image {
    check(
      !isCompressed(format),
      `an Image in the compressed format ${format} must come from a file`,
    );
    const image = Image.blank(width, height, format);
    if (!data) return image;
    if (data.bytes.length !== image.pixels.length) {
      throw new LovrError(
        `${width} × ${height} pixels of ${format} take ${image.pixels.length} bytes, ` +
          `but the Blob has ${data.bytes.length}`,
      );
    }
    image.pixels.set(data.bytes);
    return image;
  }
}
