/** The work of `../lua/main.lua`. */

const FRAMES_A_PROGRAM = 1000;

const { graphics } = lovr;
const pass = graphics.newPass({ 1: graphics.newTexture(16, 16, { mipmaps: false }), samples: 1 });
const world = lovr.physics.newWorld();
let frames = 100000, frame = 0, ball: lovr.Collider | undefined;

lovr.load = ([count]) => {
  if (count) frames = Number(count);
};

lovr.update = () => {
  const tint = Math.floor(++frame / FRAMES_A_PROGRAM);
  pass.reset();
  pass.setShader(graphics.newShader(
    "unlit",
    `uniform Tints { vec4 tints[64]; };
    vec4 lovrmain() { return DefaultColor * tints[0] * ${tint}.; }`,
  ));
  pass.send("Tints", graphics.newBuffer("vec4", 64));
  pass.setMaterial(graphics.newTexture(64, 64, { mipmaps: false }));
  pass.plane(0, 0, -2);
  graphics.submit(pass);

  lovr.audio.newSource(lovr.data.newSound(480, "f32", "mono", 48000)).play();
  ball?.destroy();
  ball = world.newSphereCollider(0, 0, 0, 1);
  world.update(0.01);
  if (frame === frames) lovr.event.quit();
};
