/** A virtual X server, with a keyboard, a mouse and a screen that a test can use. */

import { join } from "node:path";
import { folderOf } from "./project.ts";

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

  return {
    env,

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
      server.kill();
      await server.status;
    },
  };
}
