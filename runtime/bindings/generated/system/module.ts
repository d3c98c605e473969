// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $system_desktop from "../../../system/desktop.ts";
import { Blob } from "../../../data/blob.ts";
import { Image } from "../../../data/image.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type MouseMode } from "../../../common/generated/enums.ts";
import { type SystemModule } from "../../../system/module.ts";

const SLOT_1 = new $.Slot($.NIL, [], [$bindings_generated_enums.CursorShape.spellings]);
const SLOT_2 = new $.Slot(0, [Image]);
const SLOT_3 = new $.Slot($.NIL | $.NUMBER);
const VARIANTS_4 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_2, SLOT_3, SLOT_3]),
]);
const SLOT_5 = new $.Slot($.STRING);
const SLOT_6 = new $.Slot(0, [Blob]);

export const systemBinding: ModuleBinding<SystemModule> = {
  name: "system",
  title: "lovr.system",
  types: [],
  vectors: [],
  globals: {},
  functions: {
    isKeyDown: {
      usage: ["...keys"],
      run(self, call) {
        const keys_ = $.readRest(call, "keys", (value) => $bindings_generated_enums.KeyCode.read(value));
        return self.isKeyDown(keys_) satisfies boolean;
      },
    },
    wasKeyPressed: {
      usage: ["...keys"],
      run(self, call) {
        const keys_ = $.readRest(call, "keys", (value) => $bindings_generated_enums.KeyCode.read(value));
        return self.wasKeyPressed(keys_) satisfies boolean;
      },
    },
    wasKeyReleased: {
      usage: ["...keys"],
      run(self, call) {
        const keys_ = $.readRest(call, "keys", (value) => $bindings_generated_enums.KeyCode.read(value));
        return self.wasKeyReleased(keys_) satisfies boolean;
      },
    },
    hasKeyRepeat: {
      usage: [""],
      run(self) {
        return self.hasKeyRepeat() satisfies boolean;
      },
    },
    setKeyRepeat: {
      usage: ["enable?"],
      run(self, call) {
        const enable_ = $.asBoolean(call.next("enable"));
        self.setKeyRepeat(enable_);
      },
    },
    getMousePosition: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getMousePosition() satisfies readonly [number, number]);
      },
    },
    getMouseX: {
      usage: [""],
      run(self) {
        return self.getMouseX() satisfies number;
      },
    },
    getMouseY: {
      usage: [""],
      run(self) {
        return self.getMouseY() satisfies number;
      },
    },
    isMouseDown: {
      usage: ["button"],
      run(self, call) {
        const button_ = $.asInteger(call.nextJudged("button"));
        return self.isMouseDown(button_) satisfies boolean;
      },
    },
    wasMousePressed: {
      usage: ["button"],
      run(self, call) {
        const button_ = $.asInteger(call.nextJudged("button"));
        return self.wasMousePressed(button_) satisfies boolean;
      },
    },
    wasMouseReleased: {
      usage: ["button"],
      run(self, call) {
        const button_ = $.asInteger(call.nextJudged("button"));
        return self.wasMouseReleased(button_) satisfies boolean;
      },
    },
    getMouseMode: {
      usage: [""],
      run(self) {
        return self.getMouseMode() satisfies MouseMode;
      },
    },
    setMouseMode: {
      usage: ["mode"],
      run(self, call) {
        const mode_ = $bindings_generated_enums.MouseMode.read(call.next("mode"));
        self.setMouseMode(mode_);
      },
    },
    setMousePosition: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.within($.asNumber(call.nextJudged("x")), -32768, 32767);
        const y_ = $.within($.asNumber(call.nextJudged("y")), -32768, 32767);
        $system_desktop.setMousePosition(self, x_, y_);
      },
    },
    setCursor: {
      usage: ["shape?", "image: Image, x?, y?"],
      run(self, call) {
        switch (VARIANTS_4.choose(call)) {
          case 0: {
            const shape_ = call.skipNil() ? "arrow" : $bindings_generated_enums.CursorShape.read(call.next("shape"));
            $system_desktop.setCursor(self, shape_);
            return;
          }
          default: {
            const image_ = $.asObject<Image>(call.next("image"), Image, "Image");
            const x_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("x")), 0, Infinity);
            const y_ = call.skipNil() ? 0 : $.within($.asInteger(call.nextJudged("y")), 0, Infinity);
            $system_desktop.setCursorImage(self, image_, x_, y_);
            return;
          }
        }
      },
    },
    getWindowPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple($system_desktop.getWindowPosition(self) satisfies readonly [number, number]);
      },
    },
    setWindowPosition: {
      usage: ["x, y"],
      run(self, call) {
        const x_ = $.within($.asInteger(call.nextJudged("x")), -32768, 32767);
        const y_ = $.within($.asInteger(call.nextJudged("y")), -32768, 32767);
        $system_desktop.setWindowPosition(self, x_, y_);
      },
    },
    setWindowDimensions: {
      usage: ["width, height"],
      run(self, call) {
        const width_ = $.within($.asInteger(call.nextJudged("width")), 1, 16384);
        const height_ = $.within($.asInteger(call.nextJudged("height")), 1, 16384);
        $system_desktop.setWindowDimensions(self, width_, height_);
      },
    },
    setWindowTitle: {
      usage: ["title"],
      run(self, call) {
        const title_ = $.asString(call.next("title"));
        $system_desktop.setWindowTitle(self, title_);
      },
    },
    setWindowBorder: {
      usage: ["border?"],
      run(self, call) {
        const border_ = $.asBoolean(call.next("border"));
        $system_desktop.setWindowBorder(self, border_);
      },
    },
    isWindowFullscreen: {
      usage: [""],
      run(self) {
        return $system_desktop.isWindowFullscreen(self) satisfies boolean;
      },
    },
    setWindowFullscreen: {
      usage: ["fullscreen?"],
      run(self, call) {
        const fullscreen_ = $.asBoolean(call.next("fullscreen"));
        $system_desktop.setWindowFullscreen(self, fullscreen_);
      },
    },
    getScreens: {
      usage: [""],
      run(self) {
        return $system_desktop.getScreens(self) satisfies ArrayLike<{ name: string; x: number; y: number; width: number; height: number; refreshRate: number }>;
      },
    },
    getGamepads: {
      usage: [""],
      run(self) {
        return $system_desktop.getGamepads(self) satisfies ArrayLike<{ slot: number; name: string; guid: string; axes: ArrayLike<number>; buttons: ArrayLike<boolean>; hats: ArrayLike<number>; standard?: { axes: ArrayLike<number>; buttons: ArrayLike<boolean> } | undefined }>;
      },
    },
    addGamepadMappings: {
      usage: ["mappings"],
      run(self, call) {
        const mappings_ = $.asString(call.next("mappings"));
        $system_desktop.addGamepadMappings(self, mappings_);
      },
    },
    getClipboardText: {
      usage: [""],
      run(self) {
        return (self.getClipboardText() satisfies string | undefined) ?? null;
      },
    },
    setClipboardText: {
      usage: ["text"],
      run(self, call) {
        const text_ = $.asString(call.next("text"));
        self.setClipboardText(text_);
      },
    },
    openWindow: {
      usage: ["options?"],
      run(self, call) {
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          width: $.field(table, "width", (value) => $.within($.asInteger(value ?? 720), 0, 16384)),
          height: $.field(table, "height", (value) => $.within($.asInteger(value ?? 800), 0, 16384)),
          fullscreen: $.field(table, "fullscreen", (value) => $.asBoolean(value)),
          resizable: $.field(table, "resizable", (value) => $.asBoolean(value)),
          title: $.field(table, "title", (value) => $.asString(value ?? "LÖVR")),
          icon: $.field(table, "icon", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_5.fits(value) ? $.asString(value)
            : SLOT_6.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
            : SLOT_2.fits(value) ? $.asObject<Image>(value, Image, "Image")
            : $.refuse("a string, a Blob or an Image", value)))),
        }));
        self.openWindow(options_);
      },
    },
    isWindowOpen: {
      usage: [""],
      run(self) {
        return self.isWindowOpen() satisfies boolean;
      },
    },
    isWindowVisible: {
      usage: [""],
      run(self) {
        return self.isWindowVisible() satisfies boolean;
      },
    },
    isWindowFocused: {
      usage: [""],
      run(self) {
        return self.isWindowFocused() satisfies boolean;
      },
    },
    getWindowDimensions: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getWindowDimensions() satisfies readonly [number, number]);
      },
    },
    getWindowWidth: {
      usage: [""],
      run(self) {
        return self.getWindowWidth() satisfies number;
      },
    },
    getWindowHeight: {
      usage: [""],
      run(self) {
        return self.getWindowHeight() satisfies number;
      },
    },
    getWindowDensity: {
      usage: [""],
      run(self) {
        return self.getWindowDensity() satisfies number;
      },
    },
    pollEvents: {
      usage: [""],
      run(self) {
        self.pollEvents();
      },
    },
    getOS: {
      usage: [""],
      run(self) {
        return self.getOS() satisfies string;
      },
    },
    getCoreCount: {
      usage: [""],
      run(self) {
        return self.getCoreCount() satisfies number;
      },
    },
    requestPermission: {
      usage: ["permission"],
      run(self, call) {
        const permission_ = $bindings_generated_enums.Permission.read(call.next("permission"));
        self.requestPermission(permission_);
      },
    },
    openConsole: {
      usage: [""],
      run(self) {
        self.openConsole();
      },
    },
  },
};
