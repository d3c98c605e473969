import { check } from "../../../common/error.ts";
import type { CompileOptions } from "../compiled.ts";
import {
  COMPUTE_GROUPS,
  GRAPHICS_GROUPS,
  type Program,
  type Resource,
  STAGE_BITS,
} from "../interface.ts";
import { FIRST_PRELUDE_SET } from "../prelude/graphics.ts";
import { Decoration, Storage } from "../spirv/codes.ts";
import { repairImages } from "../spirv/images.ts";
import type { Module } from "../spirv/module.ts";
import { WORDS } from "../spirv/raw_access.ts";
import { guardUniformLoads } from "../spirv/uniform_guard.ts";
import { bindBuffer, bindUniforms, forgetLoweredLayouts } from "./buffers.ts";
import { bindTexture, samplerLayout } from "./textures.ts";
import { bind, type Variable, variablesOf } from "./variables.ts";

/** Merges the stages' resources by name, and moves each to its group and binding. */
export function bindResources(
  modules: Module[],
  { textures: sent = {}, guardUniforms = false }: CompileOptions,
): Pick<Program, "resources" | "uniforms" | "uniformSize"> {
  const groups = modules[0].stage === "compute" ? COMPUTE_GROUPS : GRAPHICS_GROUPS;
  const { prelude = [], uniforms = [], project = [] } = Object.groupBy(
    modules.flatMap(variablesOf),
    ({ owner }) => owner,
  );
  prelude.forEach(bindPrelude);

  const samplers = new Map<Variable, number>();
  let binding = 0;
  const resources = [...Map.groupBy(project, ({ name }) => name)].map(([name, declarations]) => {
    const [{ kind, combined }] = declarations;
    check(
      declarations.every((other) => other.kind === kind && other.combined === combined),
      `'${name}' is declared twice, with different types`,
    );
    const uses = new Set(declarations.flatMap((variable) => [...variable.uses]));
    const visibility = declarations.reduce(
      (bits, { module }) => bits | STAGE_BITS[module.stage],
      0,
    );
    const entry: GPUBindGroupLayoutEntry = { binding, visibility };
    const resource: Resource = { name, kind, entry };
    if (groups === GRAPHICS_GROUPS && declarations.some(standsForColorTexture)) {
      resource.fromMaterial = true;
    }
    binding += combined ? 2 : 1;

    if (kind === "uniformBuffer" || kind === "storageBuffer") {
      const lower = guardUniforms && kind === "uniformBuffer";
      return { ...resource, ...bindBuffer(declarations, uses, groups.resources, entry, lower) };
    }
    if (kind === "sampler") {
      entry.sampler = samplerLayout(name, uses);
      for (const { module, id } of declarations) bind(module, id, groups.resources, entry.binding);
      return resource;
    }
    const format = Object.hasOwn(sent, name) ? sent[name] : undefined;
    const extra = bindTexture(declarations, uses, groups.resources, entry, format, samplers);
    return { ...resource, ...extra };
  });

  const merged = bindUniforms(uniforms, groups.uniforms);
  for (const module of modules) {
    const own = [...samplers].filter(([variable]) => variable.module === module);
    repairImages(module, new Map(own.map(([{ id }, sampler]) => [id, sampler])));
    if (guardUniforms) {
      const words = module.variables(Storage.Uniform).filter(({ id }) =>
        module.nameOf(id) === WORDS
      );
      guardUniformLoads(module, new Set(words.map(({ id }) => id)));
    }
    forgetLoweredLayouts(module);
  }
  return { resources, ...merged };
}

function bindPrelude({ module, id, name, kind, uses }: Variable): void {
  check(
    !uses.has("compare"),
    `WebGPU cannot compare depths with '${name}'; declare a sampler2DShadow, or a texture and ` +
      "a sampler of your own",
  );
  const set = module.decoration(id, Decoration.DescriptorSet)!;
  const binding = module.decoration(id, Decoration.Binding)!;
  const restrictions = kind === "storageBuffer" ? [Decoration.NonWritable] : [];
  bind(module, id, set - FIRST_PRELUDE_SET, binding, ...restrictions);
}

/** LÖVR keeps the colour texture here, and shaders redeclare it to see it as another type. */
function standsForColorTexture({ module, id, kind }: Variable): boolean {
  return kind === "texture" && module.decoration(id, Decoration.DescriptorSet) === 1 &&
    module.decoration(id, Decoration.Binding) === 1;
}
