import assert from "node:assert/strict";
import { pixelAt, runInHeadset } from "../../support/headset.ts";

const DEPTH = "XR_KHR_composition_layer_depth";
const words = (lines) => lines.map((line) => line.replaceAll("\t", " "));

/** From 0 to 1, at fractions of the picture's size from the top left. */
function depthAt({ width, height, pixels }, x, y) {
  const { buffer } = Uint8Array.fromBase64(pixels);
  const at = Math.floor(y * height) * width + Math.floor(x * width);
  const isShort = buffer.byteLength === 2 * width * height;
  return isShort ? new Uint16Array(buffer)[at] / 0xffff : new Float32Array(buffer)[at];
}

const NEAR_PLANE = `print(headset.getFeatures().depthSubmission)
  headset.setClipDistance(.25, 0)
  function lovr.draw(pass) pass:plane(0, 1.3, -.5, .1, .2) end`;

for (
  const [title, bytes, scenario] of [
    ["in 16 bits", 2, {}],
    ["without MSAA", 2, { conf: "t.headset.antialias = false" }],
    ["beside a stencil", 2, { conf: "t.headset.stencil = true" }],
    ["in floats, if the runtime refuses 16 bits", 4, { refuseFormats: ["d16"] }],
    ["through a staging buffer", 4, { depthFormats: ["d32f"], refuseImport: true }],
  ]
) {
  Deno.test(`each eye's depth is submitted ${title}`, async () => {
    const { frames, lines } = await runInHeadset(NEAR_PLANE, { extensions: [DEPTH], ...scenario });
    const { depths } = frames[0].layers[0];
    const seen = depths.map((eye) => [0.37, 0.63].map((x) => depthAt(eye, x, 0.85).toFixed(3)));
    assert.deepEqual([lines, seen], [["true"], [["0.000", "0.500"], ["0.500", "0.000"]]]);
    assert.equal(depths[1].range, "0 1 Infinity 0.25");
    assert.equal(Uint8Array.fromBase64(depths[0].pixels).length, 50 * 40 * bytes);
  });
}

Deno.test("depth is left out when it is turned off, or the runtime takes none", async () => {
  for (const scenario of [{ conf: "t.headset.submitdepth = false" }, { depthFormats: [] }]) {
    const { frames, lines } = await runInHeadset(NEAR_PLANE, { extensions: [DEPTH], ...scenario });
    assert.deepEqual([lines, frames[0].layers[0].depths], [["false"], []]);
  }
});

Deno.test("depth goes with its clip distances, and never stale", async () => {
  const { frames } = await runInHeadset(
    `local clips, frame = { { 8, .5 }, { 8, .5 }, { 1, 1 } }, 0
    function lovr.update() frame = frame + 1 headset.setClipDistance(unpack(clips[frame])) end
    function lovr.draw() return frame == 2 end`,
    { frames: 3, extensions: [DEPTH] },
  );
  const ranges = frames.map(({ layers }) => layers[0].depths[0]?.range);
  assert.deepEqual(ranges, ["0 1 8 0.5", undefined, undefined]);
});

Deno.test("the lens mask blacks out each eye's own corner, and follows the runtime", async () => {
  const corner = (x, y) => [[x, y], [0, y], [x, 0]];
  const run = (conf) =>
    runInHeadset("function lovr.draw(pass) pass:plane(0, 1.5, -1, 9, 9) end", {
      conf,
      frames: 2,
      extensions: ["XR_KHR_visibility_mask"],
      after: {
        0: { masks: [corner(-1, 1), corner(1, 1)] },
        1: {
          masks: [[], corner(-1, 1)],
          events: [["XrEventDataVisibilityMaskChangedKHR", { viewConfigurationType: 2 }]],
        },
      },
    });
  const reds = ({ layers }) =>
    layers[0].pictures.flatMap((eye) => [0.02, 0.98].map((x) => pixelAt(eye, x, 0.02)[0]));
  assert.deepEqual((await run("")).frames.map(reds), [[0, 255, 255, 0], [255, 255, 0, 255]]);
  assert.deepEqual(reds((await run("t.headset.mask = false")).frames[0]), [255, 255, 255, 255]);
});

Deno.test("foveation reaches the scene's swapchain, where the runtime has it", async () => {
  const main = `print(headset.setFoveation('high', false), headset.getFoveation())
    function lovr.quit() print(headset.setFoveation(), headset.getFoveation()) end`;
  const extensions = ["foveation", "foveation_configuration", "swapchain_update_state"]
    .map((name) => `XR_FB_${name}`);
  const { lines, frames, stderr } = await runInHeadset(main, { extensions, validate: false });
  assert.deepEqual(words(lines), ["true high false", "true none true"]);
  assert.deepEqual(frames[0].layers[0].pictures[0].foveation, [3, 0]);
  assert.match(stderr, /^WebGPU shades every pixel/);
  assert.deepEqual(words((await runInHeadset(main)).lines), [
    "false none false",
    "true none false",
  ]);
});

Deno.test("layers are tested against the scene's depth, and filtered unless they say not", async () => {
  const { lines, frames } = await runInHeadset(
    `print(headset.getFeatures().layerDepthTest, headset.getFeatures().layerFilter)
    local solid, glass = headset.newLayer(2, 2), headset.newLayer(2, 2, { transparent = true, filter = false })
    solid:setColor(1, 0, 0)
    headset.setLayers(solid, glass)
    function lovr.draw() end`,
    {
      validate: false,
      extensions: [
        DEPTH,
        "XR_KHR_composition_layer_color_scale_bias",
        "XR_FB_composition_layer_depth_test",
        "XR_FB_composition_layer_settings",
        "XR_META_automatic_layer_filter",
      ],
    },
  );
  const seen = frames[0].layers
    .map((
      { depthTest, filters, tint },
    ) => [depthTest.compareOp, depthTest.depthMask, filters, tint?.g]);
  assert.deepEqual(lines, ["true\ttrue"]);
  assert.deepEqual(seen, [[3, 1, undefined, undefined], [3, 1, 0x2f, 0], [
    3,
    0,
    undefined,
    undefined,
  ]]);
});

Deno.test("a picture makes a static layer, which can be drawn again all the same", async () => {
  const { frames } = await runInHeadset(
    `local image, frame = lovr.data.newImage(2, 2), 0
    local still = headset.newLayer(image)
    headset.setBackground(image)
    headset.setLayers(still, headset.newLayer(image, { static = false }), headset.newLayer(2, 2, { static = true }))
    function lovr.update()
      frame = frame + 1
      if frame > 1 then still:getTexture():clear(0, 1, 0, 1) end
    end`,
    { frames: 3, extensions: ["XR_KHR_composition_layer_equirect"] },
  );
  const statics = ({ layers }) =>
    layers.map(({ pictures }) => Number(pictures[0].isStatic)).join("");
  assert.deepEqual(frames.map(statics), ["10101", "10001", "10001"]);
  assert.deepEqual(pixelAt(frames[1].layers[2].pictures[0], 0, 0), [0, 255, 0, 255]);
  const { kind, scale } = frames[0].layers[0];
  assert.deepEqual([kind, scale], ["old equirect", { x: 1, y: 1 }]);
});

Deno.test("a stylus has its tip, its buttons and its motor, in either hand", async () => {
  const { lines, vibrations } = await runInHeadset(
    `function lovr.update()
      print(headset.getPosition('stylus'))
      print(headset.isDown('stylus', 'nib'), headset.getAxis('stylus', 'nib'), headset.isDown('stylus', 'a'),
        headset.isDown('stylus', 'b'), headset.isDown('stylus', 'x'), headset.vibrate('stylus'))
    end`,
    {
      profile: "logitech/mx_ink_stylus_logitech",
      heldIn: "hand/right",
      extensions: ["XR_LOGITECH_mx_ink_stylus_interaction"],
      after: {
        0: {
          poses: { "hand/right/input/tip_logitech/pose": [1, 2, 3] },
          inputs: {
            "hand/right/input/tip_logitech/force": 0.75,
            "hand/right/input/cluster_back_logitech/click": 1,
          },
        },
      },
    },
  );
  assert.deepEqual(words(lines), ["1 2 3", "true 0.75 false true nil true"]);
  assert.equal(vibrations[0][0], "hand/right/output/haptic");
});

Deno.test("elbows come from hand tracking, and a keyboard may be paired late", async () => {
  const { lines } = await runInHeadset(
    `print(headset.getFeatures().handTrackingElbow, headset.getFeatures().keyboardTracking)
    function lovr.update()
      print(#headset.getSkeleton('left'), headset.isTracked('elbow/right'), headset.getPosition('elbow/left'))
      print(headset.isTracked('keyboard'), headset.getPosition('keyboard'))
    end`,
    {
      frames: 2,
      validate: false,
      extensions: [
        "XR_EXT_hand_tracking",
        "XR_ULTRALEAP_hand_tracking_forearm",
        "XR_FB_keyboard_tracking",
      ],
      after: { 0: { bareHand: 1 }, 1: { keyboard: 0.75 } },
    },
  );
  const elbows = "26 false 26 1 0";
  assert.deepEqual(words(lines), ["true true", elbows, "false 0 0 0", elbows, "true 0 0.75 0"]);
});

const SKELETONS = ["tracking", "tracking_data_source", "joints_motion_range"].map((name) =>
  `XR_EXT_hand_${name}`
);

for (
  const [mode, expected] of [["none", "nil nil"], ["natural", "true 1"], ["controller", "true 2"]]
) {
  Deno.test(`a hand with a controller has the '${mode}' skeleton`, async () => {
    const { lines } = await runInHeadset(
      `function lovr.update()
        local held = headset.getSkeleton('left')
        print(held and held.controller, held and held[1][3])
        print(headset.getFeatures().controllerSkeleton, headset.getSkeleton('right', { controller = true }).controller)
      end`,
      {
        conf: `t.headset.controllerskeleton = '${mode}'`,
        validate: false,
        extensions: SKELETONS,
        after: { 0: { holdingHand: 1, bareHand: 2 } },
      },
    );
    assert.deepEqual(words(lines), [expected, "true false"]);
  });
}

/** A file like Meta's: its one texture is in Basis Universal, and its one image is junk. */
function renderModel(name) {
  const json = JSON.stringify({
    asset: { version: "2.0" },
    extensionsRequired: ["KHR_texture_basisu"],
    scenes: [{ nodes: [0] }],
    nodes: [{ name }],
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 } } }],
    textures: [{ extensions: { KHR_texture_basisu: { source: 0 } } }],
    images: [{ bufferView: 0 }],
    bufferViews: [{ buffer: 0, byteLength: 4 }],
    buffers: [{ byteLength: 4 }],
  }).padEnd(512);
  const file = new TextEncoder().encode(`glTF............JSON${json}....BIN\0junk`);
  const view = new DataView(file.buffer);
  for (const [at, word] of [[4, 2], [8, file.length], [12, 512], [532, 4]]) {
    view.setUint32(at, word, true);
  }
  return file.toBase64();
}

Deno.test("on Meta's runtime a hand gives the controller that it holds, or else itself", async () => {
  const { lines, stderr } = await runInHeadset(
    `function lovr.update()
      local held = headset.newModel('left', { animated = true })
      print(headset.getFeatures().controllerModel, held:getNodeName(1), headset.animate(held))
      print(headset.animate('right', headset.newModel('right')), headset.newModel('keyboard'), headset.newModel())
    end`,
    {
      validate: false,
      extensions: [...SKELETONS, "XR_FB_hand_tracking_mesh", "XR_FB_render_model"],
      models: {
        "/model_fb/controller/left": renderModel("touch"),
        "/model_fb/controller/right": renderModel("unused"),
        "/model_fb/keyboard/local": null,
      },
      after: {
        0: { holdingHand: 1, bareHand: 2, poses: { "hand/left/input/grip/pose": [0, 0, 0] } },
      },
    },
  );
  assert.deepEqual([words(lines), stderr], [["true touch false", "true nil nil"], ""]);
});
