import assert from "node:assert/strict";
import { pixelAt, runInHeadset } from "../../support/headset.ts";

const [OPAQUE, ADDITIVE, ALPHA_BLEND] = [1, 2, 3];
const BLENDED = 2;
const kinds = ({ layers }) => layers.map(({ kind }) => kind).join(" ");

Deno.test("each eye gets its own upright sRGB picture", async () => {
  const { frames, lines } = await runInHeadset(
    `print(headset.getViewCount(), headset.getDisplayDimensions())
    lovr.graphics.setBackgroundColor(0x204080)
    function lovr.draw(pass)
      print(headset.getViewAngles(2))
      pass:setColor(0xff8000)
      pass:plane(0, 3, -2, 20, 2)
      pass:setColor(0x00ff00)
      pass:plane(0, 1.3, -.5, .1, .2)
    end`,
    { conf: "t.headset.supersample = 1.5" },
  );
  assert.deepEqual(lines, ["2\t75\t60", "0.75\t0.75\t0.625\t0.5"]);
  const [{ pictures: [left, right], views, layerFlags }] = frames[0].layers;
  const [orange, blue, green] = [[255, 128, 0, 255], [32, 64, 128, 255], [0, 255, 0, 255]];
  for (const eye of [left, right]) {
    assert.deepEqual([pixelAt(eye, 0.9, 0.1), pixelAt(eye, 0.9, 0.9)], [orange, blue]);
  }
  assert.deepEqual([pixelAt(left, 0.63, 0.85), pixelAt(left, 0.37, 0.85)], [green, blue]);
  assert.deepEqual([pixelAt(right, 0.63, 0.85), pixelAt(right, 0.37, 0.85)], [blue, green]);
  assert.deepEqual([views.map(({ pose }) => pose.position.x), layerFlags], [[-0.125, 0.125], 0]);
  assert.equal(views[0].fov.angleDown, -0.5);
});

Deno.test("a driver that refuses to import memory gets each frame through a staging buffer", async () => {
  const { frames, refusedImports } = await runInHeadset(
    `local colors = { 0x204080, 0xff8000 }
    function lovr.draw() end
    function lovr.update() lovr.graphics.setBackgroundColor(table.remove(colors)) end`,
    { frames: 2, refuseImport: true },
  );
  const corners = frames.map(({ layers }) => pixelAt(layers[0].pictures[1], 0.99, 0.99));
  assert.deepEqual([corners, refusedImports], [[[255, 128, 0, 255], [32, 64, 128, 255]], 1]);
});

Deno.test("a large frame arrives whole, though it crosses in slices", async () => {
  for (const refuseImport of [false, true]) {
    const { frames } = await runInHeadset(
      `lovr.graphics.setBackgroundColor(0x204080)
      function lovr.draw(pass) pass:setColor(0xff8000) pass:plane(0, .95, -1, 9, .1) end`,
      { size: [1500, 1500], conf: "t.headset.antialias = false", refuseImport },
    );
    const reds = frames[0].layers[0].pictures.map((eye) =>
      [0, 0.95, 0.999].map((y) => pixelAt(eye, 0.5, y)[0])
    );
    assert.deepEqual(reds, [[32, 32, 255], [32, 32, 255]]);
  }
});

const SWITCHING = `local wanted, frame = { 'blend', 'add', false }, 0
  lovr.graphics.setBackgroundColor(1, 1, 1, 0)
  function lovr.update()
    frame = frame + 1
    print(headset.setPassthrough(wanted[frame]), headset.getPassthrough())
  end
  function lovr.draw(pass)
    pass:setColor(1, 0, 0, .5)
    pass:plane(0, 1.5, -1, .8, .4)
  end`;

Deno.test("passthrough by blend mode changes in any frame, and is premultiplied", async () => {
  const { frames, lines } = await runInHeadset(SWITCHING, {
    frames: 3,
    blendModes: [OPAQUE, ADDITIVE, ALPHA_BLEND],
  });
  assert.deepEqual(lines, ["true\tblend", "true\tadd", "true\topaque"]);
  assert.deepEqual(frames.map(({ blendMode }) => blendMode), [ALPHA_BLEND, ADDITIVE, OPAQUE]);
  assert.deepEqual(frames.map(({ layers }) => layers[0].layerFlags), [BLENDED, BLENDED, 0]);
  const [eye] = frames[0].layers[0].pictures, [r, g, b, a] = pixelAt(eye, 0.5, 0.55);
  assert.deepEqual(pixelAt(eye, 0, 0), [0, 0, 0, 0]);
  assert.ok(Math.abs(r - 188) <= 1 && g + b === 0 && Math.abs(a - 128) <= 1, `${[r, g, b, a]}`);
});

Deno.test("XR_FB_passthrough puts the cameras under the scene, while they are wanted", async () => {
  const { frames, lines, calls } = await runInHeadset(SWITCHING, {
    frames: 3,
    validate: false,
    extensions: ["XR_FB_passthrough"],
  });
  assert.deepEqual(lines, ["true\tblend", "false\tblend", "true\topaque"]);
  assert.deepEqual(frames.map(kinds), ["cameras scene", "cameras scene", "scene"]);
  assert.deepEqual([frames[0].blendMode, frames[0].layers[1].layerFlags], [OPAQUE, BLENDED]);
  assert.deepEqual([calls.xrCreatePassthroughFB, calls.xrDestroyPassthroughFB], [1, 1]);
});

Deno.test("layers and backgrounds are sent in order, and copied only when they change", async () => {
  const { frames, calls, stderr } = await runInHeadset(
    `local sky = lovr.data.newImage(8, 4)
    sky:setPixel(0, 0, 0, 0, 1, 1)
    headset.setBackground(sky)
    local flat, bent = headset.newLayer(1200, 1100), headset.newLayer(4, 4, { stereo = true })
    local pass = flat:getPass()
    pass:setColor(0xff8000)
    pass:plane(600, 1000, 0, 1200, 200)
    lovr.graphics.submit(pass)
    bent:setPosition(0, 1, -3)
    bent:setCurve(.5)
    headset.setLayers(flat, bent)
    local frame = 0
    function lovr.update()
      frame = frame + 1
      if frame == 2 then headset.setLayers({ flat, main = false }) end
    end`,
    {
      frames: 2,
      extensions: ["cylinder", "equirect2", "color_scale_bias"]
        .map((name) => `XR_KHR_composition_layer_${name}`),
    },
  );
  assert.equal(stderr, "");
  assert.deepEqual(frames.map(kinds), ["equirect scene quad cylinder cylinder", "equirect quad"]);
  const [sky, , flat, left, right] = frames[0].layers;
  assert.deepEqual(pixelAt(sky.pictures[0], 0, 0), [0, 0, 255, 255]);
  // It is larger than the frame, so it has crossed in bands.
  assert.deepEqual(pixelAt(flat.pictures[0], 0.99, 0.99), [255, 128, 0, 255]);
  assert.deepEqual(pixelAt(flat.pictures[0], 0.5, 0.8), [0, 0, 0, 255]);
  assert.deepEqual([left.pose.position, left.radius, left.centralAngle], [
    { x: 0, y: 1, z: -1 },
    2,
    0.5,
  ]);
  assert.deepEqual([left.eyeVisibility, right.eyeVisibility, right.subImage.imageArrayIndex], [
    1,
    2,
    1,
  ]);
  assert.deepEqual([calls.xrAcquireSwapchainImage, calls.xrDestroySwapchain], [4, 4]);
});

Deno.test("a layer's tint and viewport, and a cubemap behind it", async () => {
  const { frames } = await runInHeadset(
    `headset.setBackground(lovr.graphics.newTexture(4, 4, 6, { type = 'cube' }))
    local layer = headset.newLayer(8, 8, { transparent = true })
    layer:setColor(1, 0, 1, .5)
    layer:setViewport(2, 3)
    headset.setLayers(layer)`,
    {
      validate: false,
      extensions: ["XR_KHR_composition_layer_cube", "XR_KHR_composition_layer_color_scale_bias"],
    },
  );
  const { tint, subImage, layerFlags } = frames[0].layers[2];
  assert.deepEqual([kinds(frames[0]), layerFlags], ["cube scene quad", BLENDED]);
  assert.deepEqual(tint, { r: 1, g: 0, b: 1, a: 0.5 });
  assert.deepEqual(subImage.imageRect, { offset: { x: 2, y: 3 }, extent: { width: 6, height: 5 } });
});

Deno.test("a plain runtime claims no features, and refuses a background", async () => {
  const { lines } = await runInHeadset(
    `for name, has in pairs(headset.getFeatures()) do assert(not has, name) end
    print(select(2, pcall(headset.setBackground, lovr.data.newImage(2, 1))))`,
  );
  assert.match(
    lines[0],
    /lovr.headset.setBackground: this headset lacks the equirectBackground feature$/,
  );
});

Deno.test("an overlay gives its order, and is transparent", async () => {
  const { overlay, frames } = await runInHeadset("", {
    conf: "t.headset.overlay = 7",
    validate: false,
    extensions: ["XR_EXTX_overlay"],
  });
  assert.deepEqual([overlay, frames[0].layers[0].layerFlags], [7, BLENDED]);
});
