/** Vectors closer together than this are equal. */
export const EQUAL_WITHIN = 1e-5;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The angle between two vectors. A zero vector is perpendicular to every other. */
export function angleFromDot(dot: number, productOfLengths: number): number {
  return Math.acos(productOfLengths === 0 ? 0 : clamp(dot / productOfLengths, -1, 1));
}
