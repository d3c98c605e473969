import {
  boolean,
  dynamic,
  type EnumEntry,
  enumeration,
  type Functions,
  implementedIn,
  integer,
  type Kind,
  list,
  literal,
  number,
  object,
  type ObjectEntry,
  oneOf,
  string,
} from "../../schema.ts";

export const soundEnums: Record<string, EnumEntry> = {
  SampleFormat: {
    summary: "How a Sound stores each sample.",
    values: {
      f32: "A float, from -1 to 1.",
      i16: "An integer, from -32768 to 32767, in half the memory.",
    },
  },
  ChannelLayout: {
    summary: "What the samples of one frame stand for.",
    values: {
      mono: "One channel.",
      stereo: "Left, then right.",
      ambisonic: "A whole sphere of sound in four channels, as AmbiX has them: W, Y, Z and X.",
    },
  },
};

export const soundFunctions: Functions = implementedIn("data/sound/create.ts", {
  newSound: {
    summary: "Loads a WAV, Ogg Vorbis or MP3 file, or makes room for samples of your own.",
    notes:
      "A WAV may have 8, 16, 24 or 32-bit integers, or floats. Four channels are AmbiX, or are " +
      "converted to it if the file is marked as AMB. Ogg and MP3 files give `f32`.",
    returns: { sound: object("Sound", { doc: "The new Sound." }) },
    variants: [
      {
        method: "loadSound",
        arguments: {
          file: oneOf([string(), object("Blob")], { doc: "A path, or a file's contents." }),
          decode: boolean({
            doc: "Whether to decode Ogg or MP3 now. That suits short sounds that play often.",
          }),
        },
      },
      {
        method: "newBlankSound",
        arguments: {
          frames: integer({ min: 1, doc: "Its length, or how much a stream can hold." }),
          format: enumeration("SampleFormat", { default: "f32", doc: "The type of each sample." }),
          channels: enumeration("ChannelLayout", {
            default: "stereo",
            doc: "The samples of each frame.",
          }),
          sampleRate: integer({ default: 48000, min: 1, doc: "Frames a second." }),
          contents: oneOf([object("Blob"), literal("stream")], {
            optional: true,
            doc: "Raw samples to start with, or `stream`. Otherwise it is silent.",
          }),
        },
      },
    ],
    example: {
      lua: `local samples = {}
for i = 1, 4800 do samples[i] = .3 * math.sin(i / 48000 * 440 * 2 * math.pi) end

local beep = lovr.data.newSound(#samples, 'f32', 'mono')
beep:setFrames(samples)`,
      typescript:
        `const samples = Array.from({ length: 4800 }, (_, i) => 0.3 * Math.sin(i / 48000 * 440 * 2 * Math.PI));

const beep = lovr.data.newSound(samples.length, "f32", "mono");
beep.setFrames(samples);`,
    },
    related: ["lovr.audio.newSource", "Sound:setFrames"],
  },
});

const count = integer({
  optional: true,
  min: 0,
  doc: "How many frames; else as many as there are and as fit.",
});
const offset = (doc: string): Kind => integer({ default: 0, min: 0, doc });
const firstRead = offset("The first frame to read, counted from 0.");
const firstWritten = offset("The first frame to write, counted from 0.");
const copied = { count: integer({ doc: "How many frames were copied." }) };
const samples = dynamic([list(number())], {
  doc: "The samples, with the channels of each frame side by side.",
});
const alike = object("Sound", { doc: "Another Sound, with the same format and layout." });

export const Sound: ObjectEntry = {
  source: "data/sound/sound.ts",
  summary: "Samples in memory, for any number of Sources to play.",
  description:
    "A frame is one sample for each channel. A raw Sound has a fixed number of them. A compressed one " +
    "keeps its file, and is decoded as it plays. A stream is a queue: writing adds to its end, reading " +
    "takes from its start, and when it is full the oldest frames are lost.",
  related: ["lovr.data.newSound", "Source"],
  methods: {
    ...implementedIn("data/sound/frames.ts", {
      getFrames: {
        summary: "Copies frames out. From a stream, it takes the oldest and ignores the offset.",
        variants: [
          {
            arguments: { count, srcOffset: firstRead },
            returns: { t: list(number(), { doc: "The samples, interleaved." }), ...copied },
          },
          {
            method: "fillTable",
            arguments: {
              t: samples,
              count,
              srcOffset: firstRead,
              dstOffset: offset("Entries of the table to pass over."),
            },
            returns: { t: { ...samples, doc: "The same table." }, ...copied },
          },
          {
            method: "fillBlob",
            arguments: {
              blob: object("Blob", { doc: "Where to put the raw samples." }),
              count,
              srcOffset: firstRead,
              dstOffset: offset("The first byte to write."),
            },
            returns: copied,
          },
          {
            method: "fillSound",
            arguments: { sound: alike, count, srcOffset: firstRead, dstOffset: firstWritten },
            returns: copied,
          },
        ],
        related: ["Sound:setFrames"],
      },
      setFrames: {
        summary: "Copies frames in. On a stream, it adds them to the end and ignores the offset.",
        notes:
          "A Source that is playing the Sound hears the change. A compressed Sound cannot be written to.",
        returns: copied,
        variants: [
          {
            method: "setFromTable",
            arguments: {
              t: samples,
              count,
              dstOffset: firstWritten,
              srcOffset: integer({
                default: 1,
                min: 0,
                doc: "The index of the first sample to read, counted from 1.",
              }),
            },
          },
          {
            method: "setFromBlob",
            arguments: {
              blob: object("Blob", { doc: "Raw samples in the Sound's format." }),
              count,
              dstOffset: firstWritten,
              srcOffset: offset("The first byte to read."),
            },
          },
          {
            method: "setFromSound",
            arguments: { sound: alike, count, dstOffset: firstWritten, srcOffset: firstRead },
          },
        ],
        related: ["Sound:getFrames", "Sound:getCapacity"],
      },
    }),
    getBlob: {
      summary: "Gives the memory behind the Sound: its samples, or a compressed Sound's file.",
      returns: { blob: object("Blob", { doc: "No copy, so changing it changes the Sound." }) },
    },
    getByteStride: {
      summary: "Tells how many bytes one frame takes.",
      returns: { stride: integer({ doc: "The size of a sample, times the channels." }) },
    },
    getCapacity: {
      summary: "Tells how many frames can be written without losing any.",
      returns: { capacity: integer({ doc: "A stream's free room, or any other Sound's length." }) },
    },
    getChannelCount: {
      summary: "Tells how many samples make up a frame.",
      returns: { channels: integer({ doc: "1, 2 or 4." }) },
    },
    getChannelLayout: {
      summary: "Tells whether it is mono, stereo or ambisonic.",
      returns: { channels: enumeration("ChannelLayout", { doc: "The layout of each frame." }) },
    },
    getDuration: {
      summary: "Tells how long it plays for at its own speed.",
      returns: { duration: number({ doc: "Seconds. For a stream, of what it holds now." }) },
    },
    getFormat: {
      summary: "Tells whether the samples are floats or integers.",
      returns: { format: enumeration("SampleFormat", { doc: "What `Sound:getFrames` gives." }) },
    },
    getFrameCount: {
      summary: "Tells its length in frames, or how many a stream holds now.",
      returns: { frames: integer({ doc: "An MP3's is without its encoder's padding." }) },
    },
    getSampleCount: {
      summary: "Tells how many numbers all of its frames come to.",
      returns: { samples: integer({ doc: "The frames, times the channels." }) },
    },
    getSampleRate: {
      summary: "Tells how many frames make a second. The mixer converts from any rate.",
      returns: { frequency: integer({ doc: "In hertz." }) },
    },
    isCompressed: {
      summary: "Tells whether it is still Ogg or MP3 in memory, and so read-only.",
      returns: { compressed: boolean({ doc: "False once it was loaded with `decode`." }) },
    },
    isStream: {
      summary: "Tells whether it is a queue of frames, and not a fixed recording.",
      returns: { stream: boolean({ doc: "True if it was made with `stream`." }) },
    },
  },
};
