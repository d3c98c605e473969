import {
  enumeration,
  type Functions,
  implementedIn,
  number,
  numbers,
  rotation,
  vector3,
} from "../../schema.ts";

const position = numbers({ x: "Meters to the right.", y: "Meters up.", z: "Meters back." });
const orientation = numbers({
  angle: "The turn, in radians.",
  ax: "Its axis, along x.",
  ay: "Its axis, along y.",
  az: "Its axis, along z.",
});
const units = enumeration("VolumeUnit", {
  default: "linear",
  doc: "The scale that the volume is on.",
});

/** The listener and a Source are placed alike. `subject` names one, and `volume` says what its volume is. */
export function placement(subject: string, volume: string, notes?: string): Functions {
  const where = vector3({ doc: "The position, in meters." });
  const facing = rotation({ doc: "With no rotation it faces -z." });
  return implementedIn("audio/placement.ts", {
    getPosition: { summary: `Tells where in the scene ${subject} is.`, returns: position },
    getOrientation: { summary: `Tells which way ${subject} faces.`, returns: orientation },
    getPose: {
      summary: `Tells where ${subject} is and which way it faces.`,
      returns: { ...position, ...orientation },
    },
    setPosition: {
      summary: `Moves ${subject}. Levels glide to the new place without a click.`,
      notes,
      arguments: { position: where },
    },
    setOrientation: {
      summary: `Turns ${subject} to face a new way.`,
      notes,
      arguments: { orientation: facing },
    },
    setPose: {
      summary: `Moves and turns ${subject} at once.`,
      notes,
      arguments: { position: where, orientation: facing },
    },
    getVolume: {
      summary: `Reads ${volume}.`,
      arguments: { units },
      returns: { volume: number({ doc: "From 0 to 1, or at most 0 dB." }) },
    },
    setVolume: {
      summary: `Changes ${volume}. It can only make things quieter than they were recorded.`,
      arguments: {
        volume: number({ doc: "It is clamped to between 0 and 1, or to at most 0 dB." }),
        units,
      },
    },
  });
}
