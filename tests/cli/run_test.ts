import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { zipSync } from "fflate";
import { folderOf, lovr, runProject } from "../support/project.ts";

const BARE = "function lovr.conf(t) t.window = nil t.modules.graphics = false end";
const encode = (text: string) => new TextEncoder().encode(text);

Deno.test("--version and --help need no project", async () => {
  assert.match(
    (await lovr(["--version"])).stdout,
    /^lovr \d+\.\d+\.\d+ \(LÖVR 0\.18\.0 API, Deno /,
  );
  const help = await lovr(["-h"]);
  assert.equal(help.code, 0);
  assert.match(help.stdout, /--screenshot FILE +Save the last frame/);
});

Deno.test("a wrong command line says what is wrong, and exits with 2", async () => {
  for (
    const [args, message] of [
      [["--headles", "."], "unknown flag --headles (did you mean '--headless'?)"],
      [["--frames", "0", "."], "--frames needs a whole number above 0, got '0'"],
      [["--screenshot", "--headless", "."], "--screenshot needs a value, as in --screenshot FILE"],
      [["--debug=yes", "."], "--debug takes no value"],
      [[], "name a project to run"],
      [["docter"], "'docter' is neither a command nor a project (did you mean 'doctor'?)"],
      [["new", "a", "b"], "unexpected 'b'; the form is: lovr new NAME [--typescript]"],
    ]
  ) {
    const { code, stderr } = await lovr(args);
    assert.deepEqual([code, stderr.split("\n")[0]], [2, `lovr: ${message}`]);
  }
});

Deno.test("what follows the project goes to arg, flags too", async () => {
  const main = "function lovr.load(a) print(a == arg, #a, a[1], a[2], a[3], type(a[0])) end";
  const { stdout } = await runProject({ "conf.lua": BARE, "main.lua": main }, {
    args: ["--help", "b c", "--"],
  });
  assert.equal(stdout, "true\t3\t--help\tb c\t--\tstring\n");
});

Deno.test("a project is a folder, a file or a zip, in either language", async (t) => {
  const lua = {
    "conf.lua": BARE,
    "main.lua": "print(require 'lib.word')",
    "lib/word.lua": "return 'hi'",
  };
  const ts = {
    "conf.ts": "lovr.conf = (t) => { t.window = false; t.modules.graphics = false; };",
    "main.ts": "import word from './lib/word.ts'; console.log(word);",
    "lib/word.ts": "export default 'hi';",
  };
  for (const [extension, files] of Object.entries({ lua, ts })) {
    const zip = (top: string) =>
      zipSync(
        Object.fromEntries(Object.entries(files).map(([path, text]) => [top + path, encode(text)])),
      );
    const nested = Object.fromEntries(
      Object.entries(files).map(([path, text]) => [`é x/${path}`, text]),
    );
    const cwd = folderOf({
      ...nested,
      [`é x/other.${extension}`]: files[`main.${extension}`],
      "a.zip": zip(""),
      "b.lovr": zip("top/"),
    });
    for (const path of ["é x", "é x/", `é x/other.${extension}`, "a.zip", join(cwd, "b.lovr")]) {
      await t.step(`${extension}: ${path.replace(cwd, "")}`, async () => {
        assert.deepEqual(await lovr(["--frames", "1", path], { cwd }), {
          code: 0,
          stdout: "hi\n",
          stderr: "",
        });
      });
    }
  }
});

Deno.test("what is no project is named", async () => {
  const cwd = folderOf({
    "empty/Main.lua": "",
    "notes.txt": "hello",
    "mixed/main.ts": "",
    "mixed/conf.lua": "",
  });
  for (
    const [path, message] of [
      ["no/where", /^Error: there is no project at 'no.where'\n$/],
      ["empty", /^Error: 'empty' has no main.lua or main.ts \(.*Main\.lua/],
      ["notes.txt", /^Error: 'notes.txt' is not a folder, a .lua or .ts file, or a zip archive/],
      ["mixed", /^Error: main.ts needs its settings in conf.ts, but they are in conf.lua/],
    ]
  ) {
    const { code, stderr } = await lovr([path], { cwd });
    assert.equal(code, 1);
    assert.match(stderr, message);
  }
});

Deno.test("source files may have a byte-order mark, CRLF, UTF-16 or a shebang", async () => {
  const text = "\ufeff#!/usr/bin/env lovr\r\nprint('é', debug.getinfo(1).currentline)\r\n";
  const utf16 = new Uint8Array(Uint16Array.from(text, (unit) => unit.charCodeAt(0)).buffer);
  for (const main of [text, utf16]) {
    assert.equal((await runProject({ "conf.lua": BARE, "main.lua": main })).stdout, "é\t2\n");
  }
});

Deno.test("a first run, with Deno's cache empty, asks no registry about its packages", async () => {
  const cache = folderOf();
  const { code, stderr } = await runProject({
    "main.lua": "lovr.graphics.newShader('unlit', 'vec4 lovrmain() { return vec4(.25); }')",
  }, { env: { DENO_DIR: cache, XDG_CACHE_HOME: folderOf() } });
  assert.deepEqual([code, stderr], [0, ""]);
  const kept = readdirSync(cache, { recursive: true, encoding: "utf8" });
  assert.deepEqual(kept.filter((name) => name.endsWith("registry.json")), []);
});
