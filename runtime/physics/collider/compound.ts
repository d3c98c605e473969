/** A Collider's shapes as the one shape that Jolt gives a body, and the way back. */

import * as vec3 from "../../math/vec3.ts";
import type { Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { type Engine, retained } from "../engine.ts";
import { isIdentity } from "../pose.ts";
import type { Shape } from "../shape/shape.ts";

/** The caller releases the result. */
export function assemble(engine: Engine, shapes: Shape[], center: Vec3): Jolt.Shape {
  const joined = join(engine, shapes);
  const shift = vec3.difference(center, engine.readVector(joined.GetCenterOfMass()));
  if (vec3.length(shift) === 0) return joined;
  const shifted = retained(new engine.jolt.OffsetCenterOfMassShape(joined, engine.vector(shift)));
  joined.Release();
  return shifted;
}

function join(engine: Engine, shapes: Shape[]): Jolt.Shape {
  if (shapes.length === 0) return retained(engine.emptyShape);
  if (shapes.length === 1 && isIdentity(shapes[0].offset)) return retained(shapes[0].handle);
  // Unlike the static kind, this one keeps its parts in order.
  const settings = new engine.jolt.MutableCompoundShapeSettings();
  for (const { handle, offset: { position, orientation } } of shapes) {
    settings.AddShapeShape(engine.vector(position), engine.rotation(orientation), handle, 0);
  }
  return engine.createShape(settings, "one Collider");
}

/** Jolt names a part of a body by a path of bits, of which the lowest choose the shape. */
function bitsFor(shapes: Shape[]): number {
  return 32 - Math.clz32(shapes.length - 1);
}

export function shapeAt(shapes: Shape[], part: number): Shape {
  return shapes[part & (1 << bitsFor(shapes)) - 1];
}

export function triangleAt(shapes: Shape[], part: number): number | undefined {
  // The bits that a path does not use are ones.
  return shapeAt(shapes, part).triangleAt(~(~part >>> bitsFor(shapes)));
}
