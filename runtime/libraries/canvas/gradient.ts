import type { SKRSContext2D } from "@napi-rs/canvas";
import { LovrObject } from "../../common/object.ts";

type Style = ReturnType<SKRSContext2D["createLinearGradient"]>;

export class Gradient extends LovrObject {
  readonly type = "Gradient";
  readonly #stops: [offset: number, color: string][] = [];
  #style?: Style;

  constructor(private readonly create: (context: SKRSContext2D) => Style) {
    super();
  }

  addStop(offset: number, color: string): void {
    this.#stops.push([offset, color]);
    this.#style = undefined;
  }

  styleFor(context: SKRSContext2D): Style | string {
    if (this.#stops.length === 0) return "transparent";
    if (!this.#style) {
      this.#style = this.create(context);
      for (const [offset, color] of this.#stops) this.#style.addColorStop(offset, color);
    }
    return this.#style;
  }
}
