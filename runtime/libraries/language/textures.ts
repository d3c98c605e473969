import { check } from "../../common/error.ts";
import type { LanguageModule as Language } from "./module.ts";
import { an, bare, cast, expect, refuse, typeOf } from "./operands.ts";
import { type Type, typeNamed, vector } from "./types.ts";
import type { Operand, ShaderValue } from "./value.ts";

const TEXEL = vector("float", 4);

/** HLSL tells a size only through `out` parameters. */
export const HLSL_SIZE = `int2 _size(Texture2D source) {
  uint width, height;
  source.GetDimensions(width, height);
  return int2(width, height);
}`;

function shapeOf({ of }: ShaderValue): Type {
  check(of.form === "texture", `the first argument must be a texture, got ${an(of)}`);
  return of;
}

export function tex_sample_lod(
  { tracer }: Language,
  texture: ShaderValue,
  sampler: ShaderValue,
  coordinates: Operand,
  level?: Operand,
): ShaderValue {
  const shape = shapeOf(texture), combined = shape.glsl.replace("texture", "sampler");
  const operands = [
    texture,
    expect(tracer, sampler, typeNamed("sampler"), "the second argument"),
    expect(tracer, coordinates, vector("float", shape.size), `the place in ${an(shape)}`),
    ...level === undefined ? [] : [expect(tracer, level, vector("float"), "the level")],
  ];
  return tracer.compute(TEXEL, operands, (backend, [source, state, ...rest]) => {
    const place = rest.map(bare).join(", "), hasLevel = rest.length > 1;
    return backend === "glsl"
      ? `texture${hasLevel ? "Lod" : ""}(${combined}(${source}, ${state}), ${place})`
      : `${source}.Sample${hasLevel ? "Level" : ""}(${state}, ${place})`;
  });
}

export function tex_sample(
  language: Language,
  texture: ShaderValue,
  sampler: ShaderValue,
  coordinates: Operand,
): ShaderValue {
  check(
    language.tracer.trace.stage === "pixel",
    "a vertex shader cannot tell which mipmap to read; use tex_sample_lod",
  );
  return tex_sample_lod(language, texture, sampler, coordinates);
}

export function tex_load(
  { tracer }: Language,
  texture: ShaderValue,
  place: Operand,
  level: Operand = 0,
): ShaderValue {
  const shape = shapeOf(texture), { form, base, size } = typeOf(place);
  check(shape.name !== "texture_cube", "a texture_cube can only be sampled");
  if (form !== "vector" || base === "bool" || size !== shape.size) {
    refuse(`an int${shape.size} or a float${shape.size} for a place in ${an(shape)}`, [place]);
  }
  return tracer.compute(
    TEXEL,
    [
      texture,
      cast(tracer, place, vector("int", size)),
      expect(tracer, level, vector("int"), "the level"),
    ],
    (backend, [source, at, mipmap]) =>
      backend === "glsl"
        ? `texelFetch(${source}, ${bare(at)}, ${mipmap})`
        : `${source}.Load(int${size + 1}(${bare(at)}, ${mipmap}))`,
  );
}

export function tex_size({ tracer }: Language, texture: ShaderValue): ShaderValue {
  return tracer.compute(
    vector("int", 2),
    [expect(tracer, texture, typeNamed("texture_2d"), "the texture")],
    (backend, [source]) => backend === "glsl" ? `textureSize(${source}, 0)` : `_size(${source})`,
  );
}
