import { LovrError } from "../../common/error.ts";
import { MAX_SHAPE_VERTICES } from "../../common/limits.ts";
import { Words } from "../words.ts";

/** A position, a normal and a texture coordinate. */
export const SHAPE_VERTEX_WORDS = 8;

/** Collects one shape at a time. Each primitive is declared first, and its vertices follow. */
export class ShapeBuilder {
  readonly vertices = new Words();
  readonly indices = new Words();

  get vertexCount(): number {
    return this.vertices.length / SHAPE_VERTEX_WORDS;
  }

  clear(): this {
    this.vertices.length = this.indices.length = 0;
    return this;
  }

  vertex(
    x: number,
    y: number,
    z: number,
    nx: number,
    ny: number,
    nz: number,
    u: number,
    v: number,
  ): void {
    const at = this.vertices.append(SHAPE_VERTEX_WORDS);
    const floats = this.vertices.floats;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = z;
    floats[at + 3] = nx;
    floats[at + 4] = ny;
    floats[at + 5] = nz;
    floats[at + 6] = u;
    floats[at + 7] = v;
  }

  /**
   * Cells whose corners follow row by row. From the front, columns run to the right and rows run
   * `"down"` or `"up"`.
   */
  grid(columns: number, rows: number, direction: "down" | "up"): void {
    const width = columns + 1;
    if (width * (rows + 1) > MAX_SHAPE_VERTICES) {
      throw new LovrError(
        `${columns} by ${rows} segments make more than ${MAX_SHAPE_VERTICES} vertices`,
      );
    }
    const first = this.vertexCount;
    const [second, third] = direction === "down" ? [width, 1] : [1, width];
    for (let row = 0; row < rows; row++) {
      for (let corner = first + row * width, end = corner + columns; corner < end; corner++) {
        this.#triangle(corner, corner + second, corner + third);
        this.#triangle(corner + third, corner + second, corner + width + 1);
      }
    }
  }

  /** Wedges whose hub follows, and then their rim, which turns counterclockwise about +z. */
  fan(wedges: number, facing: 1 | -1): void {
    const hub = this.vertexCount;
    for (let rim = hub + 1; rim <= hub + wedges; rim++) {
      if (facing > 0) this.#triangle(hub, rim, rim + 1);
      else this.#triangle(hub, rim + 1, rim);
    }
  }

  /** Connected lines, whose points follow. */
  path(segments: number): void {
    for (let point = this.vertexCount, end = point + segments; point < end; point++) {
      const at = this.indices.append(2);
      this.indices.integers[at] = point;
      this.indices.integers[at + 1] = point + 1;
    }
  }

  #triangle(a: number, b: number, c: number): void {
    const at = this.indices.append(3);
    const indices = this.indices.integers;
    indices[at] = a;
    indices[at + 1] = b;
    indices[at + 2] = c;
  }
}
