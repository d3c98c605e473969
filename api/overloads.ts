/** Spells composite kinds out as overloads, in which each parameter is one value. */

import {
  type Kind,
  list,
  type Named,
  number,
  object,
  oneOf,
  rest,
  type ScaleForm,
} from "./schema.ts";

export interface Parameter {
  name: string;
  kind: Kind;
}

export type Overload = Parameter[];

/** Which family of spellings a form belongs to. */
type Spelling = "numbers" | "vectors" | "whole";

interface Form {
  spelling: Spelling;
  parameters: Parameter[];
}

const VECTOR_TYPES = { vector2: "Vec2", vector3: "Vec3", vector4: "Vec4", rotation: "Quat" };

type VectorKind = Extract<Kind, { kind: keyof typeof VECTOR_TYPES }>;

/** What a composite's separate numbers are called. Prefixed where one call has several. */
export function numberNames(name: string, kind: VectorKind, all: Named): string[] {
  if (kind.names) return kind.names;
  const plain = kind.kind === "rotation"
    ? ["angle", "ax", "ay", "az"]
    : ["x", "y", "z", "w"].slice(0, Number(kind.kind.at(-1)));
  const clashes = Object.entries(all).some(([other, { kind: otherKind }]) =>
    other !== name &&
    (otherKind === kind.kind || otherKind === "transform" || plain.includes(other))
  );
  return clashes ? plain.map((part) => name + part[0].toUpperCase() + part.slice(1)) : plain;
}

export function scaleNames(form: ScaleForm): string[] {
  return form.split(", ");
}

/** Whether nil may be passed. */
export function isOptional(kind: Kind): boolean {
  if (kind.optional || kind.default !== undefined) return true;
  if (kind.kind === "record") return Object.values(kind.fields).every(isOptional);
  if (kind.kind === "literal") return kind.value === false;
  return ["boolean", "data", "opaque", "rotation", "scale", "transform"].includes(kind.kind);
}

/** Every mix of numbers and vectors that the arguments allow. */
export function allOverloads(parameters: Named = {}): Overload[] {
  return combine(
    Object.entries(parameters).map(([name, kind]) => {
      return formsOf(name, kind, parameters, true).map((form) => form.parameters);
    }),
  );
}

/** The few that people read: all numbers, all vectors, and a matrix or table where one will do. */
export function readableOverloads(parameters: Named = {}): Overload[] {
  const forms = Object.entries(parameters).map(([name, kind]) =>
    formsOf(name, kind, parameters, false)
  );
  const spellings: Spelling[] = ["numbers", "vectors", "whole"];
  return spellings
    .filter((spelling, i) => i === 0 || forms.flat().some((form) => form.spelling === spelling))
    .map((spelling) =>
      forms.flatMap((choices) =>
        (choices.find((form) => form.spelling === spelling) ?? choices.at(-1)!).parameters
      )
    );
}

function combine(choices: Overload[][]): Overload[] {
  return choices.reduce<Overload[]>(
    (heads, tails) => heads.flatMap((head) => tails.map((tail) => [...head, ...tail])),
    [[]],
  );
}

function formsOf(name: string, kind: Kind, all: Named, mixed: boolean): Form[] {
  const common = { doc: kind.doc, ...isOptional(kind) ? { optional: true as const } : {} };
  const one = (spelling: Spelling, single: Kind): Form => ({
    spelling,
    parameters: [{ name, kind: { ...single, ...common } }],
  });
  switch (kind.kind) {
    case "vector2":
    case "vector3":
    case "vector4":
      return [
        { spelling: "numbers", parameters: componentNumbers(numberNames(name, kind, all), kind) },
        one("vectors", object(VECTOR_TYPES[kind.kind])),
      ];
    case "rotation":
      return [
        { spelling: "numbers", parameters: angleAxis(numberNames(name, kind, all), kind.doc) },
        one("vectors", object("Quat")),
      ];
    case "scale":
      return [
        { spelling: "numbers", parameters: scaleNumbers(kind.scale) },
        one("vectors", scaleVector(kind.scale)),
      ];
    case "transform":
      return transformForms(kind, mixed);
    case "color":
      return colorForms(name, kind);
    case "points": {
      const point = oneOf([number(), object("Vec3")]);
      return [
        { spelling: "numbers", parameters: [{ name, kind: rest(point, { doc: kind.doc }) }] },
        one("whole", list(point)),
      ];
    }
    default:
      return [{ spelling: "numbers", parameters: [{ name, kind }] }];
  }
}

function componentNumbers(
  names: string[],
  { doc, optional, default: fallback }: Kind,
): Parameter[] {
  return names.map((name, i) => ({
    name,
    kind: i === 0 ? number({ doc, optional, default: fallback }) : number({
      optional: true,
      doc: `Its ${"xyzw"[i]} component; else the same as \`${names[0]}\`.`,
    }),
  }));
}

function angleAxis([angle, ...axis]: string[], doc?: string): Parameter[] {
  return [
    {
      name: angle,
      kind: number({ default: 0, doc: `${doc ?? ""} The angle, in radians.`.trim() }),
    },
    ...axis.map((name, i) => ({
      name,
      kind: number({ default: i === 1 ? 1 : 0, doc: `The axis of rotation, along ${"xyz"[i]}.` }),
    })),
  ];
}

const SCALE_DOCS: Record<string, string> = {
  scale: "A factor for all three axes.",
  size: "The length of each side.",
  radius: "From the centre to the outside.",
  length: "From end to end, along z.",
  thickness: "The radius of the tube.",
  sx: "The factor along x.",
  sy: "The factor along y; else the same as `sx`.",
  sz: "The factor along z; else the same as `sx`.",
  width: "The size along x.",
  height: "The size along y; else the same as `width`.",
  depth: "The size along z; else the same as `width`.",
};

function scaleNumbers(form: ScaleForm): Parameter[] {
  return scaleNames(form).map((name, i) => {
    const repeatsFirst = i > 0 && !form.startsWith("radius");
    const absent = repeatsFirst ? { optional: true as const } : { default: 1 };
    return { name, kind: number({ ...absent, doc: SCALE_DOCS[name] }) };
  });
}

function scaleVector(form: ScaleForm): Kind {
  return form === "width, height" ? oneOf([object("Vec2"), object("Vec3")]) : object("Vec3");
}

function transformForms(kind: Extract<Kind, { scale: ScaleForm }>, mixed: boolean): Form[] {
  const optional = true as const;
  const position = [
    componentNumbers(["x", "y", "z"], number({ default: 0, doc: "The position, along x." })),
    [{ name: "position", kind: object("Vec3", { doc: "The position." }) }],
  ];
  const sizeDoc = "The size along each axis.";
  const size = [
    scaleNumbers(kind.scale),
    [{ name: "size", kind: { ...scaleVector(kind.scale), optional, doc: sizeDoc } }],
  ];
  const turn = [
    angleAxis(["angle", "ax", "ay", "az"]),
    [{ name: "rotation", kind: object("Quat", { optional, doc: "The orientation." }) }],
  ];
  const matrix = object("Mat4", { optional, doc: kind.doc });
  const whole: Form = { spelling: "whole", parameters: [{ name: "transform", kind: matrix }] };
  if (mixed) {
    const mixes = combine([position, size, turn]);
    return [...mixes.map((parameters): Form => ({ spelling: "numbers", parameters })), whole];
  }
  const vectorSize = /^(width|sx)/.test(kind.scale) ? size[1] : size[0];
  return [
    { spelling: "numbers", parameters: [...position[0], ...size[0], ...turn[0]] },
    { spelling: "vectors", parameters: [...position[1], ...vectorSize, ...turn[1]] },
    whole,
  ];
}

function colorForms(name: string, kind: Kind): Form[] {
  const channel = (letter: string, word: string): Parameter => ({
    name: letter,
    kind: number({ doc: `${word}, from 0 to 1.` }),
  });
  const alpha = { name: "a", kind: number({ default: 1, doc: "Opacity, from 0 to 1." }) };
  const hex = number({ doc: "Red, green and blue, as in `0xff8000`." });
  const absent = isOptional(kind) ? { optional: true as const } : {};
  const whole = oneOf([list(number()), object("Vec3"), object("Vec4")], {
    doc: kind.doc,
    ...absent,
  });
  return [
    {
      spelling: "numbers",
      parameters: [channel("r", "Red"), channel("g", "Green"), channel("b", "Blue"), alpha],
    },
    { spelling: "vectors", parameters: [{ name: "hex", kind: hex }, alpha] },
    { spelling: "whole", parameters: [{ name, kind: whole }] },
  ];
}

/** What a property gives when it is read. */
export function asRead(kind: Kind): Kind {
  const { doc, optional } = kind;
  const read = kind.reads ?? (kind.kind === "oneOf" ? asRead(kind.choices[0]) : kind);
  return { ...read, doc, optional };
}

/** What a composite may be where it is a single value, as it is inside a table. */
export function asSingleValue(kind: Kind): Kind {
  const { doc, optional, default: fallback } = kind;
  const either = (...choices: Kind[]): Kind => oneOf(choices, { doc, optional, default: fallback });
  switch (kind.kind) {
    case "vector2":
    case "vector3":
    case "vector4":
    case "rotation":
      return either(object(VECTOR_TYPES[kind.kind]), list(number()), number());
    case "scale":
      return either(object("Vec3"), list(number()), number());
    case "transform":
      return object("Mat4", { doc, optional });
    case "color":
      return either(number(), list(number()), object("Vec3"), object("Vec4"));
    default:
      return kind;
  }
}
