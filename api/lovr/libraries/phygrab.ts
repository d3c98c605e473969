import { integer, type ModuleEntry, number, numbers, object } from "../../schema.ts";

const cursor = numbers({ x: "The cursor's x in the window.", y: "Its y." }, { finite: true });
const button = integer({ doc: "The mouse button." });
const world = object("World", { optional: true, doc: "The World to grab in, from now on." });

export const phygrab: ModuleEntry = {
  name: "phygrab",
  require: "phygrab",
  addition: true,
  summary: "Lets the mouse pick up, drag and throw Colliders that are not kinematic.",
  description:
    "Call `phygrab.integrate`, or call the other functions from the callbacks of the same names. " +
    "The right button grabs, unless `phygrab.mouse_button` is set to another.",
  fields: { mouse_button: integer({ default: 2, min: 1, doc: "The button that grabs." }) },
  functions: {
    integrate: {
      summary: "Adds grabbing to the callbacks that the project has defined so far.",
      notes:
        "Call it in `lovr.load` or at the end of the main file. Calling it again only changes the World.",
      arguments: { world: object("World", { doc: "The World to grab in." }) },
      example: {
        lua: `local world = lovr.physics.newWorld()
require('phygrab').integrate(world)`,
        typescript: `const world = lovr.physics.newWorld();
lovr.require("phygrab").integrate(world);`,
      },
    },
    draw: {
      summary: "Notes the camera, pulls what is held towards the cursor, and marks the grip.",
      arguments: {
        pass: object("Pass", { doc: "The Pass whose camera the window shows." }),
        world,
      },
    },
    mousepressed: {
      summary: "Grabs the Collider under the cursor.",
      arguments: { ...cursor, button, world },
    },
    mousereleased: {
      summary: "Lets go, leaving the Collider its speed.",
      arguments: { ...cursor, button },
    },
    wheelmoved: {
      summary: "Pushes what is held away, or draws it nearer.",
      arguments: {
        dx: number({ doc: "The sideways turn, which is not used." }),
        dy: number({ finite: true, doc: "Each step up is a tenth farther." }),
      },
    },
  },
};
