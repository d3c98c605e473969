import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "./support/project.ts";

function sources(folder: string) {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => ({
      path: join(folder, name),
      text: Deno.readTextFileSync(join(ROOT, folder, name)),
    }));
}

/** Lower layers know nothing of higher ones. The modules, which are not listed, share a layer. */
function layerOf(path: string) {
  const layers = { app: 5, lua: 4, typescript: 4, bindings: 3, platform: 1, common: 0 };
  // The public types import nothing, and libraries are written against them.
  if (path === "runtime/bindings/generated/declarations.ts") return 0;
  // The bare vector classes are a value type that `common` describes.
  return path === "runtime/math/vectors.ts" ? 0 : layers[path.split("/")[1]] ?? 2;
}

function importsOf({ path, text }) {
  const pattern = /^(?:import|export) [^;]*? from "(\.[^"]+)"|\bimport\("(\.[^"]+)"\)/gm;
  return [...text.matchAll(pattern)].map((match) => join(dirname(path), match[1] ?? match[2]));
}

Deno.test("imports in the runtime run one way", () => {
  const wrong = sources("runtime").flatMap((file) =>
    importsOf(file)
      .filter((target) => target.endsWith(".ts"))
      .filter((target) => !target.startsWith("runtime/") || layerOf(target) > layerOf(file.path))
      .map((target) => `${file.path} -> ${target}`)
  );
  assert.deepEqual(wrong, []);
});

Deno.test("the tables import nothing but themselves", () => {
  assert.deepEqual(
    sources("api").flatMap(importsOf).filter((target) => !target.startsWith("api/")),
    [],
  );
});

Deno.test("only the platform layer knows Deno or Node", () => {
  const leaks = sources("runtime").filter(({ path, text }) =>
    !path.startsWith("runtime/platform/") && /\bDeno\.[a-zA-Z]|["']node:/.test(text)
  );
  assert.deepEqual(leaks.map(({ path }) => path), []);
});

Deno.test("libraries reach the modules through the public API alone", () => {
  const allowed = /^runtime\/(libraries|common|math|platform)\/|^runtime\/data\/blob\.ts$/;
  const wrong = sources("runtime/libraries").flatMap(({ path, text }) =>
    importsOf({ path, text: text.replace(/^import type [^;]*;/gm, "") })
      .filter((target) => !allowed.test(target))
      .map((target) => `${path} -> ${target}`)
  );
  assert.deepEqual(wrong, []);
});
