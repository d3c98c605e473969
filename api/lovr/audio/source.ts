import { boolean, enumeration, number, object, type ObjectEntry } from "../../schema.ts";
import { placement } from "./placement.ts";

const unit = enumeration("TimeUnit", { default: "seconds", doc: "What the time is counted in." });
const effect = enumeration("Effect", { doc: "Which effect." });
const directivity = {
  weight: number({
    min: 0,
    max: 1,
    default: 0,
    doc: "0 is alike all round, 0.5 is silent behind, and 1 is silent to the sides.",
  }),
  power: number({
    min: 0,
    finite: true,
    default: 0,
    doc: "Higher values narrow the pattern. 0 turns it off.",
  }),
};

export const Source: ObjectEntry = {
  source: "audio/source.ts",
  summary: "One playing of a Sound, with its own place, volume and position in time.",
  notes:
    "A Source that is playing goes on to its end even if the project drops it. Up to 64 play at once.",
  related: ["lovr.audio.newSource"],
  methods: {
    play: {
      summary:
        "Starts it from where it was paused or sought. It does not restart one that is playing.",
      notes:
        "At its end a Source stops and rewinds. A stream that runs dry plays silence until it has more.",
      returns: { success: boolean({ doc: "False if 64 others are playing." }) },
      example: {
        lua: `local shot = lovr.audio.newSource(lovr.data.newSound(4800))

function lovr.mousepressed()
  shot:clone():play() -- so that shots can overlap
end`,
        typescript: `const shot = lovr.audio.newSource(lovr.data.newSound(4800));

lovr.mousepressed = () => {
  shot.clone().play(); // so that shots can overlap
};`,
      },
      related: ["Source:pause", "Source:stop"],
    },
    pause: { summary: "Silences it, and keeps its place for the next `Source:play`." },
    stop: { summary: "Silences it, and rewinds it to the start." },
    isPlaying: {
      summary: "Tells whether it has been started, and has not since been stopped or run out.",
      returns: { playing: boolean({ doc: "False while paused too." }) },
    },
    seek: {
      summary: "Jumps to a point in the Sound, playing or not. A stream cannot do this.",
      arguments: {
        position: number({ min: 0, doc: "From the start. Past the end means the end." }),
        unit,
      },
      related: ["Source:tell"],
    },
    tell: {
      summary:
        "Tells how far into the Sound the mixer has got, which is a little ahead of what is heard.",
      arguments: { unit },
      returns: { position: number({ doc: "From the start, at the Sound's own speed." }) },
    },
    getDuration: {
      summary: "Tells how long the Sound is, whatever the pitch.",
      arguments: { unit },
      returns: { duration: number({ doc: "For a stream, of what it holds now." }) },
    },
    isLooping: {
      summary: "Tells whether it starts over at its end.",
      returns: { looping: boolean({ doc: "False at first." }) },
    },
    setLooping: {
      summary: "Makes it start over at its end, with no gap. A stream cannot loop.",
      arguments: { loop: boolean({ doc: "Whether to loop." }) },
    },
    getPitch: {
      summary: "Reads the factor that its speed and pitch are multiplied by.",
      returns: { pitch: number({ doc: "1 at first." }) },
    },
    setPitch: {
      summary: "Plays it faster and higher, or slower and lower.",
      arguments: {
        pitch: number({
          above: 0,
          finite: true,
          doc: "2 is an octave up, and 0.5 an octave down.",
        }),
      },
    },
    ...placement("the Source", "this Source's own volume"),
    getRadius: {
      summary: "Reads the size of the sphere that the sound comes from.",
      returns: { radius: number({ doc: "In meters; 0 at first." }) },
    },
    setRadius: {
      summary:
        "Gives it a size, so that a wall can hide part of it and it surrounds a listener inside.",
      arguments: { radius: number({ min: 0, finite: true, doc: "In meters." }) },
    },
    getDirectivity: {
      summary: "Reads the pattern by which it is louder in front than elsewhere.",
      returns: directivity,
    },
    setDirectivity: {
      summary: "Makes it louder in the direction that it faces, as a loudspeaker is.",
      arguments: directivity,
      related: ["Source:setOrientation"],
    },
    isSpatial: {
      summary:
        "Tells whether it is heard from its place, or goes straight to the ears as music does.",
      returns: { spatial: boolean({ doc: "As it was made." }) },
    },
    isEffectEnabled: {
      summary: "Tells whether one of the spatial effects applies to it.",
      arguments: { effect },
      returns: { enabled: boolean({ doc: "Always false for a Source that is not spatial." }) },
    },
    setEffectEnabled: {
      summary:
        "Turns one spatial effect on or off. It is an error on a Source that is not spatial.",
      arguments: { effect, enable: boolean({ doc: "Whether it applies." }) },
    },
    getSound: {
      summary: "Gives the Sound that it plays, to share with other Sources.",
      returns: { sound: object("Sound", { doc: "The Sound itself, and no copy." }) },
    },
    clone: {
      summary: "Makes another Source with the same Sound and settings, stopped at the start.",
      returns: { source: object("Source", { doc: "It shares the Sound's memory." }) },
    },
  },
};
