/** The default `lovr.run`. It goes through the project's `lovr`, so that replacing any part counts. */

import { type Call, HostFunction, type ScriptFunction } from "../bindings/call.ts";
import { asBoolean } from "../bindings/scalars.ts";
import type { Script } from "../bindings/script.ts";
import { readRest } from "../bindings/tables.ts";
import type { Value } from "../common/value.ts";
import type { Hooks } from "./libraries.ts";

/** An exit code, or "restart" and a cookie. */
export type Ending = [result: unknown, cookie?: unknown];

/** Calls what is at `lovr.<path>`, if anything is, and gives its first result. */
export function callIfPresent(script: Script, path: string, ...parameters: unknown[]): Value {
  return script.find(path.split("."))?.invoke(parameters, (results) => results.peek());
}

export function frameFunction(name: string, frame: () => Ending | undefined): HostFunction {
  return new HostFunction(name, (call) => call.tuple(frame()));
}

export function defaultRun(script: Script, libraries: readonly Hooks[]): HostFunction {
  callIfPresent(script, "timer.step");
  callIfPresent(script, "load", script.global("arg"));
  return frameFunction("lovr.run", () => {
    const ending = handleEvents(script);
    if (ending) return ending;
    update(script, libraries);
    draw(script, libraries);
  });
}

export function restartEnding(script: Script): Ending {
  return ["restart", script.find(["restart"])?.invoke([], (results) => results.opaque())];
}

function handleEvents(script: Script): Ending | undefined {
  callIfPresent(script, "system.pollEvents");
  const next = callIfPresent(script, "event.poll") as ScriptFunction | undefined;
  let outcome: Ending | "handled" | undefined;
  do outcome = next?.invoke([], (event) => handleEvent(script, event), true); while (
    outcome === "handled"
  );
  return outcome;
}

function handleEvent(script: Script, event: Call): Ending | "handled" | undefined {
  const [name, ...values] = readRest(event, "value", (value) => value);
  if (typeof name !== "string") return undefined;
  if (name === "restart") return restartEnding(script);
  if (name === "quit") {
    return asBoolean(callIfPresent(script, "quit", values[0])) ? "handled" : [values[0] ?? 0];
  }
  script.find(["handlers", name])?.invoke(values, () => {});
  return "handled";
}

function update(script: Script, libraries: readonly Hooks[]): void {
  let dt: Value = callIfPresent(script, "timer.step") ?? 0;
  if (callIfPresent(script, "headset.isActive")) dt = callIfPresent(script, "headset.update");
  callIfPresent(script, "update", dt);
  for (const library of libraries) library.update(Number(dt) || 0);
}

/** Whether a callback wants the pass submitted, if there is one. It declines by returning true. */
function record(script: Script, callback: string, pass: Value): boolean | undefined {
  return script.find([callback])?.invoke([pass], (results) => !asBoolean(results.peek()));
}

/** What the libraries draw, and then `lovr.draw`. Tells whether to submit, if anything drew. */
export function drawWorld(
  script: Script,
  libraries: readonly Hooks[],
  pass: Value,
): boolean | undefined {
  for (const library of libraries) library.draw?.(pass);
  return record(script, "draw", pass) ?? (libraries.some(({ draw }) => draw) || undefined);
}

function drawWindow(script: Script, libraries: readonly Hooks[], pass: Value): boolean {
  return record(script, "mirror", pass) ?? libraries.some(({ overlay }) => overlay);
}

function draw(script: Script, libraries: readonly Hooks[]): void {
  if (script.find(["graphics", "submit"])) {
    const passes: Value[] = [];
    const headset = callIfPresent(script, "headset.getPass");
    if (headset && drawWorld(script, libraries, headset)) passes.push(headset);
    const window = callIfPresent(script, "graphics.getWindowPass");
    if (window && drawWindow(script, libraries, window)) passes.push(window);
    callIfPresent(script, "graphics.submit", ...passes);
    for (const library of window ? libraries : []) library.overlay?.(window);
    callIfPresent(script, "graphics.present");
  }
  callIfPresent(script, "headset.submit");
}
