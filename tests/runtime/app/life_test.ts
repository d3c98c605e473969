import assert from "node:assert/strict";
import { run } from "../../../mod.ts";
import { folderOf, runProject } from "../../support/project.ts";

const BARE = "function lovr.conf(t) t.window = nil t.modules.graphics = false end";

function runLua(main: string, flags: string[] = [], conf = BARE) {
  return runProject({ "conf.lua": conf, "main.lua": main }, { flags, timeout: 30 });
}

Deno.test("callbacks run in order, on a fixed clock under --frames", async () => {
  const { code, stdout } = await runProject({
    "main.lua": `
      for _, name in ipairs({ 'load', 'draw', 'quit' }) do lovr[name] = function() print(name) end end
      function lovr.update(dt) print('update', dt * 60) end`,
  }, { flags: ["--headless", "--frames", "2"] });
  assert.deepEqual([code, stdout], [0, "load\nupdate\t1\ndraw\nupdate\t1\ndraw\nquit\n"]);
});

Deno.test("lovr.quit can refuse, and the exit code is the project's", async () => {
  const { code, stdout } = await runLua(`
    local asked = 0
    function lovr.update() lovr.event.quit(5 + asked) end
    function lovr.quit(code) print(code) asked = asked + 1 return asked < 3 end`);
  assert.deepEqual([code, stdout], [7, "5\n6\n7\n"]);
});

Deno.test("os.exit ends the run at once, past any pcall, and flushes files", async () => {
  const folder = folderOf();
  const { code, stdout } = await runLua(`
    kept = io.open(${JSON.stringify(folder + "/log")}, 'w')
    kept:write('saved')
    function lovr.update() pcall(os.exit, 4) print('still here') end`);
  assert.deepEqual([code, stdout, Deno.readTextFileSync(folder + "/log")], [4, "", "saved"]);
});

Deno.test("a restart starts afresh, with the cookie", async () => {
  const { code, stdout } = await runLua(`
    print(visited, arg.restart and arg.restart.list[2])
    visited = true
    function lovr.restart() return { list = { 'a', 'b' } } end
    function lovr.load(arg) (arg.restart and lovr.event.quit or lovr.event.restart)() end`);
  assert.deepEqual([code, stdout], [0, "nil\tnil\nnil\tb\n"]);
});

Deno.test("a cookie that cannot outlive the run is refused", async () => {
  const { code, stderr } = await runLua(`
    lovr.event.restart()
    function lovr.restart() return { lovr.data.newBlob(1) } end`);
  assert.equal(code, 1);
  assert.match(stderr, /the result of lovr.restart must be plain data, got a Blob/);
});

Deno.test("lovr.run can be replaced", async () => {
  const { code, stdout } = await runLua(`
    function lovr.load() print('never') end
    function lovr.run()
      local frames = 0
      return function() frames = frames + 1 return frames == 3 and frames or nil end
    end`);
  assert.deepEqual([code, stdout], [3, ""]);
});

Deno.test("the default loop uses the project's replacements", async () => {
  const { stdout } = await runLua(
    "function lovr.headset.update() return 42 end lovr.update = print",
    [
      "--frames",
      "1",
    ],
  );
  assert.equal(stdout, "42\n");
});

Deno.test("an error prints its line and the project's calls, and exits with 1", async () => {
  const main =
    "local function inner()\n  error('oh no')\nend\nfunction lovr.update()\n  inner()\nend";
  const expected =
    "Error: main.lua:2: oh no\n\nStack:\n  main.lua:2: in upvalue 'inner'\n  main.lua:5: in function 'lovr.update'\n";
  assert.deepEqual(await runLua(main), { code: 1, stdout: "", stderr: expected });
  // Nobody can close an off-screen window, so none is shown.
  assert.deepEqual(await runLua(main, ["--headless"], ""), {
    code: 1,
    stdout: "",
    stderr: expected,
  });
  assert.equal((await runLua(main, [], "")).code, 1);
});

Deno.test("syntax errors, and errors that are no string, are shown", async () => {
  assert.equal(
    (await runLua("\nlocal = 1")).stderr,
    "Error: main.lua:2: <name> expected near '='\n",
  );
  const custom = "error(setmetatable({}, { __tostring = function() return 'custom' end }))";
  assert.match((await runLua(custom)).stderr, /^Error: custom\n/);
  assert.match(
    (await runLua("\n('x'):gsub('%', '')")).stderr,
    /^Error: main.lua:2: malformed pattern/,
  );
});

Deno.test("lovr.errhand can be replaced, and sees the error's stack", async () => {
  const { code, stdout, stderr } = await runLua(`
    function lovr.update() error('oh no', 0) end
    function lovr.errhand(message)
      print(debug.traceback(message, 4))
      return function() return 9 end
    end`);
  assert.deepEqual([code, stdout, stderr], [
    9,
    "oh no\nstack traceback:\n\tmain.lua:2: in function 'lovr.update'\n",
    "",
  ]);
});

Deno.test("an error in lovr.errhand loses neither error", async () => {
  const { code, stderr } = await runLua(
    "function lovr.errhand() error('second') end error('first')",
  );
  assert.equal(code, 1);
  assert.match(stderr, /main.lua:1: first[^]*main.lua:1: second/);
});

Deno.test("lovr.conf starts from the defaults, and its settings hold", async () => {
  const conf = `function lovr.conf(t)
    print(t.version, t.window.width, t.headset.drivers[3], t.graphics.vsync, lovr.filesystem ~= nil, lovr.math)
    t.identity, t.window, t.math.globals = 'mine', nil, false
    t.modules.graphics, t.modules.timer = false, false
  end`;
  const main =
    "print(lovr.filesystem.getIdentity(), vec3, lovr.timer, type(require('lovr.timer').getTime()))";
  const { stdout } = await runLua(main, ["--frames", "1"], conf);
  assert.equal(stdout, "0.18.0\t720\tsimulator\ttrue\ttrue\tnil\nmine\tnil\tnil\tnumber\n");
});

Deno.test("a group of settings may be false, and that turns the headset off", async () => {
  const conf =
    "function lovr.conf(t) t.headset, t.window, t.audio, t.math = false, false, false, false end";
  const main =
    "print(lovr.headset, lovr.system.isWindowOpen(), lovr.audio.getSampleRate(), vec3 ~= nil)";
  assert.equal((await runLua(main, ["--frames", "1"], conf)).stdout, "nil\tfalse\t48000\ttrue\n");
});

Deno.test("a module that is nil is off", async () => {
  const conf = "function lovr.conf(t) t.modules.headset, t.modules.graphics, t.window = nil end";
  const main = "print(lovr.headset, lovr.graphics, lovr.physics ~= nil)";
  assert.equal((await runLua(main, ["--frames", "1"], conf)).stdout, "nil\tnil\ttrue\n");
});

Deno.test("a wrong setting is named", async () => {
  const { code, stderr } = await runLua(
    "",
    ["--headless"],
    "function lovr.conf(t) t.window.width = {} end",
  );
  assert.deepEqual([code, stderr], [
    1,
    "Error: conf.lua: t.window.width must be a number, got a table\n",
  ]);
});

Deno.test("with no GPU driver, the package is named", async () => {
  const env = {
    VK_DRIVER_FILES: "/none",
    VK_ICD_FILENAMES: "/none",
    DENO_WEBGPU_BACKEND: "vulkan",
  };
  const { code, stderr } = await runProject({ "main.lua": "" }, { env });
  assert.equal(code, 1);
  assert.match(stderr, /no working GPU driver.*mesa-vulkan-drivers/);
});

Deno.test("run works again and again in one process, and leaves no globals", async () => {
  Deno.env.set("XDG_DATA_HOME", folderOf());
  const lua = folderOf({ "main.lua": "count = (count or 0) + 1 lovr.event.quit(count + arg[1])" });
  const ts = folderOf({
    "main.ts": "let count = 0; lovr.load = (arg) => lovr.event.quit(++count + vec2(+arg[0]).y);",
  });
  const codes = [];
  for (const project of [lua, ts, lua, ts]) {
    codes.push(await run(project, { headless: true, args: [String(10 * codes.length)] }));
  }
  assert.deepEqual(codes, [1, 11, 21, 31]);
  assert.deepEqual(["lovr", "vec3", "arg"].filter((name) => name in globalThis), []);
});
