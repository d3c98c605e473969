// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $physics_shape_probes from "../../../physics/shape/probes.ts";
import { Shape } from "../../../physics/shape/shape.ts";
import { type Collider } from "../../../physics/collider/collider.ts";
import { type ShapeType } from "../../../common/generated/enums.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];
const NAMES_2 = ["angle", "ax", "ay", "az"];
const NAMES_3 = ["x1", "y1", "z1"];
const NAMES_4 = ["x2", "y2", "z2"];

export const ShapeBinding: TypeBinding<Shape> = {
  name: "Shape",
  class: Shape,
  methods: {
    getType: {
      usage: [""],
      run(self) {
        return self.getType() satisfies ShapeType;
      },
    },
    getCollider: {
      usage: [""],
      run(self) {
        return (self.getCollider() satisfies Collider | undefined) ?? null;
      },
    },
    getOffset: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getOffset() satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    setOffset: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        self.setOffset(position_, orientation_);
      },
    },
    getPose: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getPose() satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    getPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getPosition() satisfies readonly [number, number, number]);
      },
    },
    getOrientation: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getOrientation() satisfies readonly [number, number, number, number]);
      },
    },
    getVolume: {
      usage: [""],
      run(self) {
        return self.getVolume() satisfies number;
      },
    },
    getDensity: {
      usage: [""],
      run(self) {
        return self.getDensity() satisfies number;
      },
    },
    setDensity: {
      usage: ["density"],
      run(self, call) {
        const density_ = $.within($.asNumber(call.nextJudged("density")), 0, 1000000000000);
        self.setDensity(density_);
      },
    },
    getMass: {
      usage: [""],
      run(self) {
        return self.getMass() satisfies number;
      },
    },
    getInertia: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getInertia() satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    getCenterOfMass: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getCenterOfMass() satisfies readonly [number, number, number]);
      },
    },
    getAABB: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_shape_probes.getAABB(self) satisfies readonly [number, number, number, number, number, number]);
      },
    },
    containsPoint: {
      usage: ["x, y, z", "point: Vec3"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_1, 0);
        return $physics_shape_probes.containsPoint(self, point_) satisfies boolean;
      },
    },
    raycast: {
      usage: ["x1, y1?, z1?, x2, y2?, z2?", "start: Vec3, destination: Vec3"],
      run(self, call) {
        const start_ = $.readVector3(call, NAMES_3, 0);
        const destination_ = $.readVector3(call, NAMES_4, 0);
        return call.tuple($physics_shape_probes.raycast(self, start_, destination_) satisfies readonly [(number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?, (number | undefined)?] | undefined);
      },
    },
    getUserData: {
      usage: [""],
      run(self) {
        return (self.getUserData() satisfies unknown) ?? null;
      },
    },
    setUserData: {
      usage: ["data?"],
      run(self, call) {
        const data_ = call.opaque();
        self.setUserData(data_);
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
    setPosition: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        self.setPosition(position_);
      },
    },
    setOrientation: {
      usage: ["angle?, ax?, ay?, az?", "orientation?: Quat"],
      run(self, call) {
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        self.setOrientation(orientation_);
      },
    },
    setPose: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        self.setOffset(position_, orientation_);
      },
    },
    isEnabled: {
      usage: [""],
      run(self) {
        return self.isEnabled() satisfies boolean;
      },
    },
    setEnabled: {
      usage: ["enabled?"],
      run(self, call) {
        const enabled_ = $.asBoolean(call.next("enabled"));
        self.setEnabled(enabled_);
      },
    },
    isSensor: {
      usage: [""],
      run(self) {
        return self.isSensor() satisfies boolean;
      },
    },
    setSensor: {
      usage: ["sensor?"],
      run(self, call) {
        const sensor_ = $.asBoolean(call.next("sensor"));
        self.setSensor(sensor_);
      },
    },
  },
};
