import { tagAt } from "../../common/bytes.ts";
import { check, LovrError, messageOf } from "../../common/error.ts";
import type { Decompressor } from "../../platform/mesh_decompressor.ts";
import type { FileReader } from "../module.ts";
import type { ModelContents } from "./contents.ts";
import { readGlb, readGltf } from "./gltf/gltf.ts";
import { readObj } from "./obj/obj.ts";
import { isBinaryStl, readBinaryStl, readTextStl } from "./stl.ts";
import { decodeText } from "./text.ts";

/** Tells the file's format by its content. Other files are looked for beside `name`. */
export function decodeModel(
  bytes: Uint8Array,
  name: string,
  files: FileReader,
  decompressor: Decompressor,
): ModelContents {
  const subject = name ? `'${name}'` : "the Blob", origin = { name, files, decompressor };
  const as = (format: string, read: () => ModelContents) => {
    try {
      return read();
    } catch (error) {
      throw new LovrError(`cannot load ${subject} as ${format}: ${messageOf(error)}`);
    }
  };
  check(bytes.length > 0, `${subject} is empty`);
  if (tagAt(bytes, 0, 4) === "glTF") return as("GLB", () => readGlb(bytes, origin));
  if (isBinaryStl(bytes)) return as("STL", () => readBinaryStl(bytes, name));
  const text = decodeText(bytes), start = text.slice(0, 1024), isText = !start.includes("\0");
  if (isText && /^\s*\{/.test(start)) return as("glTF", () => readGltf(text, origin));
  if (isText && /^\s*solid/i.test(start)) return as("STL", () => readTextStl(text, name));
  if (isText && /^[ \t]*v[ \t]/m.test(text)) return as("OBJ", () => readObj(text, name, files));
  // A binary STL of the wrong size has nothing but its name to go by.
  if (!isText && /\.stl$/i.test(name)) return as("STL", () => readBinaryStl(bytes, name));
  check(
    isText || !/\.(obj|gltf)$/i.test(name),
    `${subject} should be text, but has zero bytes in it`,
  );
  if (start.startsWith("version https://git-lfs")) {
    throw new LovrError(`${subject} is a Git LFS pointer; run 'git lfs pull' to get the model`);
  }
  throw new LovrError(`${subject} is not a model in a known format (glTF, GLB, OBJ, STL)`);
}
