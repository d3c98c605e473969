/** A virtual X server, with a keyboard, a mouse and a screen that a test can use. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { folderOf, spawnLovr } from "./project.ts";

const PATIENCE_MS = 60_000;

/** Retries until `attempt` stops throwing, since windows answer in their own time. */
export async function eventually<T>(attempt: () => T | Promise<T>): Promise<T> {
  const deadline = Date.now() + PATIENCE_MS;
  while (true) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
}

export async function startDesktop(width: number, height: number) {
  const folder = folderOf();
  const server = new Deno.Command("Xvfb", {
    args: [
      "-displayfd",
      "1",
      "-screen",
      "0",
      `${width}x${height}x24`,
      "-fbdir",
      folder,
      "-nolisten",
      "tcp",
      "-noreset",
    ],
    stdout: "piped",
    stderr: "null",
  }).spawn();
  let number = "";
  for await (const text of server.stdout.pipeThrough(new TextDecoderStream())) {
    if ((number += text).endsWith("\n")) break;
  }
  if (!number) throw new Error("Xvfb did not start");
  const env = { DISPLAY: `:${number.trim()}` };

  let manager: Deno.ChildProcess | undefined;

  return {
    env,

    /** Without one, nothing can minimize a window or ask it to close. */
    async startWindowManager() {
      const own = { ...env, HOME: folder, XDG_CONFIG_HOME: folder, XDG_CACHE_HOME: folder };
      manager = new Deno.Command("openbox", { env: own, stdout: "null", stderr: "null" }).spawn();
      await eventually(() => this.xdotool("get_desktop"));
    },

    async xdotool(...args: (string | number)[]) {
      const { success, stdout, stderr } = await new Deno.Command("xdotool", {
        args: args.map(String),
        env,
      }).output();
      if (!success) {
        throw new Error(`xdotool ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
      }
      return new TextDecoder().decode(stdout).trim();
    },

    /** Red, green and blue, from the XWD file in which the server keeps its screen. */
    pixel(x: number, y: number) {
      const screen = Deno.readFileSync(join(folder, "Xvfb_screen0"));
      const field = (index: number) => new DataView(screen.buffer).getUint32(index * 4);
      const [headerSize, rowSize, colorCount] = [field(0), field(12), field(19)];
      const at = headerSize + colorCount * 12 + y * rowSize + x * 4;
      return [...screen.subarray(at, at + 3)].reverse();
    },

    async [Symbol.asyncDispose]() {
      manager?.kill("SIGKILL");
      await manager?.status;
      server.kill();
      await server.status;
    },
  };
}

/** Runs a project on the desktop, and follows what it prints. */
export function launch(desktop, files, preload?: string) {
  const child = spawnLovr([folderOf(files)], { env: desktop.env, preload });
  let unread = "", errors = "", ended = false;
  const follow = async (stream, add) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) add(text);
  };
  const finished = Promise.all([
    child.status.finally(() => ended = true),
    follow(child.stdout, (text) => unread += text),
    follow(child.stderr, (text) => errors += text),
  ]);
  return {
    errors: () => errors,
    exitCode: async () => (await finished)[0].code,
    /** Waits for each line in turn, and gives all that was printed up to the last. */
    async hears(...lines) {
      let heard = "";
      for (const line of lines) {
        await eventually(() =>
          assert(
            unread.includes(`${line}\n`) || errors.includes("rror"),
            `no '${line}' in:\n${unread}`,
          )
        );
        assert(unread.includes(`${line}\n`), errors);
        const end = unread.indexOf(`${line}\n`) + line.length + 1;
        heard += unread.slice(0, end);
        unread = unread.slice(end);
      }
      return heard;
    },
    async [Symbol.asyncDispose]() {
      if (!ended) child.kill();
      await finished;
    },
  };
}
