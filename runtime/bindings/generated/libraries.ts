// Generated from api/ by `deno task generate`. Do not edit.

export const LIBRARIES: Record<string, [name: string, source: string]> = {
  "engine/canvas": ["canvas", "libraries/canvas/module.ts"],
  "enet": ["enet", "libraries/enet/module.ts"],
  "http": ["http", "libraries/http/module.ts"],
  "json": ["json", "libraries/json/module.ts"],
  "shaders/modular": ["modular", "libraries/modular/module.ts"],
  "phygrab": ["phygrab", "libraries/phygrab/module.ts"],
  "phywire": ["phywire", "libraries/phywire/module.ts"],
  "pointer": ["pointer", "libraries/pointer/module.ts"],
  "utf8": ["utf8", "libraries/utf8/module.ts"],
};
