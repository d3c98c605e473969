import { walk } from "./node.ts";
import type { SceneObject } from "./object.ts";
import type { Scene } from "./scene.ts";

/** An object searches its own branch, and the library the whole scene. */
type Searcher = SceneObject | { scene: Scene };

function branchOf(searcher: Searcher, root?: SceneObject): SceneObject | undefined {
  root?.checkAlive();
  return root ?? ("children" in searcher ? searcher : undefined);
}

export function findByName(
  searcher: Searcher,
  name: string,
  root?: SceneObject,
): SceneObject | undefined {
  return findAllByName(searcher, name, root)[0];
}

export function findAllByName(searcher: Searcher, name: string, root?: SceneObject): SceneObject[] {
  const { scene } = searcher, branch = branchOf(searcher, root);
  if (branch) return walk([branch]).filter((object) => object.name === name);
  return (scene.byName ??= Map.groupBy(walk(scene.roots), (object) => object.name)).get(name) ?? [];
}

export function findByTag(searcher: Searcher, tag: string, root?: SceneObject): SceneObject[] {
  const branch = branchOf(searcher, root);
  return walk(branch ? [branch] : searcher.scene.roots).filter((object) => object.hasTag(tag));
}

export function findById({ scene }: Searcher, id: string): SceneObject | undefined {
  return scene.byId.get(id);
}
