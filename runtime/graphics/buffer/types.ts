/** What each data type is made of. */

export type Scalar =
  | "i8"
  | "u8"
  | "sn8"
  | "un8"
  | "sn10"
  | "un10"
  | "i16"
  | "u16"
  | "sn16"
  | "un16"
  | "f16"
  | "i32"
  | "u32"
  | "f32"
  | "index16"
  | "index32";

export interface TypeInfo {
  scalar: Scalar;
  components: number;
  /** Bytes. */
  size: number;
  /** Bytes that it is aligned to in the packed layout. */
  packedAlign: number;
  /** Bytes that it is aligned to in std140 and std430. */
  align: number;
  /** How a vertex stage fetches it, if it can. */
  vertexFormat: GPUVertexFormat | undefined;
}

function vector(
  scalar: Scalar,
  bytes: number,
  components: number,
  vertexFormat?: string,
): TypeInfo {
  return {
    scalar,
    components,
    size: bytes * components,
    packedAlign: bytes,
    align: bytes * (components === 3 ? 4 : components),
    vertexFormat: vertexFormat as GPUVertexFormat | undefined,
  };
}

function tenBits(scalar: Scalar, vertexFormat: GPUVertexFormat): TypeInfo {
  return { scalar, components: 3, size: 4, packedAlign: 4, align: 4, vertexFormat };
}

function matrix(side: number): TypeInfo {
  const column = side === 2 ? 8 : 16;
  return { ...vector("f32", 4, side * side), size: column * side, align: column };
}

export const DATA_TYPES = {
  i8x4: vector("i8", 1, 4, "sint8x4"),
  u8x4: vector("u8", 1, 4, "uint8x4"),
  sn8x4: vector("sn8", 1, 4, "snorm8x4"),
  un8x4: vector("un8", 1, 4, "unorm8x4"),
  // WebGPU has no such vertex format, so the shader unpacks it: see `Specialization.attributes`.
  sn10x3: tenBits("sn10", "uint32"),
  un10x3: tenBits("un10", "unorm10-10-10-2"),
  i16: vector("i16", 2, 1, "sint16"),
  i16x2: vector("i16", 2, 2, "sint16x2"),
  i16x4: vector("i16", 2, 4, "sint16x4"),
  u16: vector("u16", 2, 1, "uint16"),
  u16x2: vector("u16", 2, 2, "uint16x2"),
  u16x4: vector("u16", 2, 4, "uint16x4"),
  sn16x2: vector("sn16", 2, 2, "snorm16x2"),
  sn16x4: vector("sn16", 2, 4, "snorm16x4"),
  un16x2: vector("un16", 2, 2, "unorm16x2"),
  un16x4: vector("un16", 2, 4, "unorm16x4"),
  i32: vector("i32", 4, 1, "sint32"),
  i32x2: vector("i32", 4, 2, "sint32x2"),
  i32x3: vector("i32", 4, 3, "sint32x3"),
  i32x4: vector("i32", 4, 4, "sint32x4"),
  u32: vector("u32", 4, 1, "uint32"),
  u32x2: vector("u32", 4, 2, "uint32x2"),
  u32x3: vector("u32", 4, 3, "uint32x3"),
  u32x4: vector("u32", 4, 4, "uint32x4"),
  f16x2: vector("f16", 2, 2, "float16x2"),
  f16x4: vector("f16", 2, 4, "float16x4"),
  f32: vector("f32", 4, 1, "float32"),
  f32x2: vector("f32", 4, 2, "float32x2"),
  f32x3: vector("f32", 4, 3, "float32x3"),
  f32x4: vector("f32", 4, 4, "float32x4"),
  mat2: matrix(2),
  mat3: matrix(3),
  mat4: matrix(4),
  index16: vector("index16", 2, 1),
  index32: vector("index32", 4, 1),
} satisfies Record<string, TypeInfo>;

export type DataType = keyof typeof DATA_TYPES;
