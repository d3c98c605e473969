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
/** More than a JoltInterface takes. It holds only pointers. */
const BLANK_BYTES = 256;

/**
 * Makes and frees Jolt's simulations. The package makes one global registry with each, leaking any
 * that exists, and frees it with each. So the registry is freed before every simulation is made, and
 * one tiny stand-in is made again after every one is freed. Nothing else is left among their blocks,
 * which can therefore merge into room for a larger one.
 */
export class Systems {
  #standIn: Jolt.JoltInterface;

  constructor(private readonly jolt: JoltApi) {
    this.#standIn = this.#createStandIn();
  }

  create(capacity: Capacity, layers: Layers): Jolt.JoltInterface {
    this.#freeRegistry();
    return this.#create(capacity, layers);
  }

  free(system: Jolt.JoltInterface): void {
    this.jolt.destroy(system);
    this.jolt.destroy(this.#standIn);
    this.#standIn = this.#createStandIn();
  }

  /** Destroying a simulation whose parts are all null frees the registry alone. */
  #freeRegistry(): void {
    const { jolt } = this, blank = jolt._webidl_malloc(BLANK_BYTES);
    jolt.HEAPU32.fill(0, blank >>> 2, blank + BLANK_BYTES >>> 2);
    jolt.destroy(jolt.wrapPointer(blank, jolt.JoltInterface));
  }

  #createStandIn(): Jolt.JoltInterface {
    return this.#create({ bodies: 1, pairs: 4, contacts: 4, scratch: 16 }, {
      pairs: new this.jolt.ObjectLayerPairFilterTable(1),
      trees: new this.jolt.BroadPhaseLayerInterfaceTable(1, 1),
    });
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
