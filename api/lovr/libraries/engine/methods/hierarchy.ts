import {
  boolean,
  type Functions,
  implementedIn,
  integer,
  literal,
  object,
  underHeading,
  vector3,
} from "../../../../schema.ts";
import { options, typeFields } from "../fields.ts";
import { promise } from "../values.ts";
import { FOLDER, maybeObject, objects } from "./kinds.ts";

const copy = {
  copy: promise(object("SceneObject"), "It holds the copy, which is in the scene already."),
};
const unset = literal(false, { doc: "Nil, to stay where the original is." });
const parent = maybeObject("What is to hold the copy. If nil, the original's parent.");

export const hierarchy: Functions = underHeading("Hierarchy", {
  getParent: {
    summary: "Gives the object that holds it.",
    returns: { parent: maybeObject("Nil at the top of the scene.") },
  },
  getChildren: {
    summary: "Lists the objects that it holds directly.",
    returns: { children: objects("In the order that they joined it.") },
  },
  moveToParent: {
    summary: "Hands it to another parent. It is an error if that is itself or a descendant.",
    arguments: {
      parent: maybeObject("If nil, the top of the scene."),
      keepPlace: boolean({
        doc: "Whether it stays put in the world. If not, it keeps its transform.",
      }),
    },
  },
  delete: {
    summary: "Takes it and its descendants out of the scene. Using them after is an error.",
  },
  isDeleted: {
    summary: "Tells whether it has left the scene, and so can no longer be used.",
    unguarded: true,
    returns: { deleted: boolean({ doc: "Whether it has." }) },
  },
  ...implementedIn(`${FOLDER}/copies.ts`, {
    clone: {
      summary: "Copies it and its descendants, with their fields, links and behaviours.",
      variants: [
        { arguments: { parent }, method: "cloneInPlace" },
        {
          arguments: {
            position: vector3({
              optional: true,
              doc: "Within its parent. If nil, where the original is.",
            }),
            parent,
          },
        },
        { arguments: { x: unset, y: unset, z: unset, parent }, method: "cloneInPlace" },
      ],
      returns: copy,
    },
    createFromThis: {
      summary: "Copies it and its descendants, and changes some fields of the copy.",
      arguments: {
        options: options(Object.values(typeFields), "The fields that are to differ."),
        parent,
      },
      returns: copy,
    },
    takeSnapshot: {
      summary: "Remembers its fields, parent, links and velocity as they are now.",
      arguments: { recursive: boolean({ doc: "Whether to remember its descendants too." }) },
      returns: {
        snapshot: integer({
          doc: "It lasts as long as the object, and can be used again and again.",
        }),
      },
    },
    rollbackSnapshot: {
      summary: "Goes back to a snapshot, and stops the animations of everything in it.",
      notes:
        "After a recursive one, deleted descendants come back without their constraints. Objects " +
        "that were made inside it since are deleted, and those that were moved in go to the top of the scene.",
      arguments: { snapshot: integer({ doc: "From this object's `takeSnapshot`." }) },
    },
    recreate: {
      summary:
        "Puts its fields back as they were created, stills its body and restarts its behaviours.",
      notes:
        "It keeps its id, its parent, its children, and the settings and constraints of its body.",
    },
  }),
  setAutoRecreate: {
    summary: "Has it recreated whenever the scene's `play` or `stop` takes effect.",
    arguments: { value: boolean({ doc: "Whether to." }) },
  },
});
