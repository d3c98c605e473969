/** What a shader is sent: textures, samplers and blocks of uniforms. */

import { check } from "../../common/error.ts";
import { LovrObject } from "../../common/object.ts";
import type { LanguageModule as Language } from "./module.ts";
import { checkName, checkWord } from "./names.ts";
import type { Tracer } from "./trace.ts";
import { arrayOf, type Type, typeNamed } from "./types.ts";
import type { ShaderValue } from "./value.ts";

export interface Resource {
  readonly name: string;
  /** HLSL's letter for its kind of slot. */
  readonly register: "b" | "t" | "s";
  /** The variables that it declares. */
  readonly members: Map<string, ShaderValue>;
  /** Set on a texture or a sampler. */
  value?: ShaderValue;
  slot?: number;
  /** In GLSL, LÖVR declares it. */
  isProvided?: true;
}

function addMember(tracer: Tracer, resource: Resource, name: string, type: Type): ShaderValue {
  checkName(name);
  check(!resource.members.has(name), `the block '${resource.name}' already has a '${name}'`);
  const value = Object.assign(tracer.fixed(type, () => name), { resource });
  resource.members.set(name, value);
  return value;
}

export class UniformBlock extends LovrObject {
  readonly type = "UniformBlock";
  readonly resource: Resource;

  constructor(readonly tracer: Tracer, name: string) {
    super();
    checkWord(name);
    this.resource = { name, register: "b", members: new Map() };
  }

  slot(register: number): void {
    this.resource.slot = register;
  }

  get(name: string): ShaderValue {
    const value = this.resource.members.get(name);
    check(value, `the block '${this.resource.name}' has no '${name}'`);
    return value;
  }
}

export function uniform_block({ tracer }: Language, name: string): UniformBlock {
  return new UniformBlock(tracer, name);
}

function single(typeName: string): (language: Language, name: string) => ShaderValue {
  return ({ tracer }, name) => {
    const register = typeName === "sampler" ? "s" : "t";
    const resource: Resource = { name, register, members: new Map() };
    return resource.value = addMember(tracer, resource, name, typeNamed(typeName));
  };
}

export const texture_2d = single("texture_2d");
export const texture_3d = single("texture_3d");
export const texture_cube = single("texture_cube");
export const texture_2d_array = single("texture_2d_array");
export const sampler = single("sampler");

function member(typeName: string): (block: UniformBlock, name: string, count?: number) => void {
  return ({ tracer, resource }, name, count) => {
    const type = typeNamed(typeName);
    addMember(tracer, resource, name, count ? arrayOf(type, count) : type);
  };
}

export const float = member("float");
export const float2 = member("float2");
export const float3 = member("float3");
export const float4 = member("float4");
export const int = member("int");
export const int2 = member("int2");
export const int3 = member("int3");
export const int4 = member("int4");
export const uint = member("uint");
export const uint2 = member("uint2");
export const uint3 = member("uint3");
export const uint4 = member("uint4");
export const bool = member("bool");
export const float3x3 = member("float3x3");
export const float4x4 = member("float4x4");
