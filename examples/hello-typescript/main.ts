// The twin of examples/hello: the same API, with the same names and arguments, in TypeScript.

const SKY = [0.09, 0.08, 0.19];
let lit: lovr.Shader;

lovr.load = () => {
  lovr.graphics.setBackgroundColor(SKY);
  lit = lovr.graphics.newShader("unlit", "lit.frag");
};

function drawFloor(pass: lovr.Pass, time: number): void {
  for (let row = -20; row <= 20; row++) {
    for (let column = -20; column <= 20; column++) {
      const x = column * 0.6, z = row * 0.6 - 4;
      const swell = lovr.math.noise(x * 0.3, z * 0.3, time * 0.2);
      pass.setColor(0.2 + 0.35 * swell, 0.2 + 0.12 * swell, 0.5 + 0.3 * swell);
      pass.box(x, swell * 0.9 - 0.9, z, 0.54, 1, 0.54);
    }
  }
}

lovr.draw = (pass) => {
  const time = lovr.headset.getTime();
  const tumble = quat(time * 0.7 + 0.6, 1, 1.4, 0.3);
  const place = (x: number): lovr.Vec3 => vec3(x, 1.35 + 0.08 * Math.sin(time * 1.5 + x), -3);

  pass.text("Hello, LÖVR", 0, 2.85, -3, 0.75);
  pass.setColor(0.7, 0.68, 0.9);
  pass.text("Drag to look around, and walk with W, A, S and D", 0, 2.3, -3, 0.17);

  pass.setShader(lit);
  pass.send("haze", lovr.math.gammaToLinear(SKY));
  drawFloor(pass, time);

  pass.setColor(0xff6b6b);
  pass.cube(place(-2.1), 0.7, tumble);
  pass.setColor(0xffc857);
  pass.sphere(place(-0.7), 0.46);
  pass.setColor(0x4ecdc4);
  pass.torus(place(0.7), 0.7, 0.28, tumble);
  pass.setColor(0xc792ff);
  pass.capsule(place(2.1), 0.26, 0.55, tumble);
};
