import assert from "node:assert/strict";
import { join } from "node:path";
import { decode, encode } from "fast-png";
import { chromium } from "playwright-core";
import { canvas } from "../../../api/lovr/libraries/canvas/module.ts";
import { defaultFontFile } from "../../../runtime/platform/packages.ts";
import { findChromium } from "../../support/browser.ts";
import { folderOf, runProject } from "../../support/project.ts";
import { operations, overBrowser, scenes } from "./canvas_scenes.ts";

const sources = Object.entries({
  ...Object.fromEntries(
    Object.entries(scenes).map(([name, scene]) => [name, `Object.values({ ${scene} })[0]`]),
  ),
  ...operations(Object.keys(canvas.enums.CompositeOperation.values)),
});
const list = `[${sources.map(([, source]) => source).join(",\n")}]`;

const sprite = Uint8Array.from({ length: 32 * 16 * 4 }, (_, i) => {
  const x = (i >> 2) % 32, y = i >> 7;
  return [x * 8, y * 16, (x ^ y) & 4 ? 255 : 0, x < 28 ? 255 : 128][i % 4];
});

async function inChromium() {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    return await page.evaluate(`(async () => {
      const font = new FontFace("Varela Round", new Uint8Array([${defaultFontFile().read()}]));
      document.fonts.add(await font.load());
      const image = await createImageBitmap(new ImageData(new Uint8ClampedArray([${sprite}]), 32));
      return ${list}.map((scene) => {
        const canvas = Object.assign(document.createElement("canvas"), { width: 128, height: 128 });
        const context = canvas.getContext("2d", { willReadFrequently: true });
        const answers = scene((${overBrowser})(context), image) ?? null;
        return { answers, pixels: context.getImageData(0, 0, 128, 128).data.join() };
      });
    })()`);
  } finally {
    await browser.close();
  }
}

async function inOurs() {
  const { stdout, stderr } = await runProject({
    "sprite.png": encode({ width: 32, height: 16, data: sprite }),
    "main.ts":
      `const C = lovr.require("engine/canvas"), image = lovr.graphics.newTexture("sprite.png");
      C.setSize(128, 128);
      console.log(JSON.stringify(${list}.map((scene) => {
        C.reset();
        const answers = scene(C, image) ?? null;
        return { answers, pixels: C.getTexture().getPixels().getPointer().join() };
      })));`,
  });
  assert.equal(stderr, "");
  return JSON.parse(stdout);
}

function premultiplied(text: string) {
  return text.split(",").map(Number)
    .map((value, i, all) => i % 4 === 3 ? value : value * all[i | 3] / 255);
}

Deno.test("the canvas draws what Chromium's does", async (t) => {
  const [theirs, ours] = await Promise.all([inChromium(), inOurs()]);
  for (const [index, [name]] of sources.entries()) {
    await t.step(name, () => {
      const [wanted, got] = [theirs, ours].map((all) => premultiplied(all[index].pixels));
      const differences = wanted.map((value, i) => Math.abs(value - got[i]));
      const mean = differences.reduce((sum, value) => sum + value) / differences.length;
      const far = differences.filter((value) => value > 96).length;
      assert.ok(wanted.some(Boolean), "the scene is blank");
      // Two builds of Skia smooth edges a little differently.
      assert.ok(
        mean < 0.5 && far < 20,
        `the mean difference is ${mean}, and ${far} values are far off`,
      );
      assert.deepEqual(ours[index].answers, theirs[index].answers);
    });
  }
});

async function screenshot(main: string, conf = "") {
  const path = join(folderOf(), "shot.png");
  const { stderr } = await runProject({
    "conf.lua": `function lovr.conf(t) t.window.width, t.window.height = 64, 32 ${conf} end`,
    "main.lua": `local Canvas = require 'engine/canvas'
      lovr.graphics.setBackgroundColor(0, 0, 1)
      ${main}`,
  }, { flags: ["--headless", "--frames", "3", "--screenshot", path] });
  assert.equal(stderr, "");
  const { data, channels } = decode(Deno.readFileSync(path));
  return (x: number, y: number) => [...data.slice((y * 64 + x) * channels)].slice(0, 3);
}

const GLASS = "Canvas.setFillColor(255, 0, 0, .4) Canvas.fillRect(0, 0, Canvas.getWidth() / 2, 8)";

for (
  const [title, main, conf] of [
    ["with no callbacks", GLASS],
    ["with no mirror", `${GLASS} lovr.mirror = nil`],
    [
      "when the project submits its own pass",
      `${GLASS} function lovr.draw(pass) return lovr.graphics.submit(pass) end`,
      "t.modules.headset = false",
    ],
    ["from lovr.rendergui", `function lovr.rendergui() Canvas.clear() ${GLASS} end`],
    ["from a global rendergui", `function rendergui() Canvas.clear() ${GLASS} end`],
  ]
) {
  Deno.test(`the canvas is blended over the window once, in sRGB, ${title}`, async () => {
    const at = await screenshot(main, conf);
    assert.deepEqual([at(31, 7), at(32, 7), at(31, 8)], [[102, 0, 153], [0, 0, 255], [0, 0, 255]]);
  });
}

Deno.test("the canvas can leave the window, and show on a panel", async () => {
  const at = await screenshot(`Canvas.setOverlay(false)
    function lovr.rendergui() Canvas.setFillColor(0, 255, 0) Canvas.fillRect(0, 0, 64, 32) end
    function lovr.draw(pass) pass:draw(Canvas.getTexture(), 0, 1.7, -1, .5) end`);
  assert.deepEqual([at(32, 16), at(0, 0)], [[0, 255, 0], [0, 0, 255]]);
});
