import {
  dynamic,
  type FunctionEntry,
  type Functions,
  implementedIn,
  list,
  record,
  string,
  underHeading,
} from "../../../../schema.ts";
import { FOLDER } from "./kinds.ts";

const behaviour = dynamic([record({})]);
const scriptName = string({ doc: "The name that it was added under." });
const all = (summary: string): FunctionEntry => ({
  summary,
  method: "getBehaviours",
  returns: { behaviours: list(behaviour, { doc: "In the order that they were added." }) },
});
const one = (summary: string): FunctionEntry => ({
  summary,
  method: "getBehaviour",
  arguments: { name: scriptName },
  returns: { behaviour: { ...behaviour, optional: true, doc: "It, or nil." } },
});

export const behaviours: Functions = underHeading(
  "Behaviours",
  implementedIn(`${FOLDER}/behaviours.ts`, {
    addBehaviour: {
      summary: "Gives it a script, which is then updated on every frame that it is active.",
      notes:
        "The behaviour is a new table that inherits from the script, so objects can share one.",
      arguments: {
        name: string({ doc: "What to find it by. An object has one behaviour of each name." }),
        script: dynamic([record({})], {
          doc: "With any of the methods `init()`, `update(dt)` and `destroy()`.",
        }),
      },
      returns: {
        behaviour: { ...behaviour, doc: "The methods' `self`. Its `node` is the object." },
      },
      example: {
        lua: `sceneObject:addBehaviour('spin', {
  speed = 90,
  update = function(self, dt) self.node:rotate(0, self.speed * dt, 0) end
})`,
        typescript: `sceneObject.addBehaviour("spin", {
  update(this: { node: lovr.SceneObject }, dt: number) {
    this.node.rotate(0, 90 * dt, 0);
  },
});`,
      },
    },
    removeBehaviour: {
      summary: "Takes a behaviour away, and calls its `destroy`.",
      arguments: { name: scriptName },
    },
    getBehaviours: all("Lists the behaviours that it has."),
    getEntities: all("Lists its behaviours, as `getBehaviours` does."),
    getBehaviourByScriptName: one(
      "Finds one of its behaviours, to read its state or call its methods.",
    ),
    getEntityByScriptName: one("Finds one of its behaviours, as `getBehaviourByScriptName` does."),
    behaviour: one("Is short for `getBehaviourByScriptName`."),
    entity: one("Is short for `getEntityByScriptName`."),
  }),
);
