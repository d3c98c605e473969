/** Copies values between objects and plain tables, through pairs of getters and setters. */

export type Plain = Record<string, unknown>;

type Accessors = Record<string, ((...values: unknown[]) => unknown) | undefined>;

/** Stands for infinity, which JSON and most serializers cannot write. */
const LARGEST_FLOAT = 3.4028234663852886e38;

export function finite(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(finite);
  return value === Infinity || value === -Infinity ? Math.sign(value) * LARGEST_FLOAT : value;
}

function keyOf(name: string): string {
  return name[0].toLowerCase() + name.slice(1);
}

/** Reads those of the named properties that the object has. `Pose` is kept as `pose`. */
export function read(object: object, names: string[]): Plain {
  const methods = object as Accessors;
  return Object.fromEntries(names.flatMap((name) => {
    const value = (methods[`get${name}`] ?? methods[`is${name}`])?.call(object);
    return value === undefined ? [] : [[keyOf(name), finite(value)]];
  }));
}

/** Sets those that the table has, in the order of `names`. */
export function write(object: object, names: string[], saved: Plain): void {
  for (const name of names) {
    const value = saved[keyOf(name)];
    if (value === undefined) continue;
    (object as Accessors)[`set${name}`]?.apply(object, Array.isArray(value) ? value : [value]);
  }
}
