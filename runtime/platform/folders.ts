/** The user's folders, as each system lays them out. */

import { posix, win32 } from "node:path";
import { type Host, thisHost } from "./host.ts";
import { builtin } from "./lazy.ts";

function under({ os }: Host, folder: string | undefined, path: string): string | undefined {
  return folder && (os === "windows" ? win32 : posix).join(folder, path);
}

/** Git's shell for Windows sets a `HOME` too, which other programs there know nothing of. */
export function homeFolder(host = thisHost): string | undefined {
  const named = host.variable(host.os === "windows" ? "USERPROFILE" : "HOME");
  try {
    return named || builtin("node:os").homedir() || undefined;
  } catch {
    return undefined;
  }
}

/** Where programs keep their data. LÖVR's saves are under it. */
export function appDataFolder(host = thisHost): string | undefined {
  const inHome = (path: string): string | undefined => under(host, homeFolder(host), path);
  if (host.os === "windows") return host.variable("APPDATA") || inHome("AppData/Roaming");
  if (host.os === "darwin") return inHome("Library/Application Support");
  return host.variable("XDG_DATA_HOME") || inHome(".local/share");
}

/** Where this user's copy of the runtime keeps whatever it can make again. */
export function cacheFolder(host = thisHost): string {
  const inHome = (path: string): string | undefined => under(host, homeFolder(host) ?? ".", path);
  const usual = (): string | undefined =>
    host.os === "windows"
      ? host.variable("LOCALAPPDATA") || inHome("AppData/Local")
      : inHome(host.os === "darwin" ? "Library/Caches" : ".cache");
  return under(host, host.variable("XDG_CACHE_HOME") || usual(), "lovr-deno")!;
}
