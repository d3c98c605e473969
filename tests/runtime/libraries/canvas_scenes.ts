/** Drawings that run on our canvas, and on a browser's through `overBrowser`. Each is 128 by 128. */

const operation = (name: string) =>
  `(C) => {
    C.setFillColor(255, 0, 0, 0.7);
    C.fillRect(10, 10, 70, 70);
    C.setCompositeOperation("${name}");
    C.setFillColor(0, 128, 255, 0.8);
    C.circle(76, 76, 40);
    C.fill();
  }`;

export const operations = (names: string[]) =>
  Object.fromEntries(names.map((name) => [name, operation(name)]));

export const scenes = {
  "caps, joins and the miter limit"(C) {
    C.setLineWidth(12);
    [["butt", "miter"], ["round", "round"], ["square", "bevel"]].forEach(([cap, join], i) => {
      C.setLineCap(cap);
      C.setLineJoin(join);
      C.beginPath();
      C.moveTo(12, 14 + 28 * i);
      C.lineTo(50, 22 + 28 * i);
      C.lineTo(20, 30 + 28 * i);
      C.stroke();
    });
    C.setLineJoin("miter");
    C.setMiterLimit(1.2);
    C.setStrokeColor(0, 200, 100, 0.5);
    C.strokeRect(80, 70, 36, 44);
  },
  "curves and arcs"(C) {
    C.setLineWidth(4);
    C.moveTo(5, 5);
    C.quadraticCurve(120, 0, 60, 50);
    C.bezierCurve(0, 20, 0, 120, 40, 80);
    C.arc(90, 90, 25, 1, 3, true);
    C.closePath();
    C.setFillColor(250, 200, 0, 1);
    C.fill();
    C.stroke();
    return [C.isPointInPath(90, 80), C.isPointInPath(120, 10)];
  },
  "rounded rectangles"(C) {
    C.roundRect(4, 4, 56, 56, 12);
    C.roundRect(68, 4, 56, 56, [0, 10, 20, 30]);
    C.roundRect(4, 68, 56, 56, [4, 90]);
    C.roundRect(124, 124, -56, -56, [25, 5, 0]);
    C.fill();
    C.clearRect(50, 20, 30, 90);
  },
  gradients(C) {
    const linear = C.createLinearGradient(0, 0, 100, 30);
    C.setGradientActive(linear);
    C.fillRect(0, 0, 128, 128);
    C.colorStop(linear, 1, 0, 0, 255, 0.5);
    C.colorStop(linear, 0, 255, 0, 0, 0);
    C.colorStop(linear, 0.4, 0, 255, 0, 1);
    C.fillRect(0, 0, 128, 50);
    const radial = C.createRadialGradient(50, 90, 4, 64, 90, 34);
    C.colorStop(radial, 0, 255, 255, 255, 1);
    C.colorStop(radial, 1, 200, 0, 90, 0.3);
    C.setGradientActive(radial);
    C.translate(10, 0);
    C.fillRect(0, 54, 128, 74);
  },
  shadows(C) {
    C.setShadowColor(0, 255, 0, 0.8);
    C.setShadowBlurLevel(10);
    C.setShadowOffset(25, 10);
    C.setFillColor(255, 0, 0, 0.4);
    C.fillRect(10, 10, 40, 30);
    C.scale(2, 2);
    C.rotate(0.2);
    C.setGlobalAlpha(0.7);
    C.setShadowBlurLevel(4);
    C.strokeRect(14, 30, 24, 14);
  },
  "clips and saved states"(C) {
    C.setFillColor(0, 0, 255, 1);
    C.saveState();
    C.circle(64, 64, 50);
    C.clip();
    C.saveState();
    C.beginPath();
    C.pathRect(0, 0, 64, 128);
    C.clip();
    C.setFillColor(255, 0, 0, 1);
    C.setGlobalAlpha(0.5);
    C.fillRect(0, 0, 128, 60);
    C.restoreState();
    C.fillRect(0, 70, 128, 20);
    C.restoreState();
    C.restoreState();
    C.fillRect(0, 100, 128, 6);
  },
  "a path across transforms"(C) {
    C.saveState();
    C.translate(64, 64);
    for (let i = 0; i < 5; i++) {
      C.lineTo(0, -50);
      C.rotate(0.8 * Math.PI);
    }
    C.scale(2, 0.5);
    C.arc(0, 0, 28, 0, 4, false);
    C.restoreState();
    C.transform(3, 0.5, 0, 1, 9, 9);
    C.setLineWidth(2);
    C.stroke();
    C.resetAndSetTransform(1, 0.3, -0.3, 1, 20, 0);
    C.fillRect(0, 0, 20, 20);
    const inside = [C.isPointInPath(64, 22), C.isPointInPath(5, 5)];
    C.resetTransform();
    C.fillRect(110, 110, 10, 10);
    return inside;
  },
  "clear keeps the state, and reset does not"(C) {
    C.setFillColor(255, 0, 0, 1);
    C.setGlobalAlpha(0.1);
    C.translate(50, 0);
    C.fillRect(0, 0, 9, 9);
    C.reset();
    C.fillRect(0, 0, 128, 128);
    C.saveState();
    C.translate(20, 10);
    C.circle(40, 40, 36);
    C.clip();
    C.setFillColor(0, 255, 0, 1);
    C.beginPath();
    C.pathRect(0, 0, 50, 50);
    C.rotate(0.3);
    C.clear();
    C.fill();
    C.fillRect(20, 50, 90, 8);
    C.restoreState();
    C.fillRect(0, 110, 128, 8);
  },
  "a new size keeps the picture and the state"(C) {
    C.setSize(90, 90);
    C.fillRect(4, 4, 20, 20);
    C.setFillColor(255, 0, 255, 1);
    C.pathRect(10, 10, 110, 100);
    C.clip();
    C.scale(2, 2);
    C.setSize(128, 128);
    C.fillRect(20, 20, 64, 64);
  },
  text(C) {
    C.setFont("22px 'Varela Round'");
    ["alphabetic", "top", "hanging", "middle", "ideographic", "bottom"].forEach((baseline, i) => {
      C.setTextBaseline(baseline);
      C.fillText("E", 4 + 20 * i, 30);
    });
    ["start", "center", "end"].forEach((align, i) => {
      C.setTextAlign(align);
      C[i === 1 ? "strokeText" : "fillText"]("Tö\nf", 64, 76 + 24 * i);
    });
    C.setFont("15pt Nowhere, Varela Round");
    return [Math.round(C.measureTextWidth("AVATAR\t12") / 4), C.measureTextWidth("")];
  },
  images(C, image) {
    C.drawImage(image, 2, 2);
    C.drawImage(image, 40, 2, 40, 40, 0);
    C.drawImage(image, 84, 2, 40, 40, 1);
    C.drawImage(image, 2, 50, 40, 40, 2);
    C.setGlobalAlpha(0.5);
    C.drawSubImage(image, 50, 50, 60, 70, 8, 4, 20, 10);
  },
};

/** Our names on a browser's context. */
export function overBrowser(context) {
  const css = (...channels) => `rgba(${channels})`;
  const styles = {
    setLineWidth: "lineWidth",
    setLineCap: "lineCap",
    setLineJoin: "lineJoin",
    setMiterLimit: "miterLimit",
    setShadowBlurLevel: "shadowBlur",
    setGlobalAlpha: "globalAlpha",
    setCompositeOperation: "globalCompositeOperation",
    setGradientActive: "fillStyle",
    setFont: "font",
    setTextAlign: "textAlign",
    setTextBaseline: "textBaseline",
  };
  const renamed = {
    quadraticCurve: "quadraticCurveTo",
    bezierCurve: "bezierCurveTo",
    pathRect: "rect",
    saveState: "save",
    restoreState: "restore",
    resetAndSetTransform: "setTransform",
  };
  const special = {
    setFillColor: (...color) => context.fillStyle = css(...color),
    setStrokeColor: (...color) => context.strokeStyle = css(...color),
    setShadowColor: (...color) => context.shadowColor = css(...color),
    setShadowOffset: (x, y) => Object.assign(context, { shadowOffsetX: x, shadowOffsetY: y }),
    colorStop: (gradient, offset, ...color) => gradient.addColorStop(offset, css(...color)),
    circle: (x, y, radius) => context.arc(x, y, radius, 0, 7),
    measureTextWidth: (text) => context.measureText(text).width,
    clear: () => context.putImageData(new ImageData(128, 128), 0, 0),
    setSize() {},
    drawSubImage: (image, ...boxes) =>
      context.drawImage(image, ...boxes.slice(4), ...boxes.slice(0, 4)),
    // The image is 32 by 16, and each box is square.
    drawImage(image, x, y, width = 32, height = 16, mode = 0) {
      if (mode === 0) context.drawImage(image, x, y, width, height);
      if (mode === 1) context.drawImage(image, x, y + height / 4, width, height / 2);
      if (mode === 2) context.drawImage(image, 8, 0, 16, 16, x, y, width, height);
    },
  };
  return new Proxy({}, {
    get: (_, name) =>
      special[name] ??
        ((...values) =>
          styles[name]
            ? context[styles[name]] = values[0]
            : context[renamed[name] ?? name](...values)),
  });
}
