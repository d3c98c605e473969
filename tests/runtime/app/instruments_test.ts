import assert from "node:assert/strict";
import { join } from "node:path";
import { decode } from "fast-png";
import { folderOf, runProject } from "../../support/project.ts";

const PROJECTS = {
  "main.lua": `
    function lovr.update() lovr.timer.sleep(.01) end
    function lovr.draw(pass)
      lovr.timer.sleep(.02)
      for i = 1, 7 do pass:cube(0, 1.7, -2 - i) end
    end`,
  "main.ts": `
    lovr.update = () => lovr.timer.sleep(.01);
    lovr.draw = (pass) => {
      lovr.timer.sleep(.02);
      for (let i = 1; i <= 7; i++) pass.cube(0, 1.7, -2 - i);
    };`,
};

for (const [name, source] of Object.entries(PROJECTS)) {
  Deno.test(`--profile traces the frames of ${name}, and what they are made of`, async () => {
    const file = join(folderOf(), "trace.json");
    const flags = ["--headless", "--frames=3", `--profile=${file}`];
    const { code, stderr } = await runProject({ [name]: source }, { flags });
    assert.deepEqual([code, stderr], [0, ""]);
    const events = JSON.parse(Deno.readTextFileSync(file));
    const named = (wanted) => events.filter(({ name }) => name === wanted);
    const inside = (inner, outer) =>
      inner.ts >= outer.ts && inner.ts + inner.dur <= outer.ts + outer.dur + 0.2;

    const [frames, draws, sleeps] = ["Frame", "lovr.draw", "lovr.timer.sleep"].map(named);
    assert.deepEqual([frames.length, draws.length, sleeps.length], [3, 3, 6]);
    assert.ok(inside(sleeps[5], draws[2]) && inside(draws[2], frames[2]));
    // A sleep is never short, so these hold on any machine.
    const { script, recording, submitting } = named("CPU (ms)")[2].args;
    assert.ok(script >= 9 && recording >= 19);
    assert.ok(Math.abs(script + recording + submitting - frames[2].dur / 1000) < 0.001);
    assert.equal(named("Draws")[2].args.draws, 8); // With the mirror's.
  });
}

Deno.test("--profile names a file that it cannot write", async () => {
  const flags = ["--profile", "no/such/trace.json"];
  const { code, stderr } = await runProject({ "main.lua": "" }, { flags });
  assert.equal(code, 1);
  assert.match(stderr, /the profile cannot be written to 'no\/such\/trace.json'/);
});

Deno.test("--stats draws in a corner, and changes nothing else", async () => {
  const main = `
    lovr.graphics.setBackgroundColor(1, 1, 1)
    function lovr.draw(pass) pass:setColor(1, 0, 0) pass:cube(0, 1.7, -2) end`;
  const [plain, measured] = await Promise.all([[], ["--stats"]].map(async (extra) => {
    const file = join(folderOf(), "picture.png");
    const flags = ["--headless", "--frames=3", `--screenshot=${file}`, ...extra];
    assert.equal((await runProject({ "main.lua": main }, { flags })).stderr, "");
    return decode(Deno.readFileSync(file));
  }));
  const changed = [...plain.data.keys()].filter((i) => plain.data[i] !== measured.data[i])
    .map((i) => Math.floor(i / plain.channels));
  assert.ok(changed.length > 40_000);
  assert.ok(changed.every((pixel) => pixel % plain.width < 280 && pixel / plain.width < 210));
});
