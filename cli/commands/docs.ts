import type { Command } from "../command.ts";

/** Each loads only when it is used, so that a look-up does not wait for the site's packages. */
const ACTIONS: Record<string, () => Promise<{ command: Command }>> = {
  build: () => import("../docs/build.ts"),
  serve: () => import("../docs/serve.ts"),
  export: () => import("../docs/export.ts"),
};

export const command: Command = async (args) => {
  const [first, ...rest] = args;
  if (Object.hasOwn(ACTIONS, first)) return (await ACTIONS[first]()).command(rest);
  return (await import("../docs/show.ts")).command(args);
};
