/** What both languages make of an object's properties. */

import { LovrError } from "../common/error.ts";
import type { OpenObject } from "../common/object.ts";
import type { Property } from "../common/property.ts";
import type { Binding, TypeBinding } from "./binding.ts";
import { ArgumentError } from "./errors.ts";

/** Holds `set` to the type that `read` gives, and words a refusal, since there is no argument. */
export function property<Self, T>(generated: Property<Self, T>): Property<Self, T> {
  return {
    ...generated,
    read(value): T {
      try {
        return generated.read(value);
      } catch (error) {
        if (!(error instanceof ArgumentError)) throw error;
        throw new LovrError(`${generated.name}${error.path} ${error.message}`);
      }
    },
  };
}

/** A type's properties, after those that it inherits. */
export function allProperties(type: TypeBinding): Property[] {
  return [
    ...type.parent ? allProperties(type.parent) : [],
    ...Object.values(type.properties ?? {}),
  ];
}

/** Each name that a project can use, with what reads it and what assigns it. */
export function accessorsOf(type: TypeBinding): [name: string, get: Binding, set: Binding][] {
  return allProperties(type).flatMap(({ name, aliases, read, get, set }) =>
    [name, ...aliases].map((key): [string, Binding, Binding] => [
      key,
      { usage: [], run: (self) => get(self) ?? null },
      { usage: [], run: (self, call) => set(self, read(call.next(key))) },
    ])
  );
}

/** For an `open` type: what reads and what assigns any other field, given its name. */
export const EXTRAS: [get: Binding, set: Binding] = [
  { usage: [], run: (self, call) => extrasOf(self).get(String(call.next("field"))) ?? null },
  {
    usage: [],
    run: (self, call) => void extrasOf(self).set(String(call.next("field")), call.opaque()),
  },
];

function extrasOf(self: object): Map<string, unknown> {
  return (self as OpenObject).extras;
}
