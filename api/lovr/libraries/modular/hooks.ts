/** The table of a shader module. Its hooks are called as methods, so the library checks them itself. */

import {
  boolean,
  callback,
  dynamic,
  type Kind,
  type Named,
  number,
  object,
  record,
  string,
} from "../../../schema.ts";

const material = object("ModularMaterial", { doc: "What is being drawn with." });
const shaderObject = object("ComposedShader", { doc: "What to send values to." });
const variant: Named = { material, shadow: boolean({ doc: "Whether it is for a shadow map." }) };

const hook = (doc: string, parameters: Named, returns: Named = {}): Kind =>
  callback({ arguments: parameters, returns }, { optional: true, doc });
const build = (doc: string): Kind =>
  hook(doc, variant, { code: string({ optional: true, doc: "GLSL." }) });
const setting = (doc: string): Kind => number({ optional: true, doc });

export const shaderModule: Kind = record({
  type: string({ doc: "`vertex`, `pixel` or `world`." }),
  name: string({ optional: true, doc: "What errors call it." }),
  init: hook("Runs once, when the library first meets the module.", {}),
  initMesh: hook("Runs before a mesh is first drawn with it.", {
    mesh: object("ModularMesh", { doc: "The mesh to prepare." }),
  }),
  getId: hook("Tells variants apart.", variant, {
    id: number({ doc: "Different wherever the code would be." }),
  }),
  buildFlags: build("Gives `#define`s, which come before everything."),
  buildDefines: build("Gives uniforms, varyings and functions for both stages."),
  buildVertex: build("Gives statements for the vertex stage."),
  buildPixel: build("Gives statements for the fragment stage."),
  perShader: hook("Sends what all draws share.", { shaderObject }),
  perMaterial: hook("Sends what depends on the material.", { shaderObject, material }),
  perTask: hook("Sends what differs between draws.", {
    shaderObject,
    task: object("DrawTask", { doc: "The draw." }),
  }),
  speed: setting("On `wind` and `foliage`: multiplies the time. It is 0.05 at first."),
  strength: setting("On `wind` and `foliage`: multiplies the sway. It is 1 at first."),
  scale: setting("On `wind` and `foliage`: waves to a meter. It is 0.25 at first."),
  fadeWidth: setting("On `foliage`: the meters over which it fades. It is 1 at first."),
}, { type: "ShaderModule" });

export function moduleTable(doc: string): Kind {
  return dynamic([shaderModule], { doc });
}

export function shaderChoice(doc: string): Kind {
  return dynamic([string(), shaderModule], { optional: true, doc });
}
