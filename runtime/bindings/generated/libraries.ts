// Generated from api/ by `deno task generate`. Do not edit.

export const LIBRARIES: Record<string, string> = {
  "enet": "enet",
  "http": "http",
  "json": "json",
  "phygrab": "phygrab",
  "phywire": "phywire",
  "pointer": "pointer",
  "utf8": "utf8",
};
