import { check } from "../../common/error.ts";
import type { ShapeType } from "../../common/generated/enums.ts";
import { type AngleAxis, getAngleAxis } from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import type { Quat, Triple, Vec3 } from "../../math/vectors.ts";
import type { Jolt } from "../../platform/jolt.ts";
import { checkRotation, checkVector } from "../checks.ts";
import type { Collider } from "../collider/collider.ts";
import type { Engine } from "../engine.ts";
import { type MassData, noMass, principalInertia, type Tensor, unpackInertia } from "../mass.ts";
import { PhysicsObject } from "../object.ts";
import { compose, newPose, type Pose, type PoseNumbers, unpackPose } from "../pose.ts";

/** Of water, and of every shape as far as Jolt knows. */
const DEFAULT_DENSITY = 1000;
/** Where a Tensor's entries are in a 4×4 matrix. */
const TENSOR_CELLS = [0, 5, 10, 1, 2, 6];

export abstract class Shape extends PhysicsObject {
  abstract readonly kind: ShapeType;
  /** The Collider sets it, and holds a reference meanwhile. */
  collider?: Collider;
  offset: Pose = newPose();
  enabled = true;
  #handle: Jolt.Shape;
  #density = DEFAULT_DENSITY;
  #massData?: MassData;

  /** Takes over a reference to `handle`. */
  constructor(readonly engine: Engine, handle: Jolt.Shape) {
    super();
    this.#handle = handle;
  }

  get handle(): Jolt.Shape {
    return this.alive().#handle;
  }

  /** Whether it has an inside, and so a mass. */
  get isSolid(): boolean {
    return this.alive().kind !== "mesh" && this.kind !== "terrain";
  }

  /** In its own space, before its offset. */
  get massData(): MassData {
    if (!this.isSolid) return noMass();
    return this.#massData ??= this.#weigh();
  }

  #weigh(): MassData {
    const { engine } = this;
    const factor = this.#density / DEFAULT_DENSITY;
    const properties = this.#handle.GetMassProperties();
    const matrix = engine.cellOf(properties.mInertia);
    const tensor = TENSOR_CELLS.map((i) => engine.floats[matrix + i] * factor) as Tensor;
    return {
      mass: properties.mMass * factor,
      center: engine.readVector(this.#handle.GetCenterOfMass()),
      inertia: principalInertia(tensor),
    };
  }

  get pose(): Pose {
    const { collider, offset } = this.alive();
    return collider ? compose(collider.drawnPose(), offset) : offset;
  }

  /** Which triangle a part of it is, if it has numbered ones. */
  triangleAt(_part: number): number | undefined {
    return undefined;
  }

  getType(): ShapeType {
    return this.alive().kind;
  }

  getCollider(): Collider | undefined {
    return this.alive().collider;
  }

  getVolume(): number {
    return this.isSolid ? this.#handle.GetVolume() : 0;
  }

  getDensity(): number {
    return this.isSolid ? this.#density : 0;
  }

  setDensity(density: number): void {
    this.#change(() => this.#density = density);
  }

  getMass(): number {
    return this.massData.mass;
  }

  getInertia(): PoseNumbers {
    return unpackInertia(this.massData.inertia);
  }

  getCenterOfMass(): Triple {
    return vec3.unpack(this.massData.center);
  }

  getOffset(): PoseNumbers {
    return unpackPose(this.alive().offset);
  }

  setOffset(position: Vec3, orientation: Quat): void {
    const offset = newPose(checkVector(position, "the position"), checkRotation(orientation));
    this.#change(() => this.offset = offset);
  }

  setPosition(position: Vec3): void {
    this.setOffset(position, this.offset.orientation);
  }

  setOrientation(orientation: Quat): void {
    this.setOffset(this.offset.position, orientation);
  }

  getPosition(): Triple {
    return vec3.unpack(this.pose.position);
  }

  getOrientation(): AngleAxis {
    return getAngleAxis(this.pose.orientation);
  }

  getPose(): PoseNumbers {
    return unpackPose(this.pose);
  }

  isEnabled(): boolean {
    return this.alive().enabled;
  }

  setEnabled(enabled: boolean): void {
    if (enabled !== this.isEnabled()) this.#change(() => this.enabled = enabled);
  }

  isSensor(): boolean {
    return this.alive().collider?.isSensor() ?? false;
  }

  setSensor(sensor: boolean): void {
    if (sensor === this.isSensor()) return;
    check(
      this.collider?.shapes.length === 1,
      "only a Collider's one Shape can be a sensor; use Collider:setSensor",
    );
    this.collider.setSensor(sensor);
  }

  /** Swaps its geometry for what `create` gives. */
  protected replace(create: () => Jolt.Shape): void {
    this.#change(() => {
      const handle = create();
      this.#handle.Release();
      this.#handle = handle;
    });
  }

  #change(change: () => void): void {
    this.alive().collider?.checkWritable();
    change();
    this.#massData = undefined;
    this.collider?.reshape();
  }

  protected override free(): void {
    this.collider?.detach(this);
    this.#handle.Release();
  }

  protected override destroy(): void {
    if (!this.isDestroyed()) this.destruct();
  }
}
