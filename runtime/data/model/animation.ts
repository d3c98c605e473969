/** Plays an animation's keyframes into a Pose. */

import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, Vec3 } from "../../math/vectors.ts";
import { readFloats } from "./accessors.ts";
import type { Animation, Channel, ModelContents } from "./contents.ts";
import type { Pose } from "./pose.ts";

interface Keys {
  times: Float32Array;
  values: Float32Array;
}

const keysByChannel = new WeakMap<Channel, Keys>();
const sampled: number[] = [];
const from = new Quat(), to = new Quat(), vector = new Vec3();

export function keysOf(contents: ModelContents, channel: Channel): Keys {
  let keys = keysByChannel.get(channel);
  if (keys) return keys;
  keys = {
    times: readFloats(contents, channel.times),
    values: readFloats(contents, channel.values),
  };
  keysByChannel.set(channel, keys);
  return keys;
}

/** Where a key's own value starts. */
export function valueAt({ smoothing, width }: Channel, key: number): number {
  return (smoothing === "cubic" ? 3 * key + 1 : key) * width;
}

/** `blend` is from 0, which leaves the pose as it is, to 1. */
export function animate(
  contents: ModelContents,
  pose: Pose,
  { channels, duration }: Animation,
  time: number,
  blend: number,
): void {
  time = duration > 0 ? time - Math.floor(time / duration) * duration : 0;
  for (const channel of channels) {
    sample(channel, keysOf(contents, channel), time);
    const local = pose.locals[channel.node];
    if (channel.property === "weights") {
      for (let i = 0, shape = channel.firstShape; i < channel.width; i++, shape++) {
        pose.weights[shape] += (sampled[i] - pose.weights[shape]) * blend;
      }
    } else if (channel.property === "rotation") {
      load(to, sampled, 0);
      quat.normalize(to);
      turnToward(local.rotation, to, blend);
    } else {
      vec3.set(vector, sampled[0], sampled[1], sampled[2]);
      moveToward(channel.property === "scale" ? local.scale : local.position, vector, blend);
    }
  }
  pose.moved();
}

export function moveToward(current: Vec3, target: Vec3, blend: number): void {
  if (blend >= 1) vec3.copy(current, target);
  else if (blend > 0) vec3.lerp(current, target, blend);
}

export function turnToward(current: Quat, target: Quat, blend: number): void {
  if (blend >= 1) quat.copy(current, target);
  else if (blend > 0) quat.slerp(current, target, blend);
}

function load(q: Quat, numbers: ArrayLike<number>, at: number): void {
  quat.set(q, numbers[at], numbers[at + 1], numbers[at + 2], numbers[at + 3]);
}

/** The last key at or before the time, or else the first. */
function keyBefore(times: Float32Array, time: number): number {
  let low = 0, high = times.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Leaves the channel's value in `sampled`. */
function sample(channel: Channel, { times, values }: Keys, time: number): void {
  const { width, smoothing } = channel;
  const key = keyBefore(times, Math.fround(time));
  const a = valueAt(channel, key), b = valueAt(channel, key + 1);
  const span = times[key + 1] - times[key], t = (time - times[key]) / span;
  if (smoothing === "step" || !(t > 0)) {
    for (let i = 0; i < width; i++) sampled[i] = values[a + i];
  } else if (smoothing === "cubic") {
    const rest = 1 - t, eased = t * t * (3 - 2 * t);
    for (let i = 0; i < width; i++) {
      const slopes = rest * values[a + width + i] - t * values[b - width + i];
      sampled[i] = (1 - eased) * values[a + i] + eased * values[b + i] + span * t * rest * slopes;
    }
  } else if (channel.property === "rotation") {
    load(from, values, a);
    load(to, values, b);
    quat.slerp(from, to, t);
    sampled[0] = from.x;
    sampled[1] = from.y;
    sampled[2] = from.z;
    sampled[3] = from.w;
  } else {
    for (let i = 0; i < width; i++) sampled[i] = (1 - t) * values[a + i] + t * values[b + i];
  }
}
