/** Times a new project from a save under `--watch` to its first frame, beside its cold start. */

import { join } from "node:path";

const CLI = join(import.meta.dirname!, "../../cli/lovr.ts");
const SAVES = 15;
const PAUSE_MS = 700;

/** Each prints as the second frame begins, when the first has been presented. */
const PROBES = {
  "main.lua": `
local n, update = 0, lovr.update
function lovr.update(dt) update(dt) n = n + 1 if n == 2 then print() end end`,
  "main.ts": `
let n = 0;
const update = lovr.update;
lovr.update = (dt) => { update(dt); if (++n === 2) console.log(); };`,
};

function lovr(...args: string[]): Deno.Command {
  return new Deno.Command(Deno.execPath(), { args: ["run", "-A", CLI, ...args], stdout: "piped" });
}

for (const [name, probe] of Object.entries(PROBES)) {
  const folder = Deno.makeTempDirSync({ prefix: "lovr-restart-" }), file = join(folder, name);
  await lovr("new", folder, ...name === "main.ts" ? ["--typescript"] : []).output();
  const code = Deno.readTextFileSync(file) + probe;
  Deno.writeTextFileSync(file, code);

  const child = lovr("--watch", "--simulator", ...Deno.args, folder).spawn();
  const output = child.stdout.getReader();
  const untilFrame = async (): Promise<number> => {
    const started = performance.now();
    if ((await output.read()).done) {
      throw new Error("the project ended; with no display, pass --headless");
    }
    return Math.round(performance.now() - started);
  };
  const cold = await untilFrame(), times: number[] = [];
  for (let save = 0; save < SAVES; save++) {
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    Deno.writeTextFileSync(file, code);
    times.push(await untilFrame());
  }
  child.kill();
  await child.status;
  Deno.removeSync(folder, { recursive: true });

  const median = times.sort((a, b) => a - b)[SAVES >> 1];
  console.log(
    `${name}: ${median} ms (${times[0]} to ${times.at(-1)}), ` +
      `${(median / cold).toFixed(2)} of a cold start's ${cold} ms`,
  );
}
