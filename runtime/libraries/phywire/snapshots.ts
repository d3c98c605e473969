/** A World as a plain table, and back. */

import type * as api from "../../bindings/generated/declarations.ts";
import { check, LovrError } from "../../common/error.ts";
import { objectsIn } from "../../common/value.ts";
import type { Host } from "../host.ts";
import type { Looks } from "./looks.ts";
import type { Tint } from "./options.ts";
import { finite, type Plain, read, write } from "./properties.ts";
import { restoreJoint, type SavedJoint, saveJoint } from "./saved_joints.ts";
import { pointsOf } from "./shapes.ts";

interface SavedShape extends Plain {
  type: api.ShapeType;
  dimensions: [number, number, number];
  radius: number;
  length: number;
  scale: number;
  points: number[];
  triangles: [vertices: number[], indices: number[]];
  heights: [heights: number[], samples: number];
}

export interface Snapshot extends Plain {
  settings: api.WorldSettings;
  /** The pairs of tags that do not collide. */
  apart: [string, string][];
  colliders: (Plain & { shapes: SavedShape[] })[];
  joints: SavedJoint[];
}

const WORLD =
  "Gravity LinearDamping AngularDamping SleepingAllowed StepCount Tightness ResponseTime".split(
    " ",
  );
const GEOMETRY = ["Type", "Dimensions", "Radius", "Length", "Scale", "Heights"];
const SHAPE = ["Offset", "Density", "Enabled"];
const BODY =
  "Tag Kinematic Sensor Continuous SleepingAllowed Friction Restitution LinearDamping AngularDamping GravityScale DegreesOfFreedom AutomaticMass MassData Pose"
    .split(" ");
/** These come after the Joints, whose making moves Colliders and wakes them. */
const MOTION = ["LinearVelocity", "AngularVelocity", "Awake", "Enabled"];

export class Snapshots {
  constructor(private readonly host: Host, private readonly looks: Looks) {}

  save(world: api.World): Plain {
    // A World lists the newest first, and a snapshot is in the order of making.
    const tags = world.getTags(), colliders = world.getColliders().reverse();
    const places = new Map(colliders.map((collider, i) => [collider, i + 1]));
    return {
      ...read(world, WORLD),
      settings: Object.fromEntries(
        Object.entries(world.getSettings()).map(([key, value]) => [key, finite(value)]),
      ),
      apart: tags.flatMap((a, i) =>
        tags.slice(i).filter((b) => !world.isCollisionEnabledBetween(a, b)).map((b) => [a, b])
      ),
      colliders: colliders.map((collider) => ({
        ...read(collider, [...BODY, ...MOTION]),
        shapes: collider.getShapes().reverse().map((shape) => this.#saveShape(shape)),
        color: this.looks.of(collider).color,
        userData: this.#userDataOf(collider),
      })),
      joints: world.getJoints().reverse().map((joint) => ({
        ...saveJoint(joint, places),
        userData: this.#userDataOf(joint),
      })),
    };
  }

  restore(snapshot: Snapshot, existing?: api.World): api.World {
    check(
      [snapshot?.colliders, snapshot?.joints, snapshot?.apart].every(Array.isArray),
      "this is not a snapshot from phywire.toSnapshot",
    );
    const world = existing ?? this.host.lovr.physics.newWorld(snapshot.settings);
    const made: api.Collider[] = [];
    try {
      if (!existing) {
        write(world, WORLD, snapshot);
        for (const [a, b] of snapshot.apart) world.disableCollisionBetween(a, b);
      }
      this.#fill(world, snapshot, made);
      return world;
    } catch (error) {
      for (const object of existing ? made : [world]) object.destroy();
      // What the API does not refuse by name is a missing list.
      throw error instanceof TypeError
        ? new LovrError(`the snapshot is damaged (${error.message})`)
        : error;
    }
  }

  #fill(world: api.World, { colliders, joints }: Snapshot, made: api.Collider[]): void {
    for (const saved of colliders) {
      const collider = world.newCollider(0, 0, 0);
      made.push(collider);
      for (const savedShape of saved.shapes) {
        const shape = this.#newShape(savedShape);
        write(shape, SHAPE, savedShape);
        collider.addShape(shape);
        this.#label(shape, savedShape);
      }
      write(collider, BODY, saved);
      this.#label(collider, saved);
    }
    const at = (place: number): api.Collider => {
      check(made[place - 1], `a Joint of the snapshot names Collider ${place} of ${made.length}`);
      return made[place - 1];
    };
    for (const saved of joints) {
      const a = saved.a === undefined ? undefined : at(saved.a);
      this.#setUserData(restoreJoint(this.host.lovr, saved, a, at(saved.b)), saved);
    }
    made.forEach((collider, i) => write(collider, MOTION, colliders[i]));
  }

  #saveShape(shape: api.Shape): Plain {
    const type = shape.getType();
    return {
      ...read(shape, [...GEOMETRY, ...SHAPE, ...type === "mesh" ? ["Triangles"] : []]),
      points: type === "convex" ? pointsOf(shape as api.ConvexShape) : undefined,
      color: this.looks.of(shape).color,
      userData: this.#userDataOf(shape),
    };
  }

  #newShape(saved: SavedShape): api.Shape {
    const { physics } = this.host.lovr, { type, radius, length, scale } = saved;
    switch (type) {
      case "box":
        return physics.newBoxShape(...saved.dimensions);
      case "sphere":
        return physics.newSphereShape(radius);
      case "capsule":
        return physics.newCapsuleShape(radius, length);
      case "cylinder":
        return physics.newCylinderShape(radius, length);
      case "convex":
        return physics.newConvexShape(saved.points, scale);
      case "mesh":
        return physics.newMeshShape(...saved.triangles, scale);
      case "terrain": {
        const [heights, samples] = saved.heights;
        const cell = (place: number): number => Math.round((place / scale + 0.5) * (samples - 1));
        return physics.newTerrainShape(
          scale,
          (x, z) => heights[cell(z) * samples + cell(x)],
          samples,
        );
      }
      default:
        throw new LovrError(`the snapshot has a Shape of the unknown type '${type}'`);
    }
  }

  /** User data with functions, objects or cycles in it cannot be saved, and is left out. */
  #userDataOf(owner: api.Shape | api.Collider | api.Joint): unknown {
    try {
      const data = this.host.toData(owner.getUserData());
      return objectsIn(data).length === 0 ? data : undefined;
    } catch (error) {
      if (error instanceof LovrError) return undefined;
      throw error;
    }
  }

  #label(target: api.Shape | api.Collider, saved: Plain): void {
    this.looks.of(target).color = saved.color as Tint | undefined;
    this.#setUserData(target, saved);
  }

  #setUserData(owner: api.Shape | api.Collider | api.Joint, { userData }: Plain): void {
    if (userData !== undefined) owner.setUserData(this.host.toProject(this.host.toData(userData)));
  }
}
