import type * as api from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import { Table, type Value } from "../../common/value.ts";
import type { Collider } from "../../physics/collider/collider.ts";
import type { Host } from "../host.ts";

export interface Options {
  source?: Value;
  range: number;
  world?: LovrObject;
}

export type Hit = Record<"x" | "y" | "z" | "nx" | "ny" | "nz", number> & { collider?: Collider };

/** `Pass:line` refuses an empty list, and draws nothing for this. */
const NO_PATH = [0, 0, 0, 0, 0, 0];

export class RayPointer extends LovrObject {
  readonly type = "RayPointer";
  readonly #range: number;
  readonly #world?: api.World;
  #source: Value;
  #path = NO_PATH;
  #hit?: Hit;

  constructor(private readonly host: Host, { source, range, world }: Options) {
    super();
    this.#range = range;
    this.#world = host.toPublic(world);
    this.setSource(source);
  }

  getSource(): Value {
    return this.#source;
  }

  setSource(source: Value): void {
    if (source instanceof Table) {
      for (const name of ["getPosition", "getOrientation"]) {
        check(source.field(name), `the source has no function '${name}'`);
      }
    }
    this.#source = source instanceof Table ? source.keep() : source;
  }

  getPath(): number[] {
    return this.#path;
  }

  getHit(): Hit | undefined {
    return this.#hit;
  }

  update(): Hit | undefined {
    const pose = this.#pose();
    this.#hit = undefined;
    this.#path = NO_PATH;
    if (!pose) return undefined;

    const [from, orientation] = pose, direction = orientation.direction();
    const toFloor = -from.y / direction.y;
    const meetsFloor = toFloor > 0 && toFloor <= this.#range;
    const to = direction.mul(meetsFloor ? toFloor : this.#range).add(from);
    const floor = { x: to.x, y: 0, z: to.z, nx: 0, ny: Math.sign(from.y), nz: 0 };
    this.#hit = this.#cast(from, to) ?? (meetsFloor ? floor : undefined);
    const end = this.#hit ?? to;
    this.#path = [...from, end.x, end.y, end.z];
    return this.#hit;
  }

  #cast(from: api.Vec3, to: api.Vec3): Hit | undefined {
    let nearest: Hit | undefined, least = Infinity;
    this.#world?.raycast(
      from,
      to,
      undefined,
      (found, _, x, y, z, nx, ny, nz, _triangle, fraction) => {
        const collider = this.host.toCanonical<Collider>(found);
        if (collider !== this.#source && fraction < least) {
          least = fraction;
          nearest = { x, y, z, nx, ny, nz, collider };
        }
        return Math.min(least, 1);
      },
    );
    return nearest;
  }

  #pose(): [api.Vec3, api.Quat] | undefined {
    const source = this.#source, { lovr } = this.host, { vec3, quat } = lovr.math;
    if (source === undefined) return undefined;
    if (typeof source === "string") {
      const { headset } = lovr, device = source as api.Device;
      if (!headset.isTracked(device)) return undefined;
      return [vec3(...headset.getPosition(device)), quat(...headset.getOrientation(device))];
    }
    if (source instanceof Table) {
      const ask = <T>(name: string): T => {
        const results = source.callMethod(name);
        check(results[0] !== undefined, `the source's ${name} returned nothing`);
        return results as T;
      };
      // The constructors take numbers too, and refuse anything else.
      return [vec3(...ask<[api.Vec3]>("getPosition")), quat(...ask<[api.Quat]>("getOrientation"))];
    }
    const collider = this.host.toPublic<api.Collider>(source);
    return [vec3(...collider.getPosition()), quat(...collider.getOrientation())];
  }
}
