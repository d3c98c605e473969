/** Draws what has no surface: bounds, motion, joints and contacts. */

import type {
  Collider,
  HingeJoint,
  Joint,
  Pass,
  Vec3,
  World,
} from "../../bindings/generated/declarations.ts";
import type { Api } from "../host.ts";
import { componentsOf, type Options } from "./options.ts";

const AT_REST = 1e-3;
const ARC_SEGMENTS = 24;

export class Gizmos {
  constructor(
    private readonly math: Api["math"],
    private readonly pass: Pass,
    private readonly options: Options,
  ) {}

  bounds(collider: Collider): void {
    this.pass.setColor(componentsOf(this.options.aabb_color));
    for (const shape of collider.getShapes()) {
      if (!shape.isEnabled()) continue;
      const [x1, x2, y1, y2, z1, z2] = shape.getAABB();
      const center = this.math.vec3(x1 + x2, y1 + y2, z1 + z2).div(2);
      this.pass.box(center, x2 - x1, y2 - y1, z2 - z1, 0, 0, 1, 0, "line");
    }
  }

  velocity(collider: Collider): void {
    const travel = this.math.vec3(...collider.getLinearVelocity()).mul(
      this.options.velocity_sensitivity,
    );
    this.pass.setColor(componentsOf(this.options.velocity_color));
    this.#arrow(this.#centerOf(collider), travel);
  }

  spin(collider: Collider): void {
    const { vec3, quat } = this.math, axis = vec3(...collider.getAngularVelocity());
    const angle = Math.min(axis.length() * this.options.angular_sensitivity, 2 * Math.PI);
    if (angle < AT_REST) return;
    const [x1, x2, y1, y2, z1, z2] = collider.getAABB(), center = this.#centerOf(collider);
    const across = Math.abs(axis.normalize().y) < 0.9 ? vec3.up : vec3.right;
    const spoke = across.cross(axis).normalize().mul(0.65 * Math.max(x2 - x1, y2 - y1, z2 - z1));
    const arc = Array.from(
      { length: ARC_SEGMENTS + 1 },
      (_, i) =>
        vec3(spoke).rotate(quat(angle * i / ARC_SEGMENTS, axis.x, axis.y, axis.z)).add(center),
    );
    this.pass.setColor(componentsOf(this.options.angular_color));
    this.pass.line(arc);
    this.pass.sphere(arc[ARC_SEGMENTS], this.options.marker_size / 2);
  }

  joint(joint: Joint): void {
    const { pass, math: { vec3 } } = this, [x1, y1, z1, x2, y2, z2] = joint.getAnchors();
    const anchors = [vec3(x1, y1, z1), vec3(x2, y2, z2)];
    pass.setColor(componentsOf(this.options.joint_color));
    pass.line(anchors);
    joint.getColliders().forEach((collider, i) => {
      pass.sphere(anchors[i], this.options.marker_size);
      if (collider) pass.line(anchors[i], this.#centerOf(collider));
    });
    if (!("getAxis" in joint)) return;
    this.#arrow(
      anchors[0],
      vec3(...(joint as HingeJoint).getAxis()).mul(10 * this.options.marker_size),
    );
  }

  contacts(world: World): void {
    const { pass, math: { vec3 }, options: { marker_size: size } } = this;
    pass.setColor(componentsOf(this.options.contact_color));
    world.computeOverlaps();
    for (const [a, b] of world.overlaps()) {
      const [first, second] = [a.getCollider()!, b!.getCollider()!];
      if (first.isKinematic() && second.isKinematic()) continue;
      if (!world.isCollisionEnabledBetween(first.getTag(), second.getTag())) continue;
      for (const [x, y, z, nx, ny, nz] of world.getContacts(a, b!)) {
        pass.sphere(x, y, z, size);
        pass.line(vec3(x, y, z), vec3(nx, ny, nz).mul(5 * size).add(x, y, z));
      }
    }
  }

  #centerOf(collider: Collider): Vec3 {
    return this.math.vec3(...collider.getWorldPoint(...collider.getCenterOfMass()));
  }

  #arrow(from: Vec3, along: Vec3): void {
    const { vec3 } = this.math, length = along.length();
    if (length < AT_REST) return;
    const head = Math.min(3 * this.options.marker_size, length), tip = vec3(from).add(along);
    this.pass.line(from, tip);
    this.pass.cone(vec3(tip).lerp(from, head / length), tip, head / 3);
  }
}
