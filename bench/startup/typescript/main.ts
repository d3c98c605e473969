/** The shortest whole run: every module starts, and one frame has a shape and some text. */

const frame = lovr.graphics.newPass(lovr.graphics.newTexture(64, 64));
frame.cube(0, 0, -3);
frame.text("Ready", 0, 1, -3);
lovr.graphics.submit(frame);
lovr.graphics.wait();
lovr.event.quit();
