import type { EnumEntry } from "../../schema.ts";

/** The entry for both sides. `*` stands for "left" or "right". */
function sides(name: string, doc: string): Record<string, string> {
  return Object.fromEntries(
    ["left", "right"].map((side) => [name.replace("*", side), doc.replace("*", side)]),
  );
}

export const enums: Record<string, EnumEntry> = {
  Device: {
    summary: "Something whose pose a headset may track.",
    description:
      "The simulator tracks `head`, `hand/left` and `hand/left/point`, and can add the right hand.",
    values: {
      head: "The headset, between the eyes.",
      floor: "The centre of the play area, on the floor.",
      ...sides("hand/*", "The * hand or its controller, with its buttons."),
      ...sides("hand/*/grip", "Where the * hand would hold an object."),
      ...sides("hand/*/point", "The * hand's aim, along -z."),
      ...sides("hand/*/pinch", "Where the * thumb and forefinger meet."),
      ...sides("hand/*/poke", "The tip of the * forefinger."),
      ...sides("hand/*/palm", "The centre of the * palm."),
      ...sides("elbow/*", "The * elbow, or a tracker on it."),
      ...sides("shoulder/*", "A tracker on the * shoulder."),
      chest: "A tracker on the chest.",
      waist: "A tracker on the hips.",
      ...sides("knee/*", "A tracker on the * knee."),
      ...sides("foot/*", "A tracker on the * foot."),
      camera: "A tracker on a real camera, for filming mixed reality.",
      keyboard: "A real keyboard that the headset can see.",
      stylus: "A tracked pen.",
      ...sides("eye/*", "The * eye."),
      "eye/gaze": "Where both eyes are looking, along -z.",
    },
    aliases: { left: "hand/left", right: "hand/right" },
  },
  DeviceButton: {
    summary: "A button on a controller.",
    values: {
      trigger: "Under the forefinger. In the simulator, the right mouse button.",
      thumbstick: "The stick, pressed in.",
      thumbrest: "The pad where the thumb rests, which only senses touch.",
      touchpad: "The pad, clicked.",
      grip: "Under the middle finger.",
      menu: "The button meant for the project's menu.",
      a: "The lower face button, usually on the right.",
      b: "The upper face button, usually on the right.",
      x: "The lower face button on the left.",
      y: "The upper face button on the left.",
      nib: "The tip of a stylus.",
      proximity: "The sensor that tells when the headset is worn.",
    },
  },
  DeviceAxis: {
    summary: "A control that gives more than on and off.",
    values: {
      trigger: "One number, from 0 to 1 when fully pulled.",
      thumbstick: "Two numbers from -1 to 1: right, and forward.",
      touchpad: "Two numbers from -1 to 1: where the thumb is.",
      grip: "One number, from 0 to 1 when fully squeezed.",
      nib: "One number, from 0 to 1: the pressure on a stylus.",
    },
  },
  HeadsetDriver: {
    summary: "What stands behind `lovr.headset`.",
    values: {
      simulator: "The keyboard, mouse and window.",
      openxr: "A real headset, through an OpenXR runtime.",
      webxr: "A real headset, through a browser. It is not available, and is passed over.",
    },
    aliases: { desktop: "simulator" },
  },
  HeadsetOrigin: {
    summary: "The height at which y is 0.",
    values: { head: "Where the head was at the start.", floor: "The real floor." },
  },
  PassthroughMode: {
    summary: "How the drawn picture mixes with the real room.",
    values: {
      opaque: "The room is hidden.",
      blend: "The room shows where alpha is below 1.",
      add: "The picture's light is added to the room's, so black is clear.",
    },
  },
  FoveationLevel: {
    summary: "How much detail to give up at the edges of the view, for speed.",
    values: {
      none: "Full detail everywhere.",
      low: "A loss that is hard to see.",
      medium: "A larger saving, with softer edges.",
      high: "The largest saving.",
    },
  },
  ControllerSkeletonMode: {
    summary: "What finger poses to report for a hand that holds a controller.",
    values: {
      none: "No skeleton at all.",
      controller: "Fingers wrapped around the controller.",
      natural: "Fingers that close as if the hand were empty.",
    },
  },
};
