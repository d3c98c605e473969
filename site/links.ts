/** Where a Markdown link leads. The checks and the pages both ask here, so that they agree. */

import { join, posix } from "node:path";
import { stat } from "../runtime/platform/files.ts";
import type { Content } from "./content.ts";
import { addressOf } from "./directory.ts";
import type { Guide } from "./manual.ts";

export type Destination =
  | { kind: "page"; address: string }
  /** A file of the manual's, such as a picture, which is copied to the same address in the site. */
  | { kind: "file"; address: string }
  | { kind: "external"; url: string }
  /** A file of the source, which a git host can show and the site cannot. */
  | { kind: "source" }
  | { kind: "dead"; reason: string };

export function guideAddress(name: string): string {
  return `guides/${name}.html`;
}

export function exampleAddress(name: string): string {
  return `examples/${name}.html`;
}

/** The id of a file's listing on the page of its example. */
export function fileId(file: string): string {
  return file.replace(/[^\w.-]/g, "-");
}

export function looksLikeApiName(text: string): boolean {
  return /^(lovr(\.\w+)+|[A-Z]\w*:\w+)$/.test(text);
}

/** `folder` is where the text stands. Prose in the tables links as a guide does. */
export function follow(
  content: Content,
  href: string,
  folder = "guides",
  guide?: Guide,
): Destination {
  if (/^(https?:\/\/|mailto:)/i.test(href)) return { kind: "external", url: href };
  const entry = content.directory.get(href);
  if (entry) return { kind: "page", address: addressOf(entry.item.key) };
  if (looksLikeApiName(href)) return dead("there is no such entry");
  if (/^([^/#]*:|\/)/.test(href)) return dead("a link is relative, or begins with https://");

  const [target, fragment] = href.split("#").map(decode);
  if (target === "") return guide ? intoGuide(guide, fragment) : dead("it names no page");
  return intoPackage(content, posix.join(folder, target).replace(/\/$/, ""), fragment);
}

function dead(reason: string): Destination {
  return { kind: "dead", reason };
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function intoGuide({ name, headings }: Guide, fragment?: string): Destination {
  if (!fragment) return { kind: "page", address: guideAddress(name) };
  return headings.some(({ id }) => id === fragment)
    ? { kind: "page", address: `${guideAddress(name)}#${fragment}` }
    : dead(`${name}.md has no such heading`);
}

function intoPackage({ manual }: Content, path: string, fragment?: string): Destination {
  const [top, name, ...rest] = path.split("/");
  if (top === "..") return dead("it leads out of the project");
  if (path === "README.md" || path === ".") return { kind: "page", address: "index.html" };
  if (path === "guides" || path === "examples") {
    return { kind: "page", address: `${path}/index.html` };
  }

  if (top === "examples") {
    const example = manual.examples.find((other) => other.name === name);
    const file = rest.join("/");
    if (!example) return dead("there is no such example");
    if (file && !example.files.includes(file)) return dead(`the example ${name} has no such file`);
    if (/\.(png|jpe?g|gif|webp|svg)$/i.test(file)) return { kind: "file", address: path };
    return { kind: "page", address: exampleAddress(name) + (file && `#${fileId(file)}`) };
  }

  const info = stat(join(manual.root, path));
  if (top === "guides") {
    const guide = manual.guides.find((other) => `guides/${other.name}.md` === path);
    if (guide) return intoGuide(guide, fragment);
    return info && !info.directory
      ? { kind: "file", address: path }
      : dead("there is no such file");
  }
  // An installed package lacks its tests and tools, so only a checkout can tell what is missing.
  return info || !stat(join(manual.root, ".git"))
    ? { kind: "source" }
    : dead("there is no such file");
}
