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
  const root = stat(source)?.directory ? source : codeFiles(files, "");
  return new TypeScriptScript(loadProgram(root, conf ? [conf, main] : [main]));
}

/** What a build could import from an archive. */
function codeFiles(files: FilesystemModule, folder: string): Map<string, Uint8Array> {
  return new Map(
    files.getDirectoryItems(folder).flatMap((name) => {
      const path = folder ? `${folder}/${name}` : name;
      if (files.isDirectory(path)) return [...codeFiles(files, path)];
      const importable = /\.([cm]?[jt]sx?|json|txt|glsl|vert|frag|comp|wasm)$/.test(name);
      return importable ? [[path, files.readOrThrow(path)]] : [];
    }),
  );
}
