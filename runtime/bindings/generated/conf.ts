// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../bindings/generated/enums.ts";
import { Image } from "../../data/image.ts";
import { type Value } from "../../common/value.ts";

const SLOT_1 = new $.Slot($.TRUE | $.FALSE);
const SLOT_2 = new $.Slot($.NUMBER);
const SLOT_3 = new $.Slot($.STRING);
const SLOT_4 = new $.Slot($.TABLE);
const SLOT_5 = new $.Slot(0, [Image]);
const SLOT_6 = new $.Slot($.FALSE);

export const readConf = (value: Value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
  version: $.field(table, "version", (value) => $.maybe(value, (value) => $.asString(value))),
  identity: $.field(table, "identity", (value) => $.asString(value ?? "default")),
  saveprecedence: $.field(table, "saveprecedence", (value) => $.asBoolean(value ?? true)),
  lua: $.field(table, "lua", (value) => $bindings_generated_enums.LuaMachine.read(value ?? "wasmoon")),
  modules: $.field(table, "modules", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    audio: $.field(table, "audio", (value) => $.asBoolean(value ?? true)),
    data: $.field(table, "data", (value) => $.asBoolean(value ?? true)),
    event: $.field(table, "event", (value) => $.asBoolean(value ?? true)),
    graphics: $.field(table, "graphics", (value) => $.asBoolean(value ?? true)),
    headset: $.field(table, "headset", (value) => $.asBoolean(value ?? true)),
    math: $.field(table, "math", (value) => $.asBoolean(value ?? true)),
    physics: $.field(table, "physics", (value) => $.asBoolean(value ?? true)),
    system: $.field(table, "system", (value) => $.asBoolean(value ?? true)),
    thread: $.field(table, "thread", (value) => $.asBoolean(value ?? true)),
    timer: $.field(table, "timer", (value) => $.asBoolean(value ?? true)),
  }))),
  audio: $.field(table, "audio", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    spatializer: $.field(table, "spatializer", (value) => $.maybe(value, (value) => $.asString(value))),
    samplerate: $.field(table, "samplerate", (value) => $.within($.asInteger(value ?? 48000), 4000, 384000)),
    start: $.field(table, "start", (value) => $.asBoolean(value ?? true)),
  }))),
  graphics: $.field(table, "graphics", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    debug: $.field(table, "debug", (value) => $.asBoolean(value ?? false)),
    vsync: $.field(table, "vsync", (value) => $.asBoolean(value ?? true)),
    stencil: $.field(table, "stencil", (value) => $.asBoolean(value ?? false)),
    antialias: $.field(table, "antialias", (value) => $.asBoolean(value ?? true)),
    shadercache: $.field(table, "shadercache", (value) => $.asBoolean(value ?? true)),
  }))),
  headset: $.field(table, "headset", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    drivers: $.field(table, "drivers", (value) => $.maybe(value, (value) => $.asList(value, (value) => $bindings_generated_enums.HeadsetDriver.read(value)))),
    start: $.field(table, "start", (value) => $.asBoolean(value ?? true)),
    debug: $.field(table, "debug", (value) => $.asBoolean(value ?? false)),
    seated: $.field(table, "seated", (value) => $.asBoolean(value ?? false)),
    mask: $.field(table, "mask", (value) => $.asBoolean(value ?? true)),
    stencil: $.field(table, "stencil", (value) => $.asBoolean(value ?? false)),
    antialias: $.field(table, "antialias", (value) => $.asBoolean(value ?? true)),
    supersample: $.field(table, "supersample", (value) => $.select(value ?? false, (value) =>
      SLOT_1.fits(value) ? $.asBoolean(value)
      : SLOT_2.fits(value) ? $.above($.asFinite(value), 0)
      : $.refuse("a boolean or a number", value))),
    submitdepth: $.field(table, "submitdepth", (value) => $.asBoolean(value ?? true)),
    overlay: $.field(table, "overlay", (value) => $.select(value ?? false, (value) =>
      SLOT_1.fits(value) ? $.asBoolean(value)
      : SLOT_2.fits(value) ? $.within($.asInteger(value), 0, Infinity)
      : $.refuse("a boolean or a number", value))),
    simulator: $.field(table, "simulator", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
      stereo: $.field(table, "stereo", (value) => $.asBoolean(value ?? false)),
      hands: $.field(table, "hands", (value) => $.within($.asInteger(value ?? 1), 1, 2)),
      room: $.field(table, "room", (value) => $.select(value ?? true, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : SLOT_3.fits(value) ? $.asString(value)
        : $.refuse("a boolean or a string", value))),
    }))),
    controllerskeleton: $.field(table, "controllerskeleton", (value) => $bindings_generated_enums.ControllerSkeletonMode.read(value ?? "controller")),
  }))),
  math: $.field(table, "math", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    globals: $.field(table, "globals", (value) => $.asBoolean(value ?? true)),
  }))),
  thread: $.field(table, "thread", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    workers: $.field(table, "workers", (value) => $.asInteger(value ?? -1)),
  }))),
  window: $.field(table, "window", (value) => $.maybe(value, (value) => $.select(value, (value) =>
    SLOT_4.fits(value) ? $.asRecord(value, (table) => ({
    width: $.field(table, "width", (value) => $.within($.asInteger(value ?? 720), 0, Infinity)),
    height: $.field(table, "height", (value) => $.within($.asInteger(value ?? 800), 0, Infinity)),
    fullscreen: $.field(table, "fullscreen", (value) => $.asBoolean(value ?? false)),
    resizable: $.field(table, "resizable", (value) => $.asBoolean(value ?? false)),
    title: $.field(table, "title", (value) => $.asString(value ?? "LÖVR")),
    icon: $.field(table, "icon", (value) => $.maybe(value, (value) => $.select(value, (value) =>
      SLOT_3.fits(value) ? $.asString(value)
      : SLOT_5.fits(value) ? $.asObject<Image>(value, Image, "Image")
      : $.refuse("a string or an Image", value)))),
  }))
    : SLOT_6.fits(value) ? $.asLiteral(value, false)
    : $.refuse("a table or false", value)))),
}));
