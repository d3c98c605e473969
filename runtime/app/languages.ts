/** Starts the project's language. Each loads only when a project is written in it. */

import type { Script } from "../bindings/script.ts";
import type { FilesystemModule } from "../filesystem/module.ts";
import { stat } from "../platform/files.ts";
import type { Project } from "./project.ts";

export function startLanguage(project: Project, files: FilesystemModule): Promise<Script> {
  return project.language === "lua" ? startLua(files) : startTypeScript(project, files);
}

async function startLua(files: FilesystemModule): Promise<Script> {
  const { openLua } = await import("../lua/open.ts");
  return openLua({
    isFile: (path) => files.isFile(path),
    read: (path) => files.readOrThrow(path),
    requirePath: () => files.getRequirePath(),
    hint: (path) => files.hintFor(path),
  });
}

async function startTypeScript(
  { source, main, conf }: Project,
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
  return new TypeScriptScript(loadProgram(source, conf ? [conf, main] : [main], archive));
}

function filesUnder(files: FilesystemModule, folder: string): string[] {
  return files.getDirectoryItems(folder).flatMap((name) =>
    files.isDirectory(folder + name) ? filesUnder(files, `${folder}${name}/`) : [folder + name]
  );
}
