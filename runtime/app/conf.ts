import { ArgumentError } from "../bindings/errors.ts";
import { readConf } from "../bindings/generated/conf.ts";
import type { Script } from "../bindings/script.ts";
import { ScriptError } from "../common/error.ts";
import { DataTable, Table, type Value } from "../common/value.ts";
import { API_VERSION } from "../lovr/module.ts";
import type { RunOptions } from "./options.ts";

export type Conf = ReturnType<typeof readConf>;

const DRIVERS = ["openxr", "webxr", "simulator"] as const;
/** For these, `false` means what nil does. */
const GROUPS = ["audio", "graphics", "headset", "math", "thread", "window"];

export function defaultConf(): Conf {
  const conf = readConf(DataTable.of([], { window: new DataTable() }));
  conf.headset.drivers = [...DRIVERS];
  return conf;
}

/** Runs the project's `lovr.conf`. The result has a `version` only if the project set one. */
export async function askForConf(script: Script, file: string): Promise<Conf> {
  await script.runFile(file);
  const table = script.share(defaultConf(), { version: API_VERSION.join(".") });
  script.find(["conf"])?.invoke([table], () => {});
  await script.settle();
  try {
    for (const group of GROUPS) if (table.field(group) === false) table.setField(group, undefined);
    const conf = readConf(table);
    turnOffNilModules(conf, table.field("modules"));
    // With no settings LÖVR finds no driver, which projects use to turn the module off.
    if (table.field("headset") === undefined) conf.modules.headset = false;
    if (!table.entries().some(([key]) => key === "version")) conf.version = undefined;
    return conf;
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new ScriptError(`${file}: t${error.path} ${error.message}`, "");
  }
}

/** Elsewhere nil means the default, but LÖVR loads only the modules that are listed. */
function turnOffNilModules({ modules }: Conf, listed: Value): void {
  for (const name of Object.keys(modules) as (keyof typeof modules)[]) {
    if (listed instanceof Table && listed.field(name) === undefined) modules[name] = false;
  }
}

/** The command line has the last word. */
export function applyOptions(conf: Conf, { debug, simulator }: RunOptions): Conf {
  if (debug) conf.graphics.debug = conf.headset.debug = true;
  if (simulator) conf.headset.drivers = ["simulator"];
  conf.headset.drivers ??= [...DRIVERS];
  return conf;
}

/** Whether the project says that it was written for LÖVR 0.18 or later. */
export function targets018({ version = "" }: Conf): boolean {
  const [major, minor] = version.split(".").map(Number);
  return major > 0 || minor >= 18;
}
