/** The World's methods that make a Collider, most of them with one Shape. */

import type { Image } from "../../data/image.ts";
import { Vec3 } from "../../math/vectors.ts";
import type { Collider } from "../collider/collider.ts";
import { ConvexShape, type ConvexSource } from "../shape/convex.ts";
import { flatten, type TriangleSource, type VertexTable } from "../shape/geometry.ts";
import { MeshShape } from "../shape/mesh.ts";
import { BoxShape, CapsuleShape, CylinderShape, SphereShape } from "../shape/primitives.ts";
import { type HeightFunction, TerrainShape } from "../shape/terrain.ts";
import type { World } from "./world.ts";

const ORIGIN = new Vec3();

export function newCollider(world: World, at: Vec3): Collider {
  return world.addCollider(at);
}

export function newBoxCollider(world: World, at: Vec3, size: Vec3): Collider {
  return world.addCollider(at, (engine) => new BoxShape(engine, size));
}

export function newSphereCollider(world: World, at: Vec3, radius: number): Collider {
  return world.addCollider(at, (engine) => new SphereShape(engine, radius));
}

export function newCapsuleCollider(
  world: World,
  at: Vec3,
  radius: number,
  length: number,
): Collider {
  return world.addCollider(at, (engine) => new CapsuleShape(engine, radius, length));
}

export function newCylinderCollider(
  world: World,
  at: Vec3,
  radius: number,
  length: number,
): Collider {
  return world.addCollider(at, (engine) => new CylinderShape(engine, radius, length));
}

export function newConvexCollider(
  world: World,
  at: Vec3,
  source: ConvexSource,
  scale: number,
): Collider {
  return world.addCollider(at, (engine) => new ConvexShape(engine, source, scale));
}

export function newMeshCollider(
  world: World,
  vertices: VertexTable,
  indices: number[],
  scale: number,
): Collider {
  return world.addCollider(
    ORIGIN,
    (engine) => MeshShape.of(engine, [flatten(vertices), indices], scale),
  );
}

export function newMeshColliderFrom(world: World, source: TriangleSource, scale: number): Collider {
  return world.addCollider(ORIGIN, (engine) => MeshShape.from(engine, source, scale));
}

export function newTerrainCollider(world: World, scale: number): Collider {
  return world.addCollider(ORIGIN, (engine) => TerrainShape.flat(engine, scale));
}

export function newTerrainColliderFromImage(
  world: World,
  scale: number,
  image: Image,
  stretch: number,
): Collider {
  return world.addCollider(
    ORIGIN,
    (engine) => TerrainShape.fromImage(engine, scale, image, stretch),
  );
}

export function newTerrainColliderFromFunction(
  world: World,
  scale: number,
  heightAt: HeightFunction,
  samples: number,
): Collider {
  return world.addCollider(
    ORIGIN,
    (engine) => TerrainShape.fromFunction(engine, scale, heightAt, samples),
  );
}
