/** Runs ahead of the command line: reads the scenario from a file, and leaves the report in it. */

import { install } from "./install.ts";

const file = Deno.env.get("XR_TEST_FILE");
const { report } = install(JSON.parse(Deno.readTextFileSync(file)));
addEventListener("unload", () => {
  const plain = (_, value) => typeof value === "bigint" ? Number(value) : value;
  Deno.writeTextFileSync(file, JSON.stringify(report, plain));
});
