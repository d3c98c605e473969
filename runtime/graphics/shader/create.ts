/** `lovr.graphics.newShader` and `compileShader`. */

import { check, LovrError } from "../../common/error.ts";
import { decodeSource } from "../../common/source_text.ts";
import { Blob } from "../../data/blob.ts";
import { BUILTIN_SOURCES, builtinStage } from "./builtins.ts";
import type { StageSource } from "./compiled.ts";
import type { BuiltinShader, Stage } from "./interface.ts";
import type { ShaderLibrary } from "./library.ts";
import { flagsFrom, type Shader } from "./shader.ts";

interface Graphics {
  readonly shaders: ShaderLibrary;
}

export interface ShaderOptions {
  flags?: Map<string, boolean | number>;
  label?: string;
  raw?: boolean;
}

type Code = string | Blob;

const SPIRV_SIGNATURE = [0x03, 0x02, 0x23, 0x07];

export function newGraphicsShader(
  { shaders }: Graphics,
  vertex: Code,
  fragment: Code,
  { flags, label, raw }: ShaderOptions = {},
): Shader {
  if (vertex === fragment && isBuiltin(vertex)) {
    return shaders.fromBuiltin(vertex, flagsFrom(flags), label);
  }
  const sources = [find(shaders, "vertex", vertex, raw), find(shaders, "fragment", fragment, raw)];
  return shaders.fromSources(sources, flagsFrom(flags), label);
}

/** A compute shader, or both stages of a built-in one. */
export function newShader(
  { shaders }: Graphics,
  code: Code,
  { flags, label, raw }: ShaderOptions = {},
): Shader {
  if (isBuiltin(code)) return shaders.fromBuiltin(code, flagsFrom(flags), label);
  return shaders.fromSources([find(shaders, "compute", code, raw)], flagsFrom(flags), label);
}

export function compileStage({ shaders }: Graphics, stage: Stage, code: Code): Blob {
  const spirv = shaders.toSpirv(find(shaders, stage, code, false));
  return new Blob(new Uint8Array(spirv.slice().buffer), "Shader code");
}

export function compileGraphics(graphics: Graphics, vertex: Code, fragment: Code): [Blob, Blob] {
  return [compileStage(graphics, "vertex", vertex), compileStage(graphics, "fragment", fragment)];
}

export function compileCompute(graphics: Graphics, code: Code): Blob {
  return compileStage(graphics, "compute", code);
}

function isBuiltin(code: Code): code is BuiltinShader {
  return typeof code === "string" && Object.hasOwn(BUILTIN_SOURCES, code);
}

/** A string is the name of a built-in shader, a path, or the code itself. */
function find(shaders: ShaderLibrary, stage: Stage, code: Code, raw?: boolean): StageSource {
  if (isBuiltin(code)) {
    check(stage !== "compute", `the built-in shader '${code}' has no compute stage`);
    return builtinStage(code, stage);
  }
  const name = `${stage} code`;
  if (code instanceof Blob) return { stage, raw, code: decode(code.bytes, code.name || name) };
  const bytes = code.includes("\n") ? undefined : shaders.readFile(code);
  if (bytes) return { stage, raw, code: decode(bytes, code) };
  if (/[\n{]|^\s*#/.test(code)) return { stage, raw, code: { name, text: code } };
  throw new LovrError(
    `there is no file or built-in shader '${code}' for the ${stage} stage${shaders.hintFor(code)}`,
  );
}

function decode(bytes: Uint8Array, name: string): StageSource["code"] {
  if (!SPIRV_SIGNATURE.every((byte, i) => bytes[i] === byte)) {
    return { name, text: decodeSource(bytes) };
  }
  return new Uint32Array(bytes.slice().buffer, 0, bytes.length >> 2);
}
