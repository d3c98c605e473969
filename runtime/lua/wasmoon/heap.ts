const PAGE = 65536;

/** The machine's memory, and views of it that follow when it grows. */
export class Heap {
  bytes: Uint8Array = new Uint8Array();
  words: Int32Array = new Int32Array();
  floats: Float32Array = new Float32Array();
  doubles: Float64Array = new Float64Array();
  /** Lua is out of memory when it asks for more bytes than this. */
  limit = Infinity;
  #memory?: WebAssembly.Memory;

  attach(memory: WebAssembly.Memory): void {
    const { buffer } = this.#memory = memory;
    this.bytes = new Uint8Array(buffer);
    this.words = new Int32Array(buffer);
    this.floats = new Float32Array(buffer);
    this.doubles = new Float64Array(buffer);
  }

  /** Grows by a quarter beyond what is asked if it can, since each growth replaces the views. */
  growTo(size: number): boolean {
    if (size > this.limit) return false;
    const memory = this.#memory!;
    for (const wanted of [size * 1.25, size]) {
      try {
        memory.grow(Math.ceil((wanted - this.bytes.length) / PAGE));
        this.attach(memory);
        return true;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
    }
    return false;
  }

  readCString(address: number): string {
    return new TextDecoder().decode(this.bytes.subarray(address, this.bytes.indexOf(0, address)));
  }
}
