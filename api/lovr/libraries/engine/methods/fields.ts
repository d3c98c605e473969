import {
  boolean,
  dynamic,
  enumeration,
  type FunctionEntry,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  number,
  object,
  oneOf,
  opaque,
  string,
  underHeading,
} from "../../../../schema.ts";
import { shaderChoice } from "../../modular/hooks.ts";
import { forEachSlot } from "../../modular/objects.ts";
import { material } from "../fields.ts";
import { anything, flag, tint } from "../values.ts";
import { FOLDER } from "./kinds.ts";

const name = string({
  doc: "A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.",
});

const getter = (summary: string, value: Kind): FunctionEntry => ({
  summary,
  arguments: { name },
  returns: { value },
});
const setter = (summary: string, value: Kind): FunctionEntry => ({
  summary,
  arguments: { name, value },
});
const get = getter(
  "Reads a field by its name.",
  opaque({ doc: "A vector, color or table is a copy." }),
);
const set = setter(
  "Assigns a field by its name.",
  anything({ doc: "It is checked as the field requires." }),
);
const link = string({ doc: "`material`, `model`, or any name of your own." });

export const fields: Functions = underHeading(
  "Fields",
  implementedIn(`${FOLDER}/fields.ts`, {
    get,
    set,
    getFieldValue: { ...get, summary: "Reads a field by its name, as `get` does.", method: "get" },
    setFieldValue: {
      ...set,
      summary: "Assigns a field by its name, as `set` does.",
      method: "set",
    },
    getFieldNumberValue: getter(
      "Reads a field that must be a number.",
      number({ doc: "Its value." }),
    ),
    setFieldNumberValue: setter(
      "Assigns a field that must be a number.",
      number({ doc: "Its new value." }),
    ),
    getFieldBooleanValue: getter(
      "Reads a field that must be true or false.",
      boolean({ doc: "Its value." }),
    ),
    setFieldBooleanValue: setter(
      "Assigns a field that must be true or false.",
      flag({ doc: "Its new value." }),
    ),
    getFieldColorValue: getter(
      "Reads a field that must be a color.",
      object("Color", { doc: "A copy." }),
    ),
    setFieldColorValue: setter(
      "Assigns a field that must be a color.",
      tint({ doc: "It is copied." }),
    ),
    getFieldEnumValue: getter(
      "Reads a field that must be one of a set of words.",
      string({ optional: true, doc: "The word." }),
    ),
    setFieldEnumValue: setter(
      "Assigns a field that must be one of a set of words.",
      oneOf([integer(), string()], { doc: "The word, or its place among the options, from 1." }),
    ),
    getFieldEnumOptions: getter(
      "Lists the words that a field may be.",
      list(string(), { doc: "In order." }),
    ),
    animateFieldValue: {
      summary: "Moves a number, vector, rotation, color or transform to a new value over time.",
      notes: "It takes the place of any animation that the field already has.",
      arguments: {
        name,
        value: anything({ doc: "Where it ends." }),
        duration: number({ min: 0, finite: true, doc: "In milliseconds." }),
        ease: enumeration("Easing", { default: "linear", doc: "How its speed varies." }),
      },
      returns: { id: integer({ doc: "For `SceneObject:cancelAnimation`." }) },
      example: {
        lua: "sceneObject:animateFieldValue('Position', vec3(0, 2, 0), 500, 'easeInOutQuad')",
        typescript:
          `sceneObject.animateFieldValue("Position", vec3(0, 2, 0), 500, "easeInOutQuad");`,
      },
    },
    cancelAnimation: {
      summary: "Stops an animation where it has got to.",
      arguments: { id: integer({ doc: "From `SceneObject:animateFieldValue`." }) },
      returns: { stopped: boolean({ doc: "False if it had ended already." }) },
    },
    getLinkItem: {
      summary: "Gives what a link leads to.",
      arguments: { name: link },
      returns: { item: opaque({ doc: "The item or its id, or nil if there is none." }) },
    },
    setLinkItem: {
      summary: "Links it to its material or model, or to anything that you want kept with it.",
      notes: "Clones and snapshots keep links.",
      arguments: {
        name: link,
        item: opaque({ doc: "An item or its id, which for an asset is its file. Nil unlinks." }),
      },
    },
  }),
);

export const looks: Functions = underHeading("Looks", {
  getMaterial: {
    summary: "Gives the material that it was assigned.",
    returns: {
      material: dynamic([object("ModularMaterial"), object("Material")], {
        optional: true,
        doc: "It, or nil. A table or a file has become a ModularMaterial.",
      }),
    },
  },
  setMaterial: {
    summary: "Changes what its surface is drawn with. Objects may share one.",
    arguments: {
      mat: material("A material, a table of one's fields, a Lua file of that, or nil for none."),
    },
    example: {
      lua: "sceneObject:setMaterial({ color = { 1, .7, .3 }, metallic = 1, roughness = .3 })",
      typescript: "sceneObject.setMaterial({ color: [1, 0.7, 0.3], metallic: 1, roughness: 0.3 });",
    },
  },
  ...forEachSlot((slot, duty) => ({
    [`set${slot}Shader`]: {
      summary: `Chooses the module that ${duty}, for it and its descendants.`,
      notes: "A material's own choice comes first, and then that of the nearest object.",
      arguments: {
        shader: shaderChoice("A module of `shaders/modular`, its name, or nil for no choice."),
      },
    },
  })),
});
