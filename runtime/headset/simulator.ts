/** A head and a left hand, moved with the keyboard and mouse, and seen in the window. */

import type { Device, DeviceButton, KeyCode, PassthroughMode } from "../common/generated/enums.ts";
import type { EventModule } from "../event/module.ts";
import * as quat from "../math/quat.ts";
import { clamp } from "../math/scalar.ts";
import * as vec3 from "../math/vec3.ts";
import { Quat, Vec3 } from "../math/vectors.ts";
import type { SystemModule } from "../system/module.ts";
import type { TimerModule } from "../timer/module.ts";
import type { ButtonState, Driver, Pose, Velocity, View } from "./driver.ts";

const EYE_HEIGHT = 1.7;
const HALF_FOV_Y = 0.7;
/** Metres a second. */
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
}

export class Simulator implements Driver {
  readonly kind = "simulator";
  readonly runtimeName = "LÖVR";
  readonly deviceName = "Simulator";
  readonly features = {};
  readonly visible = true;
  readonly mounted = true;
  readonly passthroughModes = ["opaque"] as const;
  passthrough: PassthroughMode = "opaque";
  active = false;
  time = 0;
  delta = 0;

  readonly #head = { position: new Vec3(), orientation: new Quat() };
  readonly #hand = { position: new Vec3(), orientation: new Quat() };
  readonly #velocity = { linear: new Vec3(), angular: new Vec3() };
  /** The velocity in the head's own axes. */
  readonly #stride = new Vec3();
  readonly #trigger = { down: false, changed: false };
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
    quat.setEuler(this.#head.orientation, pose.pitch, pose.yaw, 0);
    this.#place();
  }

  get seated(): boolean {
    return this.settings.seated;
  }

  get focused(): boolean {
    return this.system.isWindowFocused();
  }

  get resolution(): [number, number] {
    const { display } = this.system, { supersample } = this.settings;
    if (!display) return [0, 0];
    const factor = supersample === true ? 2 : supersample || 1;
    const scaled = (side: number): number => Math.max(Math.floor(side * factor), 1);
    return [scaled(display.width), scaled(display.height)];
  }

  get views(): View[] {
    const halfFovX = Math.atan(Math.tan(HALF_FOV_Y) * this.#aspect);
    return [{ ...this.#head, angles: [halfFovX, halfFovX, HALF_FOV_Y, HALF_FOV_Y] }];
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

    const { buttons, moved } = this.system.input;
    const pulled = buttons.down.has(TRIGGER_BUTTON) || buttons.pressed.has(TRIGGER_BUTTON);
    this.#trigger.changed = pulled !== this.#trigger.down;
    this.#trigger.down = pulled;
    this.pose.reach = clamp(this.pose.reach * REACH.perNotch ** moved.wheel, REACH.min, REACH.max);

    const easing = 1 - Math.exp(-RESPONSE * this.delta);
    this.#look(easing);
    this.#walk(easing);
    this.#place();
  }

  poseOf(device: Device): Pose | undefined {
    if (device === "head") return this.#head;
    return device === "hand/left" || device === "hand/left/point" ? this.#hand : undefined;
  }

  velocityOf(device: Device): Velocity | undefined {
    return device === "head" ? this.#velocity : undefined;
  }

  buttonOf(device: Device, button: DeviceButton): ButtonState | undefined {
    return device === "hand/left" && button === "trigger" ? this.#trigger : undefined;
  }

  get #aspect(): number {
    const { display } = this.system;
    return display ? display.width / display.height : 1;
  }

  #look(easing: number): void {
    const { system, pose } = this, { input } = system;
    const looking = input.buttons.down.has(LOOK_BUTTON);
    system.setDragging(looking);
    if (looking) {
      pose.yaw -= input.moved.x * RADIANS_PER_PIXEL;
      pose.pitch = clamp(pose.pitch - input.moved.y * RADIANS_PER_PIXEL, -Math.PI / 2, Math.PI / 2);
    } else if (system.display && !input.captured) {
      this.#aim.x = 2 * input.x / system.getWindowWidth() - 1;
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

  /** Puts the hand on the ray through the pointer, facing along it. */
  #place(): void {
    const head = this.#head, hand = this.#hand, { offset, reach } = this.pose;
    vec3.set(head.position, offset.x, offset.y + (this.seated ? 0 : EYE_HEIGHT), offset.z);

    const y = this.#aim.y * Math.tan(HALF_FOV_Y),
      x = this.#aim.x * Math.tan(HALF_FOV_Y) * this.#aspect;
    const turn = new Quat();
    quat.setEuler(turn, Math.atan2(y, Math.hypot(x, 1)), -Math.atan(x), 0);
    quat.copy(hand.orientation, head.orientation);
    quat.mul(hand.orientation, turn);

    vec3.setDirection(hand.position, hand.orientation);
    vec3.scale(hand.position, reach);
    vec3.add(hand.position, head.position);
  }
}
