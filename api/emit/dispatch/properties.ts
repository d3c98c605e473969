/** Writes the code that reads, checks and assigns the properties of an object. */

import { atEntry } from "../../catalog.ts";
import { asRead } from "../../overloads.ts";
import { block, quote } from "../source_file.ts";
import { valueReader } from "./arguments.ts";
import { resultType } from "./canonical.ts";
import type { Scope } from "./scope.ts";

/** The statement, if any, that comes before each use of an object of this type. */
export function guardOf(scope: Scope, type: string): string[] {
  const guard = scope.catalog.lineage(type).find((entry) => entry.guard)?.guard;
  return guard ? [`self.${guard}();`] : [];
}

export function propertyBindings(scope: Scope, type: string): string {
  const { properties = {}, propertyAliases = {} } = scope.catalog.object(type);
  const onAssign = scope.catalog.lineage(type).find((entry) => entry.onAssign)?.onAssign;
  const guard = guardOf(scope, type);
  return block(
    Object.entries(properties).map(([name, kind]) =>
      atEntry(`${type}.${name}`, () => {
        const aliases = Object.keys(propertyAliases).filter((key) => propertyAliases[key] === name);
        const get = `return self.${name} satisfies ${resultType(scope, asRead(kind))};`;
        const set = [
          `self.${name} = value;`,
          ...onAssign ? [`self.${onAssign}(${quote(name)});`] : [],
        ];
        return `${name}: ${scope.reader("property")}(${
          block([
            `name: ${quote(name)},`,
            `aliases: ${quote(aliases)},`,
            ...kind.default === undefined ? [] : [`initial: ${quote(kind.default)},`],
            ...kind.kind === "enum"
              ? [`choices: ${quote(Object.keys(scope.catalog.enum(kind.type).values))},`]
              : [],
            `read: ${valueReader(scope, kind).replace("(value)", `(value: ${value(scope)})`)},`,
            `get(self: ${type}) ${block([...guard, get])},`,
            `set(self: ${type}, value) ${block([...guard, ...set])},`,
          ])
        }),`;
      })
    ),
  );
}

function value(scope: Scope): string {
  return scope.importType("Value", "common/value.ts");
}
