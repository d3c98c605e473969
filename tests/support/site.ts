/** Builds the reference site through the command line, and reads it back. */

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderOf, lovr } from "./project.ts";

export async function buildSite(...flags: string[]) {
  const out = join(folderOf(), "site");
  const result = await lovr(["docs", "build", "--no-pictures", "--out", out, ...flags]);
  return { ...result, out, page: (address: string) => readFileSync(join(out, address), "utf8") };
}

/** What a reader would see of some HTML, in both languages at once. */
export function textOf(html: string) {
  return html.replace(/<[^>]*>/g, "").replaceAll("\u00a0", " ").replaceAll("&lt;", "<").replaceAll(
    "&gt;",
    ">",
  )
    .replaceAll("&quot;", '"').replaceAll("&#39;", "'").replaceAll("&amp;", "&");
}

/** Every link and source leads to a file of the site, and to an id that is on it just once. */
export function assertLinksHold(out: string) {
  const pages = new Map(
    readdirSync(out, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".html"))
      .map((name) => [join(out, name), readFileSync(join(out, name), "utf8")]),
  );
  const broken = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(/<(\w+)\b[^>]* (?:href|src)="([^"]*)"/g)].filter(([, tag, url]) => {
      if (/^(https?|mailto):/.test(url)) return tag !== "a";
      const [file, id] = url.split("#").map(decodeURIComponent);
      const target = file ? join(dirname(path), file) : path;
      if (
        file.startsWith("/") || !target.startsWith(out) ||
        !(pages.has(target) || existsSync(target))
      ) return true;
      return id !== undefined && pages.get(target).split(` id="${id}"`).length !== 2;
    }).map(([, , url]) => `${path}: ${url}`)
  );
  assert.deepEqual(broken, []);
  return pages.size;
}

/** A small whole tree of tables in LÖVR's form. `ring` is added to the fields of `Bell:ring`. */
export function bellTree(ring = "", files: Record<string, string> = {}) {
  return folderOf({
    "lovr/init.lua": "return { summary = 'The root.' }",
    "lovr/callbacks/dawn.lua":
      "return { summary = 'Called at dawn.', variants = {{ arguments = {}, returns = {} }} }",
    "lovr/tower/init.lua": "return { summary = 'Holds bells.' }",
    "lovr/tower/Peal.lua":
      "return { summary = 'A way to ring.', values = {{ name = 'slow', description = 'Unhurried.' }} }",
    "lovr/tower/Bell/init.lua":
      "return { summary = 'Bronze.', sections = {{ name = 'Sounding', tag = 'sound' }} }",
    "lovr/tower/Bell/ring.lua": `
      local function count(text) return { type = 'number', default = '1', description = text } end
      return {
        tag = 'sound',
        summary = 'Rings the bell.',
        description = [[
          Swings it in the manner of a
          \`Peal\`.

              an indented line
        ]],
        arguments = { times = count('How often.'), peal = { type = 'Peal', description = 'In what way.' } },
        returns = { heard = { type = 'boolean', description = 'Whether anyone woke.' } },
        variants = {
          { arguments = { 'times' }, returns = {} },
          { deprecated = true, arguments = { 'peal', 'times' }, returns = { 'heard' } }
        },
        ${ring}
      }`,
    ...files,
  });
}
