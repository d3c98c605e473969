import { check, LovrError } from "../../common/error.ts";
import { suggestion } from "../../common/nearest.ts";
import type { JoltApi } from "../../platform/jolt.ts";
import type { Layers } from "../systems.ts";

// Each tag is one of Jolt's object layers, and there are two more.
const MOST_TAGS = 31;
const UNTAGGED = 31;
export const SHAPELESS = 32;
const LAYER_COUNT = 33;

export class Tags {
  readonly #masks = new Map<string, number>();

  constructor(readonly names: string[], readonly statics: string[]) {
    check(names.length <= MOST_TAGS, `there can be ${MOST_TAGS} tags, not ${names.length}`);
    for (const name of statics) this.indexOf(name);
  }

  indexOf(tag: string): number {
    const index = this.names.indexOf(tag);
    if (index >= 0) return index;
    const hint = suggestion(tag, this.names) || "; list it in the tags of lovr.physics.newWorld";
    throw new LovrError(`the World has no tag '${tag}'${hint}`);
  }

  isStatic(tag: string | undefined): boolean {
    return tag !== undefined && this.statics.includes(tag);
  }

  layerOf(tag: string | undefined, hasShapes: boolean): number {
    if (!hasShapes) return SHAPELESS;
    return tag === undefined ? UNTAGGED : this.indexOf(tag);
  }

  /** A bit for each layer that a query's filter lets through. */
  maskOf(filter: string): number {
    let mask = this.#masks.get(filter);
    if (mask !== undefined) return mask;
    let wanted = 0, unwanted = 0;
    for (const word of filter.match(/\S+/g) ?? []) {
      if (word.startsWith("~")) unwanted |= 1 << this.indexOf(word.slice(1));
      else wanted |= 1 << this.indexOf(word);
    }
    mask = (wanted || ~0) & ~unwanted;
    this.#masks.set(filter, mask);
    return mask;
  }

  /** Static layers do not meet each other, and have a tree of their own that is seldom rebuilt. */
  createLayers(jolt: JoltApi): Layers {
    const treeCount = this.statics.length > 0 ? 2 : 1;
    const pairs = new jolt.ObjectLayerPairFilterTable(LAYER_COUNT);
    const trees = new jolt.BroadPhaseLayerInterfaceTable(LAYER_COUNT, treeCount);
    const isStatic = (layer: number): boolean => this.isStatic(this.names[layer]);
    const used = [...this.names.keys(), UNTAGGED];
    for (const layer of used) {
      const tree = new jolt.BroadPhaseLayer(Number(isStatic(layer)));
      trees.MapObjectToBroadPhaseLayer(layer, tree);
      jolt.destroy(tree);
      for (const other of used) {
        if (!isStatic(layer) || !isStatic(other)) pairs.EnableCollision(layer, other);
      }
    }
    return { pairs, trees };
  }
}
