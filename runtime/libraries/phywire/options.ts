import { channelsOfHex } from "../../common/color.ts";
import type { Value } from "../../common/value.ts";

/** A hex code, or components from 0 to 1. */
export type Tint = number | number[];

type Shown = "shapes" | "outlines" | "aabb" | "velocities" | "angulars" | "joints" | "contacts";

export type Options =
  & Record<"wireframe" | "overdraw" | `show_${Shown}`, boolean>
  & Record<
    "outline_width" | "outline_tint" | "marker_size" | `${"velocity" | "angular"}_sensitivity`,
    number
  >
  & Record<`${"aabb" | "velocity" | "angular" | "joint" | "contact"}_color`, Tint>
  & { shapes_palette?: Tint[]; shape_colors?: Value };

export const PALETTE = [0x4f8fd0, 0xe8704f, 0x58b58a, 0xf2b632, 0x9b7fd4, 0x45b8c4, 0xe07fa8];

export function componentsOf(tint: Tint): number[] {
  return typeof tint === "number" ? channelsOfHex(tint) : tint;
}
