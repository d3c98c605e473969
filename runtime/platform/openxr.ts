/** Where OpenXR is on this system. Asking costs a few file lookups, and starts no runtime. */

import { posix, win32 } from "node:path";
import { stat } from "./files.ts";
import { type Host, thisHost } from "./host.ts";

/** Windows has no loader of its own, but SteamVR brings one, which serves any runtime. */
export function loaderFiles({ os, variable }: Host = thisHost): string[] {
  if (os !== "windows") return ["libopenxr_loader.so.1"];
  const file = "openxr_loader.dll", programs = variable("ProgramFiles(x86)");
  return programs
    ? [file, win32.join(programs, "Steam/steamapps/common/SteamVR/bin/win64", file)]
    : [file];
}

export function findLoader(host = thisHost): string | undefined {
  return loaderFiles(host).find((file) => {
    try {
      Deno.dlopen(file, {}).close();
      return true;
    } catch {
      return false;
    }
  });
}

export function vulkanLoader({ os }: Host = thisHost): string {
  return os === "windows" ? "vulkan-1.dll" : "libvulkan.so.1";
}

/** Why there is no point in asking the loader for a runtime, if there is none. */
export function whyNoOpenXr(host = thisHost): string | undefined {
  if (host.os === "darwin") return "headsets need Vulkan, which macOS lacks";
  // Windows keeps the active runtime in its registry, which the loader reads.
  if (host.os !== "windows" && !manifests(host).some(stat)) {
    const named = host.variable("XR_RUNTIME_JSON");
    return named ? `XR_RUNTIME_JSON names ${named}, which does not exist` : "no runtime is active";
  }
  if (!findLoader(host)) return `the loader, ${loaderFiles(host)[0]}, is not installed`;
}

export function openXrAdvice({ os }: Host = thisHost): string {
  if (os === "darwin") return "For a headset, use Windows or Linux.";
  return os === "windows"
    ? "Install SteamVR, or put Khronos's openxr_loader.dll in a folder on the PATH."
    : "Install libopenxr-loader1 and one of SteamVR, Monado or WiVRn, and make that the active runtime.";
}

/** Stops the loader from printing failures that it also returns, unless the user has asked it to. */
export function quietenLoader(): void {
  if (!Deno.env.has("XR_LOADER_DEBUG")) Deno.env.set("XR_LOADER_DEBUG", "none");
}

function manifests({ variable }: Host): string[] {
  const named = variable("XR_RUNTIME_JSON");
  if (named) return [named];
  return [
    variable("XDG_CONFIG_HOME") || posix.join(variable("HOME") ?? "", ".config"),
    ...(variable("XDG_CONFIG_DIRS") || "/etc/xdg").split(":"),
    "/etc",
  ].flatMap((folder) =>
    [`.${Deno.build.arch}`, ""].map((arch) =>
      posix.join(folder, `openxr/1/active_runtime${arch}.json`)
    )
  );
}
