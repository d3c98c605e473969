import { type Place, quote, type SourceFile, tokenize } from "./tokens.ts";

const SHOWN_ERRORS = 3;
const NOISE = /compilation terminated|compilation errors?\./;

const DECLARES = /^(uniform|buffer|shared|in|out)$/;

/** Adds to a problem that names a variable, as in "'sky' is…", where each file declares that. */
export function withDeclarations(problem: string, files: SourceFile[]): string {
  const name = /'(\w+)'/.exec(problem)?.[1];
  const places = files.flatMap((file) => {
    const mentions = tokenize(file).filter((line) => line.some(({ text }) => text === name));
    return mentions.find((line) => line.some(({ text }) => DECLARES.test(text)))?.[0] ?? [];
  });
  return [problem, ...places.map((place) => quote(place, `'${name}' is declared here`))].join("\n");
}

/** A link error has no line, and names its function underneath. This gives it the usual form. */
function withLinkErrorsPlaced(log: string[], glsl: string): string[] {
  return log.map((entry, i) => {
    const problem = /^ERROR: Linking \w+ stage: (.*): *$/.exec(entry)?.[1];
    const name = /^ +(\w+)\(/.exec(log[i + 1] ?? "")?.[1];
    if (!problem || !name) return entry;
    const mention = new RegExp(`\\b${name} *\\(`);
    const line = glsl.split("\n").findIndex((text) => mention.test(text)) + 1;
    return `ERROR: 0:${line}: '${name}' : ${problem}`;
  });
}

/** Rewrites glslang's log of `glsl` in terms of the project's own files and lines. */
export function explainLog(log: string[], glsl: string, places: Place[]): string {
  const problems = new Map<Place | string, string>();
  for (const entry of withLinkErrorsPlaced(log, glsl)) {
    const [, line, text] = /^ERROR: (?:\d+:(\d+): )?(.*)/.exec(entry) ?? [];
    if (text === undefined || NOISE.test(text)) continue;
    const problem = text.replace(/^'' : +/, "").replace(/' : +/, "': ")
      .replace(/lovr_polyfill_|\b(temp|global|highp) |layout\( [^)]*\) /g, "")
      .replace(/' (?=\w[^']*')/g, (match, at, all) => all[at - 1] === " " ? "'" : match).trim();
    // An error at the end of the code is reported one line past it.
    const place = line ? places[Math.min(Number(line), places.length) - 1] : undefined;
    // Later errors on a line mostly follow from its first.
    if (problems.has(place ?? problem)) continue;
    problems.set(place ?? problem, place ? quote(place, problem) : problem);
  }
  return [...problems.values()].slice(0, SHOWN_ERRORS).join("\n") || log.join("\n").trim();
}
