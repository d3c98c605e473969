/** Starts the project's language. Each loads only when a project is written in it. */

import type { Script } from "../bindings/script.ts";
import type { LuaMachine } from "../common/generated/enums.ts";
import { withoutByteOrderMark } from "../common/source_text.ts";
import type { FilesystemModule } from "../filesystem/module.ts";
import { stat } from "../platform/files.ts";
import { importLater } from "../platform/lazy.ts";
import type { Project } from "./project.ts";

/**
 * A Lua must run `conf.lua` before anyone knows which one it asks for. Its text is nearly always
 * enough to tell, and then it runs only once, and may use the `ffi` itself.
 */
export function guessLua({ conf }: Project, files: FilesystemModule): LuaMachine {
  const text = conf ? new TextDecoder().decode(withoutByteOrderMark(files.readOrThrow(conf))) : "";
  return /\blua\s*=\s*["']luajit["']/.test(text.replace(/--.*/g, "")) ? "luajit" : "wasmoon";
}

export function startLanguage(
  { language, source, main, conf }: Project,
  lua: LuaMachine,
  files: FilesystemModule,
): Promise<Script> {
  return language === "lua"
    ? startLua(lua, files)
    : startTypeScript(source, conf ? [conf, main] : [main], files);
}

export async function startLua(lua: LuaMachine, files: FilesystemModule): Promise<Script> {
  const { openLua } = await importLater<typeof import("../lua/open.ts")>(
    "../lua/open.ts",
    import.meta,
  );
  return openLua(lua, {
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
    importLater<typeof import("../typescript/script.ts")>("../typescript/script.ts", import.meta),
    importLater<typeof import("../platform/typescript/program.ts")>(
      "../platform/typescript/program.ts",
      import.meta,
    ),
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
