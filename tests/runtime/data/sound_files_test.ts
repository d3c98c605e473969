/** Files from real encoders, read back and compared with the signal that they were made from. */

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import * as fc from "fast-check";
import { BlockReader } from "../../../runtime/data/sound/blocks.ts";
import { INDEXERS, readSoundFile } from "../../../runtime/data/sound/files.ts";
import { wav } from "../../support/file_writers.ts";
import { folderOf, runProject } from "../../support/project.ts";

/** A rising tone, so that no two places are alike. */
const signal = (frame: number, channel: number) =>
  0.4 * Math.sin(frame * (0.03 + 0.01 * channel) + frame * frame * 1e-7);

function encode(
  codec: string,
  channels: number,
  rate: number,
  frames: number,
  options: string[] = [],
) {
  const samples = Int16Array.from(
    { length: frames * channels },
    (_, i) => 32767 * signal(Math.floor(i / channels), i % channels),
  );
  const folder = folderOf({ "in.wav": wav({ channels, rate }, new Uint8Array(samples.buffer)) });
  const [command, ...args] = codec === "ogg"
    ? ["oggenc", "-Q", "-o", "out", "in.wav"]
    : ["lame", "--quiet", "in.wav", "out"];
  execFileSync(command, [...options, ...args], { cwd: folder });
  return Deno.readFileSync(join(folder, "out"));
}

const FILES = [
  ["ogg", 2, 44100, 150001, []],
  ["ogg", 1, 8000, 700, []],
  ["mp3", 2, 44100, 150001, ["-V2", "--tt", "A title", "--add-id3v2"]],
  ["mp3", 1, 22050, 60000, ["-b", "64", "-p"]],
] as const;

for (const [codec, channels, rate, frames, options] of FILES) {
  Deno.test(`${codec} of ${channels} channels at ${rate} Hz reads the same in order and out of it`, async () => {
    const bytes = encode(codec, channels, rate, frames, [...options]);
    const info = readSoundFile(bytes, "file");
    assert.deepEqual([info.codec, info.rate, info.frames], [codec, rate, frames]);
    const reader = await BlockReader.start(INDEXERS[codec](bytes));
    const whole = new Float32Array(frames * channels);
    reader.read(0, frames, whole, 0);
    const error = whole.reduce(
      (sum, x, i) => sum + (x - signal(Math.floor(i / channels), i % channels)) ** 2,
      0,
    );
    assert.ok(Math.sqrt(error / whole.length) < 0.025, String(Math.sqrt(error / whole.length)));
    const places = fc.oneof(
      fc.constant(0),
      fc.constant(frames - 500),
      fc.integer({ min: 0, max: frames - 500 }),
    );
    await fc.assert(
      fc.property(places, (first) => {
        const part = new Float32Array(500 * channels);
        reader.read(first, 500, part, 0);
        assert.equal(
          part.findIndex((x, i) => Math.abs(x - whole[first * channels + i]) > 1e-4),
          -1,
        );
      }),
      { seed: 5, numRuns: 200, endOnFailure: true },
    );
    assert.throws(
      () => readSoundFile(bytes.subarray(0, bytes.length * 0.7), "cut"),
      /cannot load the sound 'cut': it is cut short/,
    );
  });
}

Deno.test("WAV samples of every width are read, and AMB becomes AmbiX", () => {
  const read = (format, data: number[]) => {
    const { bytes, format: type } = readSoundFile(wav(format, Uint8Array.from(data)), "file");
    return [...type === "i16" ? new Int16Array(bytes.buffer) : new Float32Array(bytes.buffer)];
  };
  assert.deepEqual(read({ bits: 8 }, [0, 192]), [-32768, 16384]);
  assert.deepEqual(read({ bits: 24 }, [0, 0, 0x80, 0, 0, 0x20]), [-1, 0.25]);
  assert.deepEqual(read({ bits: 32, guid: 0x00100000 }, [0, 0, 0, 0xc0]), [-0.5]);
  assert.deepEqual(read({ bits: 32, encoding: 3 }, [0, 0, 0, 0x3f]), [0.5]);
  assert.deepEqual(read({ channels: 4, guid: 0x11d30721 }, [100, 0, 1, 0, 2, 0, 3, 0]), [
    141,
    2,
    3,
    1,
  ]);
  assert.throws(() => read({ encoding: 2, bits: 4 }, [0]), /encoding 2, 4 bits/);
  assert.throws(
    () => readSoundFile(wav({}, new Uint8Array(100)).subarray(0, 60), "a.wav"),
    /'a.wav': it is cut short/,
  );
});

Deno.test("a project reads, decodes, plays and shares compressed Sounds", async () => {
  const { stdout } = await runProject({
    "a.ogg": encode("ogg", 1, 8000, 700),
    "a.mp3": encode("mp3", 1, 8000, 700, ["-b", "64"]),
    "main.lua": `
      for _, name in ipairs({ 'a.ogg', 'a.mp3' }) do
        local packed, decoded = lovr.data.newSound(name), lovr.data.newSound(name, true)
        local out, source = lovr.thread.newChannel(), lovr.audio.newSource(packed)
        lovr.thread.newThread('local out, sound = ...\\n out:push(sound:getFrames(1, 50)[1])'):start(out, packed)
        source:play()
        while source:isPlaying() do lovr.timer.sleep(.01) end
        print(packed:isCompressed(), decoded:isCompressed(), ('%.1f'):format(packed:getFrames(1, 50)[1]),
          out:pop(60) == decoded:getFrames(1, 50)[1])
      end
      print(pcall(lovr.data.newSound, 'main.lua'))`,
  }, { env: { SDL_AUDIODRIVER: "none" }, timeout: 90 });
  assert.deepEqual(stdout.trimEnd().split("\n"), [
    "true\tfalse\t0.4\ttrue",
    "true\tfalse\t0.4\ttrue",
    "false\tmain.lua:11: lovr.data.newSound: cannot load the sound 'main.lua': it is not a WAV, Ogg Vorbis or MP3 file",
  ]);
});
