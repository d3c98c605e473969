import { check, LovrError, messageOf } from "../../common/error.ts";
import type { ChannelLayout, SampleFormat } from "../../common/generated/enums.ts";
import { checkByteSize } from "../../common/limits.ts";
import { LovrObject } from "../../common/object.ts";
import { sharedMemory } from "../../platform/collector.ts";
import { BlockingPort } from "../../platform/threads/blocking_port.ts";
import type { Blob } from "../blob.ts";
import { CHANNELS, type SoundContents, type SoundInfo, strideOf } from "./contents.ts";
import type { DecodeRequest } from "./decoding_worker.ts";
import { Ring } from "./ring.ts";

/** It keeps nothing but a cache, so it serves every run in the process. */
let decoding: BlockingPort<DecodeRequest, void> | undefined;
let nextId = 0;

export class Sound extends LovrObject {
  readonly type = "Sound";
  readonly #id = nextId++;

  constructor(readonly info: SoundInfo, readonly blob: Blob) {
    super();
  }

  override get byteSize(): number {
    return this.blob.byteSize;
  }

  /** In shared memory, for the mixer. */
  get contents(): SoundContents {
    return { ...this.info, bytes: this.blob.share(), id: this.#id };
  }

  /** The bytes of these frames, which may be the Sound's own. A stream gives up its oldest. */
  read(first: number, count: number): Uint8Array {
    const { codec, ring } = this.info, stride = this.getByteStride();
    if (ring) {
      const bytes = new Uint8Array(count * stride);
      return bytes.subarray(0, new Ring(this.contents).read(bytes) * stride);
    }
    if (!codec) return this.blob.bytes.subarray(first * stride, (first + count) * stride);
    checkByteSize(count * stride, "the decoded sound");
    const out = sharedMemory(count * stride);
    decoding ??= BlockingPort.toNewWorker(new URL("./decoding_worker.ts", import.meta.url));
    try {
      decoding.ask({ id: this.#id, codec, bytes: this.blob.share(), first, count, out });
    } catch (error) {
      throw new LovrError(`cannot decode the sound '${this.blob.name}': ${messageOf(error)}`);
    }
    return new Uint8Array(out);
  }

  checkWritable(): void {
    check(
      !this.info.codec,
      "a compressed Sound cannot be written to; load it with decode set to true",
    );
  }

  /** A stream adds them to its end. */
  write(first: number, bytes: Uint8Array): void {
    this.checkWritable();
    if (this.info.ring) new Ring(this.contents).write(bytes);
    else this.blob.bytes.set(bytes, first * this.getByteStride());
  }

  getBlob(): Blob {
    return this.blob;
  }

  getFormat(): SampleFormat {
    return this.info.format;
  }

  getChannelLayout(): ChannelLayout {
    return this.info.layout;
  }

  getChannelCount(): number {
    return CHANNELS[this.info.layout];
  }

  getByteStride(): number {
    return strideOf(this.info);
  }

  getSampleRate(): number {
    return this.info.rate;
  }

  getFrameCount(): number {
    return this.info.ring ? new Ring(this.contents).count : this.info.frames;
  }

  getSampleCount(): number {
    return this.getFrameCount() * this.getChannelCount();
  }

  getCapacity(): number {
    return this.info.frames - (this.info.ring ? this.getFrameCount() : 0);
  }

  getDuration(): number {
    return this.getFrameCount() / this.info.rate;
  }

  isCompressed(): boolean {
    return this.info.codec !== undefined;
  }

  isStream(): boolean {
    return this.info.ring !== undefined;
  }
}
