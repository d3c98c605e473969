/** Writes the API's types into a project, and points the language servers at them. */

import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  applyEdits,
  findNodeAtLocation,
  getNodeValue,
  modify,
  type ParseError,
  parseTree,
} from "jsonc-parser";
import { Catalog } from "../api/catalog.ts";
import { emitDeclarations } from "../api/emit/declarations.ts";
import { emitLuaStubs } from "../api/emit/lua_stubs.ts";
import { modules } from "../api/lovr/index.ts";
import { LovrError } from "../runtime/common/error.ts";
import { decodeSource } from "../runtime/common/source_text.ts";
import { replaceFile } from "../runtime/platform/files.ts";
import { DECLARATIONS, STUBS } from "./project_files.ts";

/** A setting that is left as it is if the user has it. Items are added to a list that lacks them. */
type Setting = [path: string[], value: string | string[]];

const SETTINGS: [names: string[], Setting[]][] = [
  [["deno.json", "deno.jsonc"], [[["compilerOptions", "types"], [`./${DECLARATIONS}`]]]],
  [[".luarc.json", ".luarc.jsonc"], [[["runtime", "version"], "LuaJIT"], [
    ["workspace", "library"],
    [STUBS],
  ]]],
];

/** Gives the paths that it wrote. It writes nothing if a settings file cannot be understood. */
export function writeEditorTypes(folder: string): string[] {
  const catalog = new Catalog(modules);
  const files = new Map([[DECLARATIONS, emitDeclarations(catalog)]]);
  for (const [name, text] of emitLuaStubs(catalog)) files.set(`${STUBS}/${name}`, text);
  for (const [names, settings] of SETTINGS) {
    const name = names.find((candidate) => existsSync(join(folder, candidate))) ?? names[0];
    const path = join(folder, name);
    const before = existsSync(path) ? decodeSource(Deno.readFileSync(path)) : "";
    const after = settings.reduce(
      (text, setting) => withSetting(text, setting, path),
      before.trim() ? before : "{}\n",
    );
    if (after !== before) files.set(name, after);
  }
  Deno.mkdirSync(join(folder, STUBS), { recursive: true });
  for (const [name, text] of files) replaceFile(join(folder, name), new TextEncoder().encode(text));
  return [...new Set([...files.keys()].map((name) => name.replace(/\/.*/, "/")))];
}

function withSetting(text: string, [nested, value]: Setting, file: string): string {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length > 0 || tree?.type !== "object") {
    const line = text.slice(0, errors[0]?.offset ?? 0).split("\n").length;
    throw new LovrError(`${file}:${line}: this is not a valid JSON object, so nothing was written`);
  }
  // Lua's language server also takes "a.b" as one key, with or without "Lua." before it.
  const spellings = [nested, [nested.join(".")], [`Lua.${nested.join(".")}`]];
  const path = spellings.find((spelling) => findNodeAtLocation(tree, spelling)) ?? nested;
  const existing = findNodeAtLocation(tree, path);
  const edit = (at: (string | number)[], item: unknown): string => {
    const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
    const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length };
    return applyEdits(
      text,
      modify(text, at, item, { formattingOptions, isArrayInsertion: at.at(-1) === -1 }),
    );
  };
  const parent = findNodeAtLocation(tree, path.slice(0, -1));
  const wrong = existing
    ? Array.isArray(value) && existing.type !== "array"
    : parent && parent.type !== "object";
  if (wrong) {
    throw new LovrError(`${file}: ${nested.join(".")} cannot be added to, so nothing was written`);
  }
  if (!existing) return edit(path, value);
  return Array.isArray(value) && !getNodeValue(existing).includes(value[0])
    ? edit([...path, -1], value[0])
    : text;
}
