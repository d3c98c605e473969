/** Runs one of the projects in `bench/` on one runtime, in a process of its own. */

import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const SAMPLE_MS = 10;
/** What `runtime/platform/allocator.ts` does for us. Without it, LÖVR would lose unfairly. */
const KEEP_FREED_MEMORY = {
  MALLOC_TRIM_THRESHOLD_: `${256 << 20}`,
  MALLOC_TOP_PAD_: `${16 << 20}`,
};

export interface Contender {
  name: string;
  command: string[];
  language: "lua" | "typescript";
  env?: Record<string, string>;
}

export interface Run {
  /** What the project printed last. */
  numbers: number[];
  milliseconds: number;
  /** In MiB, from start to end, with the peak. Empty where the system has no `/proc`. */
  memory: { resident: number; peak: number }[];
}

export function contenders(peer: string | undefined): Contender[] {
  const ours = [Deno.execPath(), "run", "-A", `${ROOT}cli/lovr.ts`];
  return [
    ...peer
      ? [{ name: "LÖVR", command: [peer], language: "lua", env: KEEP_FREED_MEMORY } as Contender]
      : [],
    { name: "TypeScript", command: ours, language: "typescript" },
    { name: "LuaJIT", command: [...ours, "--lua=luajit"], language: "lua" },
    { name: "wasmoon", command: [...ours, "--lua=wasmoon"], language: "lua" },
  ];
}

export async function run(contender: Contender, project: string, ...args: string[]): Promise<Run> {
  const { name, command: [program, ...flags], language, env } = contender;
  const start = performance.now();
  const child = new Deno.Command(program, {
    args: [...flags, `${ROOT}bench/${project}/${language}`, ...args],
    env,
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  const memory: Run["memory"] = [];
  const sampler = setInterval(() => memory.push(...memoryOf(child.pid)), SAMPLE_MS);
  const { success, stdout, stderr } = await child.output().finally(() => clearInterval(sampler));
  const milliseconds = performance.now() - start, decoder = new TextDecoder();
  if (!success) throw new Error(`${name} failed on ${project} ${args}:\n${decoder.decode(stderr)}`);
  const numbers = decoder.decode(stdout).trim().split("\n").at(-1)!.split(" ").map(Number);
  return { numbers, milliseconds, memory };
}

function memoryOf(process: number): Run["memory"] {
  try {
    const status = Deno.readTextFileSync(`/proc/${process}/status`);
    const [resident, peak] = ["VmRSS", "VmHWM"]
      .map((key) => Number(new RegExp(`${key}:\\s*(\\d+)`).exec(status)![1]) / 1024);
    return [{ resident, peak }];
  } catch {
    return []; // It has ended, or this is not Linux.
  }
}
