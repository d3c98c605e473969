/** What a stage reads and writes, gathered as it asks. */

import { check } from "../../common/error.ts";
import { copy } from "./constructors.ts";
import type { LanguageModule as Language } from "./module.ts";
import { checkName, checkWord } from "./names.ts";
import { an, expect, typeOf } from "./operands.ts";
import { write } from "./operators.ts";
import type { StageName } from "./trace.ts";
import { type Type, typeNamed, vector } from "./types.ts";
import type { Operand, ShaderValue } from "./value.ts";
import { zeroOf } from "./statements.ts";

/** The inputs that LÖVR's own shapes, Meshes and Models have, with their attributes and sizes. */
export const ATTRIBUTES = new Map<string, [name: string, size: number]>([
  ["position", ["VertexPosition", 4]],
  ["normal", ["VertexNormal", 3]],
  ["texcoord", ["VertexUV", 2]],
  ["color", ["VertexColor", 4]],
  ["tangent", ["VertexTangent", 4]],
]);

function standardAttribute(name: string, type: Type): string | undefined {
  const [attribute, size] = ATTRIBUTES.get(name) ?? [];
  if (!size) return undefined;
  if (type === vector("float", size)) return attribute;
  return `${type.glsl}(${
    [attribute, ...new Array(Math.max(type.size - size, 0)).fill(0)].join(", ")
  })`;
}

function fetcher(typeName: string): (language: Language, name: string) => ShaderValue {
  const type = typeNamed(typeName);
  return ({ tracer }, name) => {
    const { stage, inputs } = tracer.trace, before = inputs.get(name) ?? type;
    (stage === "vertex" ? checkName : checkWord)(name);
    check(!name.startsWith("sv_"), `'${name}' cannot be fetched; see sv_screen_pos and its kin`);
    check(before === type, `'${name}' was fetched as ${an(before)} before`);
    inputs.set(name, type);
    const glsl = stage === "vertex" ? standardAttribute(name, type) ?? name : `_v_${name}`;
    const hlsl = `_in.${stage === "vertex" ? "" : "_v_"}${name}`;
    return tracer.compute(type, [], (backend) => ({ glsl, hlsl })[backend]);
  };
}

/** Varyings take the type of their first value. */
function typeOfOutput(stage: StageName, name: string, value: Operand): Type {
  checkWord(name);
  if (name === (stage === "vertex" ? "sv_position" : "sv_depth")) {
    return vector("float", stage === "vertex" ? 4 : 1);
  }
  check(!name.startsWith("sv_"), `a ${stage} shader has no out.${name}`);
  const type = stage === "vertex" ? typeOf(value) : vector("float", 4);
  check(
    type.form === "vector" && type.base !== "bool",
    `out.${name} must be a number or a vector of numbers, got ${an(type)}`,
  );
  return type;
}

export function output({ tracer }: Language, name: string, value?: Operand): ShaderValue {
  const { stage, outputs, body } = tracer.trace;
  let variable = outputs.get(name);
  if (value === undefined) {
    check(variable, `out.${name} has not been assigned yet`);
    return variable;
  }
  const type = variable?.of ?? typeOfOutput(stage, name, value);
  const checked = expect(tracer, value, type, `out.${name}`);
  if (!variable && tracer.block === body) return outputs.set(name, copy(checked)).get(name)!;
  // It is declared ahead of any branch that is still open, and so is zero where none assigns it.
  variable ??= tracer.within(
    body,
    () => copy(tracer.fixed(type, (backend) => zeroOf(type, backend))),
  );
  outputs.set(name, variable);
  write(variable, "", checked);
  return variable;
}

function system(
  stage: StageName,
  type: Type,
  glsl: string,
  hlsl: string,
): (language: Language) => ShaderValue {
  return ({ tracer }) => {
    tracer.needStage(stage);
    return tracer.compute(type, [], (backend) => ({ glsl, hlsl })[backend]);
  };
}

export const sv_screen_pos = system(
  "pixel",
  vector("float", 2),
  "FragCoord.xy",
  "_in._position.xy",
);
export const sv_is_front_face = system("pixel", vector("bool"), "FrontFacing", "_front");
export const sv_vertex_id = system("vertex", vector("int"), "int(VertexIndex)", "int(_vertex)");
export const sv_instance_id = system(
  "vertex",
  vector("int"),
  "int(InstanceIndex)",
  "int(_instance)",
);

export const fetch_float = fetcher("float");
export const fetch_float2 = fetcher("float2");
export const fetch_float3 = fetcher("float3");
export const fetch_float4 = fetcher("float4");
export const fetch_int = fetcher("int");
export const fetch_int2 = fetcher("int2");
export const fetch_int3 = fetcher("int3");
export const fetch_int4 = fetcher("int4");
export const fetch_uint = fetcher("uint");
export const fetch_uint2 = fetcher("uint2");
export const fetch_uint3 = fetcher("uint3");
export const fetch_uint4 = fetcher("uint4");
