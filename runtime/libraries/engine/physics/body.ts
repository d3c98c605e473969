import type * as api from "../../../bindings/generated/declarations.ts";
import * as quat from "../../../math/quat.ts";
import * as vec3 from "../../../math/vec3.ts";
import { Quat, type Triple, Vec3 } from "../../../math/vectors.ts";
import type { Api } from "../../host.ts";
import type { SceneObject } from "../scene/object.ts";

export type Velocities = [linear: Triple, angular: Triple];

/** A scale that comes out of a turning matrix wavers by less than this share of itself. */
const SCALE_NOISE = 1e-4;

/** Keeps one Collider and one object alike. */
export class Body {
  /** Whether it was awake after the last step, and so may have moved in this one. */
  wasAwake = true;
  #parked?: Velocities;
  #changing = false;
  #recipe: unknown[] = [];
  #scale = new Vec3();

  constructor(readonly id: number, readonly object: SceneObject, readonly collider: api.Collider) {}

  get isFixed(): boolean {
    return this.object.static || this.object.mass === 0;
  }

  get velocities(): Velocities {
    return this.#parked ?? [this.collider.getLinearVelocity(), this.collider.getAngularVelocity()];
  }

  set velocities([linear, angular]: Velocities) {
    this.change((collider) => {
      collider.setLinearVelocity(...linear);
      collider.setAngularVelocity(...angular);
    });
  }

  /** An inactive object's Collider is disabled, and then takes no changes and keeps no speed. */
  change<T>(action: (collider: api.Collider) => T): T {
    if (this.#changing) return action(this.collider);
    const { collider } = this, parked = this.#parked;
    this.#changing = true;
    this.#parked = undefined;
    try {
      if (parked) {
        collider.setEnabled(true);
        this.velocities = parked;
      }
      return action(collider);
    } finally {
      this.#changing = false;
      if (!this.object.isLive) {
        this.#parked = this.velocities;
        collider.setEnabled(false);
      }
    }
  }

  wake(): void {
    if (!this.isFixed && !this.#parked) this.collider.setAwake(this.wasAwake = true);
  }

  /** Makes the Collider follow the object. */
  imitate(physics: Api["physics"]): void {
    const { mass, friction, restitution, worldPosition, worldRotation } = this.object;
    this.change((collider) => {
      this.#reshape(physics);
      if (!this.isFixed && collider.getMass() !== Math.fround(mass)) collider.setMass(mass);
      collider.setFriction(friction);
      collider.setRestitution(restitution);
      collider.setPose(...vec3.unpack(worldPosition), ...quat.getAngleAxis(worldRotation));
      this.wake();
    });
  }

  #reshape(physics: Api["physics"]): void {
    const { object: { shape, worldScale }, collider, isFixed } = this;
    const recipe = [isFixed, ...shape!.dimensions];
    const scale = new Vec3(...vec3.unpack(worldScale).map(Math.abs));
    const isSame = recipe.every((part, i) => part === this.#recipe[i]) &&
      vec3.distance(scale, this.#scale) <= SCALE_NOISE * vec3.length(scale);
    if (isSame) return;

    const solid = shape!.solid(physics, scale, isFixed);
    for (const old of collider.getShapes()) old.destroy();
    collider.setKinematic(isFixed);
    if (solid) collider.addShape(solid);
    if (isFixed && !this.#recipe[0]) this.velocities = [[0, 0, 0], [0, 0, 0]];
    this.#recipe = recipe;
    this.#scale = scale;
  }

  /** Makes the object follow the Collider. */
  lead(): void {
    const [x, y, z, angle, ax, ay, az] = this.collider.getPose(), rotation = new Quat();
    quat.setAngleAxis(rotation, angle, ax, ay, az);
    this.object.placeInWorld(new Vec3(x, y, z), rotation);
    void this.object.world; // Only an object that is up to date reports its next move.
  }
}
