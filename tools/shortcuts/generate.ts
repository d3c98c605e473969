/** Compiles the vector shortcuts ahead of time, which would otherwise slow every start. */

import { luaShortcuts } from "./lua.ts";
import { typeScriptShortcuts } from "./typescript.ts";
import { webAssemblyShortcuts } from "./webassembly.ts";

const NOTICE = "Generated from tools/shortcuts/ by `deno task generate`. Do not edit.\n\n";

/** File contents, by path from the project's root. */
export function shortcutOutputs(): Map<string, string> {
  return new Map([
    ["runtime/lua/wasmoon/generated/shortcuts.ts", `// ${NOTICE}${webAssemblyShortcuts()}`],
    ["runtime/lua/luajit/generated/shortcuts.lua", `-- ${NOTICE}${luaShortcuts()}`],
    ["runtime/typescript/generated/shortcuts.ts", `// ${NOTICE}${typeScriptShortcuts()}`],
  ]);
}

if (import.meta.main) {
  for (const [path, text] of shortcutOutputs()) {
    Deno.writeTextFileSync(new URL(`../../${path}`, import.meta.url), text);
  }
}
