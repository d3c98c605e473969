/** Finds the parts of a model as a project refers to them: by name, or by an index from 1. */

import { LovrError } from "../../common/error.ts";
import { suggestion } from "../../common/nearest.ts";

export type Key = number | string;

const indicesByName = new WeakMap<object, Map<string, number>>();

export function checkedIndex(count: number, index: number, noun: string, owner = "model"): number {
  if (index >= 1 && index <= count) return index - 1;
  throw new LovrError(`there is no ${noun} ${index}; the ${owner} has ${count}`);
}

export function itemAt<Item>(items: Item[], index: number, noun: string, owner?: string): Item {
  return items[checkedIndex(items.length, index, noun, owner)];
}

/** Counts from 0. Of several parts with one name, the last is found, as in LÖVR. */
export function indexOf(items: { name?: string }[], key: Key, noun: string): number {
  if (typeof key === "number") return checkedIndex(items.length, key, noun);
  let names = indicesByName.get(items);
  if (!names) {
    names = new Map(items.flatMap(({ name }, i) => name === undefined ? [] : [[name, i]]));
    indicesByName.set(items, names);
  }
  const index = names.get(key);
  if (index !== undefined) return index;
  throw new LovrError(`the model has no ${noun} named '${key}'${suggestion(key, names.keys())}`);
}

export function find<Item extends { name?: string }>(items: Item[], key: Key, noun: string): Item {
  return items[indexOf(items, key, noun)];
}

export function fromOne(index: number | undefined): number | undefined {
  return index === undefined ? undefined : index + 1;
}
