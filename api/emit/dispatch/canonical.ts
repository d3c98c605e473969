/** The TypeScript type of a kind's canonical form, which holds implementations to their tables. */

import type { Kind, Named } from "../../schema.ts";
import { quote } from "../source_file.ts";
import { ENUM_TYPES, type Scope } from "./scope.ts";

const VECTORS: Partial<Record<Kind["kind"], string>> = {
  vector2: "Vec2",
  vector3: "Vec3",
  vector4: "Vec4",
  rotation: "Quat",
  scale: "Vec3",
  transform: "Mat4",
};

/** Whether results travel as an array. */
export function isTuple(results: Named = {}): boolean {
  const kinds = Object.values(results);
  return kinds.length > 1 || kinds[0]?.kind === "rest";
}

export function resultsType(scope: Scope, results: Named): string {
  const kinds = Object.values(results);
  if (!isTuple(results)) return resultType(scope, kinds[0]);
  if (kinds.length === 1 && kinds[0].kind === "rest") return resultType(scope, kinds[0]);
  const required = kinds.findLastIndex((kind) => !kind.optional && kind.kind !== "rest") + 1;
  const parts = kinds.map((kind, i) => {
    if (kind.kind === "rest") return `...(${resultType(scope, kind.item)})[]`;
    return i < required ? resultType(scope, kind) : `(${resultType(scope, kind)})?`;
  });
  return `readonly [${parts.join(", ")}]${required === 0 ? " | undefined" : ""}`;
}

export function resultType(scope: Scope, kind: Kind): string {
  return presentType(scope, kind) + (kind.optional ? " | undefined" : "");
}

function presentType(scope: Scope, kind: Kind): string {
  const fromValues = (name: string): string => scope.importType(name, "common/value.ts");
  switch (kind.kind) {
    case "number":
    case "integer":
      return "number";
    case "boolean":
    case "string":
      return kind.kind;
    case "bytes":
    case "pointer":
      return "Uint8Array";
    case "literal":
      return quote(kind.value);
    case "enum":
      scope.catalog.enum(kind.type);
      return scope.importType(kind.type, ENUM_TYPES);
    case "object":
      return scope.runtimeType(kind.type);
    case "list":
    case "rest":
      return `ArrayLike<${resultType(scope, kind.item)}>`;
    case "dictionary":
      return `ReadonlyMap<string, ${resultType(scope, kind.item)}>`;
    case "record": {
      if (kind.items) return fromValues("DataTable");
      const fields = Object.entries(kind.fields).map(([name, field]) =>
        `${name}${field.optional ? "?" : ""}: ${resultType(scope, field)}`
      );
      return `{ ${fields.join("; ")} }`;
    }
    case "oneOf":
      return kind.choices.map((choice) => resultType(scope, choice)).join(" | ");
    case "data":
      return fromValues("Data");
    case "color":
      return scope.importType("Color", "common/color.ts");
    case "points":
      return "ArrayLike<number>";
    case "dynamic":
    case "opaque":
    case "callback":
    case "self":
      return "unknown";
    default:
      return scope.runtimeType(VECTORS[kind.kind]!);
  }
}

/** The parameter list of a function that the runtime calls with these values. */
export function parameterList(scope: Scope, parameters: Named, names: string[]): string {
  const kinds = Object.values(parameters);
  const required = kinds.findLastIndex((kind) => !kind.optional) + 1;
  return kinds.map((kind, i) =>
    kind.kind === "rest"
      ? `...${names[i]}: (${resultType(scope, kind.item)})[]`
      : `${names[i]}${i >= required ? "?" : ""}: ${resultType(scope, kind)}`
  ).join(", ");
}
