/** Colors code with shiki. Tokens get classes, not colors, so that the style sheet can theme them. */

import { createHighlighterCore, type HighlighterCore } from "shiki/core";
import { createOnigurumaEngine } from "shiki/engine/oniguruma";

export interface Token {
  text: string;
  role?: string;
}

const SCOPES: Record<string, string[]> = {
  plain: [
    "keyword.operator",
    "storage.type.function.arrow",
    "meta.template.expression",
    "string.unquoted.argument",
  ],
  comment: ["comment"],
  string: ["string", "constant.character.escape"],
  keyword: [
    "keyword",
    "storage",
    "keyword.operator.new",
    "keyword.operator.expression",
    "keyword.operator.logical.lua",
  ],
  number: ["constant.numeric", "constant.language", "keyword.other.unit"],
  call: ["entity.name.function", "support.function", "entity.name.command"],
  type: ["entity.name.type", "support.type", "storage.type.glsl"],
};
const ROLES = Object.keys(SCOPES);

/** By the label of a code fence, or the extension of a file. */
const GRAMMARS = new Map(
  Object.entries({
    lua: "lua",
    typescript: "ts typescript js javascript",
    glsl: "glsl vert frag comp",
    shellscript: "sh bash shell",
    json: "json jsonc",
  }).flatMap(([grammar, labels]) => labels.split(" ").map((label) => [label, grammar])),
);

export function hasGrammar(label: string): boolean {
  return GRAMMARS.has(label);
}

export class Highlighter implements Disposable {
  private constructor(private readonly shiki: HighlighterCore) {}

  static async start(): Promise<Highlighter> {
    // A theme can only say colors, so each role's number stands as one.
    const settings = ROLES.map((role, i) => ({
      scope: SCOPES[role],
      settings: { foreground: `#00000${i}` },
    }));
    return new Highlighter(
      await createHighlighterCore({
        engine: createOnigurumaEngine(import("shiki/wasm")),
        themes: [{ name: "roles", fg: "#000000", bg: "#ffffff", settings }],
        langs: [
          import("shiki/langs/lua.mjs"),
          import("shiki/langs/typescript.mjs"),
          import("shiki/langs/glsl.mjs"),
          import("shiki/langs/shellscript.mjs"),
          import("shiki/langs/json.mjs"),
        ],
      }),
    );
  }

  tokens(code: string, label: string): Token[] {
    const lang = GRAMMARS.get(label);
    if (!lang) return [{ text: code }];
    // With a time limit, a busy machine would build different pages.
    const options = { lang, theme: "roles", tokenizeTimeLimit: 0, tokenizeMaxLineLength: 2000 };
    return this.shiki.codeToTokensBase(code, options).flatMap((line, i) => [
      ...i > 0 ? [{ text: "\n" }] : [],
      ...line.map(({ content, color = "" }) => {
        const index = Number(color.at(-1));
        return { text: content, role: index > 0 ? ROLES[index] : undefined };
      }),
    ]);
  }

  [Symbol.dispose](): void {
    this.shiki.dispose();
  }
}
