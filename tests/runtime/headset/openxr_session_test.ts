import assert from "node:assert/strict";
import { startDesktop } from "../../support/desktop.ts";
import { lovrInHeadset, pixelAt, runInHeadset } from "../../support/headset.ts";
import { runProject } from "../../support/project.ts";

const [READY, SYNCHRONIZED, VISIBLE, STOPPING, LOSS_PENDING] = [2, 3, 4, 6, 7];
const INSTANCE_LOST = -13, SESSION_LOST = -17, NO_HEADSET = -35;
const HEAR = `for _, name in ipairs({ 'focus', 'visible', 'mount', 'recenter', 'quit' }) do
  lovr[name] = function(...) print(name, ...) end
end`;

Deno.test("the project hears of focus, recentering and the runtime's exit", async () => {
  const { code, lines, calls } = await runInHeadset(HEAR, {
    frames: 9,
    after: {
      1: { events: [["XrEventDataReferenceSpaceChangePending", { referenceSpaceType: 3 }]] },
      2: { states: [VISIBLE, SYNCHRONIZED, STOPPING] },
    },
  });
  assert.deepEqual(lines, [
    "visible\ttrue\theadset",
    "focus\ttrue\theadset",
    "recenter",
    "focus\tfalse\theadset",
    "visible\tfalse\theadset",
    "quit\t0",
  ]);
  assert.deepEqual([code, calls.xrEndSession, calls.xrDestroySession], [0, 1, 1]);
});

Deno.test("a session that is taken off and put on again goes on", async () => {
  const { lines, frames, calls } = await runInHeadset(
    `function lovr.mount(on) print(on, headset.isMounted()) end`,
    {
      frames: 3,
      validate: false,
      extensions: ["XR_EXT_user_presence"],
      afterStopping: READY,
      after: { 1: { states: [STOPPING], events: [["XrEventDataUserPresenceChangedEXT", {}]] } },
    },
  );
  assert.deepEqual([lines, frames.length, calls.xrBeginSession], [["false\tfalse"], 3, 2]);
});

Deno.test("a frame that should not render is ended with no layers, and keeps time", async () => {
  const { lines, frames } = await runInHeadset(
    `function lovr.draw() print(headset.getTime(), headset.getDeltaTime()) end`,
    { frames: 3, after: { 1: { shouldRender: false }, 2: { shouldRender: true } } },
  );
  assert.deepEqual(lines, ["0\t0.01", "0.02\t0.01"]);
  assert.deepEqual(frames.map(({ layers }) => layers.length), [1, 0, 1]);
});

Deno.test("a restart keeps the session, and stop and start make a new one", async () => {
  const { lines, calls, frames } = await runInHeadset(
    `function lovr.restart() return true end
    local frame = 0
    function lovr.update()
      frame = frame + 1
      if not arg.restart then lovr.event.restart() end
      if arg.restart and frame == 2 then
        print(headset.isFocused())
        headset.stop()
        print(headset.isActive(), headset.start())
      end
    end`,
    { frames: 6 },
  );
  assert.deepEqual([lines, calls.xrCreateSession], [["true", "false\ttrue"], 2]);
  assert.deepEqual([calls.xrCreateInstance, frames.at(-1).layers.length], [1, 1]);
});

Deno.test("the window waits for the monitor only while there is no session", async () => {
  await using desktop = await startDesktop(200, 200);
  const { vsyncs } = await runInHeadset(
    `local steps = { print, headset.stop, print, headset.start }
    function lovr.update() table.remove(steps, 1)() end`,
    { frames: 4, conf: "t.window = { width = 40, height = 40 }", env: desktop.env },
  );
  assert.deepEqual(vsyncs, [false, true, false]);
});

for (const call of ["xrWaitFrame", "xrLocateSpace", "xrWaitSwapchainImage", "xrEndFrame"]) {
  Deno.test(`losing the session in ${call} asks the project to quit`, async () => {
    const { code, lines, stderr } = await runInHeadset(
      `function lovr.draw() headset.getPose() end
      function lovr.quit(code) print(code, headset.isActive()) end`,
      {
        frames: 5,
        after: { 1: { fail: { [call]: SESSION_LOST, xrDestroySession: SESSION_LOST } } },
      },
    );
    assert.equal(
      stderr,
      `The headset was lost: ${call} failed with XR_ERROR_SESSION_LOST (-17).\n`,
    );
    assert.deepEqual([code, lines], [1, ["1\tfalse"]]);
  });
}

Deno.test("a runtime that is lost, and will not be destroyed either, still lets the run end", async () => {
  const calls = ["xrEndFrame", "xrDestroySession", "xrDestroyInstance"];
  const fail = Object.fromEntries(calls.map((call) => [call, INSTANCE_LOST]));
  const { code, stderr } = await runInHeadset("function lovr.draw() end", {
    frames: 5,
    after: { 1: { fail } },
  });
  const message = "The headset was lost: xrEndFrame failed with XR_ERROR_INSTANCE_LOST (-13).\n";
  assert.deepEqual([code, stderr], [1, message]);
});

Deno.test("a project may refuse to quit when the session is about to be lost", async () => {
  const { code, lines } = await runInHeadset(
    `function lovr.quit(code) print(code, headset.start()) return true end`,
    { frames: 4, after: { 1: { states: [LOSS_PENDING] } } },
  );
  assert.deepEqual([code, lines], [0, ["1\tfalse", "0\tfalse"]]);
});

Deno.test("an error in the middle of a frame is shown in the headset", async () => {
  const { code, stderr, frames } = await runInHeadset(
    `function lovr.draw() headset.setLayers({ main = false }) error('oops') end`,
    { frames: 3, size: [300, 240] },
  );
  assert.match(stderr, /^Error: main.lua:1: oops/);
  const [eye] = frames.at(-1).layers[0].pictures;
  const bytes = Uint8Array.fromBase64(eye.pixels);
  const red = bytes.filter((value, i) => i % 4 === 0 && value > bytes[i + 1] + 40).length;
  assert.deepEqual([code, pixelAt(eye, 0, 0)[2], red > 5], [1, 38, true]);
});

Deno.test("with no headset the simulator takes over, and --debug and doctor say why", async () => {
  const scenario = { after: { 0: { fail: { xrGetSystem: NO_HEADSET } } } };
  const why = "xrGetSystem failed with XR_ERROR_FORM_FACTOR_UNAVAILABLE (-35)";
  const main = "print((headset.getDriver()))";
  const [quiet, debug, doctor] = await Promise.all([
    runInHeadset(main, scenario),
    runInHeadset(main, { ...scenario, flags: ["--debug"] }),
    lovrInHeadset(["doctor"], scenario),
  ]);
  assert.deepEqual([quiet.lines, quiet.stderr, quiet.calls.xrDestroyInstance], [
    ["simulator"],
    "",
    1,
  ]);
  assert.ok(debug.stderr.includes(`The openxr headset driver was passed over: ${why}.`));
  assert.ok(doctor.stdout.includes(`${why}, so projects use the simulator`));
});

Deno.test("a broken runtime manifest makes no noise", async () => {
  const { stdout, stderr } = await runProject({
    "conf.lua": "function lovr.conf(t) t.window = nil end",
    "main.lua": "print((lovr.headset.getDriver()))",
  }, { flags: ["--frames", "1"], env: { XR_RUNTIME_JSON: import.meta.filename } });
  assert.deepEqual([stdout, stderr], ["simulator\n", ""]);
});

Deno.test("--headless and --simulator leave the headset alone", async () => {
  for (const flag of ["--headless", "--simulator"]) {
    assert.deepEqual((await runInHeadset("", { flags: [flag] })).calls, {});
  }
});
