import type { LanguageModule as Language } from "./module.ts";
import { an, call, cast, expect, refuse, typeOf, valueOf } from "./operands.ts";
import type { Tracer } from "./trace.ts";
import { type Type, typeNamed, vector } from "./types.ts";
import { type Operand, ShaderValue } from "./value.ts";

/** A value that can be changed without changing the original. */
export function copy(value: ShaderValue): ShaderValue {
  if (!["vector", "matrix"].includes(value.of.form)) {
    refuse("a scalar, a vector or a matrix", [value]);
  }
  return value.tracer.compute(value.of, [value], (_, [code]) => code);
}

function buildVector(tracer: Tracer, type: Type, parts: Operand[]): ShaderValue {
  const types = parts.map(typeOf), count = types.reduce((sum, { size }) => sum + size, 0);
  if (types.some(({ form }) => form !== "vector") || (count !== 1 && count !== type.size)) {
    refuse(type.size === 1 ? "one scalar" : `${type.size} components, or one for all`, parts);
  }
  if (parts.length === 1) {
    const whole = cast(tracer, parts[0], type);
    return whole === parts[0] ? copy(whole) : whole;
  }
  const converted = parts.map((part, i) => cast(tracer, part, vector(type.base!, types[i].size)));
  return tracer.compute(type, converted, call(type.glsl, type.hlsl));
}

/** As in HLSL, the parts come row by row. */
function buildMatrix(tracer: Tracer, type: Type, parts: Operand[]): ShaderValue {
  const { size } = type, [first] = parts;
  if (parts.length === 1 && first instanceof ShaderValue && first.of.form === "matrix") {
    if (first.of.size >= size) return copy(cast(tracer, first, type));
  }
  if (parts.length !== size && parts.length !== size * size) {
    refuse(`${size} rows, ${size * size} numbers, or a matrix at least as large`, parts);
  }
  const part = vector("float", parts.length === size ? size : 1);
  return tracer.compute(
    type,
    parts.map((operand, i) => expect(tracer, operand, part, `part ${i + 1} of ${an(type)}`)),
    (backend, codes) => {
      const code = call(type.glsl, type.hlsl)(backend, codes);
      return backend === "glsl" ? `transpose(${code})` : code;
    },
  );
}

function builder(name: string): (language: Language, parts: Operand[]) => ShaderValue {
  const type = typeNamed(name), build = type.form === "matrix" ? buildMatrix : buildVector;
  return ({ tracer }, parts) => build(tracer, type, parts);
}

export function variable({ tracer }: Language, initial: Operand): ShaderValue {
  return tracer.trace && copy(valueOf(tracer, initial));
}

export function assert_type({ tracer }: Language, operand: Operand, name: string): ShaderValue {
  if (typeOf(operand).name !== name) refuse(name, [operand]);
  return valueOf(tracer, operand);
}

export const float = builder("float");
export const float2 = builder("float2");
export const float3 = builder("float3");
export const float4 = builder("float4");
export const int = builder("int");
export const int2 = builder("int2");
export const int3 = builder("int3");
export const int4 = builder("int4");
export const uint = builder("uint");
export const uint2 = builder("uint2");
export const uint3 = builder("uint3");
export const uint4 = builder("uint4");
export const bool = builder("bool");
export const bool2 = builder("bool2");
export const bool3 = builder("bool3");
export const bool4 = builder("bool4");
export const float2x2 = builder("float2x2");
export const float3x3 = builder("float3x3");
export const float4x4 = builder("float4x4");
