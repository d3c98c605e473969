/**
 * The first cell of each of our userdata says what it is. The marks are odd, so none can be the
 * pointer that starts a file's userdata.
 */
export enum Mark {
  Handle = 0x4c56_0001,
  Vec2 = 0x4c56_0003,
  Vec3 = 0x4c56_0005,
  Vec4 = 0x4c56_0007,
  Quat = 0x4c56_0009,
  Mat4 = 0x4c56_000b,
}
