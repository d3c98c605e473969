import {
  boolean,
  enumeration,
  integer,
  list,
  type ModuleEntry,
  number,
  numbers,
  object,
  oneOf,
  record,
  string,
} from "../../schema.ts";
import { placement } from "./placement.ts";
import { Source } from "./source.ts";

const EFFECTS = {
  absorption: "Air takes away high tones over distance. See `lovr.audio.setAbsorption`.",
  attenuation: "Beyond a meter, the level halves each time the distance doubles.",
  occlusion:
    "Walls between the Source and the listener block it. It needs `lovr.audio.setGeometry`.",
  reverb: "Walls around the listener echo it. It needs `lovr.audio.setGeometry`.",
  spatialization: "It is louder in the nearer ear.",
  transmission: "A wall that blocks it lets some through, mostly low tones.",
};

const type = enumeration("AudioType", { default: "playback", doc: "Speakers or a microphone." });
const absorption = numbers({
  low: "Below 800 Hz.",
  mid: "From there to 8 kHz.",
  high: "Above that.",
}, { min: 0, finite: true });
const material = enumeration("AudioMaterial", {
  default: "generic",
  doc: "What all of it is made of.",
});

export const audio: ModuleEntry = {
  name: "audio",
  summary: "Plays Sources in space around a listener, and records from microphones.",
  description:
    "The listener follows the headset until you place it yourself. Mixing happens on a thread of " +
    "its own, so a slow frame causes no gap.",
  functions: {
    newSource: {
      summary: "Makes a Source to play a file or a Sound.",
      notes:
        "A spatial Source mixes stereo down to mono. An ambisonic one surrounds the listener, and turns " +
        "with its orientation.",
      arguments: {
        sound: oneOf([string(), object("Blob"), object("Sound")], {
          doc: "A WAV, Ogg or MP3 file, or a Sound.",
        }),
        options: record({
          decode: boolean({
            default: false,
            doc: "Whether to decode a compressed file now, and not as it plays.",
          }),
          pitchable: boolean({ default: true, doc: "Whether `Source:setPitch` is allowed." }),
          spatial: boolean({
            default: true,
            doc: "Whether it is heard from a place. Turn this off for music.",
          }),
          effects: record(
            Object.fromEntries(
              Object.entries(EFFECTS).map(([name, doc]) => [name, boolean({ doc })]),
            ),
            {
              items: enumeration("Effect"),
              optional: true,
              doc: "The effects to apply, as a list or by name; else all.",
            },
          ),
        }, { type: "SourceOptions", doc: "How it is to be played." }),
      },
      returns: { source: object("Source", { doc: "It is stopped, at the origin." }) },
      example: {
        lua: `function lovr.load()
  local brook = lovr.audio.newSource('brook.ogg')
  brook:setPosition(3, 0, -2)
  brook:setLooping(true)
  brook:play()
end`,
        typescript: `lovr.load = () => {
  const brook = lovr.audio.newSource("brook.ogg");
  brook.setPosition(3, 0, -2);
  brook.setLooping(true);
  brook.play();
};`,
      },
      related: ["Source:play", "lovr.data.newSound"],
    },
    ...placement(
      "the listener",
      "the volume of everything together",
      "From then on the listener no longer follows the headset.",
    ),
    getAbsorption: {
      summary: "Reads how quickly air weakens each band of tones.",
      returns: absorption,
    },
    setAbsorption: {
      summary: "Changes how quickly air weakens each band of tones, as the share lost in a meter.",
      arguments: absorption,
      related: ["Effect"],
    },
    setGeometry: {
      summary: "Gives the walls that block, muffle and echo sound, in place of any earlier ones.",
      notes: "A few thousand triangles are plenty. No triangles at all means open air.",
      returns: { success: boolean({ doc: "Always true." }) },
      variants: [{
        method: "setNestedGeometry",
        arguments: {
          vertices: list(oneOf([number(), list(number())]), {
            doc: "Three numbers to a vertex, loose or in tables.",
          }),
          indices: list(integer({ min: 1 }), {
            doc: "Three vertices to a triangle, counted from 1.",
          }),
          material,
        },
      }, {
        method: "setModelGeometry",
        arguments: {
          model: oneOf([object("Model"), object("ModelData")], {
            doc: "Its triangles, with its nodes where the file has them.",
          }),
          material,
        },
      }],
      related: ["Effect", "Source:setRadius"],
    },
    getDevices: {
      summary: "Lists the outputs, or the microphones, that can be chosen.",
      arguments: { type },
      returns: {
        devices: list(
          record({
            id: string({ doc: "For `lovr.audio.setDevice`." }),
            name: string({ doc: "For people." }),
            default: boolean({ doc: "Whether the system prefers it." }),
          }),
          { doc: "It is empty where there is no sound system." },
        ),
      },
    },
    getDevice: {
      summary: "Tells which output or microphone is in use.",
      arguments: { type },
      returns: {
        name: string({ optional: true, doc: "Its name, or nil if there is none." }),
        id: string({ optional: true, doc: "As `lovr.audio.getDevices` gives it." }),
      },
    },
    setDevice: {
      summary:
        "Switches to another output or microphone, and can have a stream receive what goes through it.",
      notes:
        "A microphone must then be started. If the device cannot be opened, the old one stays.",
      arguments: {
        type,
        id: string({ optional: true, doc: "From `lovr.audio.getDevices`; else the default." }),
        sink: object("Sound", {
          optional: true,
          doc: "A mono or stereo stream, of any format and rate.",
        }),
        mode: enumeration("AudioShareMode", {
          default: "shared",
          doc: "Only `shared` can be had.",
        }),
      },
      returns: {
        success: boolean({ doc: "Whether it opened. A playback sink works even with no device." }),
      },
      example: {
        lua: `local voice = lovr.data.newSound(48000, 'f32', 'mono', 48000, 'stream')
if lovr.audio.setDevice('capture', nil, voice) then lovr.audio.start('capture') end`,
        typescript: `const voice = lovr.data.newSound(48000, "f32", "mono", 48000, "stream");
if (lovr.audio.setDevice("capture", undefined, voice)) lovr.audio.start("capture");`,
      },
      related: ["lovr.audio.getDevices", "lovr.audio.start"],
    },
    start: {
      summary:
        "Sets playback or recording going. Playback starts by itself unless `lovr.conf` says not to.",
      arguments: { type },
      returns: { started: boolean({ doc: "False if there is no microphone to record from." }) },
    },
    stop: {
      summary: "Halts playback or recording. Every Source then stands still where it is.",
      arguments: { type },
      returns: { stopped: boolean({ doc: "Whether it is now stopped." }) },
    },
    isStarted: {
      summary: "Tells whether playback or recording is going on.",
      arguments: { type },
      returns: {
        started: boolean({ doc: "For playback, true even if there is no device to hear it on." }),
      },
    },
    getSampleRate: {
      summary: "Tells the rate that the mixer works at. Sounds of that rate need no conversion.",
      returns: { rate: integer({ doc: "Frames a second, as `lovr.conf` set it." }) },
    },
    getSpatializer: {
      summary: "Names the method by which Sources are placed.",
      returns: {
        spatializer: string({
          doc: "Always `simple`: levels in each ear, with no model of the head.",
        }),
      },
    },
  },
  objects: { Source },
  enums: {
    Effect: { summary: "The things that space does to a spatial Source.", values: EFFECTS },
    AudioType: {
      summary: "The two directions that sound can go in.",
      values: { playback: "Out, to speakers or headphones.", capture: "In, from a microphone." },
    },
    AudioShareMode: {
      summary: "Whether other programs can use a device at the same time.",
      values: { shared: "They can.", exclusive: "They cannot. This runtime refuses it." },
    },
    TimeUnit: {
      summary: "How a point or a length in a Sound is given.",
      values: { seconds: "At the Sound's own speed.", frames: "Exactly, at the Sound's own rate." },
    },
    VolumeUnit: {
      summary: "The scales that a volume can be given on.",
      values: {
        linear: "A factor, from 0 to 1.",
        db: "Decibels: 0 is full, and each -6 is about half.",
      },
    },
    AudioMaterial: {
      summary: "What walls are made of, which decides how they echo and what they let through.",
      values: {
        generic: "A furnished room.",
        brick: "Long echoes, and little gets through.",
        carpet: "Hardly an echo.",
        ceramic: "The longest echoes, as in a bathroom.",
        concrete: "Long echoes, and almost nothing gets through.",
        glass: "Long echoes, and much gets through.",
        gravel: "The deadest of all.",
        metal: "Long echoes, and low tones get through.",
        plaster: "A bare room with thin walls.",
        rock: "Moderate echoes, and the least gets through.",
        wood: "Moderate echoes, and low tones get through.",
      },
    },
  },
};
