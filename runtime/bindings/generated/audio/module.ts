// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $audio_placement from "../../../audio/placement.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Blob } from "../../../data/blob.ts";
import { Model } from "../../../graphics/model/model.ts";
import { ModelData } from "../../../data/model/model_data.ts";
import { Sound } from "../../../data/sound/sound.ts";
import { SourceBinding } from "../../../bindings/generated/audio/Source.ts";
import { type AudioModule } from "../../../audio/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type Source } from "../../../audio/source.ts";

const SLOT_1 = new $.Slot($.STRING);
const SLOT_2 = new $.Slot(0, [Blob]);
const SLOT_3 = new $.Slot(0, [Sound]);
const NAMES_4 = ["x", "y", "z"];
const NAMES_5 = ["angle", "ax", "ay", "az"];
const SLOT_6 = new $.Slot($.NUMBER);
const SLOT_7 = new $.Slot($.TABLE);
const SLOT_8 = new $.Slot(0, [Model]);
const SLOT_9 = new $.Slot(0, [ModelData]);
const SLOT_10 = new $.Slot($.NIL, [], [$bindings_generated_enums.AudioMaterial.spellings]);
const SLOT_11 = new $.Slot(0, [Model, ModelData]);
const VARIANTS_12 = new $.Variants([
  new $.Pattern(0, [SLOT_7, SLOT_7, SLOT_10]),
  new $.Pattern(1, [SLOT_11, SLOT_10]),
]);

export const audioBinding: ModuleBinding<AudioModule> = {
  name: "audio",
  title: "lovr.audio",
  types: [SourceBinding],
  vectors: [],
  globals: {},
  functions: {
    newSource: {
      usage: ["sound, options?"],
      run(self, call) {
        const sound_ = $.select(call.next("sound"), (value) =>
          SLOT_1.fits(value) ? $.asString(value)
          : SLOT_2.fits(value) ? $.asObject<Blob>(value, Blob, "Blob")
          : SLOT_3.fits(value) ? $.asObject<Sound>(value, Sound, "Sound")
          : $.refuse("a string, a Blob or a Sound", value));
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          decode: $.field(table, "decode", (value) => $.asBoolean(value ?? false)),
          pitchable: $.field(table, "pitchable", (value) => $.asBoolean(value ?? true)),
          spatial: $.field(table, "spatial", (value) => $.asBoolean(value ?? true)),
          effects: $.field(table, "effects", (value) => $.maybe(value, (value) => $.asRecord(value, (table) => ({
            items: $.asList(table, (value) => $bindings_generated_enums.Effect.read(value)),
            absorption: $.field(table, "absorption", (value) => $.asBoolean(value)),
            attenuation: $.field(table, "attenuation", (value) => $.asBoolean(value)),
            occlusion: $.field(table, "occlusion", (value) => $.asBoolean(value)),
            reverb: $.field(table, "reverb", (value) => $.asBoolean(value)),
            spatialization: $.field(table, "spatialization", (value) => $.asBoolean(value)),
            transmission: $.field(table, "transmission", (value) => $.asBoolean(value)),
          })))),
        }));
        return self.newSource(sound_, options_) satisfies Source;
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
        const position_ = $.readVector3(call, NAMES_4, 0);
        $audio_placement.setPosition(self, position_);
      },
    },
    setOrientation: {
      usage: ["angle?, ax?, ay?, az?", "orientation?: Quat"],
      run(self, call) {
        const orientation_ = $.readRotation(call, NAMES_5, 0);
        $audio_placement.setOrientation(self, orientation_);
      },
    },
    setPose: {
      usage: ["x, y, z, angle?, ax?, ay?, az?", "position: Vec3, orientation?: Quat"],
      run(self, call) {
        const position_ = $.readVector3(call, NAMES_4, 0);
        const orientation_ = $.readRotation(call, NAMES_5, 0);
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
    getAbsorption: {
      usage: [""],
      run(self, call) {
        return call.tuple(self.getAbsorption() satisfies readonly [number, number, number]);
      },
    },
    setAbsorption: {
      usage: ["low, mid, high"],
      run(self, call) {
        const low_ = $.within($.asFinite(call.nextJudged("low")), 0, Infinity);
        const mid_ = $.within($.asFinite(call.nextJudged("mid")), 0, Infinity);
        const high_ = $.within($.asFinite(call.nextJudged("high")), 0, Infinity);
        self.setAbsorption(low_, mid_, high_);
      },
    },
    setGeometry: {
      usage: ["vertices, indices, material?", "model, material?"],
      run(self, call) {
        switch (VARIANTS_12.choose(call)) {
          case 0: {
            const vertices_ = $.asList(call.next("vertices"), (value) => $.select(value, (value) =>
              SLOT_6.fits(value) ? $.asNumber(value)
              : SLOT_7.fits(value) ? $.asList(value, (value) => $.asNumber(value))
              : $.refuse("a number or a table", value)));
            const indices_ = $.asList(call.next("indices"), (value) => $.within($.asInteger(value), 1, Infinity));
            const material_ = call.skipNil() ? "generic" : $bindings_generated_enums.AudioMaterial.read(call.next("material"));
            return self.setNestedGeometry(vertices_, indices_, material_) satisfies boolean;
          }
          default: {
            const model_ = $.select(call.next("model"), (value) =>
              SLOT_8.fits(value) ? $.asObject<Model>(value, Model, "Model")
              : SLOT_9.fits(value) ? $.asObject<ModelData>(value, ModelData, "ModelData")
              : $.refuse("a Model or a ModelData", value));
            const material_ = call.skipNil() ? "generic" : $bindings_generated_enums.AudioMaterial.read(call.next("material"));
            return self.setModelGeometry(model_, material_) satisfies boolean;
          }
        }
      },
    },
    getDevices: {
      usage: ["type?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        return self.getDevices(type_) satisfies ArrayLike<{ id: string; name: string; default: boolean }>;
      },
    },
    getDevice: {
      usage: ["type?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        return call.tuple(self.getDevice(type_) satisfies readonly [(string | undefined)?, (string | undefined)?] | undefined);
      },
    },
    setDevice: {
      usage: ["type?, id?, sink?: Sound, mode?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        const id_ = call.skipNil() ? undefined : $.asString(call.next("id"));
        const sink_ = call.skipNil() ? undefined : $.asObject<Sound>(call.next("sink"), Sound, "Sound");
        const mode_ = call.skipNil() ? "shared" : $bindings_generated_enums.AudioShareMode.read(call.next("mode"));
        return self.setDevice(type_, id_, sink_, mode_) satisfies boolean;
      },
    },
    start: {
      usage: ["type?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        return self.start(type_) satisfies boolean;
      },
    },
    stop: {
      usage: ["type?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        return self.stop(type_) satisfies boolean;
      },
    },
    isStarted: {
      usage: ["type?"],
      run(self, call) {
        const type_ = call.skipNil() ? "playback" : $bindings_generated_enums.AudioType.read(call.next("type"));
        return self.isStarted(type_) satisfies boolean;
      },
    },
    getSampleRate: {
      usage: [""],
      run(self) {
        return self.getSampleRate() satisfies number;
      },
    },
    getSpatializer: {
      usage: [""],
      run(self) {
        return self.getSpatializer() satisfies string;
      },
    },
  },
};
