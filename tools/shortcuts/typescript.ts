/** Compiles the catalog into functions small enough for V8 to inline into a project's loops. */

import { block } from "../../api/emit/source_file.ts";
import { VECTOR_SHAPES } from "../../runtime/lua/vector_cells.ts";
import { type Form, isVector, type Parameter, shortcuts } from "./catalog.ts";
import { argumentName, type Dialect, express } from "./expressions.ts";

function component(name: string, type: Parameter, index: number): string {
  return type === "Mat4" ? `${name}.elements[${index}]` : `${name}.${"xyzw"[index]}`;
}

function dialect(parameters: Parameter[]): Dialect {
  return {
    declare: "const",
    equals: "===",
    argument: (index, part) =>
      part === undefined
        ? argumentName(index)
        : component(argumentName(index), parameters[index], part),
    choose: (condition, then, otherwise) => `${condition} ? ${then} : ${otherwise}`,
  };
}

function body(form: Form): string {
  const { parameters, result } = form;
  const { lines, expressions } = express(form, dialect(parameters));
  const rounded = expressions.map((value) => value && `round(${value})`);
  if (result === "numbers") {
    lines.push(`return ${expressions.length > 1 ? `[${expressions.join(", ")}]` : expressions[0]}`);
  } else if (result === "self") {
    rounded.forEach((value, i) =>
      value && lines.push(`${component("a", parameters[0], i)} = ${value}`)
    );
    lines.push("return a");
  } else {
    const parts = rounded.join(", ");
    lines.push(`return new ${result}(${result === "Mat4" ? `[${parts}]` : parts})`);
  }
  return block(lines.map((line) => `${line};`));
}

function compileFunction(name: string, forms: Form[]): { helpers: string[]; entry: string } {
  const isMethod = name.includes(":");
  const helpers: string[] = [];
  const lines = forms.map((form, i) => {
    const used = [...form.parameters.entries()].filter(([, parameter]) => parameter !== "ignored");
    const helper = `${name.replace(/\W/g, "_")}_${i}`;
    const text = body(form);
    const typed = used.map(([index, type]) => {
      const variable = argumentName(index);
      return `${new RegExp(`\\b${variable}\\b`).test(text) ? "" : "_"}${variable}: ${type}`;
    });
    helpers.push(`function ${helper}(${typed.join(", ")}) ${text}`);

    const given = used.map((_, position) =>
      isMethod && position === 0 ? "this" : argumentName(position - Number(isMethod))
    );
    const guards = used.map(([, type], position) =>
      isVector(type)
        ? `${given[position]} instanceof ${type}`
        : `typeof ${given[position]} === "number"`
    );
    const tests = [`arguments.length === ${used.length - Number(isMethod)}`, ...guards];
    return `if (${tests.join(" && ")}) return ${helper}(${given.join(", ")});`;
  });
  const most = Math.max(
    ...forms.map(({ parameters }) => parameters.filter((type) => type !== "ignored").length),
  );
  const names = Array.from({ length: most - Number(isMethod) }, (_, i) => argumentName(i));
  const general = "return Reflect.apply(general, this, arguments);";
  return {
    helpers,
    entry: `"${name}": (general) => function (${names.join(", ")}) ${block([...lines, general])},`,
  };
}

export function typeScriptShortcuts(): string {
  const functions = Object.entries(shortcuts())
    .filter(([name]) => !name.includes(".__"))
    .map(([name, forms]) => compileFunction(name, forms));
  const types = Object.keys(VECTOR_SHAPES).join(", ");
  return [
    `import * as trigonometry from "../../math/trigonometry.ts";`,
    `import * as vectors from "../../math/vectors.ts";`,
    "",
    "// V8 folds a module's own constants into the code, but loads imported ones on every use.",
    `const { ${types} } = vectors;`,
    ...Object.keys(VECTOR_SHAPES).map((type) => `type ${type} = vectors.${type};`),
    "const { fround: round, sqrt } = Math, { sineAndCosine, turn } = trigonometry;",
    "const sin = (angle: number): number => (sineAndCosine(angle), turn[0]);",
    "const cos = (angle: number): number => (angle === turn[2] || sineAndCosine(angle), turn[1]);",
    "type Callable = (this: unknown, ...parameters: unknown[]) => unknown;",
    "",
    ...functions.flatMap(({ helpers }) => helpers),
    "",
    `export const SHORTCUTS: Record<string, (general: Callable) => Callable> = ${
      block(functions.map(({ entry }) => entry))
    };\n`,
  ].join("\n");
}
