import {
  boolean,
  color,
  enumeration,
  list,
  literal,
  type ModuleEntry,
  numbers,
  object,
  oneOf,
  rest,
} from "../../schema.ts";
import { Buffer, bufferEnums, bufferFunctions } from "./buffer.ts";
import { capabilityFunctions } from "./capabilities.ts";
import { enums } from "./enums.ts";
import { Font, fontEnums, fontFunctions } from "./font.ts";
import { Material, newMaterial } from "./material.ts";
import { Mesh, newMesh } from "./mesh.ts";
import { Model, newModel, OriginType } from "./model.ts";
import { canvas, canvasTextures, Pass } from "./pass.ts";
import { Readback } from "./readback.ts";
import { newSampler, Sampler } from "./sampler.ts";
import { Shader, shaderEnums, shaderFunctions } from "./shader.ts";
import { Texture, textureFunctions } from "./texture.ts";

const pass = { pass: object("Pass", { doc: "The new Pass." }) };
const passOrNone = oneOf([object("Pass"), literal(false)], { optional: true });
const PASSES = "The passes, in the order to run them. Nil and `false` are skipped.";
const submitted = {
  submitted: boolean({ doc: "Always true, so that `lovr.draw` can return it to say it is done." }),
};

export const graphics: ModuleEntry = {
  name: "graphics",
  summary: "Draws, and runs compute shaders, on the GPU.",
  description: "Draws are recorded in a `Pass`, and run when it is submitted. Most projects only " +
    "use the one that `lovr.draw` receives.\n\nUnits are meters. From the starting camera, +x is " +
    "right, +y is up and -z is ahead.",
  functions: {
    newPass: {
      summary: "Makes a Pass that draws into textures, or one with no canvas for compute shaders.",
      variants: [
        { arguments: { canvas }, returns: pass },
        { method: "newTexturePass", arguments: { textures: canvasTextures }, returns: pass },
      ],
      example: {
        lua: `local screen = lovr.graphics.newTexture(512, 256)
local inner = lovr.graphics.newPass(screen)
inner:setClear(0x203050)

function lovr.draw(pass)
  inner:reset()
  inner:cube(0, 0, -2, 1, lovr.timer.getTime(), 1, 1, 0, 'line')
  pass:draw(screen, 0, 1.7, -2, 2)
  return lovr.graphics.submit(inner, pass)
end`,
        typescript: `const screen = lovr.graphics.newTexture(512, 256);
const inner = lovr.graphics.newPass(screen);
inner.setClear(0x203050);

lovr.draw = (pass) => {
  inner.reset();
  inner.cube(0, 0, -2, 1, lovr.timer.getTime(), 1, 1, 0, "line");
  pass.draw(screen, 0, 1.7, -2, 2);
  return lovr.graphics.submit(inner, pass);
};`,
      },
      related: ["lovr.graphics.submit", "Pass:setCanvas"],
    },
    getPass: {
      summary: "Makes a Pass, as LÖVR 0.16 did for each frame.",
      deprecated: "Make one with `lovr.graphics.newPass`, keep it, and call `Pass:reset`.",
      arguments: {
        type: enumeration("PassType", { doc: "What `Pass:getType` will say." }),
        canvas: oneOf([object("Texture"), canvas], { optional: true, doc: "What it draws into." }),
      },
      returns: pass,
    },
    getWindowPass: {
      summary: "Resets the Pass that draws into the window, and gives it.",
      notes: "The default `lovr.run` calls this once a frame. Calling it again discards what has " +
        "been recorded since.",
      returns: {
        pass: object("Pass", { optional: true, doc: "Always the same Pass. Nil with no window." }),
      },
      related: ["lovr.graphics.present", "lovr.mirror"],
    },
    submit: {
      summary: "Runs passes on the GPU. Each sees what the ones before it drew and computed.",
      notes: "It returns without waiting for them. A Pass can be submitted any number of times.",
      variants: [
        { arguments: { passes: list(passOrNone, { doc: PASSES }) }, returns: submitted },
        { arguments: { passes: rest(passOrNone, { doc: PASSES }) }, returns: submitted },
      ],
      related: ["lovr.graphics.wait", "Pass:reset"],
    },
    present: {
      summary: "Shows what the window's Pass has drawn, and ends the frame.",
      notes: "The default `lovr.run` calls this.",
      related: ["lovr.graphics.getWindowPass"],
    },
    wait: {
      summary: "Blocks until the GPU has finished everything, as a benchmark needs.",
      notes: "Every `Readback` is complete afterwards.",
    },
    getBackgroundColor: {
      summary: "Gives the color that the window and the headset are cleared to, in sRGB.",
      returns: numbers({ r: "Red.", g: "Green.", b: "Blue.", a: "Alpha." }),
    },
    setBackgroundColor: {
      summary:
        "Sets the color that the window and the headset are cleared to, from the next frame.",
      arguments: { color: color({ doc: "In sRGB. It starts as black." }) },
      related: ["Pass:setClear", "Pass:skybox"],
    },
    ...textureFunctions,
    newSampler,
    newMaterial,
    newMesh,
    newModel,
    ...shaderFunctions,
    ...bufferFunctions,
    ...fontFunctions,
    ...capabilityFunctions,
    isTimingEnabled: {
      summary: "Tells whether passes are being timed.",
      returns: { enabled: boolean({ doc: "It starts as `t.graphics.debug`." }) },
    },
    setTimingEnabled: {
      summary: "Has `Pass:getStats` report how long each Pass takes, at a small cost.",
      notes: "On a GPU without timestamps, `gpuTime` stays 0.",
      arguments: { enable: boolean({ doc: "Whether to time later submits." }) },
    },
    initialize: {
      summary: "Raises an error if the GPU is not working.",
      notes: "LÖVR's boot script calls this. Here the GPU has started before a project can.",
    },
    isInitialized: {
      summary: "Tells whether the GPU has been started.",
      returns: { initialized: boolean({ doc: "True whenever `lovr.graphics` exists." }) },
    },
  },
  objects: { Pass, Texture, Sampler, Material, Mesh, Model, Shader, Buffer, Readback, Font },
  enums: { ...enums, OriginType, ...shaderEnums, ...bufferEnums, ...fontEnums },
};
