import { runCommand } from "./commands/run.ts";
import { UsageError } from "./flags.ts";

try {
  Deno.exit(await runCommand(Deno.args));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`lovr: ${error.message}\nSee 'lovr --help'.`);
  Deno.exit(2);
}
