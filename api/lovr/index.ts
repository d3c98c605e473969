import type { ModuleEntry } from "../schema.ts";
import { audio } from "./audio/module.ts";
import { data } from "./data/module.ts";
import { event } from "./event/module.ts";
import { filesystem } from "./filesystem/module.ts";
import { graphics } from "./graphics/module.ts";
import { headset } from "./headset/module.ts";
import { canvas } from "./libraries/canvas/module.ts";
import { enet } from "./libraries/enet.ts";
import { engine } from "./libraries/engine/index.ts";
import { http } from "./libraries/http.ts";
import { json } from "./libraries/json.ts";
import { language } from "./libraries/language/module.ts";
import { modular } from "./libraries/modular/module.ts";
import { phygrab } from "./libraries/phygrab.ts";
import { phywire } from "./libraries/phywire.ts";
import { pointer } from "./libraries/pointer.ts";
import { utf8 } from "./libraries/utf8.ts";
import { lovr } from "./lovr/module.ts";
import { math } from "./math/module.ts";
import { physics } from "./physics/module.ts";
import { system } from "./system/module.ts";
import { thread } from "./thread/module.ts";
import { timer } from "./timer/module.ts";

/** The whole API, in the order that the reference lists it. */
export const modules: ModuleEntry[] = [
  lovr,
  audio,
  data,
  event,
  filesystem,
  graphics,
  headset,
  math,
  physics,
  system,
  thread,
  timer,
  canvas,
  enet,
  http,
  json,
  language,
  modular,
  phygrab,
  phywire,
  pointer,
  utf8,
  ...engine,
];
