import type { Command } from "./command.ts";

/** Each loads only when it is used, so that `lovr --version` and a project's start stay quick. */
export const COMMANDS: Record<string, { summary: string; load(): Promise<{ command: Command }> }> =
  {
    new: { summary: "Start a project", load: () => import("./commands/new.ts") },
    check: {
      summary: "Find mistakes without running the project",
      load: () => import("./commands/check.ts"),
    },
    types: { summary: "Set up completion in editors", load: () => import("./commands/types.ts") },
    build: {
      summary: "Pack a project into one .lovr file",
      load: () => import("./commands/build.ts"),
    },
    docs: {
      summary: "Look up the API, or build and serve the reference site",
      load: () => import("./commands/docs.ts"),
    },
    doctor: {
      summary: "Report what this machine has and lacks",
      load: () => import("./commands/doctor.ts"),
    },
  };
