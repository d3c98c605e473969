import type { Image } from "../data/image.ts";
import { Vec3 } from "../math/vectors.ts";
import { checkVector } from "./checks.ts";
import type { Engine } from "./engine.ts";
import { ConvexShape, type ConvexSource } from "./shape/convex.ts";
import { flatten, type TriangleSource, type VertexTable } from "./shape/geometry.ts";
import { MeshShape } from "./shape/mesh.ts";
import { BoxShape, CapsuleShape, CylinderShape, SphereShape } from "./shape/primitives.ts";
import { type HeightFunction, TerrainShape } from "./shape/terrain.ts";
import { World, type WorldSettings } from "./world/world.ts";

/** LÖVR 0.17 had none of these to choose. */
const OLD_SETTINGS = {
  maxColliders: 16384,
  threadSafe: true,
  stabilization: 0.2,
  maxOverlap: 0.01,
  restitutionThreshold: 1,
  velocitySteps: 10,
  positionSteps: 2,
};

export class PhysicsModule {
  readonly #worlds = new Set<World>();

  /** `engine` starts Jolt when it is first called. */
  constructor(private readonly engine: () => Engine) {}

  newWorld(settings: WorldSettings): World {
    return new World(this.engine(), settings, this.#worlds);
  }

  newWorldWithGravity(
    x: number,
    y: number,
    z: number,
    allowSleep: boolean,
    tags?: string[],
  ): World {
    const gravity = checkVector(new Vec3(x, y, z), "gravity");
    const world = this.newWorld({ ...OLD_SETTINGS, allowSleep, tags });
    world.setGravity(gravity);
    return world;
  }

  newBoxShape(size: Vec3): BoxShape {
    return new BoxShape(this.engine(), size);
  }

  newSphereShape(radius: number): SphereShape {
    return new SphereShape(this.engine(), radius);
  }

  newCapsuleShape(radius: number, length: number): CapsuleShape {
    return new CapsuleShape(this.engine(), radius, length);
  }

  newCylinderShape(radius: number, length: number): CylinderShape {
    return new CylinderShape(this.engine(), radius, length);
  }

  newConvexShape(source: ConvexSource, scale: number): ConvexShape {
    return new ConvexShape(this.engine(), source, scale);
  }

  newMeshShape(vertices: VertexTable, indices: number[], scale: number): MeshShape {
    return MeshShape.of(this.engine(), [flatten(vertices), indices], scale);
  }

  newMeshShapeFrom(source: TriangleSource, scale: number): MeshShape {
    return MeshShape.from(this.engine(), source, scale);
  }

  newTerrainShape(scale: number): TerrainShape {
    return TerrainShape.flat(this.engine(), scale);
  }

  newTerrainShapeFromImage(scale: number, image: Image, stretch: number): TerrainShape {
    return TerrainShape.fromImage(this.engine(), scale, image, stretch);
  }

  newTerrainShapeFromFunction(
    scale: number,
    heightAt: HeightFunction,
    samples: number,
  ): TerrainShape {
    return TerrainShape.fromFunction(this.engine(), scale, heightAt, samples);
  }

  dispose(): void {
    for (const world of this.#worlds) world.destruct();
  }
}
