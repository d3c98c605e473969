/**
 * Runs LÖVR projects from a program of your own, and declares the `lovr` global and its types.
 *
 * ```ts
 * const code = await run("examples/hello", { headless: true, frames: 60, screenshot: "hello.png" });
 * ```
 *
 * @module
 */

export type { RunOptions } from "./runtime/app/options.ts";
export { run } from "./runtime/app/run.ts";
export type * from "./runtime/bindings/generated/declarations.ts";
