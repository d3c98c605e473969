import type { Catalog } from "../../catalog.ts";
import { SourceFile } from "../source_file.ts";

export const ENUM_TYPES = "common/generated/enums.ts";
export const ENUM_READERS = "bindings/generated/enums.ts";

/** A generated dispatch file, and the names by which it reaches the runtime. */
export class Scope extends SourceFile {
  constructor(path: string, readonly catalog: Catalog) {
    super(path);
  }

  /** An export of `bindings/readers.ts`. */
  reader(name: string): string {
    return `${this.namespace("bindings/readers.ts")}.${name}`;
  }

  runtimeClass(type: string): string {
    return this.import(this.#className(type), this.catalog.object(type).source);
  }

  runtimeType(type: string): string {
    return this.importType(this.#className(type), this.catalog.object(type).source);
  }

  enumReader(type: string): string {
    this.catalog.enum(type);
    return `${this.namespace(ENUM_READERS)}.${type}`;
  }

  #className(type: string): string {
    return type === "Object" ? "LovrObject" : type;
  }
}
