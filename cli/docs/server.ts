/** Serves a built site on the loopback address, and has open pages reload when there is a new one. */

import { extname, join } from "node:path";
import { LovrError } from "../../runtime/common/error.ts";
import { filesUnder } from "../../site/files.ts";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".txt": "text/plain; charset=utf-8",
  ".md": "text/plain; charset=utf-8",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".woff2": "font/woff2",
};

const BUILD_PATH = "/.build";

/** It polls, because a stream for each tab would use up the browser's few connections to a host. */
function reloader(build: string): string {
  return `<script>setInterval(async () => {
  const response = document.hidden ? undefined : await fetch("${BUILD_PATH}").catch(() => {});
  if (response?.ok && await response.text() !== "${build}") location.reload();
}, 1000)</script>`;
}

export class SiteServer {
  readonly url: string;
  /** Read whole, so that no request sees half a build, or any file that is not the site's. */
  #files = new Map<string, Uint8Array<ArrayBuffer>>();
  #build = "";

  /** Listens on the first of the ports that is free. */
  constructor(private readonly folder: string, ports: number[]) {
    for (const port of ports) {
      try {
        const server = Deno.serve(
          { hostname: "127.0.0.1", port, onListen(): void {} },
          (request) => this.#answer(request),
        );
        this.url = `http://127.0.0.1:${server.addr.port}/`;
        return;
      } catch (error) {
        if (!(error instanceof Deno.errors.AddrInUse)) throw error;
      }
    }
    throw new LovrError(`port ${ports[0]} is in use; choose another with --port`);
  }

  /** Starts serving what the folder now holds. */
  publish(): void {
    this.#files = new Map(
      filesUnder(this.folder).map((address) => [
        `/${address.split("/").map(encodeURIComponent).join("/")}`,
        Deno.readFileSync(join(this.folder, address)),
      ]),
    );
    this.#build = crypto.randomUUID();
  }

  #answer(request: Request): Response {
    const { hostname, pathname } = new URL(request.url);
    if (hostname !== "127.0.0.1" && hostname !== "localhost") {
      return new Response("This site is for this machine only.", { status: 403 });
    }
    if (!this.#build) {
      return new Response("The site is being built.", { status: 503, headers: { refresh: "1" } });
    }
    if (pathname === BUILD_PATH) return new Response(this.#build);
    const path = pathname.replace(/\/$/, "/index.html");
    const file = this.#files.get(path);
    if (!file) return new Response("There is no such page.", { status: 404 });
    const body = path.endsWith(".html")
      ? new TextDecoder().decode(file).replace("</body>", `${reloader(this.#build)}</body>`)
      : file;
    return new Response(body, {
      headers: {
        "content-type": TYPES[extname(path)] ?? "application/octet-stream",
        "cache-control": "no-cache",
      },
    });
  }
}
