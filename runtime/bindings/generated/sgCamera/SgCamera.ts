// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Color } from "../../../libraries/engine/math/color.ts";
import { SceneObjectBinding } from "../../../bindings/generated/sceneObject/SceneObject.ts";
import { SgCamera } from "../../../libraries/engine/types/camera.ts";
import { Vec3, type Mat4, type Vec2 } from "../../../math/vectors.ts";
import { type CameraFraming, type CameraMode, type CameraProjection } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.TRUE | $.FALSE);
const SLOT_2 = new $.Slot($.VEC3);
const SLOT_3 = new $.Slot($.TABLE);
const SLOT_4 = new $.Slot(0, [Color]);
const SLOT_5 = new $.Slot($.NUMBER | $.TABLE | $.VEC3 | $.VEC4);
const NAMES_6 = ["x", "y", "z"];

export const SgCameraBinding: TypeBinding<SgCamera> = {
  name: "SgCamera",
  class: SgCamera,
  parent: SceneObjectBinding,
  properties: {
    projection: $.property({
      name: "projection",
      aliases: ["type"],
      initial: "Perspective",
      choices: ["Perspective", "Orthographic"],
      read: (value: Value) => $bindings_generated_enums.CameraProjection.read(value ?? "Perspective"),
      get(self: SgCamera) {
        self.checkAlive();
        return self.projection satisfies CameraProjection;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.projection = value;
        self.changed("projection");
      },
    }),
    orthographic: $.property({
      name: "orthographic",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.orthographic satisfies boolean;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.orthographic = value;
        self.changed("orthographic");
      },
    }),
    fieldOfView: $.property({
      name: "fieldOfView",
      aliases: ["fov"],
      initial: 60,
      read: (value: Value) => $.within($.above($.asNumber(value ?? 60), 0), -Infinity, 179),
      get(self: SgCamera) {
        self.checkAlive();
        return self.fieldOfView satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.fieldOfView = value;
        self.changed("fieldOfView");
      },
    }),
    left: $.property({
      name: "left",
      aliases: [],
      initial: -1,
      read: (value: Value) => $.asFinite(value ?? -1),
      get(self: SgCamera) {
        self.checkAlive();
        return self.left satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.left = value;
        self.changed("left");
      },
    }),
    right: $.property({
      name: "right",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.asFinite(value ?? 1),
      get(self: SgCamera) {
        self.checkAlive();
        return self.right satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.right = value;
        self.changed("right");
      },
    }),
    top: $.property({
      name: "top",
      aliases: [],
      initial: -1,
      read: (value: Value) => $.asFinite(value ?? -1),
      get(self: SgCamera) {
        self.checkAlive();
        return self.top satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.top = value;
        self.changed("top");
      },
    }),
    bottom: $.property({
      name: "bottom",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.asFinite(value ?? 1),
      get(self: SgCamera) {
        self.checkAlive();
        return self.bottom satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.bottom = value;
        self.changed("bottom");
      },
    }),
    size: $.property({
      name: "size",
      aliases: ["orthoSize"],
      initial: 5,
      read: (value: Value) => $.above($.asFinite(value ?? 5), 0),
      get(self: SgCamera) {
        self.checkAlive();
        return self.size satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.size = value;
        self.changed("size");
      },
    }),
    framing: $.property({
      name: "framing",
      aliases: [],
      choices: ["Edges", "Size"],
      read: (value: Value) => $.maybe(value, (value) => $bindings_generated_enums.CameraFraming.read(value)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.framing satisfies CameraFraming | undefined;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.framing = value;
        self.changed("framing");
      },
    }),
    nearPlane: $.property({
      name: "nearPlane",
      aliases: ["near"],
      initial: 0.1,
      read: (value: Value) => $.asFinite(value ?? 0.1),
      get(self: SgCamera) {
        self.checkAlive();
        return self.nearPlane satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.nearPlane = value;
        self.changed("nearPlane");
      },
    }),
    farPlane: $.property({
      name: "farPlane",
      aliases: ["far"],
      initial: 1000,
      read: (value: Value) => $.asFinite(value ?? 1000),
      get(self: SgCamera) {
        self.checkAlive();
        return self.farPlane satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.farPlane = value;
        self.changed("farPlane");
      },
    }),
    mode: $.property({
      name: "mode",
      aliases: [],
      initial: "Free",
      choices: ["Free", "LookAt"],
      read: (value: Value) => $bindings_generated_enums.CameraMode.read(value ?? "Free"),
      get(self: SgCamera) {
        self.checkAlive();
        return self.mode satisfies CameraMode;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.mode = value;
        self.changed("mode");
      },
    }),
    lookAt: $.property({
      name: "lookAt",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
        : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
        x: $.field(table, "x", (value) => $.asFinite(value)),
        y: $.field(table, "y", (value) => $.asFinite(value)),
        z: $.field(table, "z", (value) => $.asFinite(value)),
      }))
        : $.refuse("a Vec3 or a table", value)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.lookAt satisfies Vec3;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.lookAt = value;
        self.changed("lookAt");
      },
    }),
    upVector: $.property({
      name: "upVector",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
        : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
        x: $.field(table, "x", (value) => $.asFinite(value)),
        y: $.field(table, "y", (value) => $.asFinite(value)),
        z: $.field(table, "z", (value) => $.asFinite(value)),
      }))
        : $.refuse("a Vec3 or a table", value)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.upVector satisfies Vec3;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.upVector = value;
        self.changed("upVector");
      },
    }),
    cullMode: $.property({
      name: "cullMode",
      aliases: [],
      read: (value: Value) => $.asList(value, (value) => $.within($.asInteger(value), 0, Infinity)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.cullMode satisfies ArrayLike<number>;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.cullMode = value;
        self.changed("cullMode");
      },
    }),
    backgroundColor: $.property({
      name: "backgroundColor",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Color>(value, Color, "Color")
        : SLOT_5.fits(value) ? $.asColor(value)
        : $.refuse("a Color, a number, a table, a Vec3 or a Vec4", value)),
      get(self: SgCamera) {
        self.checkAlive();
        return self.backgroundColor satisfies Color;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.backgroundColor = value;
        self.changed("backgroundColor");
      },
    }),
    focalDistance: $.property({
      name: "focalDistance",
      aliases: [],
      initial: 10,
      read: (value: Value) => $.within($.asFinite(value ?? 10), 0, Infinity),
      get(self: SgCamera) {
        self.checkAlive();
        return self.focalDistance satisfies number;
      },
      set(self: SgCamera, value) {
        self.checkAlive();
        self.focalDistance = value;
        self.changed("focalDistance");
      },
    }),
  },
  methods: {
    activate: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.activate();
      },
    },
    setDefault: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.setDefault();
      },
    },
    lookAt: {
      usage: ["x, y, z", "point: Vec3"],
      run(self, call) {
        self.checkAlive();
        const point_ = $.readVector3(call, NAMES_6, 0);
        self.aimAt(point_);
      },
    },
    setUpVector: {
      usage: ["x, y, z", "up: Vec3"],
      run(self, call) {
        self.checkAlive();
        const up_ = $.readVector3(call, NAMES_6, 0);
        self.setUpVector(up_);
      },
    },
    getViewMatrix: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getViewMatrix() satisfies Mat4;
      },
    },
    getProjectionMatrix: {
      usage: ["width?, height?"],
      run(self, call) {
        self.checkAlive();
        const width_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("width")), 0);
        const height_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("height")), 0);
        return self.getProjectionMatrix(width_, height_) satisfies Mat4;
      },
    },
    projectPointToNDC: {
      usage: ["x, y, z, width?, height?", "point: Vec3, width?, height?"],
      run(self, call) {
        self.checkAlive();
        const point_ = $.readVector3(call, NAMES_6, 0);
        const width_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("width")), 0);
        const height_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("height")), 0);
        return self.projectPointToNDC(point_, width_, height_) satisfies Vec3;
      },
    },
    projectPointToScreen: {
      usage: ["x, y, z, width?, height?", "point: Vec3, width?, height?"],
      run(self, call) {
        self.checkAlive();
        const point_ = $.readVector3(call, NAMES_6, 0);
        const width_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("width")), 0);
        const height_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("height")), 0);
        return self.projectPointToScreen(point_, width_, height_) satisfies Vec2;
      },
    },
    screenPointToRay: {
      usage: ["x, y, width?, height?"],
      run(self, call) {
        self.checkAlive();
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const width_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("width")), 0);
        const height_ = call.skipNil() ? undefined : $.above($.asFinite(call.nextJudged("height")), 0);
        return self.screenPointToRay(x_, y_, width_, height_) satisfies { origin: Vec3; direction: Vec3 };
      },
    },
    setFov: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.within($.above($.asNumber(call.nextJudged("value")), 0), -Infinity, 179);
        self.setFov(value_);
      },
    },
    setNear: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.asFinite(call.nextJudged("value"));
        self.setNear(value_);
      },
    },
    setFar: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.asFinite(call.nextJudged("value"));
        self.setFar(value_);
      },
    },
    setOrthoSize: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.above($.asFinite(call.nextJudged("value")), 0);
        self.setOrthoSize(value_);
      },
    },
    setColor: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_4.fits(value) ? $.asObject<Color>(value, Color, "Color")
          : SLOT_5.fits(value) ? $.asColor(value)
          : $.refuse("a Color, a number, a table, a Vec3 or a Vec4", value));
        self.setColor(value_);
      },
    },
    setOrthographic: {
      usage: ["value"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asBoolean(value)
          : $.refuse("a boolean", value));
        self.setOrthographic(value_);
      },
    },
    isOrthographic: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.isOrthographic() satisfies boolean;
      },
    },
  },
};
