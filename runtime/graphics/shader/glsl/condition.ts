import { isName, type Place, SourceError, type Token } from "./tokens.ts";

type Operator = (a: number, b: number) => number | boolean;

/** From the loosest binding to the tightest. */
const LEVELS: Map<string, Operator>[] = ([
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": Math.imul, "/": (a, b) => a / b, "%": (a, b) => a % b },
] as Record<string, Operator>[]).map((level) => new Map(Object.entries(level)));

/** Whether the expression of an `#if` holds, once its macros have been expanded. */
export function holds(tokens: Token[], place: Place): boolean {
  let next = 0;

  function fail(): never {
    throw new SourceError(place, "this condition is not an expression of whole numbers");
  }

  function binary(level: number): number {
    if (level === LEVELS.length) return unary();
    let value = binary(level + 1);
    for (let apply; (apply = LEVELS[level].get(tokens[next]?.text));) {
      next++;
      value = Number(apply(value, binary(level + 1))) | 0;
    }
    return value;
  }

  function unary(): number {
    const text = tokens[next++]?.text ?? fail();
    if (text === "!") return Number(unary() === 0);
    if (text === "~") return ~unary();
    if (text === "-") return -unary();
    if (text === "+") return unary();
    if (text === "(") {
      const value = binary(0);
      return tokens[next++]?.text === ")" ? value : fail();
    }
    if (isName(text)) return 0;
    if (!/^(0x[\da-f]+|\d+)u?$/i.test(text)) fail();
    return parseInt(text, /^0\d/.test(text) ? 8 : undefined);
  }

  const value = binary(0);
  return next === tokens.length ? value !== 0 : fail();
}
