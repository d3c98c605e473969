import { join } from "node:path";

/** Where this user's copy of the runtime keeps whatever it can make again. */
export function cacheFolder(): string {
  const { env, build: { os } } = Deno;
  const home = env.get("HOME") ?? env.get("USERPROFILE") ?? ".";
  const usual = os === "windows"
    ? env.get("LOCALAPPDATA") ?? home
    : join(home, os === "darwin" ? "Library/Caches" : ".cache");
  return join(env.get("XDG_CACHE_HOME") || usual, "lovr-deno");
}
