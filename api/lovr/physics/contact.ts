import { boolean, number, object, type ObjectEntry, rest } from "../../schema.ts";
import { named, xyz } from "./common.ts";

export const Contact: ObjectEntry = {
  summary: "A patch where two Colliders touch, and how they will respond to it in this step.",
  description:
    "It can be used only inside the `enter` or `contact` callback that receives it. A change lasts for one step.",
  source: "physics/world/contact.ts",
  related: ["World:setCallbacks"],
  methods: {
    getColliders: {
      summary: "Gives the two Colliders, in the order that the callback got them.",
      returns: {
        first: object("Collider", { doc: "The normal points away from it." }),
        second: object("Collider", { doc: "The normal points toward it." }),
      },
    },
    getShapes: {
      summary: "Tells which Shape of each Collider is touching.",
      returns: {
        first: object("Shape", { doc: "Of the first Collider." }),
        second: object("Shape", { doc: "Of the second." }),
      },
    },
    getNormal: {
      summary: "Gives the direction in which the second Collider is pushed clear of the first.",
      returns: xyz("A unit vector in the World."),
    },
    getOverlap: {
      summary: "Tells how deeply the Colliders overlap.",
      returns: {
        overlap: number({ doc: "In meters. It is negative if they are about to touch." }),
      },
    },
    getPoints: {
      summary: "Gives the corners of the patch, on the surface of the second Collider.",
      returns: { points: rest(number(), { doc: "The x, y and z of each, in the World." }) },
    },
    getFriction: {
      summary: "Tells the friction between the two Colliders.",
      returns: { friction: number({ doc: "It starts as the geometric mean of theirs." }) },
    },
    setFriction: {
      summary: "Replaces the friction here, as for a patch of ice.",
      arguments: { friction: number({ doc: "From 0, which slides freely, upward." }) },
    },
    getRestitution: {
      summary: "Tells how much the two Colliders will bounce.",
      returns: { restitution: number({ doc: "It starts as the greater of theirs." }) },
    },
    setRestitution: {
      summary: "Replaces the bounce here.",
      arguments: { restitution: number({ doc: "The share of the speed that is kept." }) },
    },
    isEnabled: {
      summary: "Tells whether the Colliders will push each other apart here.",
      returns: { enabled: boolean({ doc: "Always false if one is a sensor." }) },
    },
    setEnabled: {
      summary: "Lets the Colliders pass through each other here, as for a one-way platform.",
      arguments: { enabled: boolean({ doc: "False to ignore this touch." }) },
    },
    getSurfaceVelocity: {
      summary: "Tells how fast the second surface is taken to slide over the first.",
      returns: xyz("In m/s, in the World. It starts as zero."),
    },
    setSurfaceVelocity: {
      summary: "Makes a surface drag the other along without moving, as a conveyor belt does.",
      arguments: {
        velocity: named("v", "Of the second surface less that of the first, in m/s, in the World."),
      },
    },
  },
};
