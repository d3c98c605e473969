import type { ChannelLayout } from "../../common/generated/enums.ts";

/** A compressed file, cut into blocks that can each be decoded without the ones long before. */
export interface BlockIndex {
  layout: ChannelLayout;
  rate: number;
  frames: number;
  /** The frame at which each block ends. The last may lie past the Sound's own end. */
  ends: number[];
  start(): Promise<BlockDecoder>;
}

export interface BlockDecoder {
  /** Gives each channel's samples, up to the block's end. `follows` if the one before was the last decoded. */
  decode(block: number, follows: boolean): Float32Array[];
  free(): void;
}

/** Reads any frames of a compressed file, and is quickest going forwards. */
export class BlockReader {
  #block = -2;
  #channels: Float32Array[] = [];

  private constructor(private readonly index: BlockIndex, private readonly decoder: BlockDecoder) {}

  static async start(index: BlockIndex): Promise<BlockReader> {
    return new BlockReader(index, await index.start());
  }

  /** Writes `count` frames, interleaved, from the sample `at` of `out`. What is damaged is silent. */
  read(first: number, count: number, out: Float32Array, at: number): void {
    const { ends, layout } = this.index;
    const width = layout === "mono" ? 1 : 2;
    for (let frame = first, end = first + count; frame < end;) {
      if (!(frame < ends[this.#block] && frame >= (ends[this.#block - 1] ?? 0))) this.#load(frame);
      const stop = Math.min(end, ends[this.#block]);
      for (let channel = 0; channel < width; channel++) {
        const samples = this.#channels[channel], origin = ends[this.#block] - samples.length;
        for (let i = frame; i < stop; i++) {
          out[at + (i - first) * width + channel] = i < origin ? 0 : samples[i - origin];
        }
      }
      frame = stop;
    }
  }

  #load(frame: number): void {
    const { ends } = this.index;
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = low + high >> 1;
      if (ends[middle] > frame) high = middle;
      else low = middle + 1;
    }
    const silence = new Float32Array();
    const [left = silence, right = silence] = this.decoder.decode(low, low === this.#block + 1);
    this.#channels = [left, right];
    this.#block = low;
  }

  free(): void {
    this.decoder.free();
  }
}
