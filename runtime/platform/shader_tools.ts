/** glslang and naga, each loaded when it is first needed. Neither keeps anything of a project's. */

import { createRequire } from "node:module";
import process from "node:process";

const require = createRequire(import.meta.url);

interface Glslang {
  compileGLSL(source: string, stage: string, debug: boolean, version: string): Uint32Array;
}

let glslang: Glslang | undefined;
let log: string[] = [];

function startGlslang(): Glslang {
  // The package adds handlers that would end the process on any unhandled rejection.
  const events = ["uncaughtException", "unhandledRejection"];
  const emitter: NodeJS.EventEmitter = process;
  const before = events.map((event) => emitter.listeners(event));
  const print = (line: string): void => void log.push(line);
  const instance = require("@webgpu/glslang")({ print, printErr: print });
  events.forEach((event, i) => {
    for (const listener of emitter.listeners(event)) {
      if (!before[i].includes(listener)) emitter.off(event, listener as () => void);
    }
  });
  return instance;
}

/** Gives SPIR-V 1.3, or else a log of what is wrong. */
export function compileGlsl(source: string, stage: string): { spirv?: Uint32Array; log: string[] } {
  log = [];
  try {
    glslang ??= startGlslang();
    return { spirv: glslang.compileGLSL(source, stage, false, "1.3"), log };
  } catch {
    if (log.some((line) => line.startsWith("ERROR"))) return { log };
    // It crashed, so its memory cannot be trusted again.
    glslang = undefined;
    return { log: ["ERROR: the code is too long or too deeply nested for the GLSL compiler"] };
  }
}

export function spirvToWgsl(spirv: Uint32Array): string {
  const naga: typeof import("naga-wasm") = require("naga-wasm");
  try {
    return naga.translate({ from: "spirv", source: spirv, to: "wgsl" });
  } catch (error) {
    throw error instanceof naga.NagaError ? new Error(error.formatted) : error;
  }
}
