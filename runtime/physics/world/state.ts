import { check } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import type { Jolt } from "../../platform/jolt.ts";
import type { JointSettings } from "../joint/joint.ts";
import type { World } from "./world.ts";

/** With its contacts. */
const COLLIDER_BYTES = 2048;
const JOINT_BYTES = 256;

/** All that Jolt takes for granted when it reads a state back. */
function structureOf({ colliders, simulation }: World): unknown[] {
  return [
    ...[...colliders].flatMap((collider) => [
      collider,
      collider.revision,
      collider.isEnabled(),
      collider.body.GetMotionType(),
    ]),
    ...[...simulation.joints].flatMap((joint) => [joint, joint.revision]),
  ];
}

/** Jolt knows a constraint by its place in a list, which removing any other shuffles. */
function putJointsInOrder({ simulation: { system, joints } }: World): void {
  for (const { constraint } of joints) system.RemoveConstraint(constraint);
  for (const { constraint } of joints) system.AddConstraint(constraint);
}

export class WorldState extends LovrObject {
  readonly type = "WorldState";
  readonly #recording: Jolt.StateRecorderImpl;
  readonly #structure: unknown[];
  readonly #jointSettings: JointSettings[];
  readonly #size: number;

  constructor(private readonly world: World) {
    super();
    const { engine, simulation, colliders } = world;
    simulation.checkIdle("save a World");
    this.#size = COLLIDER_BYTES * (1 + colliders.size) + JOINT_BYTES * simulation.joints.size;
    engine.reserve(2 * this.#size, "the state");
    this.#structure = structureOf(world);
    this.#jointSettings = [...simulation.joints].map((joint) => joint.settings);
    this.#recording = new engine.jolt.StateRecorderImpl();
    putJointsInOrder(world);
    simulation.system.SaveState(this.#recording);
  }

  override get byteSize(): number {
    return this.#size;
  }

  restore(world: World): void {
    const { simulation } = world;
    simulation.checkIdle("restore a World");
    check(world === this.world, "the state was saved from another World");
    const now = structureOf(world);
    check(
      now.length === this.#structure.length && now.every((fact, i) => fact === this.#structure[i]),
      "the World no longer has the Colliders, Shapes and Joints that the state was saved with",
    );
    putJointsInOrder(world);
    this.#recording.Rewind();
    check(simulation.system.RestoreState(this.#recording), "Jolt could not read the state back");
    [...simulation.joints].forEach((joint, i) => joint.change(this.#jointSettings[i]));
    world.steps++;
  }

  protected override destroy(): void {
    this.world.engine.jolt.destroy(this.#recording);
  }
}

export function saveState(world: World): WorldState {
  return new WorldState(world);
}

export function restoreState(world: World, state: WorldState): void {
  state.restore(world);
}
