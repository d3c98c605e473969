import assert from "node:assert/strict";
import { join } from "node:path";
import { decode, encode } from "fast-png";
import { folderOf, runProject } from "../../support/project.ts";

const BLUE_PHOTO = encode({ width: 1, height: 1, data: Uint8Array.of(0, 0, 255, 255) });

/** The colors along the middle row of the window, at these fractions of its width. */
async function across(main, fractions, simulator = "room = 'photo.png'") {
  const file = join(folderOf(), "window.png");
  const { stderr } = await runProject({
    "photo.png": BLUE_PHOTO,
    "conf.lua": `function lovr.conf(t)
      t.window.width, t.window.height, t.headset.seated = 100, 50, true
      t.headset.simulator.${simulator}
    end`,
    "main.lua": `local headset = lovr.headset ${main}`,
  }, { flags: ["--headless", "--frames", "2", "--screenshot", file] });
  assert.equal(stderr, "");
  const { data, channels } = decode(Deno.readFileSync(file));
  return fractions.map((x) => [...data.slice((2500 + x * 100) * channels).slice(0, 3)]);
}

Deno.test("the simulator has every mode by default, unless it has no window or no room", async () => {
  const modes = async (conf) => {
    const { stdout } = await runProject({
      "conf.lua": `function lovr.conf(t) ${conf} end`,
      "main.lua": `local modes = lovr.headset.getPassthroughModes()
        print(lovr.headset.getPassthrough(), modes.blend, modes.add, lovr.headset.setPassthrough(true))`,
    });
    return stdout;
  };
  assert.equal(await modes(""), "opaque\ttrue\ttrue\ttrue\n");
  for (const conf of ["t.window = nil", "t.headset.simulator.room = false"]) {
    assert.equal(await modes(conf), "opaque\tfalse\tfalse\tfalse\n");
  }
});

Deno.test("the simulator mixes the scene with the room in each mode", async () => {
  const scene = (mode) =>
    `assert(headset.setPassthrough('${mode}'))
    lovr.graphics.setBackgroundColor(0, 0, 0, 0)
    function lovr.draw(pass) pass:setColor(1, 0, 0) pass:plane(0, 0, -1) end`;
  const seen = (mode) => across(scene(mode), [0.05, 0.5]);
  assert.deepEqual(await Promise.all(["opaque", "blend", "add"].map(seen)), [
    [[0, 0, 0], [255, 0, 0]],
    [[0, 0, 255], [255, 0, 0]],
    [[0, 0, 255], [255, 0, 255]],
  ]);
});

Deno.test("a clear background adds no light to the room, however bright its color", async () => {
  const scene = `assert(headset.setPassthrough('blend'))
    lovr.graphics.setBackgroundColor(1e300, 1, 0, 0)
    function lovr.draw() end`;
  assert.deepEqual(await across(scene, [0.5]), [[0, 0, 255]]);
});

Deno.test("side by side, each eye sees its own picture of a layer, over the background", async () => {
  const colors = await across(
    `local function filled(...)
      local image = lovr.data.newImage(1, 1)
      image:setPixel(0, 0, ...)
      return image
    end
    lovr.graphics.setBackgroundColor(0, 0, 0, 0)
    headset.setBackground(filled(1, 1, 0, 1))
    local layer = headset.newLayer({ filled(1, 0, 0, 1), filled(0, 1, 0, 1) })
    layer:setPosition(0, 0, -2)
    headset.setLayers(layer)`,
    [0.02, 0.25, 0.75],
    "stereo = true",
  );
  assert.deepEqual(colors, [[255, 255, 0], [255, 0, 0], [0, 255, 0]]);
});
