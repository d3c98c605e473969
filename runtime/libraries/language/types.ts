/** The language's types, which go by their names in HLSL. */

export type Backend = "glsl" | "hlsl";
export type Base = "float" | "int" | "uint" | "bool";

export interface Type {
  readonly name: string;
  readonly glsl: string;
  readonly hlsl: string;
  readonly form: "vector" | "matrix" | "array" | "texture" | "sampler";
  readonly base?: Base;
  /** Components (1 for a scalar), rows, items, or the coordinates that a texture takes. */
  readonly size: number;
  /** What an index gives. */
  readonly item?: Type;
}

const PREFIXES: Record<Base, string> = { float: "", int: "i", uint: "u", bool: "b" };

const VECTORS = Object.entries(PREFIXES).flatMap(([base, prefix]) =>
  [1, 2, 3, 4].map((size): Type => {
    const name = size === 1 ? base : base + size, glsl = size === 1 ? base : `${prefix}vec${size}`;
    return { name, glsl, hlsl: name, form: "vector", base: base as Base, size };
  })
);

export function vector(base: Base, size = 1): Type {
  return VECTORS.find((type) => type.base === base && type.size === size)!;
}

const MATRICES = [2, 3, 4].map((size): Type => {
  const name = `float${size}x${size}`, item = vector("float", size);
  return { name, glsl: `mat${size}`, hlsl: name, form: "matrix", base: "float", size, item };
});

const RESOURCES: Type[] = [
  { name: "texture_2d", glsl: "texture2D", hlsl: "Texture2D", form: "texture", size: 2 },
  { name: "texture_3d", glsl: "texture3D", hlsl: "Texture3D", form: "texture", size: 3 },
  { name: "texture_cube", glsl: "textureCube", hlsl: "TextureCube", form: "texture", size: 3 },
  {
    name: "texture_2d_array",
    glsl: "texture2DArray",
    hlsl: "Texture2DArray",
    form: "texture",
    size: 3,
  },
  { name: "sampler", glsl: "sampler", hlsl: "SamplerState", form: "sampler", size: 0 },
];

export function typeNamed(name: string): Type {
  return [...VECTORS, ...MATRICES, ...RESOURCES].find((type) => type.name === name)!;
}

export function arrayOf(item: Type, size: number): Type {
  return { ...item, name: `${item.name}[${size}]`, form: "array", size, item };
}

/** As in `float4x4 bones[64]`. */
export function declare(type: Type, name: string, backend: Backend): string {
  return `${type[backend]} ${name}${type.form === "array" ? `[${type.size}]` : ""}`;
}

export function listOf(types: Type[]): string {
  const names = types.map(({ name }) => name), last = names.pop();
  return names.length > 0 ? `${names.join(", ")} and ${last}` : last ?? "nothing";
}
