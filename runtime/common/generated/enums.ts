// Generated from api/ by `deno task generate`. Do not edit.

export type TextureFormat = "r8" | "rg8" | "rgba8" | "r16" | "rg16" | "rgba16" | "r16f" | "rg16f" | "rgba16f" | "r32f" | "rg32f" | "rgba32f" | "rgb565" | "rgb5a1" | "rgb10a2" | "rg11b10f" | "d16" | "d24" | "d24s8" | "d32f" | "d32fs8" | "bc1" | "bc2" | "bc3" | "bc4u" | "bc4s" | "bc5u" | "bc5s" | "bc6uf" | "bc6sf" | "bc7" | "astc4x4" | "astc5x4" | "astc5x5" | "astc6x5" | "astc6x6" | "astc8x5" | "astc8x6" | "astc8x8" | "astc10x5" | "astc10x6" | "astc10x8" | "astc10x10" | "astc12x10" | "astc12x12";
export type OpenMode = "r" | "w" | "a";
export type FileAction = "create" | "delete" | "modify" | "rename";
export type KeyCode = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9" | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m" | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z" | "space" | "return" | "tab" | "escape" | "backspace" | "up" | "down" | "left" | "right" | "home" | "end" | "pageup" | "pagedown" | "insert" | "delete" | "f1" | "f2" | "f3" | "f4" | "f5" | "f6" | "f7" | "f8" | "f9" | "f10" | "f11" | "f12" | "`" | "-" | "=" | "[" | "]" | "\\" | ";" | "'" | "," | "." | "/" | "kp0" | "kp1" | "kp2" | "kp3" | "kp4" | "kp5" | "kp6" | "kp7" | "kp8" | "kp9" | "kp." | "kp/" | "kp*" | "kp-" | "kp+" | "kp=" | "kpenter" | "lctrl" | "rctrl" | "lshift" | "rshift" | "lalt" | "ralt" | "lgui" | "rgui" | "capslock" | "scrolllock" | "numlock";
export type DisplayType = "headset" | "window";
export type MouseMode = "normal" | "relative";
export type Permission = "audiocapture";
