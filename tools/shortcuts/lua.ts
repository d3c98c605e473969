/** Compiles the catalog into Lua on ffi structs, which LuaJIT inlines into a project's loops. */

import { indent } from "../../api/emit/source_file.ts";
import { VECTOR_SHAPES } from "../../runtime/lua/vector_cells.ts";
import { type Form, isVector, type Parameter, shortcuts } from "./catalog.ts";
import { argumentName, type Dialect, express } from "./expressions.ts";

const LUA: Dialect = {
  declare: "local",
  equals: "==",
  argument: (index, component) =>
    argumentName(index) + (component === undefined ? "" : `._${component}`),
  choose: (condition, then, otherwise) => `${condition} and ${then} or ${otherwise}`,
};

function block(opening: string, lines: string[]): string {
  return [opening, ...lines.map(indent), "end"].join("\n");
}

function guard(parameter: Parameter, index: number): string[] {
  const name = argumentName(index);
  if (parameter === "ignored") return [];
  if (parameter === "number") return [`type(${name}) == 'number'`];
  if (isVector(parameter)) return [`istype(${parameter}, ${name})`];
  return [`rawequal(${name}, ${JSON.stringify(parameter.key)})`];
}

function compileForm(form: Form): string {
  const { lines, expressions } = express(form, LUA);
  const { parameters, result } = form;
  if (result === "self") {
    expressions.forEach((value, i) => value && lines.push(`a._${i} = ${value}`));
    lines.push("return a");
  } else if (result === "numbers") lines.push(`return ${expressions.join(", ")}`);
  else lines.push(`return (${result}(${[VECTOR_SHAPES[result].mark, ...expressions].join(", ")}))`);
  return block(`if ${parameters.flatMap(guard).join(" and ") || "true"} then`, lines);
}

/**
 * A function of `...` can count its arguments, but starts no trace of its own. So it only picks a
 * function of fixed arguments. Parentheses avoid tail calls, of which a trace may hold only a few.
 */
function compileFunction(name: string, forms: Form[]): string {
  const several = forms.some(({ result, values }) => result === "numbers" && values.length > 1);
  const give = (call: string): string => several ? `return ${call}` : `return (${call})`;
  const [type, key] = name.split(".");
  const findMethod = key === "__index"
    ? [`local method = rawget(metatables.${type}, b)`, "if method ~= nil then return method end"]
    : [];
  const byCount = [...Map.groupBy(forms, ({ parameters }) => parameters.length)];
  const fixed = byCount.map(([count, fitting]) => {
    const names = Array.from({ length: count }, (_, i) => argumentName(i)).join(", ");
    return block(`local function with${count}(${names})`, [
      ...findMethod,
      ...fitting.map(compileForm),
      give(`general(${names})`),
    ]);
  });
  const front = block("return function(...)", [
    "local count = select('#', ...)",
    ...byCount.map(([count]) => `if count == ${count} then ${give(`with${count}(...)`)} end`),
    give("general(...)"),
  ]);
  return block(`shortcuts['${name}'] = function(general)`, [...fixed, front]);
}

export function luaShortcuts(): string {
  const types = Object.keys(VECTOR_SHAPES);
  return [
    "local structs, metatables, round, type = ...",
    `local ${types.join(", ")} = ${types.map((type) => `structs.${type}`).join(", ")}`,
    "local istype, sqrt, sin, cos = package.preload.ffi().istype, math.sqrt, math.sin, math.cos",
    "local rawequal, rawget, select = rawequal, rawget, select",
    "local shortcuts = {}",
    ...Object.entries(shortcuts()).map(([name, forms]) => compileFunction(name, forms)),
    "return shortcuts\n",
  ].join("\n");
}
