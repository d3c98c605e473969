/** HLSL for shader model 4 and later. Each stage's entry point is `main`. */

import type { Linked } from "./link.ts";
import { block, Body, file } from "./statements.ts";
import { HLSL_SIZE } from "./textures.ts";
import type { Trace } from "./trace.ts";
import { declare } from "./types.ts";

const SYSTEM_VALUES = {
  _vertex: "uint _vertex : SV_VertexID",
  _instance: "uint _instance : SV_InstanceID",
  _front: "bool _front : SV_IsFrontFace",
};

function resourceLines({ resources }: Trace, { slots }: Linked): string[] {
  return [...resources].map((resource) => {
    const { name, register, members, value } = resource;
    const binding = `: register(${register}${slots.get(resource)})`;
    if (value) return `${declare(value.of, name, "hlsl")} ${binding};`;
    const fields = [...members].map(([key, { of }]) => `${declare(of, key, "hlsl")};`);
    return block(`cbuffer _${name} ${binding}`, fields, "};");
  });
}

/** Both stages get the same struct, since Direct3D matches them by position. */
function varyingFields({ varyings }: Linked): string[] {
  return [
    "float4 _position : SV_Position;",
    ...varyings.map(([name, type], i) =>
      `${type.base === "float" ? "" : "nointerpolation "}${type.hlsl} _v_${name} : TEXCOORD${i};`
    ),
  ];
}

/** `results` has each field of the output, and the name that the stage wrote it under. */
function stageCode(
  trace: Trace,
  linked: Linked,
  inputs: string[],
  outputs: string[],
  results: [field: string, name: string][],
): string {
  const body = new Body(trace, "hlsl");
  const ending = results.length === 0 ? [] : [
    "_Output _out;",
    ...results.map(([field, name]) => `_out.${field} = ${body.code(trace.outputs.get(name)!)};`),
    "return _out;",
  ];
  const lines = [...body.lines, ...ending], text = lines.join("\n");
  const mentions = (word: string): boolean => new RegExp(`\\b${word}\\b`).test(text);
  const parameters = [
    ...inputs.length > 0 ? ["_Input _in"] : [],
    ...Object.entries(SYSTEM_VALUES).filter(([name]) => mentions(name)).map(([, code]) => code),
  ];
  const heading = `${results.length > 0 ? "_Output" : "void"} main(${parameters.join(", ")})`;
  return file([
    resourceLines(trace, linked),
    inputs.length > 0 ? [block("struct _Input", inputs, "};")] : [],
    outputs.length > 0 ? [block("struct _Output", outputs, "};")] : [],
    mentions("_size") ? [HLSL_SIZE] : [],
    [block(heading, lines)],
  ]);
}

export function vertexCode(linked: Linked): string {
  const { vertex, varyings } = linked;
  return stageCode(
    vertex,
    linked,
    [...vertex.inputs].map(([name, type]) => `${type.hlsl} ${name} : ${name.toUpperCase()};`),
    varyingFields(linked),
    [
      ["_position", "sv_position"],
      ...varyings.map(([name]): [string, string] => [`_v_${name}`, name]),
    ],
  );
}

export function pixelCode(linked: Linked): string {
  const { pixel, targets } = linked, depth = pixel.outputs.has("sv_depth") ? ["sv_depth"] : [];
  return stageCode(
    pixel,
    linked,
    varyingFields(linked),
    [
      ...targets.map((name, i) => `float4 _o_${name} : SV_Target${i};`),
      ...depth.map((name) => `float _o_${name} : SV_Depth;`),
    ],
    [...targets, ...depth].map((name) => [`_o_${name}`, name]),
  );
}
