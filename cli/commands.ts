import { importLater } from "../runtime/platform/lazy.ts";
import type { Command } from "./command.ts";

/** Each one's summary. Its code is in the file of its name, under `commands/`. */
export const COMMANDS: Record<string, string> = {
  new: "Start a project",
  check: "Find mistakes without running the project",
  types: "Set up completion in editors",
  build: "Pack a project into one .lovr file",
  docs: "Look up the API, or build and serve the reference site",
  doctor: "Report what this machine has and lacks",
};

export async function loadCommand(name: string): Promise<Command> {
  return (await importLater<{ command: Command }>(`./commands/${name}.ts`, import.meta)).command;
}
