import type { Jolt, JoltApi } from "../../platform/jolt.ts";

export type Spring = [frequency: number, damping: number];

/** How LÖVR 0.17 made a joint soft: its engine's constraint force mixing and error reduction. */
export interface Softness {
  responseTime: number;
  tightness: number;
}

/** Those two meant a stiffness only for a given step, and with masses 1,000 times smaller. */
const OLD_STEP = 1 / 60;
const OLD_MASS_RATIO = 1000;
const STIFFEST = 1e12;

export function setSpring(jolt: JoltApi, target: Jolt.SpringSettings, spring: Spring): void {
  target.mMode = jolt.ESpringMode_FrequencyAndDamping;
  [target.mFrequency, target.mDamping] = spring;
}

export function setSoftness(jolt: JoltApi, target: Jolt.SpringSettings, softness: Softness): void {
  const strength = Math.min(OLD_MASS_RATIO / softness.responseTime, STIFFEST);
  target.mMode = jolt.ESpringMode_StiffnessAndDamping;
  // To Jolt, no stiffness at all means rigid.
  target.mStiffness = strength * Math.max(softness.tightness, 1e-9) / OLD_STEP;
  target.mDamping = strength * Math.max(1 - softness.tightness, 0);
}
