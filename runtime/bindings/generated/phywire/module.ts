// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Collider } from "../../../physics/collider/collider.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { Shape } from "../../../physics/shape/shape.ts";
import { World } from "../../../physics/world/world.ts";
import { type Data } from "../../../common/value.ts";
import { type Mat4 } from "../../../math/vectors.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type PhywireModule } from "../../../libraries/phywire/module.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.TABLE);
const SLOT_3 = new $.Slot(0, [Shape]);
const SLOT_4 = new $.Slot(0, [Collider]);

export const phywireBinding: ModuleBinding<PhywireModule> = {
  name: "phywire",
  title: "phywire",
  types: [],
  vectors: [],
  globals: {},
  readFields: (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    options: $.field(table, "options", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
      wireframe: $.field(table, "wireframe", (value) => $.asBoolean(value ?? false)),
      overdraw: $.field(table, "overdraw", (value) => $.asBoolean(value ?? false)),
      show_shapes: $.field(table, "show_shapes", (value) => $.asBoolean(value ?? true)),
      show_outlines: $.field(table, "show_outlines", (value) => $.asBoolean(value ?? false)),
      show_aabb: $.field(table, "show_aabb", (value) => $.asBoolean(value ?? false)),
      show_velocities: $.field(table, "show_velocities", (value) => $.asBoolean(value ?? false)),
      show_angulars: $.field(table, "show_angulars", (value) => $.asBoolean(value ?? false)),
      show_joints: $.field(table, "show_joints", (value) => $.asBoolean(value ?? false)),
      show_contacts: $.field(table, "show_contacts", (value) => $.asBoolean(value ?? false)),
      shapes_palette: $.field(table, "shapes_palette", (value) => $.maybe(value, (value) => $.asList(value, (value) => $.select(value, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))))),
      shape_colors: $.field(table, "shape_colors", (value) => $.maybe(value, (value) => $.asFitting(value, SLOT_2, "a table"))),
      outline_width: $.field(table, "outline_width", (value) => $.within($.asFinite(value ?? 0.012), 0, Infinity)),
      outline_tint: $.field(table, "outline_tint", (value) => $.within($.asFinite(value ?? 0.35), 0, Infinity)),
      marker_size: $.field(table, "marker_size", (value) => $.within($.asFinite(value ?? 0.03), 0, Infinity)),
      velocity_sensitivity: $.field(table, "velocity_sensitivity", (value) => $.within($.asFinite(value ?? 0.2), 0, Infinity)),
      angular_sensitivity: $.field(table, "angular_sensitivity", (value) => $.within($.asFinite(value ?? 0.2), 0, Infinity)),
      aabb_color: $.field(table, "aabb_color", (value) => $.select(value ?? 14212841, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))),
      velocity_color: $.field(table, "velocity_color", (value) => $.select(value ?? 5232383, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))),
      angular_color: $.field(table, "angular_color", (value) => $.select(value ?? 14257407, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))),
      joint_color: $.field(table, "joint_color", (value) => $.select(value ?? 16769126, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))),
      contact_color: $.field(table, "contact_color", (value) => $.select(value ?? 16731469, (value) =>
        SLOT_1.fits(value) ? $.asInteger(value)
        : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
        : $.refuse("a number or a table", value))),
    }))),
    render_shapes: $.field(table, "render_shapes", (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
      wireframe: $.field(table, "wireframe", (value) => $.asBoolean(value ?? false)),
      overdraw: $.field(table, "overdraw", (value) => $.asBoolean(value ?? false)),
      show_shapes: $.field(table, "show_shapes", (value) => $.asBoolean(value ?? true)),
      show_outlines: $.field(table, "show_outlines", (value) => $.asBoolean(value ?? false)),
      show_aabb: $.field(table, "show_aabb", (value) => $.asBoolean(value ?? false)),
      show_velocities: $.field(table, "show_velocities", (value) => $.asBoolean(value ?? false)),
      show_angulars: $.field(table, "show_angulars", (value) => $.asBoolean(value ?? false)),
      show_joints: $.field(table, "show_joints", (value) => $.asBoolean(value ?? false)),
      show_contacts: $.field(table, "show_contacts", (value) => $.asBoolean(value ?? false)),
    }))),
  })),
  functions: {
    draw: {
      usage: ["pass: Pass, world: World, options?"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const world_ = $.asObject<World>(call.next("world"), World, "World");
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          wireframe: $.field(table, "wireframe", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          overdraw: $.field(table, "overdraw", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_shapes: $.field(table, "show_shapes", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_outlines: $.field(table, "show_outlines", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_aabb: $.field(table, "show_aabb", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_velocities: $.field(table, "show_velocities", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_angulars: $.field(table, "show_angulars", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_joints: $.field(table, "show_joints", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          show_contacts: $.field(table, "show_contacts", (value) => $.maybe(value, (value) => $.asBoolean(value))),
          shapes_palette: $.field(table, "shapes_palette", (value) => $.maybe(value, (value) => $.asList(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value))))),
          shape_colors: $.field(table, "shape_colors", (value) => $.maybe(value, (value) => $.asFitting(value, SLOT_2, "a table"))),
          outline_width: $.field(table, "outline_width", (value) => $.maybe(value, (value) => $.within($.asFinite(value), 0, Infinity))),
          outline_tint: $.field(table, "outline_tint", (value) => $.maybe(value, (value) => $.within($.asFinite(value), 0, Infinity))),
          marker_size: $.field(table, "marker_size", (value) => $.maybe(value, (value) => $.within($.asFinite(value), 0, Infinity))),
          velocity_sensitivity: $.field(table, "velocity_sensitivity", (value) => $.maybe(value, (value) => $.within($.asFinite(value), 0, Infinity))),
          angular_sensitivity: $.field(table, "angular_sensitivity", (value) => $.maybe(value, (value) => $.within($.asFinite(value), 0, Infinity))),
          aabb_color: $.field(table, "aabb_color", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value)))),
          velocity_color: $.field(table, "velocity_color", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value)))),
          angular_color: $.field(table, "angular_color", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value)))),
          joint_color: $.field(table, "joint_color", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value)))),
          contact_color: $.field(table, "contact_color", (value) => $.maybe(value, (value) => $.select(value, (value) =>
            SLOT_1.fits(value) ? $.asInteger(value)
            : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
            : $.refuse("a number or a table", value)))),
        }));
        self.draw(pass_, world_, options_);
      },
    },
    xray: {
      usage: ["pass: Pass, world: World, resolution?"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const world_ = $.asObject<World>(call.next("world"), World, "World");
        const resolution_ = call.skipNil() ? 0.01 : $.within($.asNumber(call.nextJudged("resolution")), 0.002, 1);
        self.xray(pass_, world_, resolution_);
      },
    },
    setColor: {
      usage: ["target, color?"],
      run(self, call) {
        const target_ = $.select(call.next("target"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Shape>(value, Shape, "Shape")
          : SLOT_4.fits(value) ? $.asObject<Collider>(value, Collider, "Collider")
          : $.refuse("a Shape or a Collider", value));
        const color_ = call.skipNil() ? undefined : $.select(call.nextJudged("color"), (value) =>
          SLOT_1.fits(value) ? $.asInteger(value)
          : SLOT_2.fits(value) ? $.asList(value, (value) => $.asNumber(value))
          : $.refuse("a number or a table", value));
        self.setColor(target_, color_);
      },
    },
    setDraw: {
      usage: ["target, draw?"],
      run(self, call) {
        const target_ = $.select(call.next("target"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Shape>(value, Shape, "Shape")
          : SLOT_4.fits(value) ? $.asObject<Collider>(value, Collider, "Collider")
          : $.refuse("a Shape or a Collider", value));
        const draw_ = call.skipNil() ? undefined : $.asCallback(call.next("draw"), (script) => (pass_: Pass, pose_: Mat4) =>
          script.invoke([pass_, pose_], () => {}));
        self.setDraw(target_, draw_);
      },
    },
    setIgnored: {
      usage: ["target, ignored?"],
      run(self, call) {
        const target_ = $.select(call.next("target"), (value) =>
          SLOT_3.fits(value) ? $.asObject<Shape>(value, Shape, "Shape")
          : SLOT_4.fits(value) ? $.asObject<Collider>(value, Collider, "Collider")
          : $.refuse("a Shape or a Collider", value));
        const ignored_ = $.asBoolean(call.next("ignored") ?? true);
        self.setIgnored(target_, ignored_);
      },
    },
    toSnapshot: {
      usage: ["world: World"],
      run(self, call) {
        const world_ = $.asObject<World>(call.next("world"), World, "World");
        return (self.toSnapshot(world_) satisfies Data) ?? null;
      },
    },
    fromSnapshot: {
      usage: ["snapshot?, world?: World"],
      run(self, call) {
        const snapshot_ = $.asData(call.next("snapshot"));
        const world_ = call.skipNil() ? undefined : $.asObject<World>(call.next("world"), World, "World");
        return self.fromSnapshot(snapshot_, world_) satisfies World;
      },
    },
  },
};
