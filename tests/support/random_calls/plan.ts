/** Turns the tables into lines of code that call everything in them, rightly and wrongly. */

import { moduleName } from "../../../api/catalog.ts";
import type { FunctionEntry, Kind, ModuleEntry, Named } from "../../../api/schema.ts";
import { Random } from "../random.ts";
import { MAKERS, OCCASIONS, PREPARATIONS, RESETS, UNUSUAL, USES } from "./objects.ts";
import { catalog, spell, Values } from "./values.ts";

/** A function, method, property, operator or field. */
export interface Target {
  name: string;
  module: ModuleEntry;
  type?: string;
  forms: (Named | undefined)[];
  /** The types of the objects that it returns. */
  gives: string[];
  spell(self: string, parameters: string): string;
  luaOnly?: boolean;
}

export interface Line {
  code: string;
  /** What it calls, unless it only prepares or follows up. */
  target?: Target;
}

function described(entry: FunctionEntry) {
  const variants = catalog.variants(entry);
  return {
    forms: variants.map((variant) => variant.arguments),
    gives: variants.flatMap(({ returns = {} }) => Object.values(returns))
      .flatMap((kind) => kind.kind === "object" ? [kind.type] : []),
  };
}

function* targetsOf(module: ModuleEntry): Generator<Target> {
  const title = moduleName(module);
  const table = module.require ? `library("${module.require}")` : title;
  const assigned = (key: string, value: Kind, owner?: string) => ({
    module,
    forms: [{ [key]: value }],
    gives: [],
    spell: (self: string, value: string) => `assign(${owner ?? self}, "${key}", ${value || "nil"})`,
  });
  for (const [key, entry] of Object.entries(module.functions)) {
    const spell = (_: string, parameters: string) => `${table}["${key}"](${parameters})`;
    yield { name: `${title}.${key}`, module, ...described(entry), spell };
  }
  for (const [key, kind] of Object.entries(module.fields ?? {})) {
    yield { name: `${title}.${key}`, ...assigned(key, kind, table) };
  }
  for (const [type, object] of Object.entries(module.objects ?? {})) {
    for (const [key, entry] of Object.entries(object.methods)) {
      const spell = (self: string, parameters: string) =>
        `method(${self}, "${key}"${parameters && `, ${parameters}`})`;
      yield { name: `${type}:${key}`, module, type, ...described(entry), spell };
    }
    for (const [key, kind] of Object.entries(object.properties ?? {})) {
      yield { name: `${type}.${key}`, type, ...assigned(key, kind) };
    }
    for (const [key, entry] of Object.entries(object.operators ?? object.vector?.operators ?? {})) {
      const spell = (_: string, parameters: string) => `operate("${key}", ${parameters || "nil"})`;
      yield { name: `${type} ${key}`, module, ...described(entry), spell, luaOnly: true };
    }
  }
}

export const TARGETS = catalog.modules.flatMap((module) => [...targetsOf(module)]);

function objectsIn({ forms }: Target) {
  return [...JSON.stringify(forms).matchAll(/"object","type":"(\w+)"/g)].map(([, type]) => type);
}

const HEIRS = Map.groupBy(catalog.objects, ([, { entry }]) => entry.extends);

/**
 * Calls one target on new objects: rightly, and then `count` times with something spoiled. Between
 * those, its neighbours are called and its objects are used.
 */
export function episode(target: Target, seed: string, count: number): Line[] {
  const random = new Random(seed + target.name), values = new Values(random);
  const { module, type } = target;
  const neighbours = TARGETS.filter((other) =>
    other.module === module && other.type === type && !other.luaOnly &&
    !/destroy|release|stop|remove|delete/.test(other.name)
  );
  const types = [type, ...HEIRS.get(type ?? "")?.map(([heir]) => heir) ?? []];
  const uses = [type, ...target.gives, module.name].map((key) => USES[key!]).find(Boolean) ?? [];
  const lines: Line[] = [];
  const add = (...codes: string[]) => lines.push(...codes.map((code) => ({ code })));

  const call = (called: Target, form: Named | undefined, spoiled: number, self?: string) => {
    const parameters = values.argumentsOf(called.name, form);
    for (let i = 0; i < spoiled; i++) values.spoil(parameters);
    let code = called.spell(self ?? `the("${type}")`, spell(parameters));
    const occasion = OCCASIONS.find(([pattern]) => pattern.test(called.name))?.[1];
    if (occasion) code = `during(${JSON.stringify(occasion)}, ${JSON.stringify(code)})`;
    lines.push({ code, target: called });
  };

  const startAfresh = (...first: string[]) =>
    add(
      "forget()",
      ...RESETS[module.name] ?? [],
      ...first,
      ...PREPARATIONS.flatMap(([pattern, codes]) => pattern.test(target.name) ? codes : []),
    );

  startAfresh();
  values.plain = true;
  for (const form of target.forms) call(target, form, 0);
  values.plain = false;
  const width = target.forms.reduce((sum, form) => sum + Object.keys(form ?? {}).length, 0);
  const rounds = Math.ceil(count * Math.min(width + 0.25, 6));
  for (let round = 1; round <= rounds; round++) {
    const self = `the("${random.pick(types)}")`;
    call(target, random.pick(target.forms), random.pick([0, 1, 1, 1, 1, 2]), self);
    if (neighbours.length > 0 && random.oneIn(4)) {
      const neighbour = random.pick(neighbours);
      call(neighbour, random.pick(neighbour.forms), random.below(2), self);
    }
    if (round === rounds || random.oneIn(4)) add(...uses);
    if (round < rounds && random.oneIn(8)) {
      const unusual = [type, ...objectsIn(target)].flatMap((key) => UNUSUAL[key!] ?? []);
      startAfresh(...unusual.length > 0 ? [random.pick(unusual), random.pick(unusual)] : []);
    }
  }
  if (MAKERS[type!]) {
    const self = random.pick(["released", "destroyed"]);
    call(target, random.pick(target.forms), 0, `${self}("${type}")`);
  }
  return lines;
}
