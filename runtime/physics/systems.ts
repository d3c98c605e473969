import type { Jolt, JoltApi } from "../platform/jolt.ts";

export interface Capacity {
  bodies: number;
  pairs: number;
  contacts: number;
  /** Bytes for the working memory of one step. */
  scratch: number;
}

/** Which object layers meet, and the tree that each is kept in. The system frees both. */
export interface Layers {
  pairs: Jolt.ObjectLayerPairFilterTable;
  trees: Jolt.BroadPhaseLayerInterfaceTable;
}

/** The place of `mTempAllocatorSize` in a JoltSettings, which has no setter. */
const SCRATCH_OFFSET = 12;
const SPARES_AT_ONCE = 32;

/**
 * Makes and frees Jolt's simulations. The package makes one global registry with each, leaking any
 * that exists, and frees it with each. So every simulation that is freed leaves a tiny spare, which
 * is freed just before the next is made: the two always alternate, and there is always a registry.
 */
export class Systems {
  readonly #spares: Jolt.JoltInterface[] = [];

  constructor(private readonly jolt: JoltApi) {
    this.#addSpare();
  }

  create(capacity: Capacity, layers: Layers): Jolt.JoltInterface {
    // A new spare does leak a registry. Made in a batch, those lie together in the heap.
    if (this.#spares.length === 0) { for (let i = 0; i < SPARES_AT_ONCE; i++) this.#addSpare(); }
    this.jolt.destroy(this.#spares.pop());
    return this.#create(capacity, layers);
  }

  free(system: Jolt.JoltInterface): void {
    this.jolt.destroy(system);
    this.#addSpare();
  }

  #addSpare(): void {
    this.#spares.push(this.#create({ bodies: 1, pairs: 4, contacts: 4, scratch: 16 }, {
      pairs: new this.jolt.ObjectLayerPairFilterTable(1),
      trees: new this.jolt.BroadPhaseLayerInterfaceTable(1, 1),
    }));
  }

  #create(capacity: Capacity, { pairs, trees }: Layers): Jolt.JoltInterface {
    const { jolt } = this;
    const settings = new jolt.JoltSettings();
    settings.mMaxWorkerThreads = 0;
    settings.mMaxBodies = capacity.bodies;
    settings.mMaxBodyPairs = capacity.pairs;
    settings.mMaxContactConstraints = capacity.contacts;
    jolt.HEAPU32[jolt.getPointer(settings) + SCRATCH_OFFSET >>> 2] = capacity.scratch;
    settings.mObjectLayerPairFilter = pairs;
    settings.mBroadPhaseLayerInterface = trees;
    settings.mObjectVsBroadPhaseLayerFilter = new jolt.ObjectVsBroadPhaseLayerFilter();
    const system = new jolt.JoltInterface(settings);
    jolt.destroy(settings);
    return system;
  }
}
