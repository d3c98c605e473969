import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { OUTPUT_FOLDERS, outputs } from "../../api/emit/outputs.ts";
import { shortcutOutputs } from "../../tools/shortcuts/generate.ts";
import { ROOT } from "../support/project.ts";

Deno.test("the generated files are up to date", () => {
  const expected = outputs();
  const present = OUTPUT_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(ROOT, join(entry.parentPath, entry.name)))
  );
  const stale = [...new Set([...present, ...expected.keys()])].filter((path) =>
    !present.includes(path) || Deno.readTextFileSync(join(ROOT, path)) !== expected.get(path)
  );
  assert.deepEqual(stale, [], "run `deno task generate`");
});

Deno.test("the compiled vector shortcuts are up to date", () => {
  for (const [path, text] of shortcutOutputs()) {
    assert.ok(Deno.readTextFileSync(join(ROOT, path)) === text, "run `deno task generate`");
  }
});
