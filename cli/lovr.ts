import { LovrError, ScriptError } from "../runtime/common/error.ts";
import { COMMANDS, loadCommand } from "./commands.ts";
import { runCommand } from "./commands/run.ts";
import { UsageError } from "./flags.ts";

const [first, ...rest] = Deno.args;
const named = Object.hasOwn(COMMANDS, first);

try {
  Deno.exit(await (named ? (await loadCommand(first))(rest) : runCommand(Deno.args)));
} catch (error) {
  if (error instanceof UsageError) {
    console.error(`lovr: ${error.message}\nSee 'lovr ${named ? `${first} ` : ""}--help'.`);
    Deno.exit(2);
  }
  const fromSystem = error instanceof Error && "code" in error;
  if (!(error instanceof LovrError || error instanceof ScriptError || fromSystem)) throw error;
  console.error(`lovr: ${(error as Error).message}`);
  Deno.exit(1);
}
