import { check } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import type { Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkVector, coefficient } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import { shapeAt } from "../collider/compound.ts";
import type { Engine } from "../engine.ts";
import type { Shape } from "../shape/shape.ts";

interface Touch {
  a: Collider;
  b: Collider;
  manifold: Jolt.ContactManifold;
  response: Jolt.ContactSettings;
  /** Whether a sensor found it. Jolt cannot give such a touch an effect. */
  sensed: boolean;
}

/** A World has one, which shows each touch in turn. */
export class Contact extends LovrObject {
  readonly type = "Contact";
  current?: Touch;

  constructor(private readonly engine: Engine) {
    super();
  }

  get #touch(): Touch {
    check(this.current, "a Contact lasts only as long as the callback that receives it");
    return this.current;
  }

  getColliders(): [Collider, Collider] {
    return [this.#touch.a, this.#touch.b];
  }

  getShapes(): [Shape, Shape] {
    const { a, b, manifold } = this.#touch;
    return [
      shapeAt(a.alive().parts, manifold.mSubShapeID1.GetValue()),
      shapeAt(b.alive().parts, manifold.mSubShapeID2.GetValue()),
    ];
  }

  getNormal(): Triple {
    return this.engine.triple(this.#touch.manifold.mWorldSpaceNormal);
  }

  getOverlap(): number {
    return this.#touch.manifold.mPenetrationDepth;
  }

  getPoints(): number[] {
    const { manifold } = this.#touch;
    return Array.from(
      { length: manifold.mRelativeContactPointsOn2.size() },
      (_, i) => this.engine.triple(manifold.GetWorldSpaceContactPointOn2(i)),
    ).flat();
  }

  getFriction(): number {
    return this.#touch.response.mCombinedFriction;
  }

  setFriction(friction: number): void {
    this.#touch.response.mCombinedFriction = coefficient(friction);
  }

  getRestitution(): number {
    return this.#touch.response.mCombinedRestitution;
  }

  setRestitution(restitution: number): void {
    this.#touch.response.mCombinedRestitution = coefficient(restitution);
  }

  isEnabled(): boolean {
    return !this.#touch.response.mIsSensor;
  }

  setEnabled(enabled: boolean): void {
    const { response, sensed } = this.#touch;
    response.mIsSensor = sensed || !enabled;
  }

  getSurfaceVelocity(): Triple {
    return this.engine.triple(this.#touch.response.mRelativeLinearSurfaceVelocity);
  }

  setSurfaceVelocity(velocity: Vec3): void {
    const checked = checkVector(velocity, "the velocity");
    this.#touch.response.mRelativeLinearSurfaceVelocity = this.engine.vector(checked);
  }
}
