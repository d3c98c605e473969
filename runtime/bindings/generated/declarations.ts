// Generated from api/ by `deno task generate`. Do not edit.

/** An array or typed array of numbers. */
export type NumberList = ArrayLike<number> & Iterable<number>;

/** What can be copied into an event or across threads. */
export type Data =
  | undefined
  | null
  | boolean
  | number
  | string
  | { type(): string }
  | readonly Data[]
  | { readonly [key: string]: Data };

/**
 * How the pixels of an Image or a Texture are stored.
 *
 * - `r8`: One channel of 8 bits, from 0 to 1.
 * - `rg8`: Two channels of 8 bits, from 0 to 1.
 * - `rgba8`: Four channels of 8 bits, from 0 to 1. The usual choice for color.
 * - `r16`: One channel of 16 bits, from 0 to 1, as in a height map.
 * - `rg16`: Two channels of 16 bits, from 0 to 1.
 * - `rgba16`: Four channels of 16 bits, from 0 to 1.
 * - `r16f`: One half-precision float.
 * - `rg16f`: Two half-precision floats.
 * - `rgba16f`: Four half-precision floats. The usual choice for light brighter than white.
 * - `r32f`: One single-precision float.
 * - `rg32f`: Two single-precision floats.
 * - `rgba32f`: Four single-precision floats, as Radiance HDR files load.
 * - `rgb565`: Color packed into 16 bits, without alpha.
 * - `rgb5a1`: Color packed into 15 bits, with one of alpha.
 * - `rgb10a2`: Ten bits for each color and two for alpha.
 * - `rg11b10f`: Three small unsigned floats in 32 bits: bright color at half the cost of `rgba16f`.
 * - `d16`: Depth in 16 bits.
 * - `d24`: Depth in 24 bits.
 * - `d24s8`: Depth in 24 bits, and a stencil in 8.
 * - `d32f`: Depth as a float, which suits the reversed depth range best.
 * - `d32fs8`: Depth as a float, and a stencil in 8 bits.
 * - `bc1`: Compressed color at 4 bits a pixel, with on-or-off alpha (DXT1).
 * - `bc2`: Compressed color with 16 levels of alpha, at 8 bits a pixel (DXT3).
 * - `bc3`: Compressed color with smooth alpha, at 8 bits a pixel (DXT5).
 * - `bc4u`: One compressed channel, from 0 to 1.
 * - `bc4s`: One compressed channel, from -1 to 1.
 * - `bc5u`: Two compressed channels, from 0 to 1, as in a normal map.
 * - `bc5s`: Two compressed channels, from -1 to 1.
 * - `bc6uf`: Compressed floating-point color that is never negative.
 * - `bc6sf`: Compressed floating-point color that may be negative.
 * - `bc7`: The finest compressed color and alpha for desktop GPUs, at 8 bits a pixel.
 * - `astc4x4`: Compressed color for mobile GPUs, at 8 bits a pixel.
 * - `astc5x4`: Compressed color for mobile GPUs, at 6.4 bits a pixel.
 * - `astc5x5`: Compressed color for mobile GPUs, at 5.1 bits a pixel.
 * - `astc6x5`: Compressed color for mobile GPUs, at 4.3 bits a pixel.
 * - `astc6x6`: Compressed color for mobile GPUs, at 3.6 bits a pixel.
 * - `astc8x5`: Compressed color for mobile GPUs, at 3.2 bits a pixel.
 * - `astc8x6`: Compressed color for mobile GPUs, at 2.7 bits a pixel.
 * - `astc8x8`: Compressed color for mobile GPUs, at 2 bits a pixel.
 * - `astc10x5`: Compressed color for mobile GPUs, at 2.6 bits a pixel.
 * - `astc10x6`: Compressed color for mobile GPUs, at 2.1 bits a pixel.
 * - `astc10x8`: Compressed color for mobile GPUs, at 1.6 bits a pixel.
 * - `astc10x10`: Compressed color for mobile GPUs, at 1.3 bits a pixel.
 * - `astc12x10`: Compressed color for mobile GPUs, at 1.1 bits a pixel.
 * - `astc12x12`: Compressed color for mobile GPUs, at 0.89 bits a pixel.
 */
export type TextureFormat = "r8" | "rg8" | "rgba8" | "r16" | "rg16" | "rgba16" | "r16f" | "rg16f" | "rgba16f" | "r32f" | "rg32f" | "rgba32f" | "rgb565" | "rgb5a1" | "rgb10a2" | "rg11b10f" | "d16" | "d24" | "d24s8" | "d32f" | "d32fs8" | "bc1" | "bc2" | "bc3" | "bc4u" | "bc4s" | "bc5u" | "bc5s" | "bc6uf" | "bc6sf" | "bc7" | "astc4x4" | "astc5x4" | "astc5x5" | "astc6x5" | "astc6x6" | "astc8x5" | "astc8x6" | "astc8x8" | "astc10x5" | "astc10x6" | "astc10x8" | "astc10x10" | "astc12x10" | "astc12x12";

/**
 * What every object but the vectors can do.
 *
 * An object lives until the garbage collector finds it unreachable, or until you release it.
 */
export interface LovrObject {
  /**
   * Lets go of the object now, without waiting for the garbage collector.
   *
   * Any later use of this value is an error. What else holds the object keeps it: a Pass still draws with a Texture that you release after recording.
   *
   * @example
   * ```ts
   * const image = lovr.data.newImage(4096, 4096);
   * image.release();
   * ```
   */
  release(): void;
  /**
   * Names the object's type, such as `Blob` or `Texture`.
   *
   * @returns The name of its most specific type.
   */
  type(): string;
  /** Releases it at the end of a `using` block. */
  [Symbol.dispose](): void;
}

/**
 * A fixed run of bytes, usually the contents of a file.
 *
 * Most functions that load a file also take a Blob. Numbers are read as little-endian, from any offset.
 */
export interface Blob extends LovrObject {
  /**
   * Gives the name by which error messages refer to the Blob.
   *
   * @returns The path it was read from, or the name it was given.
   */
  getName(): string;
  /**
   * Counts the bytes.
   *
   * @returns The size in bytes.
   */
  getSize(): number;
  /**
   * Gives the Blob's own memory, without a copy.
   *
   * In TypeScript, writing to the array changes the Blob. Lua has no `ffi` to look inside it.
   *
   * @returns A live view of the bytes.
   */
  getPointer(): Uint8Array;
  /**
   * Copies some or all of the bytes into a string.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param size How many bytes; else all that remain.
   * @returns The bytes, unchanged.
   */
  getString(offset?: number, size?: number): string;
  /**
   * Reads bytes as integers from -128 to 127.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getI8(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads bytes as integers from 0 to 255.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getU8(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads pairs of bytes as integers from -32768 to 32767.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getI16(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads pairs of bytes as integers from 0 to 65535.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getU16(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads signed integers of four bytes each.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getI32(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads unsigned integers of four bytes each.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getU32(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads single-precision floats, of four bytes each.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getF32(offset?: number, count?: number): [...values: number[]];
  /**
   * Reads double-precision floats, of eight bytes each.
   *
   * @param offset The first byte to read, counted from 0. Default: `0`.
   * @param count How many numbers to read. Default: `1`.
   * @returns The numbers, in the order they are stored.
   */
  getF64(offset?: number, count?: number): [...values: number[]];
}

/**
 * Pixels in ordinary memory, to read, edit, save or turn into a Texture.
 *
 * Single pixels can be read and written in every `r`, `rg` and `rgba` format of 8, 16 or 32 bits a channel. Channels are stored as given, with no gamma conversion.
 */
export interface Image extends LovrObject {
  /**
   * Counts the columns of pixels.
   *
   * @returns Pixels across.
   */
  getWidth(): number;
  /**
   * Counts the rows of pixels.
   *
   * @returns Pixels down.
   */
  getHeight(): number;
  /**
   * Gives the width and the height together.
   *
   * @returns `width`: Pixels across. `height`: Pixels down.
   */
  getDimensions(): [width: number, height: number];
  /**
   * Tells how the pixels are stored.
   *
   * @returns The layout of a pixel.
   */
  getFormat(): TextureFormat;
  /**
   * Gives the Blob that holds the pixels, row by row from the top.
   *
   * @returns The Image's own memory, not a copy.
   */
  getBlob(): Blob;
  /**
   * Gives the memory of one layer of one mipmap level, without a copy.
   *
   * In TypeScript, filling this array is the fastest way to paint an Image.
   *
   * @param level The mipmap level, where 1 is the largest. Default: `1`.
   * @param layer The layer, or the face of a cubemap. Default: `1`.
   * @returns A live view of the pixels.
   */
  getPointer(level?: number, layer?: number): Uint8Array;
  /**
   * Reads the color of one pixel.
   *
   * A color channel that the format lacks reads as 0, and a missing alpha as 1.
   *
   * @param x The column, from 0 at the left.
   * @param y The row, from 0 at the top.
   * @returns `r`: Red. `g`: Green. `b`: Blue. `a`: Alpha.
   */
  getPixel(x: number, y: number): [r: number, g: number, b: number, a: number];
  /**
   * Paints one pixel.
   *
   * Float formats hold any value, and the others clamp to the range from 0 to 1. A Texture made from the Image earlier does not change.
   *
   * @param x The column, from 0 at the left.
   * @param y The row, from 0 at the top.
   * @param r Red. Default: `1`.
   * @param g Green. Default: `1`.
   * @param b Blue. Default: `1`.
   * @param a Alpha. Default: `1`.
   */
  setPixel(x: number, y: number, r?: number, g?: number, b?: number, a?: number): void;
  /**
   * Repaints each pixel of a rectangle with the color that a function returns for it.
   *
   * @param callback Called row by row. A channel that it leaves nil keeps its value.
   * @param x The rectangle's first column. Default: `0`.
   * @param y Its first row. Default: `0`.
   * @param w Its width; else up to the right edge.
   * @param h Its height; else down to the bottom edge.
   *
   * @example
   * ```ts
   * const image = lovr.data.newImage(64, 64);
   * image.mapPixel((x, y) => {
   *   const shade = lovr.math.noise(x / 16, y / 16);
   *   return [shade, shade, shade, 1];
   * });
   * ```
   */
  mapPixel(callback: ((x: number, y: number, r: number, g: number, b: number, a: number) => [r?: number, g?: number, b?: number, a?: number] | void), x?: number, y?: number, w?: number, h?: number): void;
  /**
   * Copies a rectangle of pixels from an Image of the same format, without blending.
   *
   * The rectangle must lie inside both Images. They may be the same Image.
   *
   * @param source The Image to copy from.
   * @param x The column to copy to. Default: `0`.
   * @param y The row to copy to. Default: `0`.
   * @param fromX The source's first column. Default: `0`.
   * @param fromY The source's first row. Default: `0`.
   * @param width Columns to copy; else all that remain.
   * @param height Rows to copy; else all that remain.
   */
  paste(source: Image, x?: number, y?: number, fromX?: number, fromY?: number, width?: number, height?: number): void;
  /**
   * Compresses an `rgba8` Image into the bytes of a PNG file.
   *
   * @returns The file's contents.
   *
   * @example
   * ```ts
   * const image = lovr.data.newImage(1, 1);
   * image.setPixel(0, 0, 1, 0.5, 0);
   * lovr.filesystem.write("orange.png", image.encode());
   * ```
   */
  encode(): Blob;
}

/**
 * The global that holds every module, and the callbacks that a project defines.
 *
 * A project is a set of callbacks: most need only `lovr.load`, `lovr.update` and `lovr.draw`. An event goes to the function of its name in `lovr.handlers`, or else to the one in `lovr`.
 */
export interface Lovr {
  /**
   * Tells which version of LÖVR's API the runtime follows.
   *
   * @returns `major`: Always 0. `minor`: Always 18. `patch`: The patch number. `codename`: LÖVR's name for that version. `commit`: `lovr-deno`, by which a project can tell the two runtimes apart.
   */
  getVersion(): [major: number, minor: number, patch: number, codename: string, commit: string];
  /**
   * Changes settings before any module starts. It goes in `conf.lua` or `conf.ts`.
   *
   * The table arrives filled with the defaults, so set only what you want to change.
   *
   * Only `lovr.filesystem` can be used this early. A setting of the wrong type is an error that names it.
   *
   * @param t The settings, to be changed in place.
   *
   * @example
   * ```ts
   * lovr.conf = (t) => {
   *   t.identity = "orchard";
   *   t.window = { title: "Orchard", resizable: true };
   * };
   * ```
   */
  conf?: (t: {
    /** The version of LÖVR that the project was written for, such as `0.18.0`. */
    version?: string;
    /** The name of the save directory. Default: `"default"`. */
    identity: string;
    /** Whether a saved file hides a file of the project's with the same path. Default: `true`. */
    saveprecedence: boolean;
    /** A module that is turned off is missing from `lovr`, and costs no start-up time. */
    modules: {
      /** Whether to load `lovr.audio`. Default: `true`. */
      audio: boolean;
      /** Whether to load `lovr.data`. Default: `true`. */
      data: boolean;
      /** Whether to load `lovr.event`. Default: `true`. */
      event: boolean;
      /** Whether to load `lovr.graphics`. Without it the GPU is never started. Default: `true`. */
      graphics: boolean;
      /** Whether to load `lovr.headset`. Without it `lovr.draw` draws to the window. Default: `true`. */
      headset: boolean;
      /** Whether to load `lovr.math`. Default: `true`. */
      math: boolean;
      /** Whether to load `lovr.physics`. Default: `true`. */
      physics: boolean;
      /** Whether to load `lovr.system`. Without it there is no window. Default: `true`. */
      system: boolean;
      /** Whether to load `lovr.thread`. Default: `true`. */
      thread: boolean;
      /** Whether to load `lovr.timer`. Default: `true`. */
      timer: boolean;
    };
    /** How sound starts. */
    audio: {
      /** The name of the preferred spatializer. */
      spatializer?: string;
      /** Frames a second that the mixer makes. Default: `48000`. */
      samplerate: number;
      /** Whether playback starts by itself. Default: `true`. */
      start: boolean;
    };
    /** How the GPU and the window's pass are set up. */
    graphics: {
      /** Whether to log what the GPU layer is doing. `--debug` turns this on. Default: `false`. */
      debug: boolean;
      /** Whether the window waits for the monitor's refresh. Default: `true`. */
      vsync: boolean;
      /** Whether the window's pass has a stencil buffer. Default: `false`. */
      stencil: boolean;
      /** Whether the window's pass takes four samples a pixel. Default: `true`. */
      antialias: boolean;
      /** Whether compiled shaders are kept on disk between runs. Default: `true`. */
      shadercache: boolean;
    };
    /** Which headset to use, and how. */
    headset: {
      /** The drivers to try, in order. It starts as `openxr`, `webxr`, `simulator`. */
      drivers?: string[];
      /** Whether the session starts by itself, or waits for `lovr.headset.start`. Default: `true`. */
      start: boolean;
      /** Whether to log why a driver was passed over. `--debug` turns this on. Default: `false`. */
      debug: boolean;
      /** Whether the origin is at the head's first position, and not on the floor. Default: `false`. */
      seated: boolean;
      /** Whether to skip the pixels that the lenses hide. Default: `true`. */
      mask: boolean;
      /** Whether the headset's pass has a stencil buffer. Default: `false`. */
      stencil: boolean;
      /** Whether the headset's pass takes four samples a pixel. Default: `true`. */
      antialias: boolean;
      /** A factor for the resolution. `true` means 2. Default: `false`. */
      supersample: boolean | number;
      /** Whether the compositor gets the depth buffer, to reproject late frames. Default: `true`. */
      submitdepth: boolean;
      /** Whether to draw over another application. A number also gives the order among overlays. Default: `false`. */
      overlay: boolean | number;
      /** What hand poses to report while the hands hold controllers. Default: `"controller"`. */
      controllerskeleton: string;
    };
    /** How the vector types are reached. */
    math: {
      /** Whether `vec3`, `Vec3` and their kin are globals. Default: `true`. */
      globals: boolean;
    };
    /** Settings for threads. */
    thread: {
      /** Accepted for LÖVR's sake. There is no worker pool. Default: `-1`. */
      workers: number;
    };
    /** The desktop window. Set this to nil (or `false`) to open none. */
    window?: {
      /** In window units. 0 takes the monitor's width. Default: `720`. */
      width: number;
      /** In window units. 0 takes the monitor's height. Default: `800`. */
      height: number;
      /** Whether it covers the monitor. Default: `false`. */
      fullscreen: boolean;
      /** Whether the user can resize it. Default: `false`. */
      resizable: boolean;
      /** The text of its title bar. Default: `"LÖVR"`. */
      title: string;
      /** An image, or the path of one. */
      icon?: string | Image;
    } | false;
  }) => void;
  /**
   * Runs once before the first frame: the place to load assets and build the scene.
   *
   * In TypeScript it may be `async`, and the first frame waits for it.
   *
   * @param arg The words that followed the project on the command line.
   *
   * @example
   * ```ts
   * let level: string;
   *
   * lovr.load = (arg) => {
   *   level = arg[0] ?? "garden";
   *   console.log(`Entering ${level}`);
   * };
   * ```
   */
  load?: (arg: string[] & {
    /** What `lovr.restart` returned, after a restart. */
    restart?: Data;
  }) => void;
  /**
   * Runs on every frame, after the events and before drawing: the place to move things.
   *
   * @param dt Seconds since the previous frame.
   *
   * @example
   * ```ts
   * let angle = 0;
   *
   * lovr.update = (dt) => {
   *   angle += dt * Math.PI; // half a turn a second
   * };
   * ```
   */
  update?: (dt: number) => void;
  /**
   * Records what the headset shows in this frame, or the window if there is no headset.
   *
   * It runs once for both eyes. The pass starts each frame empty and in its default state, with its cameras already at the eyes.
   *
   * @param pass Where to record the draws.
   * @returns True if the pass should not be submitted, as when you have done so.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.setColor(0x7c5cff);
   *   pass.cube(0, 1.7, -2, 0.5, lovr.timer.getTime());
   * };
   * ```
   */
  draw?: (pass: LovrObject) => boolean | void;
  /**
   * Records what the desktop window shows.
   *
   * The default copies the headset's picture, or calls `lovr.draw` if there is no headset. Replace it for a spectator's view or a heads-up display.
   *
   * @param pass The window's pass.
   * @returns True if the pass should not be submitted, as when you have done so.
   *
   * @example
   * ```ts
   * const mirror = lovr.mirror;
   *
   * lovr.mirror = (pass) => {
   *   mirror(pass);
   *   pass.text(`${lovr.timer.getFPS()} fps`, 0, 0.8, -2, 0.1);
   * };
   * ```
   */
  mirror: (pass: LovrObject) => boolean | void;
  /**
   * Starts the project, and returns the function that runs each of its frames.
   *
   * The default calls `lovr.load`. Each of its frames then hands out the queued events, steps the timer and the headset, calls `lovr.update`, `lovr.draw` and `lovr.mirror`, and submits and presents their passes. It finds all of these through `lovr` on every frame, so any of them can be replaced.
   *
   * @returns Called over and over, until it returns a result.
   *
   * @example
   * ```ts
   * const run = lovr.run;
   *
   * lovr.run = () => {
   *   const frame = run();
   *   return () => lovr.timer.getTime() > 600 ? [0] : frame(); // a ten-minute demo
   * };
   * ```
   */
  run: () => (() => [result?: number | "restart", cookie?: Data] | void);
  /**
   * Takes over when an error is not caught.
   *
   * The default prints the error and its traceback to standard error, and shows them in the window until it is closed. Escape quits, F5 restarts and Ctrl+C copies the text. With no window on a screen, the run ends at once with exit code 1.
   *
   * @param message The error, starting with its file and line.
   * @param traceback The calls that led to it, one to a line. LÖVR does not pass this.
   * @returns Replaces the frame function. Without one, the run ends with exit code 1.
   *
   * @example
   * ```ts
   * const errhand = lovr.errhand;
   *
   * lovr.errhand = (message, traceback) => {
   *   lovr.filesystem.write("crash.txt", `${message}\n${traceback}`);
   *   return errhand(message, traceback);
   * };
   * ```
   */
  errhand: (message: string, traceback: string) => (() => [result?: number | "restart", cookie?: Data] | void) | undefined | void;
  /**
   * Runs when the window is closed or `lovr.event.quit` is called, and can refuse.
   *
   * @param code The exit code that was asked for.
   * @returns True to keep running.
   */
  quit?: (code: number) => boolean | void;
  /**
   * Runs just before a restart, and can leave a value for the next run.
   *
   * @returns Plain data, tables included, that the next run finds in `arg.restart`.
   *
   * @example
   * ```ts
   * let score = 0;
   *
   * lovr.load = (arg) => {
   *   score = Number(arg.restart ?? 0);
   * };
   *
   * lovr.restart = () => score;
   * ```
   */
  restart?: () => Data | void;
  /**
   * Receives the runtime's own warnings and notes. The default prints them to standard error.
   *
   * @param message What happened.
   * @param level `debug`, `info`, `warn` or `error`.
   * @param tag The part of the runtime that is speaking.
   */
  log: (message: string, level: string, tag?: string) => void;
  /**
   * Hears a key go down. For typed characters, use `lovr.textinput`.
   *
   * @param key The key, named for its place on a US keyboard.
   * @param scancode The system's own number for the key.
   * @param repeat Whether it comes from holding the key. See `lovr.system.setKeyRepeat`.
   *
   * @example
   * ```ts
   * lovr.keypressed = (key) => {
   *   if (key === "escape") lovr.event.quit();
   * };
   * ```
   */
  keypressed?: (key: string, scancode: number, repeat: boolean) => void;
  /**
   * Hears a key come back up.
   *
   * @param key The key, named for its place on a US keyboard.
   * @param scancode The system's own number for the key.
   */
  keyreleased?: (key: string, scancode: number) => void;
  /**
   * Hears each character as it is typed, with the layout and modifiers applied.
   *
   * @param text The character, in UTF-8.
   * @param code Its Unicode code point.
   */
  textinput?: (text: string, code: number) => void;
  /**
   * Hears a mouse button go down over the window.
   *
   * @param x Window units from the left edge.
   * @param y Window units from the top edge.
   * @param button 1 is the left button, 2 the right and 3 the middle.
   */
  mousepressed?: (x: number, y: number, button: number) => void;
  /**
   * Hears a mouse button come back up.
   *
   * @param x Window units from the left edge.
   * @param y Window units from the top edge.
   * @param button 1 is the left button, 2 the right and 3 the middle.
   */
  mousereleased?: (x: number, y: number, button: number) => void;
  /**
   * Hears where the mouse has moved to, and by how much.
   *
   * @param x Window units from the left edge.
   * @param y Window units from the top edge.
   * @param dx How far it went to the right.
   * @param dy How far it went down.
   */
  mousemoved?: (x: number, y: number, dx: number, dy: number) => void;
  /**
   * Hears the mouse wheel turn, or a touchpad scroll.
   *
   * @param dx Notches sideways.
   * @param dy Notches away from the user.
   */
  wheelmoved?: (dx: number, dy: number) => void;
  /**
   * Hears that the window has a new size: the time to remake textures that match it.
   *
   * @param width The new width.
   * @param height The new height.
   */
  resize?: (width: number, height: number) => void;
  /**
   * Hears that input has started or stopped coming to the project: a good time to pause.
   *
   * @param focused Whether the project now gets input.
   * @param display Whether this is about the headset or the window.
   */
  focus?: (focused: boolean, display: string) => void;
  /**
   * Hears that the project has been hidden or shown again.
   *
   * @param visible Whether its frames can now be seen.
   * @param display Whether this is about the headset or the window.
   */
  visible?: (visible: boolean, display: string) => void;
  /**
   * Hears the user put the headset on or take it off.
   *
   * @param mounted Whether it is now being worn.
   */
  mount?: (mounted: boolean) => void;
  /** Hears that the user has moved the origin, so that poses jump on this frame. */
  recenter?: () => void;
  /**
   * Hears the answer to `lovr.system.requestPermission`.
   *
   * @param permission What was asked for.
   * @param granted Whether it may be used.
   */
  permission?: (permission: string, granted: boolean) => void;
  /**
   * Hears that a file of the project has changed, while files are being watched.
   *
   * The default restarts the project, unless the path starts with a dot.
   *
   * @param path The file, relative to the project.
   * @param action What happened to it.
   * @param oldpath After a rename, the path that it had.
   */
  filechanged: (path: string, action: string, oldpath?: string) => void;
  /**
   * Hears of an error that ended a thread. The default raises it again here.
   *
   * @param thread The thread that failed.
   * @param message Its error, with the traceback.
   */
  threaderror: (thread: LovrObject, message: string) => void;
  /** Decodes files into plain data, without involving the GPU. */
  readonly data: DataModule;
  /**
   * Measures real time and the frame rate.
   *
   * For animation in a headset, prefer `lovr.headset.getTime`, which gives the moment at which the frame will be seen. Under `--frames`, each frame lasts exactly 1/60 of a second.
   */
  readonly timer: TimerModule;
  /** Handlers of events by name. One that is missing here is looked up on `lovr`. */
  readonly handlers: Record<string, ((...values: never[]) => void) | undefined>;
}

/** Decodes files into plain data, without involving the GPU. */
export interface DataModule {
  /**
   * Makes a Blob of zeros, or a copy of a string or of another Blob.
   *
   * @param source A size in bytes, up to 2 GiB, or the bytes to copy.
   * @param name What error messages call the Blob. Default: `""`.
   * @returns The new Blob.
   */
  newBlob(source: number | string | Uint8Array | Blob, name?: string): Blob;
  /**
   * Loads a PNG, JPEG or Radiance HDR picture, or makes a blank Image.
   *
   * A file's format is told by its content, not its name. Radiance files load as `rgba32f`, and 16-bit PNGs as `r16` (gray), `rg16` (gray and alpha) or `rgba16`. All others load as `rgba8`. An Image may be 65536 pixels on a side, and take 2 GiB.
   *
   * Makes an Image of transparent black, or from raw pixels.
   *
   * @param width Pixels across.
   * @param height Pixels down.
   * @param format Any uncompressed format. Default: `"rgba8"`.
   * @param data Pixels to copy, row by row from the top.
   * @returns The new Image.
   *
   * @example
   * ```ts
   * const image = lovr.data.newImage(2, 1);
   * image.setPixel(1, 0, 1, 0, 0);
   * console.log(lovr.data.newImage(image.encode()).getPixel(1, 0)); // [1, 0, 0, 1]
   * ```
   */
  newImage(width: number, height: number, format?: TextureFormat, data?: Blob): Image;
  /**
   * Loads a PNG, JPEG or Radiance HDR picture, or makes a blank Image.
   *
   * Decodes a file, or copies an Image.
   *
   * @param source A file's path, its contents, or an Image.
   * @returns The new Image.
   */
  newImage(source: string | Blob | Image): Image;
}

/**
 * Measures real time and the frame rate.
 *
 * For animation in a headset, prefer `lovr.headset.getTime`, which gives the moment at which the frame will be seen. Under `--frames`, each frame lasts exactly 1/60 of a second.
 */
export interface TimerModule {
  /**
   * Reads a precise clock that started with the project and never runs backwards.
   *
   * @returns Seconds since the project started.
   *
   * @example
   * ```ts
   * const start = lovr.timer.getTime();
   * const image = lovr.data.newImage(2048, 2048);
   * console.log(`took ${((lovr.timer.getTime() - start) * 1000).toFixed(1)} ms`);
   * ```
   */
  getTime(): number;
  /**
   * Marks the start of a frame, which the frame rate and delta are measured from.
   *
   * The default `lovr.run` calls this. Call it yourself only from a loop of your own.
   *
   * @returns Seconds since the previous step.
   */
  step(): number;
  /**
   * Tells how long the previous frame took.
   *
   * @returns Seconds between the last two steps.
   */
  getDelta(): number;
  /**
   * Tells how long a frame takes, smoothed over the last 90.
   *
   * @returns Seconds a frame, or 0 before the first step.
   */
  getAverageDelta(): number;
  /**
   * Gives the frame rate, smoothed over the last 90 frames.
   *
   * @returns Frames a second, rounded.
   */
  getFPS(): number;
  /**
   * Blocks the calling thread, so that no frame is drawn and no event is handled.
   *
   * @param duration Seconds to wait. Zero or less returns at once.
   */
  sleep(duration: number): void;
}

interface Types {
  LovrObject: LovrObject;
  Blob: Blob;
  Image: Image;
  TextureFormat: TextureFormat;
}

declare global {
  var lovr: Lovr;
  namespace lovr {
    type LovrObject = Types["LovrObject"];
    type Blob = Types["Blob"];
    type Image = Types["Image"];
    type TextureFormat = Types["TextureFormat"];
  }
}
