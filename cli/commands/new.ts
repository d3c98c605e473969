import { basename, join, resolve } from "node:path";
import { LovrError } from "../../runtime/common/error.ts";
import { listFolder, stat } from "../../runtime/platform/files.ts";
import { defineCommand } from "../command.ts";
import { writeEditorTypes } from "../editor_types.ts";

/** In the templates, as a string of each language. */
const NAME_MARK = /'NAME'|"NAME"/g;

export const command = defineCommand({
  usage: "new NAME [--typescript]",
  description: "Makes the folder NAME, holding a small project and its editor types.",
  flags: { typescript: { help: "Write it in TypeScript, not Lua" } },
  words: [1, 1],
  run([folder], { typescript }): number {
    const existing = stat(folder);
    if (existing && (!existing.directory || listFolder(folder).length > 0)) {
      throw new LovrError(`'${folder}' already exists, and nothing in it was changed`);
    }
    Deno.mkdirSync(folder, { recursive: true });
    const name = JSON.stringify(basename(resolve(folder)).replaceAll("\\", "_"));
    const template = new URL(`../templates/${typescript ? "typescript" : "lua"}/`, import.meta.url);
    for (const file of Deno.readDirSync(template)) {
      const text = Deno.readTextFileSync(new URL(file.name, template)).replace(
        NAME_MARK,
        () => name,
      );
      Deno.writeTextFileSync(join(folder, file.name), text, { createNew: true });
    }
    writeEditorTypes(folder);
    const word = /^[\w./-]+$/.test(folder) ? folder : JSON.stringify(folder);
    console.log(
      `Made ${folder}. Run it, and reload on every save, with:\n\n  lovr --watch ${word}`,
    );
    return 0;
  },
});
