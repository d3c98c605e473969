/** One vertex, pixel or world module, whether a project's table or one of ours. */

import { check, LovrError } from "../../common/error.ts";
import { describe, Foreign, type Table, type Value } from "../../common/value.ts";
import type { Builtin, Settings } from "./builtins/builtin.ts";
import type { ComposedShader } from "./composed_shader.ts";
import type { Parts } from "./glsl.ts";
import type { ModularMaterial } from "./material.ts";
import type { ModularMesh } from "./mesh.ts";
import type { DrawTask } from "./task.ts";

export const SLOTS = ["pixel", "vertex", "world"] as const;
export type Slot = typeof SLOTS[number];

const HOOKS = [
  "init",
  "getId",
  "initMesh",
  "buildFlags",
  "buildDefines",
  "buildVertex",
  "buildPixel",
  "perShader",
  "perMaterial",
  "perTask",
] as const;

export abstract class ShaderModule {
  /** `table` is what the project sees of it. */
  constructor(
    readonly table: Table,
    readonly type: Slot,
    readonly id: number,
    public name: string,
  ) {}

  /** Tells apart the materials for which it builds different code. */
  abstract variant(material: ModularMaterial, shadow: boolean): string;
  abstract build(material: ModularMaterial, shadow: boolean): Parts;
  abstract perMaterial(shader: ComposedShader, material: ModularMaterial): void;
  abstract perTask(shader: ComposedShader, task: DrawTask): void;
  perShader(_shader: ComposedShader): void {}
  initMesh(_mesh: ModularMesh): void {}
}

export class ProjectModule extends ShaderModule {
  readonly #initialized = new WeakSet<ModularMesh>();

  constructor(table: Table, id: number, name: string) {
    const type = SLOTS.find((slot) => slot === table.field("type"));
    check(
      type,
      `the type of the shader '${name}' must be 'vertex', 'pixel' or 'world', got ${
        describe(table.field("type"))
      }`,
    );
    for (const hook of HOOKS) {
      const value = table.field(hook);
      check(
        value === undefined || (value instanceof Foreign && value.type === "function"),
        `${hook} of the shader '${name}' must be a function, got ${describe(value)}`,
      );
    }
    super(table, type, id, name);
    this.#call("init");
  }

  #call(hook: typeof HOOKS[number], ...parameters: Value[]): Value {
    return this.table.field(hook) && this.table.callMethod(hook, ...parameters)[0];
  }

  variant(material: ModularMaterial, shadow: boolean): string {
    const id = this.#call("getId", material, shadow) ?? 0;
    if (typeof id !== "object") return String(id);
    throw new LovrError(
      `getId of the shader '${this.name}' must return a number, got ${describe(id)}`,
    );
  }

  build(material: ModularMaterial, shadow: boolean): Parts {
    const code = (hook: typeof HOOKS[number]): string => {
      const text = this.#call(hook, material, shadow) ?? "";
      if (typeof text === "string") return text;
      throw new LovrError(
        `${hook} of the shader '${this.name}' must return a string, got ${describe(text)}`,
      );
    };
    return {
      name: this.name,
      flags: code("buildFlags"),
      defines: code("buildDefines"),
      vertex: code("buildVertex"),
      pixel: code("buildPixel"),
    };
  }

  override initMesh(mesh: ModularMesh): void {
    if (this.#initialized.has(mesh)) return;
    this.#call("initMesh", mesh);
    this.#initialized.add(mesh);
  }

  override perShader(shader: ComposedShader): void {
    this.#call("perShader", shader);
  }

  perMaterial(shader: ComposedShader, material: ModularMaterial): void {
    this.#call("perMaterial", shader, material);
  }

  perTask(shader: ComposedShader, task: DrawTask): void {
    this.#call("perTask", shader, task);
  }
}

export class BuiltinModule extends ShaderModule {
  constructor(table: Table, id: number, name: string, private readonly builtin: Builtin) {
    super(table, builtin.type, id, name);
  }

  variant(material: ModularMaterial): string {
    return this.builtin.flags?.(material) ?? "";
  }

  build(material: ModularMaterial): Parts {
    const { defines = "", vertex = "", pixel = "" } = this.builtin;
    return { name: this.name, flags: this.variant(material), defines, vertex, pixel };
  }

  perMaterial(shader: ComposedShader, material: ModularMaterial): void {
    const settings: Settings = {};
    for (const key in this.builtin.settings) {
      const value = this.table.field(key);
      if (typeof value !== "number" || !Number.isFinite(value)) {
        throw new LovrError(
          `${key} of the shader '${this.name}' must be a number, got ${describe(value)}`,
        );
      }
      settings[key] = value;
    }
    this.builtin.perMaterial?.(shader, material, settings);
  }

  perTask(shader: ComposedShader, task: DrawTask): void {
    this.builtin.perTask?.(shader, task);
  }
}
