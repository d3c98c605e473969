import type { Collider, Pass, Vec3, World } from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { LovrObject } from "../../common/object.ts";
import { Camera } from "../camera.ts";
import type { Host } from "../host.ts";

interface Grip {
  collider: Collider;
  /** In the Collider's space. */
  point: [number, number, number];
  depth: number;
  button: number;
}

const REACH = 1000;
const NEAREST = 0.2;
/** Meters a second, for each meter that the grip is from the cursor. */
const STIFFNESS = 15;
const SPIN_KEPT = 0.9;

function canBeHeld(collider: Collider): boolean {
  return !collider.isDestroyed() && collider.isEnabled() && !collider.isKinematic();
}

export class PhygrabModule {
  #world?: World;
  #view?: { camera: Camera; size: [number, number] };
  #grip?: Grip;
  #cursor: [number, number] = [0, 0];
  #polled = "";
  #integrated = false;

  constructor(private readonly host: Host) {}

  integrate(world: LovrObject): void {
    this.#use(world);
    if (this.#integrated) return;
    this.#integrated = true;
    const { host } = this;
    host.follow("draw", (pass: LovrObject) => this.draw(pass));
    host.follow(
      "mousepressed",
      (x: number, y: number, button: number) => this.mousepressed(x, y, button),
    );
    host.follow(
      "mousereleased",
      (x: number, y: number, button: number) => this.mousereleased(x, y, button),
    );
    host.follow("wheelmoved", (dx: number, dy: number) => this.wheelmoved(dx, dy));
  }

  draw(target: LovrObject, world?: LovrObject): void {
    this.#use(world);
    const { math, system } = this.host.lovr, pass = this.host.toPublic<Pass>(target);
    const window = system.getWindowDimensions(), mouse = system.getMousePosition();
    this.#view = {
      camera: new Camera(math, pass),
      size: window[0] > 0 ? window : pass.getDimensions(),
    };
    if (mouse.join() !== this.#polled) this.#cursor = mouse;
    this.#polled = mouse.join();
    if (this.#grip && !canBeHeld(this.#grip.collider)) this.#grip = undefined;
    if (this.#grip) this.#pull(pass, this.#grip);
  }

  mousepressed(x: number, y: number, button: number, world?: LovrObject): void {
    this.#use(world);
    if (button !== this.host.fields<{ mouse_button: number }>().mouse_button) return;
    check(this.#world, "there is no World to grab in: pass one, or call phygrab.integrate");
    if (!this.#view || this.#world.isDestroyed()) return;
    this.#cursor = [x, y];
    const [from, to] = [this.#underCursor(0), this.#underCursor(REACH)];
    const [collider, , hx = 0, hy = 0, hz = 0] = this.#world.raycast(from, to);
    if (!collider || !canBeHeld(collider)) return;
    const depth = REACH * from.distance(hx, hy, hz) / from.distance(to);
    this.#grip = { collider, point: collider.getLocalPoint(hx, hy, hz), depth, button };
  }

  mousereleased(_x: number, _y: number, button: number): void {
    if (button === this.#grip?.button) this.#grip = undefined;
  }

  wheelmoved(_dx: number, dy: number): void {
    const grip = this.#grip;
    if (grip) grip.depth = Math.min(Math.max(grip.depth * 1.1 ** dy, NEAREST), REACH);
  }

  #use(world?: LovrObject): void {
    if (world) this.#world = this.host.toPublic(world);
  }

  #underCursor(depth: number): Vec3 {
    const { camera, size: [width, height] } = this.#view!, [x, y] = this.#cursor;
    return camera.pointAt(x / width, y / height, depth);
  }

  #pull(pass: Pass, { collider, point, depth }: Grip): void {
    const { math: { vec3 }, timer } = this.host.lovr;
    const held = vec3(...collider.getWorldPoint(...point)), goal = this.#underCursor(depth);
    // On a slow frame the full stiffness would overshoot.
    const rate = Math.min(STIFFNESS, 1 / timer.getDelta());
    collider.setAwake(true);
    collider.setLinearVelocity(vec3(goal).sub(held).mul(rate));
    collider.setAngularVelocity(vec3(...collider.getAngularVelocity()).mul(SPIN_KEPT));
    pass.push("state");
    pass.setShader();
    pass.setDepthTest();
    pass.setColor(0xffffff);
    pass.line(held, goal);
    pass.sphere(held, depth * 0.006);
    pass.pop("state");
  }
}
