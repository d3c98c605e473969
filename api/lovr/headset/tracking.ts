/** The functions of `lovr.headset` that read poses and input. */

import {
  boolean,
  dynamic,
  enumeration,
  type Functions,
  implementedIn,
  type Kind,
  list,
  type Named,
  number,
  numbers,
  object,
  record,
  rest,
  type Variant,
} from "../../schema.ts";

const device = enumeration("Device", { default: "head", doc: "The device to ask about." });
const button = { device, button: enumeration("DeviceButton", { doc: "Which of its buttons." }) };
const UNTRACKED = "Every number is 0 for a device that is not tracked.";

export const position = {
  x: "Meters right of the origin.",
  y: "Meters above it.",
  z: "Meters behind it.",
};
export const orientation = {
  angle: "The rotation, in radians.",
  ax: "Its axis, along x.",
  ay: "Along y.",
  az: "Along z.",
};
export const pose = { ...position, ...orientation };

function components(what: string): ReturnType<typeof numbers> {
  return numbers({ x: `${what}, along x.`, y: "Along y.", z: "Along z." });
}

/** A function that gives a list, and its form that reuses a table so as to make no garbage. */
export function orFilling(
  method: string,
  name: string,
  result: Kind,
  given: Named = {},
): Variant[] {
  const { doc: _doc, optional, ...bare } = result;
  const table = dynamic([bare], { doc: "A table, whose numbered entries are replaced." });
  return [
    { arguments: given, returns: { [name]: result } },
    {
      description: "Into a table of yours.",
      method,
      arguments: { ...given, table },
      returns: {
        [name]: dynamic([bare], {
          optional,
          doc: "The same table, where the other form gives one.",
        }),
      },
    },
  ];
}

const joint = record({ radius: number({ doc: "Meters." }) }, { items: number() });
const model = object("Model", { doc: "The model to pose." });
const posed = {
  success: boolean({
    doc: "False if the device is not tracked, or the headset cannot move this model's parts.",
  }),
};

export const tracking: Functions = implementedIn("headset/tracking.ts", {
  isTracked: {
    summary: "Tells whether a device's pose is known in this frame.",
    arguments: { device },
    returns: { tracked: boolean({ doc: "False if it is absent, off or out of sight." }) },
  },
  getHands: {
    summary: "Lists the hands that are tracked in this frame.",
    variants: orFilling(
      "fillHands",
      "hands",
      list(enumeration("Device"), { doc: "`hand/left`, `hand/right`, both or neither." }),
    ),
    example: {
      lua: `function lovr.draw(pass)
  for _, hand in ipairs(lovr.headset.getHands()) do
    pass:setColor(lovr.headset.isDown(hand, 'trigger') and 0xff8000 or 0xffffff)
    pass:sphere(vec3(lovr.headset.getPosition(hand)), .03)
  end
end`,
      typescript: `lovr.draw = (pass) => {
  for (const hand of lovr.headset.getHands()) {
    pass.setColor(lovr.headset.isDown(hand, "trigger") ? 0xff8000 : 0xffffff);
    pass.sphere(vec3(...lovr.headset.getPosition(hand)), 0.03);
  }
};`,
    },
  },
  getPose: {
    summary: "Tells where a device is and how it is turned, in the form that `mat4` takes.",
    notes: UNTRACKED,
    arguments: { device },
    returns: numbers(pose),
    related: ["lovr.headset.isTracked", "Mat4:set"],
  },
  getPosition: {
    summary: "Tells where a device is.",
    notes: UNTRACKED,
    arguments: { device },
    returns: numbers(position),
  },
  getOrientation: {
    summary: "Tells how a device is turned, in the form that `quat` takes.",
    notes: UNTRACKED,
    arguments: { device },
    returns: numbers(orientation),
  },
  getDirection: {
    summary: "Tells which way a device faces. For a hand's aim, ask about its `point` device.",
    notes: UNTRACKED,
    arguments: { device },
    returns: components("A unit vector"),
  },
  getVelocity: {
    summary: "Tells how fast a device is moving, as for throwing something.",
    notes: "The simulator gives this for the head alone.",
    arguments: { device },
    returns: components("Meters a second"),
  },
  getAngularVelocity: {
    summary: "Tells how fast a device is turning, as an axis whose length is the rate.",
    notes: "The simulator always gives zero.",
    arguments: { device },
    returns: components("Radians a second"),
  },
  getSkeleton: {
    summary: "Gives the pose of each joint of a tracked hand.",
    variants: orFilling(
      "fillSkeleton",
      "joints",
      record({
        controller: boolean({
          optional: true,
          doc:
            "Whether a controller sensed them, as `t.headset.controllerskeleton` allows; or nil if unknown.",
        }),
      }, {
        items: joint,
        optional: true,
        doc:
          "x, y, z, radius, angle, ax, ay and az for each; or nil without hand tracking, as in the simulator.",
      }),
      { device },
    ),
  },
  isDown: {
    summary: "Tells whether a controller's button is being held.",
    arguments: button,
    returns: { down: boolean({ optional: true, doc: "Nil if the device has no such button." }) },
    related: ["lovr.headset.wasPressed"],
  },
  wasPressed: {
    summary: "Tells whether a controller's button went down in this frame.",
    arguments: button,
    returns: { pressed: boolean({ doc: "True for one frame of each press." }) },
  },
  wasReleased: {
    summary: "Tells whether a controller's button came up in this frame.",
    arguments: button,
    returns: { released: boolean({ doc: "True for one frame of each release." }) },
  },
  isTouched: {
    summary: "Tells whether a finger rests on a button, pressed or not.",
    arguments: button,
    returns: {
      touched: boolean({
        optional: true,
        doc: "Nil if the button cannot sense it, as in the simulator.",
      }),
    },
  },
  getAxis: {
    summary: "Reads a trigger, a stick or another analog control.",
    arguments: { device, axis: enumeration("DeviceAxis", { doc: "Which of its controls." }) },
    returns: {
      values: rest(number(), { doc: "One number or two. They are 0 if there is no such control." }),
    },
  },
  vibrate: {
    summary: "Makes a controller buzz.",
    arguments: {
      device,
      strength: number({ default: 1, doc: "From 0 to 1." }),
      duration: number({ default: 0.5, doc: "Seconds." }),
      frequency: number({ default: 0, doc: "Hertz, or 0 to let the device choose." }),
    },
    returns: { vibrated: boolean({ doc: "False if the device cannot, as in the simulator." }) },
  },
  stopVibration: {
    summary: "Cuts short a controller's buzzing, if there is any.",
    arguments: { device },
  },
});

export const models: Functions = {
  newModel: {
    summary: "Asks for a model that looks like the user's controller or hand.",
    notes: "Draw it at its device's pose. A controller may have none until it has been tracked. " +
      "A hand gives its controller while it holds one, and a tracked `keyboard` may have a model too.",
    arguments: {
      device,
      options: record({
        animated: boolean({
          default: false,
          doc: "Accepted for LÖVR's sake. A model always has its moving parts.",
        }),
      }, { doc: "What kind of model to give." }),
    },
    returns: {
      model: object("Model", {
        optional: true,
        doc: "Nil when there is none, as in the simulator.",
      }),
    },
    related: ["lovr.headset.animate", "lovr.headset.getFeatures"],
  },
  animate: {
    summary: "Poses a model from `lovr.headset.newModel` to match its device.",
    variants: [
      { arguments: { model }, returns: posed },
      {
        deprecated: "Leave the device out: a model knows its own.",
        method: "animateDevice",
        arguments: { device: enumeration("Device", { doc: "The model's device." }), model },
        returns: posed,
      },
    ],
  },
};
