/**
 * Preloaded into a run. It counts the API's and WebGPU's objects as they are made, and prints at the
 * end, for each kind, how many there were and the most that ever survived a collection together.
 */

import { LovrObject } from "../../runtime/common/object.ts";
import { collectGarbage } from "./garbage.ts";

const EVERY = Number(Deno.env.get("CENSUS_EVERY"));
const kinds = {}, known = new WeakSet();

function note(kind: string, object: object) {
  if (known.has(object)) return;
  known.add(object);
  const { references } = kinds[kind] ??= { references: [], most: 0 };
  references.push(new WeakRef(object));
  if (kind === "Texture" && references.length % EVERY === 0) setImmediate(count);
}

function count() {
  collectGarbage();
  for (const kind of Object.values(kinds)) {
    kind.most = Math.max(kind.most, kind.references.filter((one) => one.deref()).length);
  }
}

const { retain } = LovrObject.prototype;
LovrObject.prototype.retain = function () {
  note(this.type, this);
  return retain.call(this);
};

for (const kind of ["Texture", "Buffer", "BindGroup", "CommandEncoder", "RenderPipeline"]) {
  const create = GPUDevice.prototype[`create${kind}`];
  GPUDevice.prototype[`create${kind}`] = function (descriptor) {
    const made = create.call(this, descriptor);
    note(`GPU${kind}`, made);
    return made;
  };
}

addEventListener("unload", () => {
  const rows = Object.entries(kinds)
    .map(([kind, { references, most }]) => [kind, { made: references.length, most }]);
  if (rows.length > 0) console.log(JSON.stringify(Object.fromEntries(rows)));
});
