import assert from "node:assert/strict";
import { eventually, launch, startDesktop } from "../../support/desktop.ts";
import { folderOf, runProject, spawnLovr } from "../../support/project.ts";

const CONF = `
function lovr.conf(t)
  t.window = { title = 'Test window', width = 200, height = 100, resizable = true }
  t.window.icon = 'icon.png'
  t.modules.headset = false
end
lovr.filesystem.setIdentity('default')
lovr.filesystem.write('icon.png', require('lovr.data').newImage(4, 4):encode())`;

const MAIN = `
local function say(...) print(table.concat({ ... }, ' ')) end
local names = 'keypressed keyreleased textinput mousemoved mousepressed mousereleased wheelmoved resize focus'
for name in names:gmatch('%a+') do
  lovr.handlers[name] = function(...)
    local words = { name, ... }
    for i, word in ipairs(words) do words[i] = tostring(word) end
    say(unpack(words))
  end
end

local system = lovr.system
local commands = {
  f1 = function() say('size', system.getWindowDimensions()) end,
  f2 = function() system.setKeyRepeat(true) say('repeating') end,
  f3 = function() system.setMouseMode('relative') say('captured') end,
  f4 = function() system.setClipboardText('größe') say('pasted', system.getClipboardText()) end,
  f5 = lovr.event.restart,
  f6 = function() lovr.event.quit(7) end,
}

function lovr.load() say('loaded', system.getWindowDimensions()) end

function lovr.update()
  for key, command in pairs(commands) do
    if system.wasKeyReleased(key) then command() end
  end
  lovr.timer.sleep(.005)
end

-- Blue, with an orange top left quarter.
function lovr.draw(pass)
  pass:setClear(0x0000ff)
  pass:setProjection(1, mat4():orthographic(2, 2))
  pass:setColor(0xff8000)
  pass:plane(.5, .5, 0, 1, 1)
end`;

const ORANGE = [255, 128, 0], BLUE = [0, 0, 255], DESKTOP = [0, 0, 0];

const onLinux = { ignore: Deno.build.os !== "linux" };

Deno.test(
  "a project moves, resizes and names its window, and places the pointer",
  onLinux,
  async () => {
    const main = `
    local system = lovr.system
    function lovr.load()
      system.setWindowTitle('Renamed')
      system.setWindowBorder(false)
      system.setWindowPosition(30, 40)
      system.setWindowDimensions(300, 150)
      for _, shape in ipairs({ 'hand', 'none', lovr.data.newImage(8, 8), 'move' }) do system.setCursor(shape) end
      local screen = system.getScreens()[1]
      print('screen', screen.width, screen.height)
    end
    function lovr.resize(width, height) print('resize', width, height, system.getWindowPosition()) end
    function lovr.keypressed() system.setMousePosition(10, 20) print('at', system.getMousePosition()) end
    function lovr.mousemoved(...) print('moved', ...) end`;
    await using desktop = await startDesktop(640, 480);
    await using app = launch(desktop, { "conf.lua": CONF, "main.lua": main });
    await app.hears("screen\t640\t480", "resize\t300\t150\t30\t40");
    const window = await desktop.xdotool("search", "--name", "Renamed");
    await desktop.xdotool("mousemove", 100, 100, "windowfocus", "--sync", window, "key", "a");
    await app.hears("at\t10\t20");
    await eventually(async () =>
      assert.match(await desktop.xdotool("getmouselocation"), /^x:40 y:60/)
    );
    await desktop.xdotool("mousemove", 43, 64);
    assert.equal(await app.hears("moved\t13\t24\t3\t4"), "moved\t13\t24\t3\t4\n");
  },
);

Deno.test("a pointer that the window opens under has not moved", onLinux, async () => {
  const main = `
    function lovr.mousemoved() print('moved') end
    function lovr.update() if lovr.system.getMouseX() > 0 then print('at', lovr.system.getMousePosition()) end end
    lovr.timer.sleep(.3)`;
  await using desktop = await startDesktop(640, 480);
  await using app = launch(desktop, { "conf.lua": CONF, "main.lua": main });
  assert.equal(await app.hears("at\t100\t50"), "at\t100\t50\n");
});

Deno.test("GLFW's callbacks take the place of events", onLinux, async () => {
  const main = `
    local C = require('ffi').C
    local window = C.os_get_glfw_window()
    C.glfwSetMouseButtonCallback(window, function(target, button, action, modifiers)
      print('button', target == window, button, action, modifiers, C.glfwGetMouseButton(window, button))
      lovr.event.push('mousepressed', 'mine')
    end)
    C.glfwSetKeyCallback(window, function(_, key, _, action) print('key', key, action, C.glfwGetKey(window, key)) end)
    function lovr.mousepressed(x) print('pressed', x) end
    function lovr.wheelmoved(x, y) print('wheel', x, y) end
    print('loaded')`;
  await using desktop = await startDesktop(640, 480);
  await using app = launch(desktop, { "conf.lua": CONF, "main.lua": main });
  await app.hears("loaded");
  const window = await desktop.xdotool("search", "--name", "Test window");
  await desktop.xdotool(
    "mousemove",
    320,
    240,
    "windowfocus",
    "--sync",
    window,
    "keydown",
    "Shift_L",
  );
  await app.hears("key\t340\t1\t1");
  await desktop.xdotool("mousedown", 3, "click", 4);
  assert.equal(
    await app.hears("wheel\t0\t1"),
    "button\ttrue\t1\t1\t1\t1\npressed\tmine\nwheel\t0\t1\n",
  );
});

Deno.test("a real window", onLinux, async (t) => {
  await using desktop = await startDesktop(640, 480);
  await using app = launch(desktop, { "conf.lua": CONF, "main.lua": MAIN });
  const { xdotool } = desktop;
  const shows = (x, y, color) => eventually(() => assert.deepEqual(desktop.pixel(x, y), color));

  await app.hears("loaded 200 100");
  const window = await xdotool("search", "--name", "Test window");
  await xdotool("windowmove", "--sync", window, 0, 0, "windowfocus", "--sync", window);
  await app.hears("focus true window");

  await t.step("shows what is drawn, the right way up", async () => {
    await shows(50, 25, ORANGE);
    await shows(150, 25, BLUE);
    await shows(50, 75, BLUE);
    await shows(250, 25, DESKTOP);
  });

  await t.step("hears keys and text", async () => {
    await xdotool("key", "shift+a", "KP_Add");
    await app.hears("keypressed lshift 225 false", "keypressed a 4 false", "textinput A 65");
    await app.hears("keyreleased a 4", "keypressed kp+ 87 false", "keyreleased kp+ 87");
  });

  await t.step("repeats a held key only when asked to", async () => {
    await xdotool("keydown", "x");
    assert.doesNotMatch(
      await app.hears(...Array(3).fill("textinput x 120")),
      /keypressed x 27 true/,
    );
    await xdotool("keyup", "x", "key", "F2");
    await app.hears("repeating");
    await xdotool("keydown", "x");
    await app.hears("keypressed x 27 false", "keypressed x 27 true");
    await xdotool("keyup", "x");
  });

  await t.step("hears the mouse and its wheel", async () => {
    await xdotool("mousemove", 30, 40, "click", 1);
    await app.hears("mousepressed 30 40 1", "mousereleased 30 40 1");
    await xdotool("mousemove", 35, 38, "click", 3, "click", 2, "click", 4, "click", 7);
    await app.hears("mousemoved 35 38 5 -2", "mousepressed 35 38 2", "mousepressed 35 38 3");
    await app.hears("wheelmoved 0 1", "wheelmoved 1 0");
  });

  await t.step("follows a resize", async () => {
    await xdotool("windowsize", "--sync", window, 400, 300, "key", "F1");
    await app.hears("resize 400 300", "size 400 300");
    await shows(190, 140, ORANGE);
    await shows(390, 290, BLUE);
  });

  await t.step("lets a captured mouse move past the edge of the screen", async () => {
    await xdotool("key", "F3");
    await app.hears("captured");
    await xdotool("mousemove_relative", 900, 0);
    await app.hears("mousemoved 935 38 900 0");
  });

  await t.step("has a clipboard", async () => {
    await xdotool("key", "F4");
    await app.hears("pasted größe");
  });

  await t.step("stays open, at its new size, through a restart", async () => {
    await xdotool("key", "F5");
    await app.hears("loaded 400 300");
    assert.equal(await xdotool("search", "--name", "Test window"), window);
    await shows(190, 140, ORANGE);
  });

  await xdotool("key", "F6");
  assert.equal(await app.exitCode(), 7);
});

Deno.test(
  "a video driver that cannot show anything means drawing off screen",
  onLinux,
  async () => {
    await using desktop = await startDesktop(64, 64);
    const { code, stdout } = await runProject(
      { "main.lua": "print(lovr.system.isWindowOpen(), lovr.system.getWindowDimensions())" },
      { flags: ["--frames", "1"], env: { ...desktop.env, SDL_VIDEODRIVER: "dummy" } },
    );
    assert.equal(code, 0);
    assert.match(stdout, /^true\t720\t800$/m);
  },
);

const ROOM = `
function lovr.load() print('loaded') end
function lovr.keyreleased(key)
  if key == 'f5' then lovr.event.restart() end
  if key == 'f6' then lovr.event.quit() end
end
function lovr.update()
  if lovr.headset.wasPressed('left', 'trigger') then print('trigger') end
  lovr.timer.sleep(.005)
end

-- An orange wall ahead, and a blue one to the right.
function lovr.draw(pass)
  pass:setColor(0xff8000)
  pass:plane(0, 1.7, -2, 2, 2)
  pass:setColor(0x0000ff)
  pass:plane(2, 1.7, 0, 2, 2, math.pi / 2, 0, 1, 0)
end`;

Deno.test("the simulator in a real window", onLinux, async () => {
  await using desktop = await startDesktop(200, 200);
  const conf = "function lovr.conf(t) t.window = { title = 'Room', width = 0, height = 0 } end";
  await using app = launch(desktop, { "conf.lua": conf, "main.lua": ROOM });
  const { xdotool } = desktop;
  const faces = (color) => eventually(() => assert.deepEqual(desktop.pixel(100, 100), color));

  await app.hears("loaded");
  await faces(ORANGE);
  await xdotool("windowfocus", "--sync", await xdotool("search", "--name", "Room"));
  await xdotool("mousemove", 100, 100, "click", 3);
  await app.hears("trigger");

  // The pointer would stop at the edge of the screen, had the simulator not captured it.
  await xdotool("mousedown", 1, "click", 3);
  await app.hears("trigger");
  await xdotool("mousemove_relative", 314, 0);
  await faces(BLUE);

  await xdotool("mouseup", 1, "key", "F5");
  await app.hears("loaded");
  await xdotool("click", 3);
  await app.hears("trigger");
  await faces(BLUE);

  await xdotool("key", "F6");
  assert.equal(await app.exitCode(), 0);
});

Deno.test(
  "an error is shown in the window, until a save mends it or Escape is pressed",
  onLinux,
  async () => {
    await using desktop = await startDesktop(640, 480);
    const folder = folderOf({ "conf.lua": CONF, "main.lua": "error('oh no')" });
    const child = spawnLovr(["--watch", folder], { env: desktop.env, timeout: 90 });
    const ended = child.output();
    const shows = (x, y, color) => eventually(() => assert.deepEqual(desktop.pixel(x, y), color));
    const ERROR_BACKGROUND = [28, 26, 38];
    const showsError = () =>
      eventually(() =>
        assert.ok(
          desktop.pixel(5, 5).every((channel, i) => Math.abs(channel - ERROR_BACKGROUND[i]) <= 1),
        )
      );

    const window = await desktop.xdotool(
      "search",
      "--sync",
      "--onlyvisible",
      "--name",
      "Test window",
    );
    await desktop.xdotool("windowmove", "--sync", window, 0, 0, "windowfocus", "--sync", window);
    await showsError();
    Deno.writeTextFileSync(`${folder}/main.lua`, MAIN);
    await shows(50, 25, ORANGE);
    assert.equal(await desktop.xdotool("search", "--name", "Test window"), window);
    Deno.writeTextFileSync(`${folder}/main.lua`, "local = 1");
    await showsError();
    await desktop.xdotool("key", "Escape");
    assert.equal((await ended).code, 1);
  },
);
