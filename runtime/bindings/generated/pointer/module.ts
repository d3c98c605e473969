// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Collider } from "../../../physics/collider/collider.ts";
import { RayPointerBinding } from "../../../bindings/generated/pointer/RayPointer.ts";
import { World } from "../../../physics/world/world.ts";
import { type ModuleBinding } from "../../../bindings/binding.ts";
import { type PointerModule } from "../../../libraries/pointer/module.ts";
import { type RayPointer } from "../../../libraries/pointer/pointer.ts";

const SLOT_1 = new $.Slot($.TABLE, [Collider], [$bindings_generated_enums.Device.spellings]);

export const pointerBinding: ModuleBinding<PointerModule> = {
  name: "pointer",
  title: "pointer",
  types: [RayPointerBinding],
  vectors: [],
  globals: {},
  colonCalls: true,
  functions: {
    init: {
      usage: ["options?"],
      run(self, call) {
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          source: $.field(table, "source", (value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a Device, a Collider or a table"))),
          range: $.field(table, "range", (value) => $.within($.above($.asNumber(value ?? 10), 0), -Infinity, 1000000)),
          world: $.field(table, "world", (value) => $.maybe(value, (value) => $.asObject<World>(value, World, "World"))),
        }));
        self.init(options_);
      },
    },
    new: {
      usage: ["options?"],
      run(self, call) {
        const options_ = $.asRecord(call.next("options") ?? $.emptyTable(), (table) => ({
          source: $.field(table, "source", (value) => $.maybe(value, (value) => $.asFitting(value, SLOT_1, "a Device, a Collider or a table"))),
          range: $.field(table, "range", (value) => $.within($.above($.asNumber(value ?? 10), 0), -Infinity, 1000000)),
          world: $.field(table, "world", (value) => $.maybe(value, (value) => $.asObject<World>(value, World, "World"))),
        }));
        return self.create(options_) satisfies RayPointer;
      },
    },
    update: {
      usage: [""],
      run(self) {
        return (self.update() satisfies { x: number; y: number; z: number; nx: number; ny: number; nz: number; collider?: Collider | undefined } | undefined) ?? null;
      },
    },
    getPath: {
      usage: [""],
      run(self) {
        return self.getPath() satisfies ArrayLike<number>;
      },
    },
    getHit: {
      usage: [""],
      run(self) {
        return (self.getHit() satisfies { x: number; y: number; z: number; nx: number; ny: number; nz: number; collider?: Collider | undefined } | undefined) ?? null;
      },
    },
    getSource: {
      usage: [""],
      run(self) {
        return (self.getSource() satisfies unknown) ?? null;
      },
    },
    setSource: {
      usage: ["source?"],
      run(self, call) {
        const source_ = call.skipNil() ? undefined : $.asFitting(call.next("source"), SLOT_1, "a Device, a Collider or a table");
        self.setSource(source_);
      },
    },
  },
};
