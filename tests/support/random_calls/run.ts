/** Runs lines of code in a project, and outlives whichever of them crashes or hangs it. */

import { folderOf, spawnLovr } from "../project.ts";
import { MAKERS } from "./objects.ts";

export type Language = "wasmoon" | "luajit" | "typescript";

const HANG_SECONDS = 30;

const CONF = `t.window.width = 32; t.window.height = 32;`;

/** Words of JavaScript, WebGPU, WebAssembly, Rust or our own Lua, which no message should have. */
const FOREIGN =
  /a (fault|bug) in th|out of memory \(|(Type|Range|Runtime|Syntax)Error|Cannot (read|convert|destructure)|is not (a function|iterable)|outside the bounds|out of bounds(?!\))|Invalid (typed )?array|\bundefined\b|\[object |\[lovr\]|attempt to (?!load)|unreachable|Aborted|panick/;

export function isFault(outcome: string) {
  return outcome !== "" && (!/^\S+:\d+: /.test(outcome) || FOREIGN.test(outcome));
}

function projectOf(language: Language, lines: string[], files: object) {
  const type = language === "typescript" ? "ts" : "lua";
  return folderOf({
    ...files,
    [`main.${type}`]: Deno.readFileSync(new URL(`runner.${type}`, import.meta.url)),
    [`conf.${type}`]: type === "ts"
      ? `lovr.conf = (t) => { ${CONF} };`
      : `function lovr.conf(t) ${CONF} end`,
    "makers.json": JSON.stringify(MAKERS),
    "calls.txt": lines.join("\n"),
  });
}

async function runOnce(language: Language, lines: string[], files: object, server: string) {
  const machine = language === "typescript" ? [] : [`--lua=${language}`];
  const flags = ["--headless", "--simulator", ...machine];
  const child = spawnLovr([...flags, projectOf(language, lines, files), server], {
    env: { SDL_AUDIODRIVER: "dummy", NO_PROXY: "127.0.0.1", no_proxy: "127.0.0.1" },
    timeout: 3600,
  });
  const stderr = new Response(child.stderr).text();
  let output = "", hung = false, timer: number | undefined;
  const watch = () => {
    clearTimeout(timer);
    timer = setTimeout(() => (hung = true, child.kill("SIGKILL")), HANG_SECONDS * 1000);
  };
  watch();
  for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
    output += text;
    watch();
  }
  clearTimeout(timer);
  const { code } = await child.status, last = (await stderr).slice(-700);
  const outcomes = output.split("\x1e").slice(1).map((part) => part.split("\x1f")[0]);
  return { outcomes, death: hung ? "hung" : code === 0 ? undefined : `died with ${code}: ${last}` };
}

/**
 * Gives each line's error, or "" if it had none. After a line that ends the process, a new process
 * takes up the next group.
 */
export async function runGroups(language: Language, groups: string[][], files = {}, server = "") {
  const results: string[][] = [];
  while (results.length < groups.length) {
    const left = groups.slice(results.length);
    const { outcomes, death } = await runOnce(language, left.flat(), files, server);
    if (outcomes.length === 0 && death !== "hung" && results.length === 0) throw new Error(death);
    let done = 0;
    for (const { length } of left) {
      results.push(outcomes.slice(done, done += length));
      if (done > outcomes.length) break;
    }
    if (death || done > outcomes.length) results.at(-1)!.push(death ?? "ended early");
  }
  return results;
}
