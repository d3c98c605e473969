import * as vec3 from "../../../math/vec3.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { finiteCopy, type Point } from "../math/point.ts";
import type { SceneObject } from "../scene/object.ts";
import type { Bodies } from "./bodies.ts";

export interface Hit {
  point: Vec3;
  normal: Vec3;
  distance: number;
  fraction: number;
  object?: SceneObject;
}

/** Where the ray first meets each body, nearest first. With `nearest`, the rest may be missing. */
export function hitsAlong(
  bodies: Bodies,
  from: Point,
  to: Point,
  nearest: boolean,
  withObjects: boolean,
): Hit[] {
  const start = finiteCopy(from, "start"), end = finiteCopy(to, "end");
  const length = vec3.distance(start, end), hits = new Map<unknown, Hit>();
  bodies.world.raycast(
    ...vec3.unpack(start),
    ...vec3.unpack(end),
    undefined,
    (collider, _shape, x, y, z, nx, ny, nz, _triangle, fraction) => {
      if (fraction < (hits.get(collider)?.fraction ?? Infinity)) {
        const object = withObjects ? bodies.byCollider.get(collider)?.object : undefined;
        const hit = {
          point: new Vec3(x, y, z),
          normal: new Vec3(nx, ny, nz),
          distance: fraction * length,
          fraction,
        };
        hits.set(collider, object ? { ...hit, object } : hit);
      }
      return nearest ? fraction : 1;
    },
  );
  return [...hits.values()].sort((a, b) => a.fraction - b.fraction);
}
