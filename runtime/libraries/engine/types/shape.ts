import type * as api from "../../../bindings/generated/declarations.ts";
import type { Vec3 } from "../../../math/vectors.ts";
import type { Api } from "../../host.ts";
import type { Choices } from "../../modular/holder.ts";
import type { Painter } from "../../modular/painter.ts";

/** What an object that takes up room can do. */
export interface Shape {
  /** The greatest dot product that a point of it has with this vector, in its own space. */
  reach(x: number, y: number, z: number): number;
  /** Whatever its solid depends on, to tell when that must be made anew. */
  readonly dimensions: unknown[];
  /** What it collides as. `scale` is positive, and only a solid that is `fixed` may be hollow. */
  solid(physics: Api["physics"], scale: Vec3, fixed: boolean): api.Shape | undefined;
  draw(painter: Painter, shaders: Choices | undefined): void;
}
