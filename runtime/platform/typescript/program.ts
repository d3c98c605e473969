/** Loads a TypeScript project as one module, which a restart can load afresh. */

import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { check } from "../../common/error.ts";
import { type Bundle, bundle, PACKED_BUNDLE } from "./bundle.ts";
import { supervise } from "./supervise.ts";

/** The project's files, ready to run. */
export interface Program {
  /** Gives the file's exports. */
  run(path: string): Promise<Exports>;
  /** The calls in an error's stack that are the project's, as `file:line` and a function's name. */
  frames(error: Error): { place: string; name?: string }[];
  /** Sends errors that nothing catches to `report`, and cancels the project's timers at the end. */
  supervise(report: (error: unknown) => void): Disposable;
}

/** An archive's files. */
export interface Archive {
  paths(): string[];
  readIfPresent(path: string): Uint8Array | undefined;
}

type Exports = Record<string, unknown>;
type Entries = Record<string, (() => Promise<Exports>) | undefined>;

const FRAME = /^\s+at (?:async )?(?:(.+?) \()?(file:.+?):(\d+):\d+\)?$/;
const IMPORTABLE = /\.([cm]?[jt]sx?|jsonc?|txt|glsl|vert|frag|comp)$/;

/** `source` is the project's folder or archive, and `entries` are the files that will be run. */
export function loadProgram(source: string, entries: string[], archive?: Archive): Program {
  const root = Deno.realPathSync(source);
  let loaded: Promise<Entries> | undefined;
  let sources = new Set<string>();

  async function load(): Promise<Entries> {
    const { code, map } = await (archive ? fromArchive(archive, entries) : bundle(root, entries));
    // Whole URLs, since the module's own address is no place on disk.
    const urls = map.sources.map((path) => new URL(path, pathToFileURL(root + "/")).href);
    sources = new Set(
      urls.filter((url) => url.startsWith("file:") && !url.endsWith("%3Cstdin%3E")).map((url) =>
        fileURLToPath(url)
      ),
    );
    const inline = new TextEncoder().encode(JSON.stringify({ ...map, sources: urls })).toBase64();
    return importCode(`${code}\n//# sourceMappingURL=data:application/json;base64,${inline}`);
  }

  return {
    supervise,
    async run(path: string): Promise<Exports> {
      const entry = (await (loaded ??= load()))[path];
      check(
        entry,
        `${path} was not built into this archive: name it in full where newThread is called`,
      );
      return entry();
    },
    frames: (error) =>
      (error.stack ?? "").split("\n").flatMap((line) => {
        const [, name, url, number] = FRAME.exec(line) ?? [];
        const file = url && fileURLToPath(url);
        if (!file || !sources.has(file)) return [];
        const place = `${relative(root, file).replaceAll("\\", "/")}:${number}`;
        return [{ place, name: name?.includes("/") || name?.endsWith(".ts") ? undefined : name }];
      }),
  };
}

async function fromArchive(archive: Archive, entries: string[]): Promise<Bundle> {
  const packed = archive.readIfPresent(PACKED_BUNDLE);
  if (packed) {
    const built: Bundle = JSON.parse(new TextDecoder().decode(packed));
    check(built.format === 1, "this archive was built by a newer version of lovr");
    return built;
  }
  const folder = Deno.realPathSync(Deno.makeTempDirSync({ prefix: "lovr-" }));
  try {
    for (const path of archive.paths().filter((name) => IMPORTABLE.test(name))) {
      Deno.mkdirSync(join(folder, path, ".."), { recursive: true });
      Deno.writeFileSync(join(folder, path), archive.readIfPresent(path)!);
    }
    return await bundle(folder, entries);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

async function importCode(code: string): Promise<Entries> {
  const url = URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
  try {
    return (await import(url)).default();
  } finally {
    URL.revokeObjectURL(url);
  }
}
