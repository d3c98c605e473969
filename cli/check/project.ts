import { join } from "node:path";
import { Catalog } from "../../api/catalog.ts";
import { modules } from "../../api/lovr/index.ts";
import type { Progress } from "../progress.ts";
import { checkLua } from "./lua.ts";
import { parseLua } from "./lua_syntax.ts";
import type { Problem } from "./problem.ts";
import { ShaderChecker } from "./shaders.ts";
import { checkTypeScript } from "./typescript.ts";

export async function checkProject(
  root: string,
  files: string[],
  progress: Progress,
): Promise<{ problems: Problem[]; checked: number }> {
  const catalog = new Catalog(modules);
  const shaders = new ShaderChecker(root);
  const lua = files.filter((file) => file.endsWith(".lua"));
  const typescript = files.filter((file) => /\.m?ts$/.test(file));
  const glsl = files.filter((file) => /\.(glsl|vert|frag|comp|vs|fs)$/.test(file));

  progress.show("Checking Lua");
  const parsed = lua.map((file) => parseLua(file, Deno.readFileSync(join(root, file))));
  const problems = [
    ...parsed.flatMap((result) => "message" in result ? [result] : []),
    ...checkLua(catalog, parsed.flatMap((result) => "tree" in result ? [result] : []), shaders),
  ];
  glsl.forEach((file, i) => {
    progress.show(file, i + 1, glsl.length);
    problems.push(...shaders.checkUnlessUsed(file));
  });
  progress.show("Checking TypeScript");
  problems.push(...await checkTypeScript(catalog, root, typescript));

  const distinct = new Map(problems.map((problem) => [JSON.stringify(problem), problem]));
  return {
    problems: [...distinct.values()].sort((a, b) =>
      a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column
    ),
    checked: lua.length + typescript.length + glsl.length,
  };
}
