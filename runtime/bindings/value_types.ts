/** A small number for each outermost type, by which calls are told apart. */

export const ValueType = {
  Nil: 0,
  True: 1,
  False: 2,
  Number: 3,
  String: 4,
  Table: 5,
  /** A `Uint8Array`. */
  Bytes: 6,
  Function: 7,
  Other: 8,
  Vec2: 9,
  Vec3: 10,
  Vec4: 11,
  Quat: 12,
  Mat4: 13,
} as const;

export type ValueType = typeof ValueType[keyof typeof ValueType];
