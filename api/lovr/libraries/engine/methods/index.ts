/** The methods that every scene object has. */

import type { Functions } from "../../../../schema.ts";
import { behaviours } from "./behaviours.ts";
import { fields, looks } from "./fields.ts";
import { hierarchy } from "./hierarchy.ts";
import { finders, identity } from "./identity.ts";
import { motion } from "./motion.ts";
import { placing } from "./placing.ts";

export const methods: Functions = {
  ...identity,
  ...finders("this object"),
  ...fields,
  ...looks,
  ...placing,
  ...hierarchy,
  ...motion,
  ...behaviours,
};
