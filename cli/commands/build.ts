import { basename, join, resolve } from "node:path";
import { type Zippable, zipSync } from "fflate";
import { LovrError } from "../../runtime/common/error.ts";
import { decodeSource } from "../../runtime/common/source_text.ts";
import { replaceFile } from "../../runtime/platform/files.ts";
import { bundle, PACKED_BUNDLE } from "../../runtime/platform/typescript/bundle.ts";
import { defineCommand } from "../command.ts";
import { Progress } from "../progress.ts";
import { projectFiles, requireFolder } from "../project_files.ts";

/** A fixed date makes the same project give the same bytes. */
const MODIFIED = new Date(2000, 0, 1);
const COMPRESSED_ALREADY = /\.(png|jpe?g|ogg|mp3|zip)$/i;
/** Past these a zip needs its 64-bit form, which is not written. */
const [MOST_FILES, MOST_BYTES] = [0xffff, 2 ** 31];

export const command = defineCommand({
  usage: "build [PROJECT] [--out FILE]",
  description: "Packs a project into one archive, which `lovr` runs as it would the folder.\n" +
    "Hidden files, editor types and other .lovr files are left out.",
  flags: {
    out: { value: "FILE", help: "Where to write it (default: the folder's name, with .lovr)" },
  },
  words: [0, 1],
  async run([folder = "."], { out = `${basename(resolve(folder))}.lovr` }): Promise<number> {
    requireFolder(folder);
    const paths = projectFiles(
      folder,
      (path) => console.error(`Left out ${path}: the link leads to nothing of the project's`),
    )
      .filter((path) => !path.endsWith(".lovr") && resolve(folder, path) !== resolve(out));
    if (!paths.includes("main.lua") && !paths.includes("main.ts")) {
      throw new LovrError(`'${folder}' has no main.lua or main.ts`);
    }
    const size = paths.reduce((sum, path) => sum + Deno.statSync(join(folder, path)).size, 0);
    if (paths.length >= MOST_FILES || size >= MOST_BYTES) {
      throw new LovrError(
        `an archive holds under ${MOST_FILES} files and 2 GiB; this is ${paths.length} files of ${size} bytes`,
      );
    }
    const archive = await pack(folder, paths);
    Deno.mkdirSync(resolve(out, ".."), { recursive: true });
    replaceFile(resolve(out), archive);
    console.log(`Wrote ${out} (${paths.length} files, ${Math.ceil(archive.length / 1024)} KiB)`);
    return 0;
  },
});

/** The files that are named in a call of `newThread`, each of which runs by itself. */
function threadModules(folder: string, paths: string[]): string[] {
  return paths.filter((path) => path.endsWith(".ts")).flatMap((path) =>
    decodeSource(Deno.readFileSync(join(folder, path))).match(
      /(?<=newThread\(\s*["'`](\.?\/)?)[^"'`./][^"'`]*\.ts/g,
    ) ?? []
  );
}

async function pack(folder: string, paths: string[]): Promise<Uint8Array> {
  using progress = new Progress();
  const files: Zippable = Object.create(null);
  paths.forEach((path, i) => {
    progress.show(path, i + 1, paths.length);
    files[path] = [
      Deno.readFileSync(join(folder, path)),
      COMPRESSED_ALREADY.test(path) ? { level: 0 } : {},
    ];
  });
  if (!paths.includes("main.lua")) {
    progress.show("Bundling");
    const entries = [...new Set(["conf.ts", "main.ts", ...threadModules(folder, paths)])].filter((
      name,
    ) => paths.includes(name));
    files[PACKED_BUNDLE] = new TextEncoder().encode(
      JSON.stringify(await bundle(Deno.realPathSync(folder), entries)),
    );
  }
  progress.show("Compressing");
  return zipSync(files, { mtime: MODIFIED });
}
