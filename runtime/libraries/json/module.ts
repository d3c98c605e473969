import { check, LovrError, messageOf } from "../../common/error.ts";
import { MAX_JSON_DEPTH } from "../../common/limits.ts";
import { LovrObject } from "../../common/object.ts";
import { ByteString, type Data, DataTable, describe } from "../../common/value.ts";
import { componentsOf, isVector } from "../../math/vectors.ts";

type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** A table with number keys is an array while no more than this share of it would be gaps. */
const SPARSEST = 10;

export class JsonModule {
  encode(value: Data, indent: number): string {
    return JSON.stringify(toJson(value, "value"), null, indent);
  }

  decode(text: string): Data {
    const source = text.replace(/^\ufeff/, "");
    let parsed: Json;
    try {
      parsed = JSON.parse(source);
    } catch (error) {
      throw new LovrError(
        `this is not JSON: ${messageOf(error).replace(/ in JSON at position \d+/, "")}`,
      );
    }
    return fromJson(parsed, 0);
  }
}

function toJson(value: Data, path: string): Json {
  const refused = value instanceof LovrObject || value instanceof ByteString ||
    (typeof value === "number" && !Number.isFinite(value));
  if (refused) throw new LovrError(`${path} is ${describe(value)}, which JSON cannot hold`);
  if (isVector(value)) return toJson(new DataTable(componentsOf(value).map(shortestSingle)), path);
  if (!(value instanceof DataTable)) return value ?? null;

  const entries = [...value.items.map((item, i) => [i + 1, item] as const), ...value.fields];
  const numbered = entries.every(([key]) =>
    Number.isInteger(key) && Number(key) >= 1 && Number(key) <= SPARSEST * entries.length
  );
  if (numbered && value.shape !== "record") {
    const list: Json[] = [];
    for (const [key, item] of entries) list[Number(key) - 1] = toJson(item, `${path}[${key}]`);
    return list;
  }
  entries.sort(([a], [b]) => String(a) < String(b) ? -1 : 1);
  return Object.fromEntries(entries.map(([key, item]) => [key, toJson(item, `${path}.${key}`)]));
}

/** The fewest digits that give the same single-precision number: 0.1, not 0.10000000149011612. */
function shortestSingle(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

function fromJson(value: Json, depth: number): Data {
  if (value === null) return undefined;
  if (typeof value !== "object") return value;
  check(depth < MAX_JSON_DEPTH, `the JSON is nested more than ${MAX_JSON_DEPTH} deep`);
  if (Array.isArray(value)) {
    return new DataTable(value.map((item) => fromJson(item, depth + 1)), new Map(), "list");
  }
  return new DataTable(
    [],
    new Map(Object.entries(value).map(([key, item]) => [key, fromJson(item, depth + 1)])),
    "record",
  );
}
