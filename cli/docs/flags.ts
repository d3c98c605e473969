import type { Flags } from "../flags.ts";

export const API_FLAG = {
  api: { value: "PATH", help: "Read tables in LÖVR's Lua form: an init.lua, or a tree of files" },
} as const satisfies Flags;

export const SITE_FLAGS = {
  ...API_FLAG,
  "no-pictures": { help: "Leave out the gallery's pictures, which take a GPU to draw" },
} as const satisfies Flags;
