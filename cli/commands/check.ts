import { basename, dirname, join, relative } from "node:path";
import { LovrError } from "../../runtime/common/error.ts";
import { stat } from "../../runtime/platform/files.ts";
import { checkProject } from "../check/project.ts";
import { defineCommand } from "../command.ts";
import { Progress } from "../progress.ts";
import { projectFiles, requireFolder } from "../project_files.ts";

export const command = defineCommand({
  usage: "check [PROJECT]",
  description:
    "Finds mistakes without running the project: syntax errors, unknown and removed names,\n" +
    "arguments that fit no variant, shaders that do not compile, and TypeScript errors.\n" +
    "PROJECT is a folder, or one file of it. It exits with 1 if it finds any.",
  flags: {},
  words: [0, 1],
  async run([path = "."]): Promise<number> {
    const single = stat(path)?.directory === false;
    if (single && /\.(lovr|zip)$/i.test(path)) {
      throw new LovrError(`'${path}' is an archive; check the folder that it was built from`);
    }
    const root = single ? dirname(path) : path;
    requireFolder(root);
    const files = single ? [basename(path)] : projectFiles(root);
    const progress = new Progress();
    const { problems, checked } = await checkProject(root, files, progress).finally(() =>
      progress[Symbol.dispose]()
    );
    for (const { file, line, column, message } of problems) {
      const near = relative(".", join(root, file));
      console.log(
        `${near.startsWith("..") ? join(root, file) : near}:${line}:${column}: ${message}`,
      );
    }
    if (checked === 0) console.error(`lovr: '${path}' has no Lua, TypeScript or shader files`);
    else if (problems.length === 0) {
      console.log(`No problems in ${checked} file${checked === 1 ? "" : "s"}.`);
    }
    return problems.length > 0 || checked === 0 ? 1 : 0;
  },
});
