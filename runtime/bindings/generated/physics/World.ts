// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $physics_world_casts from "../../../physics/world/casts.ts";
import * as $physics_world_create_collider from "../../../physics/world/create_collider.ts";
import * as $physics_world_overlaps from "../../../physics/world/overlaps.ts";
import * as $physics_world_resolver from "../../../physics/world/resolver.ts";
import * as $physics_world_state from "../../../physics/world/state.ts";
import { ConvexShape } from "../../../physics/shape/convex.ts";
import { Image } from "../../../data/image.ts";
import { Mesh } from "../../../graphics/mesh/mesh.ts";
import { MeshShape } from "../../../physics/shape/mesh.ts";
import { Model } from "../../../graphics/model/model.ts";
import { ModelData } from "../../../data/model/model_data.ts";
import { Shape } from "../../../physics/shape/shape.ts";
import { Vec3 } from "../../../math/vectors.ts";
import { World } from "../../../physics/world/world.ts";
import { WorldState } from "../../../physics/world/state.ts";
import { type Collider } from "../../../physics/collider/collider.ts";
import { type Contact } from "../../../physics/world/contact.ts";
import { type Joint } from "../../../physics/joint/joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.NUMBER);
const SLOT_2 = new $.Slot($.FUNCTION);
const VARIANTS_3 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_1, SLOT_2]),
]);
const NAMES_4 = ["x", "y", "z"];
const NAMES_5 = ["width", "height", "depth"];
const SLOT_6 = new $.Slot($.TABLE);
const SLOT_7 = new $.Slot($.VEC3);
const SLOT_8 = new $.Slot(0, [Mesh]);
const SLOT_9 = new $.Slot(0, [Model]);
const SLOT_10 = new $.Slot(0, [ModelData]);
const SLOT_11 = new $.Slot(0, [ConvexShape]);
const SLOT_12 = new $.Slot(0, [MeshShape]);
const SLOT_13 = new $.Slot($.NIL | $.NUMBER);
const SLOT_14 = new $.Slot(0, [Mesh, Model, ModelData, MeshShape]);
const VARIANTS_15 = new $.Variants([
  new $.Pattern(0, [SLOT_6, SLOT_6, SLOT_13]),
  new $.Pattern(1, [SLOT_14, SLOT_13]),
]);
const SLOT_16 = new $.Slot(0, [Image]);
const VARIANTS_17 = new $.Variants([
  new $.Pattern(0, [SLOT_1]),
  new $.Pattern(1, [SLOT_1, SLOT_16, SLOT_13]),
  new $.Pattern(2, [SLOT_1, SLOT_2, SLOT_13]),
]);
const NAMES_18 = ["gx", "gy", "gz"];
const NAMES_19 = ["x1", "y1", "z1"];
const NAMES_20 = ["x2", "y2", "z2"];
const SLOT_21 = new $.Slot($.NIL | $.STRING);
const VARIANTS_22 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_21]),
  new $.Pattern(0, [SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_7, SLOT_7, SLOT_21]),
  new $.Pattern(1, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_7, SLOT_7, SLOT_21, SLOT_2]),
  new $.Pattern(2, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_2]),
  new $.Pattern(2, [SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_2]),
  new $.Pattern(2, [SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_2]),
  new $.Pattern(2, [SLOT_7, SLOT_7, SLOT_2]),
]);
const NAMES_23 = ["angle", "ax", "ay", "az"];
const SLOT_24 = new $.Slot(0, [Shape]);
const SLOT_25 = new $.Slot($.NIL | $.QUAT);
const VARIANTS_26 = new $.Variants([
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_25, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_7, SLOT_25, SLOT_21]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_7, SLOT_25, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_7, SLOT_25, SLOT_21, SLOT_2]),
]);
const VARIANTS_27 = new $.Variants([
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(0, [SLOT_24, SLOT_7, SLOT_25, SLOT_21]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_24, SLOT_7, SLOT_25, SLOT_21, SLOT_2]),
  new $.Pattern(2, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(2, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_13, SLOT_21]),
  new $.Pattern(2, [SLOT_24, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21]),
  new $.Pattern(2, [SLOT_24, SLOT_7, SLOT_25, SLOT_13, SLOT_21]),
  new $.Pattern(3, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(3, [SLOT_24, SLOT_1, SLOT_13, SLOT_13, SLOT_25, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(3, [SLOT_24, SLOT_7, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_13, SLOT_21, SLOT_2]),
  new $.Pattern(3, [SLOT_24, SLOT_7, SLOT_25, SLOT_13, SLOT_21, SLOT_2]),
]);
const NAMES_28 = ["positionX", "positionY", "positionZ"];
const VARIANTS_29 = new $.Variants([
  new $.Pattern(0, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_21]),
  new $.Pattern(0, [SLOT_7, SLOT_1, SLOT_21]),
  new $.Pattern(1, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_21, SLOT_2]),
  new $.Pattern(1, [SLOT_7, SLOT_1, SLOT_21, SLOT_2]),
  new $.Pattern(2, [SLOT_1, SLOT_13, SLOT_13, SLOT_1, SLOT_2]),
  new $.Pattern(2, [SLOT_7, SLOT_1, SLOT_2]),
]);

export const WorldBinding: TypeBinding<World> = {
  name: "World",
  class: World,
  methods: {
    update: {
      usage: ["dt", "dt, resolver"],
      run(self, call) {
        switch (VARIANTS_3.choose(call)) {
          case 0: {
            const dt_ = $.within($.asNumber(call.nextJudged("dt")), 0, 1000000);
            self.update(dt_);
            return;
          }
          default: {
            const dt_ = $.within($.asNumber(call.nextJudged("dt")), 0, 1000000);
            const resolver_ = $.asCallback(call.next("resolver"), (script) => (world_: World) =>
              script.invoke([world_], () => {}));
            self.update(dt_, resolver_);
            return;
          }
        }
      },
    },
    interpolate: {
      usage: ["alpha"],
      run(self, call) {
        const alpha_ = $.asFinite(call.nextJudged("alpha"));
        self.interpolate(alpha_);
      },
    },
    newCollider: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        return $physics_world_create_collider.newCollider(self, position_) satisfies Collider;
      },
    },
    newBoxCollider: {
      usage: ["x, y, z, width?, height?, depth?", "position: Vec3, size?: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const size_ = $.readScale(call, NAMES_5, false);
        return $physics_world_create_collider.newBoxCollider(self, position_, size_) satisfies Collider;
      },
    },
    newSphereCollider: {
      usage: ["x, y, z, radius?", "position: Vec3, radius?"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        return $physics_world_create_collider.newSphereCollider(self, position_, radius_) satisfies Collider;
      },
    },
    newCapsuleCollider: {
      usage: ["x, y, z, radius?, length?", "position: Vec3, radius?, length?"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        const length_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("length")), 0);
        return $physics_world_create_collider.newCapsuleCollider(self, position_, radius_, length_) satisfies Collider;
      },
    },
    newCylinderCollider: {
      usage: ["x, y, z, radius?, length?", "position: Vec3, radius?, length?"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const radius_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("radius")), 0);
        const length_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("length")), 0);
        return $physics_world_create_collider.newCylinderCollider(self, position_, radius_, length_) satisfies Collider;
      },
    },
    newConvexCollider: {
      usage: ["x, y, z, points, scale?", "position: Vec3, points, scale?"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const points_ = $.select(call.next("points"), (value) =>
          SLOT_6.fits(value) ? $.asList(value, (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asNumber(value)
          : SLOT_6.fits(value) ? $.asList(value, (value) => $.asNumber(value))
          : SLOT_7.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
          : $.refuse("a number, a table or a Vec3", value)))
          : SLOT_8.fits(value) ? $.asObject<Mesh>(value, Mesh, "Mesh")
          : SLOT_9.fits(value) ? $.asObject<Model>(value, Model, "Model")
          : SLOT_10.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
          : SLOT_11.fits(value) ? $.asObject<ConvexShape>(value, ConvexShape, "ConvexShape")
          : $.refuse("a table, a Mesh, a Model, a ModelData or a ConvexShape", value));
        const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
        return $physics_world_create_collider.newConvexCollider(self, position_, points_, scale_) satisfies Collider;
      },
    },
    newMeshCollider: {
      usage: ["vertices, indices, scale?", "source, scale?"],
      run(self, call) {
        switch (VARIANTS_15.choose(call)) {
          case 0: {
            const vertices_ = $.asList(call.next("vertices"), (value) => $.select(value, (value) =>
              SLOT_1.fits(value) ? $.asNumber(value)
              : SLOT_6.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : SLOT_7.fits(value) ? $.asObject<Vec3>(value, Vec3, "Vec3")
              : $.refuse("a number, a table or a Vec3", value)));
            const indices_ = $.asList(call.next("indices"), (value) => $.asInteger(value));
            const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
            return $physics_world_create_collider.newMeshCollider(self, vertices_, indices_, scale_) satisfies Collider;
          }
          default: {
            const source_ = $.select(call.next("source"), (value) =>
              SLOT_8.fits(value) ? $.asObject<Mesh>(value, Mesh, "Mesh")
              : SLOT_9.fits(value) ? $.asObject<Model>(value, Model, "Model")
              : SLOT_10.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
              : SLOT_12.fits(value) ? $.asObject<MeshShape>(value, MeshShape, "MeshShape")
              : $.refuse("a Mesh, a Model, a ModelData or a MeshShape", value));
            const scale_ = call.skipNil() ? 1 : $.above($.asNumber(call.nextJudged("scale")), 0);
            return $physics_world_create_collider.newMeshColliderFrom(self, source_, scale_) satisfies Collider;
          }
        }
      },
    },
    newTerrainCollider: {
      usage: ["scale", "scale, heightmap: Image, stretch?", "scale, callback, samples?"],
      run(self, call) {
        switch (VARIANTS_17.choose(call)) {
          case 0: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            return $physics_world_create_collider.newTerrainCollider(self, scale_) satisfies Collider;
          }
          case 1: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            const heightmap_ = $.asObject<Image>(call.next("heightmap"), Image, "Image");
            const stretch_ = call.skipNil() ? 1 : $.asFinite(call.nextJudged("stretch"));
            return $physics_world_create_collider.newTerrainColliderFromImage(self, scale_, heightmap_, stretch_) satisfies Collider;
          }
          default: {
            const scale_ = $.above($.asNumber(call.nextJudged("scale")), 0);
            const callback_ = $.asCallback(call.next("callback"), (script) => (x_: number, z_: number) =>
              script.invoke([x_, z_], $.results((call) => {
              const height_ = $.readNumber(call, "height");
              return height_;
            })));
            const samples_ = call.skipNil() ? 100 : $.within($.asInteger(call.nextJudged("samples")), 3, 4096);
            return $physics_world_create_collider.newTerrainColliderFromFunction(self, scale_, callback_, samples_) satisfies Collider;
          }
        }
      },
    },
    getColliders: {
      usage: [""],
      run(self) {
        return self.getColliders() satisfies ArrayLike<Collider>;
      },
    },
    getColliderCount: {
      usage: [""],
      run(self) {
        return self.getColliderCount() satisfies number;
      },
    },
    getJoints: {
      usage: [""],
      run(self) {
        return self.getJoints() satisfies ArrayLike<Joint>;
      },
    },
    getJointCount: {
      usage: [""],
      run(self) {
        return self.getJointCount() satisfies number;
      },
    },
    getGravity: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getGravity() satisfies readonly [number, number, number]);
      },
    },
    setGravity: {
      usage: ["gx, gy, gz", "gravity: Vec3"],
      run(self, call) {
        const gravity_ = $.readVector3(call, NAMES_18, 0);
        self.setGravity(gravity_);
      },
    },
    getSettings: {
      usage: [""],
      run(self) {
        return self.getSettings() satisfies { tags?: ArrayLike<string> | undefined; staticTags?: ArrayLike<string> | undefined; maxColliders: number; threadSafe: boolean; allowSleep: boolean; stabilization: number; maxOverlap: number; restitutionThreshold: number; velocitySteps: number; positionSteps: number };
      },
    },
    getTags: {
      usage: [""],
      run(self) {
        return self.getTags() satisfies ArrayLike<string>;
      },
    },
    disableCollisionBetween: {
      usage: ["tag1, tag2"],
      run(self, call) {
        const tag1_ = $.asString(call.next("tag1"));
        const tag2_ = $.asString(call.next("tag2"));
        self.disableCollisionBetween(tag1_, tag2_);
      },
    },
    enableCollisionBetween: {
      usage: ["tag1, tag2"],
      run(self, call) {
        const tag1_ = $.asString(call.next("tag1"));
        const tag2_ = $.asString(call.next("tag2"));
        self.enableCollisionBetween(tag1_, tag2_);
      },
    },
    isCollisionEnabledBetween: {
      usage: ["tag1?, tag2?"],
      run(self, call) {
        const tag1_ = call.skipNil() ? undefined : $.asString(call.next("tag1"));
        const tag2_ = call.skipNil() ? undefined : $.asString(call.next("tag2"));
        return self.isCollisionEnabledBetween(tag1_, tag2_) satisfies boolean;
      },
    },
    getCallbacks: {
      usage: [""],
      run(self) {
        const result = self.getCallbacks() satisfies { filter?: unknown | undefined; enter?: unknown | undefined; exit?: unknown | undefined; contact?: unknown | undefined };
        return ({ ...result, filter: result.filter && $.giveBack(result.filter), enter: result.enter && $.giveBack(result.enter), exit: result.exit && $.giveBack(result.exit), contact: result.contact && $.giveBack(result.contact) });
      },
    },
    setCallbacks: {
      usage: ["callbacks?"],
      run(self, call) {
        const callbacks_ = $.asRecord(call.next("callbacks") ?? $.emptyTable(), (table) => ({
          filter: $.field(table, "filter", (value) => $.maybe(value, (value) => $.asCallback(value, (script) => (a_: Collider, b_: Collider) =>
            script.invoke([a_, b_], $.results((call) => {
            const collide_ = call.skipNil() ? undefined : call.opaque();
            return collide_;
          }))))),
          enter: $.field(table, "enter", (value) => $.maybe(value, (value) => $.asCallback(value, (script) => (a_: Collider, b_: Collider, contact_: Contact) =>
            script.invoke([a_, b_, contact_], () => {})))),
          exit: $.field(table, "exit", (value) => $.maybe(value, (value) => $.asCallback(value, (script) => (a_: Collider, b_: Collider) =>
            script.invoke([a_, b_], () => {})))),
          contact: $.field(table, "contact", (value) => $.maybe(value, (value) => $.asCallback(value, (script) => (a_: Collider, b_: Collider, contact_: Contact) =>
            script.invoke([a_, b_, contact_], () => {})))),
        }));
        self.setCallbacks(callbacks_);
      },
    },
    raycast: {
      usage: ["x1, y1?, z1?, x2, y2?, z2?, filter?", "start: Vec3, destination: Vec3, filter?", "x1, y1?, z1?, x2, y2?, z2?, filter?, callback", "start: Vec3, destination: Vec3, filter?, callback", "x1, y1?, z1?, x2, y2?, z2?, callback", "start: Vec3, destination: Vec3, callback"],
      run(self, call) {
        switch (VARIANTS_22.choose(call)) {
          case 0: {
            const start_ = $.readVector3(call, NAMES_19, 0);
            const destination_ = $.readVector3(call, NAMES_20, 0);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return call.tuple($physics_world_casts.raycast(self, start_, destination_, filter_) satisfies readonly [(Collider | undefined)?, (Shape | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
          }
          case 1: {
            const start_ = $.readVector3(call, NAMES_19, 0);
            const destination_ = $.readVector3(call, NAMES_20, 0);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider, shape_: Shape, x_: number, y_: number, z_: number, nx_: number, ny_: number, nz_: number, triangle_: number | undefined, fraction_: number) =>
              script.invoke([collider_, shape_, x_, y_, z_, nx_, ny_, nz_, triangle_, fraction_], $.results((call) => {
              const limit_ = call.skipNil() ? undefined : call.opaque();
              return limit_;
            })));
            $physics_world_casts.raycastEach(self, start_, destination_, filter_, callback_);
            return;
          }
          default: {
            const start_ = $.readVector3(call, NAMES_19, 0);
            const destination_ = $.readVector3(call, NAMES_20, 0);
            const callback_ = $.asCallback(call.next("callback"), (script) => (shape_: Shape, x_: number, y_: number, z_: number, nx_: number, ny_: number, nz_: number) =>
              script.invoke([shape_, x_, y_, z_, nx_, ny_, nz_], $.results((call) => {
              const more_ = call.skipNil() ? undefined : call.opaque();
              return more_;
            })));
            $physics_world_casts.raycastShapes(self, start_, destination_, callback_);
            return;
          }
        }
      },
    },
    shapecast: {
      usage: ["shape: Shape, x1, y1?, z1?, x2, y2?, z2?, angle?, ax?, ay?, az?, filter?", "shape: Shape, start: Vec3, destination: Vec3, orientation?: Quat, filter?", "shape: Shape, x1, y1?, z1?, x2, y2?, z2?, angle?, ax?, ay?, az?, filter?, callback", "shape: Shape, start: Vec3, destination: Vec3, orientation?: Quat, filter?, callback"],
      run(self, call) {
        switch (VARIANTS_26.choose(call)) {
          case 0: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const start_ = $.readVector3(call, NAMES_19, 0);
            const destination_ = $.readVector3(call, NAMES_20, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 1);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return call.tuple($physics_world_casts.shapecast(self, shape_, start_, destination_, orientation_, filter_) satisfies readonly [(Collider | undefined)?, (Shape | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
          }
          default: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const start_ = $.readVector3(call, NAMES_19, 0);
            const destination_ = $.readVector3(call, NAMES_20, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 2);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider, shape_: Shape, x_: number, y_: number, z_: number, nx_: number, ny_: number, nz_: number, triangle_: number | undefined, fraction_: number) =>
              script.invoke([collider_, shape_, x_, y_, z_, nx_, ny_, nz_, triangle_, fraction_], $.results((call) => {
              const limit_ = call.skipNil() ? undefined : call.opaque();
              return limit_;
            })));
            $physics_world_casts.shapecastEach(self, shape_, start_, destination_, orientation_, filter_, callback_);
            return;
          }
        }
      },
    },
    overlapShape: {
      usage: ["shape: Shape, x, y, z, angle?, ax?, ay?, az?, filter?", "shape: Shape, position: Vec3, orientation?: Quat, filter?", "shape: Shape, x, y, z, angle?, ax?, ay?, az?, filter?, callback", "shape: Shape, position: Vec3, orientation?: Quat, filter?, callback", "shape: Shape, x, y, z, angle?, ax?, ay?, az?, maxDistance?, filter?", "shape: Shape, position: Vec3, orientation?: Quat, maxDistance?, filter?", "shape: Shape, x, y, z, angle?, ax?, ay?, az?, maxDistance?, filter?, callback", "shape: Shape, position: Vec3, orientation?: Quat, maxDistance?, filter?, callback"],
      run(self, call) {
        switch (VARIANTS_27.choose(call)) {
          case 0: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const position_ = $.readVector3(call, NAMES_4, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 1);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return call.tuple($physics_world_overlaps.overlapShape(self, shape_, position_, orientation_, filter_) satisfies readonly [(Collider | undefined)?, (Shape | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
          }
          case 1: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const position_ = $.readVector3(call, NAMES_4, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 2);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider, shape_: Shape, x_: number, y_: number, z_: number, nx_: number, ny_: number, nz_: number, triangle_?: number | undefined) =>
              script.invoke([collider_, shape_, x_, y_, z_, nx_, ny_, nz_, triangle_], $.results((call) => {
              const stop_ = call.skipNil() ? undefined : call.opaque();
              return stop_;
            })));
            $physics_world_overlaps.overlapEach(self, shape_, position_, orientation_, filter_, callback_);
            return;
          }
          case 2: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const position_ = $.readVector3(call, NAMES_4, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 2);
            const maxDistance_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("maxDistance")), 0, 1000000000000);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return call.tuple($physics_world_overlaps.overlapWithin(self, shape_, position_, orientation_, maxDistance_, filter_) satisfies readonly [(Collider | undefined)?, (Shape | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
          }
          default: {
            const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
            const position_ = $.readVector3(call, NAMES_4, 0);
            const orientation_ = $.readRotation(call, NAMES_23, 3);
            const maxDistance_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("maxDistance")), 0, 1000000000000);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider, shape_: Shape, x_: number, y_: number, z_: number, nx_: number, ny_: number, nz_: number, triangle_?: number | undefined) =>
              script.invoke([collider_, shape_, x_, y_, z_, nx_, ny_, nz_, triangle_], $.results((call) => {
              const stop_ = call.skipNil() ? undefined : call.opaque();
              return stop_;
            })));
            $physics_world_overlaps.overlapEachWithin(self, shape_, position_, orientation_, maxDistance_, filter_, callback_);
            return;
          }
        }
      },
    },
    queryBox: {
      usage: ["positionX, positionY, positionZ, width, height?, depth?, filter?", "position: Vec3, size: Vec3, filter?", "positionX, positionY, positionZ, width, height?, depth?, filter?, callback", "position: Vec3, size: Vec3, filter?, callback", "positionX, positionY, positionZ, width, height?, depth?, callback", "position: Vec3, size: Vec3, callback"],
      run(self, call) {
        switch (VARIANTS_22.choose(call)) {
          case 0: {
            const position_ = $.readVector3(call, NAMES_28, 0);
            const size_ = $.readVector3(call, NAMES_5, 0);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return ($physics_world_overlaps.queryAny(self, position_, size_, filter_) satisfies Collider | undefined) ?? null;
          }
          case 1: {
            const position_ = $.readVector3(call, NAMES_28, 0);
            const size_ = $.readVector3(call, NAMES_5, 0);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider) =>
              script.invoke([collider_], () => {}));
            $physics_world_overlaps.queryEach(self, position_, size_, filter_, callback_);
            return;
          }
          default: {
            const position_ = $.readVector3(call, NAMES_28, 0);
            const size_ = $.readVector3(call, NAMES_5, 0);
            const callback_ = $.asCallback(call.next("callback"), (script) => (shape_: Shape) =>
              script.invoke([shape_], $.results((call) => {
              const more_ = call.skipNil() ? undefined : call.opaque();
              return more_;
            })));
            return $physics_world_overlaps.queryShapes(self, position_, size_, callback_) satisfies boolean;
          }
        }
      },
    },
    querySphere: {
      usage: ["x, y, z, radius, filter?", "position: Vec3, radius, filter?", "x, y, z, radius, filter?, callback", "position: Vec3, radius, filter?, callback", "x, y, z, radius, callback", "position: Vec3, radius, callback"],
      run(self, call) {
        switch (VARIANTS_29.choose(call)) {
          case 0: {
            const position_ = $.readVector3(call, NAMES_4, 0);
            const radius_ = $.within($.asNumber(call.nextJudged("radius")), 0, Infinity);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            return ($physics_world_overlaps.queryAny(self, position_, radius_, filter_) satisfies Collider | undefined) ?? null;
          }
          case 1: {
            const position_ = $.readVector3(call, NAMES_4, 0);
            const radius_ = $.within($.asNumber(call.nextJudged("radius")), 0, Infinity);
            const filter_ = call.skipNil() ? undefined : $.asString(call.next("filter"));
            const callback_ = $.asCallback(call.next("callback"), (script) => (collider_: Collider) =>
              script.invoke([collider_], () => {}));
            $physics_world_overlaps.queryEach(self, position_, radius_, filter_, callback_);
            return;
          }
          default: {
            const position_ = $.readVector3(call, NAMES_4, 0);
            const radius_ = $.within($.asNumber(call.nextJudged("radius")), 0, Infinity);
            const callback_ = $.asCallback(call.next("callback"), (script) => (shape_: Shape) =>
              script.invoke([shape_], $.results((call) => {
              const more_ = call.skipNil() ? undefined : call.opaque();
              return more_;
            })));
            return $physics_world_overlaps.queryShapes(self, position_, radius_, callback_) satisfies boolean;
          }
        }
      },
    },
    saveState: {
      usage: [""],
      run(self) {
        return $physics_world_state.saveState(self) satisfies WorldState;
      },
    },
    restoreState: {
      usage: ["state: WorldState"],
      run(self, call) {
        const state_ = $.asObject<WorldState>(call.next("state"), WorldState, "WorldState");
        $physics_world_state.restoreState(self, state_);
      },
    },
    destroy: {
      usage: [""],
      run(self) {
        self.destruct();
      },
    },
    isDestroyed: {
      usage: [""],
      run(self) {
        return self.isDestroyed() satisfies boolean;
      },
    },
    getLinearDamping: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getLinearDamping() satisfies readonly [number, number]);
      },
    },
    setLinearDamping: {
      usage: ["damping"],
      run(self, call) {
        const damping_ = $.asFinite(call.nextJudged("damping"));
        self.setLinearDamping(damping_);
      },
    },
    getAngularDamping: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAngularDamping() satisfies readonly [number, number]);
      },
    },
    setAngularDamping: {
      usage: ["damping"],
      run(self, call) {
        const damping_ = $.asFinite(call.nextJudged("damping"));
        self.setAngularDamping(damping_);
      },
    },
    isSleepingAllowed: {
      usage: [""],
      run(self) {
        return self.isSleepingAllowed() satisfies boolean;
      },
    },
    setSleepingAllowed: {
      usage: ["allowed?"],
      run(self, call) {
        const allowed_ = $.asBoolean(call.next("allowed"));
        self.setSleepingAllowed(allowed_);
      },
    },
    getStepCount: {
      usage: [""],
      run(self) {
        return self.getStepCount() satisfies number;
      },
    },
    setStepCount: {
      usage: ["steps"],
      run(self, call) {
        const steps_ = $.within($.asInteger(call.nextJudged("steps")), 0, 1000);
        self.setStepCount(steps_);
      },
    },
    getTightness: {
      usage: [""],
      run(self) {
        return self.getTightness() satisfies number;
      },
    },
    setTightness: {
      usage: ["tightness"],
      run(self, call) {
        const tightness_ = $.within($.asFinite(call.nextJudged("tightness")), 0, Infinity);
        self.setTightness(tightness_);
      },
    },
    getResponseTime: {
      usage: [""],
      run(self) {
        return self.getResponseTime() satisfies number;
      },
    },
    setResponseTime: {
      usage: ["responseTime"],
      run(self, call) {
        const responseTime_ = $.within($.asFinite(call.nextJudged("responseTime")), 0, Infinity);
        self.setResponseTime(responseTime_);
      },
    },
    computeOverlaps: {
      usage: [""],
      run(self) {
        $physics_world_resolver.computeOverlaps(self);
      },
    },
    overlaps: {
      usage: [""],
      run(self, call) {
        const result = $physics_world_resolver.overlaps(self) satisfies unknown;
        return $.giveIterator(result, (next, call) => {
          return call.tuple(next() satisfies readonly [(Shape | undefined)?, (Shape | undefined)?] | undefined);
        });
      },
    },
    collide: {
      usage: ["shapeA: Shape, shapeB: Shape, friction?, restitution?"],
      run(self, call) {
        const shapeA_ = $.asObject<Shape>(call.next("shapeA"), Shape, "Shape");
        const shapeB_ = $.asObject<Shape>(call.next("shapeB"), Shape, "Shape");
        const friction_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("friction")), 0, Infinity);
        const restitution_ = call.skipNil() ? undefined : $.within($.asNumber(call.nextJudged("restitution")), 0, Infinity);
        return $physics_world_resolver.collide(self, shapeA_, shapeB_, friction_, restitution_) satisfies boolean;
      },
    },
    getContacts: {
      usage: ["shapeA: Shape, shapeB: Shape"],
      run(self, call) {
        const shapeA_ = $.asObject<Shape>(call.next("shapeA"), Shape, "Shape");
        const shapeB_ = $.asObject<Shape>(call.next("shapeB"), Shape, "Shape");
        return $physics_world_resolver.getContacts(self, shapeA_, shapeB_) satisfies ArrayLike<ArrayLike<number>>;
      },
    },
  },
};
