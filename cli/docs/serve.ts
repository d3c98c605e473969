import { basename, dirname, join, resolve } from "node:path";
import { stat } from "../../runtime/platform/files.ts";
import { PACKAGE_ROOT } from "../../site/content.ts";
import { defineCommand } from "../command.ts";
import { UsageError } from "../flags.ts";
import { SITE_FLAGS } from "./flags.ts";
import { lovrProcess } from "./self.ts";
import { SiteServer } from "./server.ts";

const USUAL_PORT = 8018;
/** In milliseconds. An editor's save is often several changes. */
const QUIET_TIME = 100;

export const command = defineCommand({
  usage: "docs serve [--port N] [--api PATH] [--no-pictures]",
  description: "Serves the site to this machine alone. When a table, guide or example changes,\n" +
    "it is built again and open pages reload. A build that fails leaves the last good one up.",
  flags: {
    port: { value: "N", help: `Where to listen (default: ${USUAL_PORT}, or any free port)` },
    ...SITE_FLAGS,
  },
  words: [0, 0],
  async run(_, { port, api, "no-pictures": noPictures }): Promise<number> {
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
      throw new UsageError(`--port needs a number from 0 to 65535, got '${port}'`);
    }
    const folder = Deno.makeTempDirSync({ prefix: "lovr-docs-" });
    const stop = new AbortController();
    const signals: Deno.Signal[] = Deno.build.os === "windows"
      ? ["SIGINT"]
      : ["SIGINT", "SIGTERM", "SIGHUP"];
    for (const signal of signals) Deno.addSignalListener(signal, () => stop.abort());

    // In a new process each time, since the tables and the generator are modules that may have changed.
    const build = async (): Promise<boolean> => {
      const args = [
        "docs",
        "build",
        "--out",
        folder,
        ...api ? ["--api", api] : [],
        ...noPictures ? ["--no-pictures"] : [],
      ];
      return (await lovrProcess(args, { stdout: "null", stderr: "inherit", signal: stop.signal })
        .spawn().status).success;
    };
    try {
      const server = new SiteServer(folder, port === undefined ? [USUAL_PORT, 0] : [Number(port)]);
      const changes = new Changes(api, stop.signal);
      if (!await build()) return stop.signal.aborted ? 0 : 1;
      server.publish();
      console.log(`Serving ${server.url} (Ctrl+C stops it)`);
      while (await changes.next()) {
        if (!await build()) continue;
        server.publish();
        console.log("Rebuilt");
      }
      return 0;
    } finally {
      Deno.removeSync(folder, { recursive: true });
    }
  },
});

/** Watches all that a site is made from. Changes during a build count toward the next. */
class Changes {
  #pending = Promise.withResolvers<void>();

  constructor(api: string | undefined, private readonly stop: AbortSignal) {
    stop.addEventListener("abort", () => this.#pending.resolve());
    this.#watch(
      ["api", "examples", "guides", "site"].map((name) => join(PACKAGE_ROOT, name)),
      true,
    );
    const info = api && stat(api);
    if (!info) return;
    // An editor may save by replacing the file, which a watch on the file itself would not survive.
    if (info.directory) this.#watch([api], true);
    else this.#watch([dirname(resolve(api))], false, basename(api));
  }

  /** Waits for a change. Gives false when it is time to stop. */
  async next(): Promise<boolean> {
    await this.#pending.promise;
    await new Promise((done) => setTimeout(done, QUIET_TIME));
    this.#pending = Promise.withResolvers();
    return !this.stop.aborted;
  }

  async #watch(folders: string[], recursive: boolean, only?: string): Promise<void> {
    for await (const { kind, paths } of Deno.watchFs(folders, { recursive })) {
      const matters = paths.map((path) => basename(path)).some((name) =>
        only ? name === only : !name.startsWith(".")
      );
      if (kind !== "access" && matters) this.#pending.resolve();
    }
  }
}
