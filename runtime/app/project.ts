/** Finds a project's code from the path that the user gave. */

import { LovrError } from "../common/error.ts";
import type { FilesystemModule } from "../filesystem/module.ts";
import { absolutePath, caseHint, joinPath, stat } from "../platform/files.ts";

export interface Project {
  /** The folder or archive, as a whole path. */
  source: string;
  language: "lua" | "ts";
  /** Paths inside the source. */
  main: string;
  conf?: string;
}

/** What is at the path cannot be run. */
export class NoProject extends LovrError {}

/** Mounts the project as the file system's source. */
export function mountProject(path: string, files: FilesystemModule): Project {
  const info = stat(path);
  if (!info) throw new NoProject(`there is no project at '${path}'${caseHint(path)}`);
  const single = info.directory ? undefined : /[^/\\]+\.(lua|ts)$/i.exec(path)?.[0];
  const source = absolutePath(single ? joinPath(path, "..") : path);

  const [mounted, problem] = files.mount(source);
  if (!mounted) {
    throw new NoProject(
      `'${path}' is not a folder, a .lua or .ts file, or a zip archive (${problem})`,
    );
  }
  files.setSource(source);

  const main = single ?? ["main.lua", "main.ts"].find((name) => files.isFile(name));
  if (!main) {
    const hint = files.hintFor("main.lua") ?? files.hintFor("main.ts");
    throw new NoProject(`'${path}' has no main.lua or main.ts${hint ? ` (${hint})` : ""}`);
  }
  const [language, other] = /\.ts$/i.test(main) ? ["ts", "lua"] as const : ["lua", "ts"] as const;
  const conf = `conf.${language}`;
  if (files.isFile(conf)) return { source, language, main, conf };
  const hint = files.hintFor(conf);
  if (hint) throw new NoProject(`the settings must be in ${conf} (${hint})`);
  if (files.isFile(`conf.${other}`) && !files.isFile(`main.${other}`)) {
    throw new NoProject(`${main} needs its settings in ${conf}, but they are in conf.${other}`);
  }
  return { source, language, main };
}
