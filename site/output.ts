/** Puts a site in a folder, where it replaces an earlier build and nothing else. */

import { dirname, join } from "node:path";
import { LovrError } from "../runtime/common/error.ts";
import { isLink, isWithin, stat } from "../runtime/platform/files.ts";

/** Contents by address. */
export type Files = Map<string, string | Uint8Array>;

/** Lists what a build wrote, so that the next knows what it may replace or remove. */
const MANIFEST = ".lovr-docs";

export function writeSite(folder: string, files: Files): void {
  if (stat(folder)?.directory === false) {
    throw new LovrError(`'${folder}' is a file, and a site needs a folder`);
  }
  const manifest = join(folder, MANIFEST);
  const earlier = new Set(
    stat(manifest) ? Deno.readTextFileSync(manifest).split("\n").filter(Boolean) : [],
  );
  for (const address of files.keys()) {
    const path = join(folder, address);
    if (!earlier.has(address) && (stat(path) || isLink(path))) {
      throw new LovrError(
        `the site would overwrite '${path}', which no earlier build wrote; choose another folder with --out`,
      );
    }
  }

  for (const path of new Set([...files.keys()].map((address) => dirname(join(folder, address))))) {
    Deno.mkdirSync(path, { recursive: true });
  }
  for (const address of earlier) {
    const path = join(folder, address);
    if (!files.has(address) && isWithin(folder, path) && stat(path)?.directory === false) {
      Deno.removeSync(path);
    }
  }
  // First, so that a build that is cut short can be run again.
  Deno.writeTextFileSync(manifest, [...files.keys()].join("\n") + "\n");
  for (const [address, data] of files) {
    if (typeof data === "string") Deno.writeTextFileSync(join(folder, address), data);
    else Deno.writeFileSync(join(folder, address), data);
  }
}
