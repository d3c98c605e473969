import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function findChromium() {
  const paths = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => Deno.env.get("PATH").split(delimiter).map((folder) => join(folder, name)));
  return paths.find(existsSync) ??
    assert.fail("Chromium is not on the PATH; run tools/system-packages.sh tests");
}
