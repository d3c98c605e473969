import { check, messageOf } from "../../common/error.ts";
import type { FileReader } from "../../data/module.ts";
import { DiskCache } from "../../platform/disk_cache.ts";
import { loadModule } from "../../platform/packages.ts";
import type { Gpu } from "../gpu.ts";
import { builtinStage } from "./builtins.ts";
import type { CompiledProgram, Flags, StageSource } from "./compiled.ts";
import type { Unit } from "./compiler.ts";
import { BUILTIN_PROGRAMS, COMPILER_FINGERPRINT } from "./generated/builtins.ts";
import type { BuiltinShader, Specialization } from "./interface.ts";
import { checkLimits } from "./limits.ts";
import { type Build, Shader } from "./shader.ts";

/** How many programs stay in memory, for projects that make the same shader every frame. */
const REMEMBERED_PROGRAMS = 64;

function loadCompiler(): typeof import("./compiler.ts") {
  return loadModule(new URL("./compiler.ts", import.meta.url));
}

/** Makes one run's Shaders, compiling only what neither memory nor the disk has. */
export class ShaderLibrary {
  readonly #builtins = new Map<BuiltinShader, Shader>();
  readonly #programs = new Map<string, CompiledProgram>();
  readonly #disk: DiskCache | undefined;

  constructor(private readonly gpu: Gpu, private readonly files: FileReader, cacheOnDisk: boolean) {
    this.#disk = cacheOnDisk ? new DiskCache("shaders") : undefined;
  }

  builtin(name: BuiltinShader): Shader {
    let shader = this.#builtins.get(name);
    if (!shader) this.#builtins.set(name, shader = this.fromBuiltin(name, [], name).retain());
    return shader;
  }

  fromBuiltin(name: BuiltinShader, flags: Flags, label: string | undefined): Shader {
    const build: Build = (flags, specialization) => {
      const units = this.#prepare([builtinStage(name, "vertex"), builtinStage(name, "fragment")]);
      return this.#compile(units, flags, specialization);
    };
    return new Shader(build, flags, label, flags.length > 0 ? undefined : BUILTIN_PROGRAMS[name]);
  }

  fromSources(sources: StageSource[], flags: Flags, label: string | undefined): Shader {
    const units = this.#prepare(sources);
    return new Shader((...options) => this.#compile(units, ...options), flags, label);
  }

  toSpirv(source: StageSource): Uint32Array {
    return this.#prepare([source])[0].spirv;
  }

  /** The bytes of a project's file, if there is such a file. */
  readFile(path: string): Uint8Array | undefined {
    try {
      return this.files.readOrThrow(path);
    } catch {
      return undefined;
    }
  }

  #prepare(sources: StageSource[]): Unit[] {
    const { Unit } = loadCompiler();
    const readText = (path: string): string | undefined => {
      const bytes = this.readFile(path);
      return bytes && new TextDecoder().decode(bytes);
    };
    return sources.map((source) => new Unit(source, readText));
  }

  #compile(units: Unit[], flags: Flags, specialization: Specialization): CompiledProgram {
    const guardUniforms = this.gpu.platform.info.description.includes("llvmpipe");
    const options = { ...specialization, guardUniforms };
    const settings = `${COMPILER_FINGERPRINT} ${flags} ${JSON.stringify(options)}`;
    const key = [settings, ...units.map((unit) => unit.key)].join("\n");
    let program = this.#programs.get(key);
    if (program) return program;
    const cached = this.#disk?.read(key);
    program = cached ? JSON.parse(cached) as CompiledProgram : undefined;
    program ??= loadCompiler().compile(units, flags, options);
    checkLimits(program, this.gpu);
    this.#validate(program);
    if (!cached) this.#disk?.write(key, JSON.stringify(program));
    if (this.#programs.size === REMEMBERED_PROGRAMS) this.#programs.clear();
    this.#programs.set(key, program);
    return program;
  }

  /** Has the driver look at the code now, so that a refusal comes at the project's own line. */
  #validate({ wgsl }: CompiledProgram): void {
    const { device, platform } = this.gpu;
    platform.check();
    for (const [stage, code] of Object.entries(wgsl)) {
      device.createShaderModule({ label: "Trial", code });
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
