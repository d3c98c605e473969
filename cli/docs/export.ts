import { emitLuaTable } from "../../api/emit/lua_table.ts";
import { write } from "../../runtime/platform/terminal.ts";
import { loadContent } from "../../site/content.ts";
import { defineCommand } from "../command.ts";
import { UsageError } from "../flags.ts";
import { API_FLAG } from "./flags.ts";

export const command = defineCommand({
  usage: "docs export [--format lua|json] [--api PATH]",
  description: "Prints the API in the shape of LÖVR's api/init.lua, for other tools to read.",
  flags: { format: { value: "FORMAT", help: "lua (the default) or json" }, ...API_FLAG },
  words: [0, 0],
  async run(_, { format = "lua", api }): Promise<number> {
    if (format !== "lua" && format !== "json") {
      throw new UsageError(`--format is lua or json, got '${format}'`);
    }
    const { reference } = (await loadContent(api)).directory;
    write(
      "stdout",
      format === "lua" ? emitLuaTable(reference) : `${JSON.stringify(reference, null, 2)}\n`,
    );
    return 0;
  },
});
