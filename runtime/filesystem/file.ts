import { check } from "../common/error.ts";
import type { OpenMode } from "../common/generated/enums.ts";
import { LovrObject } from "../common/object.ts";
import { Blob } from "../data/blob.ts";
import { OpenFile } from "../platform/files.ts";
import { type Reader, readPart } from "./archive.ts";
import { type Outcome, outcome, type Success, success } from "./outcome.ts";

export type Counted = [data: Uint8Array | undefined, sizeOrError: number | string];

export function counted([bytes, error]: Outcome<Uint8Array>): Counted {
  return [bytes, error ?? bytes!.length];
}

export function bytesOf(content: Uint8Array | Blob): Uint8Array {
  return content instanceof Blob ? content.bytes : content;
}

export class File extends LovrObject {
  readonly type = "File";
  #position: number;

  /** `open` lists the files that the module must close if the project does not. */
  constructor(
    private readonly path: string,
    private readonly mode: OpenMode,
    private readonly handle: Reader,
    private readonly open: Set<Reader>,
  ) {
    super();
    this.#position = mode === "a" ? handle.size : 0;
    open.add(handle);
  }

  /** A process has few handles, so forgotten Files should be collected soon. */
  override get byteSize(): number {
    return this.handle instanceof OpenFile ? 2 ** 16 : this.handle.size;
  }

  getPath(): string {
    return this.path;
  }

  getMode(): OpenMode {
    return this.mode;
  }

  getSize(): Outcome<number> {
    return outcome(`measure '${this.path}'`, () => this.handle.size);
  }

  read(count = Infinity): Counted {
    return counted(outcome(`read '${this.path}'`, () => {
      check(this.mode === "r", "it was opened for writing");
      const bytes = readPart(this.handle, this.#position, count);
      this.#position += bytes.length;
      return bytes;
    }));
  }

  write(content: Uint8Array | Blob, size?: number): Success {
    const all = bytesOf(content), { handle } = this;
    check((size ?? 0) <= all.length, `cannot write ${size} bytes of only ${all.length}`);
    const bytes = all.subarray(0, size);
    return success(`write '${this.path}'`, () => {
      check(this.mode !== "r" && handle instanceof OpenFile, "it was opened for reading");
      handle.write(this.#position, bytes);
      this.#position = this.mode === "a" ? handle.size : this.#position + bytes.length;
    });
  }

  seek(offset: number): boolean {
    this.#position = offset;
    return true;
  }

  tell(): number {
    return this.#position;
  }

  isEOF(): boolean {
    return this.mode === "r" && this.#position >= this.handle.size;
  }

  protected override destroy(): void {
    if (this.open.delete(this.handle)) this.handle.close();
  }
}
