import type { Pose } from "../../data/model/pose.ts";
import { Buffer } from "../buffer/buffer.ts";
import type { Context } from "../context.ts";
import { Geometry } from "../geometry/geometry.ts";
import type { Claimable, Recording } from "../pass/recording.ts";
import type { Rig } from "./rig.ts";

/** What one Model's copies may take together. Past that, draws share a pose. */
const MAX_BYTES = 512 << 20;

/** A Buffer with all of a model's vertices, and how each part is drawn from it. */
export interface ModelVertices {
  readonly buffer: Buffer;
  readonly geometries: Geometry[];
}

interface Copy extends ModelVertices, Claimable {
  /** That of the `Pose` that it shows. */
  version: number;
}

/**
 * One Model's vertices, as its skins and blend shapes move them. Draws read them only at their
 * submit, so each pose that is drawn before then needs a copy to itself.
 */
export class PosedVertices {
  readonly #copies: Copy[] = [];
  #latest = 0;

  constructor(
    private readonly context: Context,
    private readonly rig: Rig,
    private readonly rest: ModelVertices,
  ) {
    this.#add();
  }

  /** The copy that is used whenever it can be, and so the only one of most Models. */
  get first(): ModelVertices {
    return this.#copies[0];
  }

  get byteSize(): number {
    return this.#copies.length * this.rest.buffer.size;
  }

  destroy(): void {
    for (const { buffer } of this.#copies) buffer.drop();
  }

  /** Vertices in this pose, which keep it until the recording is submitted or reset. */
  claim(pose: Pose, recording: Recording): ModelVertices {
    const copy = this.#copies[this.#latest = this.#choose(pose.version)];
    if (copy.version !== pose.version) this.rig.deform(pose, copy.buffer);
    copy.version = pose.version;
    recording.claim(copy);
    return copy;
  }

  #choose(version: number): number {
    const copies = this.#copies;
    if (canShow(copies[0], version)) return 0;
    // Starting from the latest keeps a crowd of poses from searching them all for each.
    for (let step = 0; step < copies.length; step++) {
      const index = (this.#latest + step) % copies.length;
      if (canShow(copies[index], version)) return index;
    }
    if (this.byteSize + this.rest.buffer.size <= MAX_BYTES) return this.#add();
    this.context.warn(
      `A Model's poses for one submit need over ${MAX_BYTES >> 20} MiB, so some draws share one.`,
    );
    return this.#latest;
  }

  #add(): number {
    const { buffer: source, geometries: originals } = this.rest;
    const buffer = new Buffer(this.context.buffers, source.size, source.format, "Posed vertices");
    buffer.retain().setBytes(source, 0, 0);
    const vertices = [buffer.handle];
    const geometries = originals.map((one) =>
      Object.assign(new Geometry().copy(one), { vertices })
    );
    return this.#copies.push({ buffer, geometries, version: -1, claims: 0 }) - 1;
  }
}

function canShow(copy: Copy, version: number): boolean {
  return copy.version === version || copy.claims === 0;
}
