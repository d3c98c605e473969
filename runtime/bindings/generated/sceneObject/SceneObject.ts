// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import * as $libraries_engine_scene_behaviours from "../../../libraries/engine/scene/behaviours.ts";
import * as $libraries_engine_scene_copies from "../../../libraries/engine/scene/copies.ts";
import * as $libraries_engine_scene_fields from "../../../libraries/engine/scene/fields.ts";
import * as $libraries_engine_scene_finding from "../../../libraries/engine/scene/finding.ts";
import * as $libraries_engine_scene_motion from "../../../libraries/engine/scene/motion.ts";
import * as $libraries_engine_scene_placing from "../../../libraries/engine/scene/placing.ts";
import { Color } from "../../../libraries/engine/math/color.ts";
import { Material } from "../../../graphics/material.ts";
import { ModularMaterial } from "../../../libraries/modular/material.ts";
import { Quat, Vec3 } from "../../../math/vectors.ts";
import { Quaternion } from "../../../libraries/engine/math/quaternion.ts";
import { SceneObject } from "../../../libraries/engine/scene/object.ts";
import { type SceneObjectType } from "../../../common/generated/enums.ts";
import { type ScenePromise } from "../../../libraries/engine/promise.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type Value } from "../../../common/value.ts";

const SLOT_1 = new $.Slot($.TRUE | $.FALSE);
const SLOT_2 = new $.Slot($.VEC3);
const SLOT_3 = new $.Slot($.TABLE);
const SLOT_4 = new $.Slot(0, [Quaternion]);
const SLOT_5 = new $.Slot($.QUAT);
const SLOT_6 = new $.Slot($.VEC3 | $.TABLE);
const SLOT_7 = new $.Slot($.NUMBER);
const NAMES_8 = ["position", "rotation", "scale"];
const SLOT_9 = new $.Slot(0, [Color]);
const SLOT_10 = new $.Slot($.NUMBER | $.TABLE | $.VEC3 | $.VEC4);
const SLOT_11 = new $.Slot($.TABLE | $.STRING, [ModularMaterial, Material]);
const SLOT_12 = new $.Slot($.ANY);
const SLOT_13 = new $.Slot($.STRING);
const SLOT_14 = new $.Slot($.STRING | $.TABLE);
const NAMES_15 = ["x", "y", "z"];
const SLOT_16 = new $.Slot($.NIL, [SceneObject]);
const SLOT_17 = new $.Slot($.NIL | $.NUMBER);
const SLOT_18 = new $.Slot($.NIL | $.VEC3);
const SLOT_19 = new $.Slot($.NIL | $.FALSE);
const VARIANTS_20 = new $.Variants([
  new $.Pattern(0, [SLOT_16]),
  new $.Pattern(1, [SLOT_17, SLOT_17, SLOT_17, SLOT_16]),
  new $.Pattern(1, [SLOT_18, SLOT_16]),
  new $.Pattern(2, [SLOT_19, SLOT_19, SLOT_19, SLOT_16]),
]);

export const SceneObjectBinding: TypeBinding<SceneObject> = {
  name: "SceneObject",
  class: SceneObject,
  properties: {
    name: $.property({
      name: "name",
      aliases: [],
      initial: "",
      read: (value: Value) => $.asString(value ?? ""),
      get(self: SceneObject) {
        self.checkAlive();
        return self.name satisfies string;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.name = value;
        self.changed("name");
      },
    }),
    active: $.property({
      name: "active",
      aliases: [],
      initial: true,
      read: (value: Value) => $.select(value ?? true, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.active satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.active = value;
        self.changed("active");
      },
    }),
    static: $.property({
      name: "static",
      aliases: [],
      initial: false,
      read: (value: Value) => $.select(value ?? false, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.static satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.static = value;
        self.changed("static");
      },
    }),
    transform: $.property({
      name: "transform",
      aliases: [],
      read: (value: Value) => $.asRecord($.withOnly(value ?? $.emptyTable(), NAMES_8), (table) => ({
        position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value)))),
        rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
          SLOT_4.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
          : SLOT_5.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
          : SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
          w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
        }))
          : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
        scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
          SLOT_6.fits(value) ? $.select(value, (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value))
          : SLOT_7.fits(value) ? $.asFinite(value)
          : $.refuse("a Vec3, a table or a number", value)))),
      })),
      get(self: SceneObject) {
        self.checkAlive();
        return self.transform satisfies { position: Vec3; rotation: Quaternion; scale: Vec3 };
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.transform = value;
        self.changed("transform");
      },
    }),
    position: $.property({
      name: "position",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
        : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
        x: $.field(table, "x", (value) => $.asFinite(value)),
        y: $.field(table, "y", (value) => $.asFinite(value)),
        z: $.field(table, "z", (value) => $.asFinite(value)),
      }))
        : $.refuse("a Vec3 or a table", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.position satisfies Vec3;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.position = value;
        self.changed("position");
      },
    }),
    rotation: $.property({
      name: "rotation",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_4.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
        : SLOT_5.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
        : SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
        : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
        x: $.field(table, "x", (value) => $.asFinite(value)),
        y: $.field(table, "y", (value) => $.asFinite(value)),
        z: $.field(table, "z", (value) => $.asFinite(value)),
        w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
      }))
        : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.rotation satisfies Quaternion;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.rotation = value;
        self.changed("rotation");
      },
    }),
    scale: $.property({
      name: "scale",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_6.fits(value) ? $.select(value, (value) =>
        SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
        : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
        x: $.field(table, "x", (value) => $.asFinite(value)),
        y: $.field(table, "y", (value) => $.asFinite(value)),
        z: $.field(table, "z", (value) => $.asFinite(value)),
      }))
        : $.refuse("a Vec3 or a table", value))
        : SLOT_7.fits(value) ? $.asFinite(value)
        : $.refuse("a Vec3, a table or a number", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.scale satisfies Vec3;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.scale = value;
        self.changed("scale");
      },
    }),
    layers: $.property({
      name: "layers",
      aliases: [],
      read: (value: Value) => $.asList(value, (value) => $.within($.asInteger(value), 0, Infinity)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.layers satisfies ArrayLike<number>;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.layers = value;
        self.changed("layers");
      },
    }),
    tags: $.property({
      name: "tags",
      aliases: [],
      read: (value: Value) => $.asList(value, (value) => $.asString(value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.tags satisfies ArrayLike<string>;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.tags = value;
        self.changed("tags");
      },
    }),
    color: $.property({
      name: "color",
      aliases: [],
      read: (value: Value) => $.select(value, (value) =>
        SLOT_9.fits(value) ? $.asObject<Color>(value, Color, "Color")
        : SLOT_10.fits(value) ? $.asColor(value)
        : $.refuse("a Color, a number, a table, a Vec3 or a Vec4", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.color satisfies Color;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.color = value;
        self.changed("color");
      },
    }),
    material: $.property({
      name: "material",
      aliases: [],
      read: (value: Value) => $.maybe(value, (value) => $.asFitting(value, SLOT_11, "a ModularMaterial, a Material, a table or a string")),
      get(self: SceneObject) {
        self.checkAlive();
        return self.material satisfies unknown | undefined;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.material = value;
        self.changed("material");
      },
    }),
    castShadow: $.property({
      name: "castShadow",
      aliases: [],
      initial: false,
      read: (value: Value) => $.select(value ?? false, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.castShadow satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.castShadow = value;
        self.changed("castShadow");
      },
    }),
    receiveShadow: $.property({
      name: "receiveShadow",
      aliases: [],
      initial: false,
      read: (value: Value) => $.select(value ?? false, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.receiveShadow satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.receiveShadow = value;
        self.changed("receiveShadow");
      },
    }),
    physicsEnabled: $.property({
      name: "physicsEnabled",
      aliases: [],
      initial: false,
      read: (value: Value) => $.select(value ?? false, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.physicsEnabled satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.physicsEnabled = value;
        self.changed("physicsEnabled");
      },
    }),
    mass: $.property({
      name: "mass",
      aliases: [],
      initial: 1,
      read: (value: Value) => $.within($.asNumber(value ?? 1), 0, 1000000000),
      get(self: SceneObject) {
        self.checkAlive();
        return self.mass satisfies number;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.mass = value;
        self.changed("mass");
      },
    }),
    friction: $.property({
      name: "friction",
      aliases: [],
      initial: 0.5,
      read: (value: Value) => $.within($.asNumber(value ?? 0.5), 0, 1000),
      get(self: SceneObject) {
        self.checkAlive();
        return self.friction satisfies number;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.friction = value;
        self.changed("friction");
      },
    }),
    restitution: $.property({
      name: "restitution",
      aliases: [],
      initial: 0,
      read: (value: Value) => $.within($.asNumber(value ?? 0), 0, 1),
      get(self: SceneObject) {
        self.checkAlive();
        return self.restitution satisfies number;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.restitution = value;
        self.changed("restitution");
      },
    }),
    watchLinearVelocity: $.property({
      name: "watchLinearVelocity",
      aliases: [],
      initial: true,
      read: (value: Value) => $.select(value ?? true, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.watchLinearVelocity satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.watchLinearVelocity = value;
        self.changed("watchLinearVelocity");
      },
    }),
    watchAngularVelocity: $.property({
      name: "watchAngularVelocity",
      aliases: [],
      initial: true,
      read: (value: Value) => $.select(value ?? true, (value) =>
        SLOT_1.fits(value) ? $.asBoolean(value)
        : $.refuse("a boolean", value)),
      get(self: SceneObject) {
        self.checkAlive();
        return self.watchAngularVelocity satisfies boolean;
      },
      set(self: SceneObject, value) {
        self.checkAlive();
        self.watchAngularVelocity = value;
        self.changed("watchAngularVelocity");
      },
    }),
  },
  methods: {
    getId: {
      usage: [""],
      run(self) {
        return self.getId() satisfies string;
      },
    },
    getName: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getName() satisfies string;
      },
    },
    getDisplayName: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getDisplayName() satisfies string;
      },
    },
    getType: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getType() satisfies SceneObjectType;
      },
    },
    getActive: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getActive() satisfies boolean;
      },
    },
    setActive: {
      usage: ["value?"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.asBoolean(call.next("value"));
        self.setActive(value_);
      },
    },
    isEnabled: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getActive() satisfies boolean;
      },
    },
    enable: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.enable();
      },
    },
    disable: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.disable();
      },
    },
    getTags: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getTags() satisfies ArrayLike<string>;
      },
    },
    setTags: {
      usage: ["tags"],
      run(self, call) {
        self.checkAlive();
        const tags_ = $.asList(call.next("tags"), (value) => $.asString(value));
        self.setTags(tags_);
      },
    },
    addTag: {
      usage: ["tag"],
      run(self, call) {
        self.checkAlive();
        const tag_ = $.asString(call.next("tag"));
        self.addTag(tag_);
      },
    },
    removeTag: {
      usage: ["tag"],
      run(self, call) {
        self.checkAlive();
        const tag_ = $.asString(call.next("tag"));
        self.removeTag(tag_);
      },
    },
    hasTag: {
      usage: ["tagName"],
      run(self, call) {
        self.checkAlive();
        const tagName_ = $.asString(call.next("tagName"));
        return self.hasTag(tagName_) satisfies boolean;
      },
    },
    clearTags: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.clearTags();
      },
    },
    getLayers: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getLayers() satisfies ArrayLike<number>;
      },
    },
    setLayers: {
      usage: ["layers"],
      run(self, call) {
        self.checkAlive();
        const layers_ = $.asList(call.next("layers"), (value) => $.within($.asInteger(value), 0, Infinity));
        self.setLayers(layers_);
      },
    },
    findByName: {
      usage: ["name, root?: SceneObject"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return ($libraries_engine_scene_finding.findByName(self, name_, root_) satisfies SceneObject | undefined) ?? null;
      },
    },
    findAllByName: {
      usage: ["name, root?: SceneObject"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return $libraries_engine_scene_finding.findAllByName(self, name_, root_) satisfies ArrayLike<SceneObject>;
      },
    },
    findByTag: {
      usage: ["tag, root?: SceneObject"],
      run(self, call) {
        self.checkAlive();
        const tag_ = $.asString(call.next("tag"));
        const root_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("root"), SceneObject, "SceneObject");
        return $libraries_engine_scene_finding.findByTag(self, tag_, root_) satisfies ArrayLike<SceneObject>;
      },
    },
    findById: {
      usage: ["id"],
      run(self, call) {
        self.checkAlive();
        const id_ = $.asString(call.next("id"));
        return ($libraries_engine_scene_finding.findById(self, id_) satisfies SceneObject | undefined) ?? null;
      },
    },
    get: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_fields.get(self, name_) satisfies unknown) ?? null;
      },
    },
    set: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.asFitting(call.next("value"), SLOT_12, "an opaque");
        $libraries_engine_scene_fields.set(self, name_, value_);
      },
    },
    getFieldValue: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_fields.get(self, name_) satisfies unknown) ?? null;
      },
    },
    setFieldValue: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.asFitting(call.next("value"), SLOT_12, "an opaque");
        $libraries_engine_scene_fields.set(self, name_, value_);
      },
    },
    getFieldNumberValue: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return $libraries_engine_scene_fields.getFieldNumberValue(self, name_) satisfies number;
      },
    },
    setFieldNumberValue: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.readNumber(call, "value");
        $libraries_engine_scene_fields.setFieldNumberValue(self, name_, value_);
      },
    },
    getFieldBooleanValue: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return $libraries_engine_scene_fields.getFieldBooleanValue(self, name_) satisfies boolean;
      },
    },
    setFieldBooleanValue: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asBoolean(value)
          : $.refuse("a boolean", value));
        $libraries_engine_scene_fields.setFieldBooleanValue(self, name_, value_);
      },
    },
    getFieldColorValue: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return $libraries_engine_scene_fields.getFieldColorValue(self, name_) satisfies Color;
      },
    },
    setFieldColorValue: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_9.fits(value) ? $.asObject<Color>(value, Color, "Color")
          : SLOT_10.fits(value) ? $.asColor(value)
          : $.refuse("a Color, a number, a table, a Vec3 or a Vec4", value));
        $libraries_engine_scene_fields.setFieldColorValue(self, name_, value_);
      },
    },
    getFieldEnumValue: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_fields.getFieldEnumValue(self, name_) satisfies string | undefined) ?? null;
      },
    },
    setFieldEnumValue: {
      usage: ["name, value"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.select(call.nextJudged("value"), (value) =>
          SLOT_7.fits(value) ? $.asInteger(value)
          : SLOT_13.fits(value) ? $.asString(value)
          : $.refuse("a number or a string", value));
        $libraries_engine_scene_fields.setFieldEnumValue(self, name_, value_);
      },
    },
    getFieldEnumOptions: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return $libraries_engine_scene_fields.getFieldEnumOptions(self, name_) satisfies ArrayLike<string>;
      },
    },
    animateFieldValue: {
      usage: ["name, value, duration, ease?"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const value_ = $.asFitting(call.next("value"), SLOT_12, "an opaque");
        const duration_ = $.within($.asFinite(call.nextJudged("duration")), 0, Infinity);
        const ease_ = call.skipNil() ? "linear" : $bindings_generated_enums.Easing.read(call.next("ease"));
        return $libraries_engine_scene_fields.animateFieldValue(self, name_, value_, duration_, ease_) satisfies number;
      },
    },
    cancelAnimation: {
      usage: ["id"],
      run(self, call) {
        self.checkAlive();
        const id_ = $.asInteger(call.nextJudged("id"));
        return $libraries_engine_scene_fields.cancelAnimation(self, id_) satisfies boolean;
      },
    },
    getLinkItem: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_fields.getLinkItem(self, name_) satisfies unknown) ?? null;
      },
    },
    setLinkItem: {
      usage: ["name, item?"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const item_ = call.opaque();
        $libraries_engine_scene_fields.setLinkItem(self, name_, item_);
      },
    },
    getMaterial: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return (self.getMaterial() satisfies unknown | undefined) ?? null;
      },
    },
    setMaterial: {
      usage: ["mat?"],
      run(self, call) {
        self.checkAlive();
        const mat_ = call.skipNil() ? undefined : $.asFitting(call.next("mat"), SLOT_11, "a ModularMaterial, a Material, a table or a string");
        self.setMaterial(mat_);
      },
    },
    setPixelShader: {
      usage: ["shader?"],
      run(self, call) {
        self.checkAlive();
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_14, "a string or a table");
        self.setPixelShader(shader_);
      },
    },
    setVertexShader: {
      usage: ["shader?"],
      run(self, call) {
        self.checkAlive();
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_14, "a string or a table");
        self.setVertexShader(shader_);
      },
    },
    setWorldShader: {
      usage: ["shader?"],
      run(self, call) {
        self.checkAlive();
        const shader_ = call.skipNil() ? undefined : $.asFitting(call.next("shader"), SLOT_14, "a string or a table");
        self.setWorldShader(shader_);
      },
    },
    setPosition: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        self.checkAlive();
        const position_ = $.readVector3(call, NAMES_15, 0);
        $libraries_engine_scene_placing.setPosition(self, position_);
      },
    },
    translate: {
      usage: ["x, y, z", "offset: Vec3"],
      run(self, call) {
        self.checkAlive();
        const offset_ = $.readVector3(call, NAMES_15, 0);
        $libraries_engine_scene_placing.translate(self, offset_);
      },
    },
    rotate: {
      usage: ["x, y, z", "degrees: Vec3"],
      run(self, call) {
        self.checkAlive();
        const degrees_ = $.readVector3(call, NAMES_15, 0);
        $libraries_engine_scene_placing.rotate(self, degrees_);
      },
    },
    scale: {
      usage: ["x, y, z", "factor: Vec3"],
      run(self, call) {
        self.checkAlive();
        const factor_ = $.readVector3(call, NAMES_15, 0);
        $libraries_engine_scene_placing.scale(self, factor_);
      },
    },
    getTransform: {
      usage: ["cacheLocal?"],
      run(self, call) {
        self.checkAlive();
        const cacheLocal_ = $.asBoolean(call.next("cacheLocal"));
        return $libraries_engine_scene_placing.getTransform(self, cacheLocal_) satisfies { position: Vec3; rotation: Quaternion; scale: Vec3 };
      },
    },
    setTransform: {
      usage: ["transform?"],
      run(self, call) {
        self.checkAlive();
        const transform_ = $.asRecord($.withOnly(call.next("transform") ?? $.emptyTable(), NAMES_8), (table) => ({
          position: $.field(table, "position", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value)))),
          rotation: $.field(table, "rotation", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_4.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
            : SLOT_5.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
            : SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
            w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
          }))
            : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value)))),
          scale: $.field(table, "scale", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_6.fits(value) ? $.select(value, (value) =>
            SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
            : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
            x: $.field(table, "x", (value) => $.asFinite(value)),
            y: $.field(table, "y", (value) => $.asFinite(value)),
            z: $.field(table, "z", (value) => $.asFinite(value)),
          }))
            : $.refuse("a Vec3 or a table", value))
            : SLOT_7.fits(value) ? $.asFinite(value)
            : $.refuse("a Vec3, a table or a number", value)))),
        }));
        $libraries_engine_scene_placing.setTransform(self, transform_);
      },
    },
    withTransform: {
      usage: ["func, cacheLocal?"],
      run(self, call) {
        self.checkAlive();
        const func_ = $.asCallback(call.next("func"), (script) => (transform_: unknown) =>
          script.invoke([transform_], () => {}));
        const cacheLocal_ = $.asBoolean(call.next("cacheLocal"));
        $libraries_engine_scene_placing.withTransform(self, func_, cacheLocal_);
      },
    },
    getWorldTransform: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_placing.getWorldTransform(self) satisfies { position: Vec3; rotation: Quaternion; scale: Vec3 };
      },
    },
    getForward: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_placing.getForward(self) satisfies Vec3;
      },
    },
    getRight: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_placing.getRight(self) satisfies Vec3;
      },
    },
    getUp: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_placing.getUp(self) satisfies Vec3;
      },
    },
    getBounds: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_placing.getBounds(self) satisfies { min: Vec3; max: Vec3; center: Vec3; size: Vec3 };
      },
    },
    getParent: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return (self.getParent() satisfies SceneObject | undefined) ?? null;
      },
    },
    getChildren: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return self.getChildren() satisfies ArrayLike<SceneObject>;
      },
    },
    moveToParent: {
      usage: ["parent?: SceneObject, keepPlace?"],
      run(self, call) {
        self.checkAlive();
        const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
        const keepPlace_ = $.asBoolean(call.next("keepPlace"));
        self.moveToParent(parent_, keepPlace_);
      },
    },
    delete: {
      usage: [""],
      run(self) {
        self.checkAlive();
        self.delete();
      },
    },
    isDeleted: {
      usage: [""],
      run(self) {
        return self.isDeleted() satisfies boolean;
      },
    },
    clone: {
      usage: ["parent?: SceneObject", "x, y, z, parent?: SceneObject", "position?: Vec3, parent?: SceneObject", "false, false, false, parent?: SceneObject"],
      run(self, call) {
        self.checkAlive();
        switch (VARIANTS_20.choose(call)) {
          case 0: {
            const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
            return $libraries_engine_scene_copies.cloneInPlace(self, parent_) satisfies ScenePromise;
          }
          case 1: {
            const position_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_15, 0);
            const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
            return $libraries_engine_scene_copies.clone(self, position_, parent_) satisfies ScenePromise;
          }
          default: {
            $.asLiteral(call.next("x"), false);
            $.asLiteral(call.next("y"), false);
            $.asLiteral(call.next("z"), false);
            const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
            return $libraries_engine_scene_copies.cloneInPlace(self, parent_) satisfies ScenePromise;
          }
        }
      },
    },
    createFromThis: {
      usage: ["options?, parent?: SceneObject"],
      run(self, call) {
        self.checkAlive();
        const options_ = call.skipNil() ? undefined : $.asFitting(call.next("options"), SLOT_3, "a table");
        const parent_ = call.skipNil() ? undefined : $.asObject<SceneObject>(call.next("parent"), SceneObject, "SceneObject");
        return $libraries_engine_scene_copies.createFromThis(self, options_, parent_) satisfies ScenePromise;
      },
    },
    takeSnapshot: {
      usage: ["recursive?"],
      run(self, call) {
        self.checkAlive();
        const recursive_ = $.asBoolean(call.next("recursive"));
        return $libraries_engine_scene_copies.takeSnapshot(self, recursive_) satisfies number;
      },
    },
    rollbackSnapshot: {
      usage: ["snapshot"],
      run(self, call) {
        self.checkAlive();
        const snapshot_ = $.asInteger(call.nextJudged("snapshot"));
        $libraries_engine_scene_copies.rollbackSnapshot(self, snapshot_);
      },
    },
    recreate: {
      usage: [""],
      run(self) {
        self.checkAlive();
        $libraries_engine_scene_copies.recreate(self);
      },
    },
    setAutoRecreate: {
      usage: ["value?"],
      run(self, call) {
        self.checkAlive();
        const value_ = $.asBoolean(call.next("value"));
        self.setAutoRecreate(value_);
      },
    },
    getBodyId: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return ($libraries_engine_scene_motion.getBodyId(self) satisfies number | undefined) ?? null;
      },
    },
    setPhysicsPosition: {
      usage: ["position"],
      run(self, call) {
        self.checkAlive();
        const position_ = $.select(call.next("position"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.setPhysicsPosition(self, position_);
      },
    },
    setPhysicsRotation: {
      usage: ["rotation"],
      run(self, call) {
        self.checkAlive();
        const rotation_ = $.select(call.next("rotation"), (value) =>
          SLOT_4.fits(value) ? $.asObject<Quaternion>(value, Quaternion, "Quaternion")
          : SLOT_5.fits(value) ? $.asObject<Quat>(value, Quat, "Quat")
          : SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
          w: $.field(table, "w", (value) => $.maybe(value, (value) => $.asFinite(value))),
        }))
          : $.refuse("a Quaternion, a Quat, a Vec3 or a table", value));
        $libraries_engine_scene_motion.setPhysicsRotation(self, rotation_);
      },
    },
    getLinearVelocity: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_motion.getLinearVelocity(self) satisfies Vec3;
      },
    },
    setLinearVelocity: {
      usage: ["velocity"],
      run(self, call) {
        self.checkAlive();
        const velocity_ = $.select(call.next("velocity"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.setLinearVelocity(self, velocity_);
      },
    },
    getAngularVelocity: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_motion.getAngularVelocity(self) satisfies Vec3;
      },
    },
    setAngularVelocity: {
      usage: ["velocity"],
      run(self, call) {
        self.checkAlive();
        const velocity_ = $.select(call.next("velocity"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.setAngularVelocity(self, velocity_);
      },
    },
    applyImpulse: {
      usage: ["impulse, relPos?"],
      run(self, call) {
        self.checkAlive();
        const impulse_ = $.select(call.next("impulse"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const relPos_ = call.skipNil() ? undefined : $.select(call.next("relPos"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyImpulse(self, impulse_, relPos_);
      },
    },
    applyCentralImpulse: {
      usage: ["impulse"],
      run(self, call) {
        self.checkAlive();
        const impulse_ = $.select(call.next("impulse"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyImpulse(self, impulse_);
      },
    },
    applyPushImpulse: {
      usage: ["impulse, relPos?"],
      run(self, call) {
        self.checkAlive();
        const impulse_ = $.select(call.next("impulse"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const relPos_ = call.skipNil() ? undefined : $.select(call.next("relPos"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyImpulse(self, impulse_, relPos_);
      },
    },
    applyCentralPushImpulse: {
      usage: ["impulse"],
      run(self, call) {
        self.checkAlive();
        const impulse_ = $.select(call.next("impulse"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyImpulse(self, impulse_);
      },
    },
    applyForce: {
      usage: ["force, relPos?"],
      run(self, call) {
        self.checkAlive();
        const force_ = $.select(call.next("force"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        const relPos_ = call.skipNil() ? undefined : $.select(call.next("relPos"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyForce(self, force_, relPos_);
      },
    },
    applyTorque: {
      usage: ["torque"],
      run(self, call) {
        self.checkAlive();
        const torque_ = $.select(call.next("torque"), (value) =>
          SLOT_2.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : SLOT_3.fits(value) ? $.asRecord(value, (table) => ({
          x: $.field(table, "x", (value) => $.asFinite(value)),
          y: $.field(table, "y", (value) => $.asFinite(value)),
          z: $.field(table, "z", (value) => $.asFinite(value)),
        }))
          : $.refuse("a Vec3 or a table", value));
        $libraries_engine_scene_motion.applyTorque(self, torque_);
      },
    },
    clearForces: {
      usage: [""],
      run(self) {
        self.checkAlive();
        $libraries_engine_scene_motion.clearForces(self);
      },
    },
    addBehaviour: {
      usage: ["name, script"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        const script_ = $.asFitting(call.next("script"), SLOT_3, "a table");
        return ($libraries_engine_scene_behaviours.addBehaviour(self, name_, script_) satisfies unknown) ?? null;
      },
    },
    removeBehaviour: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        $libraries_engine_scene_behaviours.removeBehaviour(self, name_);
      },
    },
    getBehaviours: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_behaviours.getBehaviours(self) satisfies ArrayLike<unknown>;
      },
    },
    getEntities: {
      usage: [""],
      run(self) {
        self.checkAlive();
        return $libraries_engine_scene_behaviours.getBehaviours(self) satisfies ArrayLike<unknown>;
      },
    },
    getBehaviourByScriptName: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_behaviours.getBehaviour(self, name_) satisfies unknown | undefined) ?? null;
      },
    },
    getEntityByScriptName: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_behaviours.getBehaviour(self, name_) satisfies unknown | undefined) ?? null;
      },
    },
    behaviour: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_behaviours.getBehaviour(self, name_) satisfies unknown | undefined) ?? null;
      },
    },
    entity: {
      usage: ["name"],
      run(self, call) {
        self.checkAlive();
        const name_ = $.asString(call.next("name"));
        return ($libraries_engine_scene_behaviours.getBehaviour(self, name_) satisfies unknown | undefined) ?? null;
      },
    },
  },
};
