// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $libraries_canvas_images from "../../../libraries/canvas/images.ts";
import * as $libraries_canvas_shapes from "../../../libraries/canvas/shapes.ts";
import * as $libraries_canvas_styles from "../../../libraries/canvas/styles.ts";
import * as $libraries_canvas_text from "../../../libraries/canvas/text.ts";
import { Gradient } from "../../../libraries/canvas/gradient.ts";
import { GradientBinding } from "../../../bindings/generated/canvas/Gradient.ts";
import { Image } from "../../../data/image.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type CanvasModule } from "../../../libraries/canvas/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.TABLE);
const SLOT_3 = new $.Slot(0, [Texture]);
const SLOT_4 = new $.Slot(0, [Image]);

export const canvasBinding: ModuleBinding<CanvasModule> = {
  name: "canvas",
  title: "canvas",
  types: [GradientBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    clear: {
      usage: [""],
      run(self) {
        self.clear();
      },
    },
    reset: {
      usage: [""],
      run(self) {
        self.reset();
      },
    },
    getWidth: {
      usage: [""],
      run(self) {
        return self.getWidth() satisfies number;
      },
    },
    getHeight: {
      usage: [""],
      run(self) {
        return self.getHeight() satisfies number;
      },
    },
    setSize: {
      usage: ["width?, height?"],
      run(self, call) {
        const width_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
        const height_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
        self.setSize(width_, height_);
      },
    },
    setOverlay: {
      usage: ["enabled?"],
      run(self, call) {
        const enabled_ = $.asBoolean(call.next("enabled"));
        self.setOverlay(enabled_);
      },
    },
    getTexture: {
      usage: [""],
      run(self) {
        return self.getTexture() satisfies Texture;
      },
    },
    fillRect: {
      usage: ["x, y, w, h"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const w_ = $.asFinite(call.nextJudged("w"));
        const h_ = $.asFinite(call.nextJudged("h"));
        $libraries_canvas_shapes.fillRect(self, x_, y_, w_, h_);
      },
    },
    strokeRect: {
      usage: ["x, y, w, h"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const w_ = $.asFinite(call.nextJudged("w"));
        const h_ = $.asFinite(call.nextJudged("h"));
        $libraries_canvas_shapes.strokeRect(self, x_, y_, w_, h_);
      },
    },
    clearRect: {
      usage: ["x, y, w, h"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const w_ = $.asFinite(call.nextJudged("w"));
        const h_ = $.asFinite(call.nextJudged("h"));
        $libraries_canvas_shapes.clearRect(self, x_, y_, w_, h_);
      },
    },
    beginPath: {
      usage: [""],
      run(self) {
        $libraries_canvas_shapes.beginPath(self);
      },
    },
    closePath: {
      usage: [""],
      run(self) {
        $libraries_canvas_shapes.closePath(self);
      },
    },
    moveTo: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_shapes.moveTo(self, x_, y_);
      },
    },
    lineTo: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_shapes.lineTo(self, x_, y_);
      },
    },
    quadraticCurve: {
      usage: ["cpx, cpy, x, y"],
      run(self, call) {
        const cpx_ = $.asFinite(call.nextJudged("cpx"));
        const cpy_ = $.asFinite(call.nextJudged("cpy"));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_shapes.quadraticCurve(self, cpx_, cpy_, x_, y_);
      },
    },
    bezierCurve: {
      usage: ["cp1x, cp1y, cp2x, cp2y, x, y"],
      run(self, call) {
        const cp1x_ = $.asFinite(call.nextJudged("cp1x"));
        const cp1y_ = $.asFinite(call.nextJudged("cp1y"));
        const cp2x_ = $.asFinite(call.nextJudged("cp2x"));
        const cp2y_ = $.asFinite(call.nextJudged("cp2y"));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_shapes.bezierCurve(self, cp1x_, cp1y_, cp2x_, cp2y_, x_, y_);
      },
    },
    arc: {
      usage: ["x, y, r, startAngle, endAngle, anticlockwise?"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const r_ = $.within($.asFinite(call.nextJudged("r")), 0, Infinity);
        const startAngle_ = $.asFinite(call.nextJudged("startAngle"));
        const endAngle_ = $.asFinite(call.nextJudged("endAngle"));
        const anticlockwise_ = $.asBoolean(call.next("anticlockwise"));
        $libraries_canvas_shapes.arc(self, x_, y_, r_, startAngle_, endAngle_, anticlockwise_);
      },
    },
    circle: {
      usage: ["x, y, r"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const r_ = $.within($.asFinite(call.nextJudged("r")), 0, Infinity);
        $libraries_canvas_shapes.circle(self, x_, y_, r_);
      },
    },
    pathRect: {
      usage: ["x, y, w, h"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const w_ = $.asFinite(call.nextJudged("w"));
        const h_ = $.asFinite(call.nextJudged("h"));
        $libraries_canvas_shapes.pathRect(self, x_, y_, w_, h_);
      },
    },
    roundRect: {
      usage: ["x, y, w, h, radius?"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const w_ = $.asFinite(call.nextJudged("w"));
        const h_ = $.asFinite(call.nextJudged("h"));
        const radius_ = call.skipNil() ? 0 : $.select(call.nextJudged("radius"), (value) =>
          SLOT_1.fits(value) ? $.within($.asFinite(value), 0, Infinity)
          : SLOT_2.fits(value) ? $.asList(value, (value) => $.within($.asFinite(value), 0, Infinity))
          : $.refuse("a number or a table", value));
        $libraries_canvas_shapes.roundRect(self, x_, y_, w_, h_, radius_);
      },
    },
    fill: {
      usage: [""],
      run(self) {
        $libraries_canvas_shapes.fill(self);
      },
    },
    stroke: {
      usage: [""],
      run(self) {
        $libraries_canvas_shapes.stroke(self);
      },
    },
    clip: {
      usage: [""],
      run(self) {
        $libraries_canvas_shapes.clip(self);
      },
    },
    isPointInPath: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        return $libraries_canvas_shapes.isPointInPath(self, x_, y_) satisfies boolean;
      },
    },
    setFillColor: {
      usage: ["r, g, b, a?"],
      run(self, call) {
        const r_ = $.asFinite(call.nextJudged("r"));
        const g_ = $.asFinite(call.nextJudged("g"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        $libraries_canvas_styles.setFillColor(self, r_, g_, b_, a_);
      },
    },
    setStrokeColor: {
      usage: ["r, g, b, a?"],
      run(self, call) {
        const r_ = $.asFinite(call.nextJudged("r"));
        const g_ = $.asFinite(call.nextJudged("g"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        $libraries_canvas_styles.setStrokeColor(self, r_, g_, b_, a_);
      },
    },
    setLineWidth: {
      usage: ["width"],
      run(self, call) {
        const width_ = $.above($.asFinite(call.nextJudged("width")), 0);
        $libraries_canvas_styles.setLineWidth(self, width_);
      },
    },
    setLineCap: {
      usage: ["cap"],
      run(self, call) {
        const cap_ = $bindings_generated_enums.LineCap.read(call.next("cap"));
        $libraries_canvas_styles.setLineCap(self, cap_);
      },
    },
    setLineJoin: {
      usage: ["join"],
      run(self, call) {
        const join_ = $bindings_generated_enums.LineJoin.read(call.next("join"));
        $libraries_canvas_styles.setLineJoin(self, join_);
      },
    },
    setMiterLimit: {
      usage: ["limit"],
      run(self, call) {
        const limit_ = $.above($.asFinite(call.nextJudged("limit")), 0);
        $libraries_canvas_styles.setMiterLimit(self, limit_);
      },
    },
    setShadowColor: {
      usage: ["r, g, b, a?"],
      run(self, call) {
        const r_ = $.asFinite(call.nextJudged("r"));
        const g_ = $.asFinite(call.nextJudged("g"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        $libraries_canvas_styles.setShadowColor(self, r_, g_, b_, a_);
      },
    },
    setShadowBlurLevel: {
      usage: ["level"],
      run(self, call) {
        const level_ = $.within($.asFinite(call.nextJudged("level")), 0, Infinity);
        $libraries_canvas_styles.setShadowBlurLevel(self, level_);
      },
    },
    setShadowOffset: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_styles.setShadowOffset(self, x_, y_);
      },
    },
    setGlobalAlpha: {
      usage: ["alpha"],
      run(self, call) {
        const alpha_ = $.within($.asNumber(call.nextJudged("alpha")), 0, 1);
        $libraries_canvas_styles.setGlobalAlpha(self, alpha_);
      },
    },
    setCompositeOperation: {
      usage: ["operation"],
      run(self, call) {
        const operation_ = $bindings_generated_enums.CompositeOperation.read(call.next("operation"));
        $libraries_canvas_styles.setCompositeOperation(self, operation_);
      },
    },
    createLinearGradient: {
      usage: ["x1, y1, x2, y2"],
      run(self, call) {
        const x1_ = $.asFinite(call.nextJudged("x1"));
        const y1_ = $.asFinite(call.nextJudged("y1"));
        const x2_ = $.asFinite(call.nextJudged("x2"));
        const y2_ = $.asFinite(call.nextJudged("y2"));
        return $libraries_canvas_styles.createLinearGradient(self, x1_, y1_, x2_, y2_) satisfies Gradient;
      },
    },
    createRadialGradient: {
      usage: ["x1, y1, r1, x2, y2, r2"],
      run(self, call) {
        const x1_ = $.asFinite(call.nextJudged("x1"));
        const y1_ = $.asFinite(call.nextJudged("y1"));
        const r1_ = $.within($.asFinite(call.nextJudged("r1")), 0, Infinity);
        const x2_ = $.asFinite(call.nextJudged("x2"));
        const y2_ = $.asFinite(call.nextJudged("y2"));
        const r2_ = $.within($.asFinite(call.nextJudged("r2")), 0, Infinity);
        return $libraries_canvas_styles.createRadialGradient(self, x1_, y1_, r1_, x2_, y2_, r2_) satisfies Gradient;
      },
    },
    colorStop: {
      usage: ["gradient: Gradient, offset, r, g, b, a?"],
      run(self, call) {
        const gradient_ = $.asObject<Gradient>(call.next("gradient"), Gradient, "Gradient");
        const offset_ = $.within($.asNumber(call.nextJudged("offset")), 0, 1);
        const r_ = $.asFinite(call.nextJudged("r"));
        const g_ = $.asFinite(call.nextJudged("g"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const a_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("a"));
        $libraries_canvas_styles.colorStop(self, gradient_, offset_, r_, g_, b_, a_);
      },
    },
    setGradientActive: {
      usage: ["gradient: Gradient, ink?"],
      run(self, call) {
        const gradient_ = $.asObject<Gradient>(call.next("gradient"), Gradient, "Gradient");
        const ink_ = call.skipNil() ? "fill" : $bindings_generated_enums.CanvasInk.read(call.next("ink"));
        $libraries_canvas_styles.setGradientActive(self, gradient_, ink_);
      },
    },
    setFont: {
      usage: ["font"],
      run(self, call) {
        const font_ = $.asString(call.next("font"));
        $libraries_canvas_text.setFont(self, font_);
      },
    },
    loadFont: {
      usage: ["path, family?"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        const family_ = call.skipNil() ? undefined : $.asString(call.next("family"));
        return $libraries_canvas_text.loadFont(self, path_, family_) satisfies string;
      },
    },
    getAvailableFonts: {
      usage: [""],
      run(self) {
        return $libraries_canvas_text.getAvailableFonts(self) satisfies ArrayLike<string>;
      },
    },
    setTextAlign: {
      usage: ["align"],
      run(self, call) {
        const align_ = $bindings_generated_enums.CanvasTextAlign.read(call.next("align"));
        $libraries_canvas_text.setTextAlign(self, align_);
      },
    },
    setTextBaseline: {
      usage: ["baseline"],
      run(self, call) {
        const baseline_ = $bindings_generated_enums.CanvasTextBaseline.read(call.next("baseline"));
        $libraries_canvas_text.setTextBaseline(self, baseline_);
      },
    },
    measureTextWidth: {
      usage: ["text"],
      run(self, call) {
        const text_ = $.asString(call.next("text"));
        return $libraries_canvas_text.measureTextWidth(self, text_) satisfies number;
      },
    },
    fillText: {
      usage: ["text, x, y"],
      run(self, call) {
        const text_ = $.asString(call.next("text"));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_text.fillText(self, text_, x_, y_);
      },
    },
    strokeText: {
      usage: ["text, x, y"],
      run(self, call) {
        const text_ = $.asString(call.next("text"));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_text.strokeText(self, text_, x_, y_);
      },
    },
    drawImage: {
      usage: ["image, x, y, width?, height?, mode?"],
      run(self, call) {
        const image_ = $.select(call.next("image"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : SLOT_4.fits(value) ? $.asObject<Image>(value, Image, "Image")
          : $.refuse("a Texture or an Image", value));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const width_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("width"));
        const height_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("height"));
        const mode_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("mode")), 0, 2);
        $libraries_canvas_images.drawImage(self, image_, x_, y_, width_, height_, mode_);
      },
    },
    drawSubImage: {
      usage: ["image, x, y, width?, height?, sourceX?, sourceY?, sourceWidth?, sourceHeight?"],
      run(self, call) {
        const image_ = $.select(call.next("image"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : SLOT_4.fits(value) ? $.asObject<Image>(value, Image, "Image")
          : $.refuse("a Texture or an Image", value));
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const width_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("width"));
        const height_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("height"));
        const sourceX_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("sourceX"));
        const sourceY_ = call.skipNil() ? 0 : $.asFinite(call.nextJudged("sourceY"));
        const sourceWidth_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("sourceWidth"));
        const sourceHeight_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("sourceHeight"));
        $libraries_canvas_images.drawSubImage(self, image_, x_, y_, width_, height_, sourceX_, sourceY_, sourceWidth_, sourceHeight_);
      },
    },
    translate: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        $libraries_canvas_styles.translate(self, x_, y_);
      },
    },
    rotate: {
      usage: ["angle"],
      run(self, call) {
        const angle_ = $.asFinite(call.nextJudged("angle"));
        $libraries_canvas_styles.rotate(self, angle_);
      },
    },
    scale: {
      usage: ["x, y?"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = call.skipNil() ? undefined : $.asFinite(call.nextJudged("y"));
        $libraries_canvas_styles.scale(self, x_, y_);
      },
    },
    transform: {
      usage: ["a, b, c, d, e, f"],
      run(self, call) {
        const a_ = $.asFinite(call.nextJudged("a"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const c_ = $.asFinite(call.nextJudged("c"));
        const d_ = $.asFinite(call.nextJudged("d"));
        const e_ = $.asFinite(call.nextJudged("e"));
        const f_ = $.asFinite(call.nextJudged("f"));
        $libraries_canvas_styles.transform(self, a_, b_, c_, d_, e_, f_);
      },
    },
    resetAndSetTransform: {
      usage: ["a, b, c, d, e, f"],
      run(self, call) {
        const a_ = $.asFinite(call.nextJudged("a"));
        const b_ = $.asFinite(call.nextJudged("b"));
        const c_ = $.asFinite(call.nextJudged("c"));
        const d_ = $.asFinite(call.nextJudged("d"));
        const e_ = $.asFinite(call.nextJudged("e"));
        const f_ = $.asFinite(call.nextJudged("f"));
        $libraries_canvas_styles.resetAndSetTransform(self, a_, b_, c_, d_, e_, f_);
      },
    },
    resetTransform: {
      usage: [""],
      run(self) {
        $libraries_canvas_styles.resetTransform(self);
      },
    },
    saveState: {
      usage: [""],
      run(self) {
        $libraries_canvas_styles.saveState(self);
      },
    },
    restoreState: {
      usage: [""],
      run(self) {
        $libraries_canvas_styles.restoreState(self);
      },
    },
    commit: {
      usage: [""],
      run(self) {
        return (self.commit() satisfies { commands: number; uploaded: boolean } | undefined) ?? null;
      },
    },
    getPendingCommandCount: {
      usage: [""],
      run(self) {
        return self.getPendingCommandCount() satisfies number;
      },
    },
    getPendingCommands: {
      usage: [""],
      run(self) {
        return self.getPendingCommands() satisfies ArrayLike<{ name: string; arguments: ArrayLike<number | string | boolean | ArrayLike<number> | Gradient> }>;
      },
    },
    getLastCommittedCommands: {
      usage: [""],
      run(self) {
        return self.getLastCommittedCommands() satisfies ArrayLike<{ name: string; arguments: ArrayLike<number | string | boolean | ArrayLike<number> | Gradient> }>;
      },
    },
  },
};
