import { Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkSize } from "../checks.ts";
import { type Engine, retained } from "../engine.ts";
import { Shape } from "./shape.ts";

/** A shape that shares its geometry with its copies, each at a scale of its own. */
export abstract class ScaledShape extends Shape {
  /** Takes over a reference to `unscaled`. */
  constructor(engine: Engine, readonly unscaled: Jolt.Shape, private readonly scale: number) {
    super(engine, scaled(engine, unscaled, scale));
  }

  getScale(): number {
    return this.alive().scale;
  }
}

function scaled(engine: Engine, unscaled: Jolt.Shape, scale: number): Jolt.Shape {
  try {
    const { x, y, z } = engine.readVector(unscaled.GetLocalBounds().GetExtent());
    checkSize(scale * Math.max(x, y, z), "the size, once scaled,");
    engine.reserve(256, "a Shape");
    const factors = engine.vector(new Vec3(scale, scale, scale));
    return retained(new engine.jolt.ScaledShape(unscaled, factors));
  } finally {
    unscaled.Release();
  }
}
