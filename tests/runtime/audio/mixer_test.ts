/** Measures what the mixer makes, block by block, with no device and no clock. */

import assert from "node:assert/strict";
import { Controls, EFFECTS, Listener } from "../../../runtime/audio/controls.ts";
import { BLOCK_FRAMES, Mixer } from "../../../runtime/audio/mixer/mixer.ts";
import { setOrientation, setPosition, setVolume } from "../../../runtime/audio/placement.ts";
import { Source } from "../../../runtime/audio/source.ts";
import { Blob } from "../../../runtime/data/blob.ts";
import { Sound } from "../../../runtime/data/sound/sound.ts";
import { Quat, Vec3 } from "../../../runtime/math/vectors.ts";

const RATE = 48000;
const HALF_TURN = new Quat(0, 1, 0, 0);

/** A second of a sine, with each channel scaled. */
function tone(hertz: number, { rate = RATE, channels = [1], frames = rate } = {}) {
  const samples = Float32Array.from(
    { length: frames * channels.length },
    (_, i) =>
      0.5 * channels[i % channels.length] *
      Math.sin(2 * Math.PI * hertz * Math.floor(i / channels.length) / rate),
  );
  const layout = { 1: "mono", 2: "stereo", 4: "ambisonic" }[channels.length];
  return new Sound(
    { format: "f32", layout, rate, frames },
    new Blob(new Uint8Array(samples.buffer)),
  );
}

async function playing(
  sound: Sound,
  effects?: string[],
  prepare = (_source, _listener, _mixer) => {},
) {
  const listener = { controls: Controls.create(Listener.size) };
  const mixer = new Mixer({ rate: RATE, listener: listener.controls.memory });
  let added;
  const source = new Source(
    sound,
    { spatial: Boolean(effects), pitchable: true },
    ({ controls }) => {
      added = mixer.add({
        id: 1,
        controls: controls.memory,
        sound: sound.contents,
        spatial: Boolean(effects),
      });
      return true;
    },
  );
  for (const effect of effects ?? []) source.setEffectEnabled(effect, true);
  prepare(source, listener, mixer);
  source.play();
  await added;
  const listen = (seconds: number) => {
    const stereo = Array.from(
      { length: Math.round(seconds * RATE / BLOCK_FRAMES) },
      () => [...mixer.mix()],
    ).flat();
    return [0, 1].map((ear) => stereo.filter((_, i) => i % 2 === ear));
  };
  return { source, listen };
}

/** As a share of the tone's own. */
const level = (samples: number[]) =>
  Math.sqrt(8 * samples.reduce((sum, x) => sum + x * x, 0) / samples.length);
const pitch = (samples: number[]) =>
  samples.filter((x, i) => x >= 0 && samples[i - 1] < 0).length * RATE / samples.length;
const steepest = (samples: number[]) =>
  samples.reduce((most, x, i) => Math.max(most, Math.abs(x - (samples[i - 1] ?? x))), 0);

function near(actual: number[], expected: number[], tolerance = 0.02) {
  assert.ok(
    actual.every((x, i) => Math.abs(x - expected[i]) <= tolerance),
    `${actual} is not near ${expected}`,
  );
}

async function levels(...setup: Parameters<typeof playing>) {
  return (await playing(...setup)).listen(0.2).map(level);
}

const at = (x: number, y: number, z: number) => (source) => setPosition(source, new Vec3(x, y, z));

Deno.test("a Sound of any rate keeps its pitch and level, and setPitch scales it", async () => {
  for (const [rate, factor] of [[8000, 1], [44100, 1], [96000, 1], [22050, 1.5], [48000, 0.5]]) {
    const { source, listen } = await playing(
      tone(400, { rate }),
      undefined,
      (voice) => voice.setPitch(factor),
    );
    const [left] = listen(0.48);
    near([pitch(left) / 400, level(left), source.tell("seconds") / 0.48], [factor, 1, factor]);
  }
});

Deno.test("stereo stays apart, and both volumes multiply", async () => {
  const quiet = (
    source,
    listener,
  ) => (setVolume(source, 0.5, "linear"), setVolume(listener, -6.0206, "db"));
  near(await levels(tone(400, { channels: [1, 0.4] }), undefined, quiet), [0.25, 0.1], 0.005);
});

Deno.test("there is no click at a loop point, a seek, a pause or a move", async () => {
  const { source, listen } = await playing(tone(100, { rate: 44100, frames: 441 }), [
    "spatialization",
  ], (voice) => voice.setLooping(true));
  const heard = [listen(0.1)[0]];
  for (
    const change of [
      () => source.seek(330, "frames"),
      () => at(-1, 0, 0)(source),
      () => source.pause(),
    ]
  ) {
    change();
    heard.push(listen(0.05)[0]);
  }
  assert.ok(
    steepest(heard.flat()) < 1.5 * 0.5 * 2 * Math.PI * 100 / RATE,
    String(steepest(heard.flat())),
  );
  assert.deepEqual(new Set(heard[3].slice(BLOCK_FRAMES)), new Set([0]));
});

Deno.test("at its end a Source has played every frame, stops and rewinds", async () => {
  const sound = tone(1000, { frames: 1000 });
  const { source, listen } = await playing(sound);
  const [left] = listen(0.1);
  near(left.slice(0, 1000), [...new Float32Array(sound.blob.bytes.buffer)], 1e-6);
  assert.deepEqual([level(left.slice(1000)), source.isPlaying(), source.tell("frames")], [
    0,
    false,
    0,
  ]);
});

Deno.test("a spatial Source tells left from right, as the listener faces", async () => {
  near(await levels(tone(400), ["spatialization"], at(-3, 0, 0)), [0.95, 0.05]);
  near(await levels(tone(400), ["spatialization"], at(0, 0, -3)), [0.5, 0.5]);
  near(
    await levels(
      tone(400),
      ["spatialization"],
      (source, listener) => (at(-3, 0, 0)(source), setOrientation(listener, HALF_TURN)),
    ),
    [0.05, 0.95],
  );
  near(
    await levels(
      tone(400),
      ["spatialization"],
      (source) => (at(-1, 0, 0)(source), source.setRadius(9)),
    ),
    [0.55, 0.45],
  );
});

Deno.test("it fades with distance, and high tones sooner", async () => {
  near(await levels(tone(400), ["attenuation"], at(0, 0, -0.5)), [1, 1]);
  near(await levels(tone(400), ["attenuation"], at(0, 4, 0)), [0.25, 0.25]);
  const far = (
    source,
    listener,
  ) => (at(0, 0, -100)(source), listener.controls.numbers.set([0, 0, 0.05], Listener.absorption));
  near(await levels(tone(100), ["absorption"], far), [1, 1]);
  assert.ok((await levels(tone(16000), ["absorption"], far))[0] < 0.6);
});

Deno.test("a directional Source is silent behind", async () => {
  const cardioid = (z: number) => (source) => (at(0, 0, z)(source), source.setDirectivity(0.5, 1));
  near(await levels(tone(400), [], cardioid(2)), [1, 1]);
  near(await levels(tone(400), [], cardioid(-2)), [0, 0]);
});

Deno.test("an ambisonic Sound turns with the head", async () => {
  const fromLeft = () => tone(400, { channels: [1, 1, 0, 0] }),
    fromFront = () => tone(400, { channels: [1, 0, 0, 1] });
  const turned = (rotation: Quat) => (_, listener) => setOrientation(listener, rotation);
  near(await levels(fromLeft(), EFFECTS), [1, 0]);
  near(await levels(fromLeft(), EFFECTS, turned(HALF_TURN)), [0, 1]);
  near(await levels(fromFront(), EFFECTS, turned(new Quat(0, Math.SQRT1_2, 0, Math.SQRT1_2))), [
    0,
    1,
  ]);
});

Deno.test("a wall blocks a Source, or muffles it", async () => {
  const wall = Float32Array.of(-9, -9, -1, 9, -9, -1, 0, 9, -1).buffer;
  const behind = (z: number) =>
  (
    source,
    _,
    mixer,
  ) => (at(0, 0, z)(source), mixer.setGeometry({ triangles: wall, material: "wood" }));
  near(await levels(tone(100), ["occlusion"], behind(-2)), [0, 0]);
  near(await levels(tone(100), ["occlusion"], behind(-0.5)), [1, 1]);
  near(await levels(tone(100), [], behind(-2)), [1, 1]);
  near(await levels(tone(100), ["occlusion", "transmission"], behind(-2)), [0.35, 0.35]);
  assert.ok((await levels(tone(12000), ["occlusion", "transmission"], behind(-2)))[0] < 0.15);
});

Deno.test("a room echoes, a hard one for longer, and the echoes die", async () => {
  const corners = [[9, 9, 9], [9, -9, -9], [-9, 9, -9], [-9, -9, 9]];
  const triangles =
    Float32Array.from(corners.flatMap((_, skip) => corners.toSpliced(skip, 1).flat())).buffer;
  async function tail(material: string, effects = ["reverb"]) {
    const { listen } = await playing(
      tone(400, { frames: 4800 }),
      effects,
      (_, __, mixer) => mixer.setGeometry({ triangles, material }),
    );
    listen(0.3);
    return [level(listen(0.2)[0]), (listen(8), level(listen(0.2)[0]))];
  }
  const [[hard, later], [soft], [dry]] = [
    await tail("concrete"),
    await tail("carpet"),
    await tail("concrete", []),
  ];
  assert.ok(
    hard > 0.02 && hard > 10 * soft && later < 1e-3 && dry < 1e-9,
    `${hard} ${later} ${soft} ${dry}`,
  );
});
