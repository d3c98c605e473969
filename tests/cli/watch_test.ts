import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, spawnLovr } from "../support/project.ts";

/** Runs a project under --watch. `until` reads its output, both streams, up to the next match. */
async function watching(files: Record<string, string>, steps) {
  const folder = folderOf(files);
  const child = spawnLovr(["--headless", "--watch", folder], { timeout: 60 });
  let output = "";
  let wake = () => {};
  let ended = false;
  const pump = async (stream) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) {
      output += text;
      wake();
    }
    ended = true;
    wake();
  };
  const pumps = [pump(child.stdout), pump(child.stderr)];
  const until = async (pattern: RegExp) => {
    while (!pattern.test(output)) {
      assert.ok(!ended, `no ${pattern} in: ${output}`);
      await new Promise((resolve) => wake = resolve);
    }
    const match = pattern.exec(output);
    output = output.slice(match.index + match[0].length);
  };
  try {
    await steps(
      until,
      (path, text) =>
        text === undefined
          ? Deno.removeSync(join(folder, path))
          : Deno.writeTextFileSync(join(folder, path), text),
    );
  } finally {
    if (!ended) child.kill();
    await Promise.all([...pumps, child.status]);
  }
}

const SMALL = "function lovr.conf(t) t.window.width, t.window.height = 32, 32 end";

Deno.test("a save restarts a project with its cookie, even from an error", () => {
  const main = (version: string) => `
    function lovr.load(arg) print('${version}', arg.restart) end
    function lovr.restart() return 'from ${version}' end`;
  return watching({ "conf.lua": SMALL, "main.lua": main("one") }, async (until, save) => {
    await until(/one\tnil/);
    save("main.lua", main("two"));
    await until(/two\tfrom one/);
    save("main.lua", "local = broken");
    await until(/Error: main.lua:1:/);
    save("main.lua", main("three"));
    await until(/three\tfrom two/);
    save("conf.lua", "error('bad settings')");
    await until(/bad settings/);
    save("conf.lua", SMALL);
    await until(/three\tfrom three/);
    save("main.lua", undefined);
    await until(/has no main.lua/);
    save("main.lua", main("four"));
    await until(/four\tfrom three/);
  });
});

Deno.test("lovr.filechanged hears of a save, in place of the restart", () =>
  watching(
    { "conf.lua": SMALL, "main.lua": "print('ready') lovr.filechanged = print" },
    async (until, save) => {
      await until(/ready/);
      save("notes.txt", "hello");
      await until(/^\s*notes.txt\tcreate/);
    },
  ));

Deno.test("a TypeScript project reloads the files that it imports", () =>
  watching(
    { "main.ts": `import "./word.ts";`, "word.ts": `console.log("first");` },
    async (until, save) => {
      await until(/first/);
      save("word.ts", `console.log("second";`);
      await until(/Error: word.ts:1:/);
      save("word.ts", `console.log("second");`);
      await until(/second\n/);
    },
  ));
