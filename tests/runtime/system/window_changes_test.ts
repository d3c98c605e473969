/** The window changes, or goes, while a frame is being recorded. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { eventually, launch, startDesktop } from "../../support/desktop.ts";
import { folderOf } from "../../support/project.ts";

const FILES = {
  "conf.lua": `
    function lovr.conf(t)
      t.window = { title = 'Changing', width = 200, height = 100, resizable = true }
      t.modules.headset, t.graphics.antialias = false, false
    end`,
  // Nearly all of its time is spent in mid-frame, where it also takes in every other change.
  "main.lua": `
    local frame = 0
    function lovr.load() print('loaded') end
    function lovr.resize(width, height) print(width .. 'x' .. height) end
    function lovr.visible(visible) print(visible and 'shown' or 'hidden') end
    function lovr.quit() print('quit') end
    function lovr.draw(pass)
      pass:setClear(0x0000ff)
      pass:cube(0, 0, -50)
      lovr.timer.sleep(.01)
      frame = frame + 1
      if frame % 2 == 0 then lovr.system.pollEvents() end
      if frame % 10 == 0 then print('drawing') end
    end`,
};

const BLUE = [0, 0, 255];
const onLinux = { ignore: Deno.build.os !== "linux" };

async function opened(desktop, app) {
  await app.hears("loaded", "drawing");
  const window = await desktop.xdotool("search", "--sync", "--onlyvisible", "--name", "Changing");
  await desktop.xdotool("windowmove", window, 0, 0);
  return window;
}

const shows = (desktop, x, y) => eventually(() => assert.deepEqual(desktop.pixel(x, y), BLUE));

Deno.test("a window may be resized, minimized and closed at any moment", onLinux, async (t) => {
  await using desktop = await startDesktop(640, 480);
  await desktop.startWindowManager();
  await using app = launch(desktop, FILES);
  const { xdotool } = desktop, window = await opened(desktop, app);

  await t.step("to any size, however quickly", async () => {
    const sizes = Array.from({ length: 100 }, (_, i) => [1 + i * 377 % 900, 1 + i * 233 % 700]);
    await xdotool(...sizes.flatMap((size) => ["windowsize", window, ...size, "sleep", 0.01]));
    // The last is wider than any texture.
    for (const [width, height] of [[1, 1], [3000, 2000], [2, 500], [20000, 8], [500, 400]]) {
      await xdotool("windowsize", window, width, height);
      await app.hears(`${width}x${height}`, "drawing");
    }
    await shows(desktop, 490, 390);
  });

  await t.step("and the project runs on while it is minimized", async () => {
    for (let i = 0; i < 3; i++) {
      await xdotool("windowminimize", window);
      await app.hears("hidden", "drawing", "drawing");
      await xdotool("windowsize", window, 600 + i, 440, "windowactivate", window);
      await app.hears("shown");
      await shows(desktop, 590, 430);
    }
  });

  await xdotool("windowactivate", "--sync", window, "key", "alt+F4");
  await app.hears("quit");
  assert.deepEqual([await app.exitCode(), app.errors()], [0, ""]);
});

Deno.test("a window that is destroyed from outside ends the run in order", onLinux, async () => {
  await using desktop = await startDesktop(320, 240);
  await using app = launch(desktop, FILES);
  await desktop.xdotool("windowclose", await opened(desktop, app));
  await app.hears("quit");
  assert.deepEqual([await app.exitCode(), app.errors()], [0, ""]);
});

/** Mesa's software driver never gives up a surface, so these do what a real one does to Deno. */
function failing(code: string) {
  const start =
    "const context = GPUCanvasContext.prototype, { configure, getCurrentTexture } = context;";
  return join(folderOf({ "driver.js": start + code }), "driver.js");
}

Deno.test("an outdated surface is made again", onLinux, async () => {
  const driver = failing(`
    let frames = 0, tries = 0;
    context.configure = function (configuration) {
      frames = 0;
      const unsupported = { viewFormats: ["r8unorm"] };
      configure.call(this, { ...configuration, ...++tries % 2 ? unsupported : {} });
    };
    context.getCurrentTexture = function () {
      if (++frames > 3) throw new Error("Invalid Surface Status");
      return getCurrentTexture.call(this);
    };`);
  await using desktop = await startDesktop(320, 240);
  await using app = launch(desktop, FILES, driver);
  await desktop.xdotool("windowsize", await opened(desktop, app), 300, 200);
  await app.hears("300x200", "drawing", "drawing");
  await shows(desktop, 290, 190);
  assert.equal(app.errors(), "");
});

Deno.test("a surface that never works is an error", onLinux, async () => {
  const driver = failing(`
    context.configure = function (configuration) {
      configure.call(this, { ...configuration, viewFormats: ["r8unorm"] });
    };`);
  await using desktop = await startDesktop(320, 240);
  const conf = FILES["conf.lua"].replace(/end$/, "t.graphics.vsync = false end");
  await using app = launch(desktop, { "conf.lua": conf, "main.lua": "" }, driver);
  assert.equal(await app.exitCode(), 1);
  assert.match(app.errors(), /the GPU cannot draw to the window: .*view format/);
});
