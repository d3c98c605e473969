/** How loud each channel of a voice is in each ear, from where the two of them are. */

import * as quat from "../../math/quat.ts";
import * as vec3 from "../../math/vec3.ts";
import { Quat, Vec3 } from "../../math/vectors.ts";
import { type Controls, Listener, Voice } from "../controls.ts";
import type { Bands } from "./room.ts";

/** The far ear keeps a little, as it does round a real head. */
const WIDEST_PAN = 0.9;

const [offset, other, right, facing] = [new Vec3(), new Vec3(), new Vec3(), new Vec3()];
const turn = new Quat();

function findRight(listener: Controls): Vec3 {
  vec3.set(right, 1, 0, 0);
  vec3.rotate(right, listener.readOrientation(turn));
  return right;
}

export interface Heard {
  left: number;
  right: number;
  bands: Bands;
  /** How much goes to the room's echoes. */
  echo: number;
}

/** `visible` is the share that no wall hides, and `passes` what a wall lets through. */
export function hearPoint(
  out: Heard,
  voice: Controls,
  listener: Controls,
  visible: number,
  passes?: Bands,
): void {
  const { numbers } = voice;
  vec3.sub(voice.readPosition(offset), listener.readPosition(other));
  const distance = vec3.length(offset), radius = numbers[Voice.radius];
  vec3.normalize(offset);

  let level = voice.has("attenuation") ? 1 / Math.max(distance, 1) : 1;
  out.echo = voice.has("reverb") ? Math.sqrt(level) : 0;
  if (numbers[Voice.weight] > 0 && numbers[Voice.power] > 0) {
    vec3.setDirection(facing, voice.readOrientation(turn));
    level *= Math.abs(1 - numbers[Voice.weight] * (1 + vec3.dot(facing, offset))) **
      numbers[Voice.power];
  }

  out.left = out.right = level;
  if (voice.has("spatialization")) {
    // From inside a large source, it is all around.
    const pan = WIDEST_PAN * vec3.dot(offset, findRight(listener)) *
      (distance < radius ? distance / radius : 1);
    out.left *= (1 - pan) / 2;
    out.right *= (1 + pan) / 2;
  }

  for (let band = 0; band < 3; band++) {
    const through = passes && voice.has("transmission") ? passes[band] : 0;
    const air = voice.has("absorption")
      ? Math.exp(-distance * listener.numbers[Listener.absorption + band])
      : 1;
    out.bands[band] = air * (visible + (1 - visible) * through);
  }
  out.echo *= out.bands[1];
}

/** Left and right gains for W, Y, Z and X: a cardioid microphone at each ear. */
export function hearSphere(gains: Float64Array, voice: Controls, listener: Controls): void {
  const ear = findRight(listener);
  quat.conjugate(voice.readOrientation(turn));
  vec3.rotate(ear, turn);
  // The format's axes are left, up and front.
  gains.set([1, 1, ear.x, -ear.x, -ear.y, ear.y, ear.z, -ear.z].map((gain) => gain / 2));
}
