import { integer, list, number, numbers, object, type ObjectEntry, vector3 } from "../../schema.ts";

const ALONG = { min: 0, max: 1 };
const t = number({ ...ALONG, doc: "How far along, from 0 at the first point to 1 at the last." });
const index = integer({ min: 1, doc: "Which control point, counted from 1." });
const xyz = numbers({ x: "The x component.", y: "The y component.", z: "The z component." });

export const Curve: ObjectEntry = {
  source: "math/curve.ts",
  summary:
    "A smooth Bézier path from its first control point to its last, drawn towards the others.",
  related: ["lovr.math.newCurve"],
  methods: {
    evaluate: {
      summary: "Finds a position on the path.",
      notes: "Even steps of `t` do not cover even distances.",
      arguments: { t },
      returns: xyz,
      related: ["Curve:render"],
    },
    getTangent: {
      summary: "Finds the direction of travel, as a unit vector.",
      arguments: {
        t: number({ doc: "How far along, from 0 to 1. Outside that, the path is continued." }),
      },
      returns: xyz,
    },
    render: {
      summary: "Samples the path into a flat list of points, ready to draw as a line.",
      notes: "A Curve of two control points is straight, and always gives two points.",
      arguments: {
        n: integer({ default: 32, min: 1, doc: "How many points." }),
        t1: number({ ...ALONG, default: 0, doc: "Where to start." }),
        t2: number({ ...ALONG, default: 1, doc: "Where to end." }),
      },
      returns: { points: list(number(), { doc: "The x, y and z of each point in turn." }) },
    },
    slice: {
      summary: "Makes a Curve that follows one stretch of this one.",
      arguments: numbers(
        { t1: "Where it starts.", t2: "Where it ends, which may be earlier." },
        ALONG,
      ),
      returns: { curve: object("Curve", { doc: "A new Curve with as many control points." }) },
    },
    getPointCount: {
      summary: "Counts the control points. A path needs at least two.",
      returns: { count: integer({ doc: "How many there are." }) },
    },
    getPoint: { summary: "Tells where a control point is.", arguments: { index }, returns: xyz },
    setPoint: {
      summary: "Moves a control point, which reshapes the whole path.",
      arguments: { index, point: vector3({ doc: "Its new position." }) },
    },
    addPoint: {
      summary: "Inserts a control point, at the end unless told where.",
      arguments: {
        point: vector3({ doc: "Its position." }),
        index: integer({
          optional: true,
          min: 1,
          doc: "The place that it takes among the others.",
        }),
      },
    },
    removePoint: {
      summary: "Deletes a control point, and renumbers those after it.",
      arguments: { index },
    },
  },
};
