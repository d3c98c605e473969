/** The gallery's pictures: a frame of each example, drawn by the runtime and kept until the example changes. */

import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { cacheFolder } from "../../runtime/platform/folders.ts";
import { makeFolders, replaceFile, stat } from "../../runtime/platform/files.ts";
import { fastPng, jpegJs } from "../../runtime/platform/packages.ts";
import type { Example } from "../../site/manual.ts";
import type { Pictures } from "../../site/pages/examples.ts";
import { Progress } from "../progress.ts";
import { lovrProcess } from "./self.ts";

/** Long enough for things to have started moving. */
const FRAMES = 45;
const MOST_SECONDS = 120;
const QUALITY = 88;

export async function drawPictures(
  examples: Example[],
  cache = join(cacheFolder(), "pictures"),
): Promise<Pictures> {
  const pictures = new Map<string, Uint8Array>();
  const missing = examples.filter((example) => {
    const path = join(cache, cacheName(example));
    if (stat(path)) pictures.set(example.name, Deno.readFileSync(path));
    return !pictures.has(example.name);
  });
  if (missing.length > 0 && !await hasGpu()) {
    console.error(
      `Note: there is no GPU to draw with, so the gallery lacks ${missing.length} of its pictures`,
    );
    return pictures;
  }
  for (const [i, example] of missing.entries()) {
    const drawn = await draw(example, i + 1, missing.length);
    if (typeof drawn === "string") {
      console.error(`Note: examples/${example.name} has no picture: ${drawn}`);
    } else {
      pictures.set(example.name, drawn);
      keep(join(cache, cacheName(example)), drawn);
    }
  }
  return pictures;
}

async function hasGpu(): Promise<boolean> {
  // Without it Mesa prints an error, in this process and in those that draw.
  if (!Deno.env.has("XDG_RUNTIME_DIR")) Deno.env.set("XDG_RUNTIME_DIR", tmpdir());
  return Boolean(await navigator.gpu?.requestAdapter().catch(() => undefined));
}

function cacheName({ folder, files }: Example): string {
  const hash = createHash("sha256").update(
    JSON.stringify([manifest.version, FRAMES, QUALITY, files]),
  );
  for (const file of files) hash.update(Deno.readFileSync(join(folder, file))).update("\0");
  return `${hash.digest("hex").slice(0, 32)}.jpg`;
}

function keep(path: string, picture: Uint8Array): void {
  try {
    makeFolders(join(path, ".."));
    replaceFile(path, picture);
  } catch {
    // The next build will draw it again.
  }
}

/** Gives a JPEG, or the reason why there is none. */
async function draw(
  { name, folder }: Example,
  number: number,
  total: number,
): Promise<Uint8Array | string> {
  using progress = new Progress();
  progress.show(`Drawing ${name}`, number, total);
  const scratch = Deno.makeTempDirSync({ prefix: "lovr-docs-" });
  try {
    const frame = join(scratch, "frame.png");
    const { success, signal, stderr } = await lovrProcess([
      "--headless",
      "--frames",
      String(FRAMES),
      "--screenshot",
      frame,
      folder,
    ], {
      // Away from the user's own saves.
      env: {
        XDG_DATA_HOME: scratch,
        NO_COLOR: "1",
      },
      signal: AbortSignal.timeout(MOST_SECONDS * 1000),
    }).output();
    if (signal === "SIGTERM") return `it was still running after ${MOST_SECONDS} seconds`;
    if (!success || !stat(frame)) {
      return new TextDecoder().decode(stderr).trim().split("\n")[0] || "it drew nothing";
    }
    const { width, height, data } = fastPng().decode(Deno.readFileSync(frame));
    return jpegJs().encode({ width, height, data }, QUALITY).data;
  } finally {
    Deno.removeSync(scratch, { recursive: true });
  }
}
