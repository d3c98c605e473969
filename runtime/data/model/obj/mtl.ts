/** The material libraries of an OBJ. */

import { check, LovrError, messageOf } from "../../../common/error.ts";
import { decodeImage } from "../../decode_image.ts";
import type { Image } from "../../image.ts";
import type { FileReader } from "../../module.ts";
import { defaultSurface, type ModelMaterial } from "../contents.ts";
import { readNeighbour } from "../neighbours.ts";
import { decodeText, eachStatement, numbersOf } from "../text.ts";

/** One of the settings before a texture's path, such as `-s 2 2 1` or `-clamp on`. */
const OPTION = /^-([a-z]+)((?:\s+(?:[-+]?[\d.]+(?:e[-+]?\d+)?|on|off|[rgbmlz])(?=\s))+)\s+/;

export class MaterialLibrary {
  readonly materials: ModelMaterial[] = [];
  readonly images: Image[] = [];
  readonly #imagesByPath = new Map<string, number>();
  readonly #read = new Set<string>();

  constructor(private readonly files: FileReader, private readonly objPath: string) {}

  /** Reads what follows `mtllib`: one path, which may have spaces, or several. */
  include(references: string): void {
    for (const reference of references.split(/(?<=\.mtl"?)\s+/i)) {
      if (reference.startsWith("#")) return;
      const { path, bytes } = readNeighbour(this.files, [this.objPath], unquoted(reference));
      if (this.#read.has(path)) continue;
      this.#read.add(path);
      try {
        eachStatement(decodeText(bytes), (keyword, rest) => this.#apply(path, keyword, rest));
      } catch (error) {
        throw new LovrError(`in '${path}', ${messageOf(error)}`);
      }
    }
  }

  #apply(path: string, keyword: string, rest: string): void {
    if (keyword === "newmtl") {
      // An OBJ's v runs up the picture.
      const surface = { ...defaultSurface(), uvShift: [0, 1], uvScale: [1, -1] };
      this.materials.push({ name: rest, surface, images: {} });
    }
    if (!["kd", "ke", "pm", "pr", "map_kd"].includes(keyword) || rest === "") return;
    const material = this.materials.at(-1);
    check(material, "a material's property comes before any 'newmtl'");
    if (keyword === "map_kd") return this.#setTexture(material, path, rest);
    const [r, g = r, b = r] = numbersOf(rest, 1).map(Math.fround), { surface } = material;
    if (keyword === "kd") surface.color = [r, g, b, 1];
    else if (keyword === "ke") surface.glow = [r, g, b, 1];
    else surface[keyword === "pm" ? "metalness" : "roughness"] = r;
  }

  #setTexture({ surface, images }: ModelMaterial, from: string, rest: string): void {
    for (let option; (option = OPTION.exec(rest)); rest = rest.slice(option[0].length)) {
      const [u, v] = option[2].trim().split(/\s+/).map(Number);
      if (option[1] === "s") surface.uvScale = [u, -(v ?? 1)];
      if (option[1] === "o") surface.uvShift = [u, 1 - (v ?? 0)];
    }
    // LÖVR looks beside the OBJ, and most programs beside the MTL.
    const { path, bytes } = readNeighbour(this.files, [from, this.objPath], unquoted(rest));
    if (!this.#imagesByPath.has(path)) {
      this.#imagesByPath.set(path, this.images.push(decodeImage(bytes, path)) - 1);
    }
    images.texture = this.#imagesByPath.get(path);
  }
}

function unquoted(text: string): string {
  return text.replace(/^"(.*)"$/, "$1");
}
