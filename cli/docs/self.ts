import { join } from "node:path";
import { PACKAGE_ROOT } from "../../site/content.ts";

/** This same `lovr`, to run in a process of its own. */
export function lovrProcess(args: string[], options: Deno.CommandOptions): Deno.Command {
  const [config, script] = ["deno.json", "cli/lovr.ts"].map((file) => join(PACKAGE_ROOT, file));
  return new Deno.Command(Deno.execPath(), {
    ...options,
    stdin: "null",
    args: ["run", "-A", "--config", config, script, ...args],
  });
}
