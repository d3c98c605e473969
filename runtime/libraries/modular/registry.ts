/** Finds the module that a project means by a name, a file or a table. */

import { check, LovrError } from "../../common/error.ts";
import { suggestion } from "../../common/nearest.ts";
import { DataTable, describe, Table, type Value } from "../../common/value.ts";
import type { Host } from "../host.ts";
import * as motion from "./builtins/motion.ts";
import { PBR } from "./builtins/pbr.ts";
import * as surfaces from "./builtins/surfaces.ts";
import { water } from "./builtins/water.ts";
import { BuiltinModule, ProjectModule, type ShaderModule, type Slot } from "./shader_module.ts";

const BUILTINS = { ...surfaces, ...motion, water, PBR };

/** Runs a Lua file of the project's, whose extension may be left out, for the table it returns. */
export function loadTable(host: Host, path: string): Table {
  const { filesystem } = host.lovr;
  const file = [path, `${path}.lua`].find((candidate) => filesystem.isFile(candidate));
  if (!file) throw host.missingFile(path, `${path}.lua`);
  const table = host.runFile(file);
  check(table instanceof Table, `'${file}' must return a table, got ${describe(table)}`);
  return table;
}

export class Registry {
  readonly #named = new Map<string, ShaderModule>();
  readonly #byTable = new Map<unknown, ShaderModule>();

  constructor(private readonly host: Host) {
    for (const [name, builtin] of Object.entries(BUILTINS)) {
      const fields = new Map(Object.entries({ type: builtin.type, name, ...builtin.settings }));
      const table = host.toProject(new DataTable([], fields, "record")) as Table;
      const module = new BuiltinModule(table, this.#byTable.size, name, builtin);
      this.#byTable.set(table.identity, module);
      this.#named.set(name, module);
    }
  }

  /** A string is a path. */
  create(source: Value, name?: string): ShaderModule {
    const table = source instanceof Table ? source : loadTable(this.host, String(source));
    let module = this.#byTable.get(table.identity);
    if (!module) {
      const own = table.field("name"), id = this.#byTable.size;
      const label = source instanceof Table
        ? name ?? (typeof own === "string" ? own : `#${id}`)
        : source;
      module = new ProjectModule(table.keep(), id, String(label));
      this.#byTable.set(module.table.identity, module);
    }
    return module;
  }

  register(source: Value, name?: string): ShaderModule {
    const module = this.create(source, name);
    name ??= module.name.replace(/^.*\/|\.lua$/g, "");
    check(!name.startsWith("#"), "a shader that is not from a file needs a name");
    if (module.name.startsWith("#")) module.name = name;
    this.#named.set(name, module);
    return module;
  }

  named(name: string): ShaderModule {
    const module = this.#named.get(name);
    if (module) return module;
    throw new LovrError(`there is no shader '${name}'${suggestion(name, [...this.#named.keys()])}`);
  }

  /** A string is a registered name. */
  forSlot(slot: Slot, shader: Value): ShaderModule | undefined {
    if (shader === undefined) return undefined;
    const module = shader instanceof Table ? this.create(shader) : this.named(String(shader));
    check(
      module.type === slot,
      `'${module.name}' is a ${module.type} shader, not a ${slot} shader`,
    );
    return module;
  }
}
