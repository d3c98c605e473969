import {
  boolean,
  enumeration,
  list,
  type ModuleEntry,
  number,
  object,
  pointer,
  record,
  string,
} from "../../schema.ts";
import { display } from "./display.ts";
import { enums } from "./enums.ts";
import { Layer, layers } from "./layers.ts";
import { models, orFilling, tracking } from "./tracking.ts";

const FEATURES = {
  overlay: "Drawing over another application.",
  proximity: "Sensing whether the headset is worn.",
  passthrough: "Showing the real room.",
  refreshRate: "Changing the refresh rate.",
  depthSubmission: "Using depth to correct late frames.",
  eyeTracking: "The `eye/gaze` device.",
  handTracking: "Finger joints.",
  handTrackingElbow: "Elbows, from hand tracking.",
  keyboardTracking: "The `keyboard` device.",
  viveTrackers: "Trackers on the body.",
  handModel: "Models of the hands.",
  controllerModel: "Models of the controllers.",
  controllerSkeleton: "Finger joints while holding a controller.",
  cubeBackground: "A cubemap behind the picture.",
  equirectBackground: "A panorama behind the picture.",
  layerColor: "Tinted layers.",
  layerCurve: "Curved layers.",
  layerDepthTest: "Layers that the scene can hide.",
  layerFilter: "Sharpened layers.",
};

const OWN_LOOP =
  "The default `lovr.run` calls this. Call it yourself only from a loop of your own.";
const width = number({ doc: "Meters along x, or 0 if there is no play area." });
const depth = number({ doc: "Meters along z, or 0 if there is no play area." });

export const headset: ModuleEntry = {
  name: "headset",
  summary: "The user's head and hands, and the display that `lovr.draw` draws to.",
  description:
    "It reaches a headset through OpenXR. Without one, a simulator stands in: a head and a left hand that you move with the keyboard and mouse.",
  enums,
  objects: { Layer },
  functions: {
    ...tracking,
    ...models,
    ...display,
    ...layers,
    getTime: {
      summary: "Tells when this frame will be seen, which is the time to animate by.",
      notes: "It stays the same throughout a frame.",
      returns: { time: number({ doc: "Seconds." }) },
      related: ["lovr.timer.getTime"],
    },
    getDeltaTime: {
      summary: "Tells how long after the last frame this one will be seen.",
      returns: { dt: number({ doc: "Seconds: the same that `lovr.update` gets." }) },
    },
    getDriver: {
      summary: "Tells a real headset from the simulator.",
      returns: {
        driver: enumeration("HeadsetDriver", { doc: "The driver in use." }),
        runtime: string({ doc: "The name of the software behind it." }),
      },
    },
    getHandles: {
      summary: "Gives OpenXR's own handles, for code that calls the runtime through FFI.",
      notes: "On LuaJIT each is a light userdata whose value is the handle.",
      returns: {
        instance: pointer({
          optional: true,
          doc: "The 8 bytes of the `XrInstance`, or nil in the simulator.",
        }),
        session: pointer({
          optional: true,
          doc: "Those of the `XrSession`, which are 0 while it is stopped.",
        }),
      },
    },
    getName: {
      summary: "Gives the headset's name, as its maker spells it.",
      returns: { name: string({ doc: "`Simulator` for the simulator." }) },
    },
    getFeatures: {
      summary: "Tells which optional abilities the headset has.",
      returns: {
        features: record(
          Object.fromEntries(
            Object.entries(FEATURES).map(([name, doc]) => [name, boolean({ doc })]),
          ),
          { doc: "A flag for each ability." },
        ),
      },
    },
    isSeated: {
      summary: "Tells whether y is 0 at the head's first height, as `t.headset.seated` asks.",
      returns: { seated: boolean({ doc: "False if y is 0 on the floor." }) },
    },
    getOriginType: {
      summary: "Tells whether y is 0 at the head or on the floor.",
      deprecated: "Use `lovr.headset.isSeated`.",
      returns: { origin: enumeration("HeadsetOrigin", { doc: "Which it is." }) },
    },
    getBoundsDimensions: {
      summary: "Measures the clear floor that the user has marked out.",
      returns: { width, depth },
    },
    getBoundsWidth: { summary: "Measures the play area from side to side.", returns: { width } },
    getBoundsDepth: { summary: "Measures the play area from front to back.", returns: { depth } },
    getBoundsGeometry: {
      summary: "Gives the outline of the play area.",
      variants: orFilling(
        "fillBoundsGeometry",
        "points",
        list(number(), {
          optional: true,
          doc: "The x, y and z of each corner, from the `floor` device; or nil if there is none.",
        }),
      ),
    },
    isVisible: {
      summary: "Tells whether the project's frames are being shown.",
      returns: { visible: boolean({ doc: "Always true in the simulator." }) },
    },
    isFocused: {
      summary: "Tells whether input goes to the project, and not to a system menu.",
      returns: { focused: boolean({ doc: "In the simulator, whether the window has the focus." }) },
    },
    isMounted: {
      summary: "Tells whether someone is wearing the headset.",
      returns: { mounted: boolean({ doc: "Always true in the simulator." }) },
    },
    start: {
      summary: "Begins the session, for a project that set `t.headset.start` to false.",
      returns: { success: boolean({ doc: "Whether it is now running." }) },
      related: ["lovr.headset.stop"],
    },
    stop: {
      summary: "Ends the session, after which `lovr.draw` draws straight to the window.",
      related: ["lovr.headset.start"],
    },
    isActive: {
      summary: "Tells whether the session has been started, and not stopped.",
      returns: { active: boolean({ doc: "Whether it is running." }) },
    },
    update: {
      summary: "Begins a frame, and reads the poses and buttons for it.",
      notes: OWN_LOOP,
      returns: { dt: number({ doc: "Seconds since the last frame, or 0 with no session." }) },
    },
    getPass: {
      summary:
        "Gives the Pass that draws to the headset, emptied and with its cameras at the eyes.",
      notes: OWN_LOOP,
      returns: {
        pass: object("Pass", { optional: true, doc: "Nil when there is nowhere to draw." }),
      },
    },
    getTexture: {
      summary: "Gives the Texture that the frame is drawn into, as `lovr.mirror` needs.",
      returns: {
        texture: object("Texture", {
          optional: true,
          doc: "A layer for each view, or nil when there is nowhere to draw.",
        }),
      },
    },
    submit: { summary: "Ends the frame, and hands its picture to the display.", notes: OWN_LOOP },
  },
};
