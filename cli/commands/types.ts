import { join } from "node:path";
import { defineCommand } from "../command.ts";
import { writeEditorTypes } from "../editor_types.ts";
import { requireFolder } from "../project_files.ts";

export const command = defineCommand({
  usage: "types [PROJECT]",
  description:
    "Writes lovr.d.ts and LuaCATS stubs into a project, and adds the settings by which\n" +
    "Deno's and Lua's language servers find them. Your other settings are kept.",
  flags: {},
  words: [0, 1],
  run([folder = "."]): number {
    requireFolder(folder);
    for (const path of writeEditorTypes(folder)) console.log(`Wrote ${join(folder, path)}`);
    return 0;
  },
});
