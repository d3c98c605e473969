import type * as api from "../../bindings/generated/declarations.ts";
import { check } from "../../common/error.ts";
import type { Mat4 } from "../../math/vectors.ts";
import type { Host } from "../host.ts";
import { ShaderHolder } from "./holder.ts";
import type { ModularMesh } from "./mesh.ts";
import type { Painter } from "./painter.ts";
import type { Registry } from "./registry.ts";
import { type ShaderModule, type Slot, SLOTS } from "./shader_module.ts";

export type Part = ModularMesh | ModularObject;

export class ModularObject extends ShaderHolder {
  readonly type = "ModularObject";
  readonly #parts: Part[] = [];
  readonly #transform: api.Mat4;

  constructor(private readonly host: Host, registry: Registry) {
    super(registry);
    this.#transform = host.lovr.math.mat4();
  }

  override choose(slot: Slot, module: ShaderModule | undefined): void {
    super.choose(slot, module);
    for (const part of this.#parts) part.choose(slot, module);
  }

  add(part: Part): void {
    check(!(part instanceof ModularObject && part.#holds(this)), "an object cannot hold itself");
    this.#parts.push(part);
    for (const slot of SLOTS) {
      if (this.shaders[slot] && !part.shaders[slot]) part.choose(slot, this.shaders[slot]);
    }
  }

  #holds(other: ModularObject): boolean {
    return this === other ||
      this.#parts.some((part) => part instanceof ModularObject && part.#holds(other));
  }

  getMeshes(): ModularMesh[] {
    return this.#parts.flatMap((part) => part instanceof ModularObject ? part.getMeshes() : [part]);
  }

  getTransform(): Mat4 {
    return this.host.toCanonical(this.host.lovr.math.mat4(this.#transform));
  }

  setTransform(transform: Mat4): void {
    this.#transform.set(this.host.toPublic<api.Mat4>(transform));
  }

  draw(painter: Painter, parent: api.Mat4): void {
    const transform = this.host.lovr.math.mat4(parent).mul(this.#transform);
    for (const part of this.#parts) part.draw(painter, transform);
  }
}
