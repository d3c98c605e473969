// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import { Pass } from "../../../graphics/pass/pass.ts";
import { World } from "../../../physics/world/world.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type PhygrabModule } from "../../../libraries/phygrab/module.ts";

export const phygrabBinding: ModuleBinding<PhygrabModule> = {
  name: "phygrab",
  title: "phygrab",
  types: [],
  vectors: [],
  globals: {},
  readFields: (value) => $.asRecord(value ?? $.emptyTable(), (table) => ({
    mouse_button: $.field(table, "mouse_button", (value) => $.within($.asInteger(value ?? 2), 1, Infinity)),
  })),
  functions: {
    integrate: {
      usage: ["world: World"],
      run(self, call) {
        const world_ = $.asObject<World>(call.next("world"), World, "World");
        self.integrate(world_);
      },
    },
    draw: {
      usage: ["pass: Pass, world?: World"],
      run(self, call) {
        const pass_ = $.asObject<Pass>(call.next("pass"), Pass, "Pass");
        const world_ = call.skipNil() ? undefined : $.asObject<World>(call.next("world"), World, "World");
        self.draw(pass_, world_);
      },
    },
    mousepressed: {
      usage: ["x, y, button, world?: World"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const button_ = $.asInteger(call.nextJudged("button"));
        const world_ = call.skipNil() ? undefined : $.asObject<World>(call.next("world"), World, "World");
        self.mousepressed(x_, y_, button_, world_);
      },
    },
    mousereleased: {
      usage: ["x, y, button"],
      run(self, call) {
        const x_ = $.asFinite(call.nextJudged("x"));
        const y_ = $.asFinite(call.nextJudged("y"));
        const button_ = $.asInteger(call.nextJudged("button"));
        self.mousereleased(x_, y_, button_);
      },
    },
    wheelmoved: {
      usage: ["dx, dy"],
      run(self, call) {
        const dx_ = $.readNumber(call, "dx");
        const dy_ = $.asFinite(call.nextJudged("dy"));
        self.wheelmoved(dx_, dy_);
      },
    },
  },
};
