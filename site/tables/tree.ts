/**
 * Gathers a tree of tables into the shape of a single `init.lua`. A file's place says what it is:
 * folders are modules, or objects if capitalized; files are functions, or enums if capitalized.
 */

import { LovrError } from "../../runtime/common/error.ts";
import type { LuaData } from "./sandbox.ts";

type Table = Record<string, LuaData | undefined>;

function isCapitalized(name = ""): boolean {
  return /^[A-Z]/.test(name);
}

export function assembleTree(files: Map<string, LuaData>): { data: LuaData; partial: boolean } {
  const modules: Table[] = [];
  const callbacks: Table[] = [];
  const owners = new Map<string, Table>();
  let partial = false;

  const add = (owner: Table, list: string, table: Table): void => {
    (owner[list] as Table[]).push(table);
  };

  const ownerAt = (folders: string[]): Table => {
    const init = [...folders, "init.lua"].join("/");
    const known = owners.get(init);
    if (known) return known;
    const name = folders.at(-1) ?? "lovr";
    const isObject = isCapitalized(name);
    const parent = folders.length > 0 ? ownerAt(folders.slice(0, -1)) : undefined;
    partial ||= !files.has(init);
    const own = files.get(init) as Table | undefined ??
      { summary: `The entries of ${name} that these tables hold.` };
    const owner: Table = isObject
      ? { summary: own.description, ...own, name, methods: [] }
      : { ...own, name, functions: [], objects: [], enums: [] };
    if (isObject) add(parent!, "objects", owner);
    else {modules.push({
        ...owner,
        key: parent && !own.external ? ["lovr", ...folders].join(".") : name,
      });}
    owners.set(init, owner);
    return owner;
  };

  ownerAt([]);
  for (const [path, data] of files) {
    const folders = path.split("/");
    const name = folders.pop()!.replace(/\.\w+$/, "");
    const table = { ...data as Table, name };
    if (folders.slice(0, -1).some(isCapitalized)) {
      throw new LovrError(`${path}: an object's folder holds only its methods, and no folders`);
    }
    if (name === "init") ownerAt(folders);
    else if (folders.join("/") === "callbacks") callbacks.push(table);
    else if (isCapitalized(folders.at(-1))) add(ownerAt(folders), "methods", table);
    else add(ownerAt(folders), isCapitalized(name) ? "enums" : "functions", table);
  }
  return { data: { modules, callbacks }, partial };
}
