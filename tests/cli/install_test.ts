/** Both ways to install the package, each used from elsewhere on a PATH that has no Deno. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { folderOf, ROOT } from "../support/project.ts";

function run(command: string, args: string[], cwd: string, env = {}) {
  return execFileSync(command, args, {
    cwd,
    env: { ...Deno.env.toObject(), ...env },
    encoding: "utf8",
    stdio: "pipe",
  });
}

function useInstalled(source: string) {
  const prefix = folderOf();
  run("npm", ["install", "--global", "--prefer-offline", "--prefix", prefix, source], prefix);
  const node = run("sh", ["-c", "node -p process.execPath"], prefix).trim();
  Deno.symlinkSync(node, join(prefix, "bin/node"));

  const cwd = folderOf({
    "lua/main.lua": "function lovr.draw(pass) pass:text('a') print('drawn') end",
  });
  const home = folderOf();
  const env = {
    PATH: join(prefix, "bin"),
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    DENO_DIR: join(home, "deno"),
  };
  const lovr = (...args: string[]) => run(join(prefix, "bin/lovr"), args, cwd, env);
  // The launcher answers the first by itself, and Deno the second.
  assert.equal(lovr("--version"), lovr("--version", "--debug"));
  assert.match(lovr("--version"), /^lovr \d/);
  assert.equal(lovr("--headless", "--frames", "1", "lua"), "drawn\n");
  lovr("new", "typed", "--typescript");
  lovr("--headless", "--frames", "1", "--screenshot", "frame.png", "typed");
  assert.ok(existsSync(join(cwd, "frame.png")));
  assert.match(lovr("docs", "build", "--no-pictures", "--out", "manual"), /^Wrote \d+ pages/);
  assert.ok(existsSync(join(cwd, "manual/api/Pass.cube.html")));
  assert.throws(() => lovr("--nonsense"), { status: 2 });
}

Deno.test("the packed tarball installs", () => {
  const folder = folderOf();
  useInstalled(
    join(folder, run("npm", ["pack", "--silent", "--pack-destination", folder], ROOT).trim()),
  );
});

Deno.test("a git URL installs", () => {
  const repository = folderOf();
  const { files } = JSON.parse(Deno.readTextFileSync(join(ROOT, "package.json")));
  for (const name of [...files, "package.json"].filter((file) => existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, name), join(repository, name), { recursive: true });
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "All"]]) {
    run("git", args, repository);
  }
  useInstalled(`git+file://${repository}`);
});
