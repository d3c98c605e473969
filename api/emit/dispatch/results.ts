/** Writes the code that hands results to the project. Most go as they are. */

import type { Kind, Named } from "../../schema.ts";
import { block } from "../source_file.ts";
import { isTuple, resultsType } from "./canonical.ts";
import type { Scope } from "./scope.ts";

/** Statements that evaluate `invocation` and return what it gives. */
export function returnResults(scope: Scope, results: Named = {}, invocation: string): string[] {
  const kinds = Object.values(results);
  if (kinds.length === 0) return [`${invocation};`];
  if (kinds[0].kind === "self") return [`${invocation};`, "return self;"];
  const checked = `${invocation} satisfies ${resultsType(scope, results)}`;
  const tuple = isTuple(results);
  // Lua tells nil from no result at all, so an absent one is marked as null.
  const mayBeAbsent = kinds[0].optional || ["data", "opaque", "dynamic"].includes(kinds[0].kind);
  const several = kinds[0].kind === "rest" && kinds[0].mostlyOne ? "oneOrTuple" : "tuple";
  const finish = (code: string): string =>
    `return ${tuple ? `call.${several}(${code})` : mayBeAbsent ? `(${code}) ?? null` : code};`;
  if (kinds.every((kind) => give(scope, kind, "result") === "result")) return [finish(checked)];
  if (kinds.length === 1) {
    return [`const result = ${checked};`, finish(give(scope, kinds[0], "result"))];
  }
  const parts = kinds.map((kind, i) =>
    kind.kind === "rest"
      ? `...${give(scope, kind, `result.slice(${i})`)}`
      : give(scope, kind, `result[${i}]`)
  );
  // A result that was left out must not become a nil, which Lua would count.
  const trim = kinds.at(-1)!.optional ? ".slice(0, result.length)" : "";
  return [
    `const result: ${resultsType(scope, results)} = ${invocation};`,
    finish(`result && [${parts.join(", ")}]${trim}`),
  ];
}

/** Marks the values whose JavaScript type does not say what the project should get. */
export function give(scope: Scope, kind: Kind, value: string): string {
  const given = givePresent(scope, kind, value);
  return kind.optional && given !== value ? `${value} && ${given}` : given;
}

function givePresent(scope: Scope, kind: Kind, value: string): string {
  switch (kind.kind) {
    case "bytes":
      return `new ${scope.reader("ByteString")}(${value})`;
    case "pointer":
      return `new ${scope.reader("Pointer")}(${value})`;
    case "color":
      return `[${[..."rgba"].map((channel) => `${value}.${channel}`).join(", ")}]`;
    case "list":
    case "rest": {
      const item = give(scope, kind.item, "item");
      return item === "item" ? value : `Array.from(${value}, (item) => ${item})`;
    }
    case "record": {
      const changed = Object.entries(kind.items ? {} : kind.fields)
        .map(([name, field]) => [name, give(scope, field, `${value}.${name}`)])
        .filter(([name, code]) => code !== `${value}.${name}`)
        .map(([name, code]) => `${name}: ${code}`);
      return changed.length === 0 ? value : `({ ...${value}, ${changed.join(", ")} })`;
    }
    case "oneOf":
      return kind.choices.some((choice) => choice.kind === "bytes")
        ? `${value} instanceof Uint8Array ? new ${scope.reader("ByteString")}(${value}) : ${value}`
        : value;
    case "callback": {
      // One that takes arguments can only be the project's own. The runtime's are iterators.
      if (Object.keys(kind.arguments).length > 0) return `${scope.reader("giveBack")}(${value})`;
      const body = block(returnResults(scope, kind.returns, "next()"));
      const parameters = isTuple(kind.returns) ? "next, call" : "next";
      return `${scope.reader("giveIterator")}(${value}, (${parameters}) => ${body})`;
    }
    default:
      return value;
  }
}
