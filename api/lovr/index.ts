import type { ModuleEntry } from "../schema.ts";
import { data } from "./data/module.ts";
import { lovr } from "./lovr/module.ts";
import { timer } from "./timer/module.ts";

/** The whole API, in the order that the reference lists it. */
export const modules: ModuleEntry[] = [
  lovr,
  data,
  timer,
];
