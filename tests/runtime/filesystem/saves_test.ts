import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { folderOf, runProject, signalled } from "../../support/project.ts";

const BARE =
  "function lovr.conf(t) t.window, t.modules.graphics, t.identity = nil, false, 'game' end";

Deno.test("a save that is killed at any moment is whole, old or new", async () => {
  const SIZE = 2 ** 22, XDG_DATA_HOME = folderOf();
  const main = `
    local contents = { lovr.data.newBlob(('a'):rep(${SIZE})), lovr.data.newBlob(('b'):rep(${SIZE})) }
    for i = 1, math.huge do
      assert(lovr.filesystem.write('save', contents[i % 2 + 1]))
      if i == 1 then print('saved') io.flush() end
    end`;
  for (const wait of [0, 3, 7, 15, 31]) {
    await signalled("SIGKILL", [], { "conf.lua": BARE, "main.lua": main }, { XDG_DATA_HOME }, wait);
    const saved = Deno.readFileSync(join(XDG_DATA_HOME, "LOVR/game/save"));
    assert.deepEqual([saved.length, saved.includes(97) !== saved.includes(98)], [SIZE, true]);
  }
});

Deno.test("LÖVR's saves open, and what a killed write left is hidden and then removed", async () => {
  const draft = `.${crypto.randomUUID()}.tmp`;
  const XDG_DATA_HOME = folderOf({ "LOVR/game/save": "old", [`LOVR/game/${draft}`]: "ne" });
  Deno.utimeSync(join(XDG_DATA_HOME, "LOVR/game", draft), 0, 0);
  const main = `
    print(lovr.filesystem.read('save'), unpack(lovr.filesystem.getDirectoryItems('')))
    lovr.filesystem.write('save', 'new')`;
  const { stdout } = await runProject({ "conf.lua": BARE, "main.lua": main }, {
    env: { XDG_DATA_HOME },
  });
  assert.equal(stdout, "old\tconf.lua\tmain.lua\tsave\n");
  const left = Deno.readDirSync(join(XDG_DATA_HOME, "LOVR/game"));
  assert.deepEqual(Array.from(left, ({ name }) => name), ["save"]);
});

Deno.test("a full or read-only disk is a returned error, and the old save stays", {
  // The disk is a small one in memory, which only the project's process sees.
  ignore: spawnSync("unshare", ["-rm", "true"]).status !== 0,
}, async () => {
  const main = `
    local files, large = lovr.filesystem, ('x'):rep(2 ^ 20)
    print(files.write('save', large))
    print(files.read('save'), #files.getDirectoryItems(''))
    print(files.append('log', large))`;
  for (const [mode, reason] of [["rw", "full"], ["ro", "read-only"]]) {
    const script = `cd $XDG_DATA_HOME && mkdir LOVR && mount -t tmpfs -o size=64k none LOVR &&
      mkdir LOVR/game && printf old > LOVR/game/save && mount -o remount,bind,${mode} LOVR && "$@"`;
    const { stdout, stderr } = await runProject({ "conf.lua": BARE, "main.lua": main }, {
      through: ["unshare", "-rm", "sh", "-c", script, "sh"],
    });
    assert.deepEqual([stderr, ...stdout.split("\n")], [
      "",
      `false\tcannot write 'save': the disk is ${reason}`,
      "old\t3",
      `nil\tcannot append to 'log': the disk is ${reason}`,
      "",
    ]);
  }
});
