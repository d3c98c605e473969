import { boolean, list, number, object, type ObjectEntry, string } from "../../schema.ts";
import { massMethods } from "./collider_mass.ts";
import { motionMethods } from "./collider_motion.ts";
import { bounds, LARGEST, lifetime, userData } from "./common.ts";

const NEGATIVE = "A negative one counts as 0.";

export const Collider: ObjectEntry = {
  summary: "A rigid body: a pose, a velocity and a mass, with Shapes for its form.",
  description: "It lives until it or its World is destroyed, whether or not you keep it.",
  source: "physics/collider/collider.ts",
  related: ["World:newBoxCollider", "World:newCollider"],
  methods: {
    ...motionMethods,
    getAABB: {
      summary: "Gives the box around all of its Shapes, along the World's axes.",
      returns: bounds,
      related: ["Shape:getAABB", "World:queryBox"],
    },
    getWorld: {
      summary: "Gives the World that made it.",
      returns: { world: object("World", { doc: "It never changes." }) },
    },
    getJoints: {
      summary: "Lists the Joints that hold it.",
      returns: { joints: list(object("Joint"), { doc: "Newest first." }) },
    },
    getShape: {
      summary: "Gives its Shape without making a list.",
      returns: {
        shape: object("Shape", { optional: true, doc: "The newest, or nil if it has none." }),
      },
      related: ["Collider:getShapes"],
    },
    getShapes: {
      summary: "Lists the Shapes that make up its form.",
      returns: { shapes: list(object("Shape"), { doc: "Newest first." }) },
    },
    addShape: {
      summary: "Adds to its form, and to its mass if that is automatic.",
      notes: "A mesh or terrain makes it kinematic.",
      arguments: { shape: object("Shape", { doc: "One that belongs to no Collider." }) },
      example: {
        lua: `local world = lovr.physics.newWorld()
local hammer = world:newCylinderCollider(0, 1, -1, .015, .3)
local head = lovr.physics.newBoxShape(.12, .04, .04)
head:setOffset(0, 0, -.15)
head:setDensity(7800)
hammer:addShape(head)`,
        typescript: `const world = lovr.physics.newWorld();
const hammer = world.newCylinderCollider(0, 1, -1, 0.015, 0.3);
const head = lovr.physics.newBoxShape(0.12, 0.04, 0.04);
head.setOffset(0, 0, -0.15);
head.setDensity(7800);
hammer.addShape(head);`,
      },
      related: ["Shape:setOffset", "Collider:removeShape"],
    },
    removeShape: {
      summary: "Takes a Shape off it, which another Collider may then have.",
      arguments: { shape: object("Shape", { doc: "One of its Shapes." }) },
      related: ["Shape:destroy"],
    },
    getTag: {
      summary: "Tells which kind of Collider it is, for filtering.",
      returns: { tag: string({ optional: true, doc: "Nil at first." }) },
    },
    setTag: {
      summary: "Gives it a tag, which decides what it collides with and which searches find it.",
      notes:
        "A static tag also stops it for good. After removing one, call `Collider:setKinematic` to free it.",
      arguments: {
        tag: string({ optional: true, doc: "One of its World's tags, or nil for none." }),
      },
      related: ["World:disableCollisionBetween", "World:raycast"],
    },
    isEnabled: {
      summary: "Tells whether it takes part in the simulation.",
      returns: { enabled: boolean({ doc: "True at first." }) },
    },
    setEnabled: {
      summary:
        "Takes it and its Joints out of the simulation and out of searches, or puts them back.",
      notes: "To move or push a disabled Collider is an error. It comes back asleep.",
      arguments: { enabled: boolean({ doc: "False to take it out." }) },
    },
    isKinematic: {
      summary: "Tells whether it ignores gravity, forces and collisions.",
      returns: { kinematic: boolean({ doc: "Always true with a mesh, terrain or a static tag." }) },
    },
    setKinematic: {
      summary:
        "Makes it move only as you tell it to, pushing others aside, as a floor or a hand does.",
      notes:
        "Kinematic Colliders pass through each other. One with a mesh, terrain or a static tag stays kinematic.",
      arguments: { kinematic: boolean({ doc: "False to let forces move it again." }) },
      related: ["Collider:moveKinematic"],
    },
    isSensor: {
      summary: "Tells whether others pass through it.",
      returns: { sensor: boolean({ doc: "False at first." }) },
    },
    setSensor: {
      summary: "Lets others pass through it, while the World's callbacks still hear of them.",
      notes: "It still falls, unless it is kinematic too.",
      arguments: { sensor: boolean({ doc: "True to make it a sensor." }) },
      related: ["World:setCallbacks"],
    },
    isContinuous: {
      summary: "Tells whether its whole path through a step is checked for collisions.",
      returns: { continuous: boolean({ doc: "False at first." }) },
    },
    setContinuous: {
      summary:
        "Checks its whole path through each step, so that it cannot fly through a thin wall.",
      arguments: { continuous: boolean({ doc: "True for small, fast things. It costs more." }) },
    },
    isSleepingAllowed: {
      summary: "Tells whether it may fall asleep when it comes to rest.",
      returns: { allowed: boolean({ doc: "It starts as its World's `allowSleep`." }) },
    },
    setSleepingAllowed: {
      summary: "Sets whether it may fall asleep, which saves the time of simulating it.",
      arguments: { allowed: boolean({ doc: "False keeps it awake, and all that it touches." }) },
      related: ["Collider:setAwake"],
    },
    isAwake: {
      summary: "Tells whether it is being simulated.",
      returns: { awake: boolean({ doc: "False from half a second after it comes to rest." }) },
    },
    setAwake: {
      summary: "Wakes it, or stops it where it is until something disturbs it.",
      notes:
        "Moving, pushing or striking it wakes it. Changing gravity or a Joint does not, and nor does destroying what it rests on.",
      arguments: { awake: boolean({ doc: "False puts it to sleep." }) },
    },
    getFriction: {
      summary: "Tells how much it grips what it slides on.",
      returns: { friction: number({ doc: "It starts as 0.2." }) },
    },
    setFriction: {
      summary: "Sets how much it grips. Two Colliders that touch use the geometric mean of theirs.",
      arguments: { friction: number({ doc: `About 0 for ice and 1 for rubber. ${NEGATIVE}` }) },
      related: ["Contact:setFriction"],
    },
    getRestitution: {
      summary: "Tells how much it bounces.",
      returns: { restitution: number({ doc: "It starts as 0." }) },
    },
    setRestitution: {
      summary: "Sets how much it bounces. Two Colliders that meet use the greater of theirs.",
      notes: "Nothing bounces at less than the World's `restitutionThreshold`.",
      arguments: {
        restitution: number({ doc: `The share of its speed that it keeps. ${NEGATIVE}` }),
      },
      related: ["Contact:setRestitution"],
    },
    getLinearDamping: {
      summary: "Tells how quickly it slows down with nothing touching it.",
      returns: { damping: number({ doc: "It starts as 0.05." }) },
    },
    setLinearDamping: {
      summary: "Slows its travel, as air or water would.",
      arguments: {
        damping: number({
          doc: `Its speed falls by a factor of e in \`1 / damping\` seconds. ${NEGATIVE}`,
        }),
      },
    },
    getAngularDamping: {
      summary: "Tells how quickly its spin dies down.",
      returns: { damping: number({ doc: "It starts as 0.05." }) },
    },
    setAngularDamping: {
      summary: "Slows its spin, which is what brings a rolling ball to rest.",
      arguments: {
        damping: number({
          doc: `Its spin falls by a factor of e in \`1 / damping\` seconds. ${NEGATIVE}`,
        }),
      },
    },
    getGravityScale: {
      summary: "Tells how strongly gravity acts on it.",
      returns: { scale: number({ doc: "It starts as 1." }) },
    },
    setGravityScale: {
      summary: "Multiplies gravity for this Collider alone.",
      arguments: {
        scale: number({ min: -LARGEST, max: LARGEST, doc: "0 floats, and less than 0 rises." }),
      },
    },
    ...massMethods,
    ...userData("Collider"),
    ...lifetime(
      "Collider",
      "Removes it from its World for good, and destroys its Shapes and Joints.",
      "In a collision callback, it still pushes on others until the end of that step.",
    ),
    isGravityIgnored: {
      summary: "Tells whether its gravity scale is 0.",
      deprecated: "Use `Collider:getGravityScale`.",
      returns: { ignored: boolean({ doc: "True if it floats." }) },
    },
    setGravityIgnored: {
      summary: "Sets its gravity scale to 0 or to 1.",
      deprecated: "Use `Collider:setGravityScale`.",
      arguments: { ignored: boolean({ doc: "True to float." }) },
    },
  },
};
