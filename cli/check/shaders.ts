/** Compiles a project's shaders as the runtime would, up to the point where a GPU is needed. */

import { join } from "node:path";
import { LovrError } from "../../runtime/common/error.ts";
import { suggestion } from "../../runtime/common/nearest.ts";
import { decodeSource } from "../../runtime/common/source_text.ts";
import { BUILTIN_SOURCES, builtinStage } from "../../runtime/graphics/shader/builtins.ts";
import type { StageSource } from "../../runtime/graphics/shader/compiled.ts";
import { compile, toSpirv } from "../../runtime/graphics/shader/compiler.ts";
import type { BuiltinShader, Stage } from "../../runtime/graphics/shader/interface.ts";
import { caseHint, stat } from "../../runtime/platform/files.ts";
import type { Place, Problem } from "./problem.ts";

/** A string that was given to `newShader`, and where it stands. */
export interface ShaderCode {
  text: string;
  place: Place;
  /** The line of the Lua file that the text starts on, if its lines are the file's. */
  firstLine?: number;
}

const STAGES: Record<string, Stage> = {
  vert: "vertex",
  vs: "vertex",
  frag: "fragment",
  fs: "fragment",
  comp: "compute",
};

export class ShaderChecker {
  readonly #used = new Set<string>();

  constructor(private readonly root: string) {}

  checkCall(codes: ShaderCode[], raw: boolean, call: Place): Problem[] {
    if (codes.every(({ text }) => Object.hasOwn(BUILTIN_SOURCES, text))) return [];
    const stages: Stage[] = codes.length === 1 ? ["compute"] : ["vertex", "fragment"];
    const sources: StageSource[] = [];
    for (const [i, { text, place }] of codes.entries()) {
      const stage = stages[i];
      if (text.endsWith(".spv")) return [];
      const file = text.includes("\n") ? undefined : this.#read(text);
      if (Object.hasOwn(BUILTIN_SOURCES, text) && stage !== "compute") {
        sources.push(builtinStage(text as BuiltinShader, stage));
      } else if (file !== undefined) sources.push({ stage, raw, code: { name: text, text: file } });
      else if (/[\n{]|^\s*#/.test(text)) {
        sources.push({ stage, raw, code: { name: `<${i}>`, text } });
      } else {
        const message = `there is no file or built-in shader '${text}'${
          caseHint(join(this.root, text)) || suggestion(text, Object.keys(BUILTIN_SOURCES))
        }`;
        return [{ ...place, message }];
      }
    }
    return this.#compile(sources, call, codes);
  }

  /** A file that no call is seen to use is compiled alone, if it is a whole stage. */
  checkUnlessUsed(file: string): Problem[] {
    if (this.#used.has(file)) return [];
    const text = this.#read(file)!;
    const raw = !/\blovrmain\s*\(/.test(text);
    if (raw && !/\bvoid\s+main\s*\(/.test(text)) return [];
    const named = file.split(/[./_-]/).findLast((part) => Object.hasOwn(STAGES, part));
    const likely: Stage[] = /void\s+lovrmain|local_size_x/.test(text)
      ? ["compute"]
      : ["fragment", "vertex"];
    const attempts = (named ? [STAGES[named]] : likely).map((stage) =>
      this.#compile([{ stage, raw, code: { name: file, text } }], { file, line: 1, column: 1 })
    );
    if (attempts.some(({ length }) => length === 0)) return [];
    // The stage that it was written for gets furthest.
    return attempts.reduce((a, b) => b[0].line > a[0].line ? b : a);
  }

  #read(path: string): string | undefined {
    if (path.includes("\0") || stat(join(this.root, path))?.directory !== false) return undefined;
    this.#used.add(join(path).replaceAll("\\", "/"));
    return decodeSource(Deno.readFileSync(join(this.root, path)));
  }

  #compile(sources: StageSource[], origin: Place, codes: ShaderCode[] = []): Problem[] {
    try {
      const stages = sources.map((source) => toSpirv(source, (path) => this.#read(path)));
      if (stages.length === 2 || sources[0].stage === "compute") compile(stages, [], {});
      return [];
    } catch (error) {
      if (!(error instanceof LovrError)) throw error;
      const stage = /^the (\w+) stage/.exec(error.message)?.[1];
      const problems = [...error.message.matchAll(/^(\S.*?):(\d+): (.*)$/gm)].map(
        ([, file, line, text]) => {
          const inline = codes[Number(/^<(\d)>$/.exec(file)?.[1])];
          const place = !inline
            ? { file, line: Number(line), column: 1 }
            : inline.firstLine
            ? { file: inline.place.file, line: inline.firstLine + Number(line) - 1, column: 1 }
            : inline.place;
          return { ...place, message: `${stage ? `${stage} ` : ""}shader: ${text}` };
        },
      );
      return problems.length > 0
        ? problems
        : [{ ...origin, message: error.message.replace(/\s+/g, " ") }];
    }
  }
}
