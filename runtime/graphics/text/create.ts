/** `lovr.graphics.newFont` and `getDefaultFont`. */

import type { Blob } from "../../data/blob.ts";
import type { DataModule } from "../../data/module.ts";
import { newDefaultRasterizer, newRasterizer, type Rasterizer } from "../../data/rasterizer.ts";
import type { Context } from "../context.ts";
import { Font } from "./font.ts";

const DEFAULT_SIZE = 32;
const DEFAULT_SPREAD = 4;

/** Where one run's Fonts come from. */
export class Fonts {
  #default: Font | undefined;

  constructor(readonly context: Context, readonly data: DataModule) {}

  /** Made when it is first drawn with. */
  get default(): Font {
    return this.#default ??= newDefaultFont({ fonts: this }, DEFAULT_SIZE, DEFAULT_SPREAD).retain();
  }
}

interface Graphics {
  readonly fonts: Fonts;
}

export function getDefaultFont({ fonts }: Graphics): Font {
  return fonts.default;
}

export function newFont(
  graphics: Graphics,
  file: string | Blob,
  size: number,
  spread: number,
): Font {
  return newFontFrom(graphics, newRasterizer(graphics.fonts.data, file, size), spread);
}

export function newDefaultFont(graphics: Graphics, size: number, spread: number): Font {
  return newFontFrom(graphics, newDefaultRasterizer(graphics.fonts.data, size), spread);
}

export function newFontFrom({ fonts }: Graphics, rasterizer: Rasterizer, spread: number): Font {
  return new Font(fonts.context, rasterizer, spread);
}
