import assert from "node:assert/strict";
import { EventModule } from "../../../runtime/event/module.ts";
import { HeadsetModule } from "../../../runtime/headset/module.ts";
import { Simulator, SimulatorPose } from "../../../runtime/headset/simulator.ts";
import * as tracking from "../../../runtime/headset/tracking.ts";
import { WindowHolder } from "../../../runtime/platform/window_holder.ts";
import { KEYS_BY_SCANCODE } from "../../../runtime/system/keys.ts";
import { SystemModule } from "../../../runtime/system/module.ts";
import { TimerModule } from "../../../runtime/timer/module.ts";

const key = (name, down = true) => ({
  type: "key",
  scancode: [...KEYS_BY_SCANCODE].find(([, key]) => key === name)[0],
  down,
  repeat: false,
});
const button = (button, down = true) => ({ type: "button", button, down });
const point = (x, y) => ({ type: "motion", x, y, dx: 0, dy: 0 });
const drag = (dx, dy) => [button(1), { type: "motion", x: 0, y: 0, dx, dy }];

const PLAIN = { stereo: false, hands: 1, room: false };

/** A simulator in a window of 200 × 100. `play` sends it input, and lets some frames pass. */
function simulate(settings = {}, pose = new SimulatorPose()) {
  const events = new EventModule(), timer = new TimerModule(1 / 60), windows = new WindowHolder();
  const system = new SystemModule(events, undefined, windows, { headless: true });
  system.openWindow({ width: 200, height: 100 });
  const headset = new HeadsetModule(
    new Simulator(system, timer, events, { seated: false, simulator: PLAIN, ...settings }, pose),
  );
  headset.start();
  const play = (frames, ...input) => {
    windows.window.pollEvents = () => input.splice(0);
    for (let i = 0; i < frames; i++) {
      system.pollEvents();
      timer.step();
      headset.update();
    }
  };
  return { headset, system, play, pose };
}

function assertNear(actual, expected, tolerance = 1e-3) {
  expected.forEach((value, i) =>
    assert(Math.abs(actual[i] - value) < tolerance, `${actual} is not ${expected}`)
  );
}

Deno.test("each key moves the head its own way, at the speed that Shift and Ctrl choose", () => {
  const ways = {
    w: [0, 0, -3],
    down: [0, 0, 3],
    a: [-3, 0, 0],
    right: [3, 0, 0],
    q: [0, 3, 0],
    e: [0, -3, 0],
    "w lshift": [0, 0, -15],
    "w rctrl": [0, 0, -0.5],
  };
  for (const [keys, [x, y, z]] of Object.entries(ways)) {
    const { headset, play } = simulate();
    play(60, ...keys.split(" ").map((name) => key(name)));
    assertNear(tracking.getVelocity(headset, "head"), [x, y, z]);
    play(60, ...keys.split(" ").map((name) => key(name, false)));
    assertNear(tracking.getPosition(headset, "head"), [x, 1.7 + y, z]);
  }
});

Deno.test("dragging turns the head, and walking follows it", () => {
  const { headset, system, play } = simulate();
  play(60, ...drag(Math.PI * 100, 0), key("w"));
  assert(system.input.captured);
  assertNear(tracking.getDirection(headset, "head"), [1, 0, 0]);
  assertNear(tracking.getVelocity(headset, "head"), [3, 0, 0]);
  play(60, ...drag(0, -5000));
  assertNear(tracking.getDirection(headset, "head"), [0, 1, 0]);
  play(1, button(1, false));
  assert(!system.input.captured);
});

Deno.test("the hand lies under the pointer, as far away as the wheel says", () => {
  const { headset, play } = simulate();
  play(1, point(100, 50));
  assertNear(tracking.getPose(headset, "hand/left"), [0, 1.7, -0.5, 0]);
  play(1, point(200, 0), { type: "wheel", dx: 0, dy: 500 });
  const [, right, up] = headset.getViewAngles(1);
  const corner = [Math.tan(right), Math.tan(up), -1];
  const [x, y, z] = corner.map((part) => part / Math.hypot(...corner));
  assertNear(tracking.getDirection(headset, "hand/left/point"), [x, y, z]);
  assertNear(tracking.getPosition(headset, "hand/left"), [x * 10, 1.7 + y * 10, z * 10]);
});

Deno.test("a click shorter than a frame still pulls and releases the trigger", () => {
  const { headset, play } = simulate();
  const state = () =>
    ["isDown", "wasPressed", "wasReleased"].map((ask) =>
      tracking[ask](headset, "hand/left", "trigger")
    );
  play(1, button(2), button(2, false));
  assert.deepEqual(state(), [true, true, false]);
  play(1);
  assert.deepEqual(state(), [false, false, true]);
  play(1);
  assert.deepEqual(state(), [false, false, false]);
});

Deno.test("the pose carries over to another simulator", () => {
  const first = simulate();
  first.play(30, ...drag(90, 40), key("d"));
  first.play(60, key("d", false));
  assertNear(
    tracking.getPose(simulate({}, first.pose).headset, "head"),
    tracking.getPose(first.headset, "head"),
  );
});

Deno.test("the settings move the origin and scale the resolution", () => {
  const { headset } = simulate({ seated: true, supersample: 1.5 });
  assert.deepEqual([tracking.getPosition(headset, "head"), headset.getDisplayDimensions()], [[
    0,
    0,
    0,
  ], [
    300,
    150,
  ]]);
});

Deno.test("Tab gives the mouse the other hand, and the first keeps its place and its hold", () => {
  const { headset, play } = simulate({ simulator: { ...PLAIN, hands: 2 } });
  play(1, point(100, 50), button(2));
  assertNear(tracking.getPosition(headset, "hand/right"), [0.2, 1.5, -0.5]);
  play(1, key("tab"), button(2, false), point(200, 50));
  assert.deepEqual(
    tracking.getHands(headset).map((hand) => tracking.isDown(headset, hand, "trigger")),
    [
      true,
      false,
    ],
  );
  assertNear(tracking.getPosition(headset, "hand/left"), [0, 1.7, -0.5]);
  assertNear(tracking.getPosition(headset, "hand/right"), [0.43, 1.7, -0.255]);
});

Deno.test("stereo gives each eye half of the window", () => {
  const { headset } = simulate({ simulator: { ...PLAIN, stereo: true } });
  assert.deepEqual([headset.getViewCount(), headset.getDisplayDimensions()], [2, [100, 100]]);
  assertNear([headset.getViewPose(1)[0], headset.getViewPose(2)[0]], [-0.032, 0.032]);
});
