import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { dirname } from "node:path";
import { zipSync } from "fflate";
import { EventModule } from "../../../runtime/event/module.ts";
import { FilesystemModule } from "../../../runtime/filesystem/module.ts";

function zipOf(files, level = 6) {
  const entries = Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]);
  return zipSync(Object.fromEntries(entries), { level });
}

/** Gives the test a filesystem whose save directory lies in a new folder. */
function scenario(title, body) {
  Deno.test(title, async () => {
    const home = Deno.realPathSync(Deno.makeTempDirSync());
    const before = Deno.env.get("XDG_DATA_HOME");
    Deno.env.set("XDG_DATA_HOME", home);
    const events = new EventModule();
    const fs = new FilesystemModule(events, () => {});
    fs.setIdentity("game", true);
    if (before === undefined) Deno.env.delete("XDG_DATA_HOME");
    else Deno.env.set("XDG_DATA_HOME", before);

    const put = (path, contents) => {
      Deno.mkdirSync(dirname(`${home}/${path}`), { recursive: true });
      Deno.writeFileSync(`${home}/${path}`, Buffer.from(contents));
      return `${home}/${path}`;
    };
    const text = (path) => Buffer.from(fs.readOrThrow(path)).toString();
    try {
      await body({ fs, events, home, save: fs.getSaveDirectory(), put, text });
    } finally {
      fs.dispose();
      Deno.removeSync(home, { recursive: true });
    }
  });
}

scenario("mounts lie over each other in order", ({ fs, home, save, put, text }) => {
  assert.equal(save, `${home}/LOVR/game`);
  put("project/a.txt", "project");
  fs.mount(`${home}/project`);
  const front = put("front.zip", zipOf({ "a.txt": "front", "b.txt": "" }));
  fs.mount(put("back.zip", zipOf({ "a.txt": "back", "C.txt": "" }, 0)), "/", true);
  assert.equal(text("a.txt"), "project");
  fs.mount(front);
  assert.deepEqual([text("a.txt"), fs.getRealDirectory("a.txt")], ["front", front]);
  assert.deepEqual(fs.getDirectoryItems(""), ["C.txt", "a.txt", "b.txt"]);
  assert.deepEqual(fs.mount(front), [false, `cannot mount '${front}': it is already mounted`]);
  assert.deepEqual([fs.unmount(front), fs.unmount(front), text("a.txt")], [true, false, "project"]);
});

scenario("a folder of a zip can appear deep in the tree", ({ fs, put, text }) => {
  fs.mount(
    put("pack.zip", zipOf({ "art/sky/day.txt": "blue", "other.txt": "" })),
    "mods/one",
    false,
    "art",
  );
  assert.deepEqual(["", "mods", "mods/one"].map((path) => fs.getDirectoryItems(path)), [["mods"], [
    "one",
  ], ["sky"]]);
  assert.deepEqual([fs.isDirectory("mods"), text("mods/one/sky/day.txt")], [true, "blue"]);
});

scenario("a zip can be mounted from the tree, or from behind other bytes", ({ fs, put, text }) => {
  fs.write("saved.zip", zipOf({ "a.txt": "inner" }));
  fs.mount("saved.zip");
  fs.mount(put("program", Buffer.concat([Buffer.from("#!stub"), zipOf({ "b.txt": "fused" })])));
  assert.deepEqual([text("a.txt"), text("b.txt")], ["inner", "fused"]);
});

scenario("a zipped project may lie in one top folder", ({ fs, put, text }) => {
  const zip = put("game.zip", zipOf({ "game/main.lua": "code", "__MACOSX/game/._main.lua": "" }));
  fs.mount(zip);
  assert.equal(text("game/main.lua"), "code");
  fs.setSource(zip);
  assert.equal(text("main.lua"), "code");
});

scenario("a damaged zip says so", ({ fs, put, text }) => {
  const bytes = zipOf({ "a.txt": "precious" }, 0);
  const cut = put("cut.zip", bytes.subarray(0, -10));
  assert.deepEqual(fs.mount(cut), [
    false,
    `cannot mount '${cut}': it is neither a folder nor a whole zip file`,
  ]);
  bytes[Buffer.from(bytes).indexOf("precious")] ^= 1;
  fs.mount(put("flipped.zip", bytes));
  assert.throws(() => text("a.txt"), { message: "cannot read 'a.txt': the zip file is damaged" });
});

scenario("a link works within its mount, and not out of it", ({ fs, home, save, put, text }) => {
  const outside = put("outside/diary.txt", "private");
  fs.write("real.txt", Buffer.from("shared"));
  Deno.symlinkSync(`${save}/real.txt`, `${save}/alias.txt`);
  Deno.symlinkSync(outside, `${save}/file`);
  Deno.symlinkSync(`${home}/outside`, `${save}/folder`);
  Deno.symlinkSync(`${home}/outside/new.txt`, `${save}/dangling`);

  assert.equal(text("alias.txt"), "shared");
  for (const path of ["file", "folder/diary.txt", "folder/new.txt", "dangling"]) {
    assert.throws(() => text(path), /a link leads out of the mounted folder/);
    const results = [
      fs.write(path, Buffer.from("x")),
      fs.append(path, Buffer.from("x")),
      fs.newFile(path, "w"),
      fs.createDirectory(path),
    ];
    for (const [, error] of results) assert.match(error, /a link leads out of the save directory/);
  }
  assert.deepEqual(fs.getDirectoryItems("folder"), []);
  assert.deepEqual([fs.remove("folder/diary.txt")[0], fs.remove("file")[0]], [false, true]);
  assert.deepEqual([...Deno.readDirSync(`${home}/outside`)].map(({ name }) => name), ["diary.txt"]);
  assert.equal(Deno.readTextFileSync(outside), "private");
});

scenario("write swaps in a whole file, and leaves nothing else behind", ({ fs, text }) => {
  fs.write("save.txt", Buffer.from("old"));
  const [reader] = fs.newFile("save.txt", "r");
  fs.write("save.txt", Buffer.from("new"));
  assert.deepEqual([Buffer.from(reader.read()[0]).toString(), text("save.txt")], ["old", "new"]);
  assert.match(fs.write("n".repeat(300), Buffer.from("x"))[1], /the name is too long$/);
  assert.deepEqual(fs.getDirectoryItems(""), ["save.txt"]);
});

scenario("watch reports each change once", async ({ fs, events, home, put }) => {
  put("project/lib/a.lua", "1");
  fs.setSource(`${home}/project`);
  fs.watch();
  const next = async () => {
    for (let tries = 0; tries < 500; tries++) {
      const event = events.poll()();
      if (event) return event;
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  };
  put("project/.git/index", "");
  Deno.renameSync(put("draft", "22"), `${home}/project/lib/a.lua`);
  assert.deepEqual(await next(), ["filechanged", "lib/a.lua", "modify"]);
  Deno.renameSync(`${home}/project/lib/a.lua`, `${home}/project/b.lua`);
  assert.deepEqual(await next(), ["filechanged", "b.lua", "rename", "lib/a.lua"]);
  Deno.removeSync(`${home}/project/b.lua`);
  assert.deepEqual(await next(), ["filechanged", "b.lua", "delete"]);
  put("project/c.lua", "");
  assert.deepEqual(await next(), ["filechanged", "c.lua", "create"]);
});
