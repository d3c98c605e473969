/** The work of `../lua/workloads.lua`, line for line. */

type Work = (turn: number) => void;
type Workload = [work: Work, checksum: () => number];

const { graphics } = lovr;

function onWall(index: number, turn: number): [number, number, number] {
  const column = index % 100, row = Math.floor(index / 100) % 100;
  return [column * 0.1 - 5, row * 0.1 - 5, -8 - turn * 0.01];
}

function drawing(record: (pass: lovr.Pass, turn: number) => void, onlyOnce = false): Workload {
  const target = graphics.newTexture(64, 64, { mipmaps: false, usage: ["transfer", "render"] });
  const pass = graphics.newPass({ 1: target, samples: 1 });
  return [(turn) => {
    if (turn === 1 || !onlyOnce) {
      pass.reset();
      record(pass, turn);
    }
    graphics.submit(pass);
    graphics.wait();
  }, () => {
    const pixels = target.getPixels().getPointer();
    return pixels.reduce((red, byte, at) => at % 4 === 0 ? red + byte : red, 0) / 64 ** 2;
  }];
}

function cubes(count: number, onlyOnce = false): Workload {
  return drawing((pass, turn) => {
    for (let index = 0; index < count; index++) {
      const [x, y, z] = onWall(index, turn);
      pass.setColor(index % 7 / 7, 0.5, 1);
      pass.cube(x, y, z, 0.06, index + turn, 0, 1, 0);
    }
  }, onlyOnce);
}

function warehouse(): [lovr.World, lovr.Collider[]] {
  const world = lovr.physics.newWorld({ allowSleep: false }), crates: lovr.Collider[] = [];
  world.newBoxCollider(0, -0.5, 0, 100, 1, 100).setKinematic(true);
  for (let level = 0; level < 5; level++) {
    for (let row = 0; row < 10; row++) {
      for (let column = 0; column < 20; column++) {
        crates.push(
          world.newBoxCollider(column * 0.6, 0.25 + level * 0.5, row * 0.6, 0.5, 0.5, 0.5),
        );
      }
    }
  }
  return [world, crates];
}

export const workloads: Record<string, () => Workload> = {
  cubes: () => cubes(10000),
  fewCubes: () => cubes(1000),
  resubmit: () => cubes(10000, true),

  uniforms() {
    const source = "uniform float shade; vec4 lovrmain() { return vec4(shade); }";
    const gray = graphics.newShader("unlit", source);
    return drawing((pass, turn) => {
      pass.setShader(gray);
      for (let index = 0; index < 2000; index++) {
        const [x, y, z] = onWall(5 * index, turn);
        pass.send("shade", index % 9 / 8);
        if (index % 2 === 1) pass.plane(x, y, z, 0.2, 0.2);
        else pass.cube(x, y, z, 0.2);
      }
    });
  },

  text: () =>
    drawing((pass, turn) => {
      for (let index = 0; index < 300; index++) {
        const [x, y, z] = onWall(33 * index, turn);
        pass.text(`Label ${index + turn}`, x, y, z, 0.5);
      }
    }),

  record() {
    const pass = graphics.newPass(graphics.newTexture(64, 64));
    return [(turn) => {
      pass.reset();
      for (let index = 0; index < 10000; index++) {
        const [x, y, z] = onWall(index, turn);
        pass.push();
        pass.translate(x, y, z);
        pass.rotate(index, 0, 1, 0);
        pass.setColor(1, 0.5, 0);
        pass.cube(0, 0, 0, 0.06);
        pass.pop();
      }
    }, () => pass.getStats().draws];
  },

  vectors() {
    let total = 0;
    return [() => {
      let lengths = 0;
      for (let index = 1; index <= 20000; index++) {
        const offset = vec3(index % 5, 1, 2).add(vec3(1, 0, 0).mul(0.5));
        const turned = quat(index, 0, 1, 0).mul(offset);
        lengths += mat4().translate(0, 1, 0).mul(turned).length();
      }
      total = lengths;
    }, () => total];
  },

  script() {
    const balls = Array.from(
      { length: 10000 },
      (_, i) => ({ x: 0, y: (i + 1) % 10, dx: (i + 1) % 3 - 1, dy: 0 }),
    );
    let total = 0;
    return [() => {
      let distances = 0;
      for (let step = 0; step < 10; step++) {
        for (const ball of balls) {
          ball.dy -= 0.1;
          ball.x += ball.dx * 0.01;
          ball.y += ball.dy * 0.01;
          if (ball.y < 0) {
            ball.y = 0;
            ball.dy *= -0.9;
          }
          distances += Math.sqrt(ball.x * ball.x + ball.y * ball.y);
        }
      }
      total = distances;
    }, () => total];
  },

  pixels() {
    const image = lovr.data.newImage(256, 256);
    return [(turn) => {
      for (let y = 0; y < 256; y++) {
        for (let x = 0; x < 256; x++) image.setPixel(x, y, x / 255, y / 255, turn / 25);
      }
    }, () => Math.hypot(...image.getPixel(50, 100))];
  },

  physics() {
    const [world, crates] = warehouse();
    let total = 0;
    return [() => {
      world.update(1 / 60);
      total = 0;
      for (const crate of crates) total += crate.getPose()[1];
    }, () => total / crates.length];
  },

  raycasts() {
    const [world] = warehouse();
    let total = 0;
    world.update(1 / 60);
    return [() => {
      total = 0;
      for (let row = 0; row < 50; row++) {
        for (let column = 0; column < 100; column++) {
          total += world.raycast(column * 0.12, 10, row * 0.12, column * 0.12, -1, row * 0.12)[3]!;
        }
      }
    }, () => total / 5000];
  },

  shader() {
    const unique = Math.floor(Math.random() * 1e5); // No cache has seen it.
    let shader: lovr.Shader;
    return [(turn) => {
      shader = graphics.newShader(
        "unlit",
        `vec4 lovrmain() {
          Surface lit;
          initSurface(lit);
          float strength = ${turn}.${unique};
          return vec4(getLighting(lit, vec3(0, -1, 0), vec4(1), strength), 1);
        }`,
      );
    }, () => Number(shader.hasStage("vertex"))];
  },
};
