/** Draws the Shapes of a Collider, and their outlines. */

import type * as api from "../../bindings/generated/declarations.ts";
import type { LovrObject } from "../../common/object.ts";
import type { Pass } from "../../graphics/pass/pass.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import { Attachments, type Draw } from "./attached.ts";
import type { Looks } from "./looks.ts";
import { componentsOf, type Options, type Tint } from "./options.ts";

/** The palette would tint a Model's own colors. */
const WHITE = 0xffffff;

const FORMAT = [{ name: "VertexPosition", type: "vec3" }, { name: "VertexNormal", type: "vec3" }];

export function pointsOf(hull: api.ConvexShape): number[] {
  return Array.from({ length: hull.getPointCount() }, (_, i) => hull.getPoint(i + 1)).flat();
}

function trianglesOf(shape: api.Shape): [vertices: number[], indices: number[]] {
  if (shape.getType() !== "convex") return (shape as api.MeshShape).getTriangles();
  const hull = shape as api.ConvexShape;
  const faces = Array.from({ length: hull.getFaceCount() }, (_, i) => hull.getFace(i + 1));
  const fan = (face: number[]): number[] =>
    face.slice(2).flatMap((last, i) => [face[0], face[i + 1], last]);
  return [pointsOf(hull), faces.flatMap(fan)];
}

export class ShapePainter {
  readonly #meshes = new WeakMap<LovrObject, api.Mesh>();
  readonly #attachments: Attachments;

  constructor(private readonly host: Host, private readonly looks: Looks) {
    this.#attachments = new Attachments(host);
  }

  draw(pass: api.Pass, collider: api.Collider, options: Options): void {
    if (this.#drawOwn(pass, collider, options)) return;
    for (const shape of collider.getShapes()) {
      if (!shape.isEnabled()) continue;
      if (this.#drawOwn(pass, shape, options, this.#attachments.drawOf(shape, collider))) continue;
      const color = this.looks.colorOf(shape, collider, options);
      this.#at(pass, shape, color, (pose) => {
        pass.transform(pose);
        if (options.show_shapes) this.#solid(pass, shape, 0);
        if (!options.show_outlines) return;
        const [r, g, b] = componentsOf(color).map((value) => value * options.outline_tint);
        pass.setColor(r, g, b);
        this.#outline(pass, shape, options);
      });
    }
  }

  /** Tells whether the project has taken over, to draw it or to hide it. */
  #drawOwn(
    pass: api.Pass,
    target: api.Shape | api.Collider,
    options: Options,
    attached?: Draw,
  ): boolean {
    const { host } = this, { draw: chosen, ignored, color = WHITE } = this.looks.of(target);
    const draw: Draw | undefined = chosen
      ? (_, pose) => chosen(host.toCanonical<Pass>(pass), host.toCanonical<Mat4>(pose))
      : attached;
    if (draw && !ignored && options.show_shapes) {
      this.#at(pass, target, color, (pose) => draw(pass, pose));
    }
    return Boolean(draw || ignored);
  }

  #at(
    pass: api.Pass,
    target: api.Shape | api.Collider,
    color: Tint,
    draw: (pose: api.Mat4) => void,
  ): void {
    const pose = this.host.lovr.math.mat4(...target.getPose());
    pass.push("transform");
    pass.push("state");
    try {
      pass.setColor(componentsOf(color));
      draw(pose);
    } finally {
      pass.pop("state");
      pass.pop("transform");
    }
  }

  /** The inside of a slightly larger copy shows only around the edge. Open surfaces get wires. */
  #outline(pass: api.Pass, shape: api.Shape, options: Options): void {
    const open = ["mesh", "terrain"].includes(shape.getType());
    if (open || options.overdraw || !options.show_shapes) pass.setWireframe(true);
    else pass.setFaceCull("front");
    if (open) pass.translate(0, options.outline_width / 4, 0);
    this.#solid(pass, shape, open ? 0 : options.outline_width);
  }

  #solid(pass: api.Pass, shape: api.Shape, margin: number): void {
    const rod = shape as api.CapsuleShape;
    switch (shape.getType()) {
      case "box": {
        const [x, y, z] = (shape as api.BoxShape).getDimensions().map((side) => side + 2 * margin);
        return pass.box(0, 0, 0, x, y, z);
      }
      case "sphere":
        return pass.sphere(0, 0, 0, rod.getRadius() + margin);
      case "capsule":
        return pass.capsule(0, 0, 0, rod.getRadius() + margin, rod.getLength());
      case "cylinder":
        return pass.cylinder(0, 0, 0, rod.getRadius() + margin, rod.getLength() + 2 * margin);
      case "terrain":
        return pass.draw(this.#meshOf(shape));
    }
    const scale = (shape as api.MeshShape).getScale();
    if (margin === 0) return pass.draw(this.#meshOf(shape), 0, 0, 0, scale);
    const growth = margin / Math.cbrt(shape.getVolume() / 4);
    const [x, y, z] = shape.getCenterOfMass().map((value) => -growth * value);
    pass.draw(this.#meshOf(shape), x, y, z, scale * (1 + growth));
  }

  #meshOf(shape: api.Shape): api.Mesh {
    const key = this.host.toCanonical<LovrObject>(shape),
      { graphics, math: { vec3 } } = this.host.lovr;
    if (!this.#meshes.has(key)) {
      const [points, indices] = trianglesOf(shape), vertices: number[][] = [];
      for (let i = 0; i < indices.length; i += 3) {
        const corners = indices.slice(i, i + 3).map((n) => points.slice(3 * n - 3, 3 * n));
        const [a, b, c] = corners.map(([x, y, z]) => vec3(x, y, z));
        const normal = b.sub(a).cross(c.sub(a)).normalize();
        vertices.push(...corners.map((corner) => [...corner, ...normal]));
      }
      this.#meshes.set(key, graphics.newMesh(FORMAT, vertices, "gpu"));
    }
    return this.#meshes.get(key)!;
  }
}
