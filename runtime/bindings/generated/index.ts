// Generated from api/ by `deno task generate`. Do not edit.

import { dataBinding } from "../../bindings/generated/data/module.ts";
import { lovrBinding } from "../../bindings/generated/lovr/module.ts";
import { timerBinding } from "../../bindings/generated/timer/module.ts";

export const bindings = {
  lovr: lovrBinding,
  data: dataBinding,
  timer: timerBinding,
};
