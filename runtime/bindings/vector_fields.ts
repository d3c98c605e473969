/** What both languages make of a vector's field names. */

import { suggestion } from "../common/nearest.ts";
import type { VectorBinding } from "./binding.ts";

/** The positions, from 0, of the components that a name such as `x` or `zyx` picks. */
export function componentsNamed(type: VectorBinding, name: string): number[] | undefined {
  if (name.length === 0 || name.length > (type.swizzles ? 4 : 1)) return undefined;
  const positions = [...name].map((letter) =>
    Math.max(-1, ...type.components.map((set) => set.indexOf(letter)))
  );
  return positions.includes(-1) ? undefined : positions;
}

export function unknownField(type: VectorBinding, key: string | number): string {
  if (typeof key === "number") return `${type.name} has no component ${key}`;
  return `${type.name} has no field '${key}'${suggestion(key, Object.keys(type.methods))}`;
}

/** As C's `%g` does with 14 digits, which is how LÖVR prints a component. */
function formatComponent(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const rounded = Number(value.toPrecision(14));
  const plain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e14);
  return plain
    ? String(rounded)
    : rounded.toExponential().replace(/([+-])(\d)$/, (_, sign, digit) => `${sign}0${digit}`);
}

/** A matrix is written row by row. */
export function formatVector(components: ArrayLike<number>): string {
  const texts = Array.from(components, formatComponent);
  if (texts.length < 16) return `(${texts.join(", ")})`;
  const rows = [0, 1, 2, 3].map((row) => texts.filter((_, i) => i % 4 === row).join(", "));
  return `(${rows.join(",\n ")})`;
}
