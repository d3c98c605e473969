import { boolean, implementedIn, list, number, rotation, string, vector3 } from "../../schema.ts";
import { from017, inertia, named, xyz } from "./common.ts";

const mass = number({ above: 0, max: 1e30, doc: "In kilograms." });
const center = "In its own space.";
const tensor = list(number({ finite: true }), { doc: "The tensor's xx, yy, zz, xy, xz and yz." });
const KINEMATIC = "A kinematic Collider is left as it is.";

export const massMethods = implementedIn("physics/collider/mass_data.ts", {
  getMass: {
    summary: "Tells how hard it is to push, which comes from its Shapes unless you set it.",
    returns: { mass: number({ doc: "In kilograms, or 0 if it is kinematic or may not move." }) },
  },
  setMass: {
    summary: "Sets its mass, and scales its inertia to match if its mass is automatic.",
    notes: `While its mass is automatic, any change to its Shapes undoes this. ${KINEMATIC}`,
    arguments: { mass },
    related: ["Collider:setAutomaticMass", "Shape:setDensity"],
  },
  getInertia: {
    summary: "Tells how hard it is to spin, or gives zeros if it is kinematic or may not turn.",
    returns: inertia,
  },
  setInertia: {
    summary: "Sets how hard it is to spin about each of three axes.",
    notes: KINEMATIC,
    arguments: {
      diagonal: named("d", "The moments about those axes, in kg·m²."),
      rotation: rotation({ doc: "From those axes to its own." }),
    },
  },
  getCenterOfMass: {
    summary: "Gives the point that it balances and spins about.",
    returns: xyz(center),
  },
  setCenterOfMass: {
    summary: "Moves the point that it balances about. A low one keeps a car from rolling over.",
    notes: `While its mass is automatic, this weighs its Shapes again. ${KINEMATIC}`,
    arguments: { center: vector3({ doc: center }) },
  },
  getAutomaticMass: {
    summary: "Tells whether its mass follows its Shapes.",
    returns: { automatic: boolean({ doc: "True at first." }) },
  },
  setAutomaticMass: {
    summary:
      "Sets whether changing its Shapes works out its mass, inertia and center of mass again.",
    arguments: { automatic: boolean({ doc: "False keeps them as they are." }) },
    related: ["Collider:resetMassData"],
  },
  resetMassData: {
    summary: "Works out its mass, inertia and center of mass from its Shapes now.",
    notes: `With no Shapes that have mass, it weighs 1 kg. ${KINEMATIC}`,
  },
  getDegreesOfFreedom: {
    summary: "Tells which of the World's axes it may move along and turn about.",
    returns: {
      translation: string({ doc: "Some of the letters `xyz`." }),
      rotation: string({ doc: "Likewise." }),
    },
  },
  setDegreesOfFreedom: {
    summary: "Confines it to some of the World's axes, as to keep a character upright.",
    arguments: {
      translation: string({ default: "", doc: "The axes that it may move along, such as `xz`." }),
      rotation: string({ default: "", doc: "The axes that it may turn about, such as `y`." }),
    },
  },
  ...from017("Use `Collider:getCenterOfMass`, `Collider:getMass` and `Collider:getInertia`.", {
    getLocalCenter: {
      summary: "Gives its center of mass.",
      method: "getCenterOfMass",
      returns: xyz(center, "c"),
    },
    getMassData: {
      summary:
        "Gives its center of mass, its mass and its inertia tensor, even if it is kinematic.",
      returns: { ...xyz(center, "c"), mass, inertia: tensor },
    },
  }),
  ...from017("Use `Collider:setCenterOfMass`, `Collider:setMass` and `Collider:setInertia`.", {
    setMassData: {
      summary: "Sets its center of mass, its mass and its inertia tensor, even if it is kinematic.",
      arguments: { center: named("c", center), mass, inertia: tensor },
    },
  }),
});
