/** `engine/console` and `engine/tools`, which show values as text. */

import { LovrObject } from "../../common/object.ts";
import { describe, Table, type Value } from "../../common/value.ts";
import { componentsOf, isVector } from "../../math/vectors.ts";
import { write } from "../../platform/terminal.ts";
import { listed } from "./math/point.ts";

const DEEPEST = 32;

/** `within` has the identities of the tables around it. */
function dump(value: Value, within: unknown[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object") return String(value ?? "nil");
  if (isVector(value)) return listed(componentsOf(value));
  if (value instanceof LovrObject) return value.text ?? value.type;
  if (!(value instanceof Table)) return `<${describe(value)}>`;
  if (within.includes(value.identity) || within.length === DEEPEST) return "{...}";

  const inner = (item: Value): string => dump(item, [...within, value.identity]);
  const items = Array.from({ length: value.length }, (_, i) => inner(value.at(i)));
  const fields = value.entries().map(([key, item]) =>
    `${/^[A-Za-z_]\w*$/.test(String(key)) ? key : `[${dump(key)}]`} = ${inner(item)}`
  );
  const parts = [...items, ...fields.sort()];
  return parts.length > 0 ? `{ ${parts.join(", ")} }` : "{}";
}

function line(values: Value[]): string {
  return `${values.map((value) => typeof value === "string" ? value : dump(value)).join(" ")}\n`;
}

export class EngineConsoleModule {
  log(values: Value[]): void {
    write("stdout", line(values));
  }

  warn(values: Value[]): void {
    write("stderr", `Warning: ${line(values)}`);
  }

  error(values: Value[]): void {
    write("stderr", `Error: ${line(values)}`);
  }
}

export class EngineToolsModule {
  dump(value: Value): string {
    return dump(value);
  }
}
