import type { ComposedShader } from "../composed_shader.ts";
import type { ModularMaterial } from "../material.ts";
import type { Slot } from "../shader_module.ts";
import type { DrawTask } from "../task.ts";

/** The numbers that a project may change on the module's table, as they are now. */
export type Settings = Record<string, number>;

/** A module of ours. It has the hooks of a project's module, and plain strings where they will do. */
export interface Builtin {
  type: Slot;
  settings?: Settings;
  flags?(material: ModularMaterial): string;
  defines?: string;
  vertex?: string;
  pixel?: string;
  perMaterial?(shader: ComposedShader, material: ModularMaterial, settings: Settings): void;
  perTask?(shader: ComposedShader, task: DrawTask): void;
}
