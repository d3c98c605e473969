/** Connects the stages to the vertex buffers, to each other and to the canvas. */

import { check } from "../../../common/error.ts";
import type { Attribute, Output, Specialization } from "../interface.ts";
import { Decoration, Storage } from "../spirv/codes.ts";
import type { Module } from "../spirv/module.ts";
import { EntryPoint, type Varying, varyingsOf } from "../spirv/varyings.ts";

export interface Connections {
  attributes: Attribute[];
  /** Those that the code never reads, too. */
  declaredAttributes: Attribute[];
  outputs: Output[];
  /** How many locations pass from the vertex stage to the fragment stage. */
  varyingCount: number;
}

/** The output that feeds an input: by location where both give one, and otherwise by name. */
export function sourceOf(input: Varying, outputs: Varying[]): Varying | undefined {
  const byLocation = input.location === undefined
    ? undefined
    : outputs.find((o) => o.location === input.location && o.component === input.component);
  return byLocation ?? outputs.find(({ name, part }) => name === input.name && part === input.part);
}

export function connect(
  vertex: Module,
  fragment: Module,
  supplied: Specialization["attributes"],
): Connections {
  const [attributes, sent, received, colors] = [vertex, fragment].flatMap((module) =>
    [Storage.Input, Storage.Output].map((storage) => varyingsOf(module, storage))
  );
  const vertexEntry = new EntryPoint(vertex, [...attributes, ...sent]);
  const fragmentEntry = new EntryPoint(fragment, [...received, ...colors]);

  const declaredAttributes = locate(attributes).map((location, i): Attribute => {
    const { name, kind, part, used } = attributes[i];
    if (used) vertexEntry.read(attributes[i], location, supplied?.[location]);
    return { name, location, kind, ...part > 0 ? { part } : {} };
  });

  let varyingCount = 0;
  for (const input of received) {
    const output = sourceOf(input, sent);
    if (!input.used || !output) continue;
    check(
      output.kind === input.kind && output.size >= input.size,
      `the fragment stage reads '${input.name}' as another type than the vertex stage writes`,
    );
    if (input.interpolation.includes(Decoration.Flat)) input.interpolation = [Decoration.Flat];
    vertexEntry.write(output, varyingCount, input.size, input.interpolation);
    fragmentEntry.read(input, varyingCount++);
  }

  const outputs = locate(colors).flatMap((location, i) => {
    if (!colors[i].used) return [];
    // WebGPU wants at least as many channels as the texture has.
    fragmentEntry.write(colors[i], location, 4);
    return { location, kind: colors[i].kind };
  });

  vertexEntry.finish();
  fragmentEntry.finish();
  return {
    attributes: declaredAttributes.filter((_, i) => attributes[i].used),
    declaredAttributes,
    outputs,
    varyingCount,
  };
}

/** The location of each: its own, or else the lowest that is free. */
function locate(varyings: Varying[]): number[] {
  const taken = new Set(varyings.map(({ location }) => location));
  let next = 0;
  return varyings.map(({ location }) => {
    while (taken.has(next)) next++;
    return location ?? next++;
  });
}
