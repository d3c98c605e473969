import assert from "node:assert/strict";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { folderOf, lovr } from "../support/project.ts";

Deno.test("new makes a project that runs and passes check", async () => {
  const cwd = folderOf();
  for (const args of [["it's new"], ["--typescript", "typed"]]) {
    const name = args.at(-1);
    assert.equal((await lovr(["new", ...args], { cwd })).code, 0);
    assert.deepEqual(await lovr(["--headless", "--frames", "2", name], { cwd }), {
      code: 0,
      stdout: "",
      stderr: "",
    });
    assert.equal((await lovr(["check", name], { cwd })).stdout, "No problems in 2 files.\n");
    assert.ok(Deno.statSync(join(cwd, name, "lovr.d.ts")).size > 0);
  }
});

Deno.test("new never overwrites", async () => {
  const cwd = folderOf({ "game/main.lua": "mine" });
  const { code, stderr } = await lovr(["new", "game"], { cwd });
  assert.deepEqual([code, stderr], [
    1,
    "lovr: 'game' already exists, and nothing in it was changed\n",
  ]);
  assert.deepEqual([...Deno.readDirSync(join(cwd, "game"))].length, 1);
  assert.equal(Deno.readTextFileSync(join(cwd, "game/main.lua")), "mine");
});

Deno.test("build packs the project's own files, the same every time, and quietly", async () => {
  const folder = folderOf({
    "main.lua": "print((lovr.filesystem.read('data/é.txt')))",
    "data/é.txt": "packed",
    ".git/HEAD": "",
    "lovr.d.ts": "",
    "lovr-stubs/lovr.lua": "",
  });
  const build = async () => {
    const { code, stderr } = await lovr(["build", "--out", "out/game.lovr"], { cwd: folder });
    assert.deepEqual([code, stderr], [0, ""]);
    return Deno.readFileSync(join(folder, "out/game.lovr"));
  };
  const first = await build();
  assert.deepEqual(Object.keys(unzipSync(first)), ["data/é.txt", "main.lua"]);
  assert.deepEqual(await build(), first);
  assert.equal(
    (await lovr(["--headless", "--frames", "1", join(folder, "out/game.lovr")])).stdout,
    "packed\n",
  );
});

Deno.test("a TypeScript archive carries what it imports, and keeps its lines", async () => {
  const source = folderOf({
    "game/main.ts":
      `import word from "word";\nimport { fail } from "../shared.ts";\nconsole.log(word);\nfail();`,
    "game/node_modules/word/index.js": `module.exports = "from a package";`,
    "shared.ts": `export function fail(): void {\n  throw new Error("far away");\n}`,
  });
  const cwd = folderOf();
  assert.equal((await lovr(["build", join(source, "game")], { cwd })).code, 0);
  Deno.removeSync(source, { recursive: true });
  const { stdout, stderr } = await lovr(["--headless", "game.lovr"], { cwd });
  assert.equal(stdout, "from a package\n");
  assert.equal(
    stderr,
    "Error: ../shared.ts:2: far away\n\nStack:\n  ../shared.ts:2: in function 'fail'\n  main.ts:4\n",
  );
});

Deno.test("build refuses what would not run", async () => {
  const cwd = folderOf({ "empty/notes.txt": "", "broken/main.ts": "let = = 1;" });
  assert.equal(
    (await lovr(["build", "empty"], { cwd })).stderr,
    "lovr: 'empty' has no main.lua or main.ts\n",
  );
  const { code, stderr } = await lovr(["build", "broken"], { cwd });
  assert.deepEqual([code, stderr.slice(0, 17)], [1, "lovr: main.ts:1: "]);
  assert.equal([...Deno.readDirSync(cwd)].length, 2);
});

Deno.test("doctor reports each part, and the remedy for a gap", async () => {
  const healthy = await lovr(["doctor"]);
  assert.equal(healthy.code, 0);
  assert.deepEqual(healthy.stdout.match(/(?<=^(ok|!!) {2})\w+/gm), [
    "Deno",
    "GPU",
    "Display",
    "Sound",
    "LuaJIT",
    "OpenXR",
  ]);
  assert.match(healthy.stdout, /!! {2}Display +none\n +Set DISPLAY/);
  const env = {
    VK_DRIVER_FILES: "/none",
    VK_ICD_FILENAMES: "/none",
    DENO_WEBGPU_BACKEND: "vulkan",
  };
  const { code, stdout } = await lovr(["doctor"], { env });
  assert.equal(code, 1);
  assert.match(stdout, /!! {2}GPU +missing\n.*mesa-vulkan-drivers/);
});
