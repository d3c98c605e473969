/** Which of each controller's parts serves as which of LÖVR's devices, buttons and axes. */

import type { Device, DeviceAxis, DeviceButton } from "../../common/generated/enums.ts";
import type { Extension } from "./instance.ts";

export type Control =
  | `${DeviceButton} ${"down" | "touch"}`
  | `${DeviceAxis} axis`
  | "pose"
  | "haptic";

export interface Binding {
  device: Device;
  control: Control;
  path: string;
}

/** Paths under a hand's `input/`. */
type Inputs = Partial<Record<Control, string>>;

interface Controller {
  needs?: Extension;
  both: Inputs;
  left?: Inputs;
  right?: Inputs;
  vibrates?: false;
  /** What it gives the `stylus` device, in whichever hand it is held. */
  stylus?: Inputs;
}

function touchButtons(...names: DeviceButton[]): Inputs {
  return Object.fromEntries(
    names.flatMap((
      name,
    ) => [[`${name} down`, `${name}/click`], [`${name} touch`, `${name}/touch`]]),
  );
}

const trigger = (down: string): Inputs => ({
  "trigger down": `trigger/${down}`,
  "trigger axis": "trigger/value",
});
const grip = (part: string): Inputs => ({ "grip down": part, "grip axis": part });
const MENU: Inputs = { "menu down": "menu/click" };
const STICK: Inputs = { "thumbstick down": "thumbstick/click", "thumbstick axis": "thumbstick" };
const PAD: Inputs = {
  "touchpad down": "trackpad/click",
  "touchpad touch": "trackpad/touch",
  "touchpad axis": "trackpad",
};
const SENSING: Inputs = { ...STICK, ...touchButtons("thumbstick", "trigger") };
const PICO: Controller = {
  needs: "XR_BD_controller_interaction",
  both: { ...SENSING, ...trigger("click"), ...grip("squeeze/value") },
  left: { ...touchButtons("x", "y"), ...MENU },
  right: touchButtons("a", "b"),
};
const PEN: Inputs = {
  ...grip("cluster_middle_logitech/force"),
  "a down": "cluster_front_logitech/click",
  "b down": "cluster_back_logitech/click",
  "nib down": "tip_logitech/force",
  "nib axis": "tip_logitech/force",
};

const CONTROLLERS: Record<string, Controller> = {
  "khr/simple_controller": {
    both: { "trigger down": "select/click", "trigger axis": "select/click", ...MENU },
  },
  "oculus/touch_controller": {
    both: {
      ...SENSING,
      ...trigger("value"),
      ...grip("squeeze/value"),
      "thumbrest touch": "thumbrest/touch",
    },
    left: { ...touchButtons("x", "y"), ...MENU },
    right: touchButtons("a", "b"),
  },
  "valve/index_controller": {
    both: {
      ...SENSING,
      ...trigger("click"),
      ...PAD,
      "touchpad down": "trackpad/force",
      ...grip("squeeze/force"),
      "grip touch": "squeeze/value",
      ...touchButtons("a", "b"),
    },
  },
  "htc/vive_controller": {
    both: { ...trigger("click"), ...PAD, ...grip("squeeze/click"), ...MENU },
  },
  "microsoft/motion_controller": {
    both: { ...trigger("value"), ...STICK, ...PAD, ...grip("squeeze/click"), ...MENU },
  },
  "bytedance/pico_neo3_controller": { ...PICO, both: { ...PICO.both, ...MENU } },
  "bytedance/pico4_controller": PICO,
  "logitech/mx_ink_stylus_logitech": {
    needs: "XR_LOGITECH_mx_ink_stylus_interaction",
    both: PEN,
    stylus: { ...PEN, pose: "tip_logitech/pose" },
  },
  "ext/hand_interaction_ext": {
    needs: "XR_EXT_hand_interaction",
    both: {
      "trigger down": "pinch_ext/value",
      "trigger axis": "pinch_ext/value",
      ...grip("grasp_ext/value"),
    },
    vibrates: false,
  },
};

/** Every controller has these. */
const POSES = [
  ["grip", "grip"],
  ["point", "aim"],
  ["pinch", "pinch_ext", "XR_EXT_hand_interaction"],
  ["poke", "poke_ext", "XR_EXT_hand_interaction"],
  ["palm", "palm_ext", "XR_EXT_palm_pose"],
] as const;

const SIDES = ["left", "right"] as const;

const TRACKER_ROLES: (readonly [Device, string])[] = [
  ...(["elbow", "shoulder", "knee", "foot"] as const).flatMap((joint) =>
    SIDES.map((side) => [`${joint}/${side}`, `${side}_${joint}`] as const)
  ),
  ...(["chest", "waist", "camera", "keyboard"] as const).map((role) => [role, role] as const),
];

type Has = (extension: Extension) => boolean;

function handBindings(controller: Controller, side: "left" | "right", has: Has): Binding[] {
  const device = `hand/${side}` as const, root = `/user/${device}`;
  const bind = (device: Device, inputs: Inputs): Binding[] => [
    ...(Object.entries(inputs) as [Control, string][])
      .map(([control, part]) => ({ device, control, path: `${root}/input/${part}` })),
    ...controller.vibrates === false
      ? []
      : [{ device, control: "haptic" as const, path: `${root}/output/haptic` }],
  ];
  return [
    ...bind(device, { ...controller.both, ...controller[side] }),
    ...controller.stylus ? bind("stylus", controller.stylus) : [],
    ...POSES.filter(([, , needs]) => !needs || has(needs)).map(([name, part]): Binding => (
      { device: `${device}/${name}`, control: "pose", path: `${root}/input/${part}/pose` }
    )),
  ];
}

/** The bindings of each interaction profile that a runtime with these extensions knows. */
export function profilesFor(has: Has): Map<string, Binding[]> {
  const profiles = new Map<string, Binding[]>();
  for (const [name, controller] of Object.entries(CONTROLLERS)) {
    if (controller.needs && !has(controller.needs)) continue;
    profiles.set(name, SIDES.flatMap((side) => handBindings(controller, side, has)));
  }
  if (has("XR_EXT_eye_gaze_interaction")) {
    const path = "/user/eyes_ext/input/gaze_ext/pose";
    profiles.set("ext/eye_gaze_interaction", [{ device: "eye/gaze", control: "pose", path }]);
  }
  if (has("XR_HTCX_vive_tracker_interaction")) {
    profiles.set(
      "htc/vive_tracker_htcx",
      TRACKER_ROLES.map(([device, role]) => (
        { device, control: "pose", path: `/user/vive_tracker_htcx/role/${role}/input/grip/pose` }
      )),
    );
  }
  return profiles;
}
