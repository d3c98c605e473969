import assert from "node:assert/strict";
import { runProject } from "../../support/project.ts";

const CONF = `lovr.conf = (t) => {
  t.window.width = 4;
  t.window.height = 2;
  t.modules.headset = false;
};`;

/** Counts the GPU objects that the runtime makes, and the buffers and textures that it frees. */
const SPY = `
const counts: Record<string, number> = {};
function spy(prototype: any, name: string, key = name) {
  const original = prototype[name];
  prototype[name] = function (...parameters: unknown[]) {
    counts[key] = (counts[key] ?? 0) + 1;
    return original.apply(this, parameters);
  };
}
for (const name of ["Buffer", "Texture", "BindGroup", "RenderPipeline"]) {
  spy(GPUDevice.prototype, "create" + name);
}
spy(GPUBuffer.prototype, "destroy", "destroyBuffer");
spy(GPUTexture.prototype, "destroy", "destroyTexture");
function measure(work: () => void) {
  for (const key in counts) delete counts[key];
  work();
  return { ...counts };
}
const g = lovr.graphics;
`;

async function printed(main: string, frames = 1) {
  const flags = ["--headless", "--frames", String(frames)];
  const { code, stdout, stderr } = await runProject({ "conf.ts": CONF, "main.ts": main }, {
    flags,
  });
  assert.deepEqual({ code, stderr }, { code: 0, stderr: "" });
  return JSON.parse(stdout);
}

Deno.test("a steady frame creates no GPU object, whatever it sends", async () => {
  const counts = await printed(`${SPY}
    const shader = g.newShader("unlit", \`
      uniform float level; uniform Block { vec4 tint; }; uniform texture2D map;
      vec4 lovrmain() { return level * tint * getPixel(map, UV); }\`);
    const maps = [g.newTexture(1, 1), g.newTexture(1, 1)];
    const pass = g.newPass(g.newTexture(8, 8, { mipmaps: true }));
    function frame(time: number) {
      pass.reset();
      pass.text("12", 0, 0, -time);
      pass.capsule(0, 0, -3, 0.1, time);
      pass.line(0, 0, 0, time, 1, 1);
      pass.setShader(shader);
      for (let i = 0; i < 3000; i++) {
        pass.send("level", i * time);
        pass.send("Block", [time, i, 0, 1]);
        pass.send("map", maps[i % 2]);
        pass.plane(0, 0, 9);
      }
      g.submit(pass);
    }
    const first = measure(() => [1, 2].forEach(frame));
    console.log(JSON.stringify({ first, later: measure(() => [3, 4, 5].forEach(frame)) }));
  `);
  assert.ok(counts.first.createBindGroup > 0 && counts.first.createBindGroup < 100);
  assert.deepEqual(counts.later, {});
});

Deno.test("a Pass that is submitted again uploads only its cameras", async () => {
  const [first, again] = await printed(`
    let bytes = 0;
    const { writeBuffer } = GPUQueue.prototype;
    GPUQueue.prototype.writeBuffer = function (buffer, offset, data) {
      bytes += data.byteLength;
      return writeBuffer.call(this, buffer, offset, data);
    };
    const pass = lovr.graphics.newPass(lovr.graphics.newTexture(1, 1));
    for (let i = 0; i < 1000; i++) pass.cube(i, 0, 9);
    console.log(JSON.stringify([1, 2].map(() => (bytes = 0, lovr.graphics.submit(pass), bytes))));
  `);
  assert.ok(first > 64_000, `${first} bytes`);
  assert.ok(again < 2100, `${again} bytes`);
});

Deno.test("GPU memory is freed when the last holder lets go, and not before", async () => {
  const steps = await printed(`${SPY}
    const pass = g.newPass(g.newTexture(1, 1));
    const texture = g.newTexture(4, 4), mesh = g.newMesh(3);
    const material = g.newMaterial({ texture });
    mesh.setMaterial(material);
    pass.draw(mesh);
    g.submit(pass);
    console.log(JSON.stringify([
      measure(() => [texture, material, mesh].forEach((object) => object.release())),
      measure(() => pass.reset()),
    ]));
  `);
  assert.deepEqual(steps, [{}, { destroyBuffer: 2, destroyTexture: 1 }]);
});

Deno.test("the window's Pass has the background color, and takes Mesh:draw", async () => {
  const pixels = await printed(
    `
    const g = lovr.graphics;
    const mesh = g.newMesh([[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0]], "fan");
    g.setBackgroundColor(0x204080);
    let window;
    lovr.draw = (pass) => {
      pass.setProjection(1, lovr.math.mat4().orthographic(4, 2));
      mesh.draw();
      window = pass.getCanvas()[0];
    };
    lovr.quit = () => console.log(JSON.stringify(window.getPixels().getBlob().getU8(4, 8)));
  `,
    2,
  );
  assert.deepEqual(pixels, [255, 255, 255, 255, 0x20, 0x40, 0x80, 255]);
});

Deno.test("a Readback completes in the frame after its own", async () => {
  const frames = await printed(
    `
    const readback = lovr.graphics.newBuffer("u32", [7]).newReadback();
    const seen: boolean[] = [];
    lovr.update = () => void seen.push(readback.isComplete());
    lovr.quit = () => console.log(JSON.stringify([seen, readback.getData()]));
  `,
    3,
  );
  assert.deepEqual(frames, [[false, false, true], [7]]);
});
