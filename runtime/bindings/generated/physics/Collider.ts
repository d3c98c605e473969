// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $physics_collider_mass_data from "../../../physics/collider/mass_data.ts";
import * as $physics_collider_motion from "../../../physics/collider/motion.ts";
import { Collider } from "../../../physics/collider/collider.ts";
import { Shape } from "../../../physics/shape/shape.ts";
import { type Joint } from "../../../physics/joint/joint.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";
import { type World } from "../../../physics/world/world.ts";

const NAMES_1 = ["x", "y", "z"];
const NAMES_2 = ["angle", "ax", "ay", "az"];
const NAMES_3 = ["vx", "vy", "vz"];
const NAMES_4 = ["fx", "fy", "fz"];
const NAMES_5 = ["px", "py", "pz"];
const NAMES_6 = ["tx", "ty", "tz"];
const NAMES_7 = ["wx", "wy", "wz"];
const NAMES_8 = ["dx", "dy", "dz"];
const NAMES_9 = ["cx", "cy", "cz"];

export const ColliderBinding: TypeBinding<Collider> = {
  name: "Collider",
  class: Collider,
  methods: {
    getPose: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_motion.getPose(self) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    setPose: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        $physics_collider_motion.setPose(self, position_, orientation_);
      },
    },
    getPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_motion.getPosition(self) satisfies readonly [number, number, number]);
      },
    },
    setPosition: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        $physics_collider_motion.setPosition(self, position_);
      },
    },
    getOrientation: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_motion.getOrientation(self) satisfies readonly [number, number, number, number]);
      },
    },
    setOrientation: {
      usage: ["angle?, ax?, ay?, az?", "orientation?: Quat"],
      run(self, call) {
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        $physics_collider_motion.setOrientation(self, orientation_);
      },
    },
    moveKinematic: {
      usage: ["x, y, z, angle?, ax?, ay?, az?, dt", "position: Vec3, orientation?: Quat, dt"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 1);
        const dt_ = $.above($.asFinite(call.nextJudged("dt")), 0);
        $physics_collider_motion.moveKinematic(self, position_, orientation_, dt_);
      },
    },
    getLinearVelocity: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_motion.getLinearVelocity(self) satisfies readonly [number, number, number]);
      },
    },
    setLinearVelocity: {
      usage: ["vx, vy, vz", "velocity: Vec3"],
      run(self, call) {
        const velocity_ = $.readVector3(call, NAMES_3, 0);
        $physics_collider_motion.setLinearVelocity(self, velocity_);
      },
    },
    getAngularVelocity: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_motion.getAngularVelocity(self) satisfies readonly [number, number, number]);
      },
    },
    setAngularVelocity: {
      usage: ["vx, vy, vz", "velocity: Vec3"],
      run(self, call) {
        const velocity_ = $.readVector3(call, NAMES_3, 0);
        $physics_collider_motion.setAngularVelocity(self, velocity_);
      },
    },
    getLinearVelocityFromLocalPoint: {
      usage: ["x, y, z", "point: Vec3"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_1, 0);
        return call.tuple($physics_collider_motion.getLinearVelocityFromLocalPoint(self, point_) satisfies readonly [number, number, number]);
      },
    },
    getLinearVelocityFromWorldPoint: {
      usage: ["x, y, z", "point: Vec3"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_1, 0);
        return call.tuple($physics_collider_motion.getLinearVelocityFromWorldPoint(self, point_) satisfies readonly [number, number, number]);
      },
    },
    applyForce: {
      usage: ["fx, fy, fz, px, py, pz", "force: Vec3, position?: Vec3"],
      run(self, call) {
        const force_ = $.readVector3(call, NAMES_4, 0);
        const position_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_5, 0);
        $physics_collider_motion.applyForce(self, force_, position_);
      },
    },
    applyTorque: {
      usage: ["tx, ty, tz", "torque: Vec3"],
      run(self, call) {
        const torque_ = $.readVector3(call, NAMES_6, 0);
        $physics_collider_motion.applyTorque(self, torque_);
      },
    },
    applyLinearImpulse: {
      usage: ["x, y, z, px, py, pz", "impulse: Vec3, position?: Vec3"],
      run(self, call) {
        const impulse_ = $.readVector3(call, NAMES_1, 0);
        const position_ = call.skipNil() ? undefined : $.readVector3(call, NAMES_5, 0);
        $physics_collider_motion.applyLinearImpulse(self, impulse_, position_);
      },
    },
    applyAngularImpulse: {
      usage: ["x, y, z", "impulse: Vec3"],
      run(self, call) {
        const impulse_ = $.readVector3(call, NAMES_1, 0);
        $physics_collider_motion.applyAngularImpulse(self, impulse_);
      },
    },
    getLocalPoint: {
      usage: ["wx, wy, wz", "point: Vec3"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_7, 0);
        return call.tuple($physics_collider_motion.getLocalPoint(self, point_) satisfies readonly [number, number, number]);
      },
    },
    getWorldPoint: {
      usage: ["x, y, z", "point: Vec3"],
      run(self, call) {
        const point_ = $.readVector3(call, NAMES_1, 0);
        return call.tuple($physics_collider_motion.getWorldPoint(self, point_) satisfies readonly [number, number, number]);
      },
    },
    getLocalVector: {
      usage: ["wx, wy, wz", "vector: Vec3"],
      run(self, call) {
        const vector_ = $.readVector3(call, NAMES_7, 0);
        return call.tuple($physics_collider_motion.getLocalVector(self, vector_) satisfies readonly [number, number, number]);
      },
    },
    getWorldVector: {
      usage: ["x, y, z", "vector: Vec3"],
      run(self, call) {
        const vector_ = $.readVector3(call, NAMES_1, 0);
        return call.tuple($physics_collider_motion.getWorldVector(self, vector_) satisfies readonly [number, number, number]);
      },
    },
    getAABB: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAABB() satisfies readonly [number, number, number, number, number, number]);
      },
    },
    getWorld: {
      usage: [""],
      run(self) {
        return self.getWorld() satisfies World;
      },
    },
    getJoints: {
      usage: [""],
      run(self) {
        return self.getJoints() satisfies ArrayLike<Joint>;
      },
    },
    getShape: {
      usage: [""],
      run(self) {
        return (self.getShape() satisfies Shape | undefined) ?? null;
      },
    },
    getShapes: {
      usage: [""],
      run(self) {
        return self.getShapes() satisfies ArrayLike<Shape>;
      },
    },
    addShape: {
      usage: ["shape: Shape"],
      run(self, call) {
        const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
        self.addShape(shape_);
      },
    },
    removeShape: {
      usage: ["shape: Shape"],
      run(self, call) {
        const shape_ = $.asObject<Shape>(call.next("shape"), Shape, "Shape");
        self.removeShape(shape_);
      },
    },
    getTag: {
      usage: [""],
      run(self) {
        return (self.getTag() satisfies string | undefined) ?? null;
      },
    },
    setTag: {
      usage: ["tag?"],
      run(self, call) {
        const tag_ = call.skipNil() ? undefined : $.asString(call.next("tag"));
        self.setTag(tag_);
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
    isKinematic: {
      usage: [""],
      run(self) {
        return self.isKinematic() satisfies boolean;
      },
    },
    setKinematic: {
      usage: ["kinematic?"],
      run(self, call) {
        const kinematic_ = $.asBoolean(call.next("kinematic"));
        self.setKinematic(kinematic_);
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
    isContinuous: {
      usage: [""],
      run(self) {
        return self.isContinuous() satisfies boolean;
      },
    },
    setContinuous: {
      usage: ["continuous?"],
      run(self, call) {
        const continuous_ = $.asBoolean(call.next("continuous"));
        self.setContinuous(continuous_);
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
    isAwake: {
      usage: [""],
      run(self) {
        return self.isAwake() satisfies boolean;
      },
    },
    setAwake: {
      usage: ["awake?"],
      run(self, call) {
        const awake_ = $.asBoolean(call.next("awake"));
        self.setAwake(awake_);
      },
    },
    getFriction: {
      usage: [""],
      run(self) {
        return self.getFriction() satisfies number;
      },
    },
    setFriction: {
      usage: ["friction"],
      run(self, call) {
        const friction_ = $.readNumber(call, "friction");
        self.setFriction(friction_);
      },
    },
    getRestitution: {
      usage: [""],
      run(self) {
        return self.getRestitution() satisfies number;
      },
    },
    setRestitution: {
      usage: ["restitution"],
      run(self, call) {
        const restitution_ = $.readNumber(call, "restitution");
        self.setRestitution(restitution_);
      },
    },
    getLinearDamping: {
      usage: [""],
      run(self) {
        return self.getLinearDamping() satisfies number;
      },
    },
    setLinearDamping: {
      usage: ["damping"],
      run(self, call) {
        const damping_ = $.readNumber(call, "damping");
        self.setLinearDamping(damping_);
      },
    },
    getAngularDamping: {
      usage: [""],
      run(self) {
        return self.getAngularDamping() satisfies number;
      },
    },
    setAngularDamping: {
      usage: ["damping"],
      run(self, call) {
        const damping_ = $.readNumber(call, "damping");
        self.setAngularDamping(damping_);
      },
    },
    getGravityScale: {
      usage: [""],
      run(self) {
        return self.getGravityScale() satisfies number;
      },
    },
    setGravityScale: {
      usage: ["scale"],
      run(self, call) {
        const scale_ = $.within($.asNumber(call.nextJudged("scale")), -1000000000000, 1000000000000);
        self.setGravityScale(scale_);
      },
    },
    getMass: {
      usage: [""],
      run(self) {
        return $physics_collider_mass_data.getMass(self) satisfies number;
      },
    },
    setMass: {
      usage: ["mass"],
      run(self, call) {
        const mass_ = $.within($.above($.asNumber(call.nextJudged("mass")), 0), -Infinity, 1e+30);
        $physics_collider_mass_data.setMass(self, mass_);
      },
    },
    getInertia: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_mass_data.getInertia(self) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    setInertia: {
      usage: ["dx, dy, dz, angle?, ax?, ay?, az?", "diagonal: Vec3, rotation?: Quat"],
      run(self, call) {
        const diagonal_ = $.readVector3(call, NAMES_8, 0);
        const rotation_ = $.readRotation(call, NAMES_2, 0);
        $physics_collider_mass_data.setInertia(self, diagonal_, rotation_);
      },
    },
    getCenterOfMass: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_mass_data.getCenterOfMass(self) satisfies readonly [number, number, number]);
      },
    },
    setCenterOfMass: {
      usage: ["x, y, z", "center: Vec3"],
      run(self, call) {
        const center_ = $.readVector3(call, NAMES_1, 0);
        $physics_collider_mass_data.setCenterOfMass(self, center_);
      },
    },
    getAutomaticMass: {
      usage: [""],
      run(self) {
        return $physics_collider_mass_data.getAutomaticMass(self) satisfies boolean;
      },
    },
    setAutomaticMass: {
      usage: ["automatic?"],
      run(self, call) {
        const automatic_ = $.asBoolean(call.next("automatic"));
        $physics_collider_mass_data.setAutomaticMass(self, automatic_);
      },
    },
    resetMassData: {
      usage: [""],
      run(self) {
        $physics_collider_mass_data.resetMassData(self);
      },
    },
    getDegreesOfFreedom: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_mass_data.getDegreesOfFreedom(self) satisfies readonly [string, string]);
      },
    },
    setDegreesOfFreedom: {
      usage: ["translation?, rotation?"],
      run(self, call) {
        const translation_ = $.asString(call.next("translation") ?? "");
        const rotation_ = $.asString(call.next("rotation") ?? "");
        $physics_collider_mass_data.setDegreesOfFreedom(self, translation_, rotation_);
      },
    },
    getLocalCenter: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_mass_data.getCenterOfMass(self) satisfies readonly [number, number, number]);
      },
    },
    getMassData: {
      usage: [""],
      run(self, call) {
        return call.tuple($physics_collider_mass_data.getMassData(self) satisfies readonly [number, number, number, number, ArrayLike<number>]);
      },
    },
    setMassData: {
      usage: ["cx, cy, cz, mass, inertia", "center: Vec3, mass, inertia"],
      run(self, call) {
        const center_ = $.readVector3(call, NAMES_9, 0);
        const mass_ = $.within($.above($.asNumber(call.nextJudged("mass")), 0), -Infinity, 1e+30);
        const inertia_ = $.asList(call.next("inertia"), (value) => $.asFinite(value));
        $physics_collider_mass_data.setMassData(self, center_, mass_, inertia_);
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
    isGravityIgnored: {
      usage: [""],
      run(self) {
        return self.isGravityIgnored() satisfies boolean;
      },
    },
    setGravityIgnored: {
      usage: ["ignored?"],
      run(self, call) {
        const ignored_ = $.asBoolean(call.next("ignored"));
        self.setGravityIgnored(ignored_);
      },
    },
  },
};
