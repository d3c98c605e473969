import { describeFlags, type Flags, parse, UsageError, type Values } from "./flags.ts";

/** Takes the words after the command's name, and gives the exit code. */
export type Command = (args: string[]) => number | Promise<number>;

export interface Definition<F extends Flags> {
  /** What follows `lovr`, as in `new NAME [flags]`. */
  usage: string;
  description: string;
  flags: F;
  /** How many words it takes besides flags. */
  words: [least: number, most: number];
  run(words: string[], values: Values<F>): number | Promise<number>;
}

const HELP = { help: { short: "h", help: "Print this help" } };

export function defineCommand<const F extends Flags>(definition: Definition<F>): Command {
  const { usage, description, flags, words: [least, most] } = definition;
  return (args) => {
    const { values, words } = parse(args, { ...flags, ...HELP });
    if (values.help) {
      console.log(
        `Usage: lovr ${usage}\n\n${description}\n\n${describeFlags({ ...flags, ...HELP })}`,
      );
      return 0;
    }
    if (words.length > most) {
      throw new UsageError(`unexpected '${words[most]}'; the form is: lovr ${usage}`);
    }
    if (words.length < least) throw new UsageError(`the form is: lovr ${usage}`);
    return definition.run(words, values as Values<F>);
  };
}
