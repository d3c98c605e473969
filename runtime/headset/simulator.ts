/** A head and hands, moved with the keyboard and mouse, and seen in the window. */

import type { Device, DeviceButton, KeyCode, PassthroughMode } from "../common/generated/enums.ts";
import type { EventModule } from "../event/module.ts";
import * as quat from "../math/quat.ts";
import { clamp } from "../math/scalar.ts";
import * as vec3 from "../math/vec3.ts";
import { Quat, Vec3 } from "../math/vectors.ts";
import type { SystemModule } from "../system/module.ts";
import type { TimerModule } from "../timer/module.ts";
import {
  type ButtonState,
  type Driver,
  type Pose,
  supersampled,
  type Velocity,
  type View,
} from "./driver.ts";

const EYE_HEIGHT = 1.7;
const EYE_SPACING = 0.064;
/** Where the right hand waits, from the head, until it is first moved. */
const RESTING_HAND = new Vec3(0.2, -0.2, -0.5);
const HALF_FOV_Y = 0.7;
/** Meters a second. */
const SPEEDS = { creep: 0.5, walk: 3, run: 15 };
const RADIANS_PER_PIXEL = 0.005;
/** How quickly motion catches up with the controls, as the rate of an exponential decay. */
const RESPONSE = 30;
const REACH = { min: 0.05, max: 10, perNotch: 1.05 };
const LOOK_BUTTON = 1, TRIGGER_BUTTON = 2;

/** Where the user has moved to. It is plain data, so that it can outlive a run. */
export class SimulatorPose {
  /** From where the head started. */
  readonly offset = new Vec3();
  pitch = 0;
  yaw = 0;
  /** From the head to the hand. */
  reach = 0.5;
}

export interface SimulatorSettings {
  seated: boolean;
  supersample: boolean | number;
  simulator: { stereo: boolean; hands: number; room: boolean | string };
}

class Hand {
  readonly position = new Vec3();
  readonly orientation = new Quat();
  readonly trigger = { down: false, changed: false };
  /** Its pose from the head, which it keeps while the mouse moves the other hand. */
  readonly held = {
    offset: new Vec3(RESTING_HAND.x, RESTING_HAND.y, RESTING_HAND.z),
    turn: new Quat(),
  };
}

export class Simulator implements Driver {
  readonly kind = "simulator";
  readonly runtimeName = "LÖVR";
  readonly deviceName = "Simulator";
  readonly wantsPicture = true;
  readonly visible = true;
  readonly mounted = true;
  passthrough: PassthroughMode = "opaque";
  active = false;
  time = 0;
  delta = 0;

  readonly #head = { position: new Vec3(), orientation: new Quat() };
  /** The left, then the right if there is one. */
  readonly #hands: Hand[];
  /** Which of them the mouse moves. */
  #steered = 0;
  readonly #velocity = { linear: new Vec3(), angular: new Vec3() };
  /** The velocity in the head's own axes. */
  readonly #stride = new Vec3();
  /** Where the hand is in the view, from -1 to 1. It stays there while the head turns. */
  readonly #aim = { x: 0, y: 0 };
  #clock: number | undefined;
  #wasFocused = false;

  /** Reads `pose` on every update and writes to it, so that setting it moves the user. */
  constructor(
    private readonly system: SystemModule,
    private readonly timer: TimerModule,
    private readonly events: EventModule,
    private readonly settings: SimulatorSettings,
    readonly pose: SimulatorPose,
  ) {
    this.#hands = Array.from({ length: settings.simulator.hands }, () => new Hand());
    quat.setEuler(this.#head.orientation, pose.pitch, pose.yaw, 0);
    this.#place();
  }

  get seated(): boolean {
    return this.settings.seated;
  }

  get features(): Driver["features"] {
    const layers = { layerColor: true, layerCurve: true };
    const backgrounds = { cubeBackground: true, equirectBackground: true };
    return { passthrough: this.room !== undefined, ...layers, ...backgrounds };
  }

  get room(): Driver["room"] {
    const { room } = this.settings.simulator;
    // With no window there is nowhere to show it.
    if (room === false || !this.system.display) return undefined;
    return { image: room === true ? undefined : room, floor: this.seated ? -EYE_HEIGHT : 0 };
  }

  get passthroughModes(): PassthroughMode[] {
    return this.room ? ["opaque", "blend", "add"] : ["opaque"];
  }

  get focused(): boolean {
    return this.system.isWindowFocused();
  }

  get resolution(): [number, number] {
    const { display } = this.system, { supersample } = this.settings;
    if (!display) return [0, 0];
    return [
      supersampled(display.width / this.#eyes, supersample),
      supersampled(display.height, supersample),
    ];
  }

  get views(): View[] {
    const halfFovX = Math.atan(Math.tan(HALF_FOV_Y) * this.#aspect);
    const angles = [halfFovX, halfFovX, HALF_FOV_Y, HALF_FOV_Y] as const;
    if (this.#eyes === 1) return [{ ...this.#head, angles }];
    return [-0.5, 0.5].map((side) => {
      const { orientation } = this.#head;
      const position = quat.rotated(orientation, new Vec3(side * EYE_SPACING, 0, 0));
      vec3.add(position, this.#head.position);
      return { position, orientation, angles };
    });
  }

  start(): void {
    if (this.active) return;
    this.active = true;
    this.time = this.delta = 0;
    this.#clock = undefined;
    this.#wasFocused = this.focused;
  }

  stop(): void {
    this.active = false;
    this.system.setDragging(false);
  }

  update(): void {
    const now = this.timer.getTime();
    // The first frame should not last as long as the project took to load.
    this.delta = this.#clock === undefined ? this.timer.getDelta() : now - this.#clock;
    this.#clock = now;
    this.time += this.delta;

    if (this.focused !== this.#wasFocused) {
      this.#wasFocused = this.focused;
      this.events.push("focus", this.focused, "headset");
    }

    const { buttons, keys, moved } = this.system.input;
    const pulled = buttons.down.has(TRIGGER_BUTTON) || buttons.pressed.has(TRIGGER_BUTTON);
    if (keys.pressed.has("tab")) this.#steered = (this.#steered + 1) % this.#hands.length;
    this.#hands.forEach(({ trigger }, i) => {
      // The other hand keeps hold of whatever it had.
      const down = i === this.#steered ? pulled : trigger.down;
      trigger.changed = down !== trigger.down;
      trigger.down = down;
    });
    this.pose.reach = clamp(this.pose.reach * REACH.perNotch ** moved.wheel, REACH.min, REACH.max);

    const easing = 1 - Math.exp(-RESPONSE * this.delta);
    this.#look(easing);
    this.#walk(easing);
    this.#place();
  }

  poseOf(device: Device): Pose | undefined {
    if (device === "head") return this.#head;
    if (device === "hand/left" || device === "hand/left/point") return this.#hands[0];
    return device === "hand/right" || device === "hand/right/point" ? this.#hands[1] : undefined;
  }

  velocityOf(device: Device): Velocity | undefined {
    return device === "head" ? this.#velocity : undefined;
  }

  buttonOf(device: Device, button: DeviceButton): ButtonState | undefined {
    if (button !== "trigger") return undefined;
    return this.#hands[["hand/left", "hand/right"].indexOf(device)]?.trigger;
  }

  get #eyes(): number {
    return this.settings.simulator.stereo ? 2 : 1;
  }

  get #aspect(): number {
    const { display } = this.system;
    return display ? display.width / this.#eyes / display.height : 1;
  }

  #look(easing: number): void {
    const { system, pose } = this, { input } = system;
    const looking = input.buttons.down.has(LOOK_BUTTON);
    system.setDragging(looking);
    if (looking) {
      pose.yaw -= input.moved.x * RADIANS_PER_PIXEL;
      pose.pitch = clamp(pose.pitch - input.moved.y * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
    } else if (system.display && !input.captured) {
      const across = input.x / system.getWindowWidth() * this.#eyes;
      this.#aim.x = 2 * (across > 1 ? across - this.#eyes + 1 : across) - 1;
      this.#aim.y = 1 - 2 * input.y / system.getWindowHeight();
    }
    const wanted = new Quat();
    quat.setEuler(wanted, pose.pitch, pose.yaw, 0);
    quat.slerp(this.#head.orientation, wanted, easing);
    quat.normalize(this.#head.orientation);
  }

  #walk(easing: number): void {
    const held = (...keys: KeyCode[]): number => Number(this.system.isKeyDown(keys));
    const wanted = new Vec3(
      held("d", "right") - held("a", "left"),
      held("q") - held("e"),
      held("s", "down") - held("w", "up"),
    );
    const gait = held("lshift", "rshift") ? "run" : held("lctrl", "rctrl") ? "creep" : "walk";
    vec3.scale(wanted, SPEEDS[gait]);
    vec3.lerp(this.#stride, wanted, easing);

    const step = quat.rotated(this.#head.orientation, this.#stride);
    vec3.copy(this.#velocity.linear, step);
    vec3.scale(step, this.delta);
    vec3.add(this.pose.offset, step);
  }

  /** Puts the steered hand on the ray through the pointer, facing along it. */
  #place(): void {
    const head = this.#head, { offset, reach } = this.pose;
    vec3.set(head.position, offset.x, offset.y + (this.seated ? 0 : EYE_HEIGHT), offset.z);

    const y = this.#aim.y * Math.tan(HALF_FOV_Y),
      x = this.#aim.x * Math.tan(HALF_FOV_Y) * this.#aspect;
    const { held } = this.#hands[this.#steered];
    quat.setEuler(held.turn, Math.atan2(y, Math.hypot(x, 1)), -Math.atan(x), 0);
    vec3.setDirection(held.offset, held.turn);
    vec3.scale(held.offset, reach);

    for (const { position, orientation, held } of this.#hands) {
      quat.copy(orientation, head.orientation);
      quat.mul(orientation, held.turn);
      vec3.copy(position, held.offset);
      vec3.rotate(position, head.orientation);
      vec3.add(position, head.position);
    }
  }
}
