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
 * What runs a Lua project, as `t.lua` in `lovr.conf` or `--lua` chooses.
 *
 * - `wasmoon`: Lua 5.4 in WebAssembly, made to behave as LuaJIT. It needs nothing installed.
 * - `luajit`: The system's LuaJIT, with its compiler, the `ffi` and native plugins.
 */
export type LuaMachine = "wasmoon" | "luajit";

/**
 * The things that space does to a spatial Source.
 *
 * - `absorption`: Air takes away high tones over distance. See `lovr.audio.setAbsorption`.
 * - `attenuation`: Beyond a meter, the level halves each time the distance doubles.
 * - `occlusion`: Walls between the Source and the listener block it. It needs `lovr.audio.setGeometry`.
 * - `reverb`: Walls around the listener echo it. It needs `lovr.audio.setGeometry`.
 * - `spatialization`: It is louder in the nearer ear.
 * - `transmission`: A wall that blocks it lets some through, mostly low tones.
 */
export type Effect = "absorption" | "attenuation" | "occlusion" | "reverb" | "spatialization" | "transmission";

/**
 * The two directions that sound can go in.
 *
 * - `playback`: Out, to speakers or headphones.
 * - `capture`: In, from a microphone.
 */
export type AudioType = "playback" | "capture";

/**
 * Whether other programs can use a device at the same time.
 *
 * - `shared`: They can.
 * - `exclusive`: They cannot. This runtime refuses it.
 */
export type AudioShareMode = "shared" | "exclusive";

/**
 * How a point or a length in a Sound is given.
 *
 * - `seconds`: At the Sound's own speed.
 * - `frames`: Exactly, at the Sound's own rate.
 */
export type TimeUnit = "seconds" | "frames";

/**
 * The scales that a volume can be given on.
 *
 * - `linear`: A factor, from 0 to 1.
 * - `db`: Decibels: 0 is full, and each -6 is about half.
 */
export type VolumeUnit = "linear" | "db";

/**
 * What walls are made of, which decides how they echo and what they let through.
 *
 * - `generic`: A furnished room.
 * - `brick`: Long echoes, and little gets through.
 * - `carpet`: Hardly an echo.
 * - `ceramic`: The longest echoes, as in a bathroom.
 * - `concrete`: Long echoes, and almost nothing gets through.
 * - `glass`: Long echoes, and much gets through.
 * - `gravel`: The deadest of all.
 * - `metal`: Long echoes, and low tones get through.
 * - `plaster`: A bare room with thin walls.
 * - `rock`: Moderate echoes, and the least gets through.
 * - `wood`: Moderate echoes, and low tones get through.
 */
export type AudioMaterial = "generic" | "brick" | "carpet" | "ceramic" | "concrete" | "glass" | "gravel" | "metal" | "plaster" | "rock" | "wood";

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
 * How the vertices of a model's mesh are joined.
 *
 * - `points`: Not at all.
 * - `lines`: In separate pairs.
 * - `linestrip`: Each to the one before.
 * - `lineloop`: Each to the one before, and the last to the first.
 * - `strip`: Each makes a triangle with the two before it.
 * - `triangles`: In separate threes.
 * - `fan`: Each makes a triangle with the one before it and the first.
 */
export type ModelDrawMode = "points" | "lines" | "linestrip" | "lineloop" | "strip" | "triangles" | "fan";

/**
 * How one number of a vertex or an index is stored in a model's Blob.
 *
 * - `i8`: A signed byte.
 * - `u8`: An unsigned byte.
 * - `i16`: A signed 16-bit integer.
 * - `u16`: An unsigned 16-bit integer.
 * - `i32`: A signed 32-bit integer.
 * - `u32`: An unsigned 32-bit integer.
 * - `f32`: A 32-bit float.
 */
export type AttributeType = "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "f32";

/**
 * The parts that a model's vertex may have, in the order in which they are given.
 *
 * - `position`: Where it is, in its node's space.
 * - `normal`: Which way the surface faces there.
 * - `uv`: Its place in the textures.
 * - `color`: A linear color, with or without alpha.
 * - `tangent`: The direction in which u grows, and a handedness.
 * - `joints`: Four of its skin's joints, counted from 0.
 * - `weights`: How much it follows each of those joints.
 */
export type DefaultAttribute = "position" | "normal" | "uv" | "color" | "tangent" | "joints" | "weights";

/**
 * What one channel of an animation changes about its node.
 *
 * - `translation`: The position, as three numbers.
 * - `rotation`: The rotation, as a quaternion's four numbers.
 * - `scale`: The scale, as three numbers.
 * - `weights`: The weight of each of its blend shapes.
 */
export type AnimationProperty = "translation" | "rotation" | "scale" | "weights";

/**
 * How an animation gets from one keyframe to the next.
 *
 * - `step`: It holds each value until the next keyframe.
 * - `linear`: At a steady rate.
 * - `cubic`: Along a curve, with the slopes that the file gives.
 */
export type SmoothMode = "step" | "linear" | "cubic";

/**
 * How a Sound stores each sample.
 *
 * - `f32`: A float, from -1 to 1.
 * - `i16`: An integer, from -32768 to 32767, in half the memory.
 */
export type SampleFormat = "f32" | "i16";

/**
 * What the samples of one frame stand for.
 *
 * - `mono`: One channel.
 * - `stereo`: Left, then right.
 * - `ambisonic`: A whole sphere of sound in four channels, as AmbiX has them: W, Y, Z and X.
 */
export type ChannelLayout = "mono" | "stereo" | "ambisonic";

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
 * How a drawn color is combined with the one already in the canvas.
 *
 * - `alpha`: Covers it, as much as the drawn alpha says.
 * - `add`: Adds light to it, for glows and fire.
 * - `subtract`: Takes the drawn color away from it.
 * - `multiply`: Tints it, like colored glass.
 * - `lighten`: Keeps the larger of each channel.
 * - `darken`: Keeps the smaller of each channel.
 * - `screen`: Brightens it without passing white.
 * - `none`: Replaces it, alpha included.
 */
export type BlendMode = "alpha" | "add" | "subtract" | "multiply" | "lighten" | "darken" | "screen" | "none";

/**
 * Whether drawn colors have been scaled by their alpha already.
 *
 * - `alphamultiply`: They have not, so blending scales them.
 * - `premultiplied`: They have, as is true of whatever a Pass has blended onto a clear canvas.
 */
export type BlendAlphaMode = "alphamultiply" | "premultiplied";

/**
 * A test of one number against another, for depth, stencils and shadow samplers.
 *
 * - `none`: Always passes.
 * - `equal`: Passes if they are the same. Also `=` or `==`.
 * - `notequal`: Passes if they differ. Also `~=` or `!=`.
 * - `less`: Passes if the first is smaller. Also `<`.
 * - `lequal`: Passes unless the first is larger. Also `<=`.
 * - `greater`: Passes if the first is larger. Also `>`.
 * - `gequal`: Passes unless the first is smaller. Also `>=`.
 */
export type CompareMode = "none" | "equal" | "notequal" | "less" | "lequal" | "greater" | "gequal" | "=" | "==" | "~=" | "!=" | "<" | "<=" | ">" | ">=";

/**
 * Which side of a triangle is left out.
 *
 * - `none`: Neither.
 * - `back`: The side that faces away, which a closed shape never shows.
 * - `front`: The side that faces the camera, so that a shape is seen from within.
 */
export type CullMode = "none" | "back" | "front";

/**
 * How vertices are joined.
 *
 * - `points`: Not at all: each is a dot.
 * - `lines`: In pairs, as lines one pixel wide.
 * - `triangles`: In threes.
 */
export type DrawMode = "points" | "lines" | "triangles";

/**
 * Whether a shape is solid or only its edges.
 *
 * - `fill`: Solid.
 * - `line`: Its edges, one pixel wide.
 */
export type DrawStyle = "fill" | "line";

/**
 * How a texture is read between the centers of its pixels.
 *
 * - `nearest`: The closest pixel alone, which keeps pixel art crisp.
 * - `linear`: A blend of the pixels around.
 */
export type FilterMode = "nearest" | "linear";

/**
 * How a Mesh's vertices are joined: any `DrawMode`, or a connected one of LÖVR 0.15.
 *
 * - `points`: Not at all: each is a dot.
 * - `lines`: In pairs.
 * - `triangles`: In threes.
 * - `linestrip`: Each to the next. Deprecated.
 * - `lineloop`: Each to the next, and the last to the first. Deprecated.
 * - `strip`: Each makes a triangle with the two before it. Deprecated.
 * - `fan`: Each makes a triangle with the one before it and the first. Deprecated.
 */
export type MeshDrawMode = "points" | "lines" | "triangles" | "linestrip" | "lineloop" | "strip" | "fan";

/**
 * Where a Mesh keeps its vertices and indices.
 *
 * - `cpu`: In memory as well as on the GPU. Reading is quick, and edits go up once a submit.
 * - `gpu`: On the GPU alone, in Buffers that compute shaders can write. Reading waits for the GPU.
 */
export type MeshStorage = "cpu" | "gpu";

/**
 * What a Pass of LÖVR 0.16 was for.
 *
 * - `render`: Drawing.
 * - `compute`: Dispatching compute shaders.
 * - `transfer`: Copying, which Buffers and Textures now do themselves.
 *
 * @deprecated Every Pass can both draw and compute; use `lovr.graphics.newPass`.
 */
export type PassType = "render" | "compute" | "transfer";

/**
 * What `Pass:push` saves.
 *
 * - `transform`: The coordinate system.
 * - `state`: The color, shader, material, font, and the blend, depth, stencil and cull settings.
 */
export type StackType = "transform" | "state";

/**
 * What a draw does to a pixel's stencil value, which runs from 0 to 255.
 *
 * - `keep`: Nothing.
 * - `zero`: Sets it to 0.
 * - `replace`: Sets it to the given value.
 * - `increment`: Adds 1, stopping at 255.
 * - `decrement`: Takes 1 away, stopping at 0.
 * - `incrementwrap`: Adds 1, going from 255 to 0.
 * - `decrementwrap`: Takes 1 away, going from 0 to 255.
 * - `invert`: Flips every bit.
 */
export type StencilAction = "keep" | "zero" | "replace" | "increment" | "decrement" | "incrementwrap" | "decrementwrap" | "invert";

/**
 * Something that a GPU may or may not be able to do with a format.
 *
 * - `sample`: Read it in shaders, with filtering.
 * - `render`: Draw into it.
 * - `storage`: Write it through a shader's image variable.
 * - `blit`: Scale it while copying, which is also how mipmaps are made.
 */
export type TextureFeature = "sample" | "render" | "storage" | "blit";

/**
 * What a Texture's layers mean.
 *
 * - `2d`: There is only one.
 * - `3d`: They are slices of a volume, and filtering blends between them.
 * - `cube`: They are the faces of a cube, read by direction: +x, -x, +y, -y, +z, -z.
 * - `array`: They are separate pictures of one size. As a canvas, each is a view.
 */
export type TextureType = "2d" | "3d" | "cube" | "array";

/**
 * Something that a Texture may be used for, which is declared when it is made.
 *
 * - `sample`: Materials, and a shader's texture and sampler variables.
 * - `render`: The canvas of a Pass.
 * - `storage`: A shader's image variables.
 * - `transfer`: Reading, writing, copying and clearing pixels, and generating mipmaps again.
 */
export type TextureUsage = "sample" | "render" | "storage" | "transfer";

/**
 * The order in which a triangle's corners go round, seen from its front.
 *
 * - `clockwise`: As a clock's hands do. Use it after mirroring a transform.
 * - `counterclockwise`: The other way, as in the built-in shapes and in glTF.
 */
export type Winding = "clockwise" | "counterclockwise";

/**
 * What a texture shows outside the coordinates from 0 to 1.
 *
 * - `clamp`: Its edge pixels, stretched.
 * - `repeat`: Itself again, as tiles.
 * - `mirror`: Tiles that are flipped in turn, so that their edges match.
 * - `border`: The same as `clamp`, with a warning, because WebGPU has no border color.
 */
export type WrapMode = "clamp" | "repeat" | "mirror" | "border";

/**
 * What the transform of a Model's node is relative to.
 *
 * - `root`: The Model's origin, so that the transforms of all nodes above it are included.
 * - `parent`: The node above it, which is the form that the setters take.
 */
export type OriginType = "root" | "parent";

/**
 * The shaders that draw when a Pass has none set. Each can lend a stage to your own.
 *
 * - `unlit`: The draw's color times the material's texture, with no lighting.
 * - `normal`: Shows the direction that a surface faces as a color, which reveals its shape.
 * - `font`: Turns a Font's distance field into sharp glyphs.
 * - `cubemap`: A sky from a cube texture.
 * - `equirect`: A sky from a panorama that spans 360 by 180 degrees.
 * - `fill`: Stretches a texture over the viewport.
 * - `fillarray`: Stretches an array texture over the viewport, with a layer for each view.
 */
export type DefaultShader = "unlit" | "normal" | "font" | "cubemap" | "equirect" | "fill" | "fillarray";

/**
 * The steps of the GPU's work that a Shader can have code for.
 *
 * - `vertex`: Runs for each vertex, and places it.
 * - `fragment`: Runs for each pixel that a shape covers, and colors it.
 * - `compute`: Runs for each thread of a dispatch, and writes to Buffers and Textures.
 */
export type ShaderStage = "vertex" | "fragment" | "compute" | "pixel";

/**
 * The two uses of a Shader.
 *
 * - `graphics`: Draws, with a vertex and a fragment stage.
 * - `compute`: Runs through `Pass:compute`, with a compute stage.
 */
export type ShaderType = "graphics" | "compute";

/**
 * The rules for padding the fields of a Buffer's format.
 *
 * - `packed`: As little padding as there can be. For vertices and indices.
 * - `std140`: As in a shader's `uniform` block: arrays and structs step by multiples of 16 bytes.
 * - `std430`: As in a shader's `buffer` block: a `vec3` or a `vec4` starts on 16 bytes.
 */
export type DataLayout = "packed" | "std140" | "std430";

/**
 * What one field of a Buffer or a Mesh holds.
 *
 * A name may also be plural, as in `floats`. Buffer blocks in shaders hold only 32-bit types; the smaller ones are for vertices.
 *
 * - `i8x4`: Four 8-bit integers.
 * - `u8x4`: Four unsigned 8-bit integers.
 * - `sn8x4`: Four numbers from -1 to 1, in 8 bits each.
 * - `un8x4`: Four numbers from 0 to 1, in 8 bits each.
 * - `sn10x3`: Three numbers from -1 to 1, together in 4 bytes.
 * - `un10x3`: Three numbers from 0 to 1, together in 4 bytes.
 * - `i16`: One 16-bit integer.
 * - `i16x2`: Two 16-bit integers.
 * - `i16x4`: Four 16-bit integers.
 * - `u16`: One unsigned 16-bit integer.
 * - `u16x2`: Two unsigned 16-bit integers.
 * - `u16x4`: Four unsigned 16-bit integers.
 * - `sn16x2`: Two numbers from -1 to 1, in 16 bits each.
 * - `sn16x4`: Four numbers from -1 to 1, in 16 bits each.
 * - `un16x2`: Two numbers from 0 to 1, in 16 bits each.
 * - `un16x4`: Four numbers from 0 to 1, in 16 bits each.
 * - `i32`: One 32-bit integer.
 * - `i32x2`: Two 32-bit integers.
 * - `i32x3`: Three 32-bit integers.
 * - `i32x4`: Four 32-bit integers.
 * - `u32`: One unsigned 32-bit integer.
 * - `u32x2`: Two unsigned 32-bit integers.
 * - `u32x3`: Three unsigned 32-bit integers.
 * - `u32x4`: Four unsigned 32-bit integers.
 * - `f16x2`: Two 16-bit floats.
 * - `f16x4`: Four 16-bit floats.
 * - `f32`: One 32-bit float.
 * - `f32x2`: Two 32-bit floats.
 * - `f32x3`: Three 32-bit floats.
 * - `f32x4`: Four 32-bit floats.
 * - `mat2`: Two columns of two floats.
 * - `mat3`: Three columns of three floats, each column padded to 16 bytes.
 * - `mat4`: Four columns of four floats.
 * - `index16`: A vertex's number in 16 bits, which is given from 1 and stored from 0.
 * - `index32`: A vertex's number in 32 bits, which is given from 1 and stored from 0.
 */
export type DataType = "i8x4" | "u8x4" | "sn8x4" | "un8x4" | "sn10x3" | "un10x3" | "i16" | "i16x2" | "i16x4" | "u16" | "u16x2" | "u16x4" | "sn16x2" | "sn16x4" | "un16x2" | "un16x4" | "i32" | "i32x2" | "i32x3" | "i32x4" | "u32" | "u32x2" | "u32x3" | "u32x4" | "f16x2" | "f16x4" | "f32" | "f32x2" | "f32x3" | "f32x4" | "mat2" | "mat3" | "mat4" | "index16" | "index32" | "int" | "uint" | "float" | "vec2" | "vec3" | "vec4" | "color" | "index";

/**
 * Which part of each line of text is at its origin.
 *
 * - `left`: Lines start at the origin.
 * - `center`: Lines are centered on the origin.
 * - `right`: Lines end at the origin.
 */
export type HorizontalAlign = "left" | "center" | "right";

/**
 * Which part of a block of text is level with its origin.
 *
 * - `top`: The text hangs below the origin.
 * - `middle`: The text is centered on the origin.
 * - `bottom`: The text stands above the origin.
 */
export type VerticalAlign = "top" | "middle" | "bottom";

/**
 * Something whose pose a headset may track.
 *
 * The simulator tracks `head`, `hand/left` and `hand/left/point`, and can add the right hand.
 *
 * - `head`: The headset, between the eyes.
 * - `floor`: The centre of the play area, on the floor.
 * - `hand/left`: The left hand or its controller, with its buttons.
 * - `hand/right`: The right hand or its controller, with its buttons.
 * - `hand/left/grip`: Where the left hand would hold an object.
 * - `hand/right/grip`: Where the right hand would hold an object.
 * - `hand/left/point`: The left hand's aim, along -z.
 * - `hand/right/point`: The right hand's aim, along -z.
 * - `hand/left/pinch`: Where the left thumb and forefinger meet.
 * - `hand/right/pinch`: Where the right thumb and forefinger meet.
 * - `hand/left/poke`: The tip of the left forefinger.
 * - `hand/right/poke`: The tip of the right forefinger.
 * - `hand/left/palm`: The centre of the left palm.
 * - `hand/right/palm`: The centre of the right palm.
 * - `elbow/left`: The left elbow, or a tracker on it.
 * - `elbow/right`: The right elbow, or a tracker on it.
 * - `shoulder/left`: A tracker on the left shoulder.
 * - `shoulder/right`: A tracker on the right shoulder.
 * - `chest`: A tracker on the chest.
 * - `waist`: A tracker on the hips.
 * - `knee/left`: A tracker on the left knee.
 * - `knee/right`: A tracker on the right knee.
 * - `foot/left`: A tracker on the left foot.
 * - `foot/right`: A tracker on the right foot.
 * - `camera`: A tracker on a real camera, for filming mixed reality.
 * - `keyboard`: A real keyboard that the headset can see.
 * - `stylus`: A tracked pen.
 * - `eye/left`: The left eye.
 * - `eye/right`: The right eye.
 * - `eye/gaze`: Where both eyes are looking, along -z.
 */
export type Device = "head" | "floor" | "hand/left" | "hand/right" | "hand/left/grip" | "hand/right/grip" | "hand/left/point" | "hand/right/point" | "hand/left/pinch" | "hand/right/pinch" | "hand/left/poke" | "hand/right/poke" | "hand/left/palm" | "hand/right/palm" | "elbow/left" | "elbow/right" | "shoulder/left" | "shoulder/right" | "chest" | "waist" | "knee/left" | "knee/right" | "foot/left" | "foot/right" | "camera" | "keyboard" | "stylus" | "eye/left" | "eye/right" | "eye/gaze" | "left" | "right";

/**
 * A button on a controller.
 *
 * - `trigger`: Under the forefinger. In the simulator, the right mouse button.
 * - `thumbstick`: The stick, pressed in.
 * - `thumbrest`: The pad where the thumb rests, which only senses touch.
 * - `touchpad`: The pad, clicked.
 * - `grip`: Under the middle finger.
 * - `menu`: The button meant for the project's menu.
 * - `a`: The lower face button, usually on the right.
 * - `b`: The upper face button, usually on the right.
 * - `x`: The lower face button on the left.
 * - `y`: The upper face button on the left.
 * - `nib`: The tip of a stylus.
 * - `proximity`: The sensor that tells when the headset is worn.
 */
export type DeviceButton = "trigger" | "thumbstick" | "thumbrest" | "touchpad" | "grip" | "menu" | "a" | "b" | "x" | "y" | "nib" | "proximity";

/**
 * A control that gives more than on and off.
 *
 * - `trigger`: One number, from 0 to 1 when fully pulled.
 * - `thumbstick`: Two numbers from -1 to 1: right, and forward.
 * - `touchpad`: Two numbers from -1 to 1: where the thumb is.
 * - `grip`: One number, from 0 to 1 when fully squeezed.
 * - `nib`: One number, from 0 to 1: the pressure on a stylus.
 */
export type DeviceAxis = "trigger" | "thumbstick" | "touchpad" | "grip" | "nib";

/**
 * What stands behind `lovr.headset`.
 *
 * - `simulator`: The keyboard, mouse and window.
 * - `openxr`: A real headset, through an OpenXR runtime.
 * - `webxr`: A real headset, through a browser. It is not available, and is passed over.
 */
export type HeadsetDriver = "simulator" | "openxr" | "webxr" | "desktop";

/**
 * The height at which y is 0.
 *
 * - `head`: Where the head was at the start.
 * - `floor`: The real floor.
 */
export type HeadsetOrigin = "head" | "floor";

/**
 * How the drawn picture mixes with the real room.
 *
 * - `opaque`: The room is hidden.
 * - `blend`: The room shows where alpha is below 1.
 * - `add`: The picture's light is added to the room's, so black is clear.
 */
export type PassthroughMode = "opaque" | "blend" | "add";

/**
 * How much detail to give up at the edges of the view, for speed.
 *
 * - `none`: Full detail everywhere.
 * - `low`: A loss that is hard to see.
 * - `medium`: A larger saving, with softer edges.
 * - `high`: The largest saving.
 */
export type FoveationLevel = "none" | "low" | "medium" | "high";

/**
 * What finger poses to report for a hand that holds a controller.
 *
 * - `none`: No skeleton at all.
 * - `controller`: Fingers wrapped around the controller.
 * - `natural`: Fingers that close as if the hand were empty.
 */
export type ControllerSkeletonMode = "none" | "controller" | "natural";

/**
 * The kinds of Shape.
 *
 * - `box`: A `BoxShape`.
 * - `sphere`: A `SphereShape`.
 * - `capsule`: A `CapsuleShape`.
 * - `cylinder`: A `CylinderShape`.
 * - `convex`: A `ConvexShape`.
 * - `mesh`: A `MeshShape`.
 * - `terrain`: A `TerrainShape`.
 */
export type ShapeType = "box" | "sphere" | "capsule" | "cylinder" | "convex" | "mesh" | "terrain";

/**
 * The kinds of Joint.
 *
 * - `weld`: A `WeldJoint`.
 * - `ball`: A `BallJoint`.
 * - `cone`: A `ConeJoint`.
 * - `distance`: A `DistanceJoint`.
 * - `hinge`: A `HingeJoint`.
 * - `slider`: A `SliderJoint`.
 */
export type JointType = "weld" | "ball" | "cone" | "distance" | "hinge" | "slider";

/**
 * What the motor of a hinge or a slider aims for.
 *
 * - `position`: An angle or a position, which it springs toward.
 * - `velocity`: A speed.
 * - `off`: Nothing, so that only friction acts.
 */
export type MotorMode = "position" | "velocity" | "off";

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
 * The system's own pictures for the pointer.
 *
 * - `none`: No picture. The pointer still moves, and can leave the window.
 * - `arrow`: The usual one.
 * - `text`: A bar, for what can be typed in.
 * - `crosshair`: A thin cross, for aiming.
 * - `hand`: For what can be clicked.
 * - `horizontal`: Arrows to the left and the right.
 * - `vertical`: Arrows up and down.
 * - `falling`: Arrows to the top left and the bottom right.
 * - `rising`: Arrows to the bottom left and the top right.
 * - `move`: Arrows in all four directions.
 * - `forbidden`: For what cannot be done.
 */
export type CursorShape = "none" | "arrow" | "text" | "crosshair" | "hand" | "horizontal" | "vertical" | "falling" | "rising" | "move" | "forbidden";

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
 * The two colors that the canvas paints with.
 *
 * - `fill`: That of insides and text.
 * - `stroke`: That of outlines.
 */
export type CanvasInk = "fill" | "stroke";

/**
 * How an outline ends on the canvas.
 *
 * - `butt`: Flat, at the end of the path.
 * - `round`: With a half circle.
 * - `square`: Flat, half a line width further on.
 */
export type LineCap = "butt" | "round" | "square";

/**
 * How an outline turns a corner on the canvas.
 *
 * - `miter`: With a point, up to the miter limit.
 * - `round`: With an arc.
 * - `bevel`: With the point cut off.
 */
export type LineJoin = "miter" | "round" | "bevel";

/**
 * Which part of a text on the canvas lies at its x.
 *
 * - `start`: Its beginning, which is the left.
 * - `end`: Its end, which is the right.
 * - `left`: Its left edge.
 * - `right`: Its right edge.
 * - `center`: Its middle.
 */
export type CanvasTextAlign = "start" | "end" | "left" | "right" | "center";

/**
 * Which height of a text on the canvas lies at its y.
 *
 * - `alphabetic`: The line that Latin letters stand on.
 * - `top`: The top of the em square.
 * - `hanging`: The line that Devanagari hangs from.
 * - `middle`: The middle of the em square.
 * - `ideographic`: The line that Chinese characters stand on.
 * - `bottom`: The bottom of the em square.
 */
export type CanvasTextBaseline = "alphabetic" | "top" | "hanging" | "middle" | "ideographic" | "bottom";

/**
 * How new drawing combines with the old on the canvas.
 *
 * - `source-over`: The new covers the old.
 * - `source-in`: Only the new is left, where the old was.
 * - `source-out`: Only the new is left, where the old was not.
 * - `source-atop`: The new covers the old, and goes no further.
 * - `destination-over`: The new goes behind the old.
 * - `destination-in`: Only the old is left, where the new is.
 * - `destination-out`: The new erases the old.
 * - `destination-atop`: The new goes behind, and cuts the old to its shape.
 * - `lighter`: Their colors are added.
 * - `copy`: Only the new is left.
 * - `xor`: Each is left where the other is not.
 * - `multiply`: Their colors are multiplied, which darkens.
 * - `screen`: Their inverses are multiplied, which lightens.
 * - `overlay`: Multiplies where the old is dark, and screens where it is light.
 * - `darken`: The darker of each channel is kept.
 * - `lighten`: The lighter of each channel is kept.
 * - `difference`: The darker is taken from the lighter.
 */
export type CompositeOperation = "source-over" | "source-in" | "source-out" | "source-atop" | "destination-over" | "destination-in" | "destination-out" | "destination-atop" | "lighter" | "copy" | "xor" | "multiply" | "screen" | "overlay" | "darken" | "lighten" | "difference";

/**
 * What `Host:service` can report.
 *
 * - `connect`: A connection has been made, from either side.
 * - `disconnect`: One has ended, has timed out, or could not be made.
 * - `receive`: A packet has come.
 */
export type HostEventType = "connect" | "disconnect" | "receive";

/**
 * What is promised of a packet's arrival.
 *
 * - `reliable`: It arrives, and in order.
 * - `unreliable`: It may be lost, but never arrives after a later one.
 * - `unsequenced`: It may be lost, or arrive in any order.
 */
export type PacketFlag = "reliable" | "unreliable" | "unsequenced";

/**
 * The steps in the life of a connection.
 *
 * - `disconnected`: The slot is free.
 * - `connecting`: This side has asked to connect.
 * - `acknowledging_connect`: The other side has asked, and this one is answering.
 * - `connection_pending`: It is agreed, and waits for bandwidth to be shared out.
 * - `connection_succeeded`: It is made, and its event has not yet been taken.
 * - `connected`: Packets can be sent.
 * - `disconnect_later`: It will end when its queue is empty.
 * - `disconnecting`: This side has asked to end it.
 * - `acknowledging_disconnect`: The other side has asked to end it.
 * - `zombie`: It has ended, and its event has not yet been taken.
 */
export type PeerState = "disconnected" | "connecting" | "acknowledging_connect" | "connection_pending" | "connection_succeeded" | "connected" | "disconnect_later" | "disconnecting" | "acknowledging_disconnect" | "zombie";

/**
 * The ways that a light of the modular shaders can shine.
 *
 * - `directional`: One way everywhere, as the sun does.
 * - `point`: From a position, weaker with the square of the distance.
 * - `spot`: As a point does, within a cone.
 */
export type ModularLightType = "directional" | "point" | "spot";

/**
 * The things that a scene can hold.
 *
 * - `Group`: An object with no shape, which holds others and moves them together.
 * - `Box`: A box around its own origin.
 * - `Sphere`: A ball, which is coarse until it is given more segments.
 * - `Cylinder`: A cylinder that stands along y, around its own origin.
 * - `Capsule`: A cylinder with round ends, which stands along y.
 * - `Plane`: A rectangle that faces +z. Turn it -90 degrees about x for a floor.
 * - `Model`: A Model in the scene, with its own materials unless it is given one.
 * - `Light`: A lamp or a sun. Until the scene has one, a default sun lights it.
 * - `Camera`: A viewpoint, which looks along its own -z or at a point.
 */
export type SceneObjectType = "Group" | "Box" | "Sphere" | "Cylinder" | "Capsule" | "Plane" | "Model" | "Light" | "Camera" | "group" | "box" | "sphere" | "cylinder" | "capsule" | "plane" | "model" | "light" | "camera";

/**
 * How an animation's speed varies along the way.
 *
 * - `linear`: Not at all.
 * - `easeInOutQuad`: It gathers speed until halfway, and then loses it.
 */
export type Easing = "linear" | "easeInOutQuad";

/**
 * The ways that a light in the scene can shine.
 *
 * - `Point`: All around, weaker with the square of the distance.
 * - `Directional`: Along its -z everywhere, as the sun does.
 * - `Spot`: As a point does, within a cone about its -z.
 */
export type LightType = "Point" | "Directional" | "Spot";

/**
 * Steps by which a light's intensity is multiplied.
 *
 * - `Low`: By a half.
 * - `Medium`: By one.
 * - `High`: By two.
 */
export type LightBrightness = "Low" | "Medium" | "High";

/**
 * How a camera flattens the scene.
 *
 * - `Perspective`: Far things look smaller.
 * - `Orthographic`: Things keep their size.
 */
export type CameraProjection = "Perspective" | "Orthographic";

/**
 * What decides the way that a camera faces.
 *
 * - `Free`: Its transform.
 * - `LookAt`: Its `lookAt` and `upVector`.
 */
export type CameraMode = "Free" | "LookAt" | "Look at";

/**
 * What decides how much an orthographic camera sees.
 *
 * - `Edges`: `left`, `right`, `top` and `bottom`. The picture is upright whichever of the last two is greater.
 * - `Size`: `size`, and the shape of the screen.
 */
export type CameraFraming = "Edges" | "Size";

/**
 * Which hits a ray in the scene reports.
 *
 * - `Closest`: The nearest.
 * - `AllHits`: One for each body on its way.
 */
export type RaycastType = "Closest" | "AllHits";

/**
 * What `Composer.setValue` knows a camera by.
 *
 * - `Tag`: One of its tags.
 * - `Name`: Its name.
 */
export type ComposerKey = "Tag" | "Name";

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
 * One playing of a Sound, with its own place, volume and position in time.
 *
 * A Source that is playing goes on to its end even if the project drops it. Up to 64 play at once.
 */
export interface Source extends LovrObject {
  /**
   * Starts it from where it was paused or sought. It does not restart one that is playing.
   *
   * At its end a Source stops and rewinds. A stream that runs dry plays silence until it has more.
   *
   * @returns False if 64 others are playing.
   *
   * @example
   * ```ts
   * const shot = lovr.audio.newSource(lovr.data.newSound(4800));
   *
   * lovr.mousepressed = () => {
   *   shot.clone().play(); // so that shots can overlap
   * };
   * ```
   */
  play(): boolean;
  /** Silences it, and keeps its place for the next `Source:play`. */
  pause(): void;
  /** Silences it, and rewinds it to the start. */
  stop(): void;
  /**
   * Tells whether it has been started, and has not since been stopped or run out.
   *
   * @returns False while paused too.
   */
  isPlaying(): boolean;
  /**
   * Jumps to a point in the Sound, playing or not. A stream cannot do this.
   *
   * @param position From the start. Past the end means the end.
   * @param unit What the time is counted in. Default: `"seconds"`.
   */
  seek(position: number, unit?: TimeUnit): void;
  /**
   * Tells how far into the Sound the mixer has got, which is a little ahead of what is heard.
   *
   * @param unit What the time is counted in. Default: `"seconds"`.
   * @returns From the start, at the Sound's own speed.
   */
  tell(unit?: TimeUnit): number;
  /**
   * Tells how long the Sound is, whatever the pitch.
   *
   * @param unit What the time is counted in. Default: `"seconds"`.
   * @returns For a stream, of what it holds now.
   */
  getDuration(unit?: TimeUnit): number;
  /**
   * Tells whether it starts over at its end.
   *
   * @returns False at first.
   */
  isLooping(): boolean;
  /**
   * Makes it start over at its end, with no gap. A stream cannot loop.
   *
   * @param loop Whether to loop.
   */
  setLooping(loop?: boolean): void;
  /**
   * Reads the factor that its speed and pitch are multiplied by.
   *
   * @returns 1 at first.
   */
  getPitch(): number;
  /**
   * Plays it faster and higher, or slower and lower.
   *
   * @param pitch 2 is an octave up, and 0.5 an octave down.
   */
  setPitch(pitch: number): void;
  /**
   * Tells where in the scene the Source is.
   *
   * @returns `x`: Meters to the right. `y`: Meters up. `z`: Meters back.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Tells which way the Source faces.
   *
   * @returns `angle`: The turn, in radians. `ax`: Its axis, along x. `ay`: Its axis, along y. `az`: Its axis, along z.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Tells where the Source is and which way it faces.
   *
   * @returns `x`: Meters to the right. `y`: Meters up. `z`: Meters back. `angle`: The turn, in radians. `ax`: Its axis, along x. `ay`: Its axis, along y. `az`: Its axis, along z.
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Moves the Source. Levels glide to the new place without a click.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Moves the Source. Levels glide to the new place without a click.
   *
   * @param position The position, in meters.
   */
  setPosition(position: Vec3): void;
  /**
   * Turns the Source to face a new way.
   *
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOrientation(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns the Source to face a new way.
   *
   * @param orientation With no rotation it faces -z.
   */
  setOrientation(orientation?: Quat): void;
  /**
   * Moves and turns the Source at once.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns the Source at once.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation With no rotation it faces -z.
   */
  setPose(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Moves and turns the Source at once.
   *
   * @param position The position, in meters.
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns the Source at once.
   *
   * @param position The position, in meters.
   * @param orientation With no rotation it faces -z.
   */
  setPose(position: Vec3, orientation?: Quat): void;
  /**
   * Reads this Source's own volume.
   *
   * @param units The scale that the volume is on. Default: `"linear"`.
   * @returns From 0 to 1, or at most 0 dB.
   */
  getVolume(units?: VolumeUnit): number;
  /**
   * Changes this Source's own volume. It can only make things quieter than they were recorded.
   *
   * @param volume It is clamped to between 0 and 1, or to at most 0 dB.
   * @param units The scale that the volume is on. Default: `"linear"`.
   */
  setVolume(volume: number, units?: VolumeUnit): void;
  /**
   * Reads the size of the sphere that the sound comes from.
   *
   * @returns In meters; 0 at first.
   */
  getRadius(): number;
  /**
   * Gives it a size, so that a wall can hide part of it and it surrounds a listener inside.
   *
   * @param radius In meters.
   */
  setRadius(radius: number): void;
  /**
   * Reads the pattern by which it is louder in front than elsewhere.
   *
   * @returns `weight`: 0 is alike all round, 0.5 is silent behind, and 1 is silent to the sides. `power`: Higher values narrow the pattern. 0 turns it off.
   */
  getDirectivity(): [weight: number, power: number];
  /**
   * Makes it louder in the direction that it faces, as a loudspeaker is.
   *
   * @param weight 0 is alike all round, 0.5 is silent behind, and 1 is silent to the sides. Default: `0`.
   * @param power Higher values narrow the pattern. 0 turns it off. Default: `0`.
   */
  setDirectivity(weight?: number, power?: number): void;
  /**
   * Tells whether it is heard from its place, or goes straight to the ears as music does.
   *
   * @returns As it was made.
   */
  isSpatial(): boolean;
  /**
   * Tells whether one of the spatial effects applies to it.
   *
   * @param effect Which effect.
   * @returns Always false for a Source that is not spatial.
   */
  isEffectEnabled(effect: Effect): boolean;
  /**
   * Turns one spatial effect on or off. It is an error on a Source that is not spatial.
   *
   * @param effect Which effect.
   * @param enable Whether it applies.
   */
  setEffectEnabled(effect: Effect, enable?: boolean): void;
  /**
   * Gives the Sound that it plays, to share with other Sources.
   *
   * @returns The Sound itself, and no copy.
   */
  getSound(): Sound;
  /**
   * Makes another Source with the same Sound and settings, stopped at the start.
   *
   * @returns It shares the Sound's memory.
   */
  clone(): Source;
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
   * In TypeScript, writing to the array changes the Blob. On LuaJIT it is a pointer for `ffi.cast`, good for as long as you hold the Blob. The default Lua cannot look inside it.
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
  /**
   * Overwrites bytes with signed integers, a byte each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI8(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with signed integers, a byte each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI8(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with unsigned integers, a byte each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU8(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with unsigned integers, a byte each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU8(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with signed integers of two bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI16(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with signed integers of two bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI16(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with unsigned integers of two bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU16(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with unsigned integers of two bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU16(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with signed integers of four bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI32(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with signed integers of four bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setI32(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with unsigned integers of four bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU32(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with unsigned integers of four bytes each.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setU32(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with single-precision floats.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setF32(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with single-precision floats.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setF32(offset: number, values: NumberList): void;
  /**
   * Overwrites bytes with double-precision floats.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setF64(offset: number, ...values: number[]): void;
  /**
   * Overwrites bytes with double-precision floats.
   *
   * @param offset The first byte to write, counted from 0.
   * @param values The numbers. An integer that does not fit wraps around.
   */
  setF64(offset: number, values: NumberList): void;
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

/** What a model file holds, in memory: nodes, vertices, materials and keyframes. */
export interface ModelData extends LovrObject {
  /**
   * Gives a glTF's JSON, in which to find its extras, lights and cameras.
   *
   * @returns The text, or nil for an OBJ or STL.
   */
  getMetadata(): string | undefined;
  /**
   * Counts the Blobs that hold the vertices, indices and keyframes.
   *
   * @returns The file's own buffers, and then whatever was sparse or compressed.
   */
  getBlobCount(): number;
  /**
   * Gives raw data, laid out as `ModelData:getMeshVertexFormat` says.
   *
   * @param index Which Blob, counted from 1.
   * @returns The model's own, not a copy.
   */
  getBlob(index: number): Blob;
  /**
   * Tells which node is at the top of the tree that gets drawn.
   *
   * If a glTF's scene has several nodes at its top, a nameless root is added last.
   *
   * @returns Which node, counted from 1.
   */
  getRootNode(): number;
  /**
   * Counts the nodes: the objects, groups and bones. An OBJ or an STL has one.
   *
   * @returns With those of scenes that are not drawn.
   */
  getNodeCount(): number;
  /**
   * Gives what a node was called in the program that made it.
   *
   * @param index Which node, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getNodeName(index: number): string | undefined;
  /**
   * Tells which node carries this one along when it moves.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Its index, or nil at the top.
   */
  getNodeParent(node: number | string): number | undefined;
  /**
   * Lists the nodes directly below a node.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Their indices.
   */
  getNodeChildren(node: number | string): number[];
  /**
   * Gives a node's position, relative to its parent.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back.
   */
  getNodePosition(node: number | string): [x: number, y: number, z: number];
  /**
   * Gives a node's rotation as an angle and an axis, relative to its parent.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodeOrientation(node: number | string): [angle: number, ax: number, ay: number, az: number];
  /**
   * Gives a node's stretch along each of its axes, relative to its parent.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns `sx`: The scale along x. `sy`: Along y. `sz`: Along z.
   */
  getNodeScale(node: number | string): [sx: number, sy: number, sz: number];
  /**
   * Gives a node's position and rotation, relative to its parent.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodePose(node: number | string): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Gives a node's position, scale and rotation, relative to its parent.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `sx`: The scale along x. `sy`: Along y. `sz`: Along z. `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodeTransform(node: number | string): [x: number, y: number, z: number, sx: number, sy: number, sz: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Lists the meshes that are drawn where a node is.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Their indices.
   */
  getNodeMeshes(node: number | string): number[];
  /**
   * Tells which skin bends a node's meshes.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Its index, or nil if they are rigid.
   */
  getNodeSkin(node: number | string): number | undefined;
  /**
   * Counts the meshes, each of which has one material. A glTF calls them primitives.
   *
   * @returns A mesh that several nodes use counts once.
   */
  getMeshCount(): number;
  /**
   * Tells whether a mesh is of points, lines or triangles, and how they connect.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns As in the file.
   */
  getMeshDrawMode(mesh: number): ModelDrawMode;
  /**
   * Tells which material a mesh is drawn with.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns Its index, or nil for none.
   */
  getMeshMaterial(mesh: number): number | undefined;
  /**
   * Counts the vertices that a mesh can refer to.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns The meshes of an OBJ share all of its vertices.
   */
  getMeshVertexCount(mesh: number): number;
  /**
   * Counts the entries in a mesh's list of indices.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns Zero if its vertices are simply taken in order.
   */
  getMeshIndexCount(mesh: number): number;
  /**
   * Tells which attributes a mesh has, and where in the Blobs they are.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns For each attribute: its `DefaultAttribute`, its `AttributeType`, the number of components, the Blob's index, and the offset and stride in bytes.
   */
  getMeshVertexFormat(mesh: number): ((string | number)[])[];
  /**
   * Tells where in the Blobs a mesh's indices are, or gives nil if it has none.
   *
   * @param mesh Which mesh, counted from 1.
   * @returns `type`: Of each index. `blob`: Which Blob, counted from 1. `offset`: Bytes before the first index. `stride`: Bytes from one index to the next.
   */
  getMeshIndexFormat(mesh: number): [type?: AttributeType, blob?: number, offset?: number, stride?: number];
  /**
   * Gives every number of one vertex, as it is stored.
   *
   * @param mesh Which mesh, counted from 1.
   * @param vertex Which vertex, counted from 1.
   * @returns In the order of the mesh's format.
   */
  getMeshVertex(mesh: number, vertex: number): [...numbers: number[]];
  /**
   * Reads one entry of a mesh's list of indices.
   *
   * @param mesh Which mesh, counted from 1.
   * @param index Which entry, counted from 1.
   * @returns Which vertex, counted from 1.
   */
  getMeshIndex(mesh: number, index: number): number;
  /**
   * Counts the materials that the file defines.
   *
   * @returns Whether or not a mesh uses them.
   */
  getMaterialCount(): number;
  /**
   * Gives what the artist called a material.
   *
   * @param index Which material, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getMaterialName(index: number): string | undefined;
  /**
   * Gives a material's colors, numbers and Images.
   *
   * @param material The material's name, or its index counted from 1.
   * @returns Named as for `lovr.graphics.newMaterial`.
   */
  getMaterial(material: number | string): ModelMaterial;
  /**
   * Counts the pictures that the file holds or refers to.
   *
   * @returns One that several materials use counts once.
   */
  getImageCount(): number;
  /**
   * Gives one of the model's pictures, decoded.
   *
   * @param index Which image, counted from 1.
   * @returns Nil if it could not be read and no material needs it.
   */
  getImage(index: number): Image | undefined;
  /**
   * Counts the animations, which Blender calls actions.
   *
   * @returns Zero for an OBJ or an STL.
   */
  getAnimationCount(): number;
  /**
   * Gives the name by which an animation can be played.
   *
   * @param index Which animation, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getAnimationName(index: number): string | undefined;
  /**
   * Tells how long an animation runs before it starts over.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @returns The time of its last keyframe, in seconds.
   */
  getAnimationDuration(animation: number | string): number;
  /**
   * Counts an animation's channels, each of which drives one property of one node.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @returns Without those that only an extension understands.
   */
  getAnimationChannelCount(animation: number | string): number;
  /**
   * Tells which node a channel drives.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param channel Which channel, counted from 1.
   * @returns Which node, counted from 1.
   */
  getAnimationNode(animation: number | string, channel: number): number;
  /**
   * Tells whether a channel moves, turns, scales or morphs its node.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param channel Which channel, counted from 1.
   * @returns What it changes.
   */
  getAnimationProperty(animation: number | string, channel: number): AnimationProperty;
  /**
   * Tells what a channel does between its keyframes.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param channel Which channel, counted from 1.
   * @returns How it interpolates.
   */
  getAnimationSmoothMode(animation: number | string, channel: number): SmoothMode;
  /**
   * Counts the moments at which a channel has a value.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param channel Which channel, counted from 1.
   * @returns At least one.
   */
  getAnimationKeyframeCount(animation: number | string, channel: number): number;
  /**
   * Gives the time and the value of one keyframe.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param channel Which channel, counted from 1.
   * @param keyframe Which keyframe, counted from 1.
   * @returns `time`: In seconds. `values`: As many as the `AnimationProperty` has.
   */
  getAnimationKeyframe(animation: number | string, channel: number, keyframe: number): [time: number, ...values: number[]];
  /**
   * Counts the blend shapes, which are also known as morph targets or shape keys.
   *
   * @returns Of all meshes together.
   */
  getBlendShapeCount(): number;
  /**
   * Gives a blend shape's name, from the `targetNames` that exporters write.
   *
   * @param index Which blend shape, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getBlendShapeName(index: number): string | undefined;
  /**
   * Counts the skins: the sets of nodes that act as bones.
   *
   * @returns Zero if all meshes are rigid.
   */
  getSkinCount(): number;
  /**
   * Lists the nodes that are a skin's bones.
   *
   * @param skin Which skin, counted from 1.
   * @returns Their indices as nodes, counted from 1.
   */
  getSkinJoints(skin: number): number[];
  /**
   * Gives the matrix that takes a vertex at rest into one joint's own space.
   *
   * @param skin Which skin, counted from 1.
   * @param joint Which of the skin's joints, counted from 1.
   * @returns 16 numbers, column by column.
   */
  getSkinInverseBindMatrix(skin: number, joint: number): [...elements: number[]];
  /**
   * Gives a box along the axes that holds the whole model.
   *
   * It is of the model as the file has it, whatever has been animated or moved since. Around a mesh whose node is turned, it may be loose.
   *
   * @returns `minx`: The left side. `maxx`: The right side. `miny`: The bottom. `maxy`: The top. `minz`: The far side. `maxz`: The near side.
   */
  getBoundingBox(): [minx: number, maxx: number, miny: number, maxy: number, minz: number, maxz: number];
  /**
   * Gives a sphere that holds the whole model, though not the smallest such.
   *
   * It is of the model as the file has it, whatever has been animated or moved since.
   *
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `radius`: In meters.
   */
  getBoundingSphere(): [x: number, y: number, z: number, radius: number];
  /**
   * Gives the middle of the bounding box.
   *
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back.
   */
  getCenter(): [x: number, y: number, z: number];
  /**
   * Measures the bounding box, as you would to scale a model to fit.
   *
   * @returns `width`: Along x. `height`: Along y. `depth`: Along z.
   */
  getDimensions(): [width: number, height: number, depth: number];
  /**
   * Measures the bounding box from side to side.
   *
   * @returns Along x.
   */
  getWidth(): number;
  /**
   * Measures the bounding box from bottom to top.
   *
   * @returns Along y.
   */
  getHeight(): number;
  /**
   * Measures the bounding box from front to back.
   *
   * @returns Along z.
   */
  getDepth(): number;
  /**
   * Gives the triangles of all meshes as one list, with each node's transform applied.
   *
   * It is of the model as the file has it, whatever has been animated or moved since. A mesh appears once for each node that uses it. Strips and fans become separate triangles, and points and lines add only vertices.
   *
   * @returns `vertices`: The x, y and z of each vertex in turn. `indices`: Three vertices for each triangle, counted from 1.
   */
  getTriangles(): [vertices: number[], indices: number[]];
  /**
   * Counts the triangles that one draw of the model has, without listing them.
   *
   * @returns A mesh counts once for each node that uses it.
   */
  getTriangleCount(): number;
  /**
   * Counts the vertices of the whole model, without listing them.
   *
   * @returns A mesh counts once for each node that uses it.
   */
  getVertexCount(): number;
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
 * Samples in memory, for any number of Sources to play.
 *
 * A frame is one sample for each channel. A raw Sound has a fixed number of them. A compressed one keeps its file, and is decoded as it plays. A stream is a queue: writing adds to its end, reading takes from its start, and when it is full the oldest frames are lost.
 */
export interface Sound extends LovrObject {
  /**
   * Copies frames out. From a stream, it takes the oldest and ignores the offset.
   *
   * @param count How many frames; else as many as there are and as fit.
   * @param srcOffset The first frame to read, counted from 0. Default: `0`.
   * @returns `t`: The samples, interleaved. `count`: How many frames were copied.
   */
  getFrames(count?: number, srcOffset?: number): [t: number[], count: number];
  /**
   * Copies frames out. From a stream, it takes the oldest and ignores the offset.
   *
   * @param t The samples, with the channels of each frame side by side.
   * @param count How many frames; else as many as there are and as fit.
   * @param srcOffset The first frame to read, counted from 0. Default: `0`.
   * @param dstOffset Entries of the table to pass over. Default: `0`.
   * @returns `t`: The same table. `count`: How many frames were copied.
   */
  getFrames(t: NumberList, count?: number, srcOffset?: number, dstOffset?: number): [t: number[], count: number];
  /**
   * Copies frames out. From a stream, it takes the oldest and ignores the offset.
   *
   * @param blob Where to put the raw samples.
   * @param count How many frames; else as many as there are and as fit.
   * @param srcOffset The first frame to read, counted from 0. Default: `0`.
   * @param dstOffset The first byte to write. Default: `0`.
   * @returns How many frames were copied.
   */
  getFrames(blob: Blob, count?: number, srcOffset?: number, dstOffset?: number): number;
  /**
   * Copies frames out. From a stream, it takes the oldest and ignores the offset.
   *
   * @param sound Another Sound, with the same format and layout.
   * @param count How many frames; else as many as there are and as fit.
   * @param srcOffset The first frame to read, counted from 0. Default: `0`.
   * @param dstOffset The first frame to write, counted from 0. Default: `0`.
   * @returns How many frames were copied.
   */
  getFrames(sound: Sound, count?: number, srcOffset?: number, dstOffset?: number): number;
  /**
   * Copies frames in. On a stream, it adds them to the end and ignores the offset.
   *
   * A Source that is playing the Sound hears the change. A compressed Sound cannot be written to.
   *
   * @param t The samples, with the channels of each frame side by side.
   * @param count How many frames; else as many as there are and as fit.
   * @param dstOffset The first frame to write, counted from 0. Default: `0`.
   * @param srcOffset The index of the first sample to read, counted from 1. Default: `1`.
   * @returns How many frames were copied.
   */
  setFrames(t: NumberList, count?: number, dstOffset?: number, srcOffset?: number): number;
  /**
   * Copies frames in. On a stream, it adds them to the end and ignores the offset.
   *
   * @param blob Raw samples in the Sound's format.
   * @param count How many frames; else as many as there are and as fit.
   * @param dstOffset The first frame to write, counted from 0. Default: `0`.
   * @param srcOffset The first byte to read. Default: `0`.
   * @returns How many frames were copied.
   */
  setFrames(blob: Blob, count?: number, dstOffset?: number, srcOffset?: number): number;
  /**
   * Copies frames in. On a stream, it adds them to the end and ignores the offset.
   *
   * @param sound Another Sound, with the same format and layout.
   * @param count How many frames; else as many as there are and as fit.
   * @param dstOffset The first frame to write, counted from 0. Default: `0`.
   * @param srcOffset The first frame to read, counted from 0. Default: `0`.
   * @returns How many frames were copied.
   */
  setFrames(sound: Sound, count?: number, dstOffset?: number, srcOffset?: number): number;
  /**
   * Gives the memory behind the Sound: its samples, or a compressed Sound's file.
   *
   * @returns No copy, so changing it changes the Sound.
   */
  getBlob(): Blob;
  /**
   * Tells how many bytes one frame takes.
   *
   * @returns The size of a sample, times the channels.
   */
  getByteStride(): number;
  /**
   * Tells how many frames can be written without losing any.
   *
   * @returns A stream's free room, or any other Sound's length.
   */
  getCapacity(): number;
  /**
   * Tells how many samples make up a frame.
   *
   * @returns 1, 2 or 4.
   */
  getChannelCount(): number;
  /**
   * Tells whether it is mono, stereo or ambisonic.
   *
   * @returns The layout of each frame.
   */
  getChannelLayout(): ChannelLayout;
  /**
   * Tells how long it plays for at its own speed.
   *
   * @returns Seconds. For a stream, of what it holds now.
   */
  getDuration(): number;
  /**
   * Tells whether the samples are floats or integers.
   *
   * @returns What `Sound:getFrames` gives.
   */
  getFormat(): SampleFormat;
  /**
   * Tells its length in frames, or how many a stream holds now.
   *
   * @returns An MP3's is without its encoder's padding.
   */
  getFrameCount(): number;
  /**
   * Tells how many numbers all of its frames come to.
   *
   * @returns The frames, times the channels.
   */
  getSampleCount(): number;
  /**
   * Tells how many frames make a second. The mixer converts from any rate.
   *
   * @returns In hertz.
   */
  getSampleRate(): number;
  /**
   * Tells whether it is still Ogg or MP3 in memory, and so read-only.
   *
   * @returns False once it was loaded with `decode`.
   */
  isCompressed(): boolean;
  /**
   * Tells whether it is a queue of frames, and not a fixed recording.
   *
   * @returns True if it was made with `stream`.
   */
  isStream(): boolean;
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

/**
 * A recorded list of draws and dispatches, and the textures that they go to.
 *
 * Nothing happens on the GPU until `lovr.graphics.submit`. A Pass keeps its recording until `Pass:reset`, so one that does not change can be submitted every frame at no further cost in script. It keeps alive whatever it has recorded.
 *
 * The Pass that `lovr.draw` receives is reset and submitted for you.
 */
export interface Pass extends LovrObject {
  /**
   * Draws dots that keep their size on screen at any distance.
   *
   * Each is one pixel, unless the shader sets `PointSize` or has the `pointSize` flag.
   *
   * @param points Where the dots go.
   */
  points(...points: (number | Vec3)[]): void;
  /**
   * Draws dots that keep their size on screen at any distance.
   *
   * @param points Where the dots go.
   */
  points(points: readonly (number | Vec3)[] | NumberList): void;
  /**
   * Draws a line one pixel wide through two or more points.
   *
   * For a line with thickness, give `Pass:capsule` or `Pass:cylinder` its two ends.
   *
   * @param points The points to join, in order.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.line(-1, 1, -3, 0, 2, -3, 1, 1, -3);
   * };
   * ```
   */
  line(...points: (number | Vec3)[]): void;
  /**
   * Draws a line one pixel wide through two or more points.
   *
   * @param points The points to join, in order.
   */
  line(points: readonly (number | Vec3)[] | NumberList): void;
  /**
   * Fills a convex outline.
   *
   * It is cut into triangles that share the first point, and has no normals or UVs.
   *
   * @param points Three or more corners, in order.
   */
  polygon(...points: (number | Vec3)[]): void;
  /**
   * Fills a convex outline.
   *
   * @param points Three or more corners, in order.
   */
  polygon(points: readonly (number | Vec3)[] | NumberList): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   // A floor of one-meter squares.
   *   pass.plane(0, 0, 0, 20, 20, -Math.PI / 2, 1, 0, 0, "line", 20);
   * };
   * ```
   */
  plane(x?: number, y?: number, z?: number, width?: number, height?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(x?: number, y?: number, z?: number, width?: number, height?: number, rotation?: Quat, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(x?: number, y?: number, z?: number, size?: Vec2 | Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(x?: number, y?: number, z?: number, size?: Vec2 | Vec3, rotation?: Quat, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(position: Vec3, width?: number, height?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(position: Vec3, width?: number, height?: number, rotation?: Quat, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(position: Vec3, size?: Vec2 | Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(position: Vec3, size?: Vec2 | Vec3, rotation?: Quat, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a flat rectangle that faces +z.
   *
   * @param transform Its center, size and orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param columns Cells across. With the `line` style they make a grid. Default: `1`.
   * @param rows Cells down; else as many as the columns.
   */
  plane(transform?: Mat4, style?: DrawStyle, columns?: number, rows?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(x?: number, y?: number, z?: number, width?: number, height?: number, depth?: number, angle?: number, ax?: number, ay?: number, az?: number, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param rotation The orientation.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(x?: number, y?: number, z?: number, width?: number, height?: number, depth?: number, rotation?: Quat, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(position: Vec3, width?: number, height?: number, depth?: number, angle?: number, ax?: number, ay?: number, az?: number, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param rotation The orientation.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(position: Vec3, width?: number, height?: number, depth?: number, rotation?: Quat, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(position: Vec3, size?: Vec3, rotation?: Quat, radius?: number, segments?: number): void;
  /**
   * Draws a panel with rounded corners, flat or with thickness along z.
   *
   * @param transform Its center, size and orientation.
   * @param radius Of the corners, up to half of the shorter side. Default: `0`.
   * @param segments How many straight pieces make up each corner. Default: `8`.
   */
  roundrect(transform?: Mat4, radius?: number, segments?: number): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * Shapes drawn one after another cost a single GPU draw if only their color and transform differ, so thousands of cubes need no special handling.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The length of each side. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.setColor(1, 0.5, 0.2);
   *   pass.cube(0, 1.7, -2, 0.5, lovr.timer.getTime(), 1, 1, 0);
   * };
   * ```
   */
  cube(x?: number, y?: number, z?: number, size?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The length of each side. Default: `1`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(x?: number, y?: number, z?: number, size?: number, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param position The position.
   * @param size The length of each side. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(position: Vec3, size?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param position The position.
   * @param size The length of each side. Default: `1`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(position: Vec3, size?: number, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(position: Vec3, size?: Vec3, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box whose sides are all one length.
   *
   * @param transform Its center, size and orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  cube(transform?: Mat4, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(x?: number, y?: number, z?: number, width?: number, height?: number, depth?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(x?: number, y?: number, z?: number, width?: number, height?: number, depth?: number, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(position: Vec3, width?: number, height?: number, depth?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param position The position.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(position: Vec3, width?: number, height?: number, depth?: number, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(position: Vec3, size?: Vec3, rotation?: Quat, style?: DrawStyle): void;
  /**
   * Draws a box with its own width, height and depth.
   *
   * @param transform Its center, size and orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   */
  box(transform?: Mat4, style?: DrawStyle): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * A texture lies flat on it, with one tile to a radius.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(x?: number, y?: number, z?: number, radius?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(x?: number, y?: number, z?: number, radius?: number, rotation?: Quat, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(position: Vec3, radius?: number, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(position: Vec3, radius?: number, rotation?: Quat, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(position: Vec3, size?: Vec3, rotation?: Quat, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a disc that faces +z, a slice of one, or its rim.
   *
   * @param transform Its center, size and orientation.
   * @param style Solid, or only the edges. Default: `"fill"`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  circle(transform?: Mat4, style?: DrawStyle, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(x?: number, y?: number, z?: number, radius?: number, angle?: number, ax?: number, ay?: number, az?: number, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param rotation The orientation.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(x?: number, y?: number, z?: number, radius?: number, rotation?: Quat, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(position: Vec3, radius?: number, angle?: number, ax?: number, ay?: number, az?: number, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param rotation The orientation.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(position: Vec3, radius?: number, rotation?: Quat, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(position: Vec3, size?: Vec3, rotation?: Quat, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a ball whose poles are on y, ready for an equirectangular texture.
   *
   * @param transform Its center, size and orientation.
   * @param longitudes Segments around the equator. Default: `48`.
   * @param latitudes Segments from pole to pole; else half as many.
   */
  sphere(transform?: Mat4, longitudes?: number, latitudes?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * Between two points.
   *
   * @param p1 The center of one end.
   * @param p2 The center of the other.
   * @param radius Half of its width. Default: `1`.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(p1: Vec3, p2: Vec3, radius?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(x?: number, y?: number, z?: number, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(x?: number, y?: number, z?: number, radius?: number, length?: number, rotation?: Quat, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(position: Vec3, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(position: Vec3, radius?: number, length?: number, rotation?: Quat, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(position: Vec3, size?: Vec3, rotation?: Quat, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a rod or an open tube along z.
   *
   * @param transform Its center, size and orientation.
   * @param capped Whether the ends are closed. Default: `true`.
   * @param angle1 Where the arc starts, in radians from +x. Default: `0`.
   * @param angle2 Where it ends, turning toward +y. Default: `2 * Math.PI`.
   * @param segments How many straight pieces make up the arc. Default: `64`.
   */
  cylinder(transform?: Mat4, capped?: boolean, angle1?: number, angle2?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * Between two points.
   *
   * @param p1 The center of the base.
   * @param p2 The tip.
   * @param radius Half of its width. Default: `1`.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(p1: Vec3, p2: Vec3, radius?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(x?: number, y?: number, z?: number, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(x?: number, y?: number, z?: number, radius?: number, length?: number, rotation?: Quat, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(position: Vec3, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(position: Vec3, radius?: number, length?: number, rotation?: Quat, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(position: Vec3, size?: Vec3, rotation?: Quat, segments?: number): void;
  /**
   * Draws a cone that points along -z from its base.
   *
   * @param transform The center of its base, its size and its orientation.
   * @param segments How many straight pieces make up the base's rim. Default: `64`.
   */
  cone(transform?: Mat4, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * The length is that of the rod, so the whole shape is two radii longer.
   *
   * Between two points.
   *
   * @param p1 The center of one half sphere.
   * @param p2 That of the other.
   * @param radius Half of its width. Default: `1`.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(p1: Vec3, p2: Vec3, radius?: number, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(x?: number, y?: number, z?: number, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(x?: number, y?: number, z?: number, radius?: number, length?: number, rotation?: Quat, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(position: Vec3, radius?: number, length?: number, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param length From end to end, along z. Default: `1`.
   * @param rotation The orientation.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(position: Vec3, radius?: number, length?: number, rotation?: Quat, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(position: Vec3, size?: Vec3, rotation?: Quat, segments?: number): void;
  /**
   * Draws a rod along z with a half sphere on each end.
   *
   * @param transform Its center, size and orientation.
   * @param segments How many straight pieces go around it. Default: `32`.
   */
  capsule(transform?: Mat4, segments?: number): void;
  /**
   * Draws a ring around z.
   *
   * As in LÖVR, both sizes are halved: the middle of the tube is `radius / 2` from the center, and the tube is `thickness` across.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param thickness The radius of the tube. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(x?: number, y?: number, z?: number, radius?: number, thickness?: number, angle?: number, ax?: number, ay?: number, az?: number, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius From the centre to the outside. Default: `1`.
   * @param thickness The radius of the tube. Default: `1`.
   * @param rotation The orientation.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(x?: number, y?: number, z?: number, radius?: number, thickness?: number, rotation?: Quat, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param thickness The radius of the tube. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(position: Vec3, radius?: number, thickness?: number, angle?: number, ax?: number, ay?: number, az?: number, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param position The position.
   * @param radius From the centre to the outside. Default: `1`.
   * @param thickness The radius of the tube. Default: `1`.
   * @param rotation The orientation.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(position: Vec3, radius?: number, thickness?: number, rotation?: Quat, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(position: Vec3, size?: Vec3, rotation?: Quat, tsegments?: number, psegments?: number): void;
  /**
   * Draws a ring around z.
   *
   * @param transform Its center, size and orientation.
   * @param tsegments Segments along the ring. Default: `64`.
   * @param psegments Segments around the tube; else half as many.
   */
  torus(transform?: Mat4, tsegments?: number, psegments?: number): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * It is about as large as the one in LÖVR, but it is not the same model.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  monkey(x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  monkey(x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  monkey(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  monkey(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  monkey(position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  monkey(position: Vec3, scale?: number, rotation?: Quat): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  monkey(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  monkey(position: Vec3, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws a monkey's head that faces +z, for trying out lighting.
   *
   * @param transform Its center, size and orientation.
   */
  monkey(transform?: Mat4): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * With the default font, a line is one unit tall before scaling. Text faces +z. It writes depth like anything else, so draw what lies behind it first.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.text([0xffffff, "Score: ", 0xffcc33, "42"], 0, 1.7, -3, 0.4);
   * };
   * ```
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, position: Vec3, scale?: number, rotation?: Quat, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, position: Vec3, size?: Vec3, rotation?: Quat, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws text in the world, sharp at any distance.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param transform The point that the text is aligned to, and its size.
   * @param wrap The longest line before scaling, or 0 for no limit. Default: `0`.
   * @param halign Where each line sits. Default: `"center"`.
   * @param valign Where the block sits. Default: `"middle"`.
   */
  text(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, transform?: Mat4, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * A Texture is one unit wide before scaling, and is drawn once. A Mesh uses its own Material if it has one, and its vertices as they are when the Pass is submitted. So does each mesh of a Model.
   *
   * @param object What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, position: Vec3, scale?: number, rotation?: Quat, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, position: Vec3, size?: Vec3, rotation?: Quat, instances?: number): void;
  /**
   * Draws a Mesh or a Model, or shows a Texture on a plane of its own proportions.
   *
   * @param object What to draw.
   * @param transform Where its origin goes.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  draw(object: Mesh | Model | Texture, transform?: Mat4, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * Attributes reach the shader by the names in the Buffer's format, such as `VertexPosition`. One that is missing reads as zeros, or as white for `VertexColor`.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices?: Buffer | number, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices?: Buffer | number, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices?: Buffer | number, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices?: Buffer | number, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices: Buffer | number | undefined, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices: Buffer | number | undefined, position: Vec3, scale?: number, rotation?: Quat, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices: Buffer | number | undefined, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices: Buffer | number | undefined, position: Vec3, size?: Vec3, rotation?: Quat, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param transform Where the vertices' origin goes.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   */
  mesh(vertices?: Buffer | number, transform?: Mat4, start?: number, count?: number, instances?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, position: Vec3, scale?: number, rotation?: Quat, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, position: Vec3, size?: Vec3, rotation?: Quat, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * In the order that a Buffer of indices gives.
   *
   * @param vertices A Buffer of vertices, or how many the shader will make up from `VertexIndex`.
   * @param indices Holds `index16`, `index32`, `u16` or `u32`.
   * @param transform Where the vertices' origin goes.
   * @param start The first index, or else vertex. Default: `1`.
   * @param count How many; else all the rest.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   * @param base Added to every index. Default: `0`.
   */
  mesh(vertices: Buffer | number | undefined, indices: Buffer, transform?: Mat4, start?: number, count?: number, instances?: number, base?: number): void;
  /**
   * Draws vertices straight from Buffers, joined as `Pass:setMeshMode` says.
   *
   * With counts that the GPU reads from a Buffer, so that a compute shader can set them. Each draw is four `u32`: the vertex count, the instance count, the first vertex and the first instance, counted from 0. With indices it is five: the index count, the instance count, the first index, the base vertex and the first instance.
   *
   * @param vertices The vertices, if there are any.
   * @param indices The indices, if there are any.
   * @param draws The counts.
   * @param drawcount How many draws to read. Default: `1`.
   * @param offset Bytes to the first, a multiple of 4. Default: `0`.
   * @param stride Bytes from one to the next; 0 if packed. Default: `0`.
   */
  mesh(vertices: Buffer | undefined, indices: Buffer | undefined, draws: Buffer, drawcount?: number, offset?: number, stride?: number): void;
  /**
   * Covers the viewport with a Texture, or with the Pass's color and material.
   *
   * It is drawn in front of everything, whatever the camera. An array Texture gives each view its own layer. For post-processing, set a Shader whose vertex stage is `'fill'`.
   *
   * @param texture What to stretch over it.
   */
  fill(texture?: Texture): void;
  /**
   * Surrounds the camera with a cubemap or a panorama that is infinitely far away.
   *
   * Drawn after everything solid, it shades only the pixels that are left.
   *
   * @param texture A `cube` Texture, or a `2d` one in the equirectangular projection.
   */
  skybox(texture?: Texture): void;
  /**
   * Chooses the program that later draws, or dispatches, run.
   *
   * Values sent to the Shader before stay, where the new one has a variable of the same name and type. Its other uniforms start as zero, and its other textures as white.
   *
   * @param shader A Shader or a built-in one's name. Without one, each draw uses the one it needs.
   */
  setShader(shader?: Shader | DefaultShader): void;
  /**
   * Gives a variable of the active Shader a value, for later draws and dispatches.
   *
   * Plain values are copied at once, and are cheap to change between draws. A Buffer or a Texture is read as it is when the Pass is submitted.
   *
   * A Buffer, or part of one, for a `uniform` or `buffer` block.
   *
   * @param name The name of a uniform, a resource or a block in the shader.
   * @param buffer The block's contents.
   * @param offset Bytes to skip: a multiple of `uniformBufferAlign` or `storageBufferAlign`. Default: `0`.
   * @param extent Bytes to send, or 0 for all the rest. Default: `0`.
   *
   * @example
   * ```ts
   * const shader = lovr.graphics.newShader("unlit", `
   *   uniform float stripes;
   *   vec4 lovrmain() { return vec4(vec3(step(.5, fract(UV.y * stripes))), 1); }
   * `);
   *
   * lovr.draw = (pass) => {
   *   pass.setShader(shader);
   *   for (let i = 1; i <= 3; i++) {
   *     pass.send("stripes", i * 4);
   *     pass.sphere(i - 2, 1.7, -3, 0.4);
   *   }
   * };
   * ```
   */
  send(name: string, buffer: Buffer, offset?: number, extent?: number): void;
  /**
   * Gives a variable of the active Shader a value, for later draws and dispatches.
   *
   * A vector or a matrix, as separate numbers.
   *
   * @param name The name of a uniform, a resource or a block in the shader.
   * @param x The first number.
   * @param y The second.
   * @param more As many more as the type has.
   */
  send(name: string, x: number, y: number, ...more: number[]): void;
  /**
   * Gives a variable of the active Shader a value, for later draws and dispatches.
   *
   * @param name The name of a uniform, a resource or a block in the shader.
   * @param value What the variable's type calls for. Arrays, structs and blocks take tables.
   */
  send(name: string, value: number | boolean | readonly unknown[] | Vec2 | Vec3 | Vec4 | Quat | Mat4 | Texture | Sampler): void;
  /**
   * Dispatches the active compute Shader.
   *
   * All of a Pass's dispatches run before any of its draws, wherever they were recorded.
   *
   * @param x How many workgroups to run along x. Default: `1`.
   * @param y How many workgroups to run along y. Default: `1`.
   * @param z How many workgroups to run along z. Default: `1`.
   */
  compute(x?: number, y?: number, z?: number): void;
  /**
   * Dispatches the active compute Shader.
   *
   * With counts that the GPU reads from a Buffer.
   *
   * @param buffer Holds the three counts, as `u32`.
   * @param offset Bytes to them, a multiple of 4. Default: `0`.
   */
  compute(buffer: Buffer, offset?: number): void;
  /**
   * Marks that later dispatches read what earlier ones wrote.
   *
   * On WebGPU that is always safe, so this costs nothing. LÖVR itself needs it.
   */
  barrier(): void;
  /**
   * Saves the transform, or the render state, for `Pass:pop` to bring back.
   *
   * There is room for 64 transforms and 16 states. LÖVR itself has 15 and 3.
   *
   * @param stack Which stack. Default: `"transform"`.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.push();
   *   pass.translate(0, 1.7, -3);
   *   pass.rotate(lovr.timer.getTime(), 0, 0, 1);
   *   pass.sphere(1, 0, 0, 0.1); // in orbit
   *   pass.pop();
   *   pass.sphere(0, 1.7, -3, 0.3);
   * };
   * ```
   */
  push(stack?: StackType): void;
  /**
   * Brings back what the matching `Pass:push` saved.
   *
   * @param stack Which stack. Default: `"transform"`.
   */
  pop(stack?: StackType): void;
  /** Undoes every move, turn and scale, so that draws are in world space. */
  origin(): void;
  /**
   * Moves the origin of later draws, along the current axes.
   *
   * @param x How far, in the current scale.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  translate(x: number, y?: number, z?: number): void;
  /**
   * Moves the origin of later draws, along the current axes.
   *
   * @param translation How far, in the current scale.
   */
  translate(translation: Vec3): void;
  /**
   * Turns the axes of later draws about the current origin.
   *
   * @param angle The turn. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  rotate(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns the axes of later draws about the current origin.
   *
   * @param rotation The turn.
   */
  rotate(rotation?: Quat): void;
  /**
   * Stretches later draws, and their distances from the current origin.
   *
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   */
  scale(sx?: number, sy?: number, sz?: number): void;
  /**
   * Stretches later draws, and their distances from the current origin.
   *
   * @param scale The factor for each axis.
   */
  scale(scale?: Vec3): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * A matrix's bottom row is ignored. Perspective belongs in `Pass:setProjection`.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  transform(x?: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   */
  transform(x?: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, rotation?: Quat): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  transform(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  transform(position: Vec3, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param position The position.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param rotation The orientation.
   */
  transform(position: Vec3, sx?: number, sy?: number, sz?: number, rotation?: Quat): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  transform(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  transform(position: Vec3, size?: Vec3, rotation?: Quat): void;
  /**
   * Moves, turns and stretches the coordinate system in one step.
   *
   * @param transform The new system, within the current one.
   */
  transform(transform?: Mat4): void;
  /**
   * Tints later draws.
   *
   * The color is in sRGB, as in a color picker, and multiplies the material's and the vertices'. It starts as white. Changing it never splits a batch.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   pass.setColor(0x40a0ff);
   *   pass.sphere(-0.3, 1.7, -2, 0.25);
   *   pass.setColor(1, 0.4, 0.2, 0.5);
   *   pass.sphere(0, 1.7, -1.6, 0.25);
   * };
   * ```
   */
  setColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Tints later draws.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setColor(hex: number, a?: number): void;
  /**
   * Tints later draws.
   *
   * @param color The tint, and how opaque it is.
   */
  setColor(color?: NumberList | Vec3 | Vec4): void;
  /**
   * Gives later shapes a texture, or a whole Material.
   *
   * Text, and a Mesh with a Material of its own, ignore it.
   *
   * @param material What to cover them with; else plain white.
   */
  setMaterial(material?: Material | Texture): void;
  /**
   * Chooses the Font of later text.
   *
   * @param font Else the default font.
   */
  setFont(font?: Font): void;
  /**
   * Chooses how the Pass filters and wraps textures, in materials and in `getPixel`.
   *
   * A Pass has only one, so it also affects the draws before this call. To vary it, send Samplers to a Shader.
   *
   * @param sampler A Sampler, or a filter to use with repeating tiles; else `linear`.
   */
  setSampler(sampler?: Sampler | FilterMode): void;
  /**
   * Chooses how `Pass:mesh` joins its vertices.
   *
   * @param mode It starts as `triangles`.
   */
  setMeshMode(mode: DrawMode): void;
  /**
   * Skips later draws that lie outside every view.
   *
   * It applies to shapes, and to Meshes with a bounding box. Leave it off where a shader or instancing moves vertices beyond their bounds.
   *
   * @param enable Whether to test each draw's bounding box. It starts off.
   */
  setViewCull(enable?: boolean): void;
  /**
   * Draws only the edges of triangles.
   *
   * The edges are drawn as lines, so face culling and the depth offset do not apply to them, and log a warning. An indirect draw cannot be a wireframe.
   *
   * @param enable Whether to leave triangles unfilled.
   */
  setWireframe(enable?: boolean): void;
  /**
   * Turns alpha into a share of each pixel's samples, for leaves that need no sorting.
   *
   * It needs a multisampled canvas. Turn blending off, or alpha counts twice.
   *
   * @param enable Whether alpha decides how many samples are drawn.
   */
  setAlphaToCoverage(enable?: boolean): void;
  /**
   * Leaves out triangles by the way that they face, which halves the work for solids.
   *
   * @param mode The side to leave out. `true` means `back`.
   */
  setFaceCull(mode?: CullMode | boolean): void;
  /**
   * Leaves out triangles by the way that they face.
   *
   * @param mode The side to leave out. `true` means `back`.
   *
   * @deprecated Use `Pass:setFaceCull`.
   */
  setCullMode(mode?: CullMode | boolean): void;
  /**
   * Chooses which side of a triangle counts as its front.
   *
   * @param winding It starts as `counterclockwise`.
   */
  setWinding(winding: Winding): void;
  /**
   * Chooses how later draws mix with what is already in the canvas.
   *
   * It starts as `alpha`. Draws are not sorted, so draw see-through things last, from far to near.
   *
   * @param mode How colors are combined. Default: `"none"`.
   * @param alpha Whether the drawn colors include their alpha. Default: `"alphamultiply"`.
   */
  setBlendMode(mode?: BlendMode, alpha?: BlendAlphaMode): void;
  /**
   * Chooses how later draws mix with what is already in the canvas.
   *
   * For one texture of the canvas.
   *
   * @param index Which of the canvas's color textures.
   * @param mode How colors are combined. Default: `"none"`.
   * @param alpha Whether the drawn colors include their alpha. Default: `"alphamultiply"`.
   */
  setBlendMode(index: number, mode?: BlendMode, alpha?: BlendAlphaMode): void;
  /**
   * Protects color channels from later draws, which still write depth and stencil.
   *
   * @param index Which of the canvas's color textures.
   * @param enable Whether to write every channel.
   */
  setColorWrite(index: number, enable?: boolean): void;
  /**
   * Protects color channels from later draws, which still write depth and stencil.
   *
   * @param index Which of the canvas's color textures.
   * @param r Whether to write red.
   * @param g Whether to write green.
   * @param b Whether to write blue.
   * @param a Whether to write alpha.
   */
  setColorWrite(index: number, r?: boolean, g?: boolean, b?: boolean, a?: boolean): void;
  /**
   * Protects color channels from later draws, which still write depth and stencil.
   *
   * @param enable Whether to write every channel.
   */
  setColorWrite(enable?: boolean): void;
  /**
   * Protects color channels from later draws, which still write depth and stencil.
   *
   * @param r Whether to write red.
   * @param g Whether to write green.
   * @param b Whether to write blue.
   * @param a Whether to write alpha.
   */
  setColorWrite(r?: boolean, g?: boolean, b?: boolean, a?: boolean): void;
  /**
   * Chooses which pixels are hidden by what has been drawn there already.
   *
   * Depth is reversed by default: 1 is near, the canvas is cleared to 0, and the test is `gequal`. A projection with a far plane runs the other way, and needs `lequal` and a depth clear of 1.
   *
   * @param test How the new depth must compare with the stored one. Default: `"none"`.
   */
  setDepthTest(test?: CompareMode): void;
  /**
   * Chooses whether later draws hide what is drawn behind them afterwards.
   *
   * @param enable Whether to store their depth. It starts on.
   */
  setDepthWrite(enable?: boolean): void;
  /**
   * Nudges the depth of later triangles, so that decals and shadows do not flicker.
   *
   * @param offset In the depth buffer's smallest steps, rounded. Positive is nearer, by default. Default: `0`.
   * @param sloped More, times the depth's change from one pixel to the next. Default: `0`.
   */
  setDepthOffset(offset?: number, sloped?: number): void;
  /**
   * Flattens what is beyond the near or far plane onto it, and does not cut it off.
   *
   * It needs the `depthClamp` feature.
   *
   * @param enable Whether to clamp. It starts off.
   */
  setDepthClamp(enable?: boolean): void;
  /**
   * Limits later draws to the pixels whose stencil value passes a test.
   *
   * The canvas needs a depth format with a stencil. For the window and the headset, set `t.graphics.stencil` and `t.headset.stencil`.
   *
   * @param test How the stored value must compare with `value`. Default: `"none"`.
   * @param value From 0 to 255. Default: `0`.
   * @param mask The bits to compare. Default: `255`.
   */
  setStencilTest(test?: CompareMode, value?: number, mask?: number): void;
  /**
   * Has later draws mark the stencil buffer, for masks, mirrors and portals.
   *
   * While a stencil test is on, `replace` must use the same value as the test.
   *
   * @param action What to do where a pixel is drawn. Or three actions: for where the stencil test fails, where the depth test fails, and where both pass. Nil stops writing.
   * @param value What `replace` writes, from 0 to 255. Default: `1`.
   * @param mask The bits that may change. Default: `255`.
   */
  setStencilWrite(action?: StencilAction | readonly StencilAction[], value?: number, mask?: number): void;
  /**
   * Tells where a view's camera is, and which way it faces.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @returns `x`: Meters along x. `y`: Meters along y. `z`: Meters along z. `angle`: Radians that it is turned. `ax`: The x of the axis. `ay`: The y of the axis. `az`: The z of the axis.
   */
  getViewPose(view: number): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Tells where a view's camera is, and which way it faces.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param matrix The matrix to fill.
   * @param inverted Whether the matrix is a view matrix, such as `Mat4:lookAt` makes, and not a pose.
   * @returns The same matrix.
   */
  getViewPose(view: number, matrix: Mat4, inverted?: boolean): Mat4;
  /**
   * Places a view's camera for later draws. It looks along its own -z.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param matrix The camera's pose.
   * @param inverted Whether the matrix is a view matrix, such as `Mat4:lookAt` makes, and not a pose.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   const { mat4, vec3 } = lovr.math;
   *   for (let view = 1; view <= pass.getViewCount(); view++) {
   *     pass.setViewPose(view, mat4().lookAt(vec3(2, 2, 2), vec3(0, 0, 0)), true);
   *   }
   *   pass.setShader("normal");
   *   pass.cube();
   * };
   * ```
   */
  setViewPose(view: number, matrix: Mat4, inverted?: boolean): void;
  /**
   * Places a view's camera for later draws. It looks along its own -z.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param x Where the camera is.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle How it is turned. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setViewPose(view: number, x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places a view's camera for later draws. It looks along its own -z.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param x Where the camera is.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation How it is turned.
   */
  setViewPose(view: number, x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Places a view's camera for later draws. It looks along its own -z.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param position Where the camera is.
   * @param angle How it is turned. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setViewPose(view: number, position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places a view's camera for later draws. It looks along its own -z.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param position Where the camera is.
   * @param orientation How it is turned.
   */
  setViewPose(view: number, position: Vec3, orientation?: Quat): void;
  /**
   * Tells how wide a view sees, as four angles or as a matrix.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @returns `left`: Radians from straight ahead to the left edge. `right`: Radians to the right edge. `up`: Radians to the top edge. `down`: Radians to the bottom edge.
   */
  getProjection(view: number): [left: number, right: number, up: number, down: number];
  /**
   * Tells how wide a view sees, as four angles or as a matrix.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param matrix The matrix to fill.
   * @returns The same matrix.
   */
  getProjection(view: number, matrix: Mat4): Mat4;
  /**
   * Sets a view's lens for later draws.
   *
   * A Pass starts with a vertical field of view of 1.2 radians. For drawing in pixels, use `mat4():orthographic(pass:getDimensions())`.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param left Radians from straight ahead to the left edge.
   * @param right Radians to the right edge.
   * @param up Radians to the top edge.
   * @param down Radians to the bottom edge.
   * @param near Meters to the nearest thing that is seen. Default: `0.01`.
   * @param far Meters to the furthest, or 0 for no limit. Default: `0`.
   */
  setProjection(view: number, left: number, right: number, up: number, down: number, near?: number, far?: number): void;
  /**
   * Sets a view's lens for later draws.
   *
   * @param view Which view: 1 in a window, and 1 or 2 for a headset's eyes.
   * @param matrix Any projection.
   */
  setProjection(view: number, matrix: Mat4): void;
  /**
   * Tells which part of the canvas the picture is fitted to.
   *
   * @returns `x`: Pixels from the canvas's left edge. `y`: Pixels from its top edge. `w`: The width in pixels. `h`: The height. A negative one turns the picture upside down. `dmin`: The depth that 0 is stored as. `dmax`: The depth that 1 is stored as.
   *
   * @deprecated LÖVR 0.18 has dropped it; keep the numbers given to `Pass:setViewport`.
   */
  getViewport(): [x: number, y: number, w: number, h: number, dmin: number, dmax: number];
  /**
   * Fits the whole picture into a part of the canvas, for split screens and insets.
   *
   * `Pass:push` does not save it. A viewport that runs backwards, in height or in depth, does not turn round what a `raw` Shader draws.
   *
   * Goes back to the whole canvas.
   *
   */
  setViewport(): void;
  /**
   * Fits the whole picture into a part of the canvas, for split screens and insets.
   *
   * @param x Pixels from the canvas's left edge.
   * @param y Pixels from its top edge.
   * @param w The width in pixels.
   * @param h The height. A negative one turns the picture upside down.
   * @param dmin The depth to store 0 as. Default: `0`.
   * @param dmax The depth to store 1 as. Default: `1`.
   */
  setViewport(x: number, y: number, w: number, h: number, dmin?: number, dmax?: number): void;
  /**
   * Tells which rectangle of the canvas draws are cropped to.
   *
   * @returns `x`: Pixels from the canvas's left edge. `y`: Pixels from its top edge. `w`: The width in pixels. `h`: The height in pixels.
   *
   * @deprecated LÖVR 0.18 has dropped it; keep the numbers given to `Pass:setScissor`.
   */
  getScissor(): [x: number, y: number, w: number, h: number];
  /**
   * Crops later draws to a rectangle of the canvas, without moving them.
   *
   * `Pass:push` does not save it, and the canvas is still cleared whole.
   *
   * Stops cropping.
   *
   */
  setScissor(): void;
  /**
   * Crops later draws to a rectangle of the canvas, without moving them.
   *
   * @param x Pixels from the canvas's left edge.
   * @param y Pixels from its top edge.
   * @param w The width in pixels.
   * @param h The height in pixels.
   */
  setScissor(x: number, y: number, w: number, h: number): void;
  /**
   * Tells how many cameras each draw is seen by: one for each layer of the canvas.
   *
   * @returns The count, or 0 without a canvas.
   */
  getViewCount(): number;
  /**
   * Describes what the Pass draws into, in a table that `Pass:setCanvas` takes.
   *
   * @returns The textures, `depth` and `samples`; nil if none.
   */
  getCanvas(): CanvasOptions | undefined;
  /**
   * Describes what the Pass draws into, in a table that `Pass:setCanvas` takes.
   *
   * @returns The textures, `depth` and `samples`; nil if none.
   *
   * @deprecated Use `Pass:getCanvas`.
   */
  getTarget(): CanvasOptions | undefined;
  /**
   * Chooses the textures that the Pass draws into, and resets it.
   *
   * A texture with mipmaps has them generated again after each submit.
   *
   * @param canvas Up to four color textures as its numbered entries, and these settings.
   */
  setCanvas(canvas?: readonly Texture[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: Texture;
    /** The only color texture, in place of numbered ones. */
    texture?: Texture;
    /** Where the average of each multisampled color texture goes. */
    resolve?: Texture | readonly (Texture | undefined)[];
    /** A Texture to keep depth in, the format of a temporary one, or `false`; else `d32f`. */
    depth?: Texture | TextureFormat | {
      /** The depth texture. */
      texture?: Texture;
      /** Where a multisampled one's first samples go. */
      resolve?: Texture;
      /** If there is no texture. */
      format?: TextureFormat;
    } | boolean;
    /** 1, or 4 for smooth edges. Default: `4`. */
    samples?: number;
    /** A name for GPU debuggers. Only a new Pass takes it. */
    label?: string;
  }): void;
  /**
   * Chooses the textures that the Pass draws into, and resets it.
   *
   * @param textures Up to four color textures of one size, with the `render` usage.
   */
  setCanvas(...textures: Texture[]): void;
  /**
   * Tells what the canvas starts as, in a table that `Pass:setClear` takes.
   *
   * @returns A color or a boolean for each texture, and `depth`; nil without a canvas.
   */
  getClear(): (number[] | boolean)[] & {
    /** What depth starts as. */
    depth?: number | boolean;
  } | undefined;
  /**
   * Chooses what the canvas starts as, each time that the Pass is submitted.
   *
   * Colors are in sRGB. A new Pass clears to transparent black and a depth of 0. `Pass:reset` leaves this alone.
   *
   * One color, or an entry for each texture, with an optional `depth`. An entry is a value, or `false` to keep what is there, as is a missing color.
   *
   * @param clears Such as `{ { 0, 0, 1 }, false, depth = 1 }`.
   */
  setClear(clears: readonly unknown[]): void;
  /**
   * Chooses what the canvas starts as, each time that the Pass is submitted.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setClear(r: number, g: number, b: number, a?: number): void;
  /**
   * Chooses what the canvas starts as, each time that the Pass is submitted.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setClear(hex: number, a?: number): void;
  /**
   * Chooses what the canvas starts as, each time that the Pass is submitted.
   *
   * @param color For every color texture.
   */
  setClear(color: NumberList | Vec3 | Vec4): void;
  /**
   * Chooses what the canvas starts as, each time that the Pass is submitted.
   *
   * @param clear `false` draws over what the textures hold. `true` says that it does not matter.
   */
  setClear(clear?: boolean): void;
  /**
   * Measures the canvas from left to right.
   *
   * @returns Pixels across, or 0 without a canvas.
   */
  getWidth(): number;
  /**
   * Measures the canvas from top to bottom.
   *
   * @returns Pixels down, or 0 without a canvas.
   */
  getHeight(): number;
  /**
   * Measures the canvas in pixels.
   *
   * @returns `width`: Pixels across, or 0 without a canvas. `height`: Pixels down, or 0 without a canvas.
   */
  getDimensions(): [width: number, height: number];
  /**
   * Tells how many samples each pixel is drawn with.
   *
   * @returns 1 or 4, or 0 without a canvas.
   *
   * @deprecated Use the `samples` of `Pass:getCanvas`.
   */
  getSampleCount(): number;
  /**
   * Starts counting the samples that later draws leave visible.
   *
   * Tallies cannot overlap, and a Pass can have 255. Some GPUs only tell zero from more.
   *
   * @returns The tally's place in the tally buffer, counted from 0.
   */
  beginTally(): number;
  /**
   * Stops the count that `Pass:beginTally` started.
   *
   * @returns The tally's place in the tally buffer, counted from 0.
   */
  finishTally(): number;
  /**
   * Tells where the tallies are written.
   *
   * @returns `buffer`: Nil if there is none. `offset`: Bytes to the first tally.
   */
  getTallyBuffer(): [buffer?: Buffer, offset?: number];
  /**
   * Chooses where each submit writes its tallies: one `u32` each, over all views.
   *
   * @param buffer It takes as many as fit. Nil for none.
   * @param offset Bytes to the first, a multiple of 4. Default: `0`.
   */
  setTallyBuffer(buffer?: Buffer, offset?: number): void;
  /**
   * Forgets all draws and dispatches, and puts the state and the cameras back.
   *
   * The canvas, the clear values and the tally buffer stay.
   */
  reset(): void;
  /**
   * Counts what the Pass has recorded, and tells how long it took to run.
   *
   * @returns The figures.
   */
  getStats(): PassStats;
  /**
   * Gives the name that GPU debuggers show for the Pass.
   *
   * @returns Nil if it was given none.
   */
  getLabel(): string | undefined;
  /**
   * Tells what `lovr.graphics.getPass` was asked for.
   *
   * @returns `render` for any other Pass.
   *
   * @deprecated Every Pass can both draw and compute.
   */
  getType(): PassType;
}

/**
 * Pixels on the GPU, to draw with or to draw into.
 *
 * Pixels count from 0 at the top left. Layers and mipmaps count from 1.
 */
export interface Texture extends LovrObject {
  /**
   * Tells whether it is flat, a volume, a cubemap or an array.
   *
   * @returns What its layers mean.
   */
  getType(): TextureType;
  /**
   * Tells how each pixel is stored.
   *
   * @returns `format`: Its channels and their precision. `linear`: False if it is stored in sRGB, and decoded when sampled.
   */
  getFormat(): [format: TextureFormat, linear: boolean];
  /**
   * Measures it from left to right.
   *
   * @returns Pixels across its first mipmap.
   */
  getWidth(): number;
  /**
   * Measures it from top to bottom.
   *
   * @returns Pixels down its first mipmap.
   */
  getHeight(): number;
  /**
   * Counts its layers, of which a cubemap has 6.
   *
   * @returns Layers, faces or slices.
   */
  getLayerCount(): number;
  /**
   * Measures it along all three axes.
   *
   * @returns `width`: Pixels across its first mipmap. `height`: Pixels down its first mipmap. `layers`: Layers, faces or slices.
   */
  getDimensions(): [width: number, height: number, layers: number];
  /**
   * Counts its levels of detail, each half the size of the one before.
   *
   * @returns At least 1, for the full size.
   */
  getMipmapCount(): number;
  /**
   * Tells whether it is multisampled.
   *
   * @returns 1 or 4 to a pixel.
   */
  getSampleCount(): number;
  /**
   * Gives the name that error messages and GPU debuggers show for it.
   *
   * @returns Nil if it was given none.
   */
  getLabel(): string | undefined;
  /**
   * Tells whether it was created for certain uses.
   *
   * @param usages The uses to ask about.
   * @returns True only if it has them all.
   */
  hasUsage(...usages: TextureUsage[]): boolean;
  /**
   * Gives the Sampler that `Texture:setSampler` chose.
   *
   * @returns Nil if there is none.
   */
  getSampler(): Sampler | undefined;
  /**
   * Chooses how a combined sampler, such as a `sampler2D`, reads this Texture.
   *
   * It counts from the next `Pass:send`. Materials and `getPixel` use the Pass's sampler.
   *
   * @param sampler A Sampler, or a filter to use with repeating tiles; else `linear`.
   */
  setSampler(sampler?: Sampler | FilterMode): void;
  /**
   * Copies pixels into an Image, waiting for the GPU to finish what has been submitted.
   *
   * It needs the `transfer` usage. In a running frame, prefer `Texture:newReadback`.
   *
   * @param x The region's left edge. Default: `0`.
   * @param y Its top edge. Default: `0`.
   * @param layer The layer to read. Default: `1`.
   * @param mipmap The mipmap to read. Default: `1`.
   * @param width Its width; else as far as the edge.
   * @param height Its height; else as far as the edge.
   * @returns The pixels, in the Texture's format.
   *
   * @example
   * ```ts
   * const texture = lovr.graphics.newTexture(256, 256, { usage: ["render", "transfer"] });
   * const pass = lovr.graphics.newPass(texture);
   * pass.sphere(0, 0, -3);
   * lovr.graphics.submit(pass);
   * lovr.filesystem.write("ball.png", texture.getPixels().encode());
   * ```
   */
  getPixels(x?: number, y?: number, layer?: number, mipmap?: number, width?: number, height?: number): Image;
  /**
   * Asks for pixels as they are now, to be collected in a later frame without waiting.
   *
   * It needs the `transfer` usage.
   *
   * @param x The region's left edge. Default: `0`.
   * @param y Its top edge. Default: `0`.
   * @param layer The layer to read. Default: `1`.
   * @param mipmap The mipmap to read. Default: `1`.
   * @param width Its width; else as far as the edge.
   * @param height Its height; else as far as the edge.
   * @returns Gives an Image once it is complete.
   */
  newReadback(x?: number, y?: number, layer?: number, mipmap?: number, width?: number, height?: number): Readback;
  /**
   * Overwrites a region with pixels from an Image or another Texture.
   *
   * Both Textures need the `transfer` usage. Other mipmaps are left as they were.
   *
   * @param image In the Texture's format.
   * @param dstx Where the left edge goes. Default: `0`.
   * @param dsty Where the top edge goes. Default: `0`.
   * @param dstlayer The first layer to write. Default: `1`.
   * @param dstmipmap The mipmap to write. Default: `1`.
   * @param srcx The left edge in the source. Default: `0`.
   * @param srcy The top edge in the source. Default: `0`.
   * @param srclayer The first layer to read. Default: `1`.
   * @param srcmipmap The mipmap to read. Default: `1`.
   * @param width Pixels across to write; else as many as fit.
   * @param height Pixels down to write; else as many as fit.
   * @param layers Layers to write; else as many as fit.
   */
  setPixels(image: Image, dstx?: number, dsty?: number, dstlayer?: number, dstmipmap?: number, srcx?: number, srcy?: number, srclayer?: number, srcmipmap?: number, width?: number, height?: number, layers?: number): void;
  /**
   * Overwrites a region with pixels from an Image or another Texture.
   *
   * From a Texture, scaling if the two regions differ in size.
   *
   * @param texture The source, which may be this very Texture.
   * @param dstx Where the left edge goes. Default: `0`.
   * @param dsty Where the top edge goes. Default: `0`.
   * @param dstlayer The first layer to write. Default: `1`.
   * @param dstmipmap The mipmap to write. Default: `1`.
   * @param srcx The left edge in the source. Default: `0`.
   * @param srcy The top edge in the source. Default: `0`.
   * @param srclayer The first layer to read. Default: `1`.
   * @param srcmipmap The mipmap to read. Default: `1`.
   * @param width Pixels across to write; else as many as fit.
   * @param height Pixels down to write; else as many as fit.
   * @param layers Layers to write; else as many as fit.
   * @param srcwidth Pixels across to read; else `width`.
   * @param srcheight Pixels down to read; else `height`.
   * @param srcdepth Slices of a `3d` Texture to read; else `layers`.
   * @param filter How to scale. Default: `"linear"`.
   */
  setPixels(texture: Texture, dstx?: number, dsty?: number, dstlayer?: number, dstmipmap?: number, srcx?: number, srcy?: number, srclayer?: number, srcmipmap?: number, width?: number, height?: number, layers?: number, srcwidth?: number, srcheight?: number, srcdepth?: number, filter?: FilterMode): void;
  /**
   * Fills layers and mipmaps with one color.
   *
   * It needs the `transfer` usage. Unlike `Pass:setClear`, it takes linear values. A depth Texture takes red as its depth, and green as its stencil.
   *
   * @param r Red.
   * @param g Green.
   * @param b Blue.
   * @param a Alpha; else 1.
   * @param layer The first layer. Default: `1`.
   * @param layerCount How many layers; else all the rest.
   * @param mipmap The first mipmap. Default: `1`.
   * @param mipmapCount How many mipmaps; else all the rest.
   */
  clear(r: number, g: number, b: number, a?: number, layer?: number, layerCount?: number, mipmap?: number, mipmapCount?: number): void;
  /**
   * Fills layers and mipmaps with one color.
   *
   * @param color A hex code, or three or four channels; else zeros.
   * @param layer The first layer. Default: `1`.
   * @param layerCount How many layers; else all the rest.
   * @param mipmap The first mipmap. Default: `1`.
   * @param mipmapCount How many mipmaps; else all the rest.
   */
  clear(color?: number | NumberList | Vec3 | Vec4, layer?: number, layerCount?: number, mipmap?: number, mipmapCount?: number): void;
  /**
   * Fills smaller mipmaps from a larger one, after its pixels have been changed.
   *
   * It needs the `transfer` usage. Loading an image and submitting a Pass do it for you.
   *
   * @param base The mipmap to start from, which stays as it is. Default: `1`.
   * @param count How many to fill; else all the rest.
   */
  generateMipmaps(base?: number, count?: number): void;
  /**
   * Makes a Texture out of some of this one's layers and mipmaps.
   *
   * @param layer The only layer. Default: `1`.
   * @param mipmap The only mipmap. Default: `1`.
   * @returns The view, which keeps its parent alive.
   *
   * @deprecated Use `lovr.graphics.newTextureView`.
   */
  newView(layer?: number, mipmap?: number): Texture;
  /**
   * Makes a Texture out of some of this one's layers and mipmaps.
   *
   * @param type The view's type.
   * @param layer The first layer. Default: `1`.
   * @param layerCount How many layers; else all the rest.
   * @param mipmap The first mipmap. Default: `1`.
   * @param mipmapCount How many mipmaps; else all the rest.
   * @returns The view, which keeps its parent alive.
   *
   * @deprecated Use `lovr.graphics.newTextureView`.
   */
  newView(type: TextureType, layer?: number, layerCount?: number, mipmap?: number, mipmapCount?: number): Texture;
  /**
   * Tells whether its pixels belong to another Texture.
   *
   * @returns True for the result of `lovr.graphics.newTextureView`.
   *
   * @deprecated LÖVR 0.18 has dropped it.
   */
  isView(): boolean;
  /**
   * Gives the Texture that a view was made from.
   *
   * @returns Nil if this is not a view.
   *
   * @deprecated LÖVR 0.18 has dropped it.
   */
  getParent(): Texture | undefined;
}

/** How textures are filtered and wrapped when a shader reads them. It never changes. */
export interface Sampler extends LovrObject {
  /**
   * Tells where it blends neighbouring pixels.
   *
   * @returns `min`: Where the texture is shrunk. `mag`: Where it is enlarged. `mip`: Between two mipmaps.
   */
  getFilter(): [min: FilterMode, mag: FilterMode, mip: FilterMode];
  /**
   * Tells what it shows beyond a texture's edges.
   *
   * @returns `x`: Across. `y`: Down. `z`: Through a `3d` Texture.
   */
  getWrap(): [x: WrapMode, y: WrapMode, z: WrapMode];
  /**
   * Tells whether it is a shadow sampler, and what it tests.
   *
   * @returns `none` for a plain Sampler.
   */
  getCompareMode(): CompareMode;
  /**
   * Tells how hard it works to keep slanted surfaces sharp.
   *
   * @returns The most samples that it takes. 0 or 1 is off.
   */
  getAnisotropy(): number;
  /**
   * Tells which levels of detail it may read, counted from 0.
   *
   * @returns `min`: The largest picture. `max`: The smallest, or negative for any.
   */
  getMipmapRange(): [min: number, max: number];
}

/** The textures and numbers of a surface. It never changes, so switching to one is cheap. */
export interface Material extends LovrObject {
  /**
   * Gives everything about it, in a table that can be edited to make another.
   *
   * @returns As `lovr.graphics.newMaterial` takes them.
   */
  getProperties(): MaterialProperties;
}

/**
 * Vertices, with the indices, draw mode and Material to draw them by.
 *
 * Every draw of a Mesh sees its vertices as they are when the Pass is submitted. Its mode, range, bounds and Material count as they were when the draw was recorded.
 */
export interface Mesh extends LovrObject {
  /**
   * Tells how many vertices it has room for, which never changes.
   *
   * @returns At least 1.
   */
  getVertexCount(): number;
  /**
   * Tells how a Blob of its vertices must be spaced.
   *
   * @returns Bytes from one vertex to the next.
   */
  getVertexStride(): number;
  /**
   * Lists what each vertex holds.
   *
   * @returns `{ name, type, offset }` for each attribute. A format of 0.15 comes back as given.
   */
  getVertexFormat(): ((string | number)[])[];
  /**
   * Gives the Buffer of its vertices, for a compute shader to change.
   *
   * @returns Nil with `cpu` storage.
   */
  getVertexBuffer(): Buffer | undefined;
  /**
   * Reads vertices back. With `gpu` storage this waits for the GPU.
   *
   * @param index The first vertex of the Mesh. Default: `1`.
   * @param count How many; else all the rest.
   * @returns Each vertex's numbers, in order.
   */
  getVertices(index?: number, count?: number): (number[])[];
  /**
   * Replaces some or all of the vertices.
   *
   * @param vertices A table of numbers or vectors for each, or their bytes.
   * @param index The first vertex of the Mesh. Default: `1`.
   * @param count How many; else as many as fit.
   */
  setVertices(vertices: readonly (readonly (number | Vec2 | Vec3 | Vec4 | Quat)[] | NumberList | Vec2 | Vec3 | Vec4 | Quat | number | {})[] | NumberList | Blob, index?: number, count?: number): void;
  /**
   * Gives the order in which vertices are drawn.
   *
   * @returns Vertex numbers, from 1. Nil for none.
   */
  getIndices(): number[] | undefined;
  /**
   * Sets the order in which vertices are drawn, so that triangles can share them.
   *
   * @param indices Vertex numbers, from 1. Nil for none.
   */
  setIndices(indices?: NumberList): void;
  /**
   * Sets the order in which vertices are drawn, so that triangles can share them.
   *
   * @param blob Unsigned integers, counted from 0.
   * @param type `u16` or `u32`.
   */
  setIndices(blob: Blob, type: DataType): void;
  /**
   * Gives the Buffer of its indices.
   *
   * @returns Nil with `cpu` storage or no indices.
   */
  getIndexBuffer(): Buffer | undefined;
  /**
   * Takes its indices from a Buffer, which Meshes can share. It needs `gpu` storage.
   *
   * @param buffer Holds `index16`, `index32`, `u16` or `u32`. Nil for no indices.
   */
  setIndexBuffer(buffer?: Buffer): void;
  /**
   * Gives the box that view culling tests, or nil if there is none.
   *
   * @returns `minx`: The least x. `maxx`: The greatest x. `miny`: The least y. `maxy`: The greatest y. `minz`: The least z. `maxz`: The greatest z.
   */
  getBoundingBox(): [minx?: number, maxx?: number, miny?: number, maxy?: number, minz?: number, maxz?: number];
  /**
   * Says what space the vertices take up, so that the Mesh can be culled.
   *
   * Removes the box.
   *
   */
  setBoundingBox(): void;
  /**
   * Says what space the vertices take up, so that the Mesh can be culled.
   *
   * @param minx The least x.
   * @param maxx The greatest x.
   * @param miny The least y.
   * @param maxy The greatest y.
   * @param minz The least z.
   * @param maxz The greatest z.
   */
  setBoundingBox(minx: number, maxx: number, miny: number, maxy: number, minz: number, maxz: number): void;
  /**
   * Fits the bounding box to the vertices as they are now.
   *
   * @returns False with `gpu` storage, or without a `VertexPosition`.
   */
  computeBoundingBox(): boolean;
  /**
   * Tells how its vertices are joined.
   *
   * @returns It starts as `triangles`.
   */
  getDrawMode(): MeshDrawMode;
  /**
   * Joins its vertices as points, lines or triangles.
   *
   * @param mode The mode for later draws.
   */
  setDrawMode(mode: MeshDrawMode): void;
  /**
   * Tells which part of it is drawn, or gives nothing if all of it is.
   *
   * @returns `start`: The first index, or else vertex. `count`: How many. `offset`: What is added to each index.
   */
  getDrawRange(): [start?: number, count?: number, offset?: number];
  /**
   * Limits later draws to a run of its indices, or else of its vertices.
   *
   * @param start The first. Nil draws everything again.
   * @param count How many, or 0 for all the rest. Default: `0`.
   * @param offset Added to each index. Default: `0`.
   */
  setDrawRange(start?: number, count?: number, offset?: number): void;
  /**
   * Gives the Material that it is drawn with in place of the Pass's.
   *
   * @returns Nil if it has none.
   */
  getMaterial(): Material | undefined;
  /**
   * Gives it a Material or a texture of its own, which comes before the Pass's.
   *
   * @param material Nil goes back to the Pass's.
   */
  setMaterial(material?: Material | Texture): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(x?: number, y?: number, z?: number, scale?: number, rotation?: Quat, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(position: Vec3, scale?: number, rotation?: Quat, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(position: Vec3, size?: Vec3, rotation?: Quat, instances?: number): void;
  /**
   * Draws the Mesh into the Pass of the frame that is being recorded.
   *
   * @param transform Where its origin goes.
   * @param instances How many copies to draw. A shader tells them apart by `InstanceIndex`. Default: `1`.
   *
   * @deprecated Use `Pass:draw`.
   */
  draw(transform?: Mat4, instances?: number): void;
  /**
   * Reads one vertex, as loose numbers.
   *
   * @param index Which vertex.
   * @returns Every attribute's components, in order.
   *
   * @deprecated Use `Mesh:getVertices`.
   */
  getVertex(index: number): [...numbers: number[]];
  /**
   * Replaces one vertex.
   *
   * @param index Which vertex.
   * @param numbers All of its components.
   *
   * @deprecated Use `Mesh:setVertices`.
   */
  setVertex(index: number, numbers: NumberList): void;
  /**
   * Replaces one vertex.
   *
   * @param index Which vertex.
   * @param numbers All of its components.
   *
   * @deprecated Use `Mesh:setVertices`.
   */
  setVertex(index: number, ...numbers: number[]): void;
  /**
   * Reads one attribute of one vertex.
   *
   * @param index Which vertex.
   * @param attribute Which attribute, by its place in the format.
   * @returns Its components.
   *
   * @deprecated Use `Mesh:getVertices`.
   */
  getVertexAttribute(index: number, attribute: number): [...numbers: number[]];
  /**
   * Replaces one attribute of one vertex, and leaves the others.
   *
   * @param index Which vertex.
   * @param attribute Which attribute, by its place in the format.
   * @param numbers Its components.
   *
   * @deprecated Use `Mesh:setVertices`.
   */
  setVertexAttribute(index: number, attribute: number, numbers: NumberList): void;
  /**
   * Replaces one attribute of one vertex, and leaves the others.
   *
   * @param index Which vertex.
   * @param attribute Which attribute, by its place in the format.
   * @param numbers Its components.
   *
   * @deprecated Use `Mesh:setVertices`.
   */
  setVertexAttribute(index: number, attribute: number, ...numbers: number[]): void;
  /**
   * Gives the order in which vertices are drawn.
   *
   * @returns Vertex numbers, from 1. Nil for none.
   *
   * @deprecated Use `Mesh:getIndices`.
   */
  getVertexMap(): number[] | undefined;
  /**
   * Sets the order in which vertices are drawn.
   *
   * @param indices Vertex numbers, from 1. Nil for none.
   *
   * @deprecated Use `Mesh:setIndices`.
   */
  setVertexMap(indices?: NumberList): void;
  /**
   * Sets the order in which vertices are drawn.
   *
   * @param blob Unsigned integers, counted from 0.
   * @param size Bytes in each: 2 or 4. Default: `4`.
   *
   * @deprecated Use `Mesh:setIndices`.
   */
  setVertexMap(blob: Blob, size?: number): void;
  /**
   * Has this Mesh's draws also read attributes from another, by vertex or by instance.
   *
   * @param mesh The Mesh that holds the attributes.
   * @param divisor 0 to advance with each vertex, or 1 with each instance. WebGPU has no others. Default: `0`.
   * @param names The attributes' names; else all of them.
   *
   * @deprecated Send a Buffer to the Shader, and index it by `VertexIndex` or `InstanceIndex`.
   */
  attachAttributes(mesh: Mesh, divisor: number | undefined, names: readonly string[]): void;
  /**
   * Has this Mesh's draws also read attributes from another, by vertex or by instance.
   *
   * @param mesh The Mesh that holds the attributes.
   * @param divisor 0 to advance with each vertex, or 1 with each instance. WebGPU has no others. Default: `0`.
   * @param names The attributes' names; else all of them.
   *
   * @deprecated Send a Buffer to the Shader, and index it by `VertexIndex` or `InstanceIndex`.
   */
  attachAttributes(mesh: Mesh, divisor?: number, ...names: string[]): void;
  /**
   * Undoes `Mesh:attachAttributes`.
   *
   * @param mesh The Mesh that holds the attributes.
   * @param names The attributes' names; else all of them.
   *
   * @deprecated Send a Buffer to the Shader instead of attaching one.
   */
  detachAttributes(mesh: Mesh, names: readonly string[]): void;
  /**
   * Undoes `Mesh:attachAttributes`.
   *
   * @param mesh The Mesh that holds the attributes.
   * @param names The attributes' names; else all of them.
   *
   * @deprecated Send a Buffer to the Shader instead of attaching one.
   */
  detachAttributes(mesh: Mesh, ...names: string[]): void;
  /**
   * Tells whether shaders receive an attribute.
   *
   * @param name The attribute's name.
   * @returns True unless it has been turned off.
   *
   * @deprecated Leave the attribute out of the format or the Shader.
   */
  isAttributeEnabled(name: string): boolean;
  /**
   * Hides an attribute from shaders, which then read its default.
   *
   * @param name The attribute's name.
   * @param enabled Whether they receive it.
   *
   * @deprecated Leave the attribute out of the format or the Shader.
   */
  setAttributeEnabled(name: string, enabled?: boolean): void;
}

/**
 * A model file on the GPU, with a pose that can be animated or set node by node.
 *
 * Skins and blend shapes are applied before the vertex shader, so every Shader sees the posed vertices with no code of its own.
 *
 * Each draw shows the pose that the Model has at the time. With a skin or blend shapes, each further pose before a submit takes another copy of the vertices, as a clone does.
 */
export interface Model extends LovrObject {
  /**
   * Makes a Model with a pose of its own, which shares this one's textures and meshes.
   *
   * @returns The copy, posed as the file has it.
   */
  clone(): Model;
  /**
   * Gives the ModelData behind it, for its vertices, keyframes and Images.
   *
   * @returns What it was made from.
   */
  getData(): ModelData;
  /**
   * Gives a glTF's JSON, in which to find its extras, lights and cameras.
   *
   * @returns The text, or nil for an OBJ or STL.
   */
  getMetadata(): string | undefined;
  /**
   * Tells which node is at the top of the tree that gets drawn.
   *
   * If a glTF's scene has several nodes at its top, a nameless root is added last.
   *
   * @returns Which node, counted from 1.
   */
  getRootNode(): number;
  /**
   * Counts the nodes: the objects, groups and bones. An OBJ or an STL has one.
   *
   * @returns With those of scenes that are not drawn.
   */
  getNodeCount(): number;
  /**
   * Gives what a node was called in the program that made it.
   *
   * @param index Which node, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getNodeName(index: number): string | undefined;
  /**
   * Tells which node carries this one along when it moves.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Its index, or nil at the top.
   */
  getNodeParent(node: number | string): number | undefined;
  /**
   * Lists the nodes directly below a node.
   *
   * @param node The node's name, or its index counted from 1.
   * @returns Their indices.
   */
  getNodeChildren(node: number | string): number[];
  /**
   * Gives a node's position, as it is now posed.
   *
   * @param node The node's name, or its index counted from 1.
   * @param origin What it is relative to. Default: `"root"`.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back.
   */
  getNodePosition(node: number | string, origin?: OriginType): [x: number, y: number, z: number];
  /**
   * Gives a node's rotation as an angle and an axis, as it is now posed.
   *
   * @param node The node's name, or its index counted from 1.
   * @param origin What it is relative to. Default: `"root"`.
   * @returns `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodeOrientation(node: number | string, origin?: OriginType): [angle: number, ax: number, ay: number, az: number];
  /**
   * Gives a node's stretch along each of its axes, as it is now posed.
   *
   * @param node The node's name, or its index counted from 1.
   * @param origin What it is relative to. Default: `"root"`.
   * @returns `sx`: The scale along x. `sy`: Along y. `sz`: Along z.
   */
  getNodeScale(node: number | string, origin?: OriginType): [sx: number, sy: number, sz: number];
  /**
   * Gives a node's position and rotation, as it is now posed.
   *
   * @param node The node's name, or its index counted from 1.
   * @param origin What it is relative to. Default: `"root"`.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodePose(node: number | string, origin?: OriginType): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Gives a node's position, scale and rotation, as it is now posed.
   *
   * @param node The node's name, or its index counted from 1.
   * @param origin What it is relative to. Default: `"root"`.
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `sx`: The scale along x. `sy`: Along y. `sz`: Along z. `angle`: Radians around the axis. `ax`: The axis's x. `ay`: The axis's y. `az`: The axis's z.
   */
  getNodeTransform(node: number | string, origin?: OriginType): [x: number, y: number, z: number, sx: number, sy: number, sz: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Moves a node, and with it all below it.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePosition(node: number | string, x: number, y?: number, z?: number, blend?: number): void;
  /**
   * Moves a node, and with it all below it.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePosition(node: number | string, position: Vec3, blend?: number): void;
  /**
   * Turns a node, as you would to aim a head or open a door.
   *
   * @param node The node's name, or its index counted from 1.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeOrientation(node: number | string, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Turns a node, as you would to aim a head or open a door.
   *
   * @param node The node's name, or its index counted from 1.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeOrientation(node: number | string, orientation?: Quat, blend?: number): void;
  /**
   * Stretches a node and all below it. A scale of 0 hides them.
   *
   * @param node The node's name, or its index counted from 1.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeScale(node: number | string, sx?: number, sy?: number, sz?: number, blend?: number): void;
  /**
   * Stretches a node and all below it. A scale of 0 hides them.
   *
   * @param node The node's name, or its index counted from 1.
   * @param scale Along the node's own axes.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeScale(node: number | string, scale?: Vec3, blend?: number): void;
  /**
   * Moves and turns a node, and leaves its scale alone.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePose(node: number | string, x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Moves and turns a node, and leaves its scale alone.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePose(node: number | string, x: number, y?: number, z?: number, orientation?: Quat, blend?: number): void;
  /**
   * Moves and turns a node, and leaves its scale alone.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePose(node: number | string, position: Vec3, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Moves and turns a node, and leaves its scale alone.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodePose(node: number | string, position: Vec3, orientation?: Quat, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, x: number, y?: number, z?: number, sx?: number, sy?: number, sz?: number, orientation?: Quat, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale Along the node's own axes.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, x: number, y?: number, z?: number, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param x Relative to the parent.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale Along the node's own axes.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, x: number, y?: number, z?: number, scale?: Vec3, orientation?: Quat, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, position: Vec3, sx?: number, sy?: number, sz?: number, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param sx The factor along x. Default: `1`.
   * @param sy The factor along y; else the same as `sx`.
   * @param sz The factor along z; else the same as `sx`.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, position: Vec3, sx?: number, sy?: number, sz?: number, orientation?: Quat, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param scale Along the node's own axes.
   * @param angle Relative to the parent. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, position: Vec3, scale?: Vec3, angle?: number, ax?: number, ay?: number, az?: number, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param position Relative to the parent.
   * @param scale Along the node's own axes.
   * @param orientation Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, position: Vec3, scale?: Vec3, orientation?: Quat, blend?: number): void;
  /**
   * Sets a node's position, scale and rotation at once.
   *
   * @param node The node's name, or its index counted from 1.
   * @param transform Relative to the parent.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  setNodeTransform(node: number | string, transform: Mat4, blend?: number): void;
  /** Puts every node back where the file has it. */
  resetNodeTransforms(): void;
  /**
   * Poses the Model as an animation has it at some moment.
   *
   * What the animation has no channel for stays as it is. To mix two, play the first in full and then the second with a `blend`. Animations loop, so the duration itself is the start again: to stop at the end, keep the time just below it.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @param time Seconds since it began.
   * @param blend How far to go from the present pose: 0 changes nothing, and 1 goes all the way. Default: `1`.
   */
  animate(animation: number | string, time: number, blend?: number): void;
  /**
   * Counts the animations, which Blender calls actions.
   *
   * @returns Zero for an OBJ or an STL.
   */
  getAnimationCount(): number;
  /**
   * Gives the name by which an animation can be played.
   *
   * @param index Which animation, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getAnimationName(index: number): string | undefined;
  /**
   * Tells how long an animation runs before it starts over.
   *
   * @param animation The animation's name, or its index counted from 1.
   * @returns The time of its last keyframe, in seconds.
   */
  getAnimationDuration(animation: number | string): number;
  /**
   * Tells whether the Model has a skeleton that bends its meshes.
   *
   * @returns Whether the file has a skin.
   */
  hasJoints(): boolean;
  /**
   * Counts the blend shapes, which are also known as morph targets or shape keys.
   *
   * @returns Of all meshes together.
   */
  getBlendShapeCount(): number;
  /**
   * Gives a blend shape's name, from the `targetNames` that exporters write.
   *
   * @param index Which blend shape, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getBlendShapeName(index: number): string | undefined;
  /**
   * Tells how strongly a blend shape is applied, whether set or animated.
   *
   * @param shape The blend shape's name, or its index counted from 1.
   * @returns Usually from 0 to 1.
   */
  getBlendShapeWeight(shape: number | string): number;
  /**
   * Morphs a mesh toward one of its blend shapes.
   *
   * @param shape The blend shape's name, or its index counted from 1.
   * @param weight 0 is none and 1 is all of it. More exaggerates.
   */
  setBlendShapeWeight(shape: number | string, weight: number): void;
  /** Gives every blend shape the weight that the file has for it. */
  resetBlendShapes(): void;
  /**
   * Counts the meshes, each of which has one material. A glTF calls them primitives.
   *
   * @returns A mesh that several nodes use counts once.
   */
  getMeshCount(): number;
  /**
   * Gives one part as a Mesh, to draw alone or with another Material.
   *
   * It shares the Model's Buffers and has no node's transform. If it has a skin or blend shapes, it is posed as when the Model was last drawn, or as in the first of several poses before a submit.
   *
   * @param index Which mesh, counted from 1.
   * @returns The same Mesh each time.
   */
  getMesh(index: number): Mesh;
  /**
   * Gives the Buffer with the vertices of all meshes, before any skin or blend shape.
   *
   * A vertex is 32 bytes: `VertexPosition` (`f32x3`), `VertexNormal` (`sn10x3`), `VertexUV` (`f32x2`), `VertexColor` (`un8x4`) and `VertexTangent` (`sn10x3`).
   *
   * @returns Nil if there is no mesh.
   */
  getVertexBuffer(): Buffer | undefined;
  /**
   * Gives the Buffer with the indices of all meshes.
   *
   * Each mesh's indices count from its own first vertex: see `Mesh:getDrawRange`.
   *
   * @returns Nil if no mesh has any.
   */
  getIndexBuffer(): Buffer | undefined;
  /**
   * Counts the materials that the file defines.
   *
   * @returns Whether or not a mesh uses them.
   */
  getMaterialCount(): number;
  /**
   * Gives what the artist called a material.
   *
   * @param index Which material, counted from 1.
   * @returns Nil if the file gives it none.
   */
  getMaterialName(index: number): string | undefined;
  /**
   * Gives one of its Materials, to inspect or to draw other things with.
   *
   * @param material The material's name, or its index counted from 1.
   * @returns Nil if materials were left out.
   */
  getMaterial(material: number | string): Material | undefined;
  /**
   * Counts the pictures that the file holds or refers to.
   *
   * @returns The same as `ModelData:getImageCount`.
   */
  getTextureCount(): number;
  /**
   * Gives the Texture that was made from one of the file's pictures.
   *
   * @param index Which texture, counted from 1.
   * @returns Nil if no Material uses it.
   */
  getTexture(index: number): Texture | undefined;
  /**
   * Gives a box along the axes that holds the whole model.
   *
   * It is of the model as the file has it, whatever has been animated or moved since. Around a mesh whose node is turned, it may be loose.
   *
   * @returns `minx`: The left side. `maxx`: The right side. `miny`: The bottom. `maxy`: The top. `minz`: The far side. `maxz`: The near side.
   */
  getBoundingBox(): [minx: number, maxx: number, miny: number, maxy: number, minz: number, maxz: number];
  /**
   * Gives a sphere that holds the whole model, though not the smallest such.
   *
   * It is of the model as the file has it, whatever has been animated or moved since.
   *
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back. `radius`: In meters.
   */
  getBoundingSphere(): [x: number, y: number, z: number, radius: number];
  /**
   * Gives the middle of the bounding box.
   *
   * @returns `x`: Meters right. `y`: Meters up. `z`: Meters back.
   */
  getCenter(): [x: number, y: number, z: number];
  /**
   * Measures the bounding box, as you would to scale a model to fit.
   *
   * @returns `width`: Along x. `height`: Along y. `depth`: Along z.
   */
  getDimensions(): [width: number, height: number, depth: number];
  /**
   * Measures the bounding box from side to side.
   *
   * @returns Along x.
   */
  getWidth(): number;
  /**
   * Measures the bounding box from bottom to top.
   *
   * @returns Along y.
   */
  getHeight(): number;
  /**
   * Measures the bounding box from front to back.
   *
   * @returns Along z.
   */
  getDepth(): number;
  /**
   * Gives the triangles of all meshes as one list, with each node's transform applied.
   *
   * It is of the model as the file has it, whatever has been animated or moved since. A mesh appears once for each node that uses it. Strips and fans become separate triangles, and points and lines add only vertices.
   *
   * @returns `vertices`: The x, y and z of each vertex in turn. `indices`: Three vertices for each triangle, counted from 1.
   */
  getTriangles(): [vertices: number[], indices: number[]];
  /**
   * Counts the triangles that one draw of the model has, without listing them.
   *
   * @returns A mesh counts once for each node that uses it.
   */
  getTriangleCount(): number;
  /**
   * Counts the vertices of the whole model, without listing them.
   *
   * @returns A mesh counts once for each node that uses it.
   */
  getVertexCount(): number;
}

/** A program for the GPU, which places vertices and colors pixels, or computes. */
export interface Shader extends LovrObject {
  /**
   * Makes another Shader from the same code, with different flags.
   *
   * Flags that are left out take their defaults, and not the values in this Shader.
   *
   * @param flags Values for flags, by name or by `constant_id`.
   * @returns The new Shader.
   */
  clone(flags: { [key: string]: number | boolean }): Shader;
  /**
   * Gives the name that the Shader was given when it was made.
   *
   * @returns The label, if it has one.
   */
  getLabel(): string | undefined;
  /**
   * Tells whether the Shader draws or computes.
   *
   * @returns What a Pass can do with it.
   */
  getType(): ShaderType;
  /**
   * Tells whether the Shader has code for a stage.
   *
   * @param stage The stage to look for.
   * @returns Whether it has that stage.
   */
  hasStage(stage: ShaderStage): boolean;
  /**
   * Tells whether the vertex stage declares an input, even one that it never reads.
   *
   * @param attribute Its location or its name.
   * @returns Whether it is declared.
   */
  hasAttribute(attribute: number | string): boolean;
  /**
   * Tells whether a value can be sent to the Shader under a name.
   *
   * @param name The name of a uniform, a texture, a sampler or a buffer's block.
   * @returns Whether any stage declares it.
   */
  hasVariable(name: string): boolean;
  /**
   * Tells how many threads each workgroup of a compute shader runs.
   *
   * Divide the size of a job by this, rounding up, to get the workgroups to dispatch.
   *
   * @returns `x`: Its `local_size_x`, or nil for a graphics shader. `y`: Its `local_size_y`. `z`: Its `local_size_z`.
   */
  getWorkgroupSize(): [x?: number, y?: number, z?: number];
  /**
   * Describes a buffer block of the Shader, ready for `lovr.graphics.newBuffer`.
   *
   * A block that holds only one array gives the format of that array's elements. A matrix that no `DataType` fits, such as a `mat4x3`, is described as an array of vectors.
   *
   * @param name The name of a `uniform` or `buffer` block.
   * @returns `format`: Its fields and offsets, or nil if there is none. `length`: The length of a lone array, if it has one.
   *
   * @example
   * ```ts
   * const shader = lovr.graphics.newShader(`
   *   struct Spark { vec3 position; float age; };
   *   buffer Sparks { Spark sparks[100]; };
   *   void lovrmain() { sparks[WorkgroupID.x].age += 1.; }
   * `);
   * const [format, length] = shader.getBufferFormat("Sparks");
   * const sparks = lovr.graphics.newBuffer(format!, length);
   * ```
   */
  getBufferFormat(name: string): [format?: (string | {
    /** Its name in the shader. */
    name?: string;
    /** A `DataType`, or a list of fields. */
    type: Data;
    /** Bytes from the start of the item. */
    offset: number;
    /** The vertex attribute that it feeds. */
    location?: number;
    /** How many elements an array has. */
    length?: number;
    /** Bytes from one element to the next. */
    stride?: number;
  })[] & {
    /** Bytes from one item to the next. */
    stride?: number;
  }, length?: number];
}

/**
 * Memory on the GPU, for vertices, indices, draws, or data that shaders read and write.
 *
 * A draw sees a Buffer as it is when the Pass is submitted, not when it was recorded.
 */
export interface Buffer extends LovrObject {
  /**
   * Tells how many bytes the Buffer holds.
   *
   * @returns Its size in bytes.
   */
  getSize(): number;
  /**
   * Tells how many items the Buffer holds.
   *
   * Where `t.version` is 0.18 or later, a Buffer made without a length gives 0.
   *
   * @returns Items, or nil if it has no format.
   */
  getLength(): number | undefined;
  /**
   * Tells how far apart the items are, padding included.
   *
   * @returns Bytes, or nil if it has no format.
   */
  getStride(): number | undefined;
  /**
   * Lists the fields of an item, with the offsets that the layout gave them.
   *
   * @returns For each field its `name`, `type` and `offset`, and an array's `length` and `stride`.
   */
  getFormat(): (string | {
    /** Its name in the shader. */
    name?: string;
    /** A `DataType`, or a list of fields. */
    type: Data;
    /** Bytes from the start of the item. */
    offset: number;
    /** The vertex attribute that it feeds. */
    location?: number;
    /** How many elements an array has. */
    length?: number;
    /** Bytes from one element to the next. */
    stride?: number;
  })[] & {
    /** Bytes from one item to the next. */
    stride?: number;
  } | undefined;
  /**
   * Waits for the GPU, and reads items back as a table.
   *
   * An item is a number if the format is one number, a list of numbers if it has no arrays or structs within it, and otherwise a table keyed by the names of its fields.
   *
   * The wait stalls the frame; `Buffer:newReadback` does not. A project that sets `t.version` to 0.18 or later gets that version's shapes: vectors in one flat list, every struct keyed, and the bare values of a Buffer made without a length.
   *
   * @param index The first item to read. Default: `1`.
   * @param count How many; else all the rest.
   * @returns A list of the items.
   */
  getData(index?: number, count?: number): Data;
  /**
   * Writes items from a table, or bytes from a Blob or another Buffer.
   *
   * Items may be tables of their own or run on in one flat list. Within an item, fields go in order or by name, and a vector is a vector object, a list or loose numbers. Fields that an item leaves out become zero. Items that are not given stay as they are.
   *
   * @param items A list of items, or the fields of one.
   * @param destinationIndex The first item to replace. Default: `1`.
   * @param sourceIndex The table's first entry to use. Default: `1`.
   * @param count How many items; else all that fit.
   *
   * @example
   * ```ts
   * const points = lovr.graphics.newBuffer("vec2", 3);
   * points.setData(new Float32Array([1, 2, 3, 4, 5, 6]));
   * points.setData([[0, 0]], 2); // Only the second item changes.
   * ```
   */
  setData(items: readonly unknown[] | {}, destinationIndex?: number, sourceIndex?: number, count?: number): void;
  /**
   * Writes items from a table, or bytes from a Blob or another Buffer.
   *
   * @param source Where to copy from.
   * @param destinationOffset The first byte to replace. Default: `0`.
   * @param sourceOffset The first byte to copy. Default: `0`.
   * @param size How many bytes; else all that fit.
   */
  setData(source: Blob | Buffer, destinationOffset?: number, sourceOffset?: number, size?: number): void;
  /**
   * Writes items from a table, or bytes from a Blob or another Buffer.
   *
   * Sets the only item of a Buffer.
   *
   * @param value A vector, or the first number.
   * @param more The rest of the item.
   */
  setData(value: number | Vec2 | Vec3 | Vec4 | Quat | Mat4, ...more: (number | Vec2 | Vec3 | Vec4 | Quat | Mat4)[]): void;
  /**
   * Fills a range with zeros, or with copies of one 32-bit value.
   *
   * The offset and the extent must be multiples of 4.
   *
   * @param offset The first byte, counted from 0. Default: `0`.
   * @param extent How many bytes; else up to the end.
   * @param value What to put in each 4 bytes. Default: `0`.
   */
  clear(offset?: number, extent?: number, value?: number): void;
  /**
   * Starts copying a range back from the GPU, without waiting for it.
   *
   * The Readback holds the bytes as they are now, whatever is written later.
   *
   * @param offset The first byte, counted from 0. Default: `0`.
   * @param extent How many bytes; else up to the end.
   * @returns Has the data a frame or two later.
   */
  newReadback(offset?: number, extent?: number): Readback;
  /**
   * Gives memory to fill, which then replaces a range of the Buffer.
   *
   * The memory starts as zeros, and is uploaded at the next submit or the next use of one of the Buffer's methods. TypeScript gets a `Uint8Array`, and LuaJIT a pointer for `ffi.cast`. The default Lua has no `ffi`, so there use `Buffer:setData` with a Blob.
   *
   * @param offset The first byte, counted from 0. Default: `0`.
   * @param extent How many bytes; else up to the end.
   * @returns The memory.
   */
  mapData(offset?: number, extent?: number): Uint8Array;
  /**
   * Gives memory to fill, which then replaces a range of the Buffer.
   *
   * The memory starts as zeros, and is uploaded at the next submit or the next use of one of the Buffer's methods. TypeScript gets a `Uint8Array`, and LuaJIT a pointer for `ffi.cast`. The default Lua has no `ffi`, so there use `Buffer:setData` with a Blob.
   *
   * @param offset The first byte, counted from 0. Default: `0`.
   * @param extent How many bytes; else up to the end.
   * @returns The memory.
   *
   * @deprecated Use `Buffer:mapData`.
   */
  getPointer(offset?: number, extent?: number): Uint8Array;
  /**
   * Tells whether the Buffer came from `lovr.graphics.getBuffer`.
   *
   * @returns Whether it did.
   *
   * @deprecated Every Buffer lasts until it is released or collected.
   */
  isTemporary(): boolean;
}

/**
 * A copy of a Buffer or a Texture that is on its way from the GPU.
 *
 * It completes during a later `lovr.graphics.submit`: in the frame after its own, or at the third submit if no frames are presented.
 */
export interface Readback extends LovrObject {
  /**
   * Tells whether the result has arrived.
   *
   * @returns Once true, it stays true.
   */
  isComplete(): boolean;
  /**
   * Blocks until the result has arrived.
   *
   * @returns False if it had already.
   */
  wait(): boolean;
  /**
   * Gives a Buffer's values, in the shape that `Buffer:getData` does.
   *
   * A Buffer of one number or vector, made without a length, gives its numbers bare.
   *
   * @returns Nil until it is complete, or if there is no format to read by.
   */
  getData(): Data;
  /**
   * Gives a Buffer's bytes.
   *
   * @returns Nil until it is complete, or for a Texture.
   */
  getBlob(): Blob | undefined;
  /**
   * Gives a Texture's pixels.
   *
   * @returns Nil until it is complete, or for a Buffer.
   */
  getImage(): Image | undefined;
}

/**
 * A typeface on the GPU, which stays sharp at any distance.
 *
 * Glyphs are added to the Font's atlas when they are first drawn. Lengths are in units, which are meters for text drawn at a scale of 1.
 *
 * Text is set a character at a time from left to right, with kerning but no ligatures.
 */
export interface Font extends LovrObject {
  /**
   * Gives the Rasterizer that the glyphs come from, which measures them in pixels.
   *
   * @returns The Font's Rasterizer.
   */
  getRasterizer(): Rasterizer;
  /**
   * Tells how many of the font's pixels make one unit.
   *
   * @returns Pixels a unit.
   */
  getPixelDensity(): number;
  /**
   * Sets how many of the font's pixels make one unit, which scales all of its text.
   *
   * A density of 1 suits a 2D interface whose units are pixels.
   *
   * @param density Pixels a unit; else as many as make a line one unit tall.
   */
  setPixelDensity(density?: number): void;
  /**
   * Gives the factor by which lines are spread apart.
   *
   * @returns 1 for the font's own spacing.
   */
  getLineSpacing(): number;
  /**
   * Spreads lines apart, or draws them together.
   *
   * @param spacing A factor of the font's own spacing. Default: `1`.
   */
  setLineSpacing(spacing?: number): void;
  /**
   * Tells how far a line reaches above its baseline.
   *
   * @returns Units.
   */
  getAscent(): number;
  /**
   * Tells how far a line reaches below its baseline.
   *
   * @returns Units, as a negative number.
   */
  getDescent(): number;
  /**
   * Tells how far one baseline is from the next, before line spacing.
   *
   * @returns Units: 1, unless the density has been set.
   */
  getHeight(): number;
  /**
   * Tells how much the Font adjusts the gap within a pair of characters.
   *
   * @param first The character on the left.
   * @param second The character on the right.
   * @returns Units, negative if it draws them together.
   */
  getKerning(first: string | number, second: string | number): number;
  /**
   * Measures the longest line of some text, without wrapping it.
   *
   * A tab is as wide as four spaces.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @returns Units.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   const width = lovr.graphics.getDefaultFont().getWidth("Start");
   *   pass.text("Start", 0, 1.7, -3, 0.2);
   *   pass.plane(0, 1.7, -3, width * 0.2 + 0.1, 0.3, 0, 0, 1, 0, "line");
   * };
   * ```
   */
  getWidth(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList): number;
  /**
   * Splits text into the lines that it would be drawn in.
   *
   * Lines break at newlines and between words, and keep the spaces that they end in. A word wider than the limit stays whole.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param wrap The widest a line may be. 0 gives a line a word.
   * @returns The text of each line.
   */
  getLines(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, wrap: number): string[];
  /**
   * Lays text out as quads, to keep in a Mesh or to move glyph by glyph.
   *
   * A glyph's vertices are its top left, top right, bottom left and bottom right corners. They fit the format `{ 'vec2:VertexPosition', 'vec2:VertexUV' }`. Draw them with the `font` shader and the Material that came with them, since a growing atlas gets a new one.
   *
   * @param text A string, or a list of colors and strings in turn, as in `{ 0xff0000, 'red' }`.
   * @param wrap The widest a line may be, or 0 for no limit. Default: `0`.
   * @param halign Where x is 0. Default: `"center"`.
   * @param valign Where y is 0. Default: `"middle"`.
   * @returns `vertices`: The x, y, u and v of four corners a glyph. `material`: Holds the atlas that u and v point into.
   */
  getVertices(text: string | number | readonly (string | number | NumberList | Vec3 | Vec4 | readonly (string | number | NumberList | Vec3 | Vec4)[] | NumberList)[] | NumberList, wrap?: number, halign?: HorizontalAlign, valign?: VerticalAlign): [vertices: (number[])[], material: Material];
}

/** A flat or curved panel that the headset draws over the scene, at its own resolution. */
export interface Layer extends LovrObject {
  /**
   * Tells where its centre is.
   *
   * @returns `x`: Meters right of the origin. `y`: Meters above it. `z`: Meters behind it.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Moves its centre.
   *
   * @param x Its centre, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Moves its centre.
   *
   * @param position Its centre, in meters.
   */
  setPosition(position: Vec3): void;
  /**
   * Tells how it is turned.
   *
   * @returns `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Turns it about its centre.
   *
   * @param angle Its rotation from facing +z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOrientation(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns it about its centre.
   *
   * @param orientation Its rotation from facing +z.
   */
  setOrientation(orientation?: Quat): void;
  /**
   * Tells where it is and how it is turned.
   *
   * @returns `x`: Meters right of the origin. `y`: Meters above it. `z`: Meters behind it. `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Moves and turns it.
   *
   * @param x Its centre, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle Its rotation from facing +z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns it.
   *
   * @param x Its centre, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation Its rotation from facing +z.
   */
  setPose(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Moves and turns it.
   *
   * @param position Its centre, in meters.
   * @param angle Its rotation from facing +z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns it.
   *
   * @param position Its centre, in meters.
   * @param orientation Its rotation from facing +z.
   */
  setPose(position: Vec3, orientation?: Quat): void;
  /**
   * Gives its size in the world.
   *
   * @returns `width`: Meters across, along the curve if it has one. `height`: Meters down.
   */
  getDimensions(): [width: number, height: number];
  /**
   * Changes its size in the world, and not its number of pixels.
   *
   * @param width Meters across, along the curve if it has one.
   * @param height Meters down.
   */
  setDimensions(width: number, height: number): void;
  /**
   * Tells how tightly it is bent.
   *
   * @returns 1 over its radius in meters, or 0 if it is flat.
   */
  getCurve(): number;
  /**
   * Bends its left and right edges towards whoever faces it.
   *
   * It stays flat on a headset without the `layerCurve` feature.
   *
   * @param curve 1 over its radius in meters, or 0 if it is flat. Default: `0`.
   */
  setCurve(curve?: number): void;
  /**
   * Gives the color that its picture is multiplied by.
   *
   * @returns `r`: Red, from 0 to 1. `g`: Green. `b`: Blue. `a`: Alpha.
   */
  getColor(): [r: number, g: number, b: number, a: number];
  /**
   * Tints or fades it, without drawing it again.
   *
   * It needs a headset with the `layerColor` feature.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Tints or fades it, without drawing it again.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setColor(hex: number, a?: number): void;
  /**
   * Tints or fades it, without drawing it again.
   *
   * @param color What to multiply by, in sRGB.
   */
  setColor(color: NumberList | Vec3 | Vec4): void;
  /**
   * Tells which part of its texture is shown.
   *
   * @returns `x`: Pixels from the left. `y`: Pixels from the top. `width`: Pixels across. `height`: Pixels down.
   */
  getViewport(): [x: number, y: number, width: number, height: number];
  /**
   * Shows only a part of its texture, stretched over the whole panel.
   *
   * @param x Pixels from the left. Default: `0`.
   * @param y Pixels from the top. Default: `0`.
   * @param width Pixels across, or 0 for the rest. Default: `0`.
   * @param height Pixels down, or 0 for the rest. Default: `0`.
   */
  setViewport(x?: number, y?: number, width?: number, height?: number): void;
  /**
   * Gives the Texture that holds its picture, to draw or copy into.
   *
   * The headset is sent the picture again after each call, so call it for each change.
   *
   * @returns It has two layers if the Layer is stereo.
   */
  getTexture(): Texture;
  /**
   * Gives an empty Pass that draws its picture, in pixels from the top left.
   *
   * Submit the Pass yourself. The headset is sent the picture again after each call, so call it for each change.
   *
   * @returns The same one each time.
   */
  getPass(): Pass;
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
  /** One meter along -x. */
  readonly left: Vec3;
  /** One meter along x. */
  readonly right: Vec3;
  /** One meter along y. */
  readonly up: Vec3;
  /** One meter along -y. */
  readonly down: Vec3;
  /** One meter along z. */
  readonly back: Vec3;
  /** One meter along -z, where an unrotated thing faces. */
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
   * @param t How far along, from 0 to 1. Outside that, the path is continued.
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
 * A simulation: some Colliders, the Joints between them, and gravity.
 *
 * Keep it in a variable. When it is collected, everything in it is destroyed.
 */
export interface World extends LovrObject {
  /**
   * Advances the simulation by one step, calling its collision callbacks on the way.
   *
   * Steps of 1/60 s or less are the most accurate, and equal ones make a run repeatable. An error in a callback is raised from here, once the step is complete.
   *
   * @param dt The seconds to advance by.
   */
  update(dt: number): void;
  /**
   * Advances the simulation by one step, calling its collision callbacks on the way.
   *
   * @param dt The seconds to advance by.
   * @param resolver Runs before the step. Only the Shapes that it passes to `World:collide` will collide.
   *
   * @deprecated Use `World:setCallbacks`.
   */
  update(dt: number, resolver: ((world: World) => void)): void;
  /**
   * Makes Colliders report poses from part of the way through the last step.
   *
   * With fixed steps, this keeps motion smooth at any frame rate. It lasts until the next update, and changes only what `Collider:getPose` and its kin return.
   *
   * @param alpha From 0, before the step, to 1, after it.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld(), STEP = 1 / 60;
   * let owed = 0;
   *
   * lovr.update = (dt) => {
   *   for (owed = Math.min(owed + dt, 0.1); owed >= STEP; owed -= STEP) world.update(STEP);
   *   world.interpolate(owed / STEP);
   * };
   * ```
   */
  interpolate(alpha: number): void;
  /**
   * Adds a Collider with no Shapes, which touches nothing until it is given some.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The new Collider, which the World keeps alive.
   */
  newCollider(x: number, y?: number, z?: number): Collider;
  /**
   * Adds a Collider with no Shapes, which touches nothing until it is given some.
   *
   * @param position A position in the World, in meters.
   * @returns The new Collider, which the World keeps alive.
   */
  newCollider(position: Vec3): Collider;
  /**
   * Adds a Collider in the form of a box.
   *
   * It is as dense as water, so a cube of 1 m weighs 1,000 kg.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @returns The new Collider, which the World keeps alive.
   */
  newBoxCollider(x: number, y?: number, z?: number, width?: number, height?: number, depth?: number): Collider;
  /**
   * Adds a Collider in the form of a box.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The whole size, in meters.
   * @returns The new Collider, which the World keeps alive.
   */
  newBoxCollider(x: number, y?: number, z?: number, size?: Vec3): Collider;
  /**
   * Adds a Collider in the form of a box.
   *
   * @param position A position in the World, in meters.
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @returns The new Collider, which the World keeps alive.
   */
  newBoxCollider(position: Vec3, width?: number, height?: number, depth?: number): Collider;
  /**
   * Adds a Collider in the form of a box.
   *
   * @param position A position in the World, in meters.
   * @param size The whole size, in meters.
   * @returns The new Collider, which the World keeps alive.
   */
  newBoxCollider(position: Vec3, size?: Vec3): Collider;
  /**
   * Adds a Collider in the form of a ball.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newSphereCollider(x: number, y?: number, z?: number, radius?: number): Collider;
  /**
   * Adds a Collider in the form of a ball.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newSphereCollider(position: Vec3, radius?: number): Collider;
  /**
   * Adds a Collider in the form of a rod with round ends, lying along z.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newCapsuleCollider(x: number, y?: number, z?: number, radius?: number, length?: number): Collider;
  /**
   * Adds a Collider in the form of a rod with round ends, lying along z.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newCapsuleCollider(position: Vec3, radius?: number, length?: number): Collider;
  /**
   * Adds a Collider in the form of a rod with flat ends, lying along z.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newCylinderCollider(x: number, y?: number, z?: number, radius?: number, length?: number): Collider;
  /**
   * Adds a Collider in the form of a rod with flat ends, lying along z.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newCylinderCollider(position: Vec3, radius?: number, length?: number): Collider;
  /**
   * Adds a Collider in the form of the convex hull of some points.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param points The points to wrap, or a ConvexShape whose hull to share. A table has three numbers, a table or a Vec3 for each point.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newConvexCollider(x: number, y: number | undefined, z: number | undefined, points: readonly (number | NumberList | Vec3)[] | NumberList | Mesh | Model | ModelData | ConvexShape, scale?: number): Collider;
  /**
   * Adds a Collider in the form of the convex hull of some points.
   *
   * @param position A position in the World, in meters.
   * @param points The points to wrap, or a ConvexShape whose hull to share. A table has three numbers, a table or a Vec3 for each point.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newConvexCollider(position: Vec3, points: readonly (number | NumberList | Vec3)[] | NumberList | Mesh | Model | ModelData | ConvexShape, scale?: number): Collider;
  /**
   * Adds a kinematic Collider made of triangles, at the origin.
   *
   * @param vertices Positions: three numbers for each, or a table or a Vec3 for each.
   * @param indices Three vertices for each triangle, counted from 1.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newMeshCollider(vertices: readonly (number | NumberList | Vec3)[] | NumberList, indices: NumberList, scale?: number): Collider;
  /**
   * Adds a kinematic Collider made of triangles, at the origin.
   *
   * @param source What to take the triangles from. A MeshShape shares its own, which costs nothing.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newMeshCollider(source: Mesh | Model | ModelData | MeshShape, scale?: number): Collider;
  /**
   * Adds kinematic ground made from a grid of heights, centered on the origin.
   *
   * A flat floor.
   *
   * @param scale Its width and its depth, in meters.
   * @returns The new Collider, which the World keeps alive.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * world.newTerrainCollider(50, (x, z) => 3 * lovr.math.noise(x / 10, z / 10));
   * ```
   */
  newTerrainCollider(scale: number): Collider;
  /**
   * Adds kinematic ground made from a grid of heights, centered on the origin.
   *
   * @param scale Its width and its depth, in meters.
   * @param heightmap A square Image, whose red channel is the height.
   * @param stretch The meters that a red of 1 stands for. Default: `1`.
   * @returns The new Collider, which the World keeps alive.
   */
  newTerrainCollider(scale: number, heightmap: Image, stretch?: number): Collider;
  /**
   * Adds kinematic ground made from a grid of heights, centered on the origin.
   *
   * @param scale Its width and its depth, in meters.
   * @param callback Gives the height at a place. It is called once for each sample, at once.
   * @param samples Samples along each side. Default: `100`.
   * @returns The new Collider, which the World keeps alive.
   */
  newTerrainCollider(scale: number, callback: ((x: number, z: number) => number), samples?: number): Collider;
  /**
   * Lists its Colliders, sleeping and disabled ones too.
   *
   * @returns Newest first.
   */
  getColliders(): Collider[];
  /**
   * Counts its Colliders without making a list.
   *
   * @returns Sleeping and disabled ones count.
   */
  getColliderCount(): number;
  /**
   * Lists the Joints between its Colliders.
   *
   * @returns Newest first.
   */
  getJoints(): Joint[];
  /**
   * Counts its Joints without making a list.
   *
   * @returns Disabled ones count.
   */
  getJointCount(): number;
  /**
   * Tells the acceleration of whatever falls in it.
   *
   * @returns `gx`: In m/s². It starts as (0, -9.81, 0). `gy`: Its y component. `gz`: Its z component.
   */
  getGravity(): [gx: number, gy: number, gz: number];
  /**
   * Changes the acceleration of whatever falls in it. Sleeping Colliders stay asleep.
   *
   * @param gx In m/s².
   * @param gy Its y component; else the same as `gx`.
   * @param gz Its z component; else the same as `gx`.
   */
  setGravity(gx: number, gy?: number, gz?: number): void;
  /**
   * Changes the acceleration of whatever falls in it. Sleeping Colliders stay asleep.
   *
   * @param gravity In m/s².
   */
  setGravity(gravity: Vec3): void;
  /**
   * Gives the settings that `lovr.physics.newWorld` needs to make another like it.
   *
   * @returns A new table, with every field.
   */
  getSettings(): {
    /** Up to 31 names for kinds of Collider. */
    tags?: string[];
    /** Those of `tags` whose Colliders never move, and so cost less. */
    staticTags?: string[];
    /** How many Colliders it can hold. Default: `16384`. */
    maxColliders: number;
    /** Has no effect, because physics runs on the main thread alone. Default: `true`. */
    threadSafe: boolean;
    /** Whether Colliders at rest fall asleep. Default: `true`. */
    allowSleep: boolean;
    /** How much of an overlap or a joint's error one step corrects, from 0 to 1. Default: `0.2`. */
    stabilization: number;
    /** The meters that Colliders may sink into each other. Default: `0.01`. */
    maxOverlap: number;
    /** The speed, in m/s, under which nothing bounces. Default: `1`. */
    restitutionThreshold: number;
    /** The solver's rounds for velocities, 2 at the least. More make stacks and chains firmer. Default: `10`. */
    velocitySteps: number;
    /** Its rounds for positions, 1 at the least. Default: `2`. */
    positionSteps: number;
  };
  /**
   * Lists the tags that its Colliders may have.
   *
   * @returns As they were given to `lovr.physics.newWorld`.
   */
  getTags(): string[];
  /**
   * Lets Colliders with these two tags pass through each other.
   *
   * @param tag1 One of the World's tags.
   * @param tag2 Another, or the same.
   */
  disableCollisionBetween(tag1: string, tag2: string): void;
  /**
   * Makes Colliders with these two tags collide again, as all do at first.
   *
   * @param tag1 One of the World's tags.
   * @param tag2 Another, or the same.
   */
  enableCollisionBetween(tag1: string, tag2: string): void;
  /**
   * Tells whether Colliders with these two tags collide. Nil stands for no tag.
   *
   * @param tag1 One of the World's tags.
   * @param tag2 Another, or the same.
   * @returns At first, false only for two static tags.
   */
  isCollisionEnabledBetween(tag1?: string, tag2?: string): boolean;
  /**
   * Gives back the functions that hear of its collisions.
   *
   * @returns A new table of those that are set.
   */
  getCallbacks(): {
    /** Decides whether two Colliders that meet will collide. Tags are faster. */
    filter?: ((a: Collider, b: Collider) => unknown | undefined);
    /** Two Colliders have begun to touch. Their velocities are still those from before. */
    enter?: ((a: Collider, b: Collider, contact: Contact) => void);
    /** Two Colliders have parted, or have fallen asleep. */
    exit?: ((a: Collider, b: Collider) => void);
    /** Called on every step for each patch where two Colliders touch. */
    contact?: ((a: Collider, b: Collider, contact: Contact) => void);
  };
  /**
   * Sets the functions that hear of collisions during `World:update`, replacing them all.
   *
   * A callback may read anything, search the World, and destroy Colliders, Joints or the World. To make, move, push or reshape a Collider there is an error: do it after the update.
   *
   * @param callbacks Any of these, or nil for none.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld({ tags: ["egg"] });
   *
   * world.setCallbacks({
   *   enter(a, b) {
   *     for (const collider of [a, b]) {
   *       if (collider.getTag() === "egg") collider.destroy();
   *     }
   *   },
   * });
   * ```
   */
  setCallbacks(callbacks?: WorldCallbacks): void;
  /**
   * Finds what lies on the line between two points.
   *
   * It finds sensors and sleeping Colliders, but not disabled ones. It passes through the backs of triangles, and hits a solid that it starts in at once.
   *
   * Gives the nearest hit, or nil.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld({ tags: ["player"] });
   * world.newTerrainCollider(100);
   *
   * const [ground, , , height] = world.raycast(0, 10, 0, 0, -10, 0, "~player");
   * if (ground) console.log(height);
   * ```
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2?: number, z2?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what lies on the line between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what lies on the line between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  raycast(start: Vec3, x2: number, y2?: number, z2?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what lies on the line between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  raycast(start: Vec3, destination: Vec3, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what lies on the line between two points.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2: number | undefined, z2: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  raycast(start: Vec3, x2: number, y2: number | undefined, z2: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  raycast(start: Vec3, destination: Vec3, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param callback Called for each hit, nearest first.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2: number | undefined, z2: number | undefined, callback: ((shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param callback Called for each hit, nearest first.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, callback: ((shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param callback Called for each hit, nearest first.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  raycast(start: Vec3, x2: number, y2: number | undefined, z2: number | undefined, callback: ((shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number) => unknown | undefined | void)): void;
  /**
   * Finds what lies on the line between two points.
   *
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param callback Called for each hit, nearest first.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  raycast(start: Vec3, destination: Vec3, callback: ((shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * It finds sensors and sleeping Colliders, but not disabled ones. A mesh or terrain finds no other mesh or terrain.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2?: number, z2?: number, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2?: number, z2?: number, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, start: Vec3, x2: number, y2?: number, z2?: number, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, start: Vec3, x2: number, y2?: number, z2?: number, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, start: Vec3, destination: Vec3, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * Gives the nearest hit, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1. `fraction`: How far along the path, from 0 to 1.
   */
  shapecast(shape: Shape, start: Vec3, destination: Vec3, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number, fraction?: number];
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2: number | undefined, z2: number | undefined, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2: number | undefined, z2: number | undefined, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, start: Vec3, x2: number, y2: number | undefined, z2: number | undefined, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, start: Vec3, x2: number, y2: number | undefined, z2: number | undefined, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, start: Vec3, destination: Vec3, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds what a Shape would run into on its way between two points.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each hit, nearest first. One that declares exactly nine parameters gets the fraction in the place of the triangle.
   */
  shapecast(shape: Shape, start: Vec3, destination: Vec3, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle: number | undefined, fraction: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * It finds sensors and sleeping Colliders, but not disabled ones. A mesh or terrain finds no other mesh or terrain.
   *
   * Gives one overlap, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * Gives one overlap, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, x: number, y?: number, z?: number, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * Gives one overlap, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, position: Vec3, angle?: number, ax?: number, ay?: number, az?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * Gives one overlap, or nil.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, position: Vec3, orientation?: Quat, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, x: number, y: number | undefined, z: number | undefined, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, x: number, y: number | undefined, z: number | undefined, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, position: Vec3, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, position: Vec3, orientation: Quat | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number, maxDistance?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, x: number, y?: number, z?: number, orientation?: Quat, maxDistance?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, position: Vec3, angle?: number, ax?: number, ay?: number, az?: number, maxDistance?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns `collider`: What was found. `shape`: Which of its Shapes. `x`: The point on its surface, in the World. `y`: Its y component. `z`: Its z component. `nx`: The move that would take it clear of the given Shape. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  overlapShape(shape: Shape, position: Vec3, orientation?: Quat, maxDistance?: number, filter?: string): [collider?: Collider, shape?: Shape, x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, x: number, y: number | undefined, z: number | undefined, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, maxDistance: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, x: number, y: number | undefined, z: number | undefined, orientation: Quat | undefined, maxDistance: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, position: Vec3, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, maxDistance: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds exactly what a Shape would overlap in a given pose, and how deeply.
   *
   * @param shape The Shape to search with. Its offset is not used.
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   * @param maxDistance Also finds what is within this many meters of it. Default: `0`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each Shape that is found.
   */
  overlapShape(shape: Shape, position: Vec3, orientation: Quat | undefined, maxDistance: number | undefined, filter: string | undefined, callback: ((collider: Collider, shape: Shape, x: number, y: number, z: number, nx: number, ny: number, nz: number, triangle?: number) => unknown | undefined | void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * It finds sensors and sleeping Colliders, but not disabled ones.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, width: number, height?: number, depth?: number, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param size The whole size of the box, which is centered there.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, size: Vec3, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  queryBox(position: Vec3, width: number, height?: number, depth?: number, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param size The whole size of the box, which is centered there.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  queryBox(position: Vec3, size: Vec3, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, width: number, height: number | undefined, depth: number | undefined, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param size The whole size of the box, which is centered there.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, size: Vec3, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  queryBox(position: Vec3, width: number, height: number | undefined, depth: number | undefined, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param size The whole size of the box, which is centered there.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  queryBox(position: Vec3, size: Vec3, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, width: number, height: number | undefined, depth: number | undefined, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param positionX A position in the World, in meters.
   * @param positionY Its y component; else the same as `positionX`.
   * @param positionZ Its z component; else the same as `positionX`.
   * @param size The whole size of the box, which is centered there.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  queryBox(positionX: number, positionY: number | undefined, positionZ: number | undefined, size: Vec3, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param width The whole size of the box, which is centered there.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  queryBox(position: Vec3, width: number, height: number | undefined, depth: number | undefined, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Finds the Colliders whose bounding boxes reach into a box, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param size The whole size of the box, which is centered there.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  queryBox(position: Vec3, size: Vec3, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * It finds sensors and sleeping Colliders, but not disabled ones.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  querySphere(x: number, y: number | undefined, z: number | undefined, radius: number, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @returns One that was found.
   */
  querySphere(position: Vec3, radius: number, filter?: string): Collider | undefined;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  querySphere(x: number, y: number | undefined, z: number | undefined, radius: number, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters.
   * @param filter Tags to search, with spaces between them. One with `~` before it is left out instead.
   * @param callback Called for each that is found.
   */
  querySphere(position: Vec3, radius: number, filter: string | undefined, callback: ((collider: Collider) => void)): void;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param radius In meters.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  querySphere(x: number, y: number | undefined, z: number | undefined, radius: number, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Finds the Colliders whose bounding boxes reach into a sphere, which is fast but rough.
   *
   * @param position A position in the World, in meters.
   * @param radius In meters.
   * @param callback Called for each Shape of each Collider that is found.
   * @returns Whether anything was found.
   *
   * @deprecated This is the form of LÖVR 0.17. Put a filter, or nil, before the callback.
   */
  querySphere(position: Vec3, radius: number, callback: ((shape: Shape) => unknown | undefined | void)): boolean;
  /**
   * Records this moment of the simulation, to rewind to later.
   *
   * It holds gravity, poses, velocities, forces, sleep, contacts and the settings of Joints. It does not hold a Collider's settings, such as its mass or friction.
   *
   * @returns It can be restored any number of times.
   */
  saveState(): WorldState;
  /**
   * Rewinds to a saved moment, from which the same steps give the same results, to the bit.
   *
   * The World must have the Colliders, Shapes and Joints that it had then, with the same ones kinematic and enabled. So first destroy any that you have added since.
   *
   * @param state A state of this World.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * const ball = world.newSphereCollider(0, 10, 0);
   * const state = world.saveState();
   * for (let i = 0; i < 60; i++) world.update(1 / 60);
   * world.restoreState(state);
   * console.log(ball.getPosition()); // [0, 10, 0]
   * ```
   */
  restoreState(state: WorldState): void;
  /**
   * Frees it now, with all of its Colliders, Shapes and Joints.
   *
   * A World whose callbacks or user data refer to it is never collected, so destroy it yourself.
   */
  destroy(): void;
  /**
   * Tells whether it has been destroyed, after which its other methods raise errors.
   *
   * @returns True once it is of no more use.
   */
  isDestroyed(): boolean;
  /**
   * Tells the linear damping that new Colliders start with.
   *
   * @returns `damping`: It starts as 0.05. `threshold`: Always 0, because damping acts at every speed.
   *
   * @deprecated Use `Collider:getLinearDamping`.
   */
  getLinearDamping(): [damping: number, threshold: number];
  /**
   * Sets the linear damping that new Colliders start with, which acts at every speed.
   *
   * @param damping The share of speed lost each second.
   *
   * @deprecated Use `Collider:setLinearDamping`.
   */
  setLinearDamping(damping: number): void;
  /**
   * Tells the angular damping that new Colliders start with.
   *
   * @returns `damping`: It starts as 0.05. `threshold`: Always 0, because damping acts at every speed.
   *
   * @deprecated Use `Collider:getAngularDamping`.
   */
  getAngularDamping(): [damping: number, threshold: number];
  /**
   * Sets the angular damping that new Colliders start with, which acts at every speed.
   *
   * @param damping The share of speed lost each second.
   *
   * @deprecated Use `Collider:setAngularDamping`.
   */
  setAngularDamping(damping: number): void;
  /**
   * Tells whether new Colliders may fall asleep.
   *
   * @returns It starts as the World's `allowSleep`.
   *
   * @deprecated Use `Collider:isSleepingAllowed`.
   */
  isSleepingAllowed(): boolean;
  /**
   * Sets whether new Colliders may fall asleep.
   *
   * @param allowed False keeps them awake.
   *
   * @deprecated Use `Collider:setSleepingAllowed`.
   */
  setSleepingAllowed(allowed?: boolean): void;
  /**
   * Tells how many rounds the solver takes for velocities.
   *
   * @returns It starts as 10.
   *
   * @deprecated Use `velocitySteps`, a setting of `lovr.physics.newWorld`.
   */
  getStepCount(): number;
  /**
   * Sets how many rounds the solver takes for velocities.
   *
   * @param steps Fewer than 2 count as 2.
   *
   * @deprecated Use `velocitySteps`, a setting of `lovr.physics.newWorld`.
   */
  setStepCount(steps: number): void;
  /**
   * Tells how much of an overlap or a joint's error one step corrects.
   *
   * @returns It starts as 0.2.
   *
   * @deprecated Use `stabilization`, a setting of `lovr.physics.newWorld`.
   */
  getTightness(): number;
  /**
   * Sets how much of an overlap or a joint's error one step corrects.
   *
   * @param tightness More than 1 counts as 1.
   *
   * @deprecated Use `stabilization`, a setting of `lovr.physics.newWorld`.
   */
  setTightness(tightness: number): void;
  /**
   * Tells how soft new ball and distance joints are.
   *
   * @returns It starts as 0, which is rigid.
   *
   * @deprecated Use `DistanceJoint:getSpring`.
   */
  getResponseTime(): number;
  /**
   * Sets how soft new ball and distance joints are.
   *
   * @param responseTime As in `BallJoint:setResponseTime`.
   *
   * @deprecated Use `DistanceJoint:setSpring`.
   */
  setResponseTime(responseTime: number): void;
  /**
   * Finds the pairs of Shapes whose bounding boxes meet, for `World:overlaps` to give.
   *
   * @deprecated Use `World:setCallbacks`, or `World:overlapShape`.
   */
  computeOverlaps(): void;
  /**
   * Goes through the pairs that `World:computeOverlaps` found.
   *
   * @returns Each call removes one pair.
   *
   * @deprecated Use `World:setCallbacks`, or `World:overlapShape`.
   */
  overlaps(): (() => [shapeA?: Shape, shapeB?: Shape]) & Iterable<[shapeA: Shape, shapeB?: Shape]>;
  /**
   * Tests two Shapes. In the resolver of `World:update`, it also lets them collide in that step.
   *
   * @param shapeA A Shape of one Collider.
   * @param shapeB A Shape of another.
   * @param friction Replaces the friction between them.
   * @param restitution Replaces their restitution.
   * @returns Whether they overlap, and their tags collide.
   *
   * @deprecated Use `World:setCallbacks`, or `World:overlapShape`.
   */
  collide(shapeA: Shape, shapeB: Shape, friction?: number, restitution?: number): boolean;
  /**
   * Finds the deepest point of each overlap between two Shapes.
   *
   * @param shapeA A Shape of one Collider.
   * @param shapeB A Shape of another.
   * @returns Seven numbers for each: the point, the direction that takes `shapeA` clear, and the depth.
   *
   * @deprecated Use `World:setCallbacks`, or `World:overlapShape`.
   */
  getContacts(shapeA: Shape, shapeB: Shape): (number[])[];
}

/** A saved moment of one World's simulation. */
export interface WorldState extends LovrObject {}

/**
 * A rigid body: a pose, a velocity and a mass, with Shapes for its form.
 *
 * It lives until it or its World is destroyed, whether or not you keep it.
 */
export interface Collider extends LovrObject {
  /**
   * Gives its position and orientation, for drawing it.
   *
   * @returns `x`: The position in the World, in meters. `y`: Its y component. `z`: Its z component. `angle`: Radians about the axis. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * const crate = world.newBoxCollider(0, 2, -3, 0.5);
   *
   * lovr.draw = (pass) => {
   *   const [x, y, z, ...rotation] = crate.getPose();
   *   pass.cube(x, y, z, 0.5, ...rotation);
   * };
   * ```
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Puts it in another place and orientation at once.
   *
   * It wakes, keeps its velocity, and strikes nothing on the way.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Puts it in another place and orientation at once.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   */
  setPose(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Puts it in another place and orientation at once.
   *
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Puts it in another place and orientation at once.
   *
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   */
  setPose(position: Vec3, orientation?: Quat): void;
  /**
   * Tells where its origin is, which need not be its center of mass.
   *
   * @returns `x`: The position in the World, in meters. `y`: Its y component. `z`: Its z component.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Puts it in another place at once.
   *
   * It wakes, keeps its velocity, and strikes nothing on the way.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Puts it in another place at once.
   *
   * @param position A position in the World, in meters.
   */
  setPosition(position: Vec3): void;
  /**
   * Tells how it is turned in the World.
   *
   * @returns `angle`: Radians about the axis. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Turns it about its origin at once.
   *
   * It wakes, keeps its velocity, and strikes nothing on the way.
   *
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOrientation(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns it about its origin at once.
   *
   * @param orientation An orientation in the World.
   */
  setOrientation(orientation?: Quat): void;
  /**
   * Gives it the velocities that reach a pose in a given time, so that it strikes what is in its way.
   *
   * It goes on past the pose, so call this before every update.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param dt The seconds to take, usually one step.
   */
  moveKinematic(x: number, y: number | undefined, z: number | undefined, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, dt: number): void;
  /**
   * Gives it the velocities that reach a pose in a given time, so that it strikes what is in its way.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation An orientation in the World.
   * @param dt The seconds to take, usually one step.
   */
  moveKinematic(x: number, y: number | undefined, z: number | undefined, orientation: Quat | undefined, dt: number): void;
  /**
   * Gives it the velocities that reach a pose in a given time, so that it strikes what is in its way.
   *
   * @param position A position in the World, in meters.
   * @param angle An orientation in the World. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   * @param dt The seconds to take, usually one step.
   */
  moveKinematic(position: Vec3, angle: number | undefined, ax: number | undefined, ay: number | undefined, az: number | undefined, dt: number): void;
  /**
   * Gives it the velocities that reach a pose in a given time, so that it strikes what is in its way.
   *
   * @param position A position in the World, in meters.
   * @param orientation An orientation in the World.
   * @param dt The seconds to take, usually one step.
   */
  moveKinematic(position: Vec3, orientation: Quat | undefined, dt: number): void;
  /**
   * Tells how fast its center of mass is moving.
   *
   * @returns `vx`: In m/s, in the World. `vy`: Its y component. `vz`: Its z component.
   */
  getLinearVelocity(): [vx: number, vy: number, vz: number];
  /**
   * Sets how fast it moves, and wakes it unless that is zero.
   *
   * Speed is limited to 500 m/s. A mesh, terrain or a Collider with a static tag stays put.
   *
   * @param vx In m/s, in the World.
   * @param vy Its y component; else the same as `vx`.
   * @param vz Its z component; else the same as `vx`.
   */
  setLinearVelocity(vx: number, vy?: number, vz?: number): void;
  /**
   * Sets how fast it moves, and wakes it unless that is zero.
   *
   * @param velocity In m/s, in the World.
   */
  setLinearVelocity(velocity: Vec3): void;
  /**
   * Tells how fast it spins, and about which axis.
   *
   * @returns `vx`: Along the axis, in the World, and as long as the radians a second. `vy`: Its y component. `vz`: Its z component.
   */
  getAngularVelocity(): [vx: number, vy: number, vz: number];
  /**
   * Sets how fast it spins, and wakes it unless that is zero.
   *
   * Spin is limited to 15π radians a second.
   *
   * @param vx Along the axis, in the World, and as long as the radians a second.
   * @param vy Its y component; else the same as `vx`.
   * @param vz Its z component; else the same as `vx`.
   */
  setAngularVelocity(vx: number, vy?: number, vz?: number): void;
  /**
   * Sets how fast it spins, and wakes it unless that is zero.
   *
   * @param velocity Along the axis, in the World, and as long as the radians a second.
   */
  setAngularVelocity(velocity: Vec3): void;
  /**
   * Tells how fast a part of it is moving, spin included.
   *
   * @param x In its own space.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns `vx`: In m/s, in the World. `vy`: Its y component. `vz`: Its z component.
   */
  getLinearVelocityFromLocalPoint(x: number, y?: number, z?: number): [vx: number, vy: number, vz: number];
  /**
   * Tells how fast a part of it is moving, spin included.
   *
   * @param point In its own space.
   * @returns `vx`: In m/s, in the World. `vy`: Its y component. `vz`: Its z component.
   */
  getLinearVelocityFromLocalPoint(point: Vec3): [vx: number, vy: number, vz: number];
  /**
   * Tells how fast the part of it at a place in the World is moving, spin included.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns `vx`: In m/s, in the World. `vy`: Its y component. `vz`: Its z component.
   */
  getLinearVelocityFromWorldPoint(x: number, y?: number, z?: number): [vx: number, vy: number, vz: number];
  /**
   * Tells how fast the part of it at a place in the World is moving, spin included.
   *
   * @param point A position in the World, in meters.
   * @returns `vx`: In m/s, in the World. `vy`: Its y component. `vz`: Its z component.
   */
  getLinearVelocityFromWorldPoint(point: Vec3): [vx: number, vy: number, vz: number];
  /**
   * Pushes it for the length of the next step. Call it on every step for a steady push.
   *
   * @param fx In newtons, in the World.
   * @param fy Its y component; else the same as `fx`.
   * @param fz Its z component; else the same as `fx`.
   * @param px Where to push, in the World; else at its center of mass.
   * @param py Its y component; else the same as `px`.
   * @param pz Its z component; else the same as `px`.
   */
  applyForce(fx: number, fy?: number, fz?: number, px?: number, py?: number, pz?: number): void;
  /**
   * Pushes it for the length of the next step. Call it on every step for a steady push.
   *
   * @param fx In newtons, in the World.
   * @param fy Its y component; else the same as `fx`.
   * @param fz Its z component; else the same as `fx`.
   * @param position Where to push, in the World; else at its center of mass.
   */
  applyForce(fx: number, fy?: number, fz?: number, position?: Vec3): void;
  /**
   * Pushes it for the length of the next step. Call it on every step for a steady push.
   *
   * @param force In newtons, in the World.
   * @param px Where to push, in the World; else at its center of mass.
   * @param py Its y component; else the same as `px`.
   * @param pz Its z component; else the same as `px`.
   */
  applyForce(force: Vec3, px?: number, py?: number, pz?: number): void;
  /**
   * Pushes it for the length of the next step. Call it on every step for a steady push.
   *
   * @param force In newtons, in the World.
   * @param position Where to push, in the World; else at its center of mass.
   */
  applyForce(force: Vec3, position?: Vec3): void;
  /**
   * Twists it for the length of the next step.
   *
   * @param tx Along the axis, in the World, in newton-meters.
   * @param ty Its y component; else the same as `tx`.
   * @param tz Its z component; else the same as `tx`.
   */
  applyTorque(tx: number, ty?: number, tz?: number): void;
  /**
   * Twists it for the length of the next step.
   *
   * @param torque Along the axis, in the World, in newton-meters.
   */
  applyTorque(torque: Vec3): void;
  /**
   * Strikes it, changing its velocity at once by the impulse over its mass.
   *
   * @param x In newton-seconds, in the World.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param px Where to push, in the World; else at its center of mass.
   * @param py Its y component; else the same as `px`.
   * @param pz Its z component; else the same as `px`.
   */
  applyLinearImpulse(x: number, y?: number, z?: number, px?: number, py?: number, pz?: number): void;
  /**
   * Strikes it, changing its velocity at once by the impulse over its mass.
   *
   * @param x In newton-seconds, in the World.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param position Where to push, in the World; else at its center of mass.
   */
  applyLinearImpulse(x: number, y?: number, z?: number, position?: Vec3): void;
  /**
   * Strikes it, changing its velocity at once by the impulse over its mass.
   *
   * @param impulse In newton-seconds, in the World.
   * @param px Where to push, in the World; else at its center of mass.
   * @param py Its y component; else the same as `px`.
   * @param pz Its z component; else the same as `px`.
   */
  applyLinearImpulse(impulse: Vec3, px?: number, py?: number, pz?: number): void;
  /**
   * Strikes it, changing its velocity at once by the impulse over its mass.
   *
   * @param impulse In newton-seconds, in the World.
   * @param position Where to push, in the World; else at its center of mass.
   */
  applyLinearImpulse(impulse: Vec3, position?: Vec3): void;
  /**
   * Changes its spin at once, by the impulse over its inertia.
   *
   * @param x Along the axis, in the World, in N·m·s.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  applyAngularImpulse(x: number, y?: number, z?: number): void;
  /**
   * Changes its spin at once, by the impulse over its inertia.
   *
   * @param impulse Along the axis, in the World, in N·m·s.
   */
  applyAngularImpulse(impulse: Vec3): void;
  /**
   * Takes a point from the World's space into its own.
   *
   * @param wx In the World.
   * @param wy Its y component; else the same as `wx`.
   * @param wz Its z component; else the same as `wx`.
   * @returns `x`: From its origin, along its axes. `y`: Its y component. `z`: Its z component.
   */
  getLocalPoint(wx: number, wy?: number, wz?: number): [x: number, y: number, z: number];
  /**
   * Takes a point from the World's space into its own.
   *
   * @param point In the World.
   * @returns `x`: From its origin, along its axes. `y`: Its y component. `z`: Its z component.
   */
  getLocalPoint(point: Vec3): [x: number, y: number, z: number];
  /**
   * Takes a point from its own space into the World's.
   *
   * @param x From its origin, along its axes.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns `wx`: In the World. `wy`: Its y component. `wz`: Its z component.
   */
  getWorldPoint(x: number, y?: number, z?: number): [wx: number, wy: number, wz: number];
  /**
   * Takes a point from its own space into the World's.
   *
   * @param point From its origin, along its axes.
   * @returns `wx`: In the World. `wy`: Its y component. `wz`: Its z component.
   */
  getWorldPoint(point: Vec3): [wx: number, wy: number, wz: number];
  /**
   * Turns a direction from the World's axes to its own.
   *
   * @param wx In the World.
   * @param wy Its y component; else the same as `wx`.
   * @param wz Its z component; else the same as `wx`.
   * @returns `x`: Along its axes, at the same length. `y`: Its y component. `z`: Its z component.
   */
  getLocalVector(wx: number, wy?: number, wz?: number): [x: number, y: number, z: number];
  /**
   * Turns a direction from the World's axes to its own.
   *
   * @param vector In the World.
   * @returns `x`: Along its axes, at the same length. `y`: Its y component. `z`: Its z component.
   */
  getLocalVector(vector: Vec3): [x: number, y: number, z: number];
  /**
   * Turns a direction from its own axes to the World's, as to find where it faces.
   *
   * @param x Along its axes.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns `wx`: In the World, at the same length. `wy`: Its y component. `wz`: Its z component.
   */
  getWorldVector(x: number, y?: number, z?: number): [wx: number, wy: number, wz: number];
  /**
   * Turns a direction from its own axes to the World's, as to find where it faces.
   *
   * @param vector Along its axes.
   * @returns `wx`: In the World, at the same length. `wy`: Its y component. `wz`: Its z component.
   */
  getWorldVector(vector: Vec3): [wx: number, wy: number, wz: number];
  /**
   * Gives the box around all of its Shapes, along the World's axes.
   *
   * @returns `minx`: The least x. `maxx`: The greatest x. `miny`: The least y. `maxy`: The greatest y. `minz`: The least z. `maxz`: The greatest z.
   */
  getAABB(): [minx: number, maxx: number, miny: number, maxy: number, minz: number, maxz: number];
  /**
   * Gives the World that made it.
   *
   * @returns It never changes.
   */
  getWorld(): World;
  /**
   * Lists the Joints that hold it.
   *
   * @returns Newest first.
   */
  getJoints(): Joint[];
  /**
   * Gives its Shape without making a list.
   *
   * @returns The newest, or nil if it has none.
   */
  getShape(): Shape | undefined;
  /**
   * Lists the Shapes that make up its form.
   *
   * @returns Newest first.
   */
  getShapes(): Shape[];
  /**
   * Adds to its form, and to its mass if that is automatic.
   *
   * A mesh or terrain makes it kinematic.
   *
   * @param shape One that belongs to no Collider.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * const hammer = world.newCylinderCollider(0, 1, -1, 0.015, 0.3);
   * const head = lovr.physics.newBoxShape(0.12, 0.04, 0.04);
   * head.setOffset(0, 0, -0.15);
   * head.setDensity(7800);
   * hammer.addShape(head);
   * ```
   */
  addShape(shape: Shape): void;
  /**
   * Takes a Shape off it, which another Collider may then have.
   *
   * @param shape One of its Shapes.
   */
  removeShape(shape: Shape): void;
  /**
   * Tells which kind of Collider it is, for filtering.
   *
   * @returns Nil at first.
   */
  getTag(): string | undefined;
  /**
   * Gives it a tag, which decides what it collides with and which searches find it.
   *
   * A static tag also stops it for good. After removing one, call `Collider:setKinematic` to free it.
   *
   * @param tag One of its World's tags, or nil for none.
   */
  setTag(tag?: string): void;
  /**
   * Tells whether it takes part in the simulation.
   *
   * @returns True at first.
   */
  isEnabled(): boolean;
  /**
   * Takes it and its Joints out of the simulation and out of searches, or puts them back.
   *
   * To move or push a disabled Collider is an error. It comes back asleep.
   *
   * @param enabled False to take it out.
   */
  setEnabled(enabled?: boolean): void;
  /**
   * Tells whether it ignores gravity, forces and collisions.
   *
   * @returns Always true with a mesh, terrain or a static tag.
   */
  isKinematic(): boolean;
  /**
   * Makes it move only as you tell it to, pushing others aside, as a floor or a hand does.
   *
   * Kinematic Colliders pass through each other. One with a mesh, terrain or a static tag stays kinematic.
   *
   * @param kinematic False to let forces move it again.
   */
  setKinematic(kinematic?: boolean): void;
  /**
   * Tells whether others pass through it.
   *
   * @returns False at first.
   */
  isSensor(): boolean;
  /**
   * Lets others pass through it, while the World's callbacks still hear of them.
   *
   * It still falls, unless it is kinematic too.
   *
   * @param sensor True to make it a sensor.
   */
  setSensor(sensor?: boolean): void;
  /**
   * Tells whether its whole path through a step is checked for collisions.
   *
   * @returns False at first.
   */
  isContinuous(): boolean;
  /**
   * Checks its whole path through each step, so that it cannot fly through a thin wall.
   *
   * @param continuous True for small, fast things. It costs more.
   */
  setContinuous(continuous?: boolean): void;
  /**
   * Tells whether it may fall asleep when it comes to rest.
   *
   * @returns It starts as its World's `allowSleep`.
   */
  isSleepingAllowed(): boolean;
  /**
   * Sets whether it may fall asleep, which saves the time of simulating it.
   *
   * @param allowed False keeps it awake, and all that it touches.
   */
  setSleepingAllowed(allowed?: boolean): void;
  /**
   * Tells whether it is being simulated.
   *
   * @returns False from half a second after it comes to rest.
   */
  isAwake(): boolean;
  /**
   * Wakes it, or stops it where it is until something disturbs it.
   *
   * Moving, pushing or striking it wakes it. Changing gravity or a Joint does not, and nor does destroying what it rests on.
   *
   * @param awake False puts it to sleep.
   */
  setAwake(awake?: boolean): void;
  /**
   * Tells how much it grips what it slides on.
   *
   * @returns It starts as 0.2.
   */
  getFriction(): number;
  /**
   * Sets how much it grips. Two Colliders that touch use the geometric mean of theirs.
   *
   * @param friction About 0 for ice and 1 for rubber. A negative one counts as 0.
   */
  setFriction(friction: number): void;
  /**
   * Tells how much it bounces.
   *
   * @returns It starts as 0.
   */
  getRestitution(): number;
  /**
   * Sets how much it bounces. Two Colliders that meet use the greater of theirs.
   *
   * Nothing bounces at less than the World's `restitutionThreshold`.
   *
   * @param restitution The share of its speed that it keeps. A negative one counts as 0.
   */
  setRestitution(restitution: number): void;
  /**
   * Tells how quickly it slows down with nothing touching it.
   *
   * @returns It starts as 0.05.
   */
  getLinearDamping(): number;
  /**
   * Slows its travel, as air or water would.
   *
   * @param damping Its speed falls by a factor of e in `1 / damping` seconds. A negative one counts as 0.
   */
  setLinearDamping(damping: number): void;
  /**
   * Tells how quickly its spin dies down.
   *
   * @returns It starts as 0.05.
   */
  getAngularDamping(): number;
  /**
   * Slows its spin, which is what brings a rolling ball to rest.
   *
   * @param damping Its spin falls by a factor of e in `1 / damping` seconds. A negative one counts as 0.
   */
  setAngularDamping(damping: number): void;
  /**
   * Tells how strongly gravity acts on it.
   *
   * @returns It starts as 1.
   */
  getGravityScale(): number;
  /**
   * Multiplies gravity for this Collider alone.
   *
   * @param scale 0 floats, and less than 0 rises.
   */
  setGravityScale(scale: number): void;
  /**
   * Tells how hard it is to push, which comes from its Shapes unless you set it.
   *
   * @returns In kilograms, or 0 if it is kinematic or may not move.
   */
  getMass(): number;
  /**
   * Sets its mass, and scales its inertia to match if its mass is automatic.
   *
   * While its mass is automatic, any change to its Shapes undoes this. A kinematic Collider is left as it is.
   *
   * @param mass In kilograms.
   */
  setMass(mass: number): void;
  /**
   * Tells how hard it is to spin, or gives zeros if it is kinematic or may not turn.
   *
   * @returns `dx`: The moments about its principal axes, in kg·m², in no fixed order. `dy`: Its y component. `dz`: Its z component. `angle`: The rotation from those axes to its own, in radians. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getInertia(): [dx: number, dy: number, dz: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Sets how hard it is to spin about each of three axes.
   *
   * A kinematic Collider is left as it is.
   *
   * @param dx The moments about those axes, in kg·m².
   * @param dy Its y component; else the same as `dx`.
   * @param dz Its z component; else the same as `dx`.
   * @param angle From those axes to its own. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setInertia(dx: number, dy?: number, dz?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Sets how hard it is to spin about each of three axes.
   *
   * @param dx The moments about those axes, in kg·m².
   * @param dy Its y component; else the same as `dx`.
   * @param dz Its z component; else the same as `dx`.
   * @param rotation From those axes to its own.
   */
  setInertia(dx: number, dy?: number, dz?: number, rotation?: Quat): void;
  /**
   * Sets how hard it is to spin about each of three axes.
   *
   * @param diagonal The moments about those axes, in kg·m².
   * @param angle From those axes to its own. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setInertia(diagonal: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Sets how hard it is to spin about each of three axes.
   *
   * @param diagonal The moments about those axes, in kg·m².
   * @param rotation From those axes to its own.
   */
  setInertia(diagonal: Vec3, rotation?: Quat): void;
  /**
   * Gives the point that it balances and spins about.
   *
   * @returns `x`: In its own space. `y`: Its y component. `z`: Its z component.
   */
  getCenterOfMass(): [x: number, y: number, z: number];
  /**
   * Moves the point that it balances about. A low one keeps a car from rolling over.
   *
   * While its mass is automatic, this weighs its Shapes again. A kinematic Collider is left as it is.
   *
   * @param x In its own space.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setCenterOfMass(x: number, y?: number, z?: number): void;
  /**
   * Moves the point that it balances about. A low one keeps a car from rolling over.
   *
   * @param center In its own space.
   */
  setCenterOfMass(center: Vec3): void;
  /**
   * Tells whether its mass follows its Shapes.
   *
   * @returns True at first.
   */
  getAutomaticMass(): boolean;
  /**
   * Sets whether changing its Shapes works out its mass, inertia and center of mass again.
   *
   * @param automatic False keeps them as they are.
   */
  setAutomaticMass(automatic?: boolean): void;
  /**
   * Works out its mass, inertia and center of mass from its Shapes now.
   *
   * With no Shapes that have mass, it weighs 1 kg. A kinematic Collider is left as it is.
   */
  resetMassData(): void;
  /**
   * Tells which of the World's axes it may move along and turn about.
   *
   * @returns `translation`: Some of the letters `xyz`. `rotation`: Likewise.
   */
  getDegreesOfFreedom(): [translation: string, rotation: string];
  /**
   * Confines it to some of the World's axes, as to keep a character upright.
   *
   * @param translation The axes that it may move along, such as `xz`. Default: `""`.
   * @param rotation The axes that it may turn about, such as `y`. Default: `""`.
   */
  setDegreesOfFreedom(translation?: string, rotation?: string): void;
  /**
   * Gives its center of mass.
   *
   * @returns `cx`: In its own space. `cy`: Its y component. `cz`: Its z component.
   *
   * @deprecated Use `Collider:getCenterOfMass`, `Collider:getMass` and `Collider:getInertia`.
   */
  getLocalCenter(): [cx: number, cy: number, cz: number];
  /**
   * Gives its center of mass, its mass and its inertia tensor, even if it is kinematic.
   *
   * @returns `cx`: In its own space. `cy`: Its y component. `cz`: Its z component. `mass`: In kilograms. `inertia`: The tensor's xx, yy, zz, xy, xz and yz.
   *
   * @deprecated Use `Collider:getCenterOfMass`, `Collider:getMass` and `Collider:getInertia`.
   */
  getMassData(): [cx: number, cy: number, cz: number, mass: number, inertia: number[]];
  /**
   * Sets its center of mass, its mass and its inertia tensor, even if it is kinematic.
   *
   * @param cx In its own space.
   * @param cy Its y component; else the same as `cx`.
   * @param cz Its z component; else the same as `cx`.
   * @param mass In kilograms.
   * @param inertia The tensor's xx, yy, zz, xy, xz and yz.
   *
   * @deprecated Use `Collider:setCenterOfMass`, `Collider:setMass` and `Collider:setInertia`.
   */
  setMassData(cx: number, cy: number | undefined, cz: number | undefined, mass: number, inertia: NumberList): void;
  /**
   * Sets its center of mass, its mass and its inertia tensor, even if it is kinematic.
   *
   * @param center In its own space.
   * @param mass In kilograms.
   * @param inertia The tensor's xx, yy, zz, xy, xz and yz.
   *
   * @deprecated Use `Collider:setCenterOfMass`, `Collider:setMass` and `Collider:setInertia`.
   */
  setMassData(center: Vec3, mass: number, inertia: NumberList): void;
  /**
   * Gives back the value that you attached to the Collider.
   *
   * @returns The very same value, or nil.
   */
  getUserData(): unknown;
  /**
   * Attaches any value to the Collider, such as the game object that it belongs to.
   *
   * The value is kept alive until it is replaced, or this object is destroyed.
   *
   * @param data The value, or nil to remove it.
   */
  setUserData(data?: unknown): void;
  /**
   * Removes it from its World for good, and destroys its Shapes and Joints.
   *
   * In a collision callback, it still pushes on others until the end of that step.
   */
  destroy(): void;
  /**
   * Tells whether it has been destroyed, after which its other methods raise errors.
   *
   * @returns True once it is of no more use.
   */
  isDestroyed(): boolean;
  /**
   * Tells whether its gravity scale is 0.
   *
   * @returns True if it floats.
   *
   * @deprecated Use `Collider:getGravityScale`.
   */
  isGravityIgnored(): boolean;
  /**
   * Sets its gravity scale to 0 or to 1.
   *
   * @param ignored True to float.
   *
   * @deprecated Use `Collider:setGravityScale`.
   */
  setGravityIgnored(ignored?: boolean): void;
}

/**
 * A patch where two Colliders touch, and how they will respond to it in this step.
 *
 * It can be used only inside the `enter` or `contact` callback that receives it. A change lasts for one step.
 */
export interface Contact extends LovrObject {
  /**
   * Gives the two Colliders, in the order that the callback got them.
   *
   * @returns `first`: The normal points away from it. `second`: The normal points toward it.
   */
  getColliders(): [first: Collider, second: Collider];
  /**
   * Tells which Shape of each Collider is touching.
   *
   * @returns `first`: Of the first Collider. `second`: Of the second.
   */
  getShapes(): [first: Shape, second: Shape];
  /**
   * Gives the direction in which the second Collider is pushed clear of the first.
   *
   * @returns `x`: A unit vector in the World. `y`: Its y component. `z`: Its z component.
   */
  getNormal(): [x: number, y: number, z: number];
  /**
   * Tells how deeply the Colliders overlap.
   *
   * @returns In meters. It is negative if they are about to touch.
   */
  getOverlap(): number;
  /**
   * Gives the corners of the patch, on the surface of the second Collider.
   *
   * @returns The x, y and z of each, in the World.
   */
  getPoints(): [...points: number[]];
  /**
   * Tells the friction between the two Colliders.
   *
   * @returns It starts as the geometric mean of theirs.
   */
  getFriction(): number;
  /**
   * Replaces the friction here, as for a patch of ice.
   *
   * @param friction From 0, which slides freely, upward.
   */
  setFriction(friction: number): void;
  /**
   * Tells how much the two Colliders will bounce.
   *
   * @returns It starts as the greater of theirs.
   */
  getRestitution(): number;
  /**
   * Replaces the bounce here.
   *
   * @param restitution The share of the speed that is kept.
   */
  setRestitution(restitution: number): void;
  /**
   * Tells whether the Colliders will push each other apart here.
   *
   * @returns Always false if one is a sensor.
   */
  isEnabled(): boolean;
  /**
   * Lets the Colliders pass through each other here, as for a one-way platform.
   *
   * @param enabled False to ignore this touch.
   */
  setEnabled(enabled?: boolean): void;
  /**
   * Tells how fast the second surface is taken to slide over the first.
   *
   * @returns `x`: In m/s, in the World. It starts as zero. `y`: Its y component. `z`: Its z component.
   */
  getSurfaceVelocity(): [x: number, y: number, z: number];
  /**
   * Makes a surface drag the other along without moving, as a conveyor belt does.
   *
   * @param vx Of the second surface less that of the first, in m/s, in the World.
   * @param vy Its y component; else the same as `vx`.
   * @param vz Its z component; else the same as `vx`.
   */
  setSurfaceVelocity(vx: number, vy?: number, vz?: number): void;
  /**
   * Makes a surface drag the other along without moving, as a conveyor belt does.
   *
   * @param velocity Of the second surface less that of the first, in m/s, in the World.
   */
  setSurfaceVelocity(velocity: Vec3): void;
}

/**
 * A piece of a Collider's form, or a probe to search a World with.
 *
 * While it has no Collider, its offset is its pose in the World.
 */
export interface Shape extends LovrObject {
  /**
   * Tells which kind of Shape it is, as for choosing how to draw it.
   *
   * @returns It never changes.
   */
  getType(): ShapeType;
  /**
   * Gives the Collider that it is part of.
   *
   * @returns Nil if it is loose.
   */
  getCollider(): Collider | undefined;
  /**
   * Tells where it sits on its Collider.
   *
   * @returns `x`: From the Collider's origin, in meters. `y`: Its y component. `z`: Its z component. `angle`: Radians about the axis. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getOffset(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Moves and turns it on its Collider.
   *
   * @param x From its Collider's origin, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle From its Collider's orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOffset(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns it on its Collider.
   *
   * @param x From its Collider's origin, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation From its Collider's orientation.
   */
  setOffset(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Moves and turns it on its Collider.
   *
   * @param position From its Collider's origin, in meters.
   * @param angle From its Collider's orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOffset(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns it on its Collider.
   *
   * @param position From its Collider's origin, in meters.
   * @param orientation From its Collider's orientation.
   */
  setOffset(position: Vec3, orientation?: Quat): void;
  /**
   * Gives its Collider's pose with its own offset, for drawing it.
   *
   * @returns `x`: The position in the World, in meters. `y`: Its y component. `z`: Its z component. `angle`: Radians about the axis. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Tells where its origin is in the World.
   *
   * @returns `x`: The position in the World, in meters. `y`: Its y component. `z`: Its z component.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Tells how it is turned in the World.
   *
   * @returns `angle`: Radians about the axis. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Tells how much space it encloses.
   *
   * @returns In m³, or 0 for a mesh or terrain.
   */
  getVolume(): number;
  /**
   * Tells how much each cubic meter of it weighs.
   *
   * @returns In kg/m³. It starts as 1,000, and is 0 for a mesh or terrain.
   */
  getDensity(): number;
  /**
   * Sets what it is made of, and so its Collider's mass if that is automatic.
   *
   * A mesh or terrain has no mass, whatever its density.
   *
   * @param density In kg/m³: about 600 for wood, and 7,800 for steel.
   */
  setDensity(density: number): void;
  /**
   * Gives its volume times its density.
   *
   * @returns In kilograms.
   */
  getMass(): number;
  /**
   * Tells how hard it would be to spin on its own.
   *
   * @returns `dx`: The moments about its principal axes, in kg·m², in no fixed order. `dy`: Its y component. `dz`: Its z component. `angle`: The rotation from those axes to its own, in radians. `ax`: The axis's x component. `ay`: Its y component. `az`: Its z component.
   */
  getInertia(): [dx: number, dy: number, dz: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Gives the point that it balances about, which is its origin unless it is a hull.
   *
   * @returns `x`: In its own space. `y`: Its y component. `z`: Its z component.
   */
  getCenterOfMass(): [x: number, y: number, z: number];
  /**
   * Gives the box around it, along the World's axes.
   *
   * @returns `minx`: The least x. `maxx`: The greatest x. `miny`: The least y. `maxy`: The greatest y. `minz`: The least z. `maxz`: The greatest z.
   */
  getAABB(): [minx: number, maxx: number, miny: number, maxy: number, minz: number, maxz: number];
  /**
   * Tells whether a point is inside it. A mesh must be closed to have an inside.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns Always false for terrain.
   */
  containsPoint(x: number, y?: number, z?: number): boolean;
  /**
   * Tells whether a point is inside it. A mesh must be closed to have an inside.
   *
   * @param point A position in the World, in meters.
   * @returns Always false for terrain.
   */
  containsPoint(point: Vec3): boolean;
  /**
   * Finds where the line between two points first meets this Shape, or gives nil.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @returns `x`: The point, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2?: number, z2?: number): [x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds where the line between two points first meets this Shape, or gives nil.
   *
   * @param x1 Where to start, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param destination Where to end.
   * @returns `x`: The point, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  raycast(x1: number, y1: number | undefined, z1: number | undefined, destination: Vec3): [x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds where the line between two points first meets this Shape, or gives nil.
   *
   * @param start Where to start, in the World.
   * @param x2 Where to end.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @returns `x`: The point, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  raycast(start: Vec3, x2: number, y2?: number, z2?: number): [x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Finds where the line between two points first meets this Shape, or gives nil.
   *
   * @param start Where to start, in the World.
   * @param destination Where to end.
   * @returns `x`: The point, in the World. `y`: Its y component. `z`: Its z component. `nx`: The surface's normal there. `ny`: Its y component. `nz`: Its z component. `triangle`: On a MeshShape, which triangle, counted from 1.
   */
  raycast(start: Vec3, destination: Vec3): [x?: number, y?: number, z?: number, nx?: number, ny?: number, nz?: number, triangle?: number];
  /**
   * Gives back the value that you attached to the Shape.
   *
   * @returns The very same value, or nil.
   */
  getUserData(): unknown;
  /**
   * Attaches any value to the Shape, such as the game object that it belongs to.
   *
   * The value is kept alive until it is replaced, or this object is destroyed.
   *
   * @param data The value, or nil to remove it.
   */
  setUserData(data?: unknown): void;
  /** Takes it off its Collider, and frees it. */
  destroy(): void;
  /**
   * Tells whether it has been destroyed, after which its other methods raise errors.
   *
   * @returns True once it is of no more use.
   */
  isDestroyed(): boolean;
  /**
   * Moves it on its Collider.
   *
   * @param x From its Collider's origin, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Moves it on its Collider.
   *
   * @param position From its Collider's origin, in meters.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPosition(position: Vec3): void;
  /**
   * Turns it on its Collider.
   *
   * @param angle From its Collider's orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setOrientation(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns it on its Collider.
   *
   * @param orientation From its Collider's orientation.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setOrientation(orientation?: Quat): void;
  /**
   * Places it on its Collider.
   *
   * @param x From its Collider's origin, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle From its Collider's orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPose(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it on its Collider.
   *
   * @param x From its Collider's origin, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation From its Collider's orientation.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPose(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Places it on its Collider.
   *
   * @param position From its Collider's origin, in meters.
   * @param angle From its Collider's orientation. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPose(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it on its Collider.
   *
   * @param position From its Collider's origin, in meters.
   * @param orientation From its Collider's orientation.
   *
   * @deprecated Use `Shape:setOffset`.
   */
  setPose(position: Vec3, orientation?: Quat): void;
  /**
   * Tells whether things hit it and searches find it.
   *
   * @returns It starts as true.
   *
   * @deprecated Use `Collider:setEnabled`, or take the Shape off with `Collider:removeShape`.
   */
  isEnabled(): boolean;
  /**
   * Hides it from collisions and searches, or brings it back. Its mass still counts.
   *
   * @param enabled False to let things pass through it.
   *
   * @deprecated Use `Collider:setEnabled`, or take the Shape off with `Collider:removeShape`.
   */
  setEnabled(enabled?: boolean): void;
  /**
   * Tells whether its Collider is a sensor.
   *
   * @returns False if it has no Collider.
   *
   * @deprecated Use `Collider:isSensor` and `Collider:setSensor`.
   */
  isSensor(): boolean;
  /**
   * Makes its Collider a sensor, if it is that Collider's only Shape.
   *
   * @param sensor True to let others pass through.
   *
   * @deprecated Use `Collider:isSensor` and `Collider:setSensor`.
   */
  setSensor(sensor?: boolean): void;
}

/** A solid box, centered on its origin. */
export interface BoxShape extends Shape {
  /**
   * Gives its whole size, as `Pass:box` takes it.
   *
   * @returns `width`: Meters along x. `height`: Along y. `depth`: Along z.
   */
  getDimensions(): [width: number, height: number, depth: number];
  /**
   * Resizes it, and its Collider with it.
   *
   * @param width The whole size, in meters.
   * @param height Its y component; else the same as `width`.
   * @param depth Its z component; else the same as `width`.
   */
  setDimensions(width: number, height?: number, depth?: number): void;
  /**
   * Resizes it, and its Collider with it.
   *
   * @param size The whole size, in meters.
   */
  setDimensions(size: Vec3): void;
}

/** A solid ball. */
export interface SphereShape extends Shape {
  /**
   * Gives half of the ball's width.
   *
   * @returns In meters.
   */
  getRadius(): number;
  /**
   * Makes the ball wider or narrower, and its Collider with it.
   *
   * @param radius In meters.
   */
  setRadius(radius: number): void;
}

/** A solid rod along z, with round ends. */
export interface CapsuleShape extends Shape {
  /**
   * Gives half of the capsule's width.
   *
   * @returns In meters.
   */
  getRadius(): number;
  /**
   * Makes the capsule wider or narrower, and its Collider with it.
   *
   * @param radius In meters.
   */
  setRadius(radius: number): void;
  /**
   * Measures the capsule along z.
   *
   * @returns In meters, without its caps.
   */
  getLength(): number;
  /**
   * Makes the capsule longer or shorter, and its Collider with it.
   *
   * @param length In meters, without its caps.
   */
  setLength(length: number): void;
}

/** A solid rod along z, with flat ends. */
export interface CylinderShape extends Shape {
  /**
   * Gives half of the cylinder's width.
   *
   * @returns In meters.
   */
  getRadius(): number;
  /**
   * Makes the cylinder wider or narrower, and its Collider with it.
   *
   * @param radius In meters.
   */
  setRadius(radius: number): void;
  /**
   * Measures the cylinder along z.
   *
   * @returns In meters.
   */
  getLength(): number;
  /**
   * Makes the cylinder longer or shorter, and its Collider with it.
   *
   * @param length In meters.
   */
  setLength(length: number): void;
}

/** A solid without dents, wrapped around some points. */
export interface ConvexShape extends Shape {
  /**
   * Counts its corners. Points that lay inside it are gone.
   *
   * @returns At most 256.
   */
  getPointCount(): number;
  /**
   * Gives one of its corners.
   *
   * @param index Counted from 1.
   * @returns `x`: In its own space, before `ConvexShape:getScale`. `y`: Its y component. `z`: Its z component.
   */
  getPoint(index: number): [x: number, y: number, z: number];
  /**
   * Counts its flat sides, which may have more than three corners.
   *
   * @returns 6 for a cube.
   */
  getFaceCount(): number;
  /**
   * Lists the corners of one side, counterclockwise from outside.
   *
   * @param index Counted from 1.
   * @returns Indices for `ConvexShape:getPoint`.
   */
  getFace(index: number): number[];
  /**
   * Tells what its points are multiplied by.
   *
   * @returns As it was given when the Shape was made.
   */
  getScale(): number;
}

/** A surface of triangles, which has no mass and makes its Collider kinematic. */
export interface MeshShape extends Shape {
  /**
   * Tells what its points are multiplied by.
   *
   * @returns As it was given when the Shape was made.
   */
  getScale(): number;
  /**
   * Gives back the triangles that it was made from, before `MeshShape:getScale`.
   *
   * @returns `vertices`: The x, y and z of each, in its own space. `indices`: Three vertices for each triangle, counted from 1.
   */
  getTriangles(): [vertices: number[], indices: number[]];
}

/** A square grid of heights, which has no mass and makes its Collider kinematic. */
export interface TerrainShape extends Shape {
  /**
   * Gives its width, which is also its depth.
   *
   * @returns In meters.
   */
  getScale(): number;
  /**
   * Gives back the grid that it was made from.
   *
   * @returns `heights`: In meters, in rows that run along +x, from -z to +z. `samples`: How many are in a row, and how many rows there are.
   */
  getHeights(): [heights: number[], samples: number];
  /**
   * Gives its surface as triangles, for making a Mesh that matches it.
   *
   * @returns `vertices`: The x, y and z of each, in its own space. `indices`: Three vertices for each triangle, counted from 1.
   */
  getTriangles(): [vertices: number[], indices: number[]];
}

/**
 * Limits how two Colliders move relative to each other.
 *
 * It lives until it or one of its Colliders is destroyed. Joined Colliders still collide with each other, and changing a Joint does not wake them.
 */
export interface Joint extends LovrObject {
  /**
   * Tells which kind of Joint it is.
   *
   * @returns It never changes.
   */
  getType(): JointType;
  /**
   * Gives the two Colliders that it holds.
   *
   * @returns `colliderA`: Nil if the other is joined to the World. `colliderB`: The second.
   */
  getColliders(): [colliderA: Collider | undefined, colliderB: Collider];
  /**
   * Tells where it holds each Collider now.
   *
   * @returns `x1`: The point on the first, in the World. `y1`: Its y component. `z1`: Its z component. `x2`: The point on the second. `y2`: Its y component. `z2`: Its z component.
   */
  getAnchors(): [x1: number, y1: number, z1: number, x2: number, y2: number, z2: number];
  /**
   * Tells how it ranks when Joints pull against each other.
   *
   * @returns It starts as 0.
   */
  getPriority(): number;
  /**
   * Makes it win against Joints of lower priority, by solving it after them.
   *
   * @param priority Higher holds better.
   */
  setPriority(priority: number): void;
  /**
   * Tells whether it is holding its Colliders.
   *
   * @returns True at first.
   */
  isEnabled(): boolean;
  /**
   * Lets go of its Colliders, or pulls them back into place.
   *
   * @param enabled False to let go.
   */
  setEnabled(enabled?: boolean): void;
  /**
   * Tells how hard it pulled in the last step, as for deciding when it breaks.
   *
   * @returns In newtons, without a motor's.
   */
  getForce(): number;
  /**
   * Tells how hard it resisted twisting in the last step.
   *
   * @returns In newton-meters, without a motor's.
   */
  getTorque(): number;
  /**
   * Gives back the value that you attached to the Joint.
   *
   * @returns The very same value, or nil.
   */
  getUserData(): unknown;
  /**
   * Attaches any value to the Joint, such as the game object that it belongs to.
   *
   * The value is kept alive until it is replaced, or this object is destroyed.
   *
   * @param data The value, or nil to remove it.
   */
  setUserData(data?: unknown): void;
  /** Lets go of its Colliders for good. */
  destroy(): void;
  /**
   * Tells whether it has been destroyed, after which its other methods raise errors.
   *
   * @returns True once it is of no more use.
   */
  isDestroyed(): boolean;
}

/** Holds two Colliders rigidly together. */
export interface WeldJoint extends Joint {}

/** Holds two Colliders at a point, as the links of a chain are. */
export interface BallJoint extends Joint {
  /**
   * Moves its pivot, on both Colliders.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchor(x: number, y?: number, z?: number): void;
  /**
   * Moves its pivot, on both Colliders.
   *
   * @param anchor A position in the World, in meters.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchor(anchor: Vec3): void;
  /**
   * Tells how soft it is.
   *
   * @returns 0 is rigid.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  getResponseTime(): number;
  /**
   * Turns it into a spring, of `60000 * tightness / responseTime` newtons a meter.
   *
   * That is LÖVR 0.17's stiffness at 60 steps a second, scaled as the default density has been. So that a rope can bear its load, its Colliders then act as at least 1/30 as heavy as the heaviest one in their chain.
   *
   * @param responseTime 0 is rigid, and more is softer.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  setResponseTime(responseTime: number): void;
  /**
   * Tells how firmly it pulls back, once it has a response time.
   *
   * @returns It starts as the World's `stabilization`.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  getTightness(): number;
  /**
   * Sets how firmly it pulls back, once it has a response time.
   *
   * @param tightness From 0, which only damps, to 1, which only springs.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  setTightness(tightness: number): void;
}

/** A ball joint that swings only so far, as a shoulder does. */
export interface ConeJoint extends Joint {
  /**
   * Gives its axis, which turns with the first Collider.
   *
   * @returns `ax`: A unit vector in the World. `ay`: Its y component. `az`: Its z component.
   */
  getAxis(): [ax: number, ay: number, az: number];
  /**
   * Gives the axis as the second Collider has carried it, within the cone.
   *
   * @returns `x`: Its x, in the World. `y`: Its y. `z`: Its z.
   */
  getSwungAxis(): [x: number, y: number, z: number];
  /**
   * Tells how far it may swing from its axis.
   *
   * @returns In radians. It starts as π/4.
   */
  getLimit(): number;
  /**
   * Widens or narrows the cone that it swings in.
   *
   * @param limit Radians from the axis, up to π.
   */
  setLimit(limit: number): void;
  /**
   * Tells how far the second Collider has turned about the axis, apart from its swing.
   *
   * @returns Radians from -π to π. It is 0 as the Joint is made.
   */
  getTwist(): number;
  /**
   * Tells how far it may turn about its axis, each way.
   *
   * @returns `min`: In radians. It starts as -π, which is free. `max`: Likewise, π.
   */
  getTwistLimits(): [min: number, max: number];
  /**
   * Stops it turning about its axis beyond two angles, as a forearm does.
   *
   * @param min The least `ConeJoint:getTwist`, in radians from -π.
   * @param max The greatest, up to π.
   */
  setTwistLimits(min: number, max: number): void;
  /**
   * Stops it turning about its axis beyond two angles, as a forearm does.
   *
   * Lets it twist freely again.
   *
   */
  setTwistLimits(): void;
}

/** Holds two points apart, as a rod, a rope or a spring does. */
export interface DistanceJoint extends Joint {
  /**
   * Tells how near and how far its anchors may be.
   *
   * @returns `min`: In meters. It starts as their distance. `max`: Likewise.
   */
  getLimits(): [min: number, max: number];
  /**
   * Sets how near and how far its anchors may be. A rope's least distance is 0.
   *
   * @param min In meters; else 0.
   * @param max In meters; else `min`, or unlimited without that.
   */
  setLimits(min?: number, max?: number): void;
  /**
   * Gives the spring of its limits.
   *
   * @returns `frequency`: Swings a second. At 0, the limits are rigid. `damping`: From 0, which swings for long, to 1, which does not overshoot.
   */
  getSpring(): [frequency: number, damping: number];
  /**
   * Sets the spring of its limits, which behaves alike for any mass.
   *
   * @param frequency Swings a second. At 0, the limits are rigid. Default: `0`.
   * @param damping From 0, which swings for long, to 1, which does not overshoot. Default: `1`.
   */
  setSpring(frequency?: number, damping?: number): void;
  /**
   * Gives its greatest length.
   *
   * @returns In meters.
   *
   * @deprecated Use `DistanceJoint:getLimits` and `DistanceJoint:setLimits`.
   */
  getDistance(): number;
  /**
   * Sets both of its limits to one length.
   *
   * @param distance In meters.
   *
   * @deprecated Use `DistanceJoint:getLimits` and `DistanceJoint:setLimits`.
   */
  setDistance(distance: number): void;
  /**
   * Moves its two anchors, and keeps them as far apart as they then are.
   *
   * @param x1 The point on the first Collider, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 The point on the second.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchors(x1: number, y1: number | undefined, z1: number | undefined, x2: number, y2?: number, z2?: number): void;
  /**
   * Moves its two anchors, and keeps them as far apart as they then are.
   *
   * @param x1 The point on the first Collider, in the World.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param second The point on the second.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchors(x1: number, y1: number | undefined, z1: number | undefined, second: Vec3): void;
  /**
   * Moves its two anchors, and keeps them as far apart as they then are.
   *
   * @param first The point on the first Collider, in the World.
   * @param x2 The point on the second.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchors(first: Vec3, x2: number, y2?: number, z2?: number): void;
  /**
   * Moves its two anchors, and keeps them as far apart as they then are.
   *
   * @param first The point on the first Collider, in the World.
   * @param second The point on the second.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchors(first: Vec3, second: Vec3): void;
  /**
   * Tells how soft it is.
   *
   * @returns 0 is rigid.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  getResponseTime(): number;
  /**
   * Turns it into a spring, of `60000 * tightness / responseTime` newtons a meter.
   *
   * That is LÖVR 0.17's stiffness at 60 steps a second, scaled as the default density has been. So that a rope can bear its load, its Colliders then act as at least 1/30 as heavy as the heaviest one in their chain.
   *
   * @param responseTime 0 is rigid, and more is softer.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  setResponseTime(responseTime: number): void;
  /**
   * Tells how firmly it pulls back, once it has a response time.
   *
   * @returns It starts as the World's `stabilization`.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  getTightness(): number;
  /**
   * Sets how firmly it pulls back, once it has a response time.
   *
   * @param tightness From 0, which only damps, to 1, which only springs.
   *
   * @deprecated Use a `DistanceJoint`, with `DistanceJoint:setSpring`.
   */
  setTightness(tightness: number): void;
}

/** Lets two Colliders turn about one axis, within ±π if it has limits. */
export interface HingeJoint extends Joint {
  /**
   * Tells how far it has turned from where it began.
   *
   * As in LÖVR 0.18, its sign is the opposite of that of the limits and the motor's target, which count the second Collider's turn counterclockwise about the axis.
   *
   * @returns In radians, from -π to π.
   */
  getAngle(): number;
  /**
   * Gives its axis, which turns with the first Collider.
   *
   * @returns `ax`: A unit vector in the World. `ay`: Its y component. `az`: Its z component.
   */
  getAxis(): [ax: number, ay: number, az: number];
  /**
   * Tells how far it may go each way.
   *
   * @returns `min`: In radians from where it began, at most 0. `max`: Likewise, at least 0.
   */
  getLimits(): [min: number, max: number];
  /**
   * Stops it at some distance each way from where it began.
   *
   * Removes the limits.
   *
   */
  setLimits(): void;
  /**
   * Stops it at some distance each way from where it began.
   *
   * @param min In radians from where it began, at most 0.
   * @param max Likewise, at least 0.
   */
  setLimits(min: number, max: number): void;
  /**
   * Gives the spring of its limits.
   *
   * @returns `frequency`: Swings a second. At 0, the limits are rigid. `damping`: From 0, which swings for long, to 1, which does not overshoot.
   */
  getSpring(): [frequency: number, damping: number];
  /**
   * Sets the spring of its limits, which behaves alike for any mass.
   *
   * @param frequency Swings a second. At 0, the limits are rigid. Default: `0`.
   * @param damping From 0, which swings for long, to 1, which does not overshoot. Default: `1`.
   */
  setSpring(frequency?: number, damping?: number): void;
  /**
   * Tells the torque that it takes to move it.
   *
   * @returns In newton-meters. It starts as 0.
   */
  getFriction(): number;
  /**
   * Makes it resist moving, with up to this torque, while its motor is off.
   *
   * @param friction In newton-meters. Default: `0`.
   */
  setFriction(friction?: number): void;
  /**
   * Tells what its motor aims for.
   *
   * @returns Nil while the motor is off.
   */
  getMotorMode(): MotorMode | undefined;
  /**
   * Starts its motor, toward a position or a speed, or stops it.
   *
   * @param mode What its target means. Default: `"off"`.
   */
  setMotorMode(mode?: MotorMode): void;
  /**
   * Gives the position or the speed that its motor aims for.
   *
   * @returns In radians, or radians a second, as its mode has it.
   */
  getMotorTarget(): number;
  /**
   * Sets the position or the speed that its motor aims for.
   *
   * A sleeping Collider does not notice: see `Collider:setAwake`.
   *
   * @param target In radians, or radians a second, as its mode has it.
   */
  setMotorTarget(target: number): void;
  /**
   * Gives the spring of a motor in `position` mode.
   *
   * @returns `frequency`: Swings a second. It starts as 2, and at 0 the motor does not pull. `damping`: From 0, which swings for long, to 1, which does not overshoot.
   */
  getMotorSpring(): [frequency: number, damping: number];
  /**
   * Sets the spring of a motor in `position` mode, which behaves alike for any mass.
   *
   * @param frequency Swings a second. It starts as 2, and at 0 the motor does not pull. Default: `0`.
   * @param damping From 0, which swings for long, to 1, which does not overshoot. Default: `1`.
   */
  setMotorSpring(frequency?: number, damping?: number): void;
  /**
   * Tells how strong its motor is, each way.
   *
   * @returns `positive`: In newton-meters, toward its upper limit. `negative`: Toward its lower limit.
   */
  getMaxMotorTorque(): [positive: number, negative: number];
  /**
   * Limits its motor's strength, so that a load can stall it.
   *
   * @param positive In newton-meters, toward its upper limit; else unlimited.
   * @param negative Toward its lower limit; else the same.
   */
  setMaxMotorTorque(positive?: number, negative?: number): void;
  /**
   * Tells how hard its motor worked in the last step.
   *
   * @returns In newton-meters, positive toward its upper limit.
   */
  getMotorTorque(): number;
  /**
   * Gives the first of its limits.
   *
   * @returns In radians from where it began, at most 0.
   *
   * @deprecated Use `HingeJoint:getLimits` and `HingeJoint:setLimits`.
   */
  getLowerLimit(): number;
  /**
   * Sets the first of its limits, and keeps the other.
   *
   * @param limit In radians from where it began, at most 0.
   *
   * @deprecated Use `HingeJoint:getLimits` and `HingeJoint:setLimits`.
   */
  setLowerLimit(limit: number): void;
  /**
   * Gives the second of its limits.
   *
   * @returns In radians.
   *
   * @deprecated Use `HingeJoint:getLimits` and `HingeJoint:setLimits`.
   */
  getUpperLimit(): number;
  /**
   * Sets the second of its limits, and keeps the other.
   *
   * @param limit In radians, at least 0.
   *
   * @deprecated Use `HingeJoint:getLimits` and `HingeJoint:setLimits`.
   */
  setUpperLimit(limit: number): void;
  /**
   * Points its axis another way, on both Colliders.
   *
   * @param ax A direction in the World.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAxis(ax: number, ay?: number, az?: number): void;
  /**
   * Points its axis another way, on both Colliders.
   *
   * @param axis A direction in the World.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAxis(axis: Vec3): void;
  /**
   * Moves its pivot, on both Colliders.
   *
   * @param x A position in the World, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchor(x: number, y?: number, z?: number): void;
  /**
   * Moves its pivot, on both Colliders.
   *
   * @param anchor A position in the World, in meters.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAnchor(anchor: Vec3): void;
}

/** Lets two Colliders slide along one axis, without turning. */
export interface SliderJoint extends Joint {
  /**
   * Tells how far the second Collider has slid along the axis.
   *
   * @returns In meters from where it began.
   */
  getPosition(): number;
  /**
   * Gives its axis, which turns with the first Collider.
   *
   * @returns `ax`: A unit vector in the World. `ay`: Its y component. `az`: Its z component.
   */
  getAxis(): [ax: number, ay: number, az: number];
  /**
   * Tells how far it may go each way.
   *
   * @returns `min`: In meters from where it began, at most 0. `max`: Likewise, at least 0.
   */
  getLimits(): [min: number, max: number];
  /**
   * Stops it at some distance each way from where it began.
   *
   * Removes the limits.
   *
   */
  setLimits(): void;
  /**
   * Stops it at some distance each way from where it began.
   *
   * @param min In meters from where it began, at most 0.
   * @param max Likewise, at least 0.
   */
  setLimits(min: number, max: number): void;
  /**
   * Gives the spring of its limits.
   *
   * @returns `frequency`: Swings a second. At 0, the limits are rigid. `damping`: From 0, which swings for long, to 1, which does not overshoot.
   */
  getSpring(): [frequency: number, damping: number];
  /**
   * Sets the spring of its limits, which behaves alike for any mass.
   *
   * @param frequency Swings a second. At 0, the limits are rigid. Default: `0`.
   * @param damping From 0, which swings for long, to 1, which does not overshoot. Default: `1`.
   */
  setSpring(frequency?: number, damping?: number): void;
  /**
   * Tells the force that it takes to move it.
   *
   * @returns In newtons. It starts as 0.
   */
  getFriction(): number;
  /**
   * Makes it resist moving, with up to this force, while its motor is off.
   *
   * @param friction In newtons. Default: `0`.
   */
  setFriction(friction?: number): void;
  /**
   * Tells what its motor aims for.
   *
   * @returns Nil while the motor is off.
   */
  getMotorMode(): MotorMode | undefined;
  /**
   * Starts its motor, toward a position or a speed, or stops it.
   *
   * @param mode What its target means. Default: `"off"`.
   */
  setMotorMode(mode?: MotorMode): void;
  /**
   * Gives the position or the speed that its motor aims for.
   *
   * @returns In meters, or meters a second, as its mode has it.
   */
  getMotorTarget(): number;
  /**
   * Sets the position or the speed that its motor aims for.
   *
   * A sleeping Collider does not notice: see `Collider:setAwake`.
   *
   * @param target In meters, or meters a second, as its mode has it.
   */
  setMotorTarget(target: number): void;
  /**
   * Gives the spring of a motor in `position` mode.
   *
   * @returns `frequency`: Swings a second. It starts as 2, and at 0 the motor does not pull. `damping`: From 0, which swings for long, to 1, which does not overshoot.
   */
  getMotorSpring(): [frequency: number, damping: number];
  /**
   * Sets the spring of a motor in `position` mode, which behaves alike for any mass.
   *
   * @param frequency Swings a second. It starts as 2, and at 0 the motor does not pull. Default: `0`.
   * @param damping From 0, which swings for long, to 1, which does not overshoot. Default: `1`.
   */
  setMotorSpring(frequency?: number, damping?: number): void;
  /**
   * Tells how strong its motor is, each way.
   *
   * @returns `positive`: In newtons, toward its upper limit. `negative`: Toward its lower limit.
   */
  getMaxMotorForce(): [positive: number, negative: number];
  /**
   * Limits its motor's strength, so that a load can stall it.
   *
   * @param positive In newtons, toward its upper limit; else unlimited.
   * @param negative Toward its lower limit; else the same.
   */
  setMaxMotorForce(positive?: number, negative?: number): void;
  /**
   * Tells how hard its motor worked in the last step.
   *
   * @returns In newtons, positive toward its upper limit.
   */
  getMotorForce(): number;
  /**
   * Gives the first of its limits.
   *
   * @returns In meters from where it began, at most 0.
   *
   * @deprecated Use `SliderJoint:getLimits` and `SliderJoint:setLimits`.
   */
  getLowerLimit(): number;
  /**
   * Sets the first of its limits, and keeps the other.
   *
   * @param limit In meters from where it began, at most 0.
   *
   * @deprecated Use `SliderJoint:getLimits` and `SliderJoint:setLimits`.
   */
  setLowerLimit(limit: number): void;
  /**
   * Gives the second of its limits.
   *
   * @returns In meters.
   *
   * @deprecated Use `SliderJoint:getLimits` and `SliderJoint:setLimits`.
   */
  getUpperLimit(): number;
  /**
   * Sets the second of its limits, and keeps the other.
   *
   * @param limit In meters, at least 0.
   *
   * @deprecated Use `SliderJoint:getLimits` and `SliderJoint:setLimits`.
   */
  setUpperLimit(limit: number): void;
  /**
   * Points its axis another way, on both Colliders.
   *
   * @param ax A direction in the World.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAxis(ax: number, ay?: number, az?: number): void;
  /**
   * Points its axis another way, on both Colliders.
   *
   * @param axis A direction in the World.
   *
   * @deprecated Destroy the Joint, and make another.
   */
  setAxis(axis: Vec3): void;
}

/**
 * Code that runs on another core.
 *
 * Quitting or restarting ends every thread. A thread goes on when its object is collected.
 */
export interface Thread extends LovrObject {
  /**
   * Runs the code from its top, with fresh globals. A running Thread is left alone.
   *
   * The thread sees the mounts, identity and require path that there are at this moment.
   *
   * @param arguments_ They cross as a Channel's messages do.
   */
  start(...arguments_: Data[]): void;
  /** Blocks until the thread's code has ended. It returns at once if none is running. */
  wait(): void;
  /**
   * Tells whether the thread has been started and has not yet ended.
   *
   * @returns True from `Thread:start` to its return or error.
   */
  isRunning(): boolean;
  /**
   * Tells what error ended the thread's last run, if one did.
   *
   * @returns The message and its traceback.
   */
  getError(): string | undefined;
}

/**
 * A queue of messages that any number of threads can push to and pop from.
 *
 * Numbers, strings, booleans, vectors and tables are copied. Blobs, Images, Sounds, ModelData, Channels and Threads are shared: both sides then use the same memory. Other objects cannot cross.
 */
export interface Channel extends LovrObject {
  /**
   * Adds a message at the back, and can wait for it to be popped.
   *
   * A Channel holds 256 MiB of messages, not counting what objects share. When it is full a thread waits for room, and the main thread gets an error.
   *
   * @param message Anything but a function, or a table that contains itself.
   * @param wait Seconds to wait for it to be popped, or true to wait until it is. Default: `false`.
   * @returns `id`: The message's number, for `Channel:hasRead`. `read`: Whether it was popped during the wait.
   *
   * @example
   * ```ts
   * lovr.thread.getChannel("jobs").push({ kind: "chunk", at: vec3(16, 0, 32) });
   * ```
   */
  push(message?: Data, wait?: boolean | number): [id: number, read: boolean];
  /**
   * Takes the oldest message, and can wait for one to come.
   *
   * @param wait Seconds to wait if there is none, or true to wait until there is. Default: `false`.
   * @returns The message, or nil if there was none.
   *
   * @example
   * ```ts
   * lovr.update = () => {
   *   const result = lovr.thread.getChannel("results").pop();
   *   if (result !== undefined) console.log(result);
   * };
   * ```
   */
  pop(wait?: boolean | number): Data;
  /**
   * Reads the oldest message, and leaves it there.
   *
   * @returns `message`: The message, or nil. `present`: Whether there is one, since nil can be a message too.
   */
  peek(): [message: Data, present: boolean];
  /** Throws away every waiting message. They then count as read. */
  clear(): void;
  /**
   * Counts the messages that are waiting. Another thread may change that at once.
   *
   * @returns How many have been pushed and not popped.
   */
  getCount(): number;
  /**
   * Tells whether a message has left the Channel yet.
   *
   * @param id What `Channel:push` returned for it.
   * @returns True once it has been popped or cleared.
   */
  hasRead(id: number): boolean;
}

/** Colors that change across the canvas, which `canvas.colorStop` adds to. */
export interface Gradient extends LovrObject {}

/** A UDP socket, and the connections that go through it. */
export interface Host extends LovrObject {
  /**
   * Sends what is queued, receives what has come, and gives the next event. Call it on every frame.
   *
   * @param timeout Milliseconds to wait for an event. Default: `0`.
   * @returns One event, or nil if there is none.
   */
  service(timeout?: number): HostEvent | undefined;
  /**
   * Gives an event that has already been received, without touching the socket.
   *
   * @returns One event, or nil if there is none.
   */
  check_events(): HostEvent | undefined;
  /**
   * Starts connecting to another host. A `connect` event tells when that has worked.
   *
   * @param address As in `localhost:6789`.
   * @param channel_count How many channels to ask for. Default: `1`.
   * @param data A number that the other side finds in its event. Default: `0`.
   * @returns The other side, not yet connected.
   */
  connect(address: string, channel_count?: number, data?: number): Peer;
  /** Sends what is queued now, and not at the next `Host:service`. */
  flush(): void;
  /**
   * Queues a packet for every connected peer.
   *
   * @param data Any bytes.
   * @param channel Counted from 0. Each keeps its own order. Default: `0`.
   * @param flag What is promised of its arrival. Default: `"reliable"`.
   */
  broadcast(data: string | Uint8Array, channel?: number, flag?: PacketFlag): void;
  /**
   * Caps the channels of connections that come in from now on.
   *
   * @param limit The most to allow, or 0 for 255. Default: `1`.
   */
  channel_limit(limit?: number): void;
  /**
   * Tells ENet how fast the line is, so that it can pace unreliable packets.
   *
   * @param incoming Bytes a second that it can receive, or 0 for no limit. Default: `0`.
   * @param outgoing Bytes a second that it can send, or 0 for no limit. Default: `0`.
   */
  bandwidth_limit(incoming?: number, outgoing?: number): void;
  /**
   * Compresses all packets. The other side must do the same.
   *
   * @returns False if there was no memory for it.
   */
  compress_with_range_coder(): boolean;
  /**
   * Counts the bytes sent, headers and repeats included.
   *
   * @returns It wraps at 4 GiB.
   */
  total_sent_data(): number;
  /**
   * Counts the bytes received, headers included.
   *
   * @returns It wraps at 4 GiB.
   */
  total_received_data(): number;
  /**
   * Tells when `Host:service` last ran, on ENet's own clock.
   *
   * @returns In milliseconds.
   */
  service_time(): number;
  /**
   * Tells how many connections it has room for.
   *
   * @returns In use or not.
   */
  peer_count(): number;
  /**
   * Gives one of its slots for a connection, whether or not that is in use.
   *
   * @param index Up to `Host:peer_count`.
   * @returns Always the same one for an index.
   */
  get_peer(index: number): Peer;
  /**
   * Tells the address that it listens on, as when the system chose the port.
   *
   * @returns As in `127.0.0.1:6789`.
   */
  get_socket_address(): string;
  /** Closes the socket at once, and tells no peer. Collecting the Host does the same. */
  destroy(): void;
}

/** The other end of a connection. As a string, it is that end's address. */
export interface Peer extends LovrObject {
  /**
   * Queues a packet, which leaves at the next `Host:service` or `Host:flush`.
   *
   * @param data Any bytes.
   * @param channel Counted from 0. Each keeps its own order. Default: `0`.
   * @param flag What is promised of its arrival. Default: `"reliable"`.
   * @returns 0, or -1 if the peer is not connected or the packet is over 32 MiB.
   */
  send(data: string | Uint8Array, channel?: number, flag?: PacketFlag): number;
  /**
   * Takes a packet that has come from this peer, in place of its event.
   *
   * @returns `data`: The packet, or nil if none is waiting. `channel`: The channel that it came on.
   */
  receive(): [data?: string, channel?: number];
  /** Measures the round trip now, and not at the next regular ping. */
  ping(): void;
  /**
   * Asks to end the connection, and drops what is queued. Both sides get an event.
   *
   * @param data A number that the other side finds in its event. Default: `0`.
   */
  disconnect(data?: number): void;
  /**
   * Ends the connection once all that is queued has been sent.
   *
   * @param data A number that the other side finds in its event. Default: `0`.
   */
  disconnect_later(data?: number): void;
  /**
   * Ends the connection at once. Only the other side gets an event, if it hears.
   *
   * @param data A number that the other side finds in its event. Default: `0`.
   */
  disconnect_now(data?: number): void;
  /** Forgets the connection, and leaves the other side to time out. */
  reset(): void;
  /**
   * Tells which of its Host's slots it is in.
   *
   * @returns Counted from 1.
   */
  index(): number;
  /**
   * Tells how far connecting or disconnecting has got.
   *
   * @returns The present one.
   */
  state(): PeerState;
  /**
   * Gives the random number that both sides know this connection by.
   *
   * @returns 0 when there is no connection.
   */
  connect_id(): number;
  /**
   * Reads the average time for a packet to go and be acknowledged, or sets a first guess at it.
   *
   * @param value A new average, in milliseconds; else it is left as it is.
   * @returns In milliseconds. It starts at 500.
   */
  round_trip_time(value?: number): number;
  /**
   * Reads or sets the lowest round trip of the last throttling interval.
   *
   * @param value A new time, in milliseconds; else it is left as it is.
   * @returns In milliseconds.
   */
  last_round_trip_time(value?: number): number;
  /**
   * Reads or sets how often an idle connection is checked.
   *
   * @param interval The new interval, in milliseconds; else it is left as it is.
   * @returns In milliseconds.
   */
  ping_interval(interval?: number): number;
  /**
   * Reads or sets how long a silent peer has before it is dropped.
   *
   * @param limit How many round trips to wait; else it is left as it is.
   * @param minimum The least to wait, in milliseconds; else it is left as it is.
   * @param maximum The most to wait, in milliseconds; else it is left as it is.
   * @returns `limit`: Round trips. `minimum`: Milliseconds. `maximum`: Milliseconds.
   */
  timeout(limit?: number, minimum?: number, maximum?: number): [limit: number, minimum: number, maximum: number];
  /**
   * Tunes how readily unreliable packets are dropped when the line slows.
   *
   * @param interval Milliseconds over which the line is judged.
   * @param acceleration How fast to send more again, out of 32.
   * @param deceleration How fast to back off, out of 32.
   */
  throttle_configure(interval: number, acceleration: number, deceleration: number): void;
}

/**
 * Something that a shader will compute or be sent, and its type.
 *
 * In a shader's file, `v.xy` and `v[0]` stand for `get`, and assigning to them for `set`.
 */
export interface ShaderValue extends LovrObject {
  /**
   * Tells what the value is, for code that serves several types.
   *
   * @returns Such as `float3`, `float4x4[8]` or `texture_2d`.
   */
  getType(): string;
  /**
   * Adds, component by component.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  add(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Subtracts, component by component.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  sub(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Multiplies component by component, or as in linear algebra if there is a matrix.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  mul(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Divides component by component. Integers lose their remainder.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  div(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the remainder, with the sign of the divisor.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  mod(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Raises to a power. The base may be negative only if the power is 2, 3 or 4.
   *
   * @param other A value, or a number.
   * @returns The result.
   */
  pow(other: ShaderValue | number | boolean): ShaderValue;
  /**
   * Changes the sign.
   *
   * @returns Its opposite.
   */
  negate(): ShaderValue;
  /**
   * Picks components of a vector, a row of a matrix, or an item of an array.
   *
   * @param key Letters of `xyzw` or `rgba`, or an index from 0.
   * @returns A copy of that part.
   */
  get(key: number | string | ShaderValue): ShaderValue;
  /**
   * Changes components of a vector in place, for everything that refers to it.
   *
   * @param key Letters of `xyzw` or `rgba`, or an index from 0.
   * @param value As many components, or one for all.
   */
  set(key: number | string, value: ShaderValue | number | boolean): void;
  /**
   * Chooses its register in HLSL, which is otherwise the first that is free.
   *
   * LÖVR finds it by its name instead.
   *
   * @param register Its number among those of its kind.
   * @returns Itself, to go on with.
   */
  slot(register: number): this;
}

/**
 * Uniforms that are declared together: a constant buffer, in HLSL.
 *
 * In a shader's file, each member becomes a global. `Pass:send` takes each by its own name.
 */
export interface UniformBlock extends LovrObject {
  /**
   * Chooses its register in HLSL, which is otherwise the first that is free.
   *
   * LÖVR finds it by its name instead.
   *
   * @param register Its number among those of its kind.
   * @returns Itself, to go on with.
   */
  slot(register: number): this;
  /**
   * Gives a member, to compute with.
   *
   * @param name The name that it was declared with.
   * @returns The member.
   */
  get(name: string): ShaderValue;
  /**
   * Adds a uniform that is sent one float.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent two floats.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float2(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent three floats.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float3(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent four floats.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float4(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent one signed integer.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  int(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent two signed integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  int2(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent three signed integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  int3(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent four signed integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  int4(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent one unsigned integer.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  uint(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent two unsigned integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  uint2(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent three unsigned integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  uint3(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent four unsigned integers.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  uint4(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent one truth value.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  bool(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent a 3 by 3 matrix.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float3x3(name: string, count?: number): this;
  /**
   * Adds a uniform that is sent a `Mat4`.
   *
   * @param name What to send it as.
   * @param count Makes it an array of this length.
   * @returns The block, to go on with.
   */
  float4x4(name: string, count?: number): this;
}

/** A vertex or a pixel shader whose types are checked, ready to link. */
export interface CompiledStage extends LovrObject {
  /**
   * Tells what the stage fetched.
   *
   * @returns The type of each, by its name.
   */
  getInputs(): { [key: string]: string };
  /**
   * Tells what the stage wrote to `out`.
   *
   * @returns The type of each, by its name.
   */
  getOutputs(): { [key: string]: string };
}

/** Two stages that fit together, which can be written as GLSL or HLSL. */
export interface ShaderProgram extends LovrObject {
  /**
   * Compiles the GLSL, for `Pass:setShader`.
   *
   * It has only the textures and the blocks of uniforms that this program uses.
   *
   * @param label What errors and profilers call it.
   * @returns The new Shader.
   */
  newShader(label?: string): Shader;
  /**
   * Writes the code that `lovr.graphics.newShader` takes.
   *
   * @returns `vertex`: The vertex stage. `pixel`: The fragment stage.
   */
  getGLSL(): [vertex: string, pixel: string];
  /**
   * Writes code for Direct3D, in which each entry point is `main`.
   *
   * @returns `vertex`: The vertex stage. `pixel`: The pixel stage.
   */
  getHLSL(): [vertex: string, pixel: string];
  /**
   * Gives its stages, to ask for their inputs and outputs.
   *
   * @returns `vertex`: The vertex shader. `pixel`: The pixel shader.
   */
  getStages(): [vertex: CompiledStage, pixel: CompiledStage];
}

/**
 * The colors, textures and modules that a surface is drawn with.
 *
 * It also keeps any other field that you set on it, for your own modules to read.
 */
export interface ModularMaterial extends LovrObject {
  /** A name of your choice, or that from a Model. */
  name: string | undefined;
  /** The linear color and opacity: white at first. */
  get color(): number[];
  set color(value: NumberList | number | NumberList | Vec3 | Vec4);
  /** Light of its own: a strength, or a color. */
  get emission(): number[];
  set emission(value: NumberList | number | number | NumberList | Vec3 | Vec4);
  /** From polished to matte: 0.5 at first. */
  roughness: number;
  /** How much it is a metal: 0 at first. */
  metallic: number;
  /** How much of the light on its far side shows through. */
  translucency: number;
  /** Above 0, pixels with less alpha are cut out and the rest are opaque. */
  alphaCutoff: number;
  /** Which faces to leave out: none at first. */
  cullMode: CullMode;
  /** Multiplies the color. A string is a file to load. */
  get albedoTexture(): Texture | undefined;
  set albedoTexture(value: Texture | string | undefined);
  /** Multiplies the emission. A string is a file to load. */
  get emissionTexture(): Texture | undefined;
  set emissionTexture(value: Texture | string | undefined);
  /** Tilts the surface, or makes the waves of `water`. A string is a file to load. */
  get normalTexture(): Texture | undefined;
  set normalTexture(value: Texture | string | undefined);
  /** Its green multiplies the roughness. A string is a file to load. */
  get roughnessTexture(): Texture | undefined;
  set roughnessTexture(value: Texture | string | undefined);
  /** Its blue multiplies `metallic`. A string is a file to load. */
  get metallicTexture(): Texture | undefined;
  set metallicTexture(value: Texture | string | undefined);
  /** Its red dims the ambient light. A string is a file to load. */
  get aoTexture(): Texture | undefined;
  set aoTexture(value: Texture | string | undefined);
  /** The module that describes the surface, or its registered name. */
  get pixelShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set pixelShader(value: string | ShaderModule | undefined);
  /** The module that places the vertices, or its registered name. */
  get vertexShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set vertexShader(value: string | ShaderModule | undefined);
  /** The module that lights the surface, or its registered name. */
  get worldShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set worldShader(value: string | ShaderModule | undefined);
  /** Multiplies the strength of `wind` and `foliage`. */
  windShaderStrength: number;
  /** Whether the wind leaves it still at y = 0. */
  windShaderGrass: boolean;
  /** The y at which grass sways fully. */
  windShaderHeight: number;
  /** Waves to a meter: 0.5 at first. */
  waterScale: number;
  /** Multiplies the speed of the waves. */
  waterSpeed: number;
  /** Multiplies the steepness of the waves. */
  waterHeight: number;
  /** What `multiTexture` blends to. */
  material2: ModularMaterial | undefined;
  /** The second material shows first where its red is dark. A string is a file to load. */
  get blendTexture(): Texture | undefined;
  set blendTexture(value: Texture | string | undefined);
  /** How often the blend texture repeats. */
  multiTextureBlendScale: number;
  /**
   * Chooses the module that describes the surface.
   *
   * A material's choice comes before that of a mesh or an object.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setPixelShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that describes the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getPixelShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that places the vertices.
   *
   * A material's choice comes before that of a mesh or an object.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setVertexShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that places the vertices, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getVertexShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that lights the surface.
   *
   * A material's choice comes before that of a mesh or an object.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setWorldShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that lights the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getWorldShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Changes the color, from numbers, a hex code, a vector or a table.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Changes the color, from numbers, a hex code, a vector or a table.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setColor(hex: number, a?: number): void;
  /**
   * Changes the color, from numbers, a hex code, a vector or a table.
   *
   * @param color The linear color and opacity.
   */
  setColor(color: NumberList | Vec3 | Vec4): void;
  /**
   * Makes a copy to change, which shares the textures and modules.
   *
   * @returns The copy.
   */
  clone(): ModularMaterial;
  /** Any field of your own. */
  [field: string]: unknown;
}

/**
 * A Mesh with a material, and modules of its own if it chooses any.
 *
 * It also keeps any other field that you set on it, for your own modules to read.
 */
export interface ModularMesh extends LovrObject {
  /** What it is drawn with. */
  material: ModularMaterial;
  /** The module that describes the surface, or its registered name. */
  get pixelShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set pixelShader(value: string | ShaderModule | undefined);
  /** The module that places the vertices, or its registered name. */
  get vertexShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set vertexShader(value: string | ShaderModule | undefined);
  /** The module that lights the surface, or its registered name. */
  get worldShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set worldShader(value: string | ShaderModule | undefined);
  /** Multiplies the second material's UVs: the attribute `VertexUV2`, or else `VertexUV`. */
  multiTextureUV2Scale: number;
  /** The channel of the vertex colors that blends to the second material. */
  multiTextureColorChannel: number;
  /**
   * Chooses the module that describes the surface.
   *
   * It holds where the material has made no choice.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setPixelShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that describes the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getPixelShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that places the vertices.
   *
   * It holds where the material has made no choice.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setVertexShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that places the vertices, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getVertexShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that lights the surface.
   *
   * It holds where the material has made no choice.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setWorldShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that lights the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getWorldShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Gives the vertices that it draws.
   *
   * @returns The Mesh itself, not a copy.
   */
  getMesh(): Mesh;
  /**
   * Poses it, for the `bones` module.
   *
   * The Mesh needs two `vec4` attributes: `VertexJoints`, which count from 0, and `VertexWeights`. A mesh from a Model follows the Model's joints until this is called.
   *
   * @param transforms For each joint, from its rest pose to its pose.
   */
  setJointTransforms(transforms: readonly Mat4[]): void;
  /** Any field of your own. */
  [field: string]: unknown;
}

/** Meshes and other objects that are placed, drawn and given modules together. */
export interface ModularObject extends LovrObject {
  /** The module that describes the surface, or its registered name. */
  get pixelShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set pixelShader(value: string | ShaderModule | undefined);
  /** The module that places the vertices, or its registered name. */
  get vertexShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set vertexShader(value: string | ShaderModule | undefined);
  /** The module that lights the surface, or its registered name. */
  get worldShader(): string | {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  set worldShader(value: string | ShaderModule | undefined);
  /**
   * Chooses the module that describes the surface.
   *
   * It is passed down to every mesh inside.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setPixelShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that describes the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getPixelShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that places the vertices.
   *
   * It is passed down to every mesh inside.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setVertexShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that places the vertices, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getVertexShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Chooses the module that lights the surface.
   *
   * It is passed down to every mesh inside.
   *
   * @param shader A module or its registered name, or nil for no choice.
   */
  setWorldShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that lights the surface, if this has chosen one.
   *
   * @returns The module's table, or nil.
   */
  getWorldShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  } | undefined;
  /**
   * Puts a mesh or an object inside. Where that has chosen no module, it takes this one's.
   *
   * @param part What to add.
   */
  add(part: ModularMesh | ModularObject): void;
  /**
   * Lists the meshes inside, at any depth.
   *
   * @returns In the order they are drawn.
   */
  getMeshes(): ModularMesh[];
  /**
   * Places it within whatever holds or draws it.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setTransform(x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  setTransform(x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setTransform(x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  setTransform(x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setTransform(position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  setTransform(position: Vec3, scale?: number, rotation?: Quat): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setTransform(position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  setTransform(position: Vec3, size?: Vec3, rotation?: Quat): void;
  /**
   * Places it within whatever holds or draws it.
   *
   * @param transform Its position, scale and rotation.
   */
  setTransform(transform?: Mat4): void;
  /**
   * Tells where it lies within whatever holds or draws it.
   *
   * @returns A copy.
   */
  getTransform(): Mat4;
  /** Any field of your own. */
  [field: string]: unknown;
}

/**
 * The Shader of one combination of modules, which their hooks send values to.
 *
 * It keeps any field that a hook sets on it.
 */
export interface ComposedShader extends LovrObject {
  /** Itself, so that a hook may write `shaderObject.shader:send`. */
  shader: ComposedShader;
  /**
   * Gives a uniform its value, on the Pass that is being drawn to.
   *
   * @param name The uniform's name.
   * @param values What `Pass:send` takes. Several values fill an array.
   */
  send(name: string, ...values: (number | boolean | {} | Vec2 | Vec3 | Vec4 | Quat | Mat4 | Texture | Buffer | Sampler)[]): void;
  /**
   * Gives the Pass that is being drawn to, for a hook that changes its state.
   *
   * @returns The Pass that this was last used on.
   */
  getPass(): Pass;
  /**
   * Tells whether this variant declares a uniform.
   *
   * @param name The uniform's name.
   * @returns Whether `send` accepts the name.
   */
  hasUniform(name: string): boolean;
  /**
   * Gives the compiled Shader, which all materials of this variant share.
   *
   * @returns The cached Shader.
   */
  getShader(): Shader;
  /**
   * Gives the GLSL that the modules were put into.
   *
   * @returns `vertex`: The vertex stage. `pixel`: The fragment stage.
   */
  getCode(): [vertex: string, pixel: string];
  /** Any field of your own. */
  [field: string]: unknown;
}

/** One draw, as a module's `perTask` hook sees it. */
export interface DrawTask extends LovrObject {
  /**
   * Gives the mesh that is about to be drawn.
   *
   * @returns Or nil for a Pass's own shapes.
   */
  getMesh(): ModularMesh | undefined;
  /**
   * Tells how the draw is placed, leaving out the Pass's own transform.
   *
   * @returns A copy.
   */
  getTransform(): Mat4;
  /**
   * Tells where the draw's origin is.
   *
   * @returns The translation of its transform.
   */
  getPosition(): Vec3;
  /**
   * Tells how much the draw is enlarged.
   *
   * @returns The largest scale of its transform.
   */
  getSize(): number;
}

/** A ray from one source, which stops at the floor, at a Collider or at its range. */
export interface RayPointer extends LovrObject {
  /**
   * Casts the ray from where the source is now, and keeps its path and its hit.
   *
   * Without a source, or with a device that is not tracked, there is no hit and the path has no length.
   *
   * @returns The nearest hit, or nil if there is none.
   */
  update(): PointerHit | undefined;
  /**
   * Gives the two ends of the ray as of the last update, ready for `Pass:line`.
   *
   * @returns Three numbers to a point. Both are the origin if there is no ray.
   */
  getPath(): number[];
  /**
   * Tells what the ray met in the last update.
   *
   * @returns The nearest hit, or nil if there is none.
   */
  getHit(): PointerHit | undefined;
  /**
   * Gives what the ray comes from.
   *
   * @returns The source as it was given, or nil.
   */
  getSource(): unknown;
  /**
   * Changes what the ray comes from, as of the next update.
   *
   * @param source A device, a Collider, or any table with `getPosition` and `getOrientation`, such as `lovr.headset`.
   */
  setSource(source?: Device | Collider | {}): void;
}

/** Anything in the scene: it has a place, a parent, fields, and perhaps a body. */
export interface SceneObject extends Omit<LovrObject, "type"> {
  /** What `findByName` knows it by. It need not be unique. Default: `""`. */
  name: string;
  /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
  active: boolean;
  /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
  static: boolean;
  /** Its place within its parent. Reading gives a copy. */
  get transform(): Transform;
  set transform(value: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  });
  /** That part of `transform`. */
  get position(): Vec3;
  set position(value: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  });
  /** That part of `transform`. */
  get rotation(): Quaternion;
  set rotation(value: Quaternion | Quat | Vec3 | {
    /** The pitch, or a quaternion's x. */
    x: number;
    /** The yaw, or its y. */
    y: number;
    /** The roll, or its z. */
    z: number;
    /** Makes it a quaternion, as from `Quaternion:toData`. */
    w?: number;
  });
  /** A camera hides it if it culls all of these. It starts on layer 0. */
  get layers(): number[];
  set layers(value: NumberList);
  /** What `findByTag` knows it by. */
  get tags(): string[];
  set tags(value: readonly string[]);
  /** Multiplies its material, or colors its light. It starts white. */
  get color(): Color;
  set color(value: Color | number | NumberList | Vec3 | Vec4);
  /** A material of `shaders/modular`, or what its `newMaterial` takes. */
  material: ModularMaterial | Material | {} | string | undefined;
  /** Whether it blocks the first directional light. Default: `false`. */
  castShadow: boolean;
  /** Whether shadows fall on it. Default: `false`. */
  receiveShadow: boolean;
  /** Whether it has a body of its own shape, which moves it. Default: `false`. */
  physicsEnabled: boolean;
  /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
  mass: number;
  /** How hard its body grips another. Default: `0.5`. */
  friction: number;
  /** How much speed its body keeps in a bounce. Default: `0`. */
  restitution: number;
  /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
  watchLinearVelocity: boolean;
  /** Likewise, for the spin. Default: `true`. */
  watchAngularVelocity: boolean;
  /**
   * Gives the text that no other object of this run has.
   *
   * @returns Twelve hex digits.
   */
  getId(): string;
  /**
   * Gives the name that you gave it.
   *
   * @returns Empty if it has none.
   */
  getName(): string;
  /**
   * Gives its name, or else its type and id, as in `Box <9e3779b97f4b>`.
   *
   * @returns Never empty.
   */
  getDisplayName(): string;
  /**
   * Tells what it was created as.
   *
   * @returns As in `SceneObject.Type`.
   */
  getType(): SceneObjectType;
  /**
   * Tells whether it is switched on, whatever its ancestors are.
   *
   * @returns Its field `active`.
   */
  getActive(): boolean;
  /**
   * Switches it and its descendants on or off: their drawing, bodies and behaviours.
   *
   * @param value Whether it is on.
   */
  setActive(value?: boolean): void;
  /**
   * Tells whether it is switched on, as `getActive` does.
   *
   * @returns Its field `active`.
   */
  isEnabled(): boolean;
  /** Switches it on, as `setActive(true)` does. */
  enable(): void;
  /** Switches it off, as `setActive(false)` does. */
  disable(): void;
  /**
   * Lists its tags, in the order that they were added.
   *
   * @returns A new table.
   */
  getTags(): string[];
  /**
   * Replaces all of its tags.
   *
   * @param tags Repeats are dropped.
   */
  setTags(tags: readonly string[]): void;
  /**
   * Gives it a tag, unless it has that one.
   *
   * @param tag Any text.
   */
  addTag(tag: string): void;
  /**
   * Takes a tag away, if it has it.
   *
   * @param tag The tag, exactly.
   */
  removeTag(tag: string): void;
  /**
   * Tells whether it has a tag itself, whatever its ancestors have.
   *
   * @param tagName The tag, exactly.
   * @returns Whether it does.
   */
  hasTag(tagName: string): boolean;
  /** Takes all of its tags away. */
  clearTags(): void;
  /**
   * Lists the layers by which cameras can hide it.
   *
   * @returns A new table.
   */
  getLayers(): number[];
  /**
   * Replaces its layers. Its children keep their own.
   *
   * @param layers A camera hides it if its `cullMode` has every one.
   */
  setLayers(layers: NumberList): void;
  /**
   * Finds the first object of a name, taking parents before their children.
   *
   * @param name The name, exactly.
   * @param root Search only this and its descendants. If nil, this object.
   * @returns It, or nil.
   */
  findByName(name: string, root?: SceneObject): SceneObject | undefined;
  /**
   * Finds every object of a name, active or not.
   *
   * @param name The name, exactly.
   * @param root Search only this and its descendants. If nil, this object.
   * @returns Parents before their children.
   */
  findAllByName(name: string, root?: SceneObject): SceneObject[];
  /**
   * Finds every object that has a tag, active or not.
   *
   * @param tag The tag, exactly.
   * @param root Search only this and its descendants. If nil, this object.
   * @returns Parents before their children.
   */
  findByTag(tag: string, root?: SceneObject): SceneObject[];
  /**
   * Finds the object that gave an id, anywhere in the scene.
   *
   * @param id From `SceneObject:getId`.
   * @returns It, or nil if it has been deleted.
   */
  findById(id: string): SceneObject | undefined;
  /**
   * Reads a field by its name.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns A vector, color or table is a copy.
   */
  get(name: string): unknown;
  /**
   * Assigns a field by its name.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value It is checked as the field requires.
   */
  set(name: string, value: unknown): void;
  /**
   * Reads a field by its name, as `get` does.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns A vector, color or table is a copy.
   */
  getFieldValue(name: string): unknown;
  /**
   * Assigns a field by its name, as `set` does.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value It is checked as the field requires.
   */
  setFieldValue(name: string, value: unknown): void;
  /**
   * Reads a field that must be a number.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns Its value.
   */
  getFieldNumberValue(name: string): number;
  /**
   * Assigns a field that must be a number.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value Its new value.
   */
  setFieldNumberValue(name: string, value: number): void;
  /**
   * Reads a field that must be true or false.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns Its value.
   */
  getFieldBooleanValue(name: string): boolean;
  /**
   * Assigns a field that must be true or false.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value Its new value.
   */
  setFieldBooleanValue(name: string, value: boolean): void;
  /**
   * Reads a field that must be a color.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns A copy.
   */
  getFieldColorValue(name: string): Color;
  /**
   * Assigns a field that must be a color.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value It is copied.
   */
  setFieldColorValue(name: string, value: Color | number | NumberList | Vec3 | Vec4): void;
  /**
   * Reads a field that must be one of a set of words.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns The word.
   */
  getFieldEnumValue(name: string): string | undefined;
  /**
   * Assigns a field that must be one of a set of words.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value The word, or its place among the options, from 1.
   */
  setFieldEnumValue(name: string, value: number | string): void;
  /**
   * Lists the words that a field may be.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @returns In order.
   */
  getFieldEnumOptions(name: string): string[];
  /**
   * Moves a number, vector, rotation, color or transform to a new value over time.
   *
   * It takes the place of any animation that the field already has.
   *
   * @param name A field's name. Case and spaces do not count, so `Cast Shadow` is `castShadow`.
   * @param value Where it ends.
   * @param duration In milliseconds.
   * @param ease How its speed varies. Default: `"linear"`.
   * @returns For `SceneObject:cancelAnimation`.
   *
   * @example
   * ```ts
   * sceneObject.animateFieldValue("Position", vec3(0, 2, 0), 500, "easeInOutQuad");
   * ```
   */
  animateFieldValue(name: string, value: unknown, duration: number, ease?: Easing): number;
  /**
   * Stops an animation where it has got to.
   *
   * @param id From `SceneObject:animateFieldValue`.
   * @returns False if it had ended already.
   */
  cancelAnimation(id: number): boolean;
  /**
   * Gives what a link leads to.
   *
   * @param name `material`, `model`, or any name of your own.
   * @returns The item or its id, or nil if there is none.
   */
  getLinkItem(name: string): unknown;
  /**
   * Links it to its material or model, or to anything that you want kept with it.
   *
   * Clones and snapshots keep links.
   *
   * @param name `material`, `model`, or any name of your own.
   * @param item An item or its id, which for an asset is its file. Nil unlinks.
   */
  setLinkItem(name: string, item?: unknown): void;
  /**
   * Gives the material that it was assigned.
   *
   * @returns It, or nil. A table or a file has become a ModularMaterial.
   */
  getMaterial(): ModularMaterial | Material | undefined;
  /**
   * Changes what its surface is drawn with. Objects may share one.
   *
   * @param mat A material, a table of one's fields, a Lua file of that, or nil for none.
   *
   * @example
   * ```ts
   * sceneObject.setMaterial({ color: [1, 0.7, 0.3], metallic: 1, roughness: 0.3 });
   * ```
   */
  setMaterial(mat?: ModularMaterial | Material | {} | string): void;
  /**
   * Chooses the module that describes the surface, for it and its descendants.
   *
   * A material's own choice comes first, and then that of the nearest object.
   *
   * @param shader A module of `shaders/modular`, its name, or nil for no choice.
   */
  setPixelShader(shader?: string | ShaderModule): void;
  /**
   * Chooses the module that places the vertices, for it and its descendants.
   *
   * A material's own choice comes first, and then that of the nearest object.
   *
   * @param shader A module of `shaders/modular`, its name, or nil for no choice.
   */
  setVertexShader(shader?: string | ShaderModule): void;
  /**
   * Chooses the module that lights the surface, for it and its descendants.
   *
   * A material's own choice comes first, and then that of the nearest object.
   *
   * @param shader A module of `shaders/modular`, its name, or nil for no choice.
   */
  setWorldShader(shader?: string | ShaderModule): void;
  /**
   * Puts it at a point within its parent.
   *
   * @param x The point.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Puts it at a point within its parent.
   *
   * @param position The point.
   */
  setPosition(position: Vec3): void;
  /**
   * Moves it along its parent's axes, however it is turned.
   *
   * @param x How far.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  translate(x: number, y?: number, z?: number): void;
  /**
   * Moves it along its parent's axes, however it is turned.
   *
   * @param offset How far.
   */
  translate(offset: Vec3): void;
  /**
   * Turns it further: about its own x, then its new y, then its new z.
   *
   * @param x The three angles.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  rotate(x: number, y?: number, z?: number): void;
  /**
   * Turns it further: about its own x, then its new y, then its new z.
   *
   * @param degrees The three angles.
   */
  rotate(degrees: Vec3): void;
  /**
   * Multiplies its size, and that of its descendants.
   *
   * @param x Along each of its own axes.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  scale(x: number, y?: number, z?: number): void;
  /**
   * Multiplies its size, and that of its descendants.
   *
   * @param factor Along each of its own axes.
   */
  scale(factor: Vec3): void;
  /**
   * Tells where it is within its parent.
   *
   * @param cacheLocal Makes no difference, since a transform is always at hand.
   * @returns A copy.
   */
  getTransform(cacheLocal?: boolean): Transform;
  /**
   * Replaces its position, rotation and scale within its parent.
   *
   * @param transform It is copied. A missing part takes its default.
   */
  setTransform(transform?: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  }): void;
  /**
   * Hands its transform to a function, and keeps the changes that the function makes.
   *
   * @param func Called at once.
   * @param cacheLocal Makes no difference, since a transform is always at hand.
   *
   * @example
   * ```ts
   * sceneObject.withTransform((t) => t.position.y += 1);
   * ```
   */
  withTransform(func: ((transform: Transform) => void), cacheLocal?: boolean): void;
  /**
   * Tells where it is once all of its ancestors have had their say.
   *
   * @returns A copy.
   */
  getWorldTransform(): Transform;
  /**
   * Gives where its -z points in the world.
   *
   * @returns Of length 1.
   */
  getForward(): Vec3;
  /**
   * Gives where its +x points in the world.
   *
   * @returns Of length 1.
   */
  getRight(): Vec3;
  /**
   * Gives where its +y points in the world.
   *
   * @returns Of length 1.
   */
  getUp(): Vec3;
  /**
   * Gives the box, along the world's axes, that holds it and its descendants.
   *
   * @returns Where nothing has a shape, a point at its origin.
   */
  getBounds(): Bounds;
  /**
   * Gives the object that holds it.
   *
   * @returns Nil at the top of the scene.
   */
  getParent(): SceneObject | undefined;
  /**
   * Lists the objects that it holds directly.
   *
   * @returns In the order that they joined it.
   */
  getChildren(): SceneObject[];
  /**
   * Hands it to another parent. It is an error if that is itself or a descendant.
   *
   * @param parent If nil, the top of the scene.
   * @param keepPlace Whether it stays put in the world. If not, it keeps its transform.
   */
  moveToParent(parent?: SceneObject, keepPlace?: boolean): void;
  /** Takes it and its descendants out of the scene. Using them after is an error. */
  delete(): void;
  /**
   * Tells whether it has left the scene, and so can no longer be used.
   *
   * @returns Whether it has.
   */
  isDeleted(): boolean;
  /**
   * Copies it and its descendants, with their fields, links and behaviours.
   *
   * @param parent What is to hold the copy. If nil, the original's parent.
   * @returns It holds the copy, which is in the scene already.
   */
  clone(parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Copies it and its descendants, with their fields, links and behaviours.
   *
   * @param x Within its parent. If nil, where the original is.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param parent What is to hold the copy. If nil, the original's parent.
   * @returns It holds the copy, which is in the scene already.
   */
  clone(x?: number, y?: number, z?: number, parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Copies it and its descendants, with their fields, links and behaviours.
   *
   * @param position Within its parent. If nil, where the original is.
   * @param parent What is to hold the copy. If nil, the original's parent.
   * @returns It holds the copy, which is in the scene already.
   */
  clone(position?: Vec3, parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Copies it and its descendants, with their fields, links and behaviours.
   *
   * @param x Nil, to stay where the original is.
   * @param y Nil, to stay where the original is.
   * @param z Nil, to stay where the original is.
   * @param parent What is to hold the copy. If nil, the original's parent.
   * @returns It holds the copy, which is in the scene already.
   */
  clone(x?: false, y?: false, z?: false, parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Copies it and its descendants, and changes some fields of the copy.
   *
   * @param options The fields that are to differ.
   * @param parent What is to hold the copy. If nil, the original's parent.
   * @returns It holds the copy, which is in the scene already.
   */
  createFromThis(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Its meaning and default are those of the type. */
    width?: number;
    /** Its meaning and default are those of the type. */
    height?: number;
    /** Along z. Default: `1`. */
    depth?: number;
    /** Its meaning and default are those of the type. */
    radius?: number;
    /** Its meaning and default are those of the type. */
    widthSegments?: number;
    /** Its meaning and default are those of the type. */
    heightSegments?: number;
    /** Its meaning and default are those of the type. */
    radialSegments?: number;
    /** The same as `height`. Default: `1`. */
    length?: number;
    /** A string is a file, which is loaded once. */
    model?: Model | string;
    /** How it shines. Default: `"Point"`. */
    lightType?: LightType;
    /** At 1, a matte surface that faces it from a meter away shows its own color. Default: `1`. */
    intensity?: number;
    /** A coarse factor on the intensity. Default: `"Medium"`. */
    brightness?: LightBrightness;
    /** The meters at which it has faded out, or 0 for no limit. Default: `0`. */
    range?: number;
    /** The degrees from a spot's axis to its edge. Default: `45`. */
    angle?: number;
    /** A light's type, or a camera's projection. */
    type?: LightType | CameraProjection;
    /** Whether far things look smaller. Default: `"Perspective"`. */
    projection?: CameraProjection;
    /** The same choice. Turning it on frames the view by `size`, unless an edge was set. */
    orthographic?: boolean;
    /** The degrees from the top of a perspective view to its bottom. Default: `60`. */
    fieldOfView?: number;
    /** The left edge of an orthographic view, in meters from its axis. Default: `-1`. */
    left?: number;
    /** The right edge of an orthographic view, in meters from its axis. Default: `1`. */
    right?: number;
    /** The top edge of an orthographic view, in meters from its axis. Default: `-1`. */
    top?: number;
    /** The bottom edge of an orthographic view, in meters from its axis. Default: `1`. */
    bottom?: number;
    /** Half the height of an orthographic view whose width follows the screen. Default: `5`. */
    size?: number;
    /** Whichever of `size` and the edges was set last. Nil means the edges. */
    framing?: CameraFraming;
    /** Nearer things are cut off. It may be negative if orthographic. Default: `0.1`. */
    nearPlane?: number;
    /** Farther things are cut off. Default: `1000`. */
    farPlane?: number;
    /** What turns it. Default: `"Free"`. */
    mode?: CameraMode;
    /** The point in the world that it faces in the mode `LookAt`. Read it with `get`. */
    lookAt?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** What the top of its view leans toward in that mode: +y at first. */
    upVector?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** The layers that it does not see. */
    cullMode?: NumberList;
    /** What fills the view first: 0.1, 0.1 and 0.15 to begin with. */
    backgroundColor?: Color | number | NumberList | Vec3 | Vec4;
    /** The meters to what is in focus, for your own effects to read. Default: `10`. */
    focalDistance?: number;
    /** The same as `fieldOfView`. Default: `60`. */
    fov?: number;
    /** The same as `nearPlane`. Default: `0.1`. */
    near?: number;
    /** The same as `farPlane`. Default: `1000`. */
    far?: number;
    /** The same as `size`. Default: `5`. */
    orthoSize?: number;
  }, parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Remembers its fields, parent, links and velocity as they are now.
   *
   * @param recursive Whether to remember its descendants too.
   * @returns It lasts as long as the object, and can be used again and again.
   */
  takeSnapshot(recursive?: boolean): number;
  /**
   * Goes back to a snapshot, and stops the animations of everything in it.
   *
   * After a recursive one, deleted descendants come back without their constraints. Objects that were made inside it since are deleted, and those that were moved in go to the top of the scene.
   *
   * @param snapshot From this object's `takeSnapshot`.
   */
  rollbackSnapshot(snapshot: number): void;
  /**
   * Puts its fields back as they were created, stills its body and restarts its behaviours.
   *
   * It keeps its id, its parent, its children, and the settings and constraints of its body.
   */
  recreate(): void;
  /**
   * Has it recreated whenever the scene's `play` or `stop` takes effect.
   *
   * @param value Whether to.
   */
  setAutoRecreate(value?: boolean): void;
  /**
   * Gives the number by which `engine/physics` knows its body.
   *
   * @returns Nil if it has none.
   */
  getBodyId(): number | undefined;
  /**
   * Teleports its body, which keeps its velocity.
   *
   * @param position In the world.
   */
  setPhysicsPosition(position: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Turns its body at once to face a new way.
   *
   * @param rotation In the world: a Quaternion, a Quat, or Euler angles in degrees.
   */
  setPhysicsRotation(rotation: Quaternion | Quat | Vec3 | {
    /** The pitch, or a quaternion's x. */
    x: number;
    /** The yaw, or its y. */
    y: number;
    /** The roll, or its z. */
    z: number;
    /** Makes it a quaternion, as from `Quaternion:toData`. */
    w?: number;
  }): void;
  /**
   * Tells how fast its body moves, and which way.
   *
   * @returns In meters a second.
   */
  getLinearVelocity(): Vec3;
  /**
   * Sets its body moving, whatever its mass.
   *
   * @param velocity In meters a second.
   */
  setLinearVelocity(velocity: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Tells how fast its body spins about each of the world's axes.
   *
   * @returns In radians a second.
   */
  getAngularVelocity(): Vec3;
  /**
   * Sets its body spinning about the world's axes.
   *
   * @param velocity In radians a second.
   */
  setAngularVelocity(velocity: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Strikes its body, which also spins it if the blow is off center.
   *
   * @param impulse In newton seconds, along the world's axes.
   * @param relPos Where it acts: an offset from the center, along the world's axes.
   */
  applyImpulse(impulse: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, relPos?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Strikes its body at the center, adding no spin.
   *
   * @param impulse In newton seconds, along the world's axes.
   */
  applyCentralImpulse(impulse: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Does what `applyImpulse` does, since constraints hold against every blow.
   *
   * @param impulse In newton seconds, along the world's axes.
   * @param relPos Where it acts: an offset from the center, along the world's axes.
   */
  applyPushImpulse(impulse: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, relPos?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Does what `applyCentralImpulse` does, since constraints hold against every blow.
   *
   * @param impulse In newton seconds, along the world's axes.
   */
  applyCentralPushImpulse(impulse: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Pushes its body throughout the next update. Call it every frame to keep pushing.
   *
   * @param force In newtons, along the world's axes.
   * @param relPos Where it acts: an offset from the center, along the world's axes.
   */
  applyForce(force: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, relPos?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /**
   * Twists its body throughout the next update.
   *
   * @param torque In newton meters, about the world's axes.
   */
  applyTorque(torque: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): void;
  /** Takes back the forces and torques that wait for the next update. */
  clearForces(): void;
  /**
   * Gives it a script, which is then updated on every frame that it is active.
   *
   * The behaviour is a new table that inherits from the script, so objects can share one.
   *
   * @param name What to find it by. An object has one behaviour of each name.
   * @param script With any of the methods `init()`, `update(dt)` and `destroy()`.
   * @returns The methods' `self`. Its `node` is the object.
   *
   * @example
   * ```ts
   * sceneObject.addBehaviour("spin", {
   *   update(this: { node: lovr.SceneObject }, dt: number) {
   *     this.node.rotate(0, 90 * dt, 0);
   *   },
   * });
   * ```
   */
  addBehaviour(name: string, script: {}): {};
  /**
   * Takes a behaviour away, and calls its `destroy`.
   *
   * @param name The name that it was added under.
   */
  removeBehaviour(name: string): void;
  /**
   * Lists the behaviours that it has.
   *
   * @returns In the order that they were added.
   */
  getBehaviours(): ({})[];
  /**
   * Lists its behaviours, as `getBehaviours` does.
   *
   * @returns In the order that they were added.
   */
  getEntities(): ({})[];
  /**
   * Finds one of its behaviours, to read its state or call its methods.
   *
   * @param name The name that it was added under.
   * @returns It, or nil.
   */
  getBehaviourByScriptName(name: string): {} | undefined;
  /**
   * Finds one of its behaviours, as `getBehaviourByScriptName` does.
   *
   * @param name The name that it was added under.
   * @returns It, or nil.
   */
  getEntityByScriptName(name: string): {} | undefined;
  /**
   * Is short for `getBehaviourByScriptName`.
   *
   * @param name The name that it was added under.
   * @returns It, or nil.
   */
  behaviour(name: string): {} | undefined;
  /**
   * Is short for `getEntityByScriptName`.
   *
   * @param name The name that it was added under.
   * @returns It, or nil.
   */
  entity(name: string): {} | undefined;
}

/** An object with no shape, which holds others and moves them together. */
export interface SgGroup extends SceneObject {}

/** A box around its own origin. */
export interface SgBox extends SceneObject {
  /** Along x. Default: `1`. */
  width: number;
  /** Along y. Default: `1`. */
  height: number;
  /** Along z. Default: `1`. */
  depth: number;
}

/** A ball, which is coarse until it is given more segments. */
export interface SgSphere extends SceneObject {
  /** From its origin to its surface. Default: `1`. */
  radius: number;
  /** Faces around the equator. Default: `8`. */
  widthSegments: number;
  /** Faces from pole to pole. Default: `6`. */
  heightSegments: number;
}

/** A cylinder that stands along y, around its own origin. */
export interface SgCylinder extends SceneObject {
  /** Of each end. Default: `1`. */
  radius: number;
  /** From end to end. Default: `1`. */
  height: number;
  /** Faces around it. Default: `32`. */
  radialSegments: number;
}

/** A cylinder with round ends, which stands along y. */
export interface SgCapsule extends SceneObject {
  /** Of the middle and of each end. Default: `1`. */
  radius: number;
  /** Of the straight part alone. Default: `1`. */
  height: number;
  /** Faces around it. Default: `32`. */
  radialSegments: number;
  /** The same as `height`. Default: `1`. */
  length: number;
}

/** A rectangle that faces +z. Turn it -90 degrees about x for a floor. */
export interface SgPlane extends SceneObject {
  /** Along x. Default: `1`. */
  width: number;
  /** Along y. Default: `1`. */
  height: number;
  /** Columns, for a vertex module to bend. Default: `1`. */
  widthSegments: number;
  /** Rows. Default: `1`. */
  heightSegments: number;
}

/** A Model in the scene, with its own materials unless it is given one. */
export interface SgModel extends SceneObject {
  /** A string is a file, which is loaded once. */
  model: Model | string | undefined;
}

/** A lamp or a sun. Until the scene has one, a default sun lights it. */
export interface SgLight extends SceneObject {
  /** How it shines. Default: `"Point"`. */
  lightType: LightType;
  /** At 1, a matte surface that faces it from a meter away shows its own color. Default: `1`. */
  intensity: number;
  /** A coarse factor on the intensity. Default: `"Medium"`. */
  brightness: LightBrightness;
  /** The meters at which it has faded out, or 0 for no limit. Default: `0`. */
  range: number;
  /** The degrees from a spot's axis to its edge. Default: `45`. */
  angle: number;
  /** The same as `lightType`. Default: `"Point"`. */
  type: LightType;
}

/**
 * A viewpoint, which looks along its own -z or at a point.
 *
 * In a headset with two eyes, it places the play area, and the headset keeps its own projection.
 */
export interface SgCamera extends SceneObject {
  /** Whether far things look smaller. Default: `"Perspective"`. */
  projection: CameraProjection;
  /** The same choice. Turning it on frames the view by `size`, unless an edge was set. */
  orthographic: boolean;
  /** The degrees from the top of a perspective view to its bottom. Default: `60`. */
  fieldOfView: number;
  /** The left edge of an orthographic view, in meters from its axis. Default: `-1`. */
  left: number;
  /** The right edge of an orthographic view, in meters from its axis. Default: `1`. */
  right: number;
  /** The top edge of an orthographic view, in meters from its axis. Default: `-1`. */
  top: number;
  /** The bottom edge of an orthographic view, in meters from its axis. Default: `1`. */
  bottom: number;
  /** Half the height of an orthographic view whose width follows the screen. Default: `5`. */
  size: number;
  /** Whichever of `size` and the edges was set last. Nil means the edges. */
  framing: CameraFraming | undefined;
  /** Nearer things are cut off. It may be negative if orthographic. Default: `0.1`. */
  nearPlane: number;
  /** Farther things are cut off. Default: `1000`. */
  farPlane: number;
  /** What turns it. Default: `"Free"`. */
  mode: CameraMode;
  /** What the top of its view leans toward in that mode: +y at first. */
  get upVector(): Vec3;
  set upVector(value: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  });
  /** The layers that it does not see. */
  get cullMode(): number[];
  set cullMode(value: NumberList);
  /** What fills the view first: 0.1, 0.1 and 0.15 to begin with. */
  get backgroundColor(): Color;
  set backgroundColor(value: Color | number | NumberList | Vec3 | Vec4);
  /** The meters to what is in focus, for your own effects to read. Default: `10`. */
  focalDistance: number;
  /** The same as `projection`. Default: `"Perspective"`. */
  type: CameraProjection;
  /** The same as `fieldOfView`. Default: `60`. */
  fov: number;
  /** The same as `nearPlane`. Default: `0.1`. */
  near: number;
  /** The same as `farPlane`. Default: `1000`. */
  far: number;
  /** The same as `size`. Default: `5`. */
  orthoSize: number;
  /** Makes it the camera that the scene is seen through, and switches it on. */
  activate(): void;
  /** Makes it the camera to fall back on while no activated one is on. */
  setDefault(): void;
  /**
   * Chooses the point that it faces while its `mode` is `LookAt`.
   *
   * @param x A point in the world.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  lookAt(x: number, y?: number, z?: number): void;
  /**
   * Chooses the point that it faces while its `mode` is `LookAt`.
   *
   * @param point A point in the world.
   */
  lookAt(point: Vec3): void;
  /**
   * Chooses which way is up while its `mode` is `LookAt`.
   *
   * @param x A direction in the world.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setUpVector(x: number, y?: number, z?: number): void;
  /**
   * Chooses which way is up while its `mode` is `LookAt`.
   *
   * @param up A direction in the world.
   */
  setUpVector(up: Vec3): void;
  /**
   * Gives the matrix that takes the world to the camera's own space.
   *
   * @returns The inverse of its world transform.
   */
  getViewMatrix(): Mat4;
  /**
   * Gives the matrix that takes the camera's own space to clip space.
   *
   * It follows OpenGL, with y up and depth from -1 to 1, which `Pass:setProjection` does not.
   *
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns A new matrix.
   */
  getProjectionMatrix(width?: number, height?: number): Mat4;
  /**
   * Tells where in the view a point lies. It is in sight if each component is from -1 to 1.
   *
   * @param x A point in the world.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns From left to right, bottom to top, and near to far.
   */
  projectPointToNDC(x: number, y?: number, z?: number, width?: number, height?: number): Vec3;
  /**
   * Tells where in the view a point lies. It is in sight if each component is from -1 to 1.
   *
   * @param point A point in the world.
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns From left to right, bottom to top, and near to far.
   */
  projectPointToNDC(point: Vec3, width?: number, height?: number): Vec3;
  /**
   * Tells at which pixel a point is seen, to place a label over it.
   *
   * A point behind the camera has a pixel too. `SgCamera:projectPointToNDC` tells them apart.
   *
   * @param x A point in the world.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns From the top left corner.
   */
  projectPointToScreen(x: number, y?: number, z?: number, width?: number, height?: number): Vec2;
  /**
   * Tells at which pixel a point is seen, to place a label over it.
   *
   * @param point A point in the world.
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns From the top left corner.
   */
  projectPointToScreen(point: Vec3, width?: number, height?: number): Vec2;
  /**
   * Gives the ray of everything that is seen at a pixel, to pick with the mouse.
   *
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   * @param width The screen's width in pixels. If nil, that of the window, of the last Pass drawn, or 1280.
   * @param height Its height, likewise, or 720.
   * @returns In the world.
   *
   * @example
   * ```ts
   * const Physics = lovr.require("engine/physics");
   *
   * lovr.mousepressed = async (x, y) => {
   *   const { origin, direction } = sgCamera.screenPointToRay(x, y);
   *   const hit = await Physics.raycast(origin, vec3(direction).mul(100).add(origin), "Closest", true);
   *   hit?.object?.applyCentralImpulse(direction.mul(5));
   * };
   * ```
   */
  screenPointToRay(x: number, y: number, width?: number, height?: number): CameraRay;
  /**
   * Widens or narrows a perspective view, by setting `fieldOfView`.
   *
   * @param value The degrees from the top of a perspective view to its bottom.
   */
  setFov(value: number): void;
  /**
   * Moves the plane before which nothing is seen, by setting `nearPlane`.
   *
   * @param value Nearer things are cut off. It may be negative if orthographic.
   */
  setNear(value: number): void;
  /**
   * Moves the plane beyond which nothing is seen, by setting `farPlane`.
   *
   * @param value Farther things are cut off.
   */
  setFar(value: number): void;
  /**
   * Zooms an orthographic view, by setting `size`.
   *
   * @param value Half the height of an orthographic view whose width follows the screen.
   */
  setOrthoSize(value: number): void;
  /**
   * Changes what is seen behind everything, by setting `backgroundColor`.
   *
   * @param value What fills the view first: 0.1, 0.1 and 0.15 to begin with.
   */
  setColor(value: Color | number | NumberList | Vec3 | Vec4): void;
  /**
   * Turns perspective off or on, by setting `orthographic`.
   *
   * @param value The same choice. Turning it on frames the view by `size`, unless an edge was set.
   */
  setOrthographic(value: boolean): void;
  /**
   * Tells whether things keep their size at any distance.
   *
   * @returns Its field `orthographic`.
   */
  isOrthographic(): boolean;
}

/** A rotation in the scene. Unlike a `Quat`, it speaks in degrees. */
export interface Quaternion extends LovrObject {
  /** The axis's x, times the sine of half the angle. */
  x: number;
  /** Likewise for y. */
  y: number;
  /** Likewise for z. */
  z: number;
  /** The cosine of half the angle. */
  w: number;
  /**
   * Replaces the four components, without normalizing them.
   *
   * @param x The axis's x, times the sine of half the angle. Default: `0`.
   * @param y Likewise for y. Default: `0`.
   * @param z Likewise for z. Default: `0`.
   * @param w The cosine of half the angle. Default: `1`.
   * @returns The same Quaternion.
   */
  set(x?: number, y?: number, z?: number, w?: number): this;
  /**
   * Gives the four components as separate numbers.
   *
   * @returns `x`: The axis's x, times the sine of half the angle. `y`: Likewise for y. `z`: Likewise for z. `w`: The cosine of half the angle.
   */
  get(): [x: number, y: number, z: number, w: number];
  /**
   * Gives the components in a plain table, to save or send.
   *
   * @returns A new table.
   */
  toData(): {
    /** The axis's x, times the sine of half the angle. */
    x: number;
    /** Likewise for y. */
    y: number;
    /** Likewise for z. */
    z: number;
    /** The cosine of half the angle. */
    w: number;
  };
  /**
   * Makes a copy that can be changed apart from this one.
   *
   * @returns A new Quaternion.
   */
  clone(): Quaternion;
  /**
   * Tells whether two quaternions are all but the same, as `==` does in Lua.
   *
   * @param b The other.
   * @returns Whether their dot product is over 0.999999.
   */
  equals(b: Quaternion): boolean;
  /**
   * Makes it rotate nothing.
   *
   * @returns The same Quaternion.
   */
  setIdentity(): this;
  /**
   * Makes it a roll, then a pitch, then a yaw.
   *
   * @param x The pitch, in degrees.
   * @param y The yaw, in degrees.
   * @param z The roll, in degrees.
   * @returns The same Quaternion.
   */
  setFromEuler(x: number, y: number, z: number): this;
  /**
   * Makes it the shortest turn from one direction to another.
   *
   * @param from A direction, of any length.
   * @param to Where that is to point.
   * @returns The same Quaternion.
   */
  setFromToRotation(from: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, to: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): this;
  /**
   * Scales it to a length of 1, which rounding wears away.
   *
   * @returns The same Quaternion.
   */
  normalize(): this;
  /**
   * Makes a copy whose length is 1.
   *
   * @returns A new Quaternion.
   */
  normalized(): Quaternion;
  /**
   * Makes the rotation that undoes this one.
   *
   * @returns A new Quaternion.
   */
  inverse(): Quaternion;
  /**
   * Makes the rotation that does another first and then this one, as `*` does in Lua.
   *
   * @param b What turns first.
   * @returns A new Quaternion.
   */
  mul(b: Quaternion): Quaternion;
  /**
   * Turns a vector about the origin.
   *
   * @param point It is not changed.
   * @returns A new vector.
   */
  mulVec3(point: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): Vec3;
  /**
   * Gives where +z points after the rotation.
   *
   * Objects and cameras face the other way, along -z: see `SceneObject:getForward`.
   *
   * @returns A new vector.
   */
  forward(): Vec3;
  /**
   * Describes it as one turn about one axis.
   *
   * @returns Both by name, and both in that order.
   */
  toAngleAxis(): (number | Vec3)[] & {
    /** From 0 to 360 degrees. */
    angle: number;
    /** Of length 1. It is x if there is no turn. */
    axis: Vec3;
  };
  /**
   * Gives the pitch, yaw and roll from which `fromEuler` would make it.
   *
   * @returns In degrees: x from -90 to 90, the others from -180 to 180.
   */
  toEulerAngles(): Vec3;
  /**
   * Gives the dot product of two quaternions, which is 1 or -1 where they turn alike.
   *
   * @param b The other.
   * @returns The sum of the products of their components.
   */
  dot(b: Quaternion): number;
  /**
   * Measures the smallest turn from one rotation to another.
   *
   * @param b The other.
   * @returns From 0 to 180.
   */
  angle(b: Quaternion): number;
  /**
   * Blends two rotations the short way round, cheaply, at a speed that varies a little.
   *
   * @param to Where to end.
   * @param t How far to go. It is kept from 0 to 1.
   * @returns A new Quaternion.
   */
  lerp(to: Quaternion, t: number): Quaternion;
  /**
   * Blends two rotations the short way round, at a steady speed.
   *
   * @param to Where to end.
   * @param t How far to go. It is kept from 0 to 1.
   * @returns A new Quaternion.
   */
  slerp(to: Quaternion, t: number): Quaternion;
  /**
   * Turns one rotation toward another by a limited angle, and never past it.
   *
   * @param to Where to end.
   * @param maxDegreesDelta The most to turn. A negative one turns away.
   * @returns A new Quaternion.
   */
  rotateTowards(to: Quaternion, maxDegreesDelta: number): Quaternion;
}

/** Red, green, blue and opacity, each under its initial. */
export interface Color extends LovrObject {
  /** Red, from 0 to 1, in sRGB. */
  r: number;
  /** Green, likewise. */
  g: number;
  /** Blue, likewise. */
  b: number;
  /** Opacity, from 0 to 1. */
  a: number;
  /**
   * Gives the channels as separate numbers, ready for `Pass:setColor`.
   *
   * @returns `r`: Red, from 0 to 1, in sRGB. `g`: Green, likewise. `b`: Blue, likewise. `a`: Opacity, from 0 to 1.
   */
  get(): [r: number, g: number, b: number, a: number];
  /**
   * Replaces every channel. A missing one is 1.
   *
   * @param r Red, from 0 to 1, in sRGB. Default: `1`.
   * @param g Green, likewise. Default: `1`.
   * @param b Blue, likewise. Default: `1`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   * @returns The same Color.
   */
  set(r?: number, g?: number, b?: number, a?: number): this;
  /**
   * Makes a copy that can be changed apart from this one.
   *
   * @returns A new Color.
   */
  clone(): Color;
  /**
   * Gives the channels in a plain table, to save or send.
   *
   * @returns A new table.
   */
  toData(): {
    /** Red, from 0 to 1, in sRGB. */
    r: number;
    /** Green, likewise. */
    g: number;
    /** Blue, likewise. */
    b: number;
    /** Opacity, from 0 to 1. */
    a: number;
  };
  /**
   * Tells whether two Colors are all but the same, as `==` does in Lua.
   *
   * @param other The other.
   * @returns Whether no channel differs by a millionth.
   */
  equals(other: Color): boolean;
}

/** A result that is already there, for `next` to pass on or `await` to unwrap. */
export interface ScenePromise<T = unknown> extends LovrObject, PromiseLike<T> {
  /**
   * Calls a function with the value, before it returns.
   *
   * @param onValue An error in it is not caught.
   * @param onFailure Never called: what fails raises an error at once, at your line.
   * @returns What holds the function's result.
   */
  next(onValue?: ((value: T) => unknown | void), onFailure?: ((problem: string) => void)): ScenePromise;
  /**
   * Accepts a handler of failure, for scripts that were written to expect one.
   *
   * @param onFailure Never called: what fails raises an error at once, at your line.
   * @returns The same promise.
   */
  catch(onFailure: ((problem: string) => void)): this;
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
   *   t.window.title = "Orchard";
   *   t.window.resizable = true;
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
    /** What runs the project's Lua. LÖVR ignores this. Default: `"wasmoon"`. */
    lua: LuaMachine;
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
      /** Accepted for LÖVR's sake. There is only `simple`. */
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
      get drivers(): HeadsetDriver[];
      set drivers(value: readonly HeadsetDriver[] | undefined | null);
      /** Whether the session starts by itself, or waits for `lovr.headset.start`. Default: `true`. */
      start: boolean;
      /** Whether to log why a driver was passed over. `--debug` turns this on. Default: `false`. */
      debug: boolean;
      /** Whether the origin is at the head's first position, and not on the floor. Default: `false`. */
      seated: boolean;
      /** Whether the pixels that the lenses hide are left black, to save shading them. Default: `true`. */
      mask: boolean;
      /** Whether the headset's pass has a stencil buffer. Default: `false`. */
      stencil: boolean;
      /** Whether the headset's pass takes four samples a pixel. Default: `true`. */
      antialias: boolean;
      /** A factor for the resolution. `true` means 2. Default: `false`. */
      supersample: boolean | number;
      /** Whether the runtime gets depth, to correct late frames with. It adds to the frame copy. Default: `true`. */
      submitdepth: boolean;
      /** Whether to draw over another application. A number also gives the order among overlays. Default: `false`. */
      overlay: boolean | number;
      /** What the simulator has beyond LÖVR's. A real headset takes no notice of it. */
      simulator: {
        /** Whether to draw both eyes, side by side. Default: `false`. */
        stereo: boolean;
        /** With 2, Tab gives the mouse the other hand. Default: `1`. */
        hands: number;
        /** What passthrough shows: a stand-in room, or the photo or panorama at a path. `false` takes passthrough away. Default: `true`. */
        room: boolean | string;
      };
      /** What hand poses to report while the hands hold controllers. Default: `"controller"`. */
      controllerskeleton: ControllerSkeletonMode;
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
    get window(): {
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
    };
    set window(value: {
      /** In window units. 0 takes the monitor's width. Default: `720`. */
      width?: number;
      /** In window units. 0 takes the monitor's height. Default: `800`. */
      height?: number;
      /** Whether it covers the monitor. Default: `false`. */
      fullscreen?: boolean;
      /** Whether the user can resize it. Default: `false`. */
      resizable?: boolean;
      /** The text of its title bar. Default: `"LÖVR"`. */
      title?: string;
      /** An image, or the path of one. */
      icon?: string | Image;
    } | false | undefined | null);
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
  draw?: (pass: Pass) => boolean | void;
  /**
   * Runs once a frame while `engine/canvas` is required, to redraw what changes on it.
   *
   * A global function of this name serves too. It runs after `lovr.draw`, or before it if the canvas is not over a window.
   */
  rendergui?: () => void;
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
  mirror: (pass: Pass) => boolean | void;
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
  threaderror: (thread: Thread, message: string) => void;
  /**
   * Plays Sources in space around a listener, and records from microphones.
   *
   * The listener follows the headset until you place it yourself. Mixing happens on a thread of its own, so a slow frame causes no gap.
   */
  readonly audio: AudioModule;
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
  /**
   * Draws, and runs compute shaders, on the GPU.
   *
   * Draws are recorded in a `Pass`, and run when it is submitted. Most projects only use the one that `lovr.draw` receives.
   *
   * Units are meters. From the starting camera, +x is right, +y is up and -z is ahead.
   */
  readonly graphics: GraphicsModule;
  /**
   * The user's head and hands, and the display that `lovr.draw` draws to.
   *
   * It reaches a headset through OpenXR. Without one, a simulator stands in: a head and a left hand that you move with the keyboard and mouse.
   */
  readonly headset: HeadsetModule;
  /** Vectors, rotations, matrices, curves, noise and random numbers. */
  readonly math: MathModule;
  /**
   * Simulates rigid bodies that fall, collide and hang from joints, and casts rays at them.
   *
   * A `World` holds each `Collider`, whose form is one `Shape` or several. Call `World:update` on each frame, and draw things where `Collider:getPose` says they are. Units are meters, kilograms, seconds and radians. The engine is Jolt, which starts when it is first needed.
   */
  readonly physics: PhysicsModule;
  /** The desktop window, the keyboard, the mouse and the clipboard. */
  readonly system: SystemModule;
  /**
   * Runs code in parallel with the frame loop, and passes messages to and from it.
   *
   * Each Thread has its own Lua state or TypeScript module, and shares no variables. It can use `lovr.data`, `lovr.filesystem`, `lovr.math`, `lovr.thread`, `lovr.timer` and `lovr.event.push`. In Lua it has no global `lovr`, and requires each of these.
   */
  readonly thread: ThreadModule;
  /**
   * Measures real time and the frame rate.
   *
   * For animation in a headset, prefer `lovr.headset.getTime`, which gives the moment at which the frame will be seen. Under `--frames`, each frame lasts exactly 1/60 of a second.
   */
  readonly timer: TimerModule;
  /**
   * Draws paths, text and images in 2D, over the window or onto a Texture.
   *
   * It works as a browser's canvas does, in pixels from the top left. What is drawn stays until it is cleared. Draw at any time, or once a frame in `lovr.rendergui`.
   */
  require(name: "engine/canvas"): CanvasModule;
  /**
   * Connects games over UDP, with packets that are reliable or not as you choose.
   *
   * It has lua-enet's names, and runs on the system's ENet library, so it talks to any ENet 1.3 peer.
   */
  require(name: "enet"): EnetModule;
  /** Makes HTTP and HTTPS requests. */
  require(name: "http"): HttpModule;
  /** Turns tables into JSON text and back. */
  require(name: "json"): JsonModule;
  /**
   * Shaders written in plain Lua or TypeScript, type-checked, and turned into GLSL or HLSL.
   *
   * A stage is a function that runs once, on values that stand for what the GPU will compute. In a file that `language.load` runs, each of these functions is a global.
   */
  require(name: "shaders/language"): LanguageModule;
  /**
   * Builds Shaders out of vertex, pixel and world modules, and draws materials with them.
   *
   * A module is a table with a `type` and hooks that return GLSL. Built in are the pixel modules `textured`, `simple`, `material` and `water`, the vertex modules `vertex`, `wind`, `foliage`, `bones` and `multiTexture`, and the world module `PBR`.
   */
  require(name: "shaders/modular"): ModularModule;
  /**
   * Lets the mouse pick up, drag and throw Colliders that are not kinematic.
   *
   * Call `phygrab.integrate`, or call the other functions from the callbacks of the same names. The right button grabs, unless `phygrab.mouse_button` is set to another.
   */
  require(name: "phygrab"): PhygrabModule;
  /**
   * Draws a physics World as it is, and saves it as a plain table.
   *
   * Set the fields of `phywire.options` to choose what is drawn.
   */
  require(name: "phywire"): PhywireModule;
  /**
   * Points at the floor and at Colliders, from a hand, the gaze or anything with a pose.
   *
   * The library is itself one pointer, which Lua may call with a dot or a colon. `pointer.new` makes more. The ray runs along the source's -z, and the floor is at y = 0.
   */
  require(name: "pointer"): PointerModule;
  /**
   * Counts and walks the characters of text, where Lua's strings know only bytes.
   *
   * Positions count bytes from 1, or from -1 at the end. In Lua this is the standard library of that name, which also has the pattern `charpattern`.
   */
  require(name: "utf8"): Utf8Module;
  /**
   * Keeps a tree of shapes, models, lights and cameras, which updates and draws itself.
   *
   * The scene updates after `lovr.update`, and draws before `lovr.draw`. Requiring it gives Lua the globals `Vector3`, `Quaternion`, `Transform`, `Color`, `Composer`, `await` and `scene` (this library), apart from any that are taken.
   */
  require(name: "engine/sceneobject"): SceneObjectModule;
  /**
   * Makes the scene's cameras, and chooses among them.
   *
   * The current camera is the first of these that is active: the one last activated, the default one, the oldest. With none, the scene is seen as LÖVR would show it.
   */
  require(name: "engine/sceneobjects/sgcamera"): SgCameraModule;
  /** Makes an `SgGroup`: an object with no shape, which holds others and moves them together. */
  require(name: "engine/sceneobjects/sggroup"): SgGroupModule;
  /** Makes an `SgBox`: a box around its own origin. */
  require(name: "engine/sceneobjects/sgbox"): SgBoxModule;
  /** Makes an `SgSphere`: a ball, which is coarse until it is given more segments. */
  require(name: "engine/sceneobjects/sgsphere"): SgSphereModule;
  /** Makes an `SgCylinder`: a cylinder that stands along y, around its own origin. */
  require(name: "engine/sceneobjects/sgcylinder"): SgCylinderModule;
  /** Makes an `SgCapsule`: a cylinder with round ends, which stands along y. */
  require(name: "engine/sceneobjects/sgcapsule"): SgCapsuleModule;
  /** Makes an `SgPlane`: a rectangle that faces +z. Turn it -90 degrees about x for a floor. */
  require(name: "engine/sceneobjects/sgplane"): SgPlaneModule;
  /** Makes an `SgModel`: a Model in the scene, with its own materials unless it is given one. */
  require(name: "engine/sceneobjects/sgmodel"): SgModelModule;
  /** Makes an `SgLight`: a lamp or a sun. Until the scene has one, a default sun lights it. */
  require(name: "engine/sceneobjects/sglight"): SgLightModule;
  /**
   * Gives scene objects bodies, joins them with constraints, and casts rays at them.
   *
   * An object with `physicsEnabled` has a body. Lua also gets `addBody` as a global.
   */
  require(name: "engine/physics"): EnginePhysicsModule;
  /**
   * Makes the scene's rotations, which count their angles in degrees.
   *
   * @example
   * ```ts
   * const Quaternion = lovr.require("engine/math/quaternion");
   *
   * const quarter = Quaternion.fromAngleAxis(90, vec3(0, 1, 0));
   * console.log(quarter.mulVec3(vec3(0, 0, 1)), quarter.toEulerAngles());
   * ```
   */
  require(name: "engine/math/quaternion"): QuaternionModule;
  /**
   * Makes the scene's vectors, which are plain `Vec3`s and so fit all of LÖVR too.
   *
   * Unlike the methods of a `Vec3`, these functions change none of their arguments.
   */
  require(name: "engine/math/vector3"): Vector3Module;
  /** Makes the plain tables of `position`, `rotation` and `scale` that place scene objects. */
  require(name: "engine/math/transform"): TransformModule;
  /** Makes the colors of scene objects, lights and backgrounds. */
  require(name: "engine/math/color"): ColorModule;
  /** Makes and unwraps the promises that the scene returns, which are all resolved already. */
  require(name: "engine/promise"): PromiseModule;
  /** Switches cameras by tag or name, for a script that holds none of them. */
  require(name: "engine/composer"): ComposerModule;
  /** Prints values on one line each, with the insides of tables shown. */
  require(name: "engine/console"): EngineConsoleModule;
  /** Turns any value into text, to see what a script is working with. */
  require(name: "engine/tools"): EngineToolsModule;
  /** Handlers of events by name. One that is missing here is looked up on `lovr`. */
  readonly handlers: Record<string, ((...values: never[]) => void) | undefined>;
}

/**
 * Plays Sources in space around a listener, and records from microphones.
 *
 * The listener follows the headset until you place it yourself. Mixing happens on a thread of its own, so a slow frame causes no gap.
 */
export interface AudioModule {
  /**
   * Makes a Source to play a file or a Sound.
   *
   * A spatial Source mixes stereo down to mono. An ambisonic one surrounds the listener, and turns with its orientation.
   *
   * @param sound A WAV, Ogg or MP3 file, or a Sound.
   * @param options How it is to be played.
   * @returns It is stopped, at the origin.
   *
   * @example
   * ```ts
   * lovr.load = () => {
   *   const brook = lovr.audio.newSource("brook.ogg");
   *   brook.setPosition(3, 0, -2);
   *   brook.setLooping(true);
   *   brook.play();
   * };
   * ```
   */
  newSource(sound: string | Blob | Sound, options?: SourceOptions): Source;
  /**
   * Tells where in the scene the listener is.
   *
   * @returns `x`: Meters to the right. `y`: Meters up. `z`: Meters back.
   */
  getPosition(): [x: number, y: number, z: number];
  /**
   * Tells which way the listener faces.
   *
   * @returns `angle`: The turn, in radians. `ax`: Its axis, along x. `ay`: Its axis, along y. `az`: Its axis, along z.
   */
  getOrientation(): [angle: number, ax: number, ay: number, az: number];
  /**
   * Tells where the listener is and which way it faces.
   *
   * @returns `x`: Meters to the right. `y`: Meters up. `z`: Meters back. `angle`: The turn, in radians. `ax`: Its axis, along x. `ay`: Its axis, along y. `az`: Its axis, along z.
   */
  getPose(): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Moves the listener. Levels glide to the new place without a click.
   *
   * From then on the listener no longer follows the headset.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setPosition(x: number, y?: number, z?: number): void;
  /**
   * Moves the listener. Levels glide to the new place without a click.
   *
   * @param position The position, in meters.
   */
  setPosition(position: Vec3): void;
  /**
   * Turns the listener to face a new way.
   *
   * From then on the listener no longer follows the headset.
   *
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setOrientation(angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Turns the listener to face a new way.
   *
   * @param orientation With no rotation it faces -z.
   */
  setOrientation(orientation?: Quat): void;
  /**
   * Moves and turns the listener at once.
   *
   * From then on the listener no longer follows the headset.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(x: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns the listener at once.
   *
   * @param x The position, in meters.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param orientation With no rotation it faces -z.
   */
  setPose(x: number, y?: number, z?: number, orientation?: Quat): void;
  /**
   * Moves and turns the listener at once.
   *
   * @param position The position, in meters.
   * @param angle With no rotation it faces -z. The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  setPose(position: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Moves and turns the listener at once.
   *
   * @param position The position, in meters.
   * @param orientation With no rotation it faces -z.
   */
  setPose(position: Vec3, orientation?: Quat): void;
  /**
   * Reads the volume of everything together.
   *
   * @param units The scale that the volume is on. Default: `"linear"`.
   * @returns From 0 to 1, or at most 0 dB.
   */
  getVolume(units?: VolumeUnit): number;
  /**
   * Changes the volume of everything together. It can only make things quieter than they were recorded.
   *
   * @param volume It is clamped to between 0 and 1, or to at most 0 dB.
   * @param units The scale that the volume is on. Default: `"linear"`.
   */
  setVolume(volume: number, units?: VolumeUnit): void;
  /**
   * Reads how quickly air weakens each band of tones.
   *
   * @returns `low`: Below 800 Hz. `mid`: From there to 8 kHz. `high`: Above that.
   */
  getAbsorption(): [low: number, mid: number, high: number];
  /**
   * Changes how quickly air weakens each band of tones, as the share lost in a meter.
   *
   * @param low Below 800 Hz.
   * @param mid From there to 8 kHz.
   * @param high Above that.
   */
  setAbsorption(low: number, mid: number, high: number): void;
  /**
   * Gives the walls that block, muffle and echo sound, in place of any earlier ones.
   *
   * A few thousand triangles are plenty. No triangles at all means open air.
   *
   * @param vertices Three numbers to a vertex, loose or in tables.
   * @param indices Three vertices to a triangle, counted from 1.
   * @param material What all of it is made of. Default: `"generic"`.
   * @returns Always true.
   */
  setGeometry(vertices: readonly (number | NumberList)[] | NumberList, indices: NumberList, material?: AudioMaterial): boolean;
  /**
   * Gives the walls that block, muffle and echo sound, in place of any earlier ones.
   *
   * @param model Its triangles, with its nodes where the file has them.
   * @param material What all of it is made of. Default: `"generic"`.
   * @returns Always true.
   */
  setGeometry(model: Model | ModelData, material?: AudioMaterial): boolean;
  /**
   * Lists the outputs, or the microphones, that can be chosen.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @returns It is empty where there is no sound system.
   */
  getDevices(type?: AudioType): ({
    /** For `lovr.audio.setDevice`. */
    id: string;
    /** For people. */
    name: string;
    /** Whether the system prefers it. */
    default: boolean;
  })[];
  /**
   * Tells which output or microphone is in use.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @returns `name`: Its name, or nil if there is none. `id`: As `lovr.audio.getDevices` gives it.
   */
  getDevice(type?: AudioType): [name?: string, id?: string];
  /**
   * Switches to another output or microphone, and can have a stream receive what goes through it.
   *
   * A microphone must then be started. If the device cannot be opened, the old one stays.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @param id From `lovr.audio.getDevices`; else the default.
   * @param sink A mono or stereo stream, of any format and rate.
   * @param mode Only `shared` can be had. Default: `"shared"`.
   * @returns Whether it opened. A playback sink works even with no device.
   *
   * @example
   * ```ts
   * const voice = lovr.data.newSound(48000, "f32", "mono", 48000, "stream");
   * if (lovr.audio.setDevice("capture", undefined, voice)) lovr.audio.start("capture");
   * ```
   */
  setDevice(type?: AudioType, id?: string, sink?: Sound, mode?: AudioShareMode): boolean;
  /**
   * Sets playback or recording going. Playback starts by itself unless `lovr.conf` says not to.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @returns False if there is no microphone to record from.
   */
  start(type?: AudioType): boolean;
  /**
   * Halts playback or recording. Every Source then stands still where it is.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @returns Whether it is now stopped.
   */
  stop(type?: AudioType): boolean;
  /**
   * Tells whether playback or recording is going on.
   *
   * @param type Speakers or a microphone. Default: `"playback"`.
   * @returns For playback, true even if there is no device to hear it on.
   */
  isStarted(type?: AudioType): boolean;
  /**
   * Tells the rate that the mixer works at. Sounds of that rate need no conversion.
   *
   * @returns Frames a second, as `lovr.conf` set it.
   */
  getSampleRate(): number;
  /**
   * Names the method by which Sources are placed.
   *
   * @returns Always `simple`: levels in each ear, with no model of the head.
   */
  getSpatializer(): string;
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
   * Loads a PNG, JPEG, HDR, DDS, KTX, KTX2 or ASTC picture, or makes a blank Image.
   *
   * A file's format is told by its content, not its name. Radiance files load as `rgba32f`, and 16-bit PNGs as `r16` (gray), `rg16` (gray and alpha) or `rgba16`. Other PNGs and JPEGs load as `rgba8`. DDS, KTX and ASTC files keep their own format, mipmaps, layers and cube faces. An Image may be 65536 pixels on a side, and take 2 GiB.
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
   * Loads a PNG, JPEG, HDR, DDS, KTX, KTX2 or ASTC picture, or makes a blank Image.
   *
   * Decodes a file, or copies an Image.
   *
   * @param source A file's path, its contents, or an Image.
   * @returns The new Image.
   */
  newImage(source: string | Blob | Image): Image;
  /**
   * Reads a glTF, GLB, OBJ or STL file, with the buffers and pictures that it refers to.
   *
   * The format is told by the content. Other files are looked for beside the model, or for a Blob, beside its name. This needs no GPU, so a Thread can do it and push the result through a Channel.
   *
   * @param source A file's path or contents.
   * @returns The new ModelData.
   */
  newModelData(source: string | Blob): ModelData;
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
  /**
   * Loads a WAV, Ogg Vorbis or MP3 file, or makes room for samples of your own.
   *
   * A WAV may have 8, 16, 24 or 32-bit integers, or floats. Four channels are AmbiX, or are converted to it if the file is marked as AMB. Ogg and MP3 files give `f32`.
   *
   * @param file A path, or a file's contents.
   * @param decode Whether to decode Ogg or MP3 now. That suits short sounds that play often.
   * @returns The new Sound.
   *
   * @example
   * ```ts
   * const samples = Array.from({ length: 4800 }, (_, i) => 0.3 * Math.sin(i / 48000 * 440 * 2 * Math.PI));
   *
   * const beep = lovr.data.newSound(samples.length, "f32", "mono");
   * beep.setFrames(samples);
   * ```
   */
  newSound(file: string | Blob, decode?: boolean): Sound;
  /**
   * Loads a WAV, Ogg Vorbis or MP3 file, or makes room for samples of your own.
   *
   * @param frames Its length, or how much a stream can hold.
   * @param format The type of each sample. Default: `"f32"`.
   * @param channels The samples of each frame. Default: `"stereo"`.
   * @param sampleRate Frames a second. Default: `48000`.
   * @param contents Raw samples to start with, or `stream`. Otherwise it is silent.
   * @returns The new Sound.
   */
  newSound(frames: number, format?: SampleFormat, channels?: ChannelLayout, sampleRate?: number, contents?: Blob | "stream"): Sound;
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
  load(path: string, mode?: string): [chunk?: ((...values: unknown[]) => [...values: unknown[]]), error?: string];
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

/**
 * Draws, and runs compute shaders, on the GPU.
 *
 * Draws are recorded in a `Pass`, and run when it is submitted. Most projects only use the one that `lovr.draw` receives.
 *
 * Units are meters. From the starting camera, +x is right, +y is up and -z is ahead.
 */
export interface GraphicsModule {
  /**
   * Makes a Pass that draws into textures, or one with no canvas for compute shaders.
   *
   * @param canvas Up to four color textures as its numbered entries, and these settings.
   * @returns The new Pass.
   *
   * @example
   * ```ts
   * const screen = lovr.graphics.newTexture(512, 256);
   * const inner = lovr.graphics.newPass(screen);
   * inner.setClear(0x203050);
   *
   * lovr.draw = (pass) => {
   *   inner.reset();
   *   inner.cube(0, 0, -2, 1, lovr.timer.getTime(), 1, 1, 0, "line");
   *   pass.draw(screen, 0, 1.7, -2, 2);
   *   return lovr.graphics.submit(inner, pass);
   * };
   * ```
   */
  newPass(canvas?: readonly Texture[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: Texture;
    /** The only color texture, in place of numbered ones. */
    texture?: Texture;
    /** Where the average of each multisampled color texture goes. */
    resolve?: Texture | readonly (Texture | undefined)[];
    /** A Texture to keep depth in, the format of a temporary one, or `false`; else `d32f`. */
    depth?: Texture | TextureFormat | {
      /** The depth texture. */
      texture?: Texture;
      /** Where a multisampled one's first samples go. */
      resolve?: Texture;
      /** If there is no texture. */
      format?: TextureFormat;
    } | boolean;
    /** 1, or 4 for smooth edges. Default: `4`. */
    samples?: number;
    /** A name for GPU debuggers. Only a new Pass takes it. */
    label?: string;
  }): Pass;
  /**
   * Makes a Pass that draws into textures, or one with no canvas for compute shaders.
   *
   * @param textures Up to four color textures of one size, with the `render` usage.
   * @returns The new Pass.
   */
  newPass(...textures: Texture[]): Pass;
  /**
   * Makes a Pass, as LÖVR 0.16 did for each frame.
   *
   * @param type What `Pass:getType` will say.
   * @param canvas What it draws into.
   * @returns The new Pass.
   *
   * @deprecated Make one with `lovr.graphics.newPass`, keep it, and call `Pass:reset`.
   */
  getPass(type: PassType, canvas?: Texture | readonly Texture[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: Texture;
    /** The only color texture, in place of numbered ones. */
    texture?: Texture;
    /** Where the average of each multisampled color texture goes. */
    resolve?: Texture | readonly (Texture | undefined)[];
    /** A Texture to keep depth in, the format of a temporary one, or `false`; else `d32f`. */
    depth?: Texture | TextureFormat | {
      /** The depth texture. */
      texture?: Texture;
      /** Where a multisampled one's first samples go. */
      resolve?: Texture;
      /** If there is no texture. */
      format?: TextureFormat;
    } | boolean;
    /** 1, or 4 for smooth edges. Default: `4`. */
    samples?: number;
    /** A name for GPU debuggers. Only a new Pass takes it. */
    label?: string;
  }): Pass;
  /**
   * Resets the Pass that draws into the window, and gives it.
   *
   * The default `lovr.run` calls this once a frame. Calling it again discards what has been recorded since.
   *
   * @returns Always the same Pass. Nil with no window.
   */
  getWindowPass(): Pass | undefined;
  /**
   * Runs passes on the GPU. Each sees what the ones before it drew and computed.
   *
   * It returns without waiting for them. A Pass can be submitted any number of times.
   *
   * @param passes The passes, in the order to run them. Nil and `false` are skipped.
   * @returns Always true, so that `lovr.draw` can return it to say it is done.
   */
  submit(passes: readonly (Pass | false | undefined)[]): boolean;
  /**
   * Runs passes on the GPU. Each sees what the ones before it drew and computed.
   *
   * @param passes The passes, in the order to run them. Nil and `false` are skipped.
   * @returns Always true, so that `lovr.draw` can return it to say it is done.
   */
  submit(...passes: (Pass | false | undefined)[]): boolean;
  /**
   * Shows what the window's Pass has drawn, and ends the frame.
   *
   * The default `lovr.run` calls this.
   */
  present(): void;
  /**
   * Blocks until the GPU has finished everything, as a benchmark needs.
   *
   * Every `Readback` is complete afterwards.
   */
  wait(): void;
  /**
   * Gives the color that the window and the headset are cleared to, in sRGB.
   *
   * @returns `r`: Red. `g`: Green. `b`: Blue. `a`: Alpha.
   */
  getBackgroundColor(): [r: number, g: number, b: number, a: number];
  /**
   * Sets the color that the window and the headset are cleared to, from the next frame.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setBackgroundColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Sets the color that the window and the headset are cleared to, from the next frame.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setBackgroundColor(hex: number, a?: number): void;
  /**
   * Sets the color that the window and the headset are cleared to, from the next frame.
   *
   * @param color In sRGB. It starts as black.
   */
  setBackgroundColor(color: NumberList | Vec3 | Vec4): void;
  /**
   * Puts an image on the GPU, or makes an empty Texture to draw or compute into.
   *
   * WebGPU has no `r16`, `rg16`, `rgba16`, `rgb565` or `rgb5a1`, so those take twice their size on the GPU. An `r8` or `rg8` takes the size of an `rgba8` unless it is `linear`, as it always is with the `storage` usage. A compressed Texture whose sides are not whole blocks is drawn from a decoded copy, and so saves no memory.
   *
   * Empty, and transparent black.
   *
   * @param width Pixels across.
   * @param height Pixels down.
   * @param options How it is stored, and what it is for.
   * @returns The new Texture.
   *
   * @example
   * ```ts
   * const image = lovr.data.newImage(8, 8);
   * image.mapPixel((x, y) => [(x + y) % 2, 0.5, 1, 1]);
   * const checks = lovr.graphics.newTexture(image);
   *
   * lovr.draw = (pass) => {
   *   pass.setSampler("nearest");
   *   pass.setMaterial(checks);
   *   pass.cube(0, 1.7, -2, 0.6, 0.7, 1, 1, 0);
   * };
   * ```
   */
  newTexture(width: number, height: number, options?: TextureOptions): Texture;
  /**
   * Puts an image on the GPU, or makes an empty Texture to draw or compute into.
   *
   * Empty, with layers.
   *
   * @param width Pixels across.
   * @param height Pixels down.
   * @param layers How many layers, or slices.
   * @param options How it is stored, and what it is for.
   * @returns The new Texture.
   */
  newTexture(width: number, height: number, layers: number, options?: TextureOptions): Texture;
  /**
   * Puts an image on the GPU, or makes an empty Texture to draw or compute into.
   *
   * @param image The path of an image file, such a file's bytes, or an Image.
   * @param options How it is stored, and what it is for.
   * @returns The new Texture.
   */
  newTexture(image: string | Blob | Image, options?: TextureOptions): Texture;
  /**
   * Puts an image on the GPU, or makes an empty Texture to draw or compute into.
   *
   * From an image for each layer.
   *
   * @param images A list of images of one size and format, or the six faces of a cubemap by name.
   * @param options How it is stored, and what it is for.
   * @returns The new Texture.
   */
  newTexture(images?: TextureLayers, options?: TextureOptions): Texture;
  /**
   * Makes a Texture out of some of another's layers and mipmaps, without copying them.
   *
   * Use it to draw into one face of a cubemap, or to read one mipmap while writing the next. Slices of a `3d` Texture can be drawn into and copied, but not sampled.
   *
   * @param parent The Texture whose pixels it shares.
   * @param options The part to take.
   * @returns The view, which keeps its parent alive.
   */
  newTextureView(parent: Texture, options?: TextureViewOptions): Texture;
  /**
   * Makes a set of rules for reading textures.
   *
   * @param options The rules.
   * @returns The new Sampler.
   */
  newSampler(options?: SamplerOptions): Sampler;
  /**
   * Gathers textures and numbers that describe a surface.
   *
   * The default shader uses `color`, `texture` and the UV settings. The rest are for shaders that compute lighting.
   *
   * @param properties What the surface is like.
   * @returns The new Material.
   */
  newMaterial(properties?: MaterialOptions): Material;
  /**
   * Makes a shape out of vertices of your own.
   *
   * Without a format, a vertex is eight numbers: `VertexPosition`, `VertexNormal` and `VertexUV`. Numbers left out are zero.
   *
   * A format of LÖVR 0.15, such as `{ { 'lovrPosition', 'float', 3 } }`, also works, and starts the Mesh in the `fan` mode.
   *
   * @param vertices How many vertices, a table with a table of numbers for each, or their bytes.
   * @param storage Where they are kept. Default: `"cpu"`.
   * @returns The new Mesh.
   *
   * @example
   * ```ts
   * const mesh = lovr.graphics.newMesh([["VertexPosition", "vec2"], ["VertexColor", "vec4"]], [
   *   [-0.5, -0.4, 1, 0, 0, 1],
   *   [0.5, -0.4, 0, 1, 0, 1],
   *   [0, 0.5, 0, 0, 1, 1],
   * ]);
   *
   * lovr.draw = (pass) => {
   *   pass.draw(mesh, 0, 1.7, -2);
   * };
   * ```
   */
  newMesh(vertices: number | readonly (readonly (number | Vec2 | Vec3 | Vec4 | Quat)[] | NumberList | Vec2 | Vec3 | Vec4 | Quat | number | {})[] | NumberList | Blob, storage?: MeshStorage): Mesh;
  /**
   * Makes a shape out of vertices of your own.
   *
   * @param format Each attribute as `{ name, type }`, with an optional `offset`, and an optional `stride`.
   * @param vertices How many vertices, a table with a table of numbers for each, or their bytes.
   * @param storage Where they are kept. Default: `"cpu"`.
   * @returns The new Mesh.
   */
  newMesh(format: readonly (string | readonly (string | number)[] | NumberList | {})[], vertices: number | readonly (readonly (number | Vec2 | Vec3 | Vec4 | Quat)[] | NumberList | Vec2 | Vec3 | Vec4 | Quat | number | {})[] | NumberList | Blob, storage?: MeshStorage): Mesh;
  /**
   * Makes a shape out of vertices of your own.
   *
   * Around an existing Buffer, with `gpu` storage.
   *
   * @param buffer The vertices. Its format names them.
   * @returns The new Mesh.
   */
  newMesh(buffer: Buffer): Mesh;
  /**
   * Makes a shape out of vertices of your own.
   *
   * @param vertices How many vertices, a table with a table of numbers for each, or their bytes.
   * @param mode How the vertices are joined.
   * @param usage How often they change. Any pattern is handled alike.
   * @param readable Whether they will be read back. They always can be.
   * @returns The new Mesh.
   *
   * @deprecated This is the form of LÖVR 0.15. Give a `MeshStorage`, then `Mesh:setDrawMode`.
   */
  newMesh(vertices: number | readonly (readonly (number | Vec2 | Vec3 | Vec4 | Quat)[] | NumberList | Vec2 | Vec3 | Vec4 | Quat | number | {})[] | NumberList | Blob, mode: MeshDrawMode, usage?: string, readable?: boolean): Mesh;
  /**
   * Makes a shape out of vertices of your own.
   *
   * @param format Each attribute as `{ name, type }`, with an optional `offset`, and an optional `stride`.
   * @param vertices How many vertices, a table with a table of numbers for each, or their bytes.
   * @param mode How the vertices are joined.
   * @param usage How often they change. Any pattern is handled alike.
   * @param readable Whether they will be read back. They always can be.
   * @returns The new Mesh.
   *
   * @deprecated This is the form of LÖVR 0.15. Give a `MeshStorage`, then `Mesh:setDrawMode`.
   */
  newMesh(format: readonly (string | readonly (string | number)[] | NumberList | {})[], vertices: number | readonly (readonly (number | Vec2 | Vec3 | Vec4 | Quat)[] | NumberList | Vec2 | Vec3 | Vec4 | Quat | number | {})[] | NumberList | Blob, mode: MeshDrawMode, usage?: string, readable?: boolean): Mesh;
  /**
   * Loads a glTF, GLB, OBJ or STL file onto the GPU, ready for `Pass:draw`.
   *
   * The default shader shows colors and textures without lighting. For more copies that are posed differently, `Model:clone` is much cheaper than loading the file again.
   *
   * @param source A file's path, its contents, or what was read from one.
   * @param options What to leave out.
   * @returns The new Model.
   *
   * @example
   * ```ts
   * const model = lovr.graphics.newModel("eel.glb");
   *
   * lovr.draw = (pass) => {
   *   model.animate("swim", lovr.timer.getTime());
   *   pass.draw(model, 0, 1.7, -2);
   * };
   * ```
   */
  newModel(source: string | Blob | ModelData, options?: ModelOptions): Model;
  /**
   * Compiles GLSL into a Shader, for drawing or for computing.
   *
   * Each stage is GLSL that defines `lovrmain`, the path of a file with such code, a Blob of GLSL or of SPIR-V from `lovr.graphics.compileShader`, or a `DefaultShader` to borrow that stage from.
   *
   * The first shader that a project compiles takes about a second. The result is kept in the user's cache folder, so later runs skip the work, unless `t.graphics.shadercache` is off.
   *
   * @param vertex The stage that returns each vertex's place in clip space.
   * @param fragment The stage that returns each pixel's color.
   * @param options How to compile the code.
   * @returns The new Shader.
   *
   * @example
   * ```ts
   * const stripes = lovr.graphics.newShader("unlit", `
   *   uniform float count;
   *   vec4 lovrmain() {
   *     return DefaultColor * vec4(vec3(step(.5, fract(UV.y * count))), 1);
   *   }
   * `);
   *
   * lovr.draw = (pass) => {
   *   pass.setShader(stripes);
   *   pass.send("count", 12);
   *   pass.sphere(0, 1.7, -2, 0.5);
   * };
   * ```
   */
  newShader(vertex: string | Blob, fragment: string | Blob, options?: ShaderOptions): Shader;
  /**
   * Compiles GLSL into a Shader, for drawing or for computing.
   *
   * Makes a compute shader, or both stages of a `DefaultShader`.
   *
   * @param compute The compute stage, or a built-in shader's name.
   * @param options How to compile the code.
   * @returns The new Shader.
   */
  newShader(compute: string | Blob, options?: ShaderOptions): Shader;
  /**
   * Compiles GLSL to SPIR-V, which `lovr.graphics.newShader` loads without parsing it.
   *
   * The SPIR-V has this runtime's built-in resources in it, so LÖVR itself cannot load it, and it should be made again for each new version.
   *
   * @param stage Which stage the code is for.
   * @param source GLSL, or the path of a file of it.
   * @returns The stage's SPIR-V.
   */
  compileShader(stage: ShaderStage, source: string | Blob): Blob;
  /**
   * Compiles GLSL to SPIR-V, which `lovr.graphics.newShader` loads without parsing it.
   *
   * @param vertex The vertex stage.
   * @param fragment The fragment stage.
   * @returns `vertex`: The vertex stage's SPIR-V. `fragment`: The fragment stage's SPIR-V.
   */
  compileShader(vertex: string | Blob, fragment: string | Blob): [vertex: Blob, fragment: Blob];
  /**
   * Compiles GLSL to SPIR-V, which `lovr.graphics.newShader` loads without parsing it.
   *
   * @param compute A compute stage.
   * @returns The stage's SPIR-V.
   */
  compileShader(compute: string | Blob): Blob;
  /**
   * Makes a Buffer: memory on the GPU for vertices, indices or a shader's data.
   *
   * A format is a `DataType`, or a list of fields. A field is one of these:
   *
   * - a type, as in `'vec3'`, or a type and a name, as in `'vec2:VertexUV'`
   * - a list of a name, a type and, for an array, a length, as in `{ 'weights', 'float', 4 }`
   * - a table with the keys `name`, `type`, `length`, `offset`, `stride` and `location`
   *
   * A field's type may itself be a list of fields, which makes a struct. The last field may have a
   * length of -1, and then takes its length from the contents. Beside its fields, a format may have
   * a `layout` (a `DataLayout`, by default `packed`) and a `stride` in bytes.
   *
   * A Buffer starts as zeros. For one that a shader reads, take the format from `Shader:getBufferFormat`, or set the layout to `std140` for a `uniform` block and `std430` for a `buffer` block.
   *
   * @param format A `DataType`, or a list of fields.
   * @param contents How many items to hold, or the items themselves.
   * @returns The new Buffer.
   *
   * @example
   * ```ts
   * const heights = lovr.graphics.newBuffer("float", [1, 2.5, 4]);
   * const fields = [["position", "vec3"], ["power", "float"]];
   * const lamps = lovr.graphics.newBuffer(Object.assign(fields, { layout: "std140" }), 8);
   * lamps.setData([{ position: [0, 2, -1], power: 3 }]);
   * ```
   */
  newBuffer(format: string | readonly unknown[] | {}, contents?: number | readonly unknown[] | {} | Blob | Vec2 | Vec3 | Vec4 | Quat | Mat4): Buffer;
  /**
   * Makes a Buffer: memory on the GPU for vertices, indices or a shader's data.
   *
   * @param contents How many items to hold, or the items themselves.
   * @param format A `DataType`, or a list of fields.
   * @returns The new Buffer.
   *
   * @deprecated Give the format first.
   */
  newBuffer(contents: number | readonly unknown[] | {} | Blob, format: string | readonly unknown[] | {}): Buffer;
  /**
   * Makes a Buffer: memory on the GPU for vertices, indices or a shader's data.
   *
   * Makes a Buffer of plain bytes, with no format.
   *
   * @param bytes A size, or bytes to copy.
   * @returns The new Buffer.
   */
  newBuffer(bytes: number | Blob): Buffer;
  /**
   * Makes a Buffer that is meant for one frame, although it lasts as any other does.
   *
   * @param format A `DataType`, or a list of fields.
   * @param contents How many items to hold, or the items themselves.
   * @returns The new Buffer.
   *
   * @deprecated Use `lovr.graphics.newBuffer` once, and `Buffer:setData` each frame.
   */
  getBuffer(format: string | readonly unknown[] | {}, contents?: number | readonly unknown[] | {} | Blob | Vec2 | Vec3 | Vec4 | Quat | Mat4): Buffer;
  /**
   * Makes a Buffer that is meant for one frame, although it lasts as any other does.
   *
   * @param contents How many items to hold, or the items themselves.
   * @param format A `DataType`, or a list of fields.
   * @returns The new Buffer.
   *
   * @deprecated Give the format first.
   */
  getBuffer(contents: number | readonly unknown[] | {} | Blob, format: string | readonly unknown[] | {}): Buffer;
  /**
   * Makes a Buffer that is meant for one frame, although it lasts as any other does.
   *
   * Makes a Buffer of plain bytes, with no format.
   *
   * @param bytes A size, or bytes to copy.
   * @returns The new Buffer.
   *
   * @deprecated Use `lovr.graphics.newBuffer` once, and `Buffer:setData` each frame.
   */
  getBuffer(bytes: number | Blob): Buffer;
  /**
   * Loads a Font to draw text with.
   *
   * The size sets how much detail glyphs keep, not how large they are drawn: a line is one unit tall until `Font:setPixelDensity` says otherwise. 32 suits most fonts. Raise it for thin strokes or intricate scripts, and raise the spread if small text shimmers.
   *
   * Makes another Font of the default typeface, with settings of its own.
   *
   * @param size Pixels in an em. A BMFont keeps its own size. Default: `32`.
   * @param spread The width in pixels of the band around an outline in which distance is recorded. Default: `4`.
   * @returns The new Font.
   *
   * @example
   * ```ts
   * const airy = lovr.graphics.newFont(48);
   * airy.setLineSpacing(1.5);
   *
   * lovr.draw = (pass) => {
   *   pass.setFont(airy);
   *   pass.text("Room\nto breathe", 0, 1.7, -3, 0.3);
   * };
   * ```
   */
  newFont(size?: number, spread?: number): Font;
  /**
   * Loads a Font to draw text with.
   *
   * @param file A TrueType, OpenType, WOFF or BMFont file, by its path or in a Blob.
   * @param size Pixels in an em. A BMFont keeps its own size. Default: `32`.
   * @param spread The width in pixels of the band around an outline in which distance is recorded. Default: `4`.
   * @returns The new Font.
   */
  newFont(file: string | Blob, size?: number, spread?: number): Font;
  /**
   * Loads a Font to draw text with.
   *
   * @param rasterizer An open font.
   * @param spread The width in pixels of the band around an outline in which distance is recorded. Default: `4`.
   * @returns The new Font.
   */
  newFont(rasterizer: Rasterizer, spread?: number): Font;
  /**
   * Gives the Font that a Pass uses when it has no other: Varela Round, at size 32.
   *
   * There is only one, so a change to its density or spacing affects every Pass.
   *
   * @returns The default Font.
   */
  getDefaultFont(): Font;
  /**
   * Identifies the GPU, for bug reports and for choosing default quality.
   *
   * @returns Who made it, and what it is.
   */
  getDevice(): GraphicsDevice;
  /**
   * Tells which optional abilities this GPU has.
   *
   * @returns A flag for each.
   */
  getFeatures(): GraphicsFeatures;
  /**
   * Tells how large and how many things this GPU can take.
   *
   * @returns The most of each.
   */
  getLimits(): GraphicsLimits;
  /**
   * Tells whether this GPU can make Textures of a format, and use them in certain ways.
   *
   * @param format The format to ask about.
   * @param features What must all be possible.
   * @returns `linear`: Whether it can, for a linear Texture. `srgb`: Whether it can, for an sRGB one.
   */
  isFormatSupported(format: TextureFormat, ...features: TextureFeature[]): [linear: boolean, srgb: boolean];
  /**
   * Tells whether passes are being timed.
   *
   * @returns It starts as `t.graphics.debug`.
   */
  isTimingEnabled(): boolean;
  /**
   * Has `Pass:getStats` report how long each Pass takes, at a small cost.
   *
   * On a GPU without timestamps, `gpuTime` stays 0.
   *
   * @param enable Whether to time later submits.
   */
  setTimingEnabled(enable?: boolean): void;
  /**
   * Raises an error if the GPU is not working.
   *
   * LÖVR's boot script calls this. Here the GPU has started before a project can.
   */
  initialize(): void;
  /**
   * Tells whether the GPU has been started.
   *
   * @returns True whenever `lovr.graphics` exists.
   */
  isInitialized(): boolean;
}

/**
 * The user's head and hands, and the display that `lovr.draw` draws to.
 *
 * It reaches a headset through OpenXR. Without one, a simulator stands in: a head and a left hand that you move with the keyboard and mouse.
 */
export interface HeadsetModule {
  /**
   * Tells whether a device's pose is known in this frame.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns False if it is absent, off or out of sight.
   */
  isTracked(device?: Device): boolean;
  /**
   * Lists the hands that are tracked in this frame.
   *
   * @returns `hand/left`, `hand/right`, both or neither.
   *
   * @example
   * ```ts
   * lovr.draw = (pass) => {
   *   for (const hand of lovr.headset.getHands()) {
   *     pass.setColor(lovr.headset.isDown(hand, "trigger") ? 0xff8000 : 0xffffff);
   *     pass.sphere(vec3(...lovr.headset.getPosition(hand)), 0.03);
   *   }
   * };
   * ```
   */
  getHands(): Device[];
  /**
   * Lists the hands that are tracked in this frame.
   *
   * Into a table of yours.
   *
   * @param table A table, whose numbered entries are replaced.
   * @returns The same table, where the other form gives one.
   */
  getHands(table: readonly Device[]): Device[];
  /**
   * Tells where a device is and how it is turned, in the form that `mat4` takes.
   *
   * Every number is 0 for a device that is not tracked.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `x`: Meters right of the origin. `y`: Meters above it. `z`: Meters behind it. `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getPose(device?: Device): [x: number, y: number, z: number, angle: number, ax: number, ay: number, az: number];
  /**
   * Tells where a device is.
   *
   * Every number is 0 for a device that is not tracked.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `x`: Meters right of the origin. `y`: Meters above it. `z`: Meters behind it.
   */
  getPosition(device?: Device): [x: number, y: number, z: number];
  /**
   * Tells how a device is turned, in the form that `quat` takes.
   *
   * Every number is 0 for a device that is not tracked.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getOrientation(device?: Device): [angle: number, ax: number, ay: number, az: number];
  /**
   * Tells which way a device faces. For a hand's aim, ask about its `point` device.
   *
   * Every number is 0 for a device that is not tracked.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `x`: A unit vector, along x. `y`: Along y. `z`: Along z.
   */
  getDirection(device?: Device): [x: number, y: number, z: number];
  /**
   * Tells how fast a device is moving, as for throwing something.
   *
   * The simulator gives this for the head alone.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `x`: Meters a second, along x. `y`: Along y. `z`: Along z.
   */
  getVelocity(device?: Device): [x: number, y: number, z: number];
  /**
   * Tells how fast a device is turning, as an axis whose length is the rate.
   *
   * The simulator always gives zero.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns `x`: Radians a second, along x. `y`: Along y. `z`: Along z.
   */
  getAngularVelocity(device?: Device): [x: number, y: number, z: number];
  /**
   * Gives the pose of each joint of a tracked hand.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @returns x, y, z, radius, angle, ax, ay and az for each; or nil without hand tracking, as in the simulator.
   */
  getSkeleton(device?: Device): (number[] & {
    /** Meters. */
    radius: number;
  })[] & {
    /** Whether a controller sensed them, as `t.headset.controllerskeleton` allows; or nil if unknown. */
    controller?: boolean;
  } | undefined;
  /**
   * Gives the pose of each joint of a tracked hand.
   *
   * Into a table of yours.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param table A table, whose numbered entries are replaced.
   * @returns The same table, where the other form gives one.
   */
  getSkeleton(device: Device | undefined, table: readonly (readonly number[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: number;
    /** Meters. */
    radius: number;
  })[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: readonly number[] | {
      /** Counted from 1, as in Lua. */
      [index: number]: number;
      /** Meters. */
      radius: number;
    };
    /** Whether a controller sensed them, as `t.headset.controllerskeleton` allows; or nil if unknown. */
    controller?: boolean;
  }): (number[] & {
    /** Meters. */
    radius: number;
  })[] & {
    /** Whether a controller sensed them, as `t.headset.controllerskeleton` allows; or nil if unknown. */
    controller?: boolean;
  } | undefined;
  /**
   * Tells whether a controller's button is being held.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param button Which of its buttons.
   * @returns Nil if the device has no such button.
   */
  isDown(device: Device | undefined, button: DeviceButton): boolean | undefined;
  /**
   * Tells whether a controller's button went down in this frame.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param button Which of its buttons.
   * @returns True for one frame of each press.
   */
  wasPressed(device: Device | undefined, button: DeviceButton): boolean;
  /**
   * Tells whether a controller's button came up in this frame.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param button Which of its buttons.
   * @returns True for one frame of each release.
   */
  wasReleased(device: Device | undefined, button: DeviceButton): boolean;
  /**
   * Tells whether a finger rests on a button, pressed or not.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param button Which of its buttons.
   * @returns Nil if the button cannot sense it, as in the simulator.
   */
  isTouched(device: Device | undefined, button: DeviceButton): boolean | undefined;
  /**
   * Reads a trigger, a stick or another analog control.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param axis Which of its controls.
   * @returns One number or two. They are 0 if there is no such control.
   */
  getAxis(device: Device | undefined, axis: DeviceAxis): [...values: number[]];
  /**
   * Makes a controller buzz.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param strength From 0 to 1. Default: `1`.
   * @param duration Seconds. Default: `0.5`.
   * @param frequency Hertz, or 0 to let the device choose. Default: `0`.
   * @returns False if the device cannot, as in the simulator.
   */
  vibrate(device?: Device, strength?: number, duration?: number, frequency?: number): boolean;
  /**
   * Cuts short a controller's buzzing, if there is any.
   *
   * @param device The device to ask about. Default: `"head"`.
   */
  stopVibration(device?: Device): void;
  /**
   * Asks for a model that looks like the user's controller or hand.
   *
   * Draw it at its device's pose. A controller may have none until it has been tracked. A hand gives its controller while it holds one, and a tracked `keyboard` may have a model too.
   *
   * @param device The device to ask about. Default: `"head"`.
   * @param options What kind of model to give.
   * @returns Nil when there is none, as in the simulator.
   */
  newModel(device?: Device, options?: {
    /** Accepted for LÖVR's sake. A model always has its moving parts. Default: `false`. */
    animated?: boolean;
  }): Model | undefined;
  /**
   * Poses a model from `lovr.headset.newModel` to match its device.
   *
   * @param model The model to pose.
   * @returns False if the device is not tracked, or the headset cannot move this model's parts.
   */
  animate(model: Model): boolean;
  /**
   * Poses a model from `lovr.headset.newModel` to match its device.
   *
   * @param device The model's device.
   * @param model The model to pose.
   * @returns False if the device is not tracked, or the headset cannot move this model's parts.
   *
   * @deprecated Leave the device out: a model knows its own.
   */
  animate(device: Device, model: Model): boolean;
  /**
   * Gives the resolution that each eye is drawn at. In the simulator it follows the window.
   *
   * @returns `width`: Pixels across one view, after supersampling. `height`: Pixels down one view, after supersampling.
   */
  getDisplayDimensions(): [width: number, height: number];
  /**
   * Gives the width that each eye is drawn at.
   *
   * @returns Pixels across one view, after supersampling.
   */
  getDisplayWidth(): number;
  /**
   * Gives the height that each eye is drawn at.
   *
   * @returns Pixels down one view, after supersampling.
   */
  getDisplayHeight(): number;
  /**
   * Tells how many pictures make up a frame.
   *
   * @returns 2 for a stereo headset. The simulator has 1 unless told otherwise.
   */
  getViewCount(): number;
  /**
   * Tells where one eye's camera is, and how it is turned.
   *
   * @param view Which view, counted from 1. If there is no such view, the result is nil.
   * @returns `x`: Meters right of the origin. `y`: Meters above it. `z`: Meters behind it. `angle`: The rotation, in radians. `ax`: Its axis, along x. `ay`: Along y. `az`: Along z.
   */
  getViewPose(view: number): [x?: number, y?: number, z?: number, angle?: number, ax?: number, ay?: number, az?: number];
  /**
   * Gives one eye's field of view, in the form that `Mat4:fov` takes.
   *
   * @param view Which view, counted from 1. If there is no such view, the result is nil.
   * @returns `left`: Radians from straight ahead to the left edge. `right`: To the right edge. `top`: To the top edge. `bottom`: To the bottom edge.
   */
  getViewAngles(view: number): [left?: number, right?: number, top?: number, bottom?: number];
  /**
   * Gives the range of distances that is drawn: at first, from 1 cm with no limit.
   *
   * @returns `near`: Meters within which nothing is drawn. `far`: Meters beyond which nothing is drawn, or 0 for no limit.
   */
  getClipDistance(): [near: number, far: number];
  /**
   * Changes the range of distances that is drawn, from the next frame.
   *
   * A Pass expects depth to fall with distance. To set a limit and keep that, give the larger number first.
   *
   * @param near Meters within which nothing is drawn.
   * @param far Meters beyond which nothing is drawn, or 0 for no limit.
   */
  setClipDistance(near: number, far: number): void;
  /**
   * Tells how many frames the display shows in a second.
   *
   * @returns Hertz, or nil if unknown, as in the simulator.
   */
  getRefreshRate(): number | undefined;
  /**
   * Lists the rates that `lovr.headset.setRefreshRate` accepts.
   *
   * @returns Hertz, or nil if there is no choice.
   */
  getRefreshRates(): number[] | undefined;
  /**
   * Asks the display to run at another rate.
   *
   * @param rate Hertz.
   * @returns False if the headset cannot do that.
   */
  setRefreshRate(rate: number): boolean;
  /**
   * Tells how many frames the display shows in a second.
   *
   * @returns Hertz, or nil if unknown, as in the simulator.
   *
   * @deprecated Use `lovr.headset.getRefreshRate`.
   */
  getDisplayFrequency(): number | undefined;
  /**
   * Lists the rates that `lovr.headset.setRefreshRate` accepts.
   *
   * @returns Hertz, or nil if there is no choice.
   *
   * @deprecated Use `lovr.headset.getRefreshRates`.
   */
  getDisplayFrequencies(): number[] | undefined;
  /**
   * Asks the display to run at another rate.
   *
   * @param rate Hertz.
   * @returns False if the headset cannot do that.
   *
   * @deprecated Use `lovr.headset.setRefreshRate`.
   */
  setDisplayFrequency(rate: number): boolean;
  /**
   * Tells how much detail is being given up at the edges of the view.
   *
   * @returns `level`: How much. `dynamic`: Whether the headset gives up less when it can keep up.
   */
  getFoveation(): [level: FoveationLevel, dynamic: boolean];
  /**
   * Trades detail at the edges of the view for speed.
   *
   * It needs a runtime with `XR_FB_foveation`. WebGPU still shades every pixel, so the saving is only in the runtime's own work.
   *
   * @param level How much to give up. Default: `"none"`.
   * @param dynamic Whether to give up less when the headset can keep up. Default: `true`.
   * @returns False if the headset cannot do that.
   */
  setFoveation(level?: FoveationLevel, dynamic?: boolean): boolean;
  /**
   * Tells whether and how the real room shows behind the picture.
   *
   * @returns The mode in use.
   */
  getPassthrough(): PassthroughMode;
  /**
   * Tells which ways of showing the real room the headset has.
   *
   * The simulator has all three when it has a window, over the room of `t.headset.simulator.room`.
   *
   * @returns A flag for each `PassthroughMode`.
   */
  getPassthroughModes(): {
    /** Whether it can hide the room. */
    opaque: boolean;
    /** Whether it can blend by alpha. */
    blend: boolean;
    /** Whether it can add light. */
    add: boolean;
  };
  /**
   * Shows or hides the real room behind the picture.
   *
   * For `blend`, also give the background color an alpha of 0. It can change in any frame.
   *
   * @param mode A mode; true for any that shows the room, or false for none; else the headset's default.
   * @returns False if the headset cannot do that.
   */
  setPassthrough(mode?: PassthroughMode | boolean): boolean;
  /**
   * Makes a panel that the headset draws by itself, which keeps text and video sharp.
   *
   * It is not seen until it is given to `lovr.headset.setLayers`.
   *
   * Blank.
   *
   * @param width Pixels across.
   * @param height Pixels down.
   * @param options What kind of Layer it is.
   * @returns A meter square, at the origin, facing +z.
   *
   * @example
   * ```ts
   * lovr.load = () => {
   *   const sign = lovr.headset.newLayer(512, 256);
   *   sign.setPosition(0, 1.7, -2);
   *   sign.setDimensions(1, 0.5);
   *   const pass = sign.getPass();
   *   pass.text("Exit", 256, 128, 0, 120);
   *   lovr.graphics.submit(pass);
   *   lovr.headset.setLayers(sign);
   * };
   * ```
   */
  newLayer(width: number, height: number, options?: {
    /** Whether each eye has a picture of its own; else whether two were given. */
    stereo?: boolean;
    /** Whether its alpha, premultiplied, is used. Default: `false`. */
    transparent?: boolean;
    /** Whether its picture will stay as it is, which saves memory; else whether one was given. */
    static?: boolean;
    /** Whether a headset with the `layerFilter` feature may sharpen it. Default: `true`. */
    filter?: boolean;
  }): Layer;
  /**
   * Makes a panel that the headset draws by itself, which keeps text and video sharp.
   *
   * @param picture What to copy into it: one picture, or one an eye.
   * @param options What kind of Layer it is.
   * @returns A meter square, at the origin, facing +z.
   */
  newLayer(picture: Texture | Image | readonly Image[], options?: {
    /** Whether each eye has a picture of its own; else whether two were given. */
    stereo?: boolean;
    /** Whether its alpha, premultiplied, is used. Default: `false`. */
    transparent?: boolean;
    /** Whether its picture will stay as it is, which saves memory; else whether one was given. */
    static?: boolean;
    /** Whether a headset with the `layerFilter` feature may sharpen it. Default: `true`. */
    filter?: boolean;
  }): Layer;
  /**
   * Lists the layers that are on show, from back to front.
   *
   * @returns The layers.
   */
  getLayers(): Layer[] & {
    /** Whether the scene from `lovr.draw` is shown too. */
    main: boolean;
  };
  /**
   * Chooses up to ten layers to show over the scene. With none, it hides them all.
   *
   * Each covers the scene and the ones before it, however far away it is, unless the headset has the `layerDepthTest` feature.
   *
   * @param layers From back to front.
   */
  setLayers(...layers: Layer[]): void;
  /**
   * Chooses up to ten layers to show over the scene. With none, it hides them all.
   *
   * @param layers From back to front.
   */
  setLayers(layers?: readonly Layer[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: Layer;
    /** Whether the scene from `lovr.draw` is shown too. Default: `true`. */
    main?: boolean;
  }): void;
  /**
   * Has the headset draw a sky behind the scene, at no cost to each frame.
   *
   * It shows where the scene is transparent, so give the background color an alpha of 0. It is an error if the headset lacks the `cubeBackground` or `equirectBackground` feature.
   *
   * @param picture A panorama, or a cubemap's six faces, to copy; or nil for no background.
   */
  setBackground(picture?: Texture | Image | readonly Image[]): void;
  /**
   * Tells when this frame will be seen, which is the time to animate by.
   *
   * It stays the same throughout a frame.
   *
   * @returns Seconds.
   */
  getTime(): number;
  /**
   * Tells how long after the last frame this one will be seen.
   *
   * @returns Seconds: the same that `lovr.update` gets.
   */
  getDeltaTime(): number;
  /**
   * Tells a real headset from the simulator.
   *
   * @returns `driver`: The driver in use. `runtime`: The name of the software behind it.
   */
  getDriver(): [driver: HeadsetDriver, runtime: string];
  /**
   * Gives OpenXR's own handles, for code that calls the runtime through FFI.
   *
   * On LuaJIT each is a light userdata whose value is the handle.
   *
   * @returns `instance`: The 8 bytes of the `XrInstance`, or nil in the simulator. `session`: Those of the `XrSession`, which are 0 while it is stopped.
   */
  getHandles(): [instance?: Uint8Array, session?: Uint8Array];
  /**
   * Gives the headset's name, as its maker spells it.
   *
   * @returns `Simulator` for the simulator.
   */
  getName(): string;
  /**
   * Tells which optional abilities the headset has.
   *
   * @returns A flag for each ability.
   */
  getFeatures(): {
    /** Drawing over another application. */
    overlay: boolean;
    /** Sensing whether the headset is worn. */
    proximity: boolean;
    /** Showing the real room. */
    passthrough: boolean;
    /** Changing the refresh rate. */
    refreshRate: boolean;
    /** Using depth to correct late frames. */
    depthSubmission: boolean;
    /** The `eye/gaze` device. */
    eyeTracking: boolean;
    /** Finger joints. */
    handTracking: boolean;
    /** Elbows, from hand tracking. */
    handTrackingElbow: boolean;
    /** The `keyboard` device. */
    keyboardTracking: boolean;
    /** Trackers on the body. */
    viveTrackers: boolean;
    /** Models of the hands. */
    handModel: boolean;
    /** Models of the controllers. */
    controllerModel: boolean;
    /** Finger joints while holding a controller. */
    controllerSkeleton: boolean;
    /** A cubemap behind the picture. */
    cubeBackground: boolean;
    /** A panorama behind the picture. */
    equirectBackground: boolean;
    /** Tinted layers. */
    layerColor: boolean;
    /** Curved layers. */
    layerCurve: boolean;
    /** Layers that the scene can hide. */
    layerDepthTest: boolean;
    /** Sharpened layers. */
    layerFilter: boolean;
  };
  /**
   * Tells whether y is 0 at the head's first height, as `t.headset.seated` asks.
   *
   * @returns False if y is 0 on the floor.
   */
  isSeated(): boolean;
  /**
   * Tells whether y is 0 at the head or on the floor.
   *
   * @returns Which it is.
   *
   * @deprecated Use `lovr.headset.isSeated`.
   */
  getOriginType(): HeadsetOrigin;
  /**
   * Measures the clear floor that the user has marked out.
   *
   * @returns `width`: Meters along x, or 0 if there is no play area. `depth`: Meters along z, or 0 if there is no play area.
   */
  getBoundsDimensions(): [width: number, depth: number];
  /**
   * Measures the play area from side to side.
   *
   * @returns Meters along x, or 0 if there is no play area.
   */
  getBoundsWidth(): number;
  /**
   * Measures the play area from front to back.
   *
   * @returns Meters along z, or 0 if there is no play area.
   */
  getBoundsDepth(): number;
  /**
   * Gives the outline of the play area.
   *
   * @returns The x, y and z of each corner, from the `floor` device; or nil if there is none.
   */
  getBoundsGeometry(): number[] | undefined;
  /**
   * Gives the outline of the play area.
   *
   * Into a table of yours.
   *
   * @param table A table, whose numbered entries are replaced.
   * @returns The same table, where the other form gives one.
   */
  getBoundsGeometry(table: NumberList): number[] | undefined;
  /**
   * Tells whether the project's frames are being shown.
   *
   * @returns Always true in the simulator.
   */
  isVisible(): boolean;
  /**
   * Tells whether input goes to the project, and not to a system menu.
   *
   * @returns In the simulator, whether the window has the focus.
   */
  isFocused(): boolean;
  /**
   * Tells whether someone is wearing the headset.
   *
   * @returns Always true in the simulator.
   */
  isMounted(): boolean;
  /**
   * Begins the session, for a project that set `t.headset.start` to false.
   *
   * @returns Whether it is now running.
   */
  start(): boolean;
  /** Ends the session, after which `lovr.draw` draws straight to the window. */
  stop(): void;
  /**
   * Tells whether the session has been started, and not stopped.
   *
   * @returns Whether it is running.
   */
  isActive(): boolean;
  /**
   * Begins a frame, and reads the poses and buttons for it.
   *
   * The default `lovr.run` calls this. Call it yourself only from a loop of your own.
   *
   * @returns Seconds since the last frame, or 0 with no session.
   */
  update(): number;
  /**
   * Gives the Pass that draws to the headset, emptied and with its cameras at the eyes.
   *
   * The default `lovr.run` calls this. Call it yourself only from a loop of your own.
   *
   * @returns Nil when there is nowhere to draw.
   */
  getPass(): Pass | undefined;
  /**
   * Gives the Texture that the frame is drawn into, as `lovr.mirror` needs.
   *
   * @returns A layer for each view, or nil when there is nowhere to draw.
   */
  getTexture(): Texture | undefined;
  /**
   * Ends the frame, and hands its picture to the display.
   *
   * The default `lovr.run` calls this. Call it yourself only from a loop of your own.
   */
  submit(): void;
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

/**
 * Simulates rigid bodies that fall, collide and hang from joints, and casts rays at them.
 *
 * A `World` holds each `Collider`, whose form is one `Shape` or several. Call `World:update` on each frame, and draw things where `Collider:getPose` says they are. Units are meters, kilograms, seconds and radians. The engine is Jolt, which starts when it is first needed.
 */
export interface PhysicsModule {
  /**
   * Makes an empty simulation, with Earth's gravity along -y.
   *
   * @param settings Any of these.
   * @returns The new World.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * world.newBoxCollider(0, -0.5, 0, 20, 1, 20).setKinematic(true);
   * const ball = world.newSphereCollider(0, 3, -3, 0.25);
   *
   * lovr.update = (dt) => {
   *   world.update(dt);
   * };
   *
   * lovr.draw = (pass) => {
   *   pass.sphere(...ball.getPosition(), 0.25);
   * };
   * ```
   */
  newWorld(settings?: WorldSettings): World;
  /**
   * Makes an empty simulation, with Earth's gravity along -y.
   *
   * @param gx Gravity along x, in m/s². Default: `0`.
   * @param gy Along y. Default: `-9.81`.
   * @param gz Along z. Default: `0`.
   * @param allowSleep Whether Colliders at rest fall asleep. Default: `true`.
   * @param tags Up to 31 names for kinds of Collider.
   * @returns The new World.
   *
   * @deprecated Pass a table of settings, and call `World:setGravity`.
   */
  newWorld(gx?: number, gy?: number, gz?: number, allowSleep?: boolean, tags?: readonly string[]): World;
  /**
   * Makes a box, centered on its origin.
   *
   * @param width The size along x. Default: `1`.
   * @param height The size along y; else the same as `width`.
   * @param depth The size along z; else the same as `width`.
   * @returns The new Shape, which has no Collider yet.
   */
  newBoxShape(width?: number, height?: number, depth?: number): BoxShape;
  /**
   * Makes a box, centered on its origin.
   *
   * @param size The whole size, in meters.
   * @returns The new Shape, which has no Collider yet.
   */
  newBoxShape(size?: Vec3): BoxShape;
  /**
   * Makes a ball, which is the cheapest Shape to simulate.
   *
   * @param radius In meters. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newSphereShape(radius?: number): SphereShape;
  /**
   * Makes a rod with round ends, lying along z as `Pass:capsule` draws it.
   *
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newCapsuleShape(radius?: number, length?: number): CapsuleShape;
  /**
   * Makes a rod with flat ends, lying along z as `Pass:cylinder` draws it.
   *
   * @param radius In meters. Default: `1`.
   * @param length Meters along z, not counting a capsule's caps. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newCylinderShape(radius?: number, length?: number): CylinderShape;
  /**
   * Makes the smallest solid without dents that contains some points.
   *
   * A hull keeps at most 256 points. A shared hull's `scale` replaces the original's.
   *
   * @param points The points to wrap, or a ConvexShape whose hull to share. A table has three numbers, a table or a Vec3 for each point.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newConvexShape(points: readonly (number | NumberList | Vec3)[] | NumberList | Mesh | Model | ModelData | ConvexShape, scale?: number): ConvexShape;
  /**
   * Makes a surface of triangles, for scenery that nothing pushes.
   *
   * A triangle is solid from the side where its corners run counterclockwise.
   *
   * @param vertices Positions: three numbers for each, or a table or a Vec3 for each.
   * @param indices Three vertices for each triangle, counted from 1.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newMeshShape(vertices: readonly (number | NumberList | Vec3)[] | NumberList, indices: NumberList, scale?: number): MeshShape;
  /**
   * Makes a surface of triangles, for scenery that nothing pushes.
   *
   * @param source What to take the triangles from. A MeshShape shares its own, which costs nothing.
   * @param scale Multiplies every position. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newMeshShape(source: Mesh | Model | ModelData | MeshShape, scale?: number): MeshShape;
  /**
   * Makes square ground from a grid of heights, centered on its origin.
   *
   * A flat floor.
   *
   * @param scale Its width and its depth, in meters.
   * @returns The new Shape, which has no Collider yet.
   */
  newTerrainShape(scale: number): TerrainShape;
  /**
   * Makes square ground from a grid of heights, centered on its origin.
   *
   * @param scale Its width and its depth, in meters.
   * @param heightmap A square Image, whose red channel is the height.
   * @param stretch The meters that a red of 1 stands for. Default: `1`.
   * @returns The new Shape, which has no Collider yet.
   */
  newTerrainShape(scale: number, heightmap: Image, stretch?: number): TerrainShape;
  /**
   * Makes square ground from a grid of heights, centered on its origin.
   *
   * @param scale Its width and its depth, in meters.
   * @param callback Gives the height at a place. It is called once for each sample, at once.
   * @param samples Samples along each side. Default: `100`.
   * @returns The new Shape, which has no Collider yet.
   */
  newTerrainShape(scale: number, callback: ((x: number, z: number) => number), samples?: number): TerrainShape;
  /**
   * Fixes two Colliders together as they now stand.
   *
   * One Collider with several Shapes is stiffer and cheaper. Weld what must break apart.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @returns The new Joint, which its World keeps alive.
   */
  newWeldJoint(colliderA: Collider | undefined, colliderB: Collider): WeldJoint;
  /**
   * Pins two Colliders together at a point, about which they turn freely.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x The pivot, in the World; else the position of the first Collider that is given.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @returns The new Joint, which its World keeps alive.
   */
  newBallJoint(colliderA: Collider | undefined, colliderB: Collider, x?: number, y?: number, z?: number): BallJoint;
  /**
   * Pins two Colliders together at a point, about which they turn freely.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param anchor The pivot, in the World; else the position of the first Collider that is given.
   * @returns The new Joint, which its World keeps alive.
   */
  newBallJoint(colliderA: Collider | undefined, colliderB: Collider, anchor?: Vec3): BallJoint;
  /**
   * Pins two Colliders together at a point, and limits how far they swing from an axis.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x The pivot, in the World; else the position of the first Collider that is given.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param ax A direction in the World; else from the anchor to `colliderB`.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   * @returns The new Joint, which its World keeps alive.
   */
  newConeJoint(colliderA: Collider | undefined, colliderB: Collider, x?: number, y?: number, z?: number, ax?: number, ay?: number, az?: number): ConeJoint;
  /**
   * Pins two Colliders together at a point, and limits how far they swing from an axis.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x The pivot, in the World; else the position of the first Collider that is given.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param axis A direction in the World; else from the anchor to `colliderB`.
   * @returns The new Joint, which its World keeps alive.
   */
  newConeJoint(colliderA: Collider | undefined, colliderB: Collider, x?: number, y?: number, z?: number, axis?: Vec3): ConeJoint;
  /**
   * Pins two Colliders together at a point, and limits how far they swing from an axis.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param anchor The pivot, in the World; else the position of the first Collider that is given.
   * @param ax A direction in the World; else from the anchor to `colliderB`.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   * @returns The new Joint, which its World keeps alive.
   */
  newConeJoint(colliderA: Collider | undefined, colliderB: Collider, anchor?: Vec3, ax?: number, ay?: number, az?: number): ConeJoint;
  /**
   * Pins two Colliders together at a point, and limits how far they swing from an axis.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param anchor The pivot, in the World; else the position of the first Collider that is given.
   * @param axis A direction in the World; else from the anchor to `colliderB`.
   * @returns The new Joint, which its World keeps alive.
   */
  newConeJoint(colliderA: Collider | undefined, colliderB: Collider, anchor?: Vec3, axis?: Vec3): ConeJoint;
  /**
   * Keeps a point on each of two Colliders as far apart as they now are.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x1 The point on `colliderA`, in the World; else its position.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param x2 The point on `colliderB`, likewise.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @returns The new Joint, which its World keeps alive.
   */
  newDistanceJoint(colliderA: Collider | undefined, colliderB: Collider, x1?: number, y1?: number, z1?: number, x2?: number, y2?: number, z2?: number): DistanceJoint;
  /**
   * Keeps a point on each of two Colliders as far apart as they now are.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x1 The point on `colliderA`, in the World; else its position.
   * @param y1 Its y component; else the same as `x1`.
   * @param z1 Its z component; else the same as `x1`.
   * @param second The point on `colliderB`, likewise.
   * @returns The new Joint, which its World keeps alive.
   */
  newDistanceJoint(colliderA: Collider | undefined, colliderB: Collider, x1?: number, y1?: number, z1?: number, second?: Vec3): DistanceJoint;
  /**
   * Keeps a point on each of two Colliders as far apart as they now are.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param first The point on `colliderA`, in the World; else its position.
   * @param x2 The point on `colliderB`, likewise.
   * @param y2 Its y component; else the same as `x2`.
   * @param z2 Its z component; else the same as `x2`.
   * @returns The new Joint, which its World keeps alive.
   */
  newDistanceJoint(colliderA: Collider | undefined, colliderB: Collider, first?: Vec3, x2?: number, y2?: number, z2?: number): DistanceJoint;
  /**
   * Keeps a point on each of two Colliders as far apart as they now are.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param first The point on `colliderA`, in the World; else its position.
   * @param second The point on `colliderB`, likewise.
   * @returns The new Joint, which its World keeps alive.
   */
  newDistanceJoint(colliderA: Collider | undefined, colliderB: Collider, first?: Vec3, second?: Vec3): DistanceJoint;
  /**
   * Lets two Colliders turn only about one axis, as a door or a wheel does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x The pivot, in the World; else the position of the first Collider that is given.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param ax A direction in the World; else from the anchor to `colliderB`.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   * @returns The new Joint, which its World keeps alive.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * const door = world.newBoxCollider(0.5, 1, -2, 1, 2, 0.05);
   * const hinge = lovr.physics.newHingeJoint(undefined, door, vec3(0, 1, -2), vec3(0, 1, 0));
   * hinge.setLimits(0, Math.PI / 2);
   * ```
   */
  newHingeJoint(colliderA: Collider | undefined, colliderB: Collider, x?: number, y?: number, z?: number, ax?: number, ay?: number, az?: number): HingeJoint;
  /**
   * Lets two Colliders turn only about one axis, as a door or a wheel does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param x The pivot, in the World; else the position of the first Collider that is given.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param axis A direction in the World; else from the anchor to `colliderB`.
   * @returns The new Joint, which its World keeps alive.
   */
  newHingeJoint(colliderA: Collider | undefined, colliderB: Collider, x?: number, y?: number, z?: number, axis?: Vec3): HingeJoint;
  /**
   * Lets two Colliders turn only about one axis, as a door or a wheel does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param anchor The pivot, in the World; else the position of the first Collider that is given.
   * @param ax A direction in the World; else from the anchor to `colliderB`.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   * @returns The new Joint, which its World keeps alive.
   */
  newHingeJoint(colliderA: Collider | undefined, colliderB: Collider, anchor?: Vec3, ax?: number, ay?: number, az?: number): HingeJoint;
  /**
   * Lets two Colliders turn only about one axis, as a door or a wheel does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param anchor The pivot, in the World; else the position of the first Collider that is given.
   * @param axis A direction in the World; else from the anchor to `colliderB`.
   * @returns The new Joint, which its World keeps alive.
   */
  newHingeJoint(colliderA: Collider | undefined, colliderB: Collider, anchor?: Vec3, axis?: Vec3): HingeJoint;
  /**
   * Lets two Colliders slide only along one axis, as a drawer or a piston does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param ax The direction to slide in, in the World.
   * @param ay Its y component; else the same as `ax`.
   * @param az Its z component; else the same as `ax`.
   * @returns The new Joint, which its World keeps alive.
   */
  newSliderJoint(colliderA: Collider | undefined, colliderB: Collider, ax: number, ay?: number, az?: number): SliderJoint;
  /**
   * Lets two Colliders slide only along one axis, as a drawer or a piston does.
   *
   * @param colliderA The first Collider, or nil for the World itself.
   * @param colliderB The second Collider, in the same World.
   * @param axis The direction to slide in, in the World.
   * @returns The new Joint, which its World keeps alive.
   */
  newSliderJoint(colliderA: Collider | undefined, colliderB: Collider, axis: Vec3): SliderJoint;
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
   * Moves the pointer to a place in the window.
   *
   * `lovr.mousemoved` does not hear of it.
   *
   * @param x From the window's left.
   * @param y From the window's top.
   */
  setMousePosition(x: number, y: number): void;
  /**
   * Changes the pointer's picture while it is over the window, or hides it.
   *
   * @param shape One of the system's. Default: `"arrow"`.
   */
  setCursor(shape?: CursorShape): void;
  /**
   * Changes the pointer's picture while it is over the window, or hides it.
   *
   * @param image An `rgba8` picture.
   * @param x The column of the pixel that points. Default: `0`.
   * @param y Its row. Default: `0`.
   */
  setCursor(image: Image, x?: number, y?: number): void;
  /**
   * Tells where the top left corner of the window's picture is on the desktop.
   *
   * @returns `x`: From the left of the desktop, in window coordinates. `y`: From the top of the desktop.
   */
  getWindowPosition(): [x: number, y: number];
  /**
   * Moves the window on the desktop.
   *
   * Wayland lets only the user move a window.
   *
   * @param x From the left of the desktop, in window coordinates.
   * @param y From the top of the desktop.
   */
  setWindowPosition(x: number, y: number): void;
  /**
   * Resizes the window, which `lovr.resize` hears of with the next events.
   *
   * @param width In window coordinates.
   * @param height Likewise.
   */
  setWindowDimensions(width: number, height: number): void;
  /**
   * Changes the text of the title bar.
   *
   * @param title The new text.
   */
  setWindowTitle(title: string): void;
  /**
   * Gives the window its frame and title bar, or takes them away.
   *
   * @param border Whether to have them.
   */
  setWindowBorder(border?: boolean): void;
  /**
   * Tells whether the window covers its screen.
   *
   * @returns Whether it does.
   */
  isWindowFullscreen(): boolean;
  /**
   * Makes the window cover the screen that it is on, or gives it its old size back.
   *
   * @param fullscreen Whether to cover the screen.
   */
  setWindowFullscreen(fullscreen?: boolean): void;
  /**
   * Lists the screens of the desktop, with the main one first.
   *
   * The window must be open. One that is off screen has a pretend screen.
   *
   * @returns One for each screen.
   */
  getScreens(): ({
    /** What the system calls it. */
    name: string;
    /** From the left of the desktop, in window coordinates. */
    x: number;
    /** From the top of the desktop. */
    y: number;
    /** In window coordinates. */
    width: number;
    /** Likewise. */
    height: number;
    /** In hertz, or 0 if that is not known. */
    refreshRate: number;
  })[];
  /**
   * Reads every gamepad, joystick and wheel that is plugged in.
   *
   * It needs SDL2, but no window. For a headset's controllers, see `lovr.headset.isDown`.
   *
   * @returns One for each device.
   *
   * @example
   * ```ts
   * lovr.update = () => {
   *   if (lovr.system.getGamepads()[0]?.standard?.buttons[0]) console.log("jump");
   * };
   * ```
   */
  getGamepads(): ({
    /** From 1. A device keeps it until it is unplugged. */
    slot: number;
    /** The product's name. */
    name: string;
    /** What a mapping calls this model. */
    guid: string;
    /** Each from -1 to 1, in the device's own order. */
    axes: number[];
    /** Whether each button is held. */
    buttons: boolean[];
    /** Each a sum of 1 for up, 2 right, 4 down and 8 left. */
    hats: number[];
    /** The same as an Xbox controller has it, for a known model. */
    standard?: {
      /** The left stick's x and y, the right one's, and the two triggers from 0 to 1. */
      axes: number[];
      /** A, B, X, Y, back, guide, start, both sticks, both bumpers, up, down, left and right. */
      buttons: boolean[];
    };
  })[];
  /**
   * Teaches `lovr.system.getGamepads` the standard layout of more models.
   *
   * @param mappings Lines in the form of SDL's `gamecontrollerdb.txt`.
   */
  addGamepadMappings(mappings: string): void;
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
 * Runs code in parallel with the frame loop, and passes messages to and from it.
 *
 * Each Thread has its own Lua state or TypeScript module, and shares no variables. It can use `lovr.data`, `lovr.filesystem`, `lovr.math`, `lovr.thread`, `lovr.timer` and `lovr.event.push`. In Lua it has no global `lovr`, and requires each of these.
 */
export interface ThreadModule {
  /**
   * Prepares code to run on a thread of its own. Nothing runs before `Thread:start`.
   *
   * A path that ends in `.ts` is a TypeScript module, whose default export (if any) is called with the arguments. All else is Lua, in a project of either language.
   *
   * @param source The path of a file, or Lua code. A string is code if it has a newline in it.
   * @returns The Thread, not yet started.
   *
   * @example
   * ```ts
   * // square.ts: export default (results: lovr.Channel, n: number) => results.push(n * n);
   * const results = lovr.thread.newChannel();
   *
   * lovr.thread.newThread("square.ts").start(results, 12);
   *
   * console.log(results.pop(true));
   * ```
   */
  newThread(source: string | Uint8Array | Blob): Thread;
  /**
   * Makes a Channel with no name, to hand to a thread as an argument or in a message.
   *
   * @returns An empty Channel.
   */
  newChannel(): Channel;
  /**
   * Finds the Channel that every thread knows by this name, and makes it the first time.
   *
   * @param name Any string that the threads agree on.
   * @returns It lasts until the project ends.
   */
  getChannel(name: string): Channel;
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

/**
 * Draws paths, text and images in 2D, over the window or onto a Texture.
 *
 * It works as a browser's canvas does, in pixels from the top left. What is drawn stays until it is cleared. Draw at any time, or once a frame in `lovr.rendergui`.
 */
export interface CanvasModule {
  /**
   * Erases every pixel, and keeps the styles, the transform, the clip and the path.
   *
   * @example
   * ```ts
   * const Canvas = lovr.require("engine/canvas");
   *
   * lovr.rendergui = () => {
   *   Canvas.clear();
   *   Canvas.setFillColor(255, 255, 255, 1);
   *   Canvas.setFont("24px sans-serif");
   *   Canvas.fillText(`${lovr.timer.getFPS()} fps`, 20, 40);
   * };
   * ```
   */
  clear(): void;
  /** Erases every pixel, the path and the saved states, and restores each default. */
  reset(): void;
  /**
   * Tells how wide the canvas is, which follows the window unless a size is set.
   *
   * @returns In pixels.
   */
  getWidth(): number;
  /**
   * Tells how high the canvas is, which follows the window unless a size is set.
   *
   * @returns In pixels.
   */
  getHeight(): number;
  /**
   * Fixes the size of the canvas, keeping its picture at the top left and its state.
   *
   * Over a window of another size, it is stretched. With no window, it starts at 1024 by 1024.
   *
   * @param width In pixels, or nil to follow the window.
   * @param height The same as the width if nil.
   */
  setSize(width?: number, height?: number): void;
  /**
   * Chooses whether the canvas is blended over the window, as it is at first.
   *
   * @param enabled False leaves only its Texture.
   */
  setOverlay(enabled?: boolean): void;
  /**
   * Commits, and gives the picture as a Texture to draw on a panel.
   *
   * The Texture follows each later commit, but is replaced when the size changes.
   *
   * @returns In sRGB, and not premultiplied.
   */
  getTexture(): Texture;
  /**
   * Paints a rectangle at once, apart from the path.
   *
   * @param x The left edge.
   * @param y The top edge.
   * @param w The width.
   * @param h The height.
   */
  fillRect(x: number, y: number, w: number, h: number): void;
  /**
   * Outlines a rectangle at once, apart from the path.
   *
   * @param x The left edge.
   * @param y The top edge.
   * @param w The width.
   * @param h The height.
   */
  strokeRect(x: number, y: number, w: number, h: number): void;
  /**
   * Makes a rectangle transparent, within the transform and the clip.
   *
   * @param x The left edge.
   * @param y The top edge.
   * @param w The width.
   * @param h The height.
   */
  clearRect(x: number, y: number, w: number, h: number): void;
  /** Empties the path, which otherwise keeps growing even after it is painted. */
  beginPath(): void;
  /** Joins the pen back to where the current figure began. */
  closePath(): void;
  /**
   * Lifts the pen, and begins a new figure at a point.
   *
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   */
  moveTo(x: number, y: number): void;
  /**
   * Extends the path straight to a point.
   *
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   */
  lineTo(x: number, y: number): void;
  /**
   * Extends the path by a curve that bends toward one control point.
   *
   * @param cpx The control point's x.
   * @param cpy Its y.
   * @param x The x to end at.
   * @param y The y to end at.
   */
  quadraticCurve(cpx: number, cpy: number, x: number, y: number): void;
  /**
   * Extends the path by a curve with two control points.
   *
   * @param cp1x The x that it sets out toward.
   * @param cp1y That point's y.
   * @param cp2x The x that it arrives from.
   * @param cp2y That point's y.
   * @param x The x to end at.
   * @param y The y to end at.
   */
  bezierCurve(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): void;
  /**
   * Extends the path by part of a circle, with a line from the pen to its start.
   *
   * @param x The center's x.
   * @param y Its y.
   * @param r The radius.
   * @param startAngle Radians clockwise from +x.
   * @param endAngle Where it stops.
   * @param anticlockwise Whether it goes the other way round.
   */
  arc(x: number, y: number, r: number, startAngle: number, endAngle: number, anticlockwise?: boolean): void;
  /**
   * Adds a whole circle to the path, as a figure of its own.
   *
   * @param x The center's x.
   * @param y Its y.
   * @param r The radius.
   */
  circle(x: number, y: number, r: number): void;
  /**
   * Adds a rectangle to the path, to paint or clip to.
   *
   * @param x The left edge.
   * @param y The top edge.
   * @param w The width.
   * @param h The height.
   */
  pathRect(x: number, y: number, w: number, h: number): void;
  /**
   * Adds a rectangle with rounded corners to the path.
   *
   * @param x The left edge.
   * @param y The top edge.
   * @param w The width.
   * @param h The height.
   * @param radius One radius, or up to four as in CSS: clockwise from the top left. Default: `0`.
   */
  roundRect(x: number, y: number, w: number, h: number, radius?: number | NumberList): void;
  /** Paints the inside of the path with the fill color or gradient. */
  fill(): void;
  /** Paints along the path, in the stroke color and the line style. */
  stroke(): void;
  /**
   * Confines later drawing to the inside of the path, and of any clip before.
   *
   * Only `restoreState` and `reset` widen it again.
   */
  clip(): void;
  /**
   * Tests a point of the canvas against the path, whatever the transform is now.
   *
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   * @returns Whether `fill` would cover it.
   */
  isPointInPath(x: number, y: number): boolean;
  /**
   * Chooses the color of filled shapes and text, in place of any gradient.
   *
   * @param r Red, from 0 to 255.
   * @param g Green, likewise.
   * @param b Blue, likewise.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setFillColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Chooses the color of outlines, which is black at first.
   *
   * @param r Red, from 0 to 255.
   * @param g Green, likewise.
   * @param b Blue, likewise.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setStrokeColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Chooses how thick outlines are, which is 1 pixel at first.
   *
   * @param width Half lies on each side of the path.
   */
  setLineWidth(width: number): void;
  /**
   * Chooses how the open ends of an outline look.
   *
   * @param cap It is `butt` at first.
   */
  setLineCap(cap: LineCap): void;
  /**
   * Chooses how the corners of an outline look.
   *
   * @param join It is `miter` at first.
   */
  setLineJoin(join: LineJoin): void;
  /**
   * Chooses how long a pointed corner may be before it is beveled.
   *
   * @param limit In line widths: 10 at first.
   */
  setMiterLimit(limit: number): void;
  /**
   * Gives later drawing a shadow, which shows once it has a blur or an offset.
   *
   * @param r Red, from 0 to 255.
   * @param g Green, likewise.
   * @param b Blue, likewise.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setShadowColor(r: number, g: number, b: number, a?: number): void;
  /**
   * Softens shadows.
   *
   * @param level In pixels: twice the blur's standard deviation.
   */
  setShadowBlurLevel(level: number): void;
  /**
   * Moves shadows away from their shapes, whatever the transform.
   *
   * @param x Pixels to the right.
   * @param y Pixels down.
   */
  setShadowOffset(x: number, y: number): void;
  /**
   * Fades all later drawing, images too.
   *
   * @param alpha Multiplies each opacity.
   */
  setGlobalAlpha(alpha: number): void;
  /**
   * Chooses how new drawing combines with what the canvas already holds.
   *
   * @param operation It is `source-over` at first.
   */
  setCompositeOperation(operation: CompositeOperation): void;
  /**
   * Makes a Gradient that runs along a line, and has no colors yet.
   *
   * @param x1 The x at offset 0.
   * @param y1 Its y.
   * @param x2 The x at offset 1.
   * @param y2 Its y.
   * @returns The new Gradient.
   */
  createLinearGradient(x1: number, y1: number, x2: number, y2: number): Gradient;
  /**
   * Makes a Gradient that runs from one circle to another, and has no colors yet.
   *
   * @param x1 The x of the circle at offset 0.
   * @param y1 Its y.
   * @param r1 Its radius.
   * @param x2 The x of the circle at offset 1.
   * @param y2 Its y.
   * @param r2 Its radius.
   * @returns The new Gradient.
   */
  createRadialGradient(x1: number, y1: number, r1: number, x2: number, y2: number, r2: number): Gradient;
  /**
   * Pins a color to a place along a Gradient, even one that is already active.
   *
   * @param gradient The Gradient.
   * @param offset How far along.
   * @param r Red, from 0 to 255.
   * @param g Green, likewise.
   * @param b Blue, likewise.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  colorStop(gradient: Gradient, offset: number, r: number, g: number, b: number, a?: number): void;
  /**
   * Paints with a Gradient until a color is chosen again.
   *
   * @param gradient The Gradient.
   * @param ink Which color it replaces. Default: `"fill"`.
   */
  setGradientActive(gradient: Gradient, ink?: CanvasInk): void;
  /**
   * Chooses the font by a CSS description, such as `bold 20px Arial`.
   *
   * A missing family gives way to the next in the list, to one of the same measure, or to a sans-serif. `Varela Round` is always there.
   *
   * @param font Any style and weight, a size, and families.
   */
  setFont(font: string): void;
  /**
   * Makes a font file of the project's available to `setFont`.
   *
   * @param path A TTF, OTF or WOFF file.
   * @param family What to call it: the file's name unless given.
   * @returns The name to use.
   */
  loadFont(path: string, family?: string): string;
  /**
   * Lists the families that are loaded, bundled or installed on this machine.
   *
   * @returns Their names, sorted.
   */
  getAvailableFonts(): string[];
  /**
   * Chooses which part of a text lies at its x.
   *
   * @param align It is `start` at first.
   */
  setTextAlign(align: CanvasTextAlign): void;
  /**
   * Chooses which height of a text lies at its y.
   *
   * @param baseline It is `alphabetic` at first.
   */
  setTextBaseline(baseline: CanvasTextBaseline): void;
  /**
   * Tells how far a text would advance in the current font.
   *
   * @param text One line of text.
   * @returns In pixels, before the transform.
   */
  measureTextWidth(text: string): number;
  /**
   * Writes in the fill color or gradient.
   *
   * @param text One line of text.
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   */
  fillText(text: string, x: number, y: number): void;
  /**
   * Writes the outlines of letters, in the stroke style.
   *
   * @param text One line of text.
   * @param x Pixels from the left.
   * @param y Pixels from the top.
   */
  strokeText(text: string, x: number, y: number): void;
  /**
   * Paints a picture at its own size, or into a box.
   *
   * A Texture is read back from the GPU: once if its only usage is `sample`, or else on each call.
   *
   * @param image The picture.
   * @param x The left edge.
   * @param y The top edge.
   * @param width The box's width. If nil, the picture keeps its proportions.
   * @param height The box's height, likewise.
   * @param mode 0 stretches it, 1 fits all of it in the middle, and 2 crops it to cover the box. Default: `0`.
   */
  drawImage(image: Texture | Image, x: number, y: number, width?: number, height?: number, mode?: number): void;
  /**
   * Paints a part of a picture, such as one sprite of a sheet.
   *
   * @param image The picture.
   * @param x The left edge.
   * @param y The top edge.
   * @param width How wide to paint it: the part's width if nil.
   * @param height How high to paint it: the part's height if nil.
   * @param sourceX The part's left edge, in the picture's pixels. Default: `0`.
   * @param sourceY Its top edge. Default: `0`.
   * @param sourceWidth Its width: the rest of the picture if nil.
   * @param sourceHeight Its height, likewise.
   */
  drawSubImage(image: Texture | Image, x: number, y: number, width?: number, height?: number, sourceX?: number, sourceY?: number, sourceWidth?: number, sourceHeight?: number): void;
  /**
   * Moves the origin of later drawing.
   *
   * @param x Pixels to the right.
   * @param y Pixels down.
   */
  translate(x: number, y: number): void;
  /**
   * Turns later drawing about the origin.
   *
   * @param angle Radians clockwise.
   */
  rotate(angle: number): void;
  /**
   * Enlarges later drawing about the origin, line widths too.
   *
   * @param x The factor across.
   * @param y The factor down: the same if nil.
   */
  scale(x: number, y?: number): void;
  /**
   * Multiplies the transform by any affine matrix.
   *
   * @param a How much x adds to x.
   * @param b How much x adds to y.
   * @param c How much y adds to x.
   * @param d How much y adds to y.
   * @param e Pixels to the right.
   * @param f Pixels down.
   */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /**
   * Replaces the transform with an affine matrix.
   *
   * @param a How much x adds to x.
   * @param b How much x adds to y.
   * @param c How much y adds to x.
   * @param d How much y adds to y.
   * @param e Pixels to the right.
   * @param f Pixels down.
   */
  resetAndSetTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Goes back to plain pixels from the top left. */
  resetTransform(): void;
  /** Remembers the transform, the clip and every style, but not the path. */
  saveState(): void;
  /** Goes back to the state that was last saved. With none saved, the state stays. */
  restoreState(): void;
  /**
   * Sends the picture to the GPU now if it has changed. Each frame does so anyway.
   *
   * @returns Or nil if no command was pending.
   */
  commit(): {
    /** How many were pending. */
    commands: number;
    /** Whether any pixels had to be sent. */
    uploaded: boolean;
  } | undefined;
  /**
   * Counts the commands since the last commit.
   *
   * @returns Questions, such as `getWidth`, do not count.
   */
  getPendingCommandCount(): number;
  /**
   * Lists the commands since the last commit, for debugging.
   *
   * @returns Oldest first.
   */
  getPendingCommands(): CanvasCommand[];
  /**
   * Lists the commands of the latest commit that had any, for debugging.
   *
   * @returns Oldest first.
   */
  getLastCommittedCommands(): CanvasCommand[];
}

/**
 * Connects games over UDP, with packets that are reliable or not as you choose.
 *
 * It has lua-enet's names, and runs on the system's ENet library, so it talks to any ENet 1.3 peer.
 */
export interface EnetModule {
  /**
   * Opens a socket: a server's with an address, and a client's without.
   *
   * @param bind_address As in `*:6789`. A port of `*` lets the system choose.
   * @param peer_count The most connections at once. Default: `64`.
   * @param channel_count The most channels for each connection. Default: `1`.
   * @param incoming Bytes a second that it can receive, or 0 for no limit. Default: `0`.
   * @param outgoing Bytes a second that it can send, or 0 for no limit. Default: `0`.
   * @returns `host`: The Host, or nil if the address cannot be had. `error`: In that case, why.
   *
   * @example
   * ```ts
   * const [server] = lovr.require("enet").host_create("localhost:6789");
   *
   * lovr.update = () => {
   *   for (let event; (event = server?.service());) {
   *     if (event.type === "receive") event.peer.send(String(event.data));
   *   }
   * };
   * ```
   */
  host_create(bind_address?: string, peer_count?: number, channel_count?: number, incoming?: number, outgoing?: number): [host?: Host, error?: string];
  /**
   * Tells which version of the ENet library was found.
   *
   * @returns As in `1.3.17`.
   */
  linked_version(): string;
}

/** Makes HTTP and HTTPS requests. */
export interface HttpModule {
  /**
   * Sends a request, and blocks until the whole response has come.
   *
   * Call it from a Thread to keep frames coming. Redirects are followed. A status such as 404 is a response like any other: only a request that gets none gives nil and a message.
   *
   * @param url The address. With no scheme, it is `http://`.
   * @param options What to send.
   * @returns `status`: The status code, or nil if there was no response. `body`: The response's body, or else what went wrong. `headers`: Its headers, by lower-case name and as in `Content-Type`.
   *
   * @example
   * ```ts
   * const http = lovr.require("http");
   * const [status, body] = http.request("http://localhost:8080/scores", { data: { name: "ada", score: "12" } });
   * console.log(status ?? "failed", body);
   * ```
   */
  request(url: string, options?: RequestOptions): [status: number | undefined, body: string, headers?: { [key: string]: string }];
}

/** Turns tables into JSON text and back. */
export interface JsonModule {
  /**
   * Writes a value as JSON, with the keys of each object in order.
   *
   * A table numbered from 1 becomes an array, and so does an empty one in Lua. Gaps become `null`, and a vector becomes an array of its components. NaN, infinities, objects and strings that are not UTF-8 are errors.
   *
   * @param value What to write.
   * @param indent Spaces to each level. 0 gives one line. Default: `0`.
   * @returns The JSON.
   *
   * @example
   * ```ts
   * const json = lovr.require("json");
   * lovr.filesystem.write("save.json", json.encode({ level: 3, at: vec3(1, 0, 2) }, 2));
   * ```
   */
  encode(value?: Data, indent?: number): string;
  /**
   * Reads JSON text. A mistake in it is an error that gives the line and column.
   *
   * `null` becomes nil. A byte-order mark at the start is passed over.
   *
   * @param text The JSON.
   * @returns Tables for its arrays and objects.
   *
   * @example
   * ```ts
   * const settings = lovr.require("json").decode('{ "volume": 0.5 }') as { volume: number };
   * console.log(settings.volume);
   * ```
   */
  decode(text: string): Data;
}

/**
 * Shaders written in plain Lua or TypeScript, type-checked, and turned into GLSL or HLSL.
 *
 * A stage is a function that runs once, on values that stand for what the GPU will compute. In a file that `language.load` runs, each of these functions is a global.
 */
export interface LanguageModule {
  /**
   * Runs a shader's Lua file, in an environment of its own.
   *
   * That has the functions of this library, `import` and `out`. It needs a Lua project.
   *
   * @param path The file.
   * @returns What the code returns: a ShaderProgram, or a table of them.
   */
  load(path: string): unknown;
  /**
   * Runs a shader's Lua code, as `language.load` runs a file.
   *
   * @param code The code.
   * @param name What errors call it. Default: `"shader"`.
   * @returns What the code returns: a ShaderProgram, or a table of them.
   */
  loadString(code: string, name?: string): unknown;
  /**
   * Records a function as a vertex shader, which must write `sv_position`.
   *
   * In a shader's file, any further arguments are passed on to the function.
   *
   * @param body Runs once, now.
   * @returns For `link_shader`.
   */
  compile_vs(body: (() => void)): CompiledStage;
  /**
   * Records a function as a pixel shader.
   *
   * In a shader's file, any further arguments are passed on to the function.
   *
   * @param body Runs once, now.
   * @returns For `link_shader`.
   */
  compile_ps(body: (() => void)): CompiledStage;
  /**
   * Joins two stages, if the one writes all that the other fetches.
   *
   * A pixel shader alone is for `Pass:fill`, and may fetch `texcoord`.
   *
   * @param first Either stage.
   * @param second The other.
   * @returns The two together.
   *
   * @example
   * ```ts
   * const { link_shader, compile_ps, fetch_float2, float4, output } = lovr.require("shaders/language");
   *
   * const shader = link_shader(compile_ps(() => {
   *   output("color", float4(fetch_float2("texcoord").mul(0.5), 1, 1));
   * })).newShader();
   *
   * lovr.draw = (pass) => {
   *   pass.setShader(shader);
   *   pass.fill();
   * };
   * ```
   */
  link_shader(first: CompiledStage, second?: CompiledStage): ShaderProgram;
  /**
   * Reads an attribute, or an output of the vertex shader, as one float.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_float(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as two floats.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_float2(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as three floats.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_float3(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as four floats.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_float4(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as one signed integer.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_int(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as two signed integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_int2(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as three signed integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_int3(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as four signed integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_int4(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as one unsigned integer.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_uint(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as two unsigned integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_uint2(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as three unsigned integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_uint3(name: string): ShaderValue;
  /**
   * Reads an attribute, or an output of the vertex shader, as four unsigned integers.
   *
   * @param name Its name, which this adds to the stage's inputs.
   * @returns Its value at this vertex or pixel.
   */
  fetch_uint4(name: string): ShaderValue;
  /**
   * Writes or reads an output of the stage. A shader's file says `out.name` for this.
   *
   * A pixel shader's `color` goes to the first texture, and its other float4s to the next in the order they are first written. `sv_depth` is its depth.
   *
   * @param name The output.
   * @param value Its new value, or nil to only read it.
   * @returns The variable that holds it.
   */
  output(name: string, value?: ShaderValue | number | boolean): ShaderValue;
  /**
   * In a pixel shader, gives the pixel's center, counted from the top left.
   *
   * @returns A float2.
   */
  sv_screen_pos(): ShaderValue;
  /**
   * In a pixel shader, tells which side of its triangle is seen.
   *
   * @returns A bool.
   */
  sv_is_front_face(): ShaderValue;
  /**
   * In a vertex shader, gives the vertex's number, from 0.
   *
   * @returns An int.
   */
  sv_vertex_id(): ShaderValue;
  /**
   * In a vertex shader, gives the instance's number, from 0.
   *
   * @returns An int.
   */
  sv_instance_id(): ShaderValue;
  /**
   * In a vertex shader, gives the draw's transform.
   *
   * @returns A float4x4.
   */
  world_matrix(): ShaderValue;
  /**
   * Gives the transform from the world to the camera, for this eye.
   *
   * @returns A float4x4.
   */
  view_matrix(): ShaderValue;
  /**
   * Gives the transform from the camera to `sv_position`.
   *
   * @returns A float4x4.
   */
  projection_matrix(): ShaderValue;
  /**
   * Tells where this eye is in the world.
   *
   * @returns A float3.
   */
  camera_position(): ShaderValue;
  /**
   * In a vertex shader, gives the color of `Pass:setColor`, made linear.
   *
   * @returns A float4.
   */
  pass_color(): ShaderValue;
  /**
   * Gives the seconds that a shader's `Time` has.
   *
   * @returns A float.
   */
  pass_time(): ShaderValue;
  /**
   * Gives the size in pixels of what is being drawn to.
   *
   * @returns A float2.
   */
  pass_resolution(): ShaderValue;
  /**
   * Begins a group of uniforms, to which its methods add members.
   *
   * @param name The name of its constant buffer in HLSL.
   * @returns The empty block.
   */
  uniform_block(name: string): UniformBlock;
  /**
   * Declares a flat picture.
   *
   * @param name What to send it as. In a shader's file, also a new global.
   * @returns What was declared.
   */
  texture_2d(name: string): ShaderValue;
  /**
   * Declares a volume.
   *
   * @param name What to send it as. In a shader's file, also a new global.
   * @returns What was declared.
   */
  texture_3d(name: string): ShaderValue;
  /**
   * Declares six faces, which are read by direction.
   *
   * @param name What to send it as. In a shader's file, also a new global.
   * @returns What was declared.
   */
  texture_cube(name: string): ShaderValue;
  /**
   * Declares a stack of flat pictures.
   *
   * @param name What to send it as. In a shader's file, also a new global.
   * @returns What was declared.
   */
  texture_2d_array(name: string): ShaderValue;
  /**
   * Declares a way to filter and wrap textures, which is sent a `Sampler`.
   *
   * @param name What to send it as. In a shader's file, also a new global.
   * @returns What was declared.
   */
  sampler(name: string): ShaderValue;
  /**
   * In a pixel shader, reads a texture through a sampler.
   *
   * @param texture A texture.
   * @param sampler A sampler.
   * @param coordinates From 0 to 1, with a layer for an array. For a cube, a direction.
   * @returns A float4.
   */
  tex_sample(texture: ShaderValue, sampler: ShaderValue, coordinates: ShaderValue | number | boolean): ShaderValue;
  /**
   * Reads a texture through a sampler, at a mipmap of your choice.
   *
   * @param texture A texture.
   * @param sampler A sampler.
   * @param coordinates From 0 to 1, with a layer for an array. For a cube, a direction.
   * @param level From 0, the largest. A fraction blends two.
   * @returns A float4.
   */
  tex_sample_lod(texture: ShaderValue, sampler: ShaderValue, coordinates: ShaderValue | number | boolean, level: ShaderValue | number | boolean): ShaderValue;
  /**
   * Reads one texel exactly.
   *
   * @param texture A texture.
   * @param place In texels from the top left. Fractions are dropped.
   * @param level The mipmap: 0, the largest, if nil.
   * @returns A float4.
   */
  tex_load(texture: ShaderValue, place: ShaderValue | number | boolean, level?: ShaderValue | number | boolean): ShaderValue;
  /**
   * Measures a `texture_2d`.
   *
   * @param texture A texture.
   * @returns An int2, in texels.
   */
  tex_size(texture: ShaderValue): ShaderValue;
  /**
   * Makes one float, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  float(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes two floats, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  float2(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes three floats, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  float3(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes four floats, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  float4(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes one signed integer, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  int(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes two signed integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  int2(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes three signed integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  int3(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes four signed integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  int4(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes one unsigned integer, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  uint(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes two unsigned integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  uint2(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes three unsigned integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  uint3(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes four unsigned integers, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  uint4(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes one truth value, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  bool(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes two truth values, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  bool2(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes three truth values, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  bool3(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes four truth values, converting what it is given.
   *
   * @param parts Scalars and vectors with that many components, or one scalar.
   * @returns The new value.
   */
  bool4(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes a 2 by 2 matrix, row by row.
   *
   * @param parts Its rows, its numbers, or a matrix to take the top left of.
   * @returns The new matrix.
   */
  float2x2(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes a 3 by 3 matrix, row by row.
   *
   * @param parts Its rows, its numbers, or a matrix to take the top left of.
   * @returns The new matrix.
   */
  float3x3(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Makes a 4 by 4 matrix, row by row.
   *
   * @param parts Its rows, its numbers, or a matrix to take the top left of.
   * @returns The new matrix.
   */
  float4x4(...parts: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Raises an error unless a value has the type that you expect.
   *
   * @param value What to check.
   * @param type Such as `float3`.
   * @returns The same value.
   */
  assert_type(value: ShaderValue | number | boolean, type: string): ShaderValue;
  /**
   * Copies a value, so that `assign` can change the copy.
   *
   * @param initial What it starts as.
   * @returns The copy.
   */
  variable(initial: ShaderValue | number | boolean): ShaderValue;
  /**
   * Drops the sign.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  abs(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives -1, 0 or 1, in the same type.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  sign(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Rounds down.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  floor(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Rounds up.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  ceil(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Rounds to the nearest whole number, and a half to the even one.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  round(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Rounds toward zero.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  trunc(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives what is above the floor, from 0 up to 1.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  frac(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the remainder of `a / b` with the sign of `a`, where `%` has that of `b`.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  fmod(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Picks the smaller of two.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  min(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Picks the larger of two.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  max(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Holds a value within a range.
   *
   * @param x A scalar or a vector.
   * @param low The least.
   * @param high The most.
   * @returns One for each component.
   */
  clamp(x: ShaderValue | number | boolean, low: ShaderValue | number | boolean, high: ShaderValue | number | boolean): ShaderValue;
  /**
   * Holds a value between 0 and 1.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  saturate(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Blends between two values.
   *
   * @param a The value at 0.
   * @param b The value at 1.
   * @param t How far to go.
   * @returns One for each component.
   */
  lerp(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean, t: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives 0 below an edge, and 1 from there on.
   *
   * @param edge Where it changes.
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  step(edge: ShaderValue | number | boolean, x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Eases from 0 to 1 across a range.
   *
   * @param low Where it leaves 0.
   * @param high Where it reaches 1.
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  smoothstep(low: ShaderValue | number | boolean, high: ShaderValue | number | boolean, x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Raises to a power.
   *
   * @param x The base, which must not be negative.
   * @param power Another of that size, or a scalar.
   * @returns One for each component.
   */
  pow(x: ShaderValue | number | boolean, power: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the square root.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  sqrt(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives one over the square root.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  rsqrt(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives one over the value.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  rcp(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Raises e to this power.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  exp(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Raises 2 to this power.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  exp2(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the natural logarithm.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  log(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the logarithm to base 2.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  log2(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the sine of an angle in radians.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  sin(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the cosine of an angle in radians.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  cos(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the tangent of an angle in radians.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  tan(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the angle with this sine, within a quarter turn of zero.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  asin(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the angle with this cosine, from 0 to pi.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  acos(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the angle with this tangent, within a quarter turn of zero.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  atan(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the angle of a direction, from -pi to pi.
   *
   * @param y A scalar or a vector.
   * @param x Another of that size, or a scalar.
   * @returns One for each component.
   */
  atan2(y: ShaderValue | number | boolean, x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the hyperbolic sine.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  sinh(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the hyperbolic cosine.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  cosh(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the hyperbolic tangent, which levels off at -1 and 1.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  tanh(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Turns degrees into radians.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  radians(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Turns radians into degrees.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  degrees(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Keeps the bits that both integers have.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  bit_and(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Keeps the bits that either integer has.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  bit_or(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Keeps the bits that only one of two integers has.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  bit_xor(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Moves the bits of `a` up by `b` places.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  shift_left(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Moves the bits of `a` down by `b` places, keeping an int's sign.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns One for each component.
   */
  shift_right(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * In a pixel shader, tells how a value changes toward the next pixel on the right.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  ddx(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * In a pixel shader, tells how a value changes toward the next pixel down.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  ddy(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * In a pixel shader, tells how much a value changes across a pixel, to smooth an edge.
   *
   * @param x A scalar or a vector.
   * @returns One for each component.
   */
  fwidth(x: ShaderValue | number | boolean): ShaderValue;
  /**
   * Sums the products of two vectors' components.
   *
   * @param a A vector.
   * @param b Another of that size.
   * @returns A float.
   */
  dot(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Gives the vector at right angles to two others.
   *
   * @param a A float3.
   * @param b Another.
   * @returns A float3.
   */
  cross(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Measures a vector.
   *
   * @param v A vector.
   * @returns A float.
   */
  length(v: ShaderValue | number | boolean): ShaderValue;
  /**
   * Measures from one point to another.
   *
   * @param a A vector.
   * @param b Another of that size.
   * @returns A float.
   */
  distance(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Scales a vector to a length of 1.
   *
   * @param v A vector that is not zero.
   * @returns Its direction.
   */
  normalize(v: ShaderValue | number | boolean): ShaderValue;
  /**
   * Bounces a ray off a surface.
   *
   * @param ray The way it comes in.
   * @param normal Of length 1.
   * @returns The way it leaves.
   */
  reflect(ray: ShaderValue | number | boolean, normal: ShaderValue | number | boolean): ShaderValue;
  /**
   * Bends a ray through a surface.
   *
   * @param ray The way it comes in, of length 1.
   * @param normal Of length 1.
   * @param ratio The index of refraction before, over that after.
   * @returns The way it goes on, or zero if it cannot.
   */
  refract(ray: ShaderValue | number | boolean, normal: ShaderValue | number | boolean, ratio: ShaderValue | number | boolean): ShaderValue;
  /**
   * Multiplies by a matrix, as `*` does.
   *
   * @param a A matrix, or a vector as a row.
   * @param b A matrix, or a vector as a column.
   * @returns The product.
   */
  mul(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Applies a matrix to a vector, as a `Mat4` applies to a `Vec4`.
   *
   * @param v A vector.
   * @param matrix A matrix of its size.
   * @returns The same as `matrix * v`.
   */
  transform_vec(v: ShaderValue | number | boolean, matrix: ShaderValue | number | boolean): ShaderValue;
  /**
   * Swaps rows and columns.
   *
   * @param matrix A square matrix.
   * @returns A matrix.
   */
  transpose(matrix: ShaderValue): ShaderValue;
  /**
   * Tells how a matrix scales volumes, negative if it mirrors them.
   *
   * @param matrix A square matrix.
   * @returns A float.
   */
  determinant(matrix: ShaderValue): ShaderValue;
  /**
   * Tests `a < b` on the GPU.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  less(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tests `a <= b` on the GPU.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  less_equal(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tests `a > b` on the GPU.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  greater(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tests `a >= b` on the GPU.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  greater_equal(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tests `a == b` on the GPU, where Lua's `==` would compare identities.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  equal(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tests `a ~= b` on the GPU.
   *
   * @param a A scalar or a vector.
   * @param b Another of that size, or a scalar.
   * @returns A bool for each component.
   */
  not_equal(a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Is true where every condition is.
   *
   * Unlike Lua's `and` and `or`, it computes every operand.
   *
   * @param conditions Two or more bools, or vectors of them.
   * @returns A bool for each component.
   */
  _and(...conditions: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Is true where any condition is.
   *
   * Unlike Lua's `and` and `or`, it computes every operand.
   *
   * @param conditions Two or more bools, or vectors of them.
   * @returns A bool for each component.
   */
  _or(...conditions: (ShaderValue | number | boolean)[]): ShaderValue;
  /**
   * Turns true to false, and false to true.
   *
   * @param condition A bool, or a vector of them.
   * @returns A bool for each component.
   */
  _not(condition: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tells whether some component is true.
   *
   * @param conditions A vector of bools.
   * @returns One bool.
   */
  any(conditions: ShaderValue | number | boolean): ShaderValue;
  /**
   * Tells whether every component is true.
   *
   * @param conditions A vector of bools.
   * @returns One bool.
   */
  all(conditions: ShaderValue | number | boolean): ShaderValue;
  /**
   * Branches on the GPU. Both functions run now, to record their code.
   *
   * In a shader's file, it returns what the taken branch does, and the Lua variables that a branch assigns follow it too. Elsewhere, use `variable` and `assign`.
   *
   * @param condition One bool.
   * @param whenTrue The first branch.
   * @param whenFalse The other.
   */
  _if(condition: ShaderValue | number | boolean, whenTrue: (() => void), whenFalse?: (() => void)): void;
  /**
   * Chooses between two values, both of which are computed.
   *
   * @param condition A bool, or one for each component.
   * @param a The value where it is true.
   * @param b The value where it is false.
   * @returns The one chosen.
   */
  _select(condition: ShaderValue | number | boolean, a: ShaderValue | number | boolean, b: ShaderValue | number | boolean): ShaderValue;
  /**
   * Counts on the GPU, where Lua's own `for` would repeat the code.
   *
   * @param first An int to start at.
   * @param last The last int to run for.
   * @param body One turn.
   */
  _for(first: ShaderValue | number | boolean, last: ShaderValue | number | boolean, body: ((index: ShaderValue) => void)): void;
  /**
   * Loops on the GPU for as long as a condition holds.
   *
   * @param test Computes it before each turn.
   * @param body One turn.
   */
  _while(test: (() => ShaderValue | number | boolean), body: (() => void)): void;
  /** Leaves the innermost `_for` or `_while`. */
  _break(): void;
  /**
   * Changes a variable on the GPU, even from inside a branch or a loop.
   *
   * @param target What `variable` made.
   * @param value A value of its type.
   */
  assign(target: ShaderValue, value: ShaderValue | number | boolean): void;
  /** Ends a pixel shader, and leaves the pixel as it was. */
  discard(): void;
  /**
   * Discards the pixel if any component of a value is below zero.
   *
   * @param value A scalar or a vector.
   */
  clip(value: ShaderValue | number | boolean): void;
}

/**
 * Builds Shaders out of vertex, pixel and world modules, and draws materials with them.
 *
 * A module is a table with a `type` and hooks that return GLSL. Built in are the pixel modules `textured`, `simple`, `material` and `water`, the vertex modules `vertex`, `wind`, `foliage`, `bones` and `multiTexture`, and the world module `PBR`.
 */
export interface ModularModule {
  /**
   * Checks a module's type and hooks, and calls its `init` if it has one.
   *
   * @param source A module's table, or a Lua file that returns one.
   * @returns The module's own table.
   *
   * @example
   * ```ts
   * const dream = lovr.require("shaders/modular");
   *
   * dream.setDefaultPixelShader(dream.newShader({
   *   type: "pixel",
   *   buildPixel: () => "albedo = fract(vertexPos * 4.);",
   * }));
   *
   * lovr.draw = (pass) => {
   *   dream.use(pass);
   *   pass.sphere(0, 1.7, -3);
   * };
   * ```
   */
  newShader(source: string | ShaderModule): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Gives a module a name, by which materials and setters can choose it.
   *
   * @param source A module's table, or a Lua file that returns one.
   * @param name If nil, the file's name without `.lua`.
   * @returns The module's own table.
   */
  registerShader(source: string | ShaderModule, name?: string): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Finds a built-in or registered module, to change its settings.
   *
   * `wind` has `speed`, `strength` and `scale`. `foliage` has those and `fadeWidth`.
   *
   * @param name Its name.
   * @returns The module's table.
   */
  getShader(name: string): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Chooses the module that describes the surface where no material, mesh or object has.
   *
   * @param shader A module or its name, or nil for the first default.
   */
  setDefaultPixelShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that describes the surface where nothing else has chosen one.
   *
   * @returns The module's table.
   */
  getDefaultPixelShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Chooses the module that places the vertices where no material, mesh or object has.
   *
   * @param shader A module or its name, or nil for the first default.
   */
  setDefaultVertexShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that places the vertices where nothing else has chosen one.
   *
   * @returns The module's table.
   */
  getDefaultVertexShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Chooses the module that lights the surface where no material, mesh or object has.
   *
   * @param shader A module or its name, or nil for the first default.
   */
  setDefaultWorldShader(shader?: string | ShaderModule): void;
  /**
   * Gives the module that lights the surface where nothing else has chosen one.
   *
   * @returns The module's table.
   */
  getDefaultWorldShader(): {
    /** `vertex`, `pixel` or `world`. */
    type: string;
    /** What errors call it. */
    name?: string;
    /** Runs once, when the library first meets the module. */
    init?: (() => void) & Iterable<void>;
    /** Runs before a mesh is first drawn with it. */
    initMesh?: ((mesh: ModularMesh) => void);
    /** Tells variants apart. */
    getId?: ((material: ModularMaterial, shadow?: boolean) => number);
    /** Gives `#define`s, which come before everything. */
    buildFlags?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives uniforms, varyings and functions for both stages. */
    buildDefines?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the vertex stage. */
    buildVertex?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Gives statements for the fragment stage. */
    buildPixel?: ((material: ModularMaterial, shadow?: boolean) => string | undefined);
    /** Sends what all draws share. */
    perShader?: ((shaderObject: ComposedShader) => void);
    /** Sends what depends on the material. */
    perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
    /** Sends what differs between draws. */
    perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
    /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
    speed?: number;
    /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
    strength?: number;
    /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
    scale?: number;
    /** On `foliage`: the meters over which it fades. It is 1 at first. */
    fadeWidth?: number;
  };
  /**
   * Makes a material from a table of its fields, a file, or another material.
   *
   * @param source A string is a Lua file that returns the table.
   * @returns The new material.
   */
  newMaterial(source?: string | {} | Material | ModularMaterial): ModularMaterial;
  /**
   * Pairs a Mesh with a material.
   *
   * @param mesh The vertices.
   * @param material A material, or what to make one from. If nil, the Mesh's Material.
   * @returns The new mesh.
   */
  newMesh(mesh: Mesh, material?: string | {} | Material | ModularMaterial): ModularMesh;
  /**
   * Groups meshes and objects, or takes a Model apart into meshes.
   *
   * A Model's meshes follow its nodes, so `Model:animate` moves them. Those with a skin get the `bones` module. Blend shapes are not applied.
   *
   * @param source What it holds.
   * @returns The new object.
   */
  newObject(source?: Model | readonly (ModularMesh | ModularObject)[]): ModularObject;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, scale?: number, rotation?: Quat): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws a mesh or an object, each part with the Shader that its modules make.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param transform Where to draw it.
   */
  draw(pass: Pass, part: ModularMesh | ModularObject, transform?: Mat4): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, scale?: number, rotation?: Quat): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param x The position, along x. Default: `0`.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, x?: number, y?: number, z?: number, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, scale?: number, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param scale A factor for all three axes. Default: `1`.
   * @param rotation The orientation.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, scale?: number, rotation?: Quat): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param angle The angle, in radians. Default: `0`.
   * @param ax The axis of rotation, along x. Default: `0`.
   * @param ay The axis of rotation, along y. Default: `1`.
   * @param az The axis of rotation, along z. Default: `0`.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, size?: Vec3, angle?: number, ax?: number, ay?: number, az?: number): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param position The position.
   * @param size The size along each axis.
   * @param rotation The orientation.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, position: Vec3, size?: Vec3, rotation?: Quat): void;
  /**
   * Draws for a shadow map: unlit, with `IS_SHADOW` defined and `shadow` true in hooks.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param part What to draw.
   * @param transform Where to draw it.
   */
  drawShadow(pass: Pass, part: ModularMesh | ModularObject, transform?: Mat4): void;
  /**
   * Sets a material's Shader and culling on a Pass, for the shapes that you draw next.
   *
   * @param pass The Pass to set up.
   * @param material If nil, the Material of the Pass or of each Model is lit.
   * @returns What the modules made.
   */
  use(pass: Pass, material?: ModularMaterial): ComposedShader;
  /**
   * Replaces the lights that the world module sums, of which there may be 16.
   *
   * @param lights If nil, the first sun is back.
   */
  setLights(lights?: readonly ModularLight[]): void;
  /**
   * Changes the light that comes from everywhere, which is a gray of 0.2 at first.
   *
   * @param r Red, from 0 to 1.
   * @param g Green, from 0 to 1.
   * @param b Blue, from 0 to 1.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setAmbientLight(r: number, g: number, b: number, a?: number): void;
  /**
   * Changes the light that comes from everywhere, which is a gray of 0.2 at first.
   *
   * @param hex Red, green and blue, as in `0xff8000`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   */
  setAmbientLight(hex: number, a?: number): void;
  /**
   * Changes the light that comes from everywhere, which is a gray of 0.2 at first.
   *
   * @param color Its linear color.
   */
  setAmbientLight(color: NumberList | Vec3 | Vec4): void;
  /**
   * Changes the distance by which `foliage` has faded out, which is 100 meters at first.
   *
   * @param range Meters from the camera.
   */
  setDrawRange(range: number): void;
  /**
   * Takes over the clock of the wind and the waves, to pause or replay them.
   *
   * @param time Seconds, or nil to follow the timer.
   */
  setTime(time?: number): void;
  /**
   * Gives modules what an earlier Pass drew of the same view.
   *
   * @param color What `distortion` refracts.
   * @param depth Becomes `depthTexture`, with `DEPTH_AVAILABLE` defined.
   */
  setBackdrop(color?: Texture, depth?: Texture): void;
}

/**
 * Lets the mouse pick up, drag and throw Colliders that are not kinematic.
 *
 * Call `phygrab.integrate`, or call the other functions from the callbacks of the same names. The right button grabs, unless `phygrab.mouse_button` is set to another.
 */
export interface PhygrabModule {
  /**
   * Adds grabbing to the callbacks that the project has defined so far.
   *
   * Call it in `lovr.load` or at the end of the main file. Calling it again only changes the World.
   *
   * @param world The World to grab in.
   *
   * @example
   * ```ts
   * const world = lovr.physics.newWorld();
   * lovr.require("phygrab").integrate(world);
   * ```
   */
  integrate(world: World): void;
  /**
   * Notes the camera, pulls what is held towards the cursor, and marks the grip.
   *
   * @param pass The Pass whose camera the window shows.
   * @param world The World to grab in, from now on.
   */
  draw(pass: Pass, world?: World): void;
  /**
   * Grabs the Collider under the cursor.
   *
   * @param x The cursor's x in the window.
   * @param y Its y.
   * @param button The mouse button.
   * @param world The World to grab in, from now on.
   */
  mousepressed(x: number, y: number, button: number, world?: World): void;
  /**
   * Lets go, leaving the Collider its speed.
   *
   * @param x The cursor's x in the window.
   * @param y Its y.
   * @param button The mouse button.
   */
  mousereleased(x: number, y: number, button: number): void;
  /**
   * Pushes what is held away, or draws it nearer.
   *
   * @param dx The sideways turn, which is not used.
   * @param dy Each step up is a tenth farther.
   */
  wheelmoved(dx: number, dy: number): void;
  /** The button that grabs. */
  mouse_button: number;
}

/**
 * Draws a physics World as it is, and saves it as a plain table.
 *
 * Set the fields of `phywire.options` to choose what is drawn.
 */
export interface PhywireModule {
  /**
   * Draws every enabled Collider of a World, with the Pass's shader and transform.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param world The World to show.
   * @param options What is to differ from `phywire.options`.
   *
   * @example
   * ```ts
   * const phywire = lovr.require("phywire");
   * const world = lovr.physics.newWorld();
   * world.newBoxCollider(0, 1.5, -3, 1);
   * phywire.options.show_outlines = true;
   *
   * lovr.draw = (pass) => {
   *   phywire.draw(pass, world);
   * };
   * ```
   */
  draw(pass: Pass, world: World, options?: {
    /** Draws shapes as wires. */
    wireframe?: boolean;
    /** Draws over the scene, whatever is in front. */
    overdraw?: boolean;
    /** Draws each Shape, meshes and terrain too. */
    show_shapes?: boolean;
    /** Inks the edge of each Shape in a darker tint of its color. */
    show_outlines?: boolean;
    /** Draws each Shape's bounding box. */
    show_aabb?: boolean;
    /** Draws an arrow for each Collider's velocity. */
    show_velocities?: boolean;
    /** Draws an arc around the axis that each Collider spins on. */
    show_angulars?: boolean;
    /** Draws each Joint's anchors and axis. */
    show_joints?: boolean;
    /** Draws the points where Shapes touch, and their normals. */
    show_contacts?: boolean;
    /** The colors that Shapes take in turn. */
    shapes_palette?: readonly (number | NumberList)[] | NumberList;
    /** Colors by Shape: a table, or a `Map` in TypeScript. */
    shape_colors?: {};
    /** The width of an outline, in meters. */
    outline_width?: number;
    /** How bright an outline is beside its Shape. */
    outline_tint?: number;
    /** The radius of anchors, contact points and arrowheads, in meters. */
    marker_size?: number;
    /** The seconds of travel that an arrow shows. */
    velocity_sensitivity?: number;
    /** The seconds of spin that an arc shows. */
    angular_sensitivity?: number;
    /** The color of bounding boxes. */
    aabb_color?: number | NumberList;
    /** The color of arrows. */
    velocity_color?: number | NumberList;
    /** The color of arcs. */
    angular_color?: number | NumberList;
    /** The color of Joints. */
    joint_color?: number | NumberList;
    /** The color of contacts. */
    contact_color?: number | NumberList;
  }): void;
  /**
   * Casts a grid of rays from the camera and draws a cube at each hit, to show what the engine sees.
   *
   * @param pass The Pass to draw with. Its state is left as it was.
   * @param world The World to show.
   * @param resolution The gap between rays, as a share of the view. Default: `0.01`.
   */
  xray(pass: Pass, world: World, resolution?: number): void;
  /**
   * Gives a Shape or a Collider a color in place of the palette's.
   *
   * @param target A Shape, or a whole Collider.
   * @param color A hex code or `{ r, g, b }`. Nil undoes it.
   */
  setColor(target: Shape | Collider, color?: number | NumberList): void;
  /**
   * Has a function of yours draw a Shape or a Collider.
   *
   * Draw at the pose, as in `pass:draw(model, pose)`. The color is white, or that of `phywire.setColor`. The Pass is restored afterwards.
   *
   * @param target A Shape, or a whole Collider.
   * @param draw The function. Nil undoes it, and `phywire.setIgnored` too.
   */
  setDraw(target: Shape | Collider, draw?: ((pass: Pass, pose: Mat4) => void)): void;
  /**
   * Leaves a Shape or a Collider undrawn, as for a sensor.
   *
   * @param target A Shape, or a whole Collider.
   * @param ignored False shows it again. Default: `true`.
   */
  setIgnored(target: Shape | Collider, ignored?: boolean): void;
  /**
   * Describes a World's settings, Colliders, Shapes and Joints in a plain table.
   *
   * Tags, meshes, terrain, colors and user data that is plain data are kept. Callbacks are not.
   *
   * @param world The World to describe.
   * @returns A table that `json.encode` can write.
   */
  toSnapshot(world: World): Data;
  /**
   * Builds what a snapshot describes, in a new World or in one that you have.
   *
   * A World that you pass keeps its settings, and needs the snapshot's tags. After an error it is as it was.
   *
   * @param snapshot A table from `phywire.toSnapshot`.
   * @param world A World to add to.
   * @returns The World that holds it.
   */
  fromSnapshot(snapshot?: Data, world?: World): World;
  /** How `phywire.draw` draws, unless it is told otherwise. */
  options: {
    /** Draws shapes as wires. Default: `false`. */
    wireframe?: boolean;
    /** Draws over the scene, whatever is in front. Default: `false`. */
    overdraw?: boolean;
    /** Draws each Shape, meshes and terrain too. Default: `true`. */
    show_shapes?: boolean;
    /** Inks the edge of each Shape in a darker tint of its color. Default: `false`. */
    show_outlines?: boolean;
    /** Draws each Shape's bounding box. Default: `false`. */
    show_aabb?: boolean;
    /** Draws an arrow for each Collider's velocity. Default: `false`. */
    show_velocities?: boolean;
    /** Draws an arc around the axis that each Collider spins on. Default: `false`. */
    show_angulars?: boolean;
    /** Draws each Joint's anchors and axis. Default: `false`. */
    show_joints?: boolean;
    /** Draws the points where Shapes touch, and their normals. Default: `false`. */
    show_contacts?: boolean;
    /** The colors that Shapes take in turn. */
    shapes_palette?: readonly (number | NumberList)[] | NumberList;
    /** Colors by Shape: a table, or a `Map` in TypeScript. */
    shape_colors?: {};
    /** The width of an outline, in meters. Default: `0.012`. */
    outline_width?: number;
    /** How bright an outline is beside its Shape. Default: `0.35`. */
    outline_tint?: number;
    /** The radius of anchors, contact points and arrowheads, in meters. Default: `0.03`. */
    marker_size?: number;
    /** The seconds of travel that an arrow shows. Default: `0.2`. */
    velocity_sensitivity?: number;
    /** The seconds of spin that an arc shows. Default: `0.2`. */
    angular_sensitivity?: number;
    /** The color of bounding boxes. Default: `0xd8dee9`. */
    aabb_color?: number | NumberList;
    /** The color of arrows. Default: `0x4fd6ff`. */
    velocity_color?: number | NumberList;
    /** The color of arcs. Default: `0xd98cff`. */
    angular_color?: number | NumberList;
    /** The color of Joints. Default: `0xffe066`. */
    joint_color?: number | NumberList;
    /** The color of contacts. Default: `0xff4d4d`. */
    contact_color?: number | NumberList;
  };
  /** Options to pass to `phywire.draw`, for solid shapes alone. */
  render_shapes: {
    /** Draws shapes as wires. Default: `false`. */
    wireframe?: boolean;
    /** Draws over the scene, whatever is in front. Default: `false`. */
    overdraw?: boolean;
    /** Draws each Shape, meshes and terrain too. Default: `true`. */
    show_shapes?: boolean;
    /** Inks the edge of each Shape in a darker tint of its color. Default: `false`. */
    show_outlines?: boolean;
    /** Draws each Shape's bounding box. Default: `false`. */
    show_aabb?: boolean;
    /** Draws an arrow for each Collider's velocity. Default: `false`. */
    show_velocities?: boolean;
    /** Draws an arc around the axis that each Collider spins on. Default: `false`. */
    show_angulars?: boolean;
    /** Draws each Joint's anchors and axis. Default: `false`. */
    show_joints?: boolean;
    /** Draws the points where Shapes touch, and their normals. Default: `false`. */
    show_contacts?: boolean;
  };
}

/**
 * Points at the floor and at Colliders, from a hand, the gaze or anything with a pose.
 *
 * The library is itself one pointer, which Lua may call with a dot or a colon. `pointer.new` makes more. The ray runs along the source's -z, and the floor is at y = 0.
 */
export interface PointerModule {
  /**
   * Sets up the library's own pointer, and forgets its last path and hit.
   *
   * @param options Any of these.
   *
   * @example
   * ```ts
   * const pointer = lovr.require("pointer");
   * pointer.init({ source: "head" });
   *
   * lovr.draw = (pass) => {
   *   const hit = pointer.update();
   *   if (hit) pass.sphere(hit.x, hit.y, hit.z, 0.05);
   * };
   * ```
   */
  init(options?: PointerOptions): void;
  /**
   * Makes a separate pointer, such as one for each hand.
   *
   * @param options Any of these.
   * @returns The new RayPointer.
   */
  "new"(options?: PointerOptions): RayPointer;
  /**
   * Casts the ray from where the source is now, and keeps its path and its hit.
   *
   * Without a source, or with a device that is not tracked, there is no hit and the path has no length.
   *
   * @returns The nearest hit, or nil if there is none.
   */
  update(): PointerHit | undefined;
  /**
   * Gives the two ends of the ray as of the last update, ready for `Pass:line`.
   *
   * @returns Three numbers to a point. Both are the origin if there is no ray.
   */
  getPath(): number[];
  /**
   * Tells what the ray met in the last update.
   *
   * @returns The nearest hit, or nil if there is none.
   */
  getHit(): PointerHit | undefined;
  /**
   * Gives what the ray comes from.
   *
   * @returns The source as it was given, or nil.
   */
  getSource(): unknown;
  /**
   * Changes what the ray comes from, as of the next update.
   *
   * @param source A device, a Collider, or any table with `getPosition` and `getOrientation`, such as `lovr.headset`.
   */
  setSource(source?: Device | Collider | {}): void;
}

/**
 * Counts and walks the characters of text, where Lua's strings know only bytes.
 *
 * Positions count bytes from 1, or from -1 at the end. In Lua this is the standard library of that name, which also has the pattern `charpattern`.
 */
export interface Utf8Module {
  /**
   * Builds text from code points.
   *
   * @param codes One for each character.
   * @returns The text, in UTF-8.
   */
  char(...codes: number[]): string;
  /**
   * Counts the characters that start between two positions.
   *
   * @param text The text, in UTF-8.
   * @param first Where to start. Default: `1`.
   * @param last Where to stop. Default: `-1`.
   * @returns `count`: How many, or nil if the text is not UTF-8. `position`: In that case, the first bad byte.
   *
   * @example
   * ```ts
   * console.log(lovr.require("utf8").len("LÖVR")[0]); // 4
   * ```
   */
  len(text: string | Uint8Array, first?: number, last?: number): [count?: number, position?: number];
  /**
   * Gives the code points of the characters that start between two positions.
   *
   * @param text The text, in UTF-8.
   * @param first Where to start. Default: `1`.
   * @param last Where to stop; else at the first character.
   * @returns One for each character.
   */
  codepoint(text: string | Uint8Array, first?: number, last?: number): [...codes: number[]];
  /**
   * Walks the text a character at a time, in a `for` loop.
   *
   * @param text The text, in UTF-8.
   * @returns Gives the next character each time.
   */
  codes(text: string | Uint8Array): (() => [position?: number, code?: number]) & Iterable<[position: number, code?: number]>;
  /**
   * Finds where a character starts, as for cutting the last one off some typed text.
   *
   * @param text The text, in UTF-8.
   * @param n Which character: from the start if positive, from the end if negative.
   * @param from A position to count from. With `n` of 0, any byte of a character.
   * @returns Its first byte, or nil if there are too few.
   *
   * @example
   * ```ts
   * console.log(lovr.require("utf8").offset("café", -1)); // 4
   * ```
   */
  offset(text: string | Uint8Array, n: number, from?: number): number | undefined;
}

/**
 * Keeps a tree of shapes, models, lights and cameras, which updates and draws itself.
 *
 * The scene updates after `lovr.update`, and draws before `lovr.draw`. Requiring it gives Lua the globals `Vector3`, `Quaternion`, `Transform`, `Color`, `Composer`, `await` and `scene` (this library), apart from any that are taken.
 */
export interface SceneObjectModule {
  /**
   * Adds an object of any type to the scene, at once.
   *
   * If an option is unknown or wrong, that is an error and nothing is added.
   *
   * @param objectType As in `SceneObject.Type`.
   * @param options Any fields of that type.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   *
   * @example
   * ```ts
   * const SceneObject = lovr.require("engine/sceneobject");
   *
   * const crate = await SceneObject.create(SceneObject.Type.Box, {
   *   name: "Crate",
   *   position: vec3(0, 1.5, -3),
   *   color: [0.9, 0.5, 0.2],
   * });
   * crate.rotate(0, 30, 0);
   * ```
   */
  create(objectType: SceneObjectType, options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Its meaning and default are those of the type. */
    width?: number;
    /** Its meaning and default are those of the type. */
    height?: number;
    /** Along z. Default: `1`. */
    depth?: number;
    /** Its meaning and default are those of the type. */
    radius?: number;
    /** Its meaning and default are those of the type. */
    widthSegments?: number;
    /** Its meaning and default are those of the type. */
    heightSegments?: number;
    /** Its meaning and default are those of the type. */
    radialSegments?: number;
    /** The same as `height`. Default: `1`. */
    length?: number;
    /** A string is a file, which is loaded once. */
    model?: Model | string;
    /** How it shines. Default: `"Point"`. */
    lightType?: LightType;
    /** At 1, a matte surface that faces it from a meter away shows its own color. Default: `1`. */
    intensity?: number;
    /** A coarse factor on the intensity. Default: `"Medium"`. */
    brightness?: LightBrightness;
    /** The meters at which it has faded out, or 0 for no limit. Default: `0`. */
    range?: number;
    /** The degrees from a spot's axis to its edge. Default: `45`. */
    angle?: number;
    /** A light's type, or a camera's projection. */
    type?: LightType | CameraProjection;
    /** Whether far things look smaller. Default: `"Perspective"`. */
    projection?: CameraProjection;
    /** The same choice. Turning it on frames the view by `size`, unless an edge was set. */
    orthographic?: boolean;
    /** The degrees from the top of a perspective view to its bottom. Default: `60`. */
    fieldOfView?: number;
    /** The left edge of an orthographic view, in meters from its axis. Default: `-1`. */
    left?: number;
    /** The right edge of an orthographic view, in meters from its axis. Default: `1`. */
    right?: number;
    /** The top edge of an orthographic view, in meters from its axis. Default: `-1`. */
    top?: number;
    /** The bottom edge of an orthographic view, in meters from its axis. Default: `1`. */
    bottom?: number;
    /** Half the height of an orthographic view whose width follows the screen. Default: `5`. */
    size?: number;
    /** Whichever of `size` and the edges was set last. Nil means the edges. */
    framing?: CameraFraming;
    /** Nearer things are cut off. It may be negative if orthographic. Default: `0.1`. */
    nearPlane?: number;
    /** Farther things are cut off. Default: `1000`. */
    farPlane?: number;
    /** What turns it. Default: `"Free"`. */
    mode?: CameraMode;
    /** The point in the world that it faces in the mode `LookAt`. Read it with `get`. */
    lookAt?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** What the top of its view leans toward in that mode: +y at first. */
    upVector?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** The layers that it does not see. */
    cullMode?: NumberList;
    /** What fills the view first: 0.1, 0.1 and 0.15 to begin with. */
    backgroundColor?: Color | number | NumberList | Vec3 | Vec4;
    /** The meters to what is in focus, for your own effects to read. Default: `10`. */
    focalDistance?: number;
    /** The same as `fieldOfView`. Default: `60`. */
    fov?: number;
    /** The same as `nearPlane`. Default: `0.1`. */
    near?: number;
    /** The same as `farPlane`. Default: `1000`. */
    far?: number;
    /** The same as `size`. Default: `5`. */
    orthoSize?: number;
  }, parent?: SceneObject): ScenePromise<SceneObject>;
  /**
   * Finds the first object of a name, taking parents before their children.
   *
   * @param name The name, exactly.
   * @param root Search only this and its descendants. If nil, the whole scene.
   * @returns It, or nil.
   */
  findByName(name: string, root?: SceneObject): SceneObject | undefined;
  /**
   * Finds every object of a name, active or not.
   *
   * @param name The name, exactly.
   * @param root Search only this and its descendants. If nil, the whole scene.
   * @returns Parents before their children.
   */
  findAllByName(name: string, root?: SceneObject): SceneObject[];
  /**
   * Finds every object that has a tag, active or not.
   *
   * @param tag The tag, exactly.
   * @param root Search only this and its descendants. If nil, the whole scene.
   * @returns Parents before their children.
   */
  findByTag(tag: string, root?: SceneObject): SceneObject[];
  /**
   * Finds the object that gave an id, anywhere in the scene.
   *
   * @param id From `SceneObject:getId`.
   * @returns It, or nil if it has been deleted.
   */
  findById(id: string): SceneObject | undefined;
  /**
   * Lists the objects at the top of the scene, which have no parent.
   *
   * @returns In the order that they came there.
   */
  getRoots(): SceneObject[];
  /**
   * Runs behaviours, then animations, then physics, for a project that keeps its own time.
   *
   * @param dt The seconds to advance.
   */
  update(dt: number): void;
  /**
   * Draws the scene into any Pass, and leaves the camera's view set on it.
   *
   * @param pass What to draw with.
   * @param camera If nil, the current one, or else the Pass's own view.
   */
  draw(pass: Pass, camera?: SgCamera): void;
  /** Freezes behaviours, animations and physics. The scene is still drawn. */
  stop(): void;
  /** Lets a stopped scene run again. */
  play(): void;
  /**
   * Tells whether the scene runs, as it does until `stop`.
   *
   * @returns Whether it does.
   */
  isPlaying(): boolean;
  /** Whether the default `lovr.run` calls `update`. */
  autoUpdate: boolean;
  /** Whether the default `lovr.run` calls `draw`. */
  autoDraw: boolean;
  /** The things that a scene can hold. */
  readonly Type: {
    readonly Group: "Group";
    readonly Box: "Box";
    readonly Sphere: "Sphere";
    readonly Cylinder: "Cylinder";
    readonly Capsule: "Capsule";
    readonly Plane: "Plane";
    readonly Model: "Model";
    readonly Light: "Light";
    readonly Camera: "Camera";
  };
}

/**
 * Makes the scene's cameras, and chooses among them.
 *
 * The current camera is the first of these that is active: the one last activated, the default one, the oldest. With none, the scene is seen as LÖVR would show it.
 */
export interface SgCameraModule {
  /**
   * Adds a camera to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   *
   * @example
   * ```ts
   * const SgCamera = lovr.require("engine/sceneobjects/sgcamera");
   *
   * const camera = await SgCamera.create({
   *   position: vec3(4, 3, 6),
   *   mode: SgCamera.CameraMode.LookAt,
   *   lookAt: vec3(0, 1, 0),
   * });
   * camera.activate();
   * ```
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Whether far things look smaller. Default: `"Perspective"`. */
    projection?: CameraProjection;
    /** The same choice. Turning it on frames the view by `size`, unless an edge was set. */
    orthographic?: boolean;
    /** The degrees from the top of a perspective view to its bottom. Default: `60`. */
    fieldOfView?: number;
    /** The left edge of an orthographic view, in meters from its axis. Default: `-1`. */
    left?: number;
    /** The right edge of an orthographic view, in meters from its axis. Default: `1`. */
    right?: number;
    /** The top edge of an orthographic view, in meters from its axis. Default: `-1`. */
    top?: number;
    /** The bottom edge of an orthographic view, in meters from its axis. Default: `1`. */
    bottom?: number;
    /** Half the height of an orthographic view whose width follows the screen. Default: `5`. */
    size?: number;
    /** Whichever of `size` and the edges was set last. Nil means the edges. */
    framing?: CameraFraming;
    /** Nearer things are cut off. It may be negative if orthographic. Default: `0.1`. */
    nearPlane?: number;
    /** Farther things are cut off. Default: `1000`. */
    farPlane?: number;
    /** What turns it. Default: `"Free"`. */
    mode?: CameraMode;
    /** The point in the world that it faces in the mode `LookAt`. Read it with `get`. */
    lookAt?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** What the top of its view leans toward in that mode: +y at first. */
    upVector?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** The layers that it does not see. */
    cullMode?: NumberList;
    /** What fills the view first: 0.1, 0.1 and 0.15 to begin with. */
    backgroundColor?: Color | number | NumberList | Vec3 | Vec4;
    /** The meters to what is in focus, for your own effects to read. Default: `10`. */
    focalDistance?: number;
    /** The same as `projection`. Default: `"Perspective"`. */
    type?: CameraProjection;
    /** The same as `fieldOfView`. Default: `60`. */
    fov?: number;
    /** The same as `nearPlane`. Default: `0.1`. */
    near?: number;
    /** The same as `farPlane`. Default: `1000`. */
    far?: number;
    /** The same as `size`. Default: `5`. */
    orthoSize?: number;
  }, parent?: SceneObject): ScenePromise<SgCamera>;
  /**
   * Gives the camera that the scene is seen through.
   *
   * @returns Nil if none is active.
   */
  getCurrent(): SgCamera | undefined;
  /**
   * Switches to a camera, as `SgCamera:activate` does.
   *
   * @param camera If nil, the default one.
   */
  setCurrent(camera?: SgCamera): void;
  /** How a camera flattens the scene. */
  readonly Projection: {
    readonly Perspective: "Perspective";
    readonly Orthographic: "Orthographic";
  };
  /** What decides the way that a camera faces. */
  readonly CameraMode: {
    readonly Free: "Free";
    readonly LookAt: "LookAt";
  };
}

/** Makes an `SgGroup`: an object with no shape, which holds others and moves them together. */
export interface SgGroupModule {
  /**
   * Adds a group to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
  }, parent?: SceneObject): ScenePromise<SgGroup>;
}

/** Makes an `SgBox`: a box around its own origin. */
export interface SgBoxModule {
  /**
   * Adds a box to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Along x. Default: `1`. */
    width?: number;
    /** Along y. Default: `1`. */
    height?: number;
    /** Along z. Default: `1`. */
    depth?: number;
  }, parent?: SceneObject): ScenePromise<SgBox>;
}

/** Makes an `SgSphere`: a ball, which is coarse until it is given more segments. */
export interface SgSphereModule {
  /**
   * Adds a sphere to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** From its origin to its surface. Default: `1`. */
    radius?: number;
    /** Faces around the equator. Default: `8`. */
    widthSegments?: number;
    /** Faces from pole to pole. Default: `6`. */
    heightSegments?: number;
  }, parent?: SceneObject): ScenePromise<SgSphere>;
}

/** Makes an `SgCylinder`: a cylinder that stands along y, around its own origin. */
export interface SgCylinderModule {
  /**
   * Adds a cylinder to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Of each end. Default: `1`. */
    radius?: number;
    /** From end to end. Default: `1`. */
    height?: number;
    /** Faces around it. Default: `32`. */
    radialSegments?: number;
  }, parent?: SceneObject): ScenePromise<SgCylinder>;
}

/** Makes an `SgCapsule`: a cylinder with round ends, which stands along y. */
export interface SgCapsuleModule {
  /**
   * Adds a capsule to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Of the middle and of each end. Default: `1`. */
    radius?: number;
    /** Of the straight part alone. Default: `1`. */
    height?: number;
    /** Faces around it. Default: `32`. */
    radialSegments?: number;
    /** The same as `height`. Default: `1`. */
    length?: number;
  }, parent?: SceneObject): ScenePromise<SgCapsule>;
}

/** Makes an `SgPlane`: a rectangle that faces +z. Turn it -90 degrees about x for a floor. */
export interface SgPlaneModule {
  /**
   * Adds a plane to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** Along x. Default: `1`. */
    width?: number;
    /** Along y. Default: `1`. */
    height?: number;
    /** Columns, for a vertex module to bend. Default: `1`. */
    widthSegments?: number;
    /** Rows. Default: `1`. */
    heightSegments?: number;
  }, parent?: SceneObject): ScenePromise<SgPlane>;
}

/** Makes an `SgModel`: a Model in the scene, with its own materials unless it is given one. */
export interface SgModelModule {
  /**
   * Adds a model to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** A string is a file, which is loaded once. */
    model?: Model | string;
  }, parent?: SceneObject): ScenePromise<SgModel>;
}

/** Makes an `SgLight`: a lamp or a sun. Until the scene has one, a default sun lights it. */
export interface SgLightModule {
  /**
   * Adds a light to the scene, at once.
   *
   * @param options Any of its fields.
   * @param parent What is to hold it. If nil, it is at the top of the scene.
   * @returns It holds the new object.
   */
  create(options?: {
    /** What `findByName` knows it by. It need not be unique. Default: `""`. */
    name?: string;
    /** Whether it and its descendants are drawn, simulated and updated. Default: `true`. */
    active?: boolean;
    /** Whether it is fixed: moving it is an error, and physics leaves it be. Default: `false`. */
    static?: boolean;
    /** Its place within its parent. Reading gives a copy. */
    transform?: {
      /** Where it is: the origin unless given. */
      position?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      };
      /** A Quaternion, a Quat, or Euler angles in degrees. */
      rotation?: Quaternion | Quat | Vec3 | {
        /** The pitch, or a quaternion's x. */
        x: number;
        /** The yaw, or its y. */
        y: number;
        /** The roll, or its z. */
        z: number;
        /** Makes it a quaternion, as from `Quaternion:toData`. */
        w?: number;
      };
      /** Its size: 1 unless given. */
      scale?: Vec3 | {
        /** To the right. */
        x: number;
        /** Up. */
        y: number;
        /** Back. */
        z: number;
      } | number;
    };
    /** That part of `transform`. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** That part of `transform`. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** That part of `transform`. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
    /** A camera hides it if it culls all of these. It starts on layer 0. */
    layers?: NumberList;
    /** What `findByTag` knows it by. */
    tags?: readonly string[];
    /** Multiplies its material, or colors its light. It starts white. */
    color?: Color | number | NumberList | Vec3 | Vec4;
    /** A material of `shaders/modular`, or what its `newMaterial` takes. */
    material?: ModularMaterial | Material | {} | string;
    /** Whether it blocks the first directional light. Default: `false`. */
    castShadow?: boolean;
    /** Whether shadows fall on it. Default: `false`. */
    receiveShadow?: boolean;
    /** Whether it has a body of its own shape, which moves it. Default: `false`. */
    physicsEnabled?: boolean;
    /** In kilograms. A body of 0 is moved by nothing but you. Default: `1`. */
    mass?: number;
    /** How hard its body grips another. Default: `0.5`. */
    friction?: number;
    /** How much speed its body keeps in a bounce. Default: `0`. */
    restitution?: number;
    /** Kept for scripts that set it. The velocity can always be read. Default: `true`. */
    watchLinearVelocity?: boolean;
    /** Likewise, for the spin. Default: `true`. */
    watchAngularVelocity?: boolean;
    /** How it shines. Default: `"Point"`. */
    lightType?: LightType;
    /** At 1, a matte surface that faces it from a meter away shows its own color. Default: `1`. */
    intensity?: number;
    /** A coarse factor on the intensity. Default: `"Medium"`. */
    brightness?: LightBrightness;
    /** The meters at which it has faded out, or 0 for no limit. Default: `0`. */
    range?: number;
    /** The degrees from a spot's axis to its edge. Default: `45`. */
    angle?: number;
    /** The same as `lightType`. Default: `"Point"`. */
    type?: LightType;
  }, parent?: SceneObject): ScenePromise<SgLight>;
}

/**
 * Gives scene objects bodies, joins them with constraints, and casts rays at them.
 *
 * An object with `physicsEnabled` has a body. Lua also gets `addBody` as a global.
 */
export interface EnginePhysicsModule {
  /**
   * Tells how falling bodies accelerate: 9.81 downward at first.
   *
   * @returns In meters a second each second.
   */
  getGravity(): Vec3;
  /**
   * Changes how bodies fall, and wakes them all.
   *
   * @param x In meters a second each second.
   * @param y Its y component; else the same as `x`.
   * @param z Its z component; else the same as `x`.
   */
  setGravity(x: number, y?: number, z?: number): void;
  /**
   * Changes how bodies fall, and wakes them all.
   *
   * @param gravity In meters a second each second.
   */
  setGravity(gravity: Vec3): void;
  /**
   * Gives an object a body of its own shape, or changes the mass of the one that it has.
   *
   * @param object The object, or its id or name.
   * @param mass In kilograms, where 0 fixes it. If nil, its field `mass`.
   * @returns The body's id.
   */
  addBody(object: SceneObject | string, mass?: number): number;
  /**
   * Takes a body and its constraints away, and leaves its object where it is.
   *
   * @param bodyId A body's id, or its object, or that object's id or name.
   */
  removeBody(bodyId: number | SceneObject | string): void;
  /**
   * Finds the object that a body moves, to push it or change its fields.
   *
   * @param bodyId A body's id, or its object, or that object's id or name.
   * @returns The object.
   */
  getObject(bodyId: number | SceneObject | string): SceneObject;
  /**
   * Gives the Collider behind a body, for damping, sensors and the like.
   *
   * @param bodyId A body's id, or its object, or that object's id or name.
   * @returns Leave its shape and its life to the scene.
   */
  getCollider(bodyId: number | SceneObject | string): Collider;
  /**
   * Gives the World behind the scene, to search it or draw it with `phywire`.
   *
   * The scene updates it, and uses its `filter` callback for `disableCollisions`.
   *
   * @returns The one World.
   */
  getWorld(): World;
  /**
   * Pins two bodies together at a point, about which both swing freely.
   *
   * @param bodyId1 A body's id, or its object, or that object's id or name.
   * @param bodyId2 The other. If the two do not line up yet, they are pulled together.
   * @param point1 The pivot, in meters from the first body along its own axes.
   * @param point2 The pivot, from the second.
   * @param disableCollisions Whether the two pass through each other.
   * @returns The constraint's id.
   *
   * @example
   * ```ts
   * const Physics = lovr.require("engine/physics");
   *
   * const hook = Physics.addBody("Hook", 0), lamp = Physics.addBody("Lamp", 2);
   * Physics.addPointToPointConstraint(hook, lamp, vec3(0, 0, 0), vec3(0, 1, 0), true);
   * ```
   */
  addPointToPointConstraint(bodyId1: number | SceneObject | string, bodyId2: number | SceneObject | string, point1: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, point2: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, disableCollisions?: boolean): number;
  /**
   * Lets two bodies turn about one shared axis, as a door does.
   *
   * @param bodyId1 A body's id, or its object, or that object's id or name.
   * @param bodyId2 The other. If the two do not line up yet, they are pulled together.
   * @param point1 The pivot, in meters from the first body along its own axes.
   * @param point2 The pivot, from the second.
   * @param axis1 The axis, as the first body has it.
   * @param axis2 The axis, as the second has it.
   * @param useReferenceFrameA Whether the Joint measures the angle from the first body, and not the second.
   * @param disableCollisions Whether the two pass through each other.
   * @returns The constraint's id.
   */
  addHingeConstraint(bodyId1: number | SceneObject | string, bodyId2: number | SceneObject | string, point1: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, point2: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, axis1: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, axis2: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, useReferenceFrameA?: boolean, disableCollisions?: boolean): number;
  /**
   * Lets two bodies slide along one shared axis, without turning.
   *
   * @param bodyId1 A body's id, or its object, or that object's id or name.
   * @param bodyId2 The other. If the two do not line up yet, they are pulled together.
   * @param frame1 A position and rotation on the first body. Its x is the axis.
   * @param frame2 The same on the second.
   * @param useLinearReferenceFrameA Whether the Joint measures the travel from the first body, and not the second.
   * @param disableCollisions Whether the two pass through each other.
   * @returns The constraint's id.
   */
  addSliderConstraint(bodyId1: number | SceneObject | string, bodyId2: number | SceneObject | string, frame1?: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  }, frame2?: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  }, useLinearReferenceFrameA?: boolean, disableCollisions?: boolean): number;
  /**
   * Pins two bodies at a point, and keeps their axes within a cone, as a shoulder does.
   *
   * It is free until `ConeJoint:setLimit` narrows the cone, or `ConeJoint:setTwistLimits` the twist. Both are measured from where the two frames coincide.
   *
   * @param bodyId1 A body's id, or its object, or that object's id or name.
   * @param bodyId2 The other. If the two do not line up yet, they are pulled together.
   * @param frame1 A position and rotation on the first body. Its x is the axis.
   * @param frame2 The same on the second.
   * @param disableCollisions Whether the two pass through each other.
   * @returns The constraint's id.
   */
  addConeTwistConstraint(bodyId1: number | SceneObject | string, bodyId2: number | SceneObject | string, frame1?: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  }, frame2?: {
    /** Where it is: the origin unless given. */
    position?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** A Quaternion, a Quat, or Euler angles in degrees. */
    rotation?: Quaternion | Quat | Vec3 | {
      /** The pitch, or a quaternion's x. */
      x: number;
      /** The yaw, or its y. */
      y: number;
      /** The roll, or its z. */
      z: number;
      /** Makes it a quaternion, as from `Quaternion:toData`. */
      w?: number;
    };
    /** Its size: 1 unless given. */
    scale?: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    } | number;
  }, disableCollisions?: boolean): number;
  /**
   * Frees two bodies from a constraint, and lets them collide again.
   *
   * @param id A constraint's id.
   */
  removeConstraint(id: number): void;
  /**
   * Gives the Joint behind a constraint, to set its limits, spring or motor.
   *
   * @param id A constraint's id.
   * @returns Its angles are in radians.
   */
  getJoint(id: number): BallJoint | HingeJoint | SliderJoint | ConeJoint;
  /**
   * Finds the bodies along a line. An object without a body is not hit.
   *
   * @param startVector Where the ray starts.
   * @param endVector Where it ends.
   * @param type For the nearest hit. Default: `"Closest"`.
   * @param returnObjects Whether each hit names its object.
   * @returns It holds the hit, or nil.
   */
  raycast(startVector: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, endVector: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, type?: "Closest", returnObjects?: boolean): ScenePromise<RaycastHit | undefined>;
  /**
   * Finds the bodies along a line. An object without a body is not hit.
   *
   * @param startVector Where the ray starts.
   * @param endVector Where it ends.
   * @param type For every hit.
   * @param returnObjects Whether each hit names its object.
   * @returns It holds the hits, nearest first.
   */
  raycast(startVector: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, endVector: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, type: "AllHits", returnObjects?: boolean): ScenePromise<RaycastHit[]>;
  /**
   * Casts several rays, and gives a result for each in order.
   *
   * @param startVectors Where each starts.
   * @param endVectors Where each ends.
   * @param type Which hits to give. Default: `"Closest"`.
   * @param returnObjects Whether each hit names its object.
   * @returns It holds what `raycast` would for each, with `false` for nil.
   */
  raycastMany(startVectors: readonly (Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  })[], endVectors: readonly (Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  })[], type?: RaycastType, returnObjects?: boolean): ScenePromise<(RaycastHit | RaycastHit[] | false)[]>;
  /**
   * Casts several rays, and gives a result for each in order.
   *
   * @param rays Both ends of each.
   * @param type Which hits to give. Default: `"Closest"`.
   * @param returnObjects Whether each hit names its object.
   * @returns It holds what `raycast` would for each, with `false` for nil.
   */
  raycastMany(rays: readonly ({
    /** Where the ray starts. */
    startVec: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
    /** Where it ends. */
    endVec: Vec3 | {
      /** To the right. */
      x: number;
      /** Up. */
      y: number;
      /** Back. */
      z: number;
    };
  })[], type?: RaycastType, returnObjects?: boolean): ScenePromise<(RaycastHit | RaycastHit[] | false)[]>;
  /** Which hits a ray in the scene reports. */
  readonly RaycastType: {
    readonly Closest: "Closest";
    readonly AllHits: "AllHits";
  };
}

/**
 * Makes the scene's rotations, which count their angles in degrees.
 *
 * @example
 * ```ts
 * const Quaternion = lovr.require("engine/math/quaternion");
 *
 * const quarter = Quaternion.fromAngleAxis(90, vec3(0, 1, 0));
 * console.log(quarter.mulVec3(vec3(0, 0, 1)), quarter.toEulerAngles());
 * ```
 */
export interface QuaternionModule {
  /**
   * Makes one from its components. With none, it rotates nothing.
   *
   * @param x The axis's x, times the sine of half the angle. Default: `0`.
   * @param y Likewise for y. Default: `0`.
   * @param z Likewise for z. Default: `0`.
   * @param w The cosine of half the angle. Default: `1`.
   * @returns A new Quaternion.
   */
  "new"(x?: number, y?: number, z?: number, w?: number): Quaternion;
  /**
   * Makes a turn about an axis, counterclockwise as seen from its tip.
   *
   * @param angle In degrees.
   * @param axis Of any length.
   * @returns A new Quaternion.
   */
  fromAngleAxis(angle: number, axis: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): Quaternion;
  /**
   * Makes a roll about z, then a pitch about x, then a yaw about y, all fixed axes.
   *
   * @param x The pitch, in degrees.
   * @param y The yaw, in degrees.
   * @param z The roll, in degrees.
   * @returns A new Quaternion.
   */
  fromEuler(x: number, y: number, z: number): Quaternion;
  /**
   * Makes the shortest turn from one direction to another.
   *
   * @param from A direction, of any length.
   * @param to Where that is to point.
   * @returns A new Quaternion.
   */
  fromToRotation(from: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, to: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): Quaternion;
  /**
   * Makes the rotation that points +z along a direction, and stays upright.
   *
   * @param forward Where +z is to point.
   * @param up What +y leans toward: straight up unless given.
   * @returns A new Quaternion.
   */
  lookRotation(forward: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, up?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): Quaternion;
  /**
   * Gives the dot product of two quaternions, which is 1 or -1 where they turn alike.
   *
   * @param a The first. It is not changed.
   * @param b The other.
   * @returns The sum of the products of their components.
   */
  dot(a: Quaternion, b: Quaternion): number;
  /**
   * Measures the smallest turn from one rotation to another.
   *
   * @param a The first. It is not changed.
   * @param b The other.
   * @returns From 0 to 180.
   */
  angle(a: Quaternion, b: Quaternion): number;
  /**
   * Blends two rotations the short way round, cheaply, at a speed that varies a little.
   *
   * @param a The first. It is not changed.
   * @param to Where to end.
   * @param t How far to go. It is kept from 0 to 1.
   * @returns A new Quaternion.
   */
  lerp(a: Quaternion, to: Quaternion, t: number): Quaternion;
  /**
   * Blends two rotations the short way round, at a steady speed.
   *
   * @param a The first. It is not changed.
   * @param to Where to end.
   * @param t How far to go. It is kept from 0 to 1.
   * @returns A new Quaternion.
   */
  slerp(a: Quaternion, to: Quaternion, t: number): Quaternion;
  /**
   * Turns one rotation toward another by a limited angle, and never past it.
   *
   * @param a The first. It is not changed.
   * @param to Where to end.
   * @param maxDegreesDelta The most to turn. A negative one turns away.
   * @returns A new Quaternion.
   */
  rotateTowards(a: Quaternion, to: Quaternion, maxDegreesDelta: number): Quaternion;
}

/**
 * Makes the scene's vectors, which are plain `Vec3`s and so fit all of LÖVR too.
 *
 * Unlike the methods of a `Vec3`, these functions change none of their arguments.
 */
export interface Vector3Module {
  /**
   * Makes a vector. A missing component is 0.
   *
   * @param x To the right. Default: `0`.
   * @param y Up. Default: `0`.
   * @param z Back. Default: `0`.
   * @returns A new vector.
   */
  "new"(x?: number, y?: number, z?: number): Vec3;
  /**
   * Measures the straight line between two points.
   *
   * @param a One vector.
   * @param b The other.
   * @returns In meters.
   */
  distance(a: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, b: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): number;
  /**
   * Gives the dot product, which is 0 for vectors at right angles.
   *
   * @param a One vector.
   * @param b The other.
   * @returns Their lengths times the cosine between them.
   */
  dot(a: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, b: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): number;
  /**
   * Makes the vector at right angles to both, by the right hand.
   *
   * @param a One vector.
   * @param b The other.
   * @returns A new vector.
   */
  cross(a: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, b: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }): Vec3;
  /**
   * Makes a point on the line through two others.
   *
   * @param a One vector.
   * @param b The other.
   * @param t 0 is at the first, and 1 at the second.
   * @returns A new vector.
   */
  lerp(a: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, b: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, t: number): Vec3;
}

/** Makes the plain tables of `position`, `rotation` and `scale` that place scene objects. */
export interface TransformModule {
  /**
   * Makes a Transform out of copies of its parts.
   *
   * @param position Where it is: the origin unless given.
   * @param rotation A Quaternion, a Quat, or Euler angles in degrees.
   * @param scale Its size: 1 unless given.
   * @returns A table to change as you like.
   */
  "new"(position?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  }, rotation?: Quaternion | Quat | Vec3 | {
    /** The pitch, or a quaternion's x. */
    x: number;
    /** The yaw, or its y. */
    y: number;
    /** The roll, or its z. */
    z: number;
    /** Makes it a quaternion, as from `Quaternion:toData`. */
    w?: number;
  }, scale?: Vec3 | {
    /** To the right. */
    x: number;
    /** Up. */
    y: number;
    /** Back. */
    z: number;
  } | number): Transform;
}

/** Makes the colors of scene objects, lights and backgrounds. */
export interface ColorModule {
  /**
   * Makes a Color. A missing channel is 1.
   *
   * @param r Red, from 0 to 1, in sRGB. Default: `1`.
   * @param g Green, likewise. Default: `1`.
   * @param b Blue, likewise. Default: `1`.
   * @param a Opacity, from 0 to 1. Default: `1`.
   * @returns A new Color.
   */
  "new"(r?: number, g?: number, b?: number, a?: number): Color;
}

/** Makes and unwraps the promises that the scene returns, which are all resolved already. */
export interface PromiseModule {
  /**
   * Wraps a value, so that it can start a chain of `next`.
   *
   * @param value Anything. A promise is given back as it is.
   * @returns What holds it.
   */
  resolve(value?: unknown): ScenePromise;
  /**
   * Takes the value out of a promise. Lua has it as the global `await`.
   *
   * @param promise A promise. Anything else is given back as it is.
   * @returns What it holds.
   */
  await(promise?: unknown): unknown;
}

/** Switches cameras by tag or name, for a script that holds none of them. */
export interface ComposerModule {
  /**
   * Activates the first camera that has a tag, or failing that a name.
   *
   * @param target What is being set.
   * @param key Which to try first.
   * @param value The tag or name. It is an error if no camera has it.
   */
  setValue(target: "Camera", key: ComposerKey, value: string): void;
}

/** Prints values on one line each, with the insides of tables shown. */
export interface EngineConsoleModule {
  /**
   * Prints values to the standard output, with spaces between.
   *
   * @param values Tables are spelled out.
   */
  log(...values: unknown[]): void;
  /**
   * Prints values to the standard error, marked as a warning.
   *
   * @param values Tables are spelled out.
   */
  warn(...values: unknown[]): void;
  /**
   * Prints values to the standard error, marked as an error, and carries on.
   *
   * @param values Tables are spelled out.
   */
  error(...values: unknown[]): void;
}

/** Turns any value into text, to see what a script is working with. */
export interface EngineToolsModule {
  /**
   * Spells a value out as Lua would write it, with its keys in order.
   *
   * @param value A table that holds itself is cut short there.
   * @returns One line.
   */
  dump(value: unknown): string;
}

export type ModelMaterial = {
  /** Multiplies the texture. It is linear, not sRGB, and white if missing. */
  color: number[];
  /** Light that the surface gives off, with its strength as alpha. Needs the `glow` flag. */
  glow: number[];
  /** Added to texture coordinates, after they are scaled. */
  uvShift: number[];
  /** Multiplies texture coordinates, so 4 gives four tiles each way. */
  uvScale: number[];
  /** From 0 for plastic to 1 for metal; else 1. */
  metalness: number;
  /** From 0 for a mirror to 1 for chalk; else 1. */
  roughness: number;
  /** How strong a layer of varnish is; else 0. */
  clearcoat: number;
  /** How dull the varnish is; else 0. */
  clearcoatRoughness: number;
  /** How much the occlusion texture counts; else 1. */
  occlusionStrength: number;
  /** How much the normal texture tilts the surface; else 1. */
  normalScale: number;
  /** Pixels with no more alpha than this are dropped. Needs the `alphaCutoff` flag. */
  alphaCutoff: number;
  /** The surface's color. */
  texture?: Image;
  /** Multiplies `glow`. */
  glowTexture?: Image;
  /** Its blue multiplies `metalness`. */
  metalnessTexture?: Image;
  /** Its green multiplies `roughness`. */
  roughnessTexture?: Image;
  /** Its red multiplies `clearcoat`. */
  clearcoatTexture?: Image;
  /** Its red says how much ambient light arrives. */
  occlusionTexture?: Image;
  /** Bumps, in tangent space. Needs the `normalMap` flag. */
  normalTexture?: Image;
};

export type CanvasOptions = Texture[] & {
  /** The only color texture, in place of numbered ones. */
  texture?: Texture;
  /** Where the average of each multisampled color texture goes. */
  resolve?: Texture | (Texture | undefined)[];
  /** A Texture to keep depth in, the format of a temporary one, or `false`; else `d32f`. */
  depth?: Texture | TextureFormat | {
    /** The depth texture. */
    texture?: Texture;
    /** Where a multisampled one's first samples go. */
    resolve?: Texture;
    /** If there is no texture. */
    format?: TextureFormat;
  } | boolean;
  /** 1, or 4 for smooth edges. Default: `4`. */
  samples: number;
  /** A name for GPU debuggers. Only a new Pass takes it. */
  label?: string;
};

export type PassStats = {
  /** Draws recorded since the last reset, culled ones included. */
  draws: number;
  /** Dispatches recorded. */
  computes: number;
  /** Draws that `Pass:setViewCull` left out. */
  drawsCulled: number;
  /** Draws that the GPU is really given, after merging, in all views. Our addition. */
  batches: number;
  /** Bytes set aside for the recording. */
  cpuMemoryReserved: number;
  /** Bytes of those that are in use. */
  cpuMemoryUsed: number;
  /** Seconds that its last submit took, if timing is on. */
  submitTime: number;
  /** Seconds on the GPU a frame or two ago, if timing is on. */
  gpuTime: number;
};

export type MaterialProperties = {
  /** Multiplies the texture. It is linear, not sRGB, and white if missing. */
  color: number[];
  /** Light that the surface gives off, with its strength as alpha. Needs the `glow` flag. */
  glow: number[];
  /** Added to texture coordinates, after they are scaled. */
  uvShift: number[];
  /** Multiplies texture coordinates, so 4 gives four tiles each way. */
  uvScale: number[];
  /** From 0 for plastic to 1 for metal; else 1. */
  metalness: number;
  /** From 0 for a mirror to 1 for chalk; else 1. */
  roughness: number;
  /** How strong a layer of varnish is; else 0. */
  clearcoat: number;
  /** How dull the varnish is; else 0. */
  clearcoatRoughness: number;
  /** How much the occlusion texture counts; else 1. */
  occlusionStrength: number;
  /** How much the normal texture tilts the surface; else 1. */
  normalScale: number;
  /** Pixels with no more alpha than this are dropped. Needs the `alphaCutoff` flag. */
  alphaCutoff: number;
  /** The surface's color. */
  texture?: Texture;
  /** Multiplies `glow`. */
  glowTexture?: Texture;
  /** Its blue multiplies `metalness`. */
  metalnessTexture?: Texture;
  /** Its green multiplies `roughness`. */
  roughnessTexture?: Texture;
  /** Its red multiplies `clearcoat`. */
  clearcoatTexture?: Texture;
  /** Its red says how much ambient light arrives. */
  occlusionTexture?: Texture;
  /** Bumps, in tangent space. Needs the `normalMap` flag. */
  normalTexture?: Texture;
};

export type WorldCallbacks = {
  /** Decides whether two Colliders that meet will collide. Tags are faster. */
  filter?: ((a: Collider, b: Collider) => unknown | undefined | void);
  /** Two Colliders have begun to touch. Their velocities are still those from before. */
  enter?: ((a: Collider, b: Collider, contact: Contact) => void);
  /** Two Colliders have parted, or have fallen asleep. */
  exit?: ((a: Collider, b: Collider) => void);
  /** Called on every step for each patch where two Colliders touch. */
  contact?: ((a: Collider, b: Collider, contact: Contact) => void);
};

export type HostEvent = {
  /** What happened. */
  type: HostEventType;
  /** With whom. */
  peer: Peer;
  /** The packet, or the number sent with a connection or a disconnection. */
  data: string | number;
  /** The packet's channel. */
  channel?: number;
};

export type ShaderModule = {
  /** `vertex`, `pixel` or `world`. */
  type: string;
  /** What errors call it. */
  name?: string;
  /** Runs once, when the library first meets the module. */
  init?: (() => void);
  /** Runs before a mesh is first drawn with it. */
  initMesh?: ((mesh: ModularMesh) => void);
  /** Tells variants apart. */
  getId?: ((material: ModularMaterial, shadow: boolean) => number);
  /** Gives `#define`s, which come before everything. */
  buildFlags?: ((material: ModularMaterial, shadow: boolean) => string | undefined | void);
  /** Gives uniforms, varyings and functions for both stages. */
  buildDefines?: ((material: ModularMaterial, shadow: boolean) => string | undefined | void);
  /** Gives statements for the vertex stage. */
  buildVertex?: ((material: ModularMaterial, shadow: boolean) => string | undefined | void);
  /** Gives statements for the fragment stage. */
  buildPixel?: ((material: ModularMaterial, shadow: boolean) => string | undefined | void);
  /** Sends what all draws share. */
  perShader?: ((shaderObject: ComposedShader) => void);
  /** Sends what depends on the material. */
  perMaterial?: ((shaderObject: ComposedShader, material: ModularMaterial) => void);
  /** Sends what differs between draws. */
  perTask?: ((shaderObject: ComposedShader, task: DrawTask) => void);
  /** On `wind` and `foliage`: multiplies the time. It is 0.05 at first. */
  speed?: number;
  /** On `wind` and `foliage`: multiplies the sway. It is 1 at first. */
  strength?: number;
  /** On `wind` and `foliage`: waves to a meter. It is 0.25 at first. */
  scale?: number;
  /** On `foliage`: the meters over which it fades. It is 1 at first. */
  fadeWidth?: number;
};

export type PointerHit = {
  /** The x of the point that was hit. */
  x: number;
  /** Its y. */
  y: number;
  /** Its z. */
  z: number;
  /** The x of the surface's normal. */
  nx: number;
  /** Its y. */
  ny: number;
  /** Its z. */
  nz: number;
  /** What was hit, or nil for the floor. */
  collider?: Collider;
};

export type Transform = {
  /** Where it is. */
  position: Vec3;
  /** How it is turned. */
  rotation: Quaternion;
  /** Its size along each of its own axes. */
  scale: Vec3;
};

export type Bounds = {
  /** The lowest corner. */
  min: Vec3;
  /** The highest corner. */
  max: Vec3;
  /** Halfway between them. */
  center: Vec3;
  /** From one to the other. */
  size: Vec3;
};

export type CameraRay = {
  /** The camera's position, or a point on the near plane if it is orthographic. */
  origin: Vec3;
  /** Of length 1. */
  direction: Vec3;
};

export type SourceOptions = {
  /** Whether to decode a compressed file now, and not as it plays. Default: `false`. */
  decode?: boolean;
  /** Whether `Source:setPitch` is allowed. Default: `true`. */
  pitchable?: boolean;
  /** Whether it is heard from a place. Turn this off for music. Default: `true`. */
  spatial?: boolean;
  /** The effects to apply, as a list or by name; else all. */
  effects?: readonly Effect[] | {
    /** Counted from 1, as in Lua. */
    [index: number]: Effect;
    /** Air takes away high tones over distance. See `lovr.audio.setAbsorption`. */
    absorption?: boolean;
    /** Beyond a meter, the level halves each time the distance doubles. */
    attenuation?: boolean;
    /** Walls between the Source and the listener block it. It needs `lovr.audio.setGeometry`. */
    occlusion?: boolean;
    /** Walls around the listener echo it. It needs `lovr.audio.setGeometry`. */
    reverb?: boolean;
    /** It is louder in the nearer ear. */
    spatialization?: boolean;
    /** A wall that blocks it lets some through, mostly low tones. */
    transmission?: boolean;
  };
};

export type TextureOptions = {
  /** Else `cube` for six images, `array` for other layers, and `2d` for the rest. */
  type?: TextureType;
  /** For an empty Texture; else `rgba8`. Images bring their own. */
  format?: TextureFormat;
  /** Set it for data that is not color, such as a normal map, so that it is not read as sRGB. */
  linear?: boolean;
  /** 4 for a multisampled canvas texture; else 1. */
  samples?: number;
  /** Whether to have every level, or how many. Images get all, and an empty Texture one. */
  mipmaps?: number | boolean;
  /** Everything that it will be used for; else `sample`, and `render` too if it is empty. */
  usage?: TextureUsage | readonly TextureUsage[];
  /** A name for error messages and GPU debuggers. */
  label?: string;
};

export type TextureLayers = readonly (string | Blob | Image)[] | {
  /** Counted from 1, as in Lua. */
  [index: number]: string | Blob | Image;
  /** A cubemap's +x face. */
  right?: string | Blob | Image;
  /** Another name for `right`. */
  px?: string | Blob | Image;
  /** A cubemap's -x face. */
  left?: string | Blob | Image;
  /** Another name for `left`. */
  nx?: string | Blob | Image;
  /** A cubemap's +y face. */
  top?: string | Blob | Image;
  /** Another name for `top`. */
  py?: string | Blob | Image;
  /** A cubemap's -y face. */
  bottom?: string | Blob | Image;
  /** Another name for `bottom`. */
  ny?: string | Blob | Image;
  /** A cubemap's +z face. */
  back?: string | Blob | Image;
  /** Another name for `back`. */
  pz?: string | Blob | Image;
  /** A cubemap's -z face. */
  front?: string | Blob | Image;
  /** Another name for `front`. */
  nz?: string | Blob | Image;
};

export type TextureViewOptions = {
  /** Else the parent's. */
  type?: TextureType;
  /** The first layer. */
  layer?: number;
  /** How many layers; else one if `layer` is given, and all if not. */
  layercount?: number;
  /** The first mipmap. */
  mipmap?: number;
  /** How many mipmaps; else one if `mipmap` is given, and all if not. */
  mipmapcount?: number;
  /** A name for error messages and GPU debuggers. */
  label?: string;
};

export type SamplerOptions = {
  /** One mode, or three: for shrinking, enlarging and between mipmaps; else `linear`. */
  filter?: FilterMode | readonly FilterMode[];
  /** One mode, or one for each of u, v and w; else `repeat`. */
  wrap?: WrapMode | readonly WrapMode[];
  /** Makes it a shadow sampler, which tests a given depth against the stored ones. Default: `"none"`. */
  compare?: CompareMode;
  /** Keeps slanted surfaces sharp. It counts only if every filter is `linear`. Default: `0`. */
  anisotropy?: number;
  /** The first and last mipmaps that may be read, from 0. A negative last is no limit. */
  mipmaprange?: NumberList;
};

export type MaterialOptions = {
  /** Multiplies the texture. It is linear, not sRGB, and white if missing. */
  color?: number | NumberList | Vec3 | Vec4;
  /** Light that the surface gives off, with its strength as alpha. Needs the `glow` flag. */
  glow?: number | NumberList | Vec3 | Vec4;
  /** Added to texture coordinates, after they are scaled. */
  uvShift?: number | Vec2 | NumberList | number;
  /** Multiplies texture coordinates, so 4 gives four tiles each way. */
  uvScale?: number | Vec2 | NumberList | number;
  /** From 0 for plastic to 1 for metal; else 1. */
  metalness?: number;
  /** From 0 for a mirror to 1 for chalk; else 1. */
  roughness?: number;
  /** How strong a layer of varnish is; else 0. */
  clearcoat?: number;
  /** How dull the varnish is; else 0. */
  clearcoatRoughness?: number;
  /** How much the occlusion texture counts; else 1. */
  occlusionStrength?: number;
  /** How much the normal texture tilts the surface; else 1. */
  normalScale?: number;
  /** Pixels with no more alpha than this are dropped. Needs the `alphaCutoff` flag. */
  alphaCutoff?: number;
  /** The surface's color. */
  texture?: Texture;
  /** Multiplies `glow`. */
  glowTexture?: Texture;
  /** Its blue multiplies `metalness`. */
  metalnessTexture?: Texture;
  /** Its green multiplies `roughness`. */
  roughnessTexture?: Texture;
  /** Its red multiplies `clearcoat`. */
  clearcoatTexture?: Texture;
  /** Its red says how much ambient light arrives. */
  occlusionTexture?: Texture;
  /** Bumps, in tangent space. Needs the `normalMap` flag. */
  normalTexture?: Texture;
};

export type ModelOptions = {
  /** Whether to make mipmaps for the textures. Default: `true`. */
  mipmaps?: boolean;
  /** Without them, the Model is drawn with the Pass's material. Default: `true`. */
  materials?: boolean;
};

export type ShaderOptions = {
  /** Values for the shader's flags, each by its name without `flag_`, or by its `constant_id`. */
  flags?: { [key: string]: number | boolean };
  /** A name for the Shader in messages and GPU debuggers. */
  label?: string;
  /** Compiles plain GLSL, with a `main` of its own and no built-in names. */
  raw?: boolean;
};

export type GraphicsDevice = {
  /** The model's PCI number, or 0. */
  id: number;
  /** The maker's PCI number, or 0. */
  vendor: number;
  /** What its driver calls it. */
  name: string;
  /** Always `WebGPU`. */
  renderer: string;
  /** The fewest threads that it runs in step. */
  subgroupSize: number;
  /** Whether it is a separate card, judged by its maker and name. */
  discrete: boolean;
};

export type GraphicsFeatures = {
  /** Whether the `bc` formats exist, as on desktops. */
  textureBC: boolean;
  /** Whether the `astc` formats exist, as on phones and Apple's chips. */
  textureASTC: boolean;
  /** Whether `Pass:setWireframe` works. It always does. */
  wireframe: boolean;
  /** Whether `Pass:setDepthClamp` works. */
  depthClamp: boolean;
  /** Whether a multisampled Pass can keep its depth in a Texture. It always can. */
  depthResolve: boolean;
  /** Whether an indirect draw's first instance may be other than 0. */
  indirectDrawFirstInstance: boolean;
  /** Whether shaders can read blocks in the `scalar` layout. */
  packedBuffers: boolean;
  /** Whether shaders have `double`. They never do on WebGPU. */
  float64: boolean;
  /** Whether shaders have 64-bit integers. They never do. */
  int64: boolean;
  /** Whether shaders have 16-bit integers. They never do. */
  int16: boolean;
};

export type GraphicsLimits = {
  /** Pixels along a side of a `2d` or `array` Texture. */
  textureSize2D: number;
  /** Pixels along a side of a `3d` Texture. */
  textureSize3D: number;
  /** Pixels along a side of a cubemap. */
  textureSizeCube: number;
  /** Layers in an array. */
  textureLayers: number;
  /** Samples to a pixel. */
  textureSamples: number;
  /** Uniform blocks in one stage of a Shader. */
  uniformBuffersPerStage: number;
  /** Storage blocks in one stage. */
  storageBuffersPerStage: number;
  /** Texture variables in one stage. */
  sampledTexturesPerStage: number;
  /** Image variables in one stage. */
  storageTexturesPerStage: number;
  /** Sampler variables in one stage. */
  samplersPerStage: number;
  /** All of those together, in every stage. */
  resourcesPerShader: number;
  /** Bytes sent to one uniform block. */
  uniformBufferRange: number;
  /** Bytes sent to one storage block. */
  storageBufferRange: number;
  /** What the offset of a Buffer sent to a uniform block must be a multiple of. */
  uniformBufferAlign: number;
  /** The same for a storage block. */
  storageBufferAlign: number;
  /** Inputs of a vertex stage. */
  vertexAttributes: number;
  /** Bytes in a vertex. */
  vertexBufferStride: number;
  /** Numbers passed from the vertex stage to the fragment stage. */
  vertexShaderOutputs: number;
  /** Elements of `ClipDistance`. */
  clipDistances: number;
  /** Elements of `CullDistance`, which WebGPU lacks. */
  cullDistances: number;
  /** Elements of both together. */
  clipAndCullDistances: number;
  /** Threads in a workgroup. */
  totalWorkgroupSize: number;
  /** Bytes of `shared` variables in a workgroup. */
  computeSharedMemory: number;
  /** Draws in one indirect `Pass:mesh`. */
  indirectDrawCount: number;
  /** Instances in one draw. */
  instances: number;
  /** A Sampler's anisotropy. */
  anisotropy: number;
  /** Pixels across a point. */
  pointSize: number;
  /** The width, height and layers of a canvas. */
  renderSize: number[];
  /** Workgroups in one dispatch, along x, y and z. */
  workgroupCount: number[];
  /** Threads in a workgroup, along x, y and z. */
  workgroupSize: number[];
};

export type WorldSettings = {
  /** Up to 31 names for kinds of Collider. */
  tags?: readonly string[];
  /** Those of `tags` whose Colliders never move, and so cost less. */
  staticTags?: readonly string[];
  /** How many Colliders it can hold. Default: `16384`. */
  maxColliders?: number;
  /** Has no effect, because physics runs on the main thread alone. Default: `true`. */
  threadSafe?: boolean;
  /** Whether Colliders at rest fall asleep. Default: `true`. */
  allowSleep?: boolean;
  /** How much of an overlap or a joint's error one step corrects, from 0 to 1. Default: `0.2`. */
  stabilization?: number;
  /** The meters that Colliders may sink into each other. Default: `0.01`. */
  maxOverlap?: number;
  /** The speed, in m/s, under which nothing bounces. Default: `1`. */
  restitutionThreshold?: number;
  /** The solver's rounds for velocities, 2 at the least. More make stacks and chains firmer. Default: `10`. */
  velocitySteps?: number;
  /** Its rounds for positions, 1 at the least. Default: `2`. */
  positionSteps?: number;
};

export type CanvasCommand = {
  /** The function that was called. */
  name: string;
  /** What it was given. A picture appears as the name of its type. */
  arguments: (number | string | boolean | number[] | Gradient)[];
};

export type RequestOptions = {
  /** `GET` unless there is data, and then `POST`. */
  method?: string;
  /** The body. A table is sent as an HTML form is, which is also the default content type. */
  data?: string | Uint8Array | Blob | { [key: string]: string };
  /** Values by name. Neither may hold a newline. */
  headers?: { [key: string]: string };
  /** Seconds for the whole exchange. LÖVR has no such option. Default: `60`. */
  timeout?: number;
};

export type ModularLight = {
  /** How it shines. Default: `"point"`. */
  type?: ModularLightType;
  /** Where a point or a spot is. */
  position?: Vec3 | NumberList | number;
  /** Where the light goes: down unless given. */
  direction?: Vec3 | NumberList | number;
  /** Its linear color: white unless given. */
  color?: number | NumberList | Vec3 | Vec4;
  /** At 1, a matte surface that faces it (from a meter away) shows its own color. Default: `1`. */
  intensity?: number;
  /** The meters at which it has faded out. */
  range?: number;
  /** The radians from a spot's axis to its edge: an eighth of a turn unless given. */
  angle?: number;
};

export type PointerOptions = {
  /** A device, a Collider, or any table with `getPosition` and `getOrientation`, such as `lovr.headset`. */
  source?: Device | Collider | {};
  /** How far it reaches, in meters. Default: `10`. */
  range?: number;
  /** A World whose Colliders stop it too. */
  world?: World;
};

export type RaycastHit = {
  /** Where the ray went in. */
  point: Vec3;
  /** Straight out of the surface there. */
  normal: Vec3;
  /** The meters from the start. */
  distance: number;
  /** The same, from 0 at the start to 1 at the end. */
  fraction: number;
  /** What was hit, if `returnObjects` asked. */
  object?: SceneObject;
};

interface Types {
  LovrObject: LovrObject;
  Source: Source;
  Blob: Blob;
  Image: Image;
  ModelData: ModelData;
  Rasterizer: Rasterizer;
  Sound: Sound;
  File: File;
  Pass: Pass;
  Texture: Texture;
  Sampler: Sampler;
  Material: Material;
  Mesh: Mesh;
  Model: Model;
  Shader: Shader;
  Buffer: Buffer;
  Readback: Readback;
  Font: Font;
  Layer: Layer;
  Vec2: Vec2;
  Vec3: Vec3;
  Vec4: Vec4;
  Quat: Quat;
  Mat4: Mat4;
  Curve: Curve;
  RandomGenerator: RandomGenerator;
  World: World;
  WorldState: WorldState;
  Collider: Collider;
  Contact: Contact;
  Shape: Shape;
  BoxShape: BoxShape;
  SphereShape: SphereShape;
  CapsuleShape: CapsuleShape;
  CylinderShape: CylinderShape;
  ConvexShape: ConvexShape;
  MeshShape: MeshShape;
  TerrainShape: TerrainShape;
  Joint: Joint;
  WeldJoint: WeldJoint;
  BallJoint: BallJoint;
  ConeJoint: ConeJoint;
  DistanceJoint: DistanceJoint;
  HingeJoint: HingeJoint;
  SliderJoint: SliderJoint;
  Thread: Thread;
  Channel: Channel;
  Gradient: Gradient;
  Host: Host;
  Peer: Peer;
  ShaderValue: ShaderValue;
  UniformBlock: UniformBlock;
  CompiledStage: CompiledStage;
  ShaderProgram: ShaderProgram;
  ModularMaterial: ModularMaterial;
  ModularMesh: ModularMesh;
  ModularObject: ModularObject;
  ComposedShader: ComposedShader;
  DrawTask: DrawTask;
  RayPointer: RayPointer;
  SceneObject: SceneObject;
  SgGroup: SgGroup;
  SgBox: SgBox;
  SgSphere: SgSphere;
  SgCylinder: SgCylinder;
  SgCapsule: SgCapsule;
  SgPlane: SgPlane;
  SgModel: SgModel;
  SgLight: SgLight;
  SgCamera: SgCamera;
  Quaternion: Quaternion;
  Color: Color;
  ScenePromise: ScenePromise;
  LuaMachine: LuaMachine;
  Effect: Effect;
  AudioType: AudioType;
  AudioShareMode: AudioShareMode;
  TimeUnit: TimeUnit;
  VolumeUnit: VolumeUnit;
  AudioMaterial: AudioMaterial;
  TextureFormat: TextureFormat;
  ModelDrawMode: ModelDrawMode;
  AttributeType: AttributeType;
  DefaultAttribute: DefaultAttribute;
  AnimationProperty: AnimationProperty;
  SmoothMode: SmoothMode;
  SampleFormat: SampleFormat;
  ChannelLayout: ChannelLayout;
  OpenMode: OpenMode;
  FileAction: FileAction;
  BlendMode: BlendMode;
  BlendAlphaMode: BlendAlphaMode;
  CompareMode: CompareMode;
  CullMode: CullMode;
  DrawMode: DrawMode;
  DrawStyle: DrawStyle;
  FilterMode: FilterMode;
  MeshDrawMode: MeshDrawMode;
  MeshStorage: MeshStorage;
  PassType: PassType;
  StackType: StackType;
  StencilAction: StencilAction;
  TextureFeature: TextureFeature;
  TextureType: TextureType;
  TextureUsage: TextureUsage;
  Winding: Winding;
  WrapMode: WrapMode;
  OriginType: OriginType;
  DefaultShader: DefaultShader;
  ShaderStage: ShaderStage;
  ShaderType: ShaderType;
  DataLayout: DataLayout;
  DataType: DataType;
  HorizontalAlign: HorizontalAlign;
  VerticalAlign: VerticalAlign;
  Device: Device;
  DeviceButton: DeviceButton;
  DeviceAxis: DeviceAxis;
  HeadsetDriver: HeadsetDriver;
  HeadsetOrigin: HeadsetOrigin;
  PassthroughMode: PassthroughMode;
  FoveationLevel: FoveationLevel;
  ControllerSkeletonMode: ControllerSkeletonMode;
  ShapeType: ShapeType;
  JointType: JointType;
  MotorMode: MotorMode;
  KeyCode: KeyCode;
  DisplayType: DisplayType;
  CursorShape: CursorShape;
  MouseMode: MouseMode;
  Permission: Permission;
  CanvasInk: CanvasInk;
  LineCap: LineCap;
  LineJoin: LineJoin;
  CanvasTextAlign: CanvasTextAlign;
  CanvasTextBaseline: CanvasTextBaseline;
  CompositeOperation: CompositeOperation;
  HostEventType: HostEventType;
  PacketFlag: PacketFlag;
  PeerState: PeerState;
  ModularLightType: ModularLightType;
  SceneObjectType: SceneObjectType;
  Easing: Easing;
  LightType: LightType;
  LightBrightness: LightBrightness;
  CameraProjection: CameraProjection;
  CameraMode: CameraMode;
  CameraFraming: CameraFraming;
  RaycastType: RaycastType;
  ComposerKey: ComposerKey;
  ModelMaterial: ModelMaterial;
  CanvasOptions: CanvasOptions;
  PassStats: PassStats;
  MaterialProperties: MaterialProperties;
  WorldCallbacks: WorldCallbacks;
  HostEvent: HostEvent;
  ShaderModule: ShaderModule;
  PointerHit: PointerHit;
  Transform: Transform;
  Bounds: Bounds;
  CameraRay: CameraRay;
  SourceOptions: SourceOptions;
  TextureOptions: TextureOptions;
  TextureLayers: TextureLayers;
  TextureViewOptions: TextureViewOptions;
  SamplerOptions: SamplerOptions;
  MaterialOptions: MaterialOptions;
  ModelOptions: ModelOptions;
  ShaderOptions: ShaderOptions;
  GraphicsDevice: GraphicsDevice;
  GraphicsFeatures: GraphicsFeatures;
  GraphicsLimits: GraphicsLimits;
  WorldSettings: WorldSettings;
  CanvasCommand: CanvasCommand;
  RequestOptions: RequestOptions;
  ModularLight: ModularLight;
  PointerOptions: PointerOptions;
  RaycastHit: RaycastHit;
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
    type Source = Types["Source"];
    type Blob = Types["Blob"];
    type Image = Types["Image"];
    type ModelData = Types["ModelData"];
    type Rasterizer = Types["Rasterizer"];
    type Sound = Types["Sound"];
    type File = Types["File"];
    type Pass = Types["Pass"];
    type Texture = Types["Texture"];
    type Sampler = Types["Sampler"];
    type Material = Types["Material"];
    type Mesh = Types["Mesh"];
    type Model = Types["Model"];
    type Shader = Types["Shader"];
    type Buffer = Types["Buffer"];
    type Readback = Types["Readback"];
    type Font = Types["Font"];
    type Layer = Types["Layer"];
    type Vec2 = Types["Vec2"];
    type Vec3 = Types["Vec3"];
    type Vec4 = Types["Vec4"];
    type Quat = Types["Quat"];
    type Mat4 = Types["Mat4"];
    type Curve = Types["Curve"];
    type RandomGenerator = Types["RandomGenerator"];
    type World = Types["World"];
    type WorldState = Types["WorldState"];
    type Collider = Types["Collider"];
    type Contact = Types["Contact"];
    type Shape = Types["Shape"];
    type BoxShape = Types["BoxShape"];
    type SphereShape = Types["SphereShape"];
    type CapsuleShape = Types["CapsuleShape"];
    type CylinderShape = Types["CylinderShape"];
    type ConvexShape = Types["ConvexShape"];
    type MeshShape = Types["MeshShape"];
    type TerrainShape = Types["TerrainShape"];
    type Joint = Types["Joint"];
    type WeldJoint = Types["WeldJoint"];
    type BallJoint = Types["BallJoint"];
    type ConeJoint = Types["ConeJoint"];
    type DistanceJoint = Types["DistanceJoint"];
    type HingeJoint = Types["HingeJoint"];
    type SliderJoint = Types["SliderJoint"];
    type Thread = Types["Thread"];
    type Channel = Types["Channel"];
    type Gradient = Types["Gradient"];
    type Host = Types["Host"];
    type Peer = Types["Peer"];
    type ShaderValue = Types["ShaderValue"];
    type UniformBlock = Types["UniformBlock"];
    type CompiledStage = Types["CompiledStage"];
    type ShaderProgram = Types["ShaderProgram"];
    type ModularMaterial = Types["ModularMaterial"];
    type ModularMesh = Types["ModularMesh"];
    type ModularObject = Types["ModularObject"];
    type ComposedShader = Types["ComposedShader"];
    type DrawTask = Types["DrawTask"];
    type RayPointer = Types["RayPointer"];
    type SceneObject = Types["SceneObject"];
    type SgGroup = Types["SgGroup"];
    type SgBox = Types["SgBox"];
    type SgSphere = Types["SgSphere"];
    type SgCylinder = Types["SgCylinder"];
    type SgCapsule = Types["SgCapsule"];
    type SgPlane = Types["SgPlane"];
    type SgModel = Types["SgModel"];
    type SgLight = Types["SgLight"];
    type SgCamera = Types["SgCamera"];
    type Quaternion = Types["Quaternion"];
    type Color = Types["Color"];
    type ScenePromise = Types["ScenePromise"];
    type LuaMachine = Types["LuaMachine"];
    type Effect = Types["Effect"];
    type AudioType = Types["AudioType"];
    type AudioShareMode = Types["AudioShareMode"];
    type TimeUnit = Types["TimeUnit"];
    type VolumeUnit = Types["VolumeUnit"];
    type AudioMaterial = Types["AudioMaterial"];
    type TextureFormat = Types["TextureFormat"];
    type ModelDrawMode = Types["ModelDrawMode"];
    type AttributeType = Types["AttributeType"];
    type DefaultAttribute = Types["DefaultAttribute"];
    type AnimationProperty = Types["AnimationProperty"];
    type SmoothMode = Types["SmoothMode"];
    type SampleFormat = Types["SampleFormat"];
    type ChannelLayout = Types["ChannelLayout"];
    type OpenMode = Types["OpenMode"];
    type FileAction = Types["FileAction"];
    type BlendMode = Types["BlendMode"];
    type BlendAlphaMode = Types["BlendAlphaMode"];
    type CompareMode = Types["CompareMode"];
    type CullMode = Types["CullMode"];
    type DrawMode = Types["DrawMode"];
    type DrawStyle = Types["DrawStyle"];
    type FilterMode = Types["FilterMode"];
    type MeshDrawMode = Types["MeshDrawMode"];
    type MeshStorage = Types["MeshStorage"];
    type PassType = Types["PassType"];
    type StackType = Types["StackType"];
    type StencilAction = Types["StencilAction"];
    type TextureFeature = Types["TextureFeature"];
    type TextureType = Types["TextureType"];
    type TextureUsage = Types["TextureUsage"];
    type Winding = Types["Winding"];
    type WrapMode = Types["WrapMode"];
    type OriginType = Types["OriginType"];
    type DefaultShader = Types["DefaultShader"];
    type ShaderStage = Types["ShaderStage"];
    type ShaderType = Types["ShaderType"];
    type DataLayout = Types["DataLayout"];
    type DataType = Types["DataType"];
    type HorizontalAlign = Types["HorizontalAlign"];
    type VerticalAlign = Types["VerticalAlign"];
    type Device = Types["Device"];
    type DeviceButton = Types["DeviceButton"];
    type DeviceAxis = Types["DeviceAxis"];
    type HeadsetDriver = Types["HeadsetDriver"];
    type HeadsetOrigin = Types["HeadsetOrigin"];
    type PassthroughMode = Types["PassthroughMode"];
    type FoveationLevel = Types["FoveationLevel"];
    type ControllerSkeletonMode = Types["ControllerSkeletonMode"];
    type ShapeType = Types["ShapeType"];
    type JointType = Types["JointType"];
    type MotorMode = Types["MotorMode"];
    type KeyCode = Types["KeyCode"];
    type DisplayType = Types["DisplayType"];
    type CursorShape = Types["CursorShape"];
    type MouseMode = Types["MouseMode"];
    type Permission = Types["Permission"];
    type CanvasInk = Types["CanvasInk"];
    type LineCap = Types["LineCap"];
    type LineJoin = Types["LineJoin"];
    type CanvasTextAlign = Types["CanvasTextAlign"];
    type CanvasTextBaseline = Types["CanvasTextBaseline"];
    type CompositeOperation = Types["CompositeOperation"];
    type HostEventType = Types["HostEventType"];
    type PacketFlag = Types["PacketFlag"];
    type PeerState = Types["PeerState"];
    type ModularLightType = Types["ModularLightType"];
    type SceneObjectType = Types["SceneObjectType"];
    type Easing = Types["Easing"];
    type LightType = Types["LightType"];
    type LightBrightness = Types["LightBrightness"];
    type CameraProjection = Types["CameraProjection"];
    type CameraMode = Types["CameraMode"];
    type CameraFraming = Types["CameraFraming"];
    type RaycastType = Types["RaycastType"];
    type ComposerKey = Types["ComposerKey"];
    type ModelMaterial = Types["ModelMaterial"];
    type CanvasOptions = Types["CanvasOptions"];
    type PassStats = Types["PassStats"];
    type MaterialProperties = Types["MaterialProperties"];
    type WorldCallbacks = Types["WorldCallbacks"];
    type HostEvent = Types["HostEvent"];
    type ShaderModule = Types["ShaderModule"];
    type PointerHit = Types["PointerHit"];
    type Transform = Types["Transform"];
    type Bounds = Types["Bounds"];
    type CameraRay = Types["CameraRay"];
    type SourceOptions = Types["SourceOptions"];
    type TextureOptions = Types["TextureOptions"];
    type TextureLayers = Types["TextureLayers"];
    type TextureViewOptions = Types["TextureViewOptions"];
    type SamplerOptions = Types["SamplerOptions"];
    type MaterialOptions = Types["MaterialOptions"];
    type ModelOptions = Types["ModelOptions"];
    type ShaderOptions = Types["ShaderOptions"];
    type GraphicsDevice = Types["GraphicsDevice"];
    type GraphicsFeatures = Types["GraphicsFeatures"];
    type GraphicsLimits = Types["GraphicsLimits"];
    type WorldSettings = Types["WorldSettings"];
    type CanvasCommand = Types["CanvasCommand"];
    type RequestOptions = Types["RequestOptions"];
    type ModularLight = Types["ModularLight"];
    type PointerOptions = Types["PointerOptions"];
    type RaycastHit = Types["RaycastHit"];
  }
}
