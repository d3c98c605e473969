import {
  boolean,
  callback,
  dynamic,
  type FunctionEntry,
  type Functions,
  implementedIn,
  record,
  underHeading,
  vector3,
} from "../../../../schema.ts";
import { placement, transform, vector } from "../values.ts";
import { FOLDER } from "./kinds.ts";

const cacheLocal = boolean({ doc: "Makes no difference, since a transform is always at hand." });
const direction = (summary: string): FunctionEntry => ({
  summary,
  returns: { direction: vector("Of length 1.") },
});

export const placing: Functions = underHeading(
  "Placing",
  implementedIn(`${FOLDER}/placing.ts`, {
    setPosition: {
      summary: "Puts it at a point within its parent.",
      arguments: { position: vector3({ doc: "The point." }) },
    },
    translate: {
      summary: "Moves it along its parent's axes, however it is turned.",
      arguments: { offset: vector3({ doc: "How far." }) },
    },
    rotate: {
      summary: "Turns it further: about its own x, then its new y, then its new z.",
      arguments: { degrees: vector3({ doc: "The three angles." }) },
    },
    scale: {
      summary: "Multiplies its size, and that of its descendants.",
      arguments: { factor: vector3({ doc: "Along each of its own axes." }) },
    },
    getTransform: {
      summary: "Tells where it is within its parent.",
      arguments: { cacheLocal },
      returns: { transform: transform({ doc: "A copy." }) },
    },
    setTransform: {
      summary: "Replaces its position, rotation and scale within its parent.",
      arguments: {
        transform: placement({ doc: "It is copied. A missing part takes its default." }),
      },
    },
    withTransform: {
      summary: "Hands its transform to a function, and keeps the changes that the function makes.",
      arguments: {
        func: callback({
          arguments: { transform: dynamic([transform()], { doc: "To change in place." }) },
        }, { doc: "Called at once." }),
        cacheLocal,
      },
      example: {
        lua: "sceneObject:withTransform(function(t) t.position.y = t.position.y + 1 end)",
        typescript: "sceneObject.withTransform((t) => t.position.y += 1);",
      },
    },
    getWorldTransform: {
      summary: "Tells where it is once all of its ancestors have had their say.",
      returns: { transform: transform({ doc: "A copy." }) },
    },
    getForward: direction("Gives where its -z points in the world."),
    getRight: direction("Gives where its +x points in the world."),
    getUp: direction("Gives where its +y points in the world."),
    getBounds: {
      summary: "Gives the box, along the world's axes, that holds it and its descendants.",
      returns: {
        bounds: record({
          min: vector("The lowest corner."),
          max: vector("The highest corner."),
          center: vector("Halfway between them."),
          size: vector("From one to the other."),
        }, { type: "Bounds", doc: "Where nothing has a shape, a point at its origin." }),
      },
    },
  }),
);
