/** What a project has said about how each Shape and Collider is to look. */

import type { Collider, Shape } from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { LovrObject } from "../../common/object.ts";
import { Table, type Value } from "../../common/value.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import { type Options, PALETTE, type Tint } from "./options.ts";

export interface Look {
  color?: Tint;
  draw?: (pass: Pass, pose: Mat4) => void;
  ignored?: boolean;
  /** Its place in the palette. */
  turn?: number;
}

export class Looks {
  readonly #looks = new WeakMap<LovrObject, Look>();
  #turns = 0;

  constructor(private readonly host: Host) {}

  of(target: Shape | Collider): Look {
    const key = this.host.toCanonical<LovrObject>(target);
    if (!this.#looks.has(key)) this.#looks.set(key, {});
    return this.#looks.get(key)!;
  }

  colorOf(target: Shape | Collider, collider: Collider, options: Options): Tint {
    const { shape_colors: chosen, shapes_palette: palette = PALETTE } = options;
    check(palette.length > 0, "the palette must have at least one color");
    const look = this.of(target);
    return look.color ??
      this.#tint(
        chosen instanceof Table
          ? chosen.under(this.host.toCanonical<LovrObject>(target))
          : undefined,
      ) ??
      this.#stored(target) ?? this.of(collider).color ?? this.#stored(collider) ??
      palette[(look.turn ??= this.#turns++) % palette.length];
  }

  #stored(target: Shape | Collider): Tint | undefined {
    const data = this.host.toCanonical(target.getUserData());
    return data instanceof Table ? this.#tint(data.field("color")) : undefined;
  }

  #tint(value: Value): Tint | undefined {
    if (typeof value === "number") return value;
    if (!(value instanceof Table)) return undefined;
    return Array.from({ length: value.length }, (_, i) => Number(value.at(i)));
  }
}
