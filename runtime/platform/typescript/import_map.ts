import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { decodeSource } from "../../common/source_text.ts";

export interface DenoSettings {
  imports?: Record<string, string>;
  compilerOptions?: { types?: string[] };
}

/** A project's `deno.json`, which may hold comments. */
export function readDenoSettings(root: string): DenoSettings {
  const file = ["deno.json", "deno.jsonc"].map((name) => join(root, name)).find(existsSync);
  if (!file) return {};
  const { parse }: typeof import("jsonc-parser") = createRequire(import.meta.url)("jsonc-parser");
  return parse(decodeSource(Deno.readFileSync(file))) ?? {};
}

export function applyImportMap(
  { imports = {} }: DenoSettings,
  specifier: string,
  root: string,
): string {
  const [from] = Object.keys(imports)
    .filter((key) => specifier === key || specifier.startsWith(key.replace(/\/?$/, "/")))
    .sort((a, b) => b.length - a.length);
  if (from === undefined) return specifier;
  const mapped = imports[from] + specifier.slice(from.length);
  return mapped.startsWith(".") ? resolve(root, mapped) : mapped;
}
