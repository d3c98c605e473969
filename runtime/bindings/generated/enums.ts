// Generated from api/ by `deno task generate`. Do not edit.

import { Enum } from "../../bindings/scalars.ts";

export const TextureFormat = new Enum("TextureFormat", ["r8", "rg8", "rgba8", "r16", "rg16", "rgba16", "r16f", "rg16f", "rgba16f", "r32f", "rg32f", "rgba32f", "rgb565", "rgb5a1", "rgb10a2", "rg11b10f", "d16", "d24", "d24s8", "d32f", "d32fs8", "bc1", "bc2", "bc3", "bc4u", "bc4s", "bc5u", "bc5s", "bc6uf", "bc6sf", "bc7", "astc4x4", "astc5x4", "astc5x5", "astc6x5", "astc6x6", "astc8x5", "astc8x6", "astc8x8", "astc10x5", "astc10x6", "astc10x8", "astc10x10", "astc12x10", "astc12x12"]);
export const OpenMode = new Enum("OpenMode", ["r", "w", "a"]);
export const FileAction = new Enum("FileAction", ["create", "delete", "modify", "rename"]);
export const BlendMode = new Enum("BlendMode", ["alpha", "add", "subtract", "multiply", "lighten", "darken", "screen", "none"]);
export const BlendAlphaMode = new Enum("BlendAlphaMode", ["alphamultiply", "premultiplied"]);
export const CompareMode = new Enum("CompareMode", ["none", "equal", "notequal", "less", "lequal", "greater", "gequal"], {"=":"equal","==":"equal","~=":"notequal","!=":"notequal","<":"less","<=":"lequal",">":"greater",">=":"gequal"});
export const CullMode = new Enum("CullMode", ["none", "back", "front"]);
export const DrawMode = new Enum("DrawMode", ["points", "lines", "triangles"]);
export const DrawStyle = new Enum("DrawStyle", ["fill", "line"]);
export const FilterMode = new Enum("FilterMode", ["nearest", "linear"]);
export const MeshDrawMode = new Enum("MeshDrawMode", ["points", "lines", "triangles", "linestrip", "lineloop", "strip", "fan"]);
export const MeshStorage = new Enum("MeshStorage", ["cpu", "gpu"]);
export const PassType = new Enum("PassType", ["render", "compute", "transfer"]);
export const StackType = new Enum("StackType", ["transform", "state"]);
export const StencilAction = new Enum("StencilAction", ["keep", "zero", "replace", "increment", "decrement", "incrementwrap", "decrementwrap", "invert"]);
export const TextureFeature = new Enum("TextureFeature", ["sample", "render", "storage", "blit"]);
export const TextureType = new Enum("TextureType", ["2d", "3d", "cube", "array"]);
export const TextureUsage = new Enum("TextureUsage", ["sample", "render", "storage", "transfer"]);
export const Winding = new Enum("Winding", ["clockwise", "counterclockwise"]);
export const WrapMode = new Enum("WrapMode", ["clamp", "repeat", "mirror", "border"]);
export const DefaultShader = new Enum("DefaultShader", ["unlit", "normal", "font", "cubemap", "equirect", "fill", "fillarray"]);
export const ShaderStage = new Enum("ShaderStage", ["vertex", "fragment", "compute"], {"pixel":"fragment"});
export const ShaderType = new Enum("ShaderType", ["graphics", "compute"]);
export const DataLayout = new Enum("DataLayout", ["packed", "std140", "std430"]);
export const DataType = new Enum("DataType", ["i8x4", "u8x4", "sn8x4", "un8x4", "sn10x3", "un10x3", "i16", "i16x2", "i16x4", "u16", "u16x2", "u16x4", "sn16x2", "sn16x4", "un16x2", "un16x4", "i32", "i32x2", "i32x3", "i32x4", "u32", "u32x2", "u32x3", "u32x4", "f16x2", "f16x4", "f32", "f32x2", "f32x3", "f32x4", "mat2", "mat3", "mat4", "index16", "index32"], {"int":"i32","uint":"u32","float":"f32","vec2":"f32x2","vec3":"f32x3","vec4":"f32x4","color":"un8x4","index":"index32"});
export const HorizontalAlign = new Enum("HorizontalAlign", ["left", "center", "right"]);
export const VerticalAlign = new Enum("VerticalAlign", ["top", "middle", "bottom"]);
export const KeyCode = new Enum("KeyCode", ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p", "q", "r", "s", "t", "u", "v", "w", "x", "y", "z", "space", "return", "tab", "escape", "backspace", "up", "down", "left", "right", "home", "end", "pageup", "pagedown", "insert", "delete", "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12", "`", "-", "=", "[", "]", "\\", ";", "'", ",", ".", "/", "kp0", "kp1", "kp2", "kp3", "kp4", "kp5", "kp6", "kp7", "kp8", "kp9", "kp.", "kp/", "kp*", "kp-", "kp+", "kp=", "kpenter", "lctrl", "rctrl", "lshift", "rshift", "lalt", "ralt", "lgui", "rgui", "capslock", "scrolllock", "numlock"]);
export const DisplayType = new Enum("DisplayType", ["headset", "window"]);
export const MouseMode = new Enum("MouseMode", ["normal", "relative"]);
export const Permission = new Enum("Permission", ["audiocapture"]);
