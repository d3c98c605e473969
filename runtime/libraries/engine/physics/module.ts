import type * as api from "../../../bindings/generated/declarations.ts";
import { check } from "../../../common/error.ts";
import type { RaycastType } from "../../../common/generated/enums.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import type { Collider } from "../../../physics/collider/collider.ts";
import type { BallJoint } from "../../../physics/joint/anchored.ts";
import type { World } from "../../../physics/world/world.ts";
import type { Host } from "../../host.ts";
import { finiteCopy, type Point } from "../math/point.ts";
import { type Placement, toTransform } from "../math/transform.ts";
import { sceneOf } from "../module.ts";
import { ScenePromise } from "../promise.ts";
import { set } from "../scene/fields.ts";
import { findByName } from "../scene/finding.ts";
import type { SceneObject } from "../scene/object.ts";
import type { Scene } from "../scene/scene.ts";
import type { Body } from "./body.ts";
import { type Hit, hitsAlong } from "./rays.ts";

type Named = SceneObject | string;
type Which = Named | number;

/** Where a constraint holds a body, in the body's own space. Its x is the constraint's axis. */
interface Grip {
  body: Body;
  position: Vec3;
  rotation: Quat;
}

/** How the second grip must be turned to meet the first. */
type Alignment = "none" | "axis" | "whole";

type NewJoint = (a: api.Collider, b: api.Collider, anchor: api.Vec3, axis: api.Vec3) => api.Joint;

const X = new Vec3(1, 0, 0);

function axisOf({ body, rotation }: Grip): Vec3 {
  return quat.rotated(quat.product(body.object.worldRotation, rotation), X);
}

/** The rotation in the world that the second body needs. */
function alignedRotation(first: Grip, second: Grip, alignment: Alignment): Quat {
  const turn = new Quat();
  if (alignment === "whole") {
    quat.copy(turn, second.rotation);
    quat.conjugate(turn);
    return quat.product(quat.product(first.body.object.worldRotation, first.rotation), turn);
  }
  if (alignment === "axis") quat.setBetween(turn, axisOf(second), axisOf(first));
  return quat.product(turn, second.body.object.worldRotation);
}

export class EnginePhysicsModule {
  readonly scene: Scene;

  constructor(private readonly host: Host) {
    this.scene = sceneOf(host);
  }

  #object(named: Named): SceneObject {
    const object = typeof named === "string"
      ? this.scene.byId.get(named) ?? findByName(this, named)
      : named;
    check(object, `no object has the id or name '${named}'`);
    object.checkAlive();
    return object;
  }

  #body(which: Which): Body {
    const { bodies } = this.scene;
    const object = typeof which === "number" ? bodies.byId.get(which)?.object : this.#object(which);
    check(object, `there is no body ${which}`);
    return bodies.of(object);
  }

  getGravity(): Vec3 {
    return new Vec3(...this.scene.bodies.world.getGravity());
  }

  setGravity(gravity: Vec3): void {
    const { world, byId } = this.scene.bodies;
    world.setGravity(...vec3.unpack(finiteCopy(gravity, "gravity")));
    for (const body of byId.values()) body.wake();
  }

  addBody(named: Named, mass?: number): number {
    const object = this.#object(named);
    if (mass !== undefined) set(object, "mass", mass);
    set(object, "physicsEnabled", true);
    return object.body!.id;
  }

  removeBody(which: Which): void {
    set(this.#body(which).object, "physicsEnabled", false);
  }

  getObject(which: Which): SceneObject {
    return this.#body(which).object;
  }

  getCollider(which: Which): Collider {
    return this.host.toCanonical(this.#body(which).collider);
  }

  getWorld(): World {
    return this.host.toCanonical(this.scene.bodies.world);
  }

  addPointToPointConstraint(
    a: Which,
    b: Which,
    pointA: Point,
    pointB: Point,
    apart: boolean,
  ): number {
    const { physics } = this.host.lovr;
    const grips = [this.#grip(a, { position: pointA }), this.#grip(b, { position: pointB })];
    return this.#join(grips, "none", apart, (a, b, anchor) => physics.newBallJoint(a, b, anchor));
  }

  addHingeConstraint(
    a: Which,
    b: Which,
    pointA: Point,
    pointB: Point,
    axisA: Point,
    axisB: Point,
    fromA: boolean,
    apart: boolean,
  ): number {
    const grips = ([[a, pointA, axisA], [b, pointB, axisB]] as const).map(
      ([which, position, given]) => {
        const rotation = new Quat(), axis = finiteCopy(given, "axis");
        check(vec3.length(axis) > 0, "an axis has no length");
        quat.setBetween(rotation, X, axis);
        return this.#grip(which, { position, rotation });
      },
    );
    return this.#join(
      fromA ? grips : grips.reverse(),
      "axis",
      apart,
      this.host.lovr.physics.newHingeJoint,
    );
  }

  addSliderConstraint(
    a: Which,
    b: Which,
    frameA: Placement,
    frameB: Placement,
    fromA: boolean,
    apart: boolean,
  ): number {
    const { physics } = this.host.lovr, grips = [this.#grip(a, frameA), this.#grip(b, frameB)];
    return this.#join(
      fromA ? grips : grips.reverse(),
      "whole",
      apart,
      (a, b, _, axis) => physics.newSliderJoint(a, b, axis),
    );
  }

  addConeTwistConstraint(
    a: Which,
    b: Which,
    frameA: Placement,
    frameB: Placement,
    apart: boolean,
  ): number {
    return this.#join(
      [this.#grip(a, frameA), this.#grip(b, frameB)],
      "whole",
      apart,
      (...parts) => {
        const joint = this.host.lovr.physics.newConeJoint(...parts);
        joint.setLimit(Math.PI);
        return joint;
      },
    );
  }

  #grip(which: Which, frame: Placement): Grip {
    return { body: this.#body(which), ...toTransform(frame) };
  }

  /** A Joint holds its Colliders as it finds them, so for that moment the grips are made to meet. */
  #join(
    [first, second]: Grip[],
    alignment: Alignment,
    disableCollisions: boolean,
    newJoint: NewJoint,
  ): number {
    check(first.body !== second.body, `${first.body.object.text} cannot be joined to itself`);
    const { host } = this, { object } = first.body;
    const anchor = vec3.sum(
      object.worldPosition,
      quat.rotated(object.worldRotation, first.position),
    );
    const rotation = alignedRotation(first, second, alignment);
    const position = vec3.difference(anchor, quat.rotated(rotation, second.position));
    const joint = first.body.change((fixed) =>
      second.body.change((moved) => {
        const pose = moved.getPose();
        moved.setPose(...vec3.unpack(position), ...quat.getAngleAxis(rotation));
        try {
          return newJoint(fixed, moved, host.toPublic(anchor), host.toPublic(axisOf(first)));
        } finally {
          moved.setPose(...pose);
        }
      })
    );
    const bodies: [Body, Body] = [first.body, second.body];
    for (const body of bodies) body.wake();
    return this.scene.bodies.constraints.add({ joint, bodies, disableCollisions });
  }

  removeConstraint(id: number): void {
    this.scene.bodies.constraints.remove(id);
  }

  getJoint(id: number): BallJoint {
    return this.host.toCanonical(this.scene.bodies.constraints.get(id).joint);
  }

  raycastClosest(start: Point, end: Point, withObjects: boolean): ScenePromise {
    return new ScenePromise(this.host, this.#cast(start, end, "Closest", withObjects));
  }

  raycastAll(start: Point, end: Point, withObjects: boolean): ScenePromise {
    return new ScenePromise(this.host, this.#cast(start, end, "AllHits", withObjects));
  }

  raycastMany(
    starts: Point[],
    ends: Point[],
    type: RaycastType,
    withObjects: boolean,
  ): ScenePromise {
    check(
      starts.length === ends.length,
      `there are ${starts.length} starts but ${ends.length} ends`,
    );
    return this.raycastEach(
      starts.map((startVec, i) => ({ startVec, endVec: ends[i] })),
      type,
      withObjects,
    );
  }

  raycastEach(
    rays: { startVec: Point; endVec: Point }[],
    type: RaycastType,
    withObjects: boolean,
  ): ScenePromise {
    const results = rays.map(({ startVec, endVec }) =>
      this.#cast(startVec, endVec, type, withObjects) ?? false
    );
    return new ScenePromise(this.host, results);
  }

  #cast(
    start: Point,
    end: Point,
    type: RaycastType,
    withObjects: boolean,
  ): Hit | Hit[] | undefined {
    const hits = hitsAlong(this.scene.bodies, start, end, type === "Closest", withObjects);
    return type === "Closest" ? hits[0] : hits;
  }
}
