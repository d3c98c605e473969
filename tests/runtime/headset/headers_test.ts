import assert from "node:assert/strict";
import { join } from "node:path";
import * as C from "../../../runtime/platform/native/generated/headers.ts";
import { describeHeaders } from "../../../tools/headers/generate.ts";
import { folderOf, ROOT } from "../../support/project.ts";

const SIZES = { char: 1, u8: 1, i32: 4, u32: 4, f32: 4, i64: 8, u64: 8, pointer: 8 };

Deno.test("the C compiler agrees with every generated size, offset and constant", async () => {
  const claims = Object.entries(C.LAYOUTS).flatMap(([name, { size, fields }]) => [
    `sizeof(${name}) == ${size}`,
    ...Object.entries(fields).flatMap(([field, [offset, type, count = 1]]) => [
      `offsetof(${name}, ${field}) == ${offset}`,
      `sizeof(((${name}*)0)->${field}) == ${count * (SIZES[type] ?? C.LAYOUTS[type].size)}`,
    ]),
  ]);
  for (const [name, value] of Object.entries(C)) {
    if (typeof value === "number") claims.push(`${name} == ${value}`);
  }
  assert.ok(claims.length > 1000);
  const headers = ["stddef.h", "stdio.h", "vulkan/vulkan.h", "openxr/openxr_platform.h"];
  const folder = folderOf({
    "check.c": [
      "#define XR_USE_GRAPHICS_API_VULKAN",
      ...headers.map((header) => `#include <${header}>`),
      `#include "${join(ROOT, "tools/headers/newer_openxr.h")}"`,
      "int main(void) {",
      ...claims.map((claim) => `if (!(${claim})) puts("${claim}");`),
      'puts("done"); }',
    ].join("\n"),
  });
  const { stdout, stderr } = await new Deno.Command("sh", {
    args: ["-c", "cc check.c -o check && ./check"],
    cwd: folder,
  }).output();
  assert.equal(new TextDecoder().decode(stdout), "done\n", new TextDecoder().decode(stderr));
});

Deno.test("all that the source names of the headers has been generated", () => {
  const names = [...describeHeaders().matchAll(/^export const (\w+) = |^ {2}([xv]\w+)\(/gm)];
  const missing = names.map(([, constant, call]) => constant ?? call)
    .filter((name) => !(name in C || name in C.SIGNATURES));
  assert.deepEqual(missing, []);
});
