/** Checks that two stages fit together, and settles what both backends must agree on. */

import { check, LovrError } from "../../common/error.ts";
import { suggestion } from "../../common/nearest.ts";
import { an } from "./operands.ts";
import type { Resource } from "./resources.ts";
import { ATTRIBUTES } from "./signature.ts";
import type { Trace } from "./trace.ts";
import type { Type } from "./types.ts";

const MAX_TARGETS = 4;

export interface Linked {
  vertex: Trace;
  pixel: Trace;
  /** What the pixel stage reads of the vertex stage's outputs. */
  varyings: [name: string, type: Type][];
  /** The pixel stage's outputs, in the order of the canvas's textures. */
  targets: string[];
  slots: Map<Resource, number>;
}

function checkVaryings(vertex: Trace, pixel: Trace, isImplicit: boolean): void {
  const written = [...vertex.outputs.keys()].filter((name) => name !== "sv_position");
  for (const [name, type] of pixel.inputs) {
    const source = vertex.outputs.get(name);
    if (!source) {
      throw new LovrError(
        `the pixel shader fetches '${name}', ` +
          (isImplicit
            ? "but without a vertex shader there is only 'texcoord'"
            : `which the vertex shader does not write${suggestion(name, written)}`),
      );
    }
    check(
      source.of === type,
      `the pixel shader fetches '${name}' as ${an(type)}, but the vertex shader writes ${
        an(source.of)
      }`,
    );
  }
}

function assignSlots(resources: Resource[]): Map<Resource, number> {
  const taken = new Map<string, Resource>(), slots = new Map<Resource, number>();
  const fixedFirst = resources.toSorted((a, b) =>
    Number(a.slot === undefined) - Number(b.slot === undefined)
  );
  for (const resource of fixedFirst) {
    let slot = resource.slot ?? 0;
    while (resource.slot === undefined && taken.has(resource.register + slot)) slot++;
    const other = taken.get(resource.register + slot);
    check(!other, `'${other?.name}' and '${resource.name}' both have slot ${slot}`);
    taken.set(resource.register + slot, resource);
    slots.set(resource, slot);
  }
  return slots;
}

/** `isImplicit` says that the project gave no vertex stage. */
export function link(vertex: Trace, pixel: Trace, isImplicit: boolean): Linked {
  checkVaryings(vertex, pixel, isImplicit);
  const resources = [...vertex.resources.union(pixel.resources)];
  const names = [
    ...resources.flatMap(({ members }) => [...members.keys()]),
    ...vertex.inputs.keys().filter((name) => !ATTRIBUTES.has(name)),
  ];
  const twice = names.find((name, i) => names.indexOf(name) !== i);
  check(!twice, `two of the uniforms, textures and attributes are called '${twice}'`);

  const targets = [...pixel.outputs.keys()].filter((name) => name !== "sv_depth")
    .sort((a, b) => Number(b === "color") - Number(a === "color"));
  check(
    targets.length <= MAX_TARGETS,
    `the pixel shader writes ${targets.length} colors, and a Pass has ${MAX_TARGETS} at most`,
  );
  return { vertex, pixel, varyings: [...pixel.inputs], targets, slots: assignSlots(resources) };
}
