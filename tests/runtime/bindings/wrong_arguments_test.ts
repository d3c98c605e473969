/**
 * Calls everything in the tables with seeded nonsense, from each language. `EFFORT=20` makes a long
 * round of it, `SEED` another round, and `ONLY` is a pattern for the names to call.
 */

import assert from "node:assert/strict";
import { EFFORT, ONLY, SEED } from "../../support/random.ts";
import { episode, TARGETS } from "../../support/random_calls/plan.ts";
import { isFault, type Language, runGroups } from "../../support/random_calls/run.ts";
import { FONT, PNG, riggedTriangle, WAV } from "../../support/samples.ts";

const FILES = { "a.png": PNG, "a.wav": WAV, "a.glb": riggedTriangle().glb, "a.ttf": FONT };

/** Every other function must work at least once, or the round has not tested what it does. */
const MAY_BE_REFUSED = /setSource|^ComposedShader\.shader|^language\.|^ShaderValue/;

async function round(language: Language, server: string) {
  const targets = TARGETS.filter(({ name, luaOnly }) =>
    ONLY.test(name) && !(luaOnly && language === "typescript")
  );
  const episodes = targets.map((target) => episode(target, SEED + language, 2 * EFFORT));
  const groups = episodes.map((lines) => lines.map(({ code }) => code));
  const results = await runGroups(language, groups, FILES, server);

  const faults: string[] = [], unreached = new Set(targets);
  episodes.forEach((lines, i) => {
    results[i].forEach((outcome, j) => {
      const { target } = lines[j] ?? {};
      const read = !/: argument \d+ /.test(outcome);
      if (outcome === "" || read && MAY_BE_REFUSED.test(target?.name ?? "")) {
        unreached.delete(target!);
      }
    });
    const at = results[i].findIndex(isFault);
    if (at < 0) return;
    const steps = groups[i].slice(0, at + 1).filter((_, j) => j === at || !results[i][j]);
    const shown = steps.slice(steps.lastIndexOf("forget()") + 1).slice(-8);
    faults.push(`${targets[i].name}\n  ${shown.join("\n  ")}\n  => ${results[i][at]}`);
  });
  assert.ok(faults.length === 0, faults.join("\n"));
  const refusals = [...unreached].map((target) =>
    `${target.name} never worked: ${results[targets.indexOf(target)].find(Boolean)}`
  );
  assert.deepEqual(refusals, []);
}

for (const language of ["wasmoon", "luajit", "typescript"] as const) {
  Deno.test(`no call from ${language} faults the runtime`, async () => {
    await using server = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      async (request) => new Response(await request.bytes()),
    );
    await round(language, `http://127.0.0.1:${server.addr.port}/`);
  });
}
