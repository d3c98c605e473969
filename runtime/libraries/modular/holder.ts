import { OpenObject } from "../../common/object.ts";
import type { Value } from "../../common/value.ts";
import type { Registry } from "./registry.ts";
import type { ShaderModule, Slot } from "./shader_module.ts";

export type Choices = Partial<Record<Slot, ShaderModule>>;

/** Anything that may choose its own modules. */
export abstract class ShaderHolder extends OpenObject {
  readonly shaders: Choices = {};

  constructor(protected readonly registry: Registry) {
    super();
  }

  choose(slot: Slot, module: ShaderModule | undefined): void {
    this.shaders[slot] = module;
  }

  setPixelShader(shader: Value): void {
    this.choose("pixel", this.registry.forSlot("pixel", shader));
  }

  setVertexShader(shader: Value): void {
    this.choose("vertex", this.registry.forSlot("vertex", shader));
  }

  setWorldShader(shader: Value): void {
    this.choose("world", this.registry.forSlot("world", shader));
  }

  getPixelShader(): Value {
    return this.shaders.pixel?.table;
  }

  getVertexShader(): Value {
    return this.shaders.vertex?.table;
  }

  getWorldShader(): Value {
    return this.shaders.world?.table;
  }

  get pixelShader(): Value {
    return this.getPixelShader();
  }

  set pixelShader(shader: Value) {
    this.setPixelShader(shader);
  }

  get vertexShader(): Value {
    return this.getVertexShader();
  }

  set vertexShader(shader: Value) {
    this.setVertexShader(shader);
  }

  get worldShader(): Value {
    return this.getWorldShader();
  }

  set worldShader(shader: Value) {
    this.setWorldShader(shader);
  }
}
