export type Scalar = "u8" | "i32" | "u32" | "f32" | "i64" | "u64" | "pointer";

/** An address, or what C is to get the address of. A list becomes an array of addresses. */
export type Pointer =
  | bigint
  | string
  | ArrayBufferView
  | { readonly bytes: Uint8Array }
  | readonly Pointer[]
  | undefined;

export type Field = [offset: number, type: string, count?: number];

export interface Layout {
  size: number;
  /** What the first member must hold. */
  tag?: number;
  fields: Record<string, Field>;
}

export interface Signature {
  parameters: Scalar[];
  result: "i32" | "void" | "pointer";
}
