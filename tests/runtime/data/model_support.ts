import assert from "node:assert/strict";
import { encode } from "fast-png";
import { LovrError } from "../../../runtime/common/error.ts";
import { DataModule } from "../../../runtime/data/module.ts";

export const PNG = encode({ width: 2, height: 1, data: new Uint8Array(8) });

/** Loads the first of these files as a ModelData. */
export function load(files) {
  const data = new DataModule({
    readOrThrow(path) {
      if (!(path in files)) throw new LovrError(`no file '${path}'`);
      const file = files[path];
      return typeof file === "string" ? new TextEncoder().encode(file) : new Uint8Array(file);
    },
    getDirectoryItems(folder) {
      const prefix = folder && `${folder}/`;
      const inside = Object.keys(files).filter((path) => path.startsWith(prefix));
      return inside.map((path) => path.slice(prefix.length).split("/")[0]);
    },
  });
  try {
    return data.newModelData(Object.keys(files)[0]);
  } finally {
    data.dispose();
  }
}

export function refuses(files, message) {
  assert.throws(() => load(files), new LovrError(message));
}

/** The position of each corner of each triangle. */
export function cornersOf(data) {
  const [vertices, indices] = data.getTriangles();
  return Array.from(indices, (index) => [...vertices.subarray(3 * index - 3, 3 * index)]);
}
