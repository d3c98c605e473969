import manifest from "../../package.json" with { type: "json" };
import type { RunOptions } from "../../runtime/app/options.ts";
import { suggestion } from "../../runtime/common/nearest.ts";
import { API_VERSION } from "../../runtime/lovr/module.ts";
import { warmUpGpu } from "../../runtime/platform/gpu_warmup.ts";
import { importLater } from "../../runtime/platform/lazy.ts";
import { COMMANDS } from "../commands.ts";
import { columns, describeFlags, type Flags, parse, UsageError } from "../flags.ts";

const FLAGS = {
  headless: { help: "Draw off screen, and open no window" },
  frames: { value: "N", help: "Run N frames of exactly 1/60 s, then quit" },
  screenshot: { value: "FILE", help: "Save the last frame as a PNG" },
  watch: { short: "w", help: "Restart in the same window whenever a file is saved" },
  simulator: { help: "Use the desktop simulator, even if there is a headset" },
  lua: { value: "VM", help: "Run Lua on wasmoon (the default) or on the system's luajit" },
  stats: { help: "Show frame times, draws and memory over the picture" },
  profile: { value: "FILE", help: "Write a trace of the run that Chrome's viewer opens" },
  debug: { help: "Log what the graphics and headset modules are doing" },
  version: { short: "v", help: "Print the version" },
  help: { short: "h", help: "Print this help" },
} satisfies Flags;

type Run = (project: string, options: RunOptions) => Promise<number>;

const HELP = `Usage: lovr [flags] PROJECT [arguments]
       lovr COMMAND [--help]

Runs a LÖVR project: a folder, a .lua or .ts file, or a zip archive.
What follows the project goes to its arg table.

${describeFlags(FLAGS)}

Commands:
${columns(Object.entries(COMMANDS))}`;

export async function runCommand(args: string[]): Promise<number> {
  const { values, words: [project, ...rest] } = parse(args, FLAGS, { stopAtWord: true });
  const { help, version, frames, lua, ...options } = values;
  if (help || version) {
    console.log(
      help
        ? HELP
        : `lovr ${manifest.version} (LÖVR ${API_VERSION.join(".")} API, Deno ${Deno.version.deno})`,
    );
    return 0;
  }
  if (project === undefined) throw new UsageError("name a project to run");
  if (frames !== undefined && !/^[1-9]\d*$/.test(frames)) {
    throw new UsageError(`--frames needs a whole number above 0, got '${frames}'`);
  }
  if (lua !== undefined && lua !== "wasmoon" && lua !== "luajit") {
    throw new UsageError(`--lua must be wasmoon or luajit, got '${lua}'`);
  }
  if (/^[\w-]+$/.test(project) && !await Deno.stat(project).catch(() => undefined)) {
    throw new UsageError(
      `'${project}' is neither a command nor a project${
        suggestion(project, Object.keys(COMMANDS))
      }`,
    );
  }
  const [, { run }] = await Promise.all([
    warmUpGpu(),
    importLater<{ run: Run }>("../../runtime/app/run.ts", import.meta),
  ]);
  return run(project, { ...options, lua, args: rest, frames: frames ? Number(frames) : undefined });
}
