/** Compiles Lua's vector shortcuts ahead of time, which would otherwise slow every start. */

import { compileShortcuts } from "../runtime/lua/wasmoon/shortcuts/compile.ts";

export const SHORTCUTS_FILE = new URL(
  "../runtime/lua/wasmoon/shortcuts/generated/module.ts",
  import.meta.url,
);

export function shortcutsSource(): string {
  const { bytes, names } = compileShortcuts();
  return `// Generated from ../catalog.ts by \`deno task generate\`. Do not edit.

export const SHORTCUT_NAMES: string[] = ${JSON.stringify(names)};

export const SHORTCUTS: string = "${bytes.toBase64()}";
`;
}

if (import.meta.main) {
  Deno.mkdirSync(new URL(".", SHORTCUTS_FILE), { recursive: true });
  Deno.writeTextFileSync(SHORTCUTS_FILE, shortcutsSource());
}
