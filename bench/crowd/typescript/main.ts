/** The work of `../lua/main.lua`. */

const FRAMES = 10000;

const target = lovr.graphics.newTexture(16, 16, { mipmaps: false });
const pass = lovr.graphics.newPass({ 1: target, samples: 1 });
const durations: number[] = [];
const walkers = Array.from(
  { length: 2000 },
  (_, i) => ({ position: vec3(i % 50 - 25, i / 50 - 20, -40), heading: i }),
);

lovr.update = () => {
  const began = lovr.timer.getTime();
  pass.reset();
  for (const walker of walkers) {
    const facing = quat(walker.heading += 0.02, 0, 0, 1);
    walker.position.add(facing.mul(vec3(0.01, 0, 0)));
    pass.plane(walker.position, vec2(0.4), facing);
  }
  durations.push(1000 * (lovr.timer.getTime() - began));
  lovr.graphics.submit(pass);
  if (durations.length !== FRAMES) return;
  durations.sort((a, b) => a - b);
  console.log(`${durations[FRAMES / 2 - 1]} ${durations[FRAMES - FRAMES / 1000 - 1]}`);
  lovr.event.quit();
};
