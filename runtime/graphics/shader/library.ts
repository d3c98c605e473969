import { check, messageOf } from "../../common/error.ts";
import { decodeSource } from "../../common/source_text.ts";
import type { FileReader } from "../../data/module.ts";
import { DiskCache } from "../../platform/disk_cache.ts";
import { loadModule } from "../../platform/lazy.ts";
import type { Gpu } from "../gpu.ts";
import { builtinStage } from "./builtins.ts";
import type { CompiledProgram, Flags, StageSource } from "./compiled.ts";
import { BUILTIN_PROGRAMS, COMPILER_FINGERPRINT } from "./generated/builtins.ts";
import type { SourceFile } from "./glsl/tokens.ts";
import type { BuiltinShader } from "./interface.ts";
import { checkLimits } from "./limits.ts";
import { type Build, Shader } from "./shader.ts";

/**
 * For projects that make the same shaders every frame, a program stays in memory until this many
 * requests have gone by without it. Its pipelines, which are far larger, stay as long.
 */
const REMEMBERED_REQUESTS = 64;

/** The text of each file that some code has asked to include, or null where there was none. */
type Includes = Map<string, string | null>;

interface Entry {
  includes: [path: string, text: string | null][];
  program: CompiledProgram;
}

function loadCompiler(): typeof import("./compiler.ts") {
  return loadModule(new URL("./compiler.ts", import.meta.url));
}

/** The project's own GLSL in a shader. */
function filesOf(sources: StageSource[], includes: Includes): SourceFile[] {
  return [
    ...sources.flatMap(({ code, builtin }) => builtin || code instanceof Uint32Array ? [] : code),
    ...[...includes].flatMap(([name, text]) => text === null ? [] : { name, text }),
  ];
}

/** Makes one run's Shaders. The compiler is loaded only for what neither memory nor disk has. */
export class ShaderLibrary {
  readonly #builtins: Partial<Record<BuiltinShader, Shader>> = {};
  readonly #entries = new Map<string, { entry: Entry; request: number }>();
  #requests = 0;
  /** By the code of a built-in stage, since most shaders borrow one. */
  readonly #borrowed = new Map<string, Uint32Array>();
  readonly #disk: DiskCache | undefined;

  constructor(private readonly gpu: Gpu, private readonly files: FileReader, cacheOnDisk: boolean) {
    this.#disk = cacheOnDisk ? new DiskCache("shaders") : undefined;
  }

  builtin(name: BuiltinShader): Shader {
    return this.#builtins[name] ??= this.fromBuiltin(name, [], name).retain();
  }

  fromBuiltin(name: BuiltinShader, flags: Flags, label: string | undefined): Shader {
    const build = this.#builder([builtinStage(name, "vertex"), builtinStage(name, "fragment")]);
    return new Shader(build, flags, label, flags.length > 0 ? undefined : BUILTIN_PROGRAMS[name]);
  }

  fromSources(sources: StageSource[], flags: Flags, label: string | undefined): Shader {
    return new Shader(this.#builder(sources), flags, label);
  }

  toSpirv(source: StageSource, includes: Includes = new Map()): Uint32Array {
    const read = (path: string): string | undefined => this.#include(path, includes) ?? undefined;
    const key = source.builtin ? JSON.stringify(source) : "";
    const spirv = this.#borrowed.get(key) ??
      loadCompiler().toSpirv(source, Object.assign(read, { hintFor: this.hintFor }));
    if (key) this.#borrowed.set(key, spirv);
    return spirv;
  }

  /** The bytes of a project's file, if there is such a file. */
  readFile(path: string): Uint8Array | undefined {
    try {
      return this.files.readOrThrow(path);
    } catch {
      return undefined;
    }
  }

  /** Why a missing file looks as if it should be there, in brackets, if it does. */
  readonly hintFor = (path: string): string => {
    const hint = this.files.hintFor?.(path);
    return hint ? ` (${hint})` : "";
  };

  /** Each file is read once for a Shader, so that its clones have the same code. */
  #include(path: string, includes: Includes): string | null {
    if (!includes.has(path)) {
      const bytes = this.readFile(path);
      includes.set(path, bytes ? decodeSource(bytes) : null);
    }
    return includes.get(path)!;
  }

  #builder(sources: StageSource[]): Build {
    const includes: Includes = new Map();
    let stages: Uint32Array[] | undefined;
    return (flags, specialization) => {
      const options = { ...specialization, guardUniforms: this.gpu.platform.isSoftware };
      const key = COMPILER_FINGERPRINT + JSON.stringify([sources, flags, options]);
      const isFresh = (entry: Entry | undefined): entry is Entry =>
        !!entry?.includes.every(([path, text]) => this.#include(path, includes) === text);
      const remembered = this.#entries.get(key)?.entry;
      if (isFresh(remembered)) return this.#remember(key, remembered);

      const stored = this.#disk?.read(key);
      let entry: Entry | undefined = stored ? JSON.parse(stored) : undefined;
      if (!isFresh(entry)) {
        stages ??= sources.map((source) => this.toSpirv(source, includes));
        const program = loadCompiler().compile(stages, flags, options, filesOf(sources, includes));
        entry = { includes: [...includes], program };
        this.#disk?.write(key, JSON.stringify(entry));
      }
      checkLimits(entry.program, this.gpu);
      this.#validate(entry.program);
      return this.#remember(key, entry);
    };
  }

  #remember(key: string, entry: Entry): CompiledProgram {
    this.#entries.set(key, { entry, request: ++this.#requests });
    for (const [other, { request }] of this.#entries) {
      if (this.#requests - request >= REMEMBERED_REQUESTS) this.#entries.delete(other);
    }
    return entry.program;
  }

  /** Has the driver look at the code now, so that a refusal comes at the project's own line. */
  #validate({ wgsl }: CompiledProgram): void {
    const { platform, platform: { programs } } = this.gpu;
    platform.check();
    for (const [stage, code] of Object.entries(wgsl)) {
      programs.shaderModule({ label: "Trial", code });
      let cause: string | undefined;
      try {
        platform.check();
      } catch (error) {
        cause = loadCompiler().causeOf(messageOf(error));
      }
      check(!cause, `the ${stage} stage uses something that this GPU lacks: ${cause}`);
    }
  }
}
