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
 * What a File is opened for.
 *
 * - `r`: Reading, from any mount.
 * - `w`: Writing in the save directory, from empty.
 * - `a`: Writing in the save directory, after what is there.
 */
export type OpenMode = "r" | "w" | "a";

/**
 * What happened to a watched file.
 *
 * - `create`: It is new.
 * - `delete`: It is gone.
 * - `modify`: It was written to or replaced.
 * - `rename`: It has moved here from another path.
 */
export type FileAction = "create" | "delete" | "modify" | "rename";

/**
 * A key, named by its place on a US keyboard.
 *
 * `w` is the same physical key in every layout. For what the user has typed, use `lovr.textinput`.
 *
 * - `0`: 0, above the letters.
 * - `1`: 1, above the letters.
 * - `2`: 2, above the letters.
 * - `3`: 3, above the letters.
 * - `4`: 4, above the letters.
 * - `5`: 5, above the letters.
 * - `6`: 6, above the letters.
 * - `7`: 7, above the letters.
 * - `8`: 8, above the letters.
 * - `9`: 9, above the letters.
 * - `a`: The letter A.
 * - `b`: The letter B.
 * - `c`: The letter C.
 * - `d`: The letter D.
 * - `e`: The letter E.
 * - `f`: The letter F.
 * - `g`: The letter G.
 * - `h`: The letter H.
 * - `i`: The letter I.
 * - `j`: The letter J.
 * - `k`: The letter K.
 * - `l`: The letter L.
 * - `m`: The letter M.
 * - `n`: The letter N.
 * - `o`: The letter O.
 * - `p`: The letter P.
 * - `q`: The letter Q.
 * - `r`: The letter R.
 * - `s`: The letter S.
 * - `t`: The letter T.
 * - `u`: The letter U.
 * - `v`: The letter V.
 * - `w`: The letter W.
 * - `x`: The letter X.
 * - `y`: The letter Y.
 * - `z`: The letter Z.
 * - `space`: The space bar.
 * - `return`: The main Enter key.
 * - `tab`: Tab.
 * - `escape`: Escape.
 * - `backspace`: Backspace, which a Mac labels Delete.
 * - `up`: The up arrow.
 * - `down`: The down arrow.
 * - `left`: The left arrow.
 * - `right`: The right arrow.
 * - `home`: Home.
 * - `end`: End.
 * - `pageup`: Page Up.
 * - `pagedown`: Page Down.
 * - `insert`: Insert.
 * - `delete`: Forward delete.
 * - `f1`: Function key 1.
 * - `f2`: Function key 2.
 * - `f3`: Function key 3.
 * - `f4`: Function key 4.
 * - `f5`: Function key 5.
 * - `f6`: Function key 6.
 * - `f7`: Function key 7.
 * - `f8`: Function key 8.
 * - `f9`: Function key 9.
 * - `f10`: Function key 10.
 * - `f11`: Function key 11.
 * - `f12`: Function key 12.
 * - ```: The backtick, left of 1.
 * - `-`: Minus, right of 0.
 * - `=`: Equals, left of Backspace.
 * - `[`: The opening bracket.
 * - `]`: The closing bracket.
 * - `\`: The backslash.
 * - `;`: The semicolon.
 * - `'`: The apostrophe.
 * - `,`: The comma.
 * - `.`: The full stop.
 * - `/`: The slash.
 * - `kp0`: `0` on the keypad.
 * - `kp1`: `1` on the keypad.
 * - `kp2`: `2` on the keypad.
 * - `kp3`: `3` on the keypad.
 * - `kp4`: `4` on the keypad.
 * - `kp5`: `5` on the keypad.
 * - `kp6`: `6` on the keypad.
 * - `kp7`: `7` on the keypad.
 * - `kp8`: `8` on the keypad.
 * - `kp9`: `9` on the keypad.
 * - `kp.`: `.` on the keypad.
 * - `kp/`: `/` on the keypad.
 * - `kp*`: `*` on the keypad.
 * - `kp-`: `-` on the keypad.
 * - `kp+`: `+` on the keypad.
 * - `kp=`: `=` on the keypad.
 * - `kpenter`: Enter on the keypad.
 * - `lctrl`: Left Control.
 * - `rctrl`: Right Control.
 * - `lshift`: Left Shift.
 * - `rshift`: Right Shift.
 * - `lalt`: Left Alt or Option.
 * - `ralt`: Right Alt or Option.
 * - `lgui`: Left Windows or Command.
 * - `rgui`: Right Windows or Command.
 * - `capslock`: Caps Lock.
 * - `scrolllock`: Scroll Lock.
 * - `numlock`: Num Lock.
 */
export type KeyCode = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z" | "space" | "return" | "tab" | "escape" | "backspace" | "up" | "down" | "left" | "right" | "home" | "end" | "pageup" | "pagedown" | "insert" | "delete" | "f1" | "f2" | "f3" | "f4" | "f5" | "f6" | "f7" | "f8" | "f9" | "f10" | "f11" | "f12" | "`" | "-" | "=" | "[" | "]" | "\\" | ";" | "'" | "," | "." | "/" | "kp0" | "kp1" | "kp2" | "kp3" | "kp4" | "kp5" | "kp6" | "kp7" | "kp8" | "kp9" | "kp." | "kp/" | "kp*" | "kp-" | "kp+" | "kp=" | "kpenter" | "lctrl" | "rctrl" | "lshift" | "rshift" | "lalt" | "ralt" | "lgui" | "rgui" | "capslock" | "scrolllock" | "numlock";

/**
 * Where a project's frames are seen.
 *
 * - `headset`: The headset, or its simulator.
 * - `window`: The desktop window.
 */
export type DisplayType = "headset" | "window";

/**
 * How the mouse behaves over the window.
 *
 * - `normal`: The pointer is shown, and can leave the window.
 * - `relative`: The pointer is hidden and held, and its moves have no limit.
 */
export type MouseMode = "normal" | "relative";

/**
 * Something that a system may ask the user to allow.
 *
 * - `audiocapture`: Recording from a microphone.
 */
export type Permission = "audiocapture";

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
 * A font at one size: the measurements, outlines and distance fields of its glyphs.
 *
 * Lengths are in pixels, with x to the right of the pen and y up from the baseline.
 */
export interface Rasterizer extends LovrObject {
  /**
   * Gives the size that the font was opened at.
   *
   * @returns Pixels in an em.
   */
  getFontSize(): number;
  /**
   * Counts the font's glyphs, including those that no single character maps to.
   *
   * @returns How many glyphs the file has.
   */
  getGlyphCount(): number;
  /**
   * Tells whether the font can draw every one of some characters.
   *
   * @param texts Strings and codepoints.
   * @returns False if any character is missing.
   */
  hasGlyphs(...texts: (string | number)[]): boolean;
  /**
   * Tells how far a line reaches above its baseline.
   *
   * @returns Pixels.
   */
  getAscent(): number;
  /**
   * Tells how far a line reaches below its baseline.
   *
   * @returns Pixels, as a negative number.
   */
  getDescent(): number;
  /**
   * Tells how far one baseline is from the next.
   *
   * @returns Pixels.
   */
  getLeading(): number;
  /**
   * Tells how far the pen moves after a character, before kerning.
   *
   * @param character A character or a codepoint.
   * @returns Pixels.
   */
  getAdvance(character: string | number): number;
  /**
   * Tells how far right of the pen a character's ink begins.
   *
   * @param character A character or a codepoint.
   * @returns Pixels, negative if it hangs to the left.
   */
  getBearing(character: string | number): number;
  /**
   * Tells how much the font adjusts the gap within a pair of characters.
   *
   * @param first The character on the left.
   * @param second The character on the right.
   * @returns Pixels, negative if it draws them together.
   */
  getKerning(first: string | number, second: string | number): number;
  /**
   * Gives the box around a character's ink.
   *
   * @param character A character; else the box around them all.
   * @returns `x1`: The left. `y1`: The bottom. `x2`: The right. `y2`: The top.
   */
  getBoundingBox(character?: string | number): [x1: number, y1: number, x2: number, y2: number];
  /**
   * Gives the size of the box around a character's ink.
   *
   * @param character A character; else the box around them all.
   * @returns `width`: Pixels across. `height`: Pixels from bottom to top.
   */
  getDimensions(character?: string | number): [width: number, height: number];
  /**
   * Tells how wide a character's ink is, without the space on either side.
   *
   * @param character A character; else the box around them all.
   * @returns Pixels.
   */
  getWidth(character?: string | number): number;
  /**
   * Tells how tall a character's ink is.
   *
   * @param character A character; else the box around them all.
   * @returns Pixels.
   */
  getHeight(character?: string | number): number;
  /**
   * Gives a character's outline as Bézier curves, to extrude or to trace.
   *
   * A curve has two, three or four points. A BMFont's glyphs have no curves.
   *
   * @param character A character or a codepoint.
   * @param three Adds a z of 0 to each point, as `lovr.math.newCurve` wants.
   * @returns The coordinates of each curve's points.
   */
  getCurves(character: string | number, three?: boolean): (number[])[];
  /**
   * Draws a character as a distance field, or copies it out of a BMFont.
   *
   * The median of red, green and blue is 0.5 on the outline and greater inside it, and keeps corners sharp. Alpha is the plain distance, which suits glows and outlines.
   *
   * @param character A character or a codepoint.
   * @param spread The width in pixels of the band around an outline in which distance is recorded. Default: `4`.
   * @param padding Pixels to leave on each side; else half of the spread.
   * @returns An `rgba32f` Image.
   */
  newImage(character: string | number, spread?: number, padding?: number): Image;
}

/**
 * An open file, to read or write a piece at a time.
 *
 * Writes are not buffered. The file closes when the File is released or collected.
 */
export interface File extends LovrObject {
  /**
   * Reads onwards from the current position.
   *
   * Near the end it gives fewer bytes than asked for, and at the end an empty string.
   *
   * @param bytes How many; else all that remain.
   * @returns `data`: The bytes read, or nil on failure. `size`: How many there are, or what went wrong.
   */
  read(bytes?: number): [data: string | undefined, size: number | string];
  /**
   * Writes at the current position, or at the end if the File was opened to append.
   *
   * @param content The bytes to write.
   * @param size How many of them to write; else all.
   * @returns `success`: Whether it worked. `error`: What went wrong, if anything did.
   */
  write(content: string | Uint8Array | Blob, size?: number): [success: boolean, error?: string];
  /**
   * Moves to where the next read or write starts, which may be past the end.
   *
   * @param offset Bytes from the start.
   * @returns Always true, since any offset can be reached.
   */
  seek(offset: number): boolean;
  /**
   * Tells where the next read or write starts.
   *
   * @returns Bytes from the start.
   */
  tell(): number;
  /**
   * Tells whether there is nothing left to read.
   *
   * @returns Always false for a File opened to write.
   */
  isEOF(): boolean;
  /**
   * Measures the file as it is now.
   *
   * @returns `size`: Bytes, or nil on failure. `error`: What went wrong, if anything did.
   */
  getSize(): [size?: number, error?: string];
  /**
   * Gives the path that the File was opened by.
   *
   * @returns A path in the virtual filesystem.
   */
  getPath(): string;
  /**
   * Tells whether the File was opened to read, write or append.
   *
   * @returns How it was opened.
   */
  getMode(): OpenMode;
}

/** Two numbers: a point or a direction in a plane, a size, or a texture coordinate. */
export interface Vec2 extends Record<`${"x" | "y"}${"x" | "y"}` | `${"r" | "g"}${"r" | "g"}` | `${"s" | "t"}${"s" | "t"}`, Vec2>, Record<`${"x" | "y"}${"x" | "y"}${"x" | "y"}` | `${"r" | "g"}${"r" | "g"}${"r" | "g"}` | `${"s" | "t"}${"s" | "t"}${"s" | "t"}`, Vec3>, Record<`${"x" | "y"}${"x" | "y"}${"x" | "y"}${"x" | "y"}` | `${"r" | "g"}${"r" | "g"}${"r" | "g"}${"r" | "g"}` | `${"s" | "t"}${"s" | "t"}${"s" | "t"}${"s" | "t"}`, Vec4> {
  x: number;
  y: number;
  r: number;
  g: number;
  s: number;
  t: number;
  /** The components, counted from 1. */
  [index: number]: number;
  /** The components in order, for spreading and destructuring. */
  [Symbol.iterator](): Iterator<number>;
  /** The name of the type. */
  type(): "Vec2";
  /**
   * Replaces every component.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @returns The same vector, changed.
   */
  set(x?: number, y?: number): this;
  /**
   * Replaces every component.
   *
   * @param u The new value.
   * @returns The same vector, changed.
   */
  set(u?: Vec2): this;
  /**
   * Gives the components as separate numbers.
   *
   * @returns `x`: The x component. `y`: The y component.
   */
  unpack(): [x: number, y: number];
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * The `==` operator only tells whether two values are the very same vector.
   *
   * @param x The vector to compare with.
   * @param y Its y component; else the same as `x`.
   * @returns Whether they are nearly the same.
   */
  equals(x: number, y?: number): boolean;
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * @param u The vector to compare with.
   * @returns Whether they are nearly the same.
   */
  equals(u: Vec2): boolean;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param x What to add.
   * @param y Its y component; else the same as `x`.
   * @returns The same vector, changed.
   */
  add(x: number, y?: number): this;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param u What to add.
   * @returns The same vector, changed.
   */
  add(u: Vec2): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param x What to subtract.
   * @param y Its y component; else the same as `x`.
   * @returns The same vector, changed.
   */
  sub(x: number, y?: number): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param u What to subtract.
   * @returns The same vector, changed.
   */
  sub(u: Vec2): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param x The factor.
   * @param y Its y component; else the same as `x`.
   * @returns The same vector, changed.
   */
  mul(x: number, y?: number): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param u The factor.
   * @returns The same vector, changed.
   */
  mul(u: Vec2): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param x The divisor.
   * @param y Its y component; else the same as `x`.
   * @returns The same vector, changed.
   */
  div(x: number, y?: number): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param u The divisor.
   * @returns The same vector, changed.
   */
  div(u: Vec2): this;
  /**
   * Measures the distance from the origin, as `#` does in Lua.
   *
   * @returns Never negative.
   */
  length(): number;
  /**
   * Scales the vector to a length of 1, keeping its direction.
   *
   * A zero vector stays zero.
   *
   * @returns The same vector, changed.
   */
  normalize(): this;
  /**
   * Measures the straight line to another point.
   *
   * @param x The other point.
   * @param y Its y component; else the same as `x`.
   * @returns Never negative.
   */
  distance(x: number, y?: number): number;
  /**
   * Measures the straight line to another point.
   *
   * @param u The other point.
   * @returns Never negative.
   */
  distance(u: Vec2): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(x: number, y?: number): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param u The other vector.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(u: Vec2): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(x: number, y?: number): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param u The other vector.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(u: Vec2): number;
  /**
   * Moves the vector part of the way to another.
   *
   * @param x Where to head.
   * @param y Its y component; else the same as `x`.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(x: number, y: number | undefined, t: number): this;
  /**
   * Moves the vector part of the way to another.
   *
   * @param u Where to head.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(u: Vec2, t: number): this;
}

/**
 * Makes a vector of two numbers, which are zero unless given.
 *
 * Also the global `vec2`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
 */
export interface Vec2Maker {
  /**
   * Makes a vector of two numbers, which are zero unless given.
   *
   * Also the global `vec2`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @returns The new Vec2.
   */
  (x?: number, y?: number): Vec2;
  /**
   * Makes a vector of two numbers, which are zero unless given.
   *
   * @param u The new value.
   * @returns The new Vec2.
   */
  (u?: Vec2): Vec2;
  /** Every component is 0. */
  readonly zero: Vec2;
  /** Every component is 1. */
  readonly one: Vec2;
}

/**
 * Three numbers: a position, a direction or a size in space.
 *
 * Nearly every function that takes x, y and z also takes a Vec3. Methods change the vector and return it, so that calls chain; Lua's operators make a new one.
 *
 * @example
 * ```ts
 * const position = vec3(0, 1.7, 0);
 * const velocity = vec3(3, 0, -4).normalize().mul(2);
 * position.add(vec3(velocity).mul(0.5));
 * console.log(position.x, position.z); // about 0.6 and -0.8
 * ```
 */
export interface Vec3 extends Record<`${"x" | "y" | "z"}${"x" | "y" | "z"}` | `${"r" | "g" | "b"}${"r" | "g" | "b"}` | `${"s" | "t" | "p"}${"s" | "t" | "p"}`, Vec2>, Record<`${"x" | "y" | "z"}${"x" | "y" | "z"}${"x" | "y" | "z"}` | `${"r" | "g" | "b"}${"r" | "g" | "b"}${"r" | "g" | "b"}` | `${"s" | "t" | "p"}${"s" | "t" | "p"}${"s" | "t" | "p"}`, Vec3>, Record<`${"x" | "y" | "z"}${"x" | "y" | "z"}${"x" | "y" | "z"}${"x" | "y" | "z"}` | `${"r" | "g" | "b"}${"r" | "g" | "b"}${"r" | "g" | "b"}${"r" | "g" | "b"}` | `${"s" | "t" | "p"}${"s" | "t" | "p"}${"s" | "t" | "p"}${"s" | "t" | "p"}`, Vec4> {
  x: number;
  y: number;
  z: number;
  r: number;
  g: number;
  b: number;
  s: number;
  t: number;
  p: number;
  /** The components, counted from 1. */
  [index: number]: number;
  /** The components in order, for spreading and destructuring. */
  [Symbol.iterator](): Iterator<number>;
  /** The name of the type. */
  type(): "Vec3";
  /**
   * Replaces every component.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  set(x?: number, y?: number, z?: number): this;
  /**
   * Replaces every component.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param u The new value.
   * @returns The same vector, changed.
   */
  set(u?: Vec3): this;
  /**
   * Replaces every component.
   *
   * Takes the direction that a rotation faces.
   *
   * @param q The rotation to apply to -z.
   * @returns The same vector, changed.
   */
  set(q: Quat): this;
  /**
   * Replaces every component.
   *
   * Takes the position of a transform.
   *
   * @param m The transform.
   * @returns The same vector, changed.
   */
  set(m: Mat4): this;
  /**
   * Gives the components as separate numbers.
   *
   * @returns `x`: The x component. `y`: The y component. `z`: The z component.
   */
  unpack(): [x: number, y: number, z: number];
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * The `==` operator only tells whether two values are the very same vector.
   *
   * @param x The vector to compare with.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns Whether they are nearly the same.
   */
  equals(x: number, y?: number, z?: number): boolean;
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * @param u The vector to compare with.
   * @returns Whether they are nearly the same.
   */
  equals(u: Vec3): boolean;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param x What to add.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  add(x: number, y?: number, z?: number): this;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param u What to add.
   * @returns The same vector, changed.
   */
  add(u: Vec3): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param x What to subtract.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  sub(x: number, y?: number, z?: number): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param u What to subtract.
   * @returns The same vector, changed.
   */
  sub(u: Vec3): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param x The factor.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  mul(x: number, y?: number, z?: number): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param u The factor.
   * @returns The same vector, changed.
   */
  mul(u: Vec3): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param x The divisor.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  div(x: number, y?: number, z?: number): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param u The divisor.
   * @returns The same vector, changed.
   */
  div(u: Vec3): this;
  /**
   * Measures the distance from the origin, as `#` does in Lua.
   *
   * @returns Never negative.
   */
  length(): number;
  /**
   * Scales the vector to a length of 1, keeping its direction.
   *
   * A zero vector stays zero.
   *
   * @returns The same vector, changed.
   */
  normalize(): this;
  /**
   * Measures the straight line to another point.
   *
   * @param x The other point.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns Never negative.
   */
  distance(x: number, y?: number, z?: number): number;
  /**
   * Measures the straight line to another point.
   *
   * @param u The other point.
   * @returns Never negative.
   */
  distance(u: Vec3): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(x: number, y?: number, z?: number): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param u The other vector.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(u: Vec3): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(x: number, y?: number, z?: number): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param u The other vector.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(u: Vec3): number;
  /**
   * Moves the vector part of the way to another.
   *
   * @param x Where to head.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(x: number, y: number | undefined, z: number | undefined, t: number): this;
  /**
   * Moves the vector part of the way to another.
   *
   * @param u Where to head.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(u: Vec3, t: number): this;
  /**
   * Turns the vector into one perpendicular to both it and another.
   *
   * The right-hand rule applies: x crossed with y is z.
   *
   * @param x The vector on the right of the product.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same vector, changed.
   */
  cross(x: number, y?: number, z?: number): this;
  /**
   * Turns the vector into one perpendicular to both it and another.
   *
   * @param u The vector on the right of the product.
   * @returns The same vector, changed.
   */
  cross(u: Vec3): this;
  /**
   * Turns the vector about the origin.
   *
   * @param angle The rotation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  rotate(angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Turns the vector about the origin.
   *
   * @param q The rotation.
   * @returns The same vector, changed.
   */
  rotate(q?: Quat): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * The result is divided by w, so a projection gives coordinates from -1 to 1.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, scale?: number, rotation?: Quat): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, size?: Vec3, rotation?: Quat): this;
  /**
   * Moves the vector as a point, by a matrix or by a position, scale and rotation.
   *
   * @param transform The transform to apply.
   * @returns The same vector, changed.
   */
  transform(transform?: Mat4): this;
}

/**
 * Makes a position or a direction, which is zero unless given.
 *
 * Also the global `vec3`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
 */
export interface Vec3Maker {
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * Also the global `vec3`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The new Vec3.
   */
  (x?: number, y?: number, z?: number): Vec3;
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param u The new value.
   * @returns The new Vec3.
   */
  (u?: Vec3): Vec3;
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * Takes the direction that a rotation faces.
   *
   * @param q The rotation to apply to -z.
   * @returns The new Vec3.
   */
  (q: Quat): Vec3;
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * Takes the position of a transform.
   *
   * @param m The transform.
   * @returns The new Vec3.
   */
  (m: Mat4): Vec3;
  /** Every component is 0. */
  readonly zero: Vec3;
  /** Every component is 1. */
  readonly one: Vec3;
  /** One metre along -x. */
  readonly left: Vec3;
  /** One metre along x. */
  readonly right: Vec3;
  /** One metre along y. */
  readonly up: Vec3;
  /** One metre along -y. */
  readonly down: Vec3;
  /** One metre along z. */
  readonly back: Vec3;
  /** One metre along -z, where an unrotated thing faces. */
  readonly forward: Vec3;
}

/** Four numbers: a color with alpha, or a point in homogeneous coordinates. */
export interface Vec4 extends Record<`${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}` | `${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}` | `${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}`, Vec2>, Record<`${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}` | `${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}` | `${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}`, Vec3>, Record<`${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}${"x" | "y" | "z" | "w"}` | `${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}${"r" | "g" | "b" | "a"}` | `${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}${"s" | "t" | "p" | "q"}`, Vec4> {
  x: number;
  y: number;
  z: number;
  w: number;
  r: number;
  g: number;
  b: number;
  a: number;
  s: number;
  t: number;
  p: number;
  q: number;
  /** The components, counted from 1. */
  [index: number]: number;
  /** The components in order, for spreading and destructuring. */
  [Symbol.iterator](): Iterator<number>;
  /** The name of the type. */
  type(): "Vec4";
  /**
   * Replaces every component.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The same vector, changed.
   */
  set(x?: number, y?: number, z?: number, w?: number): this;
  /**
   * Replaces every component.
   *
   * @param u The new value.
   * @returns The same vector, changed.
   */
  set(u?: Vec4): this;
  /**
   * Gives the components as separate numbers.
   *
   * @returns `x`: The x component. `y`: The y component. `z`: The z component. `w`: The w component.
   */
  unpack(): [x: number, y: number, z: number, w: number];
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * The `==` operator only tells whether two values are the very same vector.
   *
   * @param x The vector to compare with.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns Whether they are nearly the same.
   */
  equals(x: number, y?: number, z?: number, w?: number): boolean;
  /**
   * Tells whether two vectors are within 0.00001 of each other.
   *
   * @param u The vector to compare with.
   * @returns Whether they are nearly the same.
   */
  equals(u: Vec4): boolean;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param x What to add.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The same vector, changed.
   */
  add(x: number, y?: number, z?: number, w?: number): this;
  /**
   * Adds to the vector in place, where `+` would make a new one.
   *
   * @param u What to add.
   * @returns The same vector, changed.
   */
  add(u: Vec4): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param x What to subtract.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The same vector, changed.
   */
  sub(x: number, y?: number, z?: number, w?: number): this;
  /**
   * Subtracts from the vector in place, where `-` would make a new one.
   *
   * @param u What to subtract.
   * @returns The same vector, changed.
   */
  sub(u: Vec4): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param x The factor.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The same vector, changed.
   */
  mul(x: number, y?: number, z?: number, w?: number): this;
  /**
   * Scales the vector in place, by one factor or by one for each component.
   *
   * @param u The factor.
   * @returns The same vector, changed.
   */
  mul(u: Vec4): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param x The divisor.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The same vector, changed.
   */
  div(x: number, y?: number, z?: number, w?: number): this;
  /**
   * Divides the vector in place, by one number or by one for each component.
   *
   * @param u The divisor.
   * @returns The same vector, changed.
   */
  div(u: Vec4): this;
  /**
   * Measures the distance from the origin, as `#` does in Lua.
   *
   * @returns Never negative.
   */
  length(): number;
  /**
   * Scales the vector to a length of 1, keeping its direction.
   *
   * A zero vector stays zero.
   *
   * @returns The same vector, changed.
   */
  normalize(): this;
  /**
   * Measures the straight line to another point.
   *
   * @param x The other point.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns Never negative.
   */
  distance(x: number, y?: number, z?: number, w?: number): number;
  /**
   * Measures the straight line to another point.
   *
   * @param u The other point.
   * @returns Never negative.
   */
  distance(u: Vec4): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(x: number, y?: number, z?: number, w?: number): number;
  /**
   * Computes the dot product, which tells how much two directions agree.
   *
   * @param u The other vector.
   * @returns For unit vectors: 1 if alike, 0 if perpendicular, -1 if opposite.
   */
  dot(u: Vec4): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param x The other vector.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(x: number, y?: number, z?: number, w?: number): number;
  /**
   * Measures the angle to another vector, whatever their lengths.
   *
   * @param u The other vector.
   * @returns Radians from 0 to π, or π/2 if either vector is zero.
   */
  angle(u: Vec4): number;
  /**
   * Moves the vector part of the way to another.
   *
   * @param x Where to head.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(x: number, y: number | undefined, z: number | undefined, w: number | undefined, t: number): this;
  /**
   * Moves the vector part of the way to another.
   *
   * @param u Where to head.
   * @param t How far: 0 stays, 1 arrives, and more overshoots.
   * @returns The same vector, changed.
   */
  lerp(u: Vec4, t: number): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * With a w of 0 it is a direction, which the matrix's position does not affect.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, scale?: number, rotation?: Quat): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @returns The same vector, changed.
   */
  transform(position: Vec3, size?: Vec3, rotation?: Quat): this;
  /**
   * Multiplies the vector by a matrix, without dividing by w.
   *
   * @param transform The transform to apply.
   * @returns The same vector, changed.
   */
  transform(transform?: Mat4): this;
}

/**
 * Makes a vector of four numbers, which are zero unless given.
 *
 * Also the global `vec4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
 */
export interface Vec4Maker {
  /**
   * Makes a vector of four numbers, which are zero unless given.
   *
   * Also the global `vec4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The new Vec4.
   */
  (x?: number, y?: number, z?: number, w?: number): Vec4;
  /**
   * Makes a vector of four numbers, which are zero unless given.
   *
   * @param u The new value.
   * @returns The new Vec4.
   */
  (u?: Vec4): Vec4;
  /** Every component is 0. */
  readonly zero: Vec4;
  /** Every component is 1. */
  readonly one: Vec4;
}

/**
 * A rotation, in a form that combines and blends well.
 *
 * Nearly every function that takes an angle and an axis also takes a Quat.
 *
 * @example
 * ```ts
 * const left = quat(Math.PI / 2, 0, 1, 0);
 * const halfway = quat().slerp(left, 0.5);
 * console.log(halfway.direction()); // between forward and left
 * ```
 */
export interface Quat {
  x: number;
  y: number;
  z: number;
  w: number;
  /** The components, counted from 1. */
  [index: number]: number;
  /** The components in order, for spreading and destructuring. */
  [Symbol.iterator](): Iterator<number>;
  /** The name of the type. */
  type(): "Quat";
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Resets it to no rotation.
   *
   * @returns The same quaternion, changed.
   */
  set(): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Turns by an angle about an axis of any length, or sets the raw components.
   *
   * @param angle Radians, anticlockwise as seen from the tip of the axis.
   * @param ax The axis, along x. A missing number is 0, but a turn needs some axis.
   * @param ay The axis, along y.
   * @param az The axis, along z.
   * @param raw Whether the four numbers are x, y, z and w instead.
   * @returns The same quaternion, changed.
   */
  set(angle?: number, ax?: number, ay?: number, az?: number, raw?: boolean): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Copies another rotation.
   *
   * @param r The rotation to copy.
   * @returns The same quaternion, changed.
   */
  set(r: Quat): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Turns by an angle about an axis given as a vector.
   *
   * @param angle Radians. Default: `0`.
   * @param axis The axis, of any length.
   * @returns The same quaternion, changed.
   */
  set(angle: number | undefined, axis: Vec3): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Faces a direction, by the shortest turn from -z.
   *
   * @param direction The way to face, of any length.
   * @returns The same quaternion, changed.
   */
  set(direction: Vec3): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Takes the shortest turn from one direction to another.
   *
   * @param from The direction before, of any length.
   * @param to The direction after.
   * @returns The same quaternion, changed.
   */
  set(from: Vec3, to: Vec3): this;
  /**
   * Replaces the rotation, from an angle and an axis, directions, or another rotation.
   *
   * Takes the rotation of a transform, whatever its scale.
   *
   * @param m The transform.
   * @returns The same quaternion, changed.
   */
  set(m: Mat4): this;
  /**
   * Gives the rotation as an angle and an axis, or as its raw components.
   *
   * @param raw Whether to give x, y, z and w.
   * @returns `a`: The angle, from 0 to 2π; or x. `b`: The unit axis along x, which is all zero for no rotation; or y. `c`: The axis along y; or z. `d`: The axis along z; or w.
   */
  unpack(raw?: boolean): [a: number, b: number, c: number, d: number];
  /**
   * Tells whether two rotations are within about half a degree of each other.
   *
   * A quaternion and its negation are the same rotation, and count as equal.
   *
   * @param r The rotation to compare with.
   * @returns Whether they are nearly the same.
   */
  equals(r: Quat): boolean;
  /**
   * Combines another rotation into this one, or rotates a vector.
   *
   * Turns further, about the rotation's own axes.
   *
   * @param r The rotation that applies first.
   * @returns The same quaternion, changed.
   */
  mul(r: Quat): this;
  /**
   * Combines another rotation into this one, or rotates a vector.
   *
   * Rotates a copy of a vector, and changes neither.
   *
   * @param x The vector to rotate.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns A new vector.
   */
  mul(x: number, y?: number, z?: number): Vec3;
  /**
   * Combines another rotation into this one, or rotates a vector.
   *
   * Rotates a copy of a vector, and changes neither.
   *
   * @param v The vector to rotate.
   * @returns A new vector.
   */
  mul(v: Vec3): Vec3;
  /**
   * Measures the four components as a vector.
   *
   * @returns 1 for a pure rotation.
   */
  length(): number;
  /**
   * Restores a length of 1, which rounding wears away over many multiplications.
   *
   * @returns The same quaternion, changed.
   */
  normalize(): this;
  /**
   * Gives the way that the rotation faces: where it takes -z.
   *
   * @returns A new unit vector.
   */
  direction(): Vec3;
  /**
   * Reverses the rotation, so that it undoes what it did.
   *
   * @returns The same quaternion, changed.
   */
  conjugate(): this;
  /**
   * Turns part of the way to another rotation, at an even rate and the short way round.
   *
   * @param r The rotation to head for.
   * @param t How far: 0 stays and 1 arrives.
   * @returns The same quaternion, changed.
   */
  slerp(r: Quat, t: number): this;
  /**
   * Gives the rotation as pitch, yaw and roll.
   *
   * Facing straight up or down, the roll is 0 and the yaw takes the whole turn.
   *
   * @returns `pitch`: Radians about x: positive looks up. `yaw`: Radians about y: positive turns left. `roll`: Radians about z: positive tilts to the left.
   */
  getEuler(): [pitch: number, yaw: number, roll: number];
  /**
   * Sets the rotation as a head would turn: by yaw, then pitch, then roll.
   *
   * This is the order that three.js calls `YXZ`.
   *
   * @param pitch Radians about x: positive looks up.
   * @param yaw Radians about y: positive turns left.
   * @param roll Radians about z: positive tilts to the left.
   * @returns The same quaternion, changed.
   */
  setEuler(pitch: number, yaw: number, roll: number): this;
}

/**
 * Makes a rotation, which turns nothing unless given.
 *
 * Also the global `quat`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
 */
export interface QuatMaker {
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Also the global `quat`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   *
   * Resets it to no rotation.
   *
   * @returns The new Quat.
   */
  (): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Turns by an angle about an axis of any length, or sets the raw components.
   *
   * @param angle Radians, anticlockwise as seen from the tip of the axis.
   * @param ax The axis, along x. A missing number is 0, but a turn needs some axis.
   * @param ay The axis, along y.
   * @param az The axis, along z.
   * @param raw Whether the four numbers are x, y, z and w instead.
   * @returns The new Quat.
   */
  (angle?: number, ax?: number, ay?: number, az?: number, raw?: boolean): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Copies another rotation.
   *
   * @param r The rotation to copy.
   * @returns The new Quat.
   */
  (r: Quat): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Turns by an angle about an axis given as a vector.
   *
   * @param angle Radians. Default: `0`.
   * @param axis The axis, of any length.
   * @returns The new Quat.
   */
  (angle: number | undefined, axis: Vec3): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Faces a direction, by the shortest turn from -z.
   *
   * @param direction The way to face, of any length.
   * @returns The new Quat.
   */
  (direction: Vec3): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Takes the shortest turn from one direction to another.
   *
   * @param from The direction before, of any length.
   * @param to The direction after.
   * @returns The new Quat.
   */
  (from: Vec3, to: Vec3): Quat;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Takes the rotation of a transform, whatever its scale.
   *
   * @param m The transform.
   * @returns The new Quat.
   */
  (m: Mat4): Quat;
  /** No rotation. */
  readonly identity: Quat;
}

/**
 * A 4 × 4 matrix: a position, scale and rotation together, or a projection.
 *
 * `translate`, `rotate` and `scale` work in the matrix's own space, so the last one written is the first to affect a point. The 16 elements are numbered from 1, column by column.
 *
 * @example
 * ```ts
 * const arm = mat4().translate(0, 1, 0).rotate(Math.PI / 2, 0, 1, 0);
 * console.log(arm.mul(vec3(0, 0, -2))); // about (-2, 1, 0)
 * ```
 */
export interface Mat4 {
  /** The components, counted from 1. */
  [index: number]: number;
  /** The components in order, for spreading and destructuring. */
  [Symbol.iterator](): Iterator<number>;
  /** The name of the type. */
  type(): "Mat4";
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Resets it to the identity.
   *
   * @returns The same matrix, changed.
   */
  set(): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Copies another matrix.
   *
   * @param n The matrix to copy.
   * @returns The same matrix, changed.
   */
  set(n: Mat4): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Fills the diagonal, and clears the rest.
   *
   * @param d The value of all four diagonal elements.
   * @returns The same matrix, changed.
   */
  set(d: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a pose.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(x: number, y: number | undefined, z: number | undefined, rotation: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a pose.
   *
   * @param position The position.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, rotation: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The same matrix, changed.
   */
  set(x: number, y: number | undefined, z: number | undefined, angle: number, ax: number, ay: number, az: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param position The position.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, angle: number, ax: number, ay: number, az: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same matrix, changed.
   */
  set(x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, rotation?: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same matrix, changed.
   */
  set(x: number, y?: number, z?: number, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(x: number, y?: number, z?: number, scale?: Vec3, rotation?: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, sx?: number, sy?: number, sz?: number, rotation?: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The same matrix, changed.
   */
  set(position: Vec3, scale?: Vec3, rotation?: Quat): this;
  /**
   * Replaces the matrix, from a pose, a whole transform, another matrix or raw numbers.
   *
   * Sets all 16 elements, column by column.
   *
   * @param m11 Row 1 of column 1.
   * @param m21 Row 2 of column 1.
   * @param m31 Row 3 of column 1.
   * @param m41 Row 4 of column 1.
   * @param m12 Row 1 of column 2.
   * @param m22 Row 2 of column 2.
   * @param m32 Row 3 of column 2.
   * @param m42 Row 4 of column 2.
   * @param m13 Row 1 of column 3.
   * @param m23 Row 2 of column 3.
   * @param m33 Row 3 of column 3.
   * @param m43 Row 4 of column 3.
   * @param m14 Row 1 of column 4.
   * @param m24 Row 2 of column 4.
   * @param m34 Row 3 of column 4.
   * @param m44 Row 4 of column 4.
   * @returns The same matrix, changed.
   */
  set(m11: number, m21: number, m31: number, m41: number, m12: number, m22: number, m32: number, m42: number, m13: number, m23: number, m33: number, m43: number, m14: number, m24: number, m34: number, m44: number): this;
  /**
   * Gives the position, scale and rotation as 10 numbers, or all 16 elements.
   *
   * @param raw Whether to give the elements, column by column.
   * @returns x, y, z, sx, sy, sz, angle, ax, ay, az; or the elements.
   */
  unpack(raw?: boolean): [...values: number[]];
  /**
   * Tells whether each column of two matrices is within 0.00001 of the other's.
   *
   * @param n The matrix to compare with.
   * @returns Whether they are nearly the same.
   */
  equals(n: Mat4): boolean;
  /**
   * Tells where the transform takes the origin.
   *
   * @returns `x`: The position, along x. `y`: Along y. `z`: Along z.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Tells how much the transform stretches each of its own axes.
   *
   * @returns `sx`: The factor along x, never negative. `sy`: Along y. `sz`: Along z.
   */
  getScale(): [sx: number, sy: number, sz: number];
  /**
   * Gives the rotation alone, as an angle from 0 to π and a unit axis.
   *
   * @returns `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Gives the position and the rotation, leaving out the scale.
   *
   * @returns `x`: The position, along x. `y`: Along y. `z`: Along z. `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Resets the matrix to one that changes nothing.
   *
   * @returns The same matrix, changed.
   */
  identity(): this;
  /**
   * Turns the matrix into the one that undoes it.
   *
   * A matrix that flattens space has no inverse, and is left as it is.
   *
   * @returns The same matrix, changed.
   */
  invert(): this;
  /**
   * Swaps the rows with the columns.
   *
   * @returns The same matrix, changed.
   */
  transpose(): this;
  /**
   * Moves the transform along its own axes.
   *
   * @param x How far to move.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The same matrix, changed.
   */
  translate(x: number, y?: number, z?: number): this;
  /**
   * Moves the transform along its own axes.
   *
   * @param offset How far to move.
   * @returns The same matrix, changed.
   */
  translate(offset: Vec3): this;
  /**
   * Turns the transform about its own origin.
   *
   * @param angle The turn. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The same matrix, changed.
   */
  rotate(angle?: number, ax?: number, ay?: number, az?: number): this;
  /**
   * Turns the transform about its own origin.
   *
   * @param rotation The turn.
   * @returns The same matrix, changed.
   */
  rotate(rotation?: Quat): this;
  /**
   * Stretches the transform along its own axes.
   *
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @returns The same matrix, changed.
   */
  scale(sx?: number, sy?: number, sz?: number): this;
  /**
   * Stretches the transform along its own axes.
   *
   * @param scale The factors.
   * @returns The same matrix, changed.
   */
  scale(scale?: Vec3): this;
  /**
   * Combines another transform into this one, or transforms a vector.
   *
   * Multiplies on the right, in place.
   *
   * @param n The transform that applies first.
   * @returns The same matrix, changed.
   */
  mul(n: Mat4): this;
  /**
   * Combines another transform into this one, or transforms a vector.
   *
   * Transforms a copy of a point, and changes neither.
   *
   * @param x The point to transform.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns A new point, divided by w.
   */
  mul(x: number, y?: number, z?: number): Vec3;
  /**
   * Combines another transform into this one, or transforms a vector.
   *
   * Transforms a copy of a point, and changes neither.
   *
   * @param v The point to transform.
   * @returns A new point, divided by w.
   */
  mul(v: Vec3): Vec3;
  /**
   * Combines another transform into this one, or transforms a vector.
   *
   * Transforms a copy of a Vec4, and changes neither.
   *
   * @param v The vector to transform.
   * @returns A new vector.
   */
  mul(v: Vec4): Vec4;
  /**
   * Makes a projection in which distant things look smaller.
   *
   * A Pass tests depth for the reversed range. With a `far` other than 0, clear depth to 1 and test with `lequal`.
   *
   * @param fov The angle from the bottom of the view to the top, in radians.
   * @param aspect The view's width divided by its height.
   * @param near The distance at which things start to be seen.
   * @param far The distance at which they stop. 0 has no limit, and reverses depth to run from 1 to 0. Default: `0`.
   * @returns The same matrix, changed.
   */
  perspective(fov: number, aspect: number, near: number, far?: number): this;
  /**
   * Makes a perspective projection that may be off centre, as a headset's eyes are.
   *
   * A Pass tests depth for the reversed range. With a `far` other than 0, clear depth to 1 and test with `lequal`.
   *
   * @param left Radians from straight ahead to the left edge.
   * @param right To the right edge.
   * @param up To the top edge.
   * @param down To the bottom edge.
   * @param near The distance at which things start to be seen.
   * @param far The distance at which they stop. 0 has no limit, and reverses depth to run from 1 to 0. Default: `0`.
   * @returns The same matrix, changed.
   */
  fov(left: number, right: number, up: number, down: number, near: number, far?: number): this;
  /**
   * Makes a projection in which size does not depend on distance, as for 2D drawing.
   *
   * Puts the origin at the top left, with y running down.
   *
   * @param width The x of the right edge.
   * @param height The y of the bottom edge.
   * @param near The distance that has a depth of 0. Default: `-1`.
   * @param far The distance that has a depth of 1. Default: `1`.
   * @returns The same matrix, changed.
   */
  orthographic(width: number, height: number, near?: number, far?: number): this;
  /**
   * Makes a projection in which size does not depend on distance, as for 2D drawing.
   *
   * Sets all six planes. Swap `bottom` and `top` to make y run up.
   *
   * @param left The x of the left edge.
   * @param right The x of the right edge.
   * @param bottom The y that goes to -1, which is the top of the picture.
   * @param top The y that goes to 1.
   * @param near The distance that has a depth of 0.
   * @param far The distance that has a depth of 1.
   * @returns The same matrix, changed.
   */
  orthographic(left: number, right: number, bottom: number, top: number, near: number, far: number): this;
  /**
   * Makes the view matrix of a camera that faces a point.
   *
   * This is the inverse of `Mat4:target`, which is the one to place an object with.
   *
   * @param from Where it stands.
   * @param to The point that it faces.
   * @param up Which way is up; else y.
   * @returns The same matrix, changed.
   */
  lookAt(from: Vec3, to: Vec3, up?: Vec3): this;
  /**
   * Makes the pose of something whose -z faces a point.
   *
   * @param from Where it stands.
   * @param to The point that it faces.
   * @param up Which way is up; else y.
   * @returns The same matrix, changed.
   */
  target(from: Vec3, to: Vec3, up?: Vec3): this;
  /**
   * Makes the transform that mirrors space in a plane.
   *
   * @param position Any point on the plane.
   * @param normal The unit vector perpendicular to it.
   * @returns The same matrix, changed.
   */
  reflect(position: Vec3, normal: Vec3): this;
}

/**
 * Makes a transform, which changes nothing unless given.
 *
 * Also the global `mat4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
 */
export interface Mat4Maker {
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Also the global `mat4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   *
   * Resets it to the identity.
   *
   * @returns The new Mat4.
   */
  (): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Copies another matrix.
   *
   * @param n The matrix to copy.
   * @returns The new Mat4.
   */
  (n: Mat4): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Fills the diagonal, and clears the rest.
   *
   * @param d The value of all four diagonal elements.
   * @returns The new Mat4.
   */
  (d: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a pose.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (x: number, y: number | undefined, z: number | undefined, rotation: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a pose.
   *
   * @param position The position.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (position: Vec3, rotation: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The new Mat4.
   */
  (x: number, y: number | undefined, z: number | undefined, angle: number, ax: number, ay: number, az: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param position The position.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The new Mat4.
   */
  (position: Vec3, angle: number, ax: number, ay: number, az: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  (x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, rotation?: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  (x: number, y?: number, z?: number, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (x: number, y?: number, z?: number, scale?: Vec3, rotation?: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  (position: Vec3, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (position: Vec3, sx?: number, sy?: number, sz?: number, rotation?: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  (position: Vec3, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  (position: Vec3, scale?: Vec3, rotation?: Quat): Mat4;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Sets all 16 elements, column by column.
   *
   * @param m11 Row 1 of column 1.
   * @param m21 Row 2 of column 1.
   * @param m31 Row 3 of column 1.
   * @param m41 Row 4 of column 1.
   * @param m12 Row 1 of column 2.
   * @param m22 Row 2 of column 2.
   * @param m32 Row 3 of column 2.
   * @param m42 Row 4 of column 2.
   * @param m13 Row 1 of column 3.
   * @param m23 Row 2 of column 3.
   * @param m33 Row 3 of column 3.
   * @param m43 Row 4 of column 3.
   * @param m14 Row 1 of column 4.
   * @param m24 Row 2 of column 4.
   * @param m34 Row 3 of column 4.
   * @param m44 Row 4 of column 4.
   * @returns The new Mat4.
   */
  (m11: number, m21: number, m31: number, m41: number, m12: number, m22: number, m32: number, m42: number, m13: number, m23: number, m33: number, m43: number, m14: number, m24: number, m34: number, m44: number): Mat4;
}

/** A smooth Bézier path from its first control point to its last, drawn towards the others. */
export interface Curve extends LovrObject {
  /**
   * Finds a position on the path.
   *
   * Even steps of `t` do not cover even distances.
   *
   * @param t How far along, from 0 at the first point to 1 at the last.
   * @returns `x`: The x component. `y`: The y component. `z`: The z component.
   */
  evaluate(t: number): [x: number, y: number, z: number];
  /**
   * Finds the direction of travel, as a unit vector.
   *
   * @param t How far along, from 0 at the first point to 1 at the last.
   * @returns `x`: The x component. `y`: The y component. `z`: The z component.
   */
  getTangent(t: number): [x: number, y: number, z: number];
  /**
   * Samples the path into a flat list of points, ready to draw as a line.
   *
   * A Curve of two control points is straight, and always gives two points.
   *
   * @param n How many points. Default: `32`.
   * @param t1 Where to start. Default: `0`.
   * @param t2 Where to end. Default: `1`.
   * @returns The x, y and z of each point in turn.
   */
  render(n?: number, t1?: number, t2?: number): number[];
  /**
   * Makes a Curve that follows one stretch of this one.
   *
   * @param t1 Where it starts.
   * @param t2 Where it ends, which may be earlier.
   * @returns A new Curve with as many control points.
   */
  slice(t1: number, t2: number): Curve;
  /**
   * Counts the control points. A path needs at least two.
   *
   * @returns How many there are.
   */
  getPointCount(): number;
  /**
   * Tells where a control point is.
   *
   * @param index Which control point, counted from 1.
   * @returns `x`: The x component. `y`: The y component. `z`: The z component.
   */
  getPoint(index: number): [x: number, y: number, z: number];
  /**
   * Moves a control point, which reshapes the whole path.
   *
   * @param index Which control point, counted from 1.
   * @param x Its new position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPoint(index: number, x: number, y?: number, z?: number): void;
  /**
   * Moves a control point, which reshapes the whole path.
   *
   * @param index Which control point, counted from 1.
   * @param point Its new position.
   */
  setPoint(index: number, point: Vec3): void;
  /**
   * Inserts a control point, at the end unless told where.
   *
   * @param x Its position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param index The place that it takes among the others.
   */
  addPoint(x: number, y?: number, z?: number, index?: number): void;
  /**
   * Inserts a control point, at the end unless told where.
   *
   * @param point Its position.
   * @param index The place that it takes among the others.
   */
  addPoint(point: Vec3, index?: number): void;
  /**
   * Deletes a control point, and renumbers those after it.
   *
   * @param index Which control point, counted from 1.
   */
  removePoint(index: number): void;
}

/**
 * A stream of random numbers of its own, which a seed makes repeatable.
 *
 * A seed gives the same numbers on every machine, and the same as in LÖVR. They are not fit for secrets.
 */
export interface RandomGenerator extends LovrObject {
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Draws a fraction.
   *
   * @returns At least 0, and less than 1.
   */
  random(): number;
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Draws a whole number from 1 up.
   *
   * @param high The largest result.
   * @returns A whole number. Both bounds can come up.
   */
  random(high: number): number;
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Draws a whole number from a range.
   *
   * @param low The smallest result.
   * @param high The largest result.
   * @returns A whole number. Both bounds can come up.
   */
  random(low: number, high: number): number;
  /**
   * Draws a number from a bell curve, so that most fall near the mean.
   *
   * @param sigma The standard deviation: two thirds fall within it. Default: `1`.
   * @param mu The mean. Default: `0`.
   * @returns The number drawn.
   */
  randomNormal(sigma?: number, mu?: number): number;
  /**
   * Gives the seed that the stream started from.
   *
   * @returns `low`: The lower 32 bits of the seed. `high`: The upper 32 bits.
   */
  getSeed(): [low: number, high: number];
  /**
   * Starts the stream again from a seed.
   *
   * @param low The whole seed, or its lower 32 bits if `high` follows.
   * @param high The upper 32 bits.
   */
  setSeed(low: number, high?: number): void;
  /**
   * Records how far the stream has come, as for a saved game.
   *
   * @returns A hexadecimal number.
   */
  getState(): string;
  /**
   * Resumes the stream from a recorded state.
   *
   * @param state What `RandomGenerator:getState` gave.
   */
  setState(state: string): void;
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
  keypressed?: (key: KeyCode, scancode: number, repeat: boolean) => void;
  /**
   * Hears a key come back up.
   *
   * @param key The key, named for its place on a US keyboard.
   * @param scancode The system's own number for the key.
   */
  keyreleased?: (key: KeyCode, scancode: number) => void;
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
  focus?: (focused: boolean, display: DisplayType) => void;
  /**
   * Hears that the project has been hidden or shown again.
   *
   * @param visible Whether its frames can now be seen.
   * @param display Whether this is about the headset or the window.
   */
  visible?: (visible: boolean, display: DisplayType) => void;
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
  permission?: (permission: Permission, granted: boolean) => void;
  /**
   * Hears that a file of the project has changed, while files are being watched.
   *
   * The default restarts the project, unless the path starts with a dot.
   *
   * @param path The file, relative to the project.
   * @param action What happened to it.
   * @param oldpath After a rename, the path that it had.
   */
  filechanged: (path: string, action: FileAction, oldpath?: string) => void;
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
   * The queue that carries input, window changes and your own messages to the callbacks.
   *
   * Each frame, the default `lovr.run` empties the queue and calls the function in `lovr.handlers` that has each event's name.
   */
  readonly event: EventModule;
  /**
   * Reads the project's files, and writes to its save directory.
   *
   * The project, its save directory and anything else that is mounted appear as one tree. Paths use `/` on every system, and cannot leave a mount: `..`, `:`, `\` and links that lead outside are refused. Writing only ever touches the save directory.
   *
   * A function that fails returns nil or false, and then a message.
   */
  readonly filesystem: FilesystemModule;
  /** Vectors, rotations, matrices, curves, noise and random numbers. */
  readonly math: MathModule;
  /** The desktop window, the keyboard, the mouse and the clipboard. */
  readonly system: SystemModule;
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
  /**
   * Opens a font to measure its glyphs and read their shapes, without the GPU.
   *
   * The images of a BMFont are looked for beside its file.
   *
   * Opens the default font, Varela Round.
   *
   * @param size Pixels in an em. A BMFont keeps its own size. Default: `32`.
   * @returns The new Rasterizer.
   */
  newRasterizer(size?: number): Rasterizer;
  /**
   * Opens a font to measure its glyphs and read their shapes, without the GPU.
   *
   * @param file A TrueType, OpenType, WOFF or BMFont file, by its path or in a Blob.
   * @param size Pixels in an em. A BMFont keeps its own size. Default: `32`.
   * @returns The new Rasterizer.
   */
  newRasterizer(file: string | Blob, size?: number): Rasterizer;
}

/**
 * The queue that carries input, window changes and your own messages to the callbacks.
 *
 * Each frame, the default `lovr.run` empties the queue and calls the function in `lovr.handlers` that has each event's name.
 */
export interface EventModule {
  /**
   * Queues an event, to be handled at the start of the next frame.
   *
   * Tables and vectors are copied, and objects are shared. Functions cannot be sent.
   *
   * @param name Which handler to call: a name of your own, or one like `keypressed`.
   * @param values The handler's arguments.
   *
   * @example
   * ```ts
   * lovr.handlers.scored = (points: number) => {
   *   console.log(`${points} points`);
   * };
   * lovr.event.push("scored", 10);
   * ```
   */
  push(name: string, ...values: Data[]): void;
  /**
   * Gives an iterator that takes the queued events, oldest first.
   *
   * Only a replacement for `lovr.run` needs this. Call `lovr.system.pollEvents` first.
   *
   * @returns Each call removes one event.
   */
  poll(): (() => [name?: string, ...values: Data[]]) & Iterable<[name: string, ...values: Data[]]>;
  /** Throws away every queued event without handling it. */
  clear(): void;
  /**
   * Asks to end the project at the start of the next frame, which `lovr.quit` may refuse.
   *
   * @param code The process's exit code. Default: `0`.
   */
  quit(code?: number): void;
  /**
   * Asks to load the project afresh, in the same window.
   *
   * `lovr.restart` can hand one value to the next run.
   */
  restart(): void;
}

/**
 * Reads the project's files, and writes to its save directory.
 *
 * The project, its save directory and anything else that is mounted appear as one tree. Paths use `/` on every system, and cannot leave a mount: `..`, `:`, `\` and links that lead outside are refused. Writing only ever touches the save directory.
 *
 * A function that fails returns nil or false, and then a message.
 */
export interface FilesystemModule {
  /**
   * Reads a file into a string.
   *
   * Reads all of it.
   *
   * @param path A path in the virtual filesystem.
   * @returns `contents`: The bytes, or nil on failure. `error`: What went wrong, if anything did.
   */
  read(path: string): [contents?: string, error?: string];
  /**
   * Reads a file into a string.
   *
   * Reads its start.
   *
   * @param path A path in the virtual filesystem.
   * @param bytes The most to read, or -1 for no limit.
   * @returns `data`: The bytes read, or nil on failure. `size`: How many there are, or what went wrong.
   */
  read(path: string, bytes: number): [data: string | undefined, size: number | string];
  /**
   * Saves a file, replacing any that is there.
   *
   * The old contents stay whole until the new are on the disk, so a crash cannot leave half a save. The file's folder must already exist in the save directory.
   *
   * @param path A path in the save directory.
   * @param content The bytes to write.
   * @returns `success`: Whether it worked. `error`: What went wrong, if anything did.
   *
   * @example
   * ```ts
   * const [saved, error] = lovr.filesystem.write("score.txt", "120");
   * console.log(saved ? `saved in ${lovr.filesystem.getSaveDirectory()}` : error);
   * ```
   */
  write(path: string, content: string | Uint8Array | Blob): [success: boolean, error?: string];
  /**
   * Adds to the end of a saved file, creating it if need be.
   *
   * @param path A path in the save directory.
   * @param content The bytes to write.
   * @returns `bytes`: How many were added, or nil on failure. `error`: What went wrong, if anything did.
   */
  append(path: string, content: string | Uint8Array | Blob): [bytes?: number, error?: string];
  /**
   * Makes a folder in the save directory, and any folders that lead to it.
   *
   * It fails if the folder is already there.
   *
   * @param path A path in the save directory.
   * @returns `success`: Whether it worked. `error`: What went wrong, if anything did.
   */
  createDirectory(path: string): [success: boolean, error?: string];
  /**
   * Deletes a file or an empty folder from the save directory.
   *
   * @param path A path in the save directory.
   * @returns `success`: Whether it worked. `error`: What went wrong, if anything did.
   */
  remove(path: string): [success: boolean, error?: string];
  /**
   * Reads a file into a Blob that is named after it.
   *
   * @param path A path in the virtual filesystem.
   * @returns `blob`: The contents, or nil on failure. `error`: What went wrong, if anything did.
   */
  newBlob(path: string): [blob?: Blob, error?: string];
  /**
   * Opens a file, to read or write a piece at a time.
   *
   * @param path A path in the virtual filesystem.
   * @param mode What to open it for.
   * @returns `file`: The File, or nil on failure. `error`: What went wrong, if anything did.
   */
  newFile(path: string, mode: OpenMode): [file?: File, error?: string];
  /**
   * Compiles a Lua file into a function, without running it.
   *
   * A syntax error is raised. A missing file gives nil and a message.
   *
   * @param path A path in the virtual filesystem.
   * @param mode What to accept: `t` for text, `b` for bytecode, or both. Default: `"bt"`.
   * @returns `chunk`: The function, or nil on failure. `error`: What went wrong, if anything did.
   */
  load(path: string, mode?: string): [chunk?: unknown, error?: string];
  /**
   * Tells whether there is a file, and not a folder, at a path.
   *
   * @param path A path in the virtual filesystem.
   * @returns Whether there is.
   */
  isFile(path: string): boolean;
  /**
   * Tells whether there is a folder at a path.
   *
   * @param path A path in the virtual filesystem.
   * @returns Whether there is.
   */
  isDirectory(path: string): boolean;
  /**
   * Lists what is in a folder, across all mounts.
   *
   * @param path A path in the virtual filesystem.
   * @returns Sorted names, or none if there is no such folder.
   */
  getDirectoryItems(path: string): string[];
  /**
   * Measures a file without reading it.
   *
   * @param path A path in the virtual filesystem.
   * @returns `size`: Bytes once unzipped, or nil on failure. `error`: What went wrong, if anything did.
   */
  getSize(path: string): [size?: number, error?: string];
  /**
   * Tells when a file was last written to.
   *
   * @param path A path in the virtual filesystem.
   * @returns `time`: Seconds since 1970, or nil on failure. `error`: What went wrong, if anything did.
   */
  getLastModified(path: string): [time?: number, error?: string];
  /**
   * Tells which mounted folder or zip a path is read from.
   *
   * @param path A path in the virtual filesystem.
   * @returns A real path, or nil if there is no such file.
   */
  getRealDirectory(path: string): string | undefined;
  /**
   * Adds a real folder or a zip file to the tree, for reading.
   *
   * A relative path starts from the working directory. If nothing is there, it may name a zip in the virtual filesystem.
   *
   * @param path The real path of the folder or zip.
   * @param mountpoint Where its contents appear. Default: `"/"`.
   * @param append Whether earlier mounts win when both have a file. Else this one does.
   * @param root The folder within it to mount. Default: `"/"`.
   * @returns `success`: Whether it worked. `error`: What went wrong, if anything did.
   */
  mount(path: string, mountpoint?: string, append?: boolean, root?: string): [success: boolean, error?: string];
  /**
   * Takes a folder or a zip out of the tree. Files open in it stay readable.
   *
   * @param path The real path, just as it was mounted.
   * @returns Whether it was mounted.
   */
  unmount(path: string): boolean;
  /**
   * Starts calling `lovr.filechanged` when a file in the project's folder changes.
   *
   * `.git` and `node_modules` are left out, and a zipped project never changes.
   */
  watch(): void;
  /** Stops reporting changes to the project's files. */
  unwatch(): void;
  /**
   * Gives the name of the save directory, which `t.identity` sets in `lovr.conf`.
   *
   * @returns The name, or nil before it is set.
   */
  getIdentity(): string | undefined;
  /**
   * Switches to another save directory, creating it if need be.
   *
   * @param identity The folder's name.
   * @param precedence Whether a saved file hides a project file with the same path.
   */
  setIdentity(identity: string, precedence?: boolean): void;
  /**
   * Gives the patterns by which `require` finds a module's file.
   *
   * @returns Patterns with `;` between them. At first, `?.lua;?/init.lua`.
   */
  getRequirePath(): string;
  /**
   * Changes where `require` looks, as for a folder of libraries.
   *
   * @param path Patterns with `;` between them, where `?` is the module's name; else the default.
   */
  setRequirePath(path?: string): void;
  /**
   * Tells where written files really go.
   *
   * It is `LOVR/<identity>` under `$XDG_DATA_HOME` or `~/.local/share` on Linux, `~/Library/Application Support` on macOS, and `%APPDATA%` on Windows: the same as LÖVR's.
   *
   * @returns A real path, or nil before the identity is set.
   */
  getSaveDirectory(): string | undefined;
  /**
   * Tells which folder or zip the project is running from.
   *
   * @returns A real path, or nil if there is no project.
   */
  getSource(): string | undefined;
  /**
   * Records which mount is the project. Start-up does this, and it can be done only once.
   *
   * @param path The real path, just as it was mounted.
   */
  setSource(path: string): void;
  /**
   * Tells where this system's programs keep their data.
   *
   * @returns A real path, or nil if there is no such folder.
   */
  getAppdataDirectory(): string | undefined;
  /**
   * Tells where the user's home folder is.
   *
   * @returns A real path, or nil if there is none.
   */
  getUserDirectory(): string | undefined;
  /**
   * Tells which folder the command was run from.
   *
   * @returns A real path, or nil if it has been deleted.
   */
  getWorkingDirectory(): string | undefined;
  /**
   * Tells where the running program is, which is Deno itself.
   *
   * @returns A real path.
   */
  getExecutablePath(): string;
  /**
   * Tells which file would hold a project that was packed into the program.
   *
   * @returns A real path.
   */
  getBundlePath(): string;
  /**
   * Tells whether the project is packed into the program that runs it.
   *
   * @returns False for a project in a folder or a zip.
   */
  isFused(): boolean;
}

/** Vectors, rotations, matrices, curves, noise and random numbers. */
export interface MathModule {
  /**
   * Makes a Vec2 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec2`. Here it is the same as `lovr.math.vec2`.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @returns The new Vec2.
   */
  newVec2(x?: number, y?: number): Vec2;
  /**
   * Makes a Vec2 that LÖVR, too, would keep beyond the frame.
   *
   * @param u The new value.
   * @returns The new Vec2.
   */
  newVec2(u?: Vec2): Vec2;
  /**
   * Makes a Vec3 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec3`. Here it is the same as `lovr.math.vec3`.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The new Vec3.
   */
  newVec3(x?: number, y?: number, z?: number): Vec3;
  /**
   * Makes a Vec3 that LÖVR, too, would keep beyond the frame.
   *
   * One number fills all the components, and none makes them zero.
   *
   * @param u The new value.
   * @returns The new Vec3.
   */
  newVec3(u?: Vec3): Vec3;
  /**
   * Makes a Vec3 that LÖVR, too, would keep beyond the frame.
   *
   * Takes the direction that a rotation faces.
   *
   * @param q The rotation to apply to -z.
   * @returns The new Vec3.
   */
  newVec3(q: Quat): Vec3;
  /**
   * Makes a Vec3 that LÖVR, too, would keep beyond the frame.
   *
   * Takes the position of a transform.
   *
   * @param m The transform.
   * @returns The new Vec3.
   */
  newVec3(m: Mat4): Vec3;
  /**
   * Makes a Vec4 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec4`. Here it is the same as `lovr.math.vec4`.
   *
   * @param x The new value. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param w Its w component; else the same as `x`.
   * @returns The new Vec4.
   */
  newVec4(x?: number, y?: number, z?: number, w?: number): Vec4;
  /**
   * Makes a Vec4 that LÖVR, too, would keep beyond the frame.
   *
   * @param u The new value.
   * @returns The new Vec4.
   */
  newVec4(u?: Vec4): Vec4;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Quat`. Here it is the same as `lovr.math.quat`.
   *
   * Resets it to no rotation.
   *
   * @returns The new Quat.
   */
  newQuat(): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Turns by an angle about an axis of any length, or sets the raw components.
   *
   * @param angle Radians, anticlockwise as seen from the tip of the axis.
   * @param ax The axis, along x. A missing number is 0, but a turn needs some axis.
   * @param ay The axis, along y.
   * @param az The axis, along z.
   * @param raw Whether the four numbers are x, y, z and w instead.
   * @returns The new Quat.
   */
  newQuat(angle?: number, ax?: number, ay?: number, az?: number, raw?: boolean): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Copies another rotation.
   *
   * @param r The rotation to copy.
   * @returns The new Quat.
   */
  newQuat(r: Quat): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Turns by an angle about an axis given as a vector.
   *
   * @param angle Radians. Default: `0`.
   * @param axis The axis, of any length.
   * @returns The new Quat.
   */
  newQuat(angle: number | undefined, axis: Vec3): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Faces a direction, by the shortest turn from -z.
   *
   * @param direction The way to face, of any length.
   * @returns The new Quat.
   */
  newQuat(direction: Vec3): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Takes the shortest turn from one direction to another.
   *
   * @param from The direction before, of any length.
   * @param to The direction after.
   * @returns The new Quat.
   */
  newQuat(from: Vec3, to: Vec3): Quat;
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Takes the rotation of a transform, whatever its scale.
   *
   * @param m The transform.
   * @returns The new Quat.
   */
  newQuat(m: Mat4): Quat;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Mat4`. Here it is the same as `lovr.math.mat4`.
   *
   * Resets it to the identity.
   *
   * @returns The new Mat4.
   */
  newMat4(): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Copies another matrix.
   *
   * @param n The matrix to copy.
   * @returns The new Mat4.
   */
  newMat4(n: Mat4): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Fills the diagonal, and clears the rest.
   *
   * @param d The value of all four diagonal elements.
   * @returns The new Mat4.
   */
  newMat4(d: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a pose.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(x: number, y: number | undefined, z: number | undefined, rotation: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a pose.
   *
   * @param position The position.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, rotation: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The new Mat4.
   */
  newMat4(x: number, y: number | undefined, z: number | undefined, angle: number, ax: number, ay: number, az: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a pose, as `lovr.headset.getPose` returns one.
   *
   * @param position The position.
   * @param angle The rotation, in radians.
   * @param ax Its axis, along x.
   * @param ay Along y.
   * @param az Along z.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, angle: number, ax: number, ay: number, az: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  newMat4(x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, rotation?: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  newMat4(x: number, y?: number, z?: number, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param x The position.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(x: number, y?: number, z?: number, scale?: Vec3, rotation?: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, sx?: number, sy?: number, sz?: number, rotation?: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param angle The orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets a transform that scales, then rotates, then moves.
   *
   * @param position The position.
   * @param scale The size along each axis.
   * @param rotation The orientation.
   * @returns The new Mat4.
   */
  newMat4(position: Vec3, scale?: Vec3, rotation?: Quat): Mat4;
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Sets all 16 elements, column by column.
   *
   * @param m11 Row 1 of column 1.
   * @param m21 Row 2 of column 1.
   * @param m31 Row 3 of column 1.
   * @param m41 Row 4 of column 1.
   * @param m12 Row 1 of column 2.
   * @param m22 Row 2 of column 2.
   * @param m32 Row 3 of column 2.
   * @param m42 Row 4 of column 2.
   * @param m13 Row 1 of column 3.
   * @param m23 Row 2 of column 3.
   * @param m33 Row 3 of column 3.
   * @param m43 Row 4 of column 3.
   * @param m14 Row 1 of column 4.
   * @param m24 Row 2 of column 4.
   * @param m34 Row 3 of column 4.
   * @param m44 Row 4 of column 4.
   * @returns The new Mat4.
   */
  newMat4(m11: number, m21: number, m31: number, m41: number, m12: number, m22: number, m32: number, m42: number, m13: number, m23: number, m33: number, m43: number, m14: number, m24: number, m34: number, m44: number): Mat4;
  /**
   * Has nothing to free, because the garbage collector owns every vector.
   *
   * In LÖVR this ends the life of temporary vectors. Here they stay valid, and no pool can run dry.
   */
  drain(): void;
  /**
   * Makes a Bézier path from its control points.
   *
   * Starts with every point at the origin.
   *
   * @param n How many control points.
   * @returns The new Curve.
   *
   * @example
   * ```ts
   * const arc = lovr.math.newCurve(0, 1, 0, 0, 3, -2, 0, 0, -4);
   * lovr.draw = (pass) => {
   *   pass.line(arc.render());
   * };
   * ```
   */
  newCurve(n: number): Curve;
  /**
   * Makes a Bézier path from its control points.
   *
   * Starts with the given points.
   *
   * @param points The control points, in order.
   * @returns The new Curve.
   */
  newCurve(...points: (number | Vec3)[]): Curve;
  /**
   * Makes a Bézier path from its control points.
   *
   * Starts with the given points.
   *
   * @param points The control points, in order.
   * @returns The new Curve.
   */
  newCurve(points: readonly (number | Vec3)[] | NumberList): Curve;
  /**
   * Gives a value that wanders smoothly as the point moves, in up to four dimensions.
   *
   * This is simplex noise, with hills about one unit wide. A point always has the same value, so offset it for variety.
   *
   * @param x The first coordinate.
   * @param y The second.
   * @param z The third.
   * @param w The fourth.
   * @returns From 0 to 1.
   *
   * @example
   * ```ts
   * const flicker = 0.8 + 0.2 * lovr.math.noise(lovr.timer.getTime() * 5);
   * console.log(flicker);
   * ```
   */
  noise(x: number, y?: number, z?: number, w?: number): number;
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Each run has a different seed, except under `--frames`.
   *
   * Draws a fraction.
   *
   * @returns At least 0, and less than 1.
   */
  random(): number;
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Draws a whole number from 1 up.
   *
   * @param high The largest result.
   * @returns A whole number. Both bounds can come up.
   */
  random(high: number): number;
  /**
   * Draws a number at random, each as likely as any other.
   *
   * Draws a whole number from a range.
   *
   * @param low The smallest result.
   * @param high The largest result.
   * @returns A whole number. Both bounds can come up.
   */
  random(low: number, high: number): number;
  /**
   * Draws a number from a bell curve, so that most fall near the mean.
   *
   * @param sigma The standard deviation: two thirds fall within it. Default: `1`.
   * @param mu The mean. Default: `0`.
   * @returns The number drawn.
   */
  randomNormal(sigma?: number, mu?: number): number;
  /**
   * Gives the seed of `lovr.math.random`, with which a run can be repeated.
   *
   * @returns `low`: The lower 32 bits of the seed. `high`: The upper 32 bits.
   */
  getRandomSeed(): [low: number, high: number];
  /**
   * Starts the numbers of `lovr.math.random` again from a seed.
   *
   * @param low The whole seed, or its lower 32 bits if `high` follows.
   * @param high The upper 32 bits.
   */
  setRandomSeed(low: number, high?: number): void;
  /**
   * Makes a stream of random numbers that no other code draws from.
   *
   * Without a seed, it gives the same numbers on every run.
   *
   * @param low The whole seed, or its lower 32 bits if `high` follows.
   * @param high The upper 32 bits.
   * @returns The new stream.
   */
  newRandomGenerator(low?: number, high?: number): RandomGenerator;
  /**
   * Converts sRGB, as a color picker shows it, to amounts of light that can be added up.
   *
   * Alpha is never converted, and is left out of the results.
   *
   * @param x One channel, from 0 to 1.
   * @returns The channel, converted.
   */
  gammaToLinear(x: number): number;
  /**
   * Converts sRGB, as a color picker shows it, to amounts of light that can be added up.
   *
   * @param r Red.
   * @param g Green.
   * @param b Blue.
   * @returns `r`: Red, converted. `g`: Green, converted. `b`: Blue, converted.
   */
  gammaToLinear(r: number, g: number, b: number): [r: number, g: number, b: number];
  /**
   * Converts sRGB, as a color picker shows it, to amounts of light that can be added up.
   *
   * @param color Red, green and blue.
   * @returns `r`: Red, converted. `g`: Green, converted. `b`: Blue, converted.
   */
  gammaToLinear(color: NumberList | Vec3 | Vec4): [r: number, g: number, b: number];
  /**
   * Converts amounts of light to sRGB, as a screen shows it.
   *
   * Alpha is never converted, and is left out of the results.
   *
   * @param x One channel, from 0 to 1.
   * @returns The channel, converted.
   */
  linearToGamma(x: number): number;
  /**
   * Converts amounts of light to sRGB, as a screen shows it.
   *
   * @param r Red.
   * @param g Green.
   * @param b Blue.
   * @returns `r`: Red, converted. `g`: Green, converted. `b`: Blue, converted.
   */
  linearToGamma(r: number, g: number, b: number): [r: number, g: number, b: number];
  /**
   * Converts amounts of light to sRGB, as a screen shows it.
   *
   * @param color Red, green and blue.
   * @returns `r`: Red, converted. `g`: Green, converted. `b`: Blue, converted.
   */
  linearToGamma(color: NumberList | Vec3 | Vec4): [r: number, g: number, b: number];
  /**
   * Makes a vector of two numbers, which are zero unless given.
   *
   * Also the global `vec2`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  readonly vec2: Vec2Maker;
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * Also the global `vec3`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  readonly vec3: Vec3Maker;
  /**
   * Makes a vector of four numbers, which are zero unless given.
   *
   * Also the global `vec4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  readonly vec4: Vec4Maker;
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Also the global `quat`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  readonly quat: QuatMaker;
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Also the global `mat4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  readonly mat4: Mat4Maker;
}

/** The desktop window, the keyboard, the mouse and the clipboard. */
export interface SystemModule {
  /**
   * Tells whether any of some keys is being held.
   *
   * @param keys One key or several.
   * @returns Whether one is.
   *
   * @example
   * ```ts
   * let x = 0;
   * lovr.update = (dt) => {
   *   if (lovr.system.isKeyDown("l", "kp6")) x += dt;
   * };
   * lovr.draw = (pass) => {
   *   pass.cube(x, 1.7, -3);
   * };
   * ```
   */
  isKeyDown(...keys: KeyCode[]): boolean;
  /**
   * Tells whether any of some keys went down in this frame.
   *
   * A tap shorter than a frame counts as both pressed and released. Repeats do not count.
   *
   * @param keys One key or several.
   * @returns Whether one did.
   */
  wasKeyPressed(...keys: KeyCode[]): boolean;
  /**
   * Tells whether any of some keys came up in this frame.
   *
   * @param keys One key or several.
   * @returns Whether one did.
   */
  wasKeyReleased(...keys: KeyCode[]): boolean;
  /**
   * Tells whether a held key calls `lovr.keypressed` again and again.
   *
   * @returns False at first.
   */
  hasKeyRepeat(): boolean;
  /**
   * Makes a held key call `lovr.keypressed` again and again, as a text field needs.
   *
   * `lovr.textinput` always repeats.
   *
   * @param enable Whether to repeat.
   */
  setKeyRepeat(enable?: boolean): void;
  /**
   * Tells where the pointer is in the window.
   *
   * @returns `x`: Window coordinates from the left edge. `y`: Window coordinates from the top edge.
   */
  getMousePosition(): [x: number, y: number];
  /**
   * Tells how far across the window the pointer is.
   *
   * @returns Window coordinates from the left edge.
   */
  getMouseX(): number;
  /**
   * Tells how far down the window the pointer is.
   *
   * @returns Window coordinates from the top edge.
   */
  getMouseY(): number;
  /**
   * Tells whether a mouse button is being held.
   *
   * @param button 1 is left, 2 is right, 3 is the middle, and 4 and 5 are the side buttons.
   * @returns Whether it is.
   */
  isMouseDown(button: number): boolean;
  /**
   * Tells whether a mouse button went down in this frame.
   *
   * A tap shorter than a frame counts as both pressed and released.
   *
   * @param button 1 is left, 2 is right, 3 is the middle, and 4 and 5 are the side buttons.
   * @returns Whether it did.
   */
  wasMousePressed(button: number): boolean;
  /**
   * Tells whether a mouse button came up in this frame.
   *
   * @param button 1 is left, 2 is right, 3 is the middle, and 4 and 5 are the side buttons.
   * @returns Whether it did.
   */
  wasMouseReleased(button: number): boolean;
  /**
   * Tells whether the project has captured the mouse.
   *
   * @returns `normal` at first.
   */
  getMouseMode(): MouseMode;
  /**
   * Captures the mouse for a first-person camera, or lets it go.
   *
   * Read the moves from `dx` and `dy` of `lovr.mousemoved`. Give the user a key that lets go.
   *
   * @param mode The new behaviour.
   *
   * @example
   * ```ts
   * lovr.mousepressed = () => lovr.system.setMouseMode("relative");
   * lovr.keypressed = (key) => {
   *   if (key === "escape") lovr.system.setMouseMode("normal");
   * };
   * ```
   */
  setMouseMode(mode: MouseMode): void;
  /**
   * Reads the text that was last copied.
   *
   * Without a window on screen, the project has a clipboard of its own.
   *
   * @returns The text, or nil if the clipboard holds none.
   */
  getClipboardText(): string | undefined;
  /**
   * Copies text, for other programs to paste.
   *
   * Without a window on screen, the project has a clipboard of its own.
   *
   * @param text The text.
   */
  setClipboardText(text: string): void;
  /**
   * Opens the window, for a project that set `t.window` to nil in `lovr.conf`.
   *
   * There is only one window: if it is open, it stays as it is. Under `--headless`, or with no display, it is off screen.
   *
   * @param options What the window is like.
   */
  openWindow(options?: {
    /** In window coordinates. 0 is the screen's width. Default: `720`. */
    width?: number;
    /** Likewise. Default: `800`. */
    height?: number;
    /** Whether to cover the screen, at the desktop's resolution. */
    fullscreen?: boolean;
    /** Whether the user can change the size. */
    resizable?: boolean;
    /** The text of the title bar. Default: `"LÖVR"`. */
    title?: string;
    /** An `rgba8` picture for the task bar, or its path. */
    icon?: string | Blob | Image;
  }): void;
  /**
   * Tells whether there is a window to draw to.
   *
   * @returns True for an off-screen window too.
   */
  isWindowOpen(): boolean;
  /**
   * Tells whether the window is open and not minimized.
   *
   * @returns Whether it is.
   */
  isWindowVisible(): boolean;
  /**
   * Tells whether typing goes to the window.
   *
   * @returns Whether it does.
   */
  isWindowFocused(): boolean;
  /**
   * Measures the window, in the same units as the mouse.
   *
   * @returns `width`: In window coordinates, or 0 with no window. `height`: In window coordinates, or 0 with no window.
   */
  getWindowDimensions(): [width: number, height: number];
  /**
   * Measures the window from side to side.
   *
   * @returns In window coordinates, or 0 with no window.
   */
  getWindowWidth(): number;
  /**
   * Measures the window from top to bottom.
   *
   * @returns In window coordinates, or 0 with no window.
   */
  getWindowHeight(): number;
  /**
   * Tells how many pixels one unit of window coordinates covers.
   *
   * @returns Usually 1, or 2 on a Retina screen. 0 with no window.
   */
  getWindowDensity(): number;
  /**
   * Collects new input from the window, and queues an event for each piece.
   *
   * The default `lovr.run` calls this once a frame, which is what `wasKeyPressed` counts as a frame.
   */
  pollEvents(): void;
  /**
   * Names the operating system.
   *
   * @returns `Linux`, `Windows` or `macOS`.
   */
  getOS(): string;
  /**
   * Tells how many threads the processor can run at once.
   *
   * @returns Logical cores.
   */
  getCoreCount(): number;
  /**
   * Asks to use a protected device, and calls `lovr.permission` with the answer.
   *
   * The answer is always yes: a desktop system asks the user itself, when the device is opened.
   *
   * @param permission What to ask for.
   */
  requestPermission(permission: Permission): void;
  /** Has nothing to open, because Deno always runs with a console for `print` to write to. */
  openConsole(): void;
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
  Rasterizer: Rasterizer;
  File: File;
  Vec2: Vec2;
  Vec3: Vec3;
  Vec4: Vec4;
  Quat: Quat;
  Mat4: Mat4;
  Curve: Curve;
  RandomGenerator: RandomGenerator;
  TextureFormat: TextureFormat;
  OpenMode: OpenMode;
  FileAction: FileAction;
  KeyCode: KeyCode;
  DisplayType: DisplayType;
  MouseMode: MouseMode;
  Permission: Permission;
}

declare global {
  var lovr: Lovr;
  /**
   * Makes a vector of two numbers, which are zero unless given.
   *
   * Also the global `vec2`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  var vec2: MathModule["vec2"];
  /**
   * Makes a Vec2 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec2`. Here it is the same as `lovr.math.vec2`.
   */
  var Vec2: MathModule["newVec2"];
  /**
   * Makes a position or a direction, which is zero unless given.
   *
   * Also the global `vec3`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  var vec3: MathModule["vec3"];
  /**
   * Makes a Vec3 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec3`. Here it is the same as `lovr.math.vec3`.
   */
  var Vec3: MathModule["newVec3"];
  /**
   * Makes a vector of four numbers, which are zero unless given.
   *
   * Also the global `vec4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  var vec4: MathModule["vec4"];
  /**
   * Makes a Vec4 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Vec4`. Here it is the same as `lovr.math.vec4`.
   */
  var Vec4: MathModule["newVec4"];
  /**
   * Makes a rotation, which turns nothing unless given.
   *
   * Also the global `quat`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  var quat: MathModule["quat"];
  /**
   * Makes a Quat that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Quat`. Here it is the same as `lovr.math.quat`.
   */
  var Quat: MathModule["newQuat"];
  /**
   * Makes a transform, which changes nothing unless given.
   *
   * Also the global `mat4`. The result lasts as long as you keep it, where in LÖVR it lasts one frame.
   */
  var mat4: MathModule["mat4"];
  /**
   * Makes a Mat4 that LÖVR, too, would keep beyond the frame.
   *
   * Also the global `Mat4`. Here it is the same as `lovr.math.mat4`.
   */
  var Mat4: MathModule["newMat4"];
  namespace lovr {
    type LovrObject = Types["LovrObject"];
    type Blob = Types["Blob"];
    type Image = Types["Image"];
    type Rasterizer = Types["Rasterizer"];
    type File = Types["File"];
    type Vec2 = Types["Vec2"];
    type Vec3 = Types["Vec3"];
    type Vec4 = Types["Vec4"];
    type Quat = Types["Quat"];
    type Mat4 = Types["Mat4"];
    type Curve = Types["Curve"];
    type RandomGenerator = Types["RandomGenerator"];
    type TextureFormat = Types["TextureFormat"];
    type OpenMode = Types["OpenMode"];
    type FileAction = Types["FileAction"];
    type KeyCode = Types["KeyCode"];
    type DisplayType = Types["DisplayType"];
    type MouseMode = Types["MouseMode"];
    type Permission = Types["Permission"];
  }
}
