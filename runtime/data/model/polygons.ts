/** Flat faces, given as indices into a list with three numbers to a point. */

import { earcut } from "../../platform/packages.ts";

/** Points out of the side from which the corners run anticlockwise. Its length is twice the area. */
export function areaNormal(points: ArrayLike<number>, corners: number[]): number[] {
  const first = 3 * corners[0];
  let x = 0, y = 0, z = 0;
  for (let i = 2; i < corners.length; i++) {
    const a = 3 * corners[i - 1], b = 3 * corners[i];
    const ax = points[a] - points[first], bx = points[b] - points[first];
    const ay = points[a + 1] - points[first + 1], by = points[b + 1] - points[first + 1];
    const az = points[a + 2] - points[first + 2], bz = points[b + 2] - points[first + 2];
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
  }
  return [x, y, z];
}

export function unit([x, y, z]: number[]): number[] {
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  return [x / length, y / length, z / length];
}

/** Three places in `corners` for each triangle: a fan, unless that would cover a notch. */
export function triangulate(points: ArrayLike<number>, corners: number[]): number[] {
  if (corners.length === 3) return [0, 1, 2];
  const normal = areaNormal(points, corners), fan: number[][] = [];
  const facesBack = (triangle: number[]) => {
    const [x, y, z] = areaNormal(points, triangle.map((place) => corners[place]));
    return x * normal[0] + y * normal[1] + z * normal[2] < 0;
  };
  for (let i = 2; i < corners.length; i++) fan.push([0, i - 1, i]);
  if (!fan.some(facesBack)) return fan.flat();

  const sizes = normal.map(Math.abs), steepest = sizes.indexOf(Math.max(...sizes));
  const flat = corners.flatMap((i) => [1, 2].map((c) => points[3 * i + (steepest + c) % 3]));
  const places = earcut()(flat), triangles: number[] = [];
  for (let i = 0; i < places.length; i += 3) {
    const triangle = places.slice(i, i + 3);
    triangles.push(...facesBack(triangle) ? triangle.reverse() : triangle);
  }
  return triangles;
}
