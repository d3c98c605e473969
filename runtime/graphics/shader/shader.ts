import { LovrObject } from "../../common/object.ts";
import { DataTable } from "../../common/value.ts";
import { type Field, UNSIZED } from "../buffer/format.ts";
import { describeFields, withPlainMatrix } from "../buffer/format_table.ts";
import type { CompiledProgram, Flags } from "./compiled.ts";
import type { Program, Resource, Specialization, Stage } from "./interface.ts";

/** Compiles the same code again. */
export type Build = (flags: Flags, specialization: Specialization) => CompiledProgram;

export function flagsFrom(table: Map<string, boolean | number> = new Map()): Flags {
  return [...table.keys()].sort().map((key) => [key, Number(table.get(key))]);
}

export class Shader extends LovrObject {
  readonly type = "Shader";
  readonly uniforms: Map<string, Field>;
  /** By name, and by alias where no other has that name. */
  readonly resources: Map<string, Resource>;
  readonly #specialized = new Map<string, Program>();

  constructor(
    private readonly build: Build,
    private readonly flags: Flags,
    readonly label: string | undefined,
    readonly program: CompiledProgram = build(flags, {}),
  ) {
    super();
    const { uniforms, resources } = program;
    this.uniforms = new Map(uniforms.map((field) => [field.name!, field]));
    this.resources = new Map([
      ...resources.filter(({ alias }) => alias).map((one) => [one.alias!, one] as const),
      ...resources.map((one) => [one.name, one] as const),
    ]);
  }

  /** The same specialization gives the same object, so it can key a cache. */
  specialize(specialization: Specialization): Program {
    const { textures = {}, attributes = {}, pointQuads = false } = specialization;
    if (!pointQuads && Object.keys({ ...textures, ...attributes }).length === 0) {
      return this.program;
    }
    const key = JSON.stringify([textures, attributes, pointQuads]);
    let program = this.#specialized.get(key);
    if (!program) this.#specialized.set(key, program = this.build(this.flags, specialization));
    return program;
  }

  clone(flags: Map<string, boolean | number>): Shader {
    return new Shader(this.build, flagsFrom(flags), this.label);
  }

  getLabel(): string | undefined {
    return this.label;
  }

  getType(): "graphics" | "compute" {
    return this.hasStage("compute") ? "compute" : "graphics";
  }

  hasStage(stage: Stage): boolean {
    return stage in this.program.wgsl;
  }

  hasAttribute(key: string | number): boolean {
    return this.program.declaredAttributes.some((one) => one.name === key || one.location === key);
  }

  hasVariable(name: string): boolean {
    return this.uniforms.has(name) || this.resources.has(name);
  }

  getWorkgroupSize(): [number, number, number] | undefined {
    return this.hasStage("compute") ? this.program.workgroupSize : undefined;
  }

  getBufferFormat(name: string): [DataTable, number | undefined] | undefined {
    const fields = this.resources.get(name)?.format?.type as Field[] | undefined;
    if (!fields) return undefined;
    if (fields.length > 1 || fields[0].length === 0) return [describeFields(fields), undefined];
    // A block that is one array is a Buffer of that array's elements.
    const { type, stride, length } = withPlainMatrix(fields[0]);
    const format = typeof type === "string" ? new DataTable([type]) : describeFields(type);
    format.fields.set("stride", stride);
    return [format, length === UNSIZED ? undefined : length];
  }
}
