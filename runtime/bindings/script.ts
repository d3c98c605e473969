import type { ScriptError } from "../common/error.ts";
import type { Table, Value } from "../common/value.ts";
import type { Code } from "../thread/thread.ts";
import type { ModuleBinding } from "./binding.ts";
import type { ScriptFunction } from "./call.ts";

export interface Library {
  binding: ModuleBinding;
  instance: object;
  /** What its table starts with, besides functions. */
  fields?: object;
  /** The table that the project was given. The script sets it. */
  table?: Value;
}

/** A place under the project's `lovr`, such as `["timer", "step"]`. */
export type Path = readonly string[];

/** The project's code, in either language, as the app sees it. */
export interface Script {
  /** Makes a module available. `instance` is first called when the project asks for it. */
  provide(module: ModuleBinding, instance: () => object): void;
  /** Makes asking for a module an error. */
  withhold(name: string, reason: string): void;
  /** `open` is asked for whatever the project requires and does not have itself. */
  provideLibraries(open: (name: string) => Library | undefined): void;
  /** Puts a provided module into `lovr`. */
  enable(module: ModuleBinding): void;
  /** Defines the module's global names, such as `vec3`. */
  defineGlobals(module: ModuleBinding): void;
  /** Sets a field of `lovr` to a canonical value. */
  define(name: string, value: unknown): void;
  /** Sets a global to a canonical value. */
  defineGlobal(name: string, value: unknown): void;
  /** The global's current value, or one field of it, fit to hand back to the project. */
  global(name: string, field?: string): unknown;
  /** A table of the project's own, for it to change. It inherits the fields of `inherited`. */
  share(fields: object, inherited: object): Table;
  /** Makes a canonical value the project's own, in a form that can be kept. */
  adopt(value: unknown): Value;

  /** Whatever function is there now: a project may replace any part of `lovr`. */
  find(path: Path): ScriptFunction | undefined;
  runFile(path: string): void | Promise<void>;
  /** Runs a Thread's code to its end. `checkpoint` is to be called now and then, and may throw. */
  runThread(code: Code, parameters: unknown[], checkpoint: () => void): void | Promise<void>;
  /** Compiles a file for `lovr.filesystem.load`. */
  compile(source: Uint8Array, name: string, mode: string): unknown;
  /** Waits for the promises that callbacks have returned, and throws if one was rejected. */
  settle(): void | Promise<void>;
  /** Throws the error of any work that has failed in the background. */
  checkBackground(): void;
  /** Runs the project's error handler so that the language's own tools can still see the error. */
  handling<T>(error: ScriptError, handle: () => T): T;
  /** Puts anything that was thrown in the project's terms. */
  explain(error: unknown): ScriptError;
  close(): void;
}

/** What a language needs of `lovr.filesystem` to load the project's code. */
export interface ProjectFiles {
  isFile(path: string): boolean;
  /** Throws if there is no such file. */
  read(path: string): Uint8Array;
  requirePath(): string;
  /** More to say about a missing file, such as that its name has the wrong case. */
  hint(path: string): string | undefined;
}
