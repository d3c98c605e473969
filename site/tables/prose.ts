/** Tidies the text of LÖVR's tables into plain Markdown. */

/** Takes away the margin that all lines share, as they do in a long Lua string. */
export function unindent(text: string): string {
  const lines = text.replace(/^\s*\n/, "").trimEnd().split(/\r?\n/);
  const margin = lines.filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => line.slice(margin)).join("\n");
}

/** No HTML is ever passed on, so the little that those tables use is rewritten. The rest shows as text. */
export function htmlToMarkdown(text: string): string {
  return text
    .replace(/<a data-key="([\w.:]+)">([^<]*)<\/a>/g, "[$2]($1)")
    .replace(/^<img src="\/[^<>]*\/>$/gm, "")
    .replace(/^ *<table>[^]*?<\/table>/gm, markdownTable);
}

function markdownTable(table: string): string {
  const rows = table.split(/<tr\b[^<>]*>/).slice(1).map((row) =>
    row.split(/<t[dh]\b[^<>]*>/).slice(1).map((cell) =>
      cell.split(/<\/t[dh]>/)[0].replace(/<\/?code>/g, "`").replace(/\s+/g, " ").replaceAll(
        "|",
        "\\|",
      ).trim()
    )
  );
  if (rows.length === 0) return table;
  const [head, ...body] = rows;
  return `\n${
    [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n")
  }\n`;
}
