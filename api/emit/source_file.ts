/** Collects the imports and constants that a generated TypeScript file turns out to need. */

export const NOTICE = "// Generated from api/ by `deno task generate`. Do not edit.";

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, "  ");
}

/** A braced block, or `{}` for no lines. */
export function block(lines: string[]): string {
  return lines.length > 0 ? `{\n${indent(lines.join("\n"))}\n}` : "{}";
}

export function quote(value: unknown): string {
  return Array.isArray(value) ? `[${value.map(quote).join(", ")}]` : JSON.stringify(value);
}

export class SourceFile {
  readonly #imports = new Map<string, Set<string>>();
  readonly #namespaces = new Map<string, string>();
  readonly #constants = new Map<string, string>();

  /** Paths, this one too, are relative to `runtime/`. */
  constructor(readonly path: string) {}

  import(name: string, from: string): string {
    if (from !== this.path) {
      this.#imports.set(from, (this.#imports.get(from) ?? new Set()).add(name));
    }
    return name;
  }

  importType(name: string, from: string): string {
    this.import(`type ${name}`, from);
    return name;
  }

  /** Imports a whole file. The `$` keeps its name apart from those of arguments. */
  namespace(from: string): string {
    const name = from === "bindings/readers.ts"
      ? "$"
      : "$" + from.replace(/\.ts$/, "").replace(/\W/g, "_");
    this.#namespaces.set(from, name);
    return name;
  }

  /** Makes a value once, at the top of the file. */
  constant(prefix: string, expression: string): string {
    const name = this.#constants.get(expression) ?? `${prefix}_${this.#constants.size + 1}`;
    this.#constants.set(expression, name);
    return name;
  }

  render(body: string): string {
    const up = "../".repeat(this.path.split("/").length - 1);
    const named = [...this.#imports].map(([from, names]) => {
      const isAlsoValue = (name: string): boolean =>
        /^type /.test(name) && names.has(name.slice(5));
      const needed = [...names].filter((name) => !isAlsoValue(name));
      return `import { ${needed.sort().join(", ")} } from "${up}${from}";`;
    });
    const whole = [...this.#namespaces].map(([from, name]) =>
      `import * as ${name} from "${up}${from}";`
    );
    const constants = [...this.#constants].map(([value, name]) => `const ${name} = ${value};`);
    const parts = [NOTICE, [...named, ...whole].sort().join("\n"), constants.join("\n"), body];
    return parts.filter(Boolean).join("\n\n") + "\n";
  }
}
