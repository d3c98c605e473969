import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, runProject } from "../../support/project.ts";

const PROLOGUE = `
  local samples = {}
  for i = 1, 480 do samples[i] = .5 * math.sin(2 * math.pi * i / 120) end
  local hum = lovr.data.newSound(480, 'f32', 'mono')
  hum:setFrames(samples)
  local function waitFor(done) while not done() do lovr.timer.sleep(.01) end end`;

function run(main: string, env: Record<string, string>, frames = "1") {
  return runProject({ "main.lua": PROLOGUE + "\n" + main }, {
    env,
    flags: ["--headless", "--frames", frames],
    timeout: 60,
  });
}

const NO_DEVICE = { SDL_AUDIODRIVER: "none" };

Deno.test("SDL plays the mix while the main thread is stuck", async () => {
  const file = join(folderOf(), "out.raw");
  const { code, stdout } = await run(
    `local source = lovr.audio.newSource(hum)
     source:setPosition(-1, 0, 0)
     source:setLooping(true)
     source:play()
     print(#lovr.audio.getDevices() > 0, lovr.audio.getDevice() ~= nil, lovr.audio.isStarted())
     local file = assert(io.open(os.getenv('SDL_DISKAUDIOFILE')))
     waitFor(function() return file:seek('end') > 8 * 96000 end)`,
    { SDL_AUDIODRIVER: "disk", SDL_DISKAUDIOFILE: file },
  );
  assert.deepEqual([code, stdout], [0, "true\ttrue\ttrue\n"]);
  const stereo = new Float32Array(Deno.readFileSync(file).slice(0, 8 * 96000).buffer);
  const [left, right] = [0, 1].map((ear) =>
    stereo.filter((sample, i) => i % 2 === ear && sample !== 0)
  );
  const crossings = left.filter((x, i) => x > 0 && left[i - 1] < 0).length;
  const peak = (samples: Float32Array) => samples.reduce((a, b) => Math.max(a, b));
  assert.ok(
    left.length > 9600 && Math.abs(left.length / crossings - 120) < 2,
    `${left.length} ${crossings}`,
  );
  assert.deepEqual([peak(left).toFixed(3), peak(right).toFixed(3)], ["0.475", "0.025"]);
});

Deno.test("a microphone fills a stream, in the stream's own format", async () => {
  const folder = folderOf({ "in.raw": new Uint8Array(new Float32Array(96000).fill(0.25).buffer) });
  const { stdout } = await run(
    `local sink = lovr.data.newSound(16000, 'i16', 'mono', 16000, 'stream')
     print(lovr.audio.setDevice('capture', nil, sink), lovr.audio.start('capture'), lovr.audio.setDevice('capture', 'unplugged'))
     waitFor(function() return sink:getFrameCount() > 100 end)
     print(sink:getFrames(100)[100], lovr.audio.stop('capture'), lovr.audio.isStarted('capture'))`,
    {
      SDL_AUDIODRIVER: "disk",
      SDL_DISKAUDIOFILEIN: join(folder, "in.raw"),
      SDL_DISKAUDIOFILE: join(folder, "out.raw"),
    },
  );
  assert.equal(stdout, "true\ttrue\tfalse\n8192\ttrue\tfalse\n");
});

Deno.test("with no device, one line says so, and Sources still advance and reach a sink", async () => {
  const { code, stdout, stderr } = await run(
    `local sink = lovr.data.newSound(480000, 'f32', 'stereo', 48000, 'stream')
     lovr.audio.setDevice('playback', nil, sink)
     local source = lovr.audio.newSource(hum, { spatial = false })
     source:play()
     waitFor(function() return not source:isPlaying() end)
     lovr.timer.sleep(.05)
     print(('%.2f'):format(math.max(unpack((sink:getFrames())))), lovr.audio.getDevice(), lovr.audio.start('capture'))`,
    NO_DEVICE,
  );
  assert.deepEqual([code, stdout, stderr], [
    0,
    "0.50\tnil\tfalse\n",
    "There is no sound device, so Sources play in silence.\n",
  ]);
});

Deno.test("64 Sources play at once, and stopping one makes room", async () => {
  const { stdout } = await run(
    `local sources = { lovr.audio.newSource(hum) }
     sources[1]:setLooping(true)
     for i = 1, 64 do sources[i + 1] = sources[1]:clone() assert(sources[i]:play()) end
     print(sources[65]:play(), sources[65]:isPlaying())
     sources[1]:stop()
     print(sources[65]:play())`,
    NO_DEVICE,
  );
  assert.equal(stdout, "false\tfalse\ntrue\n");
});

Deno.test("the listener follows the head until it is placed", async () => {
  const { stdout } = await run(
    `local frame = 0
     function lovr.update()
       frame = frame + 1
       if frame > 1 then print(('%.1f'):format(select(2, lovr.audio.getPosition()))) end
       if frame == 2 then lovr.audio.setPosition(0, 5, 0) end
     end`,
    NO_DEVICE,
    "3",
  );
  assert.equal(stdout, "1.7\n5.0\n");
});

Deno.test("a project that plays sound can restart again and again", async () => {
  const main = `
    local runs = arg.restart or 0
    function lovr.restart() return runs + 1 end
    lovr.audio.newSource(hum):play()
    lovr.timer.sleep(.1)
    if runs < 3 then lovr.event.restart() else lovr.event.quit(5) end`;
  for (const env of [{}, { SDL_AUDIODRIVER: "dummy" }]) {
    assert.equal((await run(main, env, "9")).code, 5);
  }
});
