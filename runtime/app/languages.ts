/** Starts the project's language. Each loads only when a project is written in it. */

import type { Script } from "../bindings/script.ts";
import type { FilesystemModule } from "../filesystem/module.ts";
import { stat } from "../platform/files.ts";
import type { Project } from "./project.ts";

export function startLanguage(
  { language, source, main, conf }: Project,
  files: FilesystemModule,
): Promise<Script> {
  return language === "lua"
    ? startLua(files)
    : startTypeScript(source, conf ? [conf, main] : [main], files);
}

export async function startLua(files: FilesystemModule): Promise<Script> {
  const { openLua } = await import("../lua/open.ts");
  return openLua({
    isFile: (path) => files.isFile(path),
    read: (path) => files.readOrThrow(path),
    requirePath: () => files.getRequirePath(),
    hint: (path) => files.hintFor(path),
  });
}

export async function startTypeScript(
  source: string,
  entries: string[],
  files: FilesystemModule,
): Promise<Script> {
  const [{ TypeScriptScript }, { loadProgram }] = await Promise.all([
    import("../typescript/script.ts"),
    import("../platform/typescript/program.ts"),
  ]);
  const archive = stat(source)?.directory ? undefined : {
    paths: () => filesUnder(files, ""),
    readIfPresent: (path: string) => files.readIfPresent(path),
  };
  return new TypeScriptScript(loadProgram(source, entries, archive));
}

function filesUnder(files: FilesystemModule, folder: string): string[] {
  return files.getDirectoryItems(folder).flatMap((name) =>
    files.isDirectory(folder + name) ? filesUnder(files, `${folder}${name}/`) : [folder + name]
  );
}
