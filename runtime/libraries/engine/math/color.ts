import type { Color as Channels } from "../../../common/color.ts";
import { LovrError } from "../../../common/error.ts";
import { LovrObject } from "../../../common/object.ts";
import { describe, type Value } from "../../../common/value.ts";
import { listed, mix } from "./point.ts";

export class Color extends LovrObject {
  readonly type = "Color";

  constructor(public r = 1, public g = 1, public b = 1, public a = 1) {
    super();
  }

  static of({ r, g, b, a }: Channels): Color {
    if (Number.isFinite(r + g + b + a)) return new Color(r, g, b, a);
    throw new LovrError(`a color must be finite, got ${listed([r, g, b, a])}`);
  }

  override get text(): string {
    return listed(this.get());
  }

  get(): [number, number, number, number] {
    return [this.r, this.g, this.b, this.a];
  }

  set(r: number, g: number, b: number, a: number): void {
    [this.r, this.g, this.b, this.a] = [r, g, b, a];
  }

  clone(): Color {
    return Color.of(this);
  }

  toData(): Channels {
    return { r: this.r, g: this.g, b: this.b, a: this.a };
  }

  equals(other: Color): boolean {
    return other.get().every((channel, i) => Math.abs(channel - this.get()[i]) < 1e-6);
  }

  toward(other: Color, t: number): Color {
    return new Color(...this.get().map((channel, i) => mix(channel, other.get()[i], t)));
  }
}

export function areEqual(a: Value, b: Value): boolean {
  return a instanceof Color && b instanceof Color && a.equals(b);
}

export function joined(...parts: Value[]): string {
  return parts.map((part) => {
    if (part instanceof Color) return part.text;
    if (typeof part === "string" || typeof part === "number") return part;
    throw new LovrError(`a Color joins only text, got ${describe(part)}`);
  }).join("");
}
