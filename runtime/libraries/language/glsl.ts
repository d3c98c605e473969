/** LÖVR's GLSL. A block's members are loose uniforms, so that `Pass:send` takes each by name. */

import type { Linked } from "./link.ts";
import { ATTRIBUTES } from "./signature.ts";
import { block, Body, file } from "./statements.ts";
import type { Trace } from "./trace.ts";
import { declare } from "./types.ts";

function uniforms({ resources }: Trace): string[] {
  return [...resources].filter(({ isProvided }) => !isProvided).flatMap(({ members }) =>
    [...members].map(([name, { of }]) => `uniform ${declare(of, name, "glsl")};`)
  );
}

function varyingLines({ varyings }: Linked, direction: "in" | "out"): string[] {
  return varyings.map(([name, type]) =>
    `${type.base === "float" ? "" : "flat "}${direction} ${type.glsl} _v_${name};`
  );
}

export function vertexCode(linked: Linked): string {
  const { vertex, varyings } = linked, body = new Body(vertex, "glsl");
  const result = (name: string): string => body.code(vertex.outputs.get(name)!);
  return file([
    uniforms(vertex),
    [...vertex.inputs].filter(([name]) => !ATTRIBUTES.has(name))
      .map(([name, type]) => `in ${type.glsl} ${name};`),
    varyingLines(linked, "out"),
    [block("vec4 lovrmain()", [
      ...body.lines,
      ...varyings.map(([name]) => `_v_${name} = ${result(name)};`),
      `return ${result("sv_position")};`,
    ])],
  ]);
}

export function pixelCode(linked: Linked): string {
  const { pixel, targets: [first, ...others] } = linked, body = new Body(pixel, "glsl");
  const result = (name: string): string => body.code(pixel.outputs.get(name)!);
  return file([
    uniforms(pixel),
    varyingLines(linked, "in"),
    others.map((name, i) => `layout(location = ${i + 1}) out vec4 _o_${name};`),
    [block("vec4 lovrmain()", [
      ...body.lines,
      ...others.map((name) => `_o_${name} = ${result(name)};`),
      ...pixel.outputs.has("sv_depth") ? [`FragDepth = ${result("sv_depth")};`] : [],
      `return ${first ? result(first) : "vec4(0)"};`,
    ])],
  ]);
}
