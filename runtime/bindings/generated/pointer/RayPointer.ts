// Generated from api/ by `deno task generate`. Do not edit.

import * as $ from "../../../bindings/readers.ts";
import * as $bindings_generated_enums from "../../../bindings/generated/enums.ts";
import { Collider } from "../../../physics/collider/collider.ts";
import { RayPointer } from "../../../libraries/pointer/pointer.ts";
import { type TypeBinding } from "../../../bindings/binding.ts";

const SLOT_1 = new $.Slot($.TABLE, [Collider], [$bindings_generated_enums.Device.spellings]);

export const RayPointerBinding: TypeBinding<RayPointer> = {
  name: "RayPointer",
  class: RayPointer,
  methods: {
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
