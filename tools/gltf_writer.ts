/** Builds small glTF files, for the example, the benchmark and the tests. */

type Numbers = Float32Array | Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array;

const COMPONENT_TYPES: Record<string, number> = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};

const COMPONENTS = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

const padded = (size: number) => Math.ceil(size / 4) * 4;

export class GltfWriter {
  readonly bufferViews: object[] = [];
  readonly accessors: object[] = [];
  readonly #parts: [offset: number, bytes: Uint8Array][] = [];
  #size = 0;

  /** Appends bytes to the one buffer, and tells where they are. */
  span({ buffer, byteOffset: start, byteLength }: ArrayBufferView): object {
    const byteOffset = this.#size;
    this.#parts.push([byteOffset, new Uint8Array(buffer, start, byteLength)]);
    this.#size += padded(byteLength);
    return { buffer: 0, byteOffset, byteLength };
  }

  view(data: ArrayBufferView, more: object = {}): number {
    return this.bufferViews.push({ ...this.span(data), ...more }) - 1;
  }

  /** Floats get the `min` and `max` that the format demands of positions and times. */
  accessor(numbers: Numbers, type: keyof typeof COMPONENTS, more: object = {}): number {
    const size = COMPONENTS[type], min: number[] = [], max: number[] = [];
    numbers.forEach((number, i) => {
      min[i % size] = Math.min(min[i % size] ?? number, number);
      max[i % size] = Math.max(max[i % size] ?? number, number);
    });
    return this.accessors.push({
      bufferView: this.view(numbers),
      componentType: COMPONENT_TYPES[numbers.constructor.name],
      count: numbers.length / size,
      type,
      ...numbers instanceof Float32Array && { min, max },
      ...more,
    }) - 1;
  }

  floats(rows: (number | number[])[], type: keyof typeof COMPONENTS): number {
    return this.accessor(Float32Array.from(rows.flat()), type);
  }

  binary(): Uint8Array {
    const bytes = new Uint8Array(this.#size);
    for (const [offset, part] of this.#parts) bytes.set(part, offset);
    return bytes;
  }

  /** The JSON. `uri` is where `binary` will be found, if not in a GLB. */
  text(document: object, uri?: string): string {
    const { bufferViews, accessors } = this, buffers = [{ byteLength: this.#size, uri }];
    return JSON.stringify({
      asset: { version: "2.0" },
      buffers,
      bufferViews,
      accessors,
      ...document,
    });
  }

  glb(document: object): Uint8Array {
    const encoder = new TextEncoder(), json = encoder.encode(this.text(document));
    const start = 20 + padded(json.length), bytes = new Uint8Array(start + 8 + this.#size);
    const view = new DataView(bytes.buffer);
    const words = [[4, 2], [8, bytes.length], [12, start - 20], [start, this.#size]];
    for (const [at, word] of words) view.setUint32(at, word, true);
    for (const [at, tag] of [[0, "glTF"], [16, "JSON"], [start + 4, "BIN"]] as const) {
      bytes.set(encoder.encode(tag), at);
    }
    bytes.fill(32, 20, start).set(json, 20);
    bytes.set(this.binary(), start + 8);
    return bytes;
  }
}

/** Two triangles for each cell of a grid whose vertices are numbered row by row. */
export function gridIndices(rows: number, columns: number): Uint32Array {
  const indices = new Uint32Array(6 * (rows - 1) * (columns - 1));
  for (let row = 0, at = 0; row < rows - 1; row++) {
    for (let a = row * columns; a < (row + 1) * columns - 1; a++, at += 6) {
      indices.set([a, a + 1, a + columns, a + 1, a + columns + 1, a + columns], at);
    }
  }
  return indices;
}
