/** Runs projects one after another, which is several times quicker than a process for each. */

import { run } from "../../mod.ts";

for (const [title, folder, lua] of JSON.parse(Deno.readTextFileSync(Deno.args[0]))) {
  console.error(`Running ${title}`);
  if (await run(folder, { headless: true, frames: 2, lua }) !== 0) console.error("FAILED");
}
Deno.exit();
