/**
 * A rope tuned for LÖVR 0.17 has links of a set mass, under a load that has since become 1,000 times
 * denser. No iterative solver holds that together, so such links are simulated as heavier.
 */

import type { Collider } from "../collider/collider.ts";
import { applyMass } from "../collider/mass_data.ts";
import type { World } from "../world/world.ts";

const GREATEST_RATIO = 30;

/** The dynamic Colliders that a chain of Joints connects to this one. */
function chainOf(start: Collider): Collider[] {
  const chain = new Set([start]);
  for (const link of chain) {
    for (const joint of link.joints) {
      for (const end of joint.getColliders()) if (end && !end.isKinematic()) chain.add(end);
    }
  }
  return [...chain];
}

/** Gives each Collider on a soft Joint a least mass, and takes it from those that have left theirs. */
export function ballastSoftChains({ simulation, ballasted }: World): void {
  const links = new Set<Collider>();
  for (const joint of simulation.joints) {
    if (!joint.isSoft) continue;
    for (const end of joint.getColliders()) if (end && !end.isKinematic()) links.add(end);
  }
  const changed = new Set([...ballasted.keys(), ...links]);
  ballasted.clear();
  for (const link of links) {
    if (ballasted.has(link)) continue;
    const chain = chainOf(link);
    const heaviest = chain.reduce((most, { massData }) => Math.max(most, massData.mass), 0);
    for (const other of chain) {
      if (links.has(other)) ballasted.set(other, heaviest / GREATEST_RATIO);
    }
  }
  for (const collider of changed) if (!collider.isDestroyed()) applyMass(collider);
}
