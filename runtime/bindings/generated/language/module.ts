// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $libraries_language_constructors from "../../../libraries/language/constructors.ts";
import * as $libraries_language_flow from "../../../libraries/language/flow.ts";
import * as $libraries_language_intrinsics from "../../../libraries/language/intrinsics.ts";
import * as $libraries_language_pass_values from "../../../libraries/language/pass_values.ts";
import * as $libraries_language_resources from "../../../libraries/language/resources.ts";
import * as $libraries_language_signature from "../../../libraries/language/signature.ts";
import * as $libraries_language_textures from "../../../libraries/language/textures.ts";
import { CompiledStage, type ShaderProgram } from "../../../libraries/language/program.ts";
import { CompiledStageBinding } from "../../../bindings/generated/language/CompiledStage.ts";
import { ShaderProgramBinding } from "../../../bindings/generated/language/ShaderProgram.ts";
import { ShaderValue } from "../../../libraries/language/value.ts";
import { ShaderValueBinding } from "../../../bindings/generated/language/ShaderValue.ts";
import { UniformBlockBinding } from "../../../bindings/generated/language/UniformBlock.ts";
import { type LanguageModule } from "../../../libraries/language/module.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type UniformBlock } from "../../../libraries/language/resources.ts";

const SLOT_1 = new $.Slot(0, [ShaderValue]);
const SLOT_2 = new $.Slot($.NUMBER);
const SLOT_3 = new $.Slot($.TRUE | $.FALSE);

export const languageBinding: ModuleBinding<LanguageModule> = {
  name: "language",
  title: "language",
  types: [ShaderValueBinding, UniformBlockBinding, CompiledStageBinding, ShaderProgramBinding],
  vectors: [],
  globals: {},
  functions: {
    load: {
      usage: ["path"],
      run(self, call) {
        const path_ = $.asString(call.next("path"));
        return (self.load(path_) satisfies unknown) ?? null;
      },
    },
    loadString: {
      usage: ["code, name?"],
      run(self, call) {
        const code_ = $.asString(call.next("code"));
        const name_ = $.asString(call.next("name") ?? "shader");
        return (self.loadString(code_, name_) satisfies unknown) ?? null;
      },
    },
    compile_vs: {
      usage: ["body"],
      run(self, call) {
        const body_ = $.asCallback(call.next("body"), (script) => () =>
          script.invoke([], () => {}));
        return self.compile_vs(body_) satisfies CompiledStage;
      },
    },
    compile_ps: {
      usage: ["body"],
      run(self, call) {
        const body_ = $.asCallback(call.next("body"), (script) => () =>
          script.invoke([], () => {}));
        return self.compile_ps(body_) satisfies CompiledStage;
      },
    },
    link_shader: {
      usage: ["first: CompiledStage, second?: CompiledStage"],
      run(self, call) {
        const first_ = $.asObject<CompiledStage>(call.next("first"), CompiledStage, "CompiledStage");
        const second_ = call.skipNil() ? undefined : $.asObject<CompiledStage>(call.next("second"), CompiledStage, "CompiledStage");
        return self.link_shader(first_, second_) satisfies ShaderProgram;
      },
    },
    fetch_float: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_float(self, name_) satisfies ShaderValue;
      },
    },
    fetch_float2: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_float2(self, name_) satisfies ShaderValue;
      },
    },
    fetch_float3: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_float3(self, name_) satisfies ShaderValue;
      },
    },
    fetch_float4: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_float4(self, name_) satisfies ShaderValue;
      },
    },
    fetch_int: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_int(self, name_) satisfies ShaderValue;
      },
    },
    fetch_int2: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_int2(self, name_) satisfies ShaderValue;
      },
    },
    fetch_int3: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_int3(self, name_) satisfies ShaderValue;
      },
    },
    fetch_int4: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_int4(self, name_) satisfies ShaderValue;
      },
    },
    fetch_uint: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_uint(self, name_) satisfies ShaderValue;
      },
    },
    fetch_uint2: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_uint2(self, name_) satisfies ShaderValue;
      },
    },
    fetch_uint3: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_uint3(self, name_) satisfies ShaderValue;
      },
    },
    fetch_uint4: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_signature.fetch_uint4(self, name_) satisfies ShaderValue;
      },
    },
    output: {
      usage: ["name, value?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const value_ = call.skipNil() ? undefined : $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_signature.output(self, name_, value_) satisfies ShaderValue;
      },
    },
    sv_screen_pos: {
      usage: [""],
      run(self) {
        return $libraries_language_signature.sv_screen_pos(self) satisfies ShaderValue;
      },
    },
    sv_is_front_face: {
      usage: [""],
      run(self) {
        return $libraries_language_signature.sv_is_front_face(self) satisfies ShaderValue;
      },
    },
    sv_vertex_id: {
      usage: [""],
      run(self) {
        return $libraries_language_signature.sv_vertex_id(self) satisfies ShaderValue;
      },
    },
    sv_instance_id: {
      usage: [""],
      run(self) {
        return $libraries_language_signature.sv_instance_id(self) satisfies ShaderValue;
      },
    },
    world_matrix: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.world_matrix(self) satisfies ShaderValue;
      },
    },
    view_matrix: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.view_matrix(self) satisfies ShaderValue;
      },
    },
    projection_matrix: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.projection_matrix(self) satisfies ShaderValue;
      },
    },
    camera_position: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.camera_position(self) satisfies ShaderValue;
      },
    },
    pass_color: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.pass_color(self) satisfies ShaderValue;
      },
    },
    pass_time: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.pass_time(self) satisfies ShaderValue;
      },
    },
    pass_resolution: {
      usage: [""],
      run(self) {
        return $libraries_language_pass_values.pass_resolution(self) satisfies ShaderValue;
      },
    },
    uniform_block: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.uniform_block(self, name_) satisfies UniformBlock;
      },
    },
    texture_2d: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.texture_2d(self, name_) satisfies ShaderValue;
      },
    },
    texture_3d: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.texture_3d(self, name_) satisfies ShaderValue;
      },
    },
    texture_cube: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.texture_cube(self, name_) satisfies ShaderValue;
      },
    },
    texture_2d_array: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.texture_2d_array(self, name_) satisfies ShaderValue;
      },
    },
    sampler: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return $libraries_language_resources.sampler(self, name_) satisfies ShaderValue;
      },
    },
    tex_sample: {
      usage: ["texture: ShaderValue, sampler: ShaderValue, coordinates"],
      run(self, call) {
        const texture_ = $.asObject<ShaderValue>(call.next("texture"), ShaderValue, "ShaderValue");
        const sampler_ = $.asObject<ShaderValue>(call.next("sampler"), ShaderValue, "ShaderValue");
        const coordinates_ = $.select(call.next("coordinates"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_textures.tex_sample(self, texture_, sampler_, coordinates_) satisfies ShaderValue;
      },
    },
    tex_sample_lod: {
      usage: ["texture: ShaderValue, sampler: ShaderValue, coordinates, level"],
      run(self, call) {
        const texture_ = $.asObject<ShaderValue>(call.next("texture"), ShaderValue, "ShaderValue");
        const sampler_ = $.asObject<ShaderValue>(call.next("sampler"), ShaderValue, "ShaderValue");
        const coordinates_ = $.select(call.next("coordinates"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const level_ = $.select(call.next("level"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_textures.tex_sample_lod(self, texture_, sampler_, coordinates_, level_) satisfies ShaderValue;
      },
    },
    tex_load: {
      usage: ["texture: ShaderValue, place, level?"],
      run(self, call) {
        const texture_ = $.asObject<ShaderValue>(call.next("texture"), ShaderValue, "ShaderValue");
        const place_ = $.select(call.next("place"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const level_ = call.skipNil() ? undefined : $.select(call.next("level"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_textures.tex_load(self, texture_, place_, level_) satisfies ShaderValue;
      },
    },
    tex_size: {
      usage: ["texture: ShaderValue"],
      run(self, call) {
        const texture_ = $.asObject<ShaderValue>(call.next("texture"), ShaderValue, "ShaderValue");
        return $libraries_language_textures.tex_size(self, texture_) satisfies ShaderValue;
      },
    },
    float: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float(self, parts_) satisfies ShaderValue;
      },
    },
    float2: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float2(self, parts_) satisfies ShaderValue;
      },
    },
    float3: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float3(self, parts_) satisfies ShaderValue;
      },
    },
    float4: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float4(self, parts_) satisfies ShaderValue;
      },
    },
    int: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.int(self, parts_) satisfies ShaderValue;
      },
    },
    int2: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.int2(self, parts_) satisfies ShaderValue;
      },
    },
    int3: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.int3(self, parts_) satisfies ShaderValue;
      },
    },
    int4: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.int4(self, parts_) satisfies ShaderValue;
      },
    },
    uint: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.uint(self, parts_) satisfies ShaderValue;
      },
    },
    uint2: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.uint2(self, parts_) satisfies ShaderValue;
      },
    },
    uint3: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.uint3(self, parts_) satisfies ShaderValue;
      },
    },
    uint4: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.uint4(self, parts_) satisfies ShaderValue;
      },
    },
    bool: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.bool(self, parts_) satisfies ShaderValue;
      },
    },
    bool2: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.bool2(self, parts_) satisfies ShaderValue;
      },
    },
    bool3: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.bool3(self, parts_) satisfies ShaderValue;
      },
    },
    bool4: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.bool4(self, parts_) satisfies ShaderValue;
      },
    },
    float2x2: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float2x2(self, parts_) satisfies ShaderValue;
      },
    },
    float3x3: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float3x3(self, parts_) satisfies ShaderValue;
      },
    },
    float4x4: {
      usage: ["...parts"],
      run(self, call) {
        const parts_ = $.readRest(call, "parts", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_constructors.float4x4(self, parts_) satisfies ShaderValue;
      },
    },
    assert_type: {
      usage: ["value, type"],
      run(self, call) {
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const type_ = $.asString(call.next("type"));
        return $libraries_language_constructors.assert_type(self, value_, type_) satisfies ShaderValue;
      },
    },
    variable: {
      usage: ["initial"],
      run(self, call) {
        const initial_ = $.select(call.next("initial"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_constructors.variable(self, initial_) satisfies ShaderValue;
      },
    },
    abs: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.abs(self, x_) satisfies ShaderValue;
      },
    },
    sign: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.sign(self, x_) satisfies ShaderValue;
      },
    },
    floor: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.floor(self, x_) satisfies ShaderValue;
      },
    },
    ceil: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.ceil(self, x_) satisfies ShaderValue;
      },
    },
    round: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.round(self, x_) satisfies ShaderValue;
      },
    },
    trunc: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.trunc(self, x_) satisfies ShaderValue;
      },
    },
    frac: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.frac(self, x_) satisfies ShaderValue;
      },
    },
    fmod: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.fmod(self, a_, b_) satisfies ShaderValue;
      },
    },
    min: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.min(self, a_, b_) satisfies ShaderValue;
      },
    },
    max: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.max(self, a_, b_) satisfies ShaderValue;
      },
    },
    clamp: {
      usage: ["x, low, high"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const low_ = $.select(call.next("low"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const high_ = $.select(call.next("high"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.clamp(self, x_, low_, high_) satisfies ShaderValue;
      },
    },
    saturate: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.saturate(self, x_) satisfies ShaderValue;
      },
    },
    lerp: {
      usage: ["a, b, t"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const t_ = $.select(call.next("t"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.lerp(self, a_, b_, t_) satisfies ShaderValue;
      },
    },
    step: {
      usage: ["edge, x"],
      run(self, call) {
        const edge_ = $.select(call.next("edge"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.step(self, edge_, x_) satisfies ShaderValue;
      },
    },
    smoothstep: {
      usage: ["low, high, x"],
      run(self, call) {
        const low_ = $.select(call.next("low"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const high_ = $.select(call.next("high"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.smoothstep(self, low_, high_, x_) satisfies ShaderValue;
      },
    },
    pow: {
      usage: ["x, power"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const power_ = $.select(call.next("power"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.pow(self, x_, power_) satisfies ShaderValue;
      },
    },
    sqrt: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.sqrt(self, x_) satisfies ShaderValue;
      },
    },
    rsqrt: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.rsqrt(self, x_) satisfies ShaderValue;
      },
    },
    rcp: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.rcp(self, x_) satisfies ShaderValue;
      },
    },
    exp: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.exp(self, x_) satisfies ShaderValue;
      },
    },
    exp2: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.exp2(self, x_) satisfies ShaderValue;
      },
    },
    log: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.log(self, x_) satisfies ShaderValue;
      },
    },
    log2: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.log2(self, x_) satisfies ShaderValue;
      },
    },
    sin: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.sin(self, x_) satisfies ShaderValue;
      },
    },
    cos: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.cos(self, x_) satisfies ShaderValue;
      },
    },
    tan: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.tan(self, x_) satisfies ShaderValue;
      },
    },
    asin: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.asin(self, x_) satisfies ShaderValue;
      },
    },
    acos: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.acos(self, x_) satisfies ShaderValue;
      },
    },
    atan: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.atan(self, x_) satisfies ShaderValue;
      },
    },
    atan2: {
      usage: ["y, x"],
      run(self, call) {
        const y_ = $.select(call.next("y"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.atan2(self, y_, x_) satisfies ShaderValue;
      },
    },
    sinh: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.sinh(self, x_) satisfies ShaderValue;
      },
    },
    cosh: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.cosh(self, x_) satisfies ShaderValue;
      },
    },
    tanh: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.tanh(self, x_) satisfies ShaderValue;
      },
    },
    radians: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.radians(self, x_) satisfies ShaderValue;
      },
    },
    degrees: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.degrees(self, x_) satisfies ShaderValue;
      },
    },
    bit_and: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.bit_and(self, a_, b_) satisfies ShaderValue;
      },
    },
    bit_or: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.bit_or(self, a_, b_) satisfies ShaderValue;
      },
    },
    bit_xor: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.bit_xor(self, a_, b_) satisfies ShaderValue;
      },
    },
    shift_left: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.shift_left(self, a_, b_) satisfies ShaderValue;
      },
    },
    shift_right: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.shift_right(self, a_, b_) satisfies ShaderValue;
      },
    },
    ddx: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.ddx(self, x_) satisfies ShaderValue;
      },
    },
    ddy: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.ddy(self, x_) satisfies ShaderValue;
      },
    },
    fwidth: {
      usage: ["x"],
      run(self, call) {
        const x_ = $.select(call.next("x"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.fwidth(self, x_) satisfies ShaderValue;
      },
    },
    dot: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.dot(self, a_, b_) satisfies ShaderValue;
      },
    },
    cross: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.cross(self, a_, b_) satisfies ShaderValue;
      },
    },
    length: {
      usage: ["v"],
      run(self, call) {
        const v_ = $.select(call.next("v"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.length(self, v_) satisfies ShaderValue;
      },
    },
    distance: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.distance(self, a_, b_) satisfies ShaderValue;
      },
    },
    normalize: {
      usage: ["v"],
      run(self, call) {
        const v_ = $.select(call.next("v"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.normalize(self, v_) satisfies ShaderValue;
      },
    },
    reflect: {
      usage: ["ray, normal"],
      run(self, call) {
        const ray_ = $.select(call.next("ray"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const normal_ = $.select(call.next("normal"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.reflect(self, ray_, normal_) satisfies ShaderValue;
      },
    },
    refract: {
      usage: ["ray, normal, ratio"],
      run(self, call) {
        const ray_ = $.select(call.next("ray"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const normal_ = $.select(call.next("normal"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const ratio_ = $.select(call.next("ratio"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.refract(self, ray_, normal_, ratio_) satisfies ShaderValue;
      },
    },
    mul: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.mul(self, a_, b_) satisfies ShaderValue;
      },
    },
    transform_vec: {
      usage: ["v, matrix"],
      run(self, call) {
        const v_ = $.select(call.next("v"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const matrix_ = $.select(call.next("matrix"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.transform_vec(self, v_, matrix_) satisfies ShaderValue;
      },
    },
    transpose: {
      usage: ["matrix: ShaderValue"],
      run(self, call) {
        const matrix_ = $.asObject<ShaderValue>(call.next("matrix"), ShaderValue, "ShaderValue");
        return $libraries_language_intrinsics.transpose(self, matrix_) satisfies ShaderValue;
      },
    },
    determinant: {
      usage: ["matrix: ShaderValue"],
      run(self, call) {
        const matrix_ = $.asObject<ShaderValue>(call.next("matrix"), ShaderValue, "ShaderValue");
        return $libraries_language_intrinsics.determinant(self, matrix_) satisfies ShaderValue;
      },
    },
    less: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.less(self, a_, b_) satisfies ShaderValue;
      },
    },
    less_equal: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.less_equal(self, a_, b_) satisfies ShaderValue;
      },
    },
    greater: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.greater(self, a_, b_) satisfies ShaderValue;
      },
    },
    greater_equal: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.greater_equal(self, a_, b_) satisfies ShaderValue;
      },
    },
    equal: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.equal(self, a_, b_) satisfies ShaderValue;
      },
    },
    not_equal: {
      usage: ["a, b"],
      run(self, call) {
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.not_equal(self, a_, b_) satisfies ShaderValue;
      },
    },
    _and: {
      usage: ["...conditions"],
      run(self, call) {
        const conditions_ = $.readRest(call, "conditions", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_intrinsics._and(self, conditions_) satisfies ShaderValue;
      },
    },
    _or: {
      usage: ["...conditions"],
      run(self, call) {
        const conditions_ = $.readRest(call, "conditions", (value) => $.select(value, (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value)));
        return $libraries_language_intrinsics._or(self, conditions_) satisfies ShaderValue;
      },
    },
    _not: {
      usage: ["condition"],
      run(self, call) {
        const condition_ = $.select(call.next("condition"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics._not(self, condition_) satisfies ShaderValue;
      },
    },
    any: {
      usage: ["conditions"],
      run(self, call) {
        const conditions_ = $.select(call.next("conditions"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.any(self, conditions_) satisfies ShaderValue;
      },
    },
    all: {
      usage: ["conditions"],
      run(self, call) {
        const conditions_ = $.select(call.next("conditions"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_intrinsics.all(self, conditions_) satisfies ShaderValue;
      },
    },
    _if: {
      usage: ["condition, whenTrue, whenFalse?"],
      run(self, call) {
        const condition_ = $.select(call.next("condition"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const whenTrue_ = $.asCallback(call.next("whenTrue"), (script) => () =>
          script.invoke([], () => {}));
        const whenFalse_ = call.skipNil() ? undefined : $.asCallback(call.next("whenFalse"), (script) => () =>
          script.invoke([], () => {}));
        $libraries_language_flow._if(self, condition_, whenTrue_, whenFalse_);
      },
    },
    _select: {
      usage: ["condition, a, b"],
      run(self, call) {
        const condition_ = $.select(call.next("condition"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const a_ = $.select(call.next("a"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const b_ = $.select(call.next("b"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        return $libraries_language_flow._select(self, condition_, a_, b_) satisfies ShaderValue;
      },
    },
    _for: {
      usage: ["first, last, body"],
      run(self, call) {
        const first_ = $.select(call.next("first"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const last_ = $.select(call.next("last"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        const body_ = $.asCallback(call.next("body"), (script) => (index_: ShaderValue) =>
          script.invoke([index_], () => {}));
        $libraries_language_flow._for(self, first_, last_, body_);
      },
    },
    _while: {
      usage: ["test, body"],
      run(self, call) {
        const test_ = $.asCallback(call.next("test"), (script) => () =>
          script.invoke([], $.results((call) => {
          const condition_ = $.select(call.next("condition"), (value) =>
            SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
            : SLOT_2.fits(value) ? $.asNumber(value)
            : SLOT_3.fits(value) ? $.asBoolean(value)
            : $.refuse("a ShaderValue, a number or a boolean", value));
          return condition_;
        })));
        const body_ = $.asCallback(call.next("body"), (script) => () =>
          script.invoke([], () => {}));
        $libraries_language_flow._while(self, test_, body_);
      },
    },
    _break: {
      usage: [""],
      run(self) {
        $libraries_language_flow._break(self);
      },
    },
    assign: {
      usage: ["target: ShaderValue, value"],
      run(self, call) {
        const target_ = $.asObject<ShaderValue>(call.next("target"), ShaderValue, "ShaderValue");
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        $libraries_language_flow.assign(self, target_, value_);
      },
    },
    discard: {
      usage: [""],
      run(self) {
        $libraries_language_flow.discard(self);
      },
    },
    clip: {
      usage: ["value"],
      run(self, call) {
        const value_ = $.select(call.next("value"), (value) =>
          SLOT_1.fits(value) ? $.asObject<ShaderValue>(value, ShaderValue, "ShaderValue")
          : SLOT_2.fits(value) ? $.asNumber(value)
          : SLOT_3.fits(value) ? $.asBoolean(value)
          : $.refuse("a ShaderValue, a number or a boolean", value));
        $libraries_language_flow.clip(self, value_);
      },
    },
  },
};
