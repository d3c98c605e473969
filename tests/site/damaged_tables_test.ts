import assert from "node:assert/strict";
import { join } from "node:path";
import { LovrError } from "../../runtime/common/error.ts";
import { filesUnder } from "../../site/files.ts";
import { readTables } from "../../site/tables/read.ts";
import { damage } from "../support/damage.ts";
import { EFFORT, Random, SEED } from "../support/random.ts";
import { isFault } from "../support/random_calls/run.ts";
import { bellTree } from "../support/site.ts";

const VALUES = ["nil", "7", "true", "'text'", "{}", "{ 7 }", "{ {} }", "{ a = 0 / 0 }", "print"];

/** Most damage is a syntax error, which the reader never sees. This leaves Lua of another shape. */
function reshape(text, random) {
  const { 0: old, index } = random.pick([...text.matchAll(/'[^']*'|\{[^{}]*\}/g)]);
  return text.slice(0, index) + random.pick(VALUES) + text.slice(index + old.length);
}

Deno.test("a damaged table is read, or is refused in our own words", async () => {
  const tree = bellTree(
    "related = { 'lovr.dawn' }, examples = {{ description = 'A', code = 'b' }}",
  );
  const random = new Random(SEED), outcomes = new Set();
  for (let i = 0; i < 40 * EFFORT; i++) {
    const path = join(tree, random.pick(filesUnder(tree))), original = Deno.readTextFileSync(path);
    const changed = (random.oneIn(4) ? damage : reshape)(original, random);
    Deno.writeTextFileSync(path, changed);
    const problem = await readTables(tree).then(() => undefined, (error) => error);
    const ours = !problem || problem instanceof LovrError && !isFault(`a:1: ${problem.message}`);
    assert.ok(
      ours || /attempt to/.test(problem.message),
      `${changed.slice(0, 600)}\n${problem?.stack}`,
    );
    outcomes.add(Boolean(problem));
    Deno.writeTextFileSync(path, original);
  }
  assert.equal(outcomes.size, 2);
});
