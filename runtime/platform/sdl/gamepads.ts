import { cString, failure, loadSdl, type Sdl, textAt } from "./library.ts";

const INIT_GAMEPADS = 0x2000;
const STANDARD = { axes: 6, buttons: 15 };

export interface Gamepad {
  slot: number;
  name: string;
  guid: string;
  axes: number[];
  buttons: boolean[];
  hats: number[];
  standard?: { axes: number[]; buttons: boolean[] };
}

interface Device {
  id: number;
  joystick: Deno.PointerValue;
  /** There once SDL knows the model's layout. */
  controller: Deno.PointerValue;
}

function each<T>(length: number, read: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => read(index));
}

function toUnit(axis: number): number {
  return Math.max(axis / 32767, -1);
}

/** Starts SDL's search for devices, which is slow, on first use. */
export class Gamepads {
  #sdl: Sdl | undefined;
  #slots: (Device | undefined)[] = [];

  read(): Gamepad[] {
    const sdl = this.#start();
    sdl.SDL_JoystickUpdate();
    this.#followPlugs(sdl);
    return this.#slots.flatMap((device, i) => device ? [describe(sdl, device, i + 1)] : []);
  }

  addMappings(mappings: string): void {
    const sdl = this.#start();
    const platform = textAt(sdl.SDL_GetPlatform());
    for (const [index, line] of mappings.split("\n").map((line) => line.trim()).entries()) {
      const meantFor = /platform:([^,]*)/.exec(line)?.[1] ?? platform;
      if (line === "" || line.startsWith("#") || meantFor !== platform) continue;
      if (sdl.SDL_GameControllerAddMapping(cString(line)) < 0) {
        throw failure(sdl, `read the mapping on line ${index + 1}`);
      }
    }
  }

  /** Quitting the subsystem closes its devices. */
  close(): void {
    this.#sdl?.SDL_QuitSubSystem(INIT_GAMEPADS);
    [this.#sdl, this.#slots] = [undefined, []];
  }

  #start(): Sdl {
    if (this.#sdl) return this.#sdl;
    const sdl = loadSdl();
    // In a headset, nobody sees which window has the focus.
    sdl.SDL_SetHint(cString("SDL_JOYSTICK_ALLOW_BACKGROUND_EVENTS"), cString("1"));
    sdl.SDL_SetHint(cString("SDL_NO_SIGNAL_HANDLERS"), cString("1"));
    if (sdl.SDL_InitSubSystem(INIT_GAMEPADS) !== 0) throw failure(sdl, "look for gamepads");
    return this.#sdl = sdl;
  }

  #followPlugs(sdl: Sdl): void {
    const ids = each(sdl.SDL_NumJoysticks(), sdl.SDL_JoystickGetDeviceInstanceID);
    const slots = this.#slots = this.#slots.map((device) => {
      if (!device || ids.includes(device.id)) return device;
      if (device.controller) sdl.SDL_GameControllerClose(device.controller);
      sdl.SDL_JoystickClose(device.joystick);
    });
    for (const [index, id] of ids.entries()) {
      let device = slots.find((known) => known?.id === id);
      if (!device) {
        device = { id, joystick: sdl.SDL_JoystickOpen(index), controller: null };
        if (!device.joystick) continue;
        slots[slots.includes(undefined) ? slots.indexOf(undefined) : slots.length] = device;
      }
      if (sdl.SDL_IsGameController(index)) device.controller ??= sdl.SDL_GameControllerOpen(index);
    }
  }
}

function describe(sdl: Sdl, { joystick, controller }: Device, slot: number): Gamepad {
  // Mappings leave out the checksum of the name, which SDL keeps in two of these bytes.
  const guid = Array.from(
    sdl.SDL_JoystickGetGUID(joystick).fill(0, 2, 4),
    (byte) => byte.toString(16),
  );
  const standard = controller && {
    axes: each(STANDARD.axes, (i) => toUnit(sdl.SDL_GameControllerGetAxis(controller, i))),
    buttons: each(STANDARD.buttons, (i) => sdl.SDL_GameControllerGetButton(controller, i) !== 0),
  };
  const axis = (i: number): number => toUnit(sdl.SDL_JoystickGetAxis(joystick, i));
  const button = (i: number): boolean => sdl.SDL_JoystickGetButton(joystick, i) !== 0;
  return {
    slot,
    name: textAt(sdl.SDL_JoystickName(joystick)),
    guid: guid.map((digits) => digits.padStart(2, "0")).join(""),
    axes: each(sdl.SDL_JoystickNumAxes(joystick), axis),
    buttons: each(sdl.SDL_JoystickNumButtons(joystick), button),
    hats: each(sdl.SDL_JoystickNumHats(joystick), (i) => sdl.SDL_JoystickGetHat(joystick, i)),
    standard: standard ?? undefined,
  };
}
