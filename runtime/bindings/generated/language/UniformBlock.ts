// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $libraries_language_resources from "../../../libraries/language/resources.ts";
import { UniformBlock } from "../../../libraries/language/resources.ts";
import { type ShaderValue } from "../../../libraries/language/value.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

export const UniformBlockBinding: TypeBinding<UniformBlock> = {
  name: "UniformBlock",
  class: UniformBlock,
  methods: {
    slot: {
      usage: ["register"],
      run(self, call) {
        const register_ = $.within($.asInteger(call.nextJudged("register")), 0, 127);
        self.slot(register_);
        return self;
      },
    },
    get: {
      usage: ["name"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        return self.get(name_) satisfies ShaderValue;
      },
    },
    float: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float(self, name_, count_);
        return self;
      },
    },
    float2: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float2(self, name_, count_);
        return self;
      },
    },
    float3: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float3(self, name_, count_);
        return self;
      },
    },
    float4: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float4(self, name_, count_);
        return self;
      },
    },
    int: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.int(self, name_, count_);
        return self;
      },
    },
    int2: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.int2(self, name_, count_);
        return self;
      },
    },
    int3: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.int3(self, name_, count_);
        return self;
      },
    },
    int4: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.int4(self, name_, count_);
        return self;
      },
    },
    uint: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.uint(self, name_, count_);
        return self;
      },
    },
    uint2: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.uint2(self, name_, count_);
        return self;
      },
    },
    uint3: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.uint3(self, name_, count_);
        return self;
      },
    },
    uint4: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.uint4(self, name_, count_);
        return self;
      },
    },
    bool: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.bool(self, name_, count_);
        return self;
      },
    },
    float3x3: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float3x3(self, name_, count_);
        return self;
      },
    },
    float4x4: {
      usage: ["name, count?"],
      run(self, call) {
        const name_ = $.asString(call.next("name"));
        const count_ = call.skipNil() ? undefined : $.within($.asInteger(call.nextJudged("count")), 1, 4096);
        $libraries_language_resources.float4x4(self, name_, count_);
        return self;
      },
    },
  },
};
