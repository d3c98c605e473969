/** Command-line flags as data, from which come both the parsing and the help. */

import { suggestion } from "../runtime/common/nearest.ts";

/** A wrong command line. It exits with 2. */
export class UsageError extends Error {}

export interface Flag {
  help: string;
  /** What its value is called, if it takes one. */
  value?: string;
  short?: string;
}

export type Flags = Record<string, Flag>;

export type Values<F extends Flags> = {
  [Name in keyof F]?: F[Name] extends { value: string } ? string
    : true;
};

/** With `stopAtWord`, all from the first word that is no flag is left as it is. */
export function parse<F extends Flags>(
  args: string[],
  flags: F,
  { stopAtWord = false } = {},
): { values: Values<F>; words: string[] } {
  const values: Record<string, string | true> = {};
  const words: string[] = [];
  const rest = [...args];
  while (rest.length > 0 && !(stopAtWord && words.length > 0)) {
    const argument = rest.shift()!;
    if (argument === "--") break;
    if (!/^-./.test(argument)) {
      words.push(argument);
      continue;
    }
    const [spelling, attached] = argument.split(/=(.*)/s);
    const name = Object.keys(flags).find((key) =>
      spelling === `--${key}` || spelling === `-${flags[key].short}`
    );
    if (!name) {
      throw new UsageError(
        `unknown flag ${spelling}${
          suggestion(spelling, Object.keys(flags).map((key) => `--${key}`))
        }`,
      );
    }
    const { value: wanted } = flags[name];
    if (!wanted && attached !== undefined) throw new UsageError(`${spelling} takes no value`);
    const value = wanted ? attached ?? rest.shift() : true;
    if (!value || (attached === undefined && value !== true && value.startsWith("--"))) {
      throw new UsageError(`${spelling} needs a value, as in ${spelling} ${wanted}`);
    }
    values[name] = value;
  }
  return { values: values as Values<F>, words: [...words, ...rest] };
}

export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function describeFlags(flags: Flags): string {
  return columns(
    Object.entries(flags).map(([name, { help, value, short }]) => [
      `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`,
      help,
    ]),
  );
}
