/** The pre-pass: from a stage as the project wrote it, to complete GLSL that glslang takes. */

import { LovrError } from "../../../common/error.ts";
import type { Stage } from "../interface.ts";
import { preludeFor } from "../prelude/prelude.ts";
import { type Declaration, qualify, splitDeclarations } from "./declarations.ts";
import { Preprocessor, type ReadText } from "./preprocessor.ts";
import type { Place, SourceFile, Token } from "./tokens.ts";
import { refuseUnsupported } from "./unsupported.ts";

export interface PreparedStage {
  glsl: string;
  /** Where each of its lines came from. */
  places: Place[];
}

/** Begins the name of a prelude function that stands in for one of GLSL's own. */
const POLYFILL = "lovr_polyfill_";

/** What the pre-pass does itself. */
const ABSORBED_EXTENSIONS = /^GL_(GOOGLE_(include|cpp_style_line)_directive|EXT_multiview)$/;

interface Prelude {
  declarations: Declaration[];
  after: Preprocessor;
}

/** These never change, so each is read only once. */
const preludes = new Map<string, Prelude>();

function readPrelude(stage: Stage, raw: boolean): Prelude {
  const key = `${stage} ${raw}`;
  if (!preludes.has(key)) {
    const after = new Preprocessor(() => undefined);
    preludes.set(key, {
      declarations: splitDeclarations(after.run(preludeFor(stage, raw))),
      after,
    });
  }
  return preludes.get(key)!;
}

export function prepare(
  stage: Stage,
  file: SourceFile,
  raw: boolean,
  readText: ReadText,
): PreparedStage {
  const { declarations: prelude, after } = readPrelude(stage, raw);
  const preprocessor = after.fork(readText);
  const tokens = preprocessor.run(file);
  refuseUnsupported(tokens);
  const own = splitDeclarations(tokens);
  const defined = new Set(own.map(({ defines }) => defines));
  if (!tokens.some(({ text }) => text === (raw ? "main" : "lovrmain"))) {
    throw new LovrError(`${file.name} ${missingEntry(stage, raw, defined.has("main"))}`);
  }

  const available = new Set(prelude.map(({ defines }) => defines));
  tokens.forEach((token, i) => {
    const polyfill = POLYFILL + token.text;
    if (available.has(polyfill) && !defined.has(token.text) && tokens[i + 1]?.text === "(") {
      token.text = polyfill;
    }
  });

  const header = preprocessor.header.filter(([, directive, name], i) =>
    directive.text === "version" ? i === 0 : !ABSORBED_EXTENSIONS.test(name?.text)
  );
  return print(header, qualify([...withoutUnused(prelude, tokens), ...own]));
}

function missingEntry(stage: Stage, raw: boolean, hasMain: boolean): string {
  if (raw) return "must define 'void main()', since it is raw";
  const wanted = `must define '${stage === "compute" ? "void" : "vec4"} lovrmain()'`;
  return hasMain ? `${wanted}; for a main of its own, set the option 'raw'` : wanted;
}

/** Drops the prelude's functions that nothing calls, which halves the time to compile. */
function withoutUnused(prelude: Declaration[], code: Token[]): Declaration[] {
  const used = new Set(["main", ...code.map(({ text }) => text)]);
  return prelude.toReversed().filter(({ tokens, defines }) => {
    if (defines && !used.has(defines)) return false;
    for (const { text } of tokens) used.add(text);
    return true;
  }).reverse();
}

function print(header: Token[][], tokens: Token[]): PreparedStage {
  const lines = header.map((line) => line.map(({ text }) => text).join(" ").replace("# ", "#"));
  const places: Place[] = header.map(([first]) => first);
  let last: Place | undefined;
  for (const token of tokens) {
    if (token.line === last?.line && token.file === last.file) {
      lines[lines.length - 1] += ` ${token.text}`;
    } else {
      lines.push(token.text);
      places.push(last = token);
    }
  }
  return { glsl: `${lines.join("\n")}\n`, places };
}
