/** Runs projects on the test runtime, through the real OpenXR loader. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, lovr, ROOT } from "./project.ts";
import { buildShim } from "./xr/install.ts";

const manifest = buildShim(folderOf());

/** `validate: false` is for what the validation layer is too old to know. */
export async function lovrInHeadset(args, { validate = true, env = {}, ...scenario } = {}) {
  const file = join(folderOf({ "test.json": JSON.stringify(scenario) }), "test.json");
  const validation = {
    XR_ENABLE_API_LAYERS: "XR_APILAYER_LUNARG_core_validation",
    XR_CORE_VALIDATION_EXPORT_TYPE: "text",
  };
  const result = await lovr(args, {
    preload: join(ROOT, "tests/support/xr/preload.ts"),
    env: { XR_RUNTIME_JSON: manifest, XR_TEST_FILE: file, ...validate && validation, ...env },
    timeout: 60,
  });
  result.stderr = result.stderr.replace(/^Core Validation output type.*\n/gm, "");
  const report = JSON.parse(Deno.readTextFileSync(file));
  assert.doesNotMatch(result.stdout + result.stderr, /VALID_|VUID/);
  assert.deepEqual(report.violations, [], result.stderr);
  return { ...result, ...report, lines: result.stdout.trimEnd().split("\n") };
}

export function runInHeadset(main, { frames = 1, conf = "", flags = [], ...scenario } = {}) {
  const project = folderOf({
    "conf.lua": `function lovr.conf(t) t.window = nil ${conf} end`,
    "main.lua": `local headset = lovr.headset ${main}`,
  });
  return lovrInHeadset([...flags, "--frames", String(frames), project], scenario);
}

/** Of a picture in the report, at fractions of its size from the top left. */
export function pixelAt({ width, height, pixels }, x, y) {
  const at = 4 * (Math.floor(y * height) * width + Math.floor(x * width));
  return [...Uint8Array.fromBase64(pixels).subarray(at, at + 4)];
}
