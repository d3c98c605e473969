// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $headset_tracking from "../../../headset/tracking.ts";
import { Image } from "../../../data/image.ts";
import { Layer } from "../../../headset/layer.ts";
import { LayerBinding } from "../../../bindings/generated/headset/Layer.ts";
import { Model } from "../../../graphics/model/model.ts";
import { Texture } from "../../../graphics/texture/texture.ts";
import { type DataTable } from "../../../common/value.ts";
import { type Device, type FoveationLevel, type HeadsetDriver, type HeadsetOrigin, type PassthroughMode } from "../../../common/generated/enums.ts";
import { type HeadsetModule } from "../../../headset/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Pass } from "../../../graphics/pass/pass.ts";

const SLOT_1 = new $.Slot($.TABLE);
const VARIANTS_2 = new $.Variants([
  new $.Pattern(0, []),
  new $.Pattern(1, [SLOT_1]),
]);
const SLOT_3 = new $.Slot($.NIL, [], [$bindings_generated_enums.Device.spellings]);
const VARIANTS_4 = new $.Variants([
  new $.Pattern(0, [SLOT_3]),
  new $.Pattern(1, [SLOT_3, SLOT_1]),
]);
const SLOT_5 = new $.Slot(0, [Model]);
const SLOT_6 = new $.Slot(0, [], [$bindings_generated_enums.Device.spellings]);
const VARIANTS_7 = new $.Variants([
  new $.Pattern(0, [SLOT_5]),
  new $.Pattern(1, [SLOT_6, SLOT_5]),
]);
const SLOT_8 = new $.Slot(0, [], [$bindings_generated_enums.PassthroughMode.spellings]);
const SLOT_9 = new $.Slot($.TRUE | $.FALSE);
const SLOT_10 = new $.Slot(0, [Texture]);
const SLOT_11 = new $.Slot(0, [Image]);
const SLOT_12 = new $.Slot($.NUMBER);
const SLOT_13 = new $.Slot($.NIL | $.TABLE);
const SLOT_14 = new $.Slot($.TABLE, [Texture, Image]);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_12, SLOT_12, SLOT_13]),
  new $.Pattern(1, [SLOT_14, SLOT_13]),
]);
const SLOT_16 = new $.Slot(0, [Layer]);
const VARIANTS_17 = new $.Variants([
  new $.Pattern(0, [SLOT_16], true),
  new $.Pattern(1, [SLOT_13]),
]);

export const headsetBinding: ModuleBinding<HeadsetModule> = {
  name: "headset",
  title: "lovr.headset",
  types: [LayerBinding],
  vectors: [],
  globals: {},
  functions: {
    isTracked: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return $headset_tracking.isTracked(self, device_) satisfies boolean;
      },
    },
    getHands: {
      usage: ["", "table"],
      run(self, call) {
        switch (VARIANTS_2.choose(call)) {
          case 0: {
            return $headset_tracking.getHands(self) satisfies ArrayLike<Device>;
          }
          default: {
            const table_ = $.asFitting(call.next("table"), SLOT_1, "a table");
            return ($headset_tracking.fillHands(self, table_) satisfies unknown) ?? null;
          }
        }
      },
    },
    getPose: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getPose(self, device_) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    getPosition: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getPosition(self, device_) satisfies readonly [number, number, number]);
      },
    },
    getOrientation: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getOrientation(self, device_) satisfies readonly [number, number, number, number]);
      },
    },
    getDirection: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getDirection(self, device_) satisfies readonly [number, number, number]);
      },
    },
    getVelocity: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getVelocity(self, device_) satisfies readonly [number, number, number]);
      },
    },
    getAngularVelocity: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        return call.tuple($headset_tracking.getAngularVelocity(self, device_) satisfies readonly [number, number, number]);
      },
    },
    getSkeleton: {
      usage: ["device?", "device?, table"],
      run(self, call) {
        switch (VARIANTS_4.choose(call)) {
          case 0: {
            const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
            return ($headset_tracking.getSkeleton(self, device_) satisfies DataTable | undefined) ?? null;
          }
          default: {
            const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
            const table_ = $.asFitting(call.next("table"), SLOT_1, "a table");
            return ($headset_tracking.fillSkeleton(self, device_, table_) satisfies unknown | undefined) ?? null;
          }
        }
      },
    },
    isDown: {
      usage: ["device?, button"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const button_ = $bindings_generated_enums.DeviceButton.read(call.next("button"));
        return ($headset_tracking.isDown(self, device_, button_) satisfies boolean | undefined) ?? null;
      },
    },
    wasPressed: {
      usage: ["device?, button"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const button_ = $bindings_generated_enums.DeviceButton.read(call.next("button"));
        return $headset_tracking.wasPressed(self, device_, button_) satisfies boolean;
      },
    },
    wasReleased: {
      usage: ["device?, button"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const button_ = $bindings_generated_enums.DeviceButton.read(call.next("button"));
        return $headset_tracking.wasReleased(self, device_, button_) satisfies boolean;
      },
    },
    isTouched: {
      usage: ["device?, button"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const button_ = $bindings_generated_enums.DeviceButton.read(call.next("button"));
        return ($headset_tracking.isTouched(self, device_, button_) satisfies boolean | undefined) ?? null;
      },
    },
    getAxis: {
      usage: ["device?, axis"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const axis_ = $bindings_generated_enums.DeviceAxis.read(call.next("axis"));
        return call.tuple($headset_tracking.getAxis(self, device_, axis_) satisfies ArrayLike<number>);
      },
    },
    vibrate: {
      usage: ["device?, strength?, duration?, frequency?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const strength_ = $.readNumber(call, "strength", 1);
        const duration_ = $.readNumber(call, "duration", 0.5);
        const frequency_ = $.readNumber(call, "frequency", 0);
        return $headset_tracking.vibrate(self, device_, strength_, duration_, frequency_) satisfies boolean;
      },
    },
    stopVibration: {
      usage: ["device?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        $headset_tracking.stopVibration(self, device_);
      },
    },
    newModel: {
      usage: ["device?, options?"],
      run(self, call) {
        const device_ = call.skipNil() ? "head" : $bindings_generated_enums.Device.read(call.next("device"));
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          animated: $.field(table, "animated", (value) => $.asBoolean(value ?? false)),
        }));
        return (self.newModel(device_, options_) satisfies Model | undefined) ?? null;
      },
    },
    animate: {
      usage: ["model: Model", "device, model: Model"],
      run(self, call) {
        switch (VARIANTS_7.choose(call)) {
          case 0: {
            const model_ = $.asObject<Model>(call.next("model"), Model, "Model");
            return self.animate(model_) satisfies boolean;
          }
          default: {
            const device_ = $bindings_generated_enums.Device.read(call.next("device"));
            const model_ = $.asObject<Model>(call.next("model"), Model, "Model");
            return self.animateDevice(device_, model_) satisfies boolean;
          }
        }
      },
    },
    getDisplayDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDisplayDimensions() satisfies readonly [number, number]);
      },
    },
    getDisplayWidth: {
      usage: [""],
      run(self) {
        return self.getDisplayWidth() satisfies number;
      },
    },
    getDisplayHeight: {
      usage: [""],
      run(self) {
        return self.getDisplayHeight() satisfies number;
      },
    },
    getViewCount: {
      usage: [""],
      run(self) {
        return self.getViewCount() satisfies number;
      },
    },
    getViewPose: {
      usage: ["view"],
      run(self, call) {
        const view_ = $.asInteger(call.nextJudged("view"));
        return call.tuple(self.getViewPose(view_) satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    getViewAngles: {
      usage: ["view"],
      run(self, call) {
        const view_ = $.asInteger(call.nextJudged("view"));
        return call.tuple(self.getViewAngles(view_) satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    getClipDistance: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getClipDistance() satisfies readonly [number, number]);
      },
    },
    setClipDistance: {
      usage: ["near, far"],
      run(self, call) {
        const near_ = $.within($.asNumber(call.nextJudged("near")), 0, Infinity);
        const far_ = $.within($.asNumber(call.nextJudged("far")), 0, Infinity);
        self.setClipDistance(near_, far_);
      },
    },
    getRefreshRate: {
      usage: [""],
      run(self) {
        return (self.getRefreshRate() satisfies number | undefined) ?? null;
      },
    },
    getRefreshRates: {
      usage: [""],
      run(self) {
        return (self.getRefreshRates() satisfies ArrayLike<number> | undefined) ?? null;
      },
    },
    setRefreshRate: {
      usage: ["rate"],
      run(self, call) {
        const rate_ = $.readNumber(call, "rate");
        return self.setRefreshRate(rate_) satisfies boolean;
      },
    },
    getDisplayFrequency: {
      usage: [""],
      run(self) {
        return (self.getRefreshRate() satisfies number | undefined) ?? null;
      },
    },
    getDisplayFrequencies: {
      usage: [""],
      run(self) {
        return (self.getRefreshRates() satisfies ArrayLike<number> | undefined) ?? null;
      },
    },
    setDisplayFrequency: {
      usage: ["rate"],
      run(self, call) {
        const rate_ = $.readNumber(call, "rate");
        return self.setRefreshRate(rate_) satisfies boolean;
      },
    },
    getFoveation: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getFoveation() satisfies readonly [FoveationLevel, boolean]);
      },
    },
    setFoveation: {
      usage: ["level?, dynamic?"],
      run(self, call) {
        const level_ = call.skipNil() ? "none" : $bindings_generated_enums.FoveationLevel.read(call.next("level"));
        const dynamic_ = $.asBoolean(call.next("dynamic") ?? true);
        return self.setFoveation(level_, dynamic_) satisfies boolean;
      },
    },
    getPassthrough: {
      usage: [""],
      run(self) {
        return self.getPassthrough() satisfies PassthroughMode;
      },
    },
    getPassthroughModes: {
      usage: [""],
      run(self) {
        return self.getPassthroughModes() satisfies { opaque: boolean; blend: boolean; add: boolean };
      },
    },
    setPassthrough: {
      usage: ["mode?"],
      run(self, call) {
        const mode_ = call.skipNil() ? undefined : $.select(call.next("mode"), (value) =>
          SLOT_8.fits(value) ? $bindings_generated_enums.PassthroughMode.read(value)
          : SLOT_9.fits(value) ? $.asBoolean(value)
          : typeof value === "string" ? $bindings_generated_enums.PassthroughMode.read(value)
          : $.refuse("a PassthroughMode or a boolean", value));
        return self.setPassthrough(mode_) satisfies boolean;
      },
    },
    newLayer: {
      usage: ["width, height, options?", "picture, options?"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const width_ = $.within($.asInteger(call.nextJudged("width")), 1, Infinity);
            const height_ = $.within($.asInteger(call.nextJudged("height")), 1, Infinity);
            const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              stereo: $.field(table, "stereo", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              transparent: $.field(table, "transparent", (value) => $.asBoolean(value ?? false)),
              static: $.field(table, "static", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              filter: $.field(table, "filter", (value) => $.asBoolean(value ?? true)),
            }));
            return self.newBlankLayer(width_, height_, options_) satisfies Layer;
          }
          default: {
            const picture_ = $.select(call.next("picture"), (value) =>
              SLOT_10.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
              : SLOT_11.fits(value) ? $.asObject<Image>(value, Image, "Image")
              : SLOT_1.fits(value) ? $.asList(value, (value) => $.asObject<Image>(value, Image, "Image"))
              : $.refuse("a Texture, an Image or a table", value));
            const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
              stereo: $.field(table, "stereo", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              transparent: $.field(table, "transparent", (value) => $.asBoolean(value ?? false)),
              static: $.field(table, "static", (value) => $.maybe(value, (value) => $.asBoolean(value))),
              filter: $.field(table, "filter", (value) => $.asBoolean(value ?? true)),
            }));
            return self.newLayer(picture_, options_) satisfies Layer;
          }
        }
      },
    },
    getLayers: {
      usage: [""],
      run(self) {
        return self.getLayers() satisfies DataTable;
      },
    },
    setLayers: {
      usage: ["...layers", "layers?"],
      run(self, call) {
        switch (VARIANTS_17.choose(call)) {
          case 0: {
            const layers_ = $.readRest(call, "layers", (value) => $.asObject<Layer>(value, Layer, "Layer"));
            self.setLayers(layers_);
            return;
          }
          default: {
            const layers_ = $.asRecord(call.next("layers") ?? $.emptyTable(), (table) => ({
              items: $.asList(table, (value) => $.asObject<Layer>(value, Layer, "Layer")),
              main: $.field(table, "main", (value) => $.asBoolean(value ?? true)),
            }));
            self.setLayerTable(layers_);
            return;
          }
        }
      },
    },
    setBackground: {
      usage: ["picture?"],
      run(self, call) {
        const picture_ = call.skipNil() ? undefined : $.select(call.next("picture"), (value) =>
          SLOT_10.fits(value) ? $.asObject<Texture>(value, Texture, "Texture")
          : SLOT_11.fits(value) ? $.asObject<Image>(value, Image, "Image")
          : SLOT_1.fits(value) ? $.asList(value, (value) => $.asObject<Image>(value, Image, "Image"))
          : $.refuse("a Texture, an Image or a table", value));
        self.setBackground(picture_);
      },
    },
    getTime: {
      usage: [""],
      run(self) {
        return self.getTime() satisfies number;
      },
    },
    getDeltaTime: {
      usage: [""],
      run(self) {
        return self.getDeltaTime() satisfies number;
      },
    },
    getDriver: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDriver() satisfies readonly [HeadsetDriver, string]);
      },
    },
    getHandles: {
      usage: [""],
      run(self, call) {
        const result: readonly [(Uint8Array | undefined)?, (Uint8Array | undefined)?] | undefined = self.getHandles();
        return call.tuple(result && [result[0] && new $.Pointer(result[0]), result[1] && new $.Pointer(result[1])].slice(0, result.length));
      },
    },
    getName: {
      usage: [""],
      run(self) {
        return self.getName() satisfies string;
      },
    },
    getFeatures: {
      usage: [""],
      run(self) {
        return self.getFeatures() satisfies { overlay: boolean; proximity: boolean; passthrough: boolean; refreshRate: boolean; depthSubmission: boolean; eyeTracking: boolean; handTracking: boolean; handTrackingElbow: boolean; keyboardTracking: boolean; viveTrackers: boolean; handModel: boolean; controllerModel: boolean; controllerSkeleton: boolean; cubeBackground: boolean; equirectBackground: boolean; layerColor: boolean; layerCurve: boolean; layerDepthTest: boolean; layerFilter: boolean };
      },
    },
    isSeated: {
      usage: [""],
      run(self) {
        return self.isSeated() satisfies boolean;
      },
    },
    getOriginType: {
      usage: [""],
      run(self) {
        return self.getOriginType() satisfies HeadsetOrigin;
      },
    },
    getBoundsDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getBoundsDimensions() satisfies readonly [number, number]);
      },
    },
    getBoundsWidth: {
      usage: [""],
      run(self) {
        return self.getBoundsWidth() satisfies number;
      },
    },
    getBoundsDepth: {
      usage: [""],
      run(self) {
        return self.getBoundsDepth() satisfies number;
      },
    },
    getBoundsGeometry: {
      usage: ["", "table"],
      run(self, call) {
        switch (VARIANTS_2.choose(call)) {
          case 0: {
            return (self.getBoundsGeometry() satisfies ArrayLike<number> | undefined) ?? null;
          }
          default: {
            const table_ = $.asFitting(call.next("table"), SLOT_1, "a table");
            return (self.fillBoundsGeometry(table_) satisfies unknown | undefined) ?? null;
          }
        }
      },
    },
    isVisible: {
      usage: [""],
      run(self) {
        return self.isVisible() satisfies boolean;
      },
    },
    isFocused: {
      usage: [""],
      run(self) {
        return self.isFocused() satisfies boolean;
      },
    },
    isMounted: {
      usage: [""],
      run(self) {
        return self.isMounted() satisfies boolean;
      },
    },
    start: {
      usage: [""],
      run(self) {
        return self.start() satisfies boolean;
      },
    },
    stop: {
      usage: [""],
      run(self) {
        self.stop();
      },
    },
    isActive: {
      usage: [""],
      run(self) {
        return self.isActive() satisfies boolean;
      },
    },
    update: {
      usage: [""],
      run(self) {
        return self.update() satisfies number;
      },
    },
    getPass: {
      usage: [""],
      run(self) {
        return (self.getPass() satisfies Pass | undefined) ?? null;
      },
    },
    getTexture: {
      usage: [""],
      run(self) {
        return (self.getTexture() satisfies Texture | undefined) ?? null;
      },
    },
    submit: {
      usage: [""],
      run(self) {
        self.submit();
      },
    },
  },
};
