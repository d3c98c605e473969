import {
  boolean,
  enumeration,
  type Functions,
  implementedIn,
  list,
  string,
  underHeading,
} from "../../../../schema.ts";
import { layers } from "../fields.ts";
import { FOLDER, maybeObject, objects } from "./kinds.ts";

/** The library has these too. There they search the whole scene. */
export function finders(within: string): Functions {
  const root = maybeObject(`Search only this and its descendants. If nil, ${within}.`);
  const name = string({ doc: "The name, exactly." });
  return underHeading(
    "Finding",
    implementedIn(`${FOLDER}/finding.ts`, {
      findByName: {
        summary: "Finds the first object of a name, taking parents before their children.",
        arguments: { name, root },
        returns: { object: maybeObject("It, or nil.") },
      },
      findAllByName: {
        summary: "Finds every object of a name, active or not.",
        arguments: { name, root },
        returns: { objects: objects("Parents before their children.") },
      },
      findByTag: {
        summary: "Finds every object that has a tag, active or not.",
        arguments: { tag: string({ doc: "The tag, exactly." }), root },
        returns: { objects: objects("Parents before their children.") },
      },
      findById: {
        summary: "Finds the object that gave an id, anywhere in the scene.",
        arguments: { id: string({ doc: "From `SceneObject:getId`." }) },
        returns: { object: maybeObject("It, or nil if it has been deleted.") },
      },
    }),
  );
}

export const identity: Functions = underHeading("Identity", {
  getId: {
    summary: "Gives the text that no other object of this run has.",
    unguarded: true,
    returns: { id: string({ doc: "Twelve hex digits." }) },
  },
  getName: {
    summary: "Gives the name that you gave it.",
    returns: { name: string({ doc: "Empty if it has none." }) },
  },
  getDisplayName: {
    summary: "Gives its name, or else its type and id, as in `Box <9e3779b97f4b>`.",
    returns: { name: string({ doc: "Never empty." }) },
  },
  getType: {
    summary: "Tells what it was created as.",
    returns: { type: enumeration("SceneObjectType", { doc: "As in `SceneObject.Type`." }) },
  },
  getActive: {
    summary: "Tells whether it is switched on, whatever its ancestors are.",
    returns: { active: boolean({ doc: "Its field `active`." }) },
  },
  setActive: {
    summary: "Switches it and its descendants on or off: their drawing, bodies and behaviours.",
    arguments: { value: boolean({ doc: "Whether it is on." }) },
  },
  isEnabled: {
    summary: "Tells whether it is switched on, as `getActive` does.",
    method: "getActive",
    returns: { enabled: boolean({ doc: "Its field `active`." }) },
  },
  enable: { summary: "Switches it on, as `setActive(true)` does." },
  disable: { summary: "Switches it off, as `setActive(false)` does." },
  getTags: {
    summary: "Lists its tags, in the order that they were added.",
    returns: { tags: list(string(), { doc: "A new table." }) },
  },
  setTags: {
    summary: "Replaces all of its tags.",
    arguments: { tags: list(string(), { doc: "Repeats are dropped." }) },
  },
  addTag: {
    summary: "Gives it a tag, unless it has that one.",
    arguments: { tag: string({ doc: "Any text." }) },
  },
  removeTag: {
    summary: "Takes a tag away, if it has it.",
    arguments: { tag: string({ doc: "The tag, exactly." }) },
  },
  hasTag: {
    summary: "Tells whether it has a tag itself, whatever its ancestors have.",
    arguments: { tagName: string({ doc: "The tag, exactly." }) },
    returns: { tagged: boolean({ doc: "Whether it does." }) },
  },
  clearTags: { summary: "Takes all of its tags away." },
  getLayers: {
    summary: "Lists the layers by which cameras can hide it.",
    returns: { layers: layers("A new table.") },
  },
  setLayers: {
    summary: "Replaces its layers. Its children keep their own.",
    arguments: { layers: layers("A camera hides it if its `cullMode` has every one.") },
  },
});
