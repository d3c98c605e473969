// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $audio_placement from "../../../audio/placement.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Source } from "../../../audio/source.ts";
import { type Sound } from "../../../data/sound/sound.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const NAMES_1 = ["x", "y", "z"];
const NAMES_2 = ["angle", "ax", "ay", "az"];

export const SourceBinding: TypeBinding<Source> = {
  name: "Source",
  class: Source,
  methods: {
    play: {
      usage: [""],
      run(self) {
        return self.play() satisfies boolean;
      },
    },
    pause: {
      usage: [""],
      run(self) {
        self.pause();
      },
    },
    stop: {
      usage: [""],
      run(self) {
        self.stop();
      },
    },
    isPlaying: {
      usage: [""],
      run(self) {
        return self.isPlaying() satisfies boolean;
      },
    },
    seek: {
      usage: ["position, unit?"],
      run(self, call) {
        const position_ = $.within($.asNumber(call.nextJudged("position")), 0, Infinity);
        const unit_ = call.skipNil() ? "seconds" : $bindings_generated_enums.TimeUnit.read(call.next("unit"));
        self.seek(position_, unit_);
      },
    },
    tell: {
      usage: ["unit?"],
      run(self, call) {
        const unit_ = call.skipNil() ? "seconds" : $bindings_generated_enums.TimeUnit.read(call.next("unit"));
        return self.tell(unit_) satisfies number;
      },
    },
    getDuration: {
      usage: ["unit?"],
      run(self, call) {
        const unit_ = call.skipNil() ? "seconds" : $bindings_generated_enums.TimeUnit.read(call.next("unit"));
        return self.getDuration(unit_) satisfies number;
      },
    },
    isLooping: {
      usage: [""],
      run(self) {
        return self.isLooping() satisfies boolean;
      },
    },
    setLooping: {
      usage: ["loop?"],
      run(self, call) {
        const loop_ = $.asBoolean(call.next("loop"));
        self.setLooping(loop_);
      },
    },
    getPitch: {
      usage: [""],
      run(self) {
        return self.getPitch() satisfies number;
      },
    },
    setPitch: {
      usage: ["pitch"],
      run(self, call) {
        const pitch_ = $.above($.asFinite(call.nextJudged("pitch")), 0);
        self.setPitch(pitch_);
      },
    },
    getPosition: {
      usage: [""],
      run(self, call) {
        return call.tuple($audio_placement.getPosition(self) satisfies readonly [number, number, number]);
      },
    },
    getOrientation: {
      usage: [""],
      run(self, call) {
        return call.tuple($audio_placement.getOrientation(self) satisfies readonly [number, number, number, number]);
      },
    },
    getPose: {
      usage: [""],
      run(self, call) {
        return call.tuple($audio_placement.getPose(self) satisfies readonly [number, number, number, number, number, number, number]);
      },
    },
    setPosition: {
      usage: ["x, y, z", "position: Vec3"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        $audio_placement.setPosition(self, position_);
      },
    },
    setOrientation: {
      usage: ["angle?, ax?, ay?, az?", "orientation?: Quat"],
      run(self, call) {
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        $audio_placement.setOrientation(self, orientation_);
      },
    },
    setPose: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_1, 0);
        const orientation_ = $.readRotation(call, NAMES_2, 0);
        $audio_placement.setPose(self, position_, orientation_);
      },
    },
    getVolume: {
      usage: ["units?"],
      run(self, call) {
        const units_ = call.skipNil() ? "linear" : $bindings_generated_enums.VolumeUnit.read(call.next("units"));
        return $audio_placement.getVolume(self, units_) satisfies number;
      },
    },
    setVolume: {
      usage: ["volume, units?"],
      run(self, call) {
        const volume_ = $.readNumber(call, "volume");
        const units_ = call.skipNil() ? "linear" : $bindings_generated_enums.VolumeUnit.read(call.next("units"));
        $audio_placement.setVolume(self, volume_, units_);
      },
    },
    getRadius: {
      usage: [""],
      run(self) {
        return self.getRadius() satisfies number;
      },
    },
    setRadius: {
      usage: ["radius"],
      run(self, call) {
        const radius_ = $.within($.asFinite(call.nextJudged("radius")), 0, Infinity);
        self.setRadius(radius_);
      },
    },
    getDirectivity: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getDirectivity() satisfies readonly [number, number]);
      },
    },
    setDirectivity: {
      usage: ["weight?, power?"],
      run(self, call) {
        const weight_ = call.skipNil() ? 0 : $.within($.asNumber(call.nextJudged("weight")), 0, 1);
        const power_ = call.skipNil() ? 0 : $.within($.asFinite(call.nextJudged("power")), 0, Infinity);
        self.setDirectivity(weight_, power_);
      },
    },
    isSpatial: {
      usage: [""],
      run(self) {
        return self.isSpatial() satisfies boolean;
      },
    },
    isEffectEnabled: {
      usage: ["effect"],
      run(self, call) {
        const effect_ = $bindings_generated_enums.Effect.read(call.next("effect"));
        return self.isEffectEnabled(effect_) satisfies boolean;
      },
    },
    setEffectEnabled: {
      usage: ["effect, enable?"],
      run(self, call) {
        const effect_ = $bindings_generated_enums.Effect.read(call.next("effect"));
        const enable_ = $.asBoolean(call.next("enable"));
        self.setEffectEnabled(effect_, enable_);
      },
    },
    getSound: {
      usage: [""],
      run(self) {
        return self.getSound() satisfies Sound;
      },
    },
    clone: {
      usage: [""],
      run(self) {
        return self.clone() satisfies Source;
      },
    },
  },
};
