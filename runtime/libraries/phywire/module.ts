import type * as api from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { LovrObject } from "../../common/object.ts";
import { type Data, DataTable } from "../../common/value.ts";
import type { World } from "../../physics/world/world.ts";
import { Camera } from "../camera.ts";
import type { Host } from "../host.ts";
import { Gizmos } from "./gizmos.ts";
import { type Look, Looks } from "./looks.ts";
import { componentsOf, type Options, PALETTE, type Tint } from "./options.ts";
import { ShapePainter } from "./shapes.ts";
import { Snapshots } from "./snapshots.ts";

interface Fields {
  options: Options;
}

const XRAY_REACH = 1000;

export class PhywireModule {
  readonly #looks: Looks;
  readonly #shapes: ShapePainter;
  readonly #snapshots: Snapshots;

  constructor(private readonly host: Host) {
    this.#looks = new Looks(host);
    this.#shapes = new ShapePainter(host, this.#looks);
    this.#snapshots = new Snapshots(host, this.#looks);
  }

  prepareFields({ options }: Fields): void {
    options.shapes_palette = PALETTE;
    options.shape_colors = new DataTable([], new Map(), "record");
  }

  draw(target: LovrObject, shown: LovrObject, overrides: Partial<Options>): void {
    const { host } = this,
      pass = host.toPublic<api.Pass>(target),
      world = host.toPublic<api.World>(shown);
    const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
    const options = { ...host.fields<Fields>().options, ...Object.fromEntries(given) };
    const colliders = world.getColliders().filter((collider) => collider.isEnabled());
    pass.push("state");
    try {
      if (options.overdraw) pass.setDepthTest();
      pass.setWireframe(options.wireframe);
      if (options.show_shapes || options.show_outlines) {
        for (const collider of colliders) this.#shapes.draw(pass, collider, options);
      }
      pass.setWireframe(false);
      pass.setShader();
      const gizmos = new Gizmos(host.lovr.math, pass, options);
      for (const collider of colliders.filter((collider) => !this.#looks.of(collider).ignored)) {
        if (options.show_aabb) gizmos.bounds(collider);
        if (options.show_velocities) gizmos.velocity(collider);
        if (options.show_angulars) gizmos.spin(collider);
      }
      if (options.show_joints) world.getJoints().forEach((joint) => gizmos.joint(joint));
      if (options.show_contacts) gizmos.contacts(world);
    } finally {
      pass.pop("state");
    }
  }

  xray(target: LovrObject, shown: LovrObject, resolution: number): void {
    const { host } = this,
      pass = host.toPublic<api.Pass>(target),
      world = host.toPublic<api.World>(shown);
    const camera = new Camera(host.lovr.math, pass), { options } = host.fields<Fields>();
    pass.push("state");
    try {
      for (let v = resolution / 2; v < 1; v += resolution) {
        for (let u = resolution / 2; u < 1; u += resolution) {
          const from = camera.pointAt(u, v, 0), to = camera.pointAt(u, v, XRAY_REACH);
          const [collider, shape, x = 0, y = 0, z = 0, , ny = 0] = world.raycast(from, to);
          if (!collider || !shape) continue;
          const depth = XRAY_REACH * from.distance(x, y, z) / from.distance(to);
          const gap = camera.pointAt(u, v + resolution, depth).distance(x, y, z);
          const [r, g, b] = componentsOf(this.#looks.colorOf(shape, collider, options))
            .map((value) => value * (0.75 + 0.25 * ny));
          pass.setColor(r, g, b);
          pass.cube(x, y, z, 0.7 * gap);
        }
      }
    } finally {
      pass.pop("state");
    }
  }

  setColor(target: LovrObject, color?: Tint): void {
    check(
      !Array.isArray(color) || color.length === 3 || color.length === 4,
      "a color must have 3 or 4 numbers",
    );
    this.#lookOf(target).color = color;
  }

  setDraw(target: LovrObject, draw: Look["draw"]): void {
    Object.assign(this.#lookOf(target), { draw, ignored: false });
  }

  setIgnored(target: LovrObject, ignored: boolean): void {
    this.#lookOf(target).ignored = ignored;
  }

  toSnapshot(world: LovrObject): Data {
    return this.host.toData(this.#snapshots.save(this.host.toPublic(world)));
  }

  fromSnapshot(snapshot: Data, world?: LovrObject): World {
    const { host } = this;
    return host.toCanonical(this.#snapshots.restore(host.toPublic(snapshot), host.toPublic(world)));
  }

  #lookOf(target: LovrObject): Look {
    return this.#looks.of(this.host.toPublic(target));
  }
}
