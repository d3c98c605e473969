import type { HostFunction } from "../bindings/call.ts";
import type { Script } from "../bindings/script.ts";
import { frameFunction } from "./frame.ts";
import type { Modules } from "./modules.ts";

export function errorScreen(
  _script: Script,
  _modules: Modules,
  _message: string,
  _traceback: string,
): HostFunction {
  return frameFunction("lovr.errhand", () => [1]);
}
