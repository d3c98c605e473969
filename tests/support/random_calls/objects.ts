/** What the tables cannot say: how to make each object, and how to put its state to use. */

const collider = (x: number) => `method(the("World"), "newBoxCollider", ${x}, 0, 0)`;
const joint = (kind: string) =>
  `lovr.physics.new${kind}Joint(${collider(3)}, the("Collider"), 1, 0, 0, 0, 1, 0)`;
const shape = (making: string) =>
  `passed(lovr.physics.${making}, method(the("World"), "newCollider"), "addShape")`;
const scene = (type: string, options = "") =>
  `library("engine/promise")["await"](` +
  `library("engine/sceneobjects/${type.toLowerCase()}").create(record(${options})))`;
const modular = `library("shaders/modular")`;
const language = `library("shaders/language")`;
const stage = (kind: string, output: string, first = "nil") =>
  `${language}.compile_${kind}(doing('${first}', ` +
  `'${language}.output("${output}", ${language}.float4(1))'))`;
const TETRAHEDRON = "list(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)";
const TRIANGLE = "list(list(0, 0, 0), list(1, 0, 0), list(0, 1, 0))";
const each = <T>(names: string, make: (name: string) => [string, T]) =>
  Object.fromEntries(names.split(" ").map(make));

export const MAKERS: Record<string, string> = {
  Object: `fresh("Blob")`,
  Blob: `lovr.data.newBlob(256)`,
  Image: `lovr.data.newImage(4, 4)`,
  ModelData: `lovr.data.newModelData("a.glb")`,
  Rasterizer: `lovr.data.newRasterizer(12)`,
  Sound: `lovr.data.newSound("a.wav", true)`,
  Source: `lovr.audio.newSource(the("Sound"))`,
  File: `first(lovr.filesystem.newFile("file", "w"))`,
  Pass: `lovr.graphics.newPass(lovr.graphics.newTexture(4, 4))`,
  Texture: `lovr.graphics.newTexture(4, 4, record("usage", list("sample", "render", "transfer")))`,
  Sampler: `lovr.graphics.newSampler(record())`,
  Material: `lovr.graphics.newMaterial(record("texture", the("Texture")))`,
  Mesh: `lovr.graphics.newMesh(${TRIANGLE})`,
  Model: `lovr.graphics.newModel(the("ModelData"))`,
  Shader:
    `lovr.graphics.newShader("unlit", "uniform vec4 a; uniform B { vec4 c[4]; }; vec4 lovrmain() { return a + c[1]; }")`,
  Buffer: `lovr.graphics.newBuffer("vec4", 16)`,
  Readback: `method(the("Buffer"), "newReadback")`,
  Font: `lovr.graphics.newFont(12)`,
  Layer: `lovr.headset.newLayer(4, 4)`,
  Vec2: `lovr.math.newVec2(1, 2)`,
  Vec3: `lovr.math.newVec3(1, 2, 3)`,
  Vec4: `lovr.math.newVec4(1, 2, 3, 4)`,
  Quat: `lovr.math.newQuat(1, 0, 1, 0)`,
  Mat4: `lovr.math.newMat4()`,
  Curve: `lovr.math.newCurve(0, 0, 0, 1, 1, 1, 2, 0, 0)`,
  RandomGenerator: `lovr.math.newRandomGenerator(1)`,
  World: `lovr.physics.newWorld(record("tags", list("a", "B"), "maxColliders", 256))`,
  WorldState: `method(the("World"), "saveState")`,
  Collider: collider(0),
  Shape: `fresh("BoxShape")`,
  ...each("Box Sphere Capsule Cylinder", (kind) => [`${kind}Shape`, shape(`new${kind}Shape()`)]),
  ConvexShape: shape(`newConvexShape(${TETRAHEDRON})`),
  MeshShape: shape(`newMeshShape(${TRIANGLE}, list(1, 2, 3))`),
  TerrainShape: shape("newTerrainShape(4)"),
  Joint: `fresh("HingeJoint")`,
  ...each("Weld Ball Cone Distance Hinge Slider", (kind) => [`${kind}Joint`, joint(kind)]),
  Thread: `lovr.thread.newThread("local _ = ...\\n")`,
  Channel: `lovr.thread.newChannel()`,
  Gradient: `library("engine/canvas").createLinearGradient(0, 0, 9, 9)`,
  Host: `first(library("enet").host_create("127.0.0.1:0"))`,
  Client: `fresh("Host")`,
  Peer: `method(the("Client"), "connect", method(the("Host"), "get_socket_address"))`,
  ModularMaterial: `${modular}.newMaterial()`,
  ModularMesh: `${modular}.newMesh(the("Mesh"), the("ModularMaterial"))`,
  ModularObject: `${modular}.newObject(list(the("ModularMesh")))`,
  ShaderValue: `${language}.float3(1, 2, 3)`,
  UniformBlock: `${language}.uniform_block("block")`,
  CompiledStage: stage("ps", "color"),
  ShaderProgram: `${language}.link_shader(the("CompiledStage"))`,
  RayPointer: `library("pointer").new(record("source", "head", "world", the("World")))`,
  SceneObject: scene("SgBox", `"name", "a", "tags", list("a"), "physicsEnabled", true`),
  ...each("Group Box Sphere Cylinder Capsule Plane Light Camera", (kind) => [
    `Sg${kind}`,
    scene(`Sg${kind}`),
  ]),
  SgModel: scene("SgModel", `"model", "a.glb"`),
  Quaternion: `library("engine/math/quaternion").new()`,
  Color: `library("engine/math/color").new(1, 1, 1)`,
  ScenePromise: `library("engine/promise").resolve(1)`,
};

const texture = (size: string, options: string) =>
  `lovr.graphics.newTexture(${size}, record("usage", list("sample", "transfer"), ${options}))`;

/** Objects that take other paths through their methods. What a line returns becomes `the` object. */
export const UNUSUAL: Record<string, string[]> = {
  Blob: [`lovr.data.newBlob("a")`],
  Image: ["r8", "rgba32f", "rg16f", "rgb565"].map((format) =>
    `lovr.data.newImage(3, 1, "${format}")`
  ),
  Sound: [`lovr.data.newSound(8, "i16", "stereo", 8000, "stream")`, `lovr.data.newSound(4)`],
  File: ["r", "a"].map((mode) => `first(lovr.filesystem.newFile("file", "${mode}"))`),
  Pass: [
    `lovr.graphics.newPass()`,
    `lovr.graphics.newPass(lovr.graphics.newTexture(4, 4, 2, record("mipmaps", false)))`,
    `method(the("Pass"), "setShader", the("Shader"))`,
  ],
  Texture: [
    ...["cube", "3d", "array"].map((type) => texture("4, 4, 6", `"type", "${type}"`)),
    ...["r8", "rgba16f", "d32f", "bc1"].map((format) => texture("8, 4", `"format", "${format}"`)),
    `lovr.graphics.newTextureView(the("Texture"), record("mipmap", 1))`,
  ],
  Buffer: [
    `lovr.graphics.newBuffer(64)`,
    `lovr.graphics.newBuffer("index16", list(1, 2, 3))`,
    `lovr.graphics.newBuffer(list(list("a", "vec3"), list("B", "mat4", 2)), 4)`,
  ],
  Mesh: [`lovr.graphics.newMesh(${TRIANGLE}, "gpu")`, `lovr.graphics.newMesh(1)`],
  Readback: [`method(the("Texture"), "newReadback")`],
  Collider: ["MeshShape", "TerrainShape", "ConvexShape"].map((type) =>
    `method(the("${type}"), "getCollider")`
  ).concat(`method(the("World"), "newCollider")`, `the("HingeJoint")`, `the("SliderJoint")`),
  World: [`the("HingeJoint")`, `the("MeshShape")`],
  ...each("BoxShape SphereShape CapsuleShape CylinderShape", (type) => [
    type,
    [`lovr.physics.new${type}()`],
  ]),
  Mat4: ["0", "nan"].map((number) => `lovr.math.newMat4(${number})`),
  Vec3: ["lovr.math.newVec3()"],
  Curve: ["lovr.math.newCurve(2)"],
};

const drawnWith = (hook: string) =>
  `${modular}.draw(fresh("Pass"), ${modular}.newObject(list(${modular}.newMesh(the("Mesh"), ` +
  `${modular}.newMaterial(record("pixelShader", record("type", "pixel", "name", "mine", ` +
  `"buildDefines", returning("uniform vec4 a;"), "buildPixel", returning("albedo = a.rgb;"), ${hook})))))))`;

/** These calls work only inside a callback. Each line makes one happen, with `CALLBACK` as it. */
export const OCCASIONS: [RegExp, string][] = [
  [
    /^Contact/,
    `list(method(the("World"), "setCallbacks", record("contact", CALLBACK)), ` +
    `${collider(0)}, ${collider(0.5)}, method(the("World"), "update", 0.01), ` +
    `method(the("World"), "setCallbacks", record()))`,
  ],
  [/^ComposedShader/, drawnWith(`"perShader", CALLBACK`)],
  [/^DrawTask/, drawnWith(`"perTask", CALLBACK`)],
  [/^Mesh:draw/, `list(assign(lovr, "draw", CALLBACK), frame(), assign(lovr, "draw", nil))`],
  [/^language\.(sv_(vertex|instance)_id|\w+_matrix)/, stage("vs", "sv_position", "CALLBACK()")],
  [
    /^(ShaderValue|language\.(?!load|compile|link))/,
    `method(${language}.link_shader(${stage("ps", "color", "CALLBACK()")}), "getGLSL")`,
  ],
];

/** The operands of the shader language, whose types the tables do not tell apart. */
export const OPERANDS = ["float3(1, 2, 3)", "float(1)", "int(1)", "uint2(1, 2)", "bool(true)"]
  .concat("float4(1)", "float2(1)", "float4x4(1)", `texture_2d("map")`, `sampler("how")`)
  .map((code) => `${language}.${code}`);

const submit = `lovr.graphics.submit(the("Pass"))`;
const drawn = (...calls: string[]) => [
  ...calls.map((call) => `method(the("Pass"), ${call})`),
  submit,
  `method(the("Pass"), "reset")`,
];
const step = [`method(the("World"), "update", 0.01)`];
const frame = ["frame()"];

/** By type or module: where a value that was wrongly accepted would do its harm. */
export const USES: Record<string, string[]> = {
  Pass: drawn(`"cube"`),
  Texture: drawn(`"draw", the("Texture")`),
  Sampler: drawn(`"setSampler", the("Sampler")`, `"cube"`),
  Material: drawn(`"setMaterial", the("Material")`, `"cube"`),
  Mesh: drawn(`"draw", the("Mesh")`),
  Model: drawn(`"draw", the("Model")`),
  Shader: drawn(`"setShader", the("Shader")`, `"send", "B", the("Buffer")`, `"cube"`),
  Font: drawn(`"setFont", the("Font")`, `"text", "a b"`),
  Buffer: [`method(the("Buffer"), "getData")`],
  Image: [`lovr.graphics.newTexture(the("Image"))`],
  Rasterizer: [`method(the("Rasterizer"), "newImage", "a")`],
  Sound: [`method(lovr.audio.newSource(the("Sound")), "play")`],
  Source: [`method(the("Source"), "play")`],
  Layer: [`lovr.headset.setLayers(the("Layer"))`, ...frame],
  physics: step,
  phygrab: step,
  phywire: [`library("phywire").draw(the("Pass"), the("World"))`, ...drawn(), ...step],
  pointer: [`method(the("RayPointer"), "update")`],
  canvas: [
    `library("engine/canvas").fillText("a", 1, 9)`,
    `library("engine/canvas").stroke()`,
    ...frame,
  ],
  modular: [`${modular}.draw(the("Pass"), the("ModularObject"))`, ...drawn()],
  ...Object.fromEntries(
    ["headset", "event", "sceneObject", "sgCamera", "enginePhysics"].map((name) => [name, frame]),
  ),
};

/** By module: undoes what its calls may have left, so that each function meets a working module. */
export const RESETS: Record<string, string[]> = {
  headset: ["lovr.headset.start()", "lovr.headset.setLayers()"],
  canvas: [`library("engine/canvas").setSize(32, 32)`, `library("engine/canvas").reset()`],
  pointer: [`library("pointer").init(record("source", "head"))`],
  modular: ["Pixel", "Vertex", "World"].map((kind) => `${modular}.setDefault${kind}Shader()`),
};

const on = (type: string, ...calls: string[]) =>
  calls.map((call) => `method(the("${type}"), ${call})`);
const SHADER = `record("type", "pixel", "name", "own")`;
const EXTRA = `lovr.graphics.newMesh(list(list("Extra", "vec4")), 3, "gpu")`;
const physics = `library("engine/physics")`;
const CONSTRAINT =
  `${physics}.addPointToPointConstraint(the("SceneObject"), fresh("SceneObject"), ` +
  `the("Vec3"), the("Vec3"))`;

/** What must come before a call for it to work at all. */
export const PREPARATIONS: [RegExp, string[]][] = [
  [/^Pass:send/, on("Pass", `"setShader", the("Shader")`)],
  [/^Pass:compute/, on("Pass", `"setShader", lovr.graphics.newShader("void lovrmain() {}")`)],
  [/^UniformBlock:get/, on("UniformBlock", `"float", "a"`)],
  [/^Pass:pop/, on("Pass", `"push"`)],
  [/^Pass:finishTally/, on("Pass", `"beginTally"`)],
  [/^Mesh:setIndexBuffer/, [UNUSUAL.Mesh[0], UNUSUAL.Buffer[1]]],
  [/^Mesh:detach/, [
    `become("Other", ${EXTRA})`,
    ...on("Mesh", `"attachAttributes", the("Other")`),
  ]],
  [/^Collider:removeShape/, [
    `lovr.physics.newBoxShape()`,
    ...on("Collider", `"addShape", the("BoxShape")`),
  ]],
  [/FieldEnum/, [`become("SceneObject", the("SgCamera"))`]],
  [/^Peer/, [
    `the("Peer")`,
    ...Array(3).fill([...on("Host", `"service"`), `method(the("Client"), "service", 1)`]).flat(),
  ]],
  [/(?<!add)Behaviour|ByScriptName/, on("SceneObject", `"addBehaviour", "a", record()`)],
  [/composer/, [`assign(the("SgCamera"), "name", "a")`]],
  [/^phygrab/, [`assign(library("phygrab"), "mouse_button", 1)`]],
  [/^phywire/, [`the("HingeJoint")`, `assign(library("phywire"), "options", record())`]],
];

const text = (...strings: string[]) => strings.map((string) => JSON.stringify(string));
const COMPUTE = "void lovrmain() {}";

/** Right values for arguments, matched as `function argument`, where the kind says too little. */
export const HINTS: [RegExp, string[]][] = [
  [/newSo\w+ (sound|file)$/, [...text("a.wav"), `the("Sound")`]],
  [/newModel(Data)? source$|(create.*|\.model) model$/, text("a.glb")],
  [/(newImage source|newTexture images?|icon)$/, [...text("a.png"), `the("Image")`]],
  [/(newRasterizer|newFont) file$|loadFont path$/, text("a.ttf")],
  [/Shader (vertex|fragment)$/, text("unlit", "normal")],
  [/^modular.*Shader source$/, [SHADER]],
  [/Collider:addShape/, [`lovr.physics.newBoxShape()`]],
  [/Collider:removeShape/, [`the("BoxShape")`]],
  [/setMassData inertia$/, ["list(1, 1, 1, 0, 0, 0)"]],
  [/clone flags$/, [`record("pointSize", 2)`]],
  [/ComposedShader:send values$/, [`the("Vec4")`]],
  [/rollbackSnapshot/, on("SceneObject", `"takeSnapshot"`)],
  [/:attachAttributes mesh$/, [EXTRA]],
  [/detachAttributes mesh$/, [`the("Other")`]],
  [/tachAttributes names$/, text("Extra")],
  [/loadString (code|source|text)$/, text("return float3(1, 2, 3)")],
  [/fromSnapshot/, [`library("phywire").toSnapshot(the("World"))`]],
  [/(removeConstraint|getJoint) /, [CONSTRAINT]],
  [/Shader (compute|source)$/, text(COMPUTE)],
  [/Pass:send name$/, text("B", "a")],
  [/(send|getBufferFormat) name$/, text("a", "B")],
  [/setFont font$/, text("12px sans-serif")],
  [/json\.decode text$/, text(`{"a":[1,null]}`)],
  [/setState state$/, text("0x1234")],
  [/newThread source$/, text("local _ = ...\n")],
  [/WorldShader shader$/, [`record("type", "world")`]],
  [/Shader (shader|name)$/, text("textured", "wind", "PBR")],
  [/^UniformBlock:get/, text("a")],
  [/Mappings/, text(`03${"0".repeat(30)},Pad,a:b0,platform:Linux,`)],
  [/fetch_\w+ /, text("texcoord")],
  [/newConvex\w+ points$/, [TETRAHEDRON]],
  [/Freedom \w+$/, text("xy")],
  [/Attribute\w* names?$/, text("VertexPosition")],
  [/(Number|Field)Value name$|:[gs]et name$/, text("mass", "position", "name")],
  [/BooleanValue name$/, text("active")],
  [/ColorValue name$/, text("color")],
  [/Enum\w+ name$/, text("projection", "lightType")],
  [/ bodyId1?$/, [`the("SceneObject")`]],
  [/ bodyId2$/, [`fresh("SceneObject")`]],
  [/ colliderA$/, [collider(2)]],
];

/**
 * The only values that these ever get. Others would rightly wait or work for long, or would name a place
 * outside the test's own folders and servers, or would become the file name in an error.
 */
export const PINNED: [RegExp, string[]][] = [
  [/sleep \w+$|Channel:\w+ wait$|service timeout$/, ["0", "0.001", "-1", "-inf", "nil"]],
  [/Terrain\w+ samples$/, ["4", "0", "3", "255", "4097", "1e9", "nan", "nil"]],
  [/loadString name$/, [`"a"`, "nil", "list()"]],
  [/request url$/, ["SERVER", "SERVER", "SERVER", "nil", "list()"]],
  [/host_create bind_address$/, [`"127.0.0.1:0"`, `"127.0.0.1:99999"`, `""`, "list()"]],
  [/connect address$/, [`method(the("Host"), "get_socket_address")`, `""`, "nil", "list()"]],
  [/\.mount (path|archive|name)$/, [...text("folder", "a.png", "missing"), "nil", "list()"]],
];
