import assert from "node:assert/strict";
import { pixelAt, runInHeadset } from "../../support/headset.ts";

const words = (lines) => lines.map((line) => line.replaceAll("\t", " "));

Deno.test("buttons, touches, axes and haptics reach the right hand's parts", async () => {
  const inputs = {
    "hand/right/input/trigger/value": 0.75,
    "hand/right/input/a/touch": 1,
    "hand/right/input/thumbstick": { x: 0.5, y: -1 },
  };
  const { lines, vibrations } = await runInHeadset(
    `function lovr.update()
      local hand = 'right'
      print(headset.isDown(hand, 'trigger'), headset.wasPressed(hand, 'trigger'),
        headset.wasReleased(hand, 'trigger'), headset.isTouched(hand, 'a'), headset.isDown(hand, 'x'),
        headset.isDown('left', 'trigger'), headset.getAxis(hand, 'trigger'), headset.getAxis(hand, 'thumbstick'))
    end
    function lovr.quit()
      print(headset.vibrate('left', 2, .25, 100), headset.vibrate('head'))
      headset.stopVibration('left')
    end`,
    { frames: 3, after: { 0: { inputs }, 2: { inputs: {} } } },
  );
  assert.deepEqual(words(lines), [
    "true true false true nil false 0.75 0.5 -1",
    "true false false true nil false 0.75 0.5 -1",
    "false false true false nil false 0 0 0",
    "true false",
  ]);
  const path = "hand/left/output/haptic";
  assert.deepEqual(vibrations, [[path, 1, 250_000_000, 100], [path]]);
});

Deno.test("hands, joints, gaze, trackers, bounds and refresh rates", async () => {
  const poses = {
    "hand/left/input/grip/pose": [1, 2, 3],
    "hand/left/input/aim/pose": [4, 5, 6],
    "eyes_ext/input/gaze_ext/pose": [0, 1, 0],
    "vive_tracker_htcx/role/left_foot/input/grip/pose": [7, 0, 0],
  };
  const { lines } = await runInHeadset(
    `print(headset.isTracked('head'))
    function lovr.update()
      for _, device in ipairs({ 'head', 'left', 'hand/left/point', 'eye/gaze', 'foot/left', 'hand/right/poke' }) do
        print(headset.getPosition(device))
      end
      print(headset.getVelocity('left'), headset.getAngularVelocity('left'))
      local joints = headset.getSkeleton('right')
      print(#headset.getHands(), headset.getSkeleton('left'), #joints, unpack(joints[26], 1, 4))
      print(#headset.getBoundsGeometry(), headset.getBoundsDimensions())
      print(headset.setRefreshRate(60), headset.setRefreshRate(90), headset.getRefreshRate())
    end`,
    {
      after: { 0: { poses, bareHand: 2 } },
      extensions: [
        "XR_EXT_hand_tracking",
        "XR_EXT_eye_gaze_interaction",
        "XR_HTCX_vive_tracker_interaction",
        "XR_FB_display_refresh_rate",
      ],
    },
  );
  assert.deepEqual(words(lines), [
    "false",
    "0 1.5 0",
    "1 2 3",
    "4 5 6",
    "0 1 0",
    "7 0 0",
    "10 1 0",
    "1 0 2 0",
    "2 nil 26 25 1 0 0.25",
    "12 3 2",
    "false true 90",
  ]);
});

Deno.test("the origin is at the head when seated, and guessed when there is no floor", async () => {
  const main =
    `function lovr.update() print(('%.2f'):format((select(2, headset.getPosition())))) end`;
  const [seated, floorless] = await Promise.all([
    runInHeadset(main, { conf: "t.headset.seated = true" }),
    runInHeadset(main, { spaces: [1, 2] }),
  ]);
  assert.deepEqual([seated.lines, floorless.lines], [["0.00"], ["1.70"]]);
});

Deno.test("a hand's model follows its joints", async () => {
  const { lines, frames } = await runInHeadset(
    `local model = headset.newModel('right')
    print(headset.getFeatures().handModel, headset.animate(model), headset.newModel('head'))
    function lovr.draw(pass)
      local mine = {}
      print(headset.animate(model), headset.getSkeleton('right', mine) == mine, mine[26].radius)
      pass:translate(-2, .5, -2)
      pass:draw(model, mat4(headset.getPose('right')))
    end`,
    {
      after: { 0: { bareHand: 2, poses: { "hand/right/input/grip/pose": [5, 6, 7] } } },
      extensions: ["XR_EXT_hand_tracking", "XR_FB_hand_tracking_mesh"],
    },
  );
  assert.deepEqual(words(lines), ["true false nil", "true true 0.25"]);
  const [eye] = frames[0].layers[0].pictures;
  assert.deepEqual([pixelAt(eye, 0.53, 0.6)[0], pixelAt(eye, 0.2, 0.6)[0]], [255, 0]);
});

Deno.test("a controller's model moves the part that the runtime names", async () => {
  const nodes = [
    { children: [1, 2] },
    { name: "value" },
    { name: "trigger", children: [3] },
    { name: "value" },
  ];
  const { lines } = await runInHeadset(
    `local model = headset.newModel('left')
    print(headset.newModel('right'), headset.animate(model))
    print(model:getNodePosition(2))
    print(model:getNodePosition(4))`,
    {
      controller: { asset: { version: "2.0" }, scenes: [{ nodes: [0] }], nodes },
      extensions: ["XR_MSFT_controller_model"],
    },
  );
  assert.deepEqual(words(lines), ["nil true", "0 0 0", "1 2 3"]);
});

for (
  const [profile, part, button, missing] of [
    ["khr/simple_controller", "select/click", "trigger", "grip"],
    ["valve/index_controller", "trackpad/force", "touchpad", "menu"],
    ["htc/vive_controller", "squeeze/click", "grip", "thumbstick"],
    ["microsoft/motion_controller", "thumbstick/click", "thumbstick", "a"],
    ["bytedance/pico4_controller", "y/click", "y", "touchpad"],
  ]
) {
  Deno.test(`${profile} has ${part} as '${button}', and no '${missing}'`, async () => {
    const { lines } = await runInHeadset(
      `function lovr.update()
        print(headset.isDown('left', '${button}'), headset.isDown('left', '${missing}'))
      end`,
      {
        profile,
        extensions: ["XR_BD_controller_interaction"],
        after: { 0: { inputs: { [`hand/left/input/${part}`]: 1 } } },
      },
    );
    assert.deepEqual(words(lines), ["true nil"]);
  });
}
