// Generated from api/ by `deno task generate`. Do not edit.

import { audioBinding } from "../../bindings/generated/audio/module.ts";
import { dataBinding } from "../../bindings/generated/data/module.ts";
import { eventBinding } from "../../bindings/generated/event/module.ts";
import { filesystemBinding } from "../../bindings/generated/filesystem/module.ts";
import { graphicsBinding } from "../../bindings/generated/graphics/module.ts";
import { headsetBinding } from "../../bindings/generated/headset/module.ts";
import { lovrBinding } from "../../bindings/generated/lovr/module.ts";
import { mathBinding } from "../../bindings/generated/math/module.ts";
import { physicsBinding } from "../../bindings/generated/physics/module.ts";
import { systemBinding } from "../../bindings/generated/system/module.ts";
import { threadBinding } from "../../bindings/generated/thread/module.ts";
import { timerBinding } from "../../bindings/generated/timer/module.ts";

export const bindings = {
  lovr: lovrBinding,
  audio: audioBinding,
  data: dataBinding,
  event: eventBinding,
  filesystem: filesystemBinding,
  graphics: graphicsBinding,
  headset: headsetBinding,
  math: mathBinding,
  physics: physicsBinding,
  system: systemBinding,
  thread: threadBinding,
  timer: timerBinding,
};
