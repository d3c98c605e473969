import { LovrObject } from "../common/object.ts";
import type { Data } from "../common/value.ts";
import type { Blob } from "../data/blob.ts";
import type { Image } from "../data/image.ts";
import type { Gpu } from "./gpu.ts";

interface Download {
  buffer: GPUBuffer;
  deliver(bytes: Uint8Array): void;
  /** How many submits it has seen. */
  age: number;
}

/** Without frames, a download is collected after this many submits. */
const PATIENCE = 2;

/**
 * Copies that are on their way from the GPU. Any read waits until the GPU is idle, so they are
 * collected when it is most likely to be: just before a later frame's work is submitted.
 */
export class Downloads {
  readonly #pending = new Set<Download>();

  constructor(private readonly gpu: Gpu) {}

  /** Takes over the buffer, which the work recorded so far fills. */
  add(buffer: GPUBuffer, deliver: (bytes: Uint8Array) => void): Download {
    const download = { buffer, deliver, age: 0 };
    this.#pending.add(download);
    return download;
  }

  /** Returns whether it was still on its way. */
  cancel(download: Download): boolean {
    this.gpu.retire(download.buffer);
    return this.#pending.delete(download);
  }

  /** Blocks. Returns whether it was still on its way. */
  collect(download: Download): boolean {
    if (!this.#pending.has(download)) return false;
    download.deliver(this.gpu.read(download.buffer, 0, download.buffer.size));
    return this.cancel(download);
  }

  collectAll(): void {
    for (const download of this.#pending) this.collect(download);
  }

  beforeSubmit(newFrame: boolean): void {
    for (const download of this.#pending) {
      if (download.age++ < (newFrame ? 1 : PATIENCE)) continue;
      // Not by `collect`, which would submit this frame's copies and then wait for those too.
      download.deliver(this.gpu.platform.reader.read(download.buffer, 0, download.buffer.size));
      this.cancel(download);
    }
  }
}

export interface ReadbackResult {
  image?: Image;
  blob?: Blob;
  /** Decodes the values, for a Buffer with a format. */
  data?: () => Data[];
}

export class Readback extends LovrObject {
  readonly type = "Readback";
  readonly #download: Download;
  #result: ReadbackResult | undefined;

  /** Takes over the buffer, which the work recorded so far fills with a copy of what to read. */
  constructor(
    private readonly downloads: Downloads,
    buffer: GPUBuffer,
    decode: (bytes: Uint8Array) => ReadbackResult,
  ) {
    super();
    this.#download = downloads.add(buffer, (bytes) => this.#result = decode(bytes));
  }

  override get byteSize(): number {
    return this.#download.buffer.size;
  }

  protected override destroy(): void {
    this.downloads.cancel(this.#download);
  }

  isComplete(): boolean {
    return this.#result !== undefined;
  }

  wait(): boolean {
    return this.downloads.collect(this.#download);
  }

  getData(): Data[] {
    return this.#result?.data?.() ?? [undefined];
  }

  getBlob(): Blob | undefined {
    return this.#result?.blob;
  }

  getImage(): Image | undefined {
    return this.#result?.image;
  }
}
