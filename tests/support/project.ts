/** Runs projects as a user would: through the command line, in a process of their own. */

import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const CLI = join(ROOT, "cli/lovr.ts");

const scratch = Deno.makeTempDirSync({ prefix: "lovr-test-" });
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));

/** A new folder holding these files. It is removed when the tests end. */
export function folderOf(files: Record<string, string | Uint8Array> = {}) {
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ dir: scratch }));
  for (const [path, content] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
    const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
    Deno.writeFileSync(join(folder, path), bytes);
  }
  return folder;
}

export interface Settings {
  env?: Record<string, string>;
  cwd?: string;
  /** A module to run in the same process, first. */
  preload?: string;
  /** A module to run in place of the command line. */
  program?: string;
  /** A command that runs the rest of its arguments. */
  through?: string[];
  /** Seconds after which the process is ended. */
  timeout?: number;
}

/** Starts `lovr` with no display, and with saves and caches of its own. */
export function spawnLovr(
  args: string[],
  { env, cwd, preload, program = CLI, through = [], timeout = 120 }: Settings = {},
) {
  const { DISPLAY: _x11, WAYLAND_DISPLAY: _wayland, ...inherited } = Deno.env.toObject();
  const denoCache = join(inherited.XDG_CACHE_HOME ?? join(inherited.HOME ?? "", ".cache"), "deno");
  const [command, ...before] = [...through, Deno.execPath()];
  return new Deno.Command(command, {
    args: [...before, "run", "-A", ...preload ? ["--preload", preload] : [], program, ...args],
    cwd: cwd ?? folderOf(),
    clearEnv: true,
    env: {
      DENO_DIR: denoCache,
      ...inherited,
      NO_COLOR: "1",
      DENO_NO_UPDATE_CHECK: "1",
      XDG_RUNTIME_DIR: scratch,
      XDG_CACHE_HOME: join(scratch, "cache"),
      XDG_DATA_HOME: folderOf(),
      ...env,
    },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    signal: AbortSignal.timeout(timeout * 1000),
  }).spawn();
}

export async function lovr(args: string[], settings?: Settings) {
  const { code, stdout, stderr } = await spawnLovr(args, settings).output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Runs one frame of a project made of these files, off screen, unless `flags` says otherwise. */
export function runProject(
  files: Record<string, string | Uint8Array>,
  { flags = ["--headless", "--frames", "1"], args = [], ...settings }: Settings & {
    flags?: string[];
    args?: string[];
  } = {},
) {
  return lovr([...flags, folderOf(files), ...args], settings);
}

/** Sends the signal once the project has printed something, and tells what ended the process. */
export async function signalled(signal, flags, files, env = {}, wait = 100) {
  const child = spawnLovr([...flags, folderOf(files)], { env, timeout: 60 });
  const output = child.stdout.getReader(), stderr = new Response(child.stderr).text();
  if ((await output.read()).done) throw new Error(await stderr);
  await new Promise((resolve) => setTimeout(resolve, wait));
  child.kill(signal);
  const [status] = await Promise.all([child.status, output.cancel(), stderr]);
  return status.signal;
}
