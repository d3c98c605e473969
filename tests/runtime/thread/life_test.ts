import assert from "node:assert/strict";
import { folderOf, lovr, runProject } from "../../support/project.ts";

const BARE = "function lovr.conf(t) t.window = nil t.modules.graphics = false end";

Deno.test("quitting ends a thread that would run for ever", async () => {
  const main = `
    local ready = lovr.thread.newChannel()
    lovr.thread.newThread('(...):push(true)\\n while true do end'):start(ready)
    lovr.event.quit(ready:pop(true) and 3)`;
  assert.equal(
    (await runProject({ "conf.lua": BARE, "main.lua": main }, { flags: [], timeout: 30 })).code,
    3,
  );
});

Deno.test("a restart ends threads that sleep, wait or only compute", async () => {
  const main = `
    local BODIES = {
      "require('lovr.timer').sleep(.01)",
      "require('lovr.thread').newChannel():pop(.01)",
      "for i = 1, 1e5 do local garbage = { i } end",
    }
    local function sizes()
      local list = {}
      for i in ipairs(BODIES) do list[i] = lovr.filesystem.getSize('log' .. i) or 0 end
      return list
    end
    function lovr.restart() return true end
    if arg.restart then
      local before
      repeat
        before = table.concat(sizes(), ' ')
        lovr.timer.sleep(1)
      until before == table.concat(sizes(), ' ')
      return lovr.event.quit()
    end
    for i, body in ipairs(BODIES) do
      lovr.thread.newThread("local log = io.open(..., 'w')\\n while true do log:write('.') log:flush() " .. body .. " end")
        :start(lovr.filesystem.getSaveDirectory() .. '/log' .. i)
    end
    while math.min(unpack(sizes())) == 0 do lovr.timer.sleep(.01) end
    lovr.event.restart()`;
  const { code, stderr } = await runProject({ "conf.lua": BARE, "main.lua": main }, {
    flags: [],
    timeout: 60,
  });
  assert.deepEqual([code, stderr], [0, ""]);
});

Deno.test("an error in a thread stops the project, with its own line", async () => {
  const files = {
    "conf.lua": BARE,
    "main.lua": "lovr.thread.newThread('job.lua'):start()",
    "job.lua": "\nerror('ouch')",
  };
  const { code, stderr } = await runProject(files, { flags: [], timeout: 30 });
  assert.deepEqual([code, stderr.split("\n")[0]], [1, "Error: lovr.threaderror: job.lua:2: ouch"]);
});

Deno.test("a TypeScript thread is a module, in a folder and in an archive", async () => {
  const cwd = folderOf({
    "game/conf.ts": "lovr.conf = (t) => { t.window = undefined; t.modules.graphics = false; };",
    "game/main.ts": `
      const out = lovr.thread.newChannel();
      const thread = lovr.thread.newThread("jobs/fill.ts");
      const blob = lovr.data.newBlob(2);
      thread.start(out, blob, { list: [], record: {} });
      thread.wait();
      console.log(out.pop(), [...blob.getPointer()], thread.getError()?.split("\\n")[0]);
      lovr.event.clear();`,
    "game/jobs/fill.ts":
      `export default async (out: lovr.Channel, blob: lovr.Blob, echo: lovr.Data) => {
      await new Promise((done) => setTimeout(done, 5));
      blob.getPointer().fill(vec2(3, 4).length());
      out.push(echo);
      lovr.graphics.wait();
    };`,
  });
  await lovr(["build", "game"], { cwd });
  for (const project of ["game", "game.lovr"]) {
    assert.deepEqual(await lovr(["--frames", "1", project], { cwd }), {
      code: 0,
      stdout:
        "{ list: [], record: {} } [ 5, 5 ] jobs/fill.ts:5: lovr.graphics works only on the main thread\n",
      stderr: "",
    });
  }
});

Deno.test("a TypeScript thread that exits has finished, and can run again", async () => {
  const files = {
    "conf.ts": "lovr.conf = (t) => { t.window = undefined; t.modules.graphics = false; };",
    "main.ts": `
      const thread = lovr.thread.newThread("job.ts");
      for (const host of ["Deno", "process"]) {
        thread.start(host);
        thread.wait();
        console.log(thread.isRunning(), thread.getError());
      }`,
    "job.ts": "export default (host: string) => Reflect.get(globalThis, host).exit(3);",
  };
  assert.deepEqual(await runProject(files, { flags: ["--frames", "1"], timeout: 60 }), {
    code: 0,
    stdout: "false undefined\nfalse undefined\n",
    stderr: "",
  });
});
