/** Lays the reference's Markdown out for a terminal. */

import { isTerminal } from "../../runtime/platform/terminal.ts";

const MOST_COLUMNS = 100;

/** Text from tables is shown and never obeyed, so it keeps no control characters. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])\p{Cc}/gu, "");
}

export function forTerminal(markdown: string): string {
  const interactive = isTerminal("stdout");
  const width = Math.min((interactive && Deno.consoleSize().columns) || MOST_COLUMNS, MOST_COLUMNS);
  const paint = (code: number, text: string): string =>
    interactive && !Deno.noColor ? `\x1b[${code}m${text}\x1b[0m` : text;
  const prose = (text: string): string =>
    text.replace(/(?<=^[^\s#|].*)\n(?=[^\s#|-])(?!\d+\. )|(?<=^ *- .*)\n +(?=[^\s-])/gm, " ").split(
      "\n",
    ).map((line) => {
      const [heading] = /^#+ /.exec(line) ?? [];
      if (heading) return paint(1, wrap(line.slice(heading.length), width, "    "));
      if (/^(\|| {4}(?! *- ))/.test(line)) return line;
      const [bullet = ""] = /^ *- /.exec(line) ?? [];
      return wrap(bullet ? `  ${line}` : line, width, " ".repeat(bullet && bullet.length + 2 || 0))
        .replace(/`([^`]+)`/g, (_, code) => paint(36, code));
    }).join("\n");
  return printable(markdown).split(/^```.*\n([^]*?)\n```$/m)
    .map((part, i) => i % 2 ? part.replace(/^(?=.)/gm, "    ") : prose(part)).join("").trimEnd() +
    "\n";
}

function wrap(line: string, width: number, indent: string): string {
  const [first, ...words] = line.split(/(?<=\S) +/);
  const lines = [first];
  for (const word of words) {
    if (lines.at(-1)!.length + 1 + word.length > width) lines.push(indent + word);
    else lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join("\n");
}
