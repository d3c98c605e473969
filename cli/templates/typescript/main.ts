let angle = 0;

lovr.load = () => {
  lovr.graphics.setBackgroundColor(0x1b1b2b);
};

lovr.update = (dt) => {
  angle += dt;
};

lovr.draw = (pass) => {
  pass.text("Edit main.ts, and save", 0, 2.4, -3, 0.2);
  pass.setShader("normal");
  pass.cube(0, 1.5, -3, 0.7, angle, 1, 1, 0);
};
