/** Where OpenXR is on this system. Asking costs a few file lookups, and loads nothing. */

import { join } from "node:path";
import { stat } from "./files.ts";

const WINDOWS = Deno.build.os === "windows";

export const OPENXR_LOADER = WINDOWS ? "openxr_loader.dll" : "libopenxr_loader.so.1";
export const VULKAN_LOADER = WINDOWS ? "vulkan-1.dll" : "libvulkan.so.1";

/** Why there is no point in asking the loader for a runtime, if there is none. */
export function whyNoOpenXr(): string | undefined {
  // Windows keeps the active runtime in its registry, which the loader reads.
  if (!WINDOWS && !manifests().some(stat)) {
    const named = Deno.env.get("XR_RUNTIME_JSON");
    return named ? `XR_RUNTIME_JSON names ${named}, which does not exist` : "no runtime is active";
  }
  try {
    Deno.dlopen(OPENXR_LOADER, {}).close();
  } catch {
    return `the loader, ${OPENXR_LOADER}, is not installed`;
  }
}

/** Stops the loader from printing failures that it also returns, unless the user has asked it to. */
export function quietenLoader(): void {
  if (!Deno.env.has("XR_LOADER_DEBUG")) Deno.env.set("XR_LOADER_DEBUG", "none");
}

function manifests(): string[] {
  const { env } = Deno, named = env.get("XR_RUNTIME_JSON");
  if (named) return [named];
  return [
    env.get("XDG_CONFIG_HOME") || join(env.get("HOME") ?? "", ".config"),
    ...(env.get("XDG_CONFIG_DIRS") || "/etc/xdg").split(":"),
    "/etc",
  ].flatMap((folder) =>
    [`.${Deno.build.arch}`, ""].map((arch) => join(folder, `openxr/1/active_runtime${arch}.json`))
  );
}
