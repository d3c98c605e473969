/** Tells whether code parses, by asking what would run it. */

import { createRequire } from "node:module";
import type { TransformFailure } from "esbuild";
import type { Language } from "../api/reference.ts";
import { asString } from "../runtime/bindings/scalars.ts";
import { WasmoonState } from "../runtime/lua/wasmoon/state.ts";

export interface Snippet {
  language: Language;
  code: string;
}

export const esbuild: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");

/** The language of a code fence's label or a file's extension, if it is one of the two. */
export function languageOf(label = ""): Language | undefined {
  const [word] = label.toLowerCase().split(/\s/);
  return word === "lua" ? "lua" : word === "ts" || word === "typescript" ? "typescript" : undefined;
}

/** What is wrong with each snippet, if anything, as `line 3: ...`. */
export async function syntaxErrors(snippets: Snippet[]): Promise<(string | undefined)[]> {
  const lua = new WasmoonState();
  try {
    return await Promise.all(
      snippets.map(({ language, code }) =>
        language === "lua" ? luaError(lua, code) : typeScriptError(code)
      ),
    );
  } finally {
    lua.close();
    await esbuild.stop();
  }
}

function luaError(lua: WasmoonState, code: string): string | undefined {
  lua.setTop(0);
  if (lua.load(new TextEncoder().encode(code), "=", "t")) return;
  return asString(lua.stringAt(-1)).replace(/^:/, "line ");
}

async function typeScriptError(code: string): Promise<string | undefined> {
  try {
    await esbuild.transform(code, { loader: "ts", logLevel: "silent" });
  } catch (error) {
    const [first] = (error as TransformFailure).errors ?? [];
    if (!first) throw error;
    return `line ${first.location?.line}: ${first.text}`;
  }
}
